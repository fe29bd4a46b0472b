"""One declaration for each column. It drives reading, validation, field aliases and the manual."""

from __future__ import annotations

import math
from collections.abc import Collection, Mapping
from dataclasses import dataclass, replace
from enum import Enum, auto

from ...base.errors import InputError
from ...base.i18n import tr


class Kind(Enum):
    NUMBER = auto()
    INTEGER = auto()
    ID = auto()
    TEXT = auto()
    DATE = auto()


@dataclass(frozen=True, eq=False)
class Column:
    name: str
    label: str
    unit: str = ""
    kind: Kind = Kind.NUMBER
    minimum: float = 0.0
    maximum: float = math.inf
    usual_maximum: float = math.inf  # above it the unit is in doubt
    positive: bool = False  # zero is refused too
    required: bool = False  # the column must be there, and so must its values unless `gaps` is set
    gaps: bool = False
    blank: float = math.nan  # what an empty cell or a dash stands for
    aliases: tuple[str, ...] = ()  # other headers for it
    choices: Mapping[str, tuple[str, ...]] | None = None  # each allowed text, with its other spellings
    words: Mapping[str, float] | None = None  # words that stand for a number
    detection_limit: bool = False  # `<0.05` is allowed
    field: str | None = None  # the header that the user chose
    given_unit: str | None = None  # the unit that the user chose, whatever the table says
    narrower: tuple[str, ...] = ()  # headers that beat even its own name
    broader: tuple[str, ...] = ()  # aliases that serve only where no other does
    addends: tuple[str, ...] = ()  # headers of a second column that is added to it
    quantity: str = ""  # the unit to convert to, where that is not the one shown
    other_units: tuple[tuple[str, float], ...] = ()  # units of another kind that can be converted, with their factors
    unit_box: str = ""  # the parameter that gives its unit
    field_box: str = ""  # the parameter that chooses its field

    @property
    def caption(self) -> str:
        """The full name, in the user's language."""
        return tr(self.label)

    @property
    def title(self) -> str:
        return f"{self.caption}, {tr(self.unit)}" if self.unit else self.caption

    def from_field(self, field: str | None) -> Column:
        """This column, read from the field that the user named, if any."""
        return replace(self, field=field) if field else self

    def needed(self) -> Column:
        return replace(self, required=True)

    def accepts(self, value: float) -> bool:
        """Works on arrays too."""
        return (value >= self.minimum) & (value <= self.maximum) & ((value != 0) | (not self.positive))

    def range_remedy(self) -> str:
        if self.maximum < math.inf and self.positive:
            return tr("Enter a number above 0, up to {maximum:g}.", maximum=self.maximum)
        if self.maximum < math.inf:
            return tr("Enter a number from {minimum:g} to {maximum:g}.", minimum=self.minimum, maximum=self.maximum)
        if self.positive:
            return tr("Enter a number above 0.")
        return tr("Enter a number of {minimum:g} or more.", minimum=self.minimum)

    def check(self, value: float) -> float:
        """Pass on a single value that a user gave as an option, or refuse it."""
        if not (math.isfinite(value) and self.accepts(value)):
            problem = tr("{name}: {value:g} is out of range.", name=self.title, value=value)
            raise InputError(f"{problem} {self.range_remedy()}")
        return value


def signed(name: str, label: str, unit: str = "") -> Column:
    return Column(name, label, unit, minimum=-math.inf)


def text(name: str, label: str, *aliases: str, required: bool = False) -> Column:
    return Column(name, label, kind=Kind.TEXT, aliases=aliases, required=required)


def choose(option: str, options: Collection[str]) -> str:
    """Pass on an option that a script gave by name, or refuse it."""
    if option not in options:
        raise InputError(
            tr("“{option}” is not an option. Use one of: {options}.", option=option, options=", ".join(options))
        )
    return option
