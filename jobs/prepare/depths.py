"""Each catchment's three runoff depths, for a river with no gauge of its own."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any, NamedTuple

import numpy as np
import pandas as pd

from ...base.arrays import Array
from ...base.errors import raise_problems
from ...base.feedback import LOG, Feedback
from ...base.i18n import format_figure, tr
from ...model.catchments import ByName
from ...spatial.vector.layers import LayerSource
from ...spatial.zonal import sampling
from ...tables.schema import fields
from ...tables.schema.depths import DEPTH_ERRORS
from ..catchments.table import CatchmentSource, CatchmentTable, read_catchments
from ..loads.stale_results import table_with_refreshed_results
from .depth_analogues import fields_from_analogues
from .depth_maps import depths_from_maps_mm
from .spec.depths import DEPTH_NAMES, NEAREST_DISTANCE


class RunoffDepths(NamedTuple):
    """The result of `runoff_depths`."""

    catchments: pd.DataFrame
    numbers: dict[str, float]  # the basin's mean of each new field; for `near_km`, the largest value


def runoff_depths(
    catchments: CatchmentSource,
    analogues: LayerSource | None = None,
    maps: Mapping[str, Any] | None = None,
    level_field: str | None = None,
    year_as_module: bool = False,
    feedback: Feedback = LOG,
) -> RunoffDepths:
    """Return the catchment table with `year_mm`, `flood_mm` and `ground_mm`, their errors, and the basin's means.

    Args:
        analogues: Gauges with all three depths, for the depths that `maps` lacks. Without them, the built-in gauges
            of European Russia are used.
        maps: Any of the depths by name, each as a number, a raster or a layer of isolines.
        level_field: The field with the isolines' values.
        year_as_module: Whether the map of `year_mm` is in l/(s·km²).
    """
    table = read_catchments(catchments, (), feedback, polygons=True)
    samples = sampling.sample_polygons(table.shapes, feedback.part(0, 0.7))
    mapped_mm = depths_from_maps_mm(maps or {}, level_field, year_as_module, table, samples, feedback)

    # These stay empty unless analogues are used.
    new_fields = {column.name: np.full(len(table), np.nan) for column in (*DEPTH_ERRORS.values(), NEAREST_DISTANCE)}
    if len(mapped_mm) < len(DEPTH_NAMES):
        new_fields.update(fields_from_analogues(analogues, mapped_mm, samples, feedback))
    new_fields.update(mapped_mm)
    area_km2 = table.shapes.area_km2
    for name in DEPTH_NAMES:  # a row with no polygon takes the mean of the others
        new_fields[name] = np.where(area_km2 > 0, new_fields[name], np.nanmean(new_fields[name]))
    _check_nesting(new_fields, table)

    numbers = {name: _area_weighted_mean(values, area_km2) for name, values in new_fields.items()}
    numbers[NEAREST_DISTANCE.name] = float(pd.Series(new_fields[NEAREST_DISTANCE.name]).max())  # quiet on all-NaN
    feedback.note("\n".join(f"{column.title}: {format_figure(numbers[column.name])}" for column in fields.DEPTHS))
    table.add(new_fields)
    return RunoffDepths(table_with_refreshed_results(table, feedback), numbers)


def _area_weighted_mean(values: Array, area_km2: Array) -> float:
    """Return the basin's mean of a field, or NaN if it is empty."""
    if not np.isfinite(values).any():
        return np.nan
    return float(np.nansum(values * area_km2) / area_km2.sum())


def _check_nesting(depths_mm: ByName, table: CatchmentTable) -> None:
    """Raise `InputError` where the flood exceeds the year's runoff, or its groundwater exceeds the flood."""
    problems = []
    for whole, part in zip(DEPTH_NAMES, DEPTH_NAMES[1:]):
        is_too_large = depths_mm[part] > depths_mm[whole]
        if is_too_large.any():
            problems.append(
                tr(
                    "{part} is more than {whole}, of which it is a part, by id: {ids}. Check the maps and their units.",
                    part=part,
                    whole=whole,
                    ids=table.format_ids(is_too_large),
                )
            )
    raise_problems(problems)
