"""How a job talks to its user: notes, warnings, progress and cancelling."""

from __future__ import annotations

import logging
import warnings
from collections.abc import Iterator, Sequence
from typing import TypeVar

from .errors import Cancelled
from .readings import Reading

Item = TypeVar("Item")

MAX_PROGRESS_REPORTS_PER_LOOP = 500  # so that reporting does not slow a loop over many small items


class CatchloadWarning(UserWarning):
    """The result is usable, but something in the input affects it."""


class Feedback:
    """Sends notes to the `catchload` logger and warnings to the `warnings` module, and shows no progress.

    To do otherwise, subclass it and override any of `note`, `warn`, `read`, `show_progress` and `is_cancelled`. The
    other methods are built on those.
    """

    def note(self, text: str) -> None:
        """Tell the user what was done or assumed."""
        logging.getLogger("catchload").info(text)

    def warn(self, text: str) -> None:
        """Tell the user of something that may make the result wrong."""
        warnings.warn(text, CatchloadWarning, stacklevel=2)

    def read(self, reading: Reading) -> None:
        """Note how one input column was read. Plain columns are skipped: the table reader lists them in one note."""
        if not reading.is_plain:
            self.note(str(reading))

    def show_progress(self, fraction: float) -> None:
        """Display the share of the work that is done, from 0 to 1."""

    def is_cancelled(self) -> bool:
        """Return whether the user has asked to stop."""
        return False

    def check_cancelled(self) -> None:
        """Raise `Cancelled` if the user has asked to stop."""
        if self.is_cancelled():
            raise Cancelled

    def progress(self, fraction: float) -> None:
        """Report the share of the work that is done, or raise `Cancelled` if the user has asked to stop."""
        self.check_cancelled()
        self.show_progress(fraction)

    def track(self, items: Sequence[Item]) -> Iterator[Item]:
        """Yield the items, reporting progress and checking for cancellation on the way."""
        items_per_report = len(items) // MAX_PROGRESS_REPORTS_PER_LOOP + 1
        for done_count, item in enumerate(items):
            if done_count % items_per_report == 0:
                self.progress(done_count / len(items))
            yield item

    def part(self, start: float, end: float) -> Feedback:
        """Return the feedback for one step, whose progress from 0 to 1 moves this one's from `start` to `end`."""
        return _StepFeedback(self, start, end)

    def quiet(self) -> Feedback:
        """Return a feedback that is cancelled with this one, but shows no messages and no progress."""
        return _CancelOnlyFeedback(self)


class SilentFeedback(Feedback):
    """Drops all messages, for work whose messages have been given already or are not wanted."""

    def note(self, text: str) -> None:
        """Drop the note."""

    def warn(self, text: str) -> None:
        """Drop the warning."""


class _CancelOnlyFeedback(SilentFeedback):
    """Drops all messages, but is cancelled when its parent is."""

    def __init__(self, parent: Feedback) -> None:
        self._parent = parent

    def is_cancelled(self) -> bool:
        return self._parent.is_cancelled()


class _ForwardingFeedback(Feedback):
    """Passes everything on to its parent. Subclasses override what they need to change."""

    def __init__(self, parent: Feedback) -> None:
        self._parent = parent

    def note(self, text: str) -> None:
        self._parent.note(text)

    def warn(self, text: str) -> None:
        self._parent.warn(text)

    def read(self, reading: Reading) -> None:
        self._parent.read(reading)

    def show_progress(self, fraction: float) -> None:
        self._parent.show_progress(fraction)

    def is_cancelled(self) -> bool:
        return self._parent.is_cancelled()


class _StepFeedback(_ForwardingFeedback):
    """Scales one step's progress to its stretch of the parent's progress bar."""

    def __init__(self, parent: Feedback, start: float, end: float) -> None:
        super().__init__(parent)
        self._start = start
        self._end = end

    def show_progress(self, fraction: float) -> None:
        super().show_progress(self._start + fraction * (self._end - self._start))


class RecordingFeedback(_ForwardingFeedback):
    """Passes everything on, and keeps the notes, warnings and readings for the record of the run."""

    def __init__(self, parent: Feedback) -> None:
        super().__init__(parent)
        self.notes: list[str] = []
        self.warnings: list[str] = []
        self.readings: list[Reading] = []

    def note(self, text: str) -> None:
        """Keep the note, and pass it on."""
        self.notes.append(text)
        super().note(text)

    def warn(self, text: str) -> None:
        """Keep the warning, and pass it on."""
        self.warnings.append(text)
        super().warn(text)

    def read(self, reading: Reading) -> None:
        """Keep the reading unless an equal one is kept already, and pass it on."""
        if reading not in self.readings:
            self.readings.append(reading)
        super().read(reading)


LOG = Feedback()  # the default of every API function
