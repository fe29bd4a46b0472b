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
from catchload.spatial.geometry.rings import Rings
from catchload.spatial.geometry.shapes import Shapes
from catchload.spatial.vector import overlay
from catchload.spatial.zonal import masks
from catchload.spatial.zonal.class_maps import PolygonMap, RasterMap


def shapes_of(*polygons_km):
    return Shapes(layer(*polygons_km).geometry, Projection.from_user_input(CRS), is_ground=True)


def random_polygons(random, on_grid):
    """On a grid, borders touch and coincide in every way."""
    if not on_grid:
        return [random_polygon(random, 20) for _ in range(12)]
    cells = (np.argwhere(random.random(random.integers(2, 8, 2)) < 0.7) + random.integers(0, 4, 2) for _ in range(12))
    return [unary_union([box(x, y, x + 1, y + 1) for x, y in [*each, (3, 3)]]).simplify(0) for each in cells]


@pytest.mark.parametrize("seed", range(10))
def test_pieces_match_shapely(seed, monkeypatch):
    monkeypatch.setattr(sweep, "EDGES_AT_ONCE", 200)
    random = np.random.default_rng(seed)
    zones, others = ([*random_polygons(random, seed % 2), MultiPolygon()] for _ in range(2))
    pieces = overlay.intersect(shapes_of(*zones), shapes_of(*others), Log())
    expected = {(i, j): km2 for i, a in enumerate(zones) for j, b in enumerate(others) if (km2 := (a & b).area) > 1e-9}
    assert dict(zip(zip(pieces.zones, pieces.others), pieces.area_km2)) == approx(expected, abs=1e-9)
    outlines = overlay.drawn(shapes_of(*zones), shapes_of(*others), pieces.zones, pieces.others, Log())
    for drawn in (outlines, pieces.shapes):
        assert [shape.area / 1e6 for shape in drawn.geometries] == approx(pieces.area_km2, abs=1e-9)


def test_a_sliver_is_no_piece_but_a_small_corner_is():
    others = shapes_of((0.99999, 0, 2, 1), (-1, -1, 0.001, 0.001))
    pieces = overlay.intersect(shapes_of((0, 0, 1, 1)), others, Log())
    assert pieces.others.tolist() == [1] and pieces.area_km2 == approx([1e-6])


@pytest.mark.parametrize("seed", range(6))
def test_overlaps_among_traced_polygons(seed):
    """Neighbours do not share all their vertices, and from the third seed on one cell is in two polygons."""
    numbers = np.random.default_rng(seed).integers(0, 5, (8, 8))
    cells = [[box(x, y, x + 1, y + 1) for x, y in np.argwhere(numbers == number)] for number in range(5)]
    owner = numbers[4, 4]
    cells[owner - 1] += [box(4, 4, 5, 5)] * (seed > 1)
    found = overlay.overlaps(shapes_of(*(unary_union(each).simplify(0) for each in cells)), Log())
    assert [({each.first, each.second}, each.area_km2) for each in found] == [({owner, (owner - 1) % 5}, approx(1))] * (
        seed > 1
    )


def test_a_border_with_a_vertex_on_one_side_only_is_shared():
    frame = box(-1, -1, 3, 3) - box(0, 0, 2, 2)
    boxes = Rings.of([box(0, 0, 1, 2), box(1, 0, 2, 1), box(1, 1, 2, 2), frame]).unshared_boxes()
    assert np.isnan(boxes[:3]).all() and boxes[3] == approx([-1, -1, 3, 3])


@pytest.mark.parametrize("seed", range(4))
def test_distances_match_shapely(seed):
    random = np.random.default_rng(seed)
    polygons, rows = random_polygons(random, seed % 2), random.integers(0, 12, 300)
    x, y = np.round(random.uniform(0, 20 - 10 * (seed % 2), (2, 300)) * 2) / 2
    found = sweep.Sweep(Rings.of(polygons)).distances(rows, x, y, 2, Log())
    expected = [polygons[row].distance(Point(place)) for row, *place in zip(rows, x, y)]
    assert np.minimum(found, 2) == approx(np.minimum(expected, 2), abs=1e-12)


@pytest.mark.parametrize("seed", range(6))
def test_classes_under_a_mask_match_shapely(seed, tmp_path, monkeypatch, raster_library):
    monkeypatch.setattr(masks, "STRIP_CELLS", 100)
    monkeypatch.setattr(masks, "QUADS_AT_ONCE", 300)
    random = np.random.default_rng(seed)
    marks, classes = random.choice([0, 1, 9], (20, 20), p=[0.5, 0.4, 0.1]), random.integers(1, 4, (8, 8))
    zones = random_polygons(random, seed % 3 == 2)

    def ground(is_chosen, cell_km):
        cells = unary_union([box(x, y, x + 1, y + 1) for y, x in np.argwhere(is_chosen[::-1])])
        return affine_transform(cells, (cell_km, 0, 0, cell_km, 0, 0))

    patches = {str(code): ground(classes == code, 2.7) for code in (1, 2, 3)}
    cover = RasterMap(raster(tmp_path / "cover.tif", classes, cell_m=2700))
    if seed % 2:
        cover = PolygonMap("cover", shapes_of(*patches.values()), list(patches))
    found = {code: np.zeros(len(zones)) for code in patches}

    def add(marked, rows, feedback):
        areas = cover.class_areas(marked, feedback)
        for code, km2 in zip(areas.classes, areas.km2.toarray().T):
            found[code][rows] += km2

    unknown = RasterMap(raster(tmp_path / "mask.tif", marks, nodata=9)).scan_marked(shapes_of(*zones), add, Log())
    marked, known = ground(marks == 1, 1), ground(marks != 9, 1)
    for code, patch in patches.items():
        assert found[code] == approx([(zone & (marked & patch).buffer(0)).area for zone in zones], abs=1e-6)
    assert unknown == approx([(zone - known).area / zone.area for zone in zones], abs=1e-9)
