"""Catchload's exceptions, and ways to report many problems in one error."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from .i18n import tr

MAX_PROBLEMS_SHOWN = 50


class InputError(ValueError):
    """Input that cannot be used. Each text in `problems` names a place, a cause and a remedy."""

    def __init__(self, *problems: str) -> None:
        super().__init__(*problems)
        self.problems = problems

    def __str__(self) -> str:
        lines = list(self.problems[:MAX_PROBLEMS_SHOWN])
        hidden_count = len(self.problems) - MAX_PROBLEMS_SHOWN
        if hidden_count > 0:
            lines.append(tr("More problems are not shown: {count}.", count=hidden_count))
        return "\n".join(lines)


class Cancelled(Exception):
    """The user stopped the run."""


def raise_problems(problems: list[str]) -> None:
    """Raise one `InputError` that lists each distinct problem, if there are any."""
    if problems:
        distinct_problems = dict.fromkeys(problems)
        raise InputError(*distinct_problems)


def run_all(*readers: Callable[[], Any]) -> list[Any]:
    """Call every reader and return their results in order, or raise one `InputError` with the problems of them all.

    The user can then correct all the inputs at once, and not one for each run.
    """
    results: list[Any] = []
    problems: list[str] = []
    for read in readers:
        try:
            results.append(read())
        except InputError as error:
            problems.extend(error.problems)
    raise_problems(problems)
    return results
