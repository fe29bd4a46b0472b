"""Finding the unit that a table states for a column, and the factor from it to ours.

A unit may stand in the header (`Area, ha`), in a column of units, or in a title. Those of titles, upper headers and
rows of units are moved into the header when a file is opened, so that `find_conversion` has two places to look.
A unit that is unknown, or of the wrong kind, gets the factor NaN: any value but zero in that unit is then refused.
"""

from __future__ import annotations

import re
from collections.abc import Collection, Sequence
from dataclasses import dataclass, field

import numpy as np
import pandas as pd

from ...base.arrays import Array
from ...base.i18n import format_list
from ..schema import units
from ..schema.columns import Column, Kind
from ..values import quantities
from ..values.cells import DASHES, column_texts, sample_texts
from .header_matching import header_ending, header_words, join_header
from .raw_table import RawTable

COUNT_UNITS = (units.HEAD, units.PEOPLE)
# The words of a header over units: `unit`, `result unit code`, `uom`, `ед изм`.
_UNIT_HEADER = re.compile(r"(?:.* )?(?:units?(?: .*)?|uom|ед(?:иниц[аы])? ?изм\w*|единиц[аы]|размерность)")


@dataclass(frozen=True)
class Conversion:
    """How the values under one header become values in our unit."""

    unit: str = ""  # as the table states it; empty if it states none
    factor: Array = 1.0  # one, or one for each row; NaN where the unit cannot be converted
    unit_header: object = None  # of the column of units, if that is where the unit is stated
    remarks: list[str] = field(default_factory=list)  # what else the header says, such as `urban`

    @property
    def single_factor(self) -> float | None:
        """The factor that all convertible rows share, or None if they have several or none."""
        factors = np.unique(self.factor)
        factors = factors[~np.isnan(factors)]
        return float(factors[0]) if len(factors) == 1 else None


def has_unit(column: Column) -> bool:
    """Return whether a declared column holds numbers in a unit that others can be converted to."""
    return column.kind is Kind.NUMBER and quantities.parse_unit(column.target_unit or column.unit) is not None


def unit_factor(unit: str, column: Column) -> float:
    """Return the factor from a written unit to a column's: 0.01 from `ha` to km². It is NaN if there is none."""
    return quantities.conversion_factor(unit, column.target_unit or column.unit, column.other_units) or np.nan


def find_conversion(column: Column, header: object, frame: pd.DataFrame) -> Conversion:
    """Return the conversion that a table states for the values under a header.

    It is that of the first column of units in which any unit converts, and otherwise that of the header itself.
    """
    by_header = _header_conversion(column, header)
    if not has_unit(column):
        return by_header
    for unit_header in unit_headers(frame, header):
        row_units = column_texts(frame[unit_header])
        factors = {unit: unit_factor(unit, column) for unit in row_units.unique() if unit not in DASHES}
        if not np.isnan(list(factors.values())).all():
            row_factors = _row_factors(row_units, factors, by_header)
            return Conversion(", ".join(factors), row_factors, unit_header, by_header.remarks)
    return by_header


def unit_headers(frame: pd.DataFrame, value_header: object = None) -> list[object]:
    """Return the headers of the columns of units that may apply to the values under `value_header`.

    One that stands right after the values is theirs alone, as in `result | unit | limit | limit unit`. Failing that,
    all that are not empty may apply.
    """
    headers = list(frame.columns)
    candidates = [
        header for header in headers if _UNIT_HEADER.fullmatch(header_words(header)) and headers.count(header) == 1
    ]
    left_neighbour = dict(zip(headers[1:], headers))
    adjacent = [header for header in candidates if header in left_neighbour and left_neighbour[header] == value_header]
    return adjacent or [header for header in candidates if sample_texts(frame[header])]


def unknown_unit_conversion(
    frame: pd.DataFrame, value_header: object, used_headers: Collection[object]
) -> Conversion | None:
    """Return a conversion that refuses all values, if they have a column of units in which nothing converts.

    The column must be meant for units: its header starts with `unit`, or its cells look like units, as `buckets` does.
    Returns None if there is no such column, or if it is among the `used_headers`, which are read as something else.
    """
    candidates = unit_headers(frame, value_header)
    if not candidates or candidates[0] in used_headers:
        return None
    unit_header = candidates[0]
    stated = [text for text in column_texts(frame[unit_header]).unique() if text not in DASHES]
    if not stated:
        return None
    is_headed_unit = header_words(unit_header).startswith(("unit", "ед"))
    if is_headed_unit or any(quantities.looks_like_unit(text) for text in stated):
        return Conversion(format_list(stated), np.nan, unit_header)
    return None


def with_title_unit(raw: RawTable, header: object, column: Column) -> RawTable:
    """Return the table with the unit of a title added to a header that states none.

    Under the title `Land use, ha`, the header `Forest` becomes `Forest, ha`. There the unit stays when the table is
    written again. Our own name is left as it is under a title in our own unit.
    """
    if not has_unit(column) or _header_conversion(column, header).unit:
        return raw
    unit_by_factor = _convertible_title_units(raw.titles, column)
    if column.unit_parameter and not unit_by_factor:
        # A series has one quantity, so even an unknown unit in its title is meant for it, and must be refused.
        unknown_units = []
        for title in raw.titles:
            unknown_units += quantities.unknown_units_in(title)
        return raw.with_header_renamed(header, join_header(str(header), *unknown_units))
    if header == column.name and set(unit_by_factor) <= {1}:
        return raw
    return raw.with_header_renamed(header, join_header(str(header), *unit_by_factor.values()))


def _convertible_title_units(titles: Sequence[str], column: Column) -> dict[float, str]:
    """Return the units in the titles that convert to a column's, by their factors.

    A bare multiplier, as in `Livestock, thousands`, holds only for counts of animals and people.
    """
    unit_by_factor = {}
    for title in titles:
        for unit in quantities.units_in(title):
            factor = unit_factor(unit, column)
            is_bare_multiplier = quantities.conversion_factor(unit, "") is not None
            if factor > 0 and (column.unit in COUNT_UNITS or not is_bare_multiplier):
                unit_by_factor[factor] = unit
    return unit_by_factor


def _row_factors(row_units: pd.Series, factors: dict[str, float], by_header: Conversion) -> Array:
    """Return each row's factor, given its cell in a column of units and the factor of each unit there.

    A row whose unit contradicts the header gets NaN. If all the units agree, they hold for the empty cells too, since
    people write a unit only once.
    """
    if by_header.unit:
        factors = {unit: factor if factor == by_header.factor else np.nan for unit, factor in factors.items()}
    distinct_factors = set(factors.values())
    empty_cell_factor = distinct_factors.pop() if len(distinct_factors) == 1 else np.nan
    factor_by_text = dict.fromkeys(DASHES, empty_cell_factor) | factors
    return row_units.map(factor_by_text).to_numpy(dtype=float)


def _header_conversion(column: Column, header: object) -> Conversion:
    """Return the conversion that a header's ending states. Each piece of it is a unit, an unknown unit or a remark.

    `Population, urban, thousands` has the remark `urban` and the unit `thousands`.
    """
    ending = header_ending(header, column)
    if not has_unit(column):
        multiplier = quantities.stated_multiplier(ending) if column.kind is Kind.NUMBER else 1
        return Conversion(ending, float(multiplier)) if multiplier > 1 else Conversion()

    pieces = quantities.split_phrases(ending)
    known_units = [piece for piece in pieces if quantities.parse_unit(piece)]
    remarks = [piece for piece in pieces if piece not in known_units]
    unknown_units = [piece for piece in remarks if quantities.looks_like_unit(piece)]
    # `0–1` is not among the pieces, but it is a known unit too, often beside a title that speaks of a share.
    has_known_unit = bool(known_units) or (column.unit == units.SHARE and units.SHARE in ending)
    if unknown_units and (not has_known_unit or any(_changes_scale(unit) for unit in unknown_units)):
        return Conversion(", ".join(unknown_units), np.nan)
    if not known_units:
        return Conversion(remarks=remarks)
    return Conversion(", ".join(known_units), _combined_factor(known_units, column), remarks=remarks)


def _changes_scale(unknown_unit: str) -> bool:
    """Return whether an unknown piece matters even beside a known unit, as `thousand bags` and `kg/bag` do."""
    return quantities.stated_multiplier(unknown_unit) > 1 or "/" in unknown_unit


def _combined_factor(stated_units: list[str], column: Column) -> float:
    """Return the factor of a header's units. They say the same (`га, ha`), or else are parts of one (`тыс., голов`)."""
    factors = {unit_factor(unit, column) for unit in stated_units}
    if len(factors) == 1:
        return factors.pop()
    return unit_factor(" ".join(stated_units), column)
