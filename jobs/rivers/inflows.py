"""The loads that enter each reach, as total N and P by month."""

from __future__ import annotations

from collections.abc import Mapping

import numpy as np

from ...base.arrays import Array
from ...base.feedback import Feedback
from ...base.i18n import tr
from ...base.parameter_labels import parameter_label
from ...model.catchments import ByName
from ...model.names import ELEMENTS
from ...model.rivers.seasons import seasons
from ...model.rivers.transport import RIVER_SOURCES
from ...tables.coefficients import shipped
from ...tables.reading.table import Table
from ...tables.schema import fields
from ..catchments.table import CatchmentTable
from ..loads import stored_coefficients
from .spec.reach_loads import LOADS

_ALL_YEAR = [f"{element}_{source}" for element in ELEMENTS for source in ("sewage", "lowflow")]
LOAD_COLUMNS = (
    *LOADS,
    *(fields.BY_NAME[name] for name in _ALL_YEAR),
    fields.LAKE_RETENTION,
    fields.AREA,
    fields.DEPTHS[0],
)


def check_loads(table: Table) -> list[str]:
    return table.needs_one_of([column.name for column in LOADS])


class Inflows:
    """`rows` has each reach's row in the table of loads."""

    def __init__(
        self, table: CatchmentTable, rows: Array, form: str, values: Mapping[str, float], feedback: Feedback
    ) -> None:
        self._table, self._rows, self._values = table, rows, values
        stated = stored_coefficients.form_of(table.table.raw)
        self._is_mineral = (stated if form == "auto" else form) == "mineral"
        # The load model's diffuse load takes in the natural one, and has seasons of its own.
        self._is_model_result = stated == "mineral"
        self._has_seasons = self._is_model_result and all(
            name in table and np.isfinite(table[name]).all() for name in _ALL_YEAR
        )
        self._tell(form == "auto" and stated is None, feedback)

    def _tell(self, is_guessed: bool, feedback: Feedback) -> None:
        table = self._table
        if is_guessed:
            feedback.warn(
                tr(
                    "“{table}” does not say whether its loads are mineral or total N and P. They are taken as total. "
                    "Choose in {box}.",
                    table=table.name,
                    box=parameter_label("LOAD_FORM"),
                )
            )
        feedback.note(
            tr(
                "The loads in “{table}” are taken as mineral, before retention, and converted to total N and P.",
                table=table.name,
            )
            if self._is_mineral
            else tr("The loads in “{table}” are taken as total N and P.", table=table.name)
        )
        if self._is_mineral and not self._has_seasons:
            feedback.warn(
                tr(
                    "“{table}” has no n_sewage, n_lowflow or their P fields, so all its diffuse load is put in spring "
                    "to autumn. Winter concentrations are then too low.",
                    table=table.name,
                )
            )
        if table["lake_ret"].any():
            feedback.warn(
                tr("lake_ret is not used here. Describe a lake by its reach's width, depth and settling rate.")
            )
        used = [name for name in RIVER_SOURCES if not (self._is_model_result and name == "natural")]
        for element in ELEMENTS:
            if len(table.table.note_absent([f"{element}_{name}" for name in used], feedback)) == len(used):
                feedback.warn(
                    tr(
                        "“{table}” has no loads of {element}, so its limit counts as met.",
                        table=table.name,
                        element=element.upper(),
                    )
                )

    def monthly_t(self, element: str, discharge_m3_s: Array, wetness: float) -> ByName:
        """By source, months × reaches. What runoff carries follows the year's wetness; sewage and outfalls do not."""

        def year_t(name: str) -> Array:
            share = self._values[f"{element}_mineral_share"] if self._is_mineral else 1.0
            return self._table[f"{element}_{name}"][self._rows] / share

        if self._has_seasons:
            flood, lowflow, even = seasons(discharge_m3_s, self._values["flood_share_of_year"])
            in_flood_t = np.maximum(year_t("diffuse") - year_t("lowflow") - year_t("sewage"), 0)
            diffuse_t = wetness * (flood * in_flood_t + lowflow * year_t("lowflow")) + even * year_t("sewage")
            return {"diffuse": diffuse_t, "natural": 0 * flood, "point": 0 * flood + even * year_t("point")}
        factors = {"diffuse": wetness, "natural": wetness * (not self._is_model_result), "point": 1.0}
        return {name: np.outer(shipped("months")[name], year_t(name) * factor) for name, factor in factors.items()}
