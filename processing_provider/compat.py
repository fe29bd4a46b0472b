"""Differences between QGIS releases, and between Qt's values and Python's."""

from __future__ import annotations

import datetime as dt
from typing import Any

from qgis.core import (
    Qgis,
    QgsApplication,
    QgsAttributeEditorContainer,
    QgsField,
    QgsLayoutItemLabel,
    QgsLayoutItemLegend,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QDate, QDateTime, QMetaType, QVariant
from qgis.PyQt.QtGui import QFont

QGIS_VERSION = Qgis.QGIS_VERSION_INT

# QgsField takes QMetaType from 3.38 on, and Qt 6 has no QVariant types.
if QGIS_VERSION >= 33800:
    _FIELD_TYPES = {
        int: QMetaType.Type.LongLong,
        float: QMetaType.Type.Double,
        str: QMetaType.Type.QString,
        dt.date: QMetaType.Type.QDate,
    }
else:
    _FIELD_TYPES = {
        int: QVariant.Type.LongLong,
        float: QVariant.Type.Double,
        str: QVariant.Type.String,
        dt.date: QVariant.Type.Date,
    }


def new_field(name: str, python_type: type) -> QgsField:
    """Return a field for values of `int`, `float`, `str` or `datetime.date`."""
    return QgsField(name, _FIELD_TYPES[python_type])


def new_tab(title: str, form: QgsAttributeEditorContainer) -> QgsAttributeEditorContainer:
    """Return an empty tab for an attribute form."""
    tab = QgsAttributeEditorContainer(title, form)
    if QGIS_VERSION >= 33200:
        tab.setType(Qgis.AttributeEditorContainerType.Tab)
    else:
        tab.setIsGroupBox(False)
    return tab


def set_text_size(label: QgsLayoutItemLabel, points: int) -> None:
    """Set the size of a print layout's label."""
    if QGIS_VERSION >= 32400:
        text_format = label.textFormat()
        text_format.setSize(points)
        label.setTextFormat(text_format)
    else:
        label.setFont(QFont(label.font().family(), points))


def stop_following_project(legend: QgsLayoutItemLegend) -> None:
    """Let a print layout's legend list layers of its own, in place of all the project's."""
    if QGIS_VERSION >= 40000:
        legend.setSyncMode(Qgis.LegendSyncMode.Manual)
    else:
        legend.setAutoUpdateModel(False)


def save_default_style(layer: QgsVectorLayer, style_name: str) -> None:
    """Store the layer's style in its GeoPackage, as the one that it opens with."""
    if QGIS_VERSION >= 34400:
        layer.saveStyleToDatabaseV2(style_name, "", True, "")
    else:
        # Before 3.24, QGIS asks in a message box whether to replace a style, which hangs a worker thread.
        _delete_stored_style(layer, style_name)
        layer.saveStyleToDatabase(style_name, "", True, "")


def _delete_stored_style(layer: QgsVectorLayer, style_name: str) -> None:
    # The layer's own styles come first, and those of the file's other layers after them. The count is −1 on error.
    own_count, style_ids, names, *_ = layer.listStylesInDatabase()
    for position in range(own_count):
        if names[position] == style_name:
            layer.deleteStyleFromDatabase(style_ids[position])


def from_qt(value: Any) -> Any:
    """Return an attribute or a parameter's value as a plain Python value. On Qt 5, NULL is neither None nor NaN."""
    if isinstance(value, QVariant):
        return None if value.isNull() else value.value()
    if isinstance(value, QDate):
        return value.toPyDate() if value.isValid() else None
    if isinstance(value, QDateTime):
        return value.toPyDateTime() if value.isValid() else None
    return value


def interface_locale() -> str:
    """Return the locale that QGIS runs in. `QgsApplication.locale` knows only the settings, and not `--lang`."""
    locale = QgsApplication.locale()
    arguments = QgsApplication.arguments()
    for option, value in zip(arguments, arguments[1:]):
        if option in ("--lang", "-l"):
            locale = value
    return locale
