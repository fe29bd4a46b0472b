"""Numbers as people type them: decimal commas, grouped thousands, and forms that could be either.

A "mark" is a point or a comma. Most texts are a number under only one choice of decimal mark, as "1,5" and "1,234.5"
are. Those are the evidence from which `NumberStyle` decides the ambiguous ones, such as "1,234".
"""

from __future__ import annotations

import math
import re
from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np

from ...base.arrays import Array

_MARKS = (".", ",")
_OTHER_MARK = {".": ",", ",": "."}

# Typographic spaces and apostrophes group thousands as a plain space does.
_TO_ASCII = str.maketrans({"\u00a0": " ", "\u202f": " ", "\u2009": " ", "'": " ", "’": " ", "−": "-"})


def _number_pattern(decimal_mark: str) -> re.Pattern[str]:
    """Return the pattern of a number with this decimal mark, whose thousands the other mark or a space may group."""
    grouping_mark = _OTHER_MARK[decimal_mark]
    return re.compile(
        rf"""
        [+-]?
        (?= [{decimal_mark}]? \d )                                      # there is at least one digit
        (?: \d* | [1-9]\d{{0,2}} (?: [ {grouping_mark}] \d{{3}} )+ )    # the whole part, plain or in threes
        (?: [{decimal_mark}] \d* )?
        (?: [eE] [+-]? \d+ )?
        """,
        re.ASCII | re.VERBOSE,
    )


_NUMBER_PATTERNS = {mark: _number_pattern(mark) for mark in _MARKS}

_BARE_NUMBER_BYTES = b"0123456789.,eE+-\n"
_LINE_WITH_CERTAIN_DECIMAL_MARK = re.compile(
    r"""
    ^ (?! [+-]? [1-9]\d{0,2} [.,] \d{3} (?:[eE].*)? $ )    # not like 1,234, where the mark may group thousands
    .* [.,]
    """,
    re.MULTILINE | re.VERBOSE,
)


class AmbiguousNumber(ValueError):
    """A text such as 1,234, where nothing tells a decimal mark from a thousands separator."""


def values_by_decimal_mark(text: str) -> dict[str, float]:
    """Return the text's value under each decimal mark that fits it, or an empty dict if it is not a finite number.

    "1,5" gives {",": 1.5}, and "1,234" gives {".": 1234.0, ",": 1.234}.
    """
    text = text.translate(_TO_ASCII).strip()
    values = {}
    for decimal_mark, pattern in _NUMBER_PATTERNS.items():
        if not pattern.fullmatch(text):
            continue
        ungrouped = text.replace(" ", "").replace(_OTHER_MARK[decimal_mark], "")
        value = float(ungrouped.replace(decimal_mark, "."))
        if math.isfinite(value):
            values[decimal_mark] = value
    return values


@dataclass(frozen=True)
class NumberMarks:
    """The marks that some cells certainly use for decimals, and those that they certainly use to group thousands."""

    decimal: frozenset[str] = frozenset()
    grouping: frozenset[str] = frozenset()

    @classmethod
    def from_texts(cls, texts: Iterable[str]) -> NumberMarks:
        """Return the marks in those texts that are a number under only one choice of decimal mark."""
        decimal = set()
        grouping = set()
        for text in texts:
            if text.isdigit():
                continue  # the commonest case, which has no mark
            values_by_mark = values_by_decimal_mark(text)
            if len(values_by_mark) != 1:
                continue
            decimal_mark = next(iter(values_by_mark))
            grouping_mark = _OTHER_MARK[decimal_mark]
            if decimal_mark in text:
                decimal.add(decimal_mark)
            if grouping_mark in text:
                grouping.add(grouping_mark)
        return cls(frozenset(decimal), frozenset(grouping))

    def __or__(self, other: NumberMarks) -> NumberMarks:
        return NumberMarks(self.decimal | other.decimal, self.grouping | other.grouping)


class NumberStyle:
    """Parses the numbers of one column, and keeps the ambiguous texts for which it had to assume a meaning.

    Args:
        column: The marks that the column's cells certainly use.
        table: The same for all the table's columns of numbers.
        separator: What separates the cells in a text file; "" for a workbook or a layer.
        is_count: The column counts people or animals, so 12.500 is not likely to be twelve and a half.
        is_record: The column is an agency's long series, which is often printed to three decimals.
    """

    def __init__(
        self, column: NumberMarks, table: NumberMarks, separator: str, is_count: bool = False, is_record: bool = False
    ) -> None:
        self._column_marks = column
        self._table_marks = table
        self._is_text_file = bool(separator)
        # Spreadsheets separate cells with semicolons in countries that have a decimal comma.
        self._customary_decimal_mark = "," if separator == ";" else "."
        self._is_count = is_count
        self._is_record = is_record
        self.assumed_thousands: list[str] = []  # texts whose comma was assumed to group thousands
        self.assumed_decimals: list[str] = []  # texts whose point was assumed to be decimal

    def parse(self, text: str) -> float:
        """Return the text's value. Raise `AmbiguousNumber` if it may have two, and `ValueError` if it has none."""
        values_by_mark = values_by_decimal_mark(text)
        distinct_values = set(values_by_mark.values())
        if not distinct_values:
            raise ValueError(text)
        if len(distinct_values) == 1:
            return distinct_values.pop()
        return values_by_mark[self._choose_decimal_mark(text)]

    def _choose_decimal_mark(self, text: str) -> str:
        """Return the decimal mark for an ambiguous text: by the column's cells, else the table's, else by custom."""
        mark = "," if "," in text else "."
        for evidence in (self._column_marks, self._table_marks):
            is_decimal = mark in evidence.decimal
            is_grouping = mark in evidence.grouping
            if is_decimal and not is_grouping:
                return mark
            if is_grouping and not is_decimal:
                return _OTHER_MARK[mark]

        table_has_decimals = bool(self._table_marks.decimal)
        if not table_has_decimals and mark == self._customary_decimal_mark and not self._is_count:
            return mark

        # The last two rules are assumptions, of which the user is warned.
        uses_decimal_points = self._table_marks.decimal == {"."} and self._customary_decimal_mark == "."
        if mark == "," and self._is_text_file and uses_decimal_points:
            self.assumed_thousands.append(text)
            return "."
        if mark == "." and self._is_record and not table_has_decimals:
            self.assumed_decimals.append(text)
            return "."
        raise AmbiguousNumber(text)


def parse_bare_numbers(cells: list) -> tuple[Array, NumberMarks] | None:
    """Return a whole column's values, with NaN for empty cells, and its marks. This is the fast path for long files.

    Return None, so that the cells are parsed one by one, unless every cell is a text that is empty or a bare number,
    and the decimal mark is certain.
    """
    try:
        lines = "\n".join(cells)
        other_characters = lines.encode().translate(None, delete=_BARE_NUMBER_BYTES)
    except (TypeError, ValueError):  # a cell is not text, or not valid Unicode
        return None
    marks = frozenset(mark for mark in _MARKS if mark in lines)
    if other_characters or len(marks) > 1:
        return None
    if marks and not _LINE_WITH_CERTAIN_DECIMAL_MARK.search(lines):
        return None

    # Twice, because the first pass steps over every other one of a run of empty cells.
    lines = f"\n{lines}\n".replace("\n\n", "\nnan\n").replace("\n\n", "\nnan\n")
    single_line = lines.replace(",", ".").replace("\n", " ")
    try:
        values = np.loadtxt([single_line], ndmin=1)
    except ValueError:  # the right characters in a wrong order, such as "1-2"
        return None
    if len(values) != len(cells) or np.isinf(values).any():
        return None
    return values, NumberMarks(decimal=marks)
