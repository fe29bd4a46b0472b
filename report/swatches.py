"""The colours and labels of legends, shared by QGIS's styles and the report's maps."""

from __future__ import annotations

import math
from collections.abc import Sequence
from itertools import cycle, islice
from typing import Any, NamedTuple

import numpy as np
import pandas as pd
from matplotlib import colormaps
from matplotlib.colors import to_hex
from matplotlib.ticker import MaxNLocator

from ..base.i18n import format_figure, tr
from ..model.units import PERCENT
from ..tables.schema import units

MOST_DIGITS = 4  # as `format_figure` shows
NO_VALUE_COLOUR = "#d9d9d9"
PROBABILITY_BOUNDS = (0.0, 0.05, 0.25, 0.5, 0.75, 0.95, 1.0)


class Swatch(NamedTuple):
    value: Any
    label: str
    colour: str


def colours(ramp: str, count: int) -> list[str]:
    """Even steps along a matplotlib ramp, short of its near-white and near-black ends."""
    return [to_hex(colour) for colour in colormaps[ramp](np.linspace(0.1, 0.9, count))]


def distinct_colours(count: int) -> list[str]:
    """For kinds that have no order. Grey is left for none."""
    return list(islice(cycle(to_hex(colour) for colour in colormaps["Set3"].colors if len(set(colour)) > 1), count))


def round_steps(low: float, high: float, count: int) -> list[float]:
    """About this many round steps that hold both values, with room for a file's rounding."""
    return MaxNLocator(count, steps=[1, 2, 2.5, 5, 10]).tick_values(low, high * (1 + 1e-6)).tolist()


def range_labels(bounds: Sequence[float], unit: str, what: str = "") -> list[str]:
    return [
        f"{what} {format_figure(low)} … {format_figure(high)} {tr(unit)}".strip()
        for low, high in zip(bounds, bounds[1:])
    ]


def probability_swatches(what: str = "") -> list[Swatch]:
    """One for each step of PROBABILITY_BOUNDS, numbered from 0."""
    labels = range_labels([bound * PERCENT for bound in PROBABILITY_BOUNDS], units.PERCENT, what)
    return list(map(Swatch, range(len(labels)), labels, colours("Purples", len(labels))))


def zone_swatches(zone_numbers: pd.Series, values: pd.Series, unit: str, what: str = "") -> list[Swatch]:
    """A swatch for each zone that occurs, and one for rows with no zone if there are any."""
    spans = values.groupby(zone_numbers.to_numpy(dtype=float, na_value=np.nan)).agg(["min", "max"])
    ramp = colours("YlOrRd", int(max([*spans.index, 2])))
    labels = range_labels(round_bounds(spans["min"].tolist(), spans["max"].tolist()), unit, what) if len(spans) else []
    swatches = [Swatch(zone, f"{zone}: {label}", ramp[zone - 1]) for zone, label in zip(map(int, spans.index), labels)]
    return swatches + [Swatch(None, tr("no value"), NO_VALUE_COLOUR)] * bool(zone_numbers.isna().any())


def round_bounds(lows: Sequence[float], highs: Sequence[float]) -> list[float]:
    """The roundest bounds that keep every value in its class: each lies in the gap between two classes."""
    room = 0.1 * (highs[-1] - lows[0] or abs(lows[0]) or 1.0)
    gaps = zip([lows[0] - min(room, lows[0] if lows[0] >= 0 else room), *highs], [*lows, highs[-1] + room])
    return [_roundest(low, high) for low, high in gaps]


def _roundest(low: float, high: float) -> float:
    top = math.floor(math.log10(max(abs(low), abs(high)) or 1.0))
    for step in (size * 10.0**power for power in range(top, top - MOST_DIGITS, -1) for size in (5, 1)):
        if low <= (nearest := round((low + high) / 2 / step) * step) <= high:
            return nearest
    return (low + high) / 2
