"""Rank the uncertain inputs of a Monte Carlo run by their share of the variance of the load at the outlets."""

from __future__ import annotations

import numpy as np
import pandas as pd

from ...base.arrays import Array, ratio
from ...model.loads import sampling
from ...model.names import OTHER_ELEMENT
from ...model.units import PERCENT
from ..loads.ranges import Ranges

METHOD_GROUP = "method"  # what the ranking calls the method's own error


def rank_inputs(element: str, varied: Ranges, scores: Array, total_t: Array) -> pd.Series:
    """Return each group's per cent of the variance of `total_t`, largest first, without the other element's."""
    other_prefix = f"{OTHER_ELEMENT[element]}_"
    groups = {input_range.group for name, input_range in varied.by_name.items() if not name.startswith(other_prefix)}
    shares_percent = pd.Series(sampling.variance_shares(scores, total_t) * PERCENT, index=varied.groups)
    return shares_percent.iloc[sorted(groups)].sort_values(ascending=False)


def with_method_share(ranking: pd.Series, drawn_t: Array, widened_t: Array) -> pd.Series:
    """Return the ranking with the share of the variance that the method's error has added to the percentiles."""
    drawn_sd, widened_sd = sampling.log_sds(*np.transpose([drawn_t, widened_t])[[0, -1]])
    drawn_share = float(ratio(drawn_sd, widened_sd, otherwise=1.0)) ** 2
    method_share = pd.Series({METHOD_GROUP: (1 - drawn_share) * PERCENT})
    return pd.concat([ranking * drawn_share, method_share]).sort_values(ascending=False)


def as_sensitivity_rows(element: str, ranking: pd.Series) -> pd.DataFrame:
    """Return an element's ranking as rows of the table of sensitivity."""
    return pd.DataFrame(
        {
            "element": element.upper(),
            "rank": np.arange(len(ranking)) + 1,
            "input": ranking.index,
            "share_pct": ranking.to_numpy(),
        }
    )
