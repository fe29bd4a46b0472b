"""The ranges of uncertain inputs: our defaults, the user's own, or a calibration's."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace
from typing import NamedTuple

import numpy as np
import pandas as pd
from scipy import stats
from scipy.linalg import block_diag

from ...base.arrays import Array
from ...base.feedback import Feedback, SilentFeedback
from ...base.i18n import tr, tr_noop
from ...model.loads.sampling import END_SCORE, Range
from ...model.names import ELEMENTS, OTHER_ELEMENT
from ...model.units import PERCENT
from ...tables import coefficients
from ...tables.coefficients import CoefficientSource
from ...tables.reading.reader import TableSource, open_table, read_table
from ...tables.reading.table import Table
from ...tables.schema import fields
from ...tables.schema.columns import Column, signed, text
from ...tables.schema.depths import DEPTH_ERRORS
from ...tables.values import name_matching
from ..catchments import stored_fields
from ..catchments.table import CatchmentTable

DEPTHS = tuple(column.name for column in fields.DEPTHS)
RANGE_COLUMNS = (
    coefficients.NAME,
    replace(signed("low", tr_noop("5th percentile")), aliases=("от", "нижняя граница")),
    replace(signed("high", tr_noop("95th percentile")), aliases=("до", "верхняя граница")),
    Column("low_factor", tr_noop("5th percentile as a multiple of the usual value")),
    Column("high_factor", tr_noop("95th percentile as a multiple of the usual value")),
    replace(coefficients.VALUE, required=False),
    text("group", tr_noop("Rows of one group move together"), "группа"),
)


class Ranges(NamedTuple):
    """A depth's range is of the factor on every catchment's depth."""

    by_name: dict[str, Range]
    groups: list[str]
    correlation: Array
    values: dict[str, float]  # the coefficients that the file sets
    fitted: list[str]  # the elements that a calibration has set


def read_ranges(source: TableSource | None, own_coefficients: CoefficientSource | None, feedback: Feedback) -> Table:
    """With no ranges, those of the calibration that made the coefficients, if one did."""
    if source is None and own_coefficients is not None and not isinstance(own_coefficients, Mapping):
        raw = open_table(own_coefficients, tr("coefficients"), RANGE_COLUMNS, SilentFeedback())
        if any(coefficients.is_fitted_for(raw, element) for element in ELEMENTS):
            feedback.note(tr("The ranges are those of the calibration in “{table}”.", table=raw.name))
            source = raw
    if source is None:
        feedback.warn(
            tr("The default ranges are our assumptions, not measurements. Give your own, or a calibration's result.")
        )
        source = coefficients.shipped("ranges").reset_index()
    raw = open_table(source, tr("ranges"), RANGE_COLUMNS, feedback)
    correlations = [
        Column(header, header, minimum=-1, maximum=1, blank=0.0)
        for header in raw.frame.columns
        if str(header).startswith("corr_")
    ]
    return read_table(raw, "", (*RANGE_COLUMNS, *correlations), feedback, _check)


def _check(table: Table) -> list[str]:
    given = _names(table)
    is_depth = np.isin(given, DEPTHS)
    low, high, low_factor, high_factor = (
        ~table.is_blank(name) for name in ("low", "high", "low_factor", "high_factor")
    )
    is_range = (low & high & ~low_factor & ~high_factor) | (low_factor & high_factor & ~low & ~high)
    is_fixed = ~(low | high | low_factor | high_factor | table.is_blank("value"))
    return [
        *coefficients.check_rows(table, given, ("value", "low", "high"), also_known=DEPTHS),
        *table.problems(~is_range & ~is_fixed, "name", tr("needs either low and high, or low_factor and high_factor.")),
        *table.problems(
            is_depth & ~low_factor,
            "name",
            tr("differs by catchment. Give low_factor and high_factor, such as 0.8 and 1.25."),
        ),
        *table.problems(
            is_range & (np.array(given) == "weigh_fields_by_area"),
            "name",
            tr("is a switch, and has no range. Delete the row."),
        ),
        *table.problems(table["low"] > table["high"], "low", tr("is above the upper end. Swap them.")),
        *table.problems(
            table["low_factor"] > table["high_factor"], "low_factor", tr("is above the upper end. Swap them.")
        ),
        *table.problems(
            (table["value"] < table["low"]) | (table["value"] > table["high"]),
            "value",
            tr("is not between low and high. Correct it."),
        ),
    ]


def _names(table: Table) -> list[str]:
    depths = {name_matching.fold(name): name for name in DEPTHS}
    return [depths.get(name_matching.fold(name), name) for name in coefficients.coefficient_names(table)]


def resolve(table: Table, usual: Mapping[str, float]) -> Ranges:
    """Unless a row gives a value, the middle of a range is the geometric mean of its ends."""
    frame = table.to_frame().assign(name=_names(table)).set_index("name")
    values = {
        **coefficients.marks_of_fitting(table.raw),
        **frame["value"].dropna().drop(list(DEPTHS), errors="ignore").to_dict(),
    }
    fitted = [element for element in ELEMENTS if coefficients.is_fitted_for(table.raw, element)]
    if len(fitted) == 1:  # the other element is no surer for it
        usual_ranges = coefficients.shipped("ranges").filter(regex=f"^{OTHER_ELEMENT[fitted[0]]}_", axis=0)
        frame = frame.combine_first(usual_ranges[["low_factor", "high_factor", "group"]]).loc[
            frame.index.union(usual_ranges.index, sort=False)
        ]
    centres = pd.Series({**dict.fromkeys(DEPTHS, 1.0), **usual, **values})[frame.index]
    ends = pd.DataFrame({end: frame[end].fillna(frame[f"{end}_factor"] * centres) for end in ("low", "high")}).dropna()
    frame = frame.loc[ends.index]
    numbers, groups = pd.factorize(frame["group"].where(frame["group"].notna(), frame.index))
    by_name = {}
    for name, (low, high), value, group in zip(ends.index, np.sort(ends.to_numpy()), frame["value"], numbers):
        middle = np.sqrt(low * high) if low > 0 else (low + high) / 2
        by_name[name] = Range(low, middle if np.isnan(value) else value, high, group)
    stated = (
        frame.groupby(numbers)
        .first()
        .reindex(columns=[f"corr_{group}" for group in groups])
        .fillna(0.0)
        .to_numpy(float)
    )
    correlation = np.where(np.eye(len(groups)), 1.0, np.where(stated, stated, stated.T))
    return Ranges(by_name, list(groups), correlation, values, fitted)


def with_depth_errors(ranges: Ranges, table: CatchmentTable, feedback: Feedback) -> Ranges:
    """Depths that state their own errors vary by at least those. From the same analogues, they move together."""
    by_name, stated = dict(ranges.by_name), []
    for name, column in DEPTH_ERRORS.items():
        error_percent = stored_fields.numbers(table.table.raw, column)
        if np.isfinite(error_percent).any() and not table.has_new(column.name):
            high = (1 + np.nanmean(error_percent) / PERCENT) ** (END_SCORE / stats.norm.ppf(0.75))
            if name not in by_name or by_name[name].high < high:
                by_name[name] = Range(1 / high, 1.0, high, len(ranges.groups))
                stated.append(column.name)
    if not stated:
        return ranges
    feedback.note(tr("The runoff depths vary by the errors in {fields}.", fields=", ".join(stated)))
    return ranges._replace(
        by_name=by_name, groups=[*ranges.groups, "analogues"], correlation=block_diag(ranges.correlation, 1)
    )
