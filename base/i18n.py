"""Translating messages, and formatting their numbers and lists.

There is no Qt here. The plugin installs Qt's translator with `use_translator`, and a notebook gets English.
`tools/translations.py` finds the texts in the source code, so the first argument of `tr` and `tr_noop` must be a
literal, unless the text is marked with `tr_noop` elsewhere.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable, Sequence

CONTEXT = "Catchload"  # the one Qt translation context, for all texts
MAX_LISTED_ITEMS = 12
DECIMAL_COMMA_LANGUAGES = ("ru",)

# Between these, a figure is written as a whole number.
_MIN_WHOLE_FIGURE = 9999.5  # from here, four significant digits would need an exponent
_MAX_WHOLE_FIGURE = 1e15  # from here, a float's last digits mean nothing

_translate: Callable[[str], str] = str


def use_translator(translate: Callable[[str], str]) -> Callable[[str], str]:
    """Install the function that translates English texts, and return the previous one so that it can be restored."""
    global _translate
    previous = _translate
    _translate = translate
    return previous


def tr(text: str, /, **values: object) -> str:
    """Return the text translated, with its `{placeholders}` filled in. Floats get the language's decimal mark."""
    if not text:
        return ""
    for name, value in values.items():
        if isinstance(value, float):
            values[name] = _LocalisedFloat(value)
    return _translate(text).format(**values)


def tr_noop(text: str) -> str:
    """Return the text unchanged, marking it for translation. Use it in declarations, and `tr` when they are shown."""
    return text


def language() -> str:
    """Return the code of the language in use, such as "en" or "ru"."""
    return tr("en")  # each translation turns this text into its own code


def format_list(items: Sequence[object], separator: str = ", ") -> str:
    """Return the first few items as text for a message, followed by how many more there are."""
    listed = separator.join(str(item) for item in items[:MAX_LISTED_ITEMS])
    if len(items) <= MAX_LISTED_ITEMS:
        return listed
    return tr("{items} and {count} more", items=listed, count=len(items) - MAX_LISTED_ITEMS)


def format_choices(items: Iterable[object]) -> str:
    """Return the items that the user may choose from, each in quotation marks. The list is never cut short."""
    return ", ".join(f"“{item}”" for item in items)


def format_figure(value: float) -> str:
    """Return a number for people to read: four significant digits, no exponent for large ones, and a dash for NaN."""
    if math.isnan(value):
        return "–"
    value = value + 0.0  # turns −0 into 0
    if _MIN_WHOLE_FIGURE <= abs(value) < _MAX_WHOLE_FIGURE:
        return format_number(value, ".0f")
    return format_number(value, ".4g")


def format_interval(value: float, low: float, high: float) -> str:
    """Return an estimate with its range, such as "12.5 (10.1 … 15.3)"."""
    return f"{format_figure(value)} ({format_figure(low)} … {format_figure(high)})"


def format_number(value: float, spec: str) -> str:
    """Return a number in a Python format such as ".2f", with the language's decimal mark."""
    return with_decimal_mark(format(float(value), spec))


def with_decimal_mark(digits: str) -> str:
    """Return a formatted number with its decimal point replaced by the language's decimal mark."""
    if language() in DECIMAL_COMMA_LANGUAGES:
        return digits.replace(".", ",")
    return digits


class _LocalisedFloat(float):
    """A float that `str.format` writes with the language's decimal mark."""

    def __format__(self, spec: str) -> str:
        return format_number(self, spec)
