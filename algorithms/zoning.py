"""Zones by any field."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ..base.i18n import tr, tr_noop
from ..jobs.loads.spec.zoning import DEFAULT_FIELD, ZONE_COUNT
from ..model.names import DEFAULT_ZONES, ZONING_METHODS
from ..processing_provider.algorithm import Algorithm, ToolboxGroup
from ..processing_provider.parameters import define, groups
from ..processing_provider.parameters.define import Parameter
from ..tables.schema import fields

if TYPE_CHECKING:
    from ..processing_provider.runtime.run import Run


class Zoning(Algorithm):
    label = tr_noop("Zoning")
    toolbox_group = ToolboxGroup.LOADS
    keywords = tr_noop("zones,classes,rank,priority,map")
    help_text = tr_noop(
        "Ranks catchments into zones by a field, from 1 for the lowest, and styles the map. The zone goes into "
        "n_zone for a nitrogen field, p_zone for a phosphorus field, and zone for any other."
    )
    output_fields = {"OUTPUT": (fields.BY_NAME["n_zone"], fields.BY_NAME["p_zone"], fields.ZONE)}

    def parameters(self) -> list[Parameter]:
        return [
            *groups.catchments(
                tr("A layer with results, such as that of “Nutrient load from maps”."), define.ANY_TABLE
            ),
            define.field(
                "FIELD",
                tr("Field to rank by"),
                tr("Usually the diffuse load per area: n_kg_ha, p_kg_ha, or np_kg_ha for total N and P together."),
                "CATCHMENTS",
                DEFAULT_FIELD,
            ),
            define.choice(
                "METHOD",
                tr("Method"),
                tr("Equal counts always fill every zone. Natural breaks follow the gaps in the values."),
                [tr("Equal counts"), tr("Equal intervals"), tr("Natural breaks")],
            ),
            define.number(
                "ZONES",
                ZONE_COUNT,
                tr("Catchments with equal values always share a zone, so some zones may be empty."),
                DEFAULT_ZONES,
            ),
            groups.catchments_output(tr("Zones")),
        ]

    def compute(self, run: Run) -> None:
        from .. import api
        from ..processing_provider.inputs import read
        from ..processing_provider.styling import styles

        field = run.text("FIELD")
        zones, zone_field, values = run.call(
            api.zoning, read.catchments(run), field, run.choice("METHOD", ZONING_METHODS), run.integer("ZONES")
        )
        style = styles.zones(zone_field, zones[zone_field], values, field)
        run.write("OUTPUT", zones, rows_of="CATCHMENTS", style=style)
