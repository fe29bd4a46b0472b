"""Water samples."""

from __future__ import annotations

import re
from dataclasses import replace
from typing import NamedTuple

import numpy as np
import pandas as pd

from ...base.arrays import Array
from ...base.feedback import Feedback
from ...base.i18n import format_choices, tr
from ...base.parameter_labels import parameter_label
from ..reading.conversion import unit_headers
from ..reading.header_matching import words_of
from ..reading.headers import RawTable
from ..reading.reader import TableSource
from ..reading.table import Table
from ..schema.series import CONCENTRATION
from ..values.cells import is_number, mostly, texts_of
from .dated_rows import is_empty
from .reader import chosen_rows, find_columns, listed_dates, open_series, read_series, with_cells
from .selection import Choice, SeriesKind, key_headers

MOST_CENSORED_SHARE = 0.15  # beyond it, half the limit is a poor stand-in
GROUPS_APART, LEAST_GROUP = 3.0, 4  # the ratio of medians, and the rows in each, that suggest separate series
_KIND = SeriesKind(replace(CONCENTRATION, unit_box="CONC_UNIT"), "CONC_FIELD", "SAMPLES_SHEET", True)
_BELOW_LIMIT = re.compile(
    r"<=?|≤|< ?[a-zа-я]+|lt|nd|bdl|less than.*|no[nt][- ]?detect\w*|.*below .*limit|менее|меньше|ниже .*|не обн.*|н/о",
    re.IGNORECASE,
)
_LESS_THAN = re.compile(r"(?:менее|less than|≤|<=) ?", re.IGNORECASE)
_IS_CENSORED, _YES = (
    re.compile(r"(?:is |left )?(?:cens(?:ored)?|bdl|non ?detect)"),
    re.compile(r"(?i)true|yes|[ty1<]|left|да"),
)
_LIMIT = re.compile(r"(?:.* )?(?:limit|lod|loq|mdl|предел)(?: .*)?")


class Samples(NamedTuple):
    conc_mg_l: pd.Series  # by day, with the table's name
    described_as: str  # the header, unit and substance, which may name the ion


def read_samples(source: TableSource, choice: Choice, feedback: Feedback) -> Samples:
    raw, date, value = find_columns(
        open_series(source, tr("samples"), _KIND, choice, feedback), _KIND, choice, feedback
    )
    raw = chosen_rows(raw, date, value, _KIND, choice, feedback)
    table = read_series(with_remarks(raw, value.field), date, value, feedback)
    conc_mg_l = pd.Series(concentrations_mg_l(table, feedback), pd.DatetimeIndex(table["date"]), name=table.name)
    _warn_of_other_columns(table, feedback)
    conc_mg_l = conc_mg_l.dropna()
    if (repeated := conc_mg_l.index.duplicated()).any():
        dates = listed_dates(conc_mg_l.index[repeated])
        feedback.note(tr("“{table}”: samples of the same day are averaged: {dates}.", table=table.name, dates=dates))
    labels = [text for header in key_headers(raw.frame)[1] for text in texts_of(raw.frame[header]).unique()]
    return Samples(
        conc_mg_l.groupby(level=0).mean(), " | ".join([str(value.field), table.conversions[value.field].unit, *labels])
    )


def with_remarks(raw: RawTable, header: object) -> RawTable:
    """Write `<x` where another column says that a sample is below detection. An empty value takes its limit."""
    is_below = texts_of(raw.frame[header]).str.match(_LESS_THAN).to_numpy(dtype=bool, copy=True)
    for other, cells in raw.frame.items():
        texts = texts_of(cells)
        marks = _YES if _IS_CENSORED.fullmatch(words_of(other)) else _BELOW_LIMIT
        if other != header and (found := list(filter(marks.fullmatch, texts.unique()))):
            is_below |= texts.isin(found).to_numpy() & (marks is _YES or _is_remark_on(other, header, raw))
    if not is_below.any():
        return raw
    values = texts_of(raw.frame[header]).where(~is_empty(raw.frame[header]), "")
    headers, units = list(raw.frame.columns), unit_headers(raw.frame, header)
    for position, (other, cells) in enumerate(raw.frame.items()):
        if _LIMIT.fullmatch(words_of(other)) and mostly(cells, is_number):
            takes_limit = is_below & (values == "") & ~is_empty(cells)
            values = values.mask(takes_limit, texts_of(cells))
            if units and headers[position + 1 : position + 2] == unit_headers(raw.frame, other):  # its own unit
                raw = with_cells(raw, units[0], raw.frame[units[0]].mask(takes_limit, raw.frame[headers[position + 1]]))
    return with_cells(
        raw,
        header,
        raw.frame[header].mask(
            is_below & (values != ""), "<" + values.str.replace(_LESS_THAN, "", regex=True).str.lstrip("<")
        ),
    )


def _is_remark_on(remark: object, header: object, raw: RawTable) -> bool:
    """In a wide table each substance has its own column of remarks, which bears its name or stands next to it."""
    headers = list(raw.frame.columns)
    if mostly(raw.frame.iloc[:, headers.index(remark)], is_number):
        return False  # another substance, with `ND` among its figures
    own = set(words_of(remark).split())
    figures = [
        each for each, cells in raw.frame.items() if mostly(cells, is_number) and not _LIMIT.fullmatch(words_of(each))
    ]
    namesakes = [each for each in figures if own & set(words_of(each).split()[:1])]
    return header in namesakes or not namesakes


def concentrations_mg_l(table: Table, feedback: Feedback) -> Array:
    """A sample below detection counts as half its limit."""
    is_below = table.below_limit("conc_mg_l")
    if is_below.any():
        say = feedback.warn if is_below.mean() > MOST_CENSORED_SHARE else feedback.note
        say(
            tr(
                "“{table}”: samples below the detection limit count as half of it: {count} of {total}.",
                table=table.name,
                count=is_below.sum(),
                total=len(table),
            )
        )
    if (is_blank := table.is_blank("conc_mg_l")).any():
        rows = table.listed_rows(np.flatnonzero(is_blank))
        feedback.warn(tr("“{table}”: rows with no concentration are left out: {rows}.", table=table.name, rows=rows))
    return table["conc_mg_l"] / np.where(is_below, 2, 1)


def _warn_of_other_columns(table: Table, feedback: Feedback) -> None:
    """Series that share no dates, under a header that we do not know, show only in their values."""
    measured = pd.Series(np.where(table.below_limit("conc_mg_l"), np.nan, table["conc_mg_l"]))
    for header, cells in table.raw.frame.items():
        if header in (*table.headers.values(), *unit_headers(table.raw.frame)):
            continue
        if (is_above := texts_of(cells) == ">").any():
            rows = table.listed_rows(np.flatnonzero(is_above))
            feedback.warn(
                tr("“{table}”: samples marked “>” count at their limit, in rows {rows}.", table=table.name, rows=rows)
            )
        groups = measured.groupby(texts_of(cells).to_numpy()).agg(["median", "count"])
        if (groups["count"] >= LEAST_GROUP).all() and groups["median"].max() > GROUPS_APART * groups["median"].min():
            feedback.warn(
                tr(
                    "“{table}”: the samples differ widely by “{field}”. If these are separate series, set {box} to "
                    "one of: {choices}.",
                    table=table.name,
                    field=header,
                    box=parameter_label("STATION"),
                    choices=format_choices(groups.index),
                )
            )
