"""Calibration to gauges."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import compress

import numpy as np
import pandas as pd

from ...base.arrays import Array
from ...base.errors import InputError, run_all
from ...base.feedback import LOG, Feedback
from ...base.i18n import format_figure, format_interval, format_list, tr
from ...model.gauges import calibration
from ...model.gauges.calibration import ADDED, PARAMETERS, PRIOR_SPREAD, Calibration, Fit
from ...model.gauges.folds import area_only_t, sub_basin_folds
from ...model.gauges.skill import LEAST_GAUGES_FOR_R2, Skill, error_percent, skill
from ...model.loads.sampling import END_SCORE
from ...model.names import ELEMENTS, LAND_CLASSES
from ...model.units import PERCENT
from ...report.calibration import calibration_page
from ...tables import coefficients
from ...tables.reading.reader import TableSource
from ...tables.schema.columns import choose
from ..catchments.table import CatchmentSource
from ..loads.model_inputs import ModelInputs, read_model_inputs
from ..loads.settings import ModelSettings
from .fit_tables import coefficient_file, parameter_table
from .gauge_locations import below_those_above, check_modelled, place_gauges, read_gauges, tie_gauges
from .gauged_basin import GaugedBasin
from .spec.calibrate import COLUMNS, PARAMETER_COLUMNS, PARAMETER_LABELS, STAGES
from .verify import describe_skill

DOUBTED_TRUST = 0.5
DOUBTFUL_FACTOR = 3.0  # between measured and modelled; NO3 for N is 4.4, and PO4 for P is 3.1


@dataclass(frozen=True)
class Calibrated:
    coefficients: pd.DataFrame  # a coefficients file, and a ranges file too
    gauges: pd.DataFrame
    parameters: pd.DataFrame
    skills: pd.DataFrame  # by the stages in STAGES
    element: str
    corrected: pd.DataFrame  # the catchment table, with the fitted coefficients and a local factor

    @property
    def numbers(self) -> dict[str, float]:
        held_out = self.gauges.dropna(subset=["local_t"])
        return {
            **{
                f"{stage}_yield_r2": float(self.skills["yield_r2"].get(stage, np.nan))
                for stage in STAGES
                if stage != "corr"
            },
            "local_error_pct": float(self.skills["median_error_pct"].get("local", np.nan)),
            "local_cover_pct": held_out["obs_t"]
            .between(held_out["local_low"], held_out["local_high"])
            .astype(float)
            .mean()
            * PERCENT,
        }

    def chart_html(self) -> str:
        parameters = self.parameters.assign(
            parameter=[tr(PARAMETER_LABELS[name]) for name in self.parameters["parameter"]]
        )
        titles = {stage: tr(label) for stage, label in STAGES.items()}
        return calibration_page(self.element, self.gauges, self.skills, parameters, PARAMETER_COLUMNS, titles)


def calibrate(
    catchments: CatchmentSource,
    gauges: TableSource,
    element: str = "n",
    parameters: Sequence[str] = tuple(PARAMETERS),
    settings: ModelSettings | None = None,
    feedback: Feedback = LOG,
) -> Calibrated:
    """Fit the named parameters, starting from the coefficients in `settings`."""
    inputs, table, names, _ = run_all(
        lambda: read_model_inputs(catchments, settings, feedback),
        lambda: read_gauges(gauges, feedback),
        lambda: [choose(name, PARAMETERS) for name in dict.fromkeys(parameters)],
        lambda: choose(element, ELEMENTS),
    )
    placed = place_gauges(tie_gauges(table, inputs.table, feedback), inputs.table, element)
    if not len(placed.rows):
        raise InputError(
            tr("“{table}” has no measured load in {field}. Fill it in.", table=table.name, field=f"{element}_obs")
        )
    if not set(names) - {ADDED, *(LAND_CLASSES if len(placed.rows) < calibration.LEAST_GAUGES_FOR_LAND else ())}:
        raise InputError(
            tr("Choose at least one parameter to fit, besides our additions: interception and land factors.")
        )
    is_less = below_those_above(placed, inputs.table, feedback)
    basin = GaugedBasin(inputs, placed, element, names, feedback)
    loads_t = {"before": basin.start_t()}
    check_modelled(placed, loads_t["before"], inputs.table)
    problem = Calibration(basin.regional_t, placed.measured_t, names, *_limits(inputs, element, names))
    everywhere = np.ones(len(placed.rows), dtype=bool)
    fit = problem.fit(everywhere)
    correction, seen = basin.correction(fit, everywhere)
    loads_t["fitted"] = basin.regional_t(fit.parameters[None])[0]

    upstream_km2 = basin.upstream_km2[placed.rows]
    folds = sub_basin_folds(inputs.table.network, placed.rows, upstream_km2)
    local_t = log_spreads = np.full(len(placed.rows), np.nan)
    if len(placed.rows) >= LEAST_GAUGES_FOR_R2:
        loads_t.update(cv=problem.held_out_t(folds), area=area_only_t(upstream_km2, placed.measured_t, folds))
        local_t, log_spreads = basin.held_out_locally(problem, fit)
    loads_t["corr"] = seen.loads_t(correction.log_factors)
    if np.isfinite(local_t).all():
        loads_t["local"] = local_t
    skills = {stage: skill(load_t, placed.measured_t, upstream_km2) for stage, load_t in loads_t.items()}

    fit = fit.within(_usual_spreads(element, names))
    estimates = parameter_table(names, fit, feedback)
    _warn_of_level(loads_t, placed.measured_t, feedback)
    _report(skills, estimates, feedback)
    file = coefficient_file(inputs, element, names, fit, basin.local_coefficients(correction))
    rows = {
        "id": inputs.table.ids[placed.rows],
        "up_km2": upstream_km2,
        "obs_t": placed.measured_t,
        **{f"{stage}_t": loads_t.get(stage, np.nan) for stage in STAGES},
        "err_pct": error_percent(loads_t["fitted"], placed.measured_t),
        "fold": folds + 1,
        "local_low": local_t * np.exp(-END_SCORE * log_spreads),
        "local_high": local_t * np.exp(END_SCORE * log_spreads),
        "remark": _remarks(fit, is_less, inputs.table.keys[placed.rows], feedback),
    }
    return Calibrated(
        file,
        pd.DataFrame(rows, inputs.table.table.raw.frame.index[placed.rows])[[column.name for column in COLUMNS]],
        estimates,
        pd.DataFrame(skills.values(), list(skills)),
        element,
        basin.corrected_table(dict(zip(file["name"], file["value"])), correction),
    )


def _limits(inputs: ModelInputs, element: str, names: Sequence[str]) -> Array:
    """Rows of lower and upper ends. No multiplier takes a coefficient out of its range: a loss cannot pass 1."""
    ends = []
    for name in names:
        starts = {key: inputs.coefficients[key] for key in (f"{element}_{suffix}" for suffix in PARAMETERS[name])}
        if name == ADDED:
            (start,) = starts.values()
            ends.append((-start, 1 - start))
        else:
            room = [coefficients.limits(key).maximum / start for key, start in starts.items() if start]
            ends.append((-np.inf, np.log(min(room, default=np.inf))))
    return np.transpose(ends)


def _remarks(fit: Fit, is_less: Array, keys: Array, feedback: Feedback) -> list[str]:
    if (is_wild := fit.trust < DOUBTED_TRUST).any():
        feedback.warn(
            tr(
                "These gauges are far from what the others say, and count for less in the fit: {ids}.",
                ids=format_list(keys[is_wild]),
            )
        )
    words = (tr("far from the others"), tr("less than the gauges above"))
    return ["; ".join(compress(words, flags)) for flags in zip(is_wild, is_less)]


def _usual_spreads(element: str, names: Sequence[str]) -> Array:
    """Of the default ranges, as standard deviations of the logarithm."""
    high_factors = coefficients.shipped("ranges")["high_factor"].reindex(
        [f"{element}_{PARAMETERS[name][0]}" for name in names]
    )
    return np.nan_to_num(np.log(high_factors.to_numpy()) / END_SCORE, nan=PRIOR_SPREAD)


def _warn_of_level(loads_t: dict[str, Array], measured_t: Array, feedback: Feedback) -> None:
    before, after = (np.exp(np.log(measured_t / loads_t[stage]).mean()) for stage in ("before", "fitted"))
    if max(before, 1 / before) > DOUBTFUL_FACTOR or abs(np.log(after)) > calibration.GUESSED_ERROR:
        feedback.warn(
            tr(
                "The measured loads are {before} times the modelled ones, and {after} times after calibration. Check "
                "that they are in t/yr of the element, not of an ion, and that the table covers the whole basin.",
                before=format_figure(before),
                after=format_figure(after),
            )
        )


def _report(skills: dict[str, Skill], parameters: pd.DataFrame, feedback: Feedback) -> None:
    if "cv" not in skills:
        feedback.warn(
            tr("With fewer than three gauges nothing can be cross-validated. The fit only moves the overall level.")
        )
    elif skills["cv"].yield_r2 <= max(skills["area"].yield_r2, skills["before"].yield_r2):
        feedback.warn(
            tr("Cross-validated, the fit is no better than the starting values or than area alone. Use it with care.")
        )
    feedback.note(
        "\n".join(
            f"{tr(PARAMETER_LABELS[row.parameter])}: {format_interval(row.value, row.low, row.high)} {row.remark}"
            for row in parameters.itertuples()
        )
    )
    feedback.note("\n".join(f"{tr(STAGES[stage])}: {describe_skill(found)}" for stage, found in skills.items()))
