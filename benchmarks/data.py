"""Seeded maps and tables for the benchmarks. Files are kept between runs, and a `size` is a raster's side in cells."""

from __future__ import annotations

import math
from collections.abc import Callable
from pathlib import Path

import geopandas as gpd
import numpy as np
import pandas as pd
import rasterio
from scipy import ndimage
from shapely.geometry import Polygon

from catchload import api
from catchload.base.arrays import Array
from catchload.base.feedback import SilentFeedback
from catchload.model.names import LANDSCAPES, PRESSURES

from .measure import FOLDER

CRS = "EPSG:32638"
WEST_M = 250_000
NORTH_M = 6_500_000
CELL_M = 10
DEM_CELL_M = 30
LAND_COVER_TRANSFORM = rasterio.Affine(CELL_M, 0, WEST_M, 0, -CELL_M, NORTH_M)
BLOCK_CELLS = 512
MEAN_RUN_CELLS = 15  # of one class along a row; our time grows with the number of runs
CLASS_COUNT = 7

WORLD_COVER_CELL_DEGREES = 1 / 12_000
WORLD_COVER_BLOCK_CELLS = 1024
WORLD_COVER_CODES = np.array([0, 20, 30, 10, 40, 50, 80, 90], np.uint8)  # for no data, and for classes 1 to 7

GULLY_SHARE = 1 / 6
GULLY_GRID_OFFSET_M = 7  # so that its cells do not line up with the land cover's
TRACED_AREA_KM2 = 22
TRACED_COUNT = 600

LANDSCAPE_WEIGHTS = (3, 2, 4, 1, 0.3, 1.5)  # in the order of LANDSCAPES
TYPICAL_PRESSURES = (1000, 400, 50, 50, 2, 100, 5000, 400, 1, 0.03)  # in the order of PRESSURES


def land_cover(size: int, noise: bool = False) -> Path:
    """Return a raster of classes 1 to 7, in patches about 15 cells across, or with `noise` in single cells."""
    random = np.random.default_rng(size)

    def random_cells(shape: tuple[int, int]) -> Array:
        return random.integers(1, CLASS_COUNT + 1, shape, dtype=np.uint8)

    if noise:
        return _cached_raster(f"cover_{size}_noise", (size, size), random_cells, zlevel=1)
    return _cached_raster(f"cover_{size}", (size, size), lambda shape: _patches(random, shape), zlevel=6)


def world_cover(bounds_degrees: Array) -> Path:
    """Return a raster of patches with WorldCover's codes, cells and blocks, over a box (west, south, east, north)."""
    west, south, east, north = np.round(bounds_degrees, 2) + np.array([-0.01, -0.01, 0.01, 0.01])
    height = round((north - south) / WORLD_COVER_CELL_DEGREES)
    width = round((east - west) / WORLD_COVER_CELL_DEGREES)
    random = np.random.default_rng(0)
    return _cached_raster(
        f"world_cover_{west:.2f}_{south:.2f}",
        (height, width),
        lambda shape: WORLD_COVER_CODES[_patches(random, shape)],
        rasterio.Affine(WORLD_COVER_CELL_DEGREES, 0, west, 0, -WORLD_COVER_CELL_DEGREES, north),
        crs="EPSG:4326",
        block_cells=WORLD_COVER_BLOCK_CELLS,
        nodata=0,
    )


def _patches(random: np.random.Generator, shape: tuple[int, int]) -> Array:
    """Return squares of random classes, with each row of cells shifted so that their sides are ragged."""
    height, width = shape
    side = round(MEAN_RUN_CELLS * (1 - 1 / CLASS_COUNT))  # shorter than a run, as neighbours of one class join
    squares = random.integers(1, CLASS_COUNT + 1, (height // side + 1, width // side + 1), dtype=np.uint8)
    rows = squares.repeat(side, axis=1)[:, :width]
    shifts = np.cumsum(random.integers(-1, 2, height))
    return np.array([np.roll(rows[row // side], shift) for row, shift in enumerate(shifts)])


def gully_mask(size: int, patch_cells: int) -> Path:
    """Return a 30 m raster that marks a sixth of the ground under `land_cover(size)`, in random squares."""
    random = np.random.default_rng(0)

    def random_squares(shape: tuple[int, int]) -> Array:
        height, width = shape
        is_gully = random.random((height // patch_cells + 1, width // patch_cells + 1)) < GULLY_SHARE
        cells = is_gully.repeat(patch_cells, axis=0).repeat(patch_cells, axis=1)
        return cells[:height, :width].astype(np.uint8)

    side = size * CELL_M // DEM_CELL_M + 2
    west_m = WEST_M - GULLY_GRID_OFFSET_M
    north_m = NORTH_M + GULLY_GRID_OFFSET_M
    transform = rasterio.Affine(DEM_CELL_M, 0, west_m, 0, -DEM_CELL_M, north_m)
    return _cached_raster(f"gullies_{size}_{patch_cells}", (side, side), random_squares, transform)


def _cached_raster(
    name: str,
    shape: tuple[int, int],
    make_strip: Callable[[tuple[int, int]], Array],
    transform: rasterio.Affine = LAND_COVER_TRANSFORM,
    crs: str = CRS,
    block_cells: int = BLOCK_CELLS,
    **options: int,
) -> Path:
    """Return a tiled, deflated uint8 GeoTIFF. If it is missing, `make_strip` fills each row of blocks."""
    path = FOLDER / f"{name}.tif"
    if path.exists():
        return path
    height, width = shape
    layout = {
        "tiled": True,
        "blockxsize": block_cells,
        "blockysize": block_cells,
        "compress": "deflate",
        "num_threads": "all_cpus",
    }
    draft = path.with_suffix(".part")  # so that an interrupted run leaves no half-written raster to be reused
    with rasterio.open(draft, "w", "GTiff", width, height, 1, crs, transform, "uint8", **layout, **options) as file:
        for top in range(0, height, block_cells):
            rows = min(block_cells, height - top)
            file.write(make_strip((rows, width)), 1, window=((top, top + rows), (0, width)))
    return draft.rename(path)


def mosaic(tile_size: int, tiles_across: int) -> Path:
    """Return a square VRT that repeats one tile. Each repeat is a separate link, so that GDAL decodes it afresh."""
    tile_extent = f'xSize="{tile_size}" ySize="{tile_size}"'
    sources = ""
    for number in range(tiles_across**2):
        link = FOLDER / f"tile_{number}.tif"
        link.unlink(missing_ok=True)
        link.symlink_to(land_cover(tile_size))
        row, column = divmod(number, tiles_across)
        sources += (
            f'<SimpleSource><SourceFilename>{link}</SourceFilename><SrcRect xOff="0" yOff="0" {tile_extent}/>'
            f'<DstRect xOff="{column * tile_size}" yOff="{row * tile_size}" {tile_extent}/></SimpleSource>'
        )
    size = tile_size * tiles_across
    geotransform = ", ".join(str(term) for term in LAND_COVER_TRANSFORM.to_gdal())
    path = FOLDER / "mosaic.vrt"
    path.write_text(
        f'<VRTDataset rasterXSize="{size}" rasterYSize="{size}"><SRS>{CRS}</SRS>'
        f"<GeoTransform>{geotransform}</GeoTransform>"
        f'<VRTRasterBand dataType="Byte" band="1">{sources}</VRTRasterBand></VRTDataset>'
    )
    return path


def dem(size: int, whole_metres: bool = False) -> Path:
    """Return a 30 m DEM of random hills, which leave far more and deeper pits than rivers do."""
    suffix = "_whole" if whole_metres else ""
    path = FOLDER / f"dem_{size}{suffix}.tif"
    if path.exists():
        return path
    heights_m = _fractal_heights_m(size)
    if whole_metres:
        heights_m = heights_m.round()
    transform = rasterio.Affine(DEM_CELL_M, 0, WEST_M, 0, -DEM_CELL_M, NORTH_M)
    draft = path.with_suffix(".part")
    with rasterio.open(draft, "w", "GTiff", size, size, 1, CRS, transform, "float32") as file:
        file.write(heights_m, 1)
    return draft.rename(path)


def _fractal_heights_m(size: int) -> Array:
    """Return hills of all widths, by doubling a grid again and again, with noise that falls from 30 m to 0.5 m."""
    random = np.random.default_rng(0)
    heights_m = np.zeros((4, 4), np.float32)
    while len(heights_m) < size:
        side = min(2 * len(heights_m), size)
        heights_m = ndimage.zoom(heights_m, side / len(heights_m), order=1)
        noise_m = min(0.5 * (size / side) ** 0.8, 30)
        heights_m += random.standard_normal((side, side), np.float32) * noise_m
    heights_m += 500
    return heights_m


def traced_catchments() -> Path:
    """Return 600 catchments traced on a DEM. Only corners are vertices, so neighbours do not share them all."""
    path = FOLDER / "traced.gpkg"
    if not path.exists():
        catchments = api.delineate(dem(4000), size_km2=TRACED_AREA_KM2, feedback=SilentFeedback()).catchments
        largest = catchments.nlargest(TRACED_COUNT, "area_km2").sort_index()
        save_layer(gpd.GeoDataFrame(geometry=largest.simplify(0)), path.stem)
    return path


def winding_polygons(count: int, size: int, vertices: int, seed: int = 0, **columns: Array) -> gpd.GeoDataFrame:
    """Return `count` polygons with winding shared borders, which tile `land_cover(size)`."""
    across = max(divisor for divisor in range(1, math.isqrt(count) + 1) if count % divisor == 0)
    down = count // across
    x, y = _unit_squares(across, down, vertices)

    # One smooth, invertible bend of the whole plane keeps the borders shared and the polygons valid.
    # It tapers to nothing at the raster's edges.
    waves = max(vertices // 80, 1)
    amplitude = 0.25 / waves
    taper_x = np.minimum(np.minimum(x, across - x), 1)
    taper_y = np.minimum(np.minimum(y, down - y), 1)
    x = x + amplitude * np.sin(2 * np.pi * waves * y + seed) * taper_x
    y = y + amplitude * np.sin(2 * np.pi * (waves * x + 0.3 * seed)) * taper_y

    extent_m = size * CELL_M
    rings = np.stack([WEST_M + x / across * extent_m, NORTH_M - y / down * extent_m], axis=-1)
    polygons = [Polygon(ring) for ring in rings]
    valid_polygons = [polygon if polygon.is_valid else polygon.buffer(0) for polygon in polygons]
    return gpd.GeoDataFrame(columns, geometry=valid_polygons, crs=CRS)


def _unit_squares(across: int, down: int, vertices: int) -> tuple[Array, Array]:
    """Return x and y, each of shape (squares, vertices), around the squares of a grid."""
    vertices_per_side = vertices // 4
    steps = np.arange(vertices_per_side) / vertices_per_side
    zeros = np.zeros(vertices_per_side)
    ones = np.ones(vertices_per_side)
    ring_x = np.concatenate([steps, ones, 1 - steps, zeros])
    ring_y = np.concatenate([zeros, steps, ones, 1 - steps])
    columns, rows = np.indices((across, down)).reshape(2, -1, 1)
    # Rounding gives neighbours exactly the same vertices.
    return np.round(columns + ring_x, 9), np.round(rows + ring_y, 9)


def save_layer(layer: gpd.GeoDataFrame, name: str) -> str:
    """Write a GeoPackage, in place of any earlier one of that name, and return its path."""
    path = FOLDER / f"{name}.gpkg"
    path.unlink(missing_ok=True)
    layer.to_file(path)
    return str(path)


def drainage_tree(count: int, chain: bool = False) -> dict[str, Array]:
    """Return `id` and `next_down`. Each row drains into one of the 49 before it, or with `chain` into the last."""
    ids = np.arange(count) + 1
    steps = 1 if chain else np.random.default_rng(0).integers(1, 50, count)
    next_down = np.maximum(ids - steps, 1)
    next_down[0] = 0  # the outlet
    return {"id": ids, "next_down": next_down}


def catchment_table(count: int, chain: bool = False) -> pd.DataFrame:
    """Return catchments of 10 to 100 km² on a `drainage_tree`, with all that the load model needs."""
    random = np.random.default_rng(count)
    shares = random.dirichlet(LANDSCAPE_WEIGHTS, count).T
    areas_km2 = shares * random.uniform(10, 100, count)
    flood_mm = random.uniform(50, 110, count)
    columns = drainage_tree(count, chain)
    columns.update(zip(LANDSCAPES, areas_km2))
    columns.update(year_mm=2.1 * flood_mm, flood_mm=flood_mm, ground_mm=0.16 * flood_mm)
    for name, typical_value in zip(PRESSURES, TYPICAL_PRESSURES):
        columns[name] = typical_value * random.lognormal(0, 0.7, count)
    return pd.DataFrame(columns)
