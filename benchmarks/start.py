"""A benchmark of what the plugin adds to a start of QGIS. This file is also the script that each fresh process runs."""

from __future__ import annotations

import subprocess
import sys

from qgis.core import QgsApplication

from .measure import FOLDER, report, timed

RUNS = 5


def start() -> None:
    """Time the loading of the plugin and of its libraries, in the median run by the first of those times."""
    runs = sorted(_measure_in_fresh_process() for _ in range(RUNS))
    toolbox_s, toolbox_mb, libraries_s, libraries_mb = runs[RUNS // 2]
    report("Loading the plugin and listing its toolbox", f"{toolbox_s:.2f} s, {toolbox_mb:.0f} MB")
    report("Importing the libraries, at the first run", f"{libraries_s:.2f} s, {libraries_mb:.0f} MB")


def _measure_in_fresh_process() -> list[float]:
    """Run this file as a script, and return the four figures that it prints."""
    process = subprocess.run([sys.executable, "-P", "-m", __name__], check=True, capture_output=True, text=True)
    return [float(figure) for figure in process.stdout.split()]


def _list_toolbox() -> object:
    """Load the plugin as QGIS does, and return it."""
    import catchload

    plugin = catchload.classFactory(None)
    plugin.initGui()
    return plugin


def _load_libraries() -> str:
    from catchload.processing_provider.runtime import libraries

    return libraries.load()


if __name__ == "__main__":
    import qgis.gui  # noqa: F401 - the desktop has it before any plugin

    application = QgsApplication([], True, str(FOLDER / "profile"))
    application.initQgis()
    listing = timed(_list_toolbox)
    loading = timed(_load_libraries)
    print(listing.wall_s, listing.extra_mb, loading.wall_s, loading.extra_mb)
    listing.result.unload()
    application.exitQgis()
