"""Translation, without Qt: the plugin hands in Qt's translator, and a notebook gets English."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable, Sequence

CONTEXT = "Catchload"
MOST_LISTED = 12
DECIMAL_COMMA_LANGUAGES = ("ru",)

_translate: Callable[[str], str] = str


def use_translator(translate: Callable[[str], str]) -> Callable[[str], str]:
    """Returns the one that was in use."""
    global _translate
    previous, _translate = _translate, translate
    return previous


def tr(text: str, /, **values: object) -> str:
    """Translate a text, and fill in its `{named}` places."""
    local = {name: _Local(value) if isinstance(value, float) else value for name, value in values.items()}
    return _translate(text).format(**local) if text else ""


def tr_noop(text: str) -> str:
    """Mark a text in a declaration, for `tr` to translate when it is shown."""
    return text


def format_list(items: Sequence[object], separator: str = ", ") -> str:
    """The first few items for a message, and how many more there are."""
    shown = separator.join(str(item) for item in items[:MOST_LISTED])
    if len(items) <= MOST_LISTED:
        return shown
    return tr("{items} and {count} more", items=shown, count=len(items) - MOST_LISTED)


def format_choices(items: Iterable[object]) -> str:
    """Everything that the user may choose from. Unlike a listing, it is never cut short."""
    return ", ".join(f"“{item}”" for item in items)


def format_figure(value: float) -> str:
    """A number for people to read: four significant digits, and no exponent for large ones."""
    if math.isnan(value):
        return "–"
    return format_number(value + 0.0, ".0f" if 9999.5 <= abs(value) < 1e15 else ".4g")  # −0 + 0 is 0


def format_number(value: float, spec: str) -> str:
    return with_decimal_mark(format(float(value), spec))


def with_decimal_mark(digits: str) -> str:
    return digits.replace(".", ",") if has_decimal_comma() else digits


def has_decimal_comma() -> bool:
    return language() in DECIMAL_COMMA_LANGUAGES


class _Local(float):
    def __format__(self, spec: str) -> str:
        return format_number(self, spec)


def format_interval(value: float, low: float, high: float) -> str:
    return f"{format_figure(value)} ({format_figure(low)} … {format_figure(high)})"


def language() -> str:
    """The code of the language in use. A translation turns this text into its own code."""
    return tr("en")
