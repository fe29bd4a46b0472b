"""Each year's hydrograph with its split, for a hydrologist to check."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

import numpy as np
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from ..base.feedback import Feedback
from ..base.i18n import format_figure, tr
from ..model.gauges.hydrograph import Flood, groundwater_m3_s
from ..model.gauges.observed import DAYS_IN_MONTH
from .charts import BLUE, ORANGE, PALE_BLUE, RED, tidied
from .page import Page

MONTH_STARTS = np.cumsum(DAYS_IN_MONTH) - DAYS_IN_MONTH


def hydrograph_page(discharge_m3_s: pd.Series, years: pd.DataFrame, feedback: Feedback) -> str:
    return posts_page({"": (discharge_m3_s, years)}, feedback)


def posts_page(records: Mapping[str, tuple[pd.Series, pd.DataFrame]], feedback: Feedback) -> str:
    """From each post's discharge and years."""
    page = Page(tr("Spring floods in “{table}”", table=next(iter(records.values()))[0].name))
    page.paragraph(
        tr(
            "Discharge in m³/s by month, on a square-root scale so that the flood's foot shows. The flood is shaded: "
            "blue above the line, and orange for its groundwater. To change a year, give its dates in a table with "
            "the columns year, start and end."
        )
    )
    chart = Figure((4.6, 2.3))
    axes = tidied(chart.add_axes((0.09, 0.1, 0.89, 0.72)))
    axes.set_yscale("function", functions=(lambda flow: np.sqrt(np.abs(flow)), np.square))
    axes.set(xlim=(0, 365), xticks=MONTH_STARTS, xticklabels=range(1, 13))
    charts = [(post, flow, year) for post, (flow, years) in records.items() for year in years.itertuples()]
    for post, discharge_m3_s, year in feedback.track(charts):
        for drawn in (*axes.lines, *axes.collections):  # quicker than new axes
            drawn.remove()
        _draw_year(axes, discharge_m3_s, year, post)
        page.chart(chart, axes.get_title(loc="left"), "half")
    return page.html()


def _draw_year(axes: Axes, discharge_m3_s: pd.Series, year: Any, post: str) -> None:
    new_year = pd.Timestamp(year.year, 1, 1)
    flow = discharge_m3_s.loc[str(year.year)]
    axes.plot(flow.to_numpy(), color=BLUE, linewidth=0.8)
    axes.set_ylim(0, np.nanmax([*flow, 1e-3]) * 1.05)
    title, has_flood = f"{post} {year.year}: {year.status}".lstrip().replace("$", r"\$"), pd.notna(year.start)
    if has_flood:
        flood = discharge_m3_s.loc[year.start : year.end]
        days, under_line = (flood.index - new_year).days, groundwater_m3_s(flood.to_numpy(), Flood(0, len(flood) - 1))
        axes.fill_between(days, under_line, flood.to_numpy(), color=PALE_BLUE, linewidth=0)
        axes.fill_between(days, 0, under_line, color=ORANGE, linewidth=0)
        depths = {name: format_figure(getattr(year, f"{name}_mm")) for name in ("flood", "ground")}
        title += f", {year.start:%d.%m}–{year.end:%d.%m}\n" + tr("flood {flood} mm, groundwater {ground} mm", **depths)
    axes.set_title(title, loc="left", fontsize=9, color="black" if has_flood else RED)
