"""The hidden load between two sections."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ..base.i18n import tr, tr_noop
from ..jobs.gauges.spec import reach_balance as balance
from ..processing_provider.algorithm import Algorithm, ToolboxGroup
from ..processing_provider.parameters import define
from ..processing_provider.parameters.define import Parameter

if TYPE_CHECKING:
    from ..processing_provider.runtime.run import Run


class ReachBalance(Algorithm):
    label = tr_noop("Hidden load between two sections")
    toolbox_group = ToolboxGroup.CHECK
    keywords = tr_noop("balance,hidden,latent,section,survey,brine")
    help_text = tr_noop(
        "Finds the load that enters a reach and that nobody declares: the flux at the lower section, less that at "
        "the upper one, less the declared discharges. A negative result is net retention.\n\n"
        "Routine samples give the flux as their mean × the discharge. A survey gives it as the sum of velocity × "
        "cell area × concentration, which matters where dense water hugs the bed. The sections must span the whole "
        "river and be well mixed."
    )
    output_fields = {"OUTPUT": balance.COLUMNS, "SUMMARY": balance.SUMMARY_COLUMNS}

    def parameters(self) -> list[Parameter]:
        return [
            define.table(
                "SAMPLES",
                tr("Samples"),
                tr(
                    "Columns date, section, substance and conc_mg_l; and discharge in m³/s, or velocity in m/s and "
                    "cell_m2."
                ),
            ),
            define.table(
                "DECLARED",
                tr("Declared discharges"),
                tr("Columns substance and load_t_yr, for the outfalls between the sections."),
                optional=True,
            ),
            define.text(
                "UPSTREAM",
                tr("Upper section"),
                tr("Its name, unless the sections are called 1 and 2, or upper and lower."),
            ),
            define.text(
                "DOWNSTREAM",
                tr("Lower section"),
                tr("Its name, unless the sections are called 1 and 2, or upper and lower."),
            ),
            *define.advanced(
                define.number(
                    "ERROR_PCT",
                    balance.ERROR,
                    tr("Of discharge and analysis together. The default is our assumption."),
                    balance.DEFAULT_ERROR_PERCENT,
                ),
                define.number(
                    "MAX_SPREAD",
                    balance.SPREAD,
                    tr("The standard deviation of a section's samples over their mean."),
                    balance.DEFAULT_SPREAD_PERCENT,
                ),
            ),
            define.output("OUTPUT", tr("Hidden load"), tr("A row for each substance, date and kind of data.")),
            define.output("SUMMARY", tr("Hidden load by substance"), tr("Routine samples and surveys side by side.")),
        ]

    def compute(self, run: Run) -> None:
        from .. import api

        result = run.call(
            api.reach_balance,
            run.table("SAMPLES"),
            run.table("DECLARED"),
            upstream=run.text("UPSTREAM"),
            downstream=run.text("DOWNSTREAM"),
            error_percent=run.number("ERROR_PCT"),
            max_spread_percent=run.number("MAX_SPREAD"),
        )
        run.write("OUTPUT", result.dates)
        run.write("SUMMARY", result.summary)
