"""The columns that rules and measures share: what changes, and into what."""

from ....base.i18n import tr_noop
from ....tables.schema import fields
from ....tables.schema.columns import Column, Kind, text

LAND = tuple(fields.LAND_WORDS)
_LANDSCAPES = {name: words for name, words in fields.LAND_WORDS.items() if name != "fields"}
_PRESSURES = {**fields.as_choices(*fields.COUNTS), "n_point": (), "p_point": ()}
_PRESSURES["population"] += ("sewage", "стоки сёл")

FROM = Column(
    "from",
    tr_noop("Landscape or pressure that changes"),
    kind=Kind.TEXT,
    aliases=("из", "откуда"),
    choices={**fields.LAND_WORDS, **_PRESSURES},
)
TO = Column("to", tr_noop("Landscape that it becomes"), kind=Kind.TEXT, aliases=("в", "куда"), choices=_LANDSCAPES)
MEASURE = text("measure", tr_noop("Measure"), "name", "мера", "мероприятие")
