"""A calibration's page, and the plot of measured against modelled loads."""

from __future__ import annotations

import textwrap
from collections.abc import Sequence

import numpy as np
import pandas as pd
from matplotlib.axes import Axes

from ..base.arrays import Array
from ..base.i18n import tr, tr_noop
from ..tables.schema.columns import Column
from .charts import BLUE, GREY, new_chart, plain_ticks
from .page import Page

FIT_IS_NO_TEST = tr_noop(
    "These loads are calibrated. At the gauges that were fitted, the error is smaller than elsewhere: the "
    "calibration's held-out error is the fair one."
)


def calibration_page(
    element: str,
    gauges: pd.DataFrame,
    skills: pd.DataFrame,
    parameters: pd.DataFrame,
    columns: Sequence[Column],
    titles: dict[str, str],
) -> str:
    page = Page(tr("Calibration of {element}", element=element.upper()))
    stages = [stage for stage in ("before", "fitted", "cv", "local") if gauges[f"{stage}_t"].notna().all()]
    chart, panels = new_chart(3.1 if len(stages) < 4 else 2.7, len(stages))
    extent = gauges[["obs_t", *(f"{stage}_t" for stage in stages)]].to_numpy()
    for axes, stage in zip(panels, stages):
        measured_against_modelled(axes, gauges["obs_t"], gauges[f"{stage}_t"], extent)
        axes.set_title(textwrap.fill(titles[stage], 24), fontsize=9)
        axes.label_outer()
    page.chart(chart, tr("Measured against modelled loads"))
    page.paragraph(tr("The dashed lines are a factor of two from a perfect match."), "aside")
    skill_table(page, skills.rename(index=titles))
    page.heading(tr("Parameters"))
    page.frame(parameters, columns)
    return page.html()


def skill_table(page: Page, skills: pd.DataFrame) -> None:
    headers = ["", tr("Bias, %"), tr("Median error, %"), tr("R² of log load"), tr("R² of log load per km²")]
    page.table(headers, skills.round({"bias_pct": 1, "median_error_pct": 1, "load_r2": 3, "yield_r2": 3}).itertuples())


def measured_against_modelled(axes: Axes, measured_t: Array, modelled_t: Array, extent_t: Array) -> None:
    ends = np.array([np.nanmin(extent_t) / 4, np.nanmax(extent_t) * 4])
    for factor, style in ((1, "-"), (2, "--"), (0.5, "--")):
        axes.loglog(ends, ends * factor, style, color=GREY, linewidth=0.7)
    axes.plot(
        np.asarray(measured_t),
        np.asarray(modelled_t),
        "o",
        color=BLUE,
        alpha=0.6,
        markersize=3 if len(measured_t) > 30 else 6,
    )
    axes.set(xlim=ends, ylim=ends, xlabel=tr("Measured, t/yr"), ylabel=tr("Modelled, t/yr"), aspect="equal")
    for axis in (axes.xaxis, axes.yaxis):
        axis.get_major_locator().set_params(numticks=4)
        plain_ticks(axis)
