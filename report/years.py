"""The page of loads by year."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

import pandas as pd
from matplotlib.figure import Figure
from matplotlib.ticker import MaxNLocator

from ..base.i18n import tr
from ..tables.schema.columns import Column
from .charts import ELEMENT_COLOURS, GREY, new_chart
from .page import Page


def years_page(years: pd.DataFrame, mean_year_t: Mapping[str, float], columns: Sequence[Column]) -> str:
    """Return the HTML page of each year's load at the outlets, against the mean year's load of each element.

    Rows of `years` that have no `year` are design years: wet or dry ones with a given `exceedance`.
    """
    recorded_years = years[years["year"].notna()]
    design_years = years[years["year"].isna()]

    page = Page(tr("Loads by year"))
    for element, mean_t in mean_year_t.items():
        title = tr("{element} at the outlets, t/yr", element=element.upper())
        page.add_chart(_yearly_chart(recorded_years, element, mean_t, title), title)
    page.add_paragraph(
        tr(
            "Only the weather changes from year to year: land use, people and outfalls are today's. Losses from fields "
            "follow each year's runoff, which is our addition to the method."
        ),
        "aside",
    )
    if len(design_years):
        page.add_heading(tr("Wet and dry years"))
        page.add_frame(design_years.drop(columns="year"), columns)
    page.add_heading(tr("Each year"))
    page.add_frame(recorded_years.drop(columns="exceedance"), columns)
    return page.html()


def _yearly_chart(years: pd.DataFrame, element: str, mean_t: float, title: str) -> Figure:
    """Return a bar for each year's load, with the mean year's as a line."""
    chart, (axes,) = new_chart(2.4)
    axes.bar(years["year"].to_numpy(int), years[f"{element}_outlet"].to_numpy(), color=ELEMENT_COLOURS[element])
    axes.axhline(mean_t, color=GREY, linestyle="--", label=tr("The mean year"))
    axes.set_ylabel(title, fontsize=9)
    axes.xaxis.set_major_locator(MaxNLocator(integer=True))
    axes.legend(frameon=False, fontsize=9, loc="lower right", bbox_to_anchor=(1, 1))
    return chart
