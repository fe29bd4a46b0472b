"""Dates as people type them."""

from __future__ import annotations

import datetime as dt
import re
from collections.abc import Iterable

# pandas holds no date outside these years.
FIRST_YEAR, LAST_YEAR = 1700, 2200

SERIAL_ZERO = dt.datetime(1899, 12, 30)  # spreadsheets count days from it
_MONTH_NAMES = (
    "i ii iii iv v vi vii viii ix x xi xii",
    "янв фев мар апр май июн июл авг сен окт ноя дек",
    "jan feb mar apr may jun jul aug sep oct nov dec",
)
MONTHS = {"мая": 5, **{name: number for names in _MONTH_NAMES for number, name in enumerate(names.split(), start=1)}}

_TIME = r"(?:,?[ T]\d{1,2}:\d\d(?::\d\d(?:\.\d+)?)?(?: ?[AP]M|Z| UTC| ?[+-]\d\d(?::?\d\d)?)?| ?г\.?| года)?"
_YEAR_FIRST = re.compile(r"(\d{4})(?:[-./](\d{1,2})[-./](\d{1,2})|(\d\d)(\d\d))" + _TIME, re.ASCII)
_YEAR_LAST = re.compile(r"(\d{1,2})([-./])(\d{1,2})\2(\d{4}|\d\d)" + _TIME, re.ASCII)
_NAMED_MONTH = re.compile(
    r"(?:(\d{1,2})[-./ ]?([^\W\d]+)\.?|([^\W\d]+)\.? (\d{1,2})(?=[, ])),?[-./ ]?(\d{4}|\d\d)" + _TIME
)
_SERIAL = re.compile(r"([1-6]\d{4})(?:[.,]\d+)?", re.ASCII)  # 1927 to 2091


class AmbiguousDate(ValueError):
    """Such as 01/02/2024, in a column that does not show whether the day comes first."""


class DateStyle:
    """Reads one column's dates. With dots the day is first; with slashes the column must show the order."""

    def __init__(self, texts: Iterable[str]) -> None:
        parts = [(int(found[1]), int(found[3]), int(found[4])) for found in map(_YEAR_LAST.fullmatch, texts) if found]
        self._day_first = any(first > 12 for first, _, _ in parts)
        self._month_first = any(second > 12 for _, second, _ in parts)
        # In 01.02.20 the year may be first. It is last if that part changes least from row to row.
        changes = [sum(above[at] != below[at] for above, below in zip(parts, parts[1:])) for at in range(3)]
        self._year_last = changes[2] < max(changes[:2]) or any(31 < last < 100 for _, _, last in parts)

    def parse(self, cell: object) -> dt.date:
        date = dt.date(cell.year, cell.month, cell.day) if isinstance(cell, dt.date) else self._parse_text(str(cell))
        if not FIRST_YEAR <= date.year <= LAST_YEAR:
            raise ValueError(cell)
        return date

    def _parse_text(self, text: str) -> dt.date:
        if found := _YEAR_FIRST.fullmatch(text):
            return dt.date(*(int(part) for part in found.groups() if part))
        if found := _SERIAL.fullmatch(text):
            return SERIAL_ZERO.date() + dt.timedelta(int(found[1]))
        if found := _NAMED_MONTH.fullmatch(text):
            name = (found[2] or found[3]).casefold()
            return dt.date(_full_year(found[5]), MONTHS.get(name, MONTHS.get(name[:3], 0)), int(found[1] or found[4]))
        found = _YEAR_LAST.fullmatch(text)
        if not found or (len(found[4]) == 2 and not self._year_last):
            raise ValueError(text)
        day, month, year = int(found[1]), int(found[3]), _full_year(found[4])
        if found[2] != "." and day != month:
            if self._day_first == self._month_first:
                raise AmbiguousDate(text)
            if self._month_first:
                day, month = month, day
        return dt.date(year, month, day)


def _full_year(digits: str) -> int:
    """Two digits are the latest such year that is not in the future."""
    this_year = dt.date.today().year
    return int(digits) if len(digits) > 2 else this_year - (this_year - int(digits)) % 100


def looks_like_date(cell: object) -> bool:
    """A serial does not: it could be any number."""
    text = str(cell).strip()
    if found := _YEAR_FIRST.fullmatch(text):  # eight digits may be a station's number
        year, month, day = (int(part) for part in found.groups() if part)
        return FIRST_YEAR <= year <= LAST_YEAR and 1 <= month <= 12 and 1 <= day <= 31
    if found := _NAMED_MONTH.fullmatch(text):
        return (found[2] or found[3]).casefold()[:3] in MONTHS
    return bool(_YEAR_LAST.fullmatch(text))
