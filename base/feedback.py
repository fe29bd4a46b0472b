"""How a job talks to its user: notes, warnings, progress and cancelling."""

from __future__ import annotations

import logging
import warnings
from collections.abc import Iterator, Sequence
from typing import TypeVar

from .errors import Cancelled
from .readings import Reading

Item = TypeVar("Item")
REPORTS_PER_LOOP = 500


class CatchloadWarning(UserWarning):
    """The result stands, but something in the input affects it."""


class Feedback:
    """Sends notes to the `catchload` logger and warnings to `warnings`. Subclass it to do otherwise."""

    def note(self, text: str) -> None:
        logging.getLogger("catchload").info(text)

    def warn(self, text: str) -> None:
        warnings.warn(text, CatchloadWarning, stacklevel=2)

    def read(self, reading: Reading) -> None:
        """Called for each column that is read. The plain ones of a table share one note, which the reader gives."""
        if not reading.is_plain:
            self.note(str(reading))

    def show_progress(self, fraction: float) -> None:
        """Called with the share of the work that is done."""

    def is_cancelled(self) -> bool:
        return False

    def check_cancelled(self) -> None:
        if self.is_cancelled():
            raise Cancelled

    def progress(self, fraction: float) -> None:
        """Report progress, and stop here if the user has cancelled."""
        self.check_cancelled()
        self.show_progress(fraction)

    def track(self, items: Sequence[Item]) -> Iterator[Item]:
        """Go through the items, reporting progress on the way."""
        stride = len(items) // REPORTS_PER_LOOP + 1
        for done, item in enumerate(items):
            if done % stride == 0:
                self.progress(done / len(items))
            yield item

    def part(self, start: float, end: float) -> Feedback:
        """The feedback for a step that fills this stretch of the progress bar."""
        return _Part(self, start, end)

    def quiet(self) -> Feedback:
        """For work that can be cancelled, but whose messages are not wanted."""
        return _Quiet(self)


class SilentFeedback(Feedback):
    """For work whose messages have been given already, or are not wanted."""

    def note(self, text: str) -> None:
        pass

    def warn(self, text: str) -> None:
        pass


class _Wrapper(Feedback):
    def __init__(self, inner: Feedback) -> None:
        self._inner = inner

    def note(self, text: str) -> None:
        self._inner.note(text)

    def warn(self, text: str) -> None:
        self._inner.warn(text)

    def read(self, reading: Reading) -> None:
        self._inner.read(reading)

    def show_progress(self, fraction: float) -> None:
        self._inner.show_progress(fraction)

    def is_cancelled(self) -> bool:
        return self._inner.is_cancelled()


class _Part(_Wrapper):
    def __init__(self, whole: Feedback, start: float, end: float) -> None:
        super().__init__(whole)
        self._start, self._end = start, end

    def show_progress(self, fraction: float) -> None:
        super().show_progress(self._start + fraction * (self._end - self._start))


class _Quiet(SilentFeedback):
    def __init__(self, outer: Feedback) -> None:
        self._outer = outer

    def is_cancelled(self) -> bool:
        return self._outer.is_cancelled()


class RecordingFeedback(_Wrapper):
    """Passes everything on, and keeps the messages and the readings."""

    def __init__(self, inner: Feedback) -> None:
        super().__init__(inner)
        self.notes: list[str] = []
        self.warnings: list[str] = []
        self.readings: list[Reading] = []

    def note(self, text: str) -> None:
        self.notes.append(text)
        super().note(text)

    def warn(self, text: str) -> None:
        self.warnings.append(text)
        super().warn(text)

    def read(self, reading: Reading) -> None:
        if reading not in self.readings:
            self.readings.append(reading)
        super().read(reading)


LOG = Feedback()
