"""Writing a result table as QGIS features, to a sink or a file."""

from __future__ import annotations

import datetime as dt
import json
from collections.abc import Iterator, Sequence
from itertools import count, zip_longest
from pathlib import Path
from typing import Any, NamedTuple

import geopandas as gpd
import pandas as pd
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransformContext,
    QgsFeature,
    QgsFeatureSink,
    QgsField,
    QgsFields,
    QgsGeometry,
    QgsVectorFileWriter,
    QgsWkbTypes,
)
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QDate

from ...base.feedback import Feedback
from ...base.files import write_error
from ...base.i18n import format_list, tr
from ...tables.schema import fields as catchment_fields
from ...tables.schema.columns import Column, Kind
from ...tables.values.cells import escape_formula
from ..compat import from_qt, new_field
from ..inputs.features import Features
from .field_names import MAX_NAME_BYTES, storable_names

MAX_TEXT_BYTES = {"ESRI Shapefile": 254, "MapInfo File": 254}  # by OGR driver
_LAYER_OPTIONS = {
    "CSV": ["WRITE_BOM=YES"],
    "FlatGeobuf": ["SPATIAL_INDEX=NO"],  # the index would sort the rows
    "SQLite": ["LAUNDER=NO"],
    "MapInfo File": ["ENCODING=UTF-8"],
}
# By what pandas infers a column to hold. Anything else is written as text.
_PYTHON_TYPES: dict[str, type] = {
    "integer": int,
    "boolean": int,
    "floating": float,
    "mixed-integer-float": float,
    "datetime64": dt.date,
    "date": dt.date,
}


class _Attribute(NamedTuple):
    field: QgsField
    values: list  # one for each row


class FeatureWriter:
    """A result table as features.

    With a `source`, the table's index says which of the source's rows each row comes from, and so its geometry.
    Without one, a GeoDataFrame brings its own geometry. `columns` are the output's declared fields.
    """

    def __init__(self, frame: pd.DataFrame, columns: Sequence[Column], source: Features | None) -> None:
        self._geometries: list[QgsGeometry] = []
        self.wkb_type = QgsWkbTypes.Type.NoGeometry
        self.crs = QgsCoordinateReferenceSystem()
        if source:
            self._geometries = [source.geometries[row] for row in frame.index]
            self.wkb_type = source.wkb_type
            self.crs = source.crs
        elif isinstance(frame, gpd.GeoDataFrame):
            self._geometries = [_from_shapely(shape) for shape in frame.geometry]
            self.wkb_type = QgsWkbTypes.Type.Unknown
            self.crs = QgsCoordinateReferenceSystem.fromWkt(frame.crs.to_wkt())
            frame = pd.DataFrame(frame.drop(columns=frame.geometry.name))
        if self.wkb_type == QgsWkbTypes.Type.Unknown:
            self.wkb_type = _common_wkb_type(self._geometries)

        self._frame = frame
        self._declared_kinds = {column.name: column.kind for column in (*catchment_fields.BY_NAME.values(), *columns)}
        self._attributes = []
        for name in frame.columns:
            if source and _is_unchanged(frame[name], source):
                self._attributes.append(_original_attribute(name, frame.index, source))
            else:
                self._attributes.append(_new_attribute(frame[name], self._declared_kinds.get(name)))

    @property
    def is_spatial(self) -> bool:
        """Whether the rows have geometries."""
        return self.wkb_type != QgsWkbTypes.Type.NoGeometry

    def fields(self, feedback: Feedback, driver: str = "") -> QgsFields:
        """Return the fields, under names that the OGR driver can store. A note lists the names that change."""
        old_names = [attribute.field.name() for attribute in self._attributes]
        new_names = storable_names(old_names, self._declared_kinds, MAX_NAME_BYTES.get(driver))
        fields = QgsFields()
        for attribute, name in zip(self._attributes, new_names):
            field = QgsField(attribute.field)
            field.setName(name)
            fields.append(field)
        changes = [f"{old} → {new}" for old, new in zip(old_names, new_names) if old != new]
        if changes:
            feedback.note(
                tr("The output's format needs other names for these fields: {names}.", names=format_list(changes))
            )
        return fields

    def has_usable_fid(self) -> bool:
        """Return whether a field named `fid`, if there is one, holds whole numbers that rise from above 0.

        A GeoPackage takes that field for its key: it drops repeats, and sorts the rows by it.
        """
        for name in self._frame.columns:
            if str(name).lower() != "fid":
                continue
            keys = self._frame[name]
            if keys.dtype.kind != "i" or not (keys.diff().fillna(keys) > 0).all():
                return False
        return True

    def add_to(self, sink: QgsFeatureSink, name: str, feedback: Feedback, for_spreadsheet: bool = False) -> None:
        """Add every row to the sink. `name` is for errors. For a spreadsheet, texts are kept from being formulas."""
        for feature in self._features(for_spreadsheet):
            feedback.check_cancelled()
            if not sink.addFeature(feature, QgsFeatureSink.Flag.FastInsert):
                raise write_error(name, sink.lastError())
        if not sink.flushBuffer():
            raise write_error(name, sink.lastError())

    def write_file(
        self,
        path: Path,
        shown_path: Path,
        transform_context: QgsCoordinateTransformContext,
        feedback: Feedback,
        layer_name: str = "",
    ) -> None:
        """Write the rows to `path`, which errors call `shown_path`. With `layer_name`, the file's other layers stay."""
        driver = QgsVectorFileWriter.driverForExtension(path.suffix)
        options = QgsVectorFileWriter.SaveVectorOptions()
        options.driverName = driver
        options.fileEncoding = "UTF-8"
        options.layerName = layer_name
        options.datasourceOptions = QgsVectorFileWriter.defaultDatasetOptions(driver)
        options.layerOptions = self._layer_options(driver)
        if layer_name and path.exists():
            options.actionOnExistingFile = QgsVectorFileWriter.ActionOnExistingFile.CreateOrOverwriteLayer

        if driver in MAX_TEXT_BYTES:
            self._warn_of_cut_texts(MAX_TEXT_BYTES[driver], feedback)
        fields = self.fields(feedback, driver)
        writer = QgsVectorFileWriter.create(str(path), fields, self.wkb_type, self.crs, transform_context, options)
        try:
            if writer.hasError():
                raise write_error(shown_path, writer.errorMessage())
            self.add_to(writer, str(shown_path), feedback, for_spreadsheet=driver == "CSV")
        finally:
            sip.delete(writer)  # closes the file, whoever still holds the wrapper

    def _layer_options(self, driver: str) -> list[str]:
        if driver == "GPKG":
            return [] if self.has_usable_fid() else [f"FID={self._unused_key_name()}"]
        return _LAYER_OPTIONS.get(driver, QgsVectorFileWriter.defaultLayerOptions(driver))

    def _unused_key_name(self) -> str:
        taken = {str(name).lower() for name in self._frame.columns}
        numbers = count(2)
        name = "row_key"
        while name in taken:
            name = f"row_key_{next(numbers)}"
        return name

    def _features(self, for_spreadsheet: bool) -> Iterator[QgsFeature]:
        is_multi = QgsWkbTypes.isMultiType(self.wkb_type)
        rows = zip(*(attribute.values for attribute in self._attributes))
        for shape, values in zip_longest(self._geometries, rows):
            if for_spreadsheet:
                values = [escape_formula(value) for value in values]
            feature = QgsFeature()
            feature.setAttributes(list(values))
            if shape is not None and not shape.isNull():
                geometry = QgsGeometry(shape)
                if is_multi:
                    geometry.convertToMultiType()
                feature.setGeometry(geometry)
            yield feature

    def _warn_of_cut_texts(self, max_bytes: int, feedback: Feedback) -> None:
        for field, values in self._attributes:
            if any(isinstance(value, str) and len(value.encode()) > max_bytes for value in values):
                feedback.warn(
                    tr(
                        "The output's format cuts the long texts in {field}. A GeoPackage keeps them.",
                        field=field.name(),
                    )
                )


def _from_shapely(shape: Any) -> QgsGeometry:
    geometry = QgsGeometry()
    if shape is not None:
        geometry.fromWkb(shape.wkb)
    return geometry


def _common_wkb_type(geometries: Sequence[QgsGeometry]) -> Any:
    """Return the geometries' type, or the multi-part type where they differ."""
    wkb_types = {geometry.wkbType() for geometry in geometries if not geometry.isNull()}
    if not wkb_types:
        return QgsWkbTypes.Type.Unknown
    if len(wkb_types) == 1:
        return wkb_types.pop()
    return QgsWkbTypes.multiType(max(wkb_types, key=int))


def without_aliases(fields: QgsFields) -> QgsFields:
    """Return the fields with no aliases or comments. QGIS 3.44 warns of each that a temporary layer is made with."""
    plain_fields = QgsFields()
    for field in fields:
        plain_field = QgsField(field)
        plain_field.setAlias("")
        plain_field.setComment("")
        plain_fields.append(plain_field)
    return plain_fields


def _is_unchanged(values: pd.Series, source: Features) -> bool:
    """Return whether a column is one of the source's fields, which no job has touched."""
    return values.name in source.fields.names() and values.equals(source.raw.frame[values.name].loc[values.index])


def _original_attribute(name: str, rows: pd.Index, source: Features) -> _Attribute:
    """Return a field of the source exactly as it came in, except that lists and maps become JSON."""
    position = source.fields.names().index(name)
    values = [source.attributes[row][position] for row in rows]
    if any(isinstance(value, (dict, list)) for value in values):
        return _Attribute(new_field(name, str), [_as_json(from_qt(value)) for value in values])
    return _Attribute(source.fields[position], values)


def _as_json(value: Any) -> str | None:
    return None if value is None else json.dumps(value, ensure_ascii=False, default=str)


def _new_attribute(values: pd.Series, declared_kind: Kind | None) -> _Attribute:
    """Return a column as plain Python values. A sink silently drops a row that holds a numpy scalar."""
    python_type = _python_type(values, declared_kind)
    convert = _as_qt_date if python_type is dt.date else python_type
    cells = zip(values.tolist(), values.isna().tolist())
    plain_values = [None if is_missing else convert(value) for value, is_missing in cells]
    return _Attribute(new_field(str(values.name), python_type), plain_values)


def _python_type(values: pd.Series, declared_kind: Kind | None) -> type:
    inferred = pd.api.types.infer_dtype(values, skipna=True)
    is_empty = inferred == "empty"
    python_type = _PYTHON_TYPES.get(inferred, str)
    if declared_kind is Kind.NUMBER and (is_empty or python_type is int):
        return float
    if declared_kind is Kind.INTEGER and is_empty:
        return int
    return python_type


def _as_qt_date(date: dt.date) -> QDate:
    return QDate(date.year, date.month, date.day)
