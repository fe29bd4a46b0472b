"""Pesticide wash-off from fields."""

from __future__ import annotations

from dataclasses import replace
from typing import TYPE_CHECKING

from ..base.i18n import tr, tr_noop
from ..jobs.pesticides.spec import fields_and_events as inputs
from ..jobs.pesticides.spec import wash_off as pesticides
from ..processing_provider.algorithm import Algorithm, ToolboxGroup
from ..processing_provider.parameters import define, groups
from ..processing_provider.parameters.define import Parameter
from ..tables.schema.units import G_HA

if TYPE_CHECKING:
    import pandas as pd

    from ..processing_provider.runtime.run import Run


class PesticideWashoff(Algorithm):
    label = tr_noop("Pesticide wash-off")
    toolbox_group = ToolboxGroup.RIVERS
    keywords = tr_noop("pesticide,herbicide,wash-off,field,runoff")
    help_text = tr_noop(
        "Works out how much of a pesticide each runoff event carries off each field, with sediment and in "
        "solution, as the dose decays. A field's own attributes override the values given here.\n\n"
        "The source reports mean errors of 30 % for the load with sediment and 45 % for the dissolved load. Single "
        "events can be off by a factor of two or three, so use the result to rank fields and doses."
    )
    numbers = pesticides.NUMBERS
    output_fields = {"OUTPUT": pesticides.COLUMNS, "TOTALS": pesticides.CATCHMENT_COLUMNS}

    def parameters(self) -> list[Parameter]:
        return [
            define.layer(
                "FIELDS",
                tr("Fields"),
                tr(
                    "Polygons, or rows with area_ha. Optional fields: erosion, dose, half_life and the others named "
                    "below."
                ),
                define.ANY_TABLE,
            ),
            define.table(
                "EVENTS", tr("Runoff events"), tr("Columns day (since application) or date, runoff_mm and soil_t_ha.")
            ),
            define.number("DOSE", inputs.DOSE, tr("Of the active substance. Field: dose.")),
            define.number(
                "DECAY",
                replace(inputs.DECAY_COLUMNS[0], label=tr_noop("Decay")),
                tr("In the form chosen below. Fields: decay, half_life or t99."),
            ),
            define.choice(
                "DECAY_FORM",
                tr("Decay is given as"),
                tr("Any one of the three describes the same exponential decay."),
                [column.title for column in inputs.DECAY_COLUMNS],
            ),
            define.number(
                "DEPTH_MM",
                inputs.DEPTH,
                tr("Needed where soil is lost. The source's example for paraquat has 10. Field: depth_mm."),
            ),
            define.number(
                "SOLUBILITY",
                inputs.SOLUBILITY,
                tr("In water. Without it, nothing counts as dissolved. Field: solubility."),
            ),
            define.number(
                "LIMIT_MG_L",
                inputs.LIMIT,
                tr("Events whose dissolved concentration is higher are marked. Field: limit_mg_l."),
            ),
            *define.advanced(
                define.text(
                    "APPLIED",
                    inputs.APPLIED.title,
                    tr("Needed where events have dates. Write it as 31.12.2020 or 2020-12-31. Field: applied."),
                ),
                define.number(
                    "DENSITY", inputs.DENSITY, tr("Of the ploughed layer. Field: density."), inputs.DEFAULT_DENSITY_T_M3
                ),
                define.choice(
                    "PROFILE",
                    tr("Profile in the soil"),
                    tr(
                        "How the pesticide thins out with depth. The first term is the source's shortcut for thin "
                        "layers."
                    ),
                    [tr("Linear"), tr("Exponential"), tr("Exponential, first term only")],
                ),
                define.choice(
                    "WASH",
                    tr("Form of soil loss"),
                    tr("Rills carry less pesticide than the same soil lost as a sheet."),
                    [
                        tr("Even sheet wash"),
                        tr("Uneven sheet wash"),
                        tr("Rills of constant depth"),
                        tr("Rills of varying depth"),
                    ],
                ),
                define.number(
                    "RILL_DEPTH_MM",
                    pesticides.RILL_DEPTH,
                    tr("Their number and length follow from each event's soil loss."),
                    pesticides.DEFAULT_RILL_DEPTH_MM,
                ),
                define.text(
                    "SLOPE_SHAPE",
                    tr("Relative depths down the slope"),
                    tr("For uneven wash and varying rills, at even steps. By default 0; 1, which deepens steadily."),
                ),
                define.flag(
                    "SUBTRACT_LOSSES",
                    tr("Subtract earlier losses"),
                    tr("Without this, each event acts on the decayed dose, as in the source."),
                    default=True,
                ),
                groups.own_coefficients(),
                *groups.catchments(tr("For totals by catchment."), define.ANY_TABLE, optional=True),
            ),
            define.output(
                "OUTPUT",
                tr("Pesticide wash-off"),
                tr("A row for each field and event. The map shows each field's total."),
            ),
            define.output(
                "TOTALS", tr("Wash-off by catchment"), tr("Written only where catchments are given."), by_default=False
            ),
        ]

    def compute(self, run: Run) -> dict[str, float]:
        from .. import api
        from ..processing_provider.inputs import read

        pesticide = api.Pesticide(
            dose=run.number("DOSE"),
            decay=run.number("DECAY"),
            decay_form=run.choice("DECAY_FORM", [column.name for column in inputs.DECAY_COLUMNS]),
            depth_mm=run.number("DEPTH_MM"),
            solubility=run.number("SOLUBILITY"),
            density=run.number("DENSITY"),
            limit_mg_l=run.number("LIMIT_MG_L"),
            applied=run.text("APPLIED"),
        )
        wash = api.SoilWash(
            profile=run.choice("PROFILE", pesticides.PROFILES),
            kind=run.choice("WASH", pesticides.WASH_KINDS),
            rill_depth_mm=run.number("RILL_DEPTH_MM"),
            slope_shape=read.numbers(run, "SLOPE_SHAPE") or pesticides.DEFAULT_SLOPE_SHAPE,
        )
        result = run.call(
            api.pesticide_wash_off,
            run.layer("FIELDS"),
            run.table("EVENTS"),
            pesticide,
            wash,
            subtract_losses=run.flag("SUBTRACT_LOSSES"),
            catchments=read.catchments(run) if run.is_given("CATCHMENTS") else None,
            coefficients=run.table("COEFFICIENTS"),
        )
        _write_wash_off(run, "OUTPUT", result.events, rows_of="FIELDS")
        if result.catchments is not None:
            _write_wash_off(run, "TOTALS", result.catchments, rows_of="CATCHMENTS")
        return result.numbers


def _write_wash_off(run: Run, name: str, table: pd.DataFrame, rows_of: str) -> None:
    from ..processing_provider.styling import styles

    style = styles.graduated("total_g_ha", table["total_g_ha"], tr("washed off"), G_HA, "RdPu")
    run.write(name, table, rows_of, style)
