"""The coefficients of the models: the shipped defaults, and a user's table that lists only what changes.

The defaults are in resources/coefficients, one file for each method, with each coefficient's unit, valid range and
origin. A named set, like a user's table, holds only the values that differ from them.
"""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import cache
from typing import Union

import numpy as np
import pandas as pd

from ..base import RESOURCES
from ..base.feedback import Feedback, SilentFeedback
from ..base.i18n import format_list, format_number, tr, tr_noop
from ..model.names import ELEMENTS
from .reading.raw_table import RawTable
from .reading.reader import TableSource, open_table, read_table
from .reading.table import Table
from .schema.coefficient_sets import SETS
from .schema.columns import Column, check_option, signed_column, text_column
from .values import name_matching

CoefficientSource = Union[TableSource, Mapping[str, float]]

# The files of defaults. A user's table may mix the coefficients of all these methods, and each method takes its own.
METHODS = ("landscape", "river", "pesticide")
_DEFAULT_SET = "kudma"  # it is the defaults themselves, and so has no file

# The columns of a user's table.
NAME = text_column(
    "name", tr_noop("Coefficient"), "parameter", "коэффициент", "параметр", "имя", "название", required=True
)
VALUE = replace(signed_column("value", tr_noop("Value")), required=True, aliases=("значение",))


@cache
def read_shipped_table(name: str) -> pd.DataFrame:
    """Return a data file in resources/coefficients, indexed by its first column. It is cached: do not change it."""
    return pd.read_csv(RESOURCES / "coefficients" / f"{name}.csv", index_col=0, encoding="utf-8")


@cache
def declarations() -> pd.DataFrame:
    """Return every coefficient's default `value`, `unit`, `minimum`, `maximum`, `description` and `origin`, by name."""
    all_methods = pd.concat([read_shipped_table(method) for method in METHODS])
    return all_methods.fillna({"maximum": math.inf})


def defaults() -> dict[str, float]:
    """Return every coefficient's default value, by name, in a new dict."""
    return declarations()["value"].to_dict()


def valid_range(name: str) -> Column:
    """Return a coefficient's valid range, as a `Column` that can check a value against it."""
    declaration = declarations().loc[name]
    return Column(name, name, minimum=declaration["minimum"], maximum=declaration["maximum"])


def changed_from_defaults(values: Mapping[str, float]) -> dict[str, float]:
    """Return those of the values that differ from their default, or have none."""
    default_values = defaults()
    differences = {}
    for name, value in values.items():
        if name not in default_values or not math.isclose(value, default_values[name]):
            differences[name] = value
    return differences


def named_set(name: str) -> dict[str, float]:
    """Return every coefficient's value in a named set, or raise `InputError` if there is no such set."""
    check_option(name, SETS)
    values = defaults()
    if name != _DEFAULT_SET:
        values.update(read_shipped_table(name)["value"])
    return values


def erosion_pair(name: str | None) -> dict[str, float]:
    """Return the two erosion coefficients of a named pair, or none if no pair is named.

    A pair belongs either to ploughed or to unploughed fields, and leaves the coefficients of the other as they are.
    """
    if not name:
        return {}
    pairs = read_shipped_table("erosion")
    check_option(name, pairs.index)
    pair = pairs.loc[name]
    suffix = "" if pair["landscape"] == "ploughed" else "_unploughed"
    return {
        f"erosion_a{suffix}": float(pair["erosion_a"]),
        f"erosion_n{suffix}": float(pair["erosion_n"]),
    }


def read_coefficients(source: CoefficientSource | None, feedback: Feedback) -> dict[str, float]:
    """Return every coefficient's value: the user's where the source gives one, and otherwise the default."""
    return defaults() | read_changes(source, feedback)


def read_changes(source: CoefficientSource | None, feedback: Feedback) -> dict[str, float]:
    """Return the coefficients that the user's table or mapping gives, and note those that differ from the defaults.

    Raise `InputError` for unknown or repeated names, and for values out of range.
    """
    if source is None:
        return {}
    if isinstance(source, Mapping):
        source = pd.DataFrame({"name": list(source), "value": list(source.values())})
    table = read_table(source, tr("coefficients"), (NAME, VALUE), feedback, _check_table, may_be_empty=True)

    values = implied_switches(table.raw)
    values.update(zip(coefficient_names(table), table["value"].tolist()))

    assignments = [f"{name} = {format_number(value, 'g')}" for name, value in changed_from_defaults(values).items()]
    if assignments:
        listed = format_list(assignments, separator="; ")
        feedback.note(tr("Coefficients from “{table}”: {values}.", table=table.name, values=listed))
    return values


def is_fitted_for(raw: RawTable, element: str) -> bool:
    """Return whether a calibration of "n" or "p" wrote the table. Only such tables have columns of correlations."""
    return any(str(header).startswith(f"corr_{element}_") for header in raw.frame.columns)


def fitted_elements(source: CoefficientSource | None) -> list[str]:
    """Return the elements whose calibration wrote a table of coefficients. There are none for any other source."""
    if source is None or isinstance(source, Mapping):
        return []
    raw = open_table(source, tr("coefficients"), (NAME, VALUE), SilentFeedback())
    return [element for element in ELEMENTS if is_fitted_for(raw, element)]


def implied_switches(raw: RawTable) -> dict[str, float]:
    """Return the switch that a calibration of P implies, if one wrote the table. Release 9bde0fe's files lack it."""
    if is_fitted_for(raw, "p"):
        return {"p_background_fitted": 1.0}
    return {}


def coefficient_names(table: Table) -> list[str]:
    """Return the table's `name` column, in our spelling wherever it differs from that only by case or punctuation."""
    our_spellings = {name_matching.fold(name): name for name in declarations().index}
    return [our_spellings.get(name_matching.fold(name), name) for name in table["name"]]


def check_rows(
    table: Table, given: list[str], value_columns: Sequence[str], also_known: Sequence[str] = ()
) -> list[str]:
    """Return the problems of a table of coefficients: unknown or repeated names, and values that are not valid.

    Args:
        table: A table with the columns `name` and `value`.
        given: Each row's name, from `coefficient_names`.
        value_columns: The columns whose values must be in the range of the row's coefficient.
        also_known: Names to accept although they are not coefficients.
    """
    problems = _unknown_name_problems(table, given, also_known)
    for column in value_columns:
        problems += _range_problems(table, given, column)
    problems += _switch_problems(table, given)
    problems += table.duplicate_problems("name")
    return problems


def _check_table(table: Table) -> list[str]:
    return check_rows(table, coefficient_names(table), ["value"])


def _unknown_name_problems(table: Table, names: list[str], also_known: Sequence[str]) -> list[str]:
    """Return a problem, with the most similar names, for each row that does not name a coefficient."""
    known_names = declarations().index
    # The table reader reports an empty name.
    is_unknown = [name is not None and name not in known_names and name not in also_known for name in names]

    def describe(row: int) -> str:
        return tr("is not a coefficient. Correct the name.") + name_matching.suggest_names(names[row], known_names)

    return table.problems(is_unknown, "name", describe)


def _range_problems(table: Table, names: list[str], column: str) -> list[str]:
    """Return a problem for each value in the column that is outside the range of its row's coefficient."""
    known_names = declarations().index
    is_out_of_range = []
    for name, value in zip(names, table[column]):
        can_be_checked = name in known_names and not np.isnan(value)
        is_out_of_range.append(can_be_checked and not valid_range(name).accepts(value))

    def describe(row: int) -> str:
        return tr("is out of range.") + " " + valid_range(names[row]).range_remedy()

    return table.problems(is_out_of_range, column, describe)


def _switch_problems(table: Table, names: list[str]) -> list[str]:
    """Return a problem for each on/off coefficient whose value is between 0 and 1."""
    is_switch = declarations()["unit"].reindex(names).to_numpy() == "switch"
    is_fraction = (table["value"] > 0) & (table["value"] < 1)
    return table.problems(is_switch & is_fraction, "value", tr("is a switch. Enter 0 or 1."))
