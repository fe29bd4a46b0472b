"""How sure the loads and the zones are, by Monte Carlo."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace
from functools import partial
from typing import NamedTuple

import numpy as np
import pandas as pd

from ...base.arrays import Array
from ...base.errors import InputError, run_all
from ...base.feedback import LOG, Feedback
from ...base.i18n import format_figure, format_list, tr
from ...base.threads import THREADS, results_from_threads
from ...model.catchments import ByName
from ...model.gauges.local_correction import USUAL_SPREAD
from ...model.loads import sampling
from ...model.loads.sampling import PERCENTILES
from ...model.loads.zones import is_in_top_zone
from ...model.names import DEFAULT_ZONES, ELEMENTS, OTHER_ELEMENT
from ...model.units import PERCENT
from ...tables.reading.reader import TableSource
from ..catchments.table import CatchmentSource
from ..loads import result_groups
from ..loads.draws import drawn_basin, drawn_values
from ..loads.model_inputs import ModelInputs, read_model_inputs
from ..loads.ranges import Ranges, read_ranges, resolve, with_depth_errors
from ..loads.settings import ModelSettings
from ..loads.spec.zoning import ZONE_COUNT
from ..loads.stale_results import table_with_loads
from .local_errors import LocalErrors
from .spec.uncertainty import DEFAULT_DRAWS, DEFAULT_SEED, DRAWS, LOCAL_ERROR, SEED, SENSITIVITY_COLUMNS

MOST_RESULTS = 50_000_000  # draws × catchments; each takes 16 bytes
BATCH_RESULTS = 200_000 // THREADS  # some 120 arrays of this size are alive in each thread


class Uncertainty(NamedTuple):
    catchments: pd.DataFrame
    sensitivity: pd.DataFrame
    numbers: dict[str, float]
    coefficients: dict[str, float]


def uncertainty(
    catchments: CatchmentSource,
    ranges: TableSource | None = None,
    draws: int = DEFAULT_DRAWS,
    seed: int = DEFAULT_SEED,
    zones: int = DEFAULT_ZONES,
    settings: ModelSettings | None = None,
    feedback: Feedback = LOG,
    local_percent: float | None = None,
) -> Uncertainty:
    """Only what `ranges` lists varies. The worst zone is the highest of `zones` with equal counts.

    `local_percent` is the error of single catchments. By default it is the calibration's, or ours with our ranges.
    """
    inputs, table, *_ = run_all(
        lambda: read_model_inputs(catchments, settings, feedback),
        lambda: read_ranges(ranges, settings.coefficients if settings else None, feedback),
        *(
            partial(column.check, value)
            for column, value in ((DRAWS, draws), (SEED, seed), (ZONE_COUNT, zones), (LOCAL_ERROR, local_percent or 0))
        ),
    )
    if draws * len(inputs.table) > MOST_RESULTS:
        raise InputError(
            tr(
                "Too many draws for this many catchments. Use {count} or fewer.",
                count=MOST_RESULTS // len(inputs.table),
            )
        )
    varied = with_depth_errors(resolve(table, inputs.coefficients), inputs.table, feedback)
    if not varied.by_name:
        raise InputError(tr("“{table}” has no ranges. Add the columns low and high.", table=table.name))
    inputs = replace(inputs, coefficients={**inputs.coefficients, **varied.values})
    scores = sampling.normal_scores(varied.correlation, draws, seed)
    spreads = {
        element: _local_spread(inputs, element, ranges is None or bool(varied.fitted), local_percent)
        for element in ELEMENTS
    }
    local = {element: LocalErrors(inputs, element, spread, seed) for element, spread in spreads.items() if spread}
    outlet_t, cumulative_t, top_counts = _simulate(inputs, varied, local, scores, zones, feedback.part(0, 0.9))

    results: ByName = {}
    rankings = []
    numbers: dict[str, float] = {}
    for element in ELEMENTS:
        feedback.check_cancelled()
        total_t = cumulative_t[element][inputs.table.network.is_outlet].sum(axis=0, dtype=float)
        if element in varied.fitted and total_t.all() and not (element in local and local[element].keeps_to_gauges):
            factors = sampling.centring_factors(partial(_total_t, inputs, varied, element), scores, total_t)
            for drawn_t in (total_t, outlet_t[element], cumulative_t[element]):
                drawn_t *= factors
        numbers.update(
            zip((f"{element}_p{each:02}_t" for each in PERCENTILES), np.percentile(total_t, PERCENTILES).tolist())
        )
        for prefix, loads_t in ((element, outlet_t[element]), (f"{element}_cum", cumulative_t[element])):
            found_t = np.percentile(loads_t, PERCENTILES, axis=1, overwrite_input=True).astype(float)
            results.update(zip((f"{prefix}_p{each:02}" for each in PERCENTILES), found_t))
        results.update({f"{element}_all_{end}": numbers[f"{element}_{end}_t"] for end in ("p05", "p95")})
        results[f"{element}_top_prob"] = top_counts[element] / draws
        rankings.append(_ranking(element, varied, scores, total_t))
        _summarise(element, numbers, rankings[-1], feedback)
    return Uncertainty(
        table_with_loads(inputs, feedback, results, result_groups.PERCENTILES),
        pd.concat(rankings, ignore_index=True),
        numbers,
        inputs.coefficients,
    )


def _local_spread(inputs: ModelInputs, element: str, has_our_ranges: bool, local_percent: float | None) -> float:
    if local_percent is not None:
        return np.log1p(local_percent / PERCENT)
    return inputs.coefficients[f"{element}_local_spread"] or USUAL_SPREAD * has_our_ranges


def _simulate(
    inputs: ModelInputs, varied: Ranges, local: Mapping[str, LocalErrors], scores: Array, zones: int, feedback: Feedback
) -> tuple[ByName, ByName, ByName]:
    """By element: own and cumulative loads, as catchments × draws; and the number of draws in the worst zone."""
    count, draws = len(inputs.table), len(scores)
    outlet_t, cumulative_t = ({element: np.empty((count, draws), np.float32) for element in ELEMENTS} for _ in range(2))
    drawn = drawn_values(varied, scores)
    size = max(BATCH_RESULTS // count, 1)

    def run_batch(start: int) -> Array:
        batch, top_counts = slice(start, start + size), []
        basin = drawn_basin(inputs, {name: values[batch] for name, values in drawn.items()})
        for element in ELEMENTS:
            loads, shape = basin.loads(element), (len(scores[batch]), count)
            factors, scatter = local[element].factors(loads, range(draws)[batch]) if element in local else (1.0, 1.0)
            own_t = np.broadcast_to(loads.outlet_t + (factors - 1) * loads.diffuse_t * loads.passing_share, shape)
            outlet_t[element][:, batch] = (own_t * scatter).T
            cumulative_t[element][:, batch] = (inputs.cumulative_t(own_t) * scatter).T
            top_counts.append(np.broadcast_to(is_in_top_zone(loads.diffuse_kg_ha * factors, zones), shape).sum(axis=0))
        return np.array(top_counts)

    with results_from_threads(run_batch, range(0, draws, size), feedback) as batches:
        return outlet_t, cumulative_t, dict(zip(ELEMENTS, sum(batches, np.zeros((len(ELEMENTS), count)))))


def _total_t(inputs: ModelInputs, varied: Ranges, element: str, scores: Array) -> Array:
    return drawn_basin(inputs, drawn_values(varied, scores)).loads(element).outlet_t @ inputs.share_to_mouth


def _ranking(element: str, varied: Ranges, scores: Array, total_t: Array) -> pd.DataFrame:
    other_prefix = f"{OTHER_ELEMENT[element]}_"
    groups = sorted({spread.group for name, spread in varied.by_name.items() if not name.startswith(other_prefix)})
    shares = (
        pd.Series(sampling.variance_shares(scores, total_t) * PERCENT, varied.groups)
        .iloc[groups]
        .sort_values(ascending=False)
    )
    columns = (element.upper(), np.arange(len(shares)) + 1, shares.index, shares.to_numpy())
    return pd.DataFrame(dict(zip((column.name for column in SENSITIVITY_COLUMNS), columns)))


def _summarise(element: str, numbers: dict[str, float], ranking: pd.DataFrame, feedback: Feedback) -> None:
    low, middle, high = (format_figure(numbers[f"{element}_p{each:02}_t"]) for each in PERCENTILES)
    if not ranking["share_pct"].any():
        feedback.warn(
            tr("No range affects {element}, so its percentiles show no uncertainty.", element=element.upper())
        )
        return
    feedback.note(
        tr(
            "{element} at the outlets: {middle} t/yr, and in 90 % of draws {low} to {high}. Most of the variance: "
            "{inputs}.",
            element=element.upper(),
            low=low,
            middle=middle,
            high=high,
            inputs=format_list([f"{row.input} {row.share_pct:.0f} %" for row in ranking.head(4).itertuples()]),
        )
    )
