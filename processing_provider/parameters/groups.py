"""Groups of parameters that several algorithms share."""

from __future__ import annotations

from typing import Any

from ...base.i18n import tr
from ...tables.schema import coefficient_sets, fields
from . import factories as add
from .factories import Parameter


def catchments(
    help_text: str, kind: Any = add.POLYGONS, name: str = "CATCHMENTS", label: str = "", optional: bool = False
) -> list[Parameter]:
    return [
        add.layer(name, label or tr("Catchments"), help_text, kind, optional),
        *add.advanced(
            add.field(
                "ID_FIELD",
                tr("Id field"),
                tr(
                    "The field that identifies each row, if it is not id or that of a common basin product. With none, "
                    "rows count from 1."
                ),
                name,
            ),
            add.field(
                "DOWNSTREAM_FIELD",
                tr("Downstream id field"),
                tr(
                    "The field with the id of the next row downstream, if it is not next_down. 0, −1 or empty is an "
                    "outlet."
                ),
                name,
            ),
        ),
    ]


def catchment_polygons() -> list[Parameter]:
    return catchments(tr("One polygon for each sub-catchment: its own area, without those upstream. Any CRS."))


def catchment_table() -> list[Parameter]:
    return catchments(
        tr("A layer, CSV or XLSX with landscape areas in km², such as the result of “Nutrient load from maps”."),
        add.ANY_TABLE,
    )


def catchments_output(label: str) -> Parameter:
    return add.output("OUTPUT", label, tr("The input's rows and fields, with the new fields added."))


def own_coefficients() -> Parameter:
    help_text = tr("Columns name and value, for only those that change; or the result of a calibration.")
    return add.table("COEFFICIENTS", tr("Own coefficients"), help_text, optional=True)


def discharge() -> Parameter:
    help_text = tr("In m³/s: columns date and discharge, or yearbook grids of 31 days × 12 months.")
    return add.table("DISCHARGE", tr("Daily discharge"), help_text)


def gauges(optional: bool = False) -> Parameter:
    help_text = tr(
        "Points, or a table with lat and lon or with the id of the catchment that each closes. Mineral loads in t/yr "
        "go in n_obs or p_obs, and total ones in tn_obs or tp_obs."
    )
    return add.layer("GAUGES", tr("Gauges"), help_text, add.ANY_TABLE, optional)


def element(help_text: str) -> Parameter:
    return add.choice("ELEMENT", tr("Element"), help_text, [tr("Nitrogen"), tr("Phosphorus")])


def following() -> list[Parameter]:
    dose_help = tr("The dose per hectare stays, so fewer fields get less. Without this, new forest can raise N.")
    density_help = tr("As many to the km² as the basin's villages have, unless the scenario raises population itself.")
    return [
        add.flag("KEEP_DOSE", tr("Fertiliser and manure follow the area of cropland"), dose_help, True),
        add.preset(add.flag("KEEP_DENSITY", tr("New villages get people"), density_help, False), True),
    ]


def model_settings(brief: bool = False, first_run: bool = False) -> list[Parameter]:
    """`brief` is for the tools that come after the model, whose catchments already have their depths.

    Only for a `first_run` does the dialog choose a set, which would replace the coefficients of a result.
    """
    depth_help = (
        tr("The long-term mean, for catchments that have none in year_mm. The Kudma has 129."),
        tr("All the runoff of the spring flood, for catchments that have none in flood_mm. The Kudma has 61.9."),
        tr("The part of the flood that is groundwater, for catchments that have none in ground_mm. The Kudma has 9.8."),
    )
    depths = [
        add.number(column.name.upper(), column, help_text) for column, help_text in zip(fields.DEPTHS, depth_help)
    ]
    for depth in map(add.needed, depths):
        depth.setDescription(tr("{title} (or from a field)", title=depth.description()))
    named_set = add.choice(
        "COEFFICIENT_SET",
        tr("Coefficient set"),
        tr(
            "The set to start from. Own coefficients apply on top of it. With the first set and none of your "
            "own, the layer's coefficients are used."
        ),
        map(tr, coefficient_sets.SETS.values()),
    )
    return [
        *(add.advanced(*depths) if brief else depths),
        *add.advanced(
            add.flag(
                "REPLACE_DEPTHS",
                tr("Entered depths replace the catchments' own"),
                tr("To try a dry or a wet year on a finished table."),
                False,
            ),
            own_coefficients(),
            add.preset(named_set, list(coefficient_sets.SETS).index("phosphorus")) if first_run else named_set,
            add.flag(
                "RESET_COEFFICIENTS",
                tr("Ignore the layer's own coefficients"),
                tr("A result carries its coefficients to the next tool. Set this to go back to the published ones."),
                False,
            ),
            add.flag(
                "RETENTION",
                tr("Apply retention"),
                tr("Without it, all that enters the rivers reaches the outlets, as in the Istra study."),
                True,
            ),
            add.choice(
                "EROSION",
                tr("Erosion equation"),
                tr(
                    "One of the source's pairs of erosion coefficients, for ploughed or for unploughed land. The other "
                    "keeps its own."
                ),
                [tr("As in the coefficient set"), *coefficient_sets.erosion_pairs().values()],
            ),
        ),
    ]
