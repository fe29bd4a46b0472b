"""The user's settings for the load model: runoff depths and coefficients."""

from __future__ import annotations

from dataclasses import dataclass
from functools import partial

import numpy as np

from ...base.arrays import Array
from ...base.errors import MAX_PROBLEMS_SHOWN, run_all
from ...base.feedback import Feedback
from ...base.i18n import tr
from ...base.parameter_labels import parameter_label
from ...model.catchments import ByName
from ...model.names import ELEMENTS
from ...tables import coefficients
from ...tables.coefficients import CoefficientSource
from ...tables.reading.table import Table
from ...tables.schema import fields
from ...tables.schema.columns import Column


@dataclass(frozen=True)
class ModelSettings:
    """Runoff depths for rows that have none of their own, and the coefficients.

    With neither `coefficients` nor `coefficient_set`, those that the table carries are used.
    """

    year_mm: float | None = None
    flood_mm: float | None = None
    ground_mm: float | None = None
    coefficients: CoefficientSource | None = None
    coefficient_set: str | None = None
    erosion: str | None = None
    replace_depths: bool = False  # the depths above then stand for every row
    retention: bool = True

    @property
    def replaces_coefficients(self) -> bool:
        return self.coefficients is not None or self.coefficient_set is not None

    @property
    def has_coefficients(self) -> bool:
        return self.replaces_coefficients or self.erosion is not None or not self.retention

    def depths_mm(self, own_mm: Array, name: str) -> Array:
        """Each row's depth, from its own value and ours."""
        given_mm = self.depth_mm(name)
        is_replaced = self.replace_depths and not np.isnan(given_mm)
        return np.where(np.isnan(own_mm) | is_replaced, given_mm, own_mm)

    def depth_mm(self, name: str) -> float:
        value = getattr(self, name)
        return np.nan if value is None else value

    def read_changes(self, feedback: Feedback) -> dict[str, float]:
        """What to put over the table's own coefficients. The depths are checked too, for one list of problems."""
        start, pair, changes, *_ = run_all(
            lambda: coefficients.named_set(self.coefficient_set or "kudma") if self.replaces_coefficients else {},
            lambda: coefficients.erosion_pair(self.erosion),
            lambda: coefficients.read_changes(self.coefficients, feedback),
            *(partial(column.check, getattr(self, column.name) or 0) for column in fields.DEPTHS),
        )
        no_retention = {} if self.retention else {f"{element}_retention_a": 0.0 for element in ELEMENTS}
        return {**start, **pair, **changes, **no_retention}

    def check_depths(self, table: Table) -> list[str]:
        depths_mm = {column.name: self.depths_mm(table[column.name], column.name) for column in fields.DEPTHS}
        problems = []
        for column in fields.DEPTHS:
            if column.name in table and getattr(self, column.name) is None:
                remedy = tr(
                    "is not a depth. Fill in the cell, or give {parameter}.",
                    parameter=parameter_label(column.name.upper()),
                )
                problems += table.problems(table.is_blank(column.name), column.name, remedy)
            elif getattr(self, column.name) is None:
                problems.append(
                    tr(
                        "“{title}” is missing. Enter it in {parameter}, or add the field {field} to “{table}”. "
                        "“Runoff depths from a gauge record” or “Runoff depths from analogues or maps” can give it.",
                        title=column.title,
                        parameter=parameter_label(column.name.upper()),
                        field=column.name,
                        table=table.name,
                    )
                )
        for whole, part in zip(fields.DEPTHS, fields.DEPTHS[1:]):
            problems += _check_part(table, depths_mm, part, whole)
        return problems


def _check_part(table: Table, depths_mm: ByName, part: Column, whole: Column) -> list[str]:
    def message(row: int) -> str:
        return tr(
            "{part} ({part_mm:g} mm) is more than {whole} ({whole_mm:g} mm), of which it is a part. Correct one.",
            part=part.name,
            whole=whole.name,
            part_mm=depths_mm[part.name][row],
            whole_mm=depths_mm[whole.name][row],
        )

    rows = np.flatnonzero(depths_mm[part.name] > depths_mm[whole.name])
    if part.name in table or whole.name in table:
        return [f"{table.place(row)}: {message(row)}" for row in rows[:MAX_PROBLEMS_SHOWN]]
    return [message(row) for row in rows[:1]]
