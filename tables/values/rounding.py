"""How many decimals a column of results is shown with."""

from __future__ import annotations

import math

import pandas as pd

SIGNIFICANT_DIGITS, MOST_DECIMALS = 3, 8


def decimals_for(values: pd.Series) -> int:
    """Enough for a small value of the field, though not for its very smallest."""
    sizes = values.abs()
    small = sizes[(sizes > 0) & (sizes < math.inf)].quantile(0.25)
    return (
        0 if math.isnan(small) else min(max(SIGNIFICANT_DIGITS - 1 - math.floor(math.log10(small)), 0), MOST_DECIMALS)
    )
