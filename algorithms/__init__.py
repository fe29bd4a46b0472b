"""One module for each algorithm, named by its id."""

from __future__ import annotations

from importlib import import_module

from qgis.core import QgsProcessingAlgorithm

from ..processing_provider.unavailable import Unavailable, missing_packages

CLASS_NAMES = (
    "Example",
    "NutrientLoad",
    "GullyNetwork",
    "LandscapeAreas",
    "SoilNutrients",
    "DistrictPressures",
    "PointSources",
    "LoadModel",
    "Zoning",
    "FloodRunoff",
    "ObservedLoad",
    "Verify",
    "ReachBalance",
    "Calibrate",
    "Uncertainty",
    "Scenarios",
    "Optimise",
    "ReachLoads",
    "RiverConcentration",
    "PesticideWashoff",
    "Report",
)


def load_algorithms() -> list[QgsProcessingAlgorithm]:
    """Call this on the main thread: it imports the native libraries. Without one of them, stand-ins say which."""
    if packages := missing_packages():
        return [Unavailable(name.lower(), packages) for name in CLASS_NAMES]
    return [getattr(import_module(f".{name.lower()}", __name__), name)() for name in CLASS_NAMES]


def load_chains() -> list[QgsProcessingAlgorithm]:
    if missing_packages():
        return []
    from ..processing_provider.chains import RECIPES, Chain

    return [Chain(name) for name in RECIPES]
