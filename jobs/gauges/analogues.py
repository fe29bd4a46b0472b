"""The runoff depths of many posts, as points that ungauged catchments can borrow from."""

from __future__ import annotations

from dataclasses import replace
from typing import NamedTuple

import geopandas as gpd
import numpy as np
import pandas as pd

from ...base.errors import InputError, run_all
from ...base.feedback import LOG, Feedback, RecordingFeedback, SilentFeedback
from ...base.i18n import format_choices, format_list, tr
from ...base.parameter_labels import parameter_label
from ...spatial.geometry.shapes import DEGREES
from ...spatial.vector.coordinates import LATITUDE, LONGITUDE
from ...spatial.vector.layers import LayerSource, checked_points, open_layer
from ...tables.reading.header_matching import split_unit
from ...tables.reading.headers import RawTable
from ...tables.reading.reader import TableSource, read_table
from ...tables.schema import fields
from ...tables.series.dated_rows import with_dates
from ...tables.series.discharge import daily_discharge, discharge_kind, open_discharge
from ...tables.series.reader import chosen_rows, find_columns
from ...tables.series.selection import Choice, figure_headers, key_headers, labels_of
from ...tables.values.cells import identifier
from ...tables.values.name_matching import unpadded
from .floods import FloodRunoff, check_options, split_record
from .spec.floods import (
    ANALOGUE_COLUMNS,
    DEFAULT_EXCEEDANCE_PERCENT,
    DEFAULT_FIRST_MONTH,
    DEFAULT_LAST_MONTH,
    DEFAULT_LONGEST_GAP_DAYS,
    POST,
    POST_AREA,
)


class ManyPosts(NamedTuple):
    analogues: gpd.GeoDataFrame
    floods: dict[str, FloodRunoff]  # by post

    def by_post(self, table: str) -> pd.DataFrame:
        """The `years` or the `monthly` shares of all posts."""
        frames = [getattr(each, table).assign(id=post) for post, each in self.floods.items()]
        return pd.concat(frames, ignore_index=True)[["id", *frames[0].columns[:-1]]]


def analogue_gauges(
    discharge: TableSource,
    posts: LayerSource,
    peak_months: tuple[int, int] = (DEFAULT_FIRST_MONTH, DEFAULT_LAST_MONTH),
    longest_gap_days: int = DEFAULT_LONGEST_GAP_DAYS,
    feedback: Feedback = LOG,
    discharge_field: str | None = None,
    discharge_unit: str | None = None,
    sheet: str | None = None,
) -> gpd.GeoDataFrame:
    """Each post's mean depths, as a point in degrees. `posts` gives their places and areas."""
    choice = Choice(discharge_field, discharge_unit, sheet=sheet)
    return split_posts(discharge, posts, peak_months, longest_gap_days, choice, feedback).analogues


def split_posts(
    discharge: TableSource,
    posts: LayerSource,
    peak_months: tuple[int, int],
    longest_gap_days: int,
    choice: Choice,
    feedback: Feedback,
) -> ManyPosts:
    raw, places, _ = run_all(
        lambda: open_discharge(discharge, choice, feedback),
        lambda: _read_posts(posts, feedback),
        lambda: check_options(DEFAULT_EXCEEDANCE_PERCENT, peak_months, longest_gap_days),
    )
    records = _records(raw, choice, list(places["id"]), feedback)
    floods, rows = {}, []
    for post in feedback.track(list(places[places["id"].isin(records)].itertuples(index=False))):
        own, own_choice = records[post.id]
        told = RecordingFeedback(SilentFeedback())
        try:
            kind = discharge_kind(post.area_km2)
            own, date, value = find_columns(own, kind, own_choice, told)
            flow = daily_discharge(chosen_rows(own, date, value, kind, own_choice, told), date, value, own_choice, told)
            flood = split_record(flow, post.area_km2, {}, None, peak_months, longest_gap_days, told)
        except InputError as error:
            feedback.warn(tr("Post {post} is left out. {problem}", post=post.id, problem=error.problems[0]))
            continue
        for reading in told.readings:
            feedback.read(replace(reading, input=f"{reading.input} ({post.id})"))
        if told.warnings:
            feedback.warn(tr("Post {post}: {warnings}", post=post.id, warnings=" ".join(told.warnings)))
        floods[post.id] = flood
        depths = {column.name: flood.numbers[column.name] for column in fields.DEPTHS}
        rows.append({**post._asdict(), **depths, "years": flood.years["flood_mm"].count()})
    if not rows:
        raise InputError(tr("No post of “{table}” gives runoff depths. The warnings say why.", table=raw.name))
    names = [*(column.name for column in ANALOGUE_COLUMNS), "geometry"]
    return ManyPosts(gpd.GeoDataFrame(pd.DataFrame(rows)[names], crs=DEGREES), floods)


def _read_posts(source: LayerSource, feedback: Feedback) -> gpd.GeoDataFrame:
    columns = (POST, fields.NAME, POST_AREA)
    raw = open_layer(source, tr("posts"), (*columns, LATITUDE, LONGITUDE), feedback)
    table, points = run_all(
        lambda: read_table(raw, "", columns, feedback, lambda table: table.duplicates("post")),
        lambda: checked_points(raw),
    )
    first = np.unique(points.rows, return_index=True)[1]
    places = gpd.points_from_xy(points.x[first], points.y[first], crs=points.crs)
    attributes = {"id": table["post"], "name": table.filled("name", table["post"]), "area_km2": table["area_km2"]}
    return gpd.GeoDataFrame(attributes, geometry=places).to_crs(DEGREES)


def _records(raw: RawTable, choice: Choice, posts: list[str], feedback: Feedback) -> dict[str, tuple[RawTable, Choice]]:
    """Each post's rows of a long table, or its column of a wide one."""
    raw, _, date_headers = with_dates(raw)
    post_of = {unpadded(post): post for post in posts}

    def post_named(text: object) -> str | None:
        return post_of.get(unpadded(identifier(split_unit(text)[0]).strip()))

    columns = [
        labels_of(raw.frame, [header]) for header in key_headers(raw.frame)[0] or ["field_1"] if header in raw.frame
    ]
    if labels := [each for each in columns if any(map(post_named, each.unique()))] or columns[:1]:
        found = {label: (raw.take(np.asarray(labels[0] == label)), choice) for label in labels[0].unique() if label}
    else:
        found = {header: (raw, replace(choice, field=str(header))) for header in figure_headers(raw, date_headers)}
    records = {post: record for label, record in found.items() if (post := post_named(label))}
    if not records:
        raise InputError(
            tr(
                "“{table}” has none of the posts in {box}. Give it a column post, with their codes. It has: {found}.",
                table=raw.name,
                box=parameter_label("POSTS"),
                found=format_choices(found),
            )
        )
    if unplaced := [label for label in found if not post_named(label)]:
        feedback.warn(
            tr(
                "These posts are not in {box}, and are left out: {posts}.",
                box=parameter_label("POSTS"),
                posts=format_list(unplaced),
            )
        )
    if unread := [post for post in posts if post not in records]:
        feedback.warn(
            tr("“{table}” has no discharge for these posts: {posts}.", table=raw.name, posts=format_list(unread))
        )
    return records
