"""The cheapest plan of measures."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import count

import numpy as np
import pandas as pd

from ...base.arrays import Array
from ...base.errors import InputError, run_all
from ...base.feedback import LOG, Feedback
from ...base.i18n import format_figure, format_list, tr
from ...base.parameter_labels import parameter_label
from ...model.names import COST, ELEMENTS, OTHER_ELEMENT
from ...model.planning.plan_effects import PlanEffects
from ...model.planning.plan_search import MOST_CURVE_POINTS, PlanSearch
from ...model.planning.subproblem import Outcome
from ...model.units import PERCENT
from ...report.plans import ILLUSTRATIVE, Plan, Terms, curve_page, describe_plan, measure_label, ranked
from ...tables.reading.reader import TableSource
from ...tables.schema import fields
from ...tables.schema.columns import choose
from ..catchments.table import CatchmentSource
from ..loads import result_groups
from ..loads.model_inputs import ModelInputs, read_model_inputs
from ..loads.ranges import read_ranges
from ..loads.results import result_fields
from ..loads.settings import ModelSettings
from ..loads.stale_results import table_with_loads
from .candidate_measures import read_offers
from .comparison import changed_fields, following_in, warn_of_what_stays
from .measures import Offer
from .practices import with_catalogue
from .spec.optimise import BUDGET, CONFIDENCE, OTHER_TARGET, PLAN_COLUMNS, TARGET, TARGET_PCT
from .stored_plans import plan_fields
from .target_probability import Chance, Target
from .targets import HALVINGS, Goals, share_reaching


@dataclass(frozen=True)
class Optimum:
    catchments: pd.DataFrame  # the catchment table with the plan carried out
    plan: pd.DataFrame  # ranked by the cost of a kg
    curve: pd.DataFrame | None
    numbers: dict[str, float]
    element: str
    coefficients: dict[str, float]
    terms: Terms

    def chart_html(self) -> str:
        return curve_page(self.curve, Plan(self.terms, self.plan))


def optimise(
    catchments: CatchmentSource,
    measures: TableSource | None = None,
    element: str = "n",
    budget: float | None = None,
    target_t: float | None = None,
    other_target_t: float | None = None,
    settings: ModelSettings | None = None,
    keep_dose: bool = True,
    with_curve: bool = True,
    feedback: Feedback = LOG,
    keep_density: bool = False,
    target_pct: float | None = None,
    at: str | int | None = None,
    catalogue: Sequence[str] = (),
    costs: TableSource | None = None,
    own_catalogue: TableSource | None = None,
    confidence_pct: float | None = None,
    ranges: TableSource | None = None,
) -> Optimum:
    """The lowest load of `element` for a `budget`, or the lowest cost for `target_t` or a cut of `target_pct`. Either
    may come with a target for the other element. Loads are those that leave the catchment `at`, or else the outlets.

    `catalogue` lists the keys to choose from, beside `measures`; with neither, the whole catalogue is offered.
    With `confidence_pct` the plan goes beyond its target until it is that likely to meet it.
    """
    inputs, _ = run_all(
        lambda: read_model_inputs(catchments, settings, feedback, [fields.NAME]),
        lambda: _check_goal(element, budget, target_t, target_pct, other_target_t, confidence_pct),
    )
    inputs, known = with_catalogue(inputs, own_catalogue, feedback)
    offers, reaching = run_all(
        lambda: read_offers(measures, catalogue, costs, known, inputs.table, feedback),
        lambda: share_reaching(inputs, at),
    )
    elements = (element, *[OTHER_ELEMENT[element]] * (other_target_t is not None))
    options, following = [offer.measure for offer in offers], following_in(inputs, keep_dose, keep_density)
    effects = PlanEffects(inputs.catchments, inputs.coefficients, options, reaching, following, elements)
    _warn_of_measures(inputs, effects, offers, feedback)

    solves, expected = count(), 4 + MOST_CURVE_POINTS * with_curve + HALVINGS * bool(confidence_pct)
    search = PlanSearch(
        effects, lambda: feedback.progress(-np.expm1(-2 * next(solves) / expected)), feedback.check_cancelled
    )
    goals, baseline_t = Goals(search, element, other_target_t), search.total(search.baseline, element)
    if target_pct is not None:
        target_t = baseline_t * (1 - target_pct / PERCENT)
    best = plain = goals.for_budget(budget or 0.0) if target_t is None else goals.for_target(target_t)
    probability = math.nan
    if target_t is not None:
        targets = [
            Target(element, target_t, target_pct is not None),
            *(Target(each, other_target_t or 0.0) for each in elements[1:]),
        ]
        table = read_ranges(ranges, settings.coefficients if settings else None, feedback)
        chance = Chance(inputs, effects, targets, table, feedback)
        feedback.note(tr("The chance of meeting the target is worked out from {count} draws.", count=chance.draws))
        if (probability := chance.of(best.plan)) < (confidence_pct or 0) / PERCENT:
            best, probability = _surer(goals, chance, target_t, (confidence_pct or 0) / PERCENT)
    curve, shares = goals.curve(best) if with_curve else None, effects.tidied(best.plan)
    cost, load_t = map(float, effects.totals(shares).sum(axis=1)[:2])

    terms = Terms(
        element=element,
        at="" if at is None else str(at).strip(),
        cost=cost,
        baseline_t=baseline_t,
        load_t=load_t,
        target_t=math.nan if target_t is None else target_t,
        target_prob=probability,
        extra_cost=search.total(best, COST) - search.total(plain, COST),
        optimal=int(search.is_proven and best is plain),
        cost_basis=_basis(any(offer.is_illustrative for offer in offers)),
    )
    feedback.note(describe_plan(terms))
    if not search.is_proven:
        feedback.warn(
            tr(
                "The load is not linear here: measures act on the same load, or land is moved under these "
                "coefficients or where slope runoff fills the flood. The plan is the best one found, not a proven "
                "optimum. Its load is still the full model's."
            )
        )
    return _optimum(inputs, effects, offers, shares, terms, curve, feedback)


def _check_goal(
    element: str,
    budget: float | None,
    target_t: float | None,
    target_pct: float | None,
    other_target_t: float | None,
    confidence_pct: float | None,
) -> None:
    choose(element, ELEMENTS)
    boxes = {
        "cut": parameter_label("TARGET_PCT"),
        "load": parameter_label("TARGET_T"),
        "budget": parameter_label("BUDGET"),
    }
    if sum(value is not None for value in (budget, target_t, target_pct)) != 1:
        raise InputError(tr("Give exactly one of {cut}, {load} and {budget}.", **boxes))
    if budget is not None and confidence_pct:
        raise InputError(
            tr(
                "{level} needs a target. Give {cut} or {load} in place of {budget}.",
                level=parameter_label("CONFIDENCE_PCT"),
                **boxes,
            )
        )
    columns = (BUDGET, TARGET, TARGET_PCT, OTHER_TARGET, CONFIDENCE)
    for column, value in zip(columns, (budget, target_t, target_pct, other_target_t, confidence_pct)):
        column.check(value or 0)


def _warn_of_measures(inputs: ModelInputs, effects: PlanEffects, offers: Sequence[Offer], feedback: Feedback) -> None:
    if effects.moves_land.any():
        warn_of_what_stays(
            inputs, effects.following, any(each.target == "rural" for each in effects.measures), feedback
        )
    if idle := [measure_label(offer.name) for offer, upper in zip(offers, effects.upper) if not upper.any()]:
        feedback.warn(
            tr("These measures have nothing to act on above the place of the target: {names}.", names=format_list(idle))
        )
    if any(offer.is_illustrative for offer in offers):
        feedback.warn(tr(ILLUSTRATIVE))


def _surer(goals: Goals, chance: Chance, target_t: float, level: float) -> tuple[Outcome, float]:
    found = goals.surer(target_t, level, chance.of)
    if (probability := chance.of(found.plan)) < level:
        raise InputError(
            tr(
                "Even with all that these measures can do, at a cost of {cost}, the chance of meeting the target is "
                "{chance} %. Lower {box}, ease the target, or allow more measures.",
                cost=format_figure(found.totals[0]),
                chance=format_figure(probability * PERCENT),
                box=parameter_label("CONFIDENCE_PCT"),
            )
        )
    return found, probability


def _basis(is_illustrative: bool) -> str:
    return "illustrative" if is_illustrative else "own"


def _optimum(
    inputs: ModelInputs,
    effects: PlanEffects,
    offers: Sequence[Offer],
    shares: Array,
    terms: Terms,
    curve: pd.DataFrame | None,
    feedback: Feedback,
) -> Optimum:
    amounts, changed = shares * effects.stocks(shares), effects.after(shares)
    costs = amounts * [measure.unit_cost for measure in effects.measures]
    rows, chosen = np.nonzero(shares.T)
    kinds = pd.DataFrame(
        [
            (name, measure_label(name), measure.source, measure.target, unit, _basis(is_illustrative))
            for name, unit, measure, is_illustrative in offers
        ],
        columns=["measure", "action", "from", "to", "unit", "cost_basis"],
    )
    figures = {"amount": amounts, COST: costs, "cut_t": effects.cuts_t(shares)}
    actions = ranked(
        kinds.iloc[chosen].assign(
            row=rows,
            id=inputs.table.ids[rows],
            name=inputs.table[fields.NAME.name][rows],
            **{name: values[chosen, rows] for name, values in figures.items()},
        )
    )
    results = {
        COST: costs.sum(axis=0),
        "moved_km2": amounts[effects.moves_land].sum(axis=0),
        **changed_fields(inputs, changed, result_fields(inputs, inputs.basin)),
        **plan_fields(Plan(terms, actions), inputs.table.table.raw),
    }
    other = OTHER_ELEMENT[terms.element]
    if (rise_t := results[f"{other}_change"] @ effects.reaching) > 1e-6 * results[f"{other}_outlet"].sum():
        feedback.warn(
            tr(
                "The plan raises {element} by {rise} t/yr. To prevent that, give today's load in {box}.",
                element=other.upper(),
                rise=format_figure(rise_t),
                box=parameter_label("OTHER_TARGET_T"),
            )
        )
    numbers = {
        **{
            name: float(getattr(terms, name))
            for name in ("load_t", COST, "baseline_t", "optimal", "target_prob", "extra_cost")
        },
        **{f"{each}_outlet_t": float(results[f"{each}_outlet"] @ inputs.share_to_mouth) for each in ELEMENTS},
    }
    return Optimum(
        table_with_loads(inputs, feedback, results, result_groups.PLAN),
        actions[[column.name for column in PLAN_COLUMNS]],
        None if curve is None else curve.assign(cost_basis=terms.cost_basis),
        numbers,
        terms.element,
        inputs.coefficients,
        terms,
    )
