"""The fields, vegetation and treatment plants of the river method, each with its load per hectare or per year."""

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
from ...tables.coefficients import shipped
from ...tables.reading.table import Table
from ...tables.schema import units
from ...tables.schema.columns import Column, Kind, text
from ...tables.schema.fields import for_elements
from ...tables.values import name_matching
from ..catchments.maps import read_polygons
from ..catchments.points import PointLayer

FIELD_COLUMNS = (
    text("crop", tr_noop("Crop"), "культура", required=True),
    Column("yield", tr_noop("Yield"), units.CENTNERS_HA, required=True, aliases=("урожайность",)),
    *for_elements("removal", tr_noop("{element} removed with a centner of the crop"), units.KG, required=True),
    Column(
        "soil_loss",
        tr_noop("Soil loss by rain and snowmelt"),
        units.T_HA,
        blank=0.0,
        aliases=("soil_t_ha", "смыв", "смыв почвы"),
    ),
    *for_elements(
        "loss", tr_noop("Share of removed {element} that is also leached, if not the crop's"), units.SHARE, maximum=1
    ),
    *for_elements("eroded", tr_noop("{element} lost by erosion, if not the formula's"), units.KG_HA),
    Column("farm", tr_noop("Farm whose fields share one mean"), kind=Kind.ID, aliases=("хозяйство",)),
)
VEGETATION_COLUMNS = (
    text(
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
_SPECIES_BREAK = re.compile(r"\s*(?:[+,;/]|\s-\s|\band\b|\bи\b)\s*")


class LandSource(NamedTuple):
    map: PolygonMap
    rates_kg_ha: ByName  # for each polygon: `n` and `p`, and for vegetation `n_uptake` and `p_uptake`


def read_fields(source: LayerSource, values: Mapping[str, float], feedback: Feedback) -> LandSource:
    table, shapes = read_polygons(source, tr("fields"), FIELD_COLUMNS, feedback, _check_crops)
    table.note_absent(["soil_loss"], feedback)
    farms = pd.factorize(np.where(pd.isna(table["farm"]), np.arange(len(table)), table["farm"]))[0]
    rates_kg_ha = {}
    for element in ELEMENTS:
        leached = reach_loads.leached_kg_ha(table[f"{element}_removal"], table["yield"], _loss_shares(table, element))
        eroded = reach_loads.eroded_kg_ha(
            table["soil_loss"], values[f"{element}_soil_loss_a"], values[f"{element}_soil_loss_b"]
        )
        leached = reach_loads.farm_mean_kg_ha(leached, shapes.area_km2 * HA_PER_KM2, farms)
        rates_kg_ha[element] = leached + table.filled(f"{element}_eroded", eroded)  # (5)
    return LandSource(PolygonMap(table.name, shapes, table["crop"]), rates_kg_ha)


def _loss_shares(table: Table, element: str) -> Array:
    """The field's own, or the middle of its crop's range; NaN for an unknown crop."""
    crops = shipped("crops")
    middles = (crops[f"{element}_low"] + crops[f"{element}_high"]) / 2
    known = {
        name_matching.fold(name): share
        for spellings in (crops.index, crops["name_ru"])
        for name, share in zip(spellings, middles)
    }
    return table.filled(f"{element}_loss", [known.get(name_matching.fold(crop), np.nan) for crop in table["crop"]])


def _check_crops(table: Table) -> list[str]:
    is_unknown = np.isnan(sum(_loss_shares(table, element) for element in ELEMENTS)) & pd.notna(table["crop"])
    crops = shipped("crops")
    known = format_list([f"{crop} ({name})" for crop, name in crops["name_ru"].items()])
    return table.problems(
        is_unknown, "crop", tr("is not a known crop. Give its n_loss and p_loss, or use one of: {crops}.", crops=known)
    )


def read_vegetation(source: LayerSource, values: Mapping[str, float], feedback: Feedback) -> LandSource:
    table, shapes = read_polygons(source, tr("vegetation"), VEGETATION_COLUMNS, feedback, _check_vegetation)
    kinds, first_share = shipped("vegetation"), values["first_species_share"]
    first, second = np.array([(found[0], found[-1]) for found in _species(table)]).T
    by_kind = {}
    for element in ELEMENTS:
        by_kind[element] = reach_loads.litter_kg_ha(
            kinds[f"{element}_litter"].to_numpy(), values[f"{element}_litter_loss"]
        )
        by_kind[f"{element}_uptake"] = np.array(
            [values.get(f"{element}_uptake_{group}", 0.0) for group in kinds["uptake"]]
        )
    rates_kg_ha = {
        name: first_share * rates[first] + (1 - first_share) * rates[second] for name, rates in by_kind.items()
    }
    return LandSource(PolygonMap(table.name, shapes, table["vegetation"]), rates_kg_ha)


def _species(table: Table) -> list[list[int]]:
    """The rows of the vegetation table that each polygon names; −1 for an unknown name."""
    spellings = shipped("vegetation")["other_names"].items()
    known = {
        name_matching.fold(name): row
        for row, (kind, others) in enumerate(spellings)
        for name in (kind, *others.split(";"))
    }

    def rows(label: str) -> list[int]:
        parts = [label] if name_matching.fold(label) in known else _SPECIES_BREAK.split(label)
        return [known.get(name_matching.fold(re.sub(r"(?i)\s+(лес|forest)$", "", part)), -1) for part in parts]

    found = {label: rows(label or "") for label in set(table["vegetation"])}
    return [found[label] for label in table["vegetation"]]


def _check_vegetation(table: Table) -> list[str]:
    is_wrong = np.array([min(found) < 0 or len(found) > 2 for found in _species(table)]) & pd.notna(table["vegetation"])
    kinds = format_list(
        [f"{kind} ({others.split(';')[-1]})" for kind, others in shipped("vegetation")["other_names"].items()]
    )
    return table.problems(
        is_wrong, "vegetation", tr("is not known. Use one of these, or two joined by +: {kinds}.", kinds=kinds)
    )


def read_plants(source: LayerSource, snap_m: float, feedback: Feedback) -> tuple[PointLayer, ByName]:
    """The plants, and each one's load in t/yr."""
    layer = PointLayer(source, tr("plants"), PLANT_COLUMNS, _check_plants, snap_m, feedback)
    table, loads_t = layer.table, {}
    for element in ELEMENTS:
        rate, removed = table[f"{element}_rate"], table[f"{element}_removed"]
        livestock_kg = reach_loads.livestock_plant_kg(
            rate, table["heads"], table[f"{element}_liquid"], removed, table["days"]
        )
        town_kg = reach_loads.town_plant_kg(rate, table.filled("people", 0.0), removed)
        loads_t[f"{element}_point"] = np.where(table["heads"] > 0, livestock_kg, town_kg) / KG_PER_T
    return layer, loads_t


def _check_plants(table: Table) -> list[str]:
    has_animals, has_people = table["heads"] > 0, table["people"] > 0
    is_unclear = (has_animals & has_people) | (table.is_blank("heads") & table.is_blank("people"))
    problems = table.problems(is_unclear, "heads", tr("does not tell the kind of plant. Give either heads or people."))
    for name in ("n_liquid", "p_liquid", "days"):
        problems += table.problems(
            has_animals & table.is_blank(name), name, tr("is not a value. A livestock plant needs one.")
        )
    return problems
