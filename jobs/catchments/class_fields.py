"""Find the field of a polygon map that has its classes, where the user has not chosen one."""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any

import pandas as pd

from ...base.arrays import Array
from ...base.errors import InputError
from ...base.feedback import Feedback
from ...base.i18n import format_list, tr
from ...base.parameter_labels import parameter_label
from ...tables.reading.header_matching import matching_headers
from ...tables.reading.raw_table import RawTable
from ...tables.schema.columns import Column
from ...tables.values.cells import normalise_id

MIN_KNOWN_SHARE = 0.8  # of the rows must have a known class, for a field to be chosen by its values
MAX_SAMPLED_ROWS = 200
# What GDAL, ArcGIS and GRASS call the value of a raster that they have turned into polygons, and other plain names.
_GENERIC_NAMES = r"dn|grid_?code|value|class\w*|класс\w*"
# Such fields can match a legend of small whole numbers by chance.
_ROW_NUMBER_OR_SIZE = re.compile(
    r"""
    (?:\w*_|[fgo]|object)?id(?:_\d+)?    # id, fid, OBJECTID, poly_id, id_1
    | cat | no? | num\w* | № | номер     # other row numbers
    | .*(?:area|leng|perim|площад).*     # Shape_Area, Shape_Leng
    """,
    re.IGNORECASE | re.VERBOSE,
)


@dataclass(frozen=True)
class ClassField:
    """How to recognise the class field of one kind of map, such as land cover or soils."""

    column: Column
    product_names: str  # a regular expression for what public map products call the field
    are_known: Callable[[Sequence[str]], Array]  # gives a mask of the classes that the legend knows

    def find_column(self, raw: RawTable, feedback: Feedback) -> Column:
        """Return the column to read the classes from, and tell the user if its field was guessed.

        The best guess has both a usual name and known values. Next come known values alone, then a usual name alone.
        Raises InputError if that leaves no field, or several.
        """
        if self.column.field or matching_headers(self.column, raw.frame.columns):
            return self.column

        geometry_header = getattr(raw.frame, "_geometry_column_name", None)
        attributes = {header: cells for header, cells in raw.frame.items() if header != geometry_header}
        usual_name = re.compile(f"{self.product_names}|{_GENERIC_NAMES}", re.IGNORECASE)
        by_name = [header for header in attributes if usual_name.fullmatch(str(header))]
        by_values = []
        for header, cells in attributes.items():
            is_eligible = header in by_name or not _ROW_NUMBER_OR_SIZE.fullmatch(str(header))
            if is_eligible and self._has_known_classes(cells):
                by_values.append(header)
        by_both = [header for header in by_name if header in by_values]
        candidates = by_both or by_values or by_name

        if len(candidates) != 1:
            raise InputError(
                tr(
                    "“{layer}”: the field with the classes is not clear. Choose it in {box}, from: {fields}.",
                    layer=raw.name,
                    box=parameter_label(self.column.field_parameter),
                    fields=format_list([str(header) for header in candidates or attributes]) or "—",
                )
            )
        header = candidates[0]
        self._report_guess(raw, header, feedback, has_usual_name=header in by_name)
        return self.column.from_field(str(header))

    def _has_known_classes(self, cells: pd.Series) -> bool:
        """Return whether the legend knows most of the filled cells in an evenly spaced sample."""
        stride = len(cells) // MAX_SAMPLED_ROWS + 1
        sample = [normalise_id(cell) for cell in cells.iloc[::stride].dropna()]
        classes = [name for name in sample if name]
        if not classes:
            return False
        shares = pd.Series(classes).value_counts(normalize=True)
        is_known = self.are_known(list(shares.index))
        return shares[is_known].sum() >= MIN_KNOWN_SHARE

    def _report_guess(self, raw: RawTable, header: Any, feedback: Feedback, has_usual_name: bool) -> None:
        """Name the guessed field: in a note, or in a warning if only its values suggest it."""
        message = tr(
            "“{layer}”: the classes are read from {field}. To use another field, set {box}.",
            layer=raw.name,
            field=header,
            box=parameter_label(self.column.field_parameter),
        )
        if has_usual_name:
            feedback.note(message)
        else:
            feedback.warn(message)
