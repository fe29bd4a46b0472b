"""Discharge in the layouts of hydrological yearbooks and archives, rewritten as a date and a value to a row."""

from __future__ import annotations

import calendar
import re
from collections.abc import Iterator
from itertools import islice
from typing import Any

import pandas as pd

from ..base.errors import InputError
from ..base.i18n import tr
from .cells import DASHES, clean
from .dates import looks_like_date
from .files import Grid
from .headers import MOST_TITLE_ROWS, RawTable

MOST_LABEL_COLUMNS = 8
_MONTH_NAMES = (
    "i ii iii iv v vi vii viii ix x xi xii",
    "янв фев мар апр май июн июл авг сен окт ноя дек",
    "jan feb mar apr may jun jul aug sep oct nov dec",
)
MONTHS = {name: number for names in _MONTH_NAMES for number, name in enumerate(names.split(), start=1)}
_YEAR = re.compile(r"(?<![\d.,])(?:1[89]|20)\d\d(?![\d]|[.,]\d|\s*(?:кв\.?\s*)?(?:км|km))")
_YEAR_WORD = re.compile(r"\b(?:год|year|г\.)", re.IGNORECASE)
# Marks of ice, weeds, extremes and doubt, before or after the figure.
_FLAGGED = re.compile(r"[_^*\"(]*\s*(\d[\d ]*(?:[.,]\d+)?)\s*[^\d\s.,-]{0,2}\s*[^\d\s.,-]{0,2}")

Reading = tuple[int, str, object]  # row number, date and cell


def as_daily_table(grids: list[Grid]) -> RawTable | None:
    """The readings of a yearbook grid or a list with no header, if the file is one."""
    grids = list(filter(_opens, grids))
    for read in (_month_rows, _yearbook, _bare_list):
        found = [(grid, list(read(grid))) for grid in grids]
        if found := [(grid, readings) for grid, readings in found if readings]:
            # A workbook may have a sheet for each year; a text has one right separator.
            grid = found[0][0]
            readings = [reading for _, each in (found if grid.sheet else found[:1]) for reading in each]
            frame = pd.DataFrame([reading[1:] for reading in readings], columns=["date", "discharge"], dtype=object)
            return RawTable(grid.file_name, frame, [reading[0] for reading in readings], grid.separator)
    return None


def _opens(grid: Grid) -> bool:
    try:
        return any(len(cells) > 1 for _, cells in islice(grid.rows(), MOST_TITLE_ROWS))
    except InputError:
        return False


def month_number(cell: object) -> int | None:
    text = clean(cell).casefold()
    return int(text) if text.isascii() and text.isdigit() and len(text) < 3 else MONTHS.get(text, MONTHS.get(text[:3]))


def _counting_from(cells: list, last: int) -> int | None:
    """The column from which the cells count 1, 2 … `last`."""
    numbers = [month_number(cell) for cell in cells[: last + MOST_LABEL_COLUMNS]]
    return next((at for at in range(len(numbers)) if numbers[at : at + last] == list(range(1, last + 1))), None)


def _january_column(cells: list) -> int | None:
    return _counting_from(cells, 12)


def _month_rows(grid: Grid) -> Iterator[Reading]:
    """Rows of a year, a month and its days, under a header that counts to 31."""
    rows = grid.rows()
    columns = (_counting_from(cells, 31) for _, cells in islice(rows, MOST_TITLE_ROWS))
    if (first_day := next((column for column in columns if column is not None), None)) is None:
        return
    for number, cells in rows:
        labels = [clean(cell) for cell in cells[:first_day]]
        year, month = next(filter(_YEAR.fullmatch, labels), None), month_number(labels[-1]) if labels else None
        if not year or not month or month > 12:
            raise InputError(
                tr(
                    "“{file}”, row {row}: a row of days must begin with its year and month. Add them.",
                    file=grid.file_name,
                    row=number,
                )
            )
        for day, cell in enumerate(cells[first_day : first_day + 31], start=1):
            yield from _reading(number, int(year), month, day, cell)


def _yearbook(grid: Grid) -> Iterator[Reading]:
    """Blocks of 31 days × 12 months. The year is above each block, in its own column, or the sheet's name."""
    if all(_january_column(cells) is None for _, cells in islice(grid.rows(), MOST_TITLE_ROWS)):
        return
    january, titles, year, last_day = None, [grid.sheet], 0, 31
    for number, cells in grid.rows():
        if (column := _january_column(cells)) is not None and not (last_day == 0 and january):
            january, last_day = max(column, 1), 0
            titles.append(" ".join(map(clean, cells[:column])))
            continue
        labels = [clean(cell) for cell in cells[: january or 0]]
        day = next((int(label) for label in labels if re.fullmatch(r"[0-3]?[0-9]", label)), 0)
        own_year = next((int(label) for label in labels if _YEAR.fullmatch(label)), 0)
        # The means of ten-day periods follow the days, and are numbered from 1 again.
        if not january or not day or day > 31 or (day <= last_day and own_year in (0, year)):
            titles.append(" ".join(map(clean, cells)))
            continue
        year = own_year or (year if last_day else _year_in(titles, grid, number))
        titles, last_day = [], day
        yield from _day_readings(grid, number, year, day, cells[january : january + 12])


def _year_in(titles: list[str], grid: Grid, row: int) -> int:
    for lines in ([title for title in titles if _YEAR_WORD.search(title)], titles):
        if len(years := {int(year) for line in lines for year in _YEAR.findall(line)}) == 1:
            return years.pop()
    raise InputError(
        tr(
            "“{file}”, row {row}: the year of this grid is not clear. Put a line such as “Year 2008” above it.",
            file=grid.file_name,
            row=row,
        )
    )


def _day_readings(grid: Grid, number: int, year: int, day: int, cells: list) -> Iterator[Reading]:
    real_months = [month for month in range(1, 13) if day <= calendar.monthrange(year, month)[1]]
    # Text that is parted by spaces has no cell at all for 30 February.
    is_packed = grid.separator == " " and len(cells) < 12
    if is_packed and len(cells) != len(real_months):
        raise InputError(
            tr("“{file}”, row {row}: a month has no cell. Put a dash for each gap.", file=grid.file_name, row=number)
        )
    for month, cell in zip(real_months if is_packed else range(1, 13), cells):
        yield from _reading(number, year, month, day, cell)


def _reading(number: int, year: int, month: int, day: int, cell: object) -> Iterator[Reading]:
    """None for an empty 30 February. A value there is passed on, to be refused."""
    if day <= calendar.monthrange(year, month)[1] or clean(cell) not in DASHES:
        flagged = _FLAGGED.fullmatch(clean(cell)) if isinstance(cell, str) else None
        yield number, f"{day:02}.{month:02}.{year}", flagged[1] if flagged else cell


def _bare_list(grid: Grid) -> Iterator[Reading]:
    """No header, and rows of `date value`, `day month year value` or `year month day value`."""
    _, first = next(grid.rows())
    date_cells = len(first) - 1
    if not looks_like_date(_date(first[:date_cells])):
        return
    for number, cells in grid.rows():
        rest = cells[date_cells:]
        # Spare cells are kept, with a mark between them, so that the value is refused and not cut short.
        yield number, _date(cells[:date_cells]), rest[0] if len(rest) == 1 else " | ".join(map(clean, rest))


def _date(cells: list) -> Any:
    return cells[0] if len(cells) == 1 else ".".join(map(clean, cells))
