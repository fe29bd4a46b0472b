"""Turning one column's cells into values of the declared kind."""

from __future__ import annotations

import math
import numbers
import re
from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any

import numpy as np
import pandas as pd

from ...base.arrays import Array, mask_of
from ...base.i18n import tr
from ..schema import units
from ..schema.columns import Column, Kind
from . import name_matching
from .dates import AmbiguousDate, DateStyle
from .numbers import AmbiguousNumber, Marks, NumberStyle, plain_numbers, readings

DASHES = frozenset(("", "-", "–", "—", "−"))
# Statistics offices print these for a figure that exists but is withheld or unknown.
WITHHELD = re.compile(r"(?:…|\.\.\.?)(?:\s*\d\)?)?|[xх]|к|н/?д|н\.д\.?|n/?a|#n/a|#н/д|nan|null|none", re.IGNORECASE)
SAMPLE_CELLS = 50
FORMULA_STARTS = ("=", "+", "-", "@", "\t", "\r")
_WHOLE_NUMBER = re.compile(r"(-?(?:\d+|\d{1,3}(?: \d{3})+|\d{1,3}(?:,\d{3}){2,}))(?:[.,]0+)?", re.ASCII)
_INVISIBLE = str.maketrans({"\ufeff": None, "\u200b": None, "\u00ad": None, "\u200e": None, "\u200f": None, "−": "-"})


class BadCell(ValueError):
    """Carries the rest of a sentence that begins with the cell's value."""


@dataclass
class Parsed:
    values: Array
    problems: dict[int, str] = field(default_factory=dict)  # by position
    withheld: Array = ()  # positions
    below_limit: Array = ()
    unconverted: Array = False  # a mask of the values whose unit has no factor
    filled_count: int = 0
    assumed_thousands: list[str] = field(default_factory=list)
    assumed_decimals: list[str] = field(default_factory=list)


def clean(cell: object) -> str:
    """A cell as trimmed text."""
    if isinstance(cell, str) and cell.isalnum():
        return cell
    if cell is None or cell is pd.NA or cell is pd.NaT or (isinstance(cell, float) and math.isnan(cell)):
        return ""
    if isinstance(cell, float) and cell.is_integer():
        return str(int(cell))
    return " ".join(str(cell).translate(_INVISIBLE).split())


def texts_of(cells: pd.Series) -> pd.Series:
    """A column as trimmed texts."""
    known: dict[str, str] = {}
    texts = [
        known.get(cell) or known.setdefault(cell, clean(cell)) if type(cell) is str else clean(cell) for cell in cells
    ]
    return pd.Series(texts, cells.index, dtype=object)


def is_number(cell: object) -> bool:
    return bool(readings(clean(cell).strip("<%")))


def sample_of(cells: pd.Series) -> list[str]:
    """Some filled cells from all along a column, to tell what it holds."""
    filled = cells[cells.notna() & (cells.astype(object) != "")]
    texts = map(clean, filled.iloc[:: len(filled) // SAMPLE_CELLS + 1])
    return [text for text in texts if text not in DASHES and not WITHHELD.fullmatch(text)]


def mostly(cells: pd.Series, test: Callable[[str], object]) -> bool:
    sample = sample_of(cells)
    return 2 * sum(bool(test(text)) for text in sample) > len(sample)


def identifier(cell: object) -> str:
    """An id as text, so that 12, 12.0 and "12,0" are the same one."""
    text = clean(cell)
    whole = _WHOLE_NUMBER.fullmatch(text)
    return re.sub("[ ,]", "", whole[1]) if whole else text


def prepared(cells: pd.Series) -> tuple[pd.Series, Marks]:
    """A column of numbers, already as floats if that takes no judgement, and the marks that it shows."""
    if cells.dtype.kind in "iuf":
        return cells, Marks()
    if plain := plain_numbers(cells.tolist()):
        return pd.Series(plain[0]), plain[1]
    return cells, Marks.shown_by({cell.strip(" <%") for cell in cells if isinstance(cell, str)})


def parse_column(cells: pd.Series, column: Column, marks: NumberStyle, factor: Array = 1.0) -> Parsed:
    if column.kind in (Kind.NUMBER, Kind.INTEGER):
        parsed = _parse_numbers(cells, column, marks, factor)
    elif column.kind is Kind.DATE:
        style = DateStyle(map(clean, dict.fromkeys(cell for cell in cells if isinstance(cell, str))))
        parsed = _each_cell(cells, lambda cell: _date(cell, style))
        parsed.values = pd.to_datetime(pd.Series(parsed.values)).to_numpy(dtype="datetime64[ns]")
    elif column.kind is Kind.ID and cells.dtype.kind == "i" and not cells.hasnans:
        parsed = Parsed(np.array(list(map(str, cells.tolist())), dtype=object))
    elif column.kind is Kind.ID and _are_bare_words(cells.tolist()):
        parsed = Parsed(cells.to_numpy(dtype=object))
    elif column.kind is Kind.ID:
        parsed = _each_cell(cells, lambda cell: None if clean(cell) in DASHES else identifier(cell))
    else:
        parsed = _each_cell(cells, lambda cell: _text(cell, column))
    if column.required and not column.gaps:
        for position in np.flatnonzero(pd.isna(parsed.values)):
            parsed.problems.setdefault(position, tr("is not a value. Fill in the cell, or delete the row."))
    return parsed


def _are_bare_words(cells: list) -> bool:
    return set(map(type, cells)) == {str} and all(map(str.isalnum, cells))


def _each_cell(cells: pd.Series, parse: Callable[[Any], Any]) -> Parsed:
    parsed = Parsed(np.full(len(cells), None, dtype=object))
    known: dict[str, Any] = {}
    for position, cell in enumerate(cells):
        try:
            if not isinstance(cell, str):
                parsed.values[position] = parse(cell)
                continue
            if cell not in known:
                known[cell] = parse(cell)
            parsed.values[position] = known[cell]
        except BadCell as error:
            parsed.problems[position] = str(error)
    return parsed


def _parse_numbers(cells: pd.Series, column: Column, style: NumberStyle, factor: Array) -> Parsed:
    if cells.dtype.kind in "iuf":
        parsed = Parsed(cells.to_numpy(dtype=float, na_value=np.nan))
    else:
        parsed = _each_cell(cells, lambda cell: _number(cell, column, style))
        parsed.values = parsed.values.astype(float)
        texts = [(position, cell.strip()) for position, cell in enumerate(cells) if isinstance(cell, str)]
        parsed.withheld = [position for position, text in texts if WITHHELD.fullmatch(text)]
        parsed.below_limit = [position for position, text in texts if text.startswith("<")]
        parsed.assumed_thousands, parsed.assumed_decimals = style.assumed_thousands, style.assumed_decimals
        # A cell such as 25% has its own unit.
        factor = np.where(mask_of([position for position, text in texts if text.endswith("%")], len(cells)), 1, factor)
    known = ~np.isnan(parsed.values)
    parsed.unconverted = known & np.isnan(factor) & (parsed.values != 0)
    parsed.values = parsed.values * np.nan_to_num(factor, nan=1.0)
    for position in np.flatnonzero(known & ~(column.accepts(parsed.values) & np.isfinite(parsed.values))):
        parsed.problems[position] = tr("is out of range.") + " " + column.range_remedy()
    if column.kind is Kind.INTEGER:
        for position in np.flatnonzero(known & (parsed.values != np.round(parsed.values))):
            parsed.problems[position] = tr("is not a whole number. Correct it.")
    parsed.filled_count = int(known.sum())
    parsed.values = np.where(known, parsed.values, column.blank)
    return parsed


def _number(cell: object, column: Column, style: NumberStyle) -> float | None:
    if isinstance(cell, numbers.Real) and not isinstance(cell, bool):
        return float(cell)
    text = clean(cell)
    if text in DASHES or WITHHELD.fullmatch(text):
        return None
    if column.words and text.casefold() in column.words:
        return column.words[text.casefold()]
    divisor = 1
    if column.detection_limit and text.startswith("<"):
        text = text[1:]
    elif text.endswith("%") and column.unit in (units.PERCENT, units.SHARE):
        text, divisor = text[:-1], 100 if column.unit == units.SHARE else 1
    try:
        return style.parse(text) / divisor
    except AmbiguousNumber:
        raise BadCell(
            tr("is ambiguous: its mark may be decimal or may group thousands. Remove the mark, or add a final 0.")
        ) from None
    except ValueError:
        raise BadCell(tr("is not a number. Enter digits only, with no unit or remark.")) from None


def _date(cell: object, style: DateStyle) -> object:
    if clean(cell) in DASHES:
        return None
    try:
        return style.parse(cell if hasattr(cell, "year") else clean(cell))
    except AmbiguousDate:
        raise BadCell(tr("is ambiguous: the day or the month may be first. Write dates as 31.12.2020.")) from None
    except ValueError:
        raise BadCell(tr("is not a date. Write it as 31.12.2020 or 2020-12-31.")) from None


def _text(cell: object, column: Column) -> str | None:
    text = clean(cell)
    if text in DASHES:
        return None
    if not column.choices:
        return text
    for choice, spellings in column.choices.items():
        if name_matching.fold(text) in map(name_matching.fold, (choice, *spellings)):
            return choice
    raise BadCell(tr("is not known. Use one of: {choices}.", choices=", ".join(column.choices)))


def as_spreadsheet_text(value: object) -> object:
    """Put an apostrophe before a text that a spreadsheet would run as a formula. Our reader takes it off again."""
    is_risky = (
        isinstance(value, str) and value.startswith(FORMULA_STARTS) and value not in DASHES and not readings(value)
    )
    return f"'{value}" if is_risky else value
