"""The report to hand over."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ..base.i18n import tr, tr_noop
from ..processing_provider.algorithm import Algorithm, Section
from ..processing_provider.outputs import load_outputs
from ..processing_provider.parameters import factories as add
from ..processing_provider.parameters import groups
from ..processing_provider.parameters.factories import Parameter

if TYPE_CHECKING:
    from ..processing_provider.runtime.run import Run


class Report(Algorithm):
    label = tr_noop("Report")
    section = Section.REPORT
    keywords = tr_noop("report,HTML,workbook,Excel,print")
    manual = tr_noop(
        "Writes one offline page with the zoning maps, the sources and pathways, the priority catchments and "
        "retention. It adds the check against gauges, the uncertainty and the plan of measures where they are "
        "present.\n\n"
        "It also lists every warning, default, input and coefficient of the runs that made the layer. A "
        "GeoPackage, a shapefile or a temporary layer carries that record; a CSV carries only the coefficients."
    )

    def parameters(self) -> list[Parameter]:
        return [
            *groups.catchment_table(),
            groups.gauges(optional=True),
            load_outputs.rivers_parameter(),
            add.layer(
                "OUTFALLS",
                tr("Outfalls for the report's maps"),
                tr("They are only drawn."),
                add.ANY_TABLE,
                optional=True,
            ),
            add.text("TITLE", tr("Title"), tr("By default, it names the layer.")),
            *add.advanced(
                add.layer(
                    "OTHER_RESULT",
                    tr("Another result behind these loads"),
                    tr("Such as the runoff by year. Its warnings and inputs are listed too."),
                    add.ANY_TABLE,
                    optional=True,
                )
            ),
            *groups.model_settings(brief=True),
            load_outputs.report_parameter(optional=False),
            add.file_output(
                "WORKBOOK", tr("Workbook"), tr("The report's tables, with every catchment."), "xlsx", by_default=False
            ),
        ]

    def compute(self, run: Run) -> None:
        from .. import api
        from ..processing_provider.inputs import read

        run.layer("OTHER_RESULT")  # read for its record alone
        made = run.call(
            api.report,
            read.catchments(run),
            run.layer("GAUGES"),
            run.text("TITLE"),
            read.model_settings(run),
            run.history,
            rivers=run.layer("RIVERS"),
            outfalls=run.layer("OUTFALLS"),
        )
        run.write_page("REPORT", lambda: made.html(run.feedback))
        run.write_file("WORKBOOK", made.write_workbook)
