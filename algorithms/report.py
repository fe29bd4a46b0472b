"""The report to hand over."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ..base.i18n import tr, tr_noop
from ..processing_provider.algorithm import Algorithm, ToolboxGroup
from ..processing_provider.parameters import define, groups
from ..processing_provider.parameters.define import Parameter

if TYPE_CHECKING:
    from ..processing_provider.runtime.run import Run


class Report(Algorithm):
    label = tr_noop("Report")
    toolbox_group = ToolboxGroup.REPORT
    keywords = tr_noop("report,HTML,workbook,Excel,print")
    help_text = tr_noop(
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
            groups.report_rivers(),
            define.layer(
                "OUTFALLS",
                tr("Outfalls for the report's maps"),
                tr("They are only drawn."),
                define.ANY_TABLE,
                optional=True,
            ),
            define.text("TITLE", tr("Title"), tr("By default, it names the layer.")),
            *define.advanced(
                define.layer(
                    "OTHER_RESULT",
                    tr("Another result behind these loads"),
                    tr("Such as the runoff by year. Its warnings and inputs are listed too."),
                    define.ANY_TABLE,
                    optional=True,
                )
            ),
            *groups.model_settings(advanced_depths=True),
            groups.report_output(optional=False),
            define.file_output(
                "WORKBOOK", tr("Workbook"), tr("The report's tables, with every catchment."), "xlsx", by_default=False
            ),
        ]

    def compute(self, run: Run) -> None:
        from .. import api
        from ..processing_provider.inputs import read

        run.layer("OTHER_RESULT")  # read for its record alone
        report = run.call(
            api.report,
            read.catchments(run),
            run.layer("GAUGES"),
            run.text("TITLE"),
            read.model_settings(run),
            run.history,
            rivers=run.layer("RIVERS"),
            outfalls=run.layer("OUTFALLS"),
        )
        run.write_page("REPORT", lambda: report.html(run.feedback))
        run.write_file("WORKBOOK", report.write_workbook)
