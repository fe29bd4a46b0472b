"""Read the fields that earlier runs left in a table.

A user's own field of the same name may contain anything, so nothing here raises an error or sends a message.
"""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np
import pandas as pd

from ...base.arrays import Array
from ...base.errors import InputError
from ...base.feedback import SilentFeedback
from ...tables.reading.header_matching import fitting_headers
from ...tables.reading.headers import RawTable
from ...tables.reading.reader import read_table
from ...tables.schema import fields
from ...tables.schema.columns import Column
from ...tables.values.cells import clean


def declared(name: str) -> Column:
    """Return the catchment table's declaration of a field, or a column of any numbers if it has none."""
    return fields.BY_NAME.get(name) or Column(name, "", minimum=-math.inf)


def cells(raw: RawTable, name: str) -> pd.Series | None:
    """Return a field's unparsed cells, or None unless exactly one header matches its name."""
    headers = fitting_headers(declared(name), raw.frame.columns)
    return raw.frame[headers[0]] if len(headers) == 1 else None


def has_values(raw: RawTable, name: str) -> bool:
    """Return whether the table has the field, with at least one cell that is not blank."""
    field_cells = cells(raw, name)
    if field_cells is None:
        return False
    return any(clean(cell) for cell in field_cells.dropna())


def texts(raw: RawTable, name: str) -> list[str]:
    """Return the different texts in a field, in order of appearance and without blanks. An absent field has none."""
    field_cells = cells(raw, name)
    if field_cells is None:
        return []
    trimmed = [clean(cell) for cell in field_cells.dropna().unique()]
    return [text for text in dict.fromkeys(trimmed) if text]


def values(raw: RawTable, columns: Sequence[Column]) -> dict[str, Array] | None:
    """Return the columns' parsed values by name, or None if any cannot be read. An absent column reads as blank."""
    try:
        table = read_table(raw, "", columns, SilentFeedback())
    except InputError:
        return None
    return {column.name: table[column.name] for column in columns}


def numbers(raw: RawTable, column: Column) -> Array:
    """Return a column's numbers: all NaN if it cannot be read, and all its blank value if it is absent."""
    parsed = values(raw, [column])
    if parsed is None:
        return np.full(len(raw.frame), np.nan)
    return parsed[column.name]
