"""Run and time a piece of work, and print the figures as Markdown rows. Memory is read from Linux's /proc."""

from __future__ import annotations

import time
from collections.abc import Callable
from pathlib import Path
from typing import Any, NamedTuple

from qgis.core import QgsApplication, QgsProcessingContext, QgsProcessingFeedback

FOLDER = Path("build/bench").resolve()


class Timing(NamedTuple):
    """The time and memory that one run took, and what it returned."""

    wall_s: float
    cpu_s: float  # of all threads together
    extra_mb: float  # peak resident memory above that at the start
    result: Any

    def __str__(self) -> str:
        return f"{self.wall_s:.2f} s wall, {self.cpu_s:.2f} s CPU"

    def with_memory(self) -> str:
        """Return the times and the extra memory as text."""
        return f"{self}, {self.extra_mb:.0f} MB"


def timed(work: Callable[[], Any], repeats: int = 1) -> Timing:
    """Call `work` several times, and return the run with the median wall time."""
    timings = [_time_once(work) for _ in range(repeats)]
    timings.sort(key=lambda timing: timing.wall_s)
    return timings[repeats // 2]


def _time_once(work: Callable[[], Any]) -> Timing:
    Path("/proc/self/clear_refs").write_text("5")  # resets the peak, VmHWM
    start_mb = _memory_mb("VmRSS")
    start_wall_s = time.perf_counter()
    start_cpu_s = time.process_time()
    result = work()
    wall_s = time.perf_counter() - start_wall_s
    cpu_s = time.process_time() - start_cpu_s
    return Timing(wall_s, cpu_s, _memory_mb("VmHWM") - start_mb, result)


def _memory_mb(field: str) -> float:
    """Return a figure from this process's status, whose lines read like "VmRSS:  9140 kB"."""
    status = Path("/proc/self/status").read_text()
    after_label = status.partition(f"{field}:")[2]
    return int(after_label.split()[0]) / 1024


def run_algorithm(algorithm_id: str, **parameters: Any) -> Any:
    """Run a whole Processing algorithm, and return its output layer, or None if `OUTPUT` names a file."""
    context = QgsProcessingContext()
    algorithm = QgsApplication.processingRegistry().createAlgorithmById(algorithm_id)
    parameters = {"OUTPUT": "memory:", **parameters}
    results, _ = algorithm.run(parameters, context, QgsProcessingFeedback(), {}, catchExceptions=False)
    return context.takeResultLayer(results["OUTPUT"])


def report(case: str, figure: object) -> None:
    """Print one row of the table."""
    print(f"| {case} | {figure} |", flush=True)
