"""Benchmarks of flow accumulation against pyflwdir, and of the whole of delineation."""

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
from .measure import FOLDER, Timing, report, run_algorithm, timed

SIZE = 3000  # 9 million cells
LARGE_SIZE = 10_000  # 100 million cells
PYFLWDIR = "pyflwdir==0.6.0"
# Prints the median of three runs, after a small one that lets numba compile pyflwdir.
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


def flow() -> None:
    """Time the step from a DEM to upstream areas, against pyflwdir. Whole metres make many flats."""
    for whole_metres in (False, True):
        dem = data.dem(SIZE, whole_metres)
        ours = timed(partial(_accumulate_flow, dem), repeats=3)
        pyflwdir_s = _time_pyflwdir_s(dem)
        variant = ", whole metres" if whole_metres else ""
        report(
            f"DEM to upstream areas, 9 million cells{variant}",
            f"{ours}; pyflwdir {pyflwdir_s:.2f} s: {pyflwdir_s / ours.wall_s:.1f}× faster",
        )


def _accumulate_flow(dem: Path) -> None:
    with open_raster(dem) as raster:
        grid = routing_grid(raster)
        heights_m = read_heights_m(raster, grid, SilentFeedback())
    flow_from_heights(heights_m, grid, SilentFeedback())


def _time_pyflwdir_s(dem: Path) -> float:
    """Return pyflwdir's wall time. It runs in a separate environment, as it needs a newer scipy than we test with."""
    environment = FOLDER / "pyflwdir"
    python = environment / "bin" / "python"
    if not (environment / "ready").exists():
        subprocess.run([sys.executable, "-m", "venv", environment], check=True)
        subprocess.run([python, "-m", "pip", "install", "--quiet", PYFLWDIR], check=True)
        (environment / "ready").touch()
    heights_file = FOLDER / "heights.npy"
    with rasterio.open(dem) as file:
        np.save(heights_file, file.read(1))
    return float(subprocess.check_output([python, "-I", "-c", PYFLWDIR_SCRIPT, heights_file]))


def delineate() -> None:
    """Time `delineate` on two DEMs, and compare the growth of its time with n log n."""
    small_dem = data.dem(SIZE)
    large_dem = data.dem(LARGE_SIZE)
    small = _time_delineate(small_dem, repeats=3)
    large = _time_delineate(large_dem, repeats=1)
    report("`delineate`, 9 million cells", small)
    report("`delineate`, 100 million cells", large.with_memory())
    growth = large.cpu_s / small.cpu_s
    n_log_n_growth = (LARGE_SIZE / SIZE) ** 2 * math.log(LARGE_SIZE, SIZE)
    report("Growth of its CPU time", f"{growth:.1f}×; n log n grows {n_log_n_growth:.1f}×")


def _time_delineate(dem: Path, repeats: int) -> Timing:
    return timed(partial(run_algorithm, "catchload:delineate", DEM=str(dem), REACHES="memory:"), repeats)
