"""The percentiles of a Monte Carlo run: from its draws, widened by the method's error, and as the table's fields."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...base.arrays import Array
from ...model.catchments import ByName
from ...model.loads import sampling
from ...model.loads.method_error import lacking_sds
from ...model.loads.sampling import PERCENTILES
from ..loads.method_error import MethodError


class LoadPercentiles(NamedTuple):
    """One element's loads at the `PERCENTILES`, which are the first axis."""

    outlet_t: Array  # each catchment's own load, after retention
    cumulative_t: Array  # that load with all upstream
    total_t: Array  # at all outlets together

    @classmethod
    def of_draws(cls, outlet_t: Array, cumulative_t: Array, total_t: Array) -> LoadPercentiles:
        """Return the percentiles over the last axis. To save a copy, this reorders the draws of the first two."""
        return cls(
            np.percentile(outlet_t, PERCENTILES, axis=1, overwrite_input=True).astype(float),
            np.percentile(cumulative_t, PERCENTILES, axis=1, overwrite_input=True).astype(float),
            np.percentile(total_t, PERCENTILES),
        )

    def with_method_error(self, error: MethodError, share_to_mouth: Array, input_variance: float) -> LoadPercentiles:
        """Return the percentiles widened to hold the method's error.

        That error was measured with known inputs, so the variance from estimated and guessed ones comes on top of it.
        """
        method_sds = (error.of_own_loads(), error.of_cumulative_loads(), error.of_total(share_to_mouth))
        widened = []
        for loads_t, sds in zip(self, method_sds):
            needed_sds = np.sqrt(sds**2 + input_variance)
            present_sds = sampling.log_sds(loads_t[0], loads_t[-1])
            widened.append(sampling.widened(loads_t, lacking_sds(needed_sds, present_sds, error.gauge_count)))
        return LoadPercentiles(*widened)

    def as_fields(self, element: str) -> ByName:
        """Return the fields of the catchment table, such as `n_p05`, `n_cum_p50` and `n_all_p95`."""
        new_fields = {}
        for prefix, loads_t in ((element, self.outlet_t), (f"{element}_cum", self.cumulative_t)):
            for percentile, load_t in zip(PERCENTILES, loads_t):
                new_fields[f"{prefix}_p{percentile:02}"] = load_t
        low_t, _, high_t = self.total_t.tolist()
        new_fields[f"{element}_all_p05"] = low_t
        new_fields[f"{element}_all_p95"] = high_t
        return new_fields
