"""Running array work in threads.

Threads are enough, because numpy and GDAL work outside Python's global lock. Processes would start new QGIS windows.
"""

from __future__ import annotations

import os
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from typing import Any

import numpy as np

from .feedback import Feedback

_MAX_THREADS = 4
THREADS = min(os.cpu_count() or 1, _MAX_THREADS)

_MAX_REUSED_BLOCK_BYTES = 31 * 2**20  # just under 32 MiB, the most to which glibc raises its mmap threshold


@contextmanager
def results_from_threads(
    work: Callable[[Any], Any], tasks: Sequence[Any], feedback: Feedback
) -> Iterator[Iterator[Any]]:
    """Yield an iterator over `work(task)` for each task, in order, which reports progress as it is consumed.

    Leaving the block, as on an error or on Cancel, drops the tasks that have not begun and waits for the others.
    """
    _make_allocator_reuse_memory()
    executor = ThreadPoolExecutor(THREADS)

    def results_with_progress() -> Iterator[Any]:
        for done_count, result in enumerate(executor.map(work, tasks), start=1):
            feedback.progress(done_count / len(tasks))
            yield result

    try:
        yield results_with_progress()
    finally:
        executor.shutdown(cancel_futures=True)


def map_in_threads(work: Callable[[Any], Any], tasks: Sequence[Any]) -> list[Any]:
    """Return `work(task)` for each task, in order. This is for work that is too short to need progress."""
    if len(tasks) < 2:
        return [work(task) for task in tasks]
    with ThreadPoolExecutor(THREADS) as executor:
        return list(executor.map(work, tasks))


def _make_allocator_reuse_memory() -> None:
    """Allocate and free one large block, whose pages are never touched.

    Linux's allocator gives freed arrays back to the system, and taking them again costs more than the arithmetic. But
    it keeps blocks up to the largest size that it has seen freed.
    """
    np.empty(_MAX_REUSED_BLOCK_BYTES, np.uint8)
