"""The ranges that a table's own inputs bring: runoff depths from analogues, and pressures that are first guesses."""

from __future__ import annotations

from functools import cache

import numpy as np
import pandas as pd
from scipy import stats
from scipy.linalg import block_diag

from ...base import RESOURCES
from ...base.arrays import Array
from ...base.feedback import Feedback
from ...base.i18n import tr
from ...model.catchments import ByName
from ...model.loads import sampling
from ...model.loads.sampling import Z_95, Range
from ...model.names import APPLIED, LIVESTOCK, POINT_LOADS
from ...model.units import PERCENT
from ...tables.schema.depths import DEPTH_ERRORS
from ..catchments import stored_fields
from ..catchments.table import CatchmentTable
from .model_inputs import ModelInputs
from .ranges import Ranges

DEPTHS_GROUP = "analogues"
# The fields that are guessed together, by the name of their range. The name is also that of its group.
GUESSED_FIELDS = {
    "guessed_fertiliser": APPLIED,
    "guessed_livestock": LIVESTOCK,
    "guessed_population": ("population",),
    "guessed_outfalls": POINT_LOADS,
}
# The median of a normal error's size, in standard deviations.
_MEDIAN_ERROR_SCORE = stats.norm.ppf(0.75)


def with_input_errors(ranges: Ranges, inputs: ModelInputs, feedback: Feedback) -> Ranges:
    """Return the ranges with those of the table's estimated depths and guessed pressures."""
    ranges = _with_depth_errors(ranges, inputs.table, feedback)
    for name, field_names in GUESSED_FIELDS.items():
        if any(field in inputs.stand_ins.guessed for field in field_names):
            high_factor = _high_factors()[name]
            guess_range = Range(1 / high_factor, 1.0, high_factor, len(ranges.groups))
            ranges = _with_new_group(ranges, name, {name: guess_range})
    return ranges


def guess_factors(inputs: ModelInputs, drawn: ByName) -> ByName:
    """Return the drawn factor on each guessed pressure, by field. It is 1 in the rows that have the user's figure."""
    factors = {}
    for name, field_names in GUESSED_FIELDS.items():
        for field in field_names:
            if name in drawn and field in inputs.stand_ins.guessed:
                factors[field] = np.where(inputs.stand_ins.guessed[field], drawn[name], 1.0)
    return factors


def input_error_variance(ranges: Ranges, scores: Array, total_t: Array) -> float:
    """Return the variance of the logarithm of drawn totals that comes from estimated depths and guessed pressures."""
    is_input_error = np.isin(ranges.groups, [DEPTHS_GROUP, *GUESSED_FIELDS])
    if not is_input_error.any() or not total_t.all():
        return 0.0
    shares = sampling.variance_shares(scores, total_t)
    return float(shares[is_input_error].sum() * np.log(total_t).var())


@cache
def _high_factors() -> pd.Series:
    return pd.read_csv(RESOURCES / "pressures" / "errors.csv", index_col="name")["high_factor"]


def _with_new_group(ranges: Ranges, group: str, by_name: dict[str, Range]) -> Ranges:
    """Return the ranges with one more group, which is independent of the others."""
    correlation = block_diag(ranges.correlation, 1)
    return ranges._replace(
        by_name={**ranges.by_name, **by_name}, groups=[*ranges.groups, group], correlation=correlation
    )


def _with_depth_errors(ranges: Ranges, table: CatchmentTable, feedback: Feedback) -> Ranges:
    """Return the ranges with those of the runoff depths widened to the errors that the table states, if larger.

    The widened depths form one new group, since they were taken from the same analogue gauges.
    """
    by_name = dict(ranges.by_name)
    new_group_number = len(ranges.groups)
    used_fields = []
    for name, column in DEPTH_ERRORS.items():
        median_error_percent = stored_fields.read_numbers(table.table.raw, column)
        was_cleared = table.has_new(column.name)  # this run has replaced the depth that the error belongs to
        if was_cleared or not np.isfinite(median_error_percent).any():
            continue
        # The error is taken as log-normal, and scaled from its median to the 95th percentile.
        median_factor = 1 + np.nanmean(median_error_percent) / PERCENT
        high_factor = median_factor ** (Z_95 / _MEDIAN_ERROR_SCORE)
        if name not in by_name or by_name[name].high < high_factor:
            by_name[name] = Range(1 / high_factor, 1.0, high_factor, new_group_number)
            used_fields.append(column.name)
    if not used_fields:
        return ranges
    feedback.note(tr("The runoff depths vary by the errors in {fields}.", fields=", ".join(used_fields)))
    return _with_new_group(ranges, DEPTHS_GROUP, by_name)
