"""Tables that are typed in the dialog."""

from __future__ import annotations

from collections.abc import Sequence

import pandas as pd

from ...base.errors import InputError
from ...base.i18n import tr
from ...base.parameter_labels import parameter_label
from ...tables.reading.headers import RawTable
from ..compat import from_qt
from .arguments import Arguments


def typed_rows(run: Arguments, name: str, width: int) -> list[list[str]]:
    """The rows of a matrix parameter. QGIS hands over its cells as one list, or as one text with commas."""
    value = run.value(name)
    given = value.split(",") if isinstance(value, str) else value or []
    flat = [from_qt(cell) for each in given for cell in (each if isinstance(each, (list, tuple)) else [each])]
    cells = ["" if cell is None else str(cell).strip() for cell in flat]
    if any(cells) and len(cells) % width:
        raise InputError(
            tr(
                "{box} needs {width} cells in each row, and has {count} in all.",
                box=parameter_label(name),
                width=width,
                count=len(cells),
            )
        )
    return [cells[start : start + width] for start in range(0, len(cells), width)] if any(cells) else []


def as_table(rows: Sequence[Sequence[str]], columns: Sequence[str], name: str) -> RawTable | None:
    filled = {number: row for number, row in enumerate(rows, start=1) if any(row)}
    frame = pd.DataFrame(list(filled.values()), columns=list(columns), dtype=object)
    return RawTable(name, frame, list(filled), ";") if filled else None
