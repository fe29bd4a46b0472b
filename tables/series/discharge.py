"""Daily discharge."""

from __future__ import annotations

from dataclasses import replace
from functools import partial

import numpy as np
import pandas as pd

from ...base.errors import InputError
from ...base.feedback import Feedback
from ...base.i18n import tr
from ...base.parameter_labels import parameter_label
from ...model.units import M2_PER_KM2
from ..reading.header_matching import fitting_headers
from ..reading.headers import RawTable
from ..reading.reader import TableSource
from ..reading.table import Table
from ..schema.columns import Column
from ..schema.series import DISCHARGE
from .reader import chosen_rows, find_columns, listed_dates, open_series, read_series
from .selection import Choice, SeriesKind, times_of
from .yearbooks import as_daily_table, other_quantity

SPIKE_FACTOR = 10.0
# These may be true readings too, so they are gaps only where the days on both sides are this many times off.
GAP_CODES, GAP_CODE_FACTOR = (999, 999.9, 999.99, 9999, 9999.9, 9999.99, 99999, 999999), 3.0
MOST_REPEATED_TIMES = 0.01  # the hour that repeats when summer time ends
NO_CHOICE = Choice()


def discharge_kind(area_km2: float | None = None) -> SeriesKind:
    """With an area, a depth such as mm/day or a yield such as l/s/km² is a discharge too."""
    by_area = (("m/s", area_km2 * M2_PER_KM2),) if area_km2 else ()
    return SeriesKind(
        replace(DISCHARGE, other_units=by_area, unit_box="DISCHARGE_UNIT"), "DISCHARGE_FIELD", "SHEET", False
    )


def read_discharge(
    source: TableSource, feedback: Feedback, choice: Choice = NO_CHOICE, area_km2: float | None = None
) -> pd.Series:
    """m³/s for every day from the first to the last, with NaN in the gaps. The series has the table's name."""
    kind = discharge_kind(area_km2)
    raw, date, value = find_columns(open_discharge(source, choice, feedback), kind, choice, feedback)
    return daily_discharge(chosen_rows(raw, date, value, kind, choice, feedback), date, value, choice, feedback)


def open_discharge(source: TableSource, choice: Choice, feedback: Feedback) -> RawTable:
    yearbook = partial(as_daily_table, is_discharge=bool(choice.unit), feedback=feedback)
    return open_series(source, tr("discharge"), discharge_kind(), choice, feedback, yearbook)


def daily_discharge(raw: RawTable, date: Column, value: Column, choice: Choice, feedback: Feedback) -> pd.Series:
    """From the rows of one series."""
    is_named = choice.field or choice.unit or fitting_headers(DISCHARGE, [value.field])
    if not is_named and (title := other_quantity([*raw.titles, str(value.field)])):
        problem = tr("“{table}” holds something other than discharge: “{title}”.", table=raw.name, title=title)
        raise InputError(
            f"{problem} {tr('If this is the right column, give its unit in {box}.', box=parameter_label(value.unit_box))}"
        )
    table = read_series(raw, date, value, feedback, _check)
    readings = _readings(table)
    if (repeated := readings.duplicated()).any():
        feedback.note(
            tr(
                "“{table}”: repeated rows count once: {dates}.",
                table=table.name,
                dates=listed_dates(readings["date"][repeated]),
            )
        )
    readings = readings[~repeated].sort_values("date", kind="stable")
    if (is_code := _is_gap_code(readings)).any():
        feedback.warn(
            tr(
                "“{table}”: {code:g} is far from the days beside it, and is read as a gap on: {dates}.",
                table=table.name,
                code=readings["written"][is_code].iloc[0],
                dates=listed_dates(readings["date"][is_code].unique()),
            )
        )
    if readings["date"].duplicated().any():
        feedback.note(tr("“{table}”: readings of the same day are averaged.", table=table.name))
    flow_m3_s = (
        readings["flow"].mask(is_code).groupby(readings["date"].to_numpy()).mean().asfreq("D").rename(table.name)
    )
    _warn_of_spikes(flow_m3_s, feedback)
    return flow_m3_s


def _readings(table: Table) -> pd.DataFrame:
    written = table["discharge"] / table.conversions[table.headers["discharge"]].factor
    times = times_of(table.raw, table.headers["date"]).to_numpy()
    return pd.DataFrame({"date": table["date"], "time": times, "flow": table["discharge"], "written": written}).dropna()


def _check(table: Table) -> list[str]:
    if table.is_blank("discharge").all():
        return [tr("“{table}” has no discharge on any day. Fill in the values.", table=table.name)]
    readings = _readings(table)
    conflicting = readings.drop_duplicates().duplicated(["date", "time"]).reindex(range(len(table)), fill_value=False)
    if (
        readings["date"].duplicated().mean() > 0.5
        and conflicting.mean() < MOST_REPEATED_TIMES < readings["time"].nunique() - 1
    ):
        return []
    return table.problems(conflicting, "date", tr("already has another discharge. Keep one value for each day."))


def _beside_runs(values: pd.Series) -> tuple[pd.Series, pd.Series]:
    """The values before and after each run of equal ones."""
    runs = (values != values.shift()).cumsum()
    run_values = values.groupby(runs).first()
    return runs.map(run_values.shift(1)), runs.map(run_values.shift(-1))


def _is_gap_code(readings: pd.DataFrame) -> pd.Series:
    written = readings["written"].round(6)
    before, after = _beside_runs(written)
    is_apart = (written > GAP_CODE_FACTOR * np.fmax(before, after)) | (
        GAP_CODE_FACTOR * written < np.fmin(before, after)
    )
    return written.isin(GAP_CODES) & is_apart


def _warn_of_spikes(flow_m3_s: pd.Series, feedback: Feedback) -> None:
    usual_m3_s = np.fmax(np.fmax(*_beside_runs(flow_m3_s)), flow_m3_s.median())
    if (is_spike := flow_m3_s > SPIKE_FACTOR * usual_m3_s).any():
        feedback.warn(
            tr(
                "“{table}”: on these days discharge is over {factor:g} times that of the days beside them: {dates}. "
                "If it is a slip or a code for a gap, clear the cell.",
                table=flow_m3_s.name,
                factor=SPIKE_FACTOR,
                dates=listed_dates(flow_m3_s.index[is_spike]),
            )
        )
