"""From a DEM to upstream areas, beside pyflwdir, and the whole of delineation."""

from __future__ import annotations

import math
import subprocess
import sys
from functools import partial
from pathlib import Path

import numpy as np
import rasterio

from catchload.base.feedback import SilentFeedback
from catchload.jobs.prepare.flow import flow_from_heights, read_heights_m, routing_grid
from catchload.spatial.raster.dataset import open_raster

from . import data
from .maps import run
from .measure import FOLDER, report, timed

SIZE, LARGE_SIZE = 3000, 10_000
PYFLWDIR = "pyflwdir==0.6.0"
# The middle of three runs, after one that compiles it.
PYFLWDIR_SCRIPT = """
import sys, time, numpy, pyflwdir
heights = numpy.load(sys.argv[1])
def seconds(cells):
    start = time.perf_counter()
    pyflwdir.from_dem(cells, nodata=-9999).upstream_area()
    return time.perf_counter() - start
seconds(heights[:200, :200].copy())
print(sorted(seconds(heights) for _ in range(3))[1])
"""


def _accumulate(path: Path) -> None:
    with open_raster(path) as raster:
        grid = routing_grid(raster)
        heights_m = read_heights_m(raster, grid, SilentFeedback())
    flow_from_heights(heights_m, grid, SilentFeedback())


def _pyflwdir_s(path: Path) -> float:
    """In an environment of its own, because it needs a newer scipy than the one under test."""
    environment, cells = FOLDER / "pyflwdir", FOLDER / "heights.npy"
    python = environment / "bin" / "python"
    if not (environment / "ready").exists():
        subprocess.run([sys.executable, "-m", "venv", environment], check=True)
        subprocess.run([python, "-m", "pip", "install", "--quiet", PYFLWDIR], check=True)
        (environment / "ready").touch()
    with rasterio.open(path) as file:
        np.save(cells, file.read(1))
    return float(subprocess.check_output([python, "-I", "-c", PYFLWDIR_SCRIPT, cells]))


def flow() -> None:
    for whole_metres in (False, True):
        path = data.dem(SIZE, whole_metres)
        ours, theirs_s = timed(partial(_accumulate, path), 3), _pyflwdir_s(path)
        report(
            f"DEM to upstream areas, 9 million cells{', whole metres' * whole_metres}",
            f"{ours}; pyflwdir {theirs_s:.2f} s: {theirs_s / ours.wall_s:.1f}× faster",
        )


def delineate() -> None:
    small, large = (
        timed(partial(run, "catchload:delineate", DEM=str(path), REACHES="memory:"), repeats)
        for path, repeats in ((data.dem(SIZE), 3), (data.dem(LARGE_SIZE), 1))
    )
    report("`delineate`, 9 million cells", small)
    report("`delineate`, 100 million cells", f"{large}, {large.extra_mb:.0f} MB")
    growth, allowed = large.cpu_s / small.cpu_s, (LARGE_SIZE / SIZE) ** 2 * math.log(LARGE_SIZE, SIZE)
    report("Growth of its CPU time", f"{growth:.1f}×; n log n grows {allowed:.1f}×")
