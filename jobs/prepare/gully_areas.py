"""Gullies and floodplains in the landscape areas, which land-cover maps lack: from an overlay, or as a fixed share.

The tables here are catchments × `cover_map.MAPPED_COVERS`, in km².
"""

from __future__ import annotations

import numpy as np
import pandas as pd

from ...base.arrays import Array, ratio
from ...base.feedback import Feedback
from ...base.i18n import format_figure, tr
from ...base.parameter_labels import parameter_label
from ...model.names import LANDSCAPES
from ...model.units import PERCENT
from ...spatial.geometry.shapes import Shapes
from ...spatial.vector.overlay import SLIVER_SHARE
from ...spatial.zonal.class_maps import ClassMap
from ..catchments.table import CatchmentTable
from .cover_map import CoverMap, total_mapped_km2

MAX_USUAL_GULLY_PERCENT = 40
NEGLIGIBLE_UNSURVEYED_SHARE = 0.01  # the ragged rim of a mask that was clipped to the basin


def apply_overlay(
    covers_km2: pd.DataFrame, gullies: ClassMap, cover: CoverMap, catchments: CatchmentTable, feedback: Feedback
) -> pd.DataFrame:
    """Return the areas with the land beneath the overlay of gullies counted as gully. Water stays water."""
    marked_km2 = np.zeros(covers_km2.shape)

    def add_marked_ground(ground: Shapes, catchment_rows: Array, part_feedback: Feedback) -> None:
        ground_km2 = cover.mapped_km2(cover.map.class_areas(ground, part_feedback))
        np.add.at(marked_km2, catchment_rows, ground_km2.to_numpy())

    unsurveyed_share = gullies.scan_marked(catchments.shapes, add_marked_ground, feedback)
    _warn_of_unsurveyed(gullies, catchments, unsurveyed_share, feedback)
    beneath_km2 = np.minimum(covers_km2, marked_km2.clip(0)).assign(water=0.0)
    remaining_km2 = covers_km2 - beneath_km2
    return remaining_km2.assign(gully=remaining_km2["gully"] + total_mapped_km2(beneath_km2))


def apply_share(covers_km2: pd.DataFrame, gully_share: float) -> pd.DataFrame:
    """Return the areas with gullies as this share of the land. The other landscapes all shrink in proportion."""
    other_landscapes = [name for name in LANDSCAPES if name != "gully"]
    other_km2 = covers_km2[other_landscapes].sum(axis=1).to_numpy()
    land_km2 = other_km2 + covers_km2["gully"].to_numpy()
    scale = ratio(land_km2 * (1 - gully_share), other_km2)
    adjusted_km2 = covers_km2.copy()
    for name in (*other_landscapes, "grassland"):
        adjusted_km2[name] = covers_km2[name] * scale
    adjusted_km2["gully"] = land_km2 - other_km2 * scale
    return adjusted_km2


def report_overlay_share(gullies: ClassMap, gully_percent: float, feedback: Feedback) -> None:
    """Say how much of the basin the overlay has made gully, as a warning if that is unusually much."""
    summary = tr(
        "With “{layer}”, gullies and floodplains are {share} % of the basin.",
        layer=gullies.name,
        share=format_figure(gully_percent),
    )
    if gully_percent > MAX_USUAL_GULLY_PERCENT:
        advice = tr("That is unusual: check that the layer marks only them.")
        feedback.warn(f"{summary} {advice}")
    else:
        feedback.note(summary)


def _warn_of_unsurveyed(
    gullies: ClassMap, catchments: CatchmentTable, unsurveyed_share: Array, feedback: Feedback
) -> None:
    """Warn of the catchments that the overlay misses, wholly or in part."""
    is_missed = unsurveyed_share > 1 - SLIVER_SHARE
    if is_missed.any():
        ids = catchments.format_ids(is_missed)
        feedback.warn(tr("“{layer}” does not reach these catchments, by id: {ids}.", layer=gullies.name, ids=ids))
    is_partly_missed = ~is_missed & (unsurveyed_share > NEGLIGIBLE_UNSURVEYED_SHARE)
    if is_partly_missed.any():
        unsurveyed_percent = unsurveyed_share * PERCENT
        feedback.warn(
            tr(
                "“{layer}” has no data for part of these catchments, by id: {ids}. No gullies are counted there, so "
                "the loads are too low. Use a mask that covers them, or set {box} instead.",
                layer=gullies.name,
                ids=catchments.format_ids(is_partly_missed, lambda row: f"{format_figure(unsurveyed_percent[row])} %"),
                box=parameter_label("GULLY_SHARE"),
            )
        )
