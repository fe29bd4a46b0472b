"""The report's first page, also as a real browser prints it, and the legends and number formats behind it."""

import os
import shutil
import subprocess

import numpy as np
import openpyxl
import pandas as pd
import pytest
from helpers import DEPTHS, assert_mentions, kudma, layer, random_basin
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

from catchload import api
from catchload.report.swatches import round_bounds, zone_swatches

CHROMIUM_OPTIONS = (
    "--headless",
    "--disable-gpu",
    "--disable-quic",
    "--no-first-run",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
    "--disable-dev-shm-usage",
    "--no-pdf-header-footer",
)


def printed_pages(page, folder):
    """Print an HTML file with Chromium, offline, and return the text of each sheet."""
    browser = shutil.which("chromium")
    if not browser:
        pytest.skip("Chromium is not installed")
    pdf = folder / "report.pdf"
    command = [browser, *CHROMIUM_OPTIONS, f"--user-data-dir={folder / 'browser'}", f"--print-to-pdf={pdf}"]
    if hasattr(os, "geteuid") and os.geteuid() == 0:
        command.append("--no-sandbox")  # Chromium does not start as root without it
    subprocess.run([*command, page.as_uri()], check=True, capture_output=True, timeout=180)
    text = subprocess.run(["pdftotext", "-layout", pdf, "-"], check=True, capture_output=True, text=True).stdout
    return [" ".join(sheet.split()) for sheet in text.split("\f")[:-1]]


def test_the_examples_report_on_paper(example, tmp_path):
    pages = printed_pages(example / "kudma" / "report.html", tmp_path)
    assert_mentions(
        pages[0], "t a year at the outlets", "Likely from", "Where to act first", "Birch Brook", "costs them"
    )
    assert pages[1].startswith("Warnings")
    assert all(page.replace(" ", "").endswith(f"{number}/{len(pages)}") for number, page in enumerate(pages, start=1))
    assert "Yasinsky" in pages[-1]
    assert not any("CATCHMENTS=" in page or str(example.parent) in page for page in pages)


@pytest.mark.slow
def test_the_first_pages_range_is_that_of_the_uncertainty_tool(log):
    numbers = api.uncertainty(kudma(), feedback=log).numbers
    low, high = (round(numbers[name], -1) for name in ("n_p05_t", "n_p95_t"))
    assert f"Likely from {low:.0f} to {high:.0f}." in api.report(kudma(), feedback=log).html()
    narrow = pd.DataFrame({"name": ["n_fert_loss"], "low": [0.299], "high": [0.301]})
    stored = api.uncertainty(kudma(), narrow, feedback=log).catchments
    assert "Likely from 524.2 to 525.4." in api.report(stored, feedback=log).html()  # 524.8 ± 1,192 t × 0.001 × 0.512


@pytest.mark.slow
def test_priorities_are_named_with_their_largest_source(log):
    squares = layer(*((x, 0, x + 1, 1) for x in range(6)), name=["Oak", "Ash", "Elm", "Elm", "Fir", None])
    table = squares.assign(ploughed=1.0, population=[0, 0, 900, 0, 0, 0], fertiliser=[0, 0, 0, 0, 0, 50])
    first_page = api.report(table, settings=DEPTHS, feedback=log).html().partition('class="page-break"')[0]
    rows = first_page.partition("<tbody>")[2].split("<tr>")[1:]
    assert_mentions(rows[0], "Elm (3)", "Rural sewage", "Septic upgrades")
    assert_mentions(rows[1], ">6<", "Mineral fertiliser", "Buffer strips")


@pytest.mark.slow
def test_a_layer_that_cannot_be_drawn_is_only_a_warning(log):
    api.report(layer((0, 0, 1, 1), forest=[1]), settings=DEPTHS, feedback=log, rivers=pd.DataFrame({"id": [1]})).html()
    assert log.warned("left off the maps")


def test_zones_have_round_bounds_that_touch():
    values = pd.Series([1.69, 1.784, 2.108, 2.302, 3.091, 5.812])
    labels = [swatch.label for swatch in zone_swatches(pd.Series([1, 1, 2, 2, 3, 3]), values, "kg/ha", "N")]
    assert labels == ["1: N 1.5 … 2 kg/ha", "2: N 2 … 3 kg/ha", "3: N 3 … 6 kg/ha"]


@given(st.integers(0, 1000))
def test_every_value_lies_within_its_bounds(seed):
    random = np.random.default_rng(seed)
    lows, highs = np.sort(random.normal(1, 1, 10) * 10 ** random.uniform(-4, 4)).reshape(5, 2).T
    bounds = np.array(round_bounds(lows.tolist(), highs.tolist()))
    assert (bounds[:-1] <= lows).all()
    assert (highs <= bounds[1:]).all()


def test_n_and_p_together_are_their_totals_without_outfalls(log):
    loads = api.load_model(kudma(n_point=0, p_point=0), feedback=log).catchments.iloc[0]
    assert loads["np_kg_ha"] == approx((loads["tn_total"] + loads["tp_total"]) * 1000 / 324_590)
    zones = api.zoning(api.load_model(random_basin(1), feedback=log).catchments, "np_kg_ha", feedback=log).catchments
    assert zones.sort_values("np_kg_ha")["zone"].is_monotonic_increasing
    assert zones["zone"].nunique() == 5


def test_the_workbook_shows_rounded_figures_and_keeps_whole_ones(log, tmp_path):
    api.report(kudma(), feedback=log).write_workbook(tmp_path / "report.xlsx")
    headers, cells = openpyxl.load_workbook(tmp_path / "report.xlsx")["Catchments"].rows
    by_field = {header.value.split()[0]: cell for header, cell in zip(headers, cells)}
    assert [by_field[name].number_format for name in ("n_outlet", "n_kg_ha")] == ["#,##0", "#,##0.00"]
    assert by_field["n_outlet"].value == approx(524.786, abs=0.001)


@pytest.mark.slow
def test_an_order_of_nearly_equal_catchments_is_called_weak(log):
    table = pd.concat([kudma(id=number, year_mm=129 + number) for number in range(1, 6)])
    assert "this order means little" in api.report(table, feedback=log).html()
    assert log.warned("zones mean little")
    assert "means little" not in api.report(random_basin(0), feedback=log).html()


def first_page(catchments, **options):
    return api.report(catchments, **options).html().partition('class="page-break"')[0]


@pytest.mark.slow
def test_with_no_fertiliser_there_are_no_n_priorities(log):
    page = api.report(random_basin(0).drop(columns="fertiliser"), feedback=log).html()
    assert_mentions(page, "No priorities for nitrogen", "Left out: mineral fertiliser", "priority catchments for P")
    assert "Where to act first" not in page and "priority catchments for N" not in page
    assert log.warned("With no fertiliser", "no N priorities")


def test_the_first_page_names_a_city_and_a_place_outside_the_region():
    page = first_page(kudma(population=1.3e6, off_region=1))
    assert_mentions(page, "as many people as a town", "Outside the region", "general set", "holds the method")
    assert "Other warnings" in page and "No soil data" not in page


@pytest.mark.slow
def test_the_first_page_rounds_to_its_range_and_says_what_that_leaves_out():
    assert_mentions(first_page(kudma()), "About 520 t a year", "1020 t enter", "leaves out the method", "surer than")
