"""Dates as people type them."""

from __future__ import annotations

import datetime as dt
import re
from collections.abc import Iterable

# pandas holds no date outside these years.
FIRST_YEAR, LAST_YEAR = 1700, 2200

_TIME = r"(?:[ T]\d{1,2}:\d\d(?::\d\d(?:\.\d+)?)?(?: ?[AP]M|Z|[+-]\d\d(?::?\d\d)?)?| ?г\.?)?"
_YEAR_FIRST = re.compile(r"(\d{4})(?:[-./](\d{1,2})[-./](\d{1,2})|(\d\d)(\d\d))" + _TIME, re.ASCII)
_YEAR_LAST = re.compile(r"(\d{1,2})([-./])(\d{1,2})\2(\d{4})" + _TIME, re.ASCII)


class AmbiguousDate(ValueError):
    """Such as 01/02/2024, in a column that does not show whether the day comes first."""


class DateStyle:
    """Reads one column's dates. With dots the day is first; with slashes the column must show the order."""

    def __init__(self, texts: Iterable[str]) -> None:
        pairs = [(int(found[1]), int(found[3])) for found in map(_YEAR_LAST.fullmatch, texts) if found]
        self._day_first = any(first > 12 for first, _ in pairs)
        self._month_first = any(second > 12 for _, second in pairs)

    def parse(self, cell: object) -> dt.date:
        date = dt.date(cell.year, cell.month, cell.day) if isinstance(cell, dt.date) else self._parse_text(str(cell))
        if not FIRST_YEAR <= date.year <= LAST_YEAR:
            raise ValueError(cell)
        return date

    def _parse_text(self, text: str) -> dt.date:
        if found := _YEAR_FIRST.fullmatch(text):
            return dt.date(*(int(part) for part in found.groups() if part))
        found = _YEAR_LAST.fullmatch(text)
        if not found:
            raise ValueError(text)
        day, month, year = int(found[1]), int(found[3]), int(found[4])
        if found[2] != "." and day != month:
            if self._day_first == self._month_first:
                raise AmbiguousDate(text)
            if self._month_first:
                day, month = month, day
        return dt.date(year, month, day)


def looks_like_date(cell: object) -> bool:
    return isinstance(cell, dt.date) or any(form.fullmatch(str(cell).strip()) for form in (_YEAR_FIRST, _YEAR_LAST))
