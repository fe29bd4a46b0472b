"""The steps that daily discharge and water samples share, from a source to one checked series.

In order: `open_series`, `find_columns`, `select_series_rows` and `read_series`.
"""

from __future__ import annotations

import re
from collections.abc import Callable
from dataclasses import replace
from typing import NamedTuple

import numpy as np
import pandas as pd

from ...base.arrays import Array
from ...base.errors import InputError
from ...base.feedback import Feedback
from ...base.i18n import format_choices, format_list, tr
from ...base.parameter_labels import parameter_label
from ..formats.files import Grid, Sheet, as_sheet, read_grids
from ..reading.conversion import unit_factor, unit_headers, with_title_unit
from ..reading.header_matching import matching_headers
from ..reading.raw_table import RawTable
from ..reading.reader import TableSource, open_table, read_table
from ..reading.table import Table
from ..schema.columns import Column
from ..values import quantities
from ..values.cells import DASHES, WITHHELD, column_texts
from .dated_rows import with_dates
from .row_selection import select_one_series
from .selection import SeriesChoice, SeriesKind, find_value_column, is_usgs_discharge
from .series_header import find_series

# Negative codes for a missing value: -1, -99, -777, -888, -999.0, -9999.99 and the like.
_GAP_CODE = re.compile(r"-(?:1|9{2,}|7{3,}|8{3,})(?:[.,](?:0*|9+0*))?")
# A number with an agency's mark of ice, an estimate or an extreme: `^12.5`, `12.5*`, `12.5E`, `12.5 A`, `12.5:e`.
_FLAGGED_NUMBER = re.compile(r"[_^*\"]?(?P<number>\d+(?:[.,]\d+)?)(?:[_^*\"ABEP]|e| [A-ZА-Я]{1,2}| ?:?[ae])?")


class SeriesColumns(NamedTuple):
    """A table with its columns of dates and of values. The `field` of each is its header in that table."""

    raw: RawTable
    date: Column
    value: Column


def open_series(
    source: TableSource,
    name: str,
    kind: SeriesKind,
    choice: SeriesChoice,
    feedback: Feedback,
    read_other_layout: Callable[[list[Grid]], RawTable | None] | None = None,
) -> RawTable:
    """Return the unchecked cells of a source that holds one or more series, with all headers as text.

    `name` is for a DataFrame, which may have its dates as its index. For a file, `read_other_layout` is tried first,
    and returns None if the file is not in its layout.
    """
    if isinstance(source, (RawTable, pd.DataFrame)):
        raw = open_table(source, name, (), feedback)
        frame = raw.frame.rename(columns=str)
        is_indexed_by_date = isinstance(frame.index, pd.DatetimeIndex)
        return replace(raw, frame=frame.reset_index(drop=not is_indexed_by_date))

    if choice.sheet:
        source = Sheet(as_sheet(source).path, choice.sheet)
    grids = read_grids(source, feedback)
    unfolded = read_other_layout(grids) if read_other_layout else None
    if unfolded is not None:
        return unfolded
    return find_series(grids, kind.column.from_field(choice.field), kind.sheet_box, feedback)


def find_columns(raw: RawTable, kind: SeriesKind, choice: SeriesChoice, feedback: Feedback) -> SeriesColumns:
    """Return the table with its columns of dates and of values, or raise `InputError` if either is not clear.

    A unit that a title or a USGS code implies is added to the header of the values.
    """
    raw, date, date_headers = with_dates(raw)
    if not date_headers:
        raise InputError(
            tr(
                "“{table}” has no column of dates. Name it date. Its columns are: {found}.",
                table=raw.name,
                found=format_choices(raw.frame.columns),
            )
        )
    value = find_value_column(raw, kind, choice, date_headers)
    position = list(raw.frame.columns).index(value.field)  # the header is about to change
    if is_usgs_discharge(value.field):
        raw = raw.with_header_renamed(value.field, f"{value.field}, ft³/s")
    raw = with_title_unit(raw, raw.frame.columns[position], value)

    date_header = str(raw.headers_for(date)[0])
    value_header = raw.frame.columns[position]
    return SeriesColumns(raw, date.from_field(date_header), value.from_field(value_header))


def select_series_rows(
    raw: RawTable, date: Column, value: Column, kind: SeriesKind, choice: SeriesChoice, feedback: Feedback
) -> RawTable:
    """Return the rows of the chosen station and substance. A row with neither a date nor a value is a remark, and goes.

    Raises `InputError` if that leaves several series, or none.
    """
    if raw.frame.columns.duplicated().any() and len(raw.headers_for(date)) > 1:
        return raw  # `read_series` refuses two columns of dates
    is_remark = (is_missing(raw.frame[date.field]) & is_missing(raw.frame[value.field])).to_numpy()
    if is_remark.any():
        raw = raw.take(~is_remark)
    return select_one_series(raw, kind, choice, date.field, value.field, feedback)


def read_series(
    raw: RawTable, date: Column, value: Column, feedback: Feedback, check: Callable[[Table], list[str]] | None = None
) -> Table:
    """Return the checked dates and values of one series, in our unit. `check` is as for `read_table`.

    Values with no stated unit are read in ours: silently under a header that we know, such as `Q`, and otherwise with
    a warning.
    """
    raw = _without_other_quantities(raw, value, feedback)
    raw = _without_gap_codes_and_flags(raw, value, feedback)
    table = read_table(raw, "", (date, value), feedback, check)

    states_unit = table.conversions[value.field].unit
    has_known_header = matching_headers(replace(value, field=None), [value.field])
    if not states_unit and not has_known_header:
        feedback.warn(
            tr(
                "“{table}” states no unit for “{header}”, and it is read in {unit}. If that is wrong, set {box}.",
                table=raw.name,
                header=value.field,
                unit=tr(value.unit),
                box=parameter_label(value.unit_parameter),
            )
        )
    return table


def is_missing(cells: pd.Series) -> pd.Series:
    """Return a mask of the cells that are empty, or hold a dash or a mark such as `n/a`."""
    texts = column_texts(cells)
    return texts.isin([text for text in texts.unique() if text in DASHES or WITHHELD.fullmatch(text)])


def format_dates(dates: Array) -> str:
    """Return dates as a list for a message: `2020-12-30, 2020-12-31`."""
    return format_list(np.datetime_as_string(np.asarray(dates), unit="D"))


def _without_other_quantities(raw: RawTable, value: Column, feedback: Feedback) -> RawTable:
    """Return the table without the rows in a unit of another kind, such as mg/kg of sediment among mg/l of water.

    The first column of units in which any unit converts decides. A unit that is not known at all stays, to be refused.
    """
    for header in unit_headers(raw.frame, value.field):
        row_units = column_texts(raw.frame[header])
        known_units = [unit for unit in row_units.unique() if quantities.parse_unit(unit)]
        other_units = [unit for unit in known_units if np.isnan(unit_factor(unit, value))]
        if other_units == known_units:
            continue
        if not other_units:
            return raw
        is_other = row_units.isin(other_units).to_numpy()
        feedback.warn(
            tr(
                "“{table}”: rows in {units} are not “{title}”, and are left out: {count}.",
                table=raw.name,
                units=format_choices(other_units),
                title=value.title,
                count=is_other.sum(),
            )
        )
        return raw.take(~is_other)
    return raw


def _without_gap_codes_and_flags(raw: RawTable, value: Column, feedback: Feedback) -> RawTable:
    """Return the table with codes such as `-999` emptied, and with `12.5*` as `12.5`."""
    cells = raw.frame[value.field]
    texts = column_texts(cells)
    distinct_texts = texts.unique()

    gap_codes = [text for text in distinct_texts if _GAP_CODE.fullmatch(text)]
    if gap_codes:
        feedback.note(
            tr(
                "“{table}”: {codes} is read as a gap. Rows: {count}.",
                table=raw.name,
                codes=format_list(gap_codes),
                count=texts.isin(gap_codes).sum(),
            )
        )

    unflagged = {}
    for text in distinct_texts:
        match = _FLAGGED_NUMBER.fullmatch(text)
        if match and match["number"] != text:
            unflagged[text] = match["number"]
    if unflagged:
        example = next(iter(unflagged))
        feedback.note(
            tr("“{table}”: marks beside figures are dropped, as in “{value}”.", table=raw.name, value=example)
        )

    replacements = dict.fromkeys(gap_codes, "") | unflagged
    if not replacements:
        return raw
    return raw.with_cells(value.field, [replacements.get(text, cell) for text, cell in zip(texts, cells)])
