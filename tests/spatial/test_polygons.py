"""Reading a layer's polygons, however they are stored or broken, and projecting them."""

import struct

import numpy as np
import pandas as pd
import pytest
from helpers import CRS, refusal
from pyproj import CRS as Projection
from pytest import approx
from shapely import wkb
from shapely.geometry import GeometryCollection, LineString, MultiPolygon, Point, Polygon, box

from catchload.spatial.geometry import shapes
from catchload.spatial.geometry.rings import Rings
from catchload.spatial.vector import layers

SQUARE = box(0, 0, 1, 1).wkb
LINE = LineString([(0, 0), (1, 1)])


def raw_layer(*geometries):
    return layers.RawLayer("basin", pd.DataFrame(index=range(len(geometries))), geometries=geometries, crs=CRS)


def test_heights_byte_order_and_stray_lines_do_not_matter(log):
    holed_3d = Polygon([(0, 0, 1), (4, 0, 1), (4, 4, 1), (0, 4, 1)], [[(1, 1, 1), (2, 1, 1), (2, 2, 1)]])
    two_parts = MultiPolygon([box(0, 0, 1, 1), box(2, 0, 4, 1)])
    with_line = GeometryCollection([LINE, box(0, 0, 2, 1)])
    rings = Rings.of([holed_3d, MultiPolygon(), two_parts, LINE, with_line])
    assert rings.areas() == approx([15.5, 0, 3, 0, 2])
    assert rings.geometry(2).equals(two_parts) and rings.geometry(1).is_empty

    layer = raw_layer(holed_3d.wkb, wkb.dumps(two_parts, big_endian=True), with_line.wkb)
    assert layers.checked_polygons(layer, log).rings.areas() == approx([15.5, 3, 2])
    assert not log.warnings


def test_empty_holes_and_parts_are_left_out(log):
    with_empty_hole = struct.pack("<BII", 1, 3, 2) + SQUARE[9:] + struct.pack("<I", 0)
    with_empty_part = struct.pack("<BII", 1, 6, 2) + struct.pack("<BII", 1, 3, 0) + SQUARE
    rings = layers.checked_polygons(raw_layer(with_empty_hole, with_empty_part), log).rings
    assert rings.sizes.tolist() == [5, 5] and rings.areas() == approx([1, 1])


def test_no_polygons_have_no_rings():
    assert Rings.of([]).areas().size == Rings.concatenate([]).areas().size == 0


@pytest.mark.parametrize("as_given", [bytes, wkb.loads], ids=["WKB", "shapely"])
def test_only_the_invalid_row_is_repaired(as_given, log, monkeypatch):
    monkeypatch.setattr(layers, "GEOMETRIES_PER_TASK", 2)
    bow_tie = Polygon([(0, 0), (2, 2), (2, 0), (0, 2)]).wkb
    layer = raw_layer(*[as_given(geometry) for geometry in (SQUARE, SQUARE, SQUARE, bow_tie, SQUARE)])
    assert layers.checked_polygons(layer, log).rings.areas() == approx([1, 1, 1, 2, 1])
    assert log.warned("repaired", "in rows 4.")


@pytest.mark.parametrize(
    "bad",
    [None, Polygon().wkb, Point(0, 0).wkb, SQUARE[:-8] + np.float64(5).tobytes(), SQUARE[:20]],
    ids=["null", "empty", "point", "ring not closed", "cut short"],
)
def test_a_row_without_a_readable_polygon_is_named(bad, log):
    layer = raw_layer(SQUARE, bad, SQUARE)
    assert "no polygon in rows 2." in refusal(layers.checked_polygons, layer, log)
    assert layers.checked_polygons(layer, log, may_lack_shapes=True).rings.areas() == approx([1, 0, 1])
    assert log.warned("rows 2 have no polygon")


def test_replaced_polygons_keep_their_rows(log):
    squares = layers.checked_polygons(raw_layer(SQUARE, SQUARE, SQUARE), log)
    changed = squares.replaced({2: box(0, 0, 3, 1), 0: MultiPolygon()})
    assert changed.rings.areas() == approx([0, 1, 3])
    assert [geometry.area for geometry in changed.geometries] == approx([0, 1, 3])


def test_vertices_projected_in_threads_go_where_proj_puts_them(monkeypatch):
    monkeypatch.setattr(shapes, "POINTS_PER_TASK", 10)
    circle = shapes.Shapes([Point(4e5, 6.1e6).buffer(1000)], Projection.from_epsg(32638))
    projected = circle.rings_in(Projection.from_epsg(4326))
    x, y = shapes.transformer(circle.crs, shapes.DEGREES).transform(circle.rings.x, circle.rings.y)
    assert projected.x.tolist() == x.tolist() and projected.y.tolist() == y.tolist()
