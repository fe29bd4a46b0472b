"""What the toolbox holds when a Python package is missing. This module needs none of them."""

from __future__ import annotations

from importlib import import_module
from typing import Any

from qgis.core import QgsProcessingAlgorithm, QgsProcessingException

from ..base.i18n import tr

PACKAGES = ("numpy", "pandas", "scipy", "matplotlib", "shapely", "pyproj", "geopandas")


def missing_packages() -> list[str]:
    missing: dict[str, None] = {}
    for package in PACKAGES:
        try:
            import_module(package)
        except ImportError as error:
            missing[(error.name or package).partition(".")[0]] = None
    return list(missing)


class Unavailable(QgsProcessingAlgorithm):
    """Stands in for an algorithm, so that a script or model is told the cause and not just that its id is unknown."""

    def __init__(self, name: str, packages: list[str]) -> None:
        super().__init__()
        self._name, self._packages = name, packages

    def name(self) -> str:
        return self._name

    def displayName(self) -> str:
        return self._name

    def shortHelpString(self) -> str:
        return tr(
            "Catchload needs Python packages that this QGIS lacks: {packages}. Install them and restart QGIS. "
            "On Windows, run “python -m pip install {packages}” in the OSGeo4W Shell; on Linux, use the system's "
            "python3-… packages; on macOS, use a QGIS release that includes them.",
            packages=" ".join(self._packages),
        )

    def createInstance(self) -> Unavailable:
        return Unavailable(self._name, self._packages)

    def initAlgorithm(self, configuration: Any = None) -> None:
        """It has no parameters."""

    def processAlgorithm(self, *_: Any) -> dict:
        raise QgsProcessingException(self.shortHelpString())
