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

from . import FOLDER
from .terrain import CELLS_PER_KM2, CRS, SHAPE, TRANSFORM, X_KM, Y_KM, Terrain, distance_km, lowest, noise, polygons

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
DEPTHS_MM = {"year_mm": 129.0, "flood_mm": 61.9, "ground_mm": 9.8}
POINT_T = {"n_point": 71.21, "p_point": 1.72}

# In the order of statistics.csv.
DISTRICT_CENTRES_KM = [(2, 42), (34, -40), (-28, -26), (12, -14), (28, 16), (-62, 8), (-18, 14)]
TOWNS_KM = [(-22, 12), (28, 15), (12, -10), (6, 18), (-14, -10)]
TOWN_SHARES = [0.42, 0.28, 0.14, 0.11, 0.05]
SOIL_CODES = {"sod_podzolic": 5, "light_grey": 12, "grey": 13, "floodplain": 11}


def save(layer: gpd.GeoDataFrame, name: str) -> None:
    path = KUDMA / f"{name}.gpkg"
    path.unlink(missing_ok=True)
    layer.to_file(path, driver="GPKG")


def _save_raster(cells: Array, terrain: Terrain, name: str) -> None:
    rows, columns = ndimage.find_objects(terrain.basin.astype(int))[0]
    cells, transform = cells[rows, columns], TRANSFORM * rasterio.Affine.translation(columns.start, rows.start)
    place = {"crs": CRS, "transform": transform, "nodata": 0, "dtype": "uint8", "compress": "deflate"}
    with rasterio.open(KUDMA / f"{name}.tif", "w", "GTiff", *cells.shape[::-1], 1, **place) as file:
        file.write(cells, 1)


def landscapes(terrain: Terrain) -> Array:
    """Each landscape in turn takes exactly its published area, where it suits best."""
    from_towns_km = np.min(
        [np.hypot(X_KM - x, Y_KM - y) / share**0.5 for (x, y), share in zip(TOWNS_KM, TOWN_SHARES)], 0
    )
    parcels = np.random.default_rng(5).normal(size=(SHAPE[0] // 10, SHAPE[1] // 10)).repeat(10, 0).repeat(10, 1)
    unsuitability = {
        "gully": np.minimum(distance_km(terrain.streams(3)), distance_km(terrain.streams(100)) / 2.2)
        + 0.03 * noise(6, 0.3),
        "impervious": from_towns_km + noise(7, 0.3),
        "rural": noise(8, 0.4) + 0.03 * from_towns_km + 0.5 * distance_km(terrain.streams(10)),
        "forest": noise(9, 0.4, 1, 6) + 0.04 * Y_KM + 0.02 * X_KM + 0.15 * parcels,
        "unploughed": parcels + 0.1 * noise(10, 0.3),
        "ploughed": parcels,
    }
    codes = np.zeros(SHAPE, dtype=np.uint8)
    for name, area_km2 in LANDSCAPES_KM2.items():
        cells = lowest(unsuitability[name], terrain.basin & (codes == 0), round(area_km2 * CELLS_PER_KM2))
        codes[cells] = LANDSCAPES.index(name) + 1
    return codes


def districts(terrain: Terrain) -> gpd.GeoDataFrame:
    """Each district has its published share of its area in the basin."""
    statistics = pd.read_csv(KUDMA / "statistics.csv")
    inside = np.round(statistics["inside_km2"] / statistics["inside_km2"].sum() * terrain.basin.sum()).astype(int)
    inside[inside.idxmax()] += terrain.basin.sum() - inside.sum()
    outside = np.round(inside * (statistics["area_km2"] / statistics["inside_km2"] - 1)).astype(int)
    bent_x, bent_y = X_KM + 1.5 * noise(11, 0.6, 3), Y_KM + 1.5 * noise(12, 0.6, 3)
    from_centres_km = np.array([np.hypot(bent_x - x, bent_y - y) for x, y in DISTRICT_CENTRES_KM])

    labels = np.zeros(SHAPE, dtype=int)
    waiting = list(np.argsort(inside))
    while waiting:
        row = waiting.pop(0)
        score = from_centres_km[row] - 0.8 * from_centres_km[waiting].min(axis=0, initial=1e3)
        labels[lowest(score, terrain.basin & (labels == 0), inside[row])] = row + 1
    from_parts_km = np.array([distance_km(labels == row + 1) for row in statistics.index])
    for row in np.argsort(outside):
        score = from_parts_km[row] - 0.6 * from_parts_km.min(axis=0) + 0.5 * from_centres_km[row]
        labels[lowest(score, labels == 0, outside[row])] = row + 1
    return polygons(labels, **statistics[["district", *COUNTS]].fillna(0).astype(dict.fromkeys(COUNTS, int)))


def soils(terrain: Terrain) -> gpd.GeoDataFrame:
    labels = np.digitize(noise(13, 1.5, 5) + 0.02 * X_KM, [-0.1, 1.4]) + 1
    labels[distance_km(terrain.streams(900)) < 0.6] = len(SOIL_CODES)
    labels[distance_km(terrain.basin) > 2] = 0
    return polygons(labels, soil=read_shipped_table("soils").loc[list(SOIL_CODES.values()), "name_ru"].to_numpy())


def outfall_points(terrain: Terrain) -> gpd.array.GeometryArray:
    """On the reach of the catchment whose stream is nearest to each town, and clear of its ends."""
    numbers, reaches, points = terrain.on_grid(terrain.numbers), terrain.main_channels(), []
    for x, y in TOWNS_KM:
        reach = reaches[numbers[lowest(np.hypot(X_KM - x, Y_KM - y), terrain.streams(20), 1)][0] - 1]
        along = np.clip(reach.project(Point(x * 1000, y * 1000), normalized=True), 0.25, 0.75)
        points.append(reach.interpolate(along, normalized=True))
    return gpd.GeoSeries(points, crs=CRS).array


def write(terrain: Terrain, landscape_codes: Array) -> None:
    identity = {"id": np.arange(len(terrain.outlets)) + 1, "next_down": terrain.next_down, "name": CATCHMENT_NAMES}
    save(polygons(terrain.on_grid(terrain.numbers), **identity).assign(**DEPTHS_MM), "catchments")
    _save_raster(landscape_codes, terrain, "landscapes")
    _save_raster(terrain.heights_m(), terrain, "dem")
    save(districts(terrain), "districts")
    save(soils(terrain), "soils")
    loads_t = {name: np.round(np.multiply(TOWN_SHARES, total_t), 4) for name, total_t in POINT_T.items()}
    names = [f"Outfall {number + 1}" for number in range(len(TOWNS_KM))]
    save(gpd.GeoDataFrame({"name": names, **loads_t}, geometry=outfall_points(terrain)), "outfalls")
