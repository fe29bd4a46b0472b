"""The class bounds, colours and labels of legends, shared by QGIS's styles and the report's maps.

Where a function takes `what`, it is the name of the quantity, and goes in front of each label.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np
import pandas as pd
from matplotlib import colormaps
from matplotlib.colors import to_hex
from matplotlib.ticker import MaxNLocator

from ..base.arrays import Array
from ..base.i18n import format_figure, tr
from ..model.units import PERCENT
from ..tables.schema import units

MAX_SIGNIFICANT_DIGITS = 4  # as many as `format_figure` shows
NO_VALUE_COLOUR = "#d9d9d9"
PROBABILITY_BOUNDS = (0.0, 0.05, 0.25, 0.5, 0.75, 0.95, 1.0)
ROUNDING_ALLOWANCE = 1e-6  # saving to a file may round the largest value up, out of its class
OUTER_MARGIN_SHARE = 0.1  # of the values' range: how far beyond them the first and last bounds may lie


class Swatch(NamedTuple):
    """One entry of a legend."""

    value: Any  # of the features that get this colour; None for those with no value
    label: str
    colour: str


def ramp_colours(ramp: str, count: int) -> list[str]:
    """Return hex colours at even steps along a matplotlib colour map, short of its near-white and near-black ends."""
    return [to_hex(colour) for colour in colormaps[ramp](np.linspace(0.1, 0.9, count))]


def qualitative_colours(count: int) -> list[str]:
    """Return hex colours for categories that have no order. They repeat if needed, and grey is kept for "no value"."""
    palette = [to_hex(rgb) for rgb in colormaps["Set3"].colors if not _is_grey(rgb)]
    return [palette[position % len(palette)] for position in range(count)]


def _is_grey(rgb: Sequence[float]) -> bool:
    return len(set(rgb)) == 1


def equal_interval_bounds(low: float, high: float, count: int) -> list[float]:
    """Return the round bounds of about `count` equal classes that cover `low` to `high`."""
    locator = MaxNLocator(count, steps=[1, 2, 2.5, 5, 10])
    return locator.tick_values(low, high * (1 + ROUNDING_ALLOWANCE)).tolist()


def class_numbers(bounds: Sequence[float], values: Array) -> Array:
    """Return the class of each value, counted from 0. A value on a bound belongs to the lower class."""
    return np.searchsorted(bounds[1:-1], values)


def range_labels(bounds: Sequence[float], unit: str, what: str = "") -> list[str]:
    """Return a label such as "N 2 … 3 kg/ha" for each class between neighbouring bounds."""
    unit_label = tr(unit)
    return [
        f"{what} {format_figure(low)} … {format_figure(high)} {unit_label}".strip()
        for low, high in zip(bounds, bounds[1:])
    ]


def graduated_swatches(labels: Sequence[str], ramp: str) -> list[Swatch]:
    """Return a swatch for each label, with the values 0, 1, 2, … and colours along the ramp."""
    fills = ramp_colours(ramp, len(labels))
    return [Swatch(number, label, fills[number]) for number, label in enumerate(labels)]


def probability_swatches(what: str = "") -> list[Swatch]:
    """Return a swatch for each class of `PROBABILITY_BOUNDS`, numbered from 0."""
    bounds_pct = [bound * PERCENT for bound in PROBABILITY_BOUNDS]
    return graduated_swatches(range_labels(bounds_pct, units.PERCENT, what), "Purples")


def zone_swatches(zone_numbers: pd.Series, values: pd.Series, unit: str, what: str = "") -> list[Swatch]:
    """Return a swatch for each zone that occurs, labelled with its range of `values`, and one for rows with no zone."""
    ranges = values.groupby(zone_numbers.to_numpy(dtype=float, na_value=np.nan)).agg(["min", "max"])
    swatches = []
    if len(ranges):
        zones = [int(zone) for zone in ranges.index]
        fills = ramp_colours("YlOrRd", max(*zones, 2))
        bounds = round_bounds(ranges["min"].tolist(), ranges["max"].tolist())
        for zone, label in zip(zones, range_labels(bounds, unit, what)):
            swatches.append(Swatch(zone, f"{zone}: {label}", fills[zone - 1]))
    if zone_numbers.isna().any():
        swatches.append(Swatch(None, tr("no value"), NO_VALUE_COLOUR))
    return swatches


def round_bounds(minima: Sequence[float], maxima: Sequence[float]) -> list[float]:
    """Return the roundest class bounds that keep every value in its class.

    The classes are in rising order, and are given by their smallest and largest values. Each bound lies in the gap
    between two classes, or in a margin beyond the first or the last.
    """
    smallest = minima[0]
    largest = maxima[-1]
    scale = (largest - smallest) or abs(smallest) or 1.0
    margin = OUTER_MARGIN_SHARE * scale
    floor = smallest - margin
    if smallest >= 0:
        floor = max(floor, 0.0)  # no negative bound where no value is negative
    gap_starts = [floor, *maxima]
    gap_ends = [*minima, largest + margin]
    return [_roundest_between(start, end) for start, end in zip(gap_starts, gap_ends)]


def _roundest_between(low: float, high: float) -> float:
    """Return the middle of the interval, rounded to the coarsest step of …, 50, 10, 5, 1, … that keeps it inside."""
    middle = (low + high) / 2
    magnitude = math.floor(math.log10(max(abs(low), abs(high)) or 1.0))
    for power in range(magnitude, magnitude - MAX_SIGNIFICANT_DIGITS, -1):
        for multiple in (5, 1):
            step = multiple * 10.0**power
            rounded = round(middle / step) * step
            if low <= rounded <= high:
                return rounded
    return middle
