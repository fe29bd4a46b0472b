"""The report's first page: the load, how sure it is, what was left out, and where to act."""

from __future__ import annotations

import math

import numpy as np
import pandas as pd

from ..base.i18n import format_figure, tr, tr_noop
from ..model.loads.zones import are_alike
from ..model.names import ELEMENTS
from ..model.units import PERCENT
from ..tables.schema.fields import practice_label
from ..tables.schema.words import shown
from .calibration import FIT_IS_NO_TEST
from .contents import Contents
from .maps import catchment_map
from .page import Page
from .plans import Plan, describe_plan, plan_warnings, top_actions
from .swatches import Swatch

MOST_LISTED, MOST_SOURCES, MAP_INCHES = 5, 3, 3.1
# For each source that can be managed, and for the land itself: its name and the practices that act on it.
REMEDIES = {
    "fert": (tr_noop("Mineral fertiliser"), ("buffer", "tillage")),
    "manure": (tr_noop("Manure"), ("manure_storage", "buffer")),
    "sewage": (tr_noop("Rural sewage"), ("septic",)),
    "point": (tr_noop("Outfalls"), ("tertiary",)),
    "land": (tr_noop("The land itself"), ("buffer", "wetland")),
}


def first_page(page: Page, contents: Contents) -> None:
    rows = contents.catchments
    area = format_figure(rows["area_km2"].sum())
    page.paragraph(tr("Catchments: {count}. Area: {area} km².", count=len(rows), area=area), "aside")
    if "cost" in rows:
        page.paragraph(tr("These are the loads with the plan of measures carried out."), "lead")
    elif contents.was_changed and not contents.scenario:
        page.paragraph(tr("This table comes from a plan, whose changes may still be in these loads."), "lead")
    if contents.in_place and "cost" not in rows:
        measures = "; ".join(map(practice_label, contents.in_place))
        page.paragraph(tr("Measures in place are counted: {measures}.", measures=measures), "lead")
    if contents.scenario:
        name = shown("scenario", contents.scenario)
        page.paragraph(tr("These are the loads in the scenario “{name}”.", name=name), "lead")
    page.cards([_headline(contents, element) for element in ELEMENTS])
    page.paragraph(" ".join(_how_sure(contents)), "aside")
    if contents.left_out:
        page.items(contents.left_out, "warnings")
    if others := len(contents.warnings) - len(contents.left_out):
        page.paragraph(tr("Other warnings: {count}. They follow this summary.", count=others), "aside")
    if contents.plan and len(contents.plan.actions):
        _planned(page, contents, contents.plan)
    else:
        _priorities(page, contents)


def _headline(contents: Contents, element: str) -> list[str]:
    by_source_t, managed = contents.sources[element], [tr(name) for name, _ in REMEDIES.values()]
    by_source_t = by_source_t.groupby(lambda name: name if name in managed else tr(REMEDIES["land"][0])).sum()
    largest = by_source_t[by_source_t > 0].nlargest(MOST_SOURCES) / by_source_t.sum() * PERCENT
    lines = [
        tr("Mineral nitrogen") if element == "n" else tr("Mineral phosphorus"),
        tr("{load} t a year at the outlets", load=format_figure(contents.retention[element].iloc[-1])),
    ]
    if element in contents.likely_t:
        low, high = (format_figure(float(f"{load_t:.2g}")) for load_t in contents.likely_t[element])
        lines.append(tr("Likely from {low} to {high}.", low=low, high=high))
    sources = "; ".join(f"{name.lower()} {share:.0f} %" for name, share in largest.items())
    total = format_figure(by_source_t.sum())
    return [*lines, tr("{total} t enter the rivers. Main sources: {sources}.", total=total, sources=sources or "–")]


def _how_sure(contents: Contents) -> list[str]:
    said = [tr("These are long-term means.")]
    if contents.likely_t:
        said.append(tr("“Likely” spans 90 % of runs with uncertain coefficients and runoff."))
    if contents.calibrated:
        said.append(tr("Calibrated to gauges: {elements}.", elements=", ".join(contents.calibrated).upper()))
    if contents.skills is None or "cost" in contents.catchments or contents.scenario:
        unchecked = tr(
            "The method was fitted for the southern forest zone of European Russia; elsewhere, unless calibrated, it "
            "can be off by several times."
        )
        return said + [unchecked] * (len(contents.calibrated) < len(ELEMENTS))
    said += [
        tr("At the gauges, the median error in {element} is {error:.0f} %.", element=element.upper(), error=error)
        for element, error in contents.skills["median_error_pct"].items()
        if not math.isnan(error)
    ]
    return said + [tr(FIT_IS_NO_TEST)] * bool(contents.calibrated)


def _priorities(page: Page, contents: Contents) -> None:
    column, values = contents.ranked["n_zone"]
    rows = values.nlargest(min(MOST_LISTED, math.ceil(len(values) / 3))).index.tolist()
    page.heading(tr("Where to act first"))
    if are_alike(values.to_numpy()):
        page.paragraph(tr("All catchments are nearly alike, so this order means little."))
    _map_of(page, contents, rows)
    remedies = [REMEDIES[source] for source in contents.managed.iloc[rows].idxmax(axis=1)]
    page.table(
        [tr("Catchment"), column.title, tr("Largest N source to manage"), tr("Measures to consider")],
        [
            (contents.catchments["name"][row], values[row], tr(source), "; ".join(map(practice_label, practices)))
            for row, (source, practices) in zip(rows, remedies)
        ],
    )
    if behind_lakes := [row for row in rows if contents.share_past_lakes[row] < 1 - 1e-9]:
        shares = (
            f"{contents.catchments['name'][row]} {contents.share_past_lakes[row] * PERCENT:.0f} %"
            for row in behind_lakes
        )
        page.paragraph(tr("Lakes hold back some of this. What gets past them: {shares}.", shares="; ".join(shares)))
    page.paragraph(tr("“Cheapest plan” chooses among such measures, and costs them."), "aside")


def _planned(page: Page, contents: Contents, plan: Plan) -> None:
    page.heading(tr("What to do first"))
    page.paragraph(" ".join([describe_plan(plan.terms), *plan_warnings(plan.terms)]))
    _map_of(page, contents, pd.unique(plan.actions.nlargest(MOST_LISTED, "cut_t")["row"]).tolist())
    cut = tr("Cut in {element}, t/yr", element=plan.terms.element.upper())
    page.table(
        [tr("Measure"), tr("Catchment"), tr("How much"), tr("Cost"), cut, tr("Cost of a kg")],
        top_actions(plan, MOST_LISTED),
    )


def _map_of(page: Page, contents: Contents, rows: list[int]) -> None:
    if contents.basemap and rows:
        classes = np.isin(np.arange(len(contents.catchments)), rows).astype(float)
        swatches = [Swatch(1, tr("In the table below"), "#f08a5d"), Swatch(0, tr("Other catchments"), "#f3f0e7")]
        chart = catchment_map(contents.basemap, classes, swatches, "", named=rows, most_inches=MAP_INCHES)
        page.chart(chart, tr("Where to act first"))
