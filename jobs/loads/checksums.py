"""The field `seal`: each result's check sum, and how each zone field was ranked."""

from __future__ import annotations

import math
import re
from dataclasses import dataclass
from typing import NamedTuple
from urllib.parse import unquote

from ...model.names import DEFAULT_ZONES, ELEMENTS, ZONING_METHODS
from ...tables.reading.headers import RawTable
from ...tables.schema import fields
from ..catchments import long_text, stored_fields

_SUM = re.compile(r"(\w+)=(-?\d+\.\d+)")
_RANKING = re.compile(rf"((?:[np]_)?zone)=([^/]+)/({'|'.join(ZONING_METHODS)})/([2-9]|1\d|20)")


class Ranking(NamedTuple):
    field: str
    method: str = ZONING_METHODS[0]
    zones: int = DEFAULT_ZONES


USUAL_RANKINGS = {f"{element}_zone": Ranking(f"{element}_kg_ha") for element in ELEMENTS}


@dataclass(frozen=True)
class StoredChecksums:
    sums: dict[str, float]  # by family
    rankings: dict[str, Ranking]  # by zone field

    @classmethod
    def of(cls, raw: RawTable) -> StoredChecksums | None:
        entries = [entry for text in stored_fields.texts(raw, fields.CHECKSUMS.name) for entry in text.split()]
        sums = {found[1]: float(found[2]) for found in map(_SUM.fullmatch, entries) if found}
        rankings = {
            found[1]: Ranking(unquote(found[2]), found[3], int(found[4]))
            for found in map(_RANKING.fullmatch, entries)
            if found
        }
        return cls(sums, rankings) if sums or rankings else None

    @property
    def text(self) -> str | None:
        entries = [f"{name}={value:.8f}" for name, value in self.sums.items() if math.isfinite(value)]
        for name, (field, method, zones) in self.rankings.items():
            entries.append(f"{name}={long_text.escaped(field)}/{method}/{zones}")
        return " ".join(entries) or None
