"""The parts of a VRT mosaic that none of its tiles covers."""

from __future__ import annotations

import re
from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np

from ...base.arrays import Array

# A tile's place in the mosaic, in cells: <DstRect xOff="40" yOff="0" xSize="40" ySize="40" />
_TILE_RECTANGLE = re.compile(r'<DstRect xOff="(.+?)" yOff="(.+?)" xSize="(.+?)" ySize="(.+?)"')


@dataclass(frozen=True)
class Gaps:
    """A coarse grid whose lines are the tiles' sides, so that each of its cells is wholly covered or wholly a gap."""

    column_lines: Array  # in the mosaic's own columns
    row_lines: Array
    is_gap: Array  # coarse rows × coarse columns

    def within(self, column: int, row: int, width: int, height: int) -> Array | None:
        """Return which cells of a window are in a gap, or None if none is."""
        coarse_columns = np.searchsorted(self.column_lines, np.arange(column, column + width), side="right") - 1
        coarse_rows = np.searchsorted(self.row_lines, np.arange(row, row + height), side="right") - 1
        if not self.is_gap[coarse_rows[0] : coarse_rows[-1] + 1, coarse_columns[0] : coarse_columns[-1] + 1].any():
            return None
        return self.is_gap[coarse_rows][:, coarse_columns]


def find_gaps(tiles_xml: Iterable[str], width: int, height: int) -> Gaps | None:
    """Return the gaps in a mosaic of this size, from GDAL's XML for each tile; None if the tiles cover it all."""
    boxes = np.array([_tile_box(xml, width, height) for xml in tiles_xml], dtype=float)
    boxes = np.floor(boxes + 0.5).clip(0, (width, height, width, height))  # to whole cells of the mosaic
    tile_columns = boxes[:, [0, 2]]
    tile_rows = boxes[:, [1, 3]]
    column_lines = np.union1d(tile_columns, (0, width))
    row_lines = np.union1d(tile_rows, (0, height))

    is_gap = np.ones((len(row_lines) - 1, len(column_lines) - 1), dtype=bool)
    coarse_columns = np.searchsorted(column_lines, tile_columns)
    coarse_rows = np.searchsorted(row_lines, tile_rows)
    for (left, right), (top, bottom) in zip(coarse_columns, coarse_rows):
        is_gap[top:bottom, left:right] = False
    return Gaps(column_lines, row_lines, is_gap) if is_gap.any() else None


def _tile_box(xml: str, mosaic_width: int, mosaic_height: int) -> tuple[float, float, float, float]:
    """Return a tile's left, top, right and bottom, in cells. One that states no place fills the mosaic."""
    match = _TILE_RECTANGLE.search(xml)
    if not match:
        return 0, 0, mosaic_width, mosaic_height
    left, top, width, height = (float(number) for number in match.groups())
    return left, top, left + width, top + height
