"""Outfalls summed by catchment."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ..base.i18n import tr, tr_noop
from ..processing_provider.algorithm import Algorithm, ToolboxGroup
from ..processing_provider.parameters import groups, maps
from ..processing_provider.parameters.define import Parameter
from ..tables.schema import fields

if TYPE_CHECKING:
    from ..processing_provider.runtime.run import Run


class PointSources(Algorithm):
    label = tr_noop("Point sources")
    toolbox_group = ToolboxGroup.PREPARE
    keywords = tr_noop("outfall,point source,wastewater,discharge")
    help_text = tr_noop(
        "Adds the loads of the outfalls in each catchment. An outfall on a border counts once, and one outside the "
        "basin is listed in the log with its load."
    )
    output_fields = {"OUTPUT": fields.POINT_LOADS}

    def parameters(self) -> list[Parameter]:
        return [
            *groups.catchment_polygons(),
            *maps.point_sources(),
            groups.catchments_output(tr("Catchments with outfalls")),
        ]

    def compute(self, run: Run) -> None:
        from .. import api
        from ..processing_provider.inputs import read

        loads = run.call(api.point_sources, read.catchments(run), read.outfalls(run))
        run.write("OUTPUT", loads, rows_of="CATCHMENTS")
