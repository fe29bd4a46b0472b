"""Made-up gauge records for the example."""

from __future__ import annotations

import numpy as np
import pandas as pd

from catchload import api
from catchload.base.arrays import Array
from catchload.base.feedback import SilentFeedback
from catchload.model.gauges.hydrograph import depth_mm

from .kudma import AREA_KM2, DEPTHS_MM, KUDMA

SAMPLING_DAY = 15  # of each month


def write() -> None:
    """Write the discharge, the samples, what is derived from them, and the gauges' loads. The maps must exist."""
    random = np.random.default_rng(20)
    discharge_m3_s = _daily_discharge_m3_s(random)
    discharge_m3_s.rename_axis("date").rename("discharge").to_csv(KUDMA / "discharge.csv")
    conc_mg_l = _sampled_concentrations_mg_l(discharge_m3_s, random)
    conc_mg_l.rename_axis("date").rename("conc_mg_l").to_csv(KUDMA / "samples.csv")
    floods = api.flood_runoff(KUDMA / "discharge.csv", AREA_KM2, feedback=SilentFeedback())
    floods.monthly.round(4).to_csv(KUDMA / "monthly_shares.csv", index=False)
    floods.years[["year", *DEPTHS_MM]].round(1).to_csv(KUDMA / "years.csv", index=False)
    _gauge_loads(random).to_csv(KUDMA / "synthetic_gauges.csv", index=False)


def _daily_discharge_m3_s(random: np.random.Generator) -> pd.Series:
    """Return a base flow with a spring flood and three rain floods a year, scaled to the Kudma's annual depth."""
    dates = pd.date_range("2005-01-01", "2016-12-31")
    days = np.arange(len(dates))
    flow = 1 + 0.15 * np.sin(2 * np.pi * days / 365.25) + 0.1 * np.sin(days / 170)
    for new_year in np.flatnonzero(dates.day_of_year == 1):
        days_into_year = days - new_year
        thaw_day = random.uniform(82, 98)
        flow += _flood_wave(days_into_year - thaw_day, days_to_peak=12.6, peak=random.lognormal(2.45, 0.3))
        for rain_day in random.uniform(160, 320, 3):
            flow += _flood_wave(days_into_year - rain_day, days_to_peak=4.5, peak=random.uniform(0.4, 2))
    discharge_m3_s = flow * DEPTHS_MM["year_mm"] * dates.year.nunique() / depth_mm(flow, AREA_KM2)
    return pd.Series(discharge_m3_s, dates).round(2)


def _flood_wave(days_since_start: Array, days_to_peak: float, peak: float) -> Array:
    """Return a gamma-shaped hydrograph, which is 0 before its start."""
    relative_time = np.maximum(days_since_start, 0) / days_to_peak
    return peak * relative_time**3 * np.exp(3 * (1 - relative_time))


def _sampled_concentrations_mg_l(discharge_m3_s: pd.Series, random: np.random.Generator) -> pd.Series:
    """Return monthly samples, scattered around a rating curve that rises gently with discharge."""
    sampled_m3_s = discharge_m3_s[discharge_m3_s.index.day == SAMPLING_DAY]
    rating_mg_l = 1.12 * (sampled_m3_s / discharge_m3_s.mean()) ** 0.2
    scatter = random.lognormal(0, 0.25, len(sampled_m3_s))
    return (rating_mg_l * scatter).round(2)


def _gauge_loads(random: np.random.Generator) -> pd.DataFrame:
    """Return a "measured" nitrogen load at the outlet of every catchment: the model's, with 6% of scatter."""
    # As if the basin lost more fertiliser, and less sewage, than the published coefficients say.
    settings = api.ModelSettings(coefficients={"n_fert_loss": 0.55, "n_per_head_population": 3})
    loads = api.nutrient_load(
        KUDMA / "catchments.gpkg",
        api.LandCover(KUDMA / "landscapes.tif"),
        settings,
        districts=api.Districts(KUDMA / "districts.gpkg", weighting="land_use"),
        outfalls=api.Outfalls(KUDMA / "outfalls.gpkg"),
        feedback=SilentFeedback(),
    ).catchments
    measured_t = loads["n_cumul"] * random.lognormal(0, 0.06, len(loads))
    return pd.DataFrame({"id": loads["id"], "n_obs": measured_t.round(1)})
