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
    def __init__(self, algorithms: Sequence[QgsProcessingAlgorithm]) -> None:
        super().__init__()
        self._prototypes = algorithms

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
        return libraries.absence()

    def supportedOutputRasterLayerExtensions(self) -> list[str]:
        return list(formats.RASTER)

    def supportedOutputVectorLayerExtensions(self) -> list[str]:
        return list(formats.VECTOR)

    def loadAlgorithms(self) -> None:
        for prototype in self._prototypes:
            self.addAlgorithm(prototype.createInstance())

    def add_prototypes(self, algorithms: Sequence[QgsProcessingAlgorithm]) -> None:
        """For models, which can be built only once their algorithms are in the registry."""
        self._prototypes = [*self._prototypes, *algorithms]
        self.refreshAlgorithms()
