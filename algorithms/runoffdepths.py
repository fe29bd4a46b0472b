"""Runoff depths for a river with no gauge."""

from __future__ import annotations

from typing import TYPE_CHECKING

from qgis.core import QgsProcessing, QgsProcessingParameterMapLayer

from ..base.i18n import tr, tr_noop
from ..jobs.prepare.spec import depths
from ..processing_provider.algorithm import Algorithm, Section
from ..processing_provider.parameters import factories as add
from ..processing_provider.parameters import groups
from ..processing_provider.parameters.factories import Parameter
from ..tables.schema.fields import DEPTHS
from ..tables.schema.units import MM

if TYPE_CHECKING:
    from ..processing_provider.runtime.run import Run

MAPS = dict(zip(("YEAR_MAP", "FLOOD_MAP", "GROUND_MAP"), DEPTHS))


class RunoffDepths(Algorithm):
    label = tr_noop("Runoff depths from analogues or maps")
    section = Section.PREPARE
    keywords = tr_noop("runoff,depth,analogue,ungauged,isoline,interpolation")
    manual = tr_noop(
        "Gives each catchment the three runoff depths that the load model needs. A depth comes from the number that "
        "you enter, or from its map, or else from the five nearest analogue gauges. The analogues' error is worked out "
        "by leaving out one at a time, and “Uncertainty” uses it.\n\n"
        "With no analogues of your own, 24 small rivers of European Russia are used. That is only a first guess: half "
        "the time it is off by a quarter or more. Far from them it is refused."
    )
    numbers = depths.NUMBERS
    output_fields = {"OUTPUT": depths.COLUMNS}

    def parameters(self) -> list[Parameter]:
        kinds = [QgsProcessing.SourceType.TypeRaster, add.LINES]
        return [
            *groups.catchment_polygons(),
            add.layer(
                "ANALOGUES",
                tr("Analogue gauges"),
                tr("Points, or a table with lat and lon, with year_mm, flood_mm and ground_mm."),
                add.ANY_TABLE,
                optional=True,
            ),
            *(
                add.number(column.name.upper(), column, tr("If you know it: one value for the whole basin."))
                for column in DEPTHS
            ),
            *(
                add.described(
                    QgsProcessingParameterMapLayer(
                        name, tr("Map: {title}", title=column.title), optional=True, types=kinds
                    ),
                    tr("A raster or isolines."),
                )
                for name, column in MAPS.items()
            ),
            *add.advanced(
                add.text(
                    "LEVEL_FIELD",
                    tr("Field with the isolines' values"),
                    tr("If it is not value, level or the depth's own name."),
                ),
                add.flag(
                    "YEAR_AS_MODULE",
                    tr("The year's map is in l/(s·km²)"),
                    tr("As maps of the runoff module are."),
                    False,
                ),
            ),
            groups.catchments_output(tr("Catchments with runoff depths")),
        ]

    def compute(self, run: Run) -> dict[str, float]:
        from .. import api
        from ..processing_provider.inputs import read
        from ..processing_provider.styling import styles

        maps = {column.name: read.number_or_map(run, column.name.upper(), name) for name, column in MAPS.items()}
        catchments, numbers = run.call(
            api.runoff_depths,
            read.catchments(run),
            run.layer("ANALOGUES"),
            maps,
            run.text("LEVEL_FIELD"),
            run.flag("YEAR_AS_MODULE"),
        )
        run.write(
            "OUTPUT",
            catchments,
            like="CATCHMENTS",
            style=styles.graduated("year_mm", catchments["year_mm"], tr("annual runoff"), MM, "Blues"),
        )
        return numbers
