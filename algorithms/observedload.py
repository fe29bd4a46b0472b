"""The measured load at a gauge."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ..base.i18n import tr, tr_noop
from ..jobs.gauges.spec import observed
from ..jobs.gauges.spec.floods import AREA as GAUGE_AREA
from ..processing_provider.algorithm import Algorithm, Section
from ..processing_provider.parameters import factories as add
from ..processing_provider.parameters import groups
from ..processing_provider.parameters.factories import Parameter
from ..processing_provider.parameters.series import discharge_boxes, texts

if TYPE_CHECKING:
    from ..processing_provider.runtime.run import Run


class ObservedLoad(Algorithm):
    label = tr_noop("Measured load from samples")
    section = Section.CHECK
    keywords = tr_noop("load,samples,monitoring,rating curve,gauge")
    manual = tr_noop(
        "Works out the mean annual load at a gauge from daily discharge and occasional samples, with a 90 % "
        "interval. The table gives all three methods, so that you can see whether they agree.\n\n"
        "Mineral nitrogen is the sum of nitrate, nitrite and ammonium: run each and add the loads. A sample below "
        "detection, written as “<0.05”, counts as half its limit."
    )
    numbers = observed.NUMBERS
    output_fields = {"OUTPUT": observed.COLUMNS}

    def parameters(self) -> list[Parameter]:
        return [
            groups.discharge(),
            add.table("SAMPLES", tr("Samples"), tr("Columns date and conc_mg_l, or an agency's file as issued.")),
            add.choice(
                "METHOD",
                tr("Method"),
                tr("Seasonal means are the source's way. A rating curve suits long records that include floods."),
                map(tr, observed.METHOD_LABELS.values()),
            ),
            add.choice(
                "FORM",
                tr("The samples are given as"),
                tr("An ion's concentration is converted to that of its N or P."),
                [tr("The element (N or P)"), *observed.FORMS[1:]],
            ),
            add.number("GAUGE_KM2", GAUGE_AREA, tr("It scales the load to the mouth, and checks the units.")),
            add.number(
                "MOUTH_KM2", observed.MOUTH_AREA, tr("If set, the load is scaled by the ratio of the two areas.")
            ),
            add.text("SUBSTANCE", tr("Substance"), tr("Its name, where the samples hold several.")),
            *discharge_boxes(),
            *add.advanced(
                add.text(
                    "CONC_FIELD", tr("Column of concentrations"), tr("Its header, where it is not found by itself.")
                ),
                add.text(
                    "CONC_UNIT", tr("Unit of concentrations"), tr("Such as mg/l or ug/l. It overrules the table.")
                ),
                add.text(
                    "SAMPLES_STATION",
                    tr("Station of the samples"),
                    tr("Only where it is named otherwise than the gauge."),
                ),
                add.text("SAMPLES_SHEET", tr("Sheet of samples"), tr("Its name, where a workbook has several.")),
            ),
            add.output("OUTPUT", tr("Measured load"), tr("A table with a row for each method, the chosen one first.")),
        ]

    def compute(self, run: Run) -> dict[str, float]:
        from .. import api

        result = run.call(
            api.observed_load,
            run.table("DISCHARGE"),
            run.table("SAMPLES"),
            method=run.choice("METHOD", observed.METHOD_LABELS),
            form=run.choice("FORM", observed.FORMS),
            gauge_km2=run.number("GAUGE_KM2"),
            mouth_km2=run.number("MOUTH_KM2"),
            **texts(run, "DISCHARGE_FIELD", "DISCHARGE_UNIT", "STATION", "SHEET"),
            **texts(run, "CONC_FIELD", "CONC_UNIT", "SUBSTANCE", "SAMPLES_STATION", "SAMPLES_SHEET"),
        )
        run.write("OUTPUT", result.estimates)
        return result.numbers
