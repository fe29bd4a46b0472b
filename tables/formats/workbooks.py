"""Sheets of cells from workbooks, from databases through OGR, and from web pages that pass for workbooks."""

from __future__ import annotations

import io
import zipfile
from collections.abc import Iterator
from html.parser import HTMLParser
from pathlib import Path
from typing import NamedTuple

from ...base.errors import InputError
from ...base.i18n import tr
from .limits import MOST_CELLS, MOST_ROWS, MOST_UNPACKED_MB, too_large
from .xml_workbooks import SheetRow, ods_rows, xlsx_rows

try:
    from osgeo import gdal
except ImportError:  # a notebook without QGIS
    gdal = None


_ZIP, _XLS, _SQLITE = b"PK\x03\x04", b"\xd0\xcf\x11\xe0", b"SQLite format"
_RAW_CELLS = {"OGR_XLS_HEADERS": "DISABLE", "OGR_XLS_FIELD_TYPES": "STRING"}


class SheetCells(NamedTuple):
    is_hidden: bool
    rows: list[tuple[int, list]]


Sheets = dict[str, SheetCells]


def read_sheets(path: Path, content: bytes) -> Sheets:
    """Each sheet's numbered rows, or nothing where the file is text."""
    is_database = content.startswith(_SQLITE) or path.suffix.lower() == ".dbf"
    if not (is_database or content.startswith((_ZIP, _XLS))):
        return {}
    try:
        if not content.startswith(_ZIP):
            return _collect(_ogr_rows(path, is_database), path.name)
        with zipfile.ZipFile(io.BytesIO(content)) as archive:
            _check_parts(archive, path.name)
            read_rows = {"xl/workbook.xml": xlsx_rows, "content.xml": ods_rows}
            (main_part,) = set(read_rows) & set(archive.namelist())
            return _collect(read_rows[main_part](archive), path.name)
    except InputError:
        raise
    except Exception as error:  # a damaged workbook can raise nearly anything in its parser
        raise InputError(
            tr(
                "“{file}” cannot be read as a workbook: it is damaged, has a password or is of another kind. "
                "Save it again as XLSX or CSV.",
                file=path.name,
            )
        ) from error


def _check_parts(archive: zipfile.ZipFile, file_name: str) -> None:
    if sum(member.file_size for member in archive.infolist()) > MOST_UNPACKED_MB * 2**20:
        raise too_large(file_name)
    # A few bytes of XML can stand for a cell or a text, so the size alone does not bound the memory.
    for part in map(archive.read, archive.infolist()):
        if part.count(b"<") > 4 * MOST_CELLS or part.count(b"<si") > MOST_ROWS:
            raise too_large(file_name)
        if b"<!ENTITY" in part.replace(b"\0", b""):
            raise ValueError("no spreadsheet declares entities")


def _collect(rows: Iterator[SheetRow], file_name: str) -> Sheets:
    sheets: Sheets = {}
    cell_count = 0
    for sheet, is_hidden, number, cells in rows:
        cell_count += len(cells)
        if cell_count > MOST_CELLS or number > MOST_ROWS:
            raise too_large(file_name)
        if cells:
            sheets.setdefault(sheet, SheetCells(is_hidden, [])).rows.append((number, cells))
    return sheets or {"": SheetCells(False, [])}


class PageRows(HTMLParser):
    """The rows of a page's tables. Text between them makes rows of one cell."""

    def __init__(self, html: str) -> None:
        super().__init__()
        self.rows: list[list[str]] = [[""]]
        self._merged, self._is_in_row = 0, False
        self.feed(html)

    def handle_starttag(self, tag: str, attrs: list) -> None:
        if tag == "tr":
            self.rows.append([])
            self._merged, self._is_in_row = 0, True
        elif tag in ("td", "th"):
            self.rows[-1] += [""] * (self._merged + 1)
            span = dict(attrs).get("colspan") or ""
            self._merged = int(span) - 1 if span.isdecimal() and len(span) < 3 else 0
        elif not self._is_in_row:
            self.rows.append([""])

    def handle_endtag(self, tag: str) -> None:
        if tag == "table":
            self.rows.append([""])
            self._is_in_row = False

    def handle_data(self, data: str) -> None:
        if self.rows[-1] and not self.cdata_elem:
            self.rows[-1][-1] += data


def _ogr_rows(path: Path, has_field_names: bool) -> Iterator[SheetRow]:
    for option, value in _RAW_CELLS.items():
        gdal.SetThreadLocalConfigOption(option, value)
    try:
        dataset = gdal.OpenEx(str(path), gdal.OF_VECTOR)
        for layer in map(dataset.GetLayer, range(dataset.GetLayerCount())):
            if has_field_names:
                yield layer.GetName(), False, 0, [field.name for field in layer.schema]
            for number, feature in enumerate(layer, start=1):
                yield layer.GetName(), False, number, list(map(feature.GetField, range(feature.GetFieldCount())))
    finally:
        for option in _RAW_CELLS:
            gdal.SetThreadLocalConfigOption(option, None)
