"""A river section's page: concentration by month against the limit, and where its load comes from."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

import pandas as pd
from matplotlib.figure import Figure

from ..base.i18n import tr, tr_noop
from ..tables.schema.columns import Column
from .charts import BLUE, GREEN, ORANGE, RED, new_chart
from .page import Page

MOST_ORIGINS = 15
NOTHING_LOST = tr_noop(
    "Nothing is lost along reaches with no settling rate, and loads are taken before retention. So the concentrations "
    "tend to be too high, and may be twice those that gauges measure."
)


def section_page(
    section: str,
    verdict: str,
    months: pd.DataFrame,
    limits_mg_l: Mapping[str, float],
    origins: pd.DataFrame,
    origin_columns: Sequence[Column],
    is_lossless: bool,
) -> str:
    page = Page(tr("The end of reach {id}: {verdict}", id=section, verdict=verdict))
    if is_lossless:
        page.items([tr(NOTHING_LOST)], "warnings")
    page.chart(_by_month(months, limits_mg_l), tr("Concentration by month against the limit"))
    page.heading(tr("The reaches that give it the most"))
    page.frame(origins.head(MOST_ORIGINS), origin_columns)
    return page.html()


def _by_month(months: pd.DataFrame, limits_mg_l: Mapping[str, float]) -> Figure:
    chart, panels = new_chart(3.6, panels=2)
    parts = (
        ("poi", tr("Point sources"), BLUE),
        ("nat", tr("Natural land"), GREEN),
        ("dif", tr("Diffuse sources"), ORANGE),
    )
    for axes, (element, limit_mg_l) in zip(panels, limits_mg_l.items()):
        below_mg_l = 0.0
        for key, label, colour in parts:
            axes.bar(months["month"], months[f"{element}_{key}_mg_l"], bottom=below_mg_l, color=colour, label=label)
            below_mg_l += months[f"{element}_{key}_mg_l"]
        axes.axhline(limit_mg_l, color=RED, linestyle="--", label=tr("Limit"))
        axes.set_ylim(0, 1.1 * max(limit_mg_l, months[f"{element}_mg_l"].max()))
        axes.set(
            xticks=months["month"], xlabel=tr("Month"), ylabel=tr("Total {element}, mg/l", element=element.upper())
        )
    panels[0].legend(frameon=False, fontsize=9, loc="lower left", bbox_to_anchor=(0, 1), ncol=2)
    return chart
