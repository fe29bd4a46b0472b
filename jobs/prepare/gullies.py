"""A first-guess mask of gullies and floodplains from a DEM."""

from __future__ import annotations

import math
import os
from pathlib import Path

import numpy as np

from ...base.arrays import Array
from ...base.errors import InputError
from ...base.feedback import LOG, Feedback
from ...base.files import atomic_write, check_not_input
from ...base.i18n import format_figure, tr
from ...base.parameter_labels import parameter_label
from ...model.prepare.drainage import height_above_stream_m
from ...model.prepare.snapping import STREAM_CELLS
from ...model.units import PERCENT
from ...spatial.raster import terrain
from ...spatial.raster.dataset import MASK_NODATA, Raster, RasterSource, open_raster, write_mask
from ...spatial.raster.elevation import Elevation
from ...spatial.vector.layers import checked_crs
from ...tables.schema.columns import choose
from .flow import flow_from_heights, framed_grid, memory_advice, read_heights_m
from .spec import gullies as spec
from .spec.landscapes import GULLY_SHARE

MOST_CELLS = 500_000_000  # the mask is held whole, at a byte a cell
LIKELY_PERCENT = (1.0, 30.0)  # the Kudma, which is much dissected, has 17
TIE_BREAK_M = 1e-3


def gully_network(
    dem: RasterSource,
    output: str | os.PathLike,
    target_percent: float | None = None,
    depth_m: float = spec.DEFAULT_DEPTH_M,
    slope_degrees: float = spec.DEFAULT_SLOPE_DEGREES,
    radius_m: float = spec.DEFAULT_RADIUS_M,
    feedback: Feedback = LOG,
    method: str = "relief",
    height_m: float = spec.DEFAULT_HEIGHT_M,
    stream_km2: float = spec.DEFAULT_STREAM_KM2,
) -> float:
    """Write a GeoTIFF with 1 for gully and 0 for other ground, and return the gullies' share of the DEM in %.

    The method "streams" uses `height_m` and `stream_km2`, and "relief" the depth, slope and radius.
    """
    for column, value in (
        (spec.RADIUS, radius_m),
        (spec.DEPTH, depth_m),
        (spec.SLOPE, slope_degrees),
        (spec.HEIGHT, height_m),
        (spec.STREAM, stream_km2),
        (GULLY_SHARE, target_percent or 0),
    ):
        column.check(value)
    share = (target_percent or 0) / PERCENT
    with open_raster(dem) as raster, memory_advice():
        check_not_input(Path(output), [Path(raster.source.path)])
        if choose(method, spec.METHODS) == "streams":
            mask, height_m = _near_streams(raster, share, height_m, stream_km2, feedback)
            rule = tr("up to {height} m above a stream", height=format_figure(height_m))
        else:
            mask, depth_m = _below_surroundings(raster, share, depth_m, slope_degrees, radius_m, feedback)
            rule = tr("with a least depth of {depth} m", depth=format_figure(depth_m))
    share_percent = np.count_nonzero(mask == 1) / np.count_nonzero(mask != MASK_NODATA) * PERCENT
    _report(share_percent, target_percent, rule, method, feedback)
    with atomic_write(Path(output)) as draft:
        write_mask(draft, mask, raster.grid)
    return share_percent


def _near_streams(
    raster: Raster, share: float, height_m: float, stream_km2: float, feedback: Feedback
) -> tuple[Array, float]:
    grid = framed_grid(raster)
    heights_m = read_heights_m(raster, grid, feedback.part(0, 0.1))
    is_known = ~np.isnan(heights_m)
    drainage = flow_from_heights(heights_m, grid, feedback.part(0.1, 0.8)).drainage
    is_known &= ~np.isnan(heights_m)  # nor is the sea
    if stream_km2 < (least_km2 := STREAM_CELLS * grid.cell_km2):
        stream_km2 = least_km2
        feedback.note(tr("The DEM's cells are large, so streams start at {area} km².", area=format_figure(stream_km2)))
    above_m = height_above_stream_m(heights_m, drainage, stream_km2, feedback.part(0.8, 1))
    if share:
        # Whole metres leave many cells at one height. They are ranked by the water that they gather, then by lot.
        above_m = above_m - TIE_BREAK_M * np.log1p(drainage.up_km2 / grid.cell_km2).reshape(grid.shape)
        above_m += TIE_BREAK_M**2 * np.random.default_rng(0).random(grid.shape, dtype=np.float32)
        ranked_m = above_m[is_known & np.isfinite(above_m)]
        count = min(math.ceil(share * np.count_nonzero(is_known)), len(ranked_m))
        height_m = float(np.partition(ranked_m, count - 1)[count - 1]) if count else 0.0
    mask = np.where(is_known, above_m <= height_m, np.uint8(MASK_NODATA))
    return mask[1:-1, 1:-1], round(height_m, 1)


def _below_surroundings(
    raster: Raster, share: float, depth_m: float, slope_degrees: float, radius_m: float, feedback: Feedback
) -> tuple[Array, float]:
    grid, dem = raster.grid, Elevation(raster)
    crs = checked_crs(grid.crs, raster.name, grid.bounds)
    if grid.width * grid.height > MOST_CELLS:
        raise InputError(
            tr("“{layer}” has more than {count} cells. Use a coarser DEM, or parts.", layer=dem.name, count=MOST_CELLS)
        )
    if share:
        depth_m = terrain.depth_for_share_m(dem, crs, radius_m, share, feedback.part(0, 0.5))
        slope_degrees, feedback = math.inf, feedback.part(0.5, 1)
    mask = terrain.gully_mask(dem, crs, radius_m, depth_m, slope_degrees, feedback)
    dem.check(feedback)
    return mask, depth_m


def _report(share_percent: float, target_percent: float | None, rule: str, method: str, feedback: Feedback) -> None:
    found = tr(
        "Gullies and floodplains take {share} % of the DEM, {rule}. "
        "This is a heuristic: compare the mask with a topographic map before you use it.",
        share=format_figure(share_percent),
        rule=rule,
    )
    least, most = (target_percent - 1, target_percent + 1) if target_percent else LIKELY_PERCENT
    if share_percent > most and not target_percent:
        remedy = (
            tr(
                "Set {share}, or lower {height}.",
                share=parameter_label("TARGET_SHARE"),
                height=parameter_label("HEIGHT_M"),
            )
            if method == "streams"
            else tr(
                "Set {share}, or choose height above the stream in {method}.",
                share=parameter_label("TARGET_SHARE"),
                method=parameter_label("METHOD"),
            )
        )
        feedback.warn(f"{found} {tr('So large a share is unlikely, and would inflate the loads.')} {remedy}")
    else:
        (feedback.note if least <= share_percent <= most else feedback.warn)(found)
