"""The files behind QGIS layers and parameter values."""

from __future__ import annotations

import os
from pathlib import Path
from typing import Any, NamedTuple

from qgis.core import QgsMapLayer, QgsProviderRegistry, QgsVectorLayer

from ...tables.formats.files import SUFFIXES, Sheet
from ..compat import from_qt


class LayerFile(NamedTuple):
    """A file, and the name of a layer or sheet in it. With no name, it is the file's first layer."""

    path: Path  # an empty path for a layer that has no file
    layer_name: str = ""


def file_of(layer: QgsMapLayer) -> LayerFile:
    """Return the layer's file, and its name within that file if it has one."""
    parts = QgsProviderRegistry.instance().decodeUri(layer.providerType(), layer.source())
    return LayerFile(Path(from_qt(parts.get("path")) or ""), from_qt(parts.get("layerName")) or "")


def split_uri(uri: str) -> LayerFile:
    """Return the file and the layer of a text such as `basin.gpkg|layername=loads`."""
    path, _, layer_name = uri.partition("|layername=")
    return LayerFile(Path(path), layer_name)


def layer_names(path: Path) -> list[str]:
    """Return the names of the layers in a file, in their order."""
    return [sublayer.name() for sublayer in QgsProviderRegistry.instance().querySublayers(str(path))]


def table_file(value: Any) -> Path | Sheet | None:
    """Return the CSV file or workbook behind a path or a layer, for our own table reader to open.

    Return None for any other value, and where QGIS shows something that the file lacks: geometry, a filter or edits.
    """
    if isinstance(value, QgsVectorLayer):
        if value.isSpatial() or _differs_from_its_file(value):
            return None
        path, sheet_name = file_of(value)
    elif isinstance(value, (str, os.PathLike)):
        path, sheet_name = split_uri(os.fspath(value))
    else:
        return None
    if path.suffix.lower() not in SUFFIXES or not path.is_file():
        return None
    if path.with_suffix(".prj").exists():  # a map that is stored as a table
        return None
    return Sheet(str(path), sheet_name) if sheet_name else path


def _differs_from_its_file(layer: QgsVectorLayer) -> bool:
    has_added_fields = layer.fields().count() != layer.dataProvider().fields().count()
    return bool(layer.subsetString()) or layer.isModified() or has_added_fields
