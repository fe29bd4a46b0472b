"""The flow of water over a raster, from a DEM or from flow directions."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass

import numpy as np

from ...base.arrays import Array
from ...base.errors import InputError
from ...base.feedback import Feedback
from ...base.i18n import format_figure, tr
from ...base.parameter_labels import parameter_label
from ...model.network import LoopError
from ...model.prepare import directions, surface
from ...model.prepare.cells import beside, ends_of
from ...model.prepare.drainage import Drainage
from ...model.prepare.routing import route
from ...spatial.raster.dataset import Raster, Window
from ...spatial.raster.elevation import Elevation
from ...spatial.raster.padded_grid import FramedGrid
from ...spatial.vector.layers import checked_crs
from .spec.delineation import CODINGS, DEFAULT_CULVERT_M

MOST_CELLS = 200_000_000
MOST_OF_EDGE, MOST_OF_AREA, NOTABLE_GAIN = 0.5, 0.75, 0.01
HIGHEST_SHORE_M = 20.0
CLEARLY_FEWER = 0.5  # of clashes, for one coding to be chosen over another


@dataclass(frozen=True)
class Flow:
    drainage: Drainage
    edge_cells: Array  # beside ground that the raster does not show
    void_cells: Array


def framed_grid(raster: Raster) -> FramedGrid:
    grid = raster.grid
    if grid.width * grid.height > MOST_CELLS:
        raise InputError(
            tr(
                "“{layer}” has {count} million cells, and water is routed over at most {most} million. Clip it to "
                "the basin with a margin, or resample it to larger cells.",
                layer=raster.name,
                count=format_figure(grid.width * grid.height / 1e6),
                most=format_figure(MOST_CELLS / 1e6),
            )
        )
    return FramedGrid(grid, checked_crs(grid.crs, raster.name, grid.bounds))


@contextmanager
def memory_advice() -> Iterator[None]:
    try:
        yield
    except MemoryError:
        raise InputError(
            tr("There is too little memory for this raster. Clip it to the basin, or resample it to larger cells.")
        ) from None


def read_heights_m(raster: Raster, grid: FramedGrid, feedback: Feedback) -> Array:
    elevation = Elevation(raster)
    heights_m = grid.read(elevation.read_m, np.float32("nan"), feedback)
    elevation.check(feedback)
    if directions.looks_coded(heights_m):
        raise InputError(
            tr(
                "“{layer}” holds flow directions, not heights. Choose a DEM, or use {box}.",
                layer=raster.name,
                box=parameter_label("DIRECTIONS"),
            )
        )
    return heights_m


def flow_from_heights(
    heights_m: Array,
    grid: FramedGrid,
    feedback: Feedback,
    river_cells: Array | None = None,
    culvert_m: float = DEFAULT_CULVERT_M,
    may_be_cut: bool = False,
) -> Flow:
    """The heights are changed: the sea is taken out, voids are filled and rivers are dug in."""
    is_sea, is_void = surface.sea_at_zero(heights_m), surface.voids(heights_m)
    is_beyond = np.isnan(heights_m) & ~is_void
    if is_sea.any():
        if not (~is_sea & ~np.isnan(heights_m)).any():
            raise InputError(tr("The DEM is 0 everywhere. Choose one with heights in metres."))
        sea_km2 = format_figure(is_sea.sum(axis=1) @ grid.row_km2)
        feedback.note(tr("{area} km² at a height of 0, at the DEM's edge, are taken as the sea.", area=sea_km2))
    surface.fill_voids(heights_m, is_void, feedback)
    heights_m[is_sea] = np.nan
    if river_cells is not None:
        surface.dig_rivers(heights_m, river_cells)
    # A high shore may be no shore: 0 is also what fills the corners of a reprojected DEM.
    is_edge = (beside(is_beyond) & ~np.isnan(heights_m)) | (beside(is_sea) & (heights_m > HIGHEST_SHORE_M))
    edge_cells, void_cells = np.flatnonzero(is_edge), np.flatnonzero(is_void)
    del is_sea, is_void, is_beyond, is_edge

    def drain(mouth: int | None, feedback: Feedback) -> Drainage:
        down = route(heights_m, grid.steps_m, culvert_m, feedback.part(0, 0.7), mouth)
        return Drainage(down, ~np.isnan(heights_m) * grid.row_km2[:, None], feedback.part(0.7, 1))

    drainage = drain(None, feedback.part(0, 0.9))
    if may_be_cut and (mouth := _mouth_if_cut_to_basin(drainage, edge_cells, grid)) is not None:
        before_km2 = drainage.up_km2[mouth]
        del drainage
        drainage = drain(mouth, feedback.part(0.9, 1))
        if (gained_km2 := drainage.up_km2[mouth] - before_km2) > 0:
            (feedback.warn if gained_km2 > NOTABLE_GAIN * before_km2 else feedback.note)(
                tr(
                    "The DEM seems to be cut to one basin, so {area} km² that would spill over its edge are led to "
                    "its mouth. If it is not, turn off {box}.",
                    area=format_figure(gained_km2),
                    box=parameter_label("MAY_BE_CUT"),
                )
            )
    return Flow(drainage, edge_cells, void_cells)


def _mouth_if_cut_to_basin(drainage: Drainage, edge_cells: Array, grid: FramedGrid) -> int | None:
    """The sign of such a DEM: one river drains most of it, and most of its edge is ragged and drains to that river."""
    ragged = edge_cells[~grid.is_on_side(edge_cells)]
    basins_km2 = drainage.up_km2[drainage.outlets]
    if len(ragged) <= MOST_OF_EDGE * len(edge_cells) or not MOST_OF_AREA < basins_km2.max() / basins_km2.sum() < 1:
        return None
    mouth = int(drainage.outlets[np.argmax(basins_km2)])
    inward_count = np.count_nonzero(ends_of(drainage.down, grid.shape)[ragged] == mouth)
    return mouth if inward_count > MOST_OF_EDGE * len(edge_cells) else None


def flow_from_directions(raster: Raster, grid: FramedGrid, coding: str, feedback: Feedback) -> Flow:
    def read_codes(window: Window) -> Array:
        values = raster.read(window)
        codes = np.where(raster.is_data(values), values.astype(float), directions.MISSING_CODE)
        codes[(codes <= -9999) | (codes >= 32767)] = directions.MISSING_CODE
        if ((np.abs(codes) > 255) | (codes != np.round(codes))).any():
            raise _not_directions(raster.name)
        return codes

    codes = grid.read(read_codes, np.int16(directions.MISSING_CODE), feedback.part(0, 0.2))
    coding = _checked_coding(codes, coding, raster.name, feedback)
    down, is_land = directions.follow(directions.decode(codes, directions.CODINGS[coding]))
    if not is_land.any():
        raise _not_directions(raster.name)
    try:
        drainage = Drainage(down, is_land * grid.row_km2[:, None], feedback.part(0.4, 1))
    except LoopError as loop:
        x, y = grid.centres(loop.nodes[0])
        raise InputError(
            tr(
                "“{layer}”: the directions run in a circle at x {x:.7g}, y {y:.7g}. Reprojecting or resampling spoils "
                "them. Use the raster as it was issued, check {box}, or give a DEM.",
                layer=raster.name,
                x=x,
                y=y,
                box=parameter_label("CODING"),
            )
        ) from None
    return Flow(drainage, np.flatnonzero(beside(~is_land) & is_land), np.empty(0, dtype=int))


def _checked_coding(codes: Array, chosen: str, name: str, feedback: Feedback) -> str:
    clashes = {}
    for key, coding in directions.CODINGS.items():
        feedback.check_cancelled()
        if (ways := directions.decode(codes, coding)).max() < directions.UNKNOWN:
            clashes[key] = directions.clashes(ways)
    if not clashes:
        raise _not_directions(name)
    best, *others = sorted(clashes, key=clashes.__getitem__)
    about = {"layer": name, "coding": tr(CODINGS[best]), "box": parameter_label("CODING")}
    if chosen != "auto":
        if chosen not in clashes:
            raise InputError(tr("“{layer}” has codes that do not fit {box}. It looks like {coding}.", **about))
        if clashes[best] < CLEARLY_FEWER * clashes[chosen]:
            feedback.warn(
                tr("“{layer}”: streams cross with this coding. It looks like {coding}. Check {box}.", **about)
            )
        return chosen
    if others and clashes[best] >= CLEARLY_FEWER * clashes[others[0]]:
        raise InputError(
            tr("“{layer}”: its codes fit several programs. Choose the one that made it in {box}.", **about)
        )
    feedback.note(tr("“{layer}” is read as directions from {coding}.", **about))
    return best


def _not_directions(name: str) -> InputError:
    return InputError(
        tr(
            "“{layer}” does not hold D8 flow directions, which are whole codes such as 1, 2, 4 … 128 or 1 … 8. "
            "If it holds heights, give it as {box}.",
            layer=name,
            box=parameter_label("DEM"),
        )
    )
