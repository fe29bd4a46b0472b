"""Looking into a table for what earlier steps left there. A user's own field of the same name may hold anything."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np
import pandas as pd

from ...base.arrays import Array
from ...base.errors import InputError
from ...base.feedback import SilentFeedback
from ...tables.reading.headers import RawTable, fitting_headers
from ...tables.reading.reader import read_table
from ...tables.schema import fields
from ...tables.schema.columns import Column
from ...tables.values.cells import clean


def declared(name: str) -> Column:
    return fields.BY_NAME.get(name) or Column(name, "", minimum=-math.inf)


def cells(raw: RawTable, name: str) -> pd.Series | None:
    found = fitting_headers(declared(name), raw.frame.columns)
    return raw.frame[found[0]] if len(found) == 1 else None


def has_values(raw: RawTable, name: str) -> bool:
    """Whether the field is there, and not empty."""
    found = cells(raw, name)
    return found is not None and any(map(clean, found.dropna()))


def texts(raw: RawTable, name: str) -> list[str]:
    """The field's different texts."""
    found = cells(raw, name)
    return [] if found is None else list(dict.fromkeys(filter(None, map(clean, found.dropna().unique()))))


def values(raw: RawTable, columns: Sequence[Column]) -> dict[str, Array] | None:
    """By name, or None if any cannot be read."""
    try:
        table = read_table(raw, "", columns, SilentFeedback())
    except InputError:
        return None
    return {column.name: table[column.name] for column in columns}


def numbers(raw: RawTable, column: Column) -> Array:
    """NaN throughout if the field is absent or cannot be read."""
    return (values(raw, [column]) or {}).get(column.name, np.full(len(raw.frame), np.nan))
