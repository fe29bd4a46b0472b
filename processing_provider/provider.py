"""The Processing provider."""

from __future__ import annotations

from collections.abc import Sequence

from qgis.core import QgsProcessingAlgorithm, QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from .. import __version__
from ..base import RESOURCES
from .outputs import formats
from .runtime import libraries


class CatchloadProvider(QgsProcessingProvider):
    """Lists a copy of each of the given algorithms in the toolbox. The methods in camel case are QGIS's."""

    def __init__(self, algorithms: Sequence[QgsProcessingAlgorithm]) -> None:
        super().__init__()
        self._prototypes = list(algorithms)

    def add_models(self, models: Sequence[QgsProcessingAlgorithm]) -> None:
        """List these models too. They can be built only once their algorithms are in the registry."""
        self._prototypes += models
        self.refreshAlgorithms()

    def id(self) -> str:
        return "catchload"

    def name(self) -> str:
        return "Catchload"

    def versionInfo(self) -> str:
        return __version__

    def svgIconPath(self) -> str:
        return str(RESOURCES / "icons" / "catchload.svg")

    def icon(self) -> QIcon:
        return QIcon(self.svgIconPath())

    def warningMessage(self) -> str:
        return libraries.describe_missing()

    def supportedOutputRasterLayerExtensions(self) -> list[str]:
        return list(formats.RASTER_EXTENSIONS)

    def supportedOutputRasterLayerFormatAndExtensions(self) -> list[tuple[str, str]]:
        """QGIS 4 asks this in place of the method above."""
        return [(formats.RASTER_DRIVER, extension) for extension in formats.RASTER_EXTENSIONS]

    def supportedOutputVectorLayerExtensions(self) -> list[str]:
        return list(formats.VECTOR_EXTENSIONS)

    def loadAlgorithms(self) -> None:
        for prototype in self._prototypes:
            self.addAlgorithm(prototype.createInstance())
