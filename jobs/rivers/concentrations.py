"""Monthly concentrations along a river, and whether they keep to the limits."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import cached_property

import numpy as np
import pandas as pd

from ...base.arrays import Array, ratio
from ...base.errors import InputError
from ...base.feedback import LOG, Feedback
from ...base.i18n import tr
from ...model.catchments import ByName
from ...model.names import ELEMENTS
from ...model.rivers import transport
from ...model.rivers.transport import RIVER_SOURCES
from ...model.units import G_PER_T, PERCENT
from ...report.rivers import section_page
from ...tables.coefficients import CoefficientSource, read_changes
from ...tables.reading.reader import TableSource
from ...tables.schema.columns import choose
from ...tables.values.cells import identifier
from ..catchments.table import CatchmentSource
from ..loads import result_groups
from ..loads.stale_results import table_with_refreshed_results
from .channels import MONTHS, Reaches, read_reaches
from .spec.concentrations import (
    DEFAULT_STEP_PERCENT,
    DISCHARGE_FACTOR,
    LIMITS,
    LOAD_FORMS,
    ORIGIN_COLUMNS,
    SOURCE_FACTORS,
    STEP,
    STEP_COLUMNS,
    VERDICTS,
)

LARGEST_STEP_PERCENT = 150.0


def river_concentration(
    reaches: CatchmentSource,
    loads: CatchmentSource | None = None,
    monthly_shares: TableSource | None = None,
    discharge_factor: float = 1.0,
    source_factors: Sequence[float] = (1.0, 1.0, 1.0),
    n_limit: float | None = None,
    p_limit: float | None = None,
    section: object = None,
    load_form: str = LOAD_FORMS[0],
    coefficients: CoefficientSource | None = None,
    feedback: Feedback = LOG,
) -> River:
    """`source_factors` scale the diffuse, natural and point loads. The `section` is by default the largest outlet."""
    changes = read_changes(coefficients, feedback)
    read = read_reaches(reaches, loads, monthly_shares, choose(load_form, LOAD_FORMS), changes, feedback)
    limits_mg_l = {
        element: column.check(read.values[column.name] if limit is None else limit)
        for element, column, limit in zip(ELEMENTS, LIMITS, (n_limit, p_limit))
    }
    factors = {
        name: column.check(factor) for name, column, factor in zip(RIVER_SOURCES, SOURCE_FACTORS, source_factors)
    }
    scaled = replace(read, discharge_m3_s=read.discharge_m3_s * DISCHARGE_FACTOR.check(discharge_factor))
    monthly_t = {
        element: {
            name: load_t * factors[name]
            for name, load_t in read.inflows.monthly_t(element, read.discharge_m3_s, discharge_factor).items()
        }
        for element in ELEMENTS
    }
    feedback.progress(0.3)
    river = River(scaled, monthly_t, limits_mg_l, _section_row(scaled, section), feedback)
    counts = river.reaches["verdict"].value_counts()
    feedback.note(
        "\n".join([tr("Reaches:"), *(f"  {tr(label)}: {counts.get(name, 0)}" for name, label in VERDICTS.items())])
    )
    return river


def _section_row(reaches: Reaches, section: object) -> int:
    if section is None:
        return int(np.argmax(reaches.discharge_m3_s.mean(axis=0) * reaches.table.network.is_outlet))
    (row,) = reaches.table.positions_of(np.array([identifier(section)], dtype=object))
    if row < 0:
        raise InputError(
            tr("The section “{id}” is not an id in “{table}”. Correct it.", id=section, table=reaches.table.name)
        )
    return row


class River:
    """The results. The larger tables are made when they are first asked for."""

    def __init__(
        self,
        reaches: Reaches,
        monthly_t: Mapping[str, ByName],
        limits_mg_l: Mapping[str, float],
        section: int,
        feedback: Feedback,
    ) -> None:
        self._reaches, self._table, self._limits_mg_l, self._section = reaches, reaches.table, limits_mg_l, section
        self._feedback = feedback
        self._year_t = {element: np.sum(list(each.values()), axis=(0, 1)) for element, each in monthly_t.items()}
        self._passage = transport.passage(reaches.channel, reaches.discharge_m3_s)
        self._own_g_s: dict[str, ByName] = {}
        self._by_source_mg_l: dict[str, ByName] = {}
        for element in feedback.part(0.3, 1).track(ELEMENTS):
            inflow_g_s = {name: transport.flux_g_s(load_t) for name, load_t in monthly_t[element].items()}
            own_g_s = self._own_g_s[element] = transport.own_outflow_g_s(inflow_g_s, self._passage)
            outflow_g_s = transport.outflow_g_s(self._table.network, own_g_s, self._passage)
            self._by_source_mg_l[element] = {name: flux / reaches.discharge_m3_s for name, flux in outflow_g_s.items()}
        self._mg_l: ByName = {element: sum(parts.values()) for element, parts in self._by_source_mg_l.items()}

    def _is_over(self, mg_l: ByName) -> ByName:
        # A load that is cut by just what the result asks for must pass.
        return {element: values > self._limits_mg_l[element] * (1 + 1e-9) for element, values in mg_l.items()}

    @cached_property
    def reaches(self) -> pd.DataFrame:
        is_over = self._is_over(self._mg_l)
        results = {
            "verdict": np.array(list(VERDICTS), dtype=object)[is_over["n"].any(axis=0) + 2 * is_over["p"].any(axis=0)]
        }
        for element, mg_l in self._mg_l.items():
            cut_share = np.where(
                is_over[element].any(axis=0), 1 - ratio(self._limits_mg_l[element], mg_l.max(axis=0)), 0.0
            )
            named = {
                "max_mg_l": mg_l.max(axis=0),
                "worst": mg_l.argmax(axis=0) + 1,
                "months": is_over[element].sum(axis=0),
                "over": _month_lists(is_over[element]),
                "cut_pct": cut_share * PERCENT,
                "cut_t": cut_share * self._table.network.accumulate(self._year_t[element]),
                "out_t": _annual_t(mg_l * self._reaches.discharge_m3_s),
            }
            results.update({f"{element}_{name}": values for name, values in named.items()})
        results["over_limit"] = np.max(
            [mg_l.max(axis=0) / self._limits_mg_l[element] for element, mg_l in self._mg_l.items()], axis=0
        )
        return table_with_refreshed_results(self._table, self._feedback, results, result_groups.VERDICTS)

    def _monthly(self, rows: Array) -> pd.DataFrame:
        columns = {"discharge": self._reaches.discharge_m3_s}
        for element, mg_l in self._mg_l.items():
            columns.update({f"{element}_g_s": mg_l * self._reaches.discharge_m3_s, f"{element}_mg_l": mg_l})
            columns.update({f"{element}_{name[:3]}_mg_l": part for name, part in self._by_source_mg_l[element].items()})
        keys = {"id": np.repeat(self._table.ids[rows], len(MONTHS)), "month": np.tile(MONTHS, len(rows))}
        return pd.DataFrame({**keys, **{name: values[:, rows].T.ravel() for name, values in columns.items()}})

    @cached_property
    def monthly(self) -> pd.DataFrame:
        return self._monthly(np.arange(len(self._table)))

    @cached_property
    def origins(self) -> pd.DataFrame:
        """The reaches above the section, with what each gives to it, the largest giver of N first."""
        network = self._table.network
        reaching = transport.share_reaching(network, self._section, self._passage)
        columns = {"id": self._table.ids}
        for element, own_g_s in self._own_g_s.items():
            given_g_s: Array = sum(own_g_s.values()) * reaching
            given_t, worst_g_s = _annual_t(given_g_s), given_g_s[self._mg_l[element][:, self._section].argmax()]
            columns[f"{element}_from_t"] = given_t
            columns[f"{element}_from_pct"] = ratio(given_t * PERCENT, given_t.sum())
            columns[f"{element}_peak_pct"] = ratio(worst_g_s * PERCENT, worst_g_s.sum())
        is_above = network.first_below(np.arange(len(network)) == self._section) == self._section
        return (
            pd.DataFrame(columns)[is_above]
            .sort_values("n_from_t", ascending=False, kind="stable")
            .reset_index(drop=True)
        )

    def steps(self, step_percent: float = DEFAULT_STEP_PERCENT) -> pd.DataFrame:
        """The worst month at the section, and the reaches over a limit, with one source scaled at a time."""
        rows = []
        for name in RIVER_SOURCES:
            for percent in np.arange(0, LARGEST_STEP_PERCENT + 1e-9, STEP.check(step_percent)):
                change = percent / PERCENT - 1
                worst_mg_l = {
                    each: (mg_l + change * self._by_source_mg_l[each][name]).max(axis=0)
                    for each, mg_l in self._mg_l.items()
                }
                unsafe = np.logical_or(*self._is_over(worst_mg_l).values()).sum()
                rows.append((name, percent, *(values[self._section] for values in worst_mg_l.values()), unsafe))
        return pd.DataFrame(rows, columns=[column.name for column in STEP_COLUMNS])

    @property
    def numbers(self) -> dict[str, float]:
        worst_mg_l = {
            f"{element}_max_mg_l": float(mg_l[:, self._section].max()) for element, mg_l in self._mg_l.items()
        }
        return {**worst_mg_l, "unsafe": float((self.reaches["verdict"] != "safe").sum())}

    def chart_html(self) -> str:
        verdict = tr(VERDICTS[self.reaches["verdict"].iloc[self._section]])
        months = self._monthly(np.array([self._section]))
        return section_page(
            self._table.keys[self._section],
            verdict,
            months,
            self._limits_mg_l,
            self.origins,
            ORIGIN_COLUMNS,
            bool(np.isnan(self._table["settling"]).any()),
        )


def _annual_t(monthly_g_s: Array) -> Array:
    return monthly_g_s.sum(axis=0) * transport.SECONDS_PER_MONTH / G_PER_T


def _month_lists(is_over: Array) -> Array:
    """Such as `3 4 10`, for each reach."""
    patterns, which = np.unique(2 ** np.arange(len(MONTHS)) @ is_over, return_inverse=True)
    texts = [" ".join(str(month) for month in MONTHS if pattern >> (month - 1) & 1) for pattern in patterns]
    return np.array(texts, dtype=object)[which]
