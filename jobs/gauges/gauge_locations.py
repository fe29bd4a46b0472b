"""Measured loads, placed on the river tree."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ...base.arrays import Array, mask_of
from ...base.errors import InputError, raise_problems
from ...base.feedback import Feedback, SilentFeedback
from ...base.i18n import format_figure, format_list, tr
from ...base.records import TransientMessage
from ...model.network import OUTLET
from ...spatial.vector.coordinates import LATITUDE, LONGITUDE, has_coordinates
from ...spatial.vector.layers import LayerSource, RawLayer, checked_points, checked_polygons, geometries_of, open_layer
from ...spatial.zonal.sampling import border_distances_m, near_polygons
from ...tables.reading.headers import RawTable
from ...tables.reading.reader import read_table
from ...tables.reading.table import Table
from ...tables.schema import fields
from ..catchments import stored_fields
from ..catchments.table import CatchmentTable
from ..loads import result_groups
from ..loads.stale_results import result_groups_in
from .spec.verify import MEASURED, MEASURED_TOTALS

GAUGE_COLUMNS = (replace(fields.ID, required=True, gaps=False), *MEASURED, *MEASURED_TOTALS)
NEAR_M = 500.0
AREA_TOLERANCE = 0.15
STATED_AREA = replace(fields.AREA, aliases=("stated_km2", "up_km2", "drain_km2", "площадь", "площадь водосбора"))
SHORTFALL = 0.9  # of the gauges above


@dataclass(frozen=True)
class Gauges:
    """Those that have measured one element."""

    rows: Array  # in the catchment table
    measured_t: Array
    is_total: Array  # all forms were measured, and not the mineral ones


def read_gauges(source: LayerSource, feedback: Feedback) -> Table:
    """Points need no id. `tie_gauges` gives them one."""
    raw = open_layer(source, tr("gauges"), (*GAUGE_COLUMNS, LATITUDE, LONGITUDE), feedback)
    is_placed = _are_points(raw)

    def check(table: Table) -> list[str]:
        loads = [column.name for column in (*MEASURED, *MEASURED_TOTALS)]
        return table.needs_one_of(loads) + ([] if is_placed else table.duplicates("id"))

    return read_table(
        raw, "", (fields.ID, *GAUGE_COLUMNS[1:], fields.NAME) if is_placed else GAUGE_COLUMNS, feedback, check
    )


def _are_points(raw: RawTable) -> bool:
    if isinstance(raw, RawLayer):
        return all(shape.geom_type == "Point" for shape in geometries_of(raw)[0])
    return has_coordinates(raw)


def tie_gauges(gauges: Table, catchments: CatchmentTable, feedback: Feedback) -> Table:
    """The gauges with the id of the catchment that each closes. A point's own id must fit its place to stand."""
    _warn_if_changed(catchments, feedback)
    tied = _placed(gauges, catchments, feedback)
    _warn_of_other_areas(gauges, catchments.positions_of(tied["id"]), catchments, feedback)
    return tied


def _placed(gauges: Table, catchments: CatchmentTable, feedback: Feedback) -> Table:
    if not _are_points(gauges.raw):
        return gauges
    if not isinstance(catchments.table.raw, RawLayer):
        if "id" in gauges:
            return gauges
        raise InputError(
            tr(
                "“{table}” has no polygons to place the gauges in. Give each gauge its catchment's id.",
                table=catchments.name,
            )
        )
    shapes, points = (
        checked_polygons(catchments.table.raw, SilentFeedback(), may_lack_shapes=True),
        checked_points(gauges.raw),
    )
    nearby = near_polygons(points, shapes, NEAR_M)
    stated, down = catchments.positions_of(gauges["id"]), catchments.network.downstream
    raise_problems(
        gauges.problems(
            [not near for near in nearby],
            "id" if "id" in gauges else "name",
            tr("is a gauge outside every catchment. Move it, or delete the row."),
        )
    )
    is_stated = all(row in near for row, near in zip(stated, nearby))
    # An outlet lies on a border: the gauge closes the nearest catchment whose downstream neighbour is near too.
    rows = (
        stated
        if is_stated
        else np.array([next((row for row in near if down[row] in near), near[0]) for near in nearby])
    )
    if not is_stated:
        labels = [name or gauges.place(row) for row, name in enumerate(gauges["name"])]
        pairs = [f"{label} → {catchments.keys[row]}" for label, row in zip(labels, rows)]
        feedback.note(
            tr("The gauges are placed by their points, in these catchments: {pairs}.", pairs="; ".join(pairs))
        )
        to_border_m = border_distances_m(points, shapes, rows)
        if inland := [
            pair
            for pair, row, near, distance_m in zip(pairs, rows, nearby, to_border_m)
            if down[row] not in (*near, OUTLET) or distance_m > NEAR_M
        ]:
            feedback.warn(
                tr(
                    "These gauges are not at a catchment's outlet, but are compared with its whole load: {pairs}. To "
                    "split the catchments at them, give them to “Catchments and rivers from a DEM”.",
                    pairs=format_list(inland, "; "),
                )
            )
    frame = gauges.to_frame().assign(id=catchments.keys[rows]).dropna(axis=1, how="all")
    return read_gauges(RawTable(gauges.name, frame), SilentFeedback())


def _warn_of_other_areas(gauges: Table, rows: Array, catchments: CatchmentTable, feedback: Feedback) -> None:
    stated_km2, own_km2 = stored_fields.numbers(gauges.raw, STATED_AREA), catchments["area_km2"]
    drained_km2 = catchments.network.accumulate(own_km2)[rows]
    fits = [~(np.abs(stated_km2 - each) > AREA_TOLERANCE * each) for each in (drained_km2, own_km2[rows])]
    if len(odd := np.flatnonzero((rows >= 0) & ~fits[0] & ~fits[1])):
        feedback.warn(
            tr(
                "These gauges state another area than drains to their catchments' outlets, so their loads cannot be "
                "compared: {areas}. To split the catchments at them, give them to “Catchments and rivers from a DEM”.",
                areas=format_list(
                    [
                        f"{catchments.keys[rows[at]]} ({format_figure(stated_km2[at])} ≠ {format_figure(drained_km2[at])})"
                        for at in odd
                    ]
                ),
            )
        )


def _warn_if_changed(catchments: CatchmentTable, feedback: Feedback) -> None:
    if {result_groups.PLAN, result_groups.SCENARIO} & set(result_groups_in(catchments.table.raw)):
        feedback.warn(
            TransientMessage(
                tr(
                    "“{table}” holds the loads of a plan or a scenario, while gauges measure the basin as it is. The "
                    "change shows as an error of the model. Use the layer from before it.",
                    table=catchments.name,
                )
            )
        )


def place_gauges(table: Table, catchments: CatchmentTable, element: str) -> Gauges:
    raise_problems(catchments.unknown_ids(table))
    loads_t = measured_t(table, element)
    is_measured = np.isfinite(loads_t)
    return Gauges(
        catchments.positions_of(table["id"])[is_measured],
        loads_t[is_measured],
        table.is_blank(f"{element}_obs")[is_measured],
    )


def measured_t(table: Table, element: str) -> Array:
    """The mineral load where a gauge has both."""
    return table.filled(f"{element}_obs", table[f"t{element}_obs"])


def below_those_above(gauges: Gauges, catchments: CatchmentTable, feedback: Feedback) -> Array:
    """Which gauges measure less than the nearest ones above them, of the same form, together."""
    network, passing, is_less = catchments.network, 1 - catchments["lake_ret"], np.zeros(len(gauges.rows), dtype=bool)
    for of_form in (gauges.is_total, ~gauges.is_total):
        rows = gauges.rows[of_form]
        own_t = np.bincount(rows, gauges.measured_t[of_form], len(network))
        above_t = network.arriving(network.route(own_t, passing * (own_t == 0))) * passing
        is_less[of_form] = own_t[rows] < SHORTFALL * above_t[rows]
    if is_less.any():
        feedback.warn(
            tr(
                "These gauges measure less than the gauges above them: {ids}. Check their records and periods, or give "
                "lake_ret for a reservoir between them.",
                ids=format_list(catchments.keys[gauges.rows[is_less]]),
            )
        )
    return is_less


def check_modelled(gauges: Gauges, modelled_t: Array, catchments: CatchmentTable) -> None:
    if not (modelled_t > 0).all():
        ids = catchments.listed(mask_of(gauges.rows[~(modelled_t > 0)], len(catchments)))
        raise InputError(tr("The model gives no load at these gauges: {ids}. Check their catchments' inputs.", ids=ids))
