"""Flow over a raster: properties that hold on any ground, and cases that can be followed by hand."""

import heapq

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy import ndimage

from catchload.base.feedback import SilentFeedback
from catchload.model.network import LoopError
from catchload.model.prepare import cells, drainage, subcatchments, surface
from catchload.model.prepare.drainage import Drainage, height_above_stream_m
from catchload.model.prepare.routing import route

pytestmark = pytest.mark.slow

SEEDS = st.integers(0, 10**6)


def padded(heights_m):
    return np.pad(np.array(heights_m, dtype=np.float32), 1, constant_values=np.nan)


def drainage_of(heights_m, culvert_m=0, mouth=None):
    """Return the drainage of a padded DEM with cells of 30 m. Its areas are counted in cells."""
    steps_m = np.tile([30, 30 * 2**0.5] * 4, (len(heights_m), 1))
    receivers = route(heights_m, steps_m, culvert_m, SilentFeedback(), mouth)
    return Drainage(receivers, np.where(np.isnan(heights_m), 0.0, 1.0), SilentFeedback())


def rough_ground(seed):
    """Return a small padded DEM: anything from all flats to all pits, below and above zero, with holes."""
    random = np.random.default_rng(seed)
    heights_m = ndimage.gaussian_filter(random.normal(size=random.integers(1, 28, 2)), random.choice([0, 1, 2]))
    heights_m = np.round(heights_m * random.choice([0, 2, 10, 1000]))
    heights_m.ravel()[1:][random.random(heights_m.size - 1) < random.choice([0, 0.05, 0.4])] = np.nan
    return padded(heights_m)


def flood_levels_m(heights_m):
    """Return the least height that water must reach to leave each cell, by priority-flood (Barnes and others, 2014)."""
    heights = heights_m.ravel()
    levels = {}
    at_edge = ndimage.binary_dilation(np.isnan(heights_m), np.ones((3, 3))) & ~np.isnan(heights_m)
    queue = sorted((heights[cell], cell) for cell in np.flatnonzero(at_edge))
    while queue:
        level, cell = heapq.heappop(queue)
        if cell not in levels:
            levels[cell] = level
            for neighbour in cell + np.array(cells.neighbour_offsets(heights_m.shape[1])):
                if not np.isnan(heights[neighbour]):
                    heapq.heappush(queue, (max(level, heights[neighbour]), neighbour))
    return levels


@given(SEEDS, st.sampled_from([0, 100]), st.booleans())
def test_every_cell_drains_to_the_edge_without_loops_and_areas_sum(seed, culvert_m, has_mouth):
    heights_m = rough_ground(seed)
    flow = drainage_of(heights_m, culvert_m, heights_m.shape[1] + 1 if has_mouth else None)
    passing = np.zeros(heights_m.size)
    for cell in np.flatnonzero(~np.isnan(heights_m)):
        passing[flow.flow_path(cell)] += 1
    assert flow.up_km2 == pytest.approx(passing)
    assert flow.up_km2[flow.outlets].sum() == pytest.approx(np.count_nonzero(~np.isnan(heights_m)))
    assert ndimage.binary_dilation(np.isnan(heights_m), np.ones((3, 3))).ravel()[flow.outlets].all()


@given(SEEDS)
def test_water_steps_to_neighbours_and_climbs_no_higher_than_a_flood_would(seed):
    heights_m = rough_ground(seed)
    flow = drainage_of(heights_m)
    assert set(flow.receivers - np.arange(heights_m.size)) <= {0, *cells.neighbour_offsets(heights_m.shape[1])}
    for cell, level_m in flood_levels_m(heights_m).items():
        assert heights_m.ravel()[flow.flow_path(cell)].max() == pytest.approx(level_m)


def test_bands_and_batches_leave_no_seams(monkeypatch):
    heights_m = padded(np.random.default_rng(1).normal(size=(60, 20)))
    whole = drainage_of(heights_m).up_km2
    monkeypatch.setattr(cells, "BAND_CELLS", 1)
    monkeypatch.setattr(drainage, "BATCH_CELLS", 32)
    assert drainage_of(heights_m).up_km2 == pytest.approx(whole)


@given(SEEDS, st.integers(2, 60), st.integers(0, 4))
def test_sub_catchments_are_a_tree_whose_areas_sum_to_the_flow_at_each_outlet(seed, size, point_count):
    flow = drainage_of(rough_ground(seed))
    land = np.flatnonzero(flow.up_km2)
    points = np.random.default_rng(seed).choice(land, point_count) if point_count else None
    parts = subcatchments.divide(flow, points, size, SilentFeedback())
    up_cells = np.bincount(parts.labels.ravel())[1:]
    for position in reversed(range(len(up_cells))):
        below = parts.downstream[position]
        assert below < position
        if below >= 0:
            up_cells[below] += up_cells[position]
    assert up_cells[~parts.is_group] == pytest.approx(flow.up_km2[parts.outlets[~parts.is_group]])
    if point_count:
        assert set(points) <= set(parts.outlets)
    else:
        assert np.flatnonzero(parts.labels).tolist() == land.tolist()
    lines = subcatchments.trace_reaches(flow, parts, size, SilentFeedback())
    for line, outlet, below in zip(lines, parts.outlets, parts.downstream):
        assert line[1:] == flow.receivers[line[:-1]].tolist()
        assert line[-1] in lines[below] if below >= 0 else line[-1] == outlet


def test_a_river_keeps_to_the_middle_of_a_flat_valley():
    heights_m = np.full((9, 30), 9.0)
    heights_m[1:8, 1:29], heights_m[1, 29] = 5, 4
    up_cells = drainage_of(padded(heights_m)).up_km2.reshape(11, 32)[1:-1, 1:-1]
    assert set(up_cells[:, 6:22].argmax(axis=0)) == {4}


def test_a_river_keeps_its_winding_bed_behind_a_dam():
    bed_rows = np.round(8 + 4 * np.sin(np.arange(40) / 5))
    heights_m = np.abs(np.arange(17)[:, None] - bed_rows) + 0.1 * np.arange(40)[::-1]
    heights_m[:, 36] = np.maximum(heights_m[:, 36], 3.5) + 0.01 * np.abs(np.arange(17) - bed_rows[36])
    heights_m[[0, -1]], heights_m[:, 0] = 20, 20
    up_cells = drainage_of(padded(heights_m)).up_km2.reshape(19, 42)[1:-1, 1:-1]
    assert up_cells[:, 5:33].argmax(axis=0).tolist() == bed_rows[5:33].tolist()


def test_a_culvert_keeps_a_dammed_river_out_of_the_next_valley():
    across_m = np.array([9, 2, 1, 0, 1, 2, 3, 2, 1, 0, 1, 2, 9])
    heights_m = across_m[:, None] + 0.05 * np.arange(30)[::-1]
    heights_m[:7, 20:22] = 8  # a road across the northern valley alone
    heights_m[:, 0] = 20
    mouth = 4 * 32 + 30
    assert drainage_of(padded(heights_m), 0).up_km2[mouth] < 7 * 10
    assert drainage_of(padded(heights_m), 100).up_km2[mouth] >= 6 * 29


def test_a_void_takes_the_heights_around_it_and_the_outside_does_not():
    heights_m = padded(np.tile(np.arange(6.0), (5, 1)))
    heights_m[3, 3] = heights_m[1, 6] = np.nan
    surface.fill_voids(heights_m, surface.void_mask(heights_m), SilentFeedback())
    assert heights_m[3, 3] == pytest.approx(2)
    assert np.isnan(heights_m[1, 6])


def test_height_above_the_stream_in_a_v_shaped_valley():
    heights_m = padded(4 * np.abs(np.arange(-3, 4))[:, None] + 0.1 * np.arange(10))
    above_m = height_above_stream_m(heights_m, drainage_of(heights_m), 7, SilentFeedback())
    assert above_m[1:-1, 5] == pytest.approx([12, 8, 4, 0, 4, 8, 12], abs=1e-5)


def test_a_loop_is_found():
    with pytest.raises(LoopError) as caught:
        Drainage(np.array([1, 2, 3, 1, 4], dtype=np.int32), np.ones((1, 5)), SilentFeedback())
    assert caught.value.nodes.tolist() == [1, 2, 3]
