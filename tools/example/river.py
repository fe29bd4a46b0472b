"""Made-up reaches, fields, vegetation and treatment plants that fit the Kudma's schematic map."""

from __future__ import annotations

import geopandas as gpd
import numpy as np
import pandas as pd
from scipy import ndimage

from catchload.base.arrays import Array
from catchload.jobs.example_names import CATCHMENT_NAMES
from catchload.model.pesticides.wash_off import EROSION_CLASSES
from catchload.model.units import L_S_KM2_PER_MM

from .grid import CRS, SHAPE, enlarge, noise, polygonise
from .kudma import DEPTHS_MM, landscape_code, outfall_points, save_layer
from .terrain import Terrain

CROPS = pd.DataFrame(
    [
        ("winter wheat", 24, 3.0, 0.5, 1.2, 14),
        ("spring wheat", 19, 3.3, 0.5, 1.5, 14),
        ("potato", 160, 0.5, 0.08, 2.5, 30),
        ("perennial grass", 25, 1.8, 0.25, 0.3, 20),
    ],
    columns=["crop", "yield", "n_removal", "p_removal", "dose", "half_life"],
)
CROP_SHARES = (0.4, 0.25, 0.1, 0.25)  # of the fields, in the order of CROPS
EROSION_SHARES = (0.45, 0.3, 0.18, 0.07)  # of the fields, in the order of EROSION_CLASSES
SOIL_LOSS_BY_EROSION = (0.6, 1.2, 2.5, 4)
VEGETATION = ("pine", "spruce+birch", "birch+aspen", "meadow")
COARSE_CELLS = 5  # outlines follow a coarser grid, which keeps the files small
FIELD_CELLS = 30  # the side of the squares that divide farmland into fields


def write(terrain: Terrain, landscape_codes: Array) -> None:
    """Write the reaches, fields, vegetation and treatment plants."""
    middle = COARSE_CELLS // 2
    coarse_codes = enlarge(landscape_codes[middle::COARSE_CELLS, middle::COARSE_CELLS], COARSE_CELLS)
    coarse_codes[~ndimage.binary_erosion(terrain.basin)] = 0
    save_layer(_reaches(terrain), "reaches")
    save_layer(_fields(coarse_codes), "fields")
    save_layer(_vegetation(coarse_codes), "vegetation")
    save_layer(_treatment_plants(terrain), "plants")


def _reaches(terrain: Terrain) -> gpd.GeoDataFrame:
    """Return each catchment's main channel, whose width and depth are powers of its mean discharge."""
    lines = gpd.GeoSeries(terrain.main_channels(), crs=CRS)
    upstream_km2 = terrain.upstream_km2[terrain.outlets]
    discharge_m3_s = upstream_km2 * DEPTHS_MM["year_mm"] * L_S_KM2_PER_MM / 1000
    columns = {
        "id": lines.index + 1,
        "next_down": terrain.next_down,
        "name": CATCHMENT_NAMES,
        "up_km2": np.round(upstream_km2, 1),
        "length_km": (lines.length / 1000).round(1),
        "width_m": np.round(8 * discharge_m3_s**0.5, 1),
        "depth_m": np.round(0.55 * discharge_m3_s**0.35, 2),
        "discharge": np.round(discharge_m3_s, 2),
        "settling": 6e-6,
    }
    return gpd.GeoDataFrame(columns, geometry=lines)


def _fields(landscape_codes: Array) -> gpd.GeoDataFrame:
    """Return the farmland cut into fields, each with a random crop and class of erosion."""
    is_farmland = np.isin(landscape_codes, [landscape_code("ploughed"), landscape_code("unploughed")])
    rows, columns = np.indices(SHAPE) // FIELD_CELLS
    square_numbers = np.where(is_farmland, rows * SHAPE[1] + columns + 1, 0)
    _, labels = np.unique(square_numbers, return_inverse=True)  # renumbers them without gaps
    count = labels.max()

    random = np.random.default_rng(21)
    erosion = random.choice(len(EROSION_CLASSES), count, p=EROSION_SHARES)
    crops = CROPS.iloc[random.choice(len(CROPS), count, p=CROP_SHARES)].reset_index(drop=True)
    return polygonise(
        labels.reshape(SHAPE),
        id=np.arange(count) + 1,
        **crops,
        soil_loss=np.array(SOIL_LOSS_BY_EROSION)[erosion],
        erosion=np.array(EROSION_CLASSES)[erosion],
        depth_mm=20.0,
        solubility=240.0,
    )


def _vegetation(landscape_codes: Array) -> gpd.GeoDataFrame:
    """Return the forest in patches of three kinds of stand, and the gullies as meadow."""
    stands = np.digitize(noise(22, [4]), [-0.5, 0.5]) + 1
    labels = np.where(landscape_codes == landscape_code("forest"), stands, 0)
    labels[landscape_codes == landscape_code("gully")] = VEGETATION.index("meadow") + 1
    return polygonise(labels, vegetation=np.array(VEGETATION))


def _treatment_plants(terrain: Terrain) -> gpd.GeoDataFrame:
    """Return the plants of three towns and two cattle farms, at the five outfalls."""
    per_person = {"n_rate": 11.0, "p_rate": 1.8}
    per_head = {"n_rate": 0.2, "p_rate": 0.04, "n_liquid": 0.5, "p_liquid": 0.2, "days": 210}
    plants = [
        {"name": "Town 1", "people": 9000, **per_person},
        {"name": "Town 2", "people": 7000, **per_person},
        {"name": "Town 3", "people": 2500, **per_person},
        {"name": "Cattle farm 1", "heads": 800, **per_head},
        {"name": "Cattle farm 2", "heads": 400, **per_head},
    ]
    return gpd.GeoDataFrame(plants, geometry=outfall_points(terrain)).assign(n_removed=0.6, p_removed=0.85)
