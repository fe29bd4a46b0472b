"""Tables that the user types in the dialog: Processing's matrix parameters."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import pandas as pd

from ...base.errors import InputError
from ...base.i18n import tr
from ...base.parameter_labels import parameter_label
from ...tables.reading.raw_table import RawTable
from ..compat import from_qt
from .arguments import Arguments


def typed_rows(arguments: Arguments, name: str, column_count: int) -> list[list[str]]:
    """Return the rows of a matrix parameter as texts, or no rows if every cell is empty."""
    cells = _cells_of(arguments.value(name))
    if not any(cells):
        return []
    if len(cells) % column_count:
        raise InputError(
            tr(
                "{box} needs {width} cells in each row, and has {count} in all.",
                box=parameter_label(name),
                width=column_count,
                count=len(cells),
            )
        )
    return [cells[start : start + column_count] for start in range(0, len(cells), column_count)]


def as_table(rows: Sequence[Sequence[str]], columns: Sequence[str], name: str) -> RawTable | None:
    """Return the rows that are not empty as a table for the API, or None if there are none."""
    rows_by_number = {number: row for number, row in enumerate(rows, start=1) if any(row)}
    if not rows_by_number:
        return None
    frame = pd.DataFrame(list(rows_by_number.values()), columns=list(columns), dtype=object)
    return RawTable(name, frame, row_numbers=list(rows_by_number), separator=";")


def _cells_of(value: Any) -> list[str]:
    """Return a matrix's cells row after row. QGIS gives them as a flat list, a list of rows or a text with commas."""
    items = value.split(",") if isinstance(value, str) else value
    cells: list[Any] = []
    for item in items or []:
        cells += item if isinstance(item, (list, tuple)) else [item]
    plain_cells = [from_qt(cell) for cell in cells]
    return ["" if cell is None else str(cell).strip() for cell in plain_cells]
