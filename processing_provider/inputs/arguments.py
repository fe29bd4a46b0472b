"""An algorithm's parameters as the plain values that the API takes."""

from __future__ import annotations

from collections.abc import Iterable
from pathlib import Path
from typing import Any, TypeVar

from qgis.core import (
    QgsMapLayer,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeatureSource,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingFeedback,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingUtils,
    QgsProperty,
    QgsRasterLayer,
    QgsVectorLayer,
)

from ...base.errors import InputError
from ...base.i18n import tr
from ...base.records import RunRecord
from ...jobs.loads.stored_coefficients import with_recorded_coefficients
from ...spatial.vector.shapefiles import tell_encoding
from ...tables.reading.headers import RawTable
from .. import history
from ..compat import from_qt
from ..runtime.worker import QueuedFeedback
from .encodings import recoded
from .features import Features, read_features
from .layer_files import file_of, read_attributes, table_file
from .rasters import raw_raster

Option = TypeVar("Option")


class Arguments:
    def __init__(
        self,
        algorithm: QgsProcessingAlgorithm,
        parameters: dict,
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback,
    ) -> None:
        self._algorithm, self._parameters, self.context = algorithm, parameters, context
        self.feedback = QueuedFeedback(feedback)
        self.features: dict[str, Features] = {}
        self.sources: dict[str, tuple[Path, str]] = {}  # each input's file, and its layer in that file
        self.history: list[RunRecord] = []  # the runs that made the input layers
        self._true_names: dict[str, str] = {}  # of fields that QGIS shows garbled

    def value(self, name: str) -> Any:
        """The parameter without the wrappers that dialogs and models put round it."""
        value = self._parameters.get(name)
        if isinstance(value, QgsProcessingFeatureSourceDefinition):
            value = value.source
        if isinstance(value, QgsProcessingOutputLayerDefinition):
            value = value.sink
        if isinstance(value, QgsProperty):
            value = value.value(self.context.expressionContext())[0]
        value = from_qt(value)
        return None if isinstance(value, str) and not value else value

    def is_given(self, name: str) -> bool:
        return self.value(name) is not None

    def number(self, name: str) -> Any:
        """A float, or None for an optional number that is not set."""
        if not self.is_given(name) and from_qt(self._algorithm.parameterDefinition(name).defaultValue()) is None:
            return None
        return self._algorithm.parameterAsDouble(self._parameters, name, self.context)

    def integer(self, name: str) -> int:
        return self._algorithm.parameterAsInt(self._parameters, name, self.context)

    def flag(self, name: str) -> bool:
        return self._algorithm.parameterAsBoolean(self._parameters, name, self.context)

    def text(self, name: str) -> Any:
        """A string, or None for an empty one."""
        text = self._algorithm.parameterAsString(self._parameters, name, self.context)
        return self._true_names.get(text, text) or None

    def choice(self, name: str, options: Iterable[Option]) -> Option:
        return list(options)[self._algorithm.parameterAsEnum(self._parameters, name, self.context)]

    def choices(self, name: str, options: Iterable[Option]) -> list[Option]:
        chosen = self._algorithm.parameterAsEnums(self._parameters, name, self.context)
        return [option for position, option in enumerate(options) if position in chosen]

    def table(self, name: str) -> Any:
        """The path of a typed table, or None. In a model it may be an earlier step's layer."""
        if not self.is_given(name):
            return None
        if typed := table_file(self.value(name)):
            self.sources[name] = (Path(typed), "")
            return typed
        path = Path(self._algorithm.parameterAsFile(self._parameters, name, self.context))
        if not path.exists() and (layer := self._map_layer(name)):
            return read_features(QgsProcessingFeatureSource(layer, self.context), layer.name(), self.feedback).raw
        self.sources[name] = (path, "")
        return path

    def layer(self, name: str) -> Any:
        """A vector layer's rows, the path of the typed table behind it, or None."""
        if not self.is_given(name):
            return None
        layer = None if table_file(self.value(name)) else self._map_layer(name)
        given = self._parameters[name]
        is_part = isinstance(given, QgsProcessingFeatureSourceDefinition) and (
            given.selectedFeaturesOnly or given.featureLimit > 0 or getattr(given, "filterExpression", "")
        )
        if not is_part and (path := table_file(layer or self.value(name))):
            self.sources[name] = (Path(path), "")
            return path
        source = self._algorithm.parameterAsSource(self._parameters, name, self.context)
        if source is None:
            raise InputError(self._algorithm.invalidSourceError(self._parameters, name))
        records = history.of_layer(layer) if layer else []
        self.history += records
        title = source.sourceName()
        if layer:
            self.sources[name] = file_of(layer)
        if (legible := self._legible_copy(layer, bool(is_part))) is not None:
            source = QgsProcessingFeatureSource(legible, self.context)
        self.features[name] = read_features(source, title, self.feedback)
        return with_recorded_coefficients(self.features[name].raw, records)

    def _legible_copy(self, layer: QgsMapLayer | None, is_part: bool) -> QgsVectorLayer | None:
        """Of a shapefile that QGIS reads in the wrong encoding."""
        if not isinstance(layer, QgsVectorLayer) or (copy := recoded(layer)) is None:
            return None
        encoding = copy.dataProvider().encoding()
        if is_part or layer.isModified() or layer.fields().count() != copy.fields().count():
            raise InputError(
                tr(
                    "The texts of “{layer}” are garbled. In Layer Properties → Source, set its encoding to {encoding}.",
                    layer=layer.name(),
                    encoding=encoding,
                )
            )
        tell_encoding(layer.name(), encoding, self.feedback)
        self._true_names.update(zip(layer.fields().names(), copy.fields().names()))
        return copy

    def whole_layer(self, name: str) -> RawTable | None:
        """The attributes of all the layer's rows, if a selection or a filter has left some of them out."""
        layer = self._map_layer(name) if name in self.features else None
        if not isinstance(layer, QgsVectorLayer):
            return None
        if layer.subsetString() and layer.providerType() == "ogr":
            layer = QgsVectorLayer(layer.source(), layer.name(), "ogr")
            layer.setSubsetString("")
        if layer.featureCount() <= len(self.features[name].attributes):
            return None
        return read_attributes(layer)

    def raster(self, name: str) -> Any:
        """A raster, or None."""
        if not self.is_given(name):
            return None
        layer = self._algorithm.parameterAsRasterLayer(self._parameters, name, self.context)
        if layer is None:
            raise InputError(self._algorithm.invalidRasterError(self._parameters, name))
        self.sources[name] = file_of(layer)
        return raw_raster(layer)

    def raster_or_layer(self, name: str) -> Any:
        is_raster = self.is_given(name) and isinstance(self._map_layer(name), QgsRasterLayer)
        return self.raster(name) if is_raster else self.layer(name)

    def _map_layer(self, name: str) -> QgsMapLayer | None:
        value = self.value(name)
        return (
            value if isinstance(value, QgsMapLayer) else QgsProcessingUtils.mapLayerFromString(str(value), self.context)
        )
