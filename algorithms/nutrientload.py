"""The whole job in one dialog."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ..base.i18n import tr_noop
from ..jobs.loads.spec.load_model import ALL_FORMS, DETAIL_COLUMNS, TOTALS
from ..processing_provider.algorithm import Algorithm, Section
from ..processing_provider.outputs import load_outputs
from ..processing_provider.parameters import factories as add
from ..processing_provider.parameters import maps
from ..processing_provider.parameters.factories import Parameter
from ..tables.schema import fields

if TYPE_CHECKING:
    from ..processing_provider.runtime.run import Run


class NutrientLoad(Algorithm):
    label = tr_noop("Nutrient load from maps")
    section = Section.START
    keywords = tr_noop("nitrogen,phosphorus,load,catchment,diffuse pollution,zoning")
    manual = tr_noop(
        "Works out how much mineral nitrogen and phosphorus each catchment sends to the river in an average year, "
        "and from which sources, and draws a zoning map.\n\n"
        "It needs catchments, a land-cover map and three runoff depths. Soils, districts and outfalls are "
        "optional: without districts there is no load from people, livestock or fertiliser.\n\n"
        "The method was fitted for the southern forest zone of European Russia, where the spring flood carries "
        "most of the load. Elsewhere, calibrate it to gauges. To try it first, run “Create the example”."
    )
    numbers = (*TOTALS, *ALL_FORMS)
    output_fields = {"OUTPUT": (*fields.INPUTS, *fields.RESULTS, *fields.PROVENANCE), "DETAIL": DETAIL_COLUMNS}

    def parameters(self) -> list[Parameter]:
        return [
            *maps.whole_job(),
            *add.advanced(load_outputs.rivers_parameter()),
            *load_outputs.parameters(),
            load_outputs.report_parameter(optional=True),
        ]

    def compute(self, run: Run) -> dict[str, float]:
        from .. import api
        from ..jobs.report import report_on
        from ..jobs.report_maps import Landmarks
        from ..processing_provider.inputs import read

        *arguments, outfalls = read.whole_job(run)
        landmarks = Landmarks(run.layer("RIVERS"), outfalls and outfalls.source)
        result = run.call(api.nutrient_load, *arguments, outfalls)
        load_outputs.write(run, result)
        inputs, records = result.inputs, run.records()
        run.write_page(
            "REPORT",
            lambda: report_on(
                inputs, result.catchments, inputs.table.shapes, None, records, landmarks, run.feedback
            ).html(run.feedback),
        )
        return result.totals
