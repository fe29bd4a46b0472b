"""Reading the river method's sources of N and P: fields, natural vegetation and treatment plants.

Each polygon gets its load per hectare, and each plant its load per year. Numbers in brackets are the equations.
"""

from __future__ import annotations

import re
from collections.abc import Mapping
from typing import NamedTuple

import numpy as np
import pandas as pd

from ...base.arrays import Array
from ...base.feedback import Feedback
from ...base.i18n import format_list, tr, tr_noop
from ...model.catchments import ByName
from ...model.names import ELEMENTS
from ...model.rivers import reach_loads
from ...model.units import HA_PER_KM2, KG_PER_T
from ...spatial.vector.layers import LayerSource
from ...spatial.zonal.class_maps import PolygonMap
from ...tables.coefficients import read_shipped_table
from ...tables.reading.table import Table
from ...tables.schema import units
from ...tables.schema.columns import Column, Kind, text_column
from ...tables.schema.fields import for_elements
from ...tables.values import name_matching
from ..catchments.maps import read_polygons
from ..catchments.points import PointLayer

FIELD_COLUMNS = (
    text_column("crop", tr_noop("Crop"), "культура", required=True),
    Column("yield", tr_noop("Yield"), units.CENTNERS_HA, required=True, aliases=("урожайность",)),
    *for_elements("removal", tr_noop("{element} removed with a centner of the crop"), units.KG, required=True),
    Column(
        "soil_loss",
        tr_noop("Soil loss by rain and snowmelt"),
        units.T_HA,
        blank_value=0.0,
        aliases=("soil_t_ha", "смыв", "смыв почвы"),
    ),
    *for_elements(
        "loss", tr_noop("Share of removed {element} that is also leached, if not the crop's"), units.SHARE, maximum=1
    ),
    *for_elements("eroded", tr_noop("{element} lost by erosion, if not the formula's"), units.KG_HA),
    Column("farm", tr_noop("Farm whose fields share one mean"), kind=Kind.ID, aliases=("хозяйство",)),
)
VEGETATION_COLUMNS = (
    text_column(
        "vegetation",
        tr_noop("Vegetation, or two species such as birch+spruce"),
        "type",
        "растительность",
        "порода",
        required=True,
    ),
)
PLANT_COLUMNS = (
    Column("heads", tr_noop("Animals at a livestock plant"), units.HEAD, aliases=("поголовье",)),
    Column(
        "people", tr_noop("People served by a town plant"), units.PEOPLE, aliases=("population", "население", "жители")
    ),
    *for_elements("rate", tr_noop("{element} a day: kg from an animal, or g from a person"), "", required=True),
    *for_elements(
        "removed", tr_noop("Share of {element} that treatment removes"), units.SHARE, maximum=1, required=True
    ),
    *for_elements("liquid", tr_noop("Share of an animal's {element} in the liquid fraction"), units.SHARE, maximum=1),
    Column("days", tr_noop("Days that animals are housed"), units.DAYS, maximum=366, aliases=("стойловый период",)),
)
# What stands between two species, as in "birch+spruce", "ель, берёза", "oak - pine" or "birch and spruce".
_SPECIES_SEPARATOR = re.compile(r"\s*(?:[+,;/]|\s-\s|\band\b|\bи\b)\s*")
# The last word of "pine forest" or "сосновый лес".
_FOREST_SUFFIX = re.compile(r"\s+(лес|forest)$", re.IGNORECASE)
MAX_SPECIES = 2  # in one stand
UNKNOWN_SPECIES = -1


class LandSource(NamedTuple):
    """A map of fields or of vegetation, with annual rates for each of its polygons, by element."""

    map: PolygonMap
    export_kg_ha: ByName
    uptake_kg_ha: ByName  # empty for fields


class Plants(NamedTuple):
    """The treatment plants, with each one's `n_point` and `p_point`."""

    layer: PointLayer
    loads_t: ByName


def read_fields(source: LayerSource, coefficients: Mapping[str, float], feedback: Feedback) -> LandSource:
    """Read the crop fields, and return them with what each loses by leaching and erosion (1–5)."""
    table, shapes = read_polygons(source, tr("fields"), FIELD_COLUMNS, feedback, _check_crops)
    table.note_absent(["soil_loss"], feedback)
    # A field with no farm is a farm of its own.
    farm_keys = np.where(pd.isna(table["farm"]), np.arange(len(table)), table["farm"])
    farm_numbers, _ = pd.factorize(farm_keys)
    area_ha = shapes.area_km2 * HA_PER_KM2

    export_kg_ha = {}
    for element in ELEMENTS:
        loss_shares = _loss_shares(table, element)
        leached_kg_ha = reach_loads.leached_kg_ha(table[f"{element}_removal"], table["yield"], loss_shares)
        farm_leached_kg_ha = reach_loads.farm_mean_kg_ha(leached_kg_ha, area_ha, farm_numbers)
        eroded_kg_ha = reach_loads.eroded_kg_ha(
            table["soil_loss"], coefficients[f"{element}_soil_loss_a"], coefficients[f"{element}_soil_loss_b"]
        )
        export_kg_ha[element] = farm_leached_kg_ha + table.filled(f"{element}_eroded", eroded_kg_ha)  # (5)
    return LandSource(PolygonMap(table.name, shapes, table["crop"]), export_kg_ha, uptake_kg_ha={})


def _loss_shares(table: Table, element: str) -> Array:
    """Return each field's leached share: its own, or else the middle of its crop's range; NaN for an unknown crop."""
    crops = read_shipped_table("crops")
    midpoints = (crops[f"{element}_low"] + crops[f"{element}_high"]) / 2
    share_by_name = {}
    for english_name, russian_name, share in zip(crops.index, crops["name_ru"], midpoints):
        share_by_name[name_matching.fold(english_name)] = share
        share_by_name[name_matching.fold(russian_name)] = share
    crop_shares = [share_by_name.get(name_matching.fold(crop), np.nan) for crop in table["crop"]]
    return table.filled(f"{element}_loss", crop_shares)


def _check_crops(table: Table) -> list[str]:
    lacks_share = np.isnan(_loss_shares(table, "n")) | np.isnan(_loss_shares(table, "p"))
    known_crops = format_list([f"{crop} ({name})" for crop, name in read_shipped_table("crops")["name_ru"].items()])
    message = tr("is not a known crop. Give its n_loss and p_loss, or use one of: {crops}.", crops=known_crops)
    return table.problems(lacks_share & pd.notna(table["crop"]), "crop", message)


def read_vegetation(source: LayerSource, coefficients: Mapping[str, float], feedback: Feedback) -> LandSource:
    """Read the natural vegetation, and return it with what each stand loses from litter and can take up (8–11)."""
    table, shapes = read_polygons(source, tr("vegetation"), VEGETATION_COLUMNS, feedback, _check_vegetation)
    stands = _species_of_stands(table)
    # In a pure stand, the first species is the second too.
    first_species = np.array([species[0] for species in stands])
    second_species = np.array([species[-1] for species in stands])
    first_share = coefficients["first_species_share"]

    def stand_means(by_species: Array) -> Array:
        return first_share * by_species[first_species] + (1 - first_share) * by_species[second_species]

    species_table = read_shipped_table("vegetation")
    export_kg_ha = {}
    uptake_kg_ha = {}
    for element in ELEMENTS:
        content_kg_ha = species_table[f"{element}_litter"].to_numpy()
        litter_kg_ha = reach_loads.litter_kg_ha(content_kg_ha, coefficients[f"{element}_litter_loss"])
        export_kg_ha[element] = stand_means(litter_kg_ha)
        # A type of vegetation that is in none of the source's classes of uptake takes up nothing.
        species_uptake_kg_ha = [coefficients.get(f"{element}_uptake_{group}", 0.0) for group in species_table["uptake"]]
        uptake_kg_ha[element] = stand_means(np.array(species_uptake_kg_ha))
    return LandSource(PolygonMap(table.name, shapes, table["vegetation"]), export_kg_ha, uptake_kg_ha)


def _species_of_stands(table: Table) -> list[list[int]]:
    """Return, for each polygon, the rows of the shipped vegetation table that its label names."""
    row_by_name = {}
    for row, (name, other_names) in enumerate(read_shipped_table("vegetation")["other_names"].items()):
        for spelling in (name, *other_names.split(";")):
            row_by_name[name_matching.fold(spelling)] = row
    species_by_label = {label: _parse_species(label or "", row_by_name) for label in set(table["vegetation"])}
    return [species_by_label[label] for label in table["vegetation"]]


def _parse_species(label: str, row_by_name: Mapping[str, int]) -> list[int]:
    """Return the row of each species in a label, or `UNKNOWN_SPECIES` for a name that is not known."""
    # A known name may itself hold a separator, as "сады, парки" does.
    is_one_name = name_matching.fold(label) in row_by_name
    parts = [label] if is_one_name else _SPECIES_SEPARATOR.split(label)
    names = [name_matching.fold(_FOREST_SUFFIX.sub("", part)) for part in parts]
    return [row_by_name.get(name, UNKNOWN_SPECIES) for name in names]


def _check_vegetation(table: Table) -> list[str]:
    stands = _species_of_stands(table)
    is_invalid = np.array([UNKNOWN_SPECIES in species or len(species) > MAX_SPECIES for species in stands])
    known_names = []
    for name, other_names in read_shipped_table("vegetation")["other_names"].items():
        russian_name = other_names.split(";")[-1]
        known_names.append(f"{name} ({russian_name})")
    message = tr("is not known. Use one of these, or two joined by +: {kinds}.", kinds=format_list(known_names))
    return table.problems(is_invalid & pd.notna(table["vegetation"]), "vegetation", message)


def read_plants(source: LayerSource, snap_m: float, feedback: Feedback) -> Plants:
    """Read the treatment plants of livestock farms and towns, and return them with their loads in t/yr (6, 7)."""
    layer = PointLayer(source, tr("plants"), PLANT_COLUMNS, _check_plants, snap_m, feedback)
    table = layer.table
    loads_t = {}
    for element in ELEMENTS:
        daily_rate = table[f"{element}_rate"]  # kg from an animal, or g from a person
        removed_share = table[f"{element}_removed"]
        livestock_kg = reach_loads.livestock_plant_kg(
            daily_rate, table["heads"], table[f"{element}_liquid"], removed_share, table["days"]
        )
        town_kg = reach_loads.town_plant_kg(daily_rate, table.filled("people", 0.0), removed_share)
        loads_t[f"{element}_point"] = np.where(table["heads"] > 0, livestock_kg, town_kg) / KG_PER_T
    return Plants(layer, loads_t)


def _check_plants(table: Table) -> list[str]:
    has_animals = table["heads"] > 0
    has_both = has_animals & (table["people"] > 0)
    has_neither = table.is_blank("heads") & table.is_blank("people")
    message = tr("does not tell the kind of plant. Give either heads or people.")
    problems = table.problems(has_both | has_neither, "heads", message)
    for name in ("n_liquid", "p_liquid", "days"):
        is_missing = has_animals & table.is_blank(name)
        problems += table.problems(is_missing, name, tr("is not a value. A livestock plant needs one."))
    return problems
