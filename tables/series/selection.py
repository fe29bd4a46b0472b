"""Choosing one series from a table that may hold several: its column, its station and its substance."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace

import numpy as np
import pandas as pd

from ...base.errors import InputError
from ...base.feedback import Feedback
from ...base.i18n import format_choices, tr
from ...base.parameter_labels import parameter_label
from ..reading.conversion import unit_headers
from ..reading.header_matching import fitting_headers, split_unit, words_of
from ..reading.headers import RawTable
from ..schema.columns import Column
from ..values import name_matching
from ..values.cells import identifier, is_number, mostly, texts_of

LEAST_SHARED_DATES = 0.2  # the share of rows that repeat a date, from which a table holds several series
_STATION = re.compile(
    r"(?:monitoring |sampling |gauging )?(?:station|site|post|gau?ge|location|section|river|stn)"
    r"(?: ?(?:id|identifier|no|num|number|name|nm|code|reference))?"
    r"|(?:(?:код|номер|название|индекс) )?(?:(?:гидро)?пост|створ|станци|пункт|точк|рек)[аиуя]?(?: .*)?|место отбора"
)
_SUBSTANCE = re.compile(
    r"(?:result )?(?:substance|determinand|analyte|constituent|characteristic|param(?:eter)?|parm|variable"
    r"|(?:sample )?fraction|(?:method )?speciation|(?:activity )?medi(?:a|um))(?: (?:name|label|text|code|cd))?"
    r"|вещество|ингредиент|показатель|параметр"
)
_VALUE = re.compile(r"value|val|result(?: measure)?(?: value)?|значение|результат|содержание|величина")
_USGS_DISCHARGE = re.compile(r"(?:.* )?00060(?: \d+)?")  # its parameter code, always in ft³/s
_LABEL = re.compile(
    r"|(?:.* )?(?:\w?id|no|code|cd|flag|qual\w*|код|номер)|unnamed.*|hour|minute|час\w*|year|month|day|год|месяц"
)
TIME = re.compile(r"\d{1,2}:\d\d(?::\d\d)?(?: ?[AP]M)?")


@dataclass(frozen=True)
class Choice:
    """What the user has said about a series, over what its table says."""

    field: str | None = None
    unit: str | None = None
    station: str | None = None
    substance: str | None = None
    sheet: str | None = None


@dataclass(frozen=True)
class SeriesKind:
    column: Column
    field_box: str
    sheet_box: str
    has_substances: bool


def key_headers(frame: pd.DataFrame) -> tuple[list[object], list[object]]:
    """The headers that name stations, and those that name substances."""
    words = {header: words_of(header) for header in frame.columns[~frame.columns.duplicated(keep=False)]}
    stations = [
        header
        for header, text in words.items()
        if _STATION.fullmatch(text) or (text in ("id", "код") and 2 * frame[header].nunique() <= len(frame))
    ]
    return stations, [header for header, text in words.items() if _SUBSTANCE.fullmatch(text)]


def figure_headers(raw: RawTable, taken: Sequence[object]) -> list[object]:
    """The columns that may hold the values: figures, but not labels or row numbers."""
    found = [
        header
        for header, cells in raw.frame.items()
        if header not in taken and not _LABEL.fullmatch(words_of(header)) and mostly(cells, is_number)
    ]
    if len(found) > 1:
        found = [header for header in found if not _is_unnamed_label(header, raw.frame)] or found
    return found


def _is_unnamed_label(header: object, frame: pd.DataFrame) -> bool:
    """The first column of a list with no header, if it numbers the rows or the stations."""
    if header != "field_1" or not (texts := texts_of(frame[header])).str.isdigit().all():
        return False
    return bool(texts.is_unique or (texts.str.len() > 3).all())


def value_column(raw: RawTable, kind: SeriesKind, choice: Choice, dates: Sequence[object]) -> Column:
    """By the user's choice, by its header, or as the only figures beside the dates."""
    column, headers = replace(kind.column, given_unit=choice.unit), list(raw.frame.columns)
    stations, substances = key_headers(raw.frame)
    figures = figure_headers(raw, [*dates, *stations, *substances])
    found = fitting_headers(column.from_field(choice.field), headers)
    if not choice.field:
        # In a wide table, each station or substance has a column.
        wanted = filter(None, (choice.substance, choice.station))
        by_choice = [header for text in wanted for header in headers if text_fits(text, split_unit(header)[0])]
        coded = [] if kind.has_substances else list(filter(is_usgs_discharge, headers))
        values = [header for header in headers if _VALUE.fullmatch(words_of(split_unit(header)[0]))]
        found = by_choice or found or coded or values or figures
    if len(found) == 1:
        return column.from_field(str(found[0]))
    problem = tr("“{table}”: it is not clear which column holds “{title}”.", table=raw.name, title=column.title)
    if choice.field and not found:
        problem = tr("“{table}” has no column “{field}”.", table=raw.name, field=choice.field)
    raise _to_choose(problem, kind.field_box, dict.fromkeys([*found, *figures] or headers))


def _to_choose(problem: str, box_name: str, offered: Iterable[object]) -> InputError:
    return InputError(
        f"{problem} {tr('Set {box} to one of: {choices}.', box=parameter_label(box_name), choices=format_choices(offered))}"
    )


def is_usgs_discharge(header: object) -> bool:
    return bool(_USGS_DISCHARGE.fullmatch(words_of(header)))


def text_fits(wanted: str, text: object) -> bool:
    return name_matching.unpadded(name_matching.fold(identifier(wanted))) == name_matching.unpadded(
        name_matching.fold(identifier(text))
    )


def times_of(raw: RawTable, date_header: object) -> pd.Series:
    """Each row's time of day as written, in its date or beside it."""
    dates = texts_of(raw.frame[date_header])
    pattern = re.compile(rf"{TIME.pattern}|(?<=^\d{{5}})[.,]\d+$")
    times = dates.map({text: "".join(pattern.findall(text)) for text in dates.unique()}).astype(object)
    for header, cells in raw.frame.items():
        is_clock = re.fullmatch(r"time|hour|hh|minute|время|час\w*|срок", words_of(header))
        if header != date_header and (is_clock or mostly(cells, TIME.fullmatch)):
            times = times + " " + texts_of(cells)
    return times


def splitting_headers(raw: RawTable, date_header: object, skipped: Sequence[object]) -> list[object]:
    """The column, under whatever header, that tells apart rows of the same moment."""
    moments = texts_of(raw.frame[date_header]) + times_of(raw, date_header)
    if (repeats := moments.duplicated().sum()) <= LEAST_SHARED_DATES * len(moments):
        return []
    for header, cells in raw.frame.items():
        if header in (date_header, *skipped) or 2 * (texts := texts_of(cells)).nunique() > len(texts):
            continue
        if (moments + "|" + texts).duplicated().sum() < repeats / 2:
            return [header]
    return []


def one_series(raw: RawTable, kind: SeriesKind, choice: Choice, used: Sequence[object], feedback: Feedback) -> RawTable:
    """The rows of the chosen station and substance. `used` are the headers of the dates and the values."""
    stations, substances = key_headers(raw.frame)
    if not kind.has_substances:
        stations, substances = stations + substances, []
    is_wide = [bool(text and text_fits(text, split_unit(used[1])[0])) for text in (choice.station, choice.substance)]
    station, substance = (None if wide else text for text, wide in zip((choice.station, choice.substance), is_wide))
    is_in_other = [header for header, cells in raw.frame.items() if header not in used] if station or substance else []
    for headers, text in ((stations, station), (substances, substance)):
        if text and not any(_holds(raw.frame[header], text) for header in headers):
            headers += [header for header in is_in_other if _holds(raw.frame[header], text)][:1]
    raw = _rows_of(raw, stations, station, "STATION", feedback)
    if substance and not substances:
        where = {"table": raw.name, "wanted": substance, "header": used[1]}
        feedback.warn(tr("“{table}” does not name “{wanted}”. Its column “{header}” is read.", **where))
    raw = _rows_of(raw, substances, substance, "SUBSTANCE", feedback)
    unnamed = splitting_headers(raw, used[0], [*used, *unit_headers(raw.frame)])
    return _rows_of(raw, unnamed, None, "SUBSTANCE" if kind.has_substances and not substance else "STATION", feedback)


def _holds(cells: pd.Series, wanted: str) -> bool:
    return any(text_fits(wanted, text) for text in texts_of(cells).unique())


def labels_of(frame: pd.DataFrame, headers: Sequence[object]) -> pd.Series:
    """A name for each row's series, from those of the columns that tell series apart."""
    labels = None
    for header in headers:
        texts = texts_of(frame[header])
        first_spelling: dict[str, str] = {}
        texts = texts.map({text: first_spelling.setdefault(name_matching.fold(text), text) for text in texts.unique()})
        if (texts[1:] == "").all() or (texts != "").sum() == texts.nunique() - 1:  # written once, over its rows
            texts = texts.groupby((texts != "").cumsum()).transform("first")
        if labels is None or labels.nunique() == 1:
            labels = texts if labels is None or texts.nunique() > 1 else labels
        elif (joined := (labels + " | " + texts).str.rstrip(" |")).nunique() > labels.nunique():
            labels = joined
    return labels


def _rows_of(
    raw: RawTable, headers: Sequence[object], wanted: str | None, box_name: str, feedback: Feedback
) -> RawTable:
    if not headers or not len(raw.frame):
        return raw
    labels = labels_of(raw.frame, headers)
    is_chosen = np.ones(len(labels), dtype=bool)
    if wanted:
        is_chosen = _fitting_rows(
            [labels, *(texts_of(raw.frame[header]) for header in headers)], wanted, box_name == "STATION"
        )
    found = labels[is_chosen].unique()
    where = {
        "table": raw.name,
        "fields": format_choices([header for header in headers if raw.frame[header].nunique() > 1] or headers),
    }
    if len(found) == 1:
        if not is_chosen.all():
            feedback.note(tr("“{table}”: only the rows of “{label}” are read.", table=raw.name, label=found[0]))
        return raw if is_chosen.all() else raw.take(is_chosen)
    problem = tr("“{table}” has no “{wanted}” in {fields}.", wanted=wanted, **where)
    if len(found):
        problem = tr("“{table}” mixes several series, told apart by {fields}.", **where)
    elif labels.nunique() == 1 and box_name == "STATION":  # the choice may be meant for the other table
        feedback.warn(f"{problem} {tr('Its only series is read: “{label}”.', label=labels.iloc[0])}")
        return raw
    counts = (labels[is_chosen] if len(found) else labels).value_counts(sort=False)
    raise _to_choose(problem, box_name, counts.sort_values(ascending=False, kind="stable").index)


def _fitting_rows(columns: Sequence[pd.Series], wanted: str, may_be_part: bool) -> np.ndarray:
    """By the strictest comparison that finds any. `05406500` is a part of `USGS-05406500`."""

    def words(text: str) -> set[str]:
        return set(map(name_matching.unpadded, name_matching.fold(text).split()))

    def is_start(text: str) -> bool:
        return text_fits(wanted, text) or any(
            text_fits(wanted, text[: bar.start()]) for bar in re.finditer(r" \| ", text)
        )

    def is_part(text: str) -> bool:
        return may_be_part and bool(words(text)) and (words(wanted) <= words(text) or words(text) <= words(wanted))

    for fits in (lambda text: text_fits(wanted, text), is_start, is_part):
        for texts in columns:
            if (rows := texts.isin(list(filter(fits, texts.unique()))).to_numpy()).any():
                return rows
    return rows
