"""First guesses of the pressures that the user has no figures for."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ..base.i18n import tr, tr_noop
from ..processing_provider.algorithm import Algorithm, ToolboxGroup
from ..processing_provider.parameters import define, groups, maps
from ..processing_provider.parameters.define import Parameter
from ..tables.schema import fields

if TYPE_CHECKING:
    from ..processing_provider.runtime.run import Run


class TypicalPressures(Algorithm):
    label = tr_noop("Typical pressures")
    toolbox_group = ToolboxGroup.PREPARE
    keywords = tr_noop("typical,first guess,no census,fertiliser,livestock,population,national rates")
    help_text = tr_noop(
        "Fills in the fertiliser, livestock and people that you have no figures for. It never replaces a figure of "
        "yours, and the field guessed lists what it has filled in.\n\n"
        "Fertiliser follows cropland and livestock follows farmland, at the country's rates. People come from a "
        "population raster, or else from the area of villages. With a settlement raster too, townspeople become "
        "outfall loads, unless the catchments have outfalls already.\n\n"
        "These are first guesses. They put the catchments in nearly the right order, but the tonnes are much less sure."
    )
    output_fields = {"OUTPUT": (*fields.COUNTS, *fields.POINT_LOADS, *fields.APPLIED, *fields.INPUT_REMARKS)}

    def parameters(self) -> list[Parameter]:
        return [
            *groups.catchments(
                tr("A layer or table with landscape areas in km², such as the result of “Landscape areas”."),
                define.ANY_TABLE,
            ),
            *maps.typical_pressures(),
            groups.catchments_output(tr("Catchments with typical pressures")),
        ]

    def compute(self, run: Run) -> None:
        from .. import api
        from ..processing_provider.inputs import read

        catchments = run.call(api.typical_pressures, read.catchments(run), **read.typical_options(run))
        run.write("OUTPUT", catchments, rows_of="CATCHMENTS")
