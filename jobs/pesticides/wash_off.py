"""Pesticide wash-off by field and event."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
import pandas as pd

from ...base.arrays import Array, ratio
from ...base.errors import InputError, raise_problems, run_all
from ...base.feedback import LOG, Feedback
from ...base.i18n import format_figure, tr
from ...base.parameter_labels import parameter_label
from ...model.catchments import ByName
from ...model.pesticides import wash_off as model
from ...model.units import G_PER_KG, M2_PER_HA, MM_PER_M, PERCENT
from ...spatial.vector import overlay
from ...spatial.vector.layers import LayerSource, RawLayer, check_extents_meet, open_layer
from ...tables.coefficients import CoefficientSource, read_coefficients
from ...tables.reading.reader import TableSource
from ...tables.reading.table import Table
from ...tables.schema.columns import choose
from ..catchments.frames import replace_columns, whole_numbers, with_columns
from ..catchments.table import CatchmentSource, CatchmentTable, read_catchments
from ..loads.stale_results import table_with_refreshed_results
from .fields_and_events import FIELD_COLUMNS, Pesticide, TreatedFields, read_events
from .spec.fields_and_events import DENSITY, DEPTH, DOSE, LIMIT, SOLUBILITY
from .spec.wash_off import (
    _EXPORTS,
    DEFAULT_RILL_DEPTH_MM,
    DEFAULT_SLOPE_SHAPE,
    NUMBERS,
    RILL_DEPTH,
    WASHES,
)


@dataclass(frozen=True)
class SoilWash:
    """`slope_shape` is the relative depth of uneven wash or of rills, at even steps down the slope."""

    profile: str = "linear"
    kind: str = WASHES[0]
    rill_depth_mm: float = DEFAULT_RILL_DEPTH_MM
    slope_shape: Sequence[float] = DEFAULT_SLOPE_SHAPE

    def checked(self) -> model.Wash:
        shape = np.asarray(self.slope_shape, dtype=float)
        if len(shape) < 2 or not np.isfinite(shape).all() or shape.min() < 0 or not shape.any():
            raise InputError(
                tr("Give two or more depths down the slope, none negative and not all zero, such as 0; 0.5; 1.")
            )
        return model.Wash(
            model.PROFILES[choose(self.profile, model.PROFILES)],
            model.along_slope(shape) if choose(self.kind, WASHES) in ("uneven_sheet", "varying_rills") else model.EVEN,
            RILL_DEPTH.check(self.rill_depth_mm) / MM_PER_M if "rills" in self.kind else None,
        )


class WashOff(NamedTuple):
    events: pd.DataFrame  # a row for each field and event
    catchments: pd.DataFrame | None
    numbers: dict[str, float]


def pesticide_wash_off(
    fields: LayerSource,
    events: TableSource,
    pesticide: Pesticide | None = None,
    wash: SoilWash | None = None,
    subtract_losses: bool = True,
    catchments: CatchmentSource | None = None,
    coefficients: CoefficientSource | None = None,
    feedback: Feedback = LOG,
) -> WashOff:
    """Without `subtract_losses`, each event acts on the decayed dose, as the source has it."""
    raw = open_layer(fields, tr("fields"), FIELD_COLUMNS, feedback)
    treated, event_table, soil_wash, values, basin = run_all(
        lambda: TreatedFields(raw, pesticide or Pesticide(), feedback),
        lambda: read_events(events, feedback),
        (wash or SoilWash()).checked,
        lambda: read_coefficients(coefficients, feedback),
        lambda: None
        if catchments is None
        else read_catchments(catchments, (), feedback, polygons=isinstance(raw, RawLayer)),
    )
    results = _simulate(treated, event_table, soil_wash, values, subtract_losses, feedback)
    season_kg = {column.name: results[column.name].sum(axis=0) for column in _EXPORTS}
    season_kg["applied_kg"] = results["applied_kg"][0]
    results["total_g_ha"] = (season_kg["solid_kg"] + season_kg["dissol_kg"]) * G_PER_KG / treated.area_ha
    numbers = {name: float(season_kg[name].sum()) for name in ("solid_kg", "applied_kg")}
    numbers.update(
        dissolved_kg=float(season_kg["dissol_kg"].sum()),
        **{name: float(results[name][-1].sum()) for name in ("decayed_kg", "left_kg")},
    )
    by_catchment = basin and _by_catchment(treated, season_kg, basin, feedback)
    feedback.note("\n".join(f"{column.title}: {format_figure(numbers[column.name])}" for column in NUMBERS))
    return WashOff(_rows(treated, results, len(event_table)), by_catchment, numbers)


def _simulate(
    treated: TreatedFields,
    events: Table,
    wash: model.Wash,
    values: Mapping[str, float],
    subtract: bool,
    feedback: Feedback,
) -> ByName:
    """Each result as events × fields, the events in order of time."""
    days = treated.days(events, feedback)
    order = np.argsort(days[:, 0])
    days, runoff_mm, soil_t_ha = days[order], events["runoff_mm"][order, None], events["soil_t_ha"][order, None]
    class_ha = treated.class_shares(feedback) * treated.area_ha
    erodibility = np.array([values[f"erodibility_{name}"] for name in model.EROSION_CLASSES])
    class_t_ha = soil_t_ha[:, None] * model.class_soil_loss_factors(class_ha, erodibility)[:, None] * (class_ha > 0)
    layers_m = model.layer_lost_m(class_t_ha, treated.values(DENSITY))
    is_too_deep = (wash.rill_cover(layers_m) > 1).any(axis=(1, 2))[np.argsort(order)]
    raise_problems(
        (treated.missing(treated.table, DEPTH) if soil_t_ha.any() else [])
        + events.problems(
            is_too_deep,
            "soil_t_ha",
            tr("is more than rills of this depth can hold. Make them deeper, or use sheet wash."),
        )
    )
    depth_m = np.nan_to_num(treated.values(DEPTH), nan=1.0) / MM_PER_M
    solid_shares = [wash.share(layer_m, depth_m) for layer_m in feedback.track(layers_m)]

    solubility_mg_l = treated.values(SOLUBILITY)
    if runoff_mm.any() and np.isnan(solubility_mg_l).any():
        feedback.warn(
            tr(
                "Where no solubility is given, nothing is counted as dissolved. Enter it in {box}.",
                box=parameter_label("SOLUBILITY"),
            )
        )

    def ledger(dissolving: str) -> model.Ledger:
        dissolved = model.dissolved_share(values[dissolving], np.nan_to_num(solubility_mg_l), runoff_mm)
        return model.wash_off(
            class_ha * treated.values(DOSE), treated.decay_per_day, days, solid_shares, dissolved, subtract
        )

    found, applied_kg = ledger("dissolving"), treated.area_ha * treated.values(DOSE) * np.ones_like(days)
    runoff_m3 = runoff_mm / MM_PER_M * treated.area_ha * M2_PER_HA
    conc_mg_l = ratio(found.dissolved_kg * G_PER_KG, runoff_m3, otherwise=np.nan)
    excess_mg_l = conc_mg_l - treated.values(LIMIT)
    if (excess_mg_l > 0).any():
        feedback.warn(
            tr(
                "Fields whose runoff is over the limit in some event: {count}.",
                count=(excess_mg_l > 0).any(axis=0).sum(),
            )
        )
    # A larger β leaves less for later events, so the two runs need not keep their order.
    ends_kg = [found.dissolved_kg, ledger("dissolving_low").dissolved_kg, ledger("dissolving_high").dissolved_kg]
    return {
        "day": days,
        **({"date": events["date"][order, None]} if "date" in events else {}),
        "runoff_mm": runoff_mm,
        "soil_t_ha": (class_t_ha * class_ha).sum(axis=1) / treated.area_ha,
        "solid_kg": found.solid_kg,
        "dissol_kg": found.dissolved_kg,
        "dis_low_kg": np.min(ends_kg, axis=0),
        "dis_hi_kg": np.max(ends_kg, axis=0),
        "solid_pct": ratio(found.solid_kg * PERCENT, applied_kg),
        "dissol_pct": ratio(found.dissolved_kg * PERCENT, applied_kg),
        "conc_mg_l": conc_mg_l,
        "bulk_mg_l": ratio((found.solid_kg + found.dissolved_kg) * G_PER_KG, runoff_m3, otherwise=np.nan),
        "over_limit": np.heaviside(excess_mg_l, 0),
        "applied_kg": applied_kg,
        "decayed_kg": found.decayed_kg,
        "left_kg": found.left_kg,
    }


def _rows(treated: TreatedFields, results: ByName, event_count: int) -> pd.DataFrame:
    table = treated.table
    ids = {} if "id" in table else {"id": np.arange(len(table)) + 1}
    repeated = with_columns(table, {**ids, "area_ha": treated.area_ha}).iloc[
        np.repeat(np.arange(len(table)), event_count)
    ]
    columns = {name: np.broadcast_to(values, (event_count, len(table))).T.ravel() for name, values in results.items()}
    return replace_columns(repeated, {**columns, "over_limit": whole_numbers(columns["over_limit"])})


def _by_catchment(treated: TreatedFields, season_kg: ByName, basin: CatchmentTable, feedback: Feedback) -> pd.DataFrame:
    rows, field_rows, shares = _field_shares(treated, basin, feedback)
    amounts = {"treated_ha": treated.area_ha, **season_kg}
    totals = {
        name: np.bincount(rows, values[field_rows] * shares, len(basin)).astype(float)
        for name, values in amounts.items()
    }
    if (
        outside_ha := treated.area_ha.sum() - totals["treated_ha"].sum()
    ) > overlay.SLIVER_SHARE * treated.area_ha.sum():
        feedback.warn(
            tr(
                "{area} ha of fields are in no catchment, and are missing from the catchments' totals.",
                area=format_figure(outside_ha),
            )
        )
    totals["total_g_ha"] = ratio((totals["solid_kg"] + totals["dissol_kg"]) * G_PER_KG, totals["treated_ha"])
    return table_with_refreshed_results(basin, feedback, totals)


def _field_shares(treated: TreatedFields, basin: CatchmentTable, feedback: Feedback) -> tuple[Array, Array, Array]:
    """Catchment, field, and the share of that field which is in that catchment."""
    table, shapes = treated.table, treated.shapes
    if shapes is None:
        raise_problems(table.needs_one_of(["catchment"]) or basin.unknown_ids(table, "catchment"))
        placed = np.flatnonzero(pd.notna(table["catchment"]))
        return basin.positions_of(table["catchment"][placed]), placed, np.ones(len(placed))
    check_extents_meet(table.name, shapes.bounds, shapes.crs, basin.name, basin.shapes)
    basin.warn_of_overlaps(feedback)
    ground = shapes.on_ground_of(basin.shapes)
    pieces = overlay.intersect(ground, basin.shapes.on_ground, feedback)
    return pieces.others, pieces.zones, pieces.area_km2 / ground.area_km2[pieces.zones]
