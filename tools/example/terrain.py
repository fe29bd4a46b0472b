"""A schematic basin on a grid: its outline, a river tree, sub-catchments and heights."""

from __future__ import annotations

import geopandas as gpd
import numpy as np
import rasterio
import rasterio.features
from scipy import ndimage, sparse
from scipy.sparse.csgraph import dijkstra
from shapely.geometry import LineString, MultiPolygon, Polygon, shape

from catchload.base.arrays import Array
from catchload.model.network import OUTLET, Network

# Equal-area, so that a count of cells is an exact area on the ground.
CRS = "+proj=laea +lat_0=55.9 +lon_0=43.9 +datum=WGS84 +units=m"
CELL_M = 100
CELLS_PER_KM2 = 100
SHAPE = (1400, 1700)
TRANSFORM = rasterio.Affine(CELL_M, 0, -90_000, 0, -CELL_M, 70_000)
X_KM, Y_KM = np.meshgrid(np.arange(SHAPE[1]) / 10 - 89.95, 69.95 - np.arange(SHAPE[0]) / 10)

OUTLINE_KM = [(-44, 4), (-30, 19), (-4, 24), (20, 20), (42, 22), (40, 6), (30, -14), (20, -28), (0, -24), (-30, -16)]
VALLEYS_KM = [
    [(40, 18), (30, 12), (16, 10), (2, 14), (-12, 10), (-24, 4), (-36, 2)],
    [(16, 10), (17, 0), (10, -8), (14, -20)],
    [(2, 14), (-2, 2), (-10, -6), (-14, -14)],
    [(30, 12), (30, 2), (25, -8)],
    [(-24, 4), (-26, -8)],
    [(10, -8), (0, -16)],
]
TRIBUTARY_KM2, LARGEST_KM2, SMALLEST_KM2 = 110, 330, 70


def noise(seed: int, *scales_km: float) -> Array:
    """A smooth random field with unit spread, with detail at each of the scales."""
    spectrum = np.fft.rfft2(np.random.default_rng(seed).normal(size=SHAPE))
    layers = [np.fft.irfft2(ndimage.fourier_gaussian(spectrum, 10 * scale, n=SHAPE[1]), SHAPE) for scale in scales_km]
    field = sum(layer / layer.std() * scale**0.5 for layer, scale in zip(layers, scales_km))
    return field / np.std(field)


def lowest(score: Array, among: Array, count: int) -> Array:
    """A mask of exactly this many cells."""
    chosen = np.zeros(SHAPE, dtype=bool)
    chosen.flat[np.flatnonzero(among)[np.argsort(score[among], kind="stable")[:count]]] = True
    return chosen


def distance_km(mask: Array) -> Array:
    return ndimage.distance_transform_edt(~mask) * CELL_M / 1000


def polygons(labels: Array, **columns: Array) -> gpd.GeoDataFrame:
    """One feature for each label from 1 up."""
    parts: list[list] = [[] for _ in range(labels.max())]
    for outline, label in rasterio.features.shapes(labels.astype(np.int32), labels > 0, transform=TRANSFORM):
        parts[int(label) - 1].append(shape(outline))
    return gpd.GeoDataFrame(columns, geometry=[MultiPolygon(patches) for patches in parts], crs=CRS)


def _drawn(geometries: list) -> Array:
    """Geometries in km as a mask, bent by noise so that nothing is straight."""
    mask = rasterio.features.rasterize(geometries, SHAPE, transform=rasterio.Affine.scale(0.001) * TRANSFORM)
    bent = np.indices(SHAPE) + 11 * np.array([noise(1, 0.7, 3), noise(2, 0.7, 3)])
    return ndimage.map_coordinates(mask, bent, order=0).astype(bool)


class Terrain:
    def __init__(self, area_km2: float) -> None:
        outline = _drawn([Polygon(OUTLINE_KM)])
        edge_km = ndimage.gaussian_filter(distance_km(outline) - distance_km(~outline), 6)
        self.basin = lowest(edge_km, np.ones(SHAPE, dtype=bool), round(area_km2 * CELLS_PER_KM2))
        self.network = self._drainage()
        self.upstream_km2 = self.network.accumulate(np.full(len(self.network), 1 / CELLS_PER_KM2))
        self.outlets = self._catchment_outlets()
        self.numbers = np.zeros(len(self.network), dtype=int)  # the catchment of each of the basin's cells
        self.numbers[self.outlets] = np.arange(len(self.outlets)) + 1
        self.numbers = self.numbers[self.network.nearest_marked_downstream(self.numbers > 0)]

    def on_grid(self, values: Array) -> Array:
        grid = np.zeros(SHAPE, dtype=values.dtype)
        grid[self.basin] = values
        return grid

    def streams(self, least_km2: float) -> Array:
        return self.on_grid(self.upstream_km2 > least_km2)

    def _drainage(self) -> Network:
        """Least-cost paths to the mouth over rough ground with cheap valleys branch as rivers do."""
        valleys = _drawn([LineString(line).buffer(0.25) for line in VALLEYS_KM])
        cost = (np.exp(1.1 * noise(3, 0.15, 0.3, 0.6)) * np.where(valleys, 0.03, 1.0))[self.basin]
        node = self.on_grid(np.arange(len(cost)) + 1) - 1
        graph = sparse.csr_matrix((len(cost),) * 2)
        for axis in (0, 1):
            beside = np.roll(node, 1, axis)
            linked = (node >= 0) & (beside >= 0)
            ends = (node[linked], beside[linked])
            graph += sparse.csr_matrix((cost[ends[0]] + cost[ends[1]], ends), graph.shape)
        rim = self.basin & ~ndimage.binary_erosion(self.basin)
        mouth = node[lowest(np.hypot(X_KM - VALLEYS_KM[0][0][0], Y_KM - VALLEYS_KM[0][0][1]), rim, 1)][0]
        return Network(np.maximum(dijkstra(graph, False, mouth, return_predecessors=True)[1], OUTLET))

    def _catchment_outlets(self) -> Array:
        """Cells above large confluences and where a catchment grows too big, from the mouth upwards."""
        down, upstream_km2 = self.network.downstream, self.upstream_km2
        own_km2, outlets = upstream_km2.copy(), []
        rivers = np.flatnonzero(upstream_km2 > TRIBUTARY_KM2)
        branches = np.bincount(down[rivers][down[rivers] != OUTLET], minlength=len(down))
        cut_km2 = np.zeros(len(down))
        for cell in rivers[np.argsort(upstream_km2[rivers])]:
            own_km2[cell] -= cut_km2[cell]
            ends_here = branches[down[cell]] > 1 or own_km2[cell] > LARGEST_KM2
            if down[cell] == OUTLET or (ends_here and own_km2[cell] > SMALLEST_KM2):
                outlets.append(cell)
                cut_km2[cell] = upstream_km2[cell]
            cut_km2[down[cell]] += cut_km2[cell]
        return np.array(outlets[::-1])

    @property
    def next_down(self) -> Array:
        below = self.network.downstream[self.outlets]
        return np.where(below == OUTLET, 0, self.numbers[below])

    def main_channels(self) -> list[LineString]:
        """Each catchment's largest stream, drawn downstream."""
        down = self.network.downstream
        order = np.argsort(self.upstream_km2)
        largest_inflow = dict(zip(down[order], order))
        points = np.column_stack([X_KM[self.basin], Y_KM[self.basin]]) * 1000
        lines = []
        for outlet in self.outlets:
            cells = [*([] if down[outlet] == OUTLET else [down[outlet]]), outlet]
            while (
                self.upstream_km2[above := largest_inflow[cells[-1]]] > 8
                and self.numbers[above] == self.numbers[outlet]
            ):
                cells.append(above)
            lines.append(LineString(points[cells[::-1]]).simplify(CELL_M))
        return lines

    def heights_m(self) -> Array:
        from_rivers_m = 45 * (1 - np.exp(-distance_km(self.streams(100)) / 3))
        from_brooks_m = 28 * (1 - np.exp(-distance_km(self.streams(3)) / 0.35))
        heights_m = ndimage.gaussian_filter(90 - 0.5 * X_KM + from_rivers_m + from_brooks_m + 4 * noise(4, 2), 0.7)
        return np.where(self.basin, np.round(heights_m), 0).astype(np.uint8)
