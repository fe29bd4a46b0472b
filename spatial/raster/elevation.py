"""Reading a DEM's cells as heights in metres."""

from __future__ import annotations

import numpy as np

from ...base.arrays import Array
from ...base.errors import InputError
from ...base.feedback import Feedback
from ...base.i18n import format_figure, format_list, tr
from .dataset import Raster, Window

MIN_LAND_HEIGHT_M = -500.0  # below the Dead Sea's shore
MAX_LAND_HEIGHT_M = 9000.0  # above Everest
MAX_VOID_CODES = 10  # more distinct values above all land are no codes, but heights in another unit
M_PER_UNIT = {"ft": 0.3048, "foot": 0.3048, "feet": 0.3048, "us survey foot": 1200 / 3937, "cm": 0.01, "dm": 0.1}


class Elevation:
    """A raster read as heights. Those that no land has, such as −32768, are voids that the file does not declare.

    Read all the windows that are needed with `read_m`, and then call `check`.
    """

    def __init__(self, raster: Raster) -> None:
        self.grid = raster.grid
        self.name = raster.name
        self._raster = raster
        self._m_per_unit = M_PER_UNIT.get(raster.unit.lower(), 1.0)
        self._impossible_m = np.empty(0)  # the highest few of the impossible heights that were read, sorted
        self._has_heights = False

    def read_m(self, window: Window) -> Array:
        """Return the heights in a window, with NaN where there is none."""
        values = self._raster.read(window)
        heights_m = np.where(self._raster.is_data(values), values, np.nan).astype(float) * self._m_per_unit
        is_impossible = (heights_m < MIN_LAND_HEIGHT_M) | (heights_m > MAX_LAND_HEIGHT_M)
        if is_impossible.any():
            impossible_m = np.union1d(self._impossible_m, heights_m[is_impossible])
            self._impossible_m = impossible_m[-(MAX_VOID_CODES + 1) :]
            heights_m[is_impossible] = np.nan
        self._has_heights = self._has_heights or not np.isnan(heights_m).all()
        return heights_m

    def check(self, feedback: Feedback) -> None:
        """Raise InputError if what was read is empty or is not in metres, and warn of undeclared voids."""
        if np.count_nonzero(self._impossible_m > MAX_LAND_HEIGHT_M) > MAX_VOID_CODES:
            raise InputError(
                tr(
                    "“{layer}” has heights up to {height}, so they are not in metres. Convert them in the Raster "
                    "Calculator.",
                    layer=self.name,
                    height=format_figure(self._impossible_m[-1]),
                )
            )
        if not self._has_heights:
            raise InputError(tr("“{layer}” has no data. Choose a DEM with heights in metres.", layer=self.name))
        if len(self._impossible_m):
            feedback.warn(
                tr(
                    "“{layer}” has heights that no land has: {values}. They are taken as no data. To confirm that, "
                    "set them as no-data in Layer Properties.",
                    layer=self.name,
                    values=format_list([format_figure(height) for height in self._impossible_m]),
                )
            )
