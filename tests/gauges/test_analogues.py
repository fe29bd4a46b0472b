"""Many posts at once, and the boxes of the gauge tools in QGIS."""

import geopandas as gpd
import numpy as np
import pandas as pd
import pytest
from helpers import DATA, refusal, saved
from pytest import approx

from catchload.jobs.gauges.analogues import analogue_gauges

DATES = pd.date_range("2001-01-01", "2002-12-31")
# On 864 km²: 665 mm a year, and 341 mm in the 41 days of the flood.
FLOW = 10 + np.interp(DATES.day_of_year, [90, 105, 130], [0, 150, 0])
WIDE = pd.DataFrame({"date": DATES, "1": FLOW, "2": FLOW, "3": 10.0, "4": FLOW})
LONG = WIDE.melt("date", var_name="post", value_name="discharge")
POSTS = pd.DataFrame({"post": [1, 2, 3, 5], "latitude": 56.0, "longitude": [44, 45, 46, 47], "area": [864, 1728, 9, 9]})
POINTS = gpd.GeoDataFrame(POSTS[["post", "area"]], geometry=gpd.points_from_xy(POSTS["longitude"], [56] * 4), crs=4326)


@pytest.mark.slow
@pytest.mark.parametrize(("discharge", "posts"), [(LONG, POSTS), (WIDE, POINTS.to_crs(3857))])
def test_depths_by_hand(discharge, posts, log):
    result = analogue_gauges(discharge, posts, feedback=log)
    assert list(result) == ["id", "name", "area_km2", "year_mm", "flood_mm", "ground_mm", "years", "geometry"]
    assert result[["year_mm", "flood_mm", "ground_mm", "years"]].to_numpy() == approx(
        np.array([[665, 341, 41, 2], [332.5, 170.5, 20.5, 2]])
    )
    assert result.crs.to_epsg() == 4326
    assert result.geometry.x.tolist() == approx([44, 45])
    assert log.warned("Post 3 is left out")
    assert log.warned("not in POSTS", "4")
    assert log.warned("no discharge", "5")
    assert "none of the posts" in refusal(analogue_gauges, discharge, posts.assign(post=list("abcd")))


def test_russian_gauges(shared, log):
    folder = shared / "russian_gauges"
    result = analogue_gauges(folder / "discharge.csv", folder / "posts.csv", feedback=log).set_index("id")
    mean_m3_s = pd.read_csv(folder / "discharge.csv", dtype={"post": str}).groupby("post")["discharge"].mean()
    ratios = result["year_mm"] / (mean_m3_s * 31_557.6 / result["area_km2"])
    assert len(result) == 24
    assert ratios.median() == approx(1, abs=0.01)


def test_posts_and_boxes_in_qgis(run, tmp_path):
    flow, posts = saved(LONG, tmp_path / "flow.csv"), saved(POSTS, tmp_path / "posts.csv")
    outputs = {"OUTPUT": tmp_path / "years.csv", "ANALOGUES": tmp_path / "posts.gpkg"}
    run("floodrunoff", DISCHARGE=flow, POSTS=posts, PLOTS=tmp_path / "plots.html", **outputs)
    points = gpd.read_file(outputs["ANALOGUES"])
    assert points["year_mm"].tolist() == approx([665, 332.5])
    assert points.geometry.x.tolist() == approx([44, 45])
    assert pd.read_csv(outputs["OUTPUT"])["id"].tolist() == [1, 1, 2, 2]
    one = run("floodrunoff", DISCHARGE=flow, AREA_KM2=0.864, STATION="2", DISCHARGE_UNIT="l/s", OUTPUT="memory:")
    assert one["YEAR_MM"] == approx(665)
    case = DATA / "faults" / "mixed-series"
    load = run(
        "observedload", DISCHARGE=case / "q.csv", SAMPLES=case / "long.csv", SUBSTANCE="Nitrate-N", OUTPUT="memory:"
    )
    assert load["LOAD_T"] == approx(132.0, abs=0.05)
