"""Runoff depths for catchments from analogue gauges, the user's or the built-in ones, and how far to trust them."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...base import RESOURCES
from ...base.arrays import Array, ratio
from ...base.errors import InputError, raise_problems, run_all
from ...base.feedback import Feedback
from ...base.i18n import format_figure, tr
from ...base.parameter_labels import parameter_label
from ...model.catchments import ByName
from ...model.prepare.analogues import Analogues
from ...spatial.geometry.shapes import DEGREES
from ...spatial.vector.coordinates import LATITUDE, LONGITUDE
from ...spatial.vector.layers import LayerSource, checked_points, open_layer
from ...spatial.zonal.sampling import Samples
from ...tables.reading.reader import read_table
from ...tables.schema import fields
from ...tables.schema.depths import DEPTH_ERRORS
from .spec.depths import DEPTH_NAMES, NEAREST_DISTANCE

BUILT_IN_ANALOGUES = RESOURCES / "analogues" / "european_russia.csv"
# Both distances are our own choice. Runoff maps show new zones over such distances.
MAX_BUILT_IN_DISTANCE_KM = 400.0  # all but three of the built-in gauges have another this near
MAX_USUAL_DISTANCE_KM = 200.0  # the user's own analogues get a warning beyond this
ASSUMED_ERROR_PERCENT = 25.0  # where there are too few analogues to tell


def fields_from_analogues(source: LayerSource | None, known_mm: ByName, samples: Samples, feedback: Feedback) -> ByName:
    """Return the depths that `known_mm` lacks, their errors in %, and the distance to the nearest analogue in km.

    A depth that is a part of a known one keeps the analogues' ratio to it. With no `source`, the built-in analogues are
    used, and `InputError` is raised if they are too far away.
    """
    analogues = _read_analogues(BUILT_IN_ANALOGUES if source is None else source, feedback)
    longitudes, latitudes = samples.coordinates_in(DEGREES)
    sample_depths_mm, sample_nearest_km = analogues.interpolate(longitudes, latitudes)
    nearest_km = samples.means(sample_nearest_km)
    errors_percent = analogues.leave_one_out_error_percent()
    if source is None:
        _report_built_in_analogues(len(analogues), np.nanmax(nearest_km), errors_percent, feedback)
    else:
        _report_user_analogues(np.nanmax(nearest_km), errors_percent, feedback)
    errors_percent = np.nan_to_num(errors_percent, nan=ASSUMED_ERROR_PERCENT)

    new_fields = {NEAREST_DISTANCE.name: nearest_km}
    scale = 1.0
    for position, name in enumerate(DEPTH_NAMES):  # each is a part of the one before
        interpolated_mm = samples.means(sample_depths_mm[:, position])
        if name in known_mm:
            scale = ratio(known_mm[name], interpolated_mm)
        else:
            new_fields[name] = interpolated_mm * scale
            new_fields[DEPTH_ERRORS[name].name] = np.full(len(interpolated_mm), errors_percent[position])
    return new_fields


def _read_analogues(source: LayerSource, feedback: Feedback) -> Analogues:
    """Return the gauges that have all three depths. Raise `InputError` if none has, or the depths are out of order."""
    columns = [replace(column, required=True, allows_gaps=True, positive=True) for column in fields.DEPTHS]
    raw = open_layer(source, tr("analogues"), (*columns, LATITUDE, LONGITUDE), feedback)
    table, points = run_all(lambda: read_table(raw, "", columns, feedback), lambda: checked_points(raw))
    depths_mm = table.to_frame().to_numpy(float)
    is_complete = np.isfinite(depths_mm).all(axis=1)
    is_out_of_order = is_complete & (np.diff(depths_mm) > 0).any(axis=1)
    raise_problems(
        table.problems(is_out_of_order, "flood_mm", tr("must be between ground_mm and year_mm. Correct one."))
    )
    if not is_complete.any():
        raise InputError(tr("“{table}” has no analogue with all three depths. Fill them in.", table=table.name))
    if not is_complete.all():
        rows = table.format_rows(np.flatnonzero(~is_complete))
        feedback.warn(
            tr("“{table}”: analogues that lack a depth are left out, in rows {rows}.", table=table.name, rows=rows)
        )
    is_used = is_complete[points.rows]
    longitudes, latitudes = points.coordinates_in(DEGREES)[:, is_used]
    return Analogues(longitudes, latitudes, depths_mm[points.rows[is_used]])


def _report_built_in_analogues(count: int, farthest_km: float, errors_percent: Array, feedback: Feedback) -> None:
    """Warn that the depths are a first guess, or refuse if a catchment is too far from its nearest analogue."""
    distance_text = format_figure(round(farthest_km))
    if farthest_km > MAX_BUILT_IN_DISTANCE_KM:
        raise InputError(
            tr(
                "The built-in analogues are for European Russia, and the nearest is {km} km from some catchments. "
                "Enter the three depths, or give maps of them, or your own gauges in {box}.",
                km=distance_text,
                box=parameter_label("ANALOGUES"),
            )
        )
    year_error, flood_error, _ = errors_percent
    feedback.warn(
        tr(
            "The runoff depths are only a first guess, from {count} small rivers of European Russia (Roshydromet, "
            "2008–2020), the nearest up to {km} km away. Half of such guesses are off by more than {year_mm} % for "
            "the year and {flood_mm} % for the flood, and the loads with them. Use local gauges or maps if you "
            "can.",
            count=count,
            km=distance_text,
            year_mm=f"{year_error:.0f}",
            flood_mm=f"{flood_error:.0f}",
        )
    )


def _report_user_analogues(farthest_km: float, errors_percent: Array, feedback: Feedback) -> None:
    """Give the analogues' cross-validated errors, and how far a catchment may be from its nearest."""
    if np.isnan(errors_percent).any():
        feedback.warn(
            tr("There are too few analogues to work out an error. We assume {error:g} %.", error=ASSUMED_ERROR_PERCENT)
        )
    else:
        year_error, flood_error, ground_error = errors_percent
        feedback.note(
            tr(
                "Leaving out one analogue at a time, the median error is {year_mm} % for the year, {flood_mm} % for "
                "the flood and {ground_mm} % for its groundwater.",
                year_mm=f"{year_error:.0f}",
                flood_mm=f"{flood_error:.0f}",
                ground_mm=f"{ground_error:.0f}",
            )
        )
    message = tr("The nearest analogue is up to {km} km away.", km=format_figure(round(farthest_km)))
    if farthest_km > MAX_USUAL_DISTANCE_KM:
        feedback.warn(message)
    else:
        feedback.note(message)
