"""Finding a series in a file: by its headers or, failing that, as a run of dates beside numbers under any preamble."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import replace
from itertools import islice

from ...base.errors import InputError
from ...base.feedback import Feedback
from ...base.i18n import tr
from ..formats.files import Grid, Row
from ..reading.data_rows import is_unit_row, note_skipped_rows, numbered_header, table_under_header
from ..reading.header_matching import matching_headers
from ..reading.header_row import HeaderRow, Score, choose_grid, find_header, raise_if_unreadable
from ..reading.raw_table import RawTable
from ..schema.columns import Column
from ..schema.series import DATE
from ..values.cells import cell_text, is_number
from ..values.dates import looks_like_date
from .dated_rows import DATE_PARTS, find_date_cells

MAX_PREAMBLE_ROWS = 500
MIN_DATED_RUN = 3  # rows; fewer may be lines of the preamble, such as `Start,2006-12-11`
_SUMMARY_LABEL = re.compile(r"средн|наиб|наим|макс|мин|mean|average|max|min", re.IGNORECASE)

# How sure it is that a grid holds the series, from the best to the worst.
_DATES_AND_NAMED_VALUES = Score(2, True)
_DATES_BESIDE_NUMBERS = Score(1, True)
_ONE_OF_THE_TWO_NAMED = Score(1, False)
_NO_SERIES = Score(0, False)


def find_series(grids: Sequence[Grid], value: Column, sheet_box: str, feedback: Feedback) -> RawTable:
    """Return the table of the grid that most surely holds a series of `value`, without its preamble and footer.

    Raises `InputError` if none does, or if sheets tie; that message sends the user to the parameter `sheet_box`.
    """
    header = choose_grid([_find_series_header(grid, value) for grid in grids], sheet_box)
    if not header.score.points:
        raise_if_unreadable(grids[0], MAX_PREAMBLE_ROWS)
        raise InputError(
            tr(
                "“{file}” has no dates beside numbers. Give it the columns date and {field}.",
                file=header.grid.file_name,
                field=value.name,
            )
        )
    rows = list(header.grid.rows())
    footer_numbers = _remove_footer(rows, header)
    note_skipped_rows(header.grid, footer_numbers, feedback)
    raw = table_under_header(header, rows, feedback)
    return replace(raw, rows_left_out=raw.rows_left_out + len(footer_numbers))


def _remove_footer(rows: list[Row], header: HeaderRow) -> list[int]:
    """Remove the footer from the end of the rows, and return the numbers of its rows."""
    footer_numbers = []
    for row_number, cells in reversed(rows):
        if row_number <= header.row_number or not _is_footer(cells):
            break
        footer_numbers.append(row_number)
    del rows[len(rows) - len(footer_numbers) :]
    return sorted(footer_numbers)


def _is_footer(cells: Sequence) -> bool:
    """Return whether a last row is an undated summary (`Mean | 2.65`) or text (`Provisional data`)."""
    if find_date_cells(cells) is not None:
        return False
    is_summary = any(_SUMMARY_LABEL.match(cell_text(cell)) for cell in cells[:2])
    has_numbers = any(is_number(cell) for cell in cells[1:])
    return is_summary or not has_numbers


def _find_series_header(grid: Grid, value: Column) -> HeaderRow:
    """Return a grid's header: a row that names both the dates and the values, or else the one over a run of dates."""
    by_names = find_header(grid, (DATE, value, *DATE_PARTS))
    names_dates = _names_dates(by_names.cells)
    names_values = bool(matching_headers(value, by_names.cells))
    if names_dates and names_values:
        return by_names._replace(score=_DATES_AND_NAMED_VALUES)

    by_shape = _find_header_by_shape(grid)
    if by_shape is not None:
        if matching_headers(value, by_shape.cells):
            return by_shape._replace(score=_DATES_AND_NAMED_VALUES)
        return by_shape

    if len(by_names.cells) > 1 and (names_dates or names_values):
        return by_names._replace(score=_ONE_OF_THE_TWO_NAMED)
    return by_names._replace(score=_NO_SERIES)


def _names_dates(headers: list[str]) -> bool:
    """Return whether the headers name a date, or a day, a month and a year."""
    return bool(matching_headers(DATE, headers)) or all(matching_headers(part, headers) for part in DATE_PARTS)


def _find_header_by_shape(grid: Grid) -> HeaderRow | None:
    """Return the header over the first run of dated rows, or None if there is no such run with numbers beside it."""
    try:
        rows = list(islice(grid.rows(), MAX_PREAMBLE_ROWS))
    except InputError:
        return None  # most likely the wrong separator
    run = _first_dated_run(rows)
    if run is None:
        return None
    start, date_cells = run
    if not any(_has_number_beside(cells, date_cells) for _, cells in rows[start:]):
        return None
    # A slip in one of the first dates must not turn the rows above it into a preamble.
    while start > 0 and _resembles_dated_row(rows[start - 1][1], rows[start][1], date_cells):
        start -= 1
    return _header_above(grid, rows, start)


def _first_dated_run(rows: list[Row]) -> tuple[int, slice] | None:
    """Return the position of the first of several rows with a date in the same cells, and those cells.

    A shorter run counts if the rows end with it.
    """
    for start, (_, cells) in enumerate(rows):
        date_cells = find_date_cells(cells)
        if date_cells is None:
            continue
        following = rows[start + 1 : start + MIN_DATED_RUN]
        if all(find_date_cells(next_cells) == date_cells for _, next_cells in following):
            return start, date_cells
    return None


def _has_number_beside(cells: Sequence, date_cells: slice) -> bool:
    other_cells = [*cells[: date_cells.start], *cells[date_cells.stop :]]
    return any(is_number(cell) for cell in other_cells)


def _resembles_dated_row(cells: Sequence, dated_row: Sequence, date_cells: slice) -> bool:
    """Return whether a row is as long as a dated one and has a digit where the date starts, as `2006-12-1O,1` has."""
    if len(cells) != len(dated_row):
        return False
    return cell_text(cells[date_cells.start])[:1].isdigit() and not is_unit_row(cells)


def _header_above(grid: Grid, rows: list[Row], start: int) -> HeaderRow:
    """Return the header of the data from `rows[start]` on: the row above them, past any rows of units.

    If that row is no header, the columns are called `field_1`, `field_2` and so on.
    """
    first_row_number, first_cells = rows[start]
    width = len(first_cells)
    for row_number, cells in reversed(rows[:start]):
        if is_unit_row(cells):
            continue
        names = [cell_text(cell).lstrip("# ") for cell in cells]  # a header may be written as a comment
        if _could_be_header(names, width, grid.separator):
            return HeaderRow(_DATES_BESIDE_NUMBERS, row_number, names, grid)
        break
    names = [numbered_header(position) for position in range(width)]
    return HeaderRow(_DATES_BESIDE_NUMBERS, first_row_number - 1, names, grid, row_count=0)


def _could_be_header(names: list[str], data_width: int, separator: str) -> bool:
    """Return whether a row is a header, and not a line of preamble such as `Unit: | l/s` or `End | 2006-12-31`.

    It needs two names, and may be one cell shorter than the data. Between spaces it must be exactly as long, because
    any sentence splits at its spaces.
    """
    has_right_width = len(names) == data_width if separator == " " else len(names) >= data_width - 1
    name_count = sum(1 for name in names if name)
    if not has_right_width or name_count < 2:
        return False
    return not names[0].endswith(":") and not any(looks_like_date(name) for name in names)
