"""How sure the loads and the zones are, by Monte Carlo simulation.

Each draw takes coefficients and runoff depths from their ranges, gives each catchment an error of its own, and runs the
full model. The draws are run in batches, on several threads, and then reduced to percentiles. Where the method's
own error applies, the percentiles are then widened to hold it.
"""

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
from ...model.gauges.local_correction import PRIOR_FIELD_SD
from ...model.loads import sampling
from ...model.loads.sampling import PERCENTILES
from ...model.loads.zones import is_in_top_zone
from ...model.names import DEFAULT_ZONES, ELEMENTS
from ...model.units import PERCENT
from ...tables.reading.reader import TableSource
from ...tables.values.rounding import round_estimate
from ..catchments.table import CatchmentSource
from ..loads import result_groups
from ..loads.draws import drawn_basin, drawn_values
from ..loads.input_errors import input_error_variance, with_input_errors
from ..loads.method_error import MethodError
from ..loads.model_inputs import ModelInputs, read_model_inputs
from ..loads.ranges import Ranges, read_ranges, resolve_ranges
from ..loads.settings import ModelSettings
from ..loads.spec.zoning import ZONE_COUNT
from ..loads.stale_results import table_with_loads
from ..loads.stored_coefficients import calibrated_elements
from . import sensitivity
from .local_errors import LocalErrors
from .percentiles import LoadPercentiles
from .spec.uncertainty import DEFAULT_DRAWS, DEFAULT_SEED, DRAWS, LOCAL_ERROR, SEED

MAX_RESULTS = 50_000_000  # draws × catchments; each takes 16 bytes
RESULTS_PER_BATCH = 200_000 // THREADS  # some 120 arrays of this size are alive in each thread
INPUTS_IN_LOG = 4  # how many of the most influential inputs the log names
# National rates miss how pressures differ between catchments. On the Upper Mississippi, this is the standard deviation
# of the logarithm of a catchment's N load with them, over its load with the census.
GUESSED_FIELD_SD = 0.3
_SIMULATION_PROGRESS = 0.9  # the part of the progress bar that the draws take


class Uncertainty(NamedTuple):
    """The results of a Monte Carlo run."""

    catchments: pd.DataFrame  # the catchment table, with percentiles and the probability of the worst zone
    sensitivity: pd.DataFrame  # the inputs, ranked by their share of each element's variance
    numbers: dict[str, float]  # the percentiles of the load at all outlets together, such as n_p95_t
    coefficients: dict[str, float]  # the values about which the draws were made


class _DrawnLoads(NamedTuple):
    """One element's results in all draws. The loads are catchments × draws, in single precision to save memory."""

    outlet_t: Array  # each catchment's own load, after retention
    cumulative_t: Array  # that load with all upstream
    top_zone_counts: Array  # in how many draws each catchment is in the worst zone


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
    """Return the percentiles of the loads, each catchment's chance of being in the worst zone, and what matters most.

    The inputs that `ranges` lists vary, and so do first guesses. With the general set, or outside the method's region,
    the percentiles also hold the method's own error. The worst zone is the highest of `zones` with equal counts.
    `local_percent` is the error of single catchments. By default it is the calibration's, or ours with our ranges.
    """
    inputs, range_table, *_ = run_all(
        lambda: read_model_inputs(catchments, settings, feedback),
        lambda: read_ranges(ranges, settings.coefficients if settings else None, feedback),
        lambda: DRAWS.check(draws),
        lambda: SEED.check(seed),
        lambda: ZONE_COUNT.check(zones),
        lambda: LOCAL_ERROR.check(local_percent or 0),
    )
    _check_size(draws, len(inputs.table))
    varied = with_input_errors(resolve_ranges(range_table, inputs.coefficients), inputs, feedback)
    if not varied.by_name:
        raise InputError(tr("“{table}” has no ranges. Add the columns low and high.", table=range_table.name))
    inputs = replace(inputs, coefficients={**inputs.coefficients, **varied.values})

    scores = sampling.normal_scores(varied.correlation, draws, seed)
    has_our_ranges = ranges is None or bool(varied.fitted)
    local_errors = {}
    for element in ELEMENTS:
        field_sd = _local_error_sd(inputs, element, has_our_ranges, local_percent)
        if field_sd:
            local_errors[element] = LocalErrors(inputs, element, field_sd, seed)
    drawn = _simulate(inputs, varied, local_errors, scores, zones, feedback.part(0, _SIMULATION_PROGRESS))

    new_fields: ByName = {}
    numbers = {}
    rankings = []
    for element in ELEMENTS:
        feedback.check_cancelled()
        total_t = drawn[element].cumulative_t[inputs.table.network.is_outlet].sum(axis=0, dtype=float)
        is_conditioned = element in local_errors and local_errors[element].is_conditioned
        if element in varied.fitted and total_t.all() and not is_conditioned:
            # Draws about a calibration must be centred on its fit, unless its gauges hold them there already.
            factors = sampling.centring_factors(partial(_total_load_t, inputs, varied, element), scores, total_t)
            for loads_t in (total_t, drawn[element].outlet_t, drawn[element].cumulative_t):
                loads_t *= factors

        percentiles = LoadPercentiles.of_draws(drawn[element].outlet_t, drawn[element].cumulative_t, total_t)
        ranking = sensitivity.rank_inputs(element, varied, scores, total_t)
        method_error = MethodError.of_run(inputs, element)
        if method_error:
            drawn_total_t = percentiles.total_t
            input_variance = input_error_variance(varied, scores, total_t)
            percentiles = percentiles.with_method_error(method_error, inputs.share_to_mouth, input_variance)
            ranking = sensitivity.with_method_share(ranking, drawn_total_t, percentiles.total_t)

        for percentile, load_t in zip(PERCENTILES, percentiles.total_t.tolist()):
            numbers[f"{element}_p{percentile:02}_t"] = load_t
        new_fields.update(percentiles.as_fields(element))
        new_fields[f"{element}_top_prob"] = drawn[element].top_zone_counts / draws
        rankings.append(sensitivity.as_sensitivity_rows(element, ranking))
        _log_summary(element, percentiles.total_t, ranking, feedback)
        _log_method_error(inputs, element, method_error, feedback)
    return Uncertainty(
        catchments=table_with_loads(inputs, feedback, new_fields, result_groups.PERCENTILES),
        sensitivity=pd.concat(rankings, ignore_index=True),
        numbers=numbers,
        coefficients=inputs.coefficients,
    )


def _check_size(draws: int, catchment_count: int) -> None:
    """Raise `InputError` if the results of all draws would take too much memory."""
    if draws * catchment_count > MAX_RESULTS:
        raise InputError(
            tr("Too many draws for this many catchments. Use {count} or fewer.", count=MAX_RESULTS // catchment_count)
        )


def _local_error_sd(inputs: ModelInputs, element: str, has_our_ranges: bool, local_percent: float | None) -> float:
    """Return the standard deviation of the logarithm of a single catchment's error, or 0 if it is to have none."""
    if local_percent is not None:
        return np.log1p(local_percent / PERCENT)
    calibrated_sd = inputs.coefficients[f"{element}_local_spread"]
    if calibrated_sd:
        return calibrated_sd
    usual_sd = PRIOR_FIELD_SD if has_our_ranges else 0.0
    guess_sd = GUESSED_FIELD_SD if f"{element}_applied" in inputs.stand_ins.guessed else 0.0
    return np.hypot(usual_sd, guess_sd)


def _simulate(
    inputs: ModelInputs,
    varied: Ranges,
    local_errors: Mapping[str, LocalErrors],
    scores: Array,
    zones: int,
    feedback: Feedback,
) -> dict[str, _DrawnLoads]:
    """Run the model on every row of `scores`, and return the results by element."""
    catchment_count = len(inputs.table)
    draw_count = len(scores)
    batch_size = max(RESULTS_PER_BATCH // catchment_count, 1)
    outlet_t = {element: np.empty((catchment_count, draw_count), np.float32) for element in ELEMENTS}
    cumulative_t = {element: np.empty((catchment_count, draw_count), np.float32) for element in ELEMENTS}
    input_values = drawn_values(varied, scores)

    def run_batch(first_draw: int) -> Array:
        """Fill in this batch's columns of the loads, and return its counts of the worst zone, elements × catchments."""
        batch = slice(first_draw, first_draw + batch_size)
        draws = range(draw_count)[batch]
        shape = (len(draws), catchment_count)  # loads that no range affects have no axis of draws until broadcast
        basin = drawn_basin(inputs, {name: values[batch] for name, values in input_values.items()})
        batch_counts = []
        for element in ELEMENTS:
            loads = basin.loads(element)
            if element in local_errors:
                factors, scatter = local_errors[element].draw_factors(loads, draws)
            else:
                factors = scatter = 1.0
            local_t = np.broadcast_to(loads.outlet_t + (factors - 1) * loads.diffuse_t * loads.passing_share, shape)
            outlet_t[element][:, batch] = (local_t * scatter).T
            cumulative_t[element][:, batch] = (inputs.cumulative_t(local_t) * scatter).T
            is_in_top = is_in_top_zone(loads.diffuse_kg_ha * factors, zones)
            batch_counts.append(np.broadcast_to(is_in_top, shape).sum(axis=0))
        return np.array(batch_counts)

    top_zone_counts = np.zeros((len(ELEMENTS), catchment_count))
    with results_from_threads(run_batch, range(0, draw_count, batch_size), feedback) as batches:
        for counts in batches:
            top_zone_counts += counts
    return {
        element: _DrawnLoads(outlet_t[element], cumulative_t[element], counts)
        for element, counts in zip(ELEMENTS, top_zone_counts)
    }


def _total_load_t(inputs: ModelInputs, varied: Ranges, element: str, scores: Array) -> Array:
    """Return the load at all outlets together for each row of scores, with no local errors."""
    loads = drawn_basin(inputs, drawn_values(varied, scores)).loads(element)
    return loads.outlet_t @ inputs.share_to_mouth


def _log_summary(element: str, total_percentiles_t: Array, ranking: pd.Series, feedback: Feedback) -> None:
    """Note the element's load at the outlets and its most influential inputs, or warn that nothing varies it."""
    if not ranking.any():
        feedback.warn(
            tr("No range affects {element}, so its percentiles show no uncertainty.", element=element.upper())
        )
        return
    low, median, high = (format_figure(load_t) for load_t in round_estimate(*total_percentiles_t))
    main_inputs = [f"{name} {percent:.0f} %" for name, percent in ranking.head(INPUTS_IN_LOG).items()]
    feedback.note(
        tr(
            "{element} at the outlets: a median of {middle} t/yr, and a 90 % range of {low} to {high}. Most of the "
            "variance: {inputs}.",
            element=element.upper(),
            low=low,
            middle=median,
            high=high,
            inputs=format_list(main_inputs),
        )
    )


def _log_method_error(inputs: ModelInputs, element: str, error: MethodError | None, feedback: Feedback) -> None:
    """Say whether an element's ranges hold the method's error, and warn if its calibration could not narrow that."""
    symbol = element.upper()
    if error is None:
        message = tr(
            "The {element} ranges leave out the method's own error, which in its region is known from one river only.",
            element=symbol,
        )
        if inputs.is_outside_region is None:
            message += " " + tr("If these catchments lie outside that region, add a field off_region with 1 in it.")
        feedback.note(message)
        return
    feedback.note(tr("The {element} ranges hold the method's own error, as measured in other regions.", element=symbol))
    if element in calibrated_elements(inputs.coefficients) and not error.gauge_count:
        feedback.warn(
            tr(
                "The table does not show where the {element} gauges were, so they do not narrow the ranges. Use the "
                "calibration's corrected catchments in place of its coefficients file.",
                element=symbol,
            )
        )
