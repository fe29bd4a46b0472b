"""The columns of people, livestock and fertiliser, with the headers that official statistics give them."""

from __future__ import annotations

from typing import Any

from ...base.i18n import tr_noop
from .columns import Column
from .units import CENTNERS, HEAD, PEOPLE


def _count_column(name: str, label: str, unit: str, **options: Any) -> Column:
    """Return a column in which an empty cell means zero."""
    return Column(name, label, unit, blank_value=0.0, **options)


# Headers that say plainly that the population is the rural one.
RURAL_HEADERS = (
    "сельское население",
    "сельское",
    "сельские жители",
    "of which rural",
    "в том числе сельское",
    "в том числе сельское население",
    "в т.ч. сельское",
    "в т.ч. сельское население",
    "из них сельское",
    "из них сельское население",
)
# These may include town dwellers, so they are read only where the table has no rural column.
_TOTAL_POPULATION_HEADERS = ("население", "численность населения", "все население")

COUNTS = (
    _count_column(
        "population",
        tr_noop("Rural population"),
        PEOPLE,
        aliases=RURAL_HEADERS + _TOTAL_POPULATION_HEADERS,
        fallback_aliases=_TOTAL_POPULATION_HEADERS,
    ),
    _count_column("cattle", tr_noop("Cattle"), HEAD, aliases=("КРС", "крупный рогатый скот", "поголовье КРС")),
    _count_column("pigs", tr_noop("Pigs"), HEAD, aliases=("свиньи", "поголовье свиней")),
    _count_column(
        "sheep",
        tr_noop("Sheep and goats"),
        HEAD,
        aliases=("овцы", "овцы и козы", "МРС", "поголовье овец и коз", "поголовье овец", "мелкий рогатый скот"),
        addend_headers=("козы", "поголовье коз", "goats"),
    ),
    _count_column("horses", tr_noop("Horses"), HEAD, aliases=("лошади", "поголовье лошадей")),
    _count_column("rabbits", tr_noop("Rabbits"), HEAD, aliases=("кролики", "поголовье кроликов")),
    _count_column("poultry", tr_noop("Poultry"), HEAD, aliases=("птица", "птицы", "поголовье птицы")),
    _count_column(
        "fertiliser",
        tr_noop("Mineral fertiliser"),
        CENTNERS,
        aliases=("fertilizer", "удобрения", "минеральные удобрения", "мин. удобрения", "мин. удобрения всего"),
    ),
)
