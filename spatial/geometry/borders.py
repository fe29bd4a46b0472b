"""Finding the edges that a polygon shares with no neighbour, which are the only places where an overlap can begin.

Two neighbours run along their common border in opposite directions. So an edge counts +1 one way and −1 the other, and
it is shared where its counts cancel.
"""

from __future__ import annotations

import numpy as np
import pandas as pd

from ...base.arrays import Array
from .rings import Rings, bounding_boxes

FIBONACCI_HASH_FACTOR = np.uint64(0x9E3779B97F4A7C15)  # 2⁶⁴ divided by the golden ratio


def unshared_edge_boxes(rings: Rings) -> Array:
    """Return the bounds of each polygon's unshared edges, as polygons × 4; NaN where it shares them all."""
    edges = _edges_without_twin(rings)
    ring_of_edge = rings.ring_of(edges)

    # Borders that were traced on a grid run together even where one has a vertex that the other lacks.
    is_unshared = np.ones(len(edges), dtype=bool)
    for across, along in ((rings.x, rings.y), (rings.y, rings.x)):
        is_on_grid = across[edges] == across[edges + 1]
        start = edges[is_on_grid]
        signs = rings.signs[ring_of_edge[is_on_grid]]
        is_unshared[is_on_grid] = _has_uncancelled_stretch(across[start], along[start], along[start + 1], signs)

    edges = edges[is_unshared]
    ends = np.column_stack([edges, edges + 1]).ravel()
    polygons = rings.owners[ring_of_edge[is_unshared]]
    return bounding_boxes(rings.x[ends], rings.y[ends], np.arange(0, len(ends), 2), polygons, rings.polygon_count)


def _edges_without_twin(rings: Rings) -> Array:
    """Return the first vertex of each edge that is not cancelled by one between the same two vertices."""
    vertex_hashes = _hash(_hash(rings.x.view(np.uint64)) + rings.y.view(np.uint64))
    # An edge runs forward if its hash rises. The hashes are shortened, so that their difference cannot overflow.
    directions = np.sign(rings.steps(vertex_hashes >> np.uint64(11)).view(np.int64))
    directions = (directions * np.repeat(rings.signs, rings.sizes))[:-1]
    is_edge = directions != 0  # and no step from one ring to the next
    edge_ids, _ = pd.factorize(vertex_hashes[:-1] + vertex_hashes[1:])  # the same in either direction
    is_uncancelled = np.bincount(edge_ids, directions) != 0
    return np.flatnonzero(is_uncancelled.take(edge_ids) & is_edge)


def _hash(keys: Array) -> Array:
    """Return 64-bit keys with their bits well mixed, by xorshift and multiplication."""
    keys = (keys ^ (keys >> np.uint64(32))) * FIBONACCI_HASH_FACTOR
    return keys ^ (keys >> np.uint64(29))


def _has_uncancelled_stretch(line: Array, start: Array, end: Array, signs: Array) -> Array:
    """Return which edges have a stretch that the others do not cancel. Each lies on one of some parallel lines."""
    # As complex numbers, the edges' ends sort by line, and then along the line.
    places, place_of_end = np.unique(np.tile(line, 2) + 1j * np.concatenate([start, end]), return_inverse=True)
    count_changes = np.bincount(place_of_end, np.concatenate([signs, -signs]), len(places))
    is_uncancelled = np.cumsum(count_changes) != 0  # the stretch from each place to the next
    uncancelled_before = np.cumsum(is_uncancelled) - is_uncancelled
    before_start, before_end = uncancelled_before[place_of_end].reshape(2, -1)
    return before_start != before_end
