"""Pesticide wash-off."""

from dataclasses import replace
from itertools import product

import numpy as np
import pandas as pd
import pytest
from helpers import assert_mentions, layer, refusal
from pytest import approx
from scipy import integrate

from catchload import api
from catchload.jobs.pesticides.spec.wash_off import WASH_KINDS
from catchload.model.pesticides.soil_wash import PROFILES

PLOT = pd.DataFrame({"area_ha": [2.71]})  # of the source's worked examples
HECTARE = pd.DataFrame({"area_ha": [1]})
PARAQUAT = api.Pesticide(dose=11.2, decay=0.0092, depth_mm=10)
SOIL_EVENTS = pd.DataFrame({"day": [15, 45], "soil_t_ha": [2.21, 1.40]})
STABLE = api.Pesticide(dose=3, decay=0, depth_mm=50)
TEN_CUBIC_METRES = pd.DataFrame({"day": [0], "soil_t_ha": [13]})
DENSITIES = {  # of the pesticide by depth, for H = 0.05 m
    "linear": lambda z: max(2 / 0.05 * (1 - z / 0.05), 0),
    "exponential": lambda z: 92 * np.exp(-92 * z),
    "first_term": lambda z: 92 * (z < 1 / 92),
}


def solid_kg(**wash):
    return api.pesticide_wash_off(HECTARE, TEN_CUBIC_METRES, STABLE, api.SoilWash(**wash)).numbers["solid_kg"]


def test_paraquat():
    as_printed = api.pesticide_wash_off(PLOT, SOIL_EVENTS, PARAQUAT, subtract_losses=False).events["solid_kg"]
    assert as_printed.tolist() == approx([0.891, 0.430], abs=0.0006)
    by_default = api.pesticide_wash_off(PLOT, SOIL_EVENTS, PARAQUAT).events["solid_kg"]
    assert by_default.tolist() == approx([0.891, 0.430 * (1 - 0.0337)], abs=0.0006)


def test_a_repeated_field_is_refused_and_unused_dates_are_pointed_out(log):
    twice = api.pesticide_wash_off(PLOT.assign(id=1), SOIL_EVENTS, PARAQUAT).events
    assert "duplicate" in refusal(api.pesticide_wash_off, twice, SOIL_EVENTS, PARAQUAT)
    api.pesticide_wash_off(PLOT.assign(applied="2020-05-01"), SOIL_EVENTS, PARAQUAT, feedback=log)
    assert log.warned("dates of application are not used")


def test_diphenamid_with_its_interval_and_concentration():
    events = pd.DataFrame({"day": [15, 45], "runoff_mm": [14.7, 12.7]})
    diphenamid = api.Pesticide(3.4, 0.051, solubility=240, limit_mg_l=0.1)
    rows = api.pesticide_wash_off(PLOT, events, diphenamid, subtract_losses=False).events
    assert rows["dissol_kg"].tolist() == approx([0.166, 0.031], abs=0.0006)
    assert rows["over_limit"].tolist() == [1, 0]
    first = rows.iloc[0]
    assert first[["dis_low_kg", "dis_hi_kg"]].tolist() == approx([0.166 * 0.88 / 1.7, 0.166 * 2.44 / 1.7], rel=0.003)
    assert first[["conc_mg_l", "dissol_pct"]].tolist() == approx([166 / (14.7 * 27.1), 16.6 / (2.71 * 3.4)], rel=0.003)


def test_the_sources_sheet_and_rills():
    assert solid_kg(profile="first_term") == approx(0.276)
    assert solid_kg(profile="exponential", kind="rills", rill_depth_mm=50) == approx(0.094, abs=0.0005)


@pytest.mark.parametrize(("profile", "depth_m", "varies"), list(product(PROFILES, [0.02, 0.08], [False, True])))
def test_rills_match_numerical_integration(profile, depth_m, varies):
    def across(depth):  # a triangle whose sides have a slope of 2.5
        return integrate.quad(
            lambda z: DENSITIES[profile](z) * 2 * (depth - z) / 2.5, 0, depth, points=[1 / 92, 0.05], limit=200
        )[0]

    depths_m = depth_m * (np.interp((np.arange(200) + 0.5) / 200, [0, 0.5, 1], [0.2, 1, 0.6]) if varies else np.ones(1))
    length_m = 10 / np.mean(depths_m**2 / 2.5)
    expected_kg = 3e-4 * length_m * np.mean([across(depth) for depth in depths_m])
    kind = "varying_rills" if varies else "rills"
    assert solid_kg(profile=profile, kind=kind, rill_depth_mm=depth_m * 1000, slope_shape=(1, 5, 3)) == approx(
        expected_kg, rel=1e-3 if varies else 1e-7
    )


def test_uneven_sheet_wash_by_hand():
    # Depth grows from 0 to 2 mm, so αh reaches 0.184.
    assert solid_kg(profile="exponential", kind="uneven_sheet") == approx(3 * (1 - (1 - np.exp(-0.184)) / 0.184))


def test_erosion_classes_share_the_soil_loss():
    by_class = pd.DataFrame({"area_ha": [3, 1], "erosion": ["none", "Сильная"]})
    by_share = pd.DataFrame({"area_ha": [4], "f_none": 0.75, "f_severe": "25%"})
    rows, whole = (api.pesticide_wash_off(fields, TEN_CUBIC_METRES, STABLE).events for fields in (by_class, by_share))
    assert rows["soil_t_ha"].tolist() == approx([13 / 1.4375, 13 * 2.75 / 1.4375])
    assert whole["solid_kg"].sum() == approx(rows["solid_kg"].sum())


def test_three_forms_of_decay_dates_and_own_attributes():
    fields = pd.DataFrame(
        {
            "area_ha": 1,
            "half_life": [10, None, None],
            "t99": [None, 46, None],
            "dose": [None, None, 6],
            "applied": [None, None, "11.05.2020"],
        }
    )
    pesticide = replace(STABLE, decay=5, decay_form="half_life", applied="2020-05-01")
    events = pd.DataFrame({"date": ["21.05.2020"], "runoff_mm": 0})
    left_kg = api.pesticide_wash_off(fields, events, pesticide).events["left_kg"]
    assert left_kg.tolist() == approx([0.75, 3 * np.exp(-2), 1.5])


@pytest.mark.parametrize(("subtract", "kind"), list(product([True, False], WASH_KINDS)))
def test_the_mass_balance_closes_even_when_events_would_take_everything(subtract, kind):
    random = np.random.default_rng(len(kind))
    fields = pd.DataFrame(
        {
            "area_ha": random.uniform(1, 9, 20),
            "solubility": 10 ** random.uniform(0, 6, 20),
            "erosion": random.integers(0, 4, 20),
        }
    )
    events = pd.DataFrame(
        {"day": random.permutation(8) * 9, "runoff_mm": random.uniform(0, 40, 8), "soil_t_ha": random.uniform(0, 30, 8)}
    )
    rows = api.pesticide_wash_off(fields, events, PARAQUAT, api.SoilWash(kind=kind), subtract).events
    exported_kg = (rows["solid_kg"] + rows["dissol_kg"]).groupby(level=0).cumsum().to_numpy()
    assert (exported_kg + rows["decayed_kg"] + rows["left_kg"]).tolist() == approx(rows["applied_kg"].tolist())
    assert rows["left_kg"].min() == approx(0)
    assert rows["day"].tolist() == approx(list(range(0, 72, 9)) * 20)


def test_totals_by_catchment(log):
    catchments = layer((0, 0, 1, 1), (1, 0, 2, 1))
    result = api.pesticide_wash_off(
        layer((0.5, 0, 2.5, 1)), TEN_CUBIC_METRES, STABLE, catchments=catchments, feedback=log
    )
    assert result.catchments["solid_kg"].tolist() == approx([50 * 3 * 0.0396, 100 * 3 * 0.0396])
    assert log.warned("50 ha", "no catchment")
    by_id = api.pesticide_wash_off(HECTARE.assign(catchment=2), TEN_CUBIC_METRES, STABLE, catchments=catchments)
    assert by_id.catchments["solid_kg"].tolist() == approx([0, 3 * 0.0396])


def test_refusals_name_the_row():
    fields = pd.DataFrame({"area_ha": 1, "dose": [1, -2]})
    events = pd.DataFrame({"day": [3, -1], "soil_t_ha": 1})
    message = refusal(api.pesticide_wash_off, fields, events, STABLE)
    assert_mentions(message, "“fields”, row 2, dose: “-2”", "“events”, row 2", "before the application")
    dated = pd.DataFrame({"date": ["2020-06-01", "2020-04-01"], "soil_t_ha": 1})
    assert "row 2, date: “2020-04-01” is before" in refusal(
        api.pesticide_wash_off, HECTARE, dated, replace(STABLE, applied="1.5.2020")
    )
    assert_mentions(refusal(api.pesticide_wash_off, HECTARE, SOIL_EVENTS), "DOSE", "DECAY")
    assert "DEPTH_MM" in refusal(api.pesticide_wash_off, HECTARE, SOIL_EVENTS, replace(STABLE, depth_mm=None))
    assert "more than rills" in refusal(solid_kg, kind="rills", rill_depth_mm=1)
