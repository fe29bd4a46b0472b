"""Sharing a district's counts by land use: farming goes where the cropland is, people where the villages are."""

from __future__ import annotations

from collections.abc import Callable
from typing import NamedTuple

import numpy as np
import pandas as pd

from ...base.arrays import Array, ratio
from ...base.feedback import Feedback
from ...base.i18n import format_list, tr, tr_noop
from ...base.parameter_labels import parameter_label
from ...model.names import FIELDS, LANDSCAPES
from ...spatial.geometry.shapes import Shapes
from ...spatial.vector.overlay import SLIVER_SHARE, Pieces, drawn
from ...spatial.zonal.class_maps import ClassAreas
from ...tables.reading.table import Table
from ..catchments.table import CatchmentTable
from .landscapes import WHOLE, CoverMap

NEGLIGIBLE_SHARE = 1e-12  # what is left of a difference between equal areas
FILLER_CODE = "0"  # what clipping leaves round a map that has no no-data value
SURE_FILLER_SHARE = 0.9  # of what is mapped outside the basin
DOUBTFUL_FILLER_SHARE = 0.1  # of what is mapped in a district


class LandUse(NamedTuple):
    """The known area of each landscape. It sums to less than the whole where the map has gaps."""

    pieces_km2: pd.DataFrame
    districts_km2: pd.DataFrame


def check_fields(table: Table) -> list[str]:
    if any(name in table for name in LANDSCAPES):
        return []
    return [
        tr(
            "Weighting by land use needs a land-cover map, or landscape areas in “{table}”. Give {map}, run "
            "“Landscape areas” first, or set {weighting} to area.",
            table=table.name,
            map=parameter_label("LANDSCAPE"),
            weighting=parameter_label("WEIGHTING"),
        )
    ]


def from_fields(pieces: Pieces, catchments: CatchmentTable, catchment_km2: Array) -> LandUse:
    """Each catchment's landscapes are taken as evenly spread within it."""
    share = ratio(pieces.area_km2, catchment_km2[pieces.zones])
    pieces_km2 = pd.DataFrame({name: catchments[name][pieces.zones] * share for name in (*LANDSCAPES, "grassland")})
    pieces_km2["water"] = pieces.area_km2 - pieces_km2[list(LANDSCAPES)].sum(axis=1)
    return LandUse(pieces_km2, pieces_km2.groupby(pieces.others).sum())


def from_map(
    pieces: Pieces,
    may_overlap: Array,
    basin: Shapes,
    districts: Shapes,
    names: Array,
    cover: CoverMap,
    feedback: Feedback,
) -> LandUse:
    """A district that the pieces fill is their sum, so that its counts are kept to the last digit."""
    filled_share = np.bincount(pieces.others, pieces.area_km2) / districts.area_km2
    unfilled = np.flatnonzero(np.abs(filled_share - 1) > SLIVER_SHARE)
    rests = _rests(pieces, may_overlap, basin.area_km2)
    cut = np.setdiff1d(np.arange(len(pieces.zones)), rests)
    outlines = drawn(basin.on_ground, districts, pieces.zones[cut], pieces.others[cut], feedback.part(0, 0.3))
    in_basin, in_cut, in_unfilled = cover.class_areas(
        basin, [outlines, districts.take(unfilled)], feedback.part(0.3, 1)
    )

    def land_use(km2_of: Callable[[ClassAreas], pd.DataFrame]) -> tuple[pd.DataFrame, pd.DataFrame, pd.DataFrame]:
        """In the pieces, in each district's part of the basin, and in the whole district."""
        catchments_km2, cut_km2 = km2_of(in_basin), km2_of(in_cut)
        cut_off_km2 = cut_km2.groupby(pieces.zones[cut]).sum().reindex(catchments_km2.index, fill_value=0.0)
        rest_km2 = catchments_km2 - cut_off_km2
        is_trace = (cut_off_km2 > 0) & rest_km2.lt(SLIVER_SHARE * basin.area_km2, axis=0)
        rests_km2 = rest_km2.mask(is_trace, 0.0).iloc[pieces.zones[rests]]
        pieces_km2 = pd.concat([cut_km2.set_axis(cut), rests_km2.set_axis(rests)]).sort_index()
        inside_km2 = pieces_km2.groupby(pieces.others).sum()
        districts_km2 = inside_km2.copy()
        districts_km2.iloc[unfilled] = km2_of(in_unfilled).to_numpy()
        return pieces_km2, inside_km2, districts_km2

    pieces_km2, inside_km2, districts_km2 = land_use(cover.mapped_km2)
    _, zero_inside_km2, zero_km2 = land_use(lambda areas: cover.mapped_km2(areas.only(_is_filler(areas))))
    zero_outside_km2 = zero_km2 - zero_inside_km2
    if _is_clipped(zero_outside_km2, inside_km2, districts_km2, names, cover.map.name, feedback):
        districts_km2 -= zero_outside_km2
    return LandUse(pieces_km2, districts_km2)


def _rests(pieces: Pieces, may_overlap: Array, catchment_km2: Array) -> Array:
    """The largest piece of each catchment that its pieces tile. It needs no outline: it is what the others leave."""
    count = len(catchment_km2)
    is_tiled = np.abs(np.bincount(pieces.zones, pieces.area_km2, count) - catchment_km2) <= SLIVER_SHARE * catchment_km2
    is_tiled[pieces.zones[may_overlap]] = False
    largest_first = np.argsort(-pieces.area_km2)
    catchments, first = np.unique(pieces.zones[largest_first], return_index=True)
    return largest_first[first[is_tiled[catchments]]]


def _is_filler(areas: ClassAreas) -> Array:
    return np.array(areas.classes, dtype=object) == FILLER_CODE


def _is_clipped(
    zero_outside: pd.DataFrame, inside: pd.DataFrame, whole: pd.DataFrame, names: Array, layer: str, feedback: Feedback
) -> bool:
    """Whether the zeros outside the basin are a filler, although the legend has such a class. Doubt is told."""
    zero_km2, inside_km2, whole_km2 = (each[WHOLE].sum(axis=1).to_numpy() for each in (zero_outside, inside, whole))
    outside_km2 = np.maximum(whole_km2 - inside_km2, 0).sum()
    if zero_km2.sum() > max(SURE_FILLER_SHARE * outside_km2, SLIVER_SHARE * whole_km2.sum()):
        feedback.warn(
            tr(
                "“{layer}” looks clipped to the basin: outside it, the districts have almost nothing but code 0. "
                "Those cells are taken as unmapped, and as having the same mix of land as the rest of the district. "
                "A map of the whole districts gives truer shares.",
                layer=layer,
            )
        )
        return True
    if (is_doubtful := zero_km2 > DOUBTFUL_FILLER_SHARE * whole_km2).any():
        feedback.warn(
            tr(
                "“{layer}” has much of code 0 outside the basin, in these districts: {names}. It is read as the legend "
                "says. If it only fills the edges of a clipped map, the basin gets too many people and livestock: use "
                "a map of the whole districts, or set {box} to area.",
                layer=layer,
                names=format_list(names[is_doubtful]),
                box=parameter_label("WEIGHTING"),
            )
        )
    return False


def shares(pieces: Pieces, land: LandUse, whole_km2: Array, names: Array, feedback: Feedback) -> list[Array]:
    """Each piece's share of its district's farming, and of its people."""
    known_km2 = land.districts_km2[WHOLE].sum(axis=1).to_numpy()
    unknown_km2 = np.maximum(pieces.area_km2 - land.pieces_km2[WHOLE].sum(axis=1).to_numpy(), 0.0)

    def by(area_of: Callable[[pd.DataFrame], pd.Series], otherwise: Array) -> tuple[Array, Array]:
        """The shares of this kind of land, and which districts have none."""
        # What the map does not cover is taken to have the mix of what it does.
        density = ratio(area_of(land.districts_km2).to_numpy(), known_km2)
        density = np.where(density > NEGLIGIBLE_SHARE, density, 0.0)
        piece_km2 = np.maximum(area_of(land.pieces_km2).to_numpy(), 0.0) + density[pieces.others] * unknown_km2
        return ratio(piece_km2, (density * whole_km2)[pieces.others], otherwise), density == 0

    dry_land, _ = by(lambda km2: km2[list(LANDSCAPES)].sum(axis=1), pieces.area_km2 / whole_km2[pieces.others])
    any_field, has_no_fields = by(lambda km2: km2[list(FIELDS)].sum(axis=1), dry_land)
    farming, _ = by(lambda km2: km2[list(FIELDS)].sum(axis=1) - km2["grassland"], any_field)
    people, has_no_villages = by(lambda km2: km2["rural"], dry_land)
    for lacking, note in (
        (has_no_fields, tr_noop("Livestock and fertiliser are shared by area where the map shows no fields: {names}.")),
        (has_no_villages, tr_noop("People are shared by area where the map shows no villages: {names}.")),
    ):
        if lacking.any():
            feedback.note(tr(note, names=format_list(names[lacking])))
    return [farming, people]
