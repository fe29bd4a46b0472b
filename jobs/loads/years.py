"""The basin's loads in each year of a gauge record, and in years of a chosen exceedance."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
import pandas as pd

from ...base.arrays import exceedance_value, ratio
from ...base.errors import run_all
from ...base.feedback import LOG, Feedback
from ...base.i18n import format_figure, format_list, tr
from ...model.loads.basin import Basin
from ...model.loads.years import in_year
from ...model.names import ELEMENTS
from ...model.units import PERCENT
from ...report.years import years_page
from ...tables.reading.reader import TableSource, read_table
from ...tables.reading.table import Table
from ..catchments.table import CatchmentSource
from .model_inputs import ModelInputs, read_model_inputs
from .ranges import DEPTHS
from .settings import ModelSettings
from .spec.years import COLUMNS, EXCEEDANCE, YEARS_COLUMNS

UNLIKE_FACTOR = 1.5  # between the gauge's mean runoff and the basin's


@dataclass(frozen=True)
class YearlyLoads:
    years: pd.DataFrame  # the record's years, and then those of each exceedance
    numbers: dict[str, float]
    mean_year_t: dict[str, float]  # by element, with the long-term depths

    def chart_html(self) -> str:
        return years_page(self.years, self.mean_year_t, COLUMNS)


def yearly_loads(
    catchments: CatchmentSource,
    years: TableSource,
    exceedance_percent: Sequence[float] = (),
    settings: ModelSettings | None = None,
    feedback: Feedback = LOG,
) -> YearlyLoads:
    """Each catchment's depths are scaled as the gauge's are, from its mean to that year's."""
    inputs, table, _ = run_all(
        lambda: read_model_inputs(catchments, settings, feedback),
        lambda: read_table(years, tr("years"), YEARS_COLUMNS, feedback, _check),
        lambda: [EXCEEDANCE.check(percent) for percent in exceedance_percent],
    )
    record = _over_mean(table, inputs, feedback)
    rare = pd.DataFrame(
        [
            {"exceedance": percent, **{name: exceedance_value(record[name], percent / PERCENT) for name in DEPTHS}}
            for percent in exceedance_percent
        ]
    )
    if beyond := [
        percent for percent in exceedance_percent if min(percent, PERCENT - percent) < PERCENT / (len(record) + 1)
    ]:
        feedback.warn(
            tr(
                "The record is too short for these exceedances, which are given its extremes: {values} %.",
                values=format_list(list(map(format_figure, beyond))),
            )
        )
    rows = pd.concat([record, rare], ignore_index=True).reindex(columns=["year", "exceedance", *DEPTHS])
    totals = pd.DataFrame([_totals(inputs, row) for row in feedback.track(rows[list(DEPTHS)].to_dict("records"))])
    result = totals.assign(year=rows["year"].astype("Int64"), exceedance=rows["exceedance"])[
        [column.name for column in COLUMNS]
    ]

    usual, numbers = _totals(inputs, dict.fromkeys(DEPTHS, 1.0)), {}
    for element in ELEMENTS:
        found = result[f"{element}_outlet"][: len(record)].agg(["mean", "min", "max"])
        numbers.update({f"{element}_{name}_t": float(value) for name, value in found.items()})
        feedback.note(
            tr(
                "{element} at the outlets: from {min} to {max} t/yr, and {mean} on average. The mean year gives "
                "{usual}.",
                element=element.upper(),
                usual=format_figure(usual[f"{element}_outlet"]),
                **found.map(format_figure),
            )
        )
    return YearlyLoads(result, numbers, {element: usual[f"{element}_outlet"] for element in ELEMENTS})


def _check(table: Table) -> list[str]:
    if not np.nansum(table["year_mm"]) > 0:
        return [
            tr(
                "“{table}” has no annual runoff in year_mm. Give the result of “Runoff depths from a gauge record”.",
                table=table.name,
            )
        ]
    return table.duplicates("year")


def _over_mean(table: Table, inputs: ModelInputs, feedback: Feedback) -> pd.DataFrame:
    """Each year's depths as multiples of their means."""
    record = table.to_frame().sort_values("year")
    if lacking := record["year"][record["year_mm"].isna()].astype(int).tolist():
        feedback.warn(tr("These years have no annual runoff, and are left out: {years}.", years=format_list(lacking)))
    record = record.dropna(subset=["year_mm"])
    if unsplit := record["year"][record["flood_mm"].isna()].astype(int).tolist():
        feedback.warn(
            tr(
                "These years have no spring flood, so theirs follows the annual runoff: {years}.",
                years=format_list(unsplit),
            )
        )
    land_km2 = inputs.catchments.land_km2
    gauge_mm, basin_mm = record["year_mm"].mean(), float(ratio(inputs.catchments.year_mm @ land_km2, land_km2.sum()))
    if not basin_mm / UNLIKE_FACTOR <= gauge_mm <= basin_mm * UNLIKE_FACTOR:
        feedback.warn(
            tr(
                "The gauge's mean runoff is {gauge} mm, and the catchments' is {basin} mm. Only the gauge's swings are "
                "used, but a river so unlike the basin may swing otherwise.",
                gauge=format_figure(gauge_mm),
                basin=format_figure(basin_mm),
            )
        )
    factors = record[list(DEPTHS)] / record[list(DEPTHS)].mean()
    return factors.apply(lambda depth: depth.fillna(factors["year_mm"])).assign(year=record["year"])


def _totals(inputs: ModelInputs, over_mean: dict[str, float]) -> dict[str, float]:
    catchments = in_year(inputs.catchments, over_mean)
    basin, land_km2 = Basin(catchments, inputs.coefficients), inputs.catchments.land_km2
    totals = {name: np.sum(getattr(catchments, name) * ratio(land_km2, land_km2.sum())) for name in DEPTHS}
    for element in ELEMENTS:
        loads = basin.loads(element)
        totals[f"{element}_total"] = np.sum(loads.total_t)
        totals[f"{element}_outlet"] = np.sum(loads.outlet_t * inputs.share_to_mouth)
        totals[f"t{element}_outlet"] = np.sum(loads.all_forms_outlet_t * inputs.share_to_mouth)
    return totals
