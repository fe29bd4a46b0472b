"""The cells of an ODS workbook, from its XML.

All the sheets are in one part. Equal rows or cells that follow one another are stored once, with a count of repeats.
"""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any
from zipfile import ZipFile

from .limits import MAX_COLUMNS
from .zipped_xml import SheetRow, iter_elements, percent_text

MAIN_PART = "content.xml"


def read_rows(archive: ZipFile) -> Iterator[SheetRow]:
    """Yield the filled rows of every sheet. A cell is a text, a float or None; dates are ISO texts."""
    hidden_styles = set()
    # A sheet's element is complete only after its rows, so they wait here, each with the numbers that it repeats over.
    pending_rows: list[tuple[range, list]] = []
    next_row_number = 1

    for element in iter_elements(archive, MAIN_PART, "style", "table-row", "table"):
        if element.tag == "style":
            if any(properties.get("display") == "false" for properties in element):
                hidden_styles.add(element.get("name"))
        elif element.tag == "table-row":
            repeat_count = int(element.get("number-rows-repeated", 1))
            cells = _read_row(element)
            if cells:
                pending_rows.append((range(next_row_number, next_row_number + repeat_count), cells))
            next_row_number += repeat_count
        else:
            is_hidden = element.get("style-name") in hidden_styles
            for row_numbers, cells in pending_rows:
                for row_number in row_numbers:
                    yield SheetRow(element.get("name"), is_hidden, row_number, cells)
            pending_rows = []
            next_row_number = 1


def _read_row(row: Any) -> list:
    """Return the values in a row element, without the empty cells that pad it to the width of the sheet."""
    values: list = []
    for cell in row:
        repeat_count = int(cell.get("number-columns-repeated", 1))
        values += [_read_cell(cell)] * min(repeat_count, MAX_COLUMNS - len(values))
    while values and values[-1] is None:
        values.pop()
    return values


def _read_cell(cell: Any) -> object:
    value_type = cell.get("value-type")
    if value_type in ("float", "currency"):
        return float(cell.get("value"))
    if value_type == "percentage":
        return percent_text(float(cell.get("value")))
    if value_type == "date":
        return cell.get("date-value")

    for spaces in cell.iter("s"):  # a run of spaces is stored as an empty element
        spaces.text = " "
    paragraphs = ["".join(paragraph.itertext()) for paragraph in cell.findall("p")]
    # A formula that was never calculated must not pass for an empty cell.
    return " ".join(paragraphs) or cell.get("formula")
