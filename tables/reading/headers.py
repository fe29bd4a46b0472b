"""Finding the header row of a file, and the units that stand above and below it."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import islice, takewhile, zip_longest
from typing import NamedTuple

import numpy as np
import pandas as pd

from ...base.arrays import Array
from ...base.errors import InputError, raise_problems
from ...base.feedback import Feedback
from ...base.i18n import format_choices, format_list, tr
from ...base.parameter_labels import parameter_label
from ..formats.files import Grid, Row
from ..formats.limits import MOST_CELLS, too_large
from ..schema import units
from ..schema.columns import Column
from ..values import quantities
from ..values.cells import DASHES, clean, is_number
from .conversion import factor_for, has_unit, of_header
from .header_matching import fitting_headers, split_unit

MOST_TITLE_ROWS = 50
MOST_HEADERS = 2000
_WHOLE = re.compile(r"всего|итого|все|total|all", re.IGNORECASE)
# In a row of units: rules, the widths of a USGS file, a date's pattern, and the row's own label.
_NO_UNIT = re.compile(
    r"[-–—=_ ]*|\d+[sdn]|[ymdhsгмдч]{2,4}(?:[-./: ][ymdhsгмдч]{2,4})+|units?|ед\w*\.? ?изм\S*", re.IGNORECASE
)
_TOTAL = re.compile(
    r"(?:итого|всего|в целом|весь бассейн)\b.*|(?:(?:grand |sub|basin )?totals?|sum|сумма)\W*", re.IGNORECASE
)
_REMARK = re.compile(r"#|\*|```|\d\)|(?:источник|примечани[ея]|в том числе|из них|source|notes?)\b", re.IGNORECASE)


@dataclass(frozen=True)
class RawTable:
    """A table as the user gave it."""

    name: str
    frame: pd.DataFrame
    row_numbers: Sequence[int] | None = None  # in the file; a layer's rows count from 1
    separator: str = ""
    titles: Sequence[str] = ()  # the lines above the header
    sheet: str = ""
    rows_left_out: int = 0

    def take(self, rows: Array) -> RawTable:
        """Only the rows in a mask."""
        numbers = np.arange(1, len(rows) + 1) if self.row_numbers is None else np.array(self.row_numbers)
        frame, left_out = self.frame[rows].reset_index(drop=True), self.rows_left_out + int(np.sum(~rows))
        return replace(self, frame=frame, row_numbers=numbers[rows].tolist(), rows_left_out=left_out)


class Header(NamedTuple):
    score: tuple[int, bool]
    number: int  # of its last row
    cells: list[str]
    grid: Grid
    depth: int = 1  # in rows


def find_table(grids: Sequence[Grid], columns: Sequence[Column], feedback: Feedback) -> RawTable:
    """The table under the row that names the most columns, in the grid where most are named."""
    header = only_best([best_header(grid, columns) for grid in grids])
    if not header.score[0]:
        list(islice(grids[0].rows(), MOST_TITLE_ROWS))  # its own error, if it has one, says more than ours
        raise InputError(
            tr(
                "“{file}” has no header row that names its columns. Add one above the data, with: {names}.",
                file=header.grid.file_name,
                names=", ".join(column.field or column.name for column in columns),
            )
        )
    raw = table_under(header, list(header.grid.rows()), feedback)
    for column in columns:
        for found in fitting_headers(column, raw.frame.columns):
            raw = with_title_unit(raw, found, column)
    return raw


def only_best(headers: Sequence[Header], sheet_box: str = "") -> Header:
    """The best header. Sheets that fit equally are for the user to choose from."""
    best = max(headers, key=lambda header: header.score)
    sheets = [header.grid.sheet for header in headers if header.score[0] == best.score[0] > 0 and header.grid.sheet]
    if len(sheets) > 1:
        file_name = best.grid.file_name
        problem = tr("“{file}” has several sheets that fit: {sheets}.", file=file_name, sheets=format_choices(sheets))
        if sheet_box:
            raise InputError(f"{problem} {tr('Choose one in {box}.', box=parameter_label(sheet_box))}")
        remedy = tr("Name one after the file's path, like this: {path}", path=f"{file_name}|layername={sheets[0]}")
        raise InputError(f"{problem} {remedy}")
    return best


def table_under(header: Header, rows: list[Row], feedback: Feedback) -> RawTable:
    above = [cells for _, cells in takewhile(lambda row: row[0] <= header.number, rows)]
    body, headers = rows[len(above) :], header.cells
    titles = [", ".join(filter(None, map(clean, cells))) for cells in above[: len(above) - header.depth]]
    while body and is_unit_row(body[0][1]):
        if not any(map(clean, body[0][1][1:])):  # a heading over all the rows
            titles.append(clean(body.pop(0)[1][0]))
            continue
        stated = ("" if _NO_UNIT.fullmatch(text) else text for text in map(clean, body.pop(0)[1]))
        headers = [
            _joined(name, unit) for name, unit in zip_longest(headers, islice(stated, len(headers)), fillvalue="")
        ]
    kept = _data_rows(header.grid, headers, body, feedback)
    raw = _frame(header.grid, headers, kept)
    return replace(raw, titles=titles, sheet=header.grid.sheet, rows_left_out=len(body) - len(kept))


def with_title_unit(raw: RawTable, header: object, column: Column) -> RawTable:
    """Move a title's unit into a header that has none, where it stays when the table is written again."""
    if not has_unit(column) or of_header(column, header).unit:
        return raw
    stated = {}
    for unit in (unit for title in raw.titles for unit in quantities.units_in(title)):
        is_bare_multiple = quantities.factor(unit, "") is not None
        if factor_for(unit, column) > 0 and (not is_bare_multiple or column.unit in (units.HEAD, units.PEOPLE)):
            stated[factor_for(unit, column)] = unit
    if column.unit_box and not stated:  # in a series, a title's unit can be meant for nothing else
        stated[np.nan] = ", ".join(unit for title in raw.titles for unit in quantities.unknown_units_in(title))
    if set(stated) <= {1} and header == column.name:
        return raw
    return replace(raw, frame=raw.frame.rename(columns={header: _joined(str(header), *stated.values())}))


def _joined(name: str, *endings: str) -> str:
    return ", ".join(filter(None, (name, *endings))) if name else ""


def is_unit_row(cells: Sequence) -> bool:
    texts = [text.strip("()[]") for text in map(clean, cells)]
    stated = [text for text in texts if not _NO_UNIT.fullmatch(text)]
    if not stated:
        return True
    # One letter in the first cell is a name, and a number is a value.
    return (len(texts[0]) != 1 or texts[0] in DASHES) and all(
        quantities.parse(text) and not is_number(text) for text in stated
    )


def best_header(grid: Grid, columns: Sequence[Column]) -> Header:
    """The row that names the most columns, together with the rows of the header above it."""
    best = above = Header((0, False), 0, [], grid)
    try:
        for number, cells in islice(grid.rows(), MOST_TITLE_ROWS):
            own = [clean(cell) for cell in cells[:MOST_HEADERS]]
            words = [text for text in own if not is_number(text)]
            has_figures, is_named = len(words) < len(own), any(fitting_headers(column, words) for column in columns)
            is_lower = _is_upper(above, own) and (is_named or (not own[0] and any(map(_WHOLE.fullmatch, own))))
            headers = _merged(above.cells, own) if is_lower else own
            count = sum(bool(fitting_headers(column, headers)) for column in columns) if is_named or is_lower else 0
            if grid.separator == " " and count < max(len(headers), 2):
                count = 0  # any sentence splits at its spaces
            depth = above.depth + 1 if is_lower else 1
            header = Header((count, len(headers) > 1 and count > 0), number, headers, grid, depth)
            goes_on = is_lower and best is above and not has_figures and "" in (*own, *above.cells)
            if header.score > best.score or (goes_on and header.score == best.score):
                best = header
            above = header._replace(cells=[]) if has_figures else header
    except InputError:
        pass  # the wrong separator, most likely; reading the chosen grid raises it again
    return best


def _is_upper(above: Header, lower: list[str]) -> bool:
    """Merged cells leave holes in one row or the other. A title that a separator has split leaves none."""
    filled = [position for position, text in enumerate(above.cells) if text]
    return len(filled) > 1 and (above.score[0] > 0 or filled[-1] >= len(filled) or "" in lower[: len(filled)])


def _merged(upper: list[str], lower: list[str]) -> list[str]:
    """A merged cell has its text in its first row and column. The headers under it take its unit."""
    headers, group = [], ""
    for high, low in zip_longest(upper, lower, fillvalue=""):
        group = high or (group if low else "")
        stated = quantities.units_in(group) or list(
            filter(quantities.looks_like_unit, quantities.pieces(split_unit(group)[1]))
        )
        if not low or (group and _WHOLE.fullmatch(low)):
            headers.append(group)
        elif high and len(low) > 1 and quantities.units_in(low) == [low] and not stated:
            headers.append(_joined(high, low))
        else:
            headers.append(low if quantities.units_in(split_unit(low)[1]) else _joined(low, *stated))
    return headers


def _data_rows(grid: Grid, headers: list[str], body: list[Row], feedback: Feedback) -> list[Row]:
    """Leave out totals, remarks and repeated headers, and refuse rows whose cells have slipped."""
    kept, skipped, problems = [], [], []
    width = max(position for position, header in enumerate(headers) if header) + 1
    is_text = bool(grid.separator)
    for row in body:
        number, cells = row
        # A quick way past most rows of a long file.
        if is_text and len(cells) == width > 1 and cells[0][:1].isdigit() and cells[1][:1].isdigit():
            kept.append(row)
            continue
        filled = (text for text in map(clean, cells) if text)
        first, second = next(filled), next(filled, "")
        is_remark = _REMARK.match(first) and (not second or first.startswith("# "))
        is_total = _TOTAL.fullmatch(second if first.isdigit() else first)  # the first may be a row number
        if is_total or is_remark or (first in headers and list(map(clean, cells)) == headers):
            skipped.append(f"{number} ({first[:30]})")
        elif is_text and any(map(clean, cells[width if grid.separator == "," else len(headers) :])):
            problems.append(
                tr(
                    "“{file}”, row {row}: there are more cells than headers. Give each column a header, and "
                    "put quotation marks round cells that contain “{separator}”.",
                    file=grid.file_name,
                    row=number,
                    separator=grid.separator,
                )
            )
        else:
            kept.append(row)
    raise_problems(problems)
    if skipped:
        feedback.note(
            tr(
                "“{file}”: totals and remarks are left out, in rows {rows}.",
                file=grid.file_name,
                rows=format_list(skipped),
            )
        )
    if is_text and (short := [number for number, cells in kept if len(cells) < width]):
        feedback.warn(
            tr(
                "“{file}”: rows {rows} have fewer cells than the header. Their last columns count as empty.",
                file=grid.file_name,
                rows=format_list(short),
            )
        )
    return kept


def _frame(grid: Grid, headers: list[str], rows: list[Row]) -> RawTable:
    # A column with data but no header is the user's too.
    headers = [
        header or f"field_{at + 1}" * any(clean(row[at]) for _, row in rows if at < len(row))
        for at, header in enumerate(headers)
    ]
    named = [position for position, header in enumerate(headers) if header]
    if len(named) * len(rows) > MOST_CELLS:
        raise too_large(grid.file_name)
    width = len(headers)
    cells = [row if len(row) == width else [*row, *[None] * width][:width] for _, row in rows]
    array = np.array(cells, dtype=object).reshape(len(rows), width)
    frame = pd.DataFrame(
        array if len(named) == width else array[:, named],
        columns=[headers[position] for position in named],
        dtype=object,
    )
    return RawTable(grid.file_name, frame, [number for number, _ in rows], grid.separator)
