"""The shipped coefficients, and a user's file that lists only what changes."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import cache
from typing import Union

import numpy as np
import pandas as pd

from ..base import RESOURCES
from ..base.feedback import Feedback
from ..base.i18n import format_list, format_number, tr, tr_noop
from .reading.headers import RawTable
from .reading.reader import TableSource, read_table
from .reading.table import Table
from .schema.coefficient_sets import SETS
from .schema.columns import Column, choose, signed, text
from .values import name_matching

CoefficientSource = Union[TableSource, Mapping[str, float]]

# A coefficients file may hold the coefficients of any method; each method takes its own.
METHODS = ("landscape", "river", "pesticide")
NAME = text("name", tr_noop("Coefficient"), "parameter", "коэффициент", "параметр", "имя", "название", required=True)
VALUE = replace(signed("value", tr_noop("Value")), required=True, aliases=("значение",))


@cache
def shipped(name: str) -> pd.DataFrame:
    """One of the data files in resources/coefficients, indexed by its first column. Do not change it."""
    return pd.read_csv(RESOURCES / "coefficients" / f"{name}.csv", index_col=0, encoding="utf-8")


@cache
def declarations() -> pd.DataFrame:
    """Every coefficient's default, unit, range, description and origin."""
    return pd.concat([shipped(method) for method in METHODS]).fillna({"maximum": math.inf})


def defaults() -> dict[str, float]:
    return declarations()["value"].to_dict()


def changed(values: Mapping[str, float]) -> dict[str, float]:
    """Those that differ from the defaults."""
    published = defaults()
    return {name: value for name, value in values.items() if not math.isclose(value, published.get(name, math.nan))}


def named_set(name: str) -> dict[str, float]:
    return {**defaults(), **({} if choose(name, SETS) == "kudma" else shipped(name)["value"])}


def erosion_pair(name: str | None) -> dict[str, float]:
    """Each pair belongs to one kind of surface, and leaves the other's as it is."""
    if not name:
        return {}
    pair = shipped("erosion").loc[choose(name, shipped("erosion").index)]
    ending = "" if pair["landscape"] == "ploughed" else "_unploughed"
    return {f"{term}{ending}": float(pair[term]) for term in ("erosion_a", "erosion_n")}


def read_coefficients(source: CoefficientSource | None, feedback: Feedback) -> dict[str, float]:
    return {**defaults(), **read_changes(source, feedback)}


def read_changes(source: CoefficientSource | None, feedback: Feedback) -> dict[str, float]:
    if isinstance(source, Mapping):
        source = pd.DataFrame({"name": list(source), "value": list(source.values())})
    if source is None:
        return {}
    table = read_table(source, tr("coefficients"), (NAME, VALUE), feedback, _check, may_be_empty=True)
    changes = {**marks_of_fitting(table.raw), **dict(zip(coefficient_names(table), table["value"].tolist()))}
    if listed := format_list(
        [f"{name} = {format_number(value, 'g')}" for name, value in changed(changes).items()], "; "
    ):
        feedback.note(tr("Coefficients from “{table}”: {values}.", table=table.name, values=listed))
    return changes


def is_fitted_for(raw: RawTable, element: str) -> bool:
    """Whether a calibration wrote the table: only its files have correlations of the element's parameters."""
    return any(str(header).startswith(f"corr_{element}_") for header in raw.frame.columns)


def marks_of_fitting(raw: RawTable) -> dict[str, float]:
    """The row that release 9bde0fe did not write into a calibration of P."""
    return {"p_background_fitted": 1.0} if is_fitted_for(raw, "p") else {}


def coefficient_names(table: Table) -> list[str]:
    """The table's `name` column in our spelling, where it differs only by case or punctuation."""
    known = {name_matching.fold(name): name for name in declarations().index}
    return [known.get(name_matching.fold(name), name) for name in table["name"]]


def limits(name: str) -> Column:
    declared = declarations().loc[name]
    return Column(name, name, minimum=declared["minimum"], maximum=declared["maximum"])


def check_rows(
    table: Table, given: list[str], value_columns: Sequence[str], also_known: Sequence[str] = ()
) -> list[str]:
    """Unknown or repeated names, and values outside their coefficient's range."""
    known = declarations().index
    is_unknown = [name is not None and name not in known and name not in also_known for name in given]
    problems = table.problems(
        is_unknown,
        "name",
        lambda row: tr("is not a coefficient. Correct the name.") + name_matching.suggestion(given[row], known),
    )
    for column in value_columns:
        is_outside = [
            name in known and not np.isnan(value) and not limits(name).accepts(value)
            for name, value in zip(given, table[column])
        ]
        problems += table.problems(
            is_outside, column, lambda row: f"{tr('is out of range.')} {limits(given[row]).range_remedy()}"
        )
    is_switch = declarations()["unit"].reindex(given).to_numpy() == "switch"
    is_between = (table["value"] > 0) & (table["value"] < 1)
    return (
        problems
        + table.problems(is_switch & is_between, "value", tr("is a switch. Enter 0 or 1."))
        + table.duplicates("name")
    )


def _check(table: Table) -> list[str]:
    return check_rows(table, coefficient_names(table), ["value"])
