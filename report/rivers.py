"""The page of a river section: its concentration by month against the limit, and where its load comes from."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

import numpy as np
import pandas as pd
from matplotlib.figure import Figure

from ..base.i18n import tr, tr_noop
from ..tables.schema.columns import Column
from .charts import BLUE, GREEN, ORANGE, RED, new_chart
from .page import MAX_LISTED_ROWS, Page

NO_SETTLING_WARNING = tr_noop(
    "Nothing is lost along reaches with no settling rate, and loads are taken before retention. So the concentrations "
    "tend to be too high, and may be twice those that gauges measure."
)
# From the bottom of a bar up: each source's abbreviation in field names, its label and its colour.
_STACKED_SOURCES = (
    ("poi", tr_noop("Point sources"), BLUE),
    ("nat", tr_noop("Natural land"), GREEN),
    ("dif", tr_noop("Diffuse sources"), ORANGE),
)


def section_page(
    reach_id: str,
    verdict: str,
    months: pd.DataFrame,
    limits_mg_l: Mapping[str, float],
    origins: pd.DataFrame,
    origin_columns: Sequence[Column],
    lacks_settling: bool,
) -> str:
    """Return the HTML page for the section at the end of a reach.

    `months` has the reach's twelve rows of monthly results, and `origins` the reaches upstream, the largest
    contributor first. `lacks_settling` says that some reach has no settling rate.
    """
    page = Page(tr("The end of reach {id}: {verdict}", id=reach_id, verdict=verdict))
    if lacks_settling:
        page.add_list([tr(NO_SETTLING_WARNING)], "warnings")
    page.add_chart(_monthly_chart(months, limits_mg_l), tr("Concentration by month against the limit"))
    page.add_heading(tr("The reaches that give it the most"))
    page.add_frame(origins.head(MAX_LISTED_ROWS), origin_columns)
    return page.html()


def _monthly_chart(months: pd.DataFrame, limits_mg_l: Mapping[str, float]) -> Figure:
    """Return a panel for each element: each month's concentration stacked by source, and the limit as a line."""
    chart, panels = new_chart(3.6, panels=len(limits_mg_l))
    month_numbers = months["month"].to_numpy()
    for axes, (element, limit_mg_l) in zip(panels, limits_mg_l.items()):
        bottom_mg_l = np.zeros(len(months))
        for source, label, colour in _STACKED_SOURCES:
            source_mg_l = months[f"{element}_{source}_mg_l"].to_numpy()
            axes.bar(month_numbers, source_mg_l, bottom=bottom_mg_l, color=colour, label=tr(label))
            bottom_mg_l = bottom_mg_l + source_mg_l
        axes.axhline(limit_mg_l, color=RED, linestyle="--", label=tr("Limit"))
        axes.set_ylim(0, 1.1 * max(limit_mg_l, months[f"{element}_mg_l"].max()))
        axes.set(xticks=month_numbers, xlabel=tr("Month"), ylabel=tr("Total {element}, mg/l", element=element.upper()))
    panels[0].legend(frameon=False, fontsize=9, loc="lower left", bbox_to_anchor=(0, 1), ncol=2)
    return chart
