"""Field names that a file format can hold, without one taking the place of another."""

from __future__ import annotations

from collections.abc import Collection, Sequence
from itertools import count

from ...tables.reading.header_matching import matching_headers
from ...tables.schema import fields

MAX_NAME_BYTES = {"ESRI Shapefile": 10, "MapInfo File": 31}  # by OGR driver


def storable_names(names: Sequence[str], declared_names: Collection[str], max_bytes: int | None = None) -> list[str]:
    """Return the names in their order, each short enough and different from the others in more than letter case.

    Names that fit are served first, and among them Catchload's `declared_names`, so those never change.
    """

    def priority(position: int) -> tuple[bool, bool]:
        name = names[position]
        is_too_long = max_bytes is not None and len(name.encode()) > max_bytes
        return is_too_long, name not in declared_names

    new_names = list(names)
    taken: set[str] = set()
    for position in sorted(range(len(names)), key=priority):
        new_names[position] = _free_name(names[position], taken, max_bytes)
        taken.add(new_names[position].casefold())
    return new_names


def _free_name(name: str, taken: Collection[str], max_bytes: int | None) -> str:
    """Return the first of `name`, `name_1`, `name_2`…, cut to length, that is not taken or mistaken for ours."""
    numbers = count(1)
    candidate = _shortened(name, "", max_bytes)
    while candidate.casefold() in taken or (candidate != name and _is_read_as_our_field(candidate)):
        candidate = _shortened(name, f"_{next(numbers)}", max_bytes)
    return candidate


def _shortened(name: str, suffix: str, max_bytes: int | None) -> str:
    if max_bytes is not None:
        name = name.encode()[: max_bytes - len(suffix)].decode(errors="ignore")
    return name + suffix


def _is_read_as_our_field(name: str) -> bool:
    return any(matching_headers(column, [name]) for column in fields.BY_NAME.values())
