"""Loads in each year of a gauge record."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ..base.i18n import tr, tr_noop
from ..jobs.loads.spec import years
from ..processing_provider.algorithm import Algorithm, ToolboxGroup
from ..processing_provider.parameters import define, groups
from ..processing_provider.parameters.define import Parameter

if TYPE_CHECKING:
    from ..processing_provider.runtime.run import Run


class YearlyLoads(Algorithm):
    label = tr_noop("Loads by year")
    toolbox_group = ToolboxGroup.LOADS
    keywords = tr_noop("year,dry,wet,exceedance,series")
    help_text = tr_noop(
        "Works out the basin's loads for each year of a gauge record, and for wet and dry years of a chosen "
        "exceedance. Each catchment's runoff depths swing as the gauge's do.\n\n"
        "Losses from fields follow each year's runoff. That is our addition, and gives the published load in the mean "
        "year. Land use, people and outfalls stay as they are today."
    )
    numbers = years.NUMBERS
    output_fields = {"OUTPUT": years.OUTPUT_COLUMNS}

    def parameters(self) -> list[Parameter]:
        exceedance_help = tr("One or several, such as 10; 50; 90. A year of 90 % is dry: nine in ten are wetter.")
        return [
            *groups.catchment_table(),
            define.layer(
                "YEARS",
                tr("Runoff by year"),
                tr(
                    "The result of “Runoff depths from a gauge record”, or columns year, year_mm, flood_mm and "
                    "ground_mm."
                ),
                define.ANY_TABLE,
            ),
            define.with_dialog_default(define.text("EXCEEDANCE", tr("Exceedances, %"), exceedance_help), "10; 50; 90"),
            *groups.model_settings(advanced_depths=True),
            define.output(
                "OUTPUT",
                tr("Loads by year"),
                tr("A row for each year, and then for each exceedance."),
                kind=define.ANY_TABLE,
            ),
            define.file_output("CHART", tr("Chart"), tr("A page with the loads of each year."), "html"),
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
