"""Which header names which declared column."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from functools import lru_cache

from ..schema.columns import Column, Kind
from ..values import quantities
from ..values.name_matching import fold

MOST_UNIT_WORDS = 4
_UNIT_START = re.compile(r"\s*[,(\[]")
_FILLER = re.compile(
    r"поголовье|численность|число|количество|внесен\w*|площад[ьи]|всего|и|number|of|and|applied"
    r"|на|в|за|1|января|начало|конец|г|год[ау]?|(?:19|20)\d\d"
)
_CASE_ENDING = re.compile(r"(?<=[а-я]{3})(?:ого|его|ых|их|[ыио][ейя]|ая|ей|ов|ь[ия]|[аыиеояьй])$")


def split_unit(header: object) -> tuple[str, str]:
    """`КРС, голов` as its name and what follows it."""
    name, *rest = _UNIT_START.split(str(header), maxsplit=1)
    return name, "".join(rest)


def words_of(header: object) -> str:
    """`ResultMeasure/MeasureUnitCode` as words in lower case."""
    return " ".join(re.findall(r"[^\W_]+", re.sub(r"(?<=[a-z])(?=[A-Z])", " ", str(header)).casefold()))


@lru_cache(maxsize=4096)
def _key(name: str) -> str:
    return fold(name).replace(" ", "")


@lru_cache(maxsize=4096)
def _gist(name: str) -> str:
    """The words that matter, in any order and grammatical case: `Поголовье крупного рогатого скота`."""
    words = (word for word in words_of(name).split() if not _FILLER.fullmatch(word))
    return " ".join(sorted(fold(_CASE_ENDING.sub("", word)) for word in words))


@lru_cache(maxsize=4096)
def _bare_units(header: str) -> tuple[tuple[str, str], ...]:
    """The ways to read a header as a name and a unit with no comma between: `forest_ha`, `Q л/с`."""
    name = split_unit(header)[0]
    gaps = list(re.finditer(r"[ _]+", name))[-MOST_UNIT_WORDS:]
    splits = ((name[: gap.start()], name[gap.end() :].replace("_per_", "/").replace("_", "/")) for gap in gaps)
    return tuple((start, unit) for start, unit in splits if quantities.parse(unit))


def _fitting_bare_units(header: str, column: Column) -> Iterator[tuple[str, str]]:
    for name, unit in _bare_units(header) if column.kind is Kind.NUMBER else ():
        # A series is found by its shape too, so there a unit that does not fit must be seen, to be refused.
        is_series = column.unit_box and column.field and len(unit) > 1 and not quantities.factor(unit, "s")
        if is_series or quantities.factor(unit, column.quantity or column.unit, column.other_units):
            yield name, unit


def ending_of(header: object, column: Column) -> str:
    """What a header says after the column's name. Our own name says nothing, though it may end in a unit."""
    name, ending = split_unit(header)
    if _key(str(header)) == _key(column.label) or _key(name) == _key(column.name):
        return ending * (_key(name) == _key(column.name))
    return ", ".join(filter(None, (next(_fitting_bare_units(str(header), column), ("", ""))[1], ending)))


def fitting_headers(column: Column, headers: Iterable[object]) -> list[object]:
    """The headers that name a column best. Its own name beats an alias, and a whole header beats one with a unit."""
    if not (headers := list(headers)):
        return []
    own = column.field or column.name
    if own in headers and (column.field or not column.narrower):
        return [header for header in headers if header == own]
    aliases = (*(alias for alias in column.aliases if alias not in column.broader), column.label)
    ranks: list[tuple[str, ...]] = [(own,)] if column.field else [column.narrower, (own,), aliases, column.broader]
    for spellings in filter(None, ranks):
        keys = set(map(_key, spellings)) - {""}
        is_loose = column.kind is Kind.NUMBER and spellings in (aliases, column.narrower)
        gists = set(map(_gist, spellings)) - {""} if is_loose else set()
        whole = [header for header in headers if _key(str(header)) in keys]
        if found := whole or [header for header in headers if _is_named(str(header), column, keys, gists)]:
            return found
    return []


def _is_named(header: str, column: Column, keys: set[str], gists: set[str]) -> bool:
    names = (split_unit(header)[0], *(name for name, _ in _fitting_bare_units(header, column)))
    if any(_key(name) in keys for name in names):
        return True
    # One word in another form may be another thing: `Город` names a town, and `Города` is their area.
    return bool(gists) and any(" " in name and _gist(name) in gists for name in (*names, _without_units(header)))


@lru_cache(maxsize=4096)
def _without_units(header: str) -> str:
    """`Население, сельское, чел.` has its name in two pieces. Semicolons show a row that is not yet split."""
    if ";" in header or header.count(",") > MOST_UNIT_WORDS:
        return ""
    return " ".join(piece for piece in quantities.pieces(header) if not quantities.parse(piece))
