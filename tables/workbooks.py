"""Sheets of cells from workbooks: XLSX through openpyxl, and through OGR where that is missing or cannot help."""

from __future__ import annotations

import io
import warnings
import zipfile
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from ..base.errors import InputError
from ..base.i18n import tr
from .limits import MOST_CELLS, MOST_ROWS, MOST_UNPACKED_MB, too_large

try:
    import openpyxl
except ImportError:  # QGIS for macOS has none
    openpyxl = None
try:
    from osgeo import gdal
except ImportError:  # a notebook without QGIS
    gdal = None

_ZIP, _XLS, _SQLITE = b"PK\x03\x04", b"\xd0\xcf\x11\xe0", b"SQLite format"
_RAW_CELLS = {
    f"OGR_{driver}_{option}": value
    for driver in ("XLSX", "XLS", "ODS")
    for option, value in (("HEADERS", "DISABLE"), ("FIELD_TYPES", "STRING"))
}

Sheets = dict[str, list[tuple[int, list]]]


def read_sheets(path: Path, content: bytes) -> Sheets:
    """Each visible sheet's numbered rows, or nothing where the file is text."""
    is_database = content.startswith(_SQLITE) or path.suffix.lower() == ".dbf"
    if not (is_database or content.startswith((_ZIP, _XLS))):
        return {}
    try:
        is_xlsx = content.startswith(_ZIP) and "xl/workbook.xml" in _checked_members(content, path.name)
        rows = _openpyxl_rows(content) if is_xlsx and openpyxl else _ogr_rows(path, is_database)
        with warnings.catch_warnings():
            warnings.filterwarnings("ignore", module="openpyxl")  # about styles and extensions that we do not read
            return _collect(rows, path.name)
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


def _checked_members(content: bytes, file_name: str) -> list[str]:
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        if sum(member.file_size for member in archive.infolist()) > MOST_UNPACKED_MB * 2**20:
            raise too_large(file_name)
        # A few bytes of XML can stand for a cell or a text, so the size alone does not bound the memory.
        parts = (archive.read(member) for member in archive.infolist() if member.filename.endswith(".xml"))
        if any(part.count(b"<") > 4 * MOST_CELLS or part.count(b"<si") > MOST_ROWS for part in parts):
            raise too_large(file_name)
        return archive.namelist()


def _collect(rows: Iterator[tuple[str, int, list]], file_name: str) -> Sheets:
    sheets: Sheets = {}
    cell_count = 0
    for sheet, number, cells in rows:
        cell_count += len(cells)
        if cell_count > MOST_CELLS or number > MOST_ROWS:
            raise too_large(file_name)
        if cells:
            sheets.setdefault(sheet, []).append((number, cells))
    return sheets or {"": []}


def _openpyxl_rows(content: bytes) -> Iterator[tuple[str, int, list]]:
    results, formulas = (
        openpyxl.load_workbook(io.BytesIO(content), read_only=True, data_only=data_only) for data_only in (True, False)
    )
    for sheet, formula_sheet in zip(results.worksheets, formulas.worksheets):
        if sheet.sheet_state != "visible":
            continue
        # Some programs write a wrong size, which would cut the table short.
        sheet.reset_dimensions()
        formula_sheet.reset_dimensions()
        for number, (cells, formula_cells) in enumerate(zip(sheet.rows, formula_sheet.rows), start=1):
            yield sheet.title, number, list(map(_value, cells, formula_cells))


def _value(cell: Any, formula_cell: Any) -> object:
    if cell.value is None:
        # A formula that was never calculated must not pass for an empty cell.
        return formula_cell.value if cell.data_type == "n" else None
    if cell.data_type == "n" and cell.number_format.endswith("%"):
        return f"{cell.value * 100:.12f}%"
    return cell.value


def _ogr_rows(path: Path, has_field_names: bool) -> Iterator[tuple[str, int, list]]:
    for option, value in _RAW_CELLS.items():
        gdal.SetThreadLocalConfigOption(option, value)
    try:
        dataset = gdal.OpenEx(str(path), gdal.OF_VECTOR)
        for layer in map(dataset.GetLayer, range(dataset.GetLayerCount())):
            if has_field_names:
                yield layer.GetName(), 0, [field.name for field in layer.schema]
            for number, feature in enumerate(layer, start=1):
                yield layer.GetName(), number, list(map(feature.GetField, range(feature.GetFieldCount())))
    finally:
        for option in _RAW_CELLS:
            gdal.SetThreadLocalConfigOption(option, None)
