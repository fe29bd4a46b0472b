"""Moving many points to another CRS. Across a basin a projection is so smooth that a polynomial repeats it to the last
digits, ten times as fast. The polynomial is used only where PROJ confirms that."""

from __future__ import annotations

import numpy as np
from numpy.polynomial.chebyshev import chebpts1, chebvander
from pyproj import Transformer

from ...base.arrays import Array
from ...base.threads import map_in_threads

LEAST_FITTED_POINTS = 50_000
POINTS_AT_ONCE = 2**13
CHECKED_POINTS = 2000
TERMS_TRIED = (6, 9, 14)  # in each direction
LARGEST_ERROR_M = 5e-8  # PROJ's own rounding is about 1e-8 m


def projected(x: Array, y: Array, transform: Transformer, target_unit_m: float) -> Array:
    if len(x) < LEAST_FITTED_POINTS:
        return transform.transform(x, y)
    parts = [slice(start, start + POINTS_AT_ONCE) for start in range(0, len(x), POINTS_AT_ONCE)]
    checked = np.r_[: len(x) : len(x) // CHECKED_POINTS, x.argmin(), x.argmax(), y.argmin(), y.argmax()]
    expected = np.array(transform.transform(x[checked], y[checked]))
    with np.errstate(invalid="ignore", divide="ignore"):  # a corner of the box may lie beyond the projection's edge
        for terms in TERMS_TRIED:
            fit = _Fit(x, y, transform, terms)
            if np.abs(fit(x[checked], y[checked]) - expected).max() * target_unit_m < LARGEST_ERROR_M:
                return np.hstack([fit(x[part], y[part]) for part in parts])
    return np.hstack(map_in_threads(lambda part: transform.transform(x[part], y[part]), parts))


class _Fit:
    """Chebyshev interpolation over the points' box."""

    def __init__(self, x: Array, y: Array, transform: Transformer, terms: int) -> None:
        low, high = np.array([x.min(), y.min()]), np.array([x.max(), y.max()])
        self._middle, self._half, self._degree = (low + high) / 2, (high - low) / 2, terms - 1
        nodes = chebpts1(terms)
        grid = np.meshgrid(*(self._middle + self._half * nodes[:, None]).T, indexing="ij")
        values, inverse = np.array(transform.transform(*grid)), np.linalg.inv(chebvander(nodes, self._degree))
        self._mean = values.mean(axis=(1, 2), keepdims=True)
        self._coefficients = inverse @ (values - self._mean) @ inverse.T

    def __call__(self, x: Array, y: Array) -> Array:
        by_x, by_y = (
            chebvander((axis - middle) / half, self._degree).T
            for axis, middle, half in zip((x, y), self._middle, self._half)
        )
        # Not `@`, whose library may start threads of its own for so little.
        return np.einsum("ain,in->an", np.einsum("aij,jn->ain", self._coefficients, by_y), by_x) + self._mean[:, 0]
