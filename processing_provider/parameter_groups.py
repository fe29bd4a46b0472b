"""Groups of parameters that several algorithms share, each with the function that reads it."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

from .. import api
from ..base.errors import InputError
from ..base.i18n import language, tr
from ..jobs import districts, landscapes, outfalls
from ..tables import coefficients, fields, legends
from . import parameters as add
from .parameters import Parameter
from .run import Run


def catchments(
    help_text: str, kind: Any = add.POLYGONS, name: str = "CATCHMENTS", label: str = "", optional: bool = False
) -> list[Parameter]:
    return [
        add.layer(name, label or tr("Catchments"), help_text, kind, optional),
        *add.advanced(
            add.field(
                "ID_FIELD",
                tr("Id field"),
                tr("The field that identifies each row, if it is not id or HYBAS_ID. With none, rows count from 1."),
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


def read_catchments(run: Run, name: str = "CATCHMENTS") -> api.CatchmentLayer:
    return api.CatchmentLayer(run.layer(name), run.text("ID_FIELD"), run.text("DOWNSTREAM_FIELD"))


def catchments_output(label: str) -> Parameter:
    return add.output("OUTPUT", label, tr("The input's rows and fields, with the new fields added."))


def land_cover() -> list[Parameter]:
    return [
        add.raster(
            "LANDSCAPE",
            tr("Land-cover raster (or polygons, in the advanced parameters)"),
            tr("A raster of class codes, in any CRS. Join several tiles into a VRT first."),
            optional=True,
        ),
        add.choice(
            "LEGEND",
            tr("Legend of the land cover"),
            tr(
                "The product that the map comes from. The method's own codes are 1 ploughed, 2 unploughed, 3 forest, "
                "4 villages, 5 towns, 6 gullies and 7 water."
            ),
            map(tr, legends.PRESETS.values()),
        ),
        *add.advanced(
            add.layer(
                "LANDSCAPE_POLYGONS",
                tr("Land-cover polygons"),
                tr("Digitised landscapes, in place of a raster."),
                optional=True,
            ),
            add.field(
                "LANDSCAPE_FIELD",
                tr("Land-cover class field"),
                tr("The polygons' field with a code or a landscape's name, if it is not landscape or code."),
                "LANDSCAPE_POLYGONS",
            ),
            add.table(
                "LEGEND_TABLE",
                tr("Own legend"),
                tr("Columns code, landscape and, where a code is split, share. It replaces the chosen legend."),
                optional=True,
            ),
            add.number(
                "PLOUGHED_SHARE",
                legends.PLOUGHED_SHARE,
                tr("Public maps do not show autumn ploughing. The default is our assumption."),
                legends.DEFAULT_PLOUGHED_PERCENT,
            ),
            add.number(
                "IMPERVIOUS_SHARE",
                legends.IMPERVIOUS_SHARE,
                tr("The rest of built-up land counts as villages. The default is our assumption."),
                legends.DEFAULT_IMPERVIOUS_PERCENT,
            ),
        ),
    ]


def gullies_and_gaps() -> list[Parameter]:
    return [
        add.raster_or_polygons(
            "GULLIES",
            tr("Gullies and floodplains"),
            tr(
                "Polygons, or a raster that is above 0 on them. They take the place of the land beneath, but not of "
                "water."
            ),
        ),
        add.number(
            "GULLY_SHARE",
            landscapes.GULLY_SHARE,
            tr("With no map of gullies, give them this per cent of the land. The Istra has 10, the Kudma 17."),
        ),
        *add.advanced(
            add.number(
                "MAX_UNMAPPED",
                landscapes.MAX_UNMAPPED,
                tr("Gaps in the map up to this size are filled with the catchment's own mix. Larger ones are refused."),
                landscapes.DEFAULT_MAX_UNMAPPED_PERCENT,
            )
        ),
    ]


def read_land_cover(run: Run, required: bool = True) -> Any:
    """The map and its legend, or None where it may be left out and is."""
    source = _one_of(
        run.raster("LANDSCAPE"), run.layer("LANDSCAPE_POLYGONS"), "LANDSCAPE", "LANDSCAPE_POLYGONS", required
    )
    return source and api.LandCover(
        source,
        field=run.text("LANDSCAPE_FIELD"),
        legend=run.choice("LEGEND", legends.PRESETS),
        legend_table=run.table("LEGEND_TABLE"),
        ploughed_percent=run.number("PLOUGHED_SHARE"),
        impervious_percent=run.number("IMPERVIOUS_SHARE"),
    )


def read_land_cover_with_gullies(run: Run) -> api.LandCover:
    return replace(
        read_land_cover(run),
        gullies=run.raster_or_layer("GULLIES"),
        gully_percent=run.number("GULLY_SHARE"),
        max_unmapped_percent=run.number("MAX_UNMAPPED"),
    )


def soils(brief: bool = False) -> list[Parameter]:
    details = [
        add.field(
            "SOIL_FIELD",
            tr("Soil name field"),
            tr("The field with the soil's name or code, if it is not soil."),
            "SOILS",
        ),
        add.raster(
            "SOIL_RASTER",
            tr("Soil raster"),
            tr("A raster of soil codes, in place of polygons. Its codes need a soil table."),
            optional=True,
        ),
        add.table(
            "SOIL_TABLE",
            tr("Soil table"),
            tr(
                "Columns soil, soil_n and soil_p: mobile N and P in %. It adds to the 22 built-in soils, or overrides "
                "them."
            ),
            optional=True,
        ),
    ]
    polygons = add.layer(
        "SOILS", tr("Soil polygons"), tr("A soil map, with Russian or English soil names."), optional=True
    )
    return [polygons, *(add.advanced(*details) if brief else details)]


def read_soils(run: Run, required: bool = True) -> Any:
    source = _one_of(run.layer("SOILS"), run.raster("SOIL_RASTER"), "SOILS", "SOIL_RASTER", required)
    _refuse_orphan(run, "SOIL_TABLE", source, "SOILS")
    return source and api.Soils(source, run.text("SOIL_FIELD"), run.table("SOIL_TABLE"))


def district_statistics(brief: bool = False) -> list[Parameter]:
    details = [
        add.field(
            "DISTRICT_FIELD",
            tr("District name field"),
            tr("The field with the district's name, if it is not district or name."),
            "DISTRICTS",
        ),
        add.choice(
            "WEIGHTING",
            tr("Share district counts by"),
            tr("By land use, livestock and fertiliser go where the fields are, and people where the villages are."),
            [tr("Area"), tr("Land use")],
        ),
    ]
    return [
        add.layer(
            "DISTRICTS",
            tr("Districts"),
            tr("Whole districts, not clipped to the basin. Their counts are in their own fields, or in a table."),
            optional=brief,
        ),
        add.table(
            "STATISTICS",
            tr("District statistics"),
            tr(
                "One row for each district, with any of population (rural), cattle, pigs, sheep, horses, rabbits, "
                "poultry and fertiliser (centners of nutrient). Russian headers work too."
            ),
            optional=True,
        ),
        *(add.advanced(*details) if brief else details),
        *add.advanced(
            add.field(
                "DISTRICT_AREA_FIELD",
                tr("Field with the whole district's area"),
                tr("In km². Needed only where the polygons are already clipped to the basin."),
                "DISTRICTS",
            )
        ),
    ]


def read_districts(run: Run) -> Any:
    source = run.layer("DISTRICTS")
    _refuse_orphan(run, "STATISTICS", source, "DISTRICTS")
    return source and api.Districts(
        source,
        field=run.text("DISTRICT_FIELD"),
        statistics=run.table("STATISTICS"),
        area_field=run.text("DISTRICT_AREA_FIELD"),
        weighting=run.choice("WEIGHTING", districts.WEIGHTINGS),
    )


def snapping() -> Parameter:
    help_text = tr(
        "A point this close to the basin goes to the nearest catchment. One further off is listed, not counted."
    )
    return add.number("SNAP_M", outfalls.SNAP, help_text, 0.0)


def point_sources(brief: bool = False) -> list[Parameter]:
    details = [
        add.field(
            "N_FIELD", tr("N load field"), tr("The outfalls' field with mineral N, if it is not n_point."), "POINTS"
        ),
        add.field(
            "P_FIELD", tr("P load field"), tr("The outfalls' field with mineral P, if it is not p_point."), "POINTS"
        ),
        add.choice(
            "UNIT",
            tr("Unit of the outfalls' loads"),
            tr("The unit of both load fields."),
            map(tr, outfalls.T_YR_PER_UNIT),
        ),
    ]
    points = add.layer(
        "POINTS", tr("Outfalls"), tr("Points with their loads of mineral N and P."), add.POINTS, optional=brief
    )
    return [points, *(add.advanced(*details) if brief else details), *add.advanced(snapping())]


def read_outfalls(run: Run) -> Any:
    source = run.layer("POINTS")
    unit = run.choice("UNIT", outfalls.T_YR_PER_UNIT)
    return source and api.Outfalls(source, run.text("N_FIELD"), run.text("P_FIELD"), unit, run.number("SNAP_M"))


def own_coefficients() -> Parameter:
    help_text = tr("Columns name and value, for only those that change; or the result of a calibration.")
    return add.table("COEFFICIENTS", tr("Own coefficients"), help_text, optional=True)


def discharge() -> Parameter:
    help_text = tr("In m³/s: columns date and discharge, or yearbook grids of 31 days × 12 months.")
    return add.table("DISCHARGE", tr("Daily discharge"), help_text)


def gauges(optional: bool = False) -> Parameter:
    help_text = tr("Columns id, and n_obs or p_obs in t/yr: the mineral load measured at that catchment's outlet.")
    return add.table("GAUGES", tr("Gauges"), help_text, optional)


def element(help_text: str) -> Parameter:
    return add.choice("ELEMENT", tr("Element"), help_text, [tr("Nitrogen"), tr("Phosphorus")])


def keep_dose() -> Parameter:
    help_text = tr("The dose per hectare stays, so fewer fields get less. Without this, new forest can raise N.")
    return add.flag("KEEP_DOSE", tr("Fertiliser and manure follow the area of fields"), help_text, True)


def model_settings(brief: bool = False) -> list[Parameter]:
    """`brief` is for the tools that come after the model, whose catchments already have their depths."""
    depth_help = (
        tr("The long-term mean, for catchments that have none in year_mm. The Kudma has 129."),
        tr("All the runoff of the spring flood, for catchments that have none in flood_mm. The Kudma has 61.9."),
        tr("The part of the flood that is groundwater, for catchments that have none in ground_mm. The Kudma has 9.8."),
    )
    depths = [
        add.number(column.name.upper(), column, help_text) for column, help_text in zip(fields.DEPTHS, depth_help)
    ]
    for depth in depths:  # or QGIS's “[optional]” would mislead
        depth.setDescription(tr("{title} (unless the catchments have it)", title=depth.description()))
    pair_names = coefficients.shipped("erosion")["name_ru" if language() == "ru" else "name_en"]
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
            add.choice(
                "COEFFICIENT_SET",
                tr("Coefficient set"),
                tr("The published set to start from. Own coefficients apply on top of it."),
                map(tr, coefficients.SETS.values()),
            ),
            add.choice(
                "EROSION",
                tr("Erosion equation"),
                tr("One of the source's pairs of erosion coefficients, by field cover, soil and type of rill network."),
                [tr("As in the coefficient set"), *pair_names],
            ),
        ),
    ]


def read_model_settings(run: Run) -> api.ModelSettings:
    return api.ModelSettings(
        year_mm=run.number("YEAR_MM"),
        flood_mm=run.number("FLOOD_MM"),
        ground_mm=run.number("GROUND_MM"),
        replace_depths=run.flag("REPLACE_DEPTHS"),
        coefficients=run.table("COEFFICIENTS"),
        coefficient_set=run.choice("COEFFICIENT_SET", coefficients.SETS),
        erosion=run.choice("EROSION", [None, *coefficients.shipped("erosion").index]),
    )


def _one_of(first: Any, second: Any, first_name: str, second_name: str, required: bool) -> Any:
    if (first and second) or (required and not first and not second):
        raise InputError(
            tr("Give the map as either {first} or {second}: exactly one.", first=first_name, second=second_name)
        )
    return first or second


def _refuse_orphan(run: Run, table_name: str, source: Any, map_name: str) -> None:
    if run.is_given(table_name) and not source:
        raise InputError(tr("{table} is given without its map. Choose {map} too.", table=table_name, map=map_name))
