"""From result tables to QGIS features and files."""

from __future__ import annotations

import datetime as dt
import json
from collections.abc import Iterator, Sequence
from itertools import count, zip_longest
from pathlib import Path
from typing import Any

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
from ...tables.values.cells import as_spreadsheet_text
from ..compat import from_qt, new_field
from ..inputs.features import Features
from .field_names import LONGEST_BYTES, fitted_names

LONGEST_TEXT_BYTES = {"ESRI Shapefile": 254, "MapInfo File": 254}
_LAYER_OPTIONS = {
    "CSV": ["WRITE_BOM=YES"],
    "FlatGeobuf": ["SPATIAL_INDEX=NO"],  # the index would sort the rows
    "SQLite": ["LAUNDER=NO"],
    "MapInfo File": ["ENCODING=UTF-8"],
}


class Rows:
    """A result table as features. With `like`, the table's index says which input row each row comes from.
    Without it, a GeoDataFrame brings its own geometry.
    """

    def __init__(self, frame: pd.DataFrame, columns: Sequence[Column], like: Features | None) -> None:
        self._geometries: list[QgsGeometry] = []
        self.wkb_type, self.crs = QgsWkbTypes.Type.NoGeometry, QgsCoordinateReferenceSystem()
        if like:
            self._geometries = [like.geometries[row] for row in frame.index]
            self.wkb_type, self.crs = like.wkb_type, like.crs
        elif isinstance(frame, gpd.GeoDataFrame):
            self._geometries = list(map(_from_shapely, frame.geometry))
            self.wkb_type, self.crs = QgsWkbTypes.Type.Unknown, QgsCoordinateReferenceSystem.fromWkt(frame.crs.to_wkt())
            frame = pd.DataFrame(frame.drop(columns=frame.geometry.name))
        if self.wkb_type == QgsWkbTypes.Type.Unknown:
            self.wkb_type = _common_type(self._geometries)
        self._frame, self._like = frame, like
        self._kinds = {column.name: column.kind for column in (*catchment_fields.BY_NAME.values(), *columns)}
        self._columns = [
            self._users_own(name) or _converted(frame[name], self._kinds.get(name)) for name in frame.columns
        ]

    def _users_own(self, name: str) -> tuple[QgsField, list] | None:
        """A field that no job has touched goes out exactly as it came in, except that lists and maps become JSON."""
        like, rows = self._like, self._frame.index
        if not like or name not in like.fields.names() or not self._frame[name].equals(like.raw.frame[name].loc[rows]):
            return None
        position = like.fields.names().index(name)
        values = [like.attributes[row][position] for row in rows]
        if any(isinstance(value, (dict, list)) for value in values):
            texts = [json.dumps(value, ensure_ascii=False, default=str) for value in map(from_qt, values)]
            return new_field(name, str), [None if text == "null" else text for text in texts]
        return like.fields[position], values

    def fields(self, feedback: Feedback, driver: str = "") -> QgsFields:
        names = [field.name() for field, _ in self._columns]
        fitted, fields = fitted_names(names, self._kinds, LONGEST_BYTES.get(driver)), QgsFields()
        for name, (field, _) in zip(fitted, self._columns):
            renamed = QgsField(field)
            renamed.setName(name)
            fields.append(renamed)
        if changes := [f"{old} → {new}" for old, new in zip(names, fitted) if old != new]:
            feedback.note(
                tr("The output's format needs other names for these fields: {names}.", names=format_list(changes))
            )
        return fields

    @property
    def is_spatial(self) -> bool:
        return self.wkb_type != QgsWkbTypes.Type.NoGeometry

    def has_usable_fid(self) -> bool:
        """A GeoPackage takes a field named fid for its key: it drops repeats, and sorts the rows by it."""
        keys = [self._frame[name] for name in self._frame.columns if str(name).lower() == "fid"]
        return all(key.dtype.kind == "i" and (key.diff().fillna(key) > 0).all() for key in keys)

    def _unused_key(self) -> str:
        taken = {str(name).lower() for name in self._frame.columns}
        return next(name for number in count(1) if (name := "row_key" + f"_{number}" * (number > 1)) not in taken)

    def add_to(self, sink: QgsFeatureSink, name: str, feedback: Feedback, for_spreadsheet: bool = False) -> None:
        for feature in self._features(for_spreadsheet):
            feedback.check_cancelled()
            if not sink.addFeature(feature, QgsFeatureSink.Flag.FastInsert):
                raise write_error(name, sink.lastError())
        if not sink.flushBuffer():
            raise write_error(name, sink.lastError())

    def _features(self, for_spreadsheet: bool) -> Iterator[QgsFeature]:
        is_multi = QgsWkbTypes.isMultiType(self.wkb_type)
        for shape, values in zip_longest(self._geometries, zip(*(values for _, values in self._columns))):
            feature = QgsFeature()
            feature.setAttributes(list(map(as_spreadsheet_text, values) if for_spreadsheet else values))
            if shape is not None and not shape.isNull():
                geometry = QgsGeometry(shape)
                if is_multi:
                    geometry.convertToMultiType()
                feature.setGeometry(geometry)
            yield feature

    def write_file(
        self,
        path: Path,
        target: Path,
        transforms: QgsCoordinateTransformContext,
        feedback: Feedback,
        layer_name: str = "",
    ) -> None:
        """`target` is for messages. With `layer_name`, the file's other layers stay."""
        options = QgsVectorFileWriter.SaveVectorOptions()
        options.driverName = driver = QgsVectorFileWriter.driverForExtension(path.suffix)
        options.fileEncoding, options.layerName = "UTF-8", layer_name
        if layer_name and path.exists():
            options.actionOnExistingFile = QgsVectorFileWriter.ActionOnExistingFile.CreateOrOverwriteLayer
        options.datasourceOptions = QgsVectorFileWriter.defaultDatasetOptions(driver)
        own_options = {**_LAYER_OPTIONS, "GPKG": [] if self.has_usable_fid() else [f"FID={self._unused_key()}"]}
        options.layerOptions = own_options.get(driver, QgsVectorFileWriter.defaultLayerOptions(driver))
        self._warn_of_cut_texts(LONGEST_TEXT_BYTES.get(driver), feedback)
        writer = QgsVectorFileWriter.create(
            str(path), self.fields(feedback, driver), self.wkb_type, self.crs, transforms, options
        )
        try:
            if writer.hasError():
                raise write_error(target, writer.errorMessage())
            self.add_to(writer, str(target), feedback, for_spreadsheet=driver == "CSV")
        finally:
            sip.delete(writer)  # closes the file, whoever still holds the wrapper

    def _warn_of_cut_texts(self, longest_bytes: int | None, feedback: Feedback) -> None:
        for field, values in self._columns if longest_bytes else ():
            if any(isinstance(value, str) and len(value.encode()) > (longest_bytes or 0) for value in values):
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


def _common_type(geometries: Sequence[QgsGeometry]) -> Any:
    types = {shape.wkbType() for shape in geometries if not shape.isNull()} or {QgsWkbTypes.Type.Unknown}
    return types.pop() if len(types) == 1 else QgsWkbTypes.multiType(max(types, key=int))


def _converted(values: pd.Series, kind: Kind | None) -> tuple[QgsField, list]:
    """Plain Python values: a sink drops a row that holds a numpy scalar, without a word."""
    inferred = pd.api.types.infer_dtype(values, skipna=True)
    python_type: type = {
        "integer": int,
        "boolean": int,
        "floating": float,
        "mixed-integer-float": float,
        "datetime64": dt.date,
        "date": dt.date,
        "empty": {Kind.NUMBER: float, Kind.INTEGER: int}.get(kind, str) if kind else str,
    }.get(inferred, str)
    if python_type is int and kind is Kind.NUMBER:
        python_type = float
    convert = (lambda date: QDate(date.year, date.month, date.day)) if python_type is dt.date else python_type
    plain = [
        None if is_missing else convert(value) for value, is_missing in zip(values.tolist(), values.isna().tolist())
    ]
    return new_field(str(values.name), python_type), plain
