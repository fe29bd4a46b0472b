"""The pesticide job: wash-off by field and event, with its totals by catchment."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
import pandas as pd

from ...base.arrays import Array, ratio
from ...base.errors import InputError, raise_problems, run_all
from ...base.feedback import LOG, Feedback
from ...base.i18n import format_figure, tr
from ...model.catchments import ByName
from ...model.pesticides.soil_wash import EVEN_SLOPE, PROFILES, Erosion, slope_quadrature
from ...model.units import G_PER_KG, MM_PER_M
from ...spatial.geometry.shapes import Shapes
from ...spatial.vector import overlay
from ...spatial.vector.layers import LayerSource, RawLayer, check_extents_meet, open_layer
from ...tables.coefficients import CoefficientSource, read_coefficients
from ...tables.reading.reader import TableSource
from ...tables.reading.table import Table
from ...tables.schema.columns import check_option
from ..catchments.frames import replace_columns, whole_numbers, with_columns
from ..catchments.table import CatchmentSource, CatchmentTable, read_catchments
from ..loads.stale_results import table_with_refreshed_results
from .fields_and_events import FIELD_COLUMNS, Pesticide, TreatedFields, read_events
from .simulation import simulate_events
from .spec.wash_off import (
    DEFAULT_RILL_DEPTH_MM,
    DEFAULT_SLOPE_SHAPE,
    NUMBERS,
    RILL_DEPTH,
    WASH_KINDS,
    WASHED_OFF_COLUMNS,
)


@dataclass(frozen=True)
class SoilWash:
    """How the pesticide lies in the soil, and how that soil is eroded."""

    profile: str = "linear"  # or "exponential" or "first_term"
    kind: str = "sheet"  # or "uneven_sheet", "rills" or "varying_rills"
    rill_depth_mm: float = DEFAULT_RILL_DEPTH_MM  # at their deepest
    # For "uneven_sheet" and "varying_rills": the relative depth of erosion at even steps down the slope.
    slope_shape: Sequence[float] = DEFAULT_SLOPE_SHAPE

    def checked(self) -> Erosion:
        """Return these options in the model's form, or raise `InputError` if one cannot be used."""
        depths = np.asarray(self.slope_shape, dtype=float)
        if len(depths) < 2 or not np.isfinite(depths).all() or depths.min() < 0 or not depths.any():
            raise InputError(
                tr("Give two or more depths down the slope, none negative and not all zero, such as 0; 0.5; 1.")
            )
        profile = PROFILES[check_option(self.profile, PROFILES)]
        kind = check_option(self.kind, WASH_KINDS)
        slope = slope_quadrature(depths) if kind in ("uneven_sheet", "varying_rills") else EVEN_SLOPE
        if kind in ("rills", "varying_rills"):
            return Erosion(profile, slope, rill_depth_m=RILL_DEPTH.check(self.rill_depth_mm) / MM_PER_M)
        return Erosion(profile, slope)


class WashOff(NamedTuple):
    """The results of `pesticide_wash_off`."""

    events: pd.DataFrame  # a row for each field and event
    catchments: pd.DataFrame | None  # the catchment table with the season's totals, if one was given
    numbers: dict[str, float]  # the season's mass balance of all the fields together, kg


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
    """Return the pesticide that each runoff event washes off each field, with soil and in solution.

    Without `subtract_losses`, each event acts on the decayed dose, as the source has it, whatever earlier events took.
    With `catchments`, the season's totals are added up for each.
    """
    raw = open_layer(fields, tr("fields"), FIELD_COLUMNS, feedback)
    has_polygons = isinstance(raw, RawLayer)
    treated, event_table, erosion, coefficient_values, catchment_table = run_all(
        lambda: TreatedFields(raw, pesticide or Pesticide(), feedback),
        lambda: read_events(events, feedback),
        lambda: (wash or SoilWash()).checked(),
        lambda: read_coefficients(coefficients, feedback),
        lambda: None if catchments is None else read_catchments(catchments, (), feedback, polygons=has_polygons),
    )
    results = simulate_events(treated, event_table, erosion, coefficient_values, subtract_losses, feedback)

    season_kg = {column.name: results[column.name].sum(axis=0) for column in WASHED_OFF_COLUMNS}
    season_kg["applied_kg"] = results["applied_kg"][0]
    results["total_g_ha"] = _washed_off_g_ha(season_kg, treated.area_ha)
    numbers = {
        "solid_kg": float(season_kg["solid_kg"].sum()),
        "applied_kg": float(season_kg["applied_kg"].sum()),
        "dissolved_kg": float(season_kg["dissol_kg"].sum()),
        "decayed_kg": float(results["decayed_kg"][-1].sum()),
        "left_kg": float(results["left_kg"][-1].sum()),
    }
    by_catchment = None
    if catchment_table is not None:
        by_catchment = _totals_by_catchment(treated, season_kg, catchment_table, feedback)
    feedback.note("\n".join(f"{column.title}: {format_figure(numbers[column.name])}" for column in NUMBERS))
    return WashOff(_field_event_table(treated, results, len(event_table)), by_catchment, numbers)


def _washed_off_g_ha(totals_kg: ByName, area_ha: Array) -> Array:
    """Return what is washed off with soil and in solution together, per hectare; 0 where there is no area."""
    return ratio((totals_kg["solid_kg"] + totals_kg["dissol_kg"]) * G_PER_KG, area_ha)


def _field_event_table(treated: TreatedFields, results: ByName, event_count: int) -> pd.DataFrame:
    """Return the table of fields with each row repeated for every event, and the results added."""
    field_count = len(treated.table)
    added = {}
    if "id" not in treated.table:
        added["id"] = np.arange(field_count) + 1
    added["area_ha"] = treated.area_ha
    rows = np.repeat(np.arange(field_count), event_count)
    repeated = with_columns(treated.table, added).iloc[rows]

    columns = {name: np.broadcast_to(values, (event_count, field_count)).T.ravel() for name, values in results.items()}
    columns["over_limit"] = whole_numbers(columns["over_limit"])
    return replace_columns(repeated, columns)


class _FieldParts(NamedTuple):
    """The parts of fields that lie in catchments. Each array has one value for each part."""

    catchment_rows: Array
    field_rows: Array
    shares: Array  # of the field's area


def _totals_by_catchment(
    treated: TreatedFields, season_kg: ByName, catchments: CatchmentTable, feedback: Feedback
) -> pd.DataFrame:
    """Return the catchment table with the treated area and the season's masses, and warn of fields outside it."""
    if treated.shapes is None:
        parts = _parts_by_catchment_id(treated.table, catchments)
    else:
        parts = _parts_by_overlay(treated.table.name, treated.shapes, catchments, feedback)

    totals = {}
    for name, by_field in {"treated_ha": treated.area_ha, **season_kg}.items():
        by_part = by_field[parts.field_rows] * parts.shares
        # With no parts at all, `bincount` returns integers.
        totals[name] = np.bincount(parts.catchment_rows, weights=by_part, minlength=len(catchments)).astype(float)
    totals["total_g_ha"] = _washed_off_g_ha(totals, totals["treated_ha"])

    all_fields_ha = treated.area_ha.sum()
    outside_ha = all_fields_ha - totals["treated_ha"].sum()
    if outside_ha > overlay.SLIVER_SHARE * all_fields_ha:
        feedback.warn(
            tr(
                "{area} ha of fields are in no catchment, and are missing from the catchments' totals.",
                area=format_figure(outside_ha),
            )
        )
    return table_with_refreshed_results(catchments, feedback, totals)


def _parts_by_catchment_id(fields: Table, catchments: CatchmentTable) -> _FieldParts:
    """Put each field wholly in the catchment that it names, if it names one."""
    raise_problems(fields.needs_one_of(["catchment"]) or catchments.check_ids(fields, "catchment"))
    field_rows = np.flatnonzero(pd.notna(fields["catchment"]))
    catchment_rows = catchments.positions_of(fields["catchment"][field_rows])
    return _FieldParts(catchment_rows, field_rows, shares=np.ones(len(field_rows)))


def _parts_by_overlay(layer_name: str, fields: Shapes, catchments: CatchmentTable, feedback: Feedback) -> _FieldParts:
    """Cut the fields' polygons by those of the catchments."""
    check_extents_meet(layer_name, fields.bounds, fields.crs, catchments.name, catchments.shapes)
    catchments.warn_of_overlaps(feedback)
    projected_fields = fields.in_equal_area_of(catchments.shapes)
    pieces = overlay.intersect(projected_fields, catchments.shapes.in_equal_area, feedback)
    shares = pieces.area_km2 / projected_fields.area_km2[pieces.zones]
    return _FieldParts(catchment_rows=pieces.others, field_rows=pieces.zones, shares=shares)
