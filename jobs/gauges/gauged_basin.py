"""The load model as a calibration sees it: the loads at the gauges, by the region's parameters and local factors."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import replace
from itertools import count

import numpy as np
import pandas as pd

from ...base.arrays import Array
from ...base.errors import InputError
from ...base.feedback import Feedback
from ...base.i18n import tr
from ...model.gauges import calibration, local_correction
from ...model.gauges.calibration import Calibration, Fit
from ...model.gauges.folds import random_folds
from ...model.gauges.local_correction import Correction, Seen
from ...model.loads.basin import Basin, Loads
from ..loads.model_inputs import ModelInputs
from ..loads.stale_results import table_with_loads
from .gauge_locations import Gauges

EXPECTED_RUNS = 600  # of the model; how many a calibration takes is not known beforehand
MOST_PAIRS = 50_000_000  # gauges × catchments, each of 8 bytes in a few arrays


class GaugedBasin:
    def __init__(
        self, inputs: ModelInputs, gauges: Gauges, element: str, names: Sequence[str], feedback: Feedback
    ) -> None:
        self._inputs, self._gauges, self._element, self._names, self._feedback = (
            inputs,
            gauges,
            element,
            names,
            feedback,
        )
        if len(gauges.rows) * len(inputs.table) > MOST_PAIRS:
            raise InputError(
                tr(
                    "Too many gauges for this many catchments. Use {count} or fewer, or calibrate each basin apart.",
                    count=MOST_PAIRS // len(inputs.table),
                )
            )
        factors = dict(inputs.catchments.local_factors)
        if not np.allclose(factors.pop(element, 1), 1):
            feedback.warn(
                tr(
                    "The calibration starts without the factors in {field}, and gives new ones. Use its corrected "
                    "catchments from here on, and not this table with the new coefficients.",
                    field=f"{element}_factor",
                )
            )
        self._regional = replace(inputs.catchments, local_factors=factors)
        self.upstream_km2 = inputs.table.network.accumulate(inputs.table["area_km2"])
        self._runs = count()

    def start_t(self) -> Array:
        return self._at_gauges_t(self._inputs.basin.loads(self._element))

    def regional_t(self, rows: Array) -> Array:
        """For rows of parameters."""
        return self._at_gauges_t(self._loads(rows[:, None]))

    def _loads(self, parameters: Array) -> Loads:
        self._feedback.progress(-np.expm1(-next(self._runs) / EXPECTED_RUNS))
        changed = calibration.applied(self._inputs.coefficients, self._element, self._names, parameters)
        return Basin(self._regional, {**self._inputs.coefficients, **changed}).loads(self._element)

    def _at_gauges_t(self, loads: Loads) -> Array:
        rows, is_total = self._gauges.rows, self._gauges.is_total
        mineral_t = self._inputs.cumulative_t(loads.outlet_t)[..., rows]
        if not is_total.any():
            return mineral_t
        return np.where(is_total, self._inputs.cumulative_t(loads.all_forms_outlet_t)[..., rows], mineral_t)

    def correction(self, fit: Fit, used: Array) -> tuple[Correction, Seen]:
        """By the gauges in a mask; and what all the gauges see."""
        loads, is_total, network = (
            self._loads(fit.parameters),
            self._gauges.is_total[:, None],
            self._inputs.table.network,
        )
        mineral_share = self._inputs.coefficients[f"{self._element}_mineral_share"]
        point_t = loads.by_source_t["point"] * loads.passing_share / np.where(is_total, mineral_share, 1.0)
        diffuse_t = np.where(is_total, loads.all_forms_outlet_t, loads.outlet_t) - point_t
        seen = Seen.at(self._gauges.rows, network, self._inputs.lake_passing, diffuse_t, point_t)
        return local_correction.correction(
            seen.take(used), self._gauges.measured_t[used], network, self.upstream_km2
        ), seen

    def held_out_locally(self, problem: Calibration, fit: Fit) -> Array:
        """Rows of each gauge's load, and the spread of its log, by a fit and a correction that have not seen it."""
        folds = random_folds(self._inputs.table.keys[self._gauges.rows])
        found = np.zeros((2, len(folds)))
        for fold in np.unique(folds):
            correction, seen = self.correction(problem.refit(folds != fold, fit.is_free, fit), folds != fold)
            found[:, folds == fold] = correction.predicted(seen.take(folds != fold), seen.take(folds == fold))
        return found

    def local_coefficients(self, correction: Correction) -> dict[str, float]:
        return {
            f"{self._element}_local_spread": correction.kriging.spread,
            f"{self._element}_local_range": correction.kriging.wander.range_,
            f"{self._element}_gauge_error": correction.usual_error,
        }

    def corrected_table(self, fitted: Mapping[str, float], correction: Correction) -> pd.DataFrame:
        inputs, factors = self._inputs, np.exp(correction.log_factors)
        catchments = replace(self._regional, local_factors={**self._regional.local_factors, self._element: factors})
        errors = np.full(len(factors), np.nan)
        errors[self._gauges.rows] = correction.kriging.errors
        return table_with_loads(
            replace(inputs, catchments=catchments, coefficients={**inputs.coefficients, **fitted}),
            self._feedback,
            {f"{self._element}_factor": factors, f"{self._element}_gauge": errors},
        )
