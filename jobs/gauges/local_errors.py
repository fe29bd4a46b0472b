"""The errors of single catchments, on top of those that a draw gives to all alike."""

from __future__ import annotations

import numpy as np

from ...base.arrays import Array, mask_of, ratio
from ...model.gauges.local_correction import USUAL_RANGE, Kriging, Seen, TreeRandomField
from ...model.loads.basin import Loads
from ...model.names import ELEMENTS
from ..catchments import stored_fields
from ..loads.model_inputs import ModelInputs
from .spec.calibrate import GAUGE_ERRORS


class LocalErrors:
    """Where a calibration has marked its gauges, the draws keep to them. Elsewhere the errors only move load from one
    catchment to another, since the basin's total has its own ranges."""

    def __init__(self, inputs: ModelInputs, element: str, spread: float, seed: int) -> None:
        table, values = inputs.table, inputs.coefficients
        self._inputs, self._seed, self._spread = inputs, (seed, ELEMENTS.index(element)), spread
        is_fitted = values[f"{element}_local_spread"] > 0
        range_ = values[f"{element}_local_range"] if is_fitted else USUAL_RANGE
        self._wander = TreeRandomField(table.network, table.network.accumulate(table["area_km2"]), range_)
        self._by_id = np.argsort(np.argsort(table.keys.astype(str)))  # so that the order of the rows is nothing
        errors = stored_fields.numbers(table.table.raw, GAUGE_ERRORS[ELEMENTS.index(element)])
        loads = inputs.basin.loads(element)
        usual_t = inputs.cumulative_t(loads.outlet_t)
        self._rows = np.flatnonzero(np.isfinite(errors) & (usual_t > 0) & is_fitted)
        self._errors, self._usual_t = errors[self._rows], usual_t[self._rows]
        self._scatter = values[f"{element}_gauge_error"] * ~mask_of(self._rows, len(table))
        if self.keeps_to_gauges:
            seen = Seen.at(self._rows, table.network, inputs.lake_passing, *_parts_t(loads))
            self._gain = Kriging(self._wander, spread, self._errors).gain(seen.shares(np.zeros(len(table))))

    @property
    def keeps_to_gauges(self) -> bool:
        return bool(len(self._rows))

    def factors(self, loads: Loads, draws: range) -> tuple[Array, Array]:
        """Draws × catchments: on the diffuse load; and on the load at an outlet, which goes no further downstream.

        The second is the gauges' scatter. Nobody can tell how much of it is real, so ungauged outlets get it all.
        """
        shape = (1 + self.keeps_to_gauges, len(self._by_id))
        scores = np.stack([np.random.default_rng([*self._seed, draw]).standard_normal(shape) for draw in draws], axis=1)
        scores = scores[..., self._by_id]
        return self._on_diffuse(loads, scores[0], scores[-1]), np.exp(
            scores[-1] * self._scatter
        ) if self.keeps_to_gauges else 1.0

    def _on_diffuse(self, loads: Loads, scores: Array, gauge_scores: Array) -> Array:
        diffuse_t, point_t = _parts_t(loads)
        log_factors = self._spread * self._wander.from_scores(scores)
        if not self.keeps_to_gauges:
            at_mouth_t = diffuse_t * self._inputs.share_to_mouth
            factors = np.exp(log_factors)
            return factors * ratio(at_mouth_t.sum(axis=-1), (at_mouth_t * factors).sum(axis=-1), otherwise=1.0)[:, None]
        at_gauges_t = self._inputs.cumulative_t(diffuse_t * np.exp(log_factors) + point_t)[:, self._rows]
        misses = (
            np.log(ratio(at_gauges_t, self._usual_t) + (at_gauges_t <= 0)) + gauge_scores[:, self._rows] * self._errors
        )
        return np.exp(log_factors - misses @ self._gain)


def _parts_t(loads: Loads) -> tuple[Array, Array]:
    """Diffuse and point, after retention."""
    return loads.diffuse_t * loads.passing_share, loads.by_source_t["point"] * loads.passing_share
