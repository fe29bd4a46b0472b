"""The parts of a VRT that none of its tiles covers."""

from __future__ import annotations

import re
from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np

from ...base.arrays import Array

_PLACE = re.compile(r'<DstRect xOff="(.+?)" yOff="(.+?)" xSize="(.+?)" ySize="(.+?)"')


@dataclass(frozen=True)
class Gaps:
    """A coarse grid whose lines are the tiles' sides."""

    columns: Array
    rows: Array
    is_gap: Array

    def within(self, column: int, row: int, width: int, height: int) -> Array | None:
        """Which cells of a window are in a gap; None if none is."""
        columns = np.searchsorted(self.columns, np.arange(column, column + width), side="right") - 1
        rows = np.searchsorted(self.rows, np.arange(row, row + height), side="right") - 1
        if not self.is_gap[rows[0] : rows[-1] + 1, columns[0] : columns[-1] + 1].any():
            return None
        return self.is_gap[rows][:, columns]


def find_gaps(tiles: Iterable[str], width: int, height: int) -> Gaps | None:
    """From GDAL's XML for each tile. None for a whole mosaic."""
    places = [_PLACE.search(tile) for tile in tiles]
    boxes = np.array([place.groups() if place else (0, 0, width, height) for place in places], dtype=float)
    boxes[:, 2:] += boxes[:, :2]
    boxes = np.floor(boxes + 0.5).clip(0, (width, height, width, height))
    columns, rows = np.union1d(boxes[:, ::2], (0, width)), np.union1d(boxes[:, 1::2], (0, height))
    is_gap = np.ones((len(rows) - 1, len(columns) - 1), dtype=bool)
    for across, along in zip(np.searchsorted(columns, boxes[:, ::2]), np.searchsorted(rows, boxes[:, 1::2])):
        is_gap[slice(*along), slice(*across)] = False
    return Gaps(columns, rows, is_gap) if is_gap.any() else None
