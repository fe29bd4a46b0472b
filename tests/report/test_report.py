"""The report and its workbook."""

import re

import openpyxl
import pandas as pd
import pytest
from helpers import DEPTHS, assert_mentions, kudma, layer, random_basin, saved
from pytest import approx

from catchload import api

# HTML, a spreadsheet formula and a broken matplotlib formula: each must stay plain text.
NAMES = ["<b>x</b>", "=1+1", "$\\bad{$"]
TRIO = layer((0, 0, 1, 1), (1, 0, 2, 1), (2, 0, 3, 1), id=NAMES, name=NAMES, forest=[1, 0.5, 0], gully=[0, 0.5, 1])


def text_of(html):
    return " ".join(re.sub(r"<style.*?</style>|<[^>]+>", " ", html, flags=re.DOTALL).split())


@pytest.mark.slow
def test_the_kudmas_figures_and_its_gauge():
    text = text_of(api.report(kudma(), pd.DataFrame({"id": [1], "n_obs": [551]})).html())
    # Forest in the source's table 12.11, with the groundwater outside the flood: 12.64 + 76.90.
    assert_mentions(
        text,
        "Enters the rivers 1025",
        "Reaches the outlets 524.8",
        "the land itself 41 %; mineral fertiliser 35 %",
        "Forest 12.61 73.05 89.54 0 0 175.2",
        "N -4.8 4.8",
    )
    assert_mentions(
        text, "Retained on land and in streams 500", "background concentration", "n_fert_loss=0.3", "no record"
    )


@pytest.mark.slow
def test_it_is_offline_and_users_text_stays_text():
    html = api.report(TRIO, title="<script>alert(1)</script>", settings=DEPTHS).html()
    assert "<b>" not in html
    assert "<script" not in html
    assert "&lt;b&gt;x&lt;/b&gt;" in html
    assert html.count("<img") == html.count('src="data:image/png') == 5
    assert "href" not in html


@pytest.mark.slow
def test_the_workbook_keeps_text_and_reads_back_as_a_catchment_table(tmp_path):
    api.report(TRIO, settings=DEPTHS).write_workbook(tmp_path / "report.xlsx")
    book = openpyxl.load_workbook(tmp_path / "report.xlsx")
    cell = book["Catchments"]["A3"]
    assert (cell.value, cell.data_type) == ("=1+1", "s")
    assert "N by landscape" in book
    assert api.load_model(tmp_path / "report.xlsx").totals == approx(api.load_model(TRIO, DEPTHS).totals)


@pytest.mark.slow
def test_it_stays_short_with_many_catchments():
    squares = layer(*((row // 50, row % 50, row // 50 + 1, row % 50 + 1) for row in range(2000)))
    html = api.report(squares.join(random_basin(0, 2000))).html()
    assert html.count("<tr>") < 100
    assert len(html) < 1e6
    assert "The first 15 of 2000 rows" in html


@pytest.mark.slow
def test_uncertainty_is_shown_where_present():
    table = TRIO.assign(fertiliser=[5, 1, 0])
    assert "Uncertainty of N" not in api.report(table, settings=DEPTHS).html()
    assert "Uncertainty of N" in api.report(api.uncertainty(table, draws=50, settings=DEPTHS).catchments).html()


@pytest.mark.parametrize("suffix", ["gpkg", "shp"])
def test_a_layer_brings_its_warnings_inputs_and_coefficients(suffix, run, kudma_maps, tmp_path):
    coefficients = saved({"name": ["n_fert_loss"], "value": [0.6]}, tmp_path / "own.csv")
    outputs = {"OUTPUT": tmp_path / f"loads.{suffix}", "REPORT": tmp_path / "first.html"}
    loads = run("nutrientload", **kudma_maps, GULLY_SHARE=0.5, COEFFICIENTS=coefficients, **outputs)
    zones = run("zoning", CATCHMENTS=loads["OUTPUT"], ZONES=2)
    run("report", CATCHMENTS=zones.layer(), REPORT=tmp_path / "later.html")
    for name in ("first.html", "later.html"):
        text = text_of((tmp_path / name).read_text(encoding="utf-8"))
        assert_mentions(
            text,
            "set to 0.5 %",
            "landscapes.tif",
            "MAX_UNMAPPED=5",
            "n_fert_loss=0.6",
            f"Reaches the outlets {loads['N_OUTLET_T']:.1f}",
        )
        assert "this run's coefficients give" not in text


@pytest.mark.slow
def test_results_that_do_not_follow_from_the_coefficients_are_pointed_out(log):
    loads = api.load_model(kudma(), api.ModelSettings(coefficients={"n_fert_loss": 0.6})).catchments
    html = api.report(loads.drop(columns="coeffs"), feedback=log).html()
    assert "holds 1382 t/yr in n_total" in html
    assert log.warned("1025", "cannot tell")


@pytest.mark.slow
def test_zones_are_labelled_and_ranked_by_what_was_ranked():
    table = layer((0, 0, 1, 1), (1, 0, 11, 1), id=["small", "large"], forest=[1, 10], fertiliser=[50, 0], height=[9, 7])
    loads = api.load_model(table, DEPTHS).catchments
    for field, title, order in (
        ("n_total", "Diffuse and point N, t/yr", "large.*small"),
        ("height", "height", "small.*large"),
    ):
        html = api.report(api.zoning(loads, field).catchments).html()
        section = html.partition("catchments for N" if field == "n_total" else "Zones by height")[2].partition("<h2")[0]
        assert f'alt="{title.partition(",")[0]}"' in section
        assert title in section
        assert re.search(order, text_of(section))


@pytest.mark.slow
def test_what_is_left_out_is_on_the_first_page():
    first_page = api.report(TRIO, settings=DEPTHS).html().partition('class="page-break"')[0]
    assert_mentions(first_page, "Left out: people, livestock and fertiliser", "Left out: point sources")
