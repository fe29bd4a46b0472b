"""People, livestock and fertiliser from district statistics."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ..base.i18n import tr, tr_noop
from ..jobs.prepare.spec.districts import SHARE_COLUMNS
from ..processing_provider.algorithm import Algorithm, ToolboxGroup
from ..processing_provider.parameters import define, groups, maps
from ..processing_provider.parameters.define import Parameter
from ..tables.schema import fields

if TYPE_CHECKING:
    from ..processing_provider.runtime.run import Run


class DistrictPressures(Algorithm):
    label = tr_noop("People, livestock and fertiliser")
    toolbox_group = ToolboxGroup.PREPARE
    keywords = tr_noop("district,census,statistics,population,livestock,fertiliser")
    help_text = tr_noop(
        "Shares each district's rural population, livestock and fertiliser among the catchments that it reaches "
        "into, by area or by land use.\n\n"
        "Weighting by land use reads the land-cover map in the advanced parameters, or else the catchments' "
        "landscape fields. Any part of a district that the map does not cover is taken to have the same mix as the "
        "rest."
    )
    output_fields = {"OUTPUT": fields.COUNTS, "SHARES": SHARE_COLUMNS}

    def parameters(self) -> list[Parameter]:
        return [
            *groups.catchment_polygons(),
            *maps.district_statistics(),
            *define.advanced(*maps.land_cover(required=False)),
            groups.catchments_output(tr("Catchments with pressures")),
            define.output(
                "SHARES",
                tr("District shares"),
                tr("A table of each district's share in each catchment."),
                by_default=False,
            ),
        ]

    def compute(self, run: Run) -> None:
        from .. import api
        from ..processing_provider.inputs import read

        result = run.call(
            api.district_pressures,
            read.catchments(run),
            read.districts(run),
            read.land_cover(run, required=False),
        )
        run.write("OUTPUT", result.catchments, rows_of="CATCHMENTS")
        run.write("SHARES", result.shares)
