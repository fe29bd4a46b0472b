"""Loads to each reach from fields, vegetation and treatment plants."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ..base.i18n import tr, tr_noop
from ..jobs.rivers.spec import reach_loads
from ..processing_provider.algorithm import Algorithm, ToolboxGroup
from ..processing_provider.parameters import define, groups, maps
from ..processing_provider.parameters.define import Parameter
from ..tables.schema.units import T_YR

if TYPE_CHECKING:
    from ..processing_provider.runtime.run import Run


class ReachLoads(Algorithm):
    label = tr_noop("Loads to river reaches")
    toolbox_group = ToolboxGroup.RIVERS
    keywords = tr_noop("reach,crop,vegetation,uptake,treatment plant")
    help_text = tr_noop(
        "Works out the total nitrogen and phosphorus that each reach gets from its own catchment: from crops and "
        "erosion on fields, from the litter of natural vegetation, and from livestock and town treatment plants. "
        "Vegetation takes up a share β of the load from land on its way.\n\n"
        "This is a different method from the load model, for total and not mineral N and P. Its result feeds "
        "“Monthly concentrations along a river”."
    )
    output_fields = {"OUTPUT": reach_loads.COLUMNS}

    def parameters(self) -> list[Parameter]:
        return [
            *groups.catchment_polygons(),
            define.layer(
                "FIELDS",
                tr("Fields"),
                tr(
                    "Polygons with crop, yield (centners/ha), n_removal and p_removal (kg in a centner), and "
                    "soil_loss (t/ha)."
                ),
                optional=True,
            ),
            define.layer(
                "VEGETATION",
                tr("Natural vegetation"),
                tr("Polygons with a field vegetation, such as pine, meadow or birch+spruce. Russian names work too."),
                optional=True,
            ),
            define.layer(
                "PLANTS",
                tr("Treatment plants"),
                tr(
                    "Points with n_rate, p_rate, n_removed and p_removed; and people, or heads with n_liquid, "
                    "p_liquid and days."
                ),
                define.POINTS,
                optional=True,
            ),
            *define.advanced(maps.snap_distance(), groups.own_coefficients()),
            groups.catchments_output(tr("Loads to reaches")),
        ]

    def compute(self, run: Run) -> None:
        from .. import api
        from ..processing_provider.inputs import read
        from ..processing_provider.styling import styles

        loads = run.call(
            api.reach_loads,
            read.catchments(run),
            run.layer("FIELDS"),
            run.layer("VEGETATION"),
            run.layer("PLANTS"),
            snap_m=run.number("SNAP_M"),
            coefficients=run.table("COEFFICIENTS"),
        )
        style = styles.graduated("n_diffuse", loads["n_diffuse"], tr("diffuse N"), T_YR)
        run.write("OUTPUT", loads, rows_of="CATCHMENTS", style=style)
