"""Landscape areas from a land-cover map."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ..base.i18n import tr, tr_noop
from ..processing_provider.algorithm import Algorithm, ToolboxGroup
from ..processing_provider.parameters import groups, maps
from ..processing_provider.parameters.define import Parameter
from ..tables.schema import fields

if TYPE_CHECKING:
    from ..processing_provider.runtime.run import Run


class LandscapeAreas(Algorithm):
    label = tr_noop("Landscape areas")
    toolbox_group = ToolboxGroup.PREPARE
    keywords = tr_noop("land cover,land use,zonal,area,WorldCover,CORINE")
    help_text = tr_noop(
        "Adds the area of each of the method's six landscapes, and of open water, to each catchment. Areas are "
        "exact and true on the ground in any CRS: a cell counts by the part of it that is inside the polygon.\n\n"
        "No public land-cover product shows gullies and floodplains, which carry much of the slope runoff. Give "
        "them as an overlay or as a share."
    )
    output_fields = {"OUTPUT": (fields.AREA, *fields.COVER_AREAS)}

    def parameters(self) -> list[Parameter]:
        return [
            *groups.catchment_polygons(),
            *maps.land_cover(),
            *maps.gullies_and_gaps(),
            groups.catchments_output(tr("Catchments with landscapes")),
        ]

    def compute(self, run: Run) -> None:
        from .. import api
        from ..processing_provider.inputs import read

        areas = run.call(api.landscape_areas, read.catchments(run), read.land_cover_with_gullies(run))
        run.write("OUTPUT", areas, rows_of="CATCHMENTS")
