"""The grid that all the example's maps share, and helpers for arrays of its shape."""

from __future__ import annotations

import geopandas as gpd
import numpy as np
import rasterio
import rasterio.features
from scipy import ndimage
from shapely.geometry import MultiPolygon, shape

from catchload.base.arrays import Array

# Equal-area, so that a count of cells is an exact area on the ground.
CRS = "+proj=laea +lat_0=55.9 +lon_0=43.9 +datum=WGS84 +units=m"
CELL_M = 100
CELLS_PER_KM = 1000 // CELL_M
CELLS_PER_KM2 = CELLS_PER_KM**2
SHAPE = (1400, 1700)
TRANSFORM = rasterio.Affine(CELL_M, 0, -90_000, 0, -CELL_M, 70_000)
# The centre of every cell.
X_KM, Y_KM = np.meshgrid(np.arange(SHAPE[1]) / CELLS_PER_KM - 89.95, 69.95 - np.arange(SHAPE[0]) / CELLS_PER_KM)


def noise(seed: int, scales_km: list[float]) -> Array:
    """Return a smooth random field with a standard deviation of 1, and with detail at each of the scales."""
    white_noise = np.random.default_rng(seed).normal(size=SHAPE)
    spectrum = np.fft.rfft2(white_noise)
    field = np.zeros(SHAPE)
    for scale_km in scales_km:
        smoothed_spectrum = ndimage.fourier_gaussian(spectrum, CELLS_PER_KM * scale_km, n=SHAPE[1])
        layer = np.fft.irfft2(smoothed_spectrum, SHAPE)
        field += layer / layer.std() * scale_km**0.5
    return field / field.std()


def lowest_cells(score: Array, among: Array, count: int) -> Array:
    """Return a mask of exactly `count` cells: those in the mask `among` that have the lowest scores."""
    candidates = np.flatnonzero(among)
    order = np.argsort(score[among], kind="stable")
    chosen = np.zeros(SHAPE, dtype=bool)
    chosen.flat[candidates[order[:count]]] = True
    return chosen


def distance_km(mask: Array) -> Array:
    """Return every cell's distance to the nearest cell of a mask."""
    return ndimage.distance_transform_edt(~mask) * CELL_M / 1000


def distance_to_point_km(point_km: tuple[float, float]) -> Array:
    """Return every cell's distance to a point (x, y)."""
    x_km, y_km = point_km
    return np.hypot(X_KM - x_km, Y_KM - y_km)


def enlarge(coarse: Array, factor: int) -> Array:
    """Return a coarse grid with each of its cells as a square of `factor` by `factor` cells."""
    return coarse.repeat(factor, axis=0).repeat(factor, axis=1)


def polygonise(labels: Array, **columns: Array) -> gpd.GeoDataFrame:
    """Return a layer with one multipolygon for each label from 1 up, and with these columns."""
    patches_by_label: list[list] = [[] for _ in range(labels.max())]
    for outline, label in rasterio.features.shapes(labels.astype(np.int32), labels > 0, transform=TRANSFORM):
        patches_by_label[int(label) - 1].append(shape(outline))
    return gpd.GeoDataFrame(columns, geometry=[MultiPolygon(patches) for patches in patches_by_label], crs=CRS)


def rasterise_bent(geometries_km: list) -> Array:
    """Return a mask of geometries whose coordinates are in km, bent by noise so that nothing is straight."""
    mask = rasterio.features.rasterize(geometries_km, SHAPE, transform=rasterio.Affine.scale(0.001) * TRANSFORM)
    shift_cells = 11 * np.array([noise(1, [0.7, 3]), noise(2, [0.7, 3])])
    return ndimage.map_coordinates(mask, np.indices(SHAPE) + shift_cells, order=0).astype(bool)
