"""The area of each landscape in each catchment, from a land-cover map."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from functools import cache, partial

import numpy as np
import pandas as pd

from ...base.arrays import Array, ratio
from ...base.errors import InputError, run_all
from ...base.feedback import LOG, Feedback
from ...base.i18n import format_figure, tr
from ...base.parameter_labels import parameter_label
from ...base.records import TransientMessage
from ...model.units import PERCENT
from ...spatial.raster.dataset import RasterSource
from ...spatial.vector.layers import LayerSource, disjoint_extents_error
from ...spatial.vector.overlay import SLIVER_SHARE
from ...tables.reading.reader import TableSource
from ...tables.schema.legends import DEFAULT_IMPERVIOUS_PERCENT, DEFAULT_PLOUGHED_PERCENT
from ..catchments.maps import check_map_extent, open_map
from ..catchments.steps import run_steps
from ..catchments.table import CatchmentSource, CatchmentTable, read_catchments
from ..loads.caveats import gully_caveats
from ..loads.pressure_caveats import warn_of_guesses_for_other_land
from ..loads.stale_results import table_with_refreshed_results
from . import gully_areas
from .cover_map import MAPPED_COVERS, CoverMap, total_mapped_km2
from .spec.landscapes import DEFAULT_MAX_UNMAPPED_PERCENT, GULLY_SHARE, MAX_UNMAPPED

MAX_LIKELY_WATER_PERCENT = 15.0  # more than all but the lake districts have
MIN_LIKELY_GULLY_PERCENT = 1  # less is most likely a fraction: 0.17 for 17 %


@dataclass(frozen=True)
class LandCover:
    """A land-cover map, as a raster or as polygons with a class `field`, and how to read it."""

    source: RasterSource | LayerSource
    field: str | None = None
    legend: str = "method"  # the name of a built-in legend, or "guess"
    legend_table: TableSource | None = None  # the user's own legend, which is used instead
    ploughed_percent: float = DEFAULT_PLOUGHED_PERCENT  # of what the map calls cropland
    impervious_percent: float = DEFAULT_IMPERVIOUS_PERCENT  # of what the map calls built-up
    gullies: RasterSource | LayerSource | None = None  # a mask or polygons to lay over the map
    gully_percent: float | None = None  # of each catchment's land, in place of that overlay
    max_unmapped_percent: float = DEFAULT_MAX_UNMAPPED_PERCENT  # a catchment with more is refused


def landscape_areas(catchments: CatchmentSource, land_cover: LandCover, feedback: Feedback = LOG) -> pd.DataFrame:
    """Return the catchment table with `area_km2`, the six landscapes, `grassland`, `water` and `unmapped`, in km²."""
    read_table = partial(read_catchments, catchments, (), feedback, polygons=True)
    table, _ = run_steps(read_table, [partial(LandscapeStep, land_cover, feedback)], feedback)
    warn_of_guesses_for_other_land(table, feedback)
    for caveat in gully_caveats(table):
        feedback.warn(TransientMessage(caveat))
    return table_with_refreshed_results(table, feedback)


def cached_cover_opener(options: LandCover, feedback: Feedback) -> Callable[[], CoverMap]:
    """Return a function that opens the map on its first call, for steps that then share one pass over it."""
    return cache(partial(CoverMap, options, feedback))


class LandscapeStep:
    """The step that measures a land-cover map in the catchments, and adds the areas of their landscapes.

    `get_cover` returns that map where another step uses it too. Without it, the step opens its own.
    """

    effort = 5.0

    def __init__(self, options: LandCover, feedback: Feedback, get_cover: Callable[[], CoverMap] | None = None) -> None:
        self._options = options
        self._cover, self._gullies, _, _ = run_all(
            get_cover or partial(CoverMap, options, feedback),
            lambda: None if options.gullies is None else open_map(options.gullies, tr("gullies"), None, feedback),
            lambda: GULLY_SHARE.check(options.gully_percent or 0),
            lambda: MAX_UNMAPPED.check(options.max_unmapped_percent),
        )
        if self._gullies and options.gully_percent:
            raise InputError(tr("Gullies are given both as an overlay and as a share. Keep one of the two."))

    def check(self, catchments: CatchmentTable) -> None:
        """Raise `InputError` if a map misses the catchments, or a quick look finds codes that the legend lacks."""
        checks = [partial(self._cover.check, catchments)]
        if self._gullies:
            checks.append(partial(check_map_extent, self._gullies, catchments))
        run_all(*checks)

    def run(self, catchments: CatchmentTable, feedback: Feedback) -> None:
        """Add the areas to the catchments. The mapped covers are scaled up to fill what the map leaves out."""
        self._report_assumptions(feedback)
        cover_progress = 0.3 if self._gullies else 1  # an overlay takes the rest of the progress bar
        class_areas = self._cover.class_areas(catchments.shapes, [], feedback.part(0, cover_progress))[0]
        covers_km2 = self._cover.mapped_km2(class_areas)

        area_km2 = catchments.shapes.area_km2
        mapped_km2 = total_mapped_km2(covers_km2)
        has_gap = mapped_km2 < area_km2 * (1 - SLIVER_SHARE)
        unmapped_km2 = np.where(has_gap, area_km2 - mapped_km2, 0.0)
        self._check_gaps(catchments, ratio(unmapped_km2, area_km2) * PERCENT, feedback)
        self._warn_of_unlikely_legend(covers_km2["water"].sum() / mapped_km2.sum() * PERCENT, feedback)

        if self._gullies:
            overlay_feedback = feedback.part(cover_progress, 1)
            covers_km2 = gully_areas.apply_overlay(covers_km2, self._gullies, self._cover, catchments, overlay_feedback)
        covers_km2 = covers_km2.mul(ratio(area_km2, mapped_km2), axis=0)
        if self._options.gully_percent:
            covers_km2 = gully_areas.apply_share(covers_km2, self._options.gully_percent / PERCENT)
        if self._gullies:
            gully_percent = covers_km2["gully"].sum() / area_km2.sum() * PERCENT
            gully_areas.report_overlay_share(self._gullies, gully_percent, feedback)

        cover_fields = {name: covers_km2[name].to_numpy() for name in MAPPED_COVERS}
        catchments.add({"area_km2": area_km2, **cover_fields, "unmapped": unmapped_km2})

    def _report_assumptions(self, feedback: Feedback) -> None:
        """Say how the map is read, and warn of settings that look like slips."""
        class_map = self._cover.map
        legend = self._cover.legend
        feedback.note(tr("“{layer}” is read with the legend “{legend}”.", layer=class_map.name, legend=legend.name))
        if legend.assumptions:
            feedback.note(legend.assumptions)
        if legend.counts_as_land_or_water(class_map.nodata_class):
            feedback.warn(
                tr(
                    "“{layer}” declares {code} as no data, but it is a class in the legend. Those cells count as "
                    "unmapped. If they are that class, remove the no-data value from the file.",
                    layer=class_map.name,
                    code=class_map.nodata_class,
                )
            )
        gully_percent = self._options.gully_percent
        if gully_percent:
            message = tr(
                "Gullies and floodplains are set to {share:g} % of each catchment's land.", share=gully_percent
            )
            if gully_percent < MIN_LIKELY_GULLY_PERCENT:
                feedback.warn(message)
            else:
                feedback.note(message)

    def _warn_of_unlikely_legend(self, water_percent: float, feedback: Feedback) -> None:
        """Warn if a guessed legend floods the basin. Many maps have small codes that happen to fit a public product."""
        if self._cover.is_legend_guessed and water_percent > MAX_LIKELY_WATER_PERCENT:
            feedback.warn(
                tr(
                    "Doubtful: the guessed legend, “{legend}”, makes {percent:.0f} % of the catchments open water. If "
                    "that is wrong, so are all the loads. Choose the legend in {box}, or give {table}.",
                    legend=self._cover.legend.name,
                    percent=water_percent,
                    box=parameter_label("LEGEND"),
                    table=parameter_label("LEGEND_TABLE"),
                )
            )

    def _check_gaps(self, catchments: CatchmentTable, unmapped_percent: Array, feedback: Feedback) -> None:
        """Raise `InputError` if the map leaves too much of a catchment unmapped, and warn if it leaves any."""
        class_map = self._cover.map
        is_wholly_unmapped = unmapped_percent == PERCENT
        if is_wholly_unmapped[catchments.shapes.area_km2 > 0].all():
            raise disjoint_extents_error(
                class_map.name, class_map.bounds, class_map.crs, catchments.name, catchments.shapes
            )

        def describe_gap(row: int) -> str:
            return f"{format_figure(unmapped_percent[row])} %"

        limit_percent = self._options.max_unmapped_percent
        is_refused = is_wholly_unmapped | (unmapped_percent > limit_percent * (1 + SLIVER_SHARE))
        if is_refused.any():
            raise InputError(
                tr(
                    "“{layer}” leaves more than {limit:g} % unmapped in these rows of “{catchments}”, by id: {ids}. "
                    "Use a map that covers them, or raise {box}.",
                    layer=class_map.name,
                    limit=limit_percent,
                    catchments=catchments.name,
                    ids=catchments.format_ids(is_refused, describe_gap),
                    box=parameter_label("MAX_UNMAPPED"),
                )
            )
        if unmapped_percent.any():
            feedback.warn(
                tr(
                    "“{layer}” leaves part of “{catchments}” unmapped, by id: {ids}. "
                    "The mapped landscapes are scaled up to fill it.",
                    layer=class_map.name,
                    catchments=catchments.name,
                    ids=catchments.format_ids(unmapped_percent > 0, describe_gap),
                )
            )
