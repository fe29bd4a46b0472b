"""The loads of single years, from a gauge's record."""

import numpy as np
import pandas as pd
from helpers import kudma, refusal
from pytest import approx

from catchload import api

FACTORS = np.array([0.5, 1, 1.5])
YEARS = pd.DataFrame(
    {"year": [2001, 2002, 2003], "year_mm": 140 * FACTORS, "flood_mm": 70 * FACTORS, "ground_mm": 9 * FACTORS}
)


def test_the_mean_year_is_the_published_one_and_field_losses_follow_runoff():
    years = api.yearly_loads(kudma(), YEARS, [25, 50]).years
    assert years["n_outlet"][[1, 4]].tolist() == approx([524.786] * 2, abs=0.001)
    assert years["year_mm"].tolist() == approx(129 * np.array([0.5, 1, 1.5, 1.5, 1]))
    without = api.yearly_loads(kudma(fertiliser=0), YEARS).years
    assert (years["n_total"][:3] - without["n_total"]).tolist() == approx(357.589 * FACTORS, abs=0.001)


def test_gaps_rare_years_and_unlike_rivers_get_warnings(log):
    years = YEARS.assign(year_mm=[400, 500, None], flood_mm=[100, None, None], ground_mm=None)
    assert api.yearly_loads(kudma(), years, [99], feedback=log).years["year"].tolist() == [2001, 2002, pd.NA]
    assert log.warned("left out: 2003") and log.warned("no spring flood", "2002") and log.warned("too short", "99")
    assert log.warned("450 mm", "129 mm") and "no annual runoff" in refusal(api.yearly_loads, kudma(), YEARS[["year"]])


def test_the_choptanks_years_rise_and_fall_as_its_measured_loads_do(shared):
    flow = pd.read_csv(shared / "choptank" / "discharge.csv", index_col="date", parse_dates=True)["discharge"]
    samples = pd.read_csv(shared / "choptank" / "samples.csv", index_col="date", parse_dates=True)
    conc = pd.to_numeric(samples["conc_mg_l"], errors="coerce").dropna()

    def terms(dates):
        """Return the predictors of a rating curve for the log concentration: flow, season and trend."""
        log_flow = np.log(flow[dates].to_numpy())
        angle = dates.day_of_year / 365.25 * 2 * np.pi
        return np.column_stack([log_flow**0, log_flow, log_flow**2, np.sin(angle), np.cos(angle), dates.year - 1995])

    curve = np.linalg.lstsq(terms(conc.index), np.log(conc), rcond=None)[0]
    measured = (np.exp(terms(flow.index) @ curve) * flow).groupby(flow.index.year).sum()
    record = api.flood_runoff(flow.reset_index(), 292.7)
    depths = {name: record.numbers[name] for name in ("year_mm", "flood_mm", "ground_mm")}
    basin = pd.DataFrame(
        [{"ploughed": 100, "unploughed": 45, "forest": 130, "rural": 17, "fertiliser": 6000, **depths}]
    )
    years = api.yearly_loads(basin, record.years).years
    modelled, measured = years["n_outlet"], measured[years["year"].to_numpy(int)]
    assert np.corrcoef(np.log(modelled), np.log(measured))[0, 1] > 0.95
    assert (modelled.std() / modelled.mean()) / (measured.std() / measured.mean()) == approx(1.35, abs=0.15)
