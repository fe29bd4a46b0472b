"""Sharing a district's counts by land use (dasymetric mapping): farming goes to its cropland, people to its villages.

A *piece* is the part of one district in one catchment. The land use of the pieces and the districts is measured on a
map, or estimated from the catchments' fields. `shares_by_land_use` then turns it into shares.
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
import pandas as pd

from ...base.arrays import Array, ratio
from ...base.feedback import Feedback
from ...base.i18n import format_list, tr
from ...base.parameter_labels import parameter_label
from ...model.names import FIELDS, LANDSCAPES
from ...spatial.geometry.shapes import Shapes
from ...spatial.vector.overlay import SLIVER_SHARE, Pieces, intersection_outlines
from ...spatial.zonal.class_maps import ClassAreas
from ...tables.reading.table import Table
from ..catchments.table import CatchmentTable
from .cover_map import CoverMap, total_mapped_km2

NEGLIGIBLE_SHARE = 1e-12  # what rounding leaves of a difference between equal areas
FILL_CODE = "0"  # what clipping leaves round a map that has no no-data value
CERTAIN_FILL_SHARE = 0.9  # of what is mapped outside the basin: more of that code is surely fill
SUSPECT_FILL_SHARE = 0.1  # of what is mapped in a district: more of it outside the basin is a warning


@dataclass(frozen=True)
class Intersection:
    """The catchments, the districts that reach into them, and the pieces that they have in common."""

    pieces: Pieces  # its `zones` are catchments, and its `others` districts
    may_overlap: Array  # whether each piece may overlap another
    catchment_shapes: Shapes
    district_shapes: Shapes  # in the same equal-area projection as the pieces
    district_km2: Array
    district_names: Array


class LandUse(NamedTuple):
    """The known area of each cover, in a column each. A row sums to less than the whole where the map has gaps."""

    pieces_km2: pd.DataFrame
    districts_km2: pd.DataFrame

    def inside_km2(self, pieces: Pieces) -> pd.DataFrame:
        """Return the areas in each district's part of the basin."""
        return self.pieces_km2.groupby(pieces.others).sum()


class PieceShares(NamedTuple):
    """Each piece's share of its district's counts."""

    farming: Array  # livestock and fertiliser
    people: Array


def check_has_landscapes(table: Table) -> list[str]:
    """Return the problem of a catchment table that has no landscape areas to weight by, or else none."""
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


def land_use_from_fields(intersection: Intersection, catchments: CatchmentTable) -> LandUse:
    """Return the land use from the catchments' landscape areas, taken as evenly spread within each."""
    pieces = intersection.pieces
    share_of_catchment = ratio(pieces.area_km2, intersection.catchment_shapes.area_km2[pieces.zones])
    covers = (*LANDSCAPES, "grassland")
    pieces_km2 = pd.DataFrame({name: catchments[name][pieces.zones] * share_of_catchment for name in covers})
    pieces_km2["water"] = pieces.area_km2 - pieces_km2[list(LANDSCAPES)].sum(axis=1)
    return LandUse(pieces_km2, pieces_km2.groupby(pieces.others).sum())


def land_use_from_map(intersection: Intersection, cover: CoverMap, feedback: Feedback) -> LandUse:
    """Return the land use as measured on the map. The fill round a clipped map is left out, with a warning."""
    zonal_areas = _ZonalAreas(intersection, cover, feedback)

    def fill_code_km2(areas: ClassAreas) -> pd.DataFrame:
        is_fill_code = np.array(areas.classes, dtype=object) == FILL_CODE
        return cover.mapped_km2(areas.only(is_fill_code))

    land_use = zonal_areas.land_use(cover.mapped_km2)
    fill = zonal_areas.land_use(fill_code_km2)
    fill_outside_km2 = fill.districts_km2 - fill.inside_km2(intersection.pieces)
    if _diagnose_clipped_map(fill_outside_km2, land_use, intersection, cover.map.name, feedback):
        return LandUse(land_use.pieces_km2, land_use.districts_km2 - fill_outside_km2)
    return land_use


class _ZonalAreas:
    """The areas of a map's classes in the pieces and the districts, measured in as few polygons as will do.

    The largest piece of a catchment is mostly a *remainder*: it needs no outline, being what the other pieces leave.
    A district that its pieces fill is their sum, so that its counts are kept to the last digit.
    """

    def __init__(self, intersection: Intersection, cover: CoverMap, feedback: Feedback) -> None:
        pieces = intersection.pieces
        catchments = intersection.catchment_shapes
        districts = intersection.district_shapes
        self._pieces = pieces
        self._catchment_km2 = catchments.area_km2
        filled_share = np.bincount(pieces.others, pieces.area_km2) / districts.area_km2
        self._unfilled_districts = np.flatnonzero(np.abs(filled_share - 1) > SLIVER_SHARE)
        self._remainders = _remainder_pieces(intersection)
        self._outlined = np.setdiff1d(np.arange(len(pieces.zones)), self._remainders)

        catchment_rows = pieces.zones[self._outlined]
        district_rows = pieces.others[self._outlined]
        outlines = intersection_outlines(
            catchments.in_equal_area, districts, catchment_rows, district_rows, feedback.part(0, 0.3)
        )
        self._in_catchments, self._in_outlined, self._in_unfilled = cover.class_areas(
            catchments, [outlines, districts.take(self._unfilled_districts)], feedback.part(0.3, 1)
        )

    def land_use(self, to_cover_km2: Callable[[ClassAreas], pd.DataFrame]) -> LandUse:
        """Return the land use, given a function that turns the areas of classes into those of covers."""
        pieces = self._pieces
        catchments_km2 = to_cover_km2(self._in_catchments)
        outlined_km2 = to_cover_km2(self._in_outlined)
        taken_km2 = outlined_km2.groupby(pieces.zones[self._outlined]).sum()
        taken_km2 = taken_km2.reindex(catchments_km2.index, fill_value=0.0)
        left_km2 = catchments_km2 - taken_km2
        is_rounding_error = (taken_km2 > 0) & left_km2.lt(SLIVER_SHARE * self._catchment_km2, axis=0)
        remainders_km2 = left_km2.mask(is_rounding_error, 0.0).iloc[pieces.zones[self._remainders]]

        pieces_km2 = pd.concat([outlined_km2.set_axis(self._outlined), remainders_km2.set_axis(self._remainders)])
        pieces_km2 = pieces_km2.sort_index()
        districts_km2 = pieces_km2.groupby(pieces.others).sum()
        districts_km2.iloc[self._unfilled_districts] = to_cover_km2(self._in_unfilled).to_numpy()
        return LandUse(pieces_km2, districts_km2)


def _remainder_pieces(intersection: Intersection) -> Array:
    """Return the position of the largest piece of each catchment that its pieces tile, with no gap or overlap."""
    pieces = intersection.pieces
    catchment_km2 = intersection.catchment_shapes.area_km2
    summed_km2 = np.bincount(pieces.zones, pieces.area_km2, len(catchment_km2))
    is_tiled = np.abs(summed_km2 - catchment_km2) <= SLIVER_SHARE * catchment_km2
    is_tiled[pieces.zones[intersection.may_overlap]] = False
    largest_first = np.argsort(-pieces.area_km2)
    catchments, first_positions = np.unique(pieces.zones[largest_first], return_index=True)
    largest_pieces = largest_first[first_positions]
    return largest_pieces[is_tiled[catchments]]


def _diagnose_clipped_map(
    fill_outside_km2: pd.DataFrame, land_use: LandUse, intersection: Intersection, layer_name: str, feedback: Feedback
) -> bool:
    """Return whether code 0 outside the basin is fill, though the legend has such a class. Warn if it is, or may be."""
    fill_km2 = total_mapped_km2(fill_outside_km2)
    district_km2 = total_mapped_km2(land_use.districts_km2)
    inside_km2 = total_mapped_km2(land_use.inside_km2(intersection.pieces))
    outside_km2 = np.maximum(district_km2 - inside_km2, 0)
    if fill_km2.sum() > max(CERTAIN_FILL_SHARE * outside_km2.sum(), SLIVER_SHARE * district_km2.sum()):
        feedback.warn(
            tr(
                "“{layer}” looks clipped to the basin: outside it, the districts have almost nothing but code 0. "
                "Those cells are taken as unmapped, and as having the same mix of land as the rest of the district. "
                "A map of the whole districts gives truer shares.",
                layer=layer_name,
            )
        )
        return True
    is_suspect = fill_km2 > SUSPECT_FILL_SHARE * district_km2
    if is_suspect.any():
        feedback.warn(
            tr(
                "“{layer}” has much of code 0 outside the basin, in these districts: {names}. It is read as the legend "
                "says. If it only fills the edges of a clipped map, the basin gets too many people and livestock: use "
                "a map of the whole districts, or set {box} to area.",
                layer=layer_name,
                names=format_list(intersection.district_names[is_suspect]),
                box=parameter_label("WEIGHTING"),
            )
        )
    return False


def shares_by_land_use(
    intersection: Intersection, land_use: LandUse, whole_km2: Array, feedback: Feedback
) -> PieceShares:
    """Return each piece's share of its district's farming and people, given each district's whole area.

    In a district that lacks the right kind of land, farming falls back from cropland to all fields to all dry land,
    and people from villages to all dry land. With no dry land either, both go by area.
    """
    pieces = intersection.pieces
    district_of = pieces.others
    district_mapped_km2 = total_mapped_km2(land_use.districts_km2)
    piece_unmapped_km2 = np.maximum(pieces.area_km2 - total_mapped_km2(land_use.pieces_km2), 0.0)

    def share_of(land_km2: Callable[[pd.DataFrame], Array], fallback: Array) -> tuple[Array, Array]:
        """Return each piece's share of its district's land of one kind, and whether each district has none."""
        # What the map does not cover is taken to have the same mix as what it does.
        density = ratio(land_km2(land_use.districts_km2), district_mapped_km2)
        density = np.where(density > NEGLIGIBLE_SHARE, density, 0.0)
        piece_km2 = np.maximum(land_km2(land_use.pieces_km2), 0.0) + density[district_of] * piece_unmapped_km2
        district_km2 = density * whole_km2
        return ratio(piece_km2, district_km2[district_of], otherwise=fallback), density == 0

    area_share = pieces.area_km2 / whole_km2[district_of]
    dry_land_share, _ = share_of(_dry_land_km2, fallback=area_share)
    field_share, has_no_fields = share_of(_fields_km2, fallback=dry_land_share)
    cropland_share, _ = share_of(_cropland_km2, fallback=field_share)
    village_share, has_no_villages = share_of(_villages_km2, fallback=dry_land_share)

    if has_no_fields.any():
        names = format_list(intersection.district_names[has_no_fields])
        feedback.note(
            tr("Livestock and fertiliser are shared by area where the map shows no fields: {names}.", names=names)
        )
    if has_no_villages.any():
        names = format_list(intersection.district_names[has_no_villages])
        feedback.note(tr("People are shared by area where the map shows no villages: {names}.", names=names))
    return PieceShares(farming=cropland_share, people=village_share)


def _dry_land_km2(covers_km2: pd.DataFrame) -> Array:
    return covers_km2[list(LANDSCAPES)].sum(axis=1).to_numpy()


def _fields_km2(covers_km2: pd.DataFrame) -> Array:
    return covers_km2[list(FIELDS)].sum(axis=1).to_numpy()


def _cropland_km2(covers_km2: pd.DataFrame) -> Array:
    return _fields_km2(covers_km2) - covers_km2["grassland"].to_numpy()


def _villages_km2(covers_km2: pd.DataFrame) -> Array:
    return covers_km2["rural"].to_numpy()
