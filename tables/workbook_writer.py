"""Writing tables as the sheets of an XLSX workbook. Text stays text, whatever it begins with."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Any

import pandas as pd

from . import workbooks

_CONTROL_CHARACTERS = re.compile(r"[\x00-\x08\x0b\x0c\x0e-\x1f]")  # XML cannot hold them
NUMBER_WIDTH, WIDEST_TEXT = 16, 110


def write_workbook(path: Path, sheets: Mapping[str, pd.DataFrame]) -> None:
    (_write_with_openpyxl if workbooks.openpyxl else _write_with_ogr)(path, sheets)


def _rows(frame: pd.DataFrame) -> Iterator[list]:
    for row in frame.astype(object).where(frame.notna(), None).to_numpy().tolist():
        yield [_CONTROL_CHARACTERS.sub(" ", value) if isinstance(value, str) else value for value in row]


def _write_with_openpyxl(path: Path, sheets: Mapping[str, pd.DataFrame]) -> None:
    openpyxl = workbooks.openpyxl
    book = openpyxl.Workbook(write_only=True)

    def text_cell(sheet: Any, text: str, is_header: bool = False) -> Any:
        cell = openpyxl.cell.WriteOnlyCell(sheet, text)
        cell.data_type = "s"  # or a text that begins with = becomes a formula
        if is_header:
            cell.font, cell.alignment = (
                openpyxl.styles.Font(bold=True),
                openpyxl.styles.Alignment(wrap_text=True, vertical="top"),
            )
        return cell

    for name, frame in sheets.items():
        sheet = book.create_sheet(name)
        sheet.freeze_panes = "B2"
        for number, (_, values) in enumerate(frame.items(), start=1):
            longest = max((len(value) for value in values if isinstance(value, str)), default=0)
            sheet.column_dimensions[openpyxl.utils.get_column_letter(number)].width = min(
                max(longest + 2, NUMBER_WIDTH), WIDEST_TEXT
            )
        sheet.append([text_cell(sheet, header, is_header=True) for header in frame.columns])
        for row in _rows(frame):
            sheet.append([text_cell(sheet, value) if isinstance(value, str) else value for value in row])
    book.save(path)


def _write_with_ogr(path: Path, sheets: Mapping[str, pd.DataFrame]) -> None:
    from osgeo import ogr  # only QGIS has it, and only there can openpyxl be missing

    book = ogr.GetDriverByName("XLSX").CreateDataSource(str(path))
    for name, frame in sheets.items():
        sheet = book.CreateLayer(name, geom_type=ogr.wkbNone)
        for header, values in frame.items():
            sheet.CreateField(ogr.FieldDefn(header, ogr.OFTReal if values.dtype.kind in "iuf" else ogr.OFTString))
        for row in _rows(frame):
            feature = ogr.Feature(sheet.GetLayerDefn())
            for position, value in enumerate(row):
                if value is not None:
                    feature.SetField(position, value)
            sheet.CreateFeature(feature)
    book.FlushCache()
