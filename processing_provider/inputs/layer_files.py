"""From QGIS layers to plain tables that may cross threads."""

from __future__ import annotations

import os
from pathlib import Path
from typing import Any

import pandas as pd
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeatureRequest,
    QgsMapLayer,
    QgsProviderRegistry,
    QgsVectorLayer,
)

from ...tables.formats.files import SUFFIXES, Sheet
from ...tables.reading.headers import RawTable
from ..compat import from_qt


def read_attributes(layer: QgsVectorLayer) -> RawTable:
    rows = layer.getFeatures(QgsFeatureRequest().setFlags(QgsFeatureRequest.Flag.NoGeometry))
    cells = [list(map(from_qt, row.attributes())) for row in rows]
    return RawTable(layer.name(), pd.DataFrame(cells, columns=layer.fields().names(), dtype=object))


def table_file(value: Any) -> Path | Sheet | None:
    """The CSV or XLSX file behind a path or a layer, unless QGIS has added something that the file lacks."""
    if isinstance(value, QgsVectorLayer):
        is_changed = (
            value.subsetString()
            or value.isModified()
            or value.fields().count() != value.dataProvider().fields().count()
        )
        if value.isSpatial() or is_changed:
            return None
        path, sheet = file_of(value)
    elif isinstance(value, (str, os.PathLike)):
        path, sheet = split_uri(os.fspath(value))
    else:
        return None
    if path.suffix.lower() not in SUFFIXES or not path.is_file() or path.with_suffix(".prj").exists():
        return None
    return Sheet(str(path), sheet) if sheet else path


def split_uri(uri: str) -> tuple[Path, str]:
    path, _, layer_name = uri.partition("|layername=")
    return Path(path), layer_name


def file_of(layer: QgsMapLayer) -> tuple[Path, str]:
    """The layer's file, and its name within that file if it has one."""
    parts = QgsProviderRegistry.instance().decodeUri(layer.providerType(), layer.source())
    return Path(from_qt(parts.get("path")) or ""), from_qt(parts.get("layerName")) or ""


def layer_names(path: Path) -> list[str]:
    """A bare path to the file opens the first."""
    return [each.name() for each in QgsProviderRegistry.instance().querySublayers(str(path))]


def crs_text(crs: QgsCoordinateReferenceSystem) -> str:
    return crs.toWkt(QgsCoordinateReferenceSystem.WktVariant.WKT_PREFERRED) if crs.isValid() else ""
