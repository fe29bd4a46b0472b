"""Results that no real river has, whatever the headers said."""

from __future__ import annotations

from ...base.feedback import Feedback
from ...base.i18n import format_figure, tr
from ...base.parameter_labels import parameter_label

# Our own bounds. Rivers outside them exist, but a wrong unit is far likelier.
USUAL_YEAR_MM = (10, 2000)
USUAL_MEAN_MG_L = (0.001, 50)
MOST_KG_HA = 200
LARGEST_RIVER_M3_S = 250_000


def check_runoff(year_mm: float, area_box: str, feedback: Feedback) -> None:
    if not USUAL_YEAR_MM[0] <= year_mm <= USUAL_YEAR_MM[1]:
        feedback.warn(
            tr(
                "The annual depth is unusual: {depth} mm. Check {unit_box} and {area_box}.",
                depth=format_figure(year_mm),
                unit_box=parameter_label("DISCHARGE_UNIT"),
                area_box=parameter_label(area_box),
            )
        )


def check_load(mean_mg_l: float, mean_m3_s: float, kg_ha: float, feedback: Feedback) -> None:
    """`kg_ha` is NaN where the area is not known."""
    if not USUAL_MEAN_MG_L[0] <= mean_mg_l <= USUAL_MEAN_MG_L[1]:
        feedback.warn(
            tr(
                "The mean concentration is unusual for N or P in a river: {value} mg/l. "
                "Check {unit_box} and {substance_box}.",
                value=format_figure(mean_mg_l),
                unit_box=parameter_label("CONC_UNIT"),
                substance_box=parameter_label("SUBSTANCE"),
            )
        )
    elif kg_ha > MOST_KG_HA:
        feedback.warn(
            tr("The load is unusual: {value} kg/ha a year. Check the units and the area.", value=format_figure(kg_ha))
        )
    if mean_m3_s > LARGEST_RIVER_M3_S:
        feedback.warn(
            tr(
                "No river has a mean of {value} m³/s. Check {box}.",
                value=format_figure(mean_m3_s),
                box=parameter_label("DISCHARGE_UNIT"),
            )
        )
