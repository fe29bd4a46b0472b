"""The page of loads by year."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

import pandas as pd
from matplotlib.figure import Figure
from matplotlib.ticker import MaxNLocator

from ..base.i18n import tr
from ..tables.schema.columns import Column
from .charts import BLUE, GREY, ORANGE, new_chart
from .page import Page


def years_page(years: pd.DataFrame, mean_year_t: Mapping[str, float], columns: Sequence[Column]) -> str:
    page, record = Page(tr("Loads by year")), years[years["year"].notna()]
    for (element, usual_t), colour in zip(mean_year_t.items(), (BLUE, ORANGE)):
        page.chart(
            _bars(record, element, usual_t, colour), tr("{element} at the outlets, t/yr", element=element.upper())
        )
    page.paragraph(
        tr(
            "Only the weather changes from year to year: land use, people and outfalls are today's. Losses from fields "
            "follow each year's runoff, which is our addition to the method."
        ),
        "aside",
    )
    if len(record) < len(years):
        page.heading(tr("Wet and dry years"))
        page.frame(years[years["year"].isna()].drop(columns="year"), columns)
    page.heading(tr("Each year"))
    page.frame(record.drop(columns="exceedance"), columns)
    return page.html()


def _bars(record: pd.DataFrame, element: str, usual_t: float, colour: str) -> Figure:
    chart, (axes,) = new_chart(2.4)
    axes.bar(record["year"].to_numpy(int), record[f"{element}_outlet"].to_numpy(), color=colour)
    axes.axhline(usual_t, color=GREY, linestyle="--", label=tr("The mean year"))
    axes.set_ylabel(tr("{element} at the outlets, t/yr", element=element.upper()), fontsize=9)
    axes.xaxis.set_major_locator(MaxNLocator(integer=True))
    axes.legend(frameon=False, fontsize=9, loc="lower right", bbox_to_anchor=(1, 1))
    return chart
