"""Discharge and samples as agencies issue them."""

import numpy as np
import pandas as pd
import pytest
from helpers import DATA, Log, assert_mentions, refusal
from pytest import approx

from catchload import api
from catchload.tables.series.discharge import read_discharge
from catchload.tables.series.samples import read_samples
from catchload.tables.series.selection import SeriesChoice

FAULTS = DATA / "faults"
M3_PER_FT3 = 0.3048**3
DAYS = pd.date_range("2006-12-11", periods=5)
FIRST_SERIAL_DAY = 39062  # the first of those days, as a spreadsheet stores it
FLOW = [1.5, 2.0, 4.25, 3.0, 2.5]


def text_file(tmp_path, text):
    (tmp_path / "file.txt").write_text(text, encoding="utf-8")
    return tmp_path / "file.txt"


def rows(pattern, scale=1):
    """Return a line for each of `DAYS`, from a pattern with `{day}` or its `{serial}`, and the scaled flow `{q}`."""
    lines = []
    for offset, (day, flow) in enumerate(zip(DAYS, FLOW)):
        lines.append(pattern.format(day=day, q=flow * scale, serial=FIRST_SERIAL_DAY + offset) + "\n")
    return "".join(lines)


def assert_same(series, dates, values):
    """Assert that a series has these values on these dates, gaps apart."""
    expected = pd.Series(np.asarray(values, dtype=float), pd.DatetimeIndex(dates)).dropna().sort_index()
    assert list(series.dropna().index) == list(expected.index)
    np.testing.assert_allclose(series.dropna(), expected)


@pytest.mark.slow
@pytest.mark.parametrize(
    "text",
    [
        "Date,Flow\n" + rows("{day:%d %b %Y},{q}"),
        "Date,Flow\n" + rows('"{day:%B %d, %Y}",{q}'),
        "Дата;Q\n" + rows("{day.day} декабря 2006 г.;{q}"),
        "date,discharge\n" + rows("{serial},{q}"),
        "date,discharge\n" + rows("{day:%m/%d/%y},{q}"),
        "when,discharge\n" + rows("{serial},{q}") + "Mean,2.65",
        "Discharge in ML/day\ndate,flow\n" + rows("{day:%F},{q}", 86.4),
        "date,discharge\n-,-\n" + rows("{day:%F},{q}"),
        "Zeit;Abfluss\nyyyy-mm-dd;l/s\n" + rows("{day:%F};{q}", 1000),
        "date,flow_l_s,stage_m\n" + rows("{day:%F},{q},7", 1000),
        "date,Q\n" + rows("{day:%F},{q}*") + "Provisional data, subject to revision, as is.\n",
        "Station: 12\nAltitude (m): 120\nStart,2006-12-11\nUnit: l/s\n"
        + "# note\n" * 80
        + rows("{day:%Y%m%d} {q} A", 1000),
        "# YYYY-MM-DD;hh:mm; Value\n" + rows("{day:%F};--:--; {q}") + "2006-12-16;--:--;-999.000\n2006-12-17;--:--;-1",
        rows("70001\t{day:%d\t%m\t%Y}\t{q}\tB"),
        "time,discharge\n" + rows("{day:%F} 00:15,0\n{day:%F} 00:30,{q}", 2),
        "date,time,discharge\n" + rows("{day:%d.%m.%Y},08:00,0\n{day:%d.%m.%Y},20:00,{q}", 2),
        "date,parameter,value,unit\n" + rows("{day:%F},flow,{q},l/s", 1000),
        "<table><tr><th>Дата<th>Расход" + rows("<tr><td>{day:%F}</td><td><b>{q}</b></td></tr>") + "</table>",
    ],
    ids=lambda text: text[:40],
)
def test_layouts(text, tmp_path, log):
    assert_same(read_discharge(text_file(tmp_path, text), log), DAYS, FLOW)


def test_a_depth_is_a_discharge_where_the_area_is_known(tmp_path, log):
    path = text_file(tmp_path, "date,Q (mm/day)\n" + rows("{day:%F},{q}"))
    assert_same(read_discharge(path, log, area_km2=86.4), DAYS, FLOW)
    assert_mentions(refusal(read_discharge, path, log), "mm/day", "DISCHARGE_UNIT")


@pytest.mark.parametrize(
    ("text", "words", "choice"),
    [
        ("date,a,b\n" + rows("{day:%F},9,{q}"), ["DISCHARGE_FIELD", "“a”, “b”"], SeriesChoice(field="b")),
        ("date,A1,B2\n" + rows("{day:%F},9,{q}"), ["“A1”, “B2”"], SeriesChoice(station="b2")),
        (
            "date,Q,kind\n" + rows("{day:%F},9,sim\n{day:%F},{q},obs"),
            ["STATION", "“sim”, “obs”"],
            SeriesChoice(station="obs"),
        ),
        ("site_no,date,Q\n007,2001-01-01,9\n" + rows("008,{day:%F},{q}"), ["“008”, “007”"], SeriesChoice(station="8")),
        (rows("70001 {day:%Y %m %d} 9\n70002 {day:%Y %m %d} {q}"), ["“70001”, “70002”"], SeriesChoice(station="70002")),
        ("Unit: buckets\ndate,Q\n" + rows("{day:%F},{q}"), ["buckets"], SeriesChoice(unit="cumecs")),
        ("date,streamflow_mm\n" + rows("{day:%F},{q}"), ["“mm”"], SeriesChoice(unit="m3/s")),
        ("date,Water level\n" + rows("{day:%F},{q}"), ["other than discharge"], SeriesChoice(unit="m3/s")),
        ("date,Q (buckets)\n" + rows("{day:%F},{q}", 1000), ["buckets", "DISCHARGE_UNIT"], SeriesChoice(unit="л/с")),
    ],
)
def test_what_is_not_clear_is_refused_until_a_box_settles_it(text, words, choice, tmp_path, log):
    assert_mentions(refusal(read_discharge, text_file(tmp_path, text), log), *words)
    assert_same(read_discharge(text_file(tmp_path, text), log, choice), DAYS, FLOW)


def test_a_slip_in_the_first_date_is_not_taken_for_a_preamble(tmp_path, log):
    assert "not a date" in refusal(read_discharge, text_file(tmp_path, "2006-12-1O,1\n" + rows("{day:%F},{q}")), log)


@pytest.mark.slow
@pytest.mark.parametrize(
    ("file", "choice"),
    [
        ("agency-files/grdc.txt", SeriesChoice()),
        ("agency-files/grdc_renamed.txt", SeriesChoice()),
        ("agency-files/html.xls", SeriesChoice()),
        ("agency-files/post_y_m_d.txt", SeriesChoice()),
        ("chosen-sheet-grid/gauges.xlsx", SeriesChoice(sheet="Lower")),
        ("chosen-sheet-grid/gauges.xlsx", SeriesChoice(station="70003")),
        ("gap-code-run/q.csv", SeriesChoice()),
    ],
)
def test_files_like_an_agencys(file, choice, log):
    expected = pd.read_csv((FAULTS / file).with_name("right.csv"))
    if file.endswith(".txt"):
        expected = expected[expected["date"] != "2019-08-05"]  # these files have a gap code there
    assert_same(read_discharge(FAULTS / file, log, choice), expected["date"], expected["discharge"])
    assert log.warned("999", "2019-03-03") == file.startswith("gap")


def test_a_true_999_stays(log):
    frame = pd.DataFrame({"date": DAYS, "discharge": [700, 999, 999, 1200, 1100]})
    assert_same(read_discharge(frame, log), DAYS, frame["discharge"])


def test_the_titles_of_yearbooks(tmp_path, log):
    levels = FAULTS / "yearbook-titles" / "levels.csv"
    two_posts = FAULTS / "yearbook-titles" / "two_posts.csv"
    one_post = FAULTS / "yearbook-titles" / "right.csv"
    assert "Уровни воды" in refusal(read_discharge, levels, log)
    assert_mentions(refusal(read_discharge, two_posts, log), "STATION", "“70001”", "“70002”")
    assert "“70001”, “70003”" in refusal(read_discharge, FAULTS / "chosen-sheet-grid" / "gauges.xlsx", log)
    flow = read_discharge(one_post, log)
    assert_same(read_discharge(two_posts, log, SeriesChoice(station="70001")), flow.index, flow)
    both = levels.read_text(encoding="utf-8") + "Расходы воды, л/с\n" + one_post.read_text(encoding="utf-8")
    assert_same(read_discharge(text_file(tmp_path, both), log), flow.index, flow / 1000)


def test_real_discharge_files(shared):
    folder = shared / "agency_files"

    def check(name, dates, values, **choice):
        log = Log()
        assert_same(read_discharge(folder / name, log, SeriesChoice(**choice)), dates, values)
        return log

    for name, scale, choice in (("78106.csv", 1, {}), ("camels_qc.txt", M3_PER_FT3, {"unit": "cfs"})):
        table = pd.read_csv(folder / name, sep=r"\s+", names=["id", "year", "month", "day", "q", "flag"])
        dates = pd.to_datetime(table[["year", "month", "day"]])
        log = check(name, dates, table["q"].where(table["q"] >= 0) * scale, **choice)
        assert log.warned("states no unit") != bool(choice)
    table = pd.read_csv(folder / "ChoptankRiverFlow.txt", sep="\t")
    check("ChoptankRiverFlow.txt", pd.to_datetime(table["date"], format="%m/%d/%Y"), table["Qdaily"])
    table = pd.read_csv(folder / "RDB1Example.txt", sep="\t", comment="#")[1:]
    check("RDB1Example.txt", table["datetime"], table["01_00060_00003"].astype(float) * M3_PER_FT3)
    table = pd.read_csv(folder / "USGS_example.csv")
    check("USGS_example.csv", pd.to_datetime(table["Date"], format="%m/%d/%y"), table["X_00060_00003"] * M3_PER_FT3)
    table = pd.read_csv(folder / "WSC_example.csv")[:-2]
    check("WSC_example.csv", table["Date"], table["Flow"])
    table = pd.read_excel(folder / "kama_wide.xlsx")
    check("kama_wide.xlsx", table["date"], table.iloc[:, 9], station="76574")
    assert_mentions(refusal(read_discharge, folder / "kama_wide.xlsx", Log()), "“76256”", "“76695”")


def test_real_samples(shared, log):
    path = shared / "agency_files" / "samples_results.txt"
    table = pd.read_csv(path)
    assert_mentions(refusal(read_samples, path, SeriesChoice(), log), "SUBSTANCE", *table["Result_Characteristic"])
    assert_mentions(refusal(read_samples, path, SeriesChoice(substance="Orthophosphate"), log), "as P”", "as PO4”")

    phosphorus = table[table["Result_Characteristic"] == "Phosphorus"]
    samples = read_samples(path, SeriesChoice(station="05406500", substance="phosphorus"), log)
    assert_same(samples.conc_mg_l, phosphorus["Activity_StartDate"], phosphorus["Result_Measure"])

    is_ammonia = table["Result_Characteristic"].str.startswith("Ammonia")
    ammonia = table[is_ammonia & (table["Result_MethodSpeciation"] == "as N")]
    expected_mg_l = ammonia["Result_Measure"].fillna(ammonia["DetectionLimit_MeasureA"] / 2)
    samples = read_samples(path, SeriesChoice(substance="Ammonia and ammonium, as N"), log)
    assert_same(samples.conc_mg_l, ammonia["Activity_StartDate"], expected_mg_l)

    path = shared / "agency_files" / "wqp_results.txt"
    table = pd.read_csv(path)
    assert_mentions(refusal(read_samples, path, SeriesChoice(), log), "uS/cm", "CONC_UNIT")
    assert_same(
        read_samples(path, SeriesChoice(unit="mg/l"), log).conc_mg_l,
        table["ActivityStartDate"],
        table["ResultMeasureValue"],
    )


@pytest.mark.slow
@pytest.mark.parametrize(
    ("case", "samples", "options", "load_t"),
    [
        ("unit-column", "ug.csv", {}, 132.0),
        ("mixed-series", "long.csv", {"substance": "nitrate-n"}, 132.0),
        ("mixed-series", "sites.csv", {"station": "A"}, 132.0),
        ("remark-column", "flag.csv", {}, 114.2),
    ],
)
def test_samples(case, samples, options, load_t, log):
    for flow in (FAULTS / case / "q.csv", FAULTS / "unit-column" / "cfs.csv"):
        result = api.observed_load(flow, FAULTS / case / samples, feedback=log, **options)
        assert result.numbers["load_t"] == approx(load_t, abs=0.06)
    if options:
        assert next(iter(options)).upper() in refusal(api.observed_load, flow, FAULTS / case / samples)


@pytest.mark.parametrize(
    ("text", "choice", "warning"),
    [
        ("date,conc,unit\n2006-12-11,900,mg/kg\n" + rows("{day:%F},{q},mg/L"), SeriesChoice(), "mg/kg"),
        ("Дата;Хлориды, мг/л;Нитраты, мкг/л\n" + rows("{day:%F};30;{q}", 1000), SeriesChoice(substance="нитраты"), ""),
        ("date,NO3,NO3 remark,P,P remark\n" + rows("{day:%F},{q},,0.01,<"), SeriesChoice(field="NO3", unit="mg/l"), ""),
        ("date,result,qualifier\n" + rows("{day:%F},{q},ND", 2), SeriesChoice(unit="mg/l"), "half"),
        ("date,conc,country\n" + rows("{day:%F},{q},LT"), SeriesChoice(unit="mg/l"), ""),
        ("date,conc,place\n" + rows("{day:%F},{q},ниже города"), SeriesChoice(unit="mg/l"), ""),
        ("date,conc,note\n" + rows("{day:%F},{q},ниже предела обнаружения", 2), SeriesChoice(unit="mg/l"), "half"),
        ("date,conc,censored\n" + rows("{day:%F},{q},TRUE", 2), SeriesChoice(), "half"),
        ("date,conc\n" + rows("{day:%F},менее {q}", 2), SeriesChoice(), "half"),
        ("date,conc,remark\n" + rows("{day:%F},{q},>"), SeriesChoice(), "“>”"),
        ("date,conc (ug/l)\n" + rows("{day:%F},{q}"), SeriesChoice(unit="mg/l"), "as you chose"),
    ],
)
def test_layouts_of_samples(text, choice, warning, tmp_path, log):
    assert_same(read_samples(text_file(tmp_path, text), choice, log).conc_mg_l, DAYS, FLOW)
    if warning:
        assert log.warned(warning)
    else:
        assert not log.warnings


def test_series_under_an_unknown_header_with_no_shared_dates_get_a_warning(tmp_path, log):
    path = text_file(tmp_path, "date,conc,where\n" + rows("{day:%F},{q},bridge\n2007-{day:%m-%d},40,drain"))
    read_samples(path, SeriesChoice(), log)
    assert log.warned("“where”", "“bridge”, “drain”")
    assert_same(read_samples(path, SeriesChoice(station="bridge"), log).conc_mg_l, DAYS, FLOW)


@pytest.mark.parametrize(
    ("text", "choice"),
    [
        ("date,P,P\n" + rows("{day:%F},{q},ok"), SeriesChoice()),
        ("date,conc,where,where\n" + rows("{day:%F},{q},bridge,left\n{day:%F},9,drain,left"), SeriesChoice()),
        ("date,conc,where,where\n" + rows("{day:%F},{q},bridge,left"), SeriesChoice(station="bridge")),
    ],
)
def test_a_repeated_header_is_refused_where_its_column_is_needed(text, choice, tmp_path, log):
    assert_mentions(refusal(read_samples, text_file(tmp_path, text), choice, log), "several columns", "Keep one")


def test_a_repeated_header_does_not_hinder_the_search_for_a_station(tmp_path, log):
    path = text_file(tmp_path, "date,Q,note,note,kind\n" + rows("{day:%F},9,a,b,sim\n{day:%F},{q},a,b,obs"))
    assert_same(read_discharge(path, log, SeriesChoice(station="obs")), DAYS, FLOW)


def test_limits_in_the_last_column_are_read_beside_an_empty_column_of_units(tmp_path, log):
    path = text_file(tmp_path, "date,conc,unit,remark,limit\n" + rows("{day:%F},,,<,{q}", 2))
    assert_same(read_samples(path, SeriesChoice(), log).conc_mg_l, DAYS, FLOW)


def test_cubic_feet_in_a_snake_case_header_are_not_a_depth(tmp_path, log):
    path = text_file(tmp_path, "date,flow_cubic_feet_per_second\n" + rows("{day:%F},{q}"))
    assert_same(read_discharge(path, log, area_km2=100), DAYS, np.multiply(FLOW, M3_PER_FT3))
