"""Splitting CSV and similar text into rows of cells."""

from __future__ import annotations

import csv
import io
from collections.abc import Iterable, Iterator, Sequence

from ...base.errors import InputError
from ...base.i18n import tr
from ..values.cells import unescape_formula
from .limits import MAX_CELLS, too_large_error

_CSV_SEPARATORS = (",", ";", "\t", "|")
_WHITESPACE = " "  # stands for any run of spaces and tabs, with no quoting
SEPARATORS = (*_CSV_SEPARATORS, _WHITESPACE)


def check_cell_count(text: str, file_name: str) -> None:
    """Raise `InputError` if the text has too many cells. Splitting one enormous line would fill the memory first."""
    if len(text) <= MAX_CELLS:
        return
    if any(text.count(separator) > MAX_CELLS for separator in _CSV_SEPARATORS):
        raise too_large_error(file_name)


def read_rows(utf8_content: bytes, separator: str, file_name: str) -> Iterator[tuple[int, Sequence[str]]]:
    """Yield each row's line number, from 1, and its cells. Raise `InputError` on reaching a row that is malformed."""
    # Decoded only as far as it is read: with the wrong separators, that is a few rows.
    lines = io.TextIOWrapper(io.BytesIO(utf8_content), "utf-8")
    if separator == _WHITESPACE:
        return _split_at_whitespace(lines)
    return _split_as_csv(lines, separator, file_name, has_apostrophes=b"'" in utf8_content)


def _split_at_whitespace(lines: Iterable[str]) -> Iterator[tuple[int, Sequence[str]]]:
    for number, line in enumerate(lines, start=1):
        yield number, line.split(maxsplit=MAX_CELLS)


def _split_as_csv(
    lines: Iterable[str], separator: str, file_name: str, has_apostrophes: bool
) -> Iterator[tuple[int, Sequence[str]]]:
    """Yield the rows of a CSV text. A row whose quoted cell spans several lines has the number of the last."""
    reader = csv.reader(lines, delimiter=separator, skipinitialspace=True)
    line_number = 0
    try:
        for cells in reader:
            spans_lines = reader.line_num > line_number + 1
            line_number = reader.line_num
            if spans_lines and _has_swallowed_rows(cells, separator):
                raise _malformed_row_error(file_name, line_number)
            if has_apostrophes:
                cells = [unescape_formula(cell) for cell in cells]
            # A tuple, because the garbage collector would go through a million lists again and again.
            yield line_number, tuple(cells)
    except csv.Error:
        raise _malformed_row_error(file_name, reader.line_num) from None


def _has_swallowed_rows(cells: Sequence[str], separator: str) -> bool:
    """Return whether a cell has a whole row's separators after a line break.

    A stray quotation mark swallows the rows after it in this way, and they would be lost without a word.
    """
    separators_per_row = max(len(cells) - 1, 1)
    for cell in cells:
        later_lines = cell.partition("\n")[2]
        if later_lines.count(separator) >= separators_per_row:
            return True
    return False


def _malformed_row_error(file_name: str, line_number: int) -> InputError:
    return InputError(
        tr(
            "“{file}”, row {row} or above: a quotation mark is not closed, or a cell is too long. Correct it.",
            file=file_name,
            row=line_number,
        )
    )
