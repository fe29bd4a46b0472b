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
from ..inputs.layer_files import file_of, layer_names
from ..runtime.main_thread import on_main_thread


class OutputTarget(NamedTuple):
    """Where an output goes: a whole file, or one layer of a GeoPackage."""

    path: Path
    layer_name: str = ""

    def holds(self, path: Path, layer_name: str) -> bool:
        return is_same_file(self.path, path) and (
            not self.layer_name or (layer_name or next(iter(layer_names(path)), "")).lower() == self.layer_name.lower()
        )


def _showing(place: OutputTarget, layers: Iterable[QgsMapLayer]) -> list[QgsMapLayer]:
    return [layer for layer in layers if place.holds(*file_of(layer))]


def _in_project(place: OutputTarget, context: QgsProcessingContext) -> list[QgsMapLayer]:
    return _showing(place, (context.project() or QgsProject.instance()).mapLayers().values())


def check_replaceable(place: OutputTarget, context: QgsProcessingContext) -> bool:
    """Refuse to replace what the user is working on. Returns whether QGIS has the place open."""

    def check() -> bool:
        layers = _in_project(place, context)
        for layer in layers:
            about = {"layer": layer.name(), "file": place.path.name}
            if layer.isEditable():
                raise InputError(
                    tr(
                        "“{layer}” is being edited, and the output would replace it. Stop editing, or choose another "
                        "file.",
                        **about,
                    )
                )
            if (
                not place.layer_name
                and len(layer_names(place.path)) > 1
                and file_of(layer)[1] not in ("", place.path.stem)
            ):
                raise InputError(
                    tr(
                        "“{file}” also holds “{layer}”, which the output would erase. Choose another file, or save to "
                        "a layer of this GeoPackage.",
                        **about,
                    )
                )
        return bool(layers)

    is_open = on_main_thread(check) if place.path.exists() else False
    return is_open or bool(_showing(place, context.temporaryLayerStore().mapLayers().values()))


class DetachedLayers:
    """Layers that have let go of their file, and can take it up again."""

    def __init__(self, place: OutputTarget, layers: Sequence[QgsMapLayer]) -> None:
        self._place = place
        self._layers = [
            (layer, layer.source(), layer.providerType(), layer.subsetString() if _is_vector(layer) else "")
            for layer in layers
        ]
        for layer in layers:
            layer.reload()  # empties QGIS's pool of connections
            _point(layer, "", "ogr" if _is_vector(layer) else "gdal")

    def rejoin(self, refresh: Callable[[QgsMapLayer], None] | None) -> None:
        for layer, source, provider, subset in self._layers:
            _point(layer, source, provider)
            if not layer.isValid() and _is_vector(layer):  # the new file names its layer otherwise
                _point(layer, str(self._place.path), "ogr")
                layer.setSubsetString(subset)
            if refresh:
                refresh(layer)
            layer.triggerRepaint()


def _is_vector(layer: QgsMapLayer) -> bool:
    return isinstance(layer, QgsVectorLayer)


def _point(layer: QgsMapLayer, source: str, provider: str) -> None:
    layer.setDataSource(source, layer.name(), provider, QgsDataProvider.ProviderOptions())


@contextmanager
def released(
    place: OutputTarget, context: QgsProcessingContext, refresh: Callable[[QgsMapLayer], None] | None
) -> Iterator[None]:
    """Close the place's layers while it is replaced. If that ends well, each is refreshed."""
    if not place.path.exists():
        yield
        return
    own = DetachedLayers(place, _showing(place, context.temporaryLayerStore().mapLayers().values()))
    shown = on_main_thread(lambda: DetachedLayers(place, _in_project(place, context)))
    is_replaced = False
    try:
        yield
        is_replaced = True
    finally:
        own.rejoin(refresh if is_replaced else None)
        on_main_thread(lambda: shown.rejoin(refresh if is_replaced else None))
