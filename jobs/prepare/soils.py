"""Mobile N and P in each catchment's soil, from a soil map."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cache, partial

import numpy as np
import pandas as pd

from ...base.arrays import Array, ratio
from ...base.errors import run_all
from ...base.feedback import LOG, Feedback, SilentFeedback
from ...base.i18n import format_list, tr, tr_noop
from ...base.parameter_labels import parameter_label
from ...model.names import ELEMENTS
from ...spatial.raster.dataset import RasterSource
from ...spatial.vector.layers import LayerSource, disjoint_extents_error
from ...tables.coefficients import read_shipped_table
from ...tables.reading.reader import TableSource, read_table
from ...tables.reading.table import Table
from ...tables.schema import fields
from ...tables.schema.columns import Column, Kind
from ...tables.values import name_matching
from ..catchments.class_fields import ClassField
from ..catchments.joins import join_names
from ..catchments.maps import check_map_extent, open_map
from ..catchments.steps import run_steps
from ..catchments.table import CatchmentSource, CatchmentTable, read_catchments
from ..loads.stale_results import table_with_refreshed_results

SOIL = Column(
    "soil", tr_noop("Soil"), kind=Kind.ID, required=True, aliases=("code", "почва", "почвы", "тип почвы", "код")
)
# In a table of soils, a bare "N" or "P" is header enough.
CONTENT_COLUMNS = tuple(
    replace(column, required=True, aliases=(*column.aliases, element)) for column, element in zip(fields.SOIL, ELEMENTS)
)
TABLE_COLUMNS = (SOIL, *CONTENT_COLUMNS)
CONTENT_NAMES = [column.name for column in fields.SOIL]
# What the FAO's and the European soil maps, HWSD, SSURGO and the Russian register call their class field:
# DOMSOI, WRBFU, SU_SYM90, MUSYM, SOIL0 and the like.
PRODUCT_FIELD_PATTERN = r"domsoi|faosoil|wrb\w*|su_sym\d*|mu_global|musym|soil_?(?:type|name|code|class|0)"


@dataclass(frozen=True)
class Soils:
    """A soil map, as a raster or as polygons with a soil `field`. The `table` adds to the built-in soils."""

    source: RasterSource | LayerSource
    field: str | None = None
    table: TableSource | None = None


def soil_nutrients(catchments: CatchmentSource, soils: Soils, feedback: Feedback = LOG) -> pd.DataFrame:
    """Return the catchment table with `soil_n` and `soil_p`, the contents of its soils in %, weighted by area."""
    read_catchment_table = partial(read_catchments, catchments, (), feedback, polygons=True)
    table, _ = run_steps(read_catchment_table, [partial(SoilStep, soils, feedback)], feedback)
    return table_with_refreshed_results(table, feedback)


class SoilStep:
    """The step that reads a soil map, finds its soils by name, and adds their mean contents to the catchments.

    The known soils are numbered as rows of one list: the user's first, and then the built-in ones.
    """

    effort = 2.0

    def __init__(self, options: Soils, feedback: Feedback) -> None:
        # Read on first use, because the search for the map's class field may need it. The faults of both come at once.
        self._get_user_table = cache(partial(_read_soil_table, options.table, feedback))
        column = replace(SOIL, allows_gaps=True, field_parameter="SOIL_FIELD").from_field(options.field)
        class_field = ClassField(column, PRODUCT_FIELD_PATTERN, self._are_known)
        self._map, _ = run_all(
            partial(open_map, options.source, tr("soils"), class_field, feedback),
            self._get_user_table,
        )

    def check(self, catchments: CatchmentTable) -> None:
        """Raise `InputError` if the map misses the catchments, or a quick look finds an unknown soil in them."""
        check_map_extent(self._map, catchments)
        unknown = self._map.quick_search(catchments.shapes, self._are_unknown)
        if unknown.classes:
            self._contents_percent(unknown.classes, SilentFeedback())  # raises, with the nearest known names

    def run(self, catchments: CatchmentTable, feedback: Feedback) -> None:
        """Add `soil_n` and `soil_p` to the catchments: NaN where the map has no soil, and 0 for an empty polygon."""
        areas = self._map.class_areas(catchments.shapes, feedback)
        if not areas.classes:
            raise disjoint_extents_error(
                self._map.name, self._map.bounds, self._map.crs, catchments.name, catchments.shapes
            )
        contents_percent = self._contents_percent(areas.classes, feedback)
        covered_km2 = np.asarray(areas.km2.sum(axis=1)).ravel()
        means_percent = ratio(areas.km2 @ contents_percent, covered_km2[:, None], otherwise=np.nan)
        means_percent[catchments.shapes.area_km2 == 0] = 0.0
        catchments.add(dict(zip(CONTENT_NAMES, means_percent.T)))

        gaps = catchments.describe_gaps(covered_km2, self._map.name)
        if gaps:
            consequence = tr("The mean of the covered part stands for the whole. With none, the fields stay empty.")
            feedback.warn(f"{gaps} {consequence}")

    def _user_soils(self) -> pd.DataFrame:
        """Return the rows of the user's table, or none if there is no table."""
        table = self._get_user_table()
        return table.to_frame() if table else pd.DataFrame(columns=["soil", *CONTENT_NAMES])

    def _spellings(self) -> list[tuple[str, int]]:
        """Return each known name with its row. A built-in name is left out if the user's table has it too."""
        user_names = self._user_soils()["soil"]
        spellings = [(name, row) for row, name in enumerate(user_names)]
        user_stems = {name_matching.without_generic_words(name) for name in user_names}
        for name_column in ("name_ru", "name_en"):
            for row, name in enumerate(read_shipped_table("soils")[name_column], start=len(user_names)):
                if name_matching.without_generic_words(name) not in user_stems:
                    spellings.append((name, row))
        return spellings

    def _are_known(self, classes: Sequence[str]) -> Array:
        """Return whether each of a map's classes fits exactly one known soil."""
        rows_of = name_matching.match_names(classes, self._spellings())
        return np.array([len(rows_of[name]) == 1 for name in classes], dtype=bool)

    def _are_unknown(self, classes: Sequence[str]) -> Array:
        return ~self._are_known(classes)

    def _contents_percent(self, classes: list[str], feedback: Feedback) -> Array:
        """Return the contents as classes × (N, P). Raise `InputError` for a class that fits no soil, or several."""
        user_table = self._get_user_table()
        if user_table:
            table_name = user_table.name
        else:
            table_name = tr("the built-in soils, to which {box} adds", box=parameter_label("SOIL_TABLE"))
        row_of = join_names(classes, self._spellings(), self._map.name, table_name, feedback)

        user_soils = self._user_soils()
        unused = user_soils["soil"].drop(row_of.values(), errors="ignore").tolist()
        if unused:
            feedback.note(
                tr("“{table}”: these rows are not in the basin: {names}.", table=table_name, names=format_list(unused))
            )
        contents_percent = np.vstack(
            [user_soils[CONTENT_NAMES].to_numpy(float), read_shipped_table("soils")[CONTENT_NAMES]]
        )
        return contents_percent[[row_of[name] for name in classes]]


def _read_soil_table(source: TableSource | None, feedback: Feedback) -> Table | None:
    if source is None:
        return None
    return read_table(source, tr("soil table"), TABLE_COLUMNS, feedback, lambda table: table.duplicate_problems("soil"))
