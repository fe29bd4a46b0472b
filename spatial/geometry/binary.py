"""Polygons as WKB. Shapely 1.8 spends far longer on a call than GEOS does on a small polygon, so these go round it."""

from __future__ import annotations

import struct
from collections.abc import Iterator, Sequence

import numpy as np
from shapely import wkb
from shapely.errors import ShapelyError
from shapely.geometry.base import BaseGeometry

from ...base.arrays import Array
from ...base.threads import map_in_threads

POLYGON, MULTIPOLYGON, COLLECTION = 3, 6, 7
_HEADER = struct.Struct("<BII")  # byte order, type, number of parts
_PLAIN_STARTS = tuple(_HEADER.pack(1, kind, 0)[:5] for kind in (POLYGON, MULTIPOLYGON))
_TRIANGLE_BYTES = _HEADER.size + 4 + 4 * 16
_HAS_Z, _HAS_M = 0x80000000, 0x40000000
CHECKED_AT_ONCE = 40


def read_rings(binary: bytes) -> Iterator[tuple[bool, Array]]:
    """Whether each ring of a polygon or multipolygon is a hole, and its vertices."""
    at = 0
    while at < len(binary):
        order = "<" if binary[at] else ">"
        kind, count = struct.unpack_from(f"{order}II", binary, at + 1)
        at += _HEADER.size
        if kind & 0xFF != POLYGON:  # its parts follow, each with a header of its own
            continue
        dimensions = 2 + bool(kind & _HAS_Z) + bool(kind & _HAS_M)
        for number in range(count):
            (size,) = struct.unpack_from(f"{order}I", binary, at)
            if size:
                yield number > 0, np.ndarray((size, dimensions), f"{order}f8", binary, at + 4)[:, :2]
            at += 4 + 8 * size * dimensions


def polygon_of(parts: Sequence[Sequence[Array]]) -> BaseGeometry:
    """From each part's shell and holes."""
    binaries = [
        _HEADER.pack(1, POLYGON, len(rings))
        + b"".join(struct.pack("<I", len(ring)) + ring.astype("<f8").tobytes() for ring in rings)
        for rings in parts
    ]
    return wkb.loads(binaries[0] if len(parts) == 1 else _joined(MULTIPOLYGON, binaries))


def doubtful_rows(geometries: Sequence) -> list[int]:
    """The rows that need a closer look. All the others are the WKB of a valid polygon."""

    def are_sound(rows: range) -> bool:
        batch = [geometries[row] for row in rows]
        try:
            return all(map(_is_plain, batch)) and wkb.loads(_joined(COLLECTION, batch)).is_valid
        except ShapelyError:  # such as a ring of two points
            return False

    batches = [range(len(geometries))[start:][:CHECKED_AT_ONCE] for start in range(0, len(geometries), CHECKED_AT_ONCE)]
    return [row for rows, is_sound in zip(batches, map_in_threads(are_sound, batches)) if not is_sound for row in rows]


def _is_plain(geometry: object) -> bool:
    return isinstance(geometry, bytes) and geometry.startswith(_PLAIN_STARTS) and len(geometry) >= _TRIANGLE_BYTES


def _joined(kind: int, binaries: Sequence[bytes]) -> bytes:
    return b"".join([_HEADER.pack(1, kind, len(binaries)), *binaries])
