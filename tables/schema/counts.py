"""The counts of people, livestock and fertiliser, with the headers that statistics give them."""

from __future__ import annotations

from typing import Any

from ...base.i18n import tr_noop
from .columns import Column
from .units import CENTNERS, HEAD, PEOPLE


def _count(name: str, label: str, unit: str, *aliases: str, **options: Any) -> Column:
    return Column(name, label, unit, blank=0.0, aliases=aliases, **options)


RURAL_HEADERS = (
    *("сельское население", "сельское", "сельские жители", "of which rural"),
    *(f"{part} сельское{noun}" for part in ("в том числе", "в т.ч.", "из них") for noun in ("", " население")),
)
_ALL_PEOPLE = ("население", "численность населения", "все население")
COUNTS = (
    _count(
        "population",
        tr_noop("Rural population"),
        PEOPLE,
        *RURAL_HEADERS,
        *_ALL_PEOPLE,
        broader=_ALL_PEOPLE,
    ),
    _count("cattle", tr_noop("Cattle"), HEAD, "КРС", "крупный рогатый скот", "поголовье КРС"),
    _count("pigs", tr_noop("Pigs"), HEAD, "свиньи", "поголовье свиней"),
    _count(
        "sheep",
        tr_noop("Sheep and goats"),
        HEAD,
        "овцы",
        "овцы и козы",
        "МРС",
        "поголовье овец и коз",
        "поголовье овец",
        "мелкий рогатый скот",
        addends=("козы", "поголовье коз", "goats"),
    ),
    _count("horses", tr_noop("Horses"), HEAD, "лошади", "поголовье лошадей"),
    _count("rabbits", tr_noop("Rabbits"), HEAD, "кролики", "поголовье кроликов"),
    _count("poultry", tr_noop("Poultry"), HEAD, "птица", "птицы", "поголовье птицы"),
    _count(
        "fertiliser",
        tr_noop("Mineral fertiliser"),
        CENTNERS,
        *("fertilizer", "удобрения", "минеральные удобрения", "мин. удобрения", "мин. удобрения всего"),
    ),
)
