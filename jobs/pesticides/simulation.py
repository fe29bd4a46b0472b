"""Running the wash-off model on checked fields and events."""

from __future__ import annotations

from collections.abc import Mapping

import numpy as np

from ...base.arrays import Array, ratio
from ...base.errors import raise_problems
from ...base.feedback import Feedback
from ...base.i18n import tr
from ...base.parameter_labels import parameter_label
from ...model.catchments import ByName
from ...model.pesticides.soil_wash import Erosion, class_soil_loss_factors, eroded_layer_m
from ...model.pesticides.wash_off import EROSION_CLASSES, MassBalance, dissolved_share, mass_balance
from ...model.units import G_PER_KG, M2_PER_HA, MM_PER_M, PERCENT
from ...tables.reading.table import Table
from .fields_and_events import TreatedFields
from .spec.fields_and_events import DENSITY, DEPTH, DOSE, LIMIT, SOLUBILITY


def simulate_events(
    fields: TreatedFields,
    events: Table,
    erosion: Erosion,
    coefficients: Mapping[str, float],
    subtract_losses: bool,
    feedback: Feedback,
) -> ByName:
    """Return the results by field name. Each broadcasts to events × fields, with the events in order of time."""
    days = fields.days_since_application(events, feedback)
    time_order = np.argsort(days[:, 0])
    days = days[time_order]
    runoff_mm = events["runoff_mm"][time_order, None]

    class_ha = fields.erosion_class_shares(feedback) * fields.area_ha
    soil_loss_t_ha = _soil_loss_by_class_t_ha(events["soil_t_ha"][time_order], class_ha, coefficients)
    layers_m = eroded_layer_m(soil_loss_t_ha, fields.values(DENSITY))
    _check_soil_loss(fields, events, erosion, layers_m, time_order)
    # A depth may be blank only if no soil is lost, and then any value gives the same result.
    pesticide_depth_m = np.nan_to_num(fields.values(DEPTH), nan=1.0) / MM_PER_M
    solid_shares = [erosion.washed_share(layer_m, pesticide_depth_m) for layer_m in feedback.track(layers_m)]
    solubility_mg_l = _solubility_mg_l(fields, runoff_mm, feedback)
    dose_kg_ha = fields.values(DOSE)

    def balance_with(beta: float) -> MassBalance:
        dissolved_shares = dissolved_share(beta, solubility_mg_l, runoff_mm)
        class_kg = class_ha * dose_kg_ha
        return mass_balance(class_kg, fields.decay_per_day, days, solid_shares, dissolved_shares, subtract_losses)

    balance = balance_with(coefficients["dissolving"])
    # A larger β leaves less for later events, so in any one event each of the three runs may be the lowest or highest.
    dissolved_runs_kg = [
        balance.dissolved_kg,
        balance_with(coefficients["dissolving_low"]).dissolved_kg,
        balance_with(coefficients["dissolving_high"]).dissolved_kg,
    ]
    applied_kg = np.broadcast_to(fields.area_ha * dose_kg_ha, days.shape)

    results = {"day": days}
    if "date" in events:
        results["date"] = events["date"][time_order, None]
    return {
        **results,
        "runoff_mm": runoff_mm,
        "soil_t_ha": (soil_loss_t_ha * class_ha).sum(axis=1) / fields.area_ha,
        "solid_kg": balance.solid_kg,
        "dissol_kg": balance.dissolved_kg,
        "dis_low_kg": np.min(dissolved_runs_kg, axis=0),
        "dis_hi_kg": np.max(dissolved_runs_kg, axis=0),
        "solid_pct": ratio(balance.solid_kg * PERCENT, applied_kg),
        "dissol_pct": ratio(balance.dissolved_kg * PERCENT, applied_kg),
        **_concentration_fields(fields, balance, runoff_mm, feedback),
        "applied_kg": applied_kg,
        "decayed_kg": balance.decayed_kg,
        "left_kg": balance.left_kg,
    }


def _soil_loss_by_class_t_ha(mean_t_ha: Array, class_ha: Array, coefficients: Mapping[str, float]) -> Array:
    """Return events × erosion classes × fields, from each event's mean soil loss over all the fields.

    It is 0 for a class that a field does not have, so that no check can fail on it.
    """
    erodibility = np.array([coefficients[f"erodibility_{name}"] for name in EROSION_CLASSES])
    by_event_and_class_t_ha = np.outer(mean_t_ha, class_soil_loss_factors(class_ha, erodibility))
    return np.where(class_ha > 0, by_event_and_class_t_ha[:, :, None], 0.0)


def _check_soil_loss(
    fields: TreatedFields, events: Table, erosion: Erosion, layers_m: Array, time_order: Array
) -> None:
    """Refuse soil loss from fields with no pesticide depth, and more soil loss than the rills can hold."""
    problems = []
    if events["soil_t_ha"].any():
        problems += fields.missing_value_problems(DEPTH)
    overfills_rills = (erosion.rill_cover(layers_m) > 1).any(axis=(1, 2))
    table_order = np.argsort(time_order)
    message = tr("is more than rills of this depth can hold. Make them deeper, or use sheet wash.")
    problems += events.problems(overfills_rills[table_order], "soil_t_ha", message)
    raise_problems(problems)


def _solubility_mg_l(fields: TreatedFields, runoff_mm: Array, feedback: Feedback) -> Array:
    """Return each field's solubility. A blank counts as 0, with a warning if there is any runoff."""
    solubility_mg_l = fields.values(SOLUBILITY)
    if runoff_mm.any() and np.isnan(solubility_mg_l).any():
        feedback.warn(
            tr(
                "Where no solubility is given, nothing is counted as dissolved. Enter it in {box}.",
                box=parameter_label("SOLUBILITY"),
            )
        )
    return np.nan_to_num(solubility_mg_l)


def _concentration_fields(fields: TreatedFields, balance: MassBalance, runoff_mm: Array, feedback: Feedback) -> ByName:
    """Return the concentrations in the runoff and the flag `over_limit`, and warn of fields over the limit.

    All are NaN for an event with no runoff, and so is the flag for a field with no limit.
    """
    runoff_m3 = runoff_mm / MM_PER_M * fields.area_ha * M2_PER_HA
    # g/m³ is mg/l.
    dissolved_mg_l = ratio(balance.dissolved_kg * G_PER_KG, runoff_m3, otherwise=np.nan)
    bulk_mg_l = ratio((balance.solid_kg + balance.dissolved_kg) * G_PER_KG, runoff_m3, otherwise=np.nan)
    excess_mg_l = dissolved_mg_l - fields.values(LIMIT)
    is_over = excess_mg_l > 0
    if is_over.any():
        count = is_over.any(axis=0).sum()
        feedback.warn(tr("Fields whose runoff is over the limit in some event: {count}.", count=count))
    return {
        "conc_mg_l": dissolved_mg_l,
        "bulk_mg_l": bulk_mg_l,
        "over_limit": np.where(np.isnan(excess_mg_l), np.nan, is_over),
    }
