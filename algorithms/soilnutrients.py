"""Soil N and P from a soil map."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ..base.i18n import tr, tr_noop
from ..processing_provider.algorithm import Algorithm, ToolboxGroup
from ..processing_provider.parameters import groups, maps
from ..processing_provider.parameters.define import Parameter
from ..tables.schema import fields

if TYPE_CHECKING:
    from ..processing_provider.runtime.run import Run


class SoilNutrients(Algorithm):
    label = tr_noop("Soil nutrients")
    toolbox_group = ToolboxGroup.PREPARE
    keywords = tr_noop("soil,nitrogen,phosphorus,sediment")
    help_text = tr_noop(
        "Adds the mean content of mobile nitrogen and phosphorus in each catchment's soil, weighted by area. It "
        "sets the load that is carried with sediment.\n\n"
        "Twenty-two soils of the southern forest zone are built in, by their Russian and English names. Give any "
        "others in a soil table."
    )
    output_fields = {"OUTPUT": fields.SOIL}

    def parameters(self) -> list[Parameter]:
        return [
            *groups.catchment_polygons(),
            *maps.soils(),
            groups.catchments_output(tr("Catchments with soils")),
        ]

    def compute(self, run: Run) -> None:
        from .. import api
        from ..processing_provider.inputs import read

        soils = run.call(api.soil_nutrients, read.catchments(run), read.soils(run))
        run.write("OUTPUT", soils, rows_of="CATCHMENTS")
