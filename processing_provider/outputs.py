"""From result tables to QGIS features, files and styled layers."""

from __future__ import annotations

import datetime as dt
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any, ClassVar

import pandas as pd
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransformContext,
    QgsFeature,
    QgsFeatureSink,
    QgsField,
    QgsFields,
    QgsGeometry,
    QgsMapLayer,
    QgsProcessingLayerPostProcessorInterface,
    QgsVectorFileWriter,
    QgsVectorLayer,
    QgsWkbTypes,
)
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QDate

from ..base.feedback import Feedback
from ..base.files import unwritable
from ..base.i18n import tr
from ..tables import fields as catchment_fields
from ..tables.cells import as_spreadsheet_text
from ..tables.columns import Column, Kind
from . import history
from .compat import new_field
from .inputs import Features
from .styles import Style


@dataclass(frozen=True)
class Dress:
    """How an output layer looks, and how it was made."""

    columns: Sequence[Column]
    style: Style | None
    history: str

    def put_on(self, layer: QgsVectorLayer) -> None:
        declared = {**catchment_fields.BY_NAME, **{column.name: column for column in self.columns}}
        for position, name in enumerate(layer.fields().names()):
            if name in declared:
                layer.setFieldAlias(position, declared[name].title)
        if self.style and layer.isSpatial():
            layer.setRenderer(self.style(layer.geometryType()))
        layer.setCustomProperty(history.PROPERTY, self.history)

    def save_with(self, uri: str) -> None:
        """As the file's default style, which is all that a run outside the QGIS window can leave."""
        layer = QgsVectorLayer(uri, "", "ogr")
        self.put_on(layer)
        if layer.dataProvider().storageType() == "GPKG":
            layer.saveStyleToDatabase("Catchload", "", True, "")
        elif layer.isSpatial():
            layer.saveNamedStyle(str(Path(uri).with_suffix(".qml")))


class Dresser(QgsProcessingLayerPostProcessorInterface):
    """Processing loads results without their default style."""

    # QGIS keeps no Python reference, and the override is lost with the last one.
    _waiting: ClassVar[list[Dresser]] = []

    def __init__(self, dress: Dress) -> None:
        super().__init__()
        self._dress = dress
        Dresser._waiting[:] = [*(other for other in Dresser._waiting if not sip.isdeleted(other)), self]

    def postProcessLayer(self, layer: QgsMapLayer, *_: Any) -> None:
        self._dress.put_on(layer)
        layer.triggerRepaint()


class Rows:
    """A result table as features. With `like`, the table's index says which input row each row comes from."""

    def __init__(self, frame: pd.DataFrame, columns: Sequence[Column], like: Features | None) -> None:
        self._frame, self._like = frame, like
        self.wkb_type = like.wkb_type if like else QgsWkbTypes.Type.NoGeometry
        self.crs = like.crs if like else QgsCoordinateReferenceSystem()
        if like and self.wkb_type == QgsWkbTypes.Type.Unknown:
            self.wkb_type = QgsWkbTypes.multiType(max((shape.wkbType() for shape in like.geometries), key=int))
        self.fields = QgsFields()
        self._values = []
        kinds = {column.name: column.kind for column in (*catchment_fields.BY_NAME.values(), *columns)}
        for name in frame.columns:
            field, values = self._users_own(name) or _converted(frame[name], kinds.get(name))
            if not self.fields.append(field):
                raise unwritable(name, tr("two fields have this name"))
            self._values.append(values)

    def _users_own(self, name: str) -> tuple[QgsField, list] | None:
        """A field that no job has touched goes out exactly as it came in."""
        like, rows = self._like, self._frame.index
        if not like or name not in like.raw.frame or not self._frame[name].equals(like.raw.frame[name].loc[rows]):
            return None
        position = like.fields.names().index(name)
        return like.fields[position], [like.attributes[row][position] for row in rows]

    def has_usable_fid(self) -> bool:
        """A GeoPackage takes a field named fid for its key: it drops repeats, and sorts the rows by it."""
        keys = [self._frame[name] for name in self._frame.columns if str(name).lower() == "fid"]
        return all(key.dtype.kind == "i" and (key.diff().fillna(key) > 0).all() for key in keys)

    def add_to(self, sink: QgsFeatureSink, name: str, feedback: Feedback, for_spreadsheet: bool = False) -> None:
        for feature in self._features(for_spreadsheet):
            feedback.check_cancelled()
            if not sink.addFeature(feature, QgsFeatureSink.Flag.FastInsert):
                raise unwritable(name, sink.lastError())
        if not sink.flushBuffer():
            raise unwritable(name, sink.lastError())

    def _features(self, for_spreadsheet: bool) -> Iterator[QgsFeature]:
        is_multi = QgsWkbTypes.isMultiType(self.wkb_type)
        for row, values in zip(self._frame.index, zip(*self._values)):
            feature = QgsFeature(self.fields)
            feature.setAttributes(list(map(as_spreadsheet_text, values) if for_spreadsheet else values))
            if self._like and not self._like.geometries[row].isNull():
                geometry = QgsGeometry(self._like.geometries[row])
                if is_multi:
                    geometry.convertToMultiType()
                feature.setGeometry(geometry)
            yield feature

    def write_file(
        self, draft: Path, target: Path, transforms: QgsCoordinateTransformContext, feedback: Feedback
    ) -> None:
        options = QgsVectorFileWriter.SaveVectorOptions()
        options.driverName = driver = QgsVectorFileWriter.driverForExtension(draft.suffix)
        options.fileEncoding = "UTF-8"
        options.datasourceOptions = QgsVectorFileWriter.defaultDatasetOptions(driver)
        own_options = {"CSV": ["WRITE_BOM=YES"], "GPKG": [] if self.has_usable_fid() else ["FID=row_key"]}
        options.layerOptions = own_options.get(driver, QgsVectorFileWriter.defaultLayerOptions(driver))
        writer = QgsVectorFileWriter.create(str(draft), self.fields, self.wkb_type, self.crs, transforms, options)
        try:
            if writer.hasError():
                raise unwritable(target, writer.errorMessage())
            self.add_to(writer, str(target), feedback, for_spreadsheet=driver == "CSV")
        finally:
            sip.delete(writer)  # closes the file, whoever still holds the wrapper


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
