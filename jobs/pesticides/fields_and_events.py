"""Reading the treated fields and the runoff events."""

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
from ...model.pesticides.wash_off import DECAY_FORMS, EROSION_CLASSES, decay_rate_per_day
from ...model.units import HA_PER_KM2
from ...spatial.geometry.shapes import Shapes
from ...spatial.vector.layers import RawLayer, checked_polygons
from ...tables.legends import SHARE_TOLERANCE
from ...tables.reading.raw_table import RawTable
from ...tables.reading.reader import TableSource, read_table
from ...tables.reading.table import Table
from ...tables.schema import fields, units
from ...tables.schema.columns import Column, Kind, check_option
from .spec.fields_and_events import (
    APPLIED,
    AREA,
    DECAY_COLUMNS,
    DEFAULT_DENSITY_T_M3,
    DENSITY,
    DEPTH,
    DOSE,
    EVENT_COLUMNS,
    LIMIT,
    SOLUBILITY,
)

AREA_TOLERANCE = 0.05  # a stated area that differs from the polygon's by a larger share gets a warning

_EROSION_CLASS = Column(
    "erosion",
    tr_noop("Erosion class"),
    kind=Kind.TEXT,
    aliases=("эродированность", "смытость"),
    choices={
        "none": ("0", "нет", "несмытые"),
        "slight": ("1", "слабая", "слабосмытые"),
        "moderate": ("2", "средняя", "среднесмытые"),
        "severe": ("3", "сильная", "сильносмытые"),
    },
)
CLASS_SHARE_COLUMNS = tuple(
    Column(f"f_{name}", tr_noop("Share of the field in an erosion class"), units.SHARE, maximum=1, blank_value=0.0)
    for name in EROSION_CLASSES
)
FIELD_COLUMNS = (
    fields.ID,
    AREA,
    DOSE,
    *DECAY_COLUMNS,
    DEPTH,
    SOLUBILITY,
    DENSITY,
    LIMIT,
    APPLIED,
    _EROSION_CLASS,
    *CLASS_SHARE_COLUMNS,
    Column("catchment", tr_noop("Catchment of a field that has no polygon"), kind=Kind.ID, aliases=("водосбор",)),
)


@dataclass(frozen=True)
class Pesticide:
    """The pesticide and its application, for the fields that do not state these values themselves."""

    dose: float | None = None  # kg/ha of the active substance
    decay: float | None = None  # in the form that `decay_form` names
    decay_form: str = "decay"  # "decay" for a rate per day; "half_life" or "t99" for a time in days
    depth_mm: float | None = None  # how deep it reaches into the soil
    solubility: float | None = None  # mg/l
    density: float = DEFAULT_DENSITY_T_M3  # of the soil, t/m³
    limit_mg_l: float | None = None  # for the dissolved concentration in runoff
    applied: dt.date | str | None = None  # needed only if the events are given by date


class TreatedFields:
    """The checked table of fields, in which a blank cell takes its value from the `Pesticide`.

    `shapes` has their polygons, or None for a plain table. `area_ha` has each one's stated area, or else its polygon's.
    """

    def __init__(self, raw: RawTable, pesticide: Pesticide, feedback: Feedback) -> None:
        self._pesticide = pesticide
        self._has_polygons = isinstance(raw, RawLayer)
        decay_form = check_option(pesticide.decay_form, DECAY_FORMS)
        self._decay_column = DECAY_COLUMNS[DECAY_FORMS.index(decay_form)]
        self._defaults = _numeric_defaults(pesticide, self._decay_column)

        default_checks = [partial(column.check, value) for column, value in self._defaults.items()]
        table, shapes, *_ = run_all(
            lambda: read_table(raw, "", FIELD_COLUMNS, feedback, self._check),
            lambda: checked_polygons(raw, feedback) if self._has_polygons else None,
            *default_checks,
        )
        self.table: Table = table
        self.shapes: Shapes | None = shapes
        self.area_ha = _field_areas_ha(table, shapes, feedback)

    def values(self, column: Column) -> Array:
        """Return each field's own value in a column, or else the default; NaN with neither."""
        return self.table.filled(column.name, self._defaults.get(column, np.nan))

    @property
    def decay_per_day(self) -> Array:
        """Each field's decay rate, from whichever form it gives, or else from the default."""
        default = self._defaults.get(self._decay_column, np.nan)
        rates_per_day = np.full(len(self.table), decay_rate_per_day(default, self._decay_column.name))
        for form in DECAY_FORMS:
            given = self.table[form]
            rates_per_day = np.where(np.isnan(given), rates_per_day, decay_rate_per_day(given, form))
        return rates_per_day

    def erosion_class_shares(self, feedback: Feedback) -> Array:
        """Return the shares of each field in the erosion classes, as classes × fields.

        They are the field's own shares if it has any. Otherwise all of it is in its one class, by default "none".
        """
        shares = np.array([self.table[column.name] for column in CLASS_SHARE_COLUMNS])
        is_unclassified = ~shares.any(axis=0) & pd.isna(self.table["erosion"])
        if is_unclassified.any() and not is_unclassified.all():
            feedback.warn(
                tr(
                    "“{table}”: rows with no erosion class count as not eroded: {rows}.",
                    table=self.table.name,
                    rows=self.table.format_rows(np.flatnonzero(is_unclassified)),
                )
            )
        classes = self.table.filled("erosion", "none")
        is_in_class = np.array([classes == name for name in EROSION_CLASSES])
        return ratio(shares, shares.sum(axis=0), otherwise=is_in_class)

    def days_since_application(self, events: Table, feedback: Feedback) -> Array:
        """Return the days from each field's application to each event, as events × fields."""
        if "day" not in events:
            return self._days_from_dates(events)
        if "applied" in self.table:
            feedback.warn(
                tr(
                    "“{table}” gives days, so the fields' dates of application are not used. To use them, give the "
                    "events by date alone.",
                    table=events.name,
                )
            )
        return np.outer(events["day"], np.ones(len(self.table)))

    def _days_from_dates(self, events: Table) -> Array:
        """Return the days as events × fields. An event before any field's application is refused."""
        raise_problems(self.missing_value_problems(APPLIED))
        # The default goes through the table reader, so that it may be written in any way that a cell may.
        default_cell = pd.DataFrame({"applied": [self._pesticide.applied]})
        default_date = read_table(default_cell, APPLIED.caption, [APPLIED], SilentFeedback())["applied"]
        application_dates = self.table.filled("applied", default_date)
        days = (events["date"][:, None] - application_dates) / np.timedelta64(1, "D")

        def describe_early_event(event: int) -> str:
            last_treated = self.table.describe_row(days[event].argmin())
            return tr("is before the application in {place}. Correct one of the dates.", place=last_treated)

        raise_problems(events.problems((days < 0).any(axis=1), "date", describe_early_event))
        return days

    def missing_value_problems(self, column: Column) -> list[str]:
        """Return the problems of a value that is needed, where neither a field nor the `Pesticide` gives it."""
        return self._blank_problems(self.table, column, self.table.is_blank(column.name))

    def _blank_problems(self, table: Table, column: Column, is_blank: Array) -> list[str]:
        """Return one problem if all rows are blank, or one for each blank row, unless there is a default."""
        has_default = getattr(self._pesticide, column.name) is not None
        if has_default or not is_blank.any():
            return []
        parameter = column.name.upper()
        if is_blank.all():
            return [
                tr(
                    "“{title}” is missing. Enter it ({parameter}), or add the field {field} to “{table}”.",
                    title=column.title,
                    parameter=parameter,
                    field=column.name,
                    table=table.name,
                )
            ]
        message = tr("is not a value. Fill in the cell, or give {parameter}.", parameter=parameter)
        return table.problems(is_blank, column.name, message)

    def _check(self, table: Table) -> list[str]:
        """Return the problems of the table of fields while it is being read, before `self.table` is set."""
        decay_rate_column = DECAY_COLUMNS[0]
        decay_form_counts = sum(~table.is_blank(form) for form in DECAY_FORMS)
        problems = table.duplicate_problems("id")
        problems += self._blank_problems(table, DOSE, table.is_blank(DOSE.name))
        problems += self._blank_problems(table, decay_rate_column, decay_form_counts == 0)
        problems += table.problems(
            decay_form_counts > 1, "decay", tr("is given in more than one form. Keep one of decay, half_life and t99.")
        )
        if not self._has_polygons:
            message = tr("is not an area. Enter it, or use polygons.")
            problems += table.problems(table.is_blank("area_ha"), "area_ha", message)
        return problems + _check_class_shares(table)


def _numeric_defaults(pesticide: Pesticide, decay_column: Column) -> dict[Column, float]:
    """Return the numbers that the pesticide gives, by the column that each stands in for."""
    defaults = {
        DOSE: pesticide.dose,
        DEPTH: pesticide.depth_mm,
        SOLUBILITY: pesticide.solubility,
        DENSITY: pesticide.density,
        LIMIT: pesticide.limit_mg_l,
        decay_column: pesticide.decay,
    }
    return {column: value for column, value in defaults.items() if value is not None}


def _check_class_shares(table: Table) -> list[str]:
    share_sums = sum(table[column.name] for column in CLASS_SHARE_COLUMNS)

    def describe_sum(row: int) -> str:
        return tr("has shares that sum to {total:g}. Make them sum to 1.", total=share_sums[row])

    is_wrong = (share_sums > 0) & (np.abs(share_sums - 1) > SHARE_TOLERANCE)
    return table.problems(is_wrong, CLASS_SHARE_COLUMNS[0].name, describe_sum)


def _field_areas_ha(table: Table, shapes: Shapes | None, feedback: Feedback) -> Array:
    """Return each field's stated area, or else its polygon's, and warn where the two disagree."""
    if not shapes:
        return table["area_ha"]
    polygon_ha = shapes.area_km2 * HA_PER_KM2
    differs = np.abs(table["area_ha"] - polygon_ha) > AREA_TOLERANCE * polygon_ha
    if differs.any():
        feedback.warn(
            tr(
                "“{table}”: area_ha is used, but differs from the polygon's area in rows {rows}.",
                table=table.name,
                rows=table.format_rows(np.flatnonzero(differs)),
            )
        )
    return table.filled("area_ha", polygon_ha)


def read_events(source: TableSource, feedback: Feedback) -> Table:
    """Return the checked table of runoff events, each with its day or date, and its runoff or soil loss."""
    return read_table(source, tr("events"), EVENT_COLUMNS, feedback, _check_events)


def _check_events(table: Table) -> list[str]:
    no_time_field = table.needs_one_of(("day", "date"))
    if no_time_field:
        return no_time_field
    time_field = "day" if "day" in table else "date"
    blank_message = tr("is not a value. Fill in the cell, or delete the row.")
    early_message = tr("is before the application, which is day 0. Correct it, or delete the row.")
    return [
        *table.needs_one_of(("runoff_mm", "soil_t_ha")),
        *table.problems(table.is_blank(time_field), time_field, blank_message),
        *table.problems(table["day"] < 0, "day", early_message),
        *table.duplicate_problems(time_field),
    ]
