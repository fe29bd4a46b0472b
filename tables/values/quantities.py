"""Units as quantities: reading one from what people write, and the factor to another."""

from __future__ import annotations

import math
import re
from functools import lru_cache
from typing import NamedTuple

from ...model.units import M2_PER_HA, SECONDS_PER_DAY, SECONDS_PER_YEAR
from ..schema import units


class Unit(NamedTuple):
    size: float  # in kg, m and s
    powers: tuple[int, ...]  # of each of _BASES

    def times(self, other: Unit, power: int = 1) -> Unit:
        powers = tuple(own + power * more for own, more in zip(self.powers, other.powers))
        return Unit(self.size * other.size**power, powers)


_BASES = ("kg", "m", "s", "head", "people", "money", "ppm", "mol")
_FOOT_M = 0.3048


def _unit(size: float, **powers: int) -> Unit:
    return Unit(size, tuple(powers.get(base, 0) for base in _BASES))


_ONE, _YEAR = _unit(1), _unit(SECONDS_PER_YEAR, s=1)
_MULTIPLES = {
    r"тыс|тысяч\w*|thousands?|ths|thsd|1000s?|'?000s?": 1e3,
    r"млн|миллион\w*|millions?|mln": 1e6,
    r"млрд|миллиард\w*|billions?": 1e9,
}
_WORDS = {
    **{spelling: _unit(size) for spelling, size in _MULTIPLES.items()},
    r"1|доли|доля|fraction": _ONE,
    r"100": _unit(100),
    r"%|percent|pct|процент\w*": _unit(0.01),
    r"‰|промилле": _unit(0.001),
    r"ppm": _unit(1, ppm=1),
    r"ppb": _unit(1e-3, ppm=1),
    r"ng|нг": _unit(1e-12, kg=1),
    r"[uμ]g|mcg|micrograms?|мкг": _unit(1e-9, kg=1),
    r"mg|milligrams?|мг": _unit(1e-6, kg=1),
    r"g|grams?|г|грамм\w*": _unit(1e-3, kg=1),
    r"kg|kilograms?|кг|килограмм\w*": _unit(1, kg=1),
    r"lbs?|pounds": _unit(0.45359237, kg=1),
    r"centners?|quintals?|dt|ц|центнер\w*": _unit(100, kg=1),
    r"t|tonnes?|tons?|т|тонн\w*": _unit(1e3, kg=1),
    r"kt": _unit(1e6, kg=1),
    r"mm|millimet(?:re|er)s?|мм|миллиметр\w*": _unit(1e-3, m=1),
    r"cm|см|сантиметр\w*": _unit(1e-2, m=1),
    r"dm|дм": _unit(0.1, m=1),
    r"m|met(?:re|er)s?|м|метр\w*": _unit(1, m=1),
    r"km|kilomet(?:re|er)s?|км|километр\w*": _unit(1e3, m=1),
    r"inch(?:es)?": _unit(_FOOT_M / 12, m=1),
    r"ft|feet|foot": _unit(_FOOT_M, m=1),
    r"mi|miles?": _unit(5280 * _FOOT_M, m=1),
    r"ha|hectares?|га|гектар\w*": _unit(M2_PER_HA, m=2),
    r"ac|acres?|акр\w*": _unit(43_560 * _FOOT_M**2, m=2),
    r"l|lit(?:re|er)s?|л|литр\w*": _unit(1e-3, m=3),
    r"megalit(?:re|er)s?": _unit(1e3, m=3),
    r"mgd": _unit(3785.411784 / SECONDS_PER_DAY, m=3, s=-1),  # a million US gallons a day
    r"[uμm]?mol|(?:мк|м)?моль": _unit(1, mol=1),  # known only to be refused: its mass depends on the substance
    r"s|sec|seconds?|с|сек|секунд\w*": _unit(1, s=1),
    r"min|minutes?|мин": _unit(60, s=1),
    r"h|hr|hours?|ч|час\w?": _unit(3600, s=1),
    r"d|days?|сут|сут[ко]\w+|день|дн|дней|дни": _unit(SECONDS_PER_DAY, s=1),
    r"months?|мес|месяц\w*": _unit(SECONDS_PER_YEAR / 12, s=1),
    r"a|y|yr|years?|annum|год": _YEAR,
    r"cfs|cusecs?": _unit(_FOOT_M**3, m=3, s=-1),
    r"cms|cumecs?|m3s": _unit(1, m=3, s=-1),
    r"lps|ls": _unit(1e-3, m=3, s=-1),
    r"mgl": _unit(1e-3, kg=1, m=-3),
    r"ugl": _unit(1e-6, kg=1, m=-3),
    r"heads?|animals|birds|гол|голов\w*|шт|штук": _unit(1, head=1),
    r"people|persons?|inhabitants|чел|человек\w*|жителей": _unit(1, people=1),
    r"money|руб|рубл\w+|rub|ro?ubles?|usd|dollars?|долл\w*|eur|euros?|евро|gbp|byn|kzt|[₽$€£]": _unit(1, money=1),
}
# Units of another kind that stand for ours by custom: a litre of water weighs a kilogram.
_CUSTOMARY = {units.MG_L: (("ppm", 1.0),), units.PERCENT: (("ppm", 1e-4),)}
_HARMLESS = re.compile(
    r"\bд\.? ?в\b\.?|\b(?:действующего|питательн\w+) веществ\w*|\b(?:19|20)\d\d\b(?: ?(?:г\b\.?|год\w*))?|\bas [np]\b"
    r"|\b(?:почвы|soil|всего|total|mean|daily|average|средн\w+|of)\b|(?<=[gгtт])[ -]?[np]\b|^\s*(?:в|in)\s|0[–-]1"
)
_ION = re.compile(r"(?:\bas )?(?:[np]-)?(?:no[23x]|nh[34]|po4)(?:-[np])?")
_PER = re.compile(r"/|\b(?:на|в|за|per)\b")
_POWER_WORDS = {
    2: re.compile(r"\b(?:квадратн\w+|кв|square|sq)\s*(\w+)"),
    3: re.compile(r"\b(?:куб(?:ическ\w+)?|cubic|cu\b)\s*(\w+)"),
}
_TERM = re.compile(r"(\D+?)(-?[123])")
_PLAIN = str.maketrans({"²": "2", "³": "3", "¹": "1", "⁻": "-", "−": "-", "^": None, ".": " ", "·": " ", "*": " "})
_PIECES = re.compile(r"[,;:()\[\]=]")


@lru_cache(maxsize=4096)
def parse(written: str) -> Unit | None:
    """The unit that a whole text spells, such as `тыс. руб./га`, `m3 s-1` or `cubic feet per second`."""
    text = re.sub(r"\bM[Ll](?=/| per )", "megalitre", written).casefold()
    if re.search(r"/ ?(?:l|л|[dд][mм]|[mм][3³])", text):  # the form of a concentration is a matter for the job
        text = _ION.sub(" ", text)
    text = _HARMLESS.sub(" ", text).translate(_PLAIN)
    for power, words in _POWER_WORDS.items():
        text = words.sub(rf"\g<1>{power}", text)
    unit = _ONE
    for position, part in enumerate(_PER.split(text)):
        for word in part.split():
            if (term := _term(word)) is None:
                return None
            unit = unit.times(term, -1 if position else 1)
    return unit if text.strip(" /") not in ("", "1", "100") or written == units.SHARE else None


def _term(word: str) -> Unit | None:
    found = _TERM.fullmatch(word)
    for name, power in [(word, 1), *([(found[1], int(found[2]))] if found else [])]:
        for spelling, unit in _WORDS.items():
            if re.fullmatch(spelling, name):
                return _ONE.times(unit, power)
    return None


def multiple(written: str) -> float:
    """The thousands or millions that a text speaks of."""
    words = re.findall(r"[\w']+", _PER.split(written.casefold().removeprefix("в "))[0])
    return math.prod(size for spelling, size in _MULTIPLES.items() for word in words if re.fullmatch(spelling, word))


@lru_cache(maxsize=4096)
def factor(written: str, own: str, also: tuple[tuple[str, float], ...] = ()) -> float | None:
    """What turns values in a written unit into our own, if anything does. `also` are units with their factors."""
    if (stated := parse(written)) is None:
        return None
    if stated == _unit(multiple(written)) and stated.size > 1:  # a bare `тыс.`
        return stated.size
    for name, scale in ((own, 1.0), *also, *_CUSTOMARY.get(own, ())):
        if (target := parse(name)) is None:
            continue
        ratio = stated.times(target, -1)
        # The amounts of a year are written with and without “a year”.
        if name.endswith("/yr") and ratio.powers == _YEAR.powers:
            ratio = ratio.times(_YEAR, -1)
        elif re.search(r"(?:/ ?|\b(?:в|за|per) )(?:a|y|yr|year|annum|год)\b", written) and not target.powers[2]:
            ratio = ratio.times(_YEAR)
        if not any(ratio.powers):
            return float(f"{ratio.size * scale:.12g}")
    return None


def pieces(text: str) -> list[str]:
    """The parts of a header's ending or of a title that say anything."""
    parts = (part.strip() for part in _PIECES.split(text))
    return [part for part in parts if re.search(r"[\w%‰₽$€£]", _HARMLESS.sub("", part.casefold()))]


def units_in(text: str) -> list[str]:
    """The units that a title or a header states. One beside a figure, as in `F = 1990 км²`, belongs to that figure."""
    found = []
    parts = pieces(text)
    for part, following in zip(parts, [*parts[1:], ""]):
        words = part.split()
        start = next((at for at in range(len(words)) if parse(" ".join(words[at:]))), None)
        if start is None or re.fullmatch(r"[\d. -]+", following):
            continue
        unit = " ".join(words[start:])
        is_word = start and len(unit.strip(".")) < 2  # the end of a sentence, such as `г.`
        if not (
            is_word or (start and words[start - 1][-1].isdigit()) or re.match(r"(?:на|за|per) |(?:19|20)\d\d", unit)
        ):
            found.append(unit)
    return [unit for unit in found if parse(unit) != _YEAR and parse(unit) != _ONE.times(_YEAR, -1)]


def unknown_units_in(title: str) -> list[str]:
    """What a title calls a unit, or writes as one, and we cannot read."""
    named = re.findall(r"^\W*(?:units?(?: of measure\w*)?|ед\w*\.? ?изм\w*)\W+(\w[^,;]*)", title, re.IGNORECASE)
    ratios = [word for word in re.findall(r"(?<![\w/.])[^\W\d]\w{0,7}/\w+(?![\w/])", title) if _is_per_unit(word)]
    return [unit for unit in dict.fromkeys(named + ratios) if not units_in(unit)]


def _is_per_unit(ratio: str) -> bool:
    below = ratio.partition("/")[2]
    return bool(parse(below)) and below not in ("a", "y", "г", "м")  # not n/a, or an abbreviation


def looks_like_unit(piece: str) -> bool:
    """Whether an unknown part of a header is more likely a unit than a remark, such as `городское`."""
    words = re.findall(r"[^\s.]+", piece.casefold())
    if "/" in piece or any(len(word) > 1 and word != "год" and not word.isdigit() and parse(word) for word in words):
        return True
    is_remark = re.search(r"(?:[оы]е|ая|[ыи]й|ие|ых)$|^[np]$", words[0]) or _ION.fullmatch(words[0])
    return len(words) == 1 and not is_remark
