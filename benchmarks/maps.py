"""Class areas against other zonal tools, and the whole job on many features."""

from __future__ import annotations

from functools import partial
from pathlib import Path
from typing import Any

import geopandas as gpd
import numpy as np
import rasterio
from exactextract import exact_extract
from qgis.core import QgsApplication, QgsProcessingContext, QgsProcessingFeedback
from scipy import ndimage

from catchload.model.names import COUNTS
from catchload.tables.coefficients import read_shipped_table
from catchload.tables.schema.legends import PRESETS

from . import data
from .measure import FOLDER, Timing, report, timed

SIZE = 16_384
VOLGA_TILE, VOLGA_TILES_ACROSS = 14_800, 8  # 14 billion cells
DEPTHS = {"YEAR_MM": 129, "FLOOD_MM": 61.9, "GROUND_MM": 9.8}


def run(algorithm: str, **parameters: Any) -> Any:
    """The whole algorithm, from files to a file or memory layer. Returns the output's rows."""
    context = QgsProcessingContext()
    instance = QgsApplication.processingRegistry().createAlgorithmById(algorithm)
    results, _ = instance.run({"OUTPUT": "memory:", **parameters}, context, QgsProcessingFeedback(), {}, False)
    return context.takeResultLayer(results["OUTPUT"])


def _decode(path: Path) -> None:
    with rasterio.open(path) as file:
        for _, window in file.block_windows(1):
            file.read(1, window=window)


def _mean_run_cells(path: Path) -> float:
    with rasterio.open(path) as file:
        return 1 / (np.diff(file.read(1, window=((0, data.BLOCK), (0, file.width)))) != 0).mean()


def _ours(polygons: str, raster: Path, repeats: int, **options: Any) -> Timing:
    inputs = {"CATCHMENTS": polygons, "LANDSCAPE": str(raster), **options}
    return timed(partial(run, "catchload:landscapeareas", **inputs), repeats)


def _exactextract(polygons: str, raster: Path) -> Timing:
    """The faster of its two strategies."""
    extract = partial(exact_extract, str(raster), polygons, ["unique", "frac"])
    return min(
        (timed(partial(extract, strategy=f"{order}-sequential")) for order in ("feature", "raster")),
        key=lambda each: each.wall_s,
    )


def _largest_difference(ours: Any, theirs: list[dict], forest_codes: tuple[int, ...]) -> float:
    their_shares = (np.isin(each["properties"]["unique"], forest_codes) @ each["properties"]["frac"] for each in theirs)
    return max(abs(row["forest"] / row["area_km2"] - share) for row, share in zip(ours.getFeatures(), their_shares))


def _beside(name: str, other: Timing, ours: Timing) -> None:
    report(name, f"{other}; {other.wall_s / ours.wall_s:.2f}× our wall time, {other.cpu_s / ours.cpu_s:.2f}× our CPU")


def _winding_zones() -> str:
    return data.saved(data.winding_polygons(1000, SIZE, 500), "zones")


def class_areas() -> None:
    polygons, raster = _winding_zones(), data.land_cover(SIZE)
    ours, exact = _ours(polygons, raster, 5), _exactextract(polygons, raster)
    report(f"`landscapeareas`, 16,384² cells, mean run {_mean_run_cells(raster):.1f}, 1,000 polygons", ours)
    _beside("exactextract", exact, ours)
    _beside("Bare decoding, one thread", timed(partial(_decode, raster), 3), ours)
    report("Largest difference in a share", f"{_largest_difference(ours.result, exact.result, (3,)):.0e}")


def traced() -> None:
    """exactextract cannot reproject, so it is handed the polygons in degrees, and that is not timed."""
    polygons = data.traced_catchments()
    in_degrees = gpd.read_file(polygons).to_crs("EPSG:4326")
    raster = data.world_cover(in_degrees.total_bounds)
    ours = _ours(str(polygons), raster, 5, LEGEND=list(PRESETS).index("worldcover"))
    exact = _exactextract(data.saved(in_degrees, "traced_degrees"), raster)
    vertices = sum(len(shape.wkb) for shape in in_degrees.geometry) / 16 / len(in_degrees)
    report(f"`landscapeareas`, {len(in_degrees)} traced catchments of {vertices:.0f} vertices, a tile in degrees", ours)
    _beside("exactextract", exact, ours)
    _beside("Bare decoding, one thread", timed(partial(_decode, raster), 3), ours)
    report("Largest difference in a share", f"{_largest_difference(ours.result, exact.result, (10, 20)):.0e}")


def noise() -> None:
    polygons, raster = _winding_zones(), data.land_cover(SIZE, noise=True)
    ours = _ours(polygons, raster, 1)
    report("`landscapeareas`, per-cell noise", ours)
    _beside("exactextract", _exactextract(polygons, raster), ours)


def zonal_histogram() -> None:
    polygons, raster = _winding_zones(), data.land_cover(SIZE)
    histogram = partial(run, "native:zonalhistogram", INPUT_RASTER=str(raster), INPUT_VECTOR=polygons, RASTER_BAND=1)
    _beside("`native:zonalhistogram`", timed(histogram), _ours(polygons, raster, 3))


def gully_mask() -> None:
    for patch_cells in (8, 1):
        mask = data.gully_mask(SIZE, patch_cells)
        with rasterio.open(mask) as file:
            _, count = ndimage.label(file.read(1))
        timing = _ours(_winding_zones(), data.land_cover(SIZE), 1, GULLIES=str(mask))
        report(f"`landscapeareas` with a gully mask of {count:,} patches", f"{timing}, {timing.extra_mb:.0f} MB")


def volga() -> None:
    polygons = data.saved(data.winding_polygons(10_000, VOLGA_TILE * VOLGA_TILES_ACROSS, 500), "volga")
    timing = _ours(polygons, data.mosaic(VOLGA_TILE, VOLGA_TILES_ACROSS), 1)
    report("`landscapeareas`, 14 billion cells, 10,000 catchments", f"{timing}, {timing.extra_mb:.0f} MB")


def whole_job() -> None:
    job = partial(run, "catchload:nutrientload", OUTPUT=str(FOLDER / "loads.gpkg"), **DEPTHS)
    quarter, inputs = (timed(partial(job, **_job_inputs(0.25))), _job_inputs(1))
    full = timed(partial(job, **inputs))
    report("`nutrientload`: 20,000 catchments, 300 districts, 5,000 soils, 10,000 outfalls, 16,384² cells", full)
    report("A quarter of every input", f"{quarter}; the full job takes {full.wall_s / quarter.wall_s:.1f}×")
    report("The full job, weighted by land use", timed(partial(job, **inputs, WEIGHTING=1)))
    inputs["DISTRICTS"] = data.saved(_districts(300, SIZE, 2000).to_crs("EPSG:4326"), "detailed_districts")
    report("The same, with districts of 2,000 vertices, in degrees", timed(partial(job, **inputs, WEIGHTING=1)))


def _districts(count: int, size: int, vertices: int) -> gpd.GeoDataFrame:
    return data.winding_polygons(count, size, vertices, 1, **dict.fromkeys(COUNTS, np.full(count, 900)))


def _job_inputs(share: float) -> dict[str, str]:
    size, random = round(SIZE * share**0.5), np.random.default_rng(1)
    catchments, districts, soils, outfalls = (round(count * share) for count in (20_000, 300, 5000, 10_000))
    x, y = random.uniform(0, size * data.CELL_M, (2, outfalls))
    points = gpd.points_from_xy(data.WEST + x, data.NORTH - y, crs=data.CRS)
    layers = {
        "CATCHMENTS": data.winding_polygons(catchments, size, 100, **data.tree(catchments)),
        "DISTRICTS": _districts(districts, size, 1000),
        "SOILS": data.winding_polygons(
            soils, size, 100, 2, soil=random.choice(read_shipped_table("soils")["name_ru"], soils)
        ),
        "POINTS": gpd.GeoDataFrame({"n_point": random.random(outfalls), "p_point": 0.01}, geometry=points),
    }
    inputs = {name: data.saved(layer, name.lower()) for name, layer in layers.items()}
    return {**inputs, "LANDSCAPE": str(data.land_cover(size))}
