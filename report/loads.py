"""The report on a basin's loads: one offline page that prints well."""

from __future__ import annotations

from dataclasses import replace

import numpy as np
import pandas as pd
from matplotlib.figure import Figure

from ..base.feedback import Feedback
from ..base.i18n import format_figure, format_interval, format_number, tr
from ..model.names import ELEMENTS
from ..model.units import PERCENT
from ..tables.schema import units, words
from .appendix import appendix, methods
from .calibration import FIT_IS_NO_TEST, measured_against_modelled, skill_table
from .charts import BLUE, ORANGE, new_chart
from .contents import Contents
from .first_page import first_page
from .maps import catchment_map
from .page import Page
from .plans import plan_section, scenarios_section
from .swatches import PROBABILITY_BOUNDS, probability_swatches, zone_swatches


def load_report(contents: Contents, feedback: Feedback) -> str:
    page = Page(contents.title)
    first_page(page, contents)
    page.break_page()
    sections = (_warnings, _zones, _sources, _retention, _plan, _scenarios, _gauges, _uncertainty, methods, appendix)
    for section in feedback.track(sections):
        section(page, contents)
    return page.html()


def _warnings(page: Page, contents: Contents) -> None:
    if others := [text for text in contents.warnings if text not in contents.left_out]:
        page.heading(tr("Warnings"))
        page.items(others, "warnings")


def _zones(page: Page, contents: Contents) -> None:
    for zone_field, (column, values) in contents.ranked.items():
        rows = contents.catchments.assign(ranked=values)
        for each in ELEMENTS:  # as modelled: a calibration may scale what the outfalls report
            rows[f"{each}_point"] = (rows[f"{each}_total"] - rows[f"{each}_diffuse"]).round(9)
        element, caption = zone_field.partition("_zone")[0], column.caption
        if element in ELEMENTS:
            page.heading(tr("Zones and priority catchments for {element}", element=element.upper()))
            others = [f"{element}_{name}" for name in ("kg_ha", "diffuse", "point", "outlet")]
        else:
            page.heading(tr("Zones by {field}", field=caption))
            others = [f"{each}_kg_ha" for each in ELEMENTS]
        if contents.basemap:
            classes, swatches = (
                rows[zone_field].to_numpy(dtype=float, na_value=np.nan),
                zone_swatches(rows[zone_field], values, column.unit),
            )
            page.chart(catchment_map(contents.basemap, classes, swatches, caption), caption)
        shown = replace(contents, columns={**contents.columns, "ranked": replace(column, name="ranked")})
        names = [name for name in others if name != column.name]
        shown.show(
            page,
            rows.sort_values("ranked", ascending=False, kind="stable"),
            "id",
            "name",
            "area_km2",
            zone_field,
            "ranked",
            *names,
        )


def _sources(page: Page, contents: Contents) -> None:
    page.heading(tr("Sources and pathways"))
    page.paragraph(
        tr(
            "A source is where the load comes from, and a pathway is how it travels. Fertiliser and manure go over the "
            "surface, and sewage underground, together with the land's natural load."
        )
    )
    pathways = pd.DataFrame({element: matrix.sum() for element, matrix in contents.matrices.items()})
    for loads_t, title in (
        (contents.sources, tr("By source, before retention")),
        (pathways, tr("By pathway, before retention")),
    ):
        page.heading(title, 3)
        page.chart(_bars(loads_t), title)
    for element, matrix in contents.matrices.items():
        page.heading(tr("{element} by landscape and pathway, t/yr", element=element.upper()), 3)
        totalled = matrix.assign(**{tr("Total"): matrix.sum(axis=1)})
        page.table(["", *totalled.columns], [*totalled.itertuples(), (tr("Total"), *totalled.sum())], has_total=True)


def _bars(loads_t: pd.DataFrame) -> Figure:
    chart, panels = new_chart(0.7 + 0.27 * len(loads_t), panels=2)
    for axes, element, colour in zip(panels, ELEMENTS, (BLUE, ORANGE)):
        values = loads_t[element]
        bars = axes.barh(range(len(values)), values, color=colour, tick_label=values.index if axes is panels[0] else "")
        axes.bar_label(
            bars,
            [f"{format_figure(value)} ({value / (values.sum() or 1) * PERCENT:.0f} %)" for value in values],
            padding=3,
            fontsize=8,
        )
        axes.set(xlabel=f"{element.upper()}, {tr(units.T_YR)}", xlim=(0, 1.5 * values.max() or 1))
        axes.invert_yaxis()
    return chart


def _retention(page: Page, contents: Contents) -> None:
    page.heading(tr("Retention"))
    headers = ["", *(f"{element.upper()}, {tr(units.T_YR)}" for element in ELEMENTS)]
    page.table(headers, contents.retention.itertuples(), has_total=True)


def _plan(page: Page, contents: Contents) -> None:
    rows = contents.catchments
    if "cost" not in rows:
        return
    page.heading(tr("Plan of measures"))
    if contents.plan:
        plan_section(page, contents.plan, rows, contents.basemap)
    else:  # release 9bde0fe kept no measures in the table
        changes = {f"{element}_change": format_number(rows[f"{element}_change"].sum(), "+.4g") for element in ELEMENTS}
        page.paragraph(
            tr(
                "The plan costs {cost}. It changes N by {n_change} t/yr and P by {p_change} t/yr, before any lakes.",
                cost=format_figure(rows["cost"].sum()),
                **changes,
            )
        )
        dearest_first = rows[rows["cost"] > 0].sort_values("cost", ascending=False, kind="stable")
        contents.show(page, dearest_first, "id", "name", "cost", "moved_km2", *changes)


def _scenarios(page: Page, contents: Contents) -> None:
    if contents.scenarios is not None:
        page.heading(tr("Scenarios compared"))
        scenarios_section(page, contents.scenarios[1:])
        names = [f"{element}_outlet" for element in ELEMENTS]
        titles = [f"{tr('{element} at the outlets', element=each.upper())}, {tr(units.T_YR)}" for each in ELEMENTS]
        rows = contents.scenarios[["scenario", *names]].itertuples(index=False)
        page.table([tr("Scenario"), *titles], [(words.shown("scenario", name), *loads_t) for name, *loads_t in rows])


def _gauges(page: Page, contents: Contents) -> None:
    if contents.gauges is None or contents.skills is None:
        return
    page.heading(tr("Check against gauges"))
    if contents.calibrated:
        page.paragraph(tr(FIT_IS_NO_TEST))
    skill_table(page, contents.skills.rename(index=str.upper))
    for element in contents.skills.index:
        names = [f"{element}_{name}" for name in ("obs", "model", "err_pct", "diff_pct")]
        gauges = contents.gauges.dropna(subset=names[0]).sort_values("up_km2", ascending=False)
        if len(gauges) > 1:
            chart, (axes,) = new_chart(3.2)
            measured_against_modelled(axes, gauges[names[0]], gauges[names[1]], gauges[names[:2]].to_numpy())
            page.chart(chart, tr("Measured against modelled loads"))
        contents.show(page, gauges, "id", "name", "up_km2", *names)


def _uncertainty(page: Page, contents: Contents) -> None:
    rows = contents.catchments
    for element in (element for element in ELEMENTS if f"{element}_top_prob" in rows):
        page.heading(tr("Uncertainty of {element}", element=element.upper()))
        largest = rows[contents.is_outlet].nlargest(1, f"{element}_cum_p50").iloc[0]
        load = format_interval(*(largest[f"{element}_cum_{name}"] for name in ("p50", "p05", "p95")))
        page.paragraph(
            tr(
                "At the outlet of {id}: {load} t/yr, as the median with 90 % of the draws.",
                id=largest["name"],
                load=load,
            )
        )
        probability = rows[f"{element}_top_prob"]
        if contents.basemap:
            swatches, title = probability_swatches(), contents.columns[probability.name].caption
            classes = np.searchsorted(PROBABILITY_BOUNDS[1:-1], probability)
            page.chart(catchment_map(contents.basemap, classes, swatches, title), title)
        names = [f"{element}_{name}" for name in ("top_prob", "p05", "p50", "p95")]
        contents.show(page, rows.sort_values(probability.name, ascending=False, kind="stable"), "id", "name", *names)
