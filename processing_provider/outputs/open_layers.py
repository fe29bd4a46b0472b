"""Outputs whose files are open in QGIS. Such a layer would go on showing the old file, and on Windows would lock it."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import NamedTuple

from qgis.core import QgsDataProvider, QgsMapLayer, QgsProcessingContext, QgsProject, QgsVectorLayer

from ...base.errors import InputError
from ...base.files import is_same_file
from ...base.i18n import tr
from ..inputs.layer_files import LayerFile, file_of, layer_names
from ..runtime.main_thread import on_main_thread

Restyle = Callable[[QgsMapLayer], None]


class OutputTarget(NamedTuple):
    """Where an output goes: a whole file, or with `layer_name`, one layer of a GeoPackage."""

    path: Path
    layer_name: str = ""

    def covers(self, other: LayerFile) -> bool:
        """Return whether writing here would replace that layer."""
        if not is_same_file(self.path, other.path):
            return False
        if not self.layer_name:
            return True
        other_name = other.layer_name or next(iter(layer_names(other.path)), "")
        return other_name.lower() == self.layer_name.lower()


def check_replaceable(target: OutputTarget, context: QgsProcessingContext) -> bool:
    """Refuse to replace what the user is working on, and return whether QGIS has the target open."""

    def check_project() -> bool:
        layers = _project_layers(target, context)
        for layer in layers:
            _check_layer_replaceable(layer, target)
        return bool(layers)

    is_in_project = target.path.exists() and on_main_thread(check_project)
    return is_in_project or bool(_temporary_layers(target, context))


@contextmanager
def detached_layers(target: OutputTarget, context: QgsProcessingContext, restyle: Restyle | None) -> Iterator[None]:
    """Close the layers that show the target while it is replaced, and open them again afterwards.

    If the block ends well, `restyle` is called with each of them.
    """
    if not target.path.exists():
        yield
        return
    temporary_layers = DetachedLayers(target, _temporary_layers(target, context))
    project_layers = on_main_thread(lambda: DetachedLayers(target, _project_layers(target, context)))
    try:
        yield
    except BaseException:
        restyle = None  # the old file is still there
        raise
    finally:
        temporary_layers.reattach(restyle)
        on_main_thread(lambda: project_layers.reattach(restyle))


class _DataSource(NamedTuple):
    uri: str
    provider: str
    filter: str


class DetachedLayers:
    """Layers that have let go of their file, and can take it up again. Making it detaches them."""

    def __init__(self, target: OutputTarget, layers: Sequence[QgsMapLayer]) -> None:
        self._target = target
        self._layers = layers
        self._sources = []
        for layer in layers:
            is_vector = isinstance(layer, QgsVectorLayer)
            layer_filter = layer.subsetString() if is_vector else ""
            self._sources.append(_DataSource(layer.source(), layer.providerType(), layer_filter))
            layer.reload()  # empties QGIS's pool of connections
            _set_data_source(layer, "", "ogr" if is_vector else "gdal")

    def reattach(self, restyle: Restyle | None) -> None:
        """Open each layer's file again, and call `restyle` with the layer."""
        for layer, source in zip(self._layers, self._sources):
            _set_data_source(layer, source.uri, source.provider)
            if not layer.isValid() and isinstance(layer, QgsVectorLayer):  # the new file names its layer otherwise
                _set_data_source(layer, str(self._target.path), "ogr")
                layer.setSubsetString(source.filter)
            if restyle:
                restyle(layer)
            layer.triggerRepaint()


def _set_data_source(layer: QgsMapLayer, uri: str, provider: str) -> None:
    layer.setDataSource(uri, layer.name(), provider, QgsDataProvider.ProviderOptions())


def _check_layer_replaceable(layer: QgsMapLayer, target: OutputTarget) -> None:
    if layer.isEditable():
        raise InputError(
            tr(
                "“{layer}” is being edited, and the output would replace it. Stop editing, or choose another file.",
                layer=layer.name(),
            )
        )
    replaces_several_layers = not target.layer_name and len(layer_names(target.path)) > 1
    is_earlier_output = file_of(layer).layer_name in ("", target.path.stem)
    if replaces_several_layers and not is_earlier_output:
        raise InputError(
            tr(
                "“{file}” also holds “{layer}”, which the output would erase. Choose another file, or save to "
                "a layer of this GeoPackage.",
                file=target.path.name,
                layer=layer.name(),
            )
        )


def _project_layers(target: OutputTarget, context: QgsProcessingContext) -> list[QgsMapLayer]:
    """Return the project's layers that show the target. Call it on the main thread."""
    project = context.project() or QgsProject.instance()
    return _layers_showing(target, project.mapLayers().values())


def _temporary_layers(target: OutputTarget, context: QgsProcessingContext) -> list[QgsMapLayer]:
    """Return the layers that show the target among those that Processing has opened for this run."""
    return _layers_showing(target, context.temporaryLayerStore().mapLayers().values())


def _layers_showing(target: OutputTarget, layers: Iterable[QgsMapLayer]) -> list[QgsMapLayer]:
    return [layer for layer in layers if target.covers(file_of(layer))]
