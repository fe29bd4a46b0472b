"""The page of each year's hydrograph with its spring flood separated, for a hydrologist to check."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

import numpy as np
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from ..base.arrays import Array
from ..base.feedback import Feedback
from ..base.i18n import format_figure, tr
from ..model.gauges.hydrograph import Flood, groundwater_m3_s
from ..model.gauges.observed import DAYS_IN_MONTH
from .charts import BLUE, ORANGE, PALE_BLUE, RED, escape_mathtext, style_axes
from .page import Page

MONTH_START_DAYS = np.cumsum(DAYS_IN_MONTH) - DAYS_IN_MONTH
MIN_AXIS_TOP_M3_S = 1e-3  # a year with no flow still needs an axis


def hydrograph_page(discharge_m3_s: pd.Series, years: pd.DataFrame, feedback: Feedback) -> str:
    """Return the HTML page of one gauge's hydrographs.

    `discharge_m3_s` is daily, and is named after its table. `years` has a row for each chart, with `year`, `status`,
    the flood's `start` and `end`, `flood_mm` and `ground_mm`.
    """
    return gauge_hydrographs_page({"": (discharge_m3_s, years)}, feedback)


def gauge_hydrographs_page(records: Mapping[str, tuple[pd.Series, pd.DataFrame]], feedback: Feedback) -> str:
    """Return the HTML page of several gauges' hydrographs.

    `records` has each gauge's discharge and years, as `hydrograph_page` takes them, by the gauge's name.
    """
    first_discharge_m3_s, _ = next(iter(records.values()))
    page = Page(tr("Spring floods in “{table}”", table=first_discharge_m3_s.name))
    page.add_paragraph(
        tr(
            "Discharge in m³/s by month, on a square-root scale so that the flood's foot shows. The flood is shaded: "
            "blue above the line, and orange for its groundwater. To change a year, give its dates in a table with "
            "the columns year, start and end."
        )
    )
    gauge_years = []
    for gauge, (discharge_m3_s, years) in records.items():
        gauge_years += [(gauge, discharge_m3_s, year) for year in years.itertuples()]

    # Clearing one chart for each year is quicker than making a new one.
    chart, axes = _new_hydrograph_chart()
    for gauge, discharge_m3_s, year in feedback.track(gauge_years):
        for artist in (*axes.lines, *axes.collections):
            artist.remove()
        _draw_year(axes, gauge, discharge_m3_s, year)
        page.add_chart(chart, axes.get_title(loc="left"), "half")
    return page.html()


def _new_hydrograph_chart() -> tuple[Figure, Axes]:
    """Return an empty chart of half the page's width: days of the year against a square-root scale."""
    chart = Figure((4.6, 2.3))
    axes = chart.add_axes((0.09, 0.1, 0.89, 0.72))
    style_axes(axes)
    axes.set_yscale("function", functions=(_sqrt_of_magnitude, np.square))
    axes.set(xlim=(0, 365), xticks=MONTH_START_DAYS, xticklabels=range(1, 13))
    return chart, axes


def _sqrt_of_magnitude(values: Array) -> Array:
    return np.sqrt(np.abs(values))


def _draw_year(axes: Axes, gauge: str, discharge_m3_s: pd.Series, year: Any) -> None:
    """Draw the hydrograph for one row of the table of years. The title is red if the year has no flood."""
    daily_m3_s = discharge_m3_s.loc[str(year.year)].to_numpy()
    axes.plot(daily_m3_s, color=BLUE, linewidth=0.8)
    peak_m3_s = np.nanmax(np.append(daily_m3_s, MIN_AXIS_TOP_M3_S))
    axes.set_ylim(0, 1.05 * peak_m3_s)

    title = escape_mathtext(f"{gauge} {year.year}: {year.status}".lstrip())
    has_flood = pd.notna(year.start)
    if has_flood:
        _shade_flood(axes, discharge_m3_s.loc[year.start : year.end], year.year)
        depths = tr(
            "flood {flood} mm, groundwater {ground} mm",
            flood=format_figure(year.flood_mm),
            ground=format_figure(year.ground_mm),
        )
        title += f", {year.start:%d.%m}–{year.end:%d.%m}\n{depths}"
    axes.set_title(title, loc="left", fontsize=9, color="black" if has_flood else RED)


def _shade_flood(axes: Axes, flood: pd.Series, year: int) -> None:
    """Shade the flood's daily discharge: blue above the separation line, and orange for the groundwater below it."""
    days = (flood.index - pd.Timestamp(year, 1, 1)).days.to_numpy()
    flood_m3_s = flood.to_numpy()
    baseflow_m3_s = groundwater_m3_s(flood_m3_s, Flood(0, len(flood) - 1))
    axes.fill_between(days, baseflow_m3_s, flood_m3_s, color=PALE_BLUE, linewidth=0)
    axes.fill_between(days, 0, baseflow_m3_s, color=ORANGE, linewidth=0)
