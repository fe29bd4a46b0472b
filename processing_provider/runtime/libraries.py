"""The scientific libraries: imported when an algorithm first runs, and checked for their versions."""

from __future__ import annotations

import re
import traceback
from functools import cache
from importlib import import_module
from importlib.util import find_spec

from ...base.i18n import tr
from .main_thread import on_main_thread

MIN_VERSIONS = {
    "numpy": (1, 22),
    "pandas": (1, 5),
    "scipy": (1, 9),
    "matplotlib": (3, 5),
    "shapely": (1, 8),
    "pyproj": (3, 3),
    "geopandas": (0, 12),
}
# Between them, these import every part of the libraries that a job may use.
ENTRY_MODULES = ("...api", ".run", "matplotlib.backends.backend_agg")
NOT_INSTALLED = ""

# By package: the version that is too old, the error of a broken one, or NOT_INSTALLED.
Faults = dict[str, str]


def describe_missing() -> str:
    """Return advice on the packages that are not installed, or "" if none is missing. Nothing is imported."""
    return _advice({package: NOT_INSTALLED for package in MIN_VERSIONS if find_spec(package) is None})


def load() -> str:
    """Import the libraries on the main thread. Return advice on those that are missing, old or broken, or ""."""
    is_loaded = _import_libraries.cache_info().currsize > 0
    faults = _import_libraries() if is_loaded else on_main_thread(_import_libraries)
    return _advice(faults)


@cache
def _import_libraries() -> Faults:
    faults = {}
    for package in MIN_VERSIONS:
        faults.update(_check_package(package))
    return faults or _import_submodules()


def _check_package(package: str) -> Faults:
    try:
        version = import_module(package).__version__
    except ModuleNotFoundError as error:
        missing_package = (error.name or package).partition(".")[0]  # it may be one that this package needs
        is_part_missing = missing_package == package and error.name != package
        return {missing_package: str(error) if is_part_missing else NOT_INSTALLED}
    except Exception as error:  # a package that was built for another numpy can raise nearly anything
        return {package: str(error)}
    major_and_minor = tuple(int(number) for number in re.findall(r"\d+", version)[:2])
    return {package: version} if major_and_minor < MIN_VERSIONS[package] else {}


def _import_submodules() -> Faults:
    """Import all that the jobs use. A package can load while a part of it, such as `scipy.stats`, does not."""
    try:
        for module in ENTRY_MODULES:
            import_module(module, __package__)
    except Exception as error:
        package = _package_at_fault(error)
        if package is None:
            raise
        return {package: str(error)}
    return {}


def _package_at_fault(error: Exception) -> str | None:
    """Return the library that an import error names or came out of, or None if the error is our own."""
    modules = [getattr(error, "name", None) or ""]
    modules += [frame.f_globals.get("__name__", "") for frame, _ in traceback.walk_tb(error.__traceback__)]
    for module in modules:
        package = module.partition(".")[0]
        if package in MIN_VERSIONS:
            return package
    return None


def _advice(faults: Faults) -> str:
    if not faults:
        return ""
    lines = [_describe_fault(package, fault) for package, fault in faults.items()]
    remedy = tr(
        "On Windows, update QGIS, or run “python -m pip install --upgrade {packages}” in the OSGeo4W Shell. On Linux, "
        "use the system's python3-… packages. On macOS, use a QGIS release that includes them. Then restart QGIS.",
        packages=" ".join(faults),
    )
    return "\n".join([*lines, remedy])


def _describe_fault(package: str, fault: str) -> str:
    if fault == NOT_INSTALLED:
        return tr("Catchload needs the Python package {package}, which this QGIS lacks.", package=package)
    return tr(
        "Catchload needs the Python package {package} {oldest} or later, and this QGIS has: {found}.",
        package=package,
        oldest=".".join(str(number) for number in MIN_VERSIONS[package]),
        found=fault,
    )
