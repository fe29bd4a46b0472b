"""Benchmarks of class areas against other zonal tools, and of the whole job on many features."""

from __future__ import annotations

from functools import partial
from pathlib import Path
from typing import Any

import geopandas as gpd
import numpy as np
import rasterio
from exactextract import exact_extract
from scipy import ndimage

from catchload.jobs.prepare.spec.districts import BY_LAND_USE
from catchload.model.names import COUNTS
from catchload.tables.coefficients import read_shipped_table
from catchload.tables.schema.legends import PRESETS

from . import data
from .measure import FOLDER, Timing, report, run_algorithm, timed

SIZE = 16_384
VOLGA_TILE_SIZE = 14_800
VOLGA_TILES_ACROSS = 8  # 14 billion cells in all
DEPTHS_MM = {"YEAR_MM": 129, "FLOOD_MM": 61.9, "GROUND_MM": 9.8}
WKB_BYTES_PER_VERTEX = 16

# Forest is the class that we compare with exactextract, since neither legend splits its codes between landscapes.
FOREST_CODES = (3,)
WORLD_COVER_FOREST_CODES = (10, 20)
# In degrees the tools differ by about 4e-5, since only we weight cells by their true area. Much more is a fault.
MAX_SHARE_DIFFERENCE = 1e-3


def class_areas() -> None:
    """Time `landscapeareas` against exactextract, on winding polygons in the raster's CRS."""
    polygons = _winding_zones()
    raster = data.land_cover(SIZE)
    ours = _time_landscape_areas(polygons, raster, repeats=5)
    exactextract = _time_exactextract(polygons, raster)
    difference = _check_shares_agree(ours.result, exactextract.result, FOREST_CODES)
    report(f"`landscapeareas`, 16,384² cells, mean run {_mean_run_cells(raster):.1f}, 1,000 polygons", ours)
    _report_ratio("exactextract", exactextract, ours)
    _report_ratio("Bare decoding, one thread", timed(partial(_decode, raster), repeats=3), ours)
    report("Largest difference in a share", f"{difference:.0e}")


def traced() -> None:
    """Time `landscapeareas` against exactextract, on catchments traced in UTM and a raster in degrees.

    exactextract cannot reproject, so it is handed the polygons in degrees, and that step is not timed.
    """
    polygons = data.traced_catchments()
    in_degrees = gpd.read_file(polygons).to_crs("EPSG:4326")
    raster = data.world_cover(in_degrees.total_bounds)
    ours = _time_landscape_areas(str(polygons), raster, repeats=5, LEGEND=list(PRESETS).index("worldcover"))
    exactextract = _time_exactextract(data.save_layer(in_degrees, "traced_degrees"), raster)
    difference = _check_shares_agree(ours.result, exactextract.result, WORLD_COVER_FOREST_CODES)
    count = len(in_degrees)
    mean_vertices = sum(len(polygon.wkb) for polygon in in_degrees.geometry) / WKB_BYTES_PER_VERTEX / count
    report(f"`landscapeareas`, {count} traced catchments of {mean_vertices:.0f} vertices, a tile in degrees", ours)
    _report_ratio("exactextract", exactextract, ours)
    _report_ratio("Bare decoding, one thread", timed(partial(_decode, raster), repeats=3), ours)
    report("Largest difference in a share", f"{difference:.0e}")


def noise() -> None:
    """Time `landscapeareas` against exactextract in our worst case, where every cell has a random class."""
    polygons = _winding_zones()
    raster = data.land_cover(SIZE, noise=True)
    ours = _time_landscape_areas(polygons, raster)
    exactextract = _time_exactextract(polygons, raster)
    _check_shares_agree(ours.result, exactextract.result, FOREST_CODES)
    report("`landscapeareas`, per-cell noise", ours)
    _report_ratio("exactextract", exactextract, ours)


def zonal_histogram() -> None:
    """Time QGIS's zonal histogram against `landscapeareas`."""
    polygons = _winding_zones()
    raster = data.land_cover(SIZE)
    inputs = {"INPUT_RASTER": str(raster), "INPUT_VECTOR": polygons, "RASTER_BAND": 1}
    histogram = timed(partial(run_algorithm, "native:zonalhistogram", **inputs))
    ours = _time_landscape_areas(polygons, raster, repeats=3)
    _report_ratio("`native:zonalhistogram`", histogram, ours)


def gully_mask() -> None:
    """Time `landscapeareas` with a gully mask of large patches, and with one of single cells."""
    for patch_cells in (8, 1):
        mask = data.gully_mask(SIZE, patch_cells)
        with rasterio.open(mask) as file:
            _, patch_count = ndimage.label(file.read(1))
        timing = _time_landscape_areas(_winding_zones(), data.land_cover(SIZE), GULLIES=str(mask))
        report(f"`landscapeareas` with a gully mask of {patch_count:,} patches", timing.with_memory())


def volga() -> None:
    """Time `landscapeareas` on a 10 m raster as large as the Volga's basin."""
    size = VOLGA_TILE_SIZE * VOLGA_TILES_ACROSS
    polygons = data.save_layer(data.winding_polygons(10_000, size, vertices=500), "volga")
    timing = _time_landscape_areas(polygons, data.mosaic(VOLGA_TILE_SIZE, VOLGA_TILES_ACROSS))
    report("`landscapeareas`, 14 billion cells, 10,000 catchments", timing.with_memory())


def whole_job() -> None:
    """Time `nutrientload` from files to a GeoPackage, at two sizes and with both ways of weighting districts."""
    job = partial(run_algorithm, "catchload:nutrientload", OUTPUT=str(FOLDER / "loads.gpkg"), **DEPTHS_MM)
    quarter = timed(partial(job, **_write_job_inputs(scale=0.25)))
    inputs = _write_job_inputs(scale=1)
    full = timed(partial(job, **inputs))
    report("`nutrientload`: 20,000 catchments, 300 districts, 5,000 soils, 10,000 outfalls, 16,384² cells", full)
    report("A quarter of every input", f"{quarter}; the full job takes {full.wall_s / quarter.wall_s:.1f}×")

    weighted_job = partial(job, WEIGHTING=BY_LAND_USE)
    report("The full job, weighted by land use", timed(partial(weighted_job, **inputs)))
    detailed_districts = _districts(300, SIZE, vertices=2000).to_crs("EPSG:4326")
    inputs["DISTRICTS"] = data.save_layer(detailed_districts, "detailed_districts")
    report("The same, with districts of 2,000 vertices, in degrees", timed(partial(weighted_job, **inputs)))


def _time_landscape_areas(polygons: str, raster: Path, repeats: int = 1, **options: Any) -> Timing:
    inputs = {"CATCHMENTS": polygons, "LANDSCAPE": str(raster), **options}
    return timed(partial(run_algorithm, "catchload:landscapeareas", **inputs), repeats)


def _time_exactextract(polygons: str, raster: Path) -> Timing:
    """Return the timing of the faster of exactextract's two strategies."""
    extract = partial(exact_extract, str(raster), polygons, ["unique", "frac"])
    timings = [timed(partial(extract, strategy=strategy)) for strategy in ("feature-sequential", "raster-sequential")]
    return min(timings, key=lambda timing: timing.wall_s)


def _check_shares_agree(our_layer: Any, their_features: list[dict], forest_codes: tuple[int, ...]) -> float:
    """Return the largest difference from exactextract in a polygon's share of forest, or exit if it is too large."""
    our_shares = [feature["forest"] / feature["area_km2"] for feature in our_layer.getFeatures()]
    their_shares = []
    for feature in their_features:
        is_forest = np.isin(feature["properties"]["unique"], forest_codes)
        their_shares.append(is_forest @ feature["properties"]["frac"])
    if len(our_shares) != len(their_shares):
        raise SystemExit(f"We return {len(our_shares)} polygons and exactextract {len(their_shares)}.")
    difference = np.abs(np.subtract(our_shares, their_shares)).max()
    if np.isnan(difference) or difference > MAX_SHARE_DIFFERENCE:
        raise SystemExit(
            f"Our shares of forest differ from exactextract's by up to {difference:.2e}, "
            f"and {MAX_SHARE_DIFFERENCE:.0e} is allowed. The times of different answers cannot be compared."
        )
    return difference


def _report_ratio(name: str, other: Timing, ours: Timing) -> None:
    """Print another tool's times, and how many times ours they are."""
    report(name, f"{other}; {other.wall_s / ours.wall_s:.2f}× our wall time, {other.cpu_s / ours.cpu_s:.2f}× our CPU")


def _decode(raster: Path) -> None:
    """Read every block and do nothing with it, which is the least that any zonal tool must do."""
    with rasterio.open(raster) as file:
        for _, window in file.block_windows(1):
            file.read(1, window=window)


def _mean_run_cells(raster: Path) -> float:
    """Return the mean length of a run of equal cells, in the first row of blocks."""
    with rasterio.open(raster) as file:
        cells = file.read(1, window=((0, data.BLOCK_CELLS), (0, file.width)))
    starts_run = np.diff(cells) != 0
    return 1 / starts_run.mean()


def _winding_zones() -> str:
    """Write the 1,000 polygons that most of the benchmarks share, and return their path."""
    return data.save_layer(data.winding_polygons(1000, SIZE, vertices=500), "zones")


def _districts(count: int, size: int, vertices: int) -> gpd.GeoDataFrame:
    """Return districts that all have the same statistics."""
    statistics = dict.fromkeys(COUNTS, np.full(count, 900))
    return data.winding_polygons(count, size, vertices, seed=1, **statistics)


def _write_job_inputs(scale: float) -> dict[str, str]:
    """Write the whole job's inputs at a share of their full size, over any earlier ones, and return the parameters."""
    size = round(SIZE * scale**0.5)
    catchment_count = round(20_000 * scale)
    district_count = round(300 * scale)
    soil_count = round(5000 * scale)
    outfall_count = round(10_000 * scale)

    random = np.random.default_rng(1)
    east_m, south_m = random.uniform(0, size * data.CELL_M, (2, outfall_count))
    outfalls = gpd.points_from_xy(data.WEST_M + east_m, data.NORTH_M - south_m, crs=data.CRS)
    soil_names = random.choice(read_shipped_table("soils")["name_ru"], soil_count)
    layers = {
        "CATCHMENTS": data.winding_polygons(catchment_count, size, 100, **data.drainage_tree(catchment_count)),
        "DISTRICTS": _districts(district_count, size, vertices=1000),
        "SOILS": data.winding_polygons(soil_count, size, vertices=100, seed=2, soil=soil_names),
        "POINTS": gpd.GeoDataFrame({"n_point": random.random(outfall_count), "p_point": 0.01}, geometry=outfalls),
    }
    inputs = {name: data.save_layer(layer, name.lower()) for name, layer in layers.items()}
    inputs["LANDSCAPE"] = str(data.land_cover(size))
    return inputs
