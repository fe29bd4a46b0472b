"""Reading a table or layer of gauges, and tying each gauge to the catchment at whose outlet it stands."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...base.arrays import Array
from ...base.errors import InputError, raise_problems
from ...base.feedback import Feedback, SilentFeedback
from ...base.i18n import format_figure, format_list, tr
from ...base.records import TransientMessage
from ...model.network import OUTLET
from ...spatial.vector.coordinates import LATITUDE, LONGITUDE, has_coordinates
from ...spatial.vector.layers import (
    LayerSource,
    RawLayer,
    checked_points,
    checked_polygons,
    geometries_and_crs,
    open_layer,
)
from ...spatial.zonal.sampling import border_distances_m, polygons_within_reach
from ...tables.reading.raw_table import RawTable
from ...tables.reading.reader import read_table
from ...tables.reading.table import Table
from ...tables.schema import fields
from ..catchments import stored_fields
from ..catchments.table import CatchmentTable
from ..loads import result_groups
from ..loads.stale_results import result_groups_in
from .spec.verify import MEASURED, MEASURED_TOTALS

_LOAD_COLUMNS = (*MEASURED, *MEASURED_TOTALS)
GAUGE_COLUMNS = (replace(fields.ID, required=True, allows_gaps=False), *_LOAD_COLUMNS)
_POINT_COLUMNS = (fields.ID, *_LOAD_COLUMNS, fields.NAME)
STATED_AREA = replace(fields.AREA, aliases=("stated_km2", "up_km2", "drain_km2", "площадь", "площадь водосбора"))

NEAR_M = 500.0  # a point this close to a catchment, or to its border, counts as being there
AREA_TOLERANCE = 0.15  # the share by which a gauge's stated area may differ from the mapped one


def read_gauges(source: LayerSource, feedback: Feedback) -> Table:
    """Return the gauges' measured loads. A plain table needs the catchments' ids; points get them from `tie_gauges`."""
    raw = open_layer(source, tr("gauges"), (*GAUGE_COLUMNS, LATITUDE, LONGITUDE), feedback)
    are_points = _are_points(raw)

    def check(table: Table) -> list[str]:
        problems = table.needs_one_of([column.name for column in _LOAD_COLUMNS])
        if are_points:
            return problems
        return problems + table.duplicate_problems("id")

    return read_table(raw, "", _POINT_COLUMNS if are_points else GAUGE_COLUMNS, feedback, check)


def _are_points(raw: RawTable) -> bool:
    """Return whether the rows are places: the points of a layer, or rows with coordinates."""
    if isinstance(raw, RawLayer):
        geometries = geometries_and_crs(raw)[0]
        return all(geometry.geom_type == "Point" for geometry in geometries)
    return has_coordinates(raw)


def tie_gauges(gauges: Table, catchments: CatchmentTable, feedback: Feedback) -> Table:
    """Return the gauges with the id of the catchment at whose outlet each stands, and warn of doubtful ones.

    Points keep their own ids only if every one of them names a catchment at its place.
    """
    _warn_of_plan_or_scenario(catchments, feedback)
    tied = _with_catchment_ids(gauges, catchments, feedback)
    _warn_of_mismatched_areas(gauges, catchments.positions_of(tied["id"]), catchments, feedback)
    return tied


def _with_catchment_ids(gauges: Table, catchments: CatchmentTable, feedback: Feedback) -> Table:
    """Return the gauges with ids found from their points, or as they are where ids are all there is to go by."""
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
    rows = _locate_points(gauges, catchments, catchments.table.raw, feedback)
    frame = gauges.to_frame().assign(id=catchments.keys[rows]).dropna(axis=1, how="all")
    # Reading it as a plain table refuses two gauges in one catchment.
    return read_gauges(RawTable(gauges.name, frame), SilentFeedback())


def _locate_points(gauges: Table, catchments: CatchmentTable, layer: RawLayer, feedback: Feedback) -> Array:
    """Return the row of each point's catchment in `layer`. Raise `InputError` for a point that is near none."""
    polygons = checked_polygons(layer, SilentFeedback(), may_lack_shapes=True)
    points = checked_points(gauges.raw)
    nearby_rows = polygons_within_reach(points, polygons, NEAR_M)
    raise_problems(
        gauges.problems(
            [not nearby for nearby in nearby_rows],
            "id" if "id" in gauges else "name",
            tr("is a gauge outside every catchment. Move it, or delete the row."),
        )
    )
    stated_rows = catchments.positions_of(gauges["id"])
    if all(row in nearby for row, nearby in zip(stated_rows, nearby_rows)):
        return stated_rows

    downstream = catchments.network.downstream
    rows = np.array([_catchment_ending_here(nearby, downstream) for nearby in nearby_rows])
    labels = [name or gauges.describe_row(position) for position, name in enumerate(gauges["name"])]
    pairs = [f"{label} → {catchments.keys[row]}" for label, row in zip(labels, rows)]
    feedback.note(tr("The gauges are placed by their points, in these catchments: {pairs}.", pairs="; ".join(pairs)))

    pairs_off_outlet = []
    for pair, row, nearby, to_border_m in zip(pairs, rows, nearby_rows, border_distances_m(points, polygons, rows)):
        is_on_outlet_side = downstream[row] == OUTLET or downstream[row] in nearby
        if not is_on_outlet_side or to_border_m > NEAR_M:
            pairs_off_outlet.append(pair)
    if pairs_off_outlet:
        feedback.warn(
            tr(
                "These gauges are not at a catchment's outlet, but are compared with its whole load: {pairs}. To "
                "split the catchments at them, give them to “Catchments and rivers from a DEM”.",
                pairs=format_list(pairs_off_outlet, "; "),
            )
        )
    return rows


def _catchment_ending_here(nearby: list[int], downstream: Array) -> int:
    """Return which of the catchments near a gauge, listed nearest first, has its outlet there.

    An outlet lies on a border, so it is the nearest whose downstream neighbour is near too, or else simply the nearest.
    """
    for row in nearby:
        if downstream[row] in nearby:
            return row
    return nearby[0]


def _warn_of_mismatched_areas(gauges: Table, rows: Array, catchments: CatchmentTable, feedback: Feedback) -> None:
    """Warn of gauges whose stated area is neither all that drains to their catchment's outlet nor its own area."""
    stated_km2 = stored_fields.read_numbers(gauges.raw, STATED_AREA)

    def differs_from(mapped_km2: Array) -> Array:
        return np.abs(stated_km2 - mapped_km2) > AREA_TOLERANCE * mapped_km2  # never where no area is stated

    upstream_km2 = catchments.network.accumulate(catchments["area_km2"])[rows]
    is_mismatched = (rows >= 0) & differs_from(upstream_km2) & differs_from(catchments["area_km2"][rows])
    mismatches = [
        f"{catchments.keys[rows[gauge]]} ({format_figure(stated_km2[gauge])} ≠ {format_figure(upstream_km2[gauge])})"
        for gauge in np.flatnonzero(is_mismatched)
    ]
    if mismatches:
        feedback.warn(
            tr(
                "These gauges state another area than drains to their catchments' outlets, so their loads cannot be "
                "compared: {areas}. To split the catchments at them, give them to “Catchments and rivers from a DEM”.",
                areas=format_list(mismatches),
            )
        )


def _warn_of_plan_or_scenario(catchments: CatchmentTable, feedback: Feedback) -> None:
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
