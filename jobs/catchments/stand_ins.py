"""Keep track of the pressures that are not the user's own figures: first guesses, and zeros in place of missing counts.

The field `guessed` lists them for each row, as in `cattle=5021 rabbits=missing`. A first guess is listed with its
value, so that a cell which the user has typed over no longer passes for one.
"""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace

import numpy as np
import pandas as pd

from ...base.arrays import Array
from ...model.catchments import ByName
from ...model.names import APPLIED, COUNTS, PRESSURES
from ...tables.schema import fields
from ...tables.values.cells import find_unknown_cells
from . import stored_fields
from .table import CatchmentTable

MISSING = "missing"
_FIELD = fields.STAND_INS.name
_NAMES = (*PRESSURES, *APPLIED)
_LISTED_DIGITS = 4  # all the entries together must fit a shapefile's 254 characters
_RELATIVE_TOLERANCE = 1e-3  # allows for that rounding
_ABSOLUTE_TOLERANCE = 1e-9


@dataclass(frozen=True)
class StandIns:
    """Masks of rows, by the name of a pressure's field. A pressure that stands in for nothing has no mask."""

    guessed: ByName = field(default_factory=dict)
    missing: ByName = field(default_factory=dict)

    @classmethod
    def read(cls, table: CatchmentTable) -> StandIns:
        """Return the stand-ins that the table lists, less those whose cells have been changed since.

        An empty cell in a field of counts is read as zero, and so is missing too.
        """
        entries = _read_entries(table)
        guessed, missing = {}, {}
        for name in entries.columns:
            values = current_values(table, name)
            listed_values = pd.to_numeric(entries[name], errors="coerce").to_numpy(float)
            guessed[name] = np.isclose(values, listed_values, rtol=_RELATIVE_TOLERANCE, atol=_ABSOLUTE_TOLERANCE)
            missing[name] = (entries[name] == MISSING).to_numpy() & ~(values > 0)
        for name in COUNTS:
            cells = stored_fields.find_cells(table.table.raw, name)
            if cells is not None and not table.has_new(name):
                missing[name] = missing.get(name, False) | find_unknown_cells(cells)
        return cls(_without_empty(guessed), _without_empty(missing))

    def lacking_rows(self, table: CatchmentTable, name: str) -> Array:
        """Return a mask of the rows in which the user has given no figure for a pressure."""
        is_stand_in = self.guessed.get(name, False) | self.missing.get(name, False)
        return np.isnan(current_values(table, name)) | is_stand_in

    def without(self, names: Iterable[str], rows: Array = True) -> StandIns:
        """Return the stand-ins less these pressures, in a mask of rows or in all."""
        dropped = set(names)

        def remaining(masks: ByName) -> ByName:
            kept = {name: mask & np.logical_not(rows) if name in dropped else mask for name, mask in masks.items()}
            return _without_empty(kept)

        return StandIns(remaining(self.guessed), remaining(self.missing))

    def with_guessed(self, name: str, rows: Array) -> StandIns:
        """Return the stand-ins with a pressure listed as a first guess in a mask of rows too."""
        others = self.without([name], rows)
        return replace(others, guessed=_with_rows(others.guessed, name, rows))

    def with_missing(self, name: str, rows: Array) -> StandIns:
        """Return the stand-ins with a pressure listed as missing in a mask of rows too."""
        others = self.without([name], rows)
        return replace(others, missing=_with_rows(others.missing, name, rows))

    def as_field(self, values: Mapping[str, Array]) -> ByName:
        """Return the field `guessed` for pressures of these values, or no field if there are no stand-ins."""
        columns = []
        for name in _NAMES:
            if name in self.guessed:
                entries = [f"{name}={_format_value(value)}" for value in values[name]]
                columns.append(np.where(self.guessed[name], entries, ""))
            if name in self.missing:
                columns.append(np.where(self.missing[name], f"{name}={MISSING}", ""))
        if not columns:
            return {}
        texts = [" ".join(filter(None, row_entries)) or None for row_entries in zip(*columns)]
        return {_FIELD: np.array(texts, dtype=object)}

    def write(self, table: CatchmentTable) -> None:
        """List the stand-ins in the table, in place of any that it lists. With none, no field is added."""
        new_field = self.as_field({name: current_values(table, name) for name in self.guessed})
        if new_field:
            table.add(new_field)
        elif table.has_new(_FIELD) or any(map(_parse, stored_fields.read_distinct_texts(table.table.raw, _FIELD))):
            table.add({_FIELD: np.full(len(table), None)})


def current_values(table: CatchmentTable, name: str) -> Array:
    """Return a pressure as this run has set it or else as the user gave it, with NaN for blank cells."""
    if table.has_new(name):
        return table[name]
    cells = stored_fields.find_cells(table.table.raw, name)
    if cells is None:
        return np.full(len(table), np.nan)
    values = table[name] if name in table else stored_fields.read_numbers(table.table.raw, fields.BY_NAME[name])
    return np.where(find_unknown_cells(cells), np.nan, values)


def record_users_figures(table: CatchmentTable, names: Iterable[str], missing_rows: Mapping[str, Array]) -> None:
    """Record that a step has set these pressures from the user's data, and which zeros only fill gaps in that data."""
    stand_ins = StandIns.read(table).without(names)
    for name, rows in missing_rows.items():
        stand_ins = stand_ins.with_missing(name, rows)
    without_overridden_fertiliser(table, stand_ins).write(table)


def without_overridden_fertiliser(table: CatchmentTable, stand_ins: StandIns) -> StandIns:
    """Empty the guessed tonnes of fertiliser wherever the user has given centners, and return the other stand-ins."""
    guessed_names = [name for name in APPLIED if name in stand_ins.guessed]
    if not guessed_names:
        return stand_ins
    has_centners = ~stand_ins.lacking_rows(table, "fertiliser")
    for name in guessed_names:
        is_cleared = stand_ins.guessed[name] & has_centners
        if is_cleared.any():
            table.add({name: np.where(is_cleared, np.nan, current_values(table, name))})
    return stand_ins.without(APPLIED, has_centners)


def _read_entries(table: CatchmentTable) -> pd.DataFrame:
    """Return the texts after the equals signs, as rows × the pressures that any row lists."""
    texts = table[_FIELD] if table.has_new(_FIELD) else stored_fields.find_cells(table.table.raw, _FIELD)
    if texts is None:
        return pd.DataFrame()
    text_numbers, distinct_texts = pd.factorize(pd.Series(texts, dtype=object).fillna(""))
    return pd.DataFrame([_parse(str(text)) for text in distinct_texts]).take(text_numbers)


def _format_value(value: float) -> str:
    rounded = float(f"{value:.{_LISTED_DIGITS}g}")
    return f"{rounded:.10g}"  # 35680, and not 3.568e+04


def _parse(text: str) -> dict[str, str]:
    """Return the entries of one cell by pressure. Anything else in it is ignored."""
    pairs = [entry.partition("=") for entry in text.split()]
    return {name: value for name, _, value in pairs if name in _NAMES and value}


def _with_rows(masks: ByName, name: str, rows: Array) -> ByName:
    return _without_empty({**masks, name: masks.get(name, False) | rows})


def _without_empty(masks: ByName) -> ByName:
    return {name: mask for name, mask in masks.items() if mask.any()}
