"""Which results rest on which fields, and the check sum that tells whether those fields have changed."""

from __future__ import annotations

import math
import zlib
from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np
import pandas as pd

from ...base.arrays import Array
from ...base.i18n import tr_noop
from ...model.names import ELEMENTS
from ...tables.reading.headers import RawTable
from ...tables.schema import fields
from ...tables.schema.columns import Column, Kind
from ..catchments import stored_fields
from .practice_coverage import share_fields


@dataclass(frozen=True)
class ResultGroup:
    """Results that one tool writes together, and that hold or fall together."""

    name: str
    label: str
    algorithm: str
    fields: tuple[str, ...]
    marks: tuple[str, ...]  # the fields that show it in a table with no seal
    rests_on: tuple[str, ...] = ()
    form: str | None = None  # loads hold while the table's loads are of their form

    def checksum(self, raw: RawTable) -> float:
        """A weighted sum, where a hash would not survive a file's rounding. The order of the rows is nothing to it."""
        # A user's own practices have fields that only the table can name.
        served = [
            name
            for name in share_fields(raw).values()
            if self.rests_on is _MODEL and stored_fields.has_values(raw, name)
        ]
        names = dict.fromkeys(("id", *self.rests_on, *served, *(name for name in self.fields if name not in _TEXTS)))
        values = stored_fields.values(raw, list(map(stored_fields.declared, names)))
        if values is None:
            return math.nan
        keys = _scrambled(values["id"])
        return sum(
            float((1 + keys * (_scrambled([name])[0] * 997 + 1) % 1) @ _comparable(column, values[name]))
            for name, column in zip(names, map(stored_fields.declared, names))
        )


def _scrambled(texts: Iterable[object]) -> Array:
    return np.array([zlib.crc32(str(text).encode()) for text in texts]) / 2**32


def _comparable(column: Column, values: Array) -> Array:
    """On a scale where a small relative change shows. A blank is 0, so a field of a later release adds nothing."""
    if column.kind in (Kind.ID, Kind.TEXT):
        return _scrambled(values) * pd.notna(values)
    return np.arcsinh(1e3 * np.nan_to_num(values - np.nan_to_num(column.blank)))


def _both(*suffixes: str) -> tuple[str, ...]:
    return tuple(f"{element}_{suffix}" for suffix in suffixes for element in ELEMENTS)


def _names(columns: Iterable[Column]) -> tuple[str, ...]:
    return tuple(column.name for column in columns)


# The loads stand for the coefficients and efficiencies that made them.
_MODEL = (*_names(fields.INPUTS), *_both("total", "cumul"))
_CHANGES = ("moved_km2", "d_slope_mm", "d_eroded_t", *_both("change", "chg_pct"))
_CHANNEL = ("length_km", "width_m", "depth_m", "discharge", *(f"q_{month}" for month in range(1, 13)), "settling")
LONG_TEXTS = ("actions", "terms", "scens")  # these may go on in further fields
_TEXTS = ("verdict", *_both("over"), "measure", "cost_basis", *LONG_TEXTS)

LOADS = ResultGroup(
    "loads", tr_noop("the loads"), "loadmodel", _names(fields.RESULTS), ("n_outlet", "n_kg_ha"), form="mineral"
)
REACH_LOADS = ResultGroup(
    "reaches",
    tr_noop("the loads to reaches"),
    "reachloads",
    _both("fields", "litter", "uptake", "beta", "diffuse", "natural"),
    ("n_uptake",),
    form="total",
)
PERCENTILES = ResultGroup(
    "ranges", tr_noop("the uncertainty"), "uncertainty", _names(fields.PERCENTILES), ("n_p95",), _MODEL
)
PLAN = ResultGroup(
    "plan",
    tr_noop("the plan's cost and effect"),
    "optimise",
    ("cost", *_CHANGES, "measure", "main_cost", "cost_kg", "cost_basis", "actions", "terms"),
    ("cost", "d_slope_mm"),
    _MODEL,
)
SCENARIO = ResultGroup(
    "scenario",
    tr_noop("the scenario's changes"),
    "scenarios",
    ("short_km2", *_CHANGES, "scens"),
    ("short_km2", "d_slope_mm"),
    _MODEL,
)
VERDICTS = ResultGroup(
    "river",
    tr_noop("the river's concentrations"),
    "riverconcentration",
    ("verdict", "over_limit", *_both("max_mg_l", "worst", "months", "over", "cut_pct", "cut_t", "out_t")),
    ("verdict", "n_max_mg_l"),
    ("next_down", *_CHANNEL, *_both("diffuse", "natural", "point")),
)
RESULT_GROUPS = (LOADS, REACH_LOADS, PERCENTILES, PLAN, SCENARIO, VERDICTS)
