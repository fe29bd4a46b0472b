"""Field names that a file format can hold, without one taking the place of another."""

from __future__ import annotations

from collections.abc import Collection, Sequence
from itertools import count

from ...tables.reading.headers import fitting_headers
from ...tables.schema import fields

LONGEST_BYTES = {"ESRI Shapefile": 10, "MapInfo File": 31}


def fitted_names(names: Sequence[str], ours: Collection[str], longest_bytes: int | None = None) -> list[str]:
    """Names that are too long, or differ only in case, get a number. Ours stay, and no shortened name becomes one."""
    fits = [longest_bytes is None or len(name.encode()) <= longest_bytes for name in names]
    fitted: dict[int, str] = {}
    taken: set[str] = set()
    for position in sorted(range(len(names)), key=lambda at: (not fits[at], names[at] not in ours)):
        name = names[position]
        for ending in (f"_{number}" * bool(number) for number in count()):
            stem = name.encode()[: longest_bytes and longest_bytes - len(ending)].decode(errors="ignore")
            new = stem + ending
            if new.casefold() not in taken and (new == name or not _passes_for_ours(new)):
                break
        fitted[position] = new
        taken.add(new.casefold())
    return [fitted[position] for position in range(len(names))]


def _passes_for_ours(name: str) -> bool:
    return any(fitting_headers(column, [name]) for column in fields.BY_NAME.values())
