"""Sub-catchments, their tree and their reaches, from a DEM or from flow directions."""

from __future__ import annotations

from collections import Counter
from typing import NamedTuple

import geopandas as gpd
import numpy as np

from ...base.arrays import Array
from ...base.errors import InputError
from ...base.feedback import LOG, Feedback
from ...base.i18n import format_figure, format_list, tr
from ...base.parameter_labels import parameter_label
from ...model.network import OUTLET, Network
from ...model.prepare import subcatchments
from ...model.prepare.subcatchments import Subcatchments
from ...spatial.geometry.shapes import Shapes
from ...spatial.raster.dataset import RasterSource, open_raster
from ...spatial.raster.padded_grid import FramedGrid
from ...spatial.vector.layers import LayerSource
from ...tables.schema.columns import choose
from .flow import Flow, flow_from_directions, flow_from_heights, framed_grid, memory_advice, read_heights_m
from .outlets import Outlets
from .river_lines import RiverLines
from .spec.delineation import CODINGS, CULVERT, DEFAULT_CULVERT_M, DEFAULT_SNAP_M, SIZE, SNAP

USUAL_COUNT, MOST_COUNT = 25, 100_000
LEAST_SIZE_CELLS = 25
MOUTH_CELLS = 3  # this near its mouth, a basin may touch the edge


class Delineation(NamedTuple):
    """All in the raster's CRS. A reach has the id of its catchment, and a point that of the catchment it closes."""

    catchments: gpd.GeoDataFrame
    reaches: gpd.GeoDataFrame
    snapped: gpd.GeoDataFrame | None


@memory_advice()
def delineate(
    dem: RasterSource | None = None,
    points: LayerSource | None = None,
    size_km2: float | None = None,
    directions: RasterSource | None = None,
    rivers: LayerSource | None = None,
    snap_m: float = DEFAULT_SNAP_M,
    area_field: str | None = None,
    coding: str = "auto",
    culvert_m: float = DEFAULT_CULVERT_M,
    may_be_cut: bool = True,
    feedback: Feedback = LOG,
) -> Delineation:
    """The basins above the points, split at each; without points, all basins. Without a size, about 25 parts."""
    source = dem or directions
    if source is None or (dem and directions):
        raise InputError(
            tr(
                "Give the map as either {first} or {second}: exactly one.",
                first=parameter_label("DEM"),
                second=parameter_label("DIRECTIONS"),
            )
        )
    for column, value in ((SNAP, snap_m), (CULVERT, culvert_m), (SIZE, size_km2)):
        if value is not None:
            column.check(value)
    choose(coding, CODINGS)
    with open_raster(source) as raster:
        grid = framed_grid(raster)
        outlets = None if points is None else Outlets(points, area_field, grid, snap_m, feedback)
        lines = None if rivers is None else RiverLines(rivers, grid, feedback)
        if dem:
            heights_m = read_heights_m(raster, grid, feedback.part(0, 0.05))
            flow = flow_from_heights(
                heights_m, grid, feedback.part(0.05, 0.7), lines and lines.cells, culvert_m, may_be_cut
            )
            del heights_m
        else:
            flow = flow_from_directions(raster, grid, coding, feedback.part(0, 0.7))
            if lines:
                feedback.note(tr("With flow directions, the river lines only give names."))
    drainage = flow.drainage

    moves = outlets.snap(drainage.up_km2, feedback.part(0.7, 0.71)) if outlets else []
    cells = np.array([move.cell for move in moves]) if moves else None
    mouths = drainage.outlets if cells is None else subcatchments.final_outlets(drainage, cells)
    size_km2 = _checked_size_km2(size_km2, drainage.up_km2[mouths].sum(), grid)
    parts = subcatchments.divide(drainage, cells, size_km2, feedback.part(0.71, 0.8))
    _warn_of_missing_ground(flow, parts, grid, bool(moves), feedback)

    paths = subcatchments.reaches(drainage, parts, size_km2, feedback.part(0.8, 0.82))
    closed = parts.numbers.ravel()[[move.cell for move in moves]]
    point_names = {number - 1: outlets.name(move.row) for number, move in zip(closed, moves)} if outlets else {}
    names = _names(parts, point_names, [lines.name_along(path) if lines else None for path in paths])
    catchments, reaches = _layers(parts, paths, names, grid, feedback.part(0.82, 1))
    feedback.note(
        tr(
            "Sub-catchments: {count}, of about {size} km² each and {area} km² in all.",
            count=len(catchments),
            size=format_figure(size_km2),
            area=format_figure(catchments["area_km2"].sum()),
        )
    )
    up_km2 = catchments["up_km2"].to_numpy()[closed - 1]
    return Delineation(catchments, reaches, outlets.to_frame(moves, closed, up_km2) if outlets else None)


def _checked_size_km2(size_km2: float | None, basin_km2: float, grid: FramedGrid) -> float:
    least_km2 = max(LEAST_SIZE_CELLS * grid.cell_km2, basin_km2 / MOST_COUNT)
    if size_km2 is None:
        return max(float(f"{basin_km2 / USUAL_COUNT:.1g}"), least_km2)
    if size_km2 < float(format_figure(least_km2)):
        raise InputError(
            tr(
                "{box} is too small for this raster and basin. Enter {least} or more.",
                box=parameter_label("SIZE_KM2"),
                least=format_figure(least_km2),
            )
        )
    return size_km2


def _warn_of_missing_ground(
    flow: Flow, parts: Subcatchments, grid: FramedGrid, has_points: bool, feedback: Feedback
) -> None:
    numbers = parts.numbers.ravel()
    if (filled := flow.void_cells[numbers[flow.void_cells] > 0]).size:
        feedback.warn(
            tr(
                "The DEM has {area} km² of voids in these catchments: {ids}. Heights there are guessed from the "
                "ground around, so check the borders and rivers.",
                area=format_figure(grid.row_km2[filled // grid.shape[1]].sum()),
                ids=format_list(np.unique(numbers[filled]).tolist()),
            )
        )
    edge = flow.edge_cells[numbers[flow.edge_cells] > 0]
    places = np.array(np.divmod(edge, grid.shape[1]))
    is_inland = np.abs(places - np.divmod(parts.outlets[numbers[edge] - 1], grid.shape[1])).max(axis=0) > MOUTH_CELLS
    if is_inland.any():
        # Without points, no data is most often the sea, or the outside of a DEM that was cut to its basin.
        say = feedback.warn if has_points or grid.is_on_side(edge[is_inland]).any() else feedback.note
        say(
            tr(
                "These catchments reach the edge of the raster's data: {ids}. Unless that edge is a coast or a "
                "divide, part of the basin is missing and its loads will be too low. Use a larger raster.",
                ids=format_list(np.unique(numbers[edge[is_inland]]).tolist()),
            )
        )


def _names(parts: Subcatchments, point_names: dict[int, str | None], river_names: list[str | None]) -> list[str]:
    """A point's name; or else that of the river, or of the next point below, with a number."""
    basin_numbers = np.cumsum(parts.downstream == OUTLET)
    stems: list[str] = []
    for position, below in enumerate(parts.downstream):  # each comes after the one that it drains to
        if parts.is_group[position]:
            inherited = tr("Small basins")
        else:
            inherited = tr("Basin {number}", number=basin_numbers[position]) if below == OUTLET else stems[below]
        stems.append(point_names.get(position) or inherited)
    names = [point_names.get(position) or river_names[position] or stem for position, stem in enumerate(stems)]
    counts = Counter(names)
    return [
        name if counts[name] == 1 or point_names.get(position) else f"{name} ({position + 1})"
        for position, name in enumerate(names)
    ]


def _layers(
    parts: Subcatchments, paths: list[Array], names: list[str], grid: FramedGrid, feedback: Feedback
) -> tuple[gpd.GeoDataFrame, gpd.GeoDataFrame]:
    polygons = grid.polygons(parts.numbers, len(names), feedback.part(0, 0.8))
    area_km2 = Shapes(polygons, grid.crs).area_km2
    up_km2 = Network(parts.downstream).accumulate(area_km2)
    lines, length_km = zip(*map(grid.line, feedback.part(0.9, 1).track(paths)))
    tree = {"id": np.arange(len(names)) + 1, "next_down": parts.downstream + 1, "name": names}
    return (
        gpd.GeoDataFrame({**tree, "area_km2": area_km2, "up_km2": up_km2}, geometry=polygons, crs=grid.crs),
        gpd.GeoDataFrame({**tree, "length_km": length_km, "up_km2": up_km2}, geometry=list(lines), crs=grid.crs),
    )
