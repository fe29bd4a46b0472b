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
from ...spatial.raster.dataset import RasterSource
from ...spatial.vector.layers import LayerSource, not_meeting
from ...tables.coefficients import shipped
from ...tables.reading.reader import TableSource, read_table
from ...tables.reading.table import Table
from ...tables.schema import fields
from ...tables.schema.columns import Column, Kind
from ...tables.values import name_matching
from ..catchments.class_fields import ClassField
from ..catchments.joins import join_names
from ..catchments.maps import check_meets, open_map
from ..catchments.steps import run_steps
from ..catchments.table import CatchmentSource, CatchmentTable, read_catchments
from ..loads.stale_results import table_with_refreshed_results

SOIL = Column(
    "soil", tr_noop("Soil"), kind=Kind.ID, required=True, aliases=("code", "почва", "почвы", "тип почвы", "код")
)
TABLE_COLUMNS = (
    SOIL,
    *(replace(column, required=True, aliases=(*column.aliases, column.name[-1])) for column in fields.SOIL),
)
CONTENTS = [column.name for column in fields.SOIL]
# In the FAO's and the European soil maps, HWSD, SSURGO and the Russian register.
PRODUCT_FIELDS = r"domsoi|faosoil|wrb\w*|su_sym\d*|mu_global|musym|soil_?(?:type|name|code|class|0)"


@dataclass(frozen=True)
class Soils:
    """A soil map, as a raster or as polygons with a soil `field`. The `table` adds to the built-in soils."""

    source: RasterSource | LayerSource
    field: str | None = None
    table: TableSource | None = None


def soil_nutrients(catchments: CatchmentSource, soils: Soils, feedback: Feedback = LOG) -> pd.DataFrame:
    """Add `soil_n` and `soil_p`, weighted by area."""
    read = partial(read_catchments, catchments, (), feedback, polygons=True)
    return table_with_refreshed_results(run_steps(read, [partial(SoilStep, soils, feedback)], feedback)[0], feedback)


class SoilStep:
    effort = 2.0

    def __init__(self, options: Soils, feedback: Feedback) -> None:
        self._table = cache(lambda: None if options.table is None else _read_soil_table(options.table, feedback))
        column = replace(SOIL, gaps=True, field_box="SOIL_FIELD").from_field(options.field)
        field = ClassField(column, PRODUCT_FIELDS, self._have_rows)
        self._map, _ = run_all(partial(open_map, options.source, tr("soils"), field, feedback), self._table)

    def check(self, catchments: CatchmentTable) -> None:
        check_meets(self._map, catchments)
        if lacking := self._map.quickly_found(catchments.shapes, lambda classes: ~self._have_rows(classes)).classes:
            self._contents_percent(lacking, SilentFeedback())

    def run(self, catchments: CatchmentTable, feedback: Feedback) -> None:
        areas = self._map.class_areas(catchments.shapes, feedback)
        if not areas.classes:
            raise not_meeting(self._map.name, self._map.bounds, self._map.crs, catchments.name, catchments.shapes)
        contents_percent = self._contents_percent(areas.classes, feedback)
        covered_km2 = np.asarray(areas.km2.sum(axis=1)).ravel()
        means_percent = ratio(areas.km2 @ contents_percent, covered_km2[:, None], otherwise=np.nan)
        means_percent[catchments.shapes.area_km2 == 0] = 0.0
        catchments.add(dict(zip(CONTENTS, means_percent.T)))
        if gaps := catchments.describe_gaps(covered_km2, self._map.name):
            feedback.warn(
                f"{gaps} {tr('The mean of the covered part stands for the whole. With none, the fields stay empty.')}"
            )

    def _own_rows(self) -> pd.DataFrame:
        return table.to_frame() if (table := self._table()) else pd.DataFrame(columns=["soil", *CONTENTS])

    def _known(self) -> list[tuple[str, int]]:
        """Each spelling with its row. The user's rows come before the built-in soils."""
        own = self._own_rows()["soil"]
        known = [(name, row) for row, name in enumerate(own)]
        overridden = {name_matching.stem(name) for name in own}
        for language in ("name_ru", "name_en"):
            spellings = enumerate(shipped("soils")[language], start=len(own))
            known += [(name, row) for row, name in spellings if name_matching.stem(name) not in overridden]
        return known

    def _have_rows(self, classes: Sequence[str]) -> Array:
        fits = name_matching.match(classes, self._known())
        return np.array([len(fits[name]) == 1 for name in classes], dtype=bool)

    def _contents_percent(self, classes: list[str], feedback: Feedback) -> Array:
        """Classes × (N, P)."""
        built_in, own, known, table = shipped("soils"), self._own_rows(), self._known(), self._table()
        table_name = (
            table.name if table else tr("the built-in soils, to which {box} adds", box=parameter_label("SOIL_TABLE"))
        )
        rows = join_names(classes, known, self._map.name, table_name, feedback)
        if unused := own["soil"].drop(rows.values(), errors="ignore").tolist():
            feedback.note(
                tr("“{table}”: these rows are not in the basin: {names}.", table=table_name, names=format_list(unused))
            )
        return np.vstack([own[CONTENTS].to_numpy(float), built_in[CONTENTS]])[[rows[name] for name in classes]]


def _read_soil_table(source: TableSource, feedback: Feedback) -> Table:
    return read_table(source, tr("soil table"), TABLE_COLUMNS, feedback, lambda table: table.duplicates("soil"))
