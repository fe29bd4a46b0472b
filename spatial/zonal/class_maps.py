"""Maps of classes, as a raster or as polygons, behind one question: how much of each class is in each zone?"""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

import numpy as np
import pandas as pd
from pyproj import CRS
from scipy import sparse
from shapely.geometry import Polygon

from ...base.arrays import Array
from ...base.feedback import Feedback, SilentFeedback
from ...base.i18n import tr
from ...tables.values.cells import identifier
from ..geometry.rings import Bounds, Rings
from ..geometry.shapes import Shapes, transformer
from ..raster.cell_areas import cell_areas_m2
from ..raster.dataset import RasterSource, Window, open_raster
from ..vector import overlay
from ..vector.layers import boxes_meet, checked_crs
from .class_shares import MOST_CODES, class_shares
from .masks import MaskScan

SAMPLE_WINDOWS, SAMPLE_SIDE_CELLS = 8, 128
QUICK_CELLS = 2**24  # this many are read in a moment

ClassTest = Callable[[Sequence[str]], Array]


@dataclass(frozen=True)
class ClassAreas:
    classes: list[str]
    km2: Array  # sparse, zones × classes
    is_sample: bool = False

    @property
    def total_km2(self) -> Array:
        return np.asarray(self.km2.sum(axis=0)).ravel()

    def only(self, is_wanted: Array) -> ClassAreas:
        """Those of the wanted classes that have any area."""
        kept = np.flatnonzero(is_wanted & (self.total_km2 > 0))
        return ClassAreas([self.classes[number] for number in kept], self.km2[:, kept], self.is_sample)


NO_AREAS = ClassAreas([], sparse.csr_matrix((1, 0)))
# Takes some marked ground, and the zone that each of its polygons lies in.
MarkedGround = Callable[[Shapes, Array, Feedback], None]


class ClassMap:
    name: str
    crs: CRS
    bounds: Bounds
    file_name: str = ""
    nodata_class: str | None = None

    def sampled_shares(self) -> pd.Series:
        """Each class's share of a sample from all over the map."""
        raise NotImplementedError

    def class_areas(self, zones: Shapes, feedback: Feedback) -> ClassAreas:
        return self.class_areas_of([zones], feedback)[0]

    def class_areas_of(self, zone_sets: Sequence[Shapes], feedback: Feedback) -> list[ClassAreas]:
        """For several sets of zones, in one pass over a raster."""
        raise NotImplementedError

    def quickly_found(self, zones: Shapes, are_sought: ClassTest) -> ClassAreas:
        """Sought classes that are surely in the zones. On a large raster it may miss some."""
        raise NotImplementedError

    def scan_marked(self, zones: Shapes, take: MarkedGround, feedback: Feedback) -> Array:
        """As a mask: hand over what it marks in the zones, part by part. Returns the share of each that it omits."""
        raise NotImplementedError


class RasterMap(ClassMap):
    def __init__(self, source: RasterSource) -> None:
        with open_raster(source) as raster:
            self._source, self._grid = raster.source, raster.grid
            set_by_user = (low for low, high in raster.source.nodata_ranges if low == high)
            self.nodata_class = identifier(next(set_by_user, raster.nodata)) or None
        self.name, self.bounds = self._source.name, self._grid.bounds
        self.file_name = Path(self._source.path).name
        self.crs = checked_crs(self._grid.crs, self.name, self.bounds)

    def sampled_shares(self) -> pd.Series:
        with open_raster(self._source) as raster:
            for count in (SAMPLE_WINDOWS, 4 * SAMPLE_WINDOWS):  # a mosaic may be mostly gaps
                cells = np.concatenate([raster.read(window).ravel() for window in self._lattice(count)])
                if len(cells := cells[raster.is_data(cells)]):
                    break
        return pd.Series(cells).value_counts(normalize=True).head(MOST_CODES).rename(identifier)

    def _lattice(self, count: int) -> list[Window]:
        width, height = (min(SAMPLE_SIDE_CELLS, side) for side in (self._grid.width, self._grid.height))
        lefts, tops = (
            np.linspace(0, whole - part, min(count, -(-whole // part)), dtype=int).tolist()
            for whole, part in ((self._grid.width, width), (self._grid.height, height))
        )
        return [Window(left, top, width, height) for top in tops for left in lefts]

    def class_areas_of(self, zone_sets: Sequence[Shapes], feedback: Feedback) -> list[ClassAreas]:
        rings = Rings.joined([self._in_cells(zones) for zones in zone_sets])
        with open_raster(self._source) as raster:
            codes, shares = class_shares(raster, rings, self._row_weights(rings), feedback)
        classes, stops = [identifier(code) for code in codes], np.cumsum([len(zones) for zones in zone_sets])
        return [
            ClassAreas(classes, sparse.csr_matrix(shares[stop - len(zones) : stop].multiply(zones.area_km2[:, None])))
            for zones, stop in zip(zone_sets, stops)
        ]

    def _in_cells(self, zones: Shapes) -> Rings:
        rings = zones.rings_in(self.crs)
        return rings.moved(*self._grid.to_cells(rings.x, rings.y))

    def _row_weights(self, rings: Rings) -> Array:
        weights = np.ones(self._grid.height)
        if len(rings.x):
            first, last = np.clip([rings.y.min(), rings.y.max()], 0, self._grid.height - 1).astype(int)
            middle_column = np.clip(np.median(rings.x[rings.starts]), 0, self._grid.width - 1)
            weights[first : last + 1] = cell_areas_m2(self._grid, self.crs, middle_column, range(first, last + 1))
        return weights

    def quickly_found(self, zones: Shapes, are_sought: ClassTest) -> ClassAreas:
        windows = sorted(set(self._sample_windows(zones)))
        with open_raster(self._source) as raster:
            codes = np.unique(np.concatenate([[], *(pd.unique(raster.read(window).ravel()) for window in windows)]))
            codes = codes[raster.is_data(codes)][:MOST_CODES]
        if not are_sought([identifier(code) for code in codes]).any():
            return NO_AREAS
        # A window may reach beyond the zones, where any code is allowed.
        is_sample = self._grid.width * self._grid.height > QUICK_CELLS
        if is_sample:
            seen = Shapes([Polygon(np.transpose(self._grid.corners_of(window))) for window in windows], self.crs)
            zones = overlay.intersect(zones.on_ground, seen.on_ground_of(zones), SilentFeedback()).shapes
        areas = self.class_areas(zones, SilentFeedback())
        return ClassAreas(areas.classes, areas.km2, is_sample).only(are_sought(areas.classes))

    def _sample_windows(self, zones: Shapes) -> Iterator[Window]:
        """Spread over the zones, each between the middle of a zone and a point on its border."""
        rings, grid = zones.rings, self._grid
        vertices = np.linspace(0, len(rings.x), SAMPLE_WINDOWS, endpoint=False).astype(int)
        boxes = zones.boxes[rings.owners[np.searchsorted(rings.starts, vertices, side="right") - 1]]
        x, y = (rings.x[vertices] + boxes[:, ::2].sum(axis=1)) / 3, (rings.y[vertices] + boxes[:, 1::2].sum(axis=1)) / 3
        for column, row in zip(*grid.to_cells(*transformer(zones.crs, self.crs).transform(x, y))):
            if 0 <= column < grid.width and 0 <= row < grid.height:
                left, top = (int(place) // SAMPLE_SIDE_CELLS * SAMPLE_SIDE_CELLS for place in (column, row))
                yield Window(
                    left, top, *(min(SAMPLE_SIDE_CELLS, rest) for rest in (grid.width - left, grid.height - top))
                )

    def scan_marked(self, zones: Shapes, take: MarkedGround, feedback: Feedback) -> Array:
        with open_raster(self._source) as raster:
            scan = MaskScan(raster, self._in_cells(zones))
            for rings, part in scan.marked(feedback):
                ground = Shapes.of_rings(rings.moved(*self._grid.to_map(rings.x, rings.y)), self.crs)
                take(ground, np.arange(len(zones)), part)
        return scan.unknown_shares()


class PolygonMap(ClassMap):
    def __init__(self, name: str, shapes: Shapes, classes: Sequence[str | None]) -> None:
        self.name, self.crs, self.bounds = name, shapes.crs, shapes.bounds
        self._shapes, self._classes = shapes, np.array(classes, dtype=object)
        self._has_warned = False

    def sampled_shares(self) -> pd.Series:
        return pd.Series(self._classes).value_counts(normalize=True)

    def patches(self, zones: Shapes, feedback: Feedback) -> overlay.Pieces:
        """The parts that the zones have in common with the polygons."""
        rows, shapes = overlay.cropped(self._shapes, zones)
        found = overlay.overlaps(shapes, feedback.part(0, 0.4))
        if found and not self._has_warned:
            self._has_warned = True
            outcome = tr("These are row numbers. Each overlap counts once, for the smaller polygon.")
            feedback.warn(f"{overlay.describe(found, rows + 1, self.name)} {outcome}")
        flat = overlay.flattened(shapes, found).on_ground_of(zones)
        pieces = overlay.intersect(zones.on_ground, flat, feedback.part(0.4, 1))
        return overlay.Pieces(pieces.zones, rows[pieces.others], pieces.shapes)

    def class_areas_of(self, zone_sets: Sequence[Shapes], feedback: Feedback) -> list[ClassAreas]:
        return [
            self._class_areas(zones, feedback.part(number / len(zone_sets), (number + 1) / len(zone_sets)))
            for number, zones in enumerate(zone_sets)
        ]

    def _class_areas(self, zones: Shapes, feedback: Feedback) -> ClassAreas:
        if not len(zones):
            return ClassAreas([], sparse.csr_matrix((0, 0)))
        pieces = self.patches(zones, feedback)
        numbers, classes = pd.factorize(self._classes[pieces.others])
        named = numbers >= 0  # a polygon with no class is a gap in the map
        areas = (pieces.area_km2[named], (pieces.zones[named], numbers[named]))
        return ClassAreas(list(classes), sparse.csr_matrix(areas, (len(zones), len(classes))))

    def quickly_found(self, zones: Shapes, are_sought: ClassTest) -> ClassAreas:
        boxes = self._shapes.boxes
        near = np.flatnonzero(boxes_meet(boxes, zones.bounds_in(self.crs, margin=0.01)) & pd.notna(self._classes))
        numbers, classes = pd.factorize(self._classes[near])
        if not len(sought := near[are_sought(list(classes))[numbers]]):
            return NO_AREAS
        rows = np.unique(overlay.nearby_pairs(boxes[sought], boxes)[:, 1])  # with those that may hide them
        areas = PolygonMap(self.name, self._shapes.take(rows), self._classes[rows]).class_areas(zones, SilentFeedback())
        return areas.only(are_sought(areas.classes))

    def scan_marked(self, zones: Shapes, take: MarkedGround, feedback: Feedback) -> Array:
        pieces = self.patches(zones, feedback.part(0, 0.3))
        if len(pieces.zones):
            outlines = map(pieces.shapes.geometry, feedback.part(0.3, 0.6).track(range(len(pieces.zones))))
            take(pieces.shapes.like(list(outlines)), pieces.zones, feedback.part(0.6, 1))
        # Polygons do not say what was surveyed, so only a zone beyond them all is in doubt.
        return (~boxes_meet(zones.rings_in(self.crs).boxes, self.bounds) & (zones.area_km2 > 0)).astype(float)
