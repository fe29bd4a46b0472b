"""Reading the rules of scenarios, and applying them to catchments."""

from __future__ import annotations

import math
import re
from dataclasses import replace
from functools import partial

import numpy as np
import pandas as pd

from ...base.arrays import Array, mask_of, ratio
from ...base.errors import raise_problems
from ...base.feedback import Feedback
from ...base.i18n import format_figure, format_list, tr, tr_noop
from ...model.catchments import KINDS_IN, Catchments
from ...model.names import ELEMENTS, LIVESTOCK, POINT_LOADS
from ...model.planning import changes
from ...model.planning.changes import Following, Land
from ...model.units import PERCENT
from ...tables.reading.reader import TableSource, read_table
from ...tables.reading.table import Table
from ...tables.schema import fields, units
from ...tables.schema.columns import Column, Kind, text
from ...tables.values.cells import identifier
from ..loads.catalogue import Catalogue
from ..loads.model_inputs import ModelInputs
from .directions import check_directions, practices_in
from .spec.directions import FROM, LAND, MEASURE, TO
from .spec.scenarios import SCENARIO

GROUPS = {"livestock": LIVESTOCK, "outfalls": POINT_LOADS}
RULE_COLUMNS = (
    SCENARIO,
    replace(FROM, choices={**(FROM.choices or {}), **fields.GROUP_WORDS}),
    TO,
    Column(
        "percent",
        tr_noop("Land moved, or the cut in a pressure"),
        units.PERCENT,
        minimum=-math.inf,
        aliases=("процент",),
    ),
    Column(
        "of",
        tr_noop("Whose area the per cent is of"),
        kind=Kind.TEXT,
        aliases=("от",),
        choices={"from": ("source", "из", "исходного"), "to": ("target", "в", "нового")},
    ),
    Column("km2", tr_noop("Land moved in all"), units.KM2, aliases=("area_km2", "км2", "площадь")),
    text("catchments", tr_noop("Ids of the catchments"), "id", "ids", "водосборы"),
    Column("top", tr_noop("Number of highest-loading catchments"), kind=Kind.INTEGER, minimum=1, aliases=("худшие",)),
    Column(
        "by",
        tr_noop("Element that ranks them"),
        kind=Kind.TEXT,
        aliases=("по",),
        choices=dict(zip(ELEMENTS, (("nitrogen", "азот"), ("phosphorus", "фосфор")))),
    ),
    MEASURE,
)


def read_rules(source: TableSource, feedback: Feedback, catalogue: Catalogue) -> Table:
    """A measure of the catalogue may stand in `from` too, which keeps the dialog's table narrow."""
    keys = {key: fields.practice_words(key) for key in catalogue.practices}
    columns = [
        replace(each, choices={**keys, **(each.choices or {})}) if each.name == "from" else each
        for each in RULE_COLUMNS
    ]
    return read_table(source, tr("rules"), columns, feedback, partial(_check, catalogue))


def _practices(table: Table, catalogue: Catalogue) -> Array:
    """Each row's key in the catalogue, or None."""
    is_key = [name in catalogue.practices and name not in (*(FROM.choices or ()), *GROUPS) for name in table["from"]]
    return np.where(is_key, table["from"], practices_in(table, catalogue))


def _check(catalogue: Catalogue, table: Table) -> list[str]:
    keys = _practices(table, catalogue)
    is_land, is_practice = np.array([name in LAND for name in table["from"]]), pd.notna(keys)
    serves_land = np.array([key is not None and catalogue.practices[key].serves in LAND for key in keys])
    is_pressure = ~is_land & ~serves_land & (pd.notna(table["from"]) | is_practice)
    percent, has_km2 = table["percent"], ~table.is_blank("km2")
    return [
        *check_directions(table, catalogue),
        *table.problems(
            is_practice & ((percent < 0) | (percent > PERCENT)), "percent", tr("is not a share served. Enter 0 to 100.")
        ),
        *table.problems(table.is_blank("percent") & ~has_km2, "percent", tr("is not a value. Give percent or km2.")),
        *table.problems(
            has_km2 & (is_pressure | np.isfinite(percent)), "km2", tr("is only for land with no percent. Clear one.")
        ),
        *table.problems(is_land & (percent < 0), "percent", tr("is negative. Swap from and to instead.")),
        *table.problems(
            is_pressure & ~is_practice & (percent > PERCENT),
            "percent",
            tr("cuts more than there is. Enter 100 or less."),
        ),
    ]


class Rules:
    """Percentages and rankings refer to the baseline, so that one rule does not change what another means."""

    def __init__(self, table: Table, inputs: ModelInputs, following: Following, catalogue: Catalogue) -> None:
        self._keys = _practices(table, catalogue)
        self._table, self._inputs, self._following = table, inputs, following
        self.scenarios = list(dict.fromkeys(table["scenario"]))
        self._listed = [self._ids_in(cell) for cell in table["catchments"]]
        unknown = [ids[inputs.table.positions_of(ids) < 0] for ids in self._listed]
        raise_problems(
            table.problems(
                list(map(len, unknown)),
                "catchments",
                lambda row: tr(
                    "names ids that “{table}” lacks: {ids}. Correct them.",
                    table=inputs.table.name,
                    ids=format_list(unknown[row]),
                ),
            )
        )

    def _ids_in(self, cell: str | None) -> Array:
        """Ids are parted by commas or semicolons, or by spaces where an id has none."""
        parts = [part.strip() for part in re.split("[,;]", cell or "") if part.strip()]
        is_whole = self._inputs.table.positions_of(np.array(parts, dtype=object)) >= 0
        ids = [
            id_ for part, whole in zip(parts, is_whole) for id_ in ([part] if whole else map(identifier, part.split()))
        ]
        return np.array(ids, dtype=object)

    def apply(self, scenario: str, feedback: Feedback) -> tuple[Catchments, Array, Array]:
        """The changed catchments, the land moved in each, and the land that could not be."""
        baseline = self._inputs.catchments
        land, factors = Land(baseline), dict.fromkeys(baseline.pressures, np.ones(len(self._inputs.table)))
        moved_km2, short_km2 = np.zeros((2, len(self._inputs.table)))
        is_own, is_practice = self._table["scenario"] == scenario, pd.notna(self._keys)
        for row in np.flatnonzero(is_own & ~is_practice):
            chosen, source = self._chosen(row), self._table["from"][row]
            sources = GROUPS.get(source, (source,))
            if source not in LAND:
                if not any((baseline.pressures[name] * chosen).any() for name in sources):
                    feedback.warn(
                        tr("{place}: there is no {pressure} to change.", place=self._table.place(row), pressure=source)
                    )
                factor = 1 - chosen * self._table["percent"][row] / PERCENT
                factors.update({name: factors[name] * factor for name in sources})
                continue
            kinds = changes.giving_kinds(source, self._table["to"][row])
            wanted_km2 = self._wanted_km2(row, chosen, kinds, land)
            done_km2 = np.minimum(wanted_km2, land.total_km2(kinds))
            land.move(land.mix(kinds), self._table["to"][row], done_km2)
            moved_km2, short_km2 = moved_km2 + done_km2, short_km2 + wanted_km2 - done_km2
            self._warn_if_short(row, wanted_km2, done_km2, feedback)
        following = self._following._replace(people_km2=0.0) if self._adds_people(scenario) else self._following
        changed = changes.scaled(land.catchments(following), factors)
        # Every scenario gets the fields of all, since they share a table.
        changed = changes.with_practices(changed, dict.fromkeys(self._keys[is_practice], np.zeros(len(moved_km2))))
        for row in np.flatnonzero(is_own & is_practice):
            changed = self._with_practice(changed, row, feedback)
        return changed, moved_km2, short_km2

    def _with_practice(self, catchments: Catchments, row: int, feedback: Feedback) -> Catchments:
        """It serves a part of what the other rules leave, beside what it serves already."""
        key, place = self._keys[row], self._table.place(row)
        stock = changes.servable(catchments, key, self._inputs.coefficients) * self._chosen(row)
        room, total_km2 = 1 - catchments.coverage[key], self._table["km2"][row]
        if np.isfinite(total_km2):
            wanted = ratio(total_km2 * room, stock @ room, otherwise=np.inf)
        else:
            wanted = np.full(len(room), self._table["percent"][row] / PERCENT)
        wanted = np.where(stock > 0, wanted, 0.0)
        if not stock.any():
            feedback.warn(tr("{place}: the measure has nothing to serve.", place=place))
        elif (is_short := wanted > room + 1e-9).any():
            feedback.warn(
                tr(
                    "{place}: less is left to serve than the rule asks for, in: {ids}. All of it is served.",
                    place=place,
                    ids=self._inputs.table.listed(is_short),
                )
            )
        return changes.with_practices(catchments, {key: np.minimum(wanted, room)})

    @property
    def move_land(self) -> bool:
        return bool(pd.notna(self._table["to"]).any())

    @property
    def leave_villages_empty(self) -> bool:
        """Whether a scenario builds villages and says nothing of their people."""
        return any(not self._adds_people(name) for name in self._table["scenario"][self._table["to"] == "rural"])

    def _adds_people(self, scenario: str) -> bool:
        return "population" in self._table["from"][(self._table["scenario"] == scenario) & (self._table["percent"] < 0)]

    def _chosen(self, row: int) -> Array:
        catchments, listed, top = self._inputs.table, self._listed[row], self._table["top"][row]
        chosen = mask_of(catchments.positions_of(listed), len(catchments)) | (len(listed) == 0)
        if np.isnan(top):
            return chosen
        loads_kg_ha = self._inputs.basin.loads(self._table["by"][row] or ELEMENTS[0]).diffuse_kg_ha
        ranked = np.lexsort((catchments.keys.astype(str), -np.where(chosen, np.nan_to_num(loads_kg_ha), -1)))
        return chosen & mask_of(ranked[: int(top)], len(catchments))

    def _wanted_km2(self, row: int, chosen: Array, kinds: tuple[str, ...], land: Land) -> Array:
        if np.isfinite(total_km2 := self._table["km2"][row]):
            available_km2 = chosen * land.total_km2(kinds)
            return total_km2 * ratio(available_km2, available_km2.sum(), otherwise=chosen / chosen.sum())
        base = KINDS_IN[self._table["to"][row]] if self._table["of"][row] == "to" else kinds
        return chosen * Land(self._inputs.catchments).total_km2(base) * self._table["percent"][row] / PERCENT

    def _warn_if_short(self, row: int, wanted_km2: Array, done_km2: Array, feedback: Feedback) -> None:
        if (is_short := done_km2 < wanted_km2 * (1 - 1e-9)).any():
            feedback.warn(
                tr(
                    "{place}: the rule falls {short} km² short of its {wanted} km², because the land runs out in: "
                    "{ids}.",
                    place=self._table.place(row),
                    short=format_figure((wanted_km2 - done_km2).sum()),
                    wanted=format_figure(wanted_km2.sum()),
                    ids=self._inputs.table.listed(is_short),
                )
            )
