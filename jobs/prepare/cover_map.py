"""A land-cover map with its legend, which turns the areas of the map's classes into those of our covers."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from functools import cache, partial
from typing import TYPE_CHECKING

import numpy as np
import pandas as pd

from ...base.arrays import Array
from ...base.errors import InputError, run_all
from ...base.feedback import Feedback
from ...base.i18n import format_figure, format_list, tr, tr_noop
from ...model.names import LANDSCAPES
from ...spatial.geometry.shapes import Shapes
from ...spatial.zonal.class_maps import ClassAreas
from ...tables import legends
from ...tables.schema import units
from ...tables.schema.columns import Column, Kind
from ...tables.schema.legends import GUESS, PRESETS
from ..catchments.class_fields import ClassField
from ..catchments.maps import check_map_extent, open_map
from ..catchments.table import CatchmentTable
from .legend_guess import guess_legend

if TYPE_CHECKING:
    from .landscapes import LandCover

DISJOINT_COVERS = (*LANDSCAPES, "water")  # together they fill the map
MAPPED_COVERS = (*DISJOINT_COVERS, "grassland")  # grassland is a part of unploughed
CLASS_COLUMN = Column(
    "landscape",
    tr_noop("Landscape"),
    kind=Kind.ID,
    required=True,
    allows_gaps=True,
    aliases=("code", "ландшафт", "код"),
)
# What CORINE and the Urban Atlas, NLCD, WorldCover, Dynamic World and others call their class field:
# Code_18, CLC2018, NLCD_2019, land_cover, LULC, lc_class, label, Map and the like.
PRODUCT_FIELD_PATTERN = (
    r"(?:clc_?)?code_?\d{2,4}|clc_?(?:code|\d{2,4})?|nlcd\w*|land_?(?:cover|use)|lulc|lc(?:_?(?:code|class))?|label|map"
)


class CoverMap:
    """An open land-cover `map` and its `legend`, which is the user's table, a preset, or a guess among the presets."""

    def __init__(self, options: LandCover, feedback: Feedback) -> None:
        is_guessed = options.legend == GUESS and options.legend_table is None
        self.is_legend_guessed = is_guessed
        if is_guessed:
            presets = list(PRESETS)
        elif options.legend == GUESS:
            presets = ["method"]  # any will do, since the user's table is read in its place
        else:
            presets = [options.legend]
        # Read on first use, because the search for the map's class field may need them. All faults come at once.
        get_legends = cache(partial(_read_legends, presets, options, feedback))

        def are_in_any_legend(classes: Sequence[str]) -> Array:
            unknown_by_legend = [_are_unknown(legend, classes) for legend in get_legends().values()]
            return ~np.all(unknown_by_legend, axis=0)

        column = replace(CLASS_COLUMN, field_parameter="LANDSCAPE_FIELD").from_field(options.field)
        class_field = ClassField(column, PRODUCT_FIELD_PATTERN, are_in_any_legend)
        self.map, candidates = run_all(
            partial(open_map, options.source, tr("landscapes"), class_field, feedback),
            get_legends,
        )
        self.legend = guess_legend(self.map, candidates, feedback) if is_guessed else candidates[presets[0]]
        # Two steps may share this map, so what has been done for the first is remembered.
        self._checked_catchments: CatchmentTable | None = None
        self._measured_basin: Shapes | None = None
        self._basin_areas: ClassAreas

    def check(self, catchments: CatchmentTable) -> None:
        """Raise `InputError` if the map misses the catchments, or a quick look finds codes that the legend lacks."""
        if self._checked_catchments is catchments:
            return
        check_map_extent(self.map, catchments)
        self._refuse_unknown(self.map.quick_search(catchments.shapes, partial(_are_unknown, self.legend)))
        self._checked_catchments = catchments

    def class_areas(self, basin: Shapes, other_zones: Sequence[Shapes], feedback: Feedback) -> list[ClassAreas]:
        """Return the areas of the classes in the basin's catchments, and then in each set of other zones.

        Raise `InputError` if the basin has codes that the legend lacks. Asking again for the basin alone costs nothing.
        """
        if self._measured_basin is basin and not other_zones:
            return [self._basin_areas]
        areas = self.map.class_areas_of_sets([basin, *other_zones], feedback)
        basin_areas = areas[0]
        self._refuse_unknown(basin_areas.only(_are_unknown(self.legend, basin_areas.classes)))
        self._measured_basin = basin
        self._basin_areas = basin_areas
        return areas

    def mapped_km2(self, areas: ClassAreas) -> pd.DataFrame:
        """Return the areas as zones × `MAPPED_COVERS`. A code that the legend lacks counts as unmapped."""
        shares = np.nan_to_num(self.legend.shares_of(areas.classes))
        covers_km2 = pd.DataFrame(areas.km2 @ shares, columns=legends.COVERS)[list(MAPPED_COVERS)]
        return covers_km2.assign(unploughed=covers_km2["unploughed"] + covers_km2["grassland"])

    def _refuse_unknown(self, unknown: ClassAreas) -> None:
        """Raise `InputError` if there are any of these classes, which the legend lacks."""
        if not unknown.classes:
            return
        at_least = "≥ " if unknown.is_sample else ""
        unit = tr(units.KM2)
        codes_with_areas = [
            f"{code} ({at_least}{format_figure(km2)} {unit})" for code, km2 in zip(unknown.classes, unknown.total_km2)
        ]
        raise InputError(
            tr(
                "“{layer}” has codes that the legend “{legend}” lacks: {codes}. Choose the legend of this map, "
                "or give a legend table that lists them. A code that means no data goes to the landscape unmapped.",
                layer=self.map.name,
                legend=self.legend.name,
                codes=format_list(codes_with_areas),
            )
        )


def total_mapped_km2(covers_km2: pd.DataFrame) -> Array:
    """Return each zone's mapped area, from a table of zones × `MAPPED_COVERS`."""
    return covers_km2[list(DISJOINT_COVERS)].sum(axis=1).to_numpy()


def _read_legends(presets: list[str], options: LandCover, feedback: Feedback) -> dict[str, legends.Legend]:
    return {
        preset: legends.read_legend(
            preset, options.legend_table, options.ploughed_percent, options.impervious_percent, feedback
        )
        for preset in presets
    }


def _are_unknown(legend: legends.Legend, classes: Sequence[str]) -> Array:
    """Return whether the legend lacks each of the classes."""
    return np.isnan(legend.shares_of(classes)[:, 0])
