"""Threads for array work, which numpy and GDAL do outside Python's lock. Processes would start new QGIS windows."""

from __future__ import annotations

import os
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from typing import Any

import numpy as np

from .feedback import Feedback

THREADS = min(os.cpu_count() or 1, 4)
LARGEST_KEPT_BYTES = 31 * 2**20


def _keep_freed_memory() -> None:
    """Linux's allocator gives freed arrays back to the system, and taking them again costs more than the arithmetic.
    It keeps those up to the largest size that it has seen freed, so show it one. The pages are never touched."""
    np.empty(LARGEST_KEPT_BYTES, np.uint8)


@contextmanager
def results_from_threads(
    work: Callable[[Any], Any], tasks: Sequence[Any], feedback: Feedback
) -> Iterator[Iterator[Any]]:
    """The tasks' results in order, with progress. Leaving the block drops the tasks that have not begun."""
    _keep_freed_memory()
    threads = ThreadPoolExecutor(THREADS)

    def results() -> Iterator[Any]:
        for done, result in enumerate(threads.map(work, tasks), start=1):
            feedback.progress(done / len(tasks))
            yield result

    try:
        yield results()
    finally:
        threads.shutdown(cancel_futures=True)


def map_in_threads(work: Callable[[Any], Any], tasks: Sequence[Any]) -> list[Any]:
    """For work that is too short to need progress."""
    if len(tasks) < 2:
        return list(map(work, tasks))
    with ThreadPoolExecutor(THREADS) as threads:
        return list(threads.map(work, tasks))
