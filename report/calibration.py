"""The page of a calibration, and the comparison with gauges that the main report shows too."""

from __future__ import annotations

import textwrap
from collections.abc import Sequence

import numpy as np
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from ..base.arrays import Array
from ..base.i18n import tr, tr_noop
from ..tables.schema.columns import Column
from .charts import BLUE, GREY, new_chart, use_plain_tick_labels
from .page import Page

CALIBRATED_GAUGES_WARNING = tr_noop(
    "These loads are calibrated. At the gauges that were fitted, the error is smaller than elsewhere: the "
    "calibration's held-out error is the fair one."
)
PLOTTED_STAGES = ("before", "fitted", "cv", "local")
AXIS_MARGIN_FACTOR = 4  # the logarithmic axes reach this many times beyond the loads
MAX_LARGE_MARKERS = 30


def calibration_page(
    element: str,
    gauges: pd.DataFrame,
    skills: pd.DataFrame,
    parameters: pd.DataFrame,
    parameter_columns: Sequence[Column],
    stage_titles: dict[str, str],
) -> str:
    """Return the HTML page of a calibration: measured against modelled loads, the skill scores and the parameters.

    `gauges` has the measured load `obs_t`, and a modelled one for each stage, such as `fitted_t`. `skills` has a row
    for each stage.
    """
    page = Page(tr("Calibration of {element}", element=element.upper()))
    page.add_chart(_stages_chart(gauges, stage_titles), tr("Measured against modelled loads"))
    page.add_paragraph(tr("The dashed lines are a factor of two from a perfect match."), "aside")
    add_skill_table(page, skills.rename(index=stage_titles))
    page.add_heading(tr("Parameters"))
    page.add_frame(parameters, parameter_columns)
    return page.html()


def _stages_chart(gauges: pd.DataFrame, stage_titles: dict[str, str]) -> Figure:
    """Return a scatter plot for each stage that has a load at every gauge, all on the same scale."""
    stages = [stage for stage in PLOTTED_STAGES if gauges[f"{stage}_t"].notna().all()]
    height_inches = 3.1 if len(stages) < len(PLOTTED_STAGES) else 2.7
    chart, panels = new_chart(height_inches, panels=len(stages))
    modelled_fields = [f"{stage}_t" for stage in stages]
    all_loads_t = gauges[["obs_t", *modelled_fields]].to_numpy()
    for axes, stage in zip(panels, stages):
        plot_measured_against_modelled(axes, gauges["obs_t"], gauges[f"{stage}_t"], all_loads_t)
        axes.set_title(textwrap.fill(stage_titles[stage], width=24), fontsize=9)
        axes.label_outer()
    return chart


def add_skill_table(page: Page, skills: pd.DataFrame) -> None:
    """Add a table of skill scores. The frame's index has the rows' labels, and its columns are those of `Skill`."""
    headers = ["", tr("Bias, %"), tr("Median error, %"), tr("R² of log load"), tr("R² of log load per km²")]
    rounded = skills.round({"bias_pct": 1, "median_error_pct": 1, "load_r2": 3, "yield_r2": 3})
    page.add_table(headers, rounded.itertuples())


def plot_measured_against_modelled(axes: Axes, measured_t: Array, modelled_t: Array, all_loads_t: Array) -> None:
    """Draw a log–log scatter plot with the 1:1 and factor-of-two lines. The axes are scaled to hold `all_loads_t`."""
    limits_t = np.array([np.nanmin(all_loads_t) / AXIS_MARGIN_FACTOR, np.nanmax(all_loads_t) * AXIS_MARGIN_FACTOR])
    for factor, line_style in ((1, "-"), (2, "--"), (0.5, "--")):
        axes.loglog(limits_t, limits_t * factor, line_style, color=GREY, linewidth=0.7)
    marker_size = 6 if len(measured_t) <= MAX_LARGE_MARKERS else 3
    axes.plot(np.asarray(measured_t), np.asarray(modelled_t), "o", color=BLUE, alpha=0.6, markersize=marker_size)
    axes.set(xlim=limits_t, ylim=limits_t, xlabel=tr("Measured, t/yr"), ylabel=tr("Modelled, t/yr"), aspect="equal")
    for axis in (axes.xaxis, axes.yaxis):
        axis.get_major_locator().set_params(numticks=4)
        use_plain_tick_labels(axis)
