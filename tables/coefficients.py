"""The shipped coefficients, and a user's file that lists only what changes."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import replace
from functools import cache
from typing import Union

import numpy as np
import pandas as pd

from ..base import RESOURCES
from ..base.feedback import Feedback
from ..base.i18n import listing, tr, tr_noop
from . import names
from .columns import Column, choose, signed, text
from .reader import Table, TableSource, read_table

CoefficientSource = Union[TableSource, Mapping[str, float]]

# A coefficients file may hold the coefficients of any method; each method takes its own.
METHODS = ("landscape",)
SETS = {"kudma": tr_noop("Landscape-hydrological method (Kudma)"), "istra": tr_noop("Its earlier form (Istra)")}
NAME = text("name", tr_noop("Coefficient"), "parameter", "коэффициент", "параметр", "имя", "название", required=True)
VALUE = replace(signed("value", tr_noop("Value")), required=True, aliases=("значение",))


@cache
def shipped(name: str) -> pd.DataFrame:
    """One of the data files in resources/coefficients, indexed by its first column. Do not change it."""
    return pd.read_csv(
        RESOURCES / "coefficients" / f"{name}.csv", index_col=0, encoding="utf-8", float_precision="round_trip"
    )


@cache
def declarations() -> pd.DataFrame:
    """Every coefficient's default, unit, range, description and origin."""
    return pd.concat([shipped(method) for method in METHODS]).fillna({"maximum": math.inf})


def defaults() -> dict[str, float]:
    return declarations()["value"].to_dict()


def named_set(name: str, erosion: str | None = None) -> dict[str, float]:
    """The defaults, changed by a named set and by one of the named erosion pairs."""
    values = defaults()
    if choose(name, SETS) != "kudma":
        values.update(shipped(name)["value"])
    if erosion:
        pairs = shipped("erosion")
        values.update(pairs.loc[choose(erosion, pairs.index), ["erosion_a", "erosion_n"]])
    return values


def read_changes(source: CoefficientSource | None, feedback: Feedback) -> dict[str, float]:
    if isinstance(source, Mapping):
        source = pd.DataFrame({"name": list(source), "value": list(source.values())})
    if source is None:
        return {}
    table = read_table(source, tr("coefficients"), (NAME, VALUE), feedback, _check, may_be_empty=True)
    changes = dict(zip(coefficient_names(table), table["value"].tolist()))
    if changes:
        changed = listing([f"{name} = {value:g}" for name, value in changes.items()])
        feedback.note(tr("Coefficients from “{table}”: {values}.", table=table.name, values=changed))
    return changes


def coefficient_names(table: Table) -> list[str]:
    """The table's `name` column in our spelling, where it differs only by case or punctuation."""
    known = {names.fold(name): name for name in declarations().index}
    return [known.get(names.fold(name), name) for name in table["name"]]


def limits(name: str) -> Column:
    declared = declarations().loc[name]
    return Column(name, name, minimum=declared["minimum"], maximum=declared["maximum"])


def _check(table: Table) -> list[str]:
    given, values = coefficient_names(table), table["value"]
    known = declarations().index
    is_known = np.array([name in known for name in given], dtype=bool)
    is_set = is_known & np.isfinite(values)
    outside = [fits and not limits(name).accepts(value) for fits, name, value in zip(is_set, given, values)]
    is_switch = declarations()["unit"].reindex(given).to_numpy() == "switch"
    return [
        *table.problems(
            ~is_known & pd.notna(table["name"]),
            "name",
            lambda row: tr("is not a coefficient. Correct the name.") + names.suggestion(given[row], known),
        ),
        *table.problems(outside, "value", lambda row: f"{tr('is out of range.')} {limits(given[row]).range_remedy()}"),
        *table.problems(is_set & is_switch & (values > 0) & (values < 1), "value", tr("is a switch. Enter 0 or 1.")),
        *table.duplicates("name"),
    ]
