"""Finding the header row of a file, and the declared columns among its headers."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from functools import lru_cache
from itertools import islice, zip_longest

import pandas as pd

from ..base.errors import InputError, refuse
from ..base.feedback import Feedback
from ..base.i18n import listing, tr
from . import units
from .cells import clean
from .columns import Column
from .files import Grid, Row
from .limits import MOST_CELLS, too_large
from .names import fold

MOST_TITLE_ROWS = 50
MOST_HEADERS = 2000
_UNIT_START = re.compile(r"\s*[,(\[]")
_TOTAL = re.compile(
    r"(?:итого|всего|в целом|весь бассейн)\b.*|(?:(?:grand |sub|basin )?totals?|sum|сумма)\W*", re.IGNORECASE
)
_REMARK = re.compile(r"#|\*|\d\)|(?:источник|примечани[ея]|в том числе|из них|source|notes?)\b", re.IGNORECASE)


@dataclass(frozen=True)
class RawTable:
    """A table as the user gave it."""

    name: str
    frame: pd.DataFrame
    row_numbers: Sequence[int] | None = None  # in the file; a layer's rows count from 1
    separator: str = ""
    titles: Sequence[str] = ()  # the lines above the header


def split_unit(header: object) -> tuple[str, str]:
    """`КРС, голов` as its name and what follows it."""
    name, *rest = _UNIT_START.split(str(header), maxsplit=1)
    return name, "".join(rest)


@lru_cache(maxsize=4096)
def _key(header: str) -> str:
    return fold(header).replace(" ", "")


def fitting_headers(column: Column, headers: Iterable[object]) -> list[object]:
    """The headers that name a column. Its own name beats an alias, and a whole header beats one with a unit."""
    headers = list(headers)
    own = column.field or column.name
    if own in headers:
        return [header for header in headers if header == own]
    for spellings in ((own,), () if column.field else (*column.aliases, column.label)):
        keys = set(map(_key, spellings)) - {""}
        for name_of in (str, lambda header: split_unit(header)[0]):
            if found := [header for header in headers if _key(name_of(header)) in keys]:
                return found
    return []


def find_table(grids: Sequence[Grid], columns: Sequence[Column], feedback: Feedback) -> RawTable:
    """The table under the row that names the most columns, in the grid where most are named."""
    scored = [(*_best_header(grid, columns), grid) for grid in grids]
    score, header_number, headers, grid = max(scored, key=lambda candidate: candidate[0])
    if not score[0]:
        list(islice(grids[0].rows(), MOST_TITLE_ROWS))  # its own error, if it has one, says more than ours
        raise InputError(
            tr(
                "“{file}” has no header row that names its columns. Add one above the data, with: {names}.",
                file=grid.file_name,
                names=listing([column.field or column.name for column in columns]),
            )
        )
    if grid.sheet and (
        others := [other.sheet for fit, *_, other in scored if fit[0] == score[0] and other is not grid]
    ):
        feedback.warn(
            tr(
                "“{file}”: sheet “{sheet}” is read. These fit as well and are not: {others}.",
                file=grid.file_name,
                sheet=grid.sheet,
                others=listing(others),
            )
        )
    rows = list(grid.rows())
    titles = [
        " ".join(filter(None, map(clean, cells))) for number, cells in rows[:MOST_TITLE_ROWS] if number < header_number
    ]
    body = [row for row in rows if row[0] > header_number]
    if body and _is_unit_row(body[0][1]):
        headers = [
            f"{header}, {unit}" if unit else header
            for header, unit in zip(headers, [*map(clean, body.pop(0)[1]), *[""] * len(headers)])
        ]
    return replace(_frame(grid, headers, _data_rows(grid, headers, body, feedback)), titles=titles)


def _is_unit_row(cells: list) -> bool:
    texts = list(filter(None, map(clean, cells)))
    return all(not text[0].isdigit() and units.is_only_units(text) for text in texts)


def _best_header(grid: Grid, columns: Sequence[Column]) -> tuple[tuple[int, bool], int, list[str]]:
    """The likeliest header row: its score, its number and its cells."""
    best: tuple[tuple[int, bool], int, list[str]] = ((0, False), 0, [])
    above: list[str] = []
    try:
        for number, cells in islice(grid.rows(), MOST_TITLE_ROWS):
            own = [clean(cell) for cell in cells[:MOST_HEADERS]]
            # In a header of two rows, a cell that is merged over both has its text in the upper one.
            is_lower_row = sum(map(bool, above)) > 1 and any(fitting_headers(column, own) for column in columns)
            headers = [low or high for low, high in zip_longest(own, above if is_lower_row else (), fillvalue="")]
            score = (sum(bool(fitting_headers(column, headers)) for column in columns), len(headers) > 1)
            if grid.separator == " " and score[0] < max(len(headers), 2):
                score = (0, False)  # any sentence splits at its spaces
            if score > best[0]:
                best = (score, number, headers)
            above = own if score[0] else []
    except InputError:
        pass  # the wrong separator, most likely; reading the chosen grid raises it again
    return best


def _data_rows(grid: Grid, headers: list[str], body: list[Row], feedback: Feedback) -> list[Row]:
    """Leave out totals, remarks and repeated headers, and refuse rows whose cells have slipped."""
    kept, skipped, problems = [], [], []
    width = max(position for position, header in enumerate(headers) if header) + 1
    is_text = bool(grid.separator)
    for number, cells in body:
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
            kept.append((number, cells))
    refuse(problems)
    if skipped:
        feedback.note(
            tr("“{file}”: totals and remarks are left out, in rows {rows}.", file=grid.file_name, rows=listing(skipped))
        )
    if is_text and (short := [number for number, cells in kept if len(cells) < width]):
        feedback.warn(
            tr(
                "“{file}”: rows {rows} have fewer cells than the header. Their last columns count as empty.",
                file=grid.file_name,
                rows=listing(short),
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
    cells = [[row[position] if position < len(row) else None for position in named] for _, row in rows]
    frame = pd.DataFrame(cells, columns=[headers[position] for position in named], dtype=object)
    return RawTable(grid.file_name, frame, [number for number, _ in rows], grid.separator)
