"""Our own errors, and a way to report many of them at once."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from .i18n import tr

MAX_PROBLEMS_SHOWN = 50


class InputError(ValueError):
    """Input that cannot be used. Each problem names its place, its cause and the remedy."""

    def __init__(self, *problems: str) -> None:
        super().__init__(*problems)
        self.problems = problems

    def __str__(self) -> str:
        lines = list(self.problems[:MAX_PROBLEMS_SHOWN])
        if len(self.problems) > MAX_PROBLEMS_SHOWN:
            lines.append(tr("More problems are not shown: {count}.", count=len(self.problems) - MAX_PROBLEMS_SHOWN))
        return "\n".join(lines)


class Cancelled(Exception):
    """The user stopped the run."""


def raise_problems(problems: list[str]) -> None:
    """Raise one error for all the problems, if there are any."""
    if problems:
        raise InputError(*dict.fromkeys(problems))


def run_all(*readers: Callable[[], Any]) -> list[Any]:
    """Run every reader and return what they read, or raise one error with the problems of them all."""
    results: list[Any] = []
    problems: list[str] = []
    for read in readers:
        try:
            results.append(read())
        except InputError as error:
            problems.extend(error.problems)
    raise_problems(problems)
    return results
