"""Reading treated fields and runoff events."""

from __future__ import annotations

import datetime as dt
from dataclasses import dataclass
from functools import partial

import numpy as np
import pandas as pd

from ...base.arrays import Array, ratio
from ...base.errors import raise_problems, run_all
from ...base.feedback import Feedback, SilentFeedback
from ...base.i18n import tr, tr_noop
from ...model.pesticides.wash_off import DECAY_FORMS, EROSION_CLASSES
from ...model.units import HA_PER_KM2
from ...spatial.geometry.shapes import Shapes
from ...spatial.vector.layers import RawLayer, checked_polygons
from ...tables.legends import SHARE_TOLERANCE
from ...tables.reading.headers import RawTable
from ...tables.reading.reader import TableSource, read_table
from ...tables.reading.table import Table
from ...tables.schema import fields, units
from ...tables.schema.columns import Column, Kind, choose
from .spec.fields_and_events import (
    APPLIED,
    AREA,
    DECAYS,
    DEFAULT_DENSITY_T_M3,
    DENSITY,
    DEPTH,
    DOSE,
    EVENT_COLUMNS,
    LIMIT,
    SOLUBILITY,
)

AREA_TOLERANCE = 0.05
_CLASS_NAMES = (
    ("0", "нет", "несмытые"),
    ("1", "слабая", "слабосмытые"),
    ("2", "средняя", "среднесмытые"),
    ("3", "сильная", "сильносмытые"),
)
CLASS_SHARES = tuple(
    Column(f"f_{name}", tr_noop("Share of the field in an erosion class"), units.SHARE, maximum=1, blank=0.0)
    for name in EROSION_CLASSES
)
FIELD_COLUMNS = (
    fields.ID,
    AREA,
    *(DOSE, *DECAYS, DEPTH, SOLUBILITY, DENSITY, LIMIT, APPLIED),
    Column(
        "erosion",
        tr_noop("Erosion class"),
        kind=Kind.TEXT,
        aliases=("эродированность", "смытость"),
        choices=dict(zip(EROSION_CLASSES, _CLASS_NAMES)),
    ),
    *CLASS_SHARES,
    Column("catchment", tr_noop("Catchment of a field that has no polygon"), kind=Kind.ID, aliases=("водосбор",)),
)


@dataclass(frozen=True)
class Pesticide:
    """The values for fields that have none of their own. `decay` is in the form that `decay_form` names."""

    dose: float | None = None
    decay: float | None = None
    decay_form: str = "decay"
    depth_mm: float | None = None
    solubility: float | None = None
    density: float = DEFAULT_DENSITY_T_M3
    limit_mg_l: float | None = None
    applied: dt.date | str | None = None


class TreatedFields:
    def __init__(self, raw: RawTable, defaults: Pesticide, feedback: Feedback) -> None:
        self._defaults, self._has_polygons = defaults, isinstance(raw, RawLayer)
        self._decay_column = DECAYS[list(DECAY_FORMS).index(choose(defaults.decay_form, DECAY_FORMS))]
        self.table, shapes, *_ = run_all(
            lambda: read_table(raw, "", FIELD_COLUMNS, feedback, self._check),
            lambda: checked_polygons(raw, feedback) if self._has_polygons else None,
            *(partial(column.check, value) for column, value in self._given().items()),
        )
        self.shapes: Shapes | None = shapes
        self.area_ha = self.table["area_ha"]
        if shapes:
            mapped_ha = shapes.area_km2 * HA_PER_KM2
            if (differs := np.abs(self.area_ha - mapped_ha) > AREA_TOLERANCE * mapped_ha).any():
                rows = self.table.listed_rows(np.flatnonzero(differs))
                feedback.warn(
                    tr(
                        "“{table}”: area_ha is used, but differs from the polygon's area in rows {rows}.",
                        table=raw.name,
                        rows=rows,
                    )
                )
            self.area_ha = self.table.filled("area_ha", mapped_ha)

    def _given(self) -> dict[Column, float]:
        given = {column: getattr(self._defaults, column.name) for column in (DOSE, DEPTH, SOLUBILITY, DENSITY, LIMIT)}
        return {
            column: value
            for column, value in {**given, self._decay_column: self._defaults.decay}.items()
            if value is not None
        }

    def values(self, column: Column) -> Array:
        """Each field's own value, or else the default; NaN with neither."""
        return self.table.filled(column.name, self._given().get(column, np.nan))

    @property
    def decay_per_day(self) -> Array:
        rates = np.full(
            len(self.table), DECAY_FORMS[self._decay_column.name](self._given().get(self._decay_column, np.nan))
        )
        for name, to_rate in DECAY_FORMS.items():
            rates = np.where(np.isnan(self.table[name]), rates, to_rate(self.table[name]))
        return rates

    def class_shares(self, feedback: Feedback) -> Array:
        """Erosion classes × fields."""
        shares = np.array([self.table[column.name] for column in CLASS_SHARES])
        is_unknown = ~shares.any(axis=0) & pd.isna(self.table["erosion"])
        if is_unknown.any() and not is_unknown.all():
            rows = self.table.listed_rows(np.flatnonzero(is_unknown))
            feedback.warn(
                tr(
                    "“{table}”: rows with no erosion class count as not eroded: {rows}.",
                    table=self.table.name,
                    rows=rows,
                )
            )
        by_class = np.array([self.table.filled("erosion", EROSION_CLASSES[0]) == name for name in EROSION_CLASSES])
        return ratio(shares, shares.sum(axis=0), otherwise=by_class)

    def missing(self, table: Table, column: Column, is_blank: Array | None = None) -> list[str]:
        """The problems of a value that is needed, and that neither the dialog nor a field gives."""
        is_blank = table.is_blank(column.name) if is_blank is None else is_blank
        if getattr(self._defaults, column.name) is not None or not is_blank.any():
            return []
        about = {"title": column.title, "parameter": column.name.upper(), "field": column.name, "table": table.name}
        if is_blank.all():
            return [tr("“{title}” is missing. Enter it ({parameter}), or add the field {field} to “{table}”.", **about)]
        return table.problems(
            is_blank, column.name, tr("is not a value. Fill in the cell, or give {parameter}.", **about)
        )

    def _check(self, table: Table) -> list[str]:
        decay_count = sum(~table.is_blank(name) for name in DECAY_FORMS)
        share_sums = sum(table[column.name] for column in CLASS_SHARES)
        return [
            *table.duplicates("id"),
            *self.missing(table, DOSE),
            *self.missing(table, DECAYS[0], decay_count == 0),
            *table.problems(
                decay_count > 1, "decay", tr("is given in more than one form. Keep one of decay, half_life and t99.")
            ),
            *table.problems(
                table.is_blank("area_ha") & (not self._has_polygons),
                "area_ha",
                tr("is not an area. Enter it, or use polygons."),
            ),
            *table.problems(
                (share_sums > 0) & (np.abs(share_sums - 1) > SHARE_TOLERANCE),
                CLASS_SHARES[0].name,
                lambda row: tr("has shares that sum to {total:g}. Make them sum to 1.", total=share_sums[row]),
            ),
        ]

    def days(self, events: Table, feedback: Feedback) -> Array:
        """Events × fields: the days since application."""
        if "day" in events:
            if "applied" in self.table:
                feedback.warn(
                    tr(
                        "“{table}” gives days, so the fields' dates of application are not used. To use them, give the "
                        "events by date alone.",
                        table=events.name,
                    )
                )
            return np.outer(events["day"], np.ones(len(self.table)))
        raise_problems(self.missing(self.table, APPLIED))
        default = read_table(
            pd.DataFrame({"applied": [self._defaults.applied]}), APPLIED.caption, [APPLIED], SilentFeedback()
        )["applied"]
        days = (events["date"][:, None] - self.table.filled("applied", default)) / np.timedelta64(1, "D")
        raise_problems(
            events.problems(
                (days < 0).any(axis=1),
                "date",
                lambda row: tr(
                    "is before the application in {place}. Correct one of the dates.",
                    place=self.table.place(days[row].argmin()),
                ),
            )
        )
        return days


def read_events(source: TableSource, feedback: Feedback) -> Table:
    def check(table: Table) -> list[str]:
        when = "day" if "day" in table else "date"
        return table.needs_one_of(("day", "date")) or [
            *table.needs_one_of(("runoff_mm", "soil_t_ha")),
            *table.problems(table.is_blank(when), when, tr("is not a value. Fill in the cell, or delete the row.")),
            *table.problems(
                table["day"] < 0, "day", tr("is before the application, which is day 0. Correct it, or delete the row.")
            ),
            *table.duplicates(when),
        ]

    return read_table(source, tr("events"), EVENT_COLUMNS, feedback, check)
