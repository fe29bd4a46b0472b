"""How many digits results are shown with."""

from __future__ import annotations

import math

import pandas as pd

SIGNIFICANT_DIGITS = 3
MAX_DECIMALS = 8
STEPS_IN_MARGIN = 3


def decimals_for(values: pd.Series) -> int:
    """Return the number of decimals that shows a small value of the column to three significant digits.

    The small value is the lower quartile of the non-zero magnitudes, so that one tiny value does not lengthen them all.
    """
    magnitudes = values.abs()
    is_finite_and_nonzero = (magnitudes > 0) & (magnitudes < math.inf)
    lower_quartile = magnitudes[is_finite_and_nonzero].quantile(0.25)
    if math.isnan(lower_quartile):
        return 0
    exponent = _exponent(lower_quartile)
    decimals = SIGNIFICANT_DIGITS - 1 - exponent
    return min(max(decimals, 0), MAX_DECIMALS)


def round_estimate(low: float, middle: float, high: float) -> tuple[float, float, float]:
    """Return an estimate and the ends of its range, without the digits that the range makes meaningless.

    The estimate's step is the largest power of ten that goes `STEPS_IN_MARGIN` times into the way to the nearer end.
    The ends keep two digits, or as many more as a narrow range needs.
    """
    margin = min(middle - low, high - middle)
    if not margin > 0 or not low > 0:
        return low, middle, high

    def round_end(end: float) -> float:
        step_exponent = _exponent(abs(end - middle) / STEPS_IN_MARGIN)
        return round(end, -min(step_exponent, _exponent(end) - 1))

    return round_end(low), round(middle, -_exponent(margin / STEPS_IN_MARGIN)), round_end(high)


def _exponent(value: float) -> int:
    """Return the power of ten of a positive number's first digit."""
    return math.floor(math.log10(value))
