"""The people in each catchment, from a population raster. A settlement raster tells townspeople from villagers."""

from __future__ import annotations

from functools import partial
from typing import NamedTuple

import numpy as np

from ...base.arrays import Array, ratio
from ...base.errors import InputError
from ...base.feedback import Feedback
from ...base.i18n import format_figure, tr
from ...base.parameter_labels import parameter_label
from ...spatial.raster.dataset import Raster, RasterSource, Window, open_raster
from ...spatial.vector.layers import check_extents_meet, checked_crs
from ...spatial.zonal import sampling
from ...spatial.zonal.cell_coordinates import rings_in_cells
from ...spatial.zonal.sums import zonal_sums
from ..catchments.table import CatchmentTable

# The codes of GHS-SMOD.
COUNTRYSIDE_CODES = (10, 11, 12, 13)  # 10 is water
TOWN_CODES = (21, 22, 23, 30)
MAX_SHARE_OFF_RASTER = 0.02  # of a catchment
MAX_UNCLASSIFIED_SHARE = 0.02  # of the people


class People(NamedTuple):
    """The number of people in each catchment."""

    rural: Array
    urban: Array


class _Sums(NamedTuple):
    """What is summed over cells."""

    people: Array
    townspeople: Array
    unclassified_people: Array  # where the settlement raster has no data
    cells: Array
    cells_with_data: Array


def check_rasters_meet(sources: list[RasterSource], catchments: CatchmentTable) -> None:
    """Raise InputError if a raster cannot be opened, or is far from the catchments."""
    for source in sources:
        with open_raster(source) as raster:
            crs = checked_crs(raster.grid.crs, raster.name, raster.grid.bounds)
            check_extents_meet(raster.name, raster.grid.bounds, crs, catchments.name, catchments.shapes)


def count_people(
    people: RasterSource, settlements: RasterSource | None, catchments: CatchmentTable, feedback: Feedback
) -> People:
    """Return each catchment's people, given a raster of people per cell. With no `settlements`, all count as rural.

    Raises InputError if the population raster does not reach over all the catchments.
    """
    with open_raster(people) as raster:
        rings = rings_in_cells(catchments.shapes, raster.grid, raster.name)
        read_window = partial(_read_window, raster, settlements)
        sums = _Sums(*zonal_sums(rings, raster.grid, read_window, len(_Sums._fields), feedback))

    is_partly_off = ratio(sums.cells, rings.areas(), otherwise=1.0) < 1 - MAX_SHARE_OFF_RASTER
    if is_partly_off.any():
        raise InputError(
            tr(
                "“{layer}” does not cover these catchments, by id: {ids}. Join its tiles into a VRT, or leave {box} "
                "empty.",
                layer=raster.name,
                ids=catchments.format_ids(is_partly_off),
                box=parameter_label("PEOPLE"),
            )
        )
    _warn_of_gaps(sums, raster.name, catchments, feedback)
    feedback.note(
        tr(
            "“{layer}”, read as people per cell, has {count} people in the catchments.",
            layer=raster.name,
            count=format_figure(sums.people.sum()),
        )
    )
    return People(rural=np.maximum(sums.people - sums.townspeople, 0), urban=sums.townspeople)


def _read_window(raster: Raster, settlements: RasterSource | None, window: Window) -> Array:
    """Return the amounts of `_Sums` in each cell of a window."""
    values = raster.read(window)
    has_data = raster.is_data(values) & (values >= 0)  # a negative value is a filler that the file does not declare
    people = np.where(has_data, values, 0.0).astype(float)
    is_town = np.zeros(people.shape, dtype=bool)
    is_unclassified = np.zeros(people.shape, dtype=bool)
    is_inhabited = people > 0
    if settlements is not None and is_inhabited.any():
        codes = _settlement_codes(settlements, raster, window, is_inhabited)
        is_town[is_inhabited] = np.isin(codes, TOWN_CODES)
        is_unclassified[is_inhabited] = ~(codes > 0)
    return np.array(_Sums(people, people * is_town, people * is_unclassified, np.ones(people.shape), has_data))


def _settlement_codes(settlements: RasterSource, people: Raster, window: Window, is_wanted: Array) -> Array:
    """Return the settlement code at the centre of each wanted cell of the population raster, or NaN."""
    rows, columns = np.nonzero(is_wanted)
    x, y = people.grid.to_map(window.column + columns + 0.5, window.row + rows + 0.5)
    codes = sampling.raster_at(settlements, sampling.Samples(rows, x, y, people.grid.crs, window.height))
    unknown_codes = np.setdiff1d(codes[codes > 0], (*COUNTRYSIDE_CODES, *TOWN_CODES))
    if len(unknown_codes):
        raise InputError(
            tr(
                "{box} has the value {value:g}, which is no code of GHS-SMOD. Use 10 to 13 for the countryside, and "
                "21 to 23 or 30 for towns.",
                box=parameter_label("SETTLEMENTS"),
                value=unknown_codes[0],
            )
        )
    return codes


def _warn_of_gaps(sums: _Sums, raster_name: str, catchments: CatchmentTable, feedback: Feedback) -> None:
    has_no_data = ratio(sums.cells_with_data, sums.cells, otherwise=1.0) < MAX_SHARE_OFF_RASTER
    if has_no_data.any():
        feedback.warn(
            tr(
                "“{layer}” has hardly any data in these catchments, which get almost no people: {ids}.",
                layer=raster_name,
                ids=catchments.format_ids(has_no_data),
            )
        )
    if sums.unclassified_people.sum() > MAX_UNCLASSIFIED_SHARE * sums.people.sum():
        feedback.warn(
            tr(
                "{box} has no data where {count} of the people live. They count as villagers with no sewers.",
                box=parameter_label("SETTLEMENTS"),
                count=format_figure(sums.unclassified_people.sum()),
            )
        )
