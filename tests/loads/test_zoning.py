"""Ranking catchments into zones."""

from itertools import combinations

import numpy as np
import pandas as pd
import pytest
from helpers import refusal

from catchload import api
from catchload.model.loads.zones import assign_zones
from catchload.model.names import ZONING_METHODS

VALUES = np.array([1.0, 2, 3, 10, 11, 30])


@pytest.mark.parametrize(
    ("method", "expected"),
    [("quantile", [1, 1, 2, 2, 3, 3]), ("equal_interval", [1, 1, 1, 1, 2, 3]), ("natural_breaks", [1, 1, 1, 2, 2, 3])],
)
def test_each_method_by_hand(method, expected):
    assert assign_zones(VALUES, 3, method).tolist() == expected


@pytest.mark.parametrize("seed", range(5))
def test_natural_breaks_have_the_least_spread_of_all_groupings(seed):
    values = np.sort(np.random.default_rng(seed).lognormal(size=11))
    least = min(
        sum(part.var() * len(part) for part in np.split(values, cuts)) for cuts in combinations(range(1, 11), 3)
    )
    groups = pd.Series(values).groupby(assign_zones(values, 4, "natural_breaks"))
    assert (groups.var(ddof=0) * groups.size()).sum() == pytest.approx(least)


def test_natural_breaks_find_clusters_among_many_values():
    clusters = np.repeat([1, 2, 3], [5000, 3000, 7])
    assert (assign_zones(np.random.default_rng(0).normal(clusters**3, 0.2), 3, "natural_breaks") == clusters).all()


@pytest.mark.parametrize("method", ZONING_METHODS)
def test_values_that_differ_only_by_rounding_share_a_zone(method):
    assert assign_zones(np.array([0.3, 0.1 + 0.2, 0.3]), 5, method).tolist() == [1, 1, 1]


def test_many_at_the_top_still_stand_above_the_rest():
    assert assign_zones(np.array([0.0, *[5] * 9])).tolist() == [1, *[5] * 9]


def test_the_zone_field_follows_the_ranked_field(log):
    table = pd.DataFrame({"p_kg_ha": [3, None, 1], "height": [-1, 0, 5]})
    assert api.zoning(table, "p_kg_ha", count=2, feedback=log).catchments["p_zone"].tolist() == [2, pd.NA, 1]
    assert log.warned("no value", "2")
    assert api.zoning(table, "height", count=3).catchments["zone"].tolist() == [1, 2, 3]
    assert "has no n_kg_ha" in refusal(api.zoning, table)
