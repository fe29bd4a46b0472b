"""The river tree, and the ids that describe it."""

import numpy as np
import pandas as pd
import pytest
from helpers import DEPTHS, assert_mentions, refusal
from pytest import approx

from catchload import api
from catchload.model.network import Network


def upstream_counts(log=None, id_field=None, downstream_field=None, **columns):
    """Return how many equal catchments drain through each, as the load model routes them."""
    layer = api.CatchmentLayer(pd.DataFrame({**columns, "forest": 1.0}), id_field, downstream_field)
    out = api.load_model(layer, DEPTHS, log or api.Feedback()).catchments
    return (out["n_cumul"] / out["n_outlet"]).round(9).tolist()


@pytest.mark.parametrize("seed", range(5))
def test_routing_matches_walking_down_from_every_node(seed):
    random = np.random.default_rng(seed)
    downstream = np.array([random.integers(max(node - 4, -1), node) for node in range(60)])
    own, passing = random.random((2, 3, 60))
    expected, to_outlet = np.zeros((3, 60)), np.ones((3, 60))
    for start in range(60):
        node = start
        while node >= 0:
            to_outlet[:, start] *= passing[:, node]
            expected[:, node] += own[:, start] * to_outlet[:, start]
            node = downstream[node]
    network = Network(downstream)
    assert network.accumulate(own, passing) == approx(expected)
    assert network.accumulate(own[0], passing[0]) == approx(expected[0])
    assert network.product_to_outlet(passing) == approx(to_outlet)
    assert (network.arriving(expected) + own) * passing == approx(expected)


def test_a_very_deep_chain():
    assert Network(np.arange(100_000) - 1).accumulate(np.ones(100_000)).tolist() == approx(list(range(100_000, 0, -1)))


@pytest.mark.parametrize(
    ("ids", "links"),
    [
        ([1, 2, 3], [0, 1, 2]),
        ([1, 2, 3], [None, 1.0, 2.0]),
        (["12.0", "13,0", " 14"], ["-1", "12", "13.0"]),
        (["Устье", "b", "c"], ["", "Устье", "b"]),
        ([2120000010, 2120000020, 2120000030], [0.0, 2120000010.0, 2120000020.0]),
        (["007", "008", "009"], [0, 7, 8]),
        ([0, 1, 2], [-1, 0, 1]),
    ],
)
def test_forms_of_ids(ids, links):
    assert upstream_counts(id=ids, next_down=links) == approx([3, 2, 1])


def test_hydrobasins_names_need_no_settings():
    assert upstream_counts(HYBAS_ID=[7, 8], NEXT_DOWN=[0, 7]) == approx([2, 1])


def test_chosen_fields_are_passed_on_under_our_names_and_nothing_is_lost():
    table = pd.DataFrame({"id": ["x", "y"], "code": [7, 8], "to": [-1, 7], "forest": 1.0})
    out = api.load_model(api.CatchmentLayer(table, "code", "to"), DEPTHS).catchments
    assert out["id"].tolist() == [7, 8] and out["id_old"].tolist() == ["x", "y"]
    assert api.load_model(out).catchments["n_cumul"].tolist() == approx(out["n_cumul"].tolist())


def test_a_link_outside_the_layer_is_an_outlet_with_a_note(log):
    assert upstream_counts(log, id=[1, 2], next_down=[99, 1]) == approx([2, 1])
    assert log.noted("1 → 99")


def test_links_without_ids_are_not_taken_silently(log):
    assert upstream_counts(log, code=[7, 8], next_down=[0, 7]) == approx([1, 1])
    assert log.warned("no id field")


def test_duplicates_and_loops_are_refused_by_id():
    assert_mentions(refusal(upstream_counts, id=[5, 6, "5.0"]), "row 3", "“5.0”", "duplicate of row 1")
    assert "loop through 2, 3, 4." in refusal(upstream_counts, id=[1, 2, 3, 4, 5], next_down=[2, 3, 4, 2, 0])
    assert "loop through 1." in refusal(upstream_counts, id=[1], next_down=[1])
    assert_mentions(refusal(upstream_counts, id=[1, None]), "row 2", "not an id")
