"""The cells of XLSX and ODS workbooks, from their XML. OGR loses per cent and shows hidden sheets, and openpyxl is
missing from some installers and crashes others."""

from __future__ import annotations

import datetime as dt
import posixpath
import re
from collections.abc import Iterator
from typing import Any
from xml.etree import ElementTree  # nosec B405
from zipfile import ZipFile

from ..values.dates import SERIAL_ZERO
from .limits import MOST_COLUMNS

SheetRow = tuple[str, bool, int, list]  # the sheet, whether it is hidden, the row's number and its cells

_BUILT_IN_FORMATS = {"9": "%", "10": "%", **dict.fromkeys(("14", "15", "16", "17", "22"), "d"), "20": "h", "21": "h"}
_LITERALS = re.compile(r'"[^"]*"|\[[^\]]*\]|[\\_*].|general', re.IGNORECASE)


def _elements(archive: ZipFile, part: str, *names: str) -> Iterator[Any]:
    """Each whole element of these names, with no namespaces. It is emptied afterwards, to save memory."""
    if part not in archive.namelist():
        return
    # Safe, because `workbooks` has refused any part that declares entities.
    for _, element in ElementTree.iterparse(archive.open(part)):  # nosec B314
        element.tag = element.tag.rpartition("}")[2]
        if any("}" in key for key in element.attrib):
            element.attrib = {key.rpartition("}")[2]: value for key, value in reversed(element.attrib.items())}
        if element.tag in names:
            yield element
            element.clear()


def _per_cent(share: float) -> str:
    return f"{share * 100:.12f}%"


def xlsx_rows(archive: ZipFile) -> Iterator[SheetRow]:
    links = _elements(archive, "xl/_rels/workbook.xml.rels", "Relationship")
    parts = {link.get("Id"): posixpath.join("/xl", link.get("Target")).lstrip("/") for link in links}
    strings_part = next((part for part in parts.values() if part.lower().endswith("strings.xml")), "")
    strings = [_rich_text(item) for item in _elements(archive, strings_part, "si")]
    codes, formats, zero = dict(_BUILT_IN_FORMATS), [], SERIAL_ZERO
    for element in _elements(archive, "xl/styles.xml", "numFmts", "cellXfs"):
        if element.tag == "numFmts":
            codes.update({each.get("numFmtId"): _LITERALS.sub("", each.get("formatCode")).lower() for each in element})
        else:
            formats = [codes.get(style.get("numFmtId"), "") for style in element]
    for sheet in _elements(archive, "xl/workbook.xml", "workbookPr", "sheet"):
        if sheet.get("date1904") in ("1", "true"):
            zero = dt.datetime(1904, 1, 1)
        number = 0
        for row in _elements(archive, parts[sheet.get("id")], "row") if sheet.tag == "sheet" else ():
            number = int(row.get("r", number + 1))
            cells: list = []
            for cell in row.findall("c"):
                code = formats[int(cell.get("s", 0))] if formats else ""
                cells += [None] * (_column_number(cell.get("r", "")) - 1 - len(cells))
                cells.append(_xlsx_value(cell, strings, code, zero))
            yield sheet.get("name"), sheet.get("state", "visible") != "visible", number, cells


def _column_number(reference: str) -> int:
    letters = reference.rstrip("0123456789")[:3]
    return sum((ord(letter) - ord("A") + 1) * 26**place for place, letter in enumerate(reversed(letters)))


def _rich_text(item: Any) -> str:
    return "".join(part.text or "" for part in (*item.findall("t"), *item.findall("r/t")))


def _xlsx_value(cell: Any, strings: list[str], code: str, zero: dt.datetime) -> object:
    kind, text = cell.get("t", "n"), cell.findtext("v")
    if kind == "inlineStr":
        return "".join(map(_rich_text, cell.findall("is")))
    if not text:
        # A formula that was never calculated must not pass for an empty cell.
        return f"={cell.findtext('f')}" if kind == "n" and cell.find("f") is not None else None
    if kind != "n":
        return strings[int(text)] if kind == "s" else text == "1" if kind == "b" else text
    value = float(text)
    if "%" in code:
        return _per_cent(value)
    if re.search("[dyh]", code) and abs(value) < 2e5:
        moment = zero + dt.timedelta(seconds=round(dt.timedelta(value).total_seconds()))
        return moment.time().isoformat() if 0 <= value < 1 else moment
    return int(value) if value.is_integer() else value


def ods_rows(archive: ZipFile) -> Iterator[SheetRow]:
    hidden_styles, rows, number = set(), [], 0
    for element in _elements(archive, "content.xml", "style", "table-row", "table"):
        if element.tag == "style" and any(each.get("display") == "false" for each in element):
            hidden_styles.add(element.get("name"))
        elif element.tag == "table-row":
            repeats = int(element.get("number-rows-repeated", 1))
            if cells := _ods_cells(element):
                rows.append((number + 1, repeats, cells))
            number += repeats
        elif element.tag == "table":
            for first, repeats, cells in rows:
                for row in range(first, first + repeats):
                    yield element.get("name"), element.get("style-name") in hidden_styles, row, cells
            rows, number = [], 0


def _ods_cells(row: Any) -> list:
    cells: list = []
    for cell in row:
        kind = cell.get("value-type")
        for space in cell.iter("s"):
            space.text = " "
        value: object = " ".join("".join(line.itertext()) for line in cell.findall("p")) or cell.get("formula")
        if kind in ("float", "currency", "percentage"):
            value = _per_cent(float(cell.get("value"))) if kind == "percentage" else float(cell.get("value"))
        elif kind == "date":
            value = cell.get("date-value")
        cells += [value] * min(int(cell.get("number-columns-repeated", 1)), MOST_COLUMNS - len(cells))
    while cells and cells[-1] is None:
        cells.pop()
    return cells
