"""After any sequence of tools and edits, the results in a table are those of its inputs."""

import geopandas as gpd
import numpy as np
import pandas as pd
import pytest
from helpers import DATA, assert_mentions, kudma, layer, random_basin, refusal, saved
from pytest import approx

from catchload import api
from catchload.base.feedback import SilentFeedback
from catchload.jobs.loads import result_groups
from catchload.jobs.planning.spec import optimise, scenarios
from catchload.jobs.rivers.spec import concentrations
from catchload.tables import coefficients
from catchload.tables.schema import fields

COUNT = 5
COVERAGE_FIELDS = [*(column.name for column in fields.PRACTICE_COVERAGE.values()), "m_1"]
INPUTS = [*(column.name for column in fields.INPUTS), *COVERAGE_FIELDS]
LOADS = [column.name for column in fields.RESULTS if column.name not in ("p_basis", "n_zone", "p_zone")]
MEASURES = pd.DataFrame({"from": ["n_point", "fertiliser"], "cost_unit": [10, 0.3], "max_share": 0.5})
RULES = pd.DataFrame({"scenario": ["a"], "from": "ploughed", "to": "rural", "percent": 20})
PRACTICE_RULES = pd.DataFrame({"scenario": "b", "measure": ["buffer", "pond", "tertiary"], "percent": 10})
POND = pd.DataFrame({"measure": ["pond"], "serves": "fields", "n_pct": 35, "p_pct": 50, "cost": 2, "max_share": 1})
CHANNEL = {"length_km": 5.0, "discharge": 3.0}
QUIET = {"feedback": SilentFeedback()}


def basin(seed):
    squares = layer(*((x, 0, x + 1, 1) for x in range(COUNT)))
    return squares.join(random_basin(seed, COUNT)).assign(**CHANNEL)


def outfalls(load_t):
    return api.Outfalls(
        layer((0, 0, 1, 1), n_point=[load_t], p_point=[0.1]).assign(geometry=lambda rows: rows.centroid)
    )


def numbers(frame, names):
    return frame.sort_values("id")[list(names)].astype(float).to_numpy()


class Session:
    """A user who runs tools on one table and edits it in between. Most methods are one such action.

    Independently of the table, it keeps track of the coefficients in use and of the inputs that made each result.
    """

    def __init__(self, seed, folder):
        self.random = np.random.default_rng(seed)
        self.folder = folder
        self.coefficients = {}
        self.ranked_field = "n_kg_ha"
        self.inputs_by_result = {}  # for one field of each result that cannot be recomputed
        self.table = api.load_model(basin(seed), **QUIET).catchments

    def current_inputs(self):
        """Return every input of the load model that a session can change, as one flat array."""
        inputs = self.table.reindex(columns=INPUTS).fillna(dict.fromkeys(COVERAGE_FIELDS, 0))
        return np.append(numbers(inputs, INPUTS), self.coefficients.get("n_fert_loss", 0))

    def ran_model(self, table, result_field=None):
        """Take the output of a tool that runs the load model, and note the inputs of the result that it added."""
        self.table = table
        self.ranked_field = "n_kg_ha"
        if result_field:
            self.inputs_by_result[result_field] = self.current_inputs()

    def loadmodel(self):
        self.ran_model(api.load_model(self.table, **QUIET).catchments)

    def other_coefficients(self):
        self.coefficients = {"n_fert_loss": self.random.uniform(0.1, 0.9)}
        self.ran_model(
            api.load_model(self.table, api.ModelSettings(coefficients=self.coefficients), **QUIET).catchments
        )

    def uncertainty(self):
        self.ran_model(api.uncertainty(self.table, draws=20, **QUIET).catchments, "n_p50")

    def optimise(self):
        self.ran_model(api.optimise(self.table, MEASURES, budget=20, with_curve=False, **QUIET).catchments, "cost")

    def scenarios(self):
        self.ran_model(api.scenarios(self.table, RULES, **QUIET).catchments, "short_km2")

    def plan_of_practices(self):
        options = {"budget": 60, "with_curve": False, "catalogue": ["tertiary"], "own_catalogue": POND}
        self.ran_model(api.optimise(self.table, **options, **QUIET).catchments, "cost")

    def scenario_of_practices(self):
        self.ran_model(api.scenarios(self.table, PRACTICE_RULES, own_catalogue=POND, **QUIET).catchments, "short_km2")

    def zoning(self):
        self.ranked_field = self.random.choice(["n_total", "n_outlet"])
        self.table = api.zoning(self.table, self.ranked_field, **QUIET).catchments

    def pointsources(self):
        self.table = api.point_sources(self.table, outfalls(self.random.uniform(1, 50)), **QUIET)

    def districtpressures(self):
        districts = layer((-1, -1, 9, 2), cattle=[self.random.uniform(100, 9000)])
        self.table = api.district_pressures(self.table, api.Districts(districts, weighting="area"), **QUIET).catchments

    def river(self):
        self.table = api.river_concentration(self.table, **QUIET).reaches

    def edit(self):
        name = self.random.choice(["forest", "population", "year_mm", "n_total", "n_zone"])
        self.table = self.table.assign(**{name: self.table[name] + (self.table["id"] == 2).astype(int)})

    def edit_a_share(self):
        for name in ("m_1", "m_buffer"):
            if name in self.table:
                edited = self.table[name].where(self.table["id"] != 2, self.random.random())
                self.table = self.table.assign(**{name: edited})
                return

    def shuffle(self):
        self.table = self.table.sample(frac=1, random_state=1).reset_index(drop=True)

    def through_a_file(self):
        path = self.folder / "table.csv"
        self.table.drop(columns="geometry").to_csv(path, index=False, float_format="%.15g")
        self.table = gpd.GeoDataFrame(pd.read_csv(path), geometry=self.table.geometry.values)

    def check(self):
        """Compare the table with a fresh run on its bare inputs."""
        bare = self.table[[name for name in self.table if name in (*INPUTS, *CHANNEL) or name.startswith("m_defs")]]
        settings = api.ModelSettings(coefficients=self.coefficients)
        fresh = api.load_model(bare, settings, **QUIET).catchments
        assert numbers(self.table, LOADS) == approx(numbers(fresh, LOADS), rel=1e-9)
        zoned = api.zoning(fresh, self.ranked_field, **QUIET).catchments
        assert numbers(self.table, ["n_zone"]) == approx(numbers(zoned, ["n_zone"]))
        for result_field, inputs in self.inputs_by_result.items():
            is_kept = self.table[result_field].notna().all()
            has_same_inputs = np.allclose(inputs, self.current_inputs(), rtol=1e-12, equal_nan=True)
            assert is_kept == has_same_inputs, result_field
        if "cost" in self.table:
            described = self.table.filter(regex="^(measure|main_cost|actions|terms)").notna()
            assert (described == self.table["cost"].notna().all()).all(axis=None)
        if "n_p50" in self.table and self.table["n_p50"].notna().any():
            again = api.uncertainty(bare, draws=20, settings=settings, **QUIET).catchments
            assert numbers(self.table, ["n_p50", "n_top_prob"]) == approx(
                numbers(again, ["n_p50", "n_top_prob"]), rel=1e-5
            )
        if "n_max_mg_l" in self.table and self.table["n_max_mg_l"].notna().any():
            again = api.river_concentration(fresh, **QUIET).reaches
            assert numbers(self.table, ["n_max_mg_l"]) == approx(numbers(again, ["n_max_mg_l"]))


TOOLS = [
    "loadmodel",
    "other_coefficients",
    "uncertainty",
    "optimise",
    "scenarios",
    "zoning",
    "pointsources",
    "districtpressures",
    "river",
    # These are listed twice, to be drawn more often.
    "plan_of_practices",
    "scenario_of_practices",
    "plan_of_practices",
    "scenario_of_practices",
]


@pytest.mark.slow
@pytest.mark.parametrize("seed", range(8))
def test_any_sequence_of_tools_and_edits_leaves_no_stale_results(seed, tmp_path):
    session = Session(seed, tmp_path)
    for tool in session.random.choice(TOOLS, 7):
        getattr(session, session.random.choice(["edit", "edit_a_share", "shuffle", "through_a_file"]))()
        getattr(session, tool)()
        session.check()


def test_the_result_groups_are_the_fields_that_the_tools_write():
    for group, columns, labels in (
        (result_groups.PLAN, optimise.COLUMNS, set()),
        (result_groups.SCENARIO, scenarios.COLUMNS, {"scenario", "scen_no"}),
        (result_groups.VERDICTS, concentrations.COLUMNS, set()),
    ):
        assert set(group.fields) == {column.name for column in columns} - labels


def test_verify_uses_loads_that_follow_changed_outfalls():
    loads = api.load_model(layer((0, 0, 1, 1)).join(kudma())).catchments
    changed = api.point_sources(loads, outfalls(5 * 71.21))
    for table in (changed, loads.assign(n_point=5 * 71.21)):
        assert api.verify(table, pd.DataFrame({"id": [1], "n_obs": [551]})).numbers["n_bias_pct"] == approx(
            21.7, abs=0.1
        )


def test_coefficients_travel_in_a_csv_however_many_they_are(tmp_path, log):
    own = {name: value * 0.9 for name, value in coefficients.read_shipped_table("landscape")["value"].items()}
    first = api.load_model(kudma(), api.ModelSettings(coefficients=own))
    path = saved(first.catchments, tmp_path / "loads.csv")
    assert first.catchments.filter(like="coeffs").iloc[0].str.len().max() <= 254
    assert api.optimise(path, MEASURES, budget=0, feedback=log).numbers["baseline_t"] == approx(
        first.totals["n_outlet_t"]
    )
    assert log.noted("carries its own coefficients") and not log.warned("holds")
    reset = api.load_model(path, api.ModelSettings(coefficient_set="kudma")).catchments
    assert api.load_model(reset).totals["n_outlet_t"] == approx(524.786, abs=0.001)


def test_a_shorter_list_of_coefficients_leaves_the_spare_fields_blank():
    """Earlier releases read any word in them as a coefficient."""
    many = {name: value * 0.9 for name, value in coefficients.defaults().items() if "_conc_" in name}
    first = api.load_model(kudma(), api.ModelSettings(coefficients=many)).catchments
    reset = api.load_model(first, api.ModelSettings(coefficient_set="kudma")).catchments
    assert reset[["coeffs", "coeffs_2"]].iloc[0].tolist() == ["published", ""]


def test_rows_of_different_coefficients_are_not_mixed():
    parts = [
        api.load_model(kudma(id=id_), api.ModelSettings(coefficients={"n_fert_loss": id_ / 10})).catchments
        for id_ in (1, 2)
    ]
    assert "different coefficients" in refusal(api.load_model, pd.concat(parts, ignore_index=True))


def test_a_users_own_fields_are_not_taken_for_results():
    own = {"cost": 7, "verdict": "good", "zone": 3}
    table = api.scenarios(api.load_model(kudma(**own)).catchments, RULES).catchments
    assert api.load_model(table.assign(forest=1.0)).catchments.iloc[0][list(own)].tolist() == [7, "good", 3]


def test_the_two_methods_do_not_pass_for_each_other(log):
    loads = api.load_model(basin(0)).catchments
    reach = api.point_sources(api.reach_loads(loads), outfalls(10))
    assert reach["n_outlet"].isna().all() and reach["load_form"][0] == "total" and reach["n_point"].sum() == approx(20)
    back = api.load_model(reach, feedback=log).catchments
    assert back["n_natural"].isna().all() and back["n_point"].sum() == approx(10) and log.warned("converted to mineral")


def test_a_redrawn_polygon_is_pointed_out(log):
    table = layer((0, 0, 2, 1), forest=[1], area_km2=[1], unmapped=[0], year_mm=129, flood_mm=60, ground_mm=9)
    api.load_model(table, feedback=log)
    assert log.warned("no longer have the area")


@pytest.mark.slow
@pytest.mark.parametrize(("name", "field"), [("plan.csv", "cost"), ("uncertain.csv", "n_p95")])
def test_a_stored_result_of_the_first_release_is_kept_until_it_is_edited(name, field):
    table = pd.read_csv(DATA / "format_1" / name)
    kept = api.load_model(api.zoning(DATA / "format_1" / name).catchments).catchments
    assert kept[field].astype(float).tolist() == approx(table[field].tolist())
    assert api.load_model(table.assign(cattle=0)).catchments[field].isna().all()


def test_a_table_that_lacks_its_coefficients_says_so(log):
    path = DATA / "format_1" / "calibrated.csv"
    gauge = pd.DataFrame({"id": [1], "n_obs": [657.62]})
    assert api.verify(path, gauge, feedback=log).numbers["n_bias_pct"] == approx(0, abs=0.001)
    assert_mentions(" ".join(log.warnings), "cannot tell", "as they stand")
    squares = layer(*((x, 0, x + 1, 1) for x in range(14))).join(pd.read_csv(path))
    assert api.point_sources(squares, outfalls(1))["n_outlet"].isna().all()


def test_loads_in_upper_case_fields_are_recomputed():
    """Some programs and databases write every field name in capitals."""
    edited = api.load_model(kudma()).catchments.assign(fertiliser=0).rename(columns=str.upper)
    refreshed = api.zoning(edited, **QUIET).catchments.rename(columns=str.lower)
    assert refreshed["n_total"][0] == approx(1024.776 - 357.589, abs=0.002)
