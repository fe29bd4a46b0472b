"""Discharge in the layouts of hydrological yearbooks and archives, rewritten as a date and a value to a row."""

from __future__ import annotations

import calendar
import re
from collections.abc import Iterator, Sequence
from itertools import islice
from typing import NamedTuple

import pandas as pd

from ...base.errors import InputError
from ...base.feedback import Feedback
from ...base.i18n import format_list, tr
from ...base.parameter_labels import parameter_label
from ..formats.files import Grid
from ..reading.headers import MOST_TITLE_ROWS, RawTable
from ..schema import units
from ..values import quantities
from ..values.cells import DASHES, clean
from ..values.dates import MONTHS

MOST_LABEL_COLUMNS = 8
_YEAR = re.compile(r"(?<![\d.,])(?:1[89]|20)\d\d(?![\d]|[.,]\d|\s*(?:кв\.?\s*)?(?:км|km))")
_YEAR_WORD = re.compile(r"\b(?:год|year|г\.)", re.IGNORECASE)
# Marks of ice, weeds, extremes and doubt, before or after the figure.
_FLAGGED = re.compile(r"[_^*\"(]*\s*(\d[\d ]*(?:[.,]\d+)?)\s*[^\d\s.,-]{0,2}\s*[^\d\s.,-]{0,2}")

_DISCHARGE = re.compile(r"расход|discharge|flow|\bQ\b", re.IGNORECASE)
_OTHER_QUANTITY = re.compile(
    r"\bуров(?:ень|ни|ней|ня)\b(?! моря)|температур|осадк|мутност|нанос|толщин"
    r"|(?<!sea )\blevels?\b|\bstage\b|gau?ge.height|\btemp|precip|rainfall|sediment",
    re.IGNORECASE,
)
_POST = re.compile(
    r"(?:код поста|река-пост|река|пост|створ|station|post|gau?ge|site|river)\b[\s:№]*(.+)|(р\..+)", re.IGNORECASE
)
_UNNAMED_SHEET = re.compile(r"(?:sheet|лист|год|year)?[\s\d]{0,3}(?:г\.?|год)?", re.IGNORECASE)


class Heading(NamedTuple):
    """What the titles over a block say. It holds until other titles say otherwise."""

    post: str = ""
    unit: str = ""
    other_quantity: str = ""

    def updated(self, titles: Sequence[str]) -> Heading:
        posts = [found[1] or found[2] for found in map(_POST.match, map(str.strip, titles)) if found]
        post = re.sub(rf"(?:за |год:? |year )?{_YEAR.pattern} ?(?:года?|г\b\.?)?", "", posts[0]) if posts else ""
        stated = [unit for title in titles for unit in quantities.units_in(title)]
        flow_units = [
            unit
            for unit in stated
            if quantities.factor(unit, units.M3_S, (("m/s", 1.0),)) and quantities.multiple(unit) == 1
        ]
        quantity = other_quantity(titles)
        is_told = quantity or flow_units or any(map(_DISCHARGE.search, titles))
        if not is_told and any(quantities.factor(unit, units.M) == 0.01 for unit in stated):  # centimetres
            is_told = quantity = next(title for title in titles if quantities.units_in(title))
        return Heading(
            (posts[0] if posts and posts[0].isdigit() else post).strip(" ,;") or self.post,
            flow_units[-1] if flow_units else self.unit,
            quantity if is_told else self.other_quantity,
        )


Day = tuple[int, str, object, Heading]  # row number, date and cell


def other_quantity(titles: Sequence[str]) -> str:
    """The last title that says what the figures are, if it says anything but discharge."""
    for title in reversed(titles):
        is_other = _OTHER_QUANTITY.search(title)
        if _DISCHARGE.search(title) and not re.search("нанос|sediment", title, re.IGNORECASE):
            return ""
        if is_other and not _POST.match(title):
            return title.strip(" ,")
    return ""


def as_daily_table(grids: list[Grid], is_discharge: bool, feedback: Feedback) -> RawTable | None:
    """The days of yearbook grids, if the file has any. With `is_discharge`, titles that say otherwise are overruled."""
    grids = list(filter(_opens, grids))
    for read in (_month_rows, _yearbook):
        found = [(grid, days) for grid in grids if (days := list(read(grid)))]
        if found:
            # A workbook may have a sheet for each year or post; a text has one right separator.
            return _table(found if found[0][0].sheet else found[:1], is_discharge, feedback)
    return None


def _table(found: list[tuple[Grid, list[Day]]], is_discharge: bool, feedback: Feedback) -> RawTable:
    first, rows = found[0][0], []
    for grid, days in found:
        sheet = _YEAR.sub("", grid.sheet).strip(" _-")
        sheet = "" if _UNNAMED_SHEET.fullmatch(sheet) else sheet
        rows += [(*day, heading.post or sheet, *heading[1:]) for *day, heading in days]
    frame = pd.DataFrame(rows, columns=["row", "date", "discharge", "post", "unit", "other"], dtype=object)
    is_other = (frame["other"] != "").to_numpy()
    titles = format_list(frame["other"][is_other].unique())
    if is_other.all() and not is_discharge:
        problem = tr("“{table}” holds something other than discharge: “{title}”.", table=first.file_name, title=titles)
        raise InputError(
            f"{problem} {tr('If this is the right column, give its unit in {box}.', box=parameter_label('DISCHARGE_UNIT'))}"
        )
    stated = ["unit"] if frame["unit"].any() else []
    frame["unit"] = frame["unit"].replace("", units.M3_S)
    sheets = ", ".join(grid.sheet for grid, _ in found)
    raw = RawTable(
        first.file_name,
        frame[["date", "discharge", "post", *stated]],
        frame["row"].tolist(),
        first.separator,
        sheet=sheets,
    )
    if is_other.any() and not is_other.all():
        feedback.note(tr("“{table}”: the grids under “{title}” are left out.", table=raw.name, title=titles))
        return raw.take(~is_other)
    return raw


def _opens(grid: Grid) -> bool:
    try:
        return any(len(cells) > 1 for _, cells in islice(grid.rows(), MOST_TITLE_ROWS))
    except InputError:
        return False


def month_number(cell: object) -> int | None:
    text = clean(cell).casefold()
    return int(text) if text.isascii() and text.isdigit() and len(text) < 3 else MONTHS.get(text, MONTHS.get(text[:3]))


def _counting_from(cells: Sequence, last: int) -> int | None:
    """The column from which the cells count 1, 2 … `last`."""
    numbers = [month_number(cell) for cell in cells[: last + MOST_LABEL_COLUMNS]]
    return next((at for at in range(len(numbers)) if numbers[at : at + last] == list(range(1, last + 1))), None)


def _january_column(cells: Sequence) -> int | None:
    return _counting_from(cells, 12)


def _month_rows(grid: Grid) -> Iterator[Day]:
    """Rows of a year, a month and its days, under a header that counts to 31."""
    rows = grid.rows()
    titles = [grid.sheet]
    for _, cells in islice(rows, MOST_TITLE_ROWS):
        if (first_day := _counting_from(cells, 31)) is not None:
            break
        titles.append(" ".join(map(clean, cells)))
    else:
        return
    heading, header = Heading().updated(titles), [clean(cell) for cell in cells[:first_day]]
    post_at = next((at for at, name in enumerate(header) if _POST.match(f"{name} 1")), None)
    for number, cells in rows:
        labels = [clean(cell) for cell in cells[:first_day]]
        if post_at is not None and post_at < len(labels):
            heading = heading._replace(post=labels.pop(post_at))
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
            yield from _reading(number, int(year), month, day, cell, heading)


def _yearbook(grid: Grid) -> Iterator[Day]:
    """Blocks of 31 days × 12 months. The year is above each block, in its own column, or the sheet's name."""
    if all(_january_column(cells) is None for _, cells in islice(grid.rows(), MOST_TITLE_ROWS)):
        return
    january, titles, year, last_day = None, [grid.sheet], 0, 31
    heading = Heading()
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
        heading = heading if last_day else heading.updated(titles)
        titles, last_day = [], day
        yield from _day_readings(grid, number, year, day, cells[january : january + 12], heading)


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


def _day_readings(grid: Grid, number: int, year: int, day: int, cells: Sequence, heading: Heading) -> Iterator[Day]:
    real_months = [month for month in range(1, 13) if day <= calendar.monthrange(year, month)[1]]
    # Text that is parted by spaces has no cell at all for 30 February.
    is_packed = grid.separator == " " and len(cells) < 12
    if is_packed and len(cells) != len(real_months):
        raise InputError(
            tr("“{file}”, row {row}: a month has no cell. Put a dash for each gap.", file=grid.file_name, row=number)
        )
    for month, cell in zip(real_months if is_packed else range(1, 13), cells):
        yield from _reading(number, year, month, day, cell, heading)


def _reading(number: int, year: int, month: int, day: int, cell: object, heading: Heading) -> Iterator[Day]:
    """None for an empty 30 February. A value there is passed on, to be refused."""
    if day <= calendar.monthrange(year, month)[1] or clean(cell) not in DASHES:
        flagged = _FLAGGED.fullmatch(clean(cell)) if isinstance(cell, str) else None
        yield number, f"{day:02}.{month:02}.{year}", flagged[1] if flagged else cell, heading
