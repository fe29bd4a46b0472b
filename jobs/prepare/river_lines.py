"""Mapped rivers, for the flow to follow and for naming catchments."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence

import numpy as np
from shapely.geometry import LineString

from ...base.errors import InputError
from ...base.feedback import Feedback
from ...base.i18n import tr
from ...spatial.raster.padded_grid import FramedGrid
from ...spatial.vector.layers import LayerSource, checked_crs, geometries_of, open_layer
from ...tables.reading.reader import read_table
from ...tables.schema.fields import NAME

LEAST_NAMED_SHARE = 0.25  # of a reach, for it to take a river's name


class RiverLines:
    def __init__(self, source: LayerSource, grid: FramedGrid, feedback: Feedback) -> None:
        raw = open_layer(source, tr("rivers"), (NAME,), feedback)
        shapes, crs = geometries_of(raw)
        found = [
            (row, np.array(part.coords)[:, :2])
            for row, shape in enumerate(shapes)
            for part in getattr(shape, "geoms", [shape])
            if isinstance(part, LineString) and not part.is_empty
        ]
        if not found:
            raise InputError(tr("“{layer}” has no lines. Choose a layer of rivers drawn as lines.", layer=raw.name))
        rows, lines = zip(*found)
        vertices = np.vstack(lines)
        crs = checked_crs(crs, raw.name, (*vertices.min(axis=0), *vertices.max(axis=0)))
        self.cells, crossing = grid.cells_along(lines, crs)
        if not len(self.cells):
            raise InputError(tr("No line of “{layer}” is on the raster. Check the CRS of both.", layer=raw.name))
        names = read_table(raw, raw.name, (NAME,), feedback)["name"][np.array(rows)[crossing]]
        self._names = {cell: name for cell, name in zip(self.cells.tolist(), names) if name}

    def name_along(self, reach: Sequence[int]) -> str | None:
        counts = Counter(self._names[cell] for cell in reach if cell in self._names)
        return next((name for name, count in counts.most_common(1) if count >= LEAST_NAMED_SHARE * len(reach)), None)
