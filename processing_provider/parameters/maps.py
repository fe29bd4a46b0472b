"""The parameters for land cover, soils, districts and outfalls."""

from __future__ import annotations

from ...base.i18n import tr
from ...jobs.catchments.spec.points import SNAP
from ...jobs.prepare.spec import districts, landscapes, outfalls
from ...tables.schema import legends
from . import factories as add
from . import groups
from .factories import Parameter


def whole_job() -> list[Parameter]:
    return [
        *groups.catchment_polygons(),
        *land_cover(),
        *gullies_and_gaps(brief=True),
        *groups.model_settings(first_run=True),
        *soils(brief=True),
        *district_statistics(brief=True),
        *point_sources(brief=True),
    ]


def land_cover(is_needed: bool = True) -> list[Parameter]:
    cover = add.raster(
        "LANDSCAPE",
        tr("Land-cover raster"),
        tr(
            "A raster of class codes, in any CRS. Join several tiles into a VRT first. For digitised polygons "
            "instead, see the advanced parameters."
        ),
        optional=True,
    )
    return [
        add.needed(cover) if is_needed else cover,
        add.preset(
            add.choice(
                "LEGEND",
                tr("Legend of the land cover"),
                tr(
                    "The product that the map comes from. The method's own codes are 1 ploughed, 2 unploughed, 3 "
                    "forest, 4 villages, 5 towns, 6 gullies and 7 water."
                ),
                map(tr, legends.CHOICES.values()),
            ),
            list(legends.CHOICES).index(legends.GUESS),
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


def gullies_and_gaps(brief: bool = False) -> list[Parameter]:
    overlay = add.raster_or_polygons(
        "GULLIES",
        tr("Gullies and floodplains"),
        tr("Polygons, or a raster that is above 0 on them. They take the place of the land beneath, but not of water."),
    )
    return [
        *(add.advanced(overlay) if brief else [overlay]),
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
    return [polygons, *add.advanced(*details)] if brief else [add.needed(polygons), *details]


def district_statistics(brief: bool = False) -> list[Parameter]:
    details = [
        add.field(
            "DISTRICT_FIELD",
            tr("District name field"),
            tr("The field with the district's name, if it is not district or name."),
            "DISTRICTS",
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
        add.preset(
            add.choice(
                "WEIGHTING",
                tr("Share district counts by"),
                tr(
                    "By land use, livestock and fertiliser go where the cropland is, and people where the villages are."
                ),
                [tr("Area"), tr("Land use")],
            ),
            districts.BY_LAND_USE,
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


def snapping() -> Parameter:
    help_text = tr(
        "A point this close to the basin goes to the nearest catchment. One further off is listed, not counted."
    )
    return add.number("SNAP_M", SNAP, help_text, 0.0)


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
        "POINTS",
        tr("Outfalls"),
        tr("Points with their loads of mineral N and P, or a table with lat and lon in degrees."),
        add.ANY_TABLE,
        optional=brief,
    )
    return [points, *(add.advanced(*details) if brief else details), *add.advanced(snapping())]
