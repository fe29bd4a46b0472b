"""Made-up reaches, fields, vegetation and treatment plants that fit the Kudma's schematic map."""

from __future__ import annotations

import geopandas as gpd
import numpy as np
import pandas as pd
from scipy import ndimage

from catchload.base.arrays import Array
from catchload.jobs.example_names import CATCHMENT_NAMES
from catchload.model.names import LANDSCAPES
from catchload.model.pesticides.wash_off import EROSION_CLASSES
from catchload.model.units import L_S_KM2_PER_MM

from .kudma import DEPTHS_MM, outfall_points, save
from .terrain import CRS, SHAPE, Terrain, noise, polygons

CROPS = pd.DataFrame(
    [
        ("winter wheat", 24, 3.0, 0.5, 1.2, 14),
        ("spring wheat", 19, 3.3, 0.5, 1.5, 14),
        ("potato", 160, 0.5, 0.08, 2.5, 30),
        ("perennial grass", 25, 1.8, 0.25, 0.3, 20),
    ],
    columns=["crop", "yield", "n_removal", "p_removal", "dose", "half_life"],
)
STANDS = ("pine", "spruce+birch", "birch+aspen", "meadow")
COARSE_CELLS, FIELD_CELLS = 5, 30


def _reaches(terrain: Terrain) -> gpd.GeoDataFrame:
    lines = gpd.GeoSeries(terrain.main_channels(), crs=CRS)
    discharge_m3_s = terrain.upstream_km2[terrain.outlets] * DEPTHS_MM["year_mm"] * L_S_KM2_PER_MM / 1000
    columns = {
        "id": lines.index + 1,
        "next_down": terrain.next_down,
        "name": CATCHMENT_NAMES,
        "up_km2": np.round(terrain.upstream_km2[terrain.outlets], 1),
        "length_km": (lines.length / 1000).round(1),
        "width_m": np.round(8 * discharge_m3_s**0.5, 1),
        "depth_m": np.round(0.55 * discharge_m3_s**0.35, 2),
        "discharge": np.round(discharge_m3_s, 2),
        "settling": 6e-6,
    }
    return gpd.GeoDataFrame(columns, geometry=lines)


def _fields(is_field: Array) -> gpd.GeoDataFrame:
    rows, columns = np.indices(SHAPE) // FIELD_CELLS
    blocks = np.where(is_field, rows * SHAPE[1] + columns + 1, 0)
    labels = np.unique(blocks, return_inverse=True)[1].reshape(SHAPE)
    random, count = np.random.default_rng(21), labels.max()
    erosion = random.choice(len(EROSION_CLASSES), count, p=[0.45, 0.3, 0.18, 0.07])
    crops = CROPS.iloc[random.choice(len(CROPS), count, p=[0.4, 0.25, 0.1, 0.25])].reset_index(drop=True)
    own = {"soil_loss": np.array([0.6, 1.2, 2.5, 4])[erosion], "erosion": np.array(EROSION_CLASSES)[erosion]}
    return polygons(labels, id=np.arange(count) + 1, **crops, **own, depth_mm=20.0, solubility=240.0)


def _plants(terrain: Terrain) -> gpd.GeoDataFrame:
    towns = [
        {"name": f"Town {row + 1}", "people": people, "n_rate": 11.0, "p_rate": 1.8}
        for row, people in enumerate((9000, 7000, 2500))
    ]
    housed = {"n_rate": 0.2, "p_rate": 0.04, "n_liquid": 0.5, "p_liquid": 0.2, "days": 210}
    farms = [{"name": f"Cattle farm {row + 1}", "heads": heads, **housed} for row, heads in enumerate((800, 400))]
    return gpd.GeoDataFrame(towns + farms, geometry=outfall_points(terrain)).assign(n_removed=0.6, p_removed=0.85)


def write(terrain: Terrain, landscape_codes: Array) -> None:
    middle = COARSE_CELLS // 2
    coarse = landscape_codes[middle::COARSE_CELLS, middle::COARSE_CELLS].repeat(COARSE_CELLS, 0).repeat(COARSE_CELLS, 1)
    coarse *= ndimage.binary_erosion(terrain.basin)

    def where(*names: str) -> Array:
        return np.isin(coarse, [LANDSCAPES.index(name) + 1 for name in names])

    stands = np.digitize(noise(22, 4), [-0.5, 0.5]) + 1
    save(_reaches(terrain), "reaches")
    save(_fields(where("ploughed", "unploughed")), "fields")
    save(polygons(stands * where("forest") + len(STANDS) * where("gully"), vegetation=np.array(STANDS)), "vegetation")
    save(_plants(terrain), "plants")
