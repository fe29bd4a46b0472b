"""A schematic basin on a grid: its outline, a river tree, sub-catchments and heights."""

from __future__ import annotations

import numpy as np
from scipy import ndimage, sparse
from scipy.sparse.csgraph import dijkstra
from shapely.geometry import LineString, Polygon

from catchload.base.arrays import Array
from catchload.model.network import OUTLET, Network

from .grid import (
    CELL_M,
    CELLS_PER_KM2,
    SHAPE,
    X_KM,
    Y_KM,
    distance_km,
    distance_to_point_km,
    lowest_cells,
    noise,
    rasterise_bent,
)

OUTLINE_KM = [(-44, 4), (-30, 19), (-4, 24), (20, 20), (42, 22), (40, 6), (30, -14), (20, -28), (0, -24), (-30, -16)]
# Each is drawn upstream, and the first is the main river.
VALLEYS_KM = [
    [(40, 18), (30, 12), (16, 10), (2, 14), (-12, 10), (-24, 4), (-36, 2)],
    [(16, 10), (17, 0), (10, -8), (14, -20)],
    [(2, 14), (-2, 2), (-10, -6), (-14, -14)],
    [(30, 12), (30, 2), (25, -8)],
    [(-24, 4), (-26, -8)],
    [(10, -8), (0, -16)],
]
MOUTH_KM = VALLEYS_KM[0][0]
MIN_RIVER_KM2 = 110  # only a stream that drains more can be the outlet of a catchment
MIN_CATCHMENT_KM2 = 70
MAX_CATCHMENT_KM2 = 330
MIN_CHANNEL_KM2 = 8  # a main channel is drawn up to where it drains this much


class Terrain:
    """A basin of a given area, with its drainage network and catchments.

    The network's nodes are the basin's cells, row by row. `on_grid` turns values by node into a map.
    """

    def __init__(self, area_km2: float) -> None:
        self.basin = _basin_mask(area_km2)
        self.network = self._drainage_network()
        self.upstream_km2 = self.network.accumulate(np.full(len(self.network), 1 / CELLS_PER_KM2))  # by node
        self.outlets = self._catchment_outlets()  # a node for each catchment, in the order of their ids
        self.catchment_ids = self._label_catchments()  # by node, from 1

    def on_grid(self, values: Array) -> Array:
        """Return values by node as a map, with 0 outside the basin."""
        grid = np.zeros(SHAPE, dtype=values.dtype)
        grid[self.basin] = values
        return grid

    def streams(self, min_km2: float) -> Array:
        """Return a mask of the cells that drain more than this area."""
        return self.on_grid(self.upstream_km2 > min_km2)

    @property
    def next_down(self) -> Array:
        """The id of the catchment into which each catchment drains, or 0 at the mouth."""
        below = self.network.downstream[self.outlets]
        return np.where(below == OUTLET, 0, self.catchment_ids[below])

    def main_channels(self) -> list[LineString]:
        """Return each catchment's largest stream in metres, drawn downstream until it meets the next catchment's."""
        downstream = self.network.downstream
        smallest_first = np.argsort(self.upstream_km2)
        largest_inflow = dict(zip(downstream[smallest_first], smallest_first))  # a later, larger inflow overwrites
        points_m = np.column_stack([X_KM[self.basin], Y_KM[self.basin]]) * 1000
        channels = []
        for outlet in self.outlets:
            nodes = [outlet]
            above = largest_inflow[outlet]
            while (
                self.upstream_km2[above] > MIN_CHANNEL_KM2 and self.catchment_ids[above] == self.catchment_ids[outlet]
            ):
                nodes.append(above)
                above = largest_inflow[above]
            nodes.reverse()
            if downstream[outlet] != OUTLET:
                nodes.append(downstream[outlet])
            channels.append(LineString(points_m[nodes]).simplify(CELL_M))
        return channels

    def heights_m(self) -> Array:
        """Return a DEM in whole metres, with 0 outside the basin. It falls to the east and towards the streams."""
        above_rivers_m = 45 * (1 - np.exp(-distance_km(self.streams(100)) / 3))
        above_brooks_m = 28 * (1 - np.exp(-distance_km(self.streams(3)) / 0.35))
        heights_m = 90 - 0.5 * X_KM + above_rivers_m + above_brooks_m + 4 * noise(4, [2])
        heights_m = ndimage.gaussian_filter(heights_m, 0.7)
        return np.where(self.basin, np.round(heights_m), 0).astype(np.uint8)

    def _drainage_network(self) -> Network:
        """Return the least-cost paths to the mouth. Over rough ground with cheap valleys, they branch as rivers do."""
        valleys = rasterise_bent([LineString(line).buffer(0.25) for line in VALLEYS_KM])
        roughness = np.exp(1.1 * noise(3, [0.15, 0.3, 0.6]))
        cost = (roughness * np.where(valleys, 0.03, 1.0))[self.basin]
        node_count = len(cost)
        nodes = self.on_grid(np.arange(node_count) + 1) - 1  # -1 outside the basin
        graph = sparse.csr_matrix((node_count, node_count))
        for axis in (0, 1):
            neighbours = np.roll(nodes, 1, axis)
            is_linked = (nodes >= 0) & (neighbours >= 0)
            starts = nodes[is_linked]
            ends = neighbours[is_linked]
            graph += sparse.csr_matrix((cost[starts] + cost[ends], (starts, ends)), graph.shape)

        rim = self.basin & ~ndimage.binary_erosion(self.basin)
        (mouth,) = nodes[lowest_cells(distance_to_point_km(MOUTH_KM), rim, 1)]
        _, predecessors = dijkstra(graph, directed=False, indices=mouth, return_predecessors=True)
        return Network(np.maximum(predecessors, OUTLET))  # scipy gives the mouth -9999

    def _catchment_outlets(self) -> Array:
        """Return the nodes above large confluences and where a catchment grows too big, from the mouth upwards."""
        downstream = self.network.downstream
        rivers = np.flatnonzero(self.upstream_km2 > MIN_RIVER_KM2)
        below_rivers = downstream[rivers]
        inflowing_rivers = np.bincount(below_rivers[below_rivers != OUTLET], minlength=len(downstream))
        assigned_km2 = np.zeros(len(downstream))  # the area above each node that is already in a catchment
        outlets = []
        for node in rivers[np.argsort(self.upstream_km2[rivers])]:
            below = downstream[node]
            catchment_km2 = self.upstream_km2[node] - assigned_km2[node]
            ends_here = inflowing_rivers[below] > 1 or catchment_km2 > MAX_CATCHMENT_KM2
            if below == OUTLET or (ends_here and catchment_km2 > MIN_CATCHMENT_KM2):
                outlets.append(node)
                assigned_km2[node] = self.upstream_km2[node]
            assigned_km2[below] += assigned_km2[node]
        return np.array(outlets[::-1])

    def _label_catchments(self) -> Array:
        """Return for every node the id of the first outlet at or below it."""
        outlet_ids = np.zeros(len(self.network), dtype=int)
        outlet_ids[self.outlets] = np.arange(len(self.outlets)) + 1
        return outlet_ids[self.network.nearest_marked_downstream(outlet_ids > 0)]


def _basin_mask(area_km2: float) -> Array:
    """Return the outline as a mask, smoothed, and grown or shrunk to exactly this area."""
    outline = rasterise_bent([Polygon(OUTLINE_KM)])
    signed_distance_km = distance_km(outline) - distance_km(~outline)  # negative inside
    smoothed_km = ndimage.gaussian_filter(signed_distance_km, 6)
    return lowest_cells(smoothed_km, np.ones(SHAPE, dtype=bool), round(area_km2 * CELLS_PER_KM2))
