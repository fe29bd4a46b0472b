"""District statistics, shared among the catchments that each district reaches into."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import partial
from typing import NamedTuple

import numpy as np
import pandas as pd

from ...base.arrays import Array
from ...base.errors import InputError, run_all
from ...base.feedback import LOG, Feedback, SilentFeedback
from ...base.i18n import format_list, tr
from ...base.parameter_labels import parameter_label
from ...model.catchments import ByName
from ...model.loads.basin import Basin
from ...model.loads.zones import zones
from ...model.names import COUNTS, ELEMENTS
from ...spatial.geometry.shapes import Shapes
from ...spatial.vector import overlay
from ...spatial.vector.layers import LayerSource, boxes_meet, check_extents_meet, not_meeting
from ...tables.reading.reader import TableSource
from ...tables.schema import fields
from ...tables.schema.columns import choose
from ..catchments.steps import run_steps
from ..catchments.table import CatchmentSource, CatchmentTable, read_catchments
from ..loads.model_inputs import ModelInputs, read_model_inputs
from ..loads.settings import ModelSettings
from ..loads.stale_results import table_with_refreshed_results
from . import weighting
from .census import AREA_TOLERANCE, Census
from .landscapes import CoverMap, LandCover
from .spec.districts import SHARE_COLUMNS, WEIGHTINGS

# Districts look clipped when this much of every one of them is in the basin.
CLIPPED_SHARE = 0.99


@dataclass(frozen=True)
class Districts:
    """District polygons, with counts in their own fields or in `statistics`, joined by the name in `field`."""

    source: LayerSource
    field: str | None = None
    statistics: TableSource | None = None
    area_field: str | None = None  # the whole district's km², where the polygons are clipped
    weighting: str | None = None  # by area, with a warning where land use would give other zones


class DistrictPressures(NamedTuple):
    catchments: pd.DataFrame
    shares: pd.DataFrame


def district_pressures(
    catchments: CatchmentSource, districts: Districts, land_cover: LandCover | None = None, feedback: Feedback = LOG
) -> DistrictPressures:
    """Add people, livestock and fertiliser. Weighting by land use reads the map, or else the catchments' fields."""
    from_fields = districts.weighting == "land_use" and land_cover is None
    table, (step,) = run_steps(
        partial(
            read_catchments,
            catchments,
            (*fields.LANDSCAPE_AREAS, fields.GRASSLAND) if from_fields else (),
            feedback,
            weighting.check_fields if from_fields else None,
            polygons=True,
        ),
        [partial(DistrictStep, districts, land_cover, feedback)],
        feedback,
    )
    frame = table_with_refreshed_results(table, feedback)
    if districts.weighting is None and (inputs := _model_inputs(table, frame)):
        step.warn_if_weighting_matters(inputs.table, inputs.basin, feedback)
    return DistrictPressures(frame, step.shares)


def _model_inputs(table: CatchmentTable, frame: pd.DataFrame) -> ModelInputs | None:
    """If the table has landscapes. With no runoff depths, the pressures alone make the load."""
    try:
        return read_model_inputs(replace(table.table.raw, frame=frame), ModelSettings(0, 0, 0), SilentFeedback())
    except InputError:
        return None


def _shared_out(
    counts: ByName, pieces: overlay.Pieces, farm_share: Array, home_share: Array, catchment_count: int
) -> ByName:
    return {
        name: np.bincount(
            pieces.zones, each[pieces.others] * (home_share if name == "population" else farm_share), catchment_count
        )
        for name, each in counts.items()
    }


class DistrictStep:
    effort = 3.0

    def __init__(
        self,
        options: Districts,
        land_cover: LandCover | None,
        feedback: Feedback,
        cover: Callable[[], CoverMap] | None = None,
    ) -> None:
        self._by_land_use = choose(options.weighting or WEIGHTINGS[0], WEIGHTINGS) == "land_use"
        self._is_chosen = options.weighting is not None
        self._census, self._cover = run_all(
            lambda: Census(options.source, options.field, options.statistics, options.area_field, feedback),
            lambda: (cover() if cover else CoverMap(land_cover, feedback))
            if land_cover and self._by_land_use
            else None,
        )
        self._has_statistics = options.statistics is not None
        self.shares = pd.DataFrame()

    def check(self, catchments: CatchmentTable) -> None:
        run_all(partial(self._check_districts, catchments), lambda: self._cover and self._cover.check(catchments))

    def _check_districts(self, catchments: CatchmentTable) -> None:
        census, basin = self._census, catchments.shapes
        check_extents_meet(census.layer_name, census.shapes.bounds, census.shapes.crs, catchments.name, basin)
        if not self._has_statistics or not len(near := self._near(basin)):
            return
        try:
            census.counts_of(near, SilentFeedback())
        except InputError:  # a mere neighbour needs no row
            pieces = overlay.intersect(basin.on_ground, census.shapes.take(near).on_ground_of(basin), SilentFeedback())
            if len(pieces.others):
                census.counts_of(near[np.unique(pieces.others)], SilentFeedback())

    def _near(self, basin: Shapes) -> Array:
        shapes = self._census.shapes
        return np.flatnonzero(boxes_meet(shapes.boxes, basin.bounds_in(shapes.crs, margin=0.01)))

    def run(self, catchments: CatchmentTable, feedback: Feedback) -> None:
        census, basin = self._census, catchments.shapes
        near = self._near(basin)
        shapes = census.shapes.take(near)
        ground = shapes.on_ground_of(basin)
        pieces = overlay.intersect(basin.on_ground, ground, feedback.part(0, 0.2))
        if not len(pieces.zones):
            raise not_meeting(census.layer_name, census.shapes.bounds, shapes.crs, catchments.name, basin)
        met = np.unique(pieces.others)
        pieces = overlay.Pieces(pieces.zones, np.searchsorted(met, pieces.others), pieces.shapes)
        districts = near[met]
        overlaps = overlay.overlaps(shapes.take(met), feedback.part(0.2, 0.25))
        may_overlap = overlay.doubled(pieces, overlaps)
        covered_km2 = overlay.covered_km2(pieces, len(catchments), may_overlap)
        self._warn_of_cover(catchments, covered_km2, overlaps, census.names[districts], feedback)

        counts = census.counts_of(districts, feedback)
        whole_km2 = census.whole_km2(districts, ground.area_km2[met])
        area_share = pieces.area_km2 / whole_km2[pieces.others]
        self._warn_if_clipped(np.bincount(pieces.others, area_share), whole_km2, districts, feedback)
        farm_share = home_share = area_share
        if self._by_land_use:
            if self._cover:
                land = weighting.from_map(
                    pieces,
                    may_overlap,
                    basin,
                    ground.take(met),
                    census.names[districts],
                    self._cover,
                    feedback.part(0.25, 1),
                )
            else:
                feedback.note(
                    tr("With no land-cover map, each catchment's landscapes are taken as evenly spread within it.")
                )
                land = weighting.from_fields(pieces, catchments, basin.area_km2)
            farm_share, home_share = weighting.shares(pieces, land, whole_km2, census.names[districts], feedback)

        catchments.lacking([name for name in COUNTS if name not in counts], census.counts_name, feedback)
        catchments.add(_shared_out(counts, pieces, farm_share, home_share, len(catchments)))

        def by_landscape_fields(table: CatchmentTable) -> ByName:
            land = weighting.from_fields(pieces, table, basin.area_km2)
            shares = weighting.shares(pieces, land, whole_km2, census.names[districts], SilentFeedback())
            return _shared_out(counts, pieces, shares[0], shares[1], len(table))

        self._by_landscape_fields = by_landscape_fields
        columns = (catchments.ids[pieces.zones], census.names[districts][pieces.others], pieces.area_km2, area_share)
        shares = pd.DataFrame(dict(zip((column.name for column in SHARE_COLUMNS), (*columns, farm_share, home_share))))
        self.shares = shares.iloc[np.lexsort((pieces.others, pieces.zones))].reset_index(drop=True)

    def warn_if_weighting_matters(self, table: CatchmentTable, basin: Basin, feedback: Feedback) -> None:
        """For a run that left the weighting to its default, once the landscapes are known."""
        if self._is_chosen:
            return
        pressures = {**basin.catchments.pressures, **self._by_landscape_fields(table)}
        other = Basin(replace(basin.catchments, pressures=pressures), basin.coefficients)
        by_area, by_land_use = (
            np.array([zones(each.loads(element).diffuse_kg_ha) for element in ELEMENTS]) for each in (basin, other)
        )
        if (differs := (np.abs(by_area - by_land_use) > 0).any(axis=0)).any():
            feedback.warn(
                tr(
                    "District counts are shared by area, so forest and lakes get fertiliser and people too. Shared by "
                    "land use, these catchments would be in other zones: {ids}. Set {box} to 1 for land use, or to 0 "
                    "to keep area.",
                    ids=table.listed(differs),
                    box=parameter_label("WEIGHTING"),
                )
            )

    def _warn_of_cover(
        self,
        catchments: CatchmentTable,
        covered_km2: Array,
        found: list[overlay.Overlap],
        names: Array,
        feedback: Feedback,
    ) -> None:
        layer_name = self._census.layer_name
        if found:
            outcome = tr(
                "An overlap gets counts from both districts. If one's figures include the other's, remove one."
            )
            feedback.warn(f"{overlay.describe(found, names, layer_name)} {outcome}")
        if gaps := catchments.describe_gaps(covered_km2, layer_name):
            feedback.warn(f"{gaps} {tr('That land gets no people, livestock or fertiliser.')}")

    def _warn_if_clipped(self, inside_share: Array, whole_km2: Array, districts: Array, feedback: Feedback) -> None:
        census = self._census
        if census.has_whole_areas:
            return
        stated_km2 = census.stated_km2(districts)
        looks_clipped = (inside_share > CLIPPED_SHARE) & (stated_km2 > whole_km2 * (1 + AREA_TOLERANCE))
        if (inside_share > CLIPPED_SHARE).all() or looks_clipped.any():
            feedback.warn(
                tr(
                    "“{layer}” looks clipped to the basin: these districts lie wholly inside it: {names}. All their "
                    "counts go to the basin. If the counts are for larger districts, choose the field with each "
                    "whole district's area in {box}.",
                    box=parameter_label("DISTRICT_AREA_FIELD"),
                    layer=census.layer_name,
                    names=format_list(census.names[districts][inside_share > CLIPPED_SHARE]),
                )
            )
