"""What a report shows."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
import pandas as pd

from ..base.i18n import tr
from ..base.records import RunRecord
from ..model.catchments import ByName
from ..tables.schema.columns import Column
from .basemap import Basemap
from .page import Page
from .plans import Plan

MOST_ROWS = 15


class Ranked(NamedTuple):
    """What a zone field ranks."""

    column: Column
    values: pd.Series


@dataclass(frozen=True)
class Contents:
    """What the report shows. The small tables have translated labels, and a column for each element or pathway."""

    title: str
    catchments: pd.DataFrame  # id, name, area, results, and any fields of the uncertainty or of a plan
    columns: dict[str, Column]
    is_outlet: np.ndarray
    share_past_lakes: np.ndarray
    basemap: Basemap | None
    sources: pd.DataFrame
    managed: pd.DataFrame  # each catchment's N from the sources that measures act on
    likely_t: dict[str, tuple[float, float]]  # at the outlets, by element: the 5th and 95th percentiles
    matrices: dict[str, pd.DataFrame]  # landscape × pathway, by element
    retention: pd.DataFrame
    gauges: pd.DataFrame | None
    skills: pd.DataFrame | None
    coefficients: dict[str, float]
    calibrated: list[str]  # the elements
    in_place: list[str]  # the keys of the measures that act on these loads
    was_changed: bool  # by a plan or a scenario, whose own results may have been cleared since
    changed_coefficients: dict[str, float]
    carried: ByName  # the fields that take the coefficients and the measures to the next tool
    ranked: dict[str, Ranked]  # by zone field
    records: Sequence[RunRecord]
    plan: Plan | None
    scenario: str | None  # the one that the loads are of
    scenarios: pd.DataFrame | None  # the changes in all that were run with it

    @property
    def warnings(self) -> list[str]:
        return list(dict.fromkeys(text for record in self.records for text in record.warnings))

    @property
    def left_out(self) -> list[str]:
        return [text for text in self.warnings if text.startswith(tr("Left out:"))]

    def show(self, page: Page, frame: pd.DataFrame, *names: str) -> None:
        page.frame(frame.head(MOST_ROWS), [self.columns[name] for name in names])
        if len(frame) > MOST_ROWS:
            page.paragraph(tr("The first {shown} of {count} rows.", shown=MOST_ROWS, count=len(frame)), "aside")
