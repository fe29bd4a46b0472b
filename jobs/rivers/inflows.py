"""The loads that enter each reach, as total N and P by month.

The river method's own loads are total N and P, and are spread over the year by its table of monthly shares. The load
model's are mineral, so they are converted, and they keep that model's seasons.
"""

from __future__ import annotations

from collections.abc import Mapping

import numpy as np

from ...base.arrays import Array
from ...base.feedback import Feedback
from ...base.i18n import tr
from ...base.parameter_labels import parameter_label
from ...model.catchments import ByName
from ...model.names import ELEMENTS
from ...model.rivers.seasons import season_shares
from ...model.rivers.transport import RIVER_SOURCES
from ...tables.coefficients import read_shipped_table
from ...tables.reading.table import Table
from ...tables.schema import fields
from ..catchments.table import CatchmentTable
from ..loads import stored_coefficients
from .spec.reach_loads import LOADS

# The parts of the load model's diffuse load that are not carried by the flood.
_NON_FLOOD_FIELDS = ("n_sewage", "n_lowflow", "p_sewage", "p_lowflow")
LOAD_COLUMNS = (
    *LOADS,
    *(fields.BY_NAME[name] for name in _NON_FLOOD_FIELDS),
    fields.LAKE_RETENTION,  # only to warn that it is not used
    fields.AREA,  # with the annual runoff, for a reach that has no discharge
    fields.BY_NAME["year_mm"],
)


def check_loads(table: Table) -> list[str]:
    """Return a problem if the table has none of the load fields."""
    return table.needs_one_of([column.name for column in LOADS])


class Inflows:
    """The annual loads into the reaches. When it is made, it tells the user how it takes them.

    `rows` has each reach's row in the table of loads, and `load_form` is one of `LOAD_FORMS`.
    """

    def __init__(
        self, table: CatchmentTable, rows: Array, load_form: str, coefficients: Mapping[str, float], feedback: Feedback
    ) -> None:
        self._table = table
        self._rows = rows
        self._coefficients = coefficients

        stored_form = stored_coefficients.read_load_form(table.table.raw)
        form = stored_form if load_form == "auto" else load_form
        self._is_mineral = form == "mineral"
        # The load model's diffuse load includes the natural one, and has seasons of its own.
        self._is_from_load_model = stored_form == "mineral"
        self._has_seasons = self._is_from_load_model and all(
            name in table and np.isfinite(table[name]).all() for name in _NON_FLOOD_FIELDS
        )
        self._report_form(feedback, is_guessed=form is None)
        self._warn_of_unused_and_missing_fields(feedback)

    def _report_form(self, feedback: Feedback, is_guessed: bool) -> None:
        """Say whether the loads are taken as mineral or as total."""
        name = self._table.name
        if is_guessed:
            feedback.warn(
                tr(
                    "“{table}” does not say whether its loads are mineral or total N and P. They are taken as total. "
                    "Choose in {box}.",
                    table=name,
                    box=parameter_label("LOAD_FORM"),
                )
            )
        if not self._is_mineral:
            feedback.note(tr("The loads in “{table}” are taken as total N and P.", table=name))
            return
        feedback.note(
            tr(
                "The loads in “{table}” are taken as mineral, before retention, and converted to total N and P.",
                table=name,
            )
        )
        if not self._has_seasons:
            feedback.warn(
                tr(
                    "“{table}” has no n_sewage, n_lowflow or their P fields, so all its diffuse load is put in spring "
                    "to autumn. Winter concentrations are then too low.",
                    table=name,
                )
            )

    def _warn_of_unused_and_missing_fields(self, feedback: Feedback) -> None:
        table = self._table
        if table["lake_ret"].any():
            feedback.warn(
                tr("lake_ret is not used here. Describe a lake by its reach's width, depth and settling rate.")
            )
        sources = ("diffuse", "point") if self._is_from_load_model else RIVER_SOURCES
        for element in ELEMENTS:
            load_fields = [f"{element}_{source}" for source in sources]
            absent_fields = table.table.note_absent(load_fields, feedback)
            if len(absent_fields) == len(load_fields):
                feedback.warn(
                    tr(
                        "“{table}” has no loads of {element}, so its limit counts as met.",
                        table=table.name,
                        element=element.upper(),
                    )
                )

    def monthly_t(self, element: str, discharge_m3_s: Array, runoff_factor: float) -> ByName:
        """Return the load of total N or P from each of `RIVER_SOURCES`, as months × reaches.

        `runoff_factor` is a dry or wet year's runoff over the mean. It scales the loads that runoff carries, but not
        sewage or outfalls.
        """
        if self._has_seasons:
            return self._spread_by_seasons_t(element, discharge_m3_s, runoff_factor)
        factors = {
            "diffuse": runoff_factor,
            "natural": 0.0 if self._is_from_load_model else runoff_factor,
            "point": 1.0,
        }
        monthly_shares = read_shipped_table("months")
        return {
            source: np.outer(monthly_shares[source], self._annual_t(element, source) * factor)
            for source, factor in factors.items()
        }

    def _spread_by_seasons_t(self, element: str, discharge_m3_s: Array, runoff_factor: float) -> ByName:
        """Return the load model's loads by month: those of the flood, of low flow, and of the whole year."""
        shares = season_shares(discharge_m3_s, self._coefficients["flood_share_of_year"])
        lowflow_t = self._annual_t(element, "lowflow")
        sewage_t = self._annual_t(element, "sewage")
        flood_t = np.maximum(self._annual_t(element, "diffuse") - lowflow_t - sewage_t, 0)
        with_runoff_t = runoff_factor * (shares.flood * flood_t + shares.lowflow * lowflow_t)
        point_t = shares.year_round * self._annual_t(element, "point")
        return {
            "diffuse": with_runoff_t + shares.year_round * sewage_t,
            "natural": np.zeros(discharge_m3_s.shape),
            "point": np.broadcast_to(point_t, discharge_m3_s.shape),
        }

    def _annual_t(self, element: str, source: str) -> Array:
        """Return a load field for each reach, as total N or P."""
        load_t = self._table[f"{element}_{source}"][self._rows]
        if self._is_mineral:
            return load_t / self._coefficients[f"{element}_mineral_share"]
        return load_t
