"""The load that a gauge has measured."""

from __future__ import annotations

import re
from typing import NamedTuple

import numpy as np
import pandas as pd

from ...base.errors import InputError, run_all
from ...base.feedback import LOG, Feedback
from ...base.i18n import format_interval, tr, tr_noop
from ...base.parameter_labels import parameter_label
from ...model.gauges import observed
from ...model.gauges.hydrograph import depth_mm
from ...model.gauges.observed import ELEMENT_SHARES, ESTIMATORS, Days
from ...model.units import DAYS_PER_YEAR, HA_PER_KM2, KG_PER_T, PERCENT
from ...tables.reading.reader import TableSource
from ...tables.schema import units
from ...tables.schema.columns import choose
from ...tables.series.discharge import read_discharge
from ...tables.series.reader import listed_dates
from ...tables.series.samples import read_samples
from ...tables.series.selection import Choice
from .plausibility import check_load, check_runoff
from .spec.floods import AREA as GAUGE_AREA
from .spec.observed import COLUMNS, METHOD_LABELS, MOUTH_AREA, NUMBERS

_NEEDS = {
    "seasonal": tr_noop(
        "Seasonal means need a sample in each of the four seasons. Add samples, or use another method."
    ),
    "flow_weighted": tr_noop("The flow-weighted mean needs samples on days with a discharge above zero."),
    "rating_curve": tr_noop(
        "A rating curve needs 12 or more samples with a concentration and a discharge above zero. Use another method."
    ),
}
METHODS_APART = 1.25  # the largest estimate over the smallest
MOST_UNSAMPLED_SHARE = 0.25  # of the water, on days with more flow than any sample had
_RUNAWAY = tr_noop(
    "The rating curve runs away beyond the samples, which do not cover the river's flows. "
    "Add samples from floods, or use another method."
)
_AS_ELEMENT = re.compile(r"\bas [NP]\b|\w-[NP]\b|\b[NP]-\w|[gг] ?[NP]/|азот|фосфор\b", re.IGNORECASE)
_AS_ION = re.compile(r"(?:\bas |[gг] ?)(NO3|NO2|NH4|PO4)\b", re.IGNORECASE)


class ObservedLoad(NamedTuple):
    estimates: pd.DataFrame  # by every method that the samples allow, the chosen one first
    numbers: dict[str, float]


def observed_load(
    discharge: TableSource,
    samples: TableSource,
    method: str = "seasonal",
    form: str = "element",
    gauge_km2: float | None = None,
    mouth_km2: float | None = None,
    feedback: Feedback = LOG,
    discharge_field: str | None = None,
    discharge_unit: str | None = None,
    station: str | None = None,
    sheet: str | None = None,
    conc_field: str | None = None,
    conc_unit: str | None = None,
    substance: str | None = None,
    samples_sheet: str | None = None,
    samples_station: str | None = None,
) -> ObservedLoad:
    """The mean annual load of the element over the discharge record. `form` is the ion that the samples report.

    The arguments after `feedback` overrule the tables. `station` holds for both, unless the samples have their own.
    """
    samples_choice = Choice(conc_field, conc_unit, samples_station or station, substance, samples_sheet)
    flow_m3_s, (conc_mg_l, described_as), scale, *_ = run_all(
        lambda: read_discharge(
            discharge, feedback, Choice(discharge_field, discharge_unit, station, sheet=sheet), gauge_km2
        ),
        lambda: read_samples(samples, samples_choice, feedback),
        lambda: _area_scale(gauge_km2, mouth_km2) * ELEMENT_SHARES[choose(form, ELEMENT_SHARES)],
        lambda: choose(method, ESTIMATORS),
    )
    record, sampled = _days(flow_m3_s.dropna()), _days(flow_m3_s.reindex(conc_mg_l.index))
    _check_cover(flow_m3_s, conc_mg_l, feedback)
    _check_form(described_as, form, conc_mg_l.name, feedback)
    is_usable = {
        "seasonal": np.ones(len(conc_mg_l), dtype=bool),
        "flow_weighted": sampled.discharge_m3_s > 0,
        "rating_curve": (sampled.discharge_m3_s > 0) & (conc_mg_l.to_numpy() > 0),
    }
    rows = []
    for name in feedback.track(sorted(ESTIMATORS, key=lambda name: name != method)):
        days, values = sampled.take(is_usable[name]), conc_mg_l.to_numpy()[is_usable[name]]
        loads_t = (
            observed.with_interval(ESTIMATORS[name](record, days, values), days.year) if len(values) else (np.nan,)
        )
        if np.isfinite(loads_t[0]):
            rows.append((name, *np.multiply(loads_t, scale), len(values)))
            continue
        has_run_away = name == "rating_curve" and len(values) >= 2 * observed.SAMPLES_PER_TERM
        problem = f"“{conc_mg_l.name}”: {tr(_RUNAWAY if has_run_away else _NEEDS[name])}"
        if name == method:
            raise InputError(problem)
        if has_run_away:
            feedback.warn(problem)
    estimates = pd.DataFrame(rows, columns=[column.name for column in COLUMNS])
    if "rating_curve" in list(estimates["method"]):
        _check_curve(record, sampled, conc_mg_l, method == "rating_curve", feedback)
    mean_m3_s, area_km2 = record.discharge_m3_s @ record.weights, mouth_km2 or gauge_km2 or np.nan
    kg_ha = estimates["load_t"][0] * KG_PER_T / (area_km2 * HA_PER_KM2)
    check_load(conc_mg_l.mean() * ELEMENT_SHARES[form], mean_m3_s, kg_ha, feedback)
    if gauge_km2:
        check_runoff(depth_mm(mean_m3_s * DAYS_PER_YEAR, gauge_km2), "GAUGE_KM2", feedback)
    _summarise(estimates, feedback)
    return ObservedLoad(estimates, {column.name: float(estimates[column.name][0]) for column in NUMBERS})


def _days(flow_m3_s: pd.Series) -> Days:
    dates = flow_m3_s.index
    years = (dates.year + (dates.day_of_year - 0.5) / DAYS_PER_YEAR).to_numpy()
    return Days(years, dates.month.to_numpy() - 1, flow_m3_s.to_numpy())


def _area_scale(gauge_km2: float | None, mouth_km2: float | None) -> float:
    if mouth_km2 is None:
        return 1.0
    if gauge_km2 is None:
        raise InputError(
            tr("Scaling to the mouth needs the area at the gauge too: {box}.", box=parameter_label("GAUGE_KM2"))
        )
    return MOUTH_AREA.check(mouth_km2) / GAUGE_AREA.check(gauge_km2)


def _check_form(described_as: str, form: str, table_name: str, feedback: Feedback) -> None:
    ion = _AS_ION.search(described_as)
    stated = ion[1].upper() if ion else "element" if _AS_ELEMENT.search(described_as) else form
    if stated != form:
        feedback.warn(
            tr(
                "“{table}” gives its samples as “{stated}”, which is not what {box} says. Check it.",
                table=table_name,
                stated=described_as.strip(" |"),
                box=parameter_label("FORM"),
            )
        )


def _check_curve(record: Days, sampled: Days, conc_mg_l: pd.Series, is_chosen: bool, feedback: Feedback) -> None:
    if (is_zero := (conc_mg_l.to_numpy() == 0) | (sampled.discharge_m3_s == 0)).any():
        feedback.warn(
            tr(
                "“{table}”: the rating curve leaves out samples with a zero concentration or discharge, and may be "
                "too high: {dates}. Write a sample below detection as “<0.05”.",
                table=conc_mg_l.name,
                dates=listed_dates(conc_mg_l.index[is_zero]),
            )
        )
    volumes = record.discharge_m3_s * record.weights
    share = volumes[record.discharge_m3_s > np.nanmax(sampled.discharge_m3_s)].sum() / volumes.sum()
    if is_chosen and share > MOST_UNSAMPLED_SHARE:
        feedback.warn(
            tr(
                "{share:.0f} % of the water passes at flows above any that was sampled, where the curve is a guess.",
                share=share * PERCENT,
            )
        )


def _check_cover(flow_m3_s: pd.Series, conc_mg_l: pd.Series, feedback: Feedback) -> None:
    known = flow_m3_s.dropna()
    if known.index.month.nunique() < 12:
        raise InputError(tr("“{table}” lacks some months altogether. Give a whole year or more.", table=known.name))
    if len(known) < len(flow_m3_s):
        feedback.warn(
            tr(
                "“{table}” has gaps, of {count} days in all. Each month's mean comes from its other days.",
                table=known.name,
                count=len(flow_m3_s) - len(known),
            )
        )
    if len(unpaired := conc_mg_l.index.difference(known.index)):
        feedback.warn(
            tr(
                "“{table}”: these samples have no discharge, and count in the seasonal means only: {dates}.",
                table=conc_mg_l.name,
                dates=listed_dates(unpaired),
            )
        )
    if conc_mg_l.index.year.nunique() < known.index.year.nunique() / 2:
        feedback.warn(
            tr(
                "The samples are from fewer than half of the record's years, yet the load is the mean of them all. "
                "For the sampled period alone, cut the discharge record down to it."
            )
        )


def _summarise(estimates: pd.DataFrame, feedback: Feedback) -> None:
    if estimates["load_t"].max() > METHODS_APART * estimates["load_t"].min():
        feedback.warn(tr("The methods differ by more than a quarter: the samples may not represent high flows."))
    if np.isnan(estimates["low_t"][0]):
        feedback.warn(tr("There are too few samples for an interval. The load may be far off."))
    lines = [
        f"{tr(METHOD_LABELS[row.method])}: {format_interval(row.load_t, row.low_t, row.high_t)} {tr(units.T_YR)}"
        for row in estimates.itertuples()
    ]
    feedback.note("\n".join(lines))
