"""Sheets of cells from binary files: XLSX and ODS by our own readers, and XLS, DBF and GeoPackage through OGR."""

from __future__ import annotations

import io
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple
from zipfile import ZipFile

from ...base.errors import InputError
from ...base.i18n import tr
from . import ods, xlsx
from .limits import MAX_CELLS, MAX_ROWS, too_large_error
from .zipped_xml import SheetRow, check_archive

try:
    from osgeo import gdal
except ImportError:  # a notebook without QGIS
    gdal = None

# The bytes that each kind of file begins with. A DBF has none that can be relied on.
_ZIP_SIGNATURE = b"PK\x03\x04"
_XLS_SIGNATURE = b"\xd0\xcf\x11\xe0"
_SQLITE_SIGNATURE = b"SQLite format"

# These keep OGR from guessing an XLS sheet's header row and column types, which the table reader finds itself.
_OGR_RAW_CELL_OPTIONS = {"OGR_XLS_HEADERS": "DISABLE", "OGR_XLS_FIELD_TYPES": "STRING"}


class SheetCells(NamedTuple):
    """The content of one sheet, or of one layer of a database."""

    is_hidden: bool
    rows: list[tuple[int, list]]  # each row's number and cells


def is_workbook(path: Path, content: bytes) -> bool:
    """Return whether a file is for `read_sheets`, and is not text."""
    return content.startswith((_ZIP_SIGNATURE, _XLS_SIGNATURE)) or _is_database(path, content)


def read_sheets(path: Path, content: bytes) -> dict[str, SheetCells]:
    """Return the sheets that have cells, by name, or a single empty one. Raise `InputError` for an unreadable file."""
    try:
        if content.startswith(_ZIP_SIGNATURE):
            with ZipFile(io.BytesIO(content)) as archive:
                check_archive(archive, path.name)
                return _group_by_sheet(_read_archive_rows(archive), path.name)
        rows = _read_ogr_rows(path, has_field_names=_is_database(path, content))
        return _group_by_sheet(rows, path.name)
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


def _is_database(path: Path, content: bytes) -> bool:
    return content.startswith(_SQLITE_SIGNATURE) or path.suffix.lower() == ".dbf"


def _group_by_sheet(rows: Iterator[SheetRow], file_name: str) -> dict[str, SheetCells]:
    """Return the rows by sheet, or raise `InputError` as soon as they exceed the limits."""
    sheets: dict[str, SheetCells] = {}
    cell_count = 0
    for row in rows:
        cell_count += len(row.cells)
        if cell_count > MAX_CELLS or row.number > MAX_ROWS:
            raise too_large_error(file_name)
        if not row.cells:
            continue
        if row.sheet not in sheets:
            sheets[row.sheet] = SheetCells(row.is_hidden, rows=[])
        sheets[row.sheet].rows.append((row.number, row.cells))
    return sheets or {"": SheetCells(is_hidden=False, rows=[])}


def _read_archive_rows(archive: ZipFile) -> Iterator[SheetRow]:
    """Return the rows of an XLSX or ODS workbook, or raise `ValueError` for any other archive."""
    is_xlsx = xlsx.MAIN_PART in archive.namelist()
    is_ods = ods.MAIN_PART in archive.namelist()
    if is_xlsx == is_ods:
        raise ValueError("the archive is not one workbook")
    if is_xlsx:
        return xlsx.read_rows(archive)
    return ods.read_rows(archive)


def _read_ogr_rows(path: Path, has_field_names: bool) -> Iterator[SheetRow]:
    """Yield the features of every layer as rows, numbered from 1. A database's field names come first, as row 0."""
    for option, value in _OGR_RAW_CELL_OPTIONS.items():
        gdal.SetThreadLocalConfigOption(option, value)
    try:
        dataset = gdal.OpenEx(str(path), gdal.OF_VECTOR)
        for layer_index in range(dataset.GetLayerCount()):
            layer = dataset.GetLayer(layer_index)
            if has_field_names:
                field_names = [field.name for field in layer.schema]
                yield SheetRow(layer.GetName(), is_hidden=False, number=0, cells=field_names)
            for number, feature in enumerate(layer, start=1):
                cells = [feature.GetField(index) for index in range(feature.GetFieldCount())]
                yield SheetRow(layer.GetName(), is_hidden=False, number=number, cells=cells)
    finally:
        for option in _OGR_RAW_CELL_OPTIONS:
            gdal.SetThreadLocalConfigOption(option, None)
