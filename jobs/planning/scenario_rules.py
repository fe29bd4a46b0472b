"""The table of scenario rules: its columns, and reading and checking it."""

from __future__ import annotations

import math
import re
from dataclasses import replace
from functools import partial

import numpy as np
import pandas as pd

from ...base.arrays import Array
from ...base.errors import raise_problems
from ...base.feedback import Feedback
from ...base.i18n import format_list, tr, tr_noop
from ...model.names import LIVESTOCK, POINT_LOADS
from ...model.units import PERCENT
from ...tables.reading.reader import TableSource, read_table
from ...tables.reading.table import Table
from ...tables.schema import fields, units
from ...tables.schema.columns import Column, Kind, text_column
from ...tables.values.cells import normalise_id
from ..catchments.table import CatchmentTable
from ..loads.catalogue import Catalogue
from .from_to import check_from_and_to, practice_keys, rows_converting_land, rows_serving_land
from .spec.from_to import FROM, MEASURE, TO
from .spec.scenarios import SCENARIO

# The words in `from` that stand for several pressures.
PRESSURE_GROUPS = {"livestock": LIVESTOCK, "outfalls": POINT_LOADS}
RULE_COLUMNS = (
    SCENARIO,
    replace(FROM, choices={**(FROM.choices or {}), **fields.GROUP_WORDS}),
    TO,
    Column(
        "percent",
        tr_noop("Land moved, or the cut in a pressure"),
        units.PERCENT,
        minimum=-math.inf,  # a negative cut is a rise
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
    text_column("catchments", tr_noop("Ids of the catchments"), "id", "ids", "водосборы"),
    Column("top", tr_noop("Number of highest-loading catchments"), kind=Kind.INTEGER, minimum=1, aliases=("худшие",)),
    Column(
        "by",
        tr_noop("Element that ranks them"),
        kind=Kind.TEXT,
        aliases=("по",),
        choices={"n": ("nitrogen", "азот"), "p": ("phosphorus", "фосфор")},
    ),
    MEASURE,
)


def read_rules(source: TableSource, feedback: Feedback, catalogue: Catalogue) -> Table:
    """Return the table of rules, or raise `InputError` with its problems.

    A practice may be named in `from` as well as in `measure`, which keeps the dialog's table narrow.
    """
    practice_choices = {key: fields.practice_names(key) for key in catalogue.practices}
    columns = []
    for column in RULE_COLUMNS:
        if column.name == FROM.name:
            column = replace(column, choices={**practice_choices, **(column.choices or {})})
        columns.append(column)
    return read_table(source, tr("rules"), columns, feedback, partial(_check_rules, catalogue))


def rule_practice_keys(rules: Table, catalogue: Catalogue) -> Array:
    """Return the key of each rule's practice, whether `from` or `measure` names it, or None."""
    # In `from`, land and pressures come before a user's practice of the same name.
    reserved_names = {*(FROM.choices or ()), *PRESSURE_GROUPS}
    is_named_in_from = [name in catalogue.practices and name not in reserved_names for name in rules["from"]]
    return np.where(is_named_in_from, rules["from"], practice_keys(rules, catalogue))


def _check_rules(catalogue: Catalogue, rules: Table) -> list[str]:
    """Return the table's problems: faulty rows, and amounts that are missing or do not suit their rule."""
    keys = rule_practice_keys(rules, catalogue)
    is_practice = pd.notna(keys)
    is_conversion = rows_converting_land(rules)
    is_recognised = pd.notna(rules["from"]) | is_practice
    acts_on_pressure = is_recognised & ~is_conversion & ~rows_serving_land(keys, catalogue)
    percent = rules["percent"]
    has_km2 = ~rules.is_blank("km2")
    return [
        *check_from_and_to(rules, catalogue),
        *rules.problems(
            is_practice & ((percent < 0) | (percent > PERCENT)), "percent", tr("is not a share served. Enter 0 to 100.")
        ),
        *rules.problems(rules.is_blank("percent") & ~has_km2, "percent", tr("is not a value. Give percent or km2.")),
        *rules.problems(
            has_km2 & (acts_on_pressure | np.isfinite(percent)),
            "km2",
            tr("is only for land with no percent. Clear one."),
        ),
        *rules.problems(is_conversion & (percent < 0), "percent", tr("is negative. Swap from and to instead.")),
        *rules.problems(
            acts_on_pressure & ~is_practice & (percent > PERCENT),
            "percent",
            tr("cuts more than there is. Enter 100 or less."),
        ),
    ]


def read_listed_ids(rules: Table, catchments: CatchmentTable) -> list[Array]:
    """Return the ids that each rule lists in `catchments`, or raise `InputError` if any is unknown."""
    listed_ids = [_split_ids(cell, catchments) for cell in rules["catchments"]]
    unknown_ids = [ids[catchments.positions_of(ids) < 0] for ids in listed_ids]

    def message(row: int) -> str:
        return tr(
            "names ids that “{table}” lacks: {ids}. Correct them.",
            table=catchments.name,
            ids=format_list(unknown_ids[row]),
        )

    raise_problems(rules.problems([len(ids) > 0 for ids in unknown_ids], "catchments", message))
    return listed_ids


def _split_ids(cell: str | None, catchments: CatchmentTable) -> Array:
    """Return the ids in a cell. Commas and semicolons separate them, and so do spaces that are no part of an id."""
    parts = [part.strip() for part in re.split("[,;]", cell or "") if part.strip()]
    is_known = catchments.positions_of(np.array(parts, dtype=object)) >= 0
    ids = []
    for part, is_one_id in zip(parts, is_known):
        if is_one_id:
            ids.append(part)
        else:
            ids += [normalise_id(word) for word in part.split()]
    return np.array(ids, dtype=object)
