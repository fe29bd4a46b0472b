"""The hidden load between two sections, by substance and date."""

from __future__ import annotations

from dataclasses import replace
from typing import NamedTuple

import numpy as np
import pandas as pd

from ...base.arrays import ratio
from ...base.errors import InputError, run_all
from ...base.feedback import LOG, Feedback
from ...base.i18n import format_choices, format_list, tr, tr_noop
from ...base.parameter_labels import parameter_label
from ...model.gauges import balance
from ...model.gauges.balance import Flux
from ...model.units import PERCENT, T_YR_PER_G_S
from ...tables.reading.header_matching import fitting_headers
from ...tables.reading.reader import TableSource, open_table, read_table
from ...tables.reading.table import Table
from ...tables.schema import units
from ...tables.schema.columns import Column, signed
from ...tables.schema.series import CONCENTRATION, DATE, DISCHARGE, SECTION, SUBSTANCE
from ...tables.series.samples import concentrations_mg_l, with_remarks
from ...tables.values import name_matching
from ..catchments.frames import whole_numbers
from .spec.floods import YEAR
from .spec.reach_balance import COLUMNS, DEFAULT_ERROR_PERCENT, DEFAULT_SPREAD_PERCENT, ERROR, SPREAD, SUMMARY_COLUMNS

_SECTION_WORDS = (
    ("upstream", "upper", "up", "above", "верхний", "верхний створ", "верх", "выше"),
    ("downstream", "lower", "down", "below", "нижний", "нижний створ", "низ", "ниже"),
)

SAMPLE_COLUMNS = (
    DATE,
    SECTION,
    SUBSTANCE,
    CONCENTRATION,
    replace(DISCHARGE, required=False),
    replace(signed("velocity", tr_noop("Velocity"), units.M_S), aliases=("скорость",)),
    Column("cell_m2", tr_noop("Area of the section's cell"), units.M2, positive=True, aliases=("площадь ячейки",)),
)
DECLARED_COLUMNS = (
    SUBSTANCE,
    Column("load_t_yr", tr_noop("Declared discharge"), units.T_YR, required=True, aliases=("сброс", "масса сброса")),
    YEAR,
)


class ReachBalance(NamedTuple):
    dates: pd.DataFrame
    summary: pd.DataFrame


def reach_balance(
    samples: TableSource,
    declared: TableSource | None = None,
    upstream: str | None = None,
    downstream: str | None = None,
    error_percent: float = DEFAULT_ERROR_PERCENT,
    max_spread_percent: float = DEFAULT_SPREAD_PERCENT,
    feedback: Feedback = LOG,
) -> ReachBalance:
    """Rows with a velocity and a cell area are a survey; the others are routine samples, with a discharge."""
    table, declared_table, *_ = run_all(
        lambda: _read_samples(samples, feedback),
        lambda: _read_declared(declared, feedback),
        lambda: ERROR.check(error_percent),
        lambda: SPREAD.check(max_spread_percent),
    )
    frame = _samples(table).assign(conc_mg_l=concentrations_mg_l(table, feedback))
    sections = _sections(table, upstream, downstream)
    feedback.note(
        tr("The upper section is “{upper}”, and the lower is “{lower}”.", upper=sections[0], lower=sections[1])
    )
    frame = frame[frame["section"].isin(sections) & frame["conc_mg_l"].notna()]
    declared_g_s = _declared_g_s(declared_table, frame, feedback)
    _warn_of_partial_surveys(frame, feedback)

    rows, unpaired = [], []
    for key, group in feedback.track(list(frame.groupby(["substance", "date", "kind"]))):
        parts = [group[group["section"] == section] for section in sections]
        if all(map(len, parts)):
            upper, lower = (_flux(part, error_percent / PERCENT) for part in parts)
            rows.append((*key, *_balance(upper, lower, declared_g_s[key[0], key[1].year])))
        else:
            unpaired.append(f"{key[0]} {key[1]:%Y-%m-%d}")
    if not rows:
        raise InputError(
            tr(
                "“{table}” has no substance sampled at both sections on one date, both as routine samples or both as "
                "a survey. Check the dates.",
                table=table.name,
            )
        )
    if unpaired:
        feedback.warn(tr("Sampled at one section only, and left out: {samples}.", samples=format_list(unpaired, "; ")))
    dates = pd.DataFrame(rows, columns=[column.name for column in COLUMNS])
    _warn_of_poor_mixing(dates, max_spread_percent, feedback)
    return ReachBalance(dates, _summary(dates))


def _samples(table: Table) -> pd.DataFrame:
    """With one spelling for each substance, and the section's discharge on each of its routine rows."""
    frame = table.to_frame()
    frame["substance"] = frame["substance"].groupby(frame["substance"].map(name_matching.fold)).transform("first")
    is_survey = frame["cell_m2"].notna() | (frame["velocity"].notna() & frame["discharge"].isna())
    frame["kind"] = np.where(is_survey, "survey", "routine")
    section_day = frame.groupby(["date", "section", "kind"])["discharge"]
    return frame.assign(discharge=section_day.transform("first"))


def _read_samples(source: TableSource, feedback: Feedback) -> Table:
    raw = open_table(source, tr("samples"), SAMPLE_COLUMNS, feedback)
    if len(headers := fitting_headers(CONCENTRATION, raw.frame.columns)) == 1:
        raw = with_remarks(raw, headers[0])
    return read_table(raw, "", SAMPLE_COLUMNS, feedback, _check_samples)


def _check_samples(table: Table) -> list[str]:
    if any(pd.isna(table[name]).any() for name in ("date", "section", "substance")):
        return []  # told already
    frame = _samples(table)
    is_survey, missing = frame["kind"] == "survey", tr("is not a value. A survey needs both velocity and cell_m2.")
    return [
        *table.problems(is_survey & table.is_blank("velocity"), "velocity", missing),
        *table.problems(is_survey & table.is_blank("cell_m2"), "cell_m2", missing),
        *table.problems(
            is_survey & table.is_blank("conc_mg_l"),
            "conc_mg_l",
            tr("is not a value. Every cell of a survey needs one."),
        ),
        *table.problems(
            ~is_survey & frame["discharge"].isna() & table.is_blank("discharge"),
            "discharge",
            tr("is not a value. Give the section's discharge on that date, or velocity and cell_m2."),
        ),
        *table.problems(
            ~is_survey & (np.abs(frame["discharge"] - table["discharge"]) > 0),
            "discharge",
            tr("differs from another row for this section and date. Give the whole section's discharge in each."),
        ),
    ]


def _sections(table: Table, upstream: str | None, downstream: str | None) -> list[str]:
    found = list(dict.fromkeys(table["section"]))
    is_named = bool(upstream or downstream)
    spellings = [(upstream or "",), (downstream or "",)] if is_named else _SECTION_WORDS
    chosen = [
        [label for label in found if name_matching.fold(label) in map(name_matching.fold, words)] for words in spellings
    ]
    if not is_named and sorted(found) == ["1", "2"]:  # other numbers may be km from the mouth, which count upstream
        chosen = [["1"], ["2"]]
    elif len(found) == 2 and sorted(map(len, chosen)) == [0, 1] and not (upstream and downstream):
        chosen = [labels or [label for label in found if [label] not in chosen] for labels in chosen]
    if list(map(len, chosen)) != [1, 1] or chosen[0] == chosen[1]:
        raise InputError(
            tr(
                "“{table}” has the sections {found}. Name the upper one in {upper} and the lower one in {lower}.",
                table=table.name,
                found=format_choices(found),
                upper=parameter_label("UPSTREAM"),
                lower=parameter_label("DOWNSTREAM"),
            )
        )
    return [labels[0] for labels in chosen]


def _read_declared(source: TableSource | None, feedback: Feedback) -> Table:
    if source is None:
        source = pd.DataFrame(columns=[column.name for column in DECLARED_COLUMNS])
    return read_table(source, tr("declared"), DECLARED_COLUMNS, feedback, may_be_empty=True)


def _declared_g_s(table: Table, samples: pd.DataFrame, feedback: Feedback) -> dict[tuple[str, int], float]:
    """By substance and year. Several rows are several outfalls, and add up. A row with no year holds for every year."""
    keys = np.array(list(map(name_matching.fold, table["substance"])), dtype=object)
    loads_t = {
        (name, year): table["load_t_yr"][(keys == name_matching.fold(name)) & (table.filled("year", year) == year)]
        for name, year in dict.fromkeys(zip(samples["substance"], samples["date"].dt.year))
    }
    if absent := [f"{name} {year}" for (name, year), found in loads_t.items() if not len(found)]:
        feedback.warn(
            tr(
                "No declared discharge is given for: {names}. All of their gain counts as hidden.",
                names=format_list(absent),
            )
        )
    sampled = set(map(name_matching.fold, samples["substance"]))
    if unused := [name for name, key in zip(table["substance"], keys) if key not in sampled]:
        feedback.warn(
            tr("“{table}”: these substances have no samples: {names}.", table=table.name, names=format_list(unused))
        )
    return {key: np.sum(found) / T_YR_PER_G_S for key, found in loads_t.items()}


def _warn_of_partial_surveys(samples: pd.DataFrame, feedback: Feedback) -> None:
    """A survey's flux is a sum over cells, so a cell that was not analysed counts as clean."""
    area_m2 = samples[samples["kind"] == "survey"].groupby(["date", "section", "substance"])["cell_m2"].sum()
    is_partial = area_m2 < 0.99 * area_m2.groupby(["date", "section"]).transform("max")
    if partial := [f"{substance} {date:%Y-%m-%d}" for date, _, substance in area_m2.index[is_partial]]:
        feedback.warn(
            tr(
                "These surveys lack cells that other substances have, so their flux is too low: {samples}. Give every "
                "cell a row for every substance.",
                samples=format_list(partial, "; "),
            )
        )


def _flux(samples: pd.DataFrame, relative_error: float) -> Flux:
    conc_mg_l = samples["conc_mg_l"].to_numpy()
    if samples["kind"].iloc[0] == "survey":
        return balance.survey_flux(
            conc_mg_l, samples["velocity"].to_numpy(), samples["cell_m2"].to_numpy(), relative_error
        )
    return balance.routine_flux(conc_mg_l, samples["discharge"].iloc[0], relative_error)


def _balance(upper: Flux, lower: Flux, declared_g_s: float) -> tuple:
    latent_g_s, margin_g_s = balance.latent_g_s(upper.g_s, lower.g_s, declared_g_s), balance.margin_g_s(upper, lower)
    gain_percent = float(ratio(latent_g_s * PERCENT, max(lower.g_s - upper.g_s, 0), otherwise=np.nan))
    return (
        *(upper.g_s, lower.g_s, declared_g_s, latent_g_s, latent_g_s * T_YR_PER_G_S, gain_percent),
        *(margin_g_s, int(abs(latent_g_s) > margin_g_s)),
        *(
            balance.latent_g_s(upper.plain_g_s, lower.plain_g_s, declared_g_s),
            upper.spread * PERCENT,
            lower.spread * PERCENT,
        ),
    )


def _warn_of_poor_mixing(dates: pd.DataFrame, max_spread_percent: float, feedback: Feedback) -> None:
    poor = dates[dates[["upper_cv", "lower_cv"]].max(axis=1) > max_spread_percent]
    if len(poor):
        feedback.warn(
            tr(
                "A section is poorly mixed, with a spread above {limit:g} %, for: {samples}. There the plain mean of "
                "routine samples can be far off. Rely on a survey with velocities, or move the section.",
                limit=max_spread_percent,
                samples=format_list(
                    list(dict.fromkeys(f"{row.substance} {row.date:%Y-%m-%d}" for row in poor.itertuples())), "; "
                ),
            )
        )


def _summary(dates: pd.DataFrame) -> pd.DataFrame:
    rows = []
    for substance, group in dates.groupby("substance"):
        row, means = [substance], []
        for kind in ("routine", "survey"):
            part = group[group["kind"] == kind]
            mean_g_s, margin_g_s = (
                balance.mean_with_margin(part["latent_g_s"], part["margin_g_s"]) if len(part) else (np.nan,) * 2
            )
            row += [len(part), mean_g_s, margin_g_s, mean_g_s * T_YR_PER_G_S]
            means.append((mean_g_s, margin_g_s))
        (routine_g_s, survey_g_s), margins_g_s = zip(*means)
        rows.append([*row, np.heaviside(abs(routine_g_s - survey_g_s) - np.hypot(*margins_g_s), 0)])
    summary = pd.DataFrame(rows, columns=[column.name for column in SUMMARY_COLUMNS])
    return summary.assign(differ=whole_numbers(summary["differ"].to_numpy()))
