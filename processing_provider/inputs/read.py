"""The groups of parameters that algorithms share, read as the API's options."""

from __future__ import annotations

import math
import re
from dataclasses import replace
from typing import Any

from ... import api
from ...base.errors import InputError
from ...base.i18n import tr
from ...base.parameter_labels import parameter_label
from ...jobs.prepare.spec.districts import WEIGHTINGS
from ...jobs.prepare.spec.outfalls import T_YR_PER_UNIT
from ...tables.schema.coefficient_sets import SETS, erosion_pairs
from ...tables.schema.legends import CHOICES
from ...tables.values.numbers import readings
from ..runtime.run import Run


def numbers(run: Run, name: str) -> list[float]:
    """A list such as `0; 0,5; 1` or `10,50,90`, with NaN for what is not a number."""
    text = run.text(name) or ""
    parts = re.split(
        r"[;\s]+" if not re.fullmatch(r"[\d.]+(,[\d.]+){2,}|\d\d,\d\d", text) else ",", text.replace(", ", " ")
    )
    return [min(readings(part.rstrip("%")).values(), default=math.nan) for part in parts if part.strip("%")]


def number_or_map(run: Run, number_name: str, map_name: str) -> Any:
    if run.is_given(number_name) and run.is_given(map_name):
        raise InputError(
            tr(
                "Give either {first} or {second}, not both.",
                first=parameter_label(number_name),
                second=parameter_label(map_name),
            )
        )
    return run.number(number_name) if run.is_given(number_name) else run.raster_or_layer(map_name)


def catchments(run: Run, name: str = "CATCHMENTS") -> api.CatchmentLayer:
    return api.CatchmentLayer(
        run.layer(name), run.text("ID_FIELD"), run.text("DOWNSTREAM_FIELD"), run.whole_layer(name)
    )


def model_settings(run: Run) -> api.ModelSettings:
    chosen_set = run.choice("COEFFICIENT_SET", SETS)
    is_chosen = chosen_set != next(iter(SETS)) or run.flag("RESET_COEFFICIENTS")
    return api.ModelSettings(
        year_mm=run.number("YEAR_MM"),
        flood_mm=run.number("FLOOD_MM"),
        ground_mm=run.number("GROUND_MM"),
        replace_depths=run.flag("REPLACE_DEPTHS"),
        coefficients=run.table("COEFFICIENTS"),
        coefficient_set=chosen_set if is_chosen else None,
        retention=run.flag("RETENTION"),
        erosion=run.choice("EROSION", [None, *erosion_pairs()]),
    )


def land_cover(run: Run, required: bool = True) -> Any:
    """The map and its legend, or None where it may be left out and is."""
    source = _one_of(
        run.raster("LANDSCAPE"), run.layer("LANDSCAPE_POLYGONS"), "LANDSCAPE", "LANDSCAPE_POLYGONS", required
    )
    return source and api.LandCover(
        source,
        field=run.text("LANDSCAPE_FIELD"),
        legend=run.choice("LEGEND", CHOICES),
        legend_table=run.table("LEGEND_TABLE"),
        ploughed_percent=run.number("PLOUGHED_SHARE"),
        impervious_percent=run.number("IMPERVIOUS_SHARE"),
    )


def land_cover_with_gullies(run: Run) -> api.LandCover:
    return replace(
        land_cover(run),
        gullies=run.raster_or_layer("GULLIES"),
        gully_percent=run.number("GULLY_SHARE"),
        max_unmapped_percent=run.number("MAX_UNMAPPED"),
    )


def soils(run: Run, required: bool = True) -> Any:
    source = _one_of(run.layer("SOILS"), run.raster("SOIL_RASTER"), "SOILS", "SOIL_RASTER", required)
    _refuse_orphan(run, "SOIL_TABLE", source, "SOILS")
    return source and api.Soils(source, run.text("SOIL_FIELD"), run.table("SOIL_TABLE"))


def districts(run: Run) -> Any:
    source = run.layer("DISTRICTS")
    _refuse_orphan(run, "STATISTICS", source, "DISTRICTS")
    return source and api.Districts(
        source,
        field=run.text("DISTRICT_FIELD"),
        statistics=run.table("STATISTICS"),
        area_field=run.text("DISTRICT_AREA_FIELD"),
        weighting=run.choice("WEIGHTING", WEIGHTINGS) if run.is_given("WEIGHTING") else None,
    )


def outfalls(run: Run) -> Any:
    source = run.layer("POINTS")
    unit = run.choice("UNIT", T_YR_PER_UNIT)
    return source and api.Outfalls(source, run.text("N_FIELD"), run.text("P_FIELD"), unit, run.number("SNAP_M"))


def whole_job(run: Run) -> tuple:
    """The arguments of `nutrient_load`."""
    return (
        catchments(run),
        land_cover_with_gullies(run),
        model_settings(run),
        soils(run, required=False),
        districts(run),
        outfalls(run),
    )


def _one_of(first: Any, second: Any, first_name: str, second_name: str, required: bool) -> Any:
    if (first and second) or (required and not first and not second):
        raise InputError(
            tr(
                "Give the map as either {first} or {second}: exactly one.",
                first=parameter_label(first_name),
                second=parameter_label(second_name),
            )
        )
    return first or second


def _refuse_orphan(run: Run, table_name: str, source: Any, map_name: str) -> None:
    if run.is_given(table_name) and not source:
        raise InputError(
            tr(
                "{table} is given without its map. Choose {map} too.",
                table=parameter_label(table_name),
                map=parameter_label(map_name),
            )
        )
