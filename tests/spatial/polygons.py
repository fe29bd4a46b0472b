"""Awkward polygons for property tests."""

import numpy as np
from shapely.geometry import Point, Polygon
from shapely.ops import unary_union


def random_polygon(random, size):
    """Return a star, often beyond the raster's edge, sometimes with a hole, a second part or corners on grid lines."""
    angles = np.sort(random.uniform(0, 2 * np.pi, random.integers(5, 30)))
    centre = random.uniform(0, size, 2)
    radii = random.uniform(0.2, 1, len(angles)) * random.choice([0.4, 5, size * 0.7])
    corners = centre + (radii * [np.cos(angles), np.sin(angles)]).T
    if random.random() < 0.3 and radii.max() > 2:
        corners = np.round(corners)
    polygon = Polygon(corners).buffer(0)
    if random.random() < 0.5:
        polygon = polygon.difference(Point(centre).buffer(radii.min() / 2, 2))
    island = Point(random.uniform(0, size, 2)).buffer(random.uniform(0.1, 2), 2)
    return unary_union([polygon, island])
