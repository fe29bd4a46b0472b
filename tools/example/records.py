"""Made-up gauge records for the example."""

from __future__ import annotations

import numpy as np
import pandas as pd

from catchload import api
from catchload.base.feedback import SilentFeedback
from catchload.model.gauges.hydrograph import depth_mm

from .kudma import DEPTHS_MM, KUDMA, LANDSCAPES_KM2

AREA_KM2 = sum(LANDSCAPES_KM2.values())


def _discharge_m3_s(random: np.random.Generator) -> pd.Series:
    """A low flow, a spring flood and a few rain floods a year, with the Kudma's annual depth."""
    dates = pd.date_range("2005-01-01", "2016-12-31")
    days = np.arange(len(dates))
    flow = 1 + 0.15 * np.sin(2 * np.pi * days / 365.25) + 0.1 * np.sin(days / 170)
    for new_year in np.flatnonzero(dates.day_of_year == 1):
        waves = [(random.uniform(82, 98), 4.2, random.lognormal(2.45, 0.3))]
        waves += [(start, 1.5, random.uniform(0.4, 2)) for start in random.uniform(160, 320, 3)]
        for start, pace_days, height in waves:
            time = np.maximum(days - new_year - start, 0) / (3 * pace_days)
            flow += height * time**3 * np.exp(3 * (1 - time))
    return pd.Series(flow * DEPTHS_MM["year_mm"] * dates.year.nunique() / depth_mm(flow, AREA_KM2), dates).round(2)


def write() -> None:
    random = np.random.default_rng(20)
    flow = _discharge_m3_s(random)
    flow.rename_axis("date").rename("discharge").to_csv(KUDMA / "discharge.csv")
    sampled = flow[flow.index.day == 15]
    conc_mg_l = 1.12 * (sampled / flow.mean()) ** 0.2 * random.lognormal(0, 0.25, len(sampled))
    conc_mg_l.round(2).rename_axis("date").rename("conc_mg_l").to_csv(KUDMA / "samples.csv")
    floods = api.flood_runoff(KUDMA / "discharge.csv", AREA_KM2, feedback=SilentFeedback())
    floods.monthly.round(4).to_csv(KUDMA / "monthly_shares.csv", index=False)
    floods.years[["year", *DEPTHS_MM]].round(1).to_csv(KUDMA / "years.csv", index=False)

    # As if the basin lost more fertiliser, and less sewage, than the published coefficients say.
    loads = api.nutrient_load(
        KUDMA / "catchments.gpkg",
        api.LandCover(KUDMA / "landscapes.tif"),
        api.ModelSettings(coefficients={"n_fert_loss": 0.55, "n_per_head_population": 3}),
        districts=api.Districts(KUDMA / "districts.gpkg", weighting="land_use"),
        outfalls=api.Outfalls(KUDMA / "outfalls.gpkg"),
        feedback=SilentFeedback(),
    ).catchments
    measured_t = loads["n_cumul"] * random.lognormal(0, 0.06, len(loads))
    pd.DataFrame({"id": loads["id"], "n_obs": measured_t.round(1)}).to_csv(KUDMA / "synthetic_gauges.csv", index=False)
