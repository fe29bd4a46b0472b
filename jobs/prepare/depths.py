"""Each catchment's three runoff depths, for a river with no gauge of its own."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace
from functools import partial
from typing import Any, NamedTuple

import numpy as np
import pandas as pd

from ...base import RESOURCES
from ...base.arrays import Array, ratio
from ...base.errors import InputError, raise_problems, run_all
from ...base.feedback import LOG, Feedback
from ...base.i18n import format_figure, tr, tr_noop
from ...base.parameter_labels import parameter_label
from ...model.catchments import ByName
from ...model.prepare.analogues import Analogues
from ...model.units import L_S_KM2_PER_MM
from ...spatial.geometry.shapes import DEGREES
from ...spatial.raster.dataset import is_raster
from ...spatial.vector.coordinates import LATITUDE, LONGITUDE
from ...spatial.vector.layers import LayerSource, checked_crs, checked_points, geometries_of, open_layer
from ...spatial.zonal import sampling
from ...spatial.zonal.sampling import Samples
from ...tables.reading.reader import read_table
from ...tables.schema import fields
from ...tables.schema.columns import Column
from ...tables.schema.depths import DEPTH_ERRORS
from ..catchments.table import CatchmentSource, CatchmentTable, read_catchments
from ..loads.stale_results import table_with_refreshed_results
from .spec.depths import NEAREST

DEPTHS = [column.name for column in fields.DEPTHS]
SHIPPED = RESOURCES / "analogues" / "european_russia.csv"
# Ours. All but three of the shipped gauges have another this near; and runoff maps show new zones over such distances.
FARTHEST_SHIPPED_KM, FAR_KM = 400.0, 200.0
ASSUMED_ERROR_PERCENT = 25.0  # where there are too few analogues to tell
LEAST_USUAL_YEAR_MM = 20.0  # less is likely a module of runoff
LEVEL = Column(
    "level", tr_noop("Value of the isoline"), required=True, aliases=("value", "elev", "z", "значение", "слой")
)


class RunoffDepths(NamedTuple):
    catchments: pd.DataFrame
    numbers: dict[str, float]


def runoff_depths(
    catchments: CatchmentSource,
    analogues: LayerSource | None = None,
    maps: Mapping[str, Any] | None = None,
    level_field: str | None = None,
    year_as_module: bool = False,
    feedback: Feedback = LOG,
) -> RunoffDepths:
    """`maps` gives any of the depths, by name, as a number, a raster or isolines. The others come from the analogues,
    or else from the shipped ones for European Russia. With `year_as_module`, the year's map is in l/(s·km²)."""
    table = read_catchments(catchments, (), feedback, polygons=True)
    samples = sampling.samples_in(table.shapes, feedback.part(0, 0.7))
    given = {name: source for name in DEPTHS if (source := (maps or {}).get(name)) is not None}
    found = dict(
        zip(
            given,
            run_all(
                *(
                    partial(_mapped_mm, name, source, level_field, table, samples, feedback)
                    for name, source in given.items()
                )
            ),
        )
    )
    if "year_mm" in found and not np.isscalar(given["year_mm"]):
        found["year_mm"] = _year_mm(found["year_mm"], year_as_module, feedback)
    results = {column.name: np.full(len(table), np.nan) for column in (*DEPTH_ERRORS.values(), NEAREST)}
    if len(found) < len(DEPTHS):
        results.update(_from_analogues(analogues, found, table, samples, feedback))
    results.update(found)
    area_km2 = table.shapes.area_km2
    for name in DEPTHS:  # for a row with no polygon
        results[name] = np.where(area_km2 > 0, results[name], np.nanmean(results[name]))
    _check_parts(results, table)
    numbers = {
        name: float(np.nansum(values * area_km2) / area_km2.sum()) if np.isfinite(values).any() else np.nan
        for name, values in results.items()
    }
    numbers[NEAREST.name] = float(pd.Series(results[NEAREST.name]).max())
    feedback.note("\n".join(f"{column.title}: {format_figure(numbers[column.name])}" for column in fields.DEPTHS))
    table.add(results)
    return RunoffDepths(table_with_refreshed_results(table, feedback), numbers)


def _mapped_mm(
    name: str, source: Any, level_field: str | None, table: CatchmentTable, samples: Samples, feedback: Feedback
) -> Array:
    column = fields.BY_NAME[name]
    if isinstance(source, (int, float)):
        return np.full(len(table), float(column.check(source)))
    if is_raster(source):
        values = sampling.raster_at(source, samples)
    else:
        level = replace(LEVEL, aliases=(name, *column.aliases, *LEVEL.aliases), field_box="LEVEL_FIELD").from_field(
            level_field
        )
        raw = open_layer(source, column.caption, [level], feedback)
        levels, (lines, crs) = read_table(raw, "", [level], feedback)["level"], geometries_of(raw)
        if not all("Line" in line.geom_type and not line.is_empty for line in lines):
            raise InputError(tr("“{layer}” must hold only lines. Choose isolines, or a raster.", layer=raw.name))
        values = sampling.isolines_at(lines, levels, checked_crs(crs, raw.name, lines[0].bounds), samples)
    means = samples.means(np.where(values >= 0, values, np.nan))
    if (is_off := np.isnan(means) & (table.shapes.area_km2 > 0)).any():
        raise InputError(
            tr(
                "The map of “{title}” does not cover these catchments, by id: {ids}. Use one that does.",
                title=column.title,
                ids=table.listed(is_off),
            )
        )
    if (is_partial := samples.means(1.0 - (values >= 0)) > 0.1).any():
        feedback.warn(
            tr(
                "The map of “{title}” covers only part of these, whose mean is taken for the whole: {ids}.",
                title=column.title,
                ids=table.listed(is_partial),
            )
        )
    return means


def _year_mm(mapped: Array, is_module: bool, feedback: Feedback) -> Array:
    if not is_module and np.nanmean(mapped) < LEAST_USUAL_YEAR_MM:
        feedback.warn(
            tr(
                "The map of annual runoff has very small values. If it is in l/(s·km²), set {box}.",
                box=parameter_label("YEAR_AS_MODULE"),
            )
        )
    return mapped / (L_S_KM2_PER_MM if is_module else 1)


def _from_analogues(
    source: LayerSource | None, known_mm: ByName, table: CatchmentTable, samples: Samples, feedback: Feedback
) -> ByName:
    """The depths that are not known, with their errors. Each keeps the analogues' ratio to a known one above it."""
    analogues, count = _read_analogues(SHIPPED if source is None else source, feedback)
    depths_mm, nearest_km = analogues.at(*samples.place_in(DEGREES))
    nearest_km, errors_percent = samples.means(nearest_km), analogues.error_percent()
    _tell_of_analogues(source is None, count, np.nanmax(nearest_km), errors_percent, feedback)
    found, scale = {NEAREST.name: nearest_km}, 1.0
    for name, sampled_mm, error_percent in zip(
        DEPTHS, depths_mm.T, np.nan_to_num(errors_percent, nan=ASSUMED_ERROR_PERCENT)
    ):
        own_mm = samples.means(sampled_mm)
        if name in known_mm:
            scale = ratio(known_mm[name], own_mm)
        else:
            found.update({name: own_mm * scale, DEPTH_ERRORS[name].name: np.full(len(table), error_percent)})
    return found


def _read_analogues(source: LayerSource, feedback: Feedback) -> tuple[Analogues, int]:
    columns = [replace(column, required=True, gaps=True, positive=True) for column in fields.DEPTHS]
    raw = open_layer(source, tr("analogues"), (*columns, LATITUDE, LONGITUDE), feedback)
    table, points = run_all(lambda: read_table(raw, "", columns, feedback), lambda: checked_points(raw))
    depths_mm = table.to_frame().to_numpy(float)
    is_whole = np.isfinite(depths_mm).all(axis=1)
    raise_problems(
        table.problems(
            is_whole & (np.diff(depths_mm) > 0).any(axis=1),
            "flood_mm",
            tr("must be between ground_mm and year_mm. Correct one."),
        )
    )
    if not is_whole.any():
        raise InputError(tr("“{table}” has no analogue with all three depths. Fill them in.", table=table.name))
    if not is_whole.all():
        rows = table.listed_rows(np.flatnonzero(~is_whole))
        feedback.warn(
            tr("“{table}”: analogues that lack a depth are left out, in rows {rows}.", table=table.name, rows=rows)
        )
    used = is_whole[points.rows]
    degrees = points.place_in(DEGREES)[:, used]
    return Analogues(degrees[0], degrees[1], depths_mm[points.rows[used]]), int(used.sum())


def _tell_of_analogues(
    is_shipped: bool, count: int, farthest_km: float, errors_percent: Array, feedback: Feedback
) -> None:
    about = {
        "count": count,
        "km": format_figure(round(farthest_km)),
        **{name: f"{error:.0f}" for name, error in zip(DEPTHS, errors_percent)},
    }
    if is_shipped and farthest_km > FARTHEST_SHIPPED_KM:
        raise InputError(
            tr(
                "The built-in analogues are for European Russia, and the nearest is {km} km from some catchments. "
                "Enter the three depths, or give maps of them, or your own gauges in {box}.",
                box=parameter_label("ANALOGUES"),
                **about,
            )
        )
    if is_shipped:
        feedback.warn(
            tr(
                "The runoff depths are only a first guess, from {count} small rivers of European Russia (Roshydromet, "
                "2008–2020), the nearest up to {km} km away. Half of such guesses are off by more than {year_mm} % for "
                "the year and {flood_mm} % for the flood, and the loads with them. Use local gauges or maps if you "
                "can.",
                **about,
            )
        )
    elif np.isnan(errors_percent).any():
        feedback.warn(
            tr("There are too few analogues to work out an error. We assume {error:g} %.", error=ASSUMED_ERROR_PERCENT)
        )
    else:
        feedback.note(
            tr(
                "Leaving out one analogue at a time, the median error is {year_mm} % for the year, {flood_mm} % for "
                "the flood and {ground_mm} % for its groundwater.",
                **about,
            )
        )
    if not is_shipped:
        (feedback.warn if farthest_km > FAR_KM else feedback.note)(
            tr("The nearest analogue is up to {km} km away.", **about)
        )


def _check_parts(depths_mm: ByName, table: CatchmentTable) -> None:
    raise_problems(
        [
            tr(
                "{part} is more than {whole}, of which it is a part, by id: {ids}. Check the maps and their units.",
                part=part,
                whole=whole,
                ids=table.listed(depths_mm[part] > depths_mm[whole]),
            )
            for whole, part in zip(DEPTHS, DEPTHS[1:])
            if (depths_mm[part] > depths_mm[whole]).any()
        ]
    )
