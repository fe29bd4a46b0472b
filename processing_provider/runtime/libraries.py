"""The scientific libraries: loaded when an algorithm first runs, and checked for their versions."""

from __future__ import annotations

import re
from functools import cache
from importlib import import_module
from importlib.util import find_spec

from ...base.i18n import tr
from .main_thread import on_main_thread

OLDEST = {
    "numpy": (1, 22),
    "pandas": (1, 5),
    "scipy": (1, 9),
    "matplotlib": (3, 5),
    "shapely": (1, 8),
    "pyproj": (3, 3),
    "geopandas": (0, 12),
}
# Between them, these import every library that a job may use.
HEAVY_MODULES = ("...api", ".run", "matplotlib.backends.backend_agg")


def absence() -> str:
    """What to say of the packages that are not installed, found without importing any."""
    return _advice({package: "" for package in OLDEST if find_spec(package) is None})


def load() -> str:
    """Import the libraries, and return what is wrong with them, if anything."""
    return _advice(_faults() if _faults.cache_info().currsize else on_main_thread(_faults))


@cache
def _faults() -> dict[str, str]:
    """By package: the version that is too old, or the error of a broken one, or nothing for an absent one."""
    faults = {}
    for package, oldest in OLDEST.items():
        try:
            version = import_module(package).__version__
        except ModuleNotFoundError as error:
            faults[(error.name or package).partition(".")[0]] = ""
        except Exception as error:  # a package that was built for another numpy can raise nearly anything
            faults[package] = str(error)
        else:
            if tuple(map(int, re.findall(r"\d+", version)[:2])) < oldest:
                faults[package] = version
    for module in () if faults else HEAVY_MODULES:
        import_module(module, __package__)
    return faults


def _advice(faults: dict[str, str]) -> str:
    if not faults:
        return ""
    lines = [
        tr(
            "Catchload needs the Python package {package} {oldest} or later, and this QGIS has: {found}.",
            package=package,
            oldest=".".join(map(str, OLDEST[package])),
            found=found,
        )
        if found
        else tr("Catchload needs the Python package {package}, which this QGIS lacks.", package=package)
        for package, found in faults.items()
    ]
    remedy = tr(
        "On Windows, update QGIS, or run “python -m pip install --upgrade {packages}” in the OSGeo4W Shell. On Linux, "
        "use the system's python3-… packages. On macOS, use a QGIS release that includes them. Then restart QGIS.",
        packages=" ".join(faults),
    )
    return "\n".join([*lines, remedy])
