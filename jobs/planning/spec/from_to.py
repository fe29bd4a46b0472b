"""The columns by which both scenario rules and measures say what changes into what."""

from ....base.i18n import tr_noop
from ....tables.schema import fields
from ....tables.schema.columns import Column, Kind, text_column

LAND_NAMES = tuple(fields.LAND_WORDS)

# Each choice has the other words that a user may write for it.
_TARGET_CHOICES = {name: words for name, words in fields.LAND_WORDS.items() if name != "fields"}
_PRESSURE_CHOICES = {**fields.as_choices(*fields.COUNTS), "n_point": (), "p_point": ()}
_PRESSURE_CHOICES["population"] += ("sewage", "стоки сёл")

FROM = Column(
    "from",
    tr_noop("Landscape or pressure that changes"),
    kind=Kind.TEXT,
    aliases=("из", "откуда"),
    choices={**fields.LAND_WORDS, **_PRESSURE_CHOICES},
)
TO = Column("to", tr_noop("Landscape that it becomes"), kind=Kind.TEXT, aliases=("в", "куда"), choices=_TARGET_CHOICES)
MEASURE = text_column("measure", tr_noop("Measure"), "name", "мера", "мероприятие")
