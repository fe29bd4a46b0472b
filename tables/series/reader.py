"""What daily discharge and water samples share: from a source to one checked series."""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence
from dataclasses import replace

import numpy as np
import pandas as pd

from ...base.arrays import Array
from ...base.errors import InputError
from ...base.feedback import Feedback
from ...base.i18n import format_choices, format_list, tr
from ...base.parameter_labels import parameter_label
from ..formats.files import Grid, Sheet, as_sheet, read_grids
from ..reading.conversion import factor_for, unit_headers
from ..reading.header_matching import fitting_headers
from ..reading.headers import RawTable, with_title_unit
from ..reading.reader import TableSource, open_table, read_table
from ..reading.table import Table
from ..schema.columns import Column
from ..values import quantities
from ..values.cells import texts_of
from .dated_rows import find_series, is_empty, with_dates
from .selection import Choice, SeriesKind, is_usgs_discharge, one_series, value_column

_GAP_CODE = re.compile(r"-(?:1|9{2,}|7{3,}|8{3,})(?:[.,](?:0*|9+0*))?")
# Agencies' marks of ice, estimates and extremes, beside a figure.
_FLAGGED = re.compile(r"[_^*\"]?(\d+(?:[.,]\d+)?)(?:[_^*\"ABEP]|e| [A-ZА-Я]{1,2}| ?:?[ae])?")


def open_series(
    source: TableSource,
    name: str,
    kind: SeriesKind,
    choice: Choice,
    feedback: Feedback,
    other_layout: Callable[[list[Grid]], RawTable | None] = lambda grids: None,
) -> RawTable:
    if isinstance(source, (RawTable, pd.DataFrame)):
        raw = open_table(source, name, (), feedback)
        frame = raw.frame.rename(columns=str)
        return replace(raw, frame=frame.reset_index(drop=not isinstance(frame.index, pd.DatetimeIndex)))
    grids = read_grids(Sheet(as_sheet(source).path, choice.sheet) if choice.sheet else source, feedback)
    return other_layout(grids) or find_series(grids, kind.column.from_field(choice.field), kind.sheet_box, feedback)


def find_columns(
    raw: RawTable, kind: SeriesKind, choice: Choice, feedback: Feedback
) -> tuple[RawTable, Column, Column]:
    """The table with its dates, and their column and that of the values, each tied to its header."""
    raw, date, date_headers = with_dates(raw)
    if not date_headers:
        raise InputError(
            tr(
                "“{table}” has no column of dates. Name it date. Its columns are: {found}.",
                table=raw.name,
                found=format_choices(raw.frame.columns),
            )
        )
    value = value_column(raw, kind, choice, date_headers)
    header, position = value.field, list(raw.frame.columns).index(value.field)
    if is_usgs_discharge(header):
        raw = replace(raw, frame=raw.frame.rename(columns={header: f"{header}, ft³/s"}))
    raw = with_title_unit(raw, raw.frame.columns[position], value)
    value = value.from_field(raw.frame.columns[position])
    return raw, date.from_field(str(fitting_headers(date, raw.frame.columns)[0])), value


def chosen_rows(
    raw: RawTable, date: Column, value: Column, kind: SeriesKind, choice: Choice, feedback: Feedback
) -> RawTable:
    if raw.frame.columns.duplicated().any() and len(fitting_headers(date, raw.frame.columns)) > 1:
        return raw  # to be refused
    is_remark = (is_empty(raw.frame[date.field]) & is_empty(raw.frame[value.field])).to_numpy()
    raw = raw.take(~is_remark) if is_remark.any() else raw
    return one_series(raw, kind, choice, (date.field, value.field), feedback)


def read_series(
    raw: RawTable, date: Column, value: Column, feedback: Feedback, check: Callable[[Table], list[str]] | None = None
) -> Table:
    raw = _without_codes(_without_other_quantities(raw, value, feedback), value, feedback)
    table = read_table(raw, "", (date, value), feedback, check)
    if not table.conversions[value.field].unit and not fitting_headers(replace(value, field=None), [value.field]):
        feedback.warn(
            tr(
                "“{table}” states no unit for “{header}”, and it is read in {unit}. If that is wrong, set {box}.",
                table=raw.name,
                header=value.field,
                unit=tr(value.unit),
                box=parameter_label(value.unit_box),
            )
        )
    return table


def _without_other_quantities(raw: RawTable, value: Column, feedback: Feedback) -> RawTable:
    """Such as mg/kg of sediment among mg/l of water. A unit that is not known at all stays, to be refused."""
    for header in unit_headers(raw.frame, value.field):
        stated = texts_of(raw.frame[header])
        known = [unit for unit in stated.unique() if quantities.parse(unit)]
        others = [unit for unit in known if np.isnan(factor_for(unit, value))]
        if len(others) == len(known):
            continue
        if others:
            kept = raw.take(~stated.isin(others).to_numpy())
            feedback.warn(
                tr(
                    "“{table}”: rows in {units} are not “{title}”, and are left out: {count}.",
                    table=raw.name,
                    units=format_choices(others),
                    title=value.title,
                    count=len(raw.frame) - len(kept.frame),
                )
            )
            return kept
        break
    return raw


def _without_codes(raw: RawTable, value: Column, feedback: Feedback) -> RawTable:
    """Empty the cells that hold a code for a gap, and drop flags."""
    cells = raw.frame[value.field]
    texts = texts_of(cells)
    codes = [text for text in texts.unique() if _GAP_CODE.fullmatch(text)]
    bare = {text: found[1] for text in texts.unique() if (found := _FLAGGED.fullmatch(text)) and found[1] != text}
    if codes:
        feedback.note(
            tr(
                "“{table}”: {codes} is read as a gap. Rows: {count}.",
                table=raw.name,
                codes=format_list(codes),
                count=texts.isin(codes).sum(),
            )
        )
    if bare:
        feedback.note(
            tr("“{table}”: marks beside figures are dropped, as in “{value}”.", table=raw.name, value=next(iter(bare)))
        )
    changes = {**dict.fromkeys(codes, ""), **bare}
    return (
        with_cells(raw, value.field, [changes.get(text, cell) for text, cell in zip(texts, cells)]) if changes else raw
    )


def with_cells(raw: RawTable, header: object, cells: Sequence[object]) -> RawTable:
    frame = raw.frame.copy()
    frame[header] = np.array(cells, dtype=object)
    return replace(raw, frame=frame)


def listed_dates(dates: Array) -> str:
    return format_list(np.datetime_as_string(np.asarray(dates), unit="D"))
