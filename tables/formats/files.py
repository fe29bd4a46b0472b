"""From a file to grids of cells: one grid for each sheet, or for each separator that the text might use."""

from __future__ import annotations

import codecs
import csv
import io
import os
import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import partial
from pathlib import Path

from ...base.errors import InputError
from ...base.feedback import Feedback
from ...base.i18n import format_choices, tr
from ..values.cells import FORMULA_STARTS, clean
from . import workbooks
from .limits import MOST_CELLS, MOST_FILE_MB, MOST_ROWS, too_large

TEXT_SUFFIXES = (".csv", ".tsv", ".txt")
SUFFIXES = (*TEXT_SUFFIXES, ".xlsx", ".xlsm", ".ods")
SEPARATORS = (",", ";", "\t", "|", " ")
_BYTE_ORDER_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8-sig"),
)
_SAMPLE_BYTES = 1 << 16

Row = tuple[int, Sequence]  # its number in the file, and its cells


@dataclass(frozen=True)
class Sheet(os.PathLike):
    """The path of a workbook, with the sheet that the user chose."""

    path: str
    name: str

    def __fspath__(self) -> str:
        return self.path


@dataclass(frozen=True)
class Grid:
    file_name: str
    read: Callable[[], Iterator[Row]]
    separator: str = ""
    sheet: str = ""

    def rows(self) -> Iterator[Row]:
        """The rows that hold anything."""
        cell_count = 0
        for number, cells in self.read():
            cell_count += len(cells)
            if cell_count > MOST_CELLS or number > MOST_ROWS:
                raise too_large(self.file_name)
            if (self.separator and cells and cells[0].isalnum()) or any(map(clean, cells)):
                yield number, cells


def as_sheet(source: str | os.PathLike) -> Sheet:
    """A path may name its sheet as QGIS does: `book.xlsx|layername=2020`."""
    path, _, name = os.fspath(source).partition("|layername=")
    return source if isinstance(source, Sheet) else Sheet(path, name)


def read_grids(source: str | os.PathLike, feedback: Feedback) -> list[Grid]:
    """Of a workbook, the chosen sheet or all that are visible."""
    path, sheet = Path(as_sheet(source)), as_sheet(source).name
    try:
        if path.stat().st_size > MOST_FILE_MB * 2**20:
            raise too_large(path.name)
        content = path.read_bytes()
    except OSError as error:
        raise InputError(
            tr(
                "“{file}” cannot be read ({reason}). Check the path, and close the file in other programs.",
                file=path,
                reason=error.strerror,
            )
        ) from None
    if sheets := workbooks.read_sheets(path, content):
        names = [name for name, cells in sheets.items() if not cells.is_hidden] or list(sheets)
        if sheet and not (names := [name for name in sheets if name.strip().casefold() == sheet.strip().casefold()]):
            problem = tr("“{file}” has no sheet “{sheet}”.", file=path.name, sheet=sheet)
            raise InputError(f"{problem} {tr('Choose one of: {choices}.', choices=format_choices(sheets))}")
        return [Grid(path.name, sheets[name].rows.__iter__, sheet=name) for name in names]
    text = _decode(content, path.name, feedback)
    if re.match(r"\s*<", text) and re.search("<table", text, re.IGNORECASE):
        return [Grid(path.name, partial(enumerate, workbooks.PageRows(text).rows))]
    # Counted before splitting, because one enormous line would otherwise fill the memory first.
    if len(text) > MOST_CELLS and any(
        text.count(separator) > MOST_CELLS for separator in SEPARATORS if separator != " "
    ):
        raise too_large(path.name)
    content = text.encode()
    return [Grid(path.name, partial(_split, content, separator, path.name), separator) for separator in SEPARATORS]


def _decode(content: bytes, file_name: str, feedback: Feedback) -> str:
    try:
        text = content.decode(_unicode_encoding(content))
    except UnicodeDecodeError:
        code_page = likeliest_code_page(content)
        text = content.decode(code_page, errors="replace")
        feedback.note(tr("“{file}” is not Unicode, and is read as {encoding}.", file=file_name, encoding=code_page))
    text = text.rstrip("\x00\x1a")
    if "\x00" in text:
        raise InputError(tr("“{file}” is not a table. Save it as CSV or XLSX.", file=file_name))
    return text


def _unicode_encoding(content: bytes) -> str:
    for mark, encoding in _BYTE_ORDER_MARKS:
        if content.startswith(mark):
            return encoding
    # Without a mark, UTF-16 shows in the zero half of every digit and separator.
    sample = content[:_SAMPLE_BYTES].rstrip(b"\x00")
    even_zeros, odd_zeros = sample[::2].count(0), sample[1::2].count(0)
    if max(even_zeros, odd_zeros) > len(sample) / 20:
        return "utf-16-be" if even_zeros > odd_zeros else "utf-16-le"
    return "utf-8"


def likeliest_code_page(content: bytes) -> str:
    """The code page under which the text looks most like Russian, or the Western one if it never does."""
    first = re.search(rb"[\x80-\xff]", content)
    sample = content[max(first.start() - 1, 0) if first else 0 :][:_SAMPLE_BYTES]
    if len(re.findall(rb"[A-Za-z][\xc0-\xff]|[\xc0-\xff][A-Za-z]", sample)) > len(
        re.findall(rb"[\x80-\xff]{2}", sample)
    ):
        return "cp1252"

    def likeness(code_page: str) -> int:
        text = sample.decode(code_page, errors="replace")
        return len(re.findall("[оеаинтсрвлк]", text.lower())) - 3 * len(re.findall("[а-я][А-Я]", text))

    return max(("cp1251", "cp866", "koi8-r"), key=likeness)


def _split(content: bytes, separator: str, file_name: str) -> Iterator[Row]:
    lines = io.TextIOWrapper(io.BytesIO(content), "utf-8")  # decoded only as far as it is read
    if separator == " ":
        yield from enumerate((line.split(maxsplit=MOST_CELLS) for line in lines), start=1)
        return
    reader = csv.reader(lines, delimiter=separator, skipinitialspace=True)
    has_guards, last_line = b"'" in content, 0
    try:
        for cells in reader:
            # A stray quote swallows the rows after it, and they would be lost without a word.
            if reader.line_num > last_line + 1 and any(
                "\n" in cell and cell.partition("\n")[2].count(separator) >= max(len(cells) - 1, 1) for cell in cells
            ):
                raise csv.Error
            last_line = reader.line_num
            # Tuples, because the garbage collector would go through lists again and again.
            yield last_line, tuple(map(_unguard, cells) if has_guards else cells)
    except csv.Error:
        raise InputError(
            tr(
                "“{file}”, row {row} or above: a quotation mark is not closed, or a cell is too long. Correct it.",
                file=file_name,
                row=reader.line_num,
            )
        ) from None


def _unguard(cell: str) -> str:
    """Drop the apostrophe that keeps a spreadsheet from running a text as a formula."""
    return cell[1:] if cell.startswith("'") and cell[1:].startswith(FORMULA_STARTS) else cell
