"""All that the optimiser may choose from: a table of measures, and those ticked in the catalogue."""

from __future__ import annotations

import math
from collections.abc import Sequence
from functools import partial

import numpy as np

from ...base.errors import InputError
from ...base.feedback import Feedback
from ...base.i18n import format_list, tr
from ...base.parameter_labels import parameter_label
from ...model.planning.plan_effects import Measure
from ...tables.reading.reader import TableSource, read_table
from ...tables.reading.table import Table
from ...tables.schema import fields
from ...tables.schema.columns import choose, text
from ..catchments.table import CatchmentTable
from ..loads.catalogue import COST, KEY, MAX_SHARE, Catalogue, shipped_catalogue
from .directions import unknown_measures
from .measures import Offer, by_catchment, has_our_cost, read_measures
from .practices import served_unit

COST_COLUMNS = (KEY, COST, text("per", ""), MAX_SHARE)


def read_offers(
    measures: TableSource | None,
    ticked: Sequence[str],
    costs: TableSource | None,
    catalogue: Catalogue,
    catchments: CatchmentTable,
    feedback: Feedback,
) -> list[Offer]:
    """A user's own practices cannot be ticked, so they are offered whenever the catalogue is."""
    edited = _with_costs(catalogue, costs, feedback)
    offers = [] if measures is None else by_catchment(read_measures(measures, feedback, edited), catchments, edited)
    keys = [
        choose(edited.key_of(key) or key, edited.practices) for key in ([ticked] if isinstance(ticked, str) else ticked)
    ]
    if keys or measures is None:
        keys += [key for key in edited.costs if not keys or key not in fields.PRACTICES]
    everywhere = np.ones(len(catchments))
    for key in dict.fromkeys(keys):
        if key not in edited.costs:
            raise InputError(
                tr("The measure “{name}” has no cost. Enter one in {box}.", name=key, box=parameter_label("COSTS"))
            )
        if all(offer.measure.practice != key for offer in offers):
            measure = Measure(
                None, None, edited.costs[key] * everywhere, edited.max_shares.get(key, 1) * everywhere, key
            )
            offers.append(Offer(key, served_unit(edited.practices[key].serves), measure, has_our_cost(measure)))

    offered, ours = {offer.measure.practice for offer in offers}, shipped_catalogue().costs
    if left_out := [
        fields.practice_label(key)
        for key in edited.practices
        if key not in offered and not math.isclose(edited.costs.get(key, math.nan), ours.get(key, math.nan))
    ]:
        feedback.warn(
            tr(
                "These measures are not offered: {names}. Each needs a cost, and a tick in {ticks} or a row in "
                "{table}.",
                names=format_list(left_out),
                ticks=parameter_label("CATALOGUE"),
                table=parameter_label("MEASURES"),
            )
        )
    return offers


def _with_costs(catalogue: Catalogue, source: TableSource | None, feedback: Feedback) -> Catalogue:
    """The dialog's table starts with our figures. One that is left as it is does not overrule the user's catalogue."""
    if source is None:
        return catalogue
    table, ours = (
        read_table(source, tr("costs"), COST_COLUMNS, feedback, partial(_check, catalogue)),
        shipped_catalogue(),
    )

    def edited(name: str, usual: dict[str, float]) -> dict[str, float]:
        given = zip((catalogue.key_of(each) or "" for each in table[KEY.name]), table[name])
        return {key: value for key, value in given if not (np.isnan(value) or math.isclose(value, usual.get(key, -1)))}

    return Catalogue(
        catalogue.practices,
        {**catalogue.costs, **edited(COST.name, ours.costs)},
        {**catalogue.max_shares, **edited(MAX_SHARE.name, ours.max_shares)},
    )


def _check(catalogue: Catalogue, table: Table) -> list[str]:
    return [*unknown_measures(table, ~table.is_blank(KEY.name), catalogue), *table.duplicates(KEY.name)]
