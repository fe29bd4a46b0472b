"""All that the optimiser may choose from: the user's table of measures, and the practices ticked in the catalogue."""

from __future__ import annotations

import math
from collections.abc import Sequence
from functools import partial

import numpy as np

from ...base.errors import InputError
from ...base.feedback import Feedback
from ...base.i18n import format_list, tr
from ...base.parameter_labels import parameter_label
from ...model.planning.problem import Measure
from ...tables.reading.reader import TableSource, read_table
from ...tables.reading.table import Table
from ...tables.schema import fields
from ...tables.schema.columns import check_option, text_column
from ..catchments.table import CatchmentTable
from ..loads.catalogue import COST, KEY, MAX_SHARE, Catalogue, shipped_catalogue
from .from_to import check_practice_names
from .measures import Candidate, candidates_from_table, has_shipped_cost, read_measures
from .spec.catalogue import stock_unit

# The dialog's table of costs. Its column `per` only shows the unit.
COST_COLUMNS = (KEY, COST, text_column("per", ""), MAX_SHARE)


def read_candidates(
    measures: TableSource | None,
    ticked: Sequence[str],
    costs: TableSource | None,
    catalogue: Catalogue,
    catchments: CatchmentTable,
    feedback: Feedback,
) -> list[Candidate]:
    """Return the measures of the table, and then the ticked practices that it does not have.

    `costs` overrides the catalogue's costs and largest shares. Raises `InputError` if a table is faulty, or if a ticked
    practice is unknown or has no cost.
    """
    if costs is not None:
        catalogue = _with_edited_costs(catalogue, costs, feedback)
    candidates = []
    if measures is not None:
        candidates = candidates_from_table(read_measures(measures, feedback, catalogue), catchments, catalogue)

    for key in _offered_keys(ticked, catalogue, has_table=measures is not None):
        if key not in catalogue.costs:
            raise InputError(
                tr("The measure “{name}” has no cost. Enter one in {box}.", name=key, box=parameter_label("COSTS"))
            )
        if all(candidate.measure.practice != key for candidate in candidates):
            candidates.append(_candidate_from_catalogue(key, catalogue, len(catchments)))

    _warn_of_practices_left_out(candidates, catalogue, feedback)
    return candidates


def _offered_keys(ticked: Sequence[str], catalogue: Catalogue, has_table: bool) -> list[str]:
    """Return the keys of the practices to offer. With neither ticks nor a table, that is all that have a cost."""
    names = [ticked] if isinstance(ticked, str) else ticked
    ticked_keys = [check_option(catalogue.key_of(name) or name, catalogue.practices) for name in names]
    if not ticked_keys:
        return [] if has_table else list(catalogue.costs)
    # The user's own practices cannot be ticked, so they are offered whenever any other is.
    user_keys = [key for key in catalogue.costs if key not in fields.PRACTICES]
    return list(dict.fromkeys(ticked_keys + user_keys))


def _candidate_from_catalogue(key: str, catalogue: Catalogue, catchment_count: int) -> Candidate:
    """Return a practice with the same cost and largest share in every catchment."""
    measure = Measure(
        unit_cost=np.full(catchment_count, catalogue.costs[key], dtype=float),
        max_share=np.full(catchment_count, catalogue.max_shares.get(key, 1), dtype=float),
        practice=key,
    )
    return Candidate(key, stock_unit(catalogue.practices[key].serves), measure, has_shipped_cost(measure))


def _warn_of_practices_left_out(candidates: Sequence[Candidate], catalogue: Catalogue, feedback: Feedback) -> None:
    """Warn of practices that the user has added or given another cost, and that are still not offered."""
    offered_keys = {candidate.measure.practice for candidate in candidates}
    shipped_costs = shipped_catalogue().costs
    left_out = []
    for key in catalogue.practices:
        is_as_shipped = math.isclose(catalogue.costs.get(key, math.nan), shipped_costs.get(key, math.nan))
        if key not in offered_keys and not is_as_shipped:
            left_out.append(fields.practice_label(key))
    if left_out:
        feedback.warn(
            tr(
                "These measures are not offered: {names}. Each needs a cost, and a tick in {ticks} or a row in "
                "{table}.",
                names=format_list(left_out),
                ticks=parameter_label("CATALOGUE"),
                table=parameter_label("MEASURES"),
            )
        )


def _with_edited_costs(catalogue: Catalogue, source: TableSource, feedback: Feedback) -> Catalogue:
    """Return the catalogue with the costs and largest shares that the user has changed in the dialog's table.

    That table starts with the shipped figures. One that is left as it is does not override the user's own catalogue.
    """
    table = read_table(source, tr("costs"), COST_COLUMNS, feedback, partial(_check_costs, catalogue))
    keys = [catalogue.key_of(name) or "" for name in table[KEY.name]]
    shipped = shipped_catalogue()
    return Catalogue(
        catalogue.practices,
        {**catalogue.costs, **_edited_values(keys, table[COST.name], shipped.costs)},
        {**catalogue.max_shares, **_edited_values(keys, table[MAX_SHARE.name], shipped.max_shares)},
    )


def _edited_values(keys: Sequence[str], values: Sequence[float], shipped: dict[str, float]) -> dict[str, float]:
    """Return the values, by key, that are filled in and differ from the shipped ones."""
    edited = {}
    for key, value in zip(keys, values):
        is_as_shipped = key in shipped and math.isclose(value, shipped[key])
        if not np.isnan(value) and not is_as_shipped:
            edited[key] = value
    return edited


def _check_costs(catalogue: Catalogue, table: Table) -> list[str]:
    """Return a problem for each practice in the table of costs that is unknown or repeated."""
    return [*check_practice_names(table, ~table.is_blank(KEY.name), catalogue), *table.duplicate_problems(KEY.name)]
