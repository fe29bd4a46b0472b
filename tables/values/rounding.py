"""How many decimals a column of results is shown with."""

from __future__ import annotations

import math

import pandas as pd

SIGNIFICANT_DIGITS = 3
MAX_DECIMALS = 8


def decimals_for(values: pd.Series) -> int:
    """Return the number of decimals that shows a small value of the column to three significant digits.

    The small value is the lower quartile of the non-zero magnitudes, so that one tiny value does not lengthen them all.
    """
    magnitudes = values.abs()
    is_finite_and_nonzero = (magnitudes > 0) & (magnitudes < math.inf)
    lower_quartile = magnitudes[is_finite_and_nonzero].quantile(0.25)
    if math.isnan(lower_quartile):
        return 0
    exponent = math.floor(math.log10(lower_quartile))
    decimals = SIGNIFICANT_DIGITS - 1 - exponent
    return min(max(decimals, 0), MAX_DECIMALS)
