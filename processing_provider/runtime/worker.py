"""Running a job in a fresh Python thread. pyproj 3.7 crashes QGIS on its second use in a Processing thread."""

from __future__ import annotations

from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor, wait
from contextvars import copy_context
from queue import SimpleQueue
from typing import TypeVar

from qgis.core import QgsProcessingFeedback

from ...base.errors import Cancelled
from ...base.feedback import Feedback
from ...base.readings import Reading

Result = TypeVar("Result")
RELAY_SECONDS, GRACE_SECONDS = 0.05, 0.4


class QueuedFeedback(Feedback):
    """Collects a job's messages in any thread, and passes each on once in the thread that owns QGIS's feedback."""

    def __init__(self, feedback: QgsProcessingFeedback) -> None:
        self._feedback = feedback
        self._waiting: SimpleQueue[tuple[str, bool]] = SimpleQueue()
        self._fraction = 0.0
        self._is_cancelled = False
        self.notes: list[str] = []
        self.warnings: list[str] = []
        self.readings: list[Reading] = []

    def note(self, text: str) -> None:
        self._waiting.put((text, False))

    def warn(self, text: str) -> None:
        self._waiting.put((text, True))

    def read(self, reading: Reading) -> None:
        if reading not in self.readings:
            self.readings.append(reading)
        super().read(reading)

    def show_progress(self, fraction: float) -> None:
        self._fraction = max(fraction, self._fraction)

    def is_cancelled(self) -> bool:
        # Kept, because a job that was left behind outlives QGIS's feedback.
        self._is_cancelled = self._is_cancelled or self._feedback.isCanceled()
        return self._is_cancelled

    def pass_on(self) -> None:
        while not self._waiting.empty():
            text, is_warning = self._waiting.get()
            said = self.warnings if is_warning else self.notes
            if text not in said:
                said.append(text)
                (self._feedback.pushWarning if is_warning else self._feedback.pushInfo)(text)
        self._feedback.setProgress(100 * self._fraction)

    def run(self, job: Callable[[], Result]) -> Result:
        """Cancelling does not wait for a long call into a library: the job is left to stop at its next check."""
        self.check_cancelled()
        thread = ThreadPoolExecutor(1)
        future = thread.submit(copy_context().run, job)
        thread.shutdown(wait=False)
        while wait([future], RELAY_SECONDS).not_done:
            self.pass_on()
            if self.is_cancelled() and wait([future], GRACE_SECONDS).not_done:
                raise Cancelled
        self.pass_on()
        return future.result()
