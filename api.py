"""Catchload's jobs on GeoDataFrames, DataFrames and paths, for notebooks. Needs no QGIS.

Each function leaves its inputs as they are, raises `InputError` for input that it cannot use, and sends
warnings through `warnings` and notes to the `catchload` logger, unless it is given a `Feedback`.
"""

from .base.errors import Cancelled, InputError
from .base.feedback import CatchloadWarning, Feedback
from .jobs.catchment_table import CatchmentLayer
from .jobs.districts import Districts, district_pressures
from .jobs.example import write_example
from .jobs.gullies import gully_network
from .jobs.landscapes import LandCover, landscape_areas
from .jobs.loads import load_model, nutrient_load
from .jobs.model_inputs import ModelSettings
from .jobs.outfalls import Outfalls, point_sources
from .jobs.soils import Soils, soil_nutrients
from .jobs.zoning import zoning

__all__ = [
    "Cancelled",
    "CatchloadWarning",
    "CatchmentLayer",
    "Districts",
    "Feedback",
    "InputError",
    "LandCover",
    "ModelSettings",
    "Outfalls",
    "Soils",
    "district_pressures",
    "gully_network",
    "landscape_areas",
    "load_model",
    "nutrient_load",
    "point_sources",
    "soil_nutrients",
    "write_example",
    "zoning",
]
