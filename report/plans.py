"""Plans and scenarios: their sections of the report, and their own pages."""

from __future__ import annotations

import math
import textwrap
from typing import NamedTuple

import numpy as np
import pandas as pd
from matplotlib.figure import Figure

from ..base.arrays import Array, ratio
from ..base.i18n import format_figure, format_number, tr, tr_noop
from ..model.names import ELEMENTS
from ..model.units import KG_PER_T, PERCENT
from ..tables.schema import fields, units
from ..tables.schema.words import shown
from .basemap import Basemap
from .charts import BLUE, GREY, ORANGE, RED, literal, new_chart, plain_ticks
from .maps import catchment_map
from .page import Page
from .swatches import NO_VALUE_COLOUR, Swatch, colours, distinct_colours, range_labels, round_steps

MOST_ACTIONS = 30
NO_MEASURE = "none"
SERVES = tr_noop("serves {amount}")  # a strip or a wetland is far smaller than the land that drains through it
ILLUSTRATIVE = tr_noop("Costs are illustrative, in no real currency. Enter your own before you act on this plan.")


class Terms(NamedTuple):
    """What a plan was asked for, and what it achieves."""

    element: str = ELEMENTS[0]
    at: str = ""  # the catchment of the target, if that is not at the outlets
    cost: float = 0.0
    baseline_t: float = 0.0
    load_t: float = 0.0
    target_t: float = math.nan
    target_prob: float = math.nan
    extra_cost: float = 0.0  # of making it surer
    optimal: int = 0
    cost_basis: str = ""


class Plan(NamedTuple):
    terms: Terms
    actions: pd.DataFrame  # ranked: id, name, measure, amount, unit, cost, cut_t, cost_kg; and `row` for a map


class Action(NamedTuple):
    """In the user's language."""

    what: str
    where: str
    how_much: str
    cost: float
    cut_t: float
    cost_kg: float


def measure_label(name: str) -> str:
    return tr("No measure") if name == NO_MEASURE else fields.practice_label(name)


def cost_per_kg(rows: pd.DataFrame) -> Array:
    """NaN for what serves only the other element."""
    return ratio(rows["cost"].to_numpy(float), np.maximum(rows["cut_t"].to_numpy(float), 0) * KG_PER_T, np.nan)


def ranked(actions: pd.DataFrame) -> pd.DataFrame:
    """The cheapest kg first, and among equals the largest cut."""
    cost_kg = cost_per_kg(actions)
    order = np.lexsort((-actions["cut_t"].to_numpy(float), np.log(cost_kg + np.finfo(float).tiny).round(5)))
    return actions.assign(cost_kg=cost_kg).iloc[order].assign(rank=np.arange(len(order)) + 1).reset_index(drop=True)


def main_actions(actions: pd.DataFrame, count: int) -> pd.DataFrame:
    """For each of the catchments, the action that cuts most; or an empty row."""
    return actions.sort_values("cut_t").drop_duplicates("row", keep="last").set_index("row").reindex(range(count))


def top_actions(plan: Plan, count: int = 5) -> list[Action]:
    """Those that cut most, the largest first."""
    return _described(plan.actions.nlargest(count, "cut_t"))


def _described(actions: pd.DataFrame) -> list[Action]:
    return [
        Action(
            measure_label(row.measure),
            row.name if isinstance(row.name, str) and row.name else str(row.id),
            tr(
                SERVES if row.measure in fields.PRACTICES else "{amount}",
                amount=f"{format_figure(row.amount)} {tr(row.unit)}",
            ),
            row.cost,
            row.cut_t,
            row.cost_kg,
        )
        for row in actions.itertuples()
    ]


def _place(terms: Terms) -> str:
    return tr("at the outlet of {id}", id=terms.at) if terms.at else tr("at the outlets")


def describe_plan(terms: Terms) -> str:
    sentences = [
        tr(
            "The plan costs {cost}. It takes {element} {place} from {baseline_t} to {load_t} t/yr, a cut of {cut} %.",
            element=terms.element.upper(),
            place=_place(terms),
            cut=format_number(ratio(terms.baseline_t - terms.load_t, terms.baseline_t) * PERCENT, ".1f"),
            **{name: format_figure(getattr(terms, name)) for name in ("cost", "baseline_t", "load_t")},
        )
    ]
    if not math.isnan(terms.target_prob):
        chance = f"{terms.target_prob * PERCENT:.0f}"
        sentences.append(tr("The chance that it meets its target is {chance} %.", chance=chance))
    if terms.extra_cost > 0:
        sentences.append(
            tr(
                "To be that sure costs {extra} more than the cheapest plan for {target} t/yr.",
                extra=format_figure(terms.extra_cost),
                target=format_figure(terms.target_t),
            )
        )
    return " ".join(sentences)


def plan_warnings(terms: Terms) -> list[str]:
    return [
        *[tr(ILLUSTRATIVE)] * (terms.cost_basis == "illustrative"),
        *[tr("This is the best plan found, not a proven optimum.")] * (not terms.optimal),
    ]


def measure_swatches(main: pd.Series, cost_basis: str = "") -> list[Swatch]:
    """For each main measure, the commonest first."""
    names = main.value_counts().index.drop(NO_MEASURE, errors="ignore")
    label = tr_noop("{name} (illustrative cost)") if cost_basis == "illustrative" else "{name}"
    return [
        *map(Swatch, names, (tr(label, name=measure_label(name)) for name in names), distinct_colours(len(names))),
        *[Swatch(NO_MEASURE, measure_label(NO_MEASURE), NO_VALUE_COLOUR)] * bool((main == NO_MEASURE).any()),
    ]


def plan_section(page: Page, plan: Plan, catchments: pd.DataFrame, basemap: Basemap | None) -> None:
    page.paragraph(describe_plan(plan.terms), "lead")
    if warnings := plan_warnings(plan.terms):
        page.items(warnings, "warnings")
    if basemap and len(plan.actions):
        _plan_maps(page, plan, catchments, basemap)
    _action_tables(page, plan)


def _plan_maps(page: Page, plan: Plan, catchments: pd.DataFrame, basemap: Basemap) -> None:
    main, title = main_actions(plan.actions, len(catchments)), tr("Main measure. Its cost is under each name")
    names = main["measure"].fillna(NO_MEASURE)
    swatches = measure_swatches(names)
    notes = ["" if np.isnan(cost) else format_figure(cost) for cost in main["cost"]]
    page.chart(catchment_map(basemap, names.to_numpy(), swatches, title, notes), title)

    costs, title = catchments["cost"].to_numpy(float), tr("Cost of all measures")
    bounds = round_steps(0.0, costs.max() or 1.0, 7)
    labels = range_labels(bounds, "")
    swatches = list(map(Swatch, range(len(labels)), labels, colours("YlGnBu", len(labels))))
    page.chart(catchment_map(basemap, np.searchsorted(bounds[1:-1], costs), swatches, title), title)


def _action_tables(page: Page, plan: Plan) -> None:
    actions, element = plan.actions, plan.terms.element.upper()
    if not len(actions):
        return
    figures = [tr("Cost"), tr("Cut in {element}, t/yr", element=element), tr("Cost of a kg")]
    totals = actions.groupby(["measure", "unit"]).agg({"id": "count", "amount": "sum", "cost": "sum", "cut_t": "sum"})
    totals = ranked(totals.reset_index()).assign(name=None)
    page.heading(tr("By measure"), 3)
    page.table(
        [tr("Measure"), tr("Catchments"), tr("How much"), *figures],
        [(row.what, count, *row[2:]) for row, count in zip(_described(totals), totals["id"])],
    )
    page.heading(tr("What to do, the cheapest kg first"), 3)
    page.table(
        [tr("Rank"), tr("Measure"), tr("Catchment"), tr("How much"), *figures],
        [(rank, *row) for rank, row in enumerate(_described(actions.head(MOST_ACTIONS)), start=1)],
    )
    if len(actions) > MOST_ACTIONS:
        page.paragraph(tr("The first {shown} of {count} rows.", shown=MOST_ACTIONS, count=len(actions)), "aside")


def curve_page(curve: pd.DataFrame | None, plan: Plan) -> str:
    page = Page(tr("Cost against load"))
    page.paragraph(describe_plan(plan.terms), "lead")
    if warnings := plan_warnings(plan.terms):
        page.items(warnings, "warnings")
    if curve is not None:
        page.chart(_curve_chart(curve, plan.terms), tr("Cost against load"))
    _action_tables(page, plan)
    return page.html()


def _curve_chart(curve: pd.DataFrame, terms: Terms) -> Figure:
    chart, (total, marginal) = new_chart(3.4, panels=2)
    load_t = curve["load_t"].to_numpy()  # matplotlib 3.5 cannot plot a Series of pandas 2
    total.plot(load_t, curve["cost"].to_numpy(), ".-", color=BLUE)
    total.plot(terms.load_t, terms.cost, "o", color=RED, label=tr("This plan"))
    total.legend(frameon=False)
    total.set_ylabel(tr("Cost"))
    marginal.step(load_t, curve["marginal"].bfill().to_numpy(), where="pre", color=ORANGE)
    marginal.axvline(terms.load_t, color=RED, linewidth=0.8)
    marginal.set_ylabel(tr("Cost of the next t/yr"))
    if (curve["marginal"].dropna() > 0).all() and curve["marginal"].max() > 30 * curve["marginal"].min():
        marginal.set_yscale("log")
    for axes in (total, marginal):
        axes.set_xlabel(literal(f"{terms.element.upper()} {_place(terms)}, {tr(units.T_YR)}", 60))
        axes.invert_xaxis()
        plain_ticks(axes.yaxis)
    return chart


def scenarios_section(page: Page, changes: pd.DataFrame) -> None:
    """`changes` has `scenario`, `n_chg_pct` and `p_chg_pct`."""
    chart, panels = new_chart(0.9 + 0.4 * len(changes), panels=2)
    names = [textwrap.fill(literal(shown("scenario", name), 64), 34) for name in changes["scenario"]]
    for axes, element, colour in zip(panels, ELEMENTS, (BLUE, ORANGE)):
        values = changes[f"{element}_chg_pct"].to_numpy(float)
        bars = axes.barh(range(len(values)), values, color=colour, tick_label=names if axes is panels[0] else "")
        axes.bar_label(bars, [format_number(value, "+.1f") for value in values], padding=3, fontsize=8)
        axes.axvline(0, color=GREY, linewidth=0.8)
        room = 0.25 * (np.ptp([*values, 0]) or 1)
        axes.set_xlim(values.min(initial=0) - room, values.max(initial=0) + room)
        axes.set_xlabel(tr("Change in {element} at the outlets, %", element=element.upper()), fontsize=9)
        axes.invert_yaxis()
    page.chart(chart, tr("Scenarios compared"))


def scenarios_page(changes: pd.DataFrame) -> str:
    page = Page(tr("Scenarios compared"))
    scenarios_section(page, changes)
    return page.html()
