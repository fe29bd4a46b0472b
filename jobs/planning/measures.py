"""The table of measures that the optimiser may choose from."""

from __future__ import annotations

from dataclasses import replace
from functools import partial
from typing import NamedTuple

import numpy as np
import pandas as pd

from ...base.errors import raise_problems
from ...base.feedback import Feedback
from ...base.i18n import format_choices, tr, tr_noop
from ...model.planning.plan_effects import Measure
from ...tables.reading.header_matching import fitting_headers, split_unit
from ...tables.reading.reader import TableSource, open_table, read_table
from ...tables.reading.table import Table
from ...tables.schema import fields, units
from ...tables.schema.columns import Column
from ...tables.values import quantities
from ..catchments.table import CatchmentTable
from ..loads.catalogue import MAX_SHARE, Catalogue, shipped_catalogue
from .directions import check_directions, practices_in
from .practices import served_unit
from .spec.directions import FROM, LAND, MEASURE, TO

LAND_COST = Column(
    "cost_km2", tr_noop("Cost of converting or serving 1 km²"), aliases=("стоимость км2", "затраты на км2")
)
UNIT_COST = Column("cost_unit", tr_noop("Cost of removing one unit of a pressure"), aliases=("стоимость единицы",))
_ANY_COST = Column("cost", "", aliases=("стоимость", "затраты"))
MEASURE_COLUMNS = (
    FROM,
    TO,
    LAND_COST,
    UNIT_COST,
    MAX_SHARE,
    replace(fields.ID, aliases=("catchment", "водосбор")),
    MEASURE,
)


class Offer(NamedTuple):
    name: str  # the user's, or a key of the catalogue
    unit: str
    measure: Measure
    is_illustrative: bool


def read_measures(source: TableSource, feedback: Feedback, catalogue: Catalogue | None = None) -> Table:
    check = partial(_check, catalogue or shipped_catalogue())
    raw = open_table(source, tr("measures"), MEASURE_COLUMNS, feedback)
    costs = _cost_columns(list(raw.frame.columns), feedback)
    table = read_table(raw, "", [costs.get(column.name, column) for column in MEASURE_COLUMNS], feedback, check)
    unused = [header for header in table.raw.frame.columns if header not in table.headers.values()]
    if unused and "max_share" not in table and pd.notna(table["from"]).any():
        feedback.warn(
            tr(
                "“{table}” has no max_share, so a measure may take everything. These columns are not used: {fields}.",
                table=table.name,
                fields=format_choices(unused),
            )
        )
    return table


def _cost_columns(headers: list, feedback: Feedback) -> dict[str, Column]:
    """Costs stay in the table's own money, thousands included. If its two columns differ, the smaller unit holds."""
    endings = {header: split_unit(header)[1].strip(" )]") for header in headers}
    per_area = [
        header for header in headers if "/" in endings[header] and quantities.factor(endings[header], "money/km2")
    ]
    land = LAND_COST
    if not fitting_headers(land, headers):
        land = land.from_field(next(map(str, fitting_headers(_ANY_COST, per_area)), None))
    found = [header for column in (land, UNIT_COST) for header in fitting_headers(column, headers)]
    scale = min((quantities.multiple(endings[header]) for header in found if endings[header]), default=1)
    if scale > 1:
        feedback.note(tr("All costs, and the budget, are in the table's units of {scale:.0f}.", scale=scale))

    money = {1: "money", 1e3: "thousand money", 1e6: "million money"}.get(scale, "billion money")
    return {
        land.name: replace(land, quantity=f"{money}/km2", other_units=((money, 1.0), ("1/km2", 1.0))),
        UNIT_COST.name: replace(
            UNIT_COST, quantity=money, other_units=((f"{money}/head", 1.0), (f"{money}/people", 1.0))
        ),
    }


def _check(catalogue: Catalogue, table: Table) -> list[str]:
    keys = practices_in(table, catalogue)
    is_practice, is_converted = pd.notna(keys), np.array([name in LAND for name in table["from"]])
    is_land = is_converted | [key is not None and catalogue.practices[key].serves in LAND for key in keys]
    lacks_cost = np.array([key is not None and key not in catalogue.costs for key in keys])
    needs_cost = pd.isna(table["id"]) & (pd.notna(table["from"]) | lacks_cost)
    no_land_cost, no_unit_cost = table.is_blank("cost_km2"), table.is_blank("cost_unit")
    # A cost in the other column must not give way to the catalogue's without a word.
    needs_cost |= is_practice & ~(no_land_cost & no_unit_cost)
    is_repeat = is_practice & pd.DataFrame({"key": keys, "id": table["id"]}).duplicated().to_numpy()
    return [
        *check_directions(table, catalogue),
        *table.problems(needs_cost & is_land & no_land_cost, "cost_km2", tr("is not a cost. Enter one for each km².")),
        *table.problems(
            needs_cost & ~is_land & no_unit_cost,
            "cost_unit",
            tr("is not a cost. Enter one for each person, head, centner or t/yr removed."),
        ),
        *table.duplicates("from", "to", "id", "measure"),
        *table.problems(is_repeat, "measure", tr("is listed twice. Keep one row for it, and one for each id.")),
    ]


def has_our_cost(measure: Measure) -> bool:
    ours = shipped_catalogue().costs.get(measure.practice or "", np.nan)
    return bool((np.isclose(measure.unit_cost, ours) & (measure.max_share > 0)).any())


def by_catchment(table: Table, catchments: CatchmentTable, catalogue: Catalogue) -> list[Offer]:
    """Each measure with its costs and limits. A row with an id overrides the row without one, there."""
    raise_problems(catchments.unknown_ids(table))
    frame = table.to_frame().assign(row=catchments.positions_of(table["id"]), key=practices_in(table, catalogue))
    frame["measure"] = frame["measure"].where(frame["key"].isna(), frame["key"])
    # The example's costs are marked so.
    frame["is_example"] = "remark" in table.raw.frame and [
        str(cell).startswith("illustrative") for cell in table.raw.frame["remark"]
    ]
    offers, uncosted = [], np.zeros(len(table), dtype=bool)
    for (source, target, name), rows in frame.groupby(
        [frame[key].fillna("") for key in ("from", "to", "measure")], sort=False
    ):
        key = "" if source else name
        unit = (
            served_unit(catalogue.practices[key].serves)
            if key
            else units.KM2
            if target
            else fields.BY_NAME[source].unit
        )
        rows = rows.assign(cost=rows["cost_km2" if unit == units.KM2 else "cost_unit"])
        general, local = rows[rows["id"].isna()], rows[rows["id"].notna()]
        cost, share = catalogue.costs.get(key, np.nan), catalogue.max_shares.get(key, 1.0)
        if len(general):
            cost, share = general["cost"].fillna(cost).iloc[0], general["max_share"].fillna(share).iloc[0]
        costs, shares = np.full(len(catchments), cost), np.full(len(catchments), share * len(general), dtype=float)
        costs[local["row"]], shares[local["row"]] = local["cost"].fillna(cost), local["max_share"].fillna(share)
        uncosted[local.index] = np.isnan(costs[local["row"]])
        measure = Measure(source or None, target or None, np.nan_to_num(costs), shares, key or None)
        label = name or (f"{source} → {target}" if target else source)
        offers.append(Offer(label, unit, measure, has_our_cost(measure) or bool(rows["is_example"].any())))
    raise_problems(
        table.problems(uncosted, "id", tr("has no cost, and there is no row without an id to take one from. Enter it."))
    )
    return offers
