"""Loads in each year of a gauge record."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ..base.i18n import tr, tr_noop
from ..jobs.loads.spec import years
from ..processing_provider.algorithm import Algorithm, Section
from ..processing_provider.parameters import factories as add
from ..processing_provider.parameters import groups
from ..processing_provider.parameters.factories import Parameter

if TYPE_CHECKING:
    from ..processing_provider.runtime.run import Run


class YearlyLoads(Algorithm):
    label = tr_noop("Loads by year")
    section = Section.LOADS
    keywords = tr_noop("year,dry,wet,exceedance,series")
    manual = tr_noop(
        "Works out the basin's loads for each year of a gauge record, and for wet and dry years of a chosen "
        "exceedance. Each catchment's runoff depths swing as the gauge's do.\n\n"
        "Losses from fields follow each year's runoff. That is our addition, and gives the published load in the mean "
        "year. Land use, people and outfalls stay as they are today."
    )
    numbers = years.NUMBERS
    output_fields = {"OUTPUT": years.COLUMNS}

    def parameters(self) -> list[Parameter]:
        exceedance_help = tr("One or several, such as 10; 50; 90. A year of 90 % is dry: nine in ten are wetter.")
        return [
            *groups.catchment_table(),
            add.layer(
                "YEARS",
                tr("Runoff by year"),
                tr(
                    "The result of “Runoff depths from a gauge record”, or columns year, year_mm, flood_mm and "
                    "ground_mm."
                ),
                add.ANY_TABLE,
            ),
            add.preset(add.text("EXCEEDANCE", tr("Exceedances, %"), exceedance_help), "10; 50; 90"),
            *groups.model_settings(brief=True),
            add.output(
                "OUTPUT",
                tr("Loads by year"),
                tr("A row for each year, and then for each exceedance."),
                kind=add.ANY_TABLE,
            ),
            add.file_output("CHART", tr("Chart"), tr("A page with the loads of each year."), "html"),
        ]

    def compute(self, run: Run) -> dict[str, float]:
        from .. import api
        from ..processing_provider.inputs import read

        result = run.call(
            api.yearly_loads,
            read.catchments(run),
            run.layer("YEARS"),
            read.numbers(run, "EXCEEDANCE"),
            read.model_settings(run),
        )
        run.write("OUTPUT", result.years)
        run.write_page("CHART", result.chart_html)
        return result.numbers
