"""Equations 1–12 of the river method, each by hand. One square kilometre is 100 ha."""

import pytest
from helpers import assert_mentions, layer, refusal
from pytest import approx
from shapely.geometry import Point

from catchload import api
from catchload.model.rivers.reach_loads import litter_kg_ha
from catchload.tables import coefficients

SQUARE = layer((0, 0, 1, 1))
RYE = {"crop": "Озимая рожь", "yield": 20, "n_removal": 3, "p_removal": 0.5}


def kg(catchments=SQUARE, name="n_fields", log=None, **sources):
    """Return one field of the result for each catchment, in kg/yr."""
    return (api.reach_loads(catchments, feedback=log or api.Feedback(), **sources)[name] * 1000).tolist()


def fields(*boxes, **changes):
    return layer(*boxes).assign(**{**RYE, **changes})


def test_1_and_2_leaching_is_removal_times_yield_times_the_crops_loss():
    assert kg(fields=fields((0, 0, 1, 1))) == approx([3 * 20 * 100 * 0.28])
    assert kg(name="p_fields", fields=fields((0, 0, 1, 1), crop="potato")) == approx([0.5 * 20 * 100 * 0.18])


def test_3_fields_of_one_farm_share_its_mean():
    two = fields((0, 0, 1, 1), (1, 0, 4, 1), crop=["winter rye", "winter wheat"], farm="A")
    assert kg(fields=two) == approx([60 * (0.28 + 3 * 0.16) / 4 * 100])


def test_4_erosion_and_its_override():
    assert kg(fields=fields((0, 0, 1, 1), n_removal=0, soil_loss=10)) == approx([0.0228 * 3.605786 * 100])
    assert kg(fields=fields((0, 0, 1, 1), n_removal=0, soil_loss=10, n_eroded=2)) == approx([200])


def test_5_a_field_is_shared_by_overlay():
    pair = layer((0, 0, 1, 1), (1, 0, 2, 1))
    assert kg(pair, fields=fields((0.75, 0, 1.5, 1), soil_loss=1)) == approx([16.8228 * 25, 16.8228 * 50])


def test_6_and_7_treatment_plants():
    shared = {"p_rate": 0, "p_removed": 0, "p_liquid": 0}
    farm = layer(Point(0.5, 0.5)).assign(heads=500, n_rate=0.2, n_liquid=0.4, n_removed=0.75, days=200, **shared)
    town = layer(Point(0.5, 0.5)).assign(people=2000, n_rate=10, n_removed=0.6, **shared)
    assert kg(name="n_point", plants=farm) == approx([2000])
    assert kg(name="n_point", plants=town) == approx([2920])
    assert_mentions(refusal(kg, plants=farm.drop(columns="days")), "days", "livestock plant")


@pytest.mark.parametrize(
    ("stand", "kg_ha"), [("Берёза", 2.4), ("birch+spruce", 2.016), ("ель, береза", 1.824), ("Сады, парки", 1)]
)
def test_8_litter_of_pure_and_mixed_stands_and_other_land(stand, kg_ha):
    assert kg(name="n_litter", vegetation=layer((0, 0, 0.3, 1), vegetation=[stand])) == approx([30 * kg_ha + 70 * 0.85])


def test_9_and_10_table_2s_export_follows_from_its_contents():
    printed = {
        "n": [1.44, 0.64, 2.40, 1.52, 1.84, 1.60, 1.00, 2.08, 3.80, 1.84, 0.60],
        "p": [0.04, 0.09, 0.18, 0.18, 0.08, 0.06, 0.05, 0.20, 0.24, 0.10, 0.03],
    }
    for element, export_kg_ha in printed.items():
        contents = coefficients.read_shipped_table("vegetation")[f"{element}_litter"]
        share = coefficients.defaults()[f"{element}_litter_loss"]
        assert litter_kg_ha(contents, share).round(2).tolist() == approx(export_kg_ha)


def test_11_uptake():
    vegetation = layer((0, 0, 0.1, 1), (0.1, 0, 0.3, 1), (0.3, 0, 0.31, 1), vegetation=["meadow", "pine", "fen"])
    assert kg(name="n_uptake", vegetation=vegetation) == approx([0.2 * (6 * 10 + 42 * 20 + 324 * 1)])


def test_12_the_share_held_back_and_its_cap(log):
    row = api.reach_loads(
        SQUARE, fields((0, 0, 0.5, 1)), layer((0.5, 0, 1, 1), vegetation=["pine"]), feedback=log
    ).iloc[0]
    beta = 420 / (840 + 32)
    assert row[["n_beta", "n_diffuse", "n_natural"]].tolist() == approx([beta, 0.84 * (1 - beta), 0.032 * (1 - beta)])
    assert row[["p_beta", "p_diffuse"]].tolist() == approx([1, 0])
    assert log.warned("all the P")
    assert not log.warned("all the N")


def test_land_under_both_a_field_and_vegetation_counts_once(log):
    sources = {"fields": fields((0, 0, 0.6, 1)), "vegetation": layer((0.5, 0, 1, 1), vegetation=["birch"])}
    assert kg(name="n_litter", log=log, **sources) == approx([40 * 2.4])
    assert log.warned("overlap by 10 ha")


def test_unknown_crops_and_vegetation():
    message = refusal(kg, fields=fields((0, 0, 1, 1), crop="rice"), vegetation=layer((0, 0, 1, 1), vegetation=["palm"]))
    assert_mentions(message, "“rice”", "n_loss", "winter wheat", "“palm”", "spruce")
    assert kg(fields=fields((0, 0, 1, 1), crop="rice", n_loss=0.1, p_loss=0.1)) == approx([600])
