"""The catalogue of practices: ours, and a user's rows that change or extend it."""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from functools import cache, partial
from typing import Any

import numpy as np
import pandas as pd

from ...base.feedback import Feedback, SilentFeedback
from ...base.i18n import tr, tr_noop
from ...model.catchments import KINDS_IN, Effect, Practice, Removal
from ...model.loads.nutrients import DIFFUSE_SOURCES
from ...model.names import ELEMENTS
from ...model.units import PERCENT
from ...tables import coefficients
from ...tables.reading.reader import TableSource, read_table
from ...tables.reading.table import Table
from ...tables.schema import fields, units
from ...tables.schema.columns import Column, Kind, text
from ...tables.values import name_matching
from ..catchments.long_text import LONGEST_NAME

_LAND_SOURCES = tuple(source for source in DIFFUSE_SOURCES if source != "sewage")
_SOURCES_OF = {
    **dict.fromkeys(KINDS_IN, _LAND_SOURCES),
    "population": ("sewage",),
    "livestock": ("manure",),
    "outfalls": ("point",),
}
_ENDS = {
    "pct": tr_noop("{element} removed"),
    "low": tr_noop("{element} removed: 5th percentile"),
    "high": tr_noop("{element} removed: 95th percentile"),
}
REMOVAL_NAMES = tuple(f"{element}_{end}" for element in ELEMENTS for end in _ENDS)
KEY = text("measure", tr_noop("Measure"), "name", "мера", "мероприятие", required=True)
COST = Column("cost", tr_noop("Cost of each unit served"), aliases=("стоимость", "затраты"))
MAX_SHARE = Column(
    "max_share", tr_noop("Largest share that may change"), units.SHARE, maximum=1, aliases=("наибольшая доля",)
)
CATALOGUE_COLUMNS = (
    KEY,
    Column(
        "serves",
        tr_noop("Land or pressure that it serves"),
        kind=Kind.TEXT,
        choices={
            **dict.fromkeys(_SOURCES_OF, ()),
            **fields.LAND_WORDS,
            **fields.GROUP_WORDS,
            "population": ("население",),
        },
    ),
    text("sources", tr_noop("Sources that it acts on"), "источники"),
    *(
        column
        for end, label in _ENDS.items()
        for column in fields.for_elements(end, label, units.PERCENT, minimum=-1000, maximum=PERCENT)
    ),
    COST,
    MAX_SHARE,
)
_NO_REMOVAL = Removal(0.0, 0.0, 0.0)


@dataclass(frozen=True)
class Catalogue:
    """Each by key."""

    practices: dict[str, Practice] = field(default_factory=dict)
    costs: dict[str, float] = field(default_factory=dict)
    max_shares: dict[str, float] = field(default_factory=dict)

    def key_of(self, name: str | None) -> str | None:
        """From a key or a label, in any case."""
        known = {name_matching.fold(each): key for key in self.practices for each in (key, *fields.practice_words(key))}
        return known.get(name_matching.fold(name)) if name else None

    def with_practices(self, practices: Mapping[str, Practice]) -> Catalogue:
        return Catalogue({**self.practices, **practices}, self.costs, self.max_shares)


@cache
def shipped_catalogue() -> Catalogue:
    return read_catalogue(coefficients.shipped("catalogue").reset_index(), Catalogue(), SilentFeedback())


def read_catalogue(source: TableSource | None, base: Catalogue, feedback: Feedback) -> Catalogue:
    """A row sets only what it fills in, for the sources that it lists or else for all of the measure's."""
    if source is None:
        return base
    table = read_table(source, tr("catalogue"), CATALOGUE_COLUMNS, feedback, partial(_check, base))
    practices, costs, max_shares = dict(base.practices), dict(base.costs), dict(base.max_shares)
    for row, key, serves in zip(table.to_frame().to_dict("records"), *_keys_and_stocks(base, table)):
        practices[key] = _changed(practices.get(key, Practice(serves, ())), serves, row)
        for values, name in ((costs, COST.name), (max_shares, MAX_SHARE.name)):
            values.update({} if np.isnan(row[name]) else {key: row[name]})
    return Catalogue(practices, costs, max_shares)


def _keys_and_stocks(base: Catalogue, table: Table) -> tuple[list[Any], list[Any]]:
    """Each row's key, and what its measure serves."""
    first: dict[str, str] = {}
    keys = [base.key_of(name) or first.setdefault(name_matching.fold(name), name) for name in table[KEY.name]]
    stocks = {key: practice.serves for key, practice in base.practices.items()}
    stocks.update({key: serves for key, serves in zip(keys, table["serves"]) if serves})
    return keys, [stocks.get(key) for key in keys]


def _listed(cell: object) -> list[str]:
    return re.findall(r"\w+", cell.lower()) if isinstance(cell, str) else []


def _changed(practice: Practice, serves: str, row: Mapping[str, Any]) -> Practice:
    by_source = {source: effect.removals for effect in practice.effects for source in effect.sources}
    given = {}
    for element in ELEMENTS:
        share, *ends = (round(row[f"{element}_{end}"] / PERCENT, 10) for end in _ENDS)
        if not np.isnan(share):
            given[element] = Removal(share, *(share if np.isnan(end) else end for end in ends))
    for source in _listed(row["sources"]) or list(by_source) or _SOURCES_OF[serves]:
        by_source[source] = {**by_source.get(source, dict.fromkeys(ELEMENTS, _NO_REMOVAL)), **given}
    alike: dict[tuple[Removal, ...], list[str]] = {}
    for source in (source for source in _SOURCES_OF[serves] if source in by_source):
        alike.setdefault(tuple(by_source[source].values()), []).append(source)
    return Practice(serves, tuple(Effect(tuple(each), dict(zip(ELEMENTS, both))) for both, each in alike.items()))


def _check(base: Catalogue, table: Table) -> list[str]:
    keys, stocks = _keys_and_stocks(base, table)
    is_new = np.array([key is not None and key not in base.practices for key in keys])
    served_before = [base.practices[key].serves if key in base.practices else new for key, new in zip(keys, stocks)]

    def has_others(sources: Iterable[str], serves: str | None) -> bool:
        return serves is not None and not {*sources} <= {*_SOURCES_OF[serves]}

    problems = [
        *table.problems(
            is_new & pd.isna(stocks) & table.is_blank("serves"),
            KEY.name,
            tr("is a new measure. Say in serves what it acts on: {words}.", words=", ".join(_SOURCES_OF)),
        ),
        *table.problems(
            is_new & table.is_blank("n_pct") & table.is_blank("p_pct"),
            KEY.name,
            tr("is a new measure. Give the per cent that it removes, in n_pct or p_pct."),
        ),
        *table.problems(
            [len(key or "") > LONGEST_NAME for key in keys],
            KEY.name,
            tr("is too long. Use up to {count} characters.", count=LONGEST_NAME),
        ),
        *table.problems(
            [_SOURCES_OF.get(old) != _SOURCES_OF.get(new) for old, new in zip(served_before, stocks)],
            "serves",
            tr("makes it another kind of measure. Give that a name of its own."),
        ),
        *table.problems(
            list(map(has_others, map(_listed, table["sources"]), stocks)),
            "sources",
            lambda row: tr(
                "is not what it can act on. Use some of: {words}.", words=" ".join(_SOURCES_OF[stocks[row]])
            ),
        ),
        *table.duplicates(KEY.name, "sources"),
    ]
    for element in ELEMENTS:
        share, low, high = (table[f"{element}_{end}"] for end in _ENDS)
        is_outside = (share < low) | (share > high) | (table.is_blank(f"{element}_pct") & ~np.isnan(np.fmin(low, high)))
        problems += table.problems(is_outside, f"{element}_pct", tr("is not between low and high. Correct it."))
    return problems
