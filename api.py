"""Catchload's jobs on GeoDataFrames, DataFrames and paths, for notebooks. Needs no QGIS.

Each function leaves its inputs as they are, raises `InputError` for input that it cannot use, and sends
warnings through `warnings` and notes to the `catchload` logger, unless it is given a `Feedback`.
"""

from .base.errors import Cancelled, InputError
from .base.feedback import CatchloadWarning, Feedback
from .jobs.calibrate import calibrate
from .jobs.catchment_table import CatchmentLayer
from .jobs.districts import Districts, district_pressures
from .jobs.example import write_example
from .jobs.floods import flood_runoff
from .jobs.gauges import verify
from .jobs.gullies import gully_network
from .jobs.landscapes import LandCover, landscape_areas
from .jobs.loads import load_model, nutrient_load
from .jobs.model_inputs import ModelSettings
from .jobs.observed import observed_load
from .jobs.optimise import optimise
from .jobs.outfalls import Outfalls, point_sources
from .jobs.pesticide_inputs import Pesticide
from .jobs.pesticides import SoilWash, pesticide_wash_off
from .jobs.reach_balance import reach_balance
from .jobs.reach_loads import reach_loads
from .jobs.report import report
from .jobs.river import river_concentration
from .jobs.scenarios import scenarios
from .jobs.soils import Soils, soil_nutrients
from .jobs.uncertainty import uncertainty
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
    "Pesticide",
    "SoilWash",
    "Soils",
    "calibrate",
    "district_pressures",
    "flood_runoff",
    "gully_network",
    "landscape_areas",
    "load_model",
    "nutrient_load",
    "observed_load",
    "optimise",
    "pesticide_wash_off",
    "point_sources",
    "reach_balance",
    "reach_loads",
    "report",
    "river_concentration",
    "scenarios",
    "soil_nutrients",
    "uncertainty",
    "verify",
    "write_example",
    "zoning",
]
