"""The Kudma's maps. They are schematic; only the basin's totals are the published ones."""

from __future__ import annotations

import geopandas as gpd
import numpy as np
import pandas as pd
import rasterio
from scipy import ndimage
from shapely.geometry import Point

from catchload.base.arrays import Array
from catchload.jobs.example_names import CATCHMENT_NAMES
from catchload.model.names import COUNTS, LANDSCAPES
from catchload.tables.coefficients import read_shipped_table

from . import FOLDER, grid
from .grid import X_KM, Y_KM, distance_km, lowest_cells, noise
from .terrain import Terrain

KUDMA = FOLDER / "kudma"
# The source's tables 12.1 and 12.3, and its total for outfalls.
LANDSCAPES_KM2 = {
    "gully": 557.0,
    "impervious": 23.0,
    "rural": 245.4,
    "forest": 1432.6,
    "unploughed": 68.5,
    "ploughed": 919.4,
}
AREA_KM2 = sum(LANDSCAPES_KM2.values())
DEPTHS_MM = {"year_mm": 129.0, "flood_mm": 61.9, "ground_mm": 9.8}
POINT_LOADS_T = {"n_point": 71.21, "p_point": 1.72}

# In the order of statistics.csv.
DISTRICT_CENTRES_KM = [(2, 42), (34, -40), (-28, -26), (12, -14), (28, 16), (-62, 8), (-18, 14)]
TOWNS_KM = [(-22, 12), (28, 15), (12, -10), (6, 18), (-14, -10)]
TOWN_SHARES = [0.42, 0.28, 0.14, 0.11, 0.05]  # of the point loads
SOIL_CODES = {"sod_podzolic": 5, "light_grey": 12, "grey": 13, "floodplain": 11}
PARCEL_CELLS = 10  # the side of a square of farmland


def write(terrain: Terrain, landscape_codes: Array) -> None:
    """Write the catchments, landscapes, DEM, districts, soils and outfalls."""
    save_layer(_catchments(terrain), "catchments")
    _save_raster(landscape_codes, terrain, "landscapes")
    _save_raster(terrain.heights_m(), terrain, "dem")
    save_layer(_districts(terrain), "districts")
    save_layer(_soils(terrain), "soils")
    save_layer(_outfalls(terrain), "outfalls")


def landscapes(terrain: Terrain) -> Array:
    """Return the map of landscape codes. Each in turn takes exactly its published area, where it suits best."""
    # A larger town reaches further.
    to_each_town_km = [grid.distance_to_point_km(town) / share**0.5 for town, share in zip(TOWNS_KM, TOWN_SHARES)]
    to_town_km = np.min(to_each_town_km, axis=0)
    to_valley_km = np.minimum(distance_km(terrain.streams(3)), distance_km(terrain.streams(100)) / 2.2)
    height, width = grid.SHAPE
    parcel_scores = np.random.default_rng(5).normal(size=(height // PARCEL_CELLS, width // PARCEL_CELLS))
    parcels = grid.enlarge(parcel_scores, PARCEL_CELLS)
    unsuitability = {
        "gully": to_valley_km + 0.03 * noise(6, [0.3]),
        "impervious": to_town_km + noise(7, [0.3]),
        "rural": noise(8, [0.4]) + 0.03 * to_town_km + 0.5 * distance_km(terrain.streams(10)),
        "forest": noise(9, [0.4, 1, 6]) + 0.04 * Y_KM + 0.02 * X_KM + 0.15 * parcels,
        "unploughed": parcels + 0.1 * noise(10, [0.3]),
        "ploughed": parcels,
    }
    codes = np.zeros(grid.SHAPE, dtype=np.uint8)
    for name, area_km2 in LANDSCAPES_KM2.items():
        is_free = terrain.basin & (codes == 0)
        cells = lowest_cells(unsuitability[name], is_free, round(area_km2 * grid.CELLS_PER_KM2))
        codes[cells] = landscape_code(name)
    return codes


def landscape_code(name: str) -> int:
    """Return the code of a landscape in the method's legend."""
    return LANDSCAPES.index(name) + 1


def _catchments(terrain: Terrain) -> gpd.GeoDataFrame:
    columns = {"id": np.arange(len(terrain.outlets)) + 1, "next_down": terrain.next_down, "name": CATCHMENT_NAMES}
    return grid.polygonise(terrain.on_grid(terrain.catchment_ids), **columns).assign(**DEPTHS_MM)


def _districts(terrain: Terrain) -> gpd.GeoDataFrame:
    """Return the districts with their statistics. Each has the published share of its area in the basin."""
    statistics = pd.read_csv(KUDMA / "statistics.csv")
    basin_cells = terrain.basin.sum()
    cells_inside = np.round(statistics["inside_km2"] / statistics["inside_km2"].sum() * basin_cells).astype(int)
    cells_inside[cells_inside.idxmax()] += basin_cells - cells_inside.sum()  # the largest takes the rounding error
    cells_outside = np.round(cells_inside * (statistics["area_km2"] / statistics["inside_km2"] - 1)).astype(int)
    labels = _label_districts(terrain.basin, cells_inside, cells_outside)
    columns = statistics[["district", *COUNTS]].fillna(0).astype(dict.fromkeys(COUNTS, int))
    return grid.polygonise(labels, **columns)


def _label_districts(basin: Array, cells_inside: pd.Series, cells_outside: pd.Series) -> Array:
    """Return a map of district numbers from 1, in which each has the given counts of cells in and out of the basin."""
    bent_x_km = X_KM + 1.5 * noise(11, [0.6, 3])
    bent_y_km = Y_KM + 1.5 * noise(12, [0.6, 3])
    to_centre_km = np.array([np.hypot(bent_x_km - x, bent_y_km - y) for x, y in DISTRICT_CENTRES_KM])
    labels = np.zeros(grid.SHAPE, dtype=int)

    # In the basin the smallest chooses first: cells near its centre, and far from those of the districts still to come.
    waiting = list(np.argsort(cells_inside))
    while waiting:
        district = waiting.pop(0)
        to_rival_km = to_centre_km[waiting].min(axis=0, initial=1e3)
        score = to_centre_km[district] - 0.8 * to_rival_km
        labels[lowest_cells(score, basin & (labels == 0), cells_inside[district])] = district + 1

    # Each then grows outwards from its part of the basin.
    to_part_km = np.array([distance_km(labels == district + 1) for district in cells_inside.index])
    to_basin_km = to_part_km.min(axis=0)
    for district in np.argsort(cells_outside):
        score = to_part_km[district] - 0.6 * to_basin_km + 0.5 * to_centre_km[district]
        labels[lowest_cells(score, labels == 0, cells_outside[district])] = district + 1
    return labels


def _soils(terrain: Terrain) -> gpd.GeoDataFrame:
    """Return three upland soils in patches, and floodplain along the main river, up to 2 km beyond the basin."""
    labels = np.digitize(noise(13, [1.5, 5]) + 0.02 * X_KM, [-0.1, 1.4]) + 1
    labels[distance_km(terrain.streams(900)) < 0.6] = list(SOIL_CODES).index("floodplain") + 1
    labels[distance_km(terrain.basin) > 2] = 0
    names = read_shipped_table("soils").loc[list(SOIL_CODES.values()), "name_ru"]
    return grid.polygonise(labels, soil=names.to_numpy())


def _outfalls(terrain: Terrain) -> gpd.GeoDataFrame:
    """Return an outfall for each town, with its share of the published loads."""
    names = [f"Outfall {number + 1}" for number in range(len(TOWNS_KM))]
    loads_t = {name: np.round(np.multiply(TOWN_SHARES, total_t), 4) for name, total_t in POINT_LOADS_T.items()}
    return gpd.GeoDataFrame({"name": names, **loads_t}, geometry=outfall_points(terrain))


def outfall_points(terrain: Terrain) -> gpd.array.GeometryArray:
    """Return a point for each town, on the reach of the catchment whose stream is nearest, and clear of its ends."""
    catchment_ids = terrain.on_grid(terrain.catchment_ids)
    reaches = terrain.main_channels()
    points = []
    for x_km, y_km in TOWNS_KM:
        nearest_stream_cell = lowest_cells(grid.distance_to_point_km((x_km, y_km)), terrain.streams(20), 1)
        (catchment_id,) = catchment_ids[nearest_stream_cell]
        reach = reaches[catchment_id - 1]
        share_along = reach.project(Point(x_km * 1000, y_km * 1000), normalized=True)
        points.append(reach.interpolate(np.clip(share_along, 0.25, 0.75), normalized=True))
    return gpd.GeoSeries(points, crs=grid.CRS).array


def save_layer(layer: gpd.GeoDataFrame, name: str) -> None:
    """Write a GeoPackage into the example's folder, in place of any earlier one."""
    path = KUDMA / f"{name}.gpkg"
    path.unlink(missing_ok=True)
    layer.to_file(path, driver="GPKG")


def _save_raster(cells: Array, terrain: Terrain, name: str) -> None:
    """Write a uint8 GeoTIFF into the example's folder, cropped to the basin."""
    rows, columns = ndimage.find_objects(terrain.basin.astype(int))[0]
    cropped = cells[rows, columns]
    height, width = cropped.shape
    transform = grid.TRANSFORM * rasterio.Affine.translation(columns.start, rows.start)
    profile = {"crs": grid.CRS, "transform": transform, "nodata": 0, "dtype": "uint8", "compress": "deflate"}
    with rasterio.open(KUDMA / f"{name}.tif", "w", "GTiff", width, height, 1, **profile) as file:
        file.write(cropped, 1)
