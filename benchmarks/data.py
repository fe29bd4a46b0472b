"""Seeded maps and tables for the benchmarks. Files are kept between runs."""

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
CELL_M, DEM_CELL_M = 10, 30
WORLD_COVER_CELL = 1 / 12_000  # degrees
TRACED_KM2 = 22
WEST, NORTH = 250_000, 6_500_000
PLACE = rasterio.Affine(CELL_M, 0, WEST, 0, -CELL_M, NORTH)
BLOCK = 512
MEAN_RUN_CELLS = 15
CLASS_COUNT = 7


def land_cover(size: int, noise: bool = False) -> Path:
    """uint8, tiled and deflated. Patches are blobs about 15 cells across, or with `noise` single cells."""
    random = np.random.default_rng(size)
    return _raster(
        f"cover_{size}{'_noise' * noise}",
        (size, size),
        lambda shape: random.integers(1, CLASS_COUNT + 1, shape, dtype=np.uint8) if noise else _patches(random, shape),
        zlevel=1 if noise else 6,
    )


def world_cover(bounds: Array) -> Path:
    """The same patches with WorldCover's codes, cells and blocks, over a box in degrees."""
    west, south, east, north = np.round(bounds, 2) + np.array([-0.01, -0.01, 0.01, 0.01])
    random, codes = np.random.default_rng(0), np.array([0, 20, 30, 10, 40, 50, 80, 90], np.uint8)
    return _raster(
        f"world_cover_{west:.2f}_{south:.2f}",
        (round((north - south) / WORLD_COVER_CELL), round((east - west) / WORLD_COVER_CELL)),
        lambda shape: codes[_patches(random, shape)],
        rasterio.Affine(WORLD_COVER_CELL, 0, west, 0, -WORLD_COVER_CELL, north),
        crs="EPSG:4326",
        block=1024,
        nodata=0,
    )


def gully_mask(size: int, patch_cells: int) -> Path:
    """A sixth of the ground under `land_cover(size)`, in random squares, on a 30 m grid that is not aligned with it."""
    random, side = np.random.default_rng(0), size * CELL_M // DEM_CELL_M + 2

    def marks(shape: tuple[int, int]) -> Array:
        coarse = random.random(np.array(shape) // patch_cells + 1) < 1 / 6
        return coarse.repeat(patch_cells, 0).repeat(patch_cells, 1)[: shape[0], : shape[1]].astype(np.uint8)

    place = rasterio.Affine(DEM_CELL_M, 0, WEST - 7, 0, -DEM_CELL_M, NORTH + 7)
    return _raster(f"gullies_{size}_{patch_cells}", (side, side), marks, place)


def _raster(
    name: str,
    shape: tuple[int, int],
    cells_of: Callable[[tuple[int, int]], Array],
    place: rasterio.Affine = PLACE,
    crs: str = CRS,
    block: int = BLOCK,
    **options: int,
) -> Path:
    path, (height, width) = FOLDER / f"{name}.tif", shape
    if path.exists():
        return path
    draft = path.with_suffix(".part")
    layout = {"tiled": True, "blockxsize": block, "blockysize": block, "compress": "deflate", "num_threads": "all_cpus"}
    with rasterio.open(draft, "w", "GTiff", width, height, 1, crs, place, "uint8", **layout, **options) as file:
        for top in range(0, height, block):
            rows = min(block, height - top)
            file.write(cells_of((rows, width)), 1, window=((top, top + rows), (0, width)))
    return draft.rename(path)


def mosaic(tile_size: int, across: int) -> Path:
    """A VRT that repeats one tile. Each repeat is a link of its own, so GDAL decodes it afresh."""
    links = [FOLDER / f"tile_{number}.tif" for number in range(across**2)]
    sources, size = [], f'xSize="{tile_size}" ySize="{tile_size}"'
    for number, link in enumerate(links):
        link.unlink(missing_ok=True)
        link.symlink_to(land_cover(tile_size))
        row, column = divmod(number, across)
        sources.append(
            f'<SimpleSource><SourceFilename>{link}</SourceFilename><SrcRect xOff="0" yOff="0" {size}/>'
            f'<DstRect xOff="{column * tile_size}" yOff="{row * tile_size}" {size}/></SimpleSource>'
        )
    path, side = FOLDER / "mosaic.vrt", tile_size * across
    path.write_text(
        f'<VRTDataset rasterXSize="{side}" rasterYSize="{side}"><SRS>{CRS}</SRS>'
        f"<GeoTransform>{', '.join(map(str, PLACE.to_gdal()))}</GeoTransform>"
        f'<VRTRasterBand dataType="Byte" band="1">{"".join(sources)}</VRTRasterBand></VRTDataset>'
    )
    return path


def dem(size: int, whole_metres: bool = False) -> Path:
    """Random hills of all widths, which leave far more and deeper pits than rivers do, with 0.5 m of noise."""
    path = FOLDER / f"dem_{size}{'_whole' * whole_metres}.tif"
    if path.exists():
        return path
    random, heights_m = np.random.default_rng(0), np.zeros((4, 4), np.float32)
    while len(heights_m) < size:
        side = min(2 * len(heights_m), size)
        heights_m = ndimage.zoom(heights_m, side / len(heights_m), order=1)
        heights_m += random.standard_normal((side, side), np.float32) * min(0.5 * (size / side) ** 0.8, 30)
    heights_m += 500
    place = rasterio.Affine(DEM_CELL_M, 0, WEST, 0, -DEM_CELL_M, NORTH)
    with rasterio.open(path.with_suffix(".part"), "w", "GTiff", size, size, 1, CRS, place, "float32") as file:
        file.write(heights_m.round() if whole_metres else heights_m, 1)
    return path.with_suffix(".part").rename(path)


def traced_catchments() -> Path:
    """About 600, traced on a 30 m DEM. Only corners are vertices, so neighbours do not share them all."""
    path = FOLDER / "traced.gpkg"
    if not path.exists():
        traced = api.delineate(dem(4000), size_km2=TRACED_KM2, feedback=SilentFeedback()).catchments
        largest = traced.nlargest(600, "area_km2").sort_index()
        saved(gpd.GeoDataFrame(geometry=largest.simplify(0)), path.stem)
    return path


def _patches(random: np.random.Generator, shape: tuple[int, int]) -> Array:
    """Coarse random classes, with each row shifted so that their sides are ragged."""
    width = round(MEAN_RUN_CELLS * (1 - 1 / CLASS_COUNT))  # neighbours of one class join
    coarse = random.integers(1, CLASS_COUNT + 1, (shape[0] // width + 1, shape[1] // width + 1), dtype=np.uint8)
    rows = coarse.repeat(width, axis=1)[:, : shape[1]]
    shifts = np.cumsum(random.integers(-1, 2, shape[0]))
    return np.array([np.roll(rows[row // width], shift) for row, shift in enumerate(shifts)])


def winding_polygons(count: int, size: int, vertices: int, seed: int = 0, **columns: Array) -> gpd.GeoDataFrame:
    """Polygons that tile the raster, with winding shared borders."""
    across = max(divisor for divisor in range(1, math.isqrt(count) + 1) if count % divisor == 0)
    down, along = count // across, np.arange(vertices // 4) / (vertices // 4)
    side_x, side_y = (
        np.r_[along, along * 0 + 1, 1 - along, along * 0],
        np.r_[along * 0, along, along * 0 + 1, 1 - along],
    )
    column, row = (index.reshape(-1, 1) for index in np.indices((across, down)))
    # One smooth, invertible bend of the whole plane keeps the borders shared and the polygons valid.
    x, y = np.round(column + side_x, 9), np.round(row + side_y, 9)
    waves = max(vertices // 80, 1)
    x = x + 0.25 / waves * np.sin(2 * np.pi * waves * y + seed) * np.minimum(np.minimum(x, across - x), 1)
    y = y + 0.25 / waves * np.sin(2 * np.pi * (waves * x + 0.3 * seed)) * np.minimum(np.minimum(y, down - y), 1)
    extent_m = size * CELL_M
    rings = np.stack([WEST + x / across * extent_m, NORTH - y / down * extent_m], axis=-1)
    shapes = [shape if shape.is_valid else shape.buffer(0) for shape in map(Polygon, rings)]
    return gpd.GeoDataFrame(columns, geometry=shapes, crs=CRS)


def saved(layer: gpd.GeoDataFrame, name: str) -> str:
    path = FOLDER / f"{name}.gpkg"
    path.unlink(missing_ok=True)
    layer.to_file(path)
    return str(path)


def tree(count: int, chain: bool = False) -> dict[str, Array]:
    """`id` and `next_down`: one chain, or each row draining into one of the 50 before it."""
    ids = np.arange(count) + 1
    steps = 1 if chain else np.random.default_rng(0).integers(1, 50, count)
    return {"id": ids, "next_down": np.where(ids == 1, 0, np.maximum(ids - steps, 1))}


def catchment_table(count: int, chain: bool = False) -> pd.DataFrame:
    random = np.random.default_rng(count)
    areas_km2 = random.dirichlet([3, 2, 4, 1, 0.3, 1.5], count).T * random.uniform(10, 100, count)
    typical = dict(zip(PRESSURES, (1000, 400, 50, 50, 2, 100, 5000, 400, 1, 0.03)))
    flood_mm = random.uniform(50, 110, count)
    return pd.DataFrame(
        {
            **tree(count, chain),
            **dict(zip(LANDSCAPES, areas_km2)),
            "year_mm": 2.1 * flood_mm,
            "flood_mm": flood_mm,
            "ground_mm": 0.16 * flood_mm,
            **{name: value * random.lognormal(0, 0.7, count) for name, value in typical.items()},
        }
    )
