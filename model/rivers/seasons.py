"""The load model's seasons, as the share of a season's load that falls in each month. Arrays are months × reaches."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...base.arrays import Array, ratio

MONTHS_PER_YEAR = 12
DEFAULT_FLOOD_START = 3  # April, counted from 0: for a river whose months are all alike


class SeasonShares(NamedTuple):
    """Each month's share of three kinds of load. Over the year, each sums to 1."""

    flood: Array
    lowflow: Array
    year_round: float = 1 / MONTHS_PER_YEAR


def season_shares(discharge_m3_s: Array, flood_share_of_year: float) -> SeasonShares:
    """Return the monthly shares of each season's load. Within a season, the load is proportional to the discharge."""
    flood_months = int(np.clip(round(flood_share_of_year * MONTHS_PER_YEAR), 1, MONTHS_PER_YEAR - 1))
    is_flood = _wettest_months(discharge_m3_s, flood_months)
    flood_m3_s = np.where(is_flood, discharge_m3_s, 0.0)
    lowflow_m3_s = np.where(is_flood, 0.0, discharge_m3_s)
    return SeasonShares(
        flood=ratio(flood_m3_s, flood_m3_s.sum(axis=0)),
        lowflow=ratio(lowflow_m3_s, lowflow_m3_s.sum(axis=0)),
    )


def _wettest_months(discharge_m3_s: Array, count: int) -> Array:
    """Return a mask of the `count` months in a row with the most water. They may run over the new year."""
    # `argmax` takes the first among equals, so the search begins at the default month.
    from_default_m3_s = np.roll(discharge_m3_s, -DEFAULT_FLOOD_START, axis=0)
    moving_sums_m3_s = sum(np.roll(from_default_m3_s, -offset, axis=0) for offset in range(count))
    first_month = DEFAULT_FLOOD_START + np.argmax(moving_sums_m3_s, axis=0)
    months_since_first = (np.arange(MONTHS_PER_YEAR)[:, None] - first_month) % MONTHS_PER_YEAR
    return months_since_first < count
