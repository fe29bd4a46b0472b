"""The report's section on a plan."""

import pandas as pd
import pytest
from helpers import assert_mentions, kudma, layer
from pytest import approx

from catchload import api
from catchload.jobs.planning.stored_plans import read_plan
from catchload.report.plans import top_actions
from catchload.tables.reading.raw_table import RawTable

DELIVERED_SHARE = 524.786 / 1024.776  # of the Kudma's N, what reaches its outlet
PAIR = layer((0, 0, 1, 1), (1, 0, 2, 1)).join(
    pd.concat([kudma(id=1, name="Upper"), kudma(id=2, name=None, n_point=10)], ignore_index=True)
)
MEASURES = pd.DataFrame({"measure": ["<b>$\\bad{$"], "from": "n_point", "cost_unit": 10})


@pytest.mark.slow
def test_the_report_has_the_maps_the_ranked_list_and_the_chance():
    result = api.optimise(PAIR, MEASURES, target_pct=6, catalogue=["septic"])
    section = api.report(result.catchments).html().partition("<h2>Plan of measures")[2].partition("<h2")[0]
    chance = f"target is {result.numbers['target_prob'] * 100:.0f} %"
    assert_mentions(section, "a cut of 6.0 %", chance, "illustrative", 'alt="Main measure', "Upper", "71.21 t/yr")
    assert "<b>" not in section
    assert section.index("&lt;b&gt;") < section.index("Septic upgrades")


@pytest.mark.slow
def test_an_empty_plan_is_reported():
    result = api.optimise(PAIR, MEASURES, budget=0)
    html = api.report(result.catchments).html()
    assert "The plan costs 0." in html
    assert "The plan costs 0." in result.chart_html()
    assert "illustrative" not in html


def test_the_top_actions_are_plain_rows_with_the_largest_cut_first():
    table = api.optimise(PAIR, MEASURES, budget=1e6).catchments
    (first,) = top_actions(read_plan(RawTable("", table), table["id"].to_numpy(), table["name"].to_numpy()), 1)
    assert (first.catchment, first.amount) == ("Upper", "71.21 t/yr")
    assert (first.cost, first.cut_t, first.cost_kg) == approx(
        (712.1, 71.21 * DELIVERED_SHARE, 0.01 / DELIVERED_SHARE), rel=1e-5
    )
