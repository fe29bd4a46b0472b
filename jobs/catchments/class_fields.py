"""Which field of a polygon map holds its classes, where the user has not said."""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass

import pandas as pd

from ...base.arrays import Array
from ...base.errors import InputError
from ...base.feedback import Feedback
from ...base.i18n import format_list, tr
from ...base.parameter_labels import parameter_label
from ...tables.reading.headers import RawTable, fitting_headers
from ...tables.schema.columns import Column
from ...tables.values.cells import identifier

LEAST_KNOWN_SHARE = 0.8  # of the rows, for a field to be taken on its values alone
MOST_ROWS_TRIED = 200
# What GDAL, ArcGIS and GRASS call the value of a raster that they have turned into polygons, and other plain names.
_PLAIN_NAMES = r"dn|grid_?code|value|class\w*|класс\w*"
# Row numbers and sizes fit a legend of small whole numbers by chance.
_NO_CLASS = re.compile(r"(?:\w*_|[fgo]|object)?id(?:_\d+)?|cat|no?|num\w*|№|номер|.*(?:area|leng|perim|площад).*", re.I)


@dataclass(frozen=True)
class ClassField:
    column: Column
    product_names: str  # a pattern for what public maps call it
    are_known: Callable[[Sequence[str]], Array]

    def column_in(self, raw: RawTable, feedback: Feedback) -> Column:
        if self.column.field or fitting_headers(self.column, raw.frame.columns):
            return self.column
        geometry = getattr(raw.frame, "_geometry_column_name", None)
        fields = {header: cells for header, cells in raw.frame.items() if header != geometry}
        usual_name = re.compile(f"{self.product_names}|{_PLAIN_NAMES}", re.IGNORECASE)
        named = [header for header in fields if usual_name.fullmatch(str(header))]
        fitting = [
            header
            for header, cells in fields.items()
            if (header in named or not _NO_CLASS.fullmatch(str(header))) and self._fits(cells)
        ]
        found = [header for header in named if header in fitting] or fitting or named
        about = {"layer": raw.name, "box": parameter_label(self.column.field_box)}
        if len(found) != 1:
            raise InputError(
                tr(
                    "“{layer}”: the field with the classes is not clear. Choose it in {box}, from: {fields}.",
                    fields=format_list([str(header) for header in found or fields]) or "—",
                    **about,
                )
            )
        say = feedback.note if found[0] in named else feedback.warn
        say(
            tr(
                "“{layer}”: the classes are read from {field}. To use another field, set {box}.",
                field=found[0],
                **about,
            )
        )
        return self.column.from_field(str(found[0]))

    def _fits(self, cells: pd.Series) -> bool:
        classes = pd.Series([*filter(None, map(identifier, cells.iloc[:: len(cells) // MOST_ROWS_TRIED + 1].dropna()))])
        shares = classes.value_counts(normalize=True)
        return len(shares) > 0 and shares[self.are_known(list(shares.index))].sum() >= LEAST_KNOWN_SHARE
