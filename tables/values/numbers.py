"""Numbers as people type them: decimal commas, grouped thousands, and forms that could be either."""

from __future__ import annotations

import math
import re
from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np

from ...base.arrays import Array

_OTHER = {".": ",", ",": "."}
_PLAIN = str.maketrans({"\u00a0": " ", "\u202f": " ", "\u2009": " ", "'": " ", "’": " ", "−": "-"})
_FORMS = {
    mark: re.compile(
        rf"[+-]?(?=[{mark}]?\d)(?:\d*|[1-9]\d{{0,2}}(?:[ {group}]\d{{3}})+)(?:[{mark}]\d*)?(?:[eE][+-]?\d+)?", re.ASCII
    )
    for mark, group in _OTHER.items()
}
_PLAIN_BYTES = b"0123456789.,eE+-\n"
# A line whose mark cannot be one that groups thousands.
_CLEAR_DECIMAL = re.compile(r"^(?![+-]?[1-9]\d{0,2}[.,]\d{3}(?:[eE].*)?$).*[.,]", re.MULTILINE)


def plain_numbers(cells: list) -> tuple[Array, Marks] | None:
    """A whole column at once, if it holds only bare numbers and empty cells, and its mark is beyond doubt."""
    try:
        text = "\n".join(cells)
        marks = [mark for mark in _OTHER if mark in text]
        if text.encode().translate(None, _PLAIN_BYTES) or len(marks) > 1 or (marks and not _CLEAR_DECIMAL.search(text)):
            return None
        # Twice, because the first pass steps over every other one of a run of empty cells.
        filled = f"\n{text}\n".replace("\n\n", "\nnan\n").replace("\n\n", "\nnan\n")
        values = np.loadtxt([filled.replace(",", ".").replace("\n", " ")], ndmin=1)
    except (TypeError, ValueError):
        return None
    return (values, Marks(frozenset(marks))) if len(values) == len(cells) and not np.isinf(values).any() else None


class AmbiguousNumber(ValueError):
    """Such as 1,234, where nothing tells a decimal mark from a thousands separator."""


def readings(text: str) -> dict[str, float]:
    """The text's value under each decimal mark that fits it."""
    text = text.translate(_PLAIN).strip()
    values = {
        mark: float(text.replace(" ", "").replace(_OTHER[mark], "").replace(mark, "."))
        for mark, form in _FORMS.items()
        if form.fullmatch(text)
    }
    return {mark: value for mark, value in values.items() if math.isfinite(value)}


@dataclass(frozen=True)
class Marks:
    """The decimal marks and thousands separators that some cells show beyond doubt."""

    decimal: frozenset[str] = frozenset()
    grouping: frozenset[str] = frozenset()

    @classmethod
    def shown_by(cls, texts: Iterable[str]) -> Marks:
        clear = [(text, *found) for text in texts if not text.isdigit() and len(found := readings(text)) == 1]
        return cls(
            frozenset(mark for text, mark in clear if mark in text),
            frozenset(_OTHER[mark] for text, mark in clear if _OTHER[mark] in text),
        )

    def __or__(self, other: Marks) -> Marks:
        return Marks(self.decimal | other.decimal, self.grouping | other.grouping)


class NumberStyle:
    """Reads one column's numbers, by what the column shows, then the table, then the file's separator."""

    def __init__(
        self, column: Marks, table: Marks, separator: str, is_count: bool = False, is_record: bool = False
    ) -> None:
        self._is_record = is_record  # agencies print a long series to three decimals
        self.assumed_decimals: list[str] = []
        self._is_count = is_count  # 12.500 people are not likely to be twelve and a half
        self._evidence = (column, table)
        self._usual_mark = "," if separator == ";" else "."
        self._is_text_file = bool(separator)
        self.assumed_thousands: list[str] = []

    def parse(self, text: str) -> float:
        found = readings(text)
        if not found:
            raise ValueError(text)
        if len(set(found.values())) == 1:
            return next(iter(found.values()))
        return found[self._decimal_mark(text)]

    def _decimal_mark(self, text: str) -> str:
        mark = "," if "," in text else "."
        for marks in self._evidence:
            if (mark in marks.decimal) != (mark in marks.grouping):
                return mark if mark in marks.decimal else _OTHER[mark]
        decimal_marks = self._evidence[-1].decimal
        if not decimal_marks and mark == self._usual_mark and not self._is_count:
            return mark
        if self._is_text_file and decimal_marks == {"."} == {self._usual_mark} and mark == ",":
            self.assumed_thousands.append(text)
            return "."
        if self._is_record and not decimal_marks and mark == ".":
            self.assumed_decimals.append(text)
            return mark
        raise AmbiguousNumber(text)
