"""Finding the unit that a table states for a column, in its header or in a column of units."""

from __future__ import annotations

import re
from dataclasses import dataclass, field

import numpy as np
import pandas as pd

from ...base.arrays import Array
from ..schema.columns import Column, Kind
from ..schema.units import SHARE
from ..values import quantities
from ..values.cells import DASHES, sample_of, texts_of
from .header_matching import ending_of, words_of

_UNIT_HEADER = re.compile(r"(?:.* )?(?:units?(?: .*)?|uom|ед(?:иниц[аы])? ?изм\w*|единиц[аы]|размерность)")


@dataclass(frozen=True)
class Conversion:
    unit: str = ""  # as stated
    factor: Array = 1.0  # one, or one for each row; NaN where the unit cannot be converted
    unit_header: object = None  # of the column that states it
    remarks: list[str] = field(default_factory=list)  # what else the header says

    @property
    def single_factor(self) -> float | None:
        factors = np.unique(self.factor)
        factors = factors[~np.isnan(factors)]
        return float(factors[0]) if len(factors) == 1 else None


def factor_for(written: str, column: Column) -> float:
    return quantities.factor(written, column.quantity or column.unit, column.other_units) or np.nan


def has_unit(column: Column) -> bool:
    return column.kind is Kind.NUMBER and quantities.parse(column.quantity or column.unit) is not None


def unit_headers(frame: pd.DataFrame, of: object = None) -> list[object]:
    """The columns of units. One that stands right after the column `of` is that column's own."""
    headers = list(frame.columns)
    found = [header for header in headers if _UNIT_HEADER.fullmatch(words_of(header)) and headers.count(header) == 1]
    own = [header for header in found if headers.index(header) and headers[headers.index(header) - 1] == of]
    return own or [header for header in found if sample_of(frame[header])]


def find_conversion(column: Column, header: object, frame: pd.DataFrame) -> Conversion:
    """By what the table says. A column of units that contradicts the header leaves those rows without a factor."""
    by_header = of_header(column, header)
    for unit_header in unit_headers(frame, header) if has_unit(column) else ():
        written = texts_of(frame[unit_header])
        factors = {text: factor_for(text, column) for text in written.unique() if text not in DASHES}
        if not np.isnan(list(factors.values())).all():
            if by_header.unit:
                factors = {text: each if each == by_header.factor else np.nan for text, each in factors.items()}
            # A unit that is written once holds for the empty cells too.
            blank = next(iter(factors.values())) if len(set(factors.values())) == 1 else np.nan
            factor = written.map({**dict.fromkeys(DASHES, blank), **factors}).to_numpy(dtype=float)
            return Conversion(", ".join(factors), factor, unit_header, by_header.remarks)
    return by_header


def of_header(column: Column, header: object) -> Conversion:
    ending = ending_of(header, column)
    if not has_unit(column):
        scale = quantities.multiple(ending) if column.kind is Kind.NUMBER else 1
        return Conversion(ending, float(scale)) if scale > 1 else Conversion()
    pieces = quantities.pieces(ending)
    stated = [piece for piece in pieces if quantities.parse(piece)]
    remarks = [piece for piece in pieces if piece not in stated]
    unknown = [piece for piece in remarks if quantities.looks_like_unit(piece)]
    is_stated = stated or (column.unit == SHARE and SHARE in ending)  # beside a title that speaks of a share
    if any(not is_stated or quantities.multiple(piece) > 1 or "/" in piece for piece in unknown):
        return Conversion(", ".join(unknown), np.nan)
    if not stated:
        return Conversion(remarks=remarks)
    factors = {factor_for(piece, column) for piece in stated}
    factor = factors.pop() if len(factors) == 1 else factor_for(" ".join(stated), column)  # `тыс., голов`
    return Conversion(", ".join(stated), factor, remarks=remarks)
