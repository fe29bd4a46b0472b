"""The charts of planning: cost against load, and the changes that scenarios make."""

from __future__ import annotations

import textwrap

import pandas as pd
from matplotlib.figure import Figure

from ..base.i18n import format_number, tr
from ..model.names import ELEMENTS
from ..tables.schema import words
from .charts import (
    BLUE,
    ELEMENT_COLOURS,
    GREY,
    ORANGE,
    RED,
    draw_horizontal_bars,
    new_chart,
    safe_label,
    use_plain_tick_labels,
)

MAX_LINEAR_COST_RATIO = 30  # marginal costs that differ by more get a logarithmic axis


def cost_curve_chart(curve: pd.DataFrame, plan_load_t: float, plan_cost: float, load_title: str) -> Figure:
    """Return the total and the marginal cost against the load, side by side, with the chosen plan marked.

    `curve` has `load_t`, `cost` and `marginal`. The load falls from left to right, so that the cost rises.
    """
    chart, (total_axes, marginal_axes) = new_chart(3.4, panels=2)
    load_t = curve["load_t"].to_numpy()

    total_axes.plot(load_t, curve["cost"].to_numpy(), ".-", color=BLUE)
    total_axes.plot(plan_load_t, plan_cost, "o", color=RED, label=tr("This plan"))
    total_axes.legend(frameon=False)
    total_axes.set_ylabel(tr("Cost"))

    marginal_cost = curve["marginal"]
    marginal_axes.step(load_t, marginal_cost.bfill().to_numpy(), where="pre", color=ORANGE)
    marginal_axes.axvline(plan_load_t, color=RED, linewidth=0.8)
    marginal_axes.set_ylabel(tr("Cost of the next t/yr"))
    lowest = marginal_cost.min()
    if lowest > 0 and marginal_cost.max() > MAX_LINEAR_COST_RATIO * lowest:
        marginal_axes.set_yscale("log")

    for axes in (total_axes, marginal_axes):
        axes.set_xlabel(safe_label(load_title, max_length=60))
        axes.invert_xaxis()
        use_plain_tick_labels(axes.yaxis)
    return chart


def scenario_chart(changes: pd.DataFrame) -> Figure:
    """Return bars of each scenario's change in N and P. `changes` has `scenario`, `n_chg_pct` and `p_chg_pct`."""
    names = []
    for scenario in changes["scenario"]:
        name = safe_label(words.display_text("scenario", scenario), max_length=64)
        names.append(textwrap.fill(name, width=34))

    chart, panels = new_chart(0.9 + 0.4 * len(changes), panels=len(ELEMENTS))
    for axes, element in zip(panels, ELEMENTS):
        changes_pct = changes[f"{element}_chg_pct"].to_numpy(float)
        labels = [format_number(change_pct, "+.1f") for change_pct in changes_pct]
        draw_horizontal_bars(axes, changes_pct, labels, names if axes is panels[0] else None, ELEMENT_COLOURS[element])
        axes.axvline(0, color=GREY, linewidth=0.8)

        lowest_pct = changes_pct.min(initial=0)
        highest_pct = changes_pct.max(initial=0)
        label_room_pct = 0.25 * ((highest_pct - lowest_pct) or 1)
        axes.set_xlim(lowest_pct - label_room_pct, highest_pct + label_room_pct)
        axes.set_xlabel(tr("Change in {element} at the outlets, %", element=element.upper()), fontsize=9)
    return chart
