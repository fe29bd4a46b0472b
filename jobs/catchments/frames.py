"""Building result tables from the user's own."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence

import numpy as np
import pandas as pd

from ...base.arrays import Array
from ...tables.reading.table import Table
from ...tables.schema.columns import Kind
from ...tables.values.numbers import readings

# More digits than this do not survive a spreadsheet or a shapefile.
_WHOLE_NUMBER = re.compile(r"0|-?[1-9][0-9]{0,14}")


def with_columns(table: Table, columns: Mapping[str, Array]) -> pd.DataFrame:
    """The user's table with these columns. Its rows, their order and its other columns stay."""
    frame = table.raw.frame if table.raw.row_numbers is None else _typed(table)
    return replace_columns(_with_converted(frame, table), columns)


def _with_converted(frame: pd.DataFrame, table: Table) -> pd.DataFrame:
    """Converted values go out under our names, which the next tool prefers, with nothing to convert them again."""
    converted = [name for name in table.headers if table.is_converted(name)]
    spent = {*table.addends.values(), *(table.conversions[table.headers[name]].unit_header for name in converted)} - {
        None
    }
    if not converted:
        return frame
    frame = frame.rename(columns={header: f"used{number}_old" for number, header in enumerate(sorted(spent), start=1)})
    return replace_columns(frame, {name: table[name] for name in converted})


def replace_columns(frame: pd.DataFrame, columns: Mapping[str, Array]) -> pd.DataFrame:
    """Add columns, or put them in place of those with the same name in any letter case."""
    own = {str(header).casefold(): header for header in frame.columns}
    frame = frame.rename(columns={own[name.casefold()]: name for name in columns if name.casefold() in own})
    return frame.assign(**columns)


def holds_words(cells: pd.Series) -> bool:
    return cells.dtype.kind == "O" and any(
        isinstance(cell, str) and cell.strip() and not readings(cell) for cell in cells
    )


def whole_numbers(values: Array) -> Array:
    """Floats with NaN as a column of integers with gaps."""
    return pd.arrays.IntegerArray(np.nan_to_num(values).astype(np.int64), np.isnan(values))


def _typed(table: Table) -> pd.DataFrame:
    """A file's cells are all text; the columns that were read get their values and our names."""
    frame = table.raw.frame.copy()
    frame.columns = [
        f"{header}_{position}" if is_repeat else header
        for position, (header, is_repeat) in enumerate(zip(frame.columns, frame.columns.duplicated()))
    ]
    for name, header in table.headers.items():
        values = table[name]
        if table.columns[name].kind is Kind.ID and are_whole_numbers([key for key in values if key is not None]):
            values = pd.array([None if key is None else int(key) for key in values], dtype="Int64")
        if not (table.columns[name].field and table.is_converted(name)):  # or its header would belie it
            frame[header] = values
    return frame.rename(
        columns={header: name for name, header in table.headers.items() if not table.columns[name].field}
    )


def are_whole_numbers(keys: Sequence[str]) -> bool:
    return all(map(_WHOLE_NUMBER.fullmatch, keys))
