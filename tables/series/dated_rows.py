"""Finding a series in a file by its shape: a run of dates beside numbers, under any preamble."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import replace
from functools import lru_cache
from itertools import islice

import pandas as pd

from ...base.errors import InputError
from ...base.feedback import Feedback
from ...base.i18n import format_list, tr
from ..formats.files import Grid, Row
from ..reading.header_matching import fitting_headers
from ..reading.headers import Header, RawTable, best_header, is_unit_row, only_best, table_under
from ..schema.columns import Column, Kind
from ..schema.series import DATE
from ..values.cells import DASHES, WITHHELD, clean, identifier, is_number, mostly, texts_of
from ..values.dates import looks_like_date

MOST_PREAMBLE_ROWS, LEAST_RUN, MOST_COLUMNS_BEFORE_DATE = 500, 3, 100
SERIAL_DAYS = (10_000, 60_000)
_SUMMARY = re.compile(r"средн|наиб|наим|макс|мин|mean|average|max|min", re.IGNORECASE)
_DATE_PARTS = tuple(
    Column(name, "", kind=Kind.ID, aliases=aliases)
    for name, aliases in (
        ("day", ("dd", "день", "число")),
        ("month", ("mm", "mnth", "mon", "месяц")),
        ("year", ("yyyy", "yr", "год")),
    )
)


def find_series(grids: Sequence[Grid], value: Column, sheet_box: str, feedback: Feedback) -> RawTable:
    header = only_best([_header(grid, value) for grid in grids], sheet_box)
    if not header.score[0]:
        list(islice(grids[0].rows(), MOST_PREAMBLE_ROWS))  # its own error, if it has one, says more than ours
        raise InputError(
            tr(
                "“{file}” has no dates beside numbers. Give it the columns date and {field}.",
                file=header.grid.file_name,
                field=value.name,
            )
        )
    rows = list(header.grid.rows())
    footer: list[int] = []
    while rows[-1][0] > header.number and _is_footer(rows[-1][1]):
        footer.insert(0, rows.pop()[0])
    if footer:
        feedback.note(
            tr(
                "“{file}”: totals and remarks are left out, in rows {rows}.",
                file=header.grid.file_name,
                rows=format_list(footer),
            )
        )
    raw = table_under(header, rows, feedback)
    return replace(raw, rows_left_out=raw.rows_left_out + len(footer))


def _is_footer(cells: Sequence) -> bool:
    is_summary = any(_SUMMARY.match(clean(cell)) for cell in cells[:2])
    return _date_span(cells) is None and (is_summary or not any(map(is_number, cells[1:])))


def _header(grid: Grid, value: Column) -> Header:
    """Scored 2 where it names the dates and the values, and 1 where only the dates, or only the shape, are there."""
    named = best_header(grid, (DATE, value, *_DATE_PARTS))
    has_dates = fitting_headers(DATE, named.cells) or all(fitting_headers(part, named.cells) for part in _DATE_PARTS)
    if has_dates and fitting_headers(value, named.cells):
        return named._replace(score=(2, True))
    if shaped := _above_run(grid):
        return shaped._replace(score=(1 + bool(fitting_headers(value, shaped.cells)), True))
    is_plausible = len(named.cells) > 1 and (has_dates or fitting_headers(value, named.cells))
    return named._replace(score=(int(bool(is_plausible)), False))


def _above_run(grid: Grid) -> Header | None:
    """The header over the first run of dated rows. A list that has none gets numbered fields."""
    try:
        rows = list(islice(grid.rows(), MOST_PREAMBLE_ROWS))
    except InputError:
        return None
    span_at = lru_cache(None)(lambda at: _date_span(rows[at][1]))
    for first in range(len(rows)):
        span, run = span_at(first), range(first, min(first + LEAST_RUN, len(rows)))
        if not span or any(span_at(at) != span for at in run):
            continue
        if not any(is_number(cell) for _, cells in rows[first:] for cell in (*cells[: span[0]], *cells[span[1] :])):
            return None
        # A slip in one of the first dates must not make the rows above it a preamble.
        while first and _is_like(rows[first - 1][1], rows[first][1], span):
            first -= 1
        return _header_over(grid, rows, first)
    return None


def _header_over(grid: Grid, rows: list[Row], first: int) -> Header:
    number, cells = next((row for row in reversed(rows[:first]) if not is_unit_row(row[1])), (0, []))
    names, width = [clean(cell).lstrip("# ") for cell in cells], len(rows[first][1])
    fits = len(names) == width if grid.separator == " " else len(names) >= width - 1
    if fits and sum(map(bool, names)) > 1 and not names[0].endswith(":") and not any(map(looks_like_date, names)):
        return Header((1, True), number, names, grid)
    return Header((1, True), rows[first][0] - 1, [f"field_{at + 1}" for at in range(width)], grid, 0)


def _is_like(cells: Sequence, dated: Sequence, span: tuple[int, int]) -> bool:
    return len(cells) == len(dated) and clean(cells[span[0]])[:1].isdigit() and not is_unit_row(cells)


def _date_span(cells: Sequence) -> tuple[int, int] | None:
    """Where a row has its date: in one cell, or as a year, a month and a day in either order."""
    texts = [clean(cell) for cell in cells[:MOST_COLUMNS_BEFORE_DATE]]
    for at, text in enumerate(texts):
        if looks_like_date(text):
            return at, at + 1
        parts = texts[at : at + 3]
        if all(part.isdigit() for part in parts) and 4 in map(len, parts) and looks_like_date(".".join(parts)):
            return at, at + 3
    return None


def with_dates(raw: RawTable) -> tuple[RawTable, Column, list[object]]:
    """The table with its dates in one column, that column, and the headers that went into it."""
    frame = raw.frame
    if found := fitting_headers(DATE, frame.columns):
        return raw, DATE, found
    parts = [found[0] for part in _DATE_PARTS if (found := fitting_headers(part, frame.columns))]
    if len(parts) < len(_DATE_PARTS):
        if dated := [
            header for header, cells in frame.items() if mostly(cells, looks_like_date) or _are_serials(cells)
        ]:
            return raw, DATE.from_field(str(dated[0])), dated
        span = _date_span(frame.iloc[0].tolist()) if len(frame) else None
        if not span:
            return raw, DATE, []
        parts = list(frame.columns[slice(*span)])
    dates = [".".join(map(identifier, cells)).strip(".") for cells in zip(*(frame[part] for part in parts))]
    return replace(raw, frame=frame.drop(columns=parts).assign(date=dates)), DATE, ["date"]


def _are_serials(cells: pd.Series) -> bool:
    """A spreadsheet's numbers of days, where they follow one another."""
    days = pd.to_numeric(texts_of(cells.iloc[:MOST_PREAMBLE_ROWS]), errors="coerce")
    return bool(days.between(*SERIAL_DAYS).all() and days.diff().median() == 1)


def is_empty(cells: pd.Series) -> pd.Series:
    texts = texts_of(cells)
    return texts.isin([text for text in texts.unique() if text in DASHES or WITHHELD.fullmatch(text)])
