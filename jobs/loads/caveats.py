"""What a reader of the loads must know: what is left out, what is assumed, and what no real basin has."""

from __future__ import annotations

from collections.abc import Iterator, Mapping

import numpy as np

from ...base.arrays import ratio
from ...base.i18n import format_figure, format_list, tr
from ...base.parameter_labels import parameter_label
from ...model.loads.basin import Basin
from ...model.loads.zones import are_alike
from ...model.names import COUNTS, ELEMENTS, POINT_LOADS
from ...model.units import HA_PER_KM2, KG_PER_T
from ...spatial.vector.layers import ground_areas_km2
from ...tables import coefficients
from ...tables.schema import fields, units
from ..catchments import stored_fields
from ..catchments.table import CatchmentTable

AREA_TOLERANCE = 0.02
UPSTREAM_TOLERANCE = 0.1
LEAST_FLOOD_MM = 5.0
# Our limits, each well beyond what real basins reach.
MOST_YEAR_MM, MOST_PEOPLE_PER_KM2, MOST_CENTNERS_PER_HA, MOST_MG_L = 3000.0, 3000.0, 10.0, {"n": 50.0, "p": 10.0}
MOST_PEOPLE_PER_BUILT_KM2 = 30_000.0


def caveats(table: CatchmentTable, basin: Basin) -> Iterator[str]:
    for find in (_left_out, _assumed, _areas, _water, _impossible, _alike):
        yield from find(table, basin)


def no_gullies(table: CatchmentTable) -> Iterator[str]:
    if not table["gully"].any():
        yield tr(
            "Left out: there are no gullies or floodplains in this run. They give two thirds of the Kudma's natural "
            "slope load, so slope runoff and erosion are likely too low. Give them as an overlay, or as a share "
            "(the Istra has 10 %, the Kudma 17 %)."
        )


def phosphorus_basis(values: Mapping[str, float]) -> str:
    changed = coefficients.changed(values)
    unchanged = [name not in changed for name in values if name.startswith("p_conc_")]
    return (
        "background" if all(unchanged) or values["p_background_fitted"] else "mixed" if any(unchanged) else "supplied"
    )


def _left_out(table: CatchmentTable, _: Basin) -> Iterator[str]:
    if not any(table[name].any() for name in COUNTS):
        yield tr(
            "Left out: people, livestock and fertiliser, since no districts with their counts were given. The loads "
            "are too low without them: on the Kudma they give half of the N and three quarters of the P."
        )
    if not any(name in table for name in POINT_LOADS):
        yield tr(
            "Left out: point sources, since no outfalls were given. Towns and factories add nothing to these loads."
        )
    yield from no_gullies(table)
    stated_km2, summed_km2 = (
        stored_fields.numbers(table.table.raw, fields.UPSTREAM_AREA),
        table.network.accumulate(table["area_km2"]),
    )
    if (is_cut := table.network.is_outlet & (stated_km2 > summed_km2 * (1 + UPSTREAM_TOLERANCE))).any():
        yield tr(
            "Left out: catchments upstream. The table holds less than the area that it states above these outlets, so "
            "their loads are too low: {ids}.",
            ids=table.listed(
                is_cut,
                lambda row: f"{format_figure(summed_km2[row])} < {format_figure(stated_km2[row])} {tr(units.KM2)}",
            ),
        )


def _assumed(table: CatchmentTable, basin: Basin) -> Iterator[str]:
    values = basin.coefficients
    for element in ELEMENTS:
        if (is_unknown := np.isnan(table[f"soil_{element}"])).any():
            yield tr(
                "No soil data ({field}) for {count} of {total} catchments: the default, {value:g} %, is used.",
                field=f"soil_{element}",
                count=is_unknown.sum(),
                total=len(table),
                value=values[f"{element}_soil_default"],
            )
    if values["p_background_fitted"]:
        yield tr(
            "Phosphorus rests on the background concentration, which a calibration has only scaled. Treat its split "
            "by source as rough, or give measured p_conc_… values in a coefficients file."
        )
    elif phosphorus_basis(values) != "supplied":
        yield tr(
            "Phosphorus rests on the background concentration, {value:g} mg/l, wherever you gave no measured one. "
            "Treat the P loads as rough, or give p_conc_… values in a coefficients file.",
            value=coefficients.defaults()["p_conc_ground"],
        )
    if not any(values[f"{element}_retention_a"] for element in ELEMENTS):
        yield tr("Retention is left out: the loads at the outlets are all that enters the rivers.")
    elif values["weigh_fields_by_area"]:
        yield tr(
            "The Istra study applies no retention, but this run does. To follow the study, clear {box}.",
            box=parameter_label("RETENTION"),
        )


def _areas(table: CatchmentTable, basin: Basin) -> Iterator[str]:
    stated_km2, mapped_km2 = table["area_km2"], basin.catchments.land_km2 + table["water"]
    if (differs := np.abs(mapped_km2 - stated_km2) > AREA_TOLERANCE * stated_km2).any():
        yield tr(
            "The landscapes and water do not add up to area_km2, by id: {ids}. The loads follow the landscapes. "
            "Check that all are in km² and that none is missing.",
            ids=table.listed(
                differs, lambda row: f"{format_figure(mapped_km2[row])} ≠ {format_figure(stated_km2[row])}"
            ),
        )
    if not mapped_km2.all():
        yield tr("These catchments have no landscape areas, by id: {ids}.", ids=table.listed(mapped_km2 == 0))
    if (too_much := table["grassland"] > table["unploughed"] * (1 + 1e-6) + 1e-9).any():
        yield tr(
            "grassland is a part of unploughed, but is larger than it, by id: {ids}. What is over is not counted. Add "
            "it to unploughed.",
            ids=table.listed(too_much),
        )
    if "unmapped" in table.table and not table.has_new("unmapped"):  # an earlier run measured these polygons
        drawn_km2 = ground_areas_km2(table.table.raw)
        if (is_redrawn := np.abs(drawn_km2 - stated_km2) > AREA_TOLERANCE * stated_km2).any():
            yield tr(
                "These polygons no longer have the area in area_km2, by id: {ids}. The loads follow the fields, not "
                "the polygons. After redrawing catchments, run “Nutrient load from maps” again.",
                ids=table.listed(is_redrawn),
            )


def _water(table: CatchmentTable, basin: Basin) -> Iterator[str]:
    catchments = basin.catchments
    excess_mm = ratio(basin.runoff.excess_mm_km2, catchments.land_km2)
    if (has_excess := excess_mm > 1e-6).any():  # a plan may sit on the edge, but for rounding
        yield tr(
            "The equations give more slope runoff than the flood holds, by id: {ids}. There it is cut to fit, and no "
            "perched water is left. What was cut is in excess_mm.",
            ids=table.listed(has_excess, lambda row: f"{format_figure(excess_mm[row])} {tr(units.MM)}"),
        )
    by_source_t = basin.loads("n").by_source_t
    is_dry = catchments.flood_mm - catchments.ground_mm < LEAST_FLOOD_MM
    if (has_no_carrier := is_dry & (by_source_t["fert"] + by_source_t["manure"] > 0)).any():
        yield tr(
            "There is little or no spring flood (flood_mm), by id: {ids}. The method still sends the usual share of "
            "fertiliser and manure to the river with the flood, so it does not hold there. Check the depths, or "
            "calibrate to gauges.",
            ids=table.listed(has_no_carrier),
        )


def _impossible(table: CatchmentTable, basin: Basin) -> Iterator[str]:
    catchments = basin.catchments
    water_mm_km2 = table.network.accumulate(catchments.year_mm * catchments.land_km2)
    built_km2 = table["rural"] + table["impervious"]
    # Over the whole table: shared by area, people rightly land in catchments with few villages.
    in_villages_per_km2 = np.where(built_km2 > 0, ratio(table["population"].sum(), built_km2.sum()), 0)
    checks = [
        (tr("annual runoff, mm"), catchments.year_mm, MOST_YEAR_MM),
        (tr("rural people per km²"), ratio(table["population"], catchments.land_km2), MOST_PEOPLE_PER_KM2),
        (tr("rural people per km² of built-up land"), in_villages_per_km2, MOST_PEOPLE_PER_BUILT_KM2),
        (
            tr("centners of fertiliser per ha of land"),
            ratio(table["fertiliser"], catchments.land_km2 * HA_PER_KM2),
            MOST_CENTNERS_PER_HA,
        ),
        *(
            (
                tr("{element} in the river, mg/l", element=element.upper()),
                ratio(table.network.accumulate(basin.loads(element).total_t) * KG_PER_T, water_mm_km2),
                MOST_MG_L[element],
            )
            for element in ELEMENTS
        ),
    ]
    for what, found, most in checks:
        if (found > most).any():
            yield tr(
                "Hardly any real basin has this much ({what}), by id: {ids}. Check the units of the inputs.",
                what=what,
                ids=format_list(
                    [
                        f"{key} ({format_figure(value)})"
                        for key, value in zip(table.keys[found > most], found[found > most])
                    ]
                ),
            )


def _alike(_: CatchmentTable, basin: Basin) -> Iterator[str]:
    kg_ha = basin.loads("n").diffuse_kg_ha
    kg_ha = kg_ha[kg_ha > 0]
    if are_alike(kg_ha):
        yield tr(
            "All catchments have nearly the same N load per area, from {low} to {high} kg/ha, so the zones mean "
            "little.",
            low=format_figure(kg_ha.min()),
            high=format_figure(kg_ha.max()),
        )
