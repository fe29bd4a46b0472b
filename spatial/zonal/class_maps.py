"""Maps of classes, as a raster or as polygons, behind one question: how much of each class is in each zone?"""

from __future__ import annotations

import math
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
from ...tables.values.cells import normalise_id
from ..geometry.rings import Bounds, Rings
from ..geometry.shapes import Shapes, transformer
from ..raster.cell_areas import cell_areas_m2
from ..raster.dataset import Raster, RasterSource, Window, open_raster
from ..vector import overlay
from ..vector.box_search import meeting_pairs
from ..vector.layers import boxes_meet, checked_crs
from .cell_coordinates import rings_in_cells
from .class_shares import MAX_CLASS_COUNT, class_shares
from .masks import MaskScan

SAMPLE_WINDOWS = 8  # over the zones, or along each side of the whole raster
SAMPLE_SIDE_CELLS = 128
MAX_QUICK_CELLS = 2**24  # this many are read in a moment

# Takes the names of some classes, and returns which of them are sought.
ClassTest = Callable[[Sequence[str]], Array]
# Takes a batch of the ground that a mask marks, the zone that each of its polygons lies in, and the batch's feedback.
MarkedGroundHandler = Callable[[Shapes, Array, Feedback], None]


@dataclass(frozen=True)
class ClassAreas:
    """The area of each class of a map in each zone."""

    classes: list[str]
    km2: Array  # sparse, zones × classes
    is_sample: bool = False  # only parts of the zones were read, so the true areas may be larger

    @property
    def total_km2(self) -> Array:
        """Each class's area in all the zones together."""
        return np.asarray(self.km2.sum(axis=0)).ravel()

    def only(self, is_wanted: Array) -> ClassAreas:
        """Return the areas of those wanted classes that have any."""
        kept = np.flatnonzero(is_wanted & (self.total_km2 > 0))
        return ClassAreas([self.classes[number] for number in kept], self.km2[:, kept], self.is_sample)


NO_AREAS = ClassAreas([], sparse.csr_matrix((1, 0)))


class ClassMap:
    """A map of land cover, soils or any other classes. Zones may be in any CRS."""

    name: str
    crs: CRS
    bounds: Bounds
    file_name: str = ""  # of a raster
    nodata_class: str | None = None  # a raster's no-data value, written as a class

    def sampled_shares(self) -> pd.Series:
        """Return each class's share of a sample from all over the map, the commonest first."""
        raise NotImplementedError

    def class_areas(self, zones: Shapes, feedback: Feedback) -> ClassAreas:
        """Return the area of each class in each zone. Ground that the map does not cover is in no class."""
        return self.class_areas_of_sets([zones], feedback)[0]

    def class_areas_of_sets(self, zone_sets: Sequence[Shapes], feedback: Feedback) -> list[ClassAreas]:
        """Return the class areas of several sets of zones. A raster is read only once for them all."""
        raise NotImplementedError

    def quick_search(self, zones: Shapes, are_sought: ClassTest) -> ClassAreas:
        """Return the areas of sought classes that are surely in the zones. On a large raster it may miss some."""
        raise NotImplementedError

    def scan_marked(self, zones: Shapes, handle_batch: MarkedGroundHandler, feedback: Feedback) -> Array:
        """Use the map as a mask, and hand over the ground that it marks in the zones, batch by batch.

        Return the share of each zone about which the mask says nothing.
        """
        raise NotImplementedError


class RasterMap(ClassMap):
    """A raster whose cell values are the classes. As a mask, it marks the cells above 0."""

    def __init__(self, source: RasterSource) -> None:
        with open_raster(source) as raster:
            self._source = raster.source
            self._grid = raster.grid
            self.nodata_class = _nodata_class(raster)
        self.name = self._source.name
        self.bounds = self._grid.bounds
        self.file_name = Path(self._source.path).name
        self.crs = checked_crs(self._grid.crs, self.name, self.bounds)

    def sampled_shares(self) -> pd.Series:
        """Return each class's share of the cells in a lattice of small windows."""
        with open_raster(self._source) as raster:
            cells = self._sample_lattice(raster, SAMPLE_WINDOWS)
            if not len(cells):  # a mosaic may be mostly gaps
                cells = self._sample_lattice(raster, 4 * SAMPLE_WINDOWS)
        return pd.Series(cells).value_counts(normalize=True).head(MAX_CLASS_COUNT).rename(normalise_id)

    def _sample_lattice(self, raster: Raster, windows_per_side: int) -> Array:
        """Return the values that are data in windows spread evenly over the whole raster."""
        width = min(SAMPLE_SIDE_CELLS, self._grid.width)
        height = min(SAMPLE_SIDE_CELLS, self._grid.height)
        samples = []
        for row in _evenly_spaced_starts(self._grid.height, height, windows_per_side):
            for column in _evenly_spaced_starts(self._grid.width, width, windows_per_side):
                samples.append(raster.read(Window(column, row, width, height)).ravel())
        cells = np.concatenate(samples)
        return cells[raster.is_data(cells)]

    def class_areas_of_sets(self, zone_sets: Sequence[Shapes], feedback: Feedback) -> list[ClassAreas]:
        """Return each zone's true area, divided among the classes by its exact cover of their cells."""
        rings = Rings.concatenate([rings_in_cells(zones, self._grid, self.name) for zones in zone_sets])
        with open_raster(self._source) as raster:
            codes, shares = class_shares(raster, rings, self._row_weights(rings), feedback)
        classes = [normalise_id(code) for code in codes]
        areas_by_set = []
        start = 0
        for zones in zone_sets:
            km2 = shares[start : start + len(zones)].multiply(zones.area_km2[:, None])
            areas_by_set.append(ClassAreas(classes, sparse.csr_matrix(km2)))
            start += len(zones)
        return areas_by_set

    def _row_weights(self, rings: Rings) -> Array:
        """Return the true area of a cell in each row that rings in cell coordinates reach, and 1 in the other rows."""
        weights = np.ones(self._grid.height)
        if len(rings.x):
            first, last = np.clip([rings.y.min(), rings.y.max()], 0, self._grid.height - 1).astype(int)
            middle_column = np.clip(np.median(rings.x[rings.starts]), 0, self._grid.width - 1)
            weights[first : last + 1] = cell_areas_m2(self._grid, self.crs, middle_column, range(first, last + 1))
        return weights

    def quick_search(self, zones: Shapes, are_sought: ClassTest) -> ClassAreas:
        """Look for the sought classes in a few windows over the zones, and return their areas if any is there."""
        windows = sorted(set(self._windows_over(zones)))
        if not are_sought(self._classes_in(windows)).any():
            return NO_AREAS
        # A window may reach beyond the zones, where any code is allowed, so the classes are measured in the zones.
        is_sample = self._grid.width * self._grid.height > MAX_QUICK_CELLS
        if is_sample:
            outlines = [Polygon(np.transpose(self._grid.corners_of(window))) for window in windows]
            sampled = Shapes(outlines, self.crs).in_equal_area_of(zones)
            zones = overlay.intersect(zones.in_equal_area, sampled, SilentFeedback()).shapes
        areas = self.class_areas(zones, SilentFeedback())
        return ClassAreas(areas.classes, areas.km2, is_sample).only(are_sought(areas.classes))

    def _windows_over(self, zones: Shapes) -> Iterator[Window]:
        """Yield windows that are spread over the zones, each between the middle of a zone and a point on its border."""
        rings = zones.rings
        vertices = np.linspace(0, len(rings.x), SAMPLE_WINDOWS, endpoint=False).astype(int)
        left, bottom, right, top = zones.boxes[rings.owners[rings.ring_of(vertices)]].T
        x = (left + right + rings.x[vertices]) / 3
        y = (bottom + top + rings.y[vertices]) / 3
        x, y = transformer(zones.crs, self.crs).transform(x, y)
        columns, rows = self._grid.to_cells(x, y)
        for column, row in zip(columns, rows):
            if 0 <= column < self._grid.width and 0 <= row < self._grid.height:
                first_column = int(column) // SAMPLE_SIDE_CELLS * SAMPLE_SIDE_CELLS
                first_row = int(row) // SAMPLE_SIDE_CELLS * SAMPLE_SIDE_CELLS
                yield self._grid.tile_at(first_column, first_row, SAMPLE_SIDE_CELLS)

    def _classes_in(self, windows: Sequence[Window]) -> list[str]:
        codes = np.empty(0)
        with open_raster(self._source) as raster:
            for window in windows:
                codes = np.union1d(codes, pd.unique(raster.read(window).ravel()))
            codes = codes[raster.is_data(codes)]
        return [normalise_id(code) for code in codes[:MAX_CLASS_COUNT]]

    def scan_marked(self, zones: Shapes, handle_batch: MarkedGroundHandler, feedback: Feedback) -> Array:
        """Hand over the marked cells in the zones, and return each zone's share that is no-data or off the raster."""
        with open_raster(self._source) as raster:
            scan = MaskScan(raster, rings_in_cells(zones, self._grid, self.name))
            for rings, batch_feedback in scan.marked_batches(feedback):
                x, y = self._grid.to_map(rings.x, rings.y)
                marked = Shapes.of_rings(rings.with_coordinates(x, y), self.crs)
                handle_batch(marked, np.arange(len(zones)), batch_feedback)
        return scan.unknown_shares()


def _nodata_class(raster: Raster) -> str | None:
    """Return the first single value that the user has set as no-data, or else the file's own, as a class."""
    users_values = [low for low, high in raster.source.nodata_ranges if low == high]
    nodata = users_values[0] if users_values else raster.nodata
    return normalise_id(nodata) or None


def _evenly_spaced_starts(length: int, window_length: int, max_count: int) -> list[int]:
    """Return the starts of windows from one end of a side to the other: no more of them than it takes to cover it."""
    count = min(max_count, math.ceil(length / window_length))
    return np.linspace(0, length - window_length, count, dtype=int).tolist()


class PolygonMap(ClassMap):
    """Polygons that each have a class, or None for a gap in the map. As a mask, it marks every polygon."""

    def __init__(self, name: str, shapes: Shapes, classes: Sequence[str | None]) -> None:
        self.name = name
        self.crs = shapes.crs
        self.bounds = shapes.bounds
        self._shapes = shapes
        self._classes = np.array(classes, dtype=object)
        self._has_warned_of_overlaps = False

    def sampled_shares(self) -> pd.Series:
        """Return each class's share of the number of polygons."""
        return pd.Series(self._classes).value_counts(normalize=True)

    def intersect_zones(self, zones: Shapes, feedback: Feedback) -> overlay.Pieces:
        """Return the parts that the zones have in common with the polygons. An overlap goes to the smaller polygon."""
        rows, nearby = overlay.crop_to_zones(self._shapes, zones)
        overlapping_pairs = overlay.find_overlaps(nearby, feedback.part(0, 0.4))
        if overlapping_pairs and not self._has_warned_of_overlaps:
            self._has_warned_of_overlaps = True
            problem = overlay.describe_overlaps(overlapping_pairs, rows + 1, self.name)
            outcome = tr("These are row numbers. Each overlap counts once, for the smaller polygon.")
            feedback.warn(f"{problem} {outcome}")
        disjoint = overlay.remove_overlaps(nearby, overlapping_pairs).in_equal_area_of(zones)
        pieces = overlay.intersect(zones.in_equal_area, disjoint, feedback.part(0.4, 1))
        return overlay.Pieces(pieces.zones, rows[pieces.others], pieces.shapes)

    def class_areas_of_sets(self, zone_sets: Sequence[Shapes], feedback: Feedback) -> list[ClassAreas]:
        """Return the class areas of each set of zones, by an overlay of its own."""
        areas_by_set = []
        for number, zones in enumerate(zone_sets):
            set_feedback = feedback.part(number / len(zone_sets), (number + 1) / len(zone_sets))
            areas_by_set.append(self._class_areas(zones, set_feedback))
        return areas_by_set

    def _class_areas(self, zones: Shapes, feedback: Feedback) -> ClassAreas:
        if not len(zones):
            return ClassAreas([], sparse.csr_matrix((0, 0)))
        pieces = self.intersect_zones(zones, feedback)
        class_of_piece, classes = pd.factorize(self._classes[pieces.others])
        has_class = class_of_piece >= 0
        positions = (pieces.zones[has_class], class_of_piece[has_class])
        km2 = sparse.csr_matrix((pieces.area_km2[has_class], positions), shape=(len(zones), len(classes)))
        return ClassAreas(list(classes), km2)

    def quick_search(self, zones: Shapes, are_sought: ClassTest) -> ClassAreas:
        """Return the areas of the sought classes, from an overlay of only their polygons and those nearby."""
        boxes = self._shapes.boxes
        is_near = boxes_meet(boxes, zones.bounds_in(self.crs, margin=0.01))
        near_rows = np.flatnonzero(is_near & pd.notna(self._classes))
        class_of_row, classes = pd.factorize(self._classes[near_rows])
        sought_rows = near_rows[are_sought(list(classes))[class_of_row]]
        if not len(sought_rows):
            return NO_AREAS
        rows = np.unique(meeting_pairs(boxes[sought_rows], boxes)[:, 1])  # a neighbour may lie on top and hide them
        excerpt = PolygonMap(self.name, self._shapes.take(rows), self._classes[rows])
        areas = excerpt.class_areas(zones, SilentFeedback())
        return areas.only(are_sought(areas.classes))

    def scan_marked(self, zones: Shapes, handle_batch: MarkedGroundHandler, feedback: Feedback) -> Array:
        """Hand over the polygons' parts in the zones, and return 1 for each zone beyond the map's extent, else 0.

        Polygons do not say what was surveyed, so only a zone beyond them all is in doubt.
        """
        pieces = self.intersect_zones(zones, feedback.part(0, 0.3))
        if len(pieces.zones):
            piece_numbers = feedback.part(0.3, 0.6).track(range(len(pieces.zones)))
            outlines = [pieces.shapes.geometry(piece) for piece in piece_numbers]
            handle_batch(pieces.shapes.with_geometries(outlines), pieces.zones, feedback.part(0.6, 1))
        is_beyond_map = ~boxes_meet(zones.rings_in(self.crs).boxes, self.bounds)
        return (is_beyond_map & (zones.area_km2 > 0)).astype(float)
