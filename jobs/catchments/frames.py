"""Build an output table: a copy of the user's own, with a job's fields added."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence

import numpy as np
import pandas as pd

from ...base.arrays import Array
from ...base.feedback import Feedback
from ...base.i18n import format_list, tr
from ...tables.reading.table import Table
from ...tables.schema import fields
from ...tables.schema.columns import Kind
from ...tables.values.numbers import values_by_decimal_mark

# No leading zeros, and up to 15 digits: more do not survive a spreadsheet or a shapefile.
_WHOLE_NUMBER = re.compile(r"0|-?[1-9][0-9]{0,14}")
_BACKUP_STEM_LENGTH = 6  # with "_old", this fills the ten characters of a shapefile's field name


def with_columns(table: Table, columns: Mapping[str, Array]) -> pd.DataFrame:
    """Return the user's table with these columns added or replaced. Its rows and its other columns stay."""
    is_layer = table.raw.row_numbers is None  # the cells of a layer or a DataFrame have their types already
    frame = table.raw.frame if is_layer else _parsed_frame(table)
    frame = _with_converted_columns(frame, table)
    return replace_columns(frame, columns)


def replace_columns(frame: pd.DataFrame, columns: Mapping[str, Array]) -> pd.DataFrame:
    """Return a copy with the columns added, or put in place of those with the same name in any letter case."""
    headers = {str(header).casefold(): header for header in frame.columns}
    new_names = {headers[name.casefold()]: name for name in columns if name.casefold() in headers}
    return frame.rename(columns=new_names).assign(**columns)


def back_up_clashing_fields(table: Table, columns: Mapping[str, Array], feedback: Feedback) -> dict[str, Array]:
    """Return `…_old` copies of the user's fields that only share a name with one of the new columns.

    Those are ids or links other than the chosen ones, and words where the new column has numbers. Any other field
    with the name of a new column is taken for an earlier result, and only gets a note that it is replaced.
    """
    backups = {}
    replaced = []
    for header, cells in table.raw.frame.items():
        name = str(header).casefold()
        if name not in columns or header == table.headers.get(name):
            continue
        # `coeffs_2` and so on are blanked when the list gets shorter, which would look like a clash.
        if name.partition("_")[0] == fields.COEFFICIENTS.name:
            continue
        if name in ("id", "next_down") or _would_lose_words(cells, columns[name]):
            backup_name = f"{name[:_BACKUP_STEM_LENGTH]}_old"
            backups[backup_name] = cells.to_numpy()
            feedback.note(tr("The field {field} is kept as {new}.", field=header, new=backup_name))
        else:
            replaced.append(header)
    if replaced:
        feedback.note(tr("These fields get new values: {fields}.", fields=format_list(replaced)))
    return backups


def whole_numbers(values: Array) -> Array:
    """Return floats as a pandas array of integers, with a missing value for each NaN."""
    return pd.arrays.IntegerArray(np.nan_to_num(values).astype(np.int64), np.isnan(values))


def are_whole_numbers(ids: Sequence[str]) -> bool:
    """Return whether all the ids can be written as integers with nothing lost."""
    return all(_WHOLE_NUMBER.fullmatch(text) for text in ids)


def _would_lose_words(old_cells: pd.Series, new_values: Array) -> bool:
    return _has_words(old_cells) and not _has_words(pd.Series(new_values, dtype=object))


def _has_words(cells: pd.Series) -> bool:
    """Return whether any cell is a text that cannot be read as a number."""
    if cells.dtype.kind != "O":
        return False
    return any(isinstance(cell, str) and cell.strip() and not values_by_decimal_mark(cell) for cell in cells)


def _parsed_frame(table: Table) -> pd.DataFrame:
    """Return a file's table, whose cells are all text, with values and our names in the columns that were read."""
    frame = table.raw.frame.copy()
    frame.columns = _unique_headers(frame.columns)
    new_names = {}
    for name, header in table.headers.items():
        column = table.columns[name]
        keeps_header = bool(column.field)  # the user chose the field by that header
        if not keeps_header:
            new_names[header] = name
        elif table.is_converted(name):
            continue  # converted values would contradict the unit in the header
        frame[header] = _ids_for_output(table[name]) if column.kind is Kind.ID else table[name]
    return frame.rename(columns=new_names)


def _unique_headers(headers: pd.Index) -> list:
    """Return the headers, with its position appended to each one that repeats an earlier one."""
    unique = list(headers)
    for position in np.flatnonzero(headers.duplicated()):
        unique[position] = f"{headers[position]}_{position}"
    return unique


def _ids_for_output(ids: Array) -> Array:
    """Return ids, of which some may be None, as integers if all are whole numbers, and else unchanged."""
    if not are_whole_numbers([text for text in ids if text is not None]):
        return ids
    return pd.array([None if text is None else int(text) for text in ids], dtype="Int64")


def _with_converted_columns(frame: pd.DataFrame, table: Table) -> pd.DataFrame:
    """Return the frame with the values that reading converted to our units, or summed, under our names.

    The next tool prefers our names. The columns of units and addends are renamed, or it would apply them again.
    """
    converted = [name for name in table.headers if table.is_converted(name)]
    if not converted:
        return frame
    applied_headers = set(table.addend_headers.values())
    for name in converted:
        conversion = table.conversions[table.headers[name]]
        if conversion.unit_header is not None:
            applied_headers.add(conversion.unit_header)
    new_names = {header: f"used{number}_old" for number, header in enumerate(sorted(applied_headers), start=1)}
    return replace_columns(frame.rename(columns=new_names), {name: table[name] for name in converted})
