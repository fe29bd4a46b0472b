"""Compute the checksum of a group of results, and keep checksums and zone rankings in the field `seal`.

The field has the same text in every row, such as `plan=6139.55686358 n_zone=n_kg_ha/quantile/5`.

A checksum is a weighted sum of all the cells that a group reads or writes. It is not a hash, since a hash would not
survive the rounding of numbers in a file. Each cell's weight comes from its row's id and its field's name, so the
order of the rows does not matter, but moving a value to another cell does. Users' tables store these sums: any change
to the formula would clear their results.
"""

from __future__ import annotations

import math
import re
import zlib
from collections.abc import Iterable
from dataclasses import dataclass
from typing import NamedTuple
from urllib.parse import unquote

import numpy as np
import pandas as pd

from ...base.arrays import Array
from ...model.names import DEFAULT_ZONES, ELEMENTS, ZONING_METHODS
from ...tables.reading.raw_table import RawTable
from ...tables.schema import fields
from ...tables.schema.columns import Column, Kind
from ..catchments import long_text, stored_fields
from .practice_coverage import coverage_field_names
from .result_groups import TEXT_RESULTS, ResultGroup

# How far a file's rounding may move a checksum: a fixed amount, and more for each row.
TOLERANCE = 1e-6
TOLERANCE_PER_ROW = 1e-9

_WEIGHT_MULTIPLIER = 997  # large, so that a row's weights in different fields are unrelated
_LOG_SCALE = 1e3  # arcsinh(1000 x) is like a logarithm above x = 0.001, and is still defined at zero and below

_CHECKSUM_ENTRY = re.compile(r"(?P<group>\w+)=(?P<checksum>-?\d+\.\d+)")
_RANKING_ENTRY = re.compile(
    rf"""
    (?P<zone_field>(?:[np]_)?zone)
    = (?P<field>[^/]+)
    / (?P<method>{"|".join(ZONING_METHODS)})
    / (?P<zone_count>[2-9]|1\d|20)
    """,
    re.VERBOSE,
)


class Ranking(NamedTuple):
    """How catchments are ranked into zones."""

    field: str  # the field whose values are ranked
    method: str = ZONING_METHODS[0]
    zone_count: int = DEFAULT_ZONES


# How the load model ranks its zones, by zone field.
DEFAULT_RANKINGS = {f"{element}_zone": Ranking(f"{element}_kg_ha") for element in ELEMENTS}


@dataclass(frozen=True)
class StoredChecksums:
    """The contents of the field `seal`."""

    by_group: dict[str, float]  # the checksums, by the name of their group of results
    rankings: dict[str, Ranking]  # by zone field

    @classmethod
    def read(cls, raw: RawTable) -> StoredChecksums | None:
        """Return what the table stores, or None if it stores nothing. Entries that cannot be read are ignored."""
        by_group = {}
        rankings = {}
        texts = stored_fields.read_distinct_texts(raw, fields.CHECKSUMS.name)
        for entry in " ".join(texts).split():
            match = _CHECKSUM_ENTRY.fullmatch(entry)
            if match:
                by_group[match["group"]] = float(match["checksum"])
            match = _RANKING_ENTRY.fullmatch(entry)
            if match:
                ranking = Ranking(unquote(match["field"]), match["method"], int(match["zone_count"]))
                rankings[match["zone_field"]] = ranking
        if not by_group and not rankings:
            return None
        return cls(by_group, rankings)

    def to_text(self) -> str | None:
        """Return the text for the field, or None if there is nothing to store. A checksum of NaN is left out."""
        entries = [f"{name}={checksum:.8f}" for name, checksum in self.by_group.items() if math.isfinite(checksum)]
        for zone_field, ranking in self.rankings.items():
            entries.append(f"{zone_field}={long_text.escape_item(ranking.field)}/{ranking.method}/{ranking.zone_count}")
        return " ".join(entries) or None


def compute_checksum(group: ResultGroup, raw: RawTable) -> float:
    """Return the checksum of a group's inputs and results in the table, or NaN if any of them cannot be read."""
    columns = [stored_fields.column_for(name) for name in _checked_fields(group, raw)]
    values = stored_fields.read_values(raw, columns)
    if values is None:
        return math.nan
    row_hashes = _hash_to_fractions(values["id"])
    field_hashes = _hash_to_fractions(column.name for column in columns)
    field_sums = []
    for column, field_hash in zip(columns, field_hashes):
        weights = 1 + (row_hashes * (field_hash * _WEIGHT_MULTIPLIER + 1)) % 1  # from 1 to 2
        field_sums.append(float(weights @ _checksum_terms(column, values[column.name])))
    return sum(field_sums)


def checksums_match(checksum: float, expected: float, row_count: int) -> bool:
    """Return whether two checksums of a table differ by no more than rounding explains. NaN matches nothing."""
    return abs(checksum - expected) < TOLERANCE + TOLERANCE_PER_ROW * row_count


def _checked_fields(group: ResultGroup, raw: RawTable) -> list[str]:
    """Return the names of the fields that go into the group's checksum, each once."""
    names = ["id", *group.input_fields]
    if group.depends_on_practices:
        # These cannot be declared with the group: only the table knows the fields of a user's own practices.
        names += [name for name in coverage_field_names(raw).values() if stored_fields.has_values(raw, name)]
    names += [name for name in group.fields if name not in TEXT_RESULTS]
    return list(dict.fromkeys(names))


def _checksum_terms(column: Column, values: Array) -> Array:
    """Return a number for each cell, on a scale where a small relative change shows in large and small values alike.

    A blank cell gives 0, so a field that a later release adds does not change the checksums of older tables.
    """
    if column.kind in (Kind.ID, Kind.TEXT):
        return np.where(pd.notna(values), _hash_to_fractions(values), 0.0)
    blank_value = np.nan_to_num(column.blank_value)
    return np.arcsinh(_LOG_SCALE * np.nan_to_num(values - blank_value))


def _hash_to_fractions(texts: Iterable[object]) -> Array:
    """Return a number from 0 to 1 for each text, which is the same in every run and on every machine."""
    return np.array([zlib.crc32(str(text).encode()) for text in texts]) / 2**32
