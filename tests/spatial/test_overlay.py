"""Overlays, distances and masks, each against shapely."""

import numpy as np
import pytest
from helpers import CRS, Log, layer, raster
from polygons import random_polygon
from pyproj import CRS as Projection
from pytest import approx
from shapely.affinity import affine_transform
from shapely.geometry import MultiPolygon, Point, box
from shapely.ops import unary_union

from catchload.spatial.geometry import sweep
from catchload.spatial.geometry.borders import unshared_edge_boxes
from catchload.spatial.geometry.rings import Rings
from catchload.spatial.geometry.shapes import Shapes
from catchload.spatial.vector import overlay
from catchload.spatial.zonal import masks
from catchload.spatial.zonal.class_maps import PolygonMap, RasterMap


def shapes_of(*polygons_km):
    return Shapes(layer(*polygons_km).geometry, Projection.from_user_input(CRS), is_equal_area=True)


def union_of_cells(corners):
    """Return the unit squares at these lower left corners as one polygon, with no vertex on a straight side."""
    return unary_union([box(x, y, x + 1, y + 1) for x, y in corners]).simplify(0)


def random_polygons(random, on_grid):
    """Return twelve polygons. On a grid, their borders touch and coincide in every way."""
    if not on_grid:
        return [random_polygon(random, 20) for _ in range(12)]
    polygons = []
    for _ in range(12):
        is_filled = random.random(random.integers(2, 8, 2)) < 0.7
        corners = np.argwhere(is_filled) + random.integers(0, 4, 2)
        polygons.append(union_of_cells([*corners, (3, 3)]))
    return polygons


@pytest.mark.slow
@pytest.mark.parametrize("seed", range(10))
def test_pieces_match_shapely(seed, monkeypatch):
    monkeypatch.setattr(sweep, "EDGES_PER_BATCH", 200)
    random = np.random.default_rng(seed)
    zones = [*random_polygons(random, on_grid=seed % 2), MultiPolygon()]
    others = [*random_polygons(random, on_grid=seed % 2), MultiPolygon()]
    pieces = overlay.intersect(shapes_of(*zones), shapes_of(*others), Log())
    expected = {}
    for zone_row, zone in enumerate(zones):
        for other_row, other in enumerate(others):
            shared_km2 = zone.intersection(other).area
            if shared_km2 > 1e-9:
                expected[zone_row, other_row] = shared_km2
    assert dict(zip(zip(pieces.zones, pieces.others), pieces.area_km2)) == approx(expected, abs=1e-9)
    outlines = overlay.intersection_outlines(shapes_of(*zones), shapes_of(*others), pieces.zones, pieces.others, Log())
    for shapes in (outlines, pieces.shapes):
        assert [shape.area / 1e6 for shape in shapes.geometries] == approx(pieces.area_km2, abs=1e-9)


def test_a_sliver_is_no_piece_but_a_small_corner_is():
    others = shapes_of((0.99999, 0, 2, 1), (-1, -1, 0.001, 0.001))
    pieces = overlay.intersect(shapes_of((0, 0, 1, 1)), others, Log())
    assert pieces.others.tolist() == [1] and pieces.area_km2 == approx([1e-6])


@pytest.mark.parametrize("seed", range(6))
def test_overlaps_among_traced_polygons(seed):
    """Neighbours do not share all their vertices, and from the third seed on one cell is in two polygons."""
    numbers = np.random.default_rng(seed).integers(0, 5, (8, 8))
    corners = [list(np.argwhere(numbers == number)) for number in range(5)]
    expected = []
    if seed > 1:
        owner = numbers[4, 4]
        intruder = (owner - 1) % 5
        corners[intruder].append((4, 4))
        expected.append(({owner, intruder}, approx(1)))
    polygons = [union_of_cells(polygon_corners) for polygon_corners in corners]
    overlaps = overlay.find_overlaps(shapes_of(*polygons), Log())
    assert [({overlap.first, overlap.second}, overlap.area_km2) for overlap in overlaps] == expected


def test_a_border_with_a_vertex_on_one_side_only_is_shared():
    frame = box(-1, -1, 3, 3) - box(0, 0, 2, 2)
    boxes = unshared_edge_boxes(Rings.of([box(0, 0, 1, 2), box(1, 0, 2, 1), box(1, 1, 2, 2), frame]))
    assert np.isnan(boxes[:3]).all() and boxes[3] == approx([-1, -1, 3, 3])


@pytest.mark.parametrize("seed", range(4))
def test_distances_match_shapely(seed):
    random = np.random.default_rng(seed)
    polygons = random_polygons(random, on_grid=seed % 2)
    rows = random.integers(0, 12, 300)
    x, y = np.round(random.uniform(0, 20 - 10 * (seed % 2), (2, 300)) * 2) / 2
    distances = sweep.Sweep(Rings.of(polygons)).distances(rows, x, y, 2, Log())
    expected = [polygons[row].distance(Point(place)) for row, *place in zip(rows, x, y)]
    assert np.minimum(distances, 2) == approx(np.minimum(expected, 2), abs=1e-12)


@pytest.mark.slow
@pytest.mark.parametrize("seed", range(6))
def test_classes_under_a_mask_match_shapely(seed, tmp_path, monkeypatch, raster_library):
    monkeypatch.setattr(masks, "STRIP_CELLS", 100)
    monkeypatch.setattr(masks, "TRAPEZOIDS_PER_BATCH", 300)
    random = np.random.default_rng(seed)
    marks = random.choice([0, 1, 9], (20, 20), p=[0.5, 0.4, 0.1])
    classes = random.integers(1, 4, (8, 8))
    zones = random_polygons(random, seed % 3 == 2)

    def ground(is_chosen, cell_km):
        cells = unary_union([box(x, y, x + 1, y + 1) for y, x in np.argwhere(is_chosen[::-1])])
        return affine_transform(cells, (cell_km, 0, 0, cell_km, 0, 0))

    patches = {str(code): ground(classes == code, 2.7) for code in (1, 2, 3)}
    cover = RasterMap(raster(tmp_path / "cover.tif", classes, cell_m=2700))
    if seed % 2:
        cover = PolygonMap("cover", shapes_of(*patches.values()), list(patches))
    marked_km2 = {code: np.zeros(len(zones)) for code in patches}

    def add(marked, rows, feedback):
        areas = cover.class_areas(marked, feedback)
        for code, km2 in zip(areas.classes, areas.km2.toarray().T):
            marked_km2[code][rows] += km2

    unknown = RasterMap(raster(tmp_path / "mask.tif", marks, nodata=9)).scan_marked(shapes_of(*zones), add, Log())
    marked = ground(marks == 1, 1)
    known = ground(marks != 9, 1)
    for code, patch in patches.items():
        assert marked_km2[code] == approx([(zone & (marked & patch).buffer(0)).area for zone in zones], abs=1e-6)
    assert unknown == approx([(zone - known).area / zone.area for zone in zones], abs=1e-9)
