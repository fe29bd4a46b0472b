"""District polygons and their counts, from the layer's own fields or from a table joined by name."""

from __future__ import annotations

from dataclasses import replace

import numpy as np
import pandas as pd
from shapely.ops import unary_union

from ...base.arrays import Array, mask_of
from ...base.errors import raise_problems, run_all
from ...base.feedback import Feedback
from ...base.i18n import format_figure, format_list, tr, tr_noop
from ...model.catchments import ByName
from ...model.names import COUNTS
from ...spatial.vector.layers import LayerSource, open_layer
from ...tables.reading.headers import fitting_headers
from ...tables.reading.reader import TableSource, open_table, read_table
from ...tables.reading.table import Table
from ...tables.schema import fields, units
from ...tables.schema.columns import Column, Kind
from ...tables.schema.counts import RURAL_HEADERS
from ...tables.values import name_matching
from ..catchments.joins import join_names
from ..catchments.maps import read_polygons
from .district_names import check_namesakes, name_field, neighbourhoods

# Official areas and mapped ones differ by a few per cent.
AREA_TOLERANCE = 0.1
# Larger figures are square metres or hectares.
LARGEST_DISTRICT_KM2, USUAL_DISTRICT_KM2 = 900_000, 30_000
DISTRICT = Column(
    "district",
    tr_noop("District"),
    kind=Kind.ID,
    aliases=(
        *("name", "район", "районы", "муниципальное образование", "муниципальный район"),
        *("территориальная единица", "название", "наименование"),
    ),
)
WHOLE_AREA = Column("area_km2", tr_noop("Whole district's area"), units.KM2, aliases=("площадь",))
# In statistics, a column called population beside a rural one counts the towns too.
COUNT_COLUMNS = tuple(
    replace(column, narrower=(*RURAL_HEADERS, column.label, "rural", "rural_pop", "pop_rural"))
    if column.name == "population"
    else column
    for column in fields.COUNTS
)
STATISTICS_COLUMNS = (DISTRICT.needed(), *COUNT_COLUMNS, WHOLE_AREA)


class Census:
    """One entry for each district. Features that are parts of one district are merged."""

    def __init__(
        self,
        source: LayerSource,
        field: str | None,
        statistics: TableSource | None,
        area_field: str | None,
        feedback: Feedback,
    ) -> None:
        area_column = (
            replace(
                WHOLE_AREA,
                required=True,
                positive=True,
                maximum=LARGEST_DISTRICT_KM2,
                usual_maximum=USUAL_DISTRICT_KM2,
                field=area_field,
                field_box="DISTRICT_AREA_FIELD",
            )
            if area_field
            else WHOLE_AREA
        )
        raw, self._statistics = run_all(
            lambda: open_layer(source, tr("districts"), (DISTRICT, *COUNT_COLUMNS), feedback),
            lambda: None if statistics is None else _read_statistics(statistics, field, feedback),
        )
        name_column = replace(DISTRICT, required=statistics is not None, gaps=True, field_box="DISTRICT_FIELD")
        if self._statistics is None:
            columns, check = (name_column.from_field(field), *COUNT_COLUMNS, area_column), _check_counts
        else:
            columns, check = (
                (name_column.from_field(field or name_field(raw, DISTRICT, self._statistics["district"])), area_column),
                None,
            )
        self._layer, shapes = read_polygons(raw, "", columns, feedback, check)
        self.layer_name, self.counts_name = raw.name, (self._statistics or self._layer).name
        self.has_whole_areas = bool(area_field)

        labels = self._layer.filled("district", [tr("row {row}", row=row + 1) for row in range(len(shapes))])
        # Namesakes with different counts are different districts.
        keys = [(name_matching.fold(label), *row) for label, row in zip(labels, self._own_counts())]
        parts = list(pd.Series(range(len(keys))).groupby(pd.factorize(pd.Series(keys))[0]).indices.values())
        if self._statistics:
            parts = sorted((group for rows in parts for group in neighbourhoods(shapes, rows)), key=min)
        self._first_rows = np.array([rows[0] for rows in parts])
        self.names = labels[self._first_rows].astype(object)
        self.shapes = shapes.like(
            [
                shapes.geometries[rows[0]] if len(rows) == 1 else unary_union(shapes.take(rows).geometries)
                for rows in parts
            ]
        )
        if merged := [labels[rows[0]] for rows in parts if len(rows) > 1]:
            feedback.warn(
                tr(
                    "“{layer}”: features that share a name are taken as one district: {names}. "
                    "If they are different districts, give them different names.",
                    layer=self.layer_name,
                    names=format_list(merged),
                )
            )
        self._statistics_rows: Array = None

    def _own_counts(self) -> Array:
        columns = [self._layer[name] for name in COUNTS if name in self._layer]
        return np.reshape(columns, (len(columns), len(self._layer))).T

    def counts_of(self, districts: Array, feedback: Feedback) -> ByName:
        """The counts that the source has, for the districts in the basin. Only these must find a row."""
        table, rows = self._layer, self._first_rows[districts]
        if self._statistics:
            table = self._statistics
            rows = self._statistics_rows = self._join(table, districts, feedback)
        if absent := [name for name in COUNTS if name not in table]:
            table.warn_of_unused(absent, feedback)
        counts = {name: table[name][rows] for name in COUNTS if name in table}
        if (is_blank := sum(counts.values()) == 0).any():
            blank = format_list(self.names[districts][is_blank])
            feedback.warn(tr("“{table}”: every count is zero or empty for: {names}.", table=table.name, names=blank))
        return counts

    def _join(self, statistics: Table, districts: Array, feedback: Feedback) -> Array:
        known = [(name, row) for row, name in enumerate(statistics["district"])]
        row_of = join_names(self.names[districts], known, self.layer_name, statistics.name, feedback)
        check_namesakes(self.names, districts, self.layer_name, statistics.name, feedback)
        claims: dict[int, list[str]] = {}
        for name, rows in name_matching.match(self.names, known).items():
            if len(rows) == 1:
                claims.setdefault(rows[0], []).append(name)
        # A town and the district round it may differ only in a word that loose matching drops.
        raise_problems(
            [
                tr(
                    "“{layer}”: {names} all fit the row “{row}” of “{table}”. Give each its own row, named exactly.",
                    layer=self.layer_name,
                    names=format_list([f"“{other}”" for other in claims[row]]),
                    row=statistics["district"][row],
                    table=statistics.name,
                )
                for name, row in row_of.items()
                if len(claims[row]) > 1 and name_matching.fold(name) != name_matching.fold(statistics["district"][row])
            ]
        )
        if lone := [name for name, row in known if row not in claims]:
            feedback.note(
                tr("“{table}”: these rows have no polygon: {names}.", table=statistics.name, names=format_list(lone))
            )
        return np.array([row_of[name] for name in self.names[districts]])

    def stated_km2(self, districts: Array) -> Array:
        """The areas that the tables give, or NaN. Call `counts_of` first."""
        if self._statistics and "area_km2" in self._statistics and not self.has_whole_areas:
            return self._statistics["area_km2"][self._statistics_rows]
        return self._layer["area_km2"][self._first_rows[districts]]

    def whole_km2(self, districts: Array, polygon_km2: Array) -> Array:
        """The area that each district's counts are spread over."""
        if not self.has_whole_areas:
            return polygon_km2
        stated_km2 = self.stated_km2(districts)
        too_small = stated_km2 < polygon_km2 * (1 - AREA_TOLERANCE)
        mapped_km2 = dict(zip(self._first_rows[districts], polygon_km2))
        raise_problems(
            self._layer.problems(
                mask_of(self._first_rows[districts][too_small], len(self._layer)),
                "area_km2",
                lambda row: tr(
                    "is less than the polygon's own {area} km². Enter the whole district's area in km².",
                    area=format_figure(mapped_km2[row]),
                ),
            )
        )
        return np.maximum(stated_km2, polygon_km2)


def _check_counts(table: Table) -> list[str]:
    return table.needs_one_of(COUNTS)


def _read_statistics(source: TableSource, field: str | None, feedback: Feedback) -> Table:
    """The table's name column may be called as the layer's field is."""
    name_column, *others = STATISTICS_COLUMNS
    raw = open_table(source, tr("statistics"), (*STATISTICS_COLUMNS, name_column.from_field(field)), feedback)
    if fitting_headers(name_column.from_field(field), raw.frame.columns):
        name_column = name_column.from_field(field)
    return read_table(
        raw, "", (name_column, *others), feedback, lambda table: _check_counts(table) + table.duplicates("district")
    )
