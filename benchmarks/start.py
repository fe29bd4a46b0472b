"""What the plugin adds to a start of QGIS. This file is also the script that a fresh interpreter runs."""

from __future__ import annotations

import subprocess
import sys

from qgis.core import QgsApplication

from .measure import FOLDER, report, timed

RUNS = 5


def start() -> None:
    command = [sys.executable, "-P", "-m", __name__]
    runs = [subprocess.run(command, check=True, capture_output=True, text=True).stdout.split() for _ in range(RUNS)]
    list_s, list_mb, load_s, load_mb = sorted(list(map(float, figures)) for figures in runs)[RUNS // 2]
    report("Loading the plugin and listing its toolbox", f"{list_s:.2f} s, {list_mb:.0f} MB")
    report("Importing the libraries, at the first run", f"{load_s:.2f} s, {load_mb:.0f} MB")


def _list_toolbox() -> object:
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
    listing, loading = timed(_list_toolbox), timed(_load_libraries)
    print(listing.wall_s, listing.extra_mb, loading.wall_s, loading.extra_mb)
    listing.result.unload()
    application.exitQgis()
