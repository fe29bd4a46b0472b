"""Which field names the districts, and which features of one name are one district."""

from __future__ import annotations

from collections import Counter

import numpy as np
from scipy.sparse.csgraph import connected_components

from ...base.arrays import Array
from ...base.errors import InputError
from ...base.feedback import Feedback
from ...base.i18n import format_list, tr
from ...base.parameter_labels import parameter_label
from ...model.units import M_PER_KM
from ...spatial.geometry.shapes import Shapes
from ...tables.reading.header_matching import matching_headers
from ...tables.reading.raw_table import RawTable
from ...tables.schema.columns import Column
from ...tables.values import name_matching

MAX_EXCLAVE_DISTANCE_KM = 30  # features of one name that lie further apart are different districts


def find_name_field(layer: RawTable, column: Column, known_names: Array) -> str | None:
    """Return the layer's field that holds the most of the known names.

    Return None, which leaves the choice to the column's usual headers, if no field holds any, or if the one field with
    such a header does as well as any other.
    """
    known_stems = {name_matching.without_generic_words(name) for name in known_names}
    if all(stem.isdigit() for stem in known_stems):  # small numbers are found in any field by chance
        return None
    usual_headers = matching_headers(column, layer.frame.columns)
    best_header = None
    best_count = 0
    for header in [*usual_headers, *layer.frame.columns]:  # the usual ones come first, to win a tie
        stems = {name_matching.without_generic_words(cell) for cell in layer.frame[header] if isinstance(cell, str)}
        count = len(stems & known_stems)
        if count > best_count:
            best_header = header
            best_count = count
    if not best_count or usual_headers == [best_header]:
        return None
    return str(best_header)


def group_by_proximity(shapes: Shapes, rows: Array) -> list[Array]:
    """Return these rows in groups whose bounding boxes lie close together, as a district and its exclaves do."""
    if len(rows) == 1:
        return [rows]
    boxes = shapes.take(rows).in_equal_area.boxes
    lower_left = boxes[:, :2]
    upper_right = boxes[:, 2:]
    # Rows × rows × (x, y): how far the first box starts beyond the end of the second.
    beyond_m = np.maximum(lower_left[:, None] - upper_right[None, :], 0)
    gaps_m = np.maximum(beyond_m, beyond_m.swapaxes(0, 1))
    are_near = np.linalg.norm(gaps_m, axis=2) <= MAX_EXCLAVE_DISTANCE_KM * M_PER_KM
    group_count, group_numbers = connected_components(are_near, directed=False)
    return [rows[group_numbers == number] for number in range(group_count)]


def check_namesakes(names: Array, in_basin: Array, layer_name: str, table_name: str, feedback: Feedback) -> None:
    """Refuse districts of one name in the basin, and warn of those that have a namesake elsewhere.

    A row of statistics goes to the one district of its name that is in the basin. `in_basin` has positions in `names`.
    """
    basin_names = names[in_basin]
    basin_counts = Counter(name_matching.fold(name) for name in basin_names)
    ambiguous = {name for name in basin_names if basin_counts[name_matching.fold(name)] > 1}
    if ambiguous:
        raise InputError(
            tr(
                "“{layer}” has districts of one name far apart in the basin: {names}. One row of “{table}” cannot "
                "serve both. Name them apart, or join by a field of codes in {box}.",
                layer=layer_name,
                names=format_list(sorted(ambiguous)),
                table=table_name,
                box=parameter_label("DISTRICT_FIELD"),
            )
        )
    layer_counts = Counter(name_matching.fold(name) for name in names)
    repeated = [name for name in basin_names if layer_counts[name_matching.fold(name)] > 1]
    if repeated:
        feedback.warn(
            tr(
                "“{layer}” has namesakes of these districts far from the basin: {names}. Their rows in “{table}” are "
                "taken to be for the ones in the basin alone.",
                layer=layer_name,
                names=format_list(repeated),
                table=table_name,
            )
        )
