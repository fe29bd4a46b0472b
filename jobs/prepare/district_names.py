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
from ...tables.reading.headers import RawTable, fitting_headers
from ...tables.schema.columns import Column
from ...tables.values import name_matching

FARTHEST_EXCLAVE_KM = 30


def name_field(layer: RawTable, column: Column, known: Array) -> str | None:
    """The field that has the most of the known names. None where a field with a usual header does as well."""
    stems = set(map(name_matching.stem, known))
    usual = fitting_headers(column, layer.frame.columns)
    is_coded = all(name.isdigit() for name in stems)  # small numbers are found in any field by chance
    counts = {
        header: len({name_matching.stem(cell) for cell in layer.frame[header] if isinstance(cell, str)} & stems)
        for header in ([] if is_coded else [*usual, *layer.frame.columns])
    }
    best = max(counts, key=counts.__getitem__, default=None)
    return str(best) if counts.get(best) and usual != [best] else None


def neighbourhoods(shapes: Shapes, rows: Array) -> list[Array]:
    """These rows in groups that lie close together, as a district and its exclaves do."""
    if len(rows) == 1:
        return [rows]
    boxes = shapes.take(rows).on_ground.boxes
    gaps_m = np.maximum(boxes[:, None, :2] - boxes[None, :, 2:], 0)
    gaps_m = np.linalg.norm(np.maximum(gaps_m, gaps_m.swapaxes(0, 1)), axis=2)
    count, groups = connected_components(gaps_m <= FARTHEST_EXCLAVE_KM * M_PER_KM, directed=False)
    return [rows[groups == group] for group in range(count)]


def check_namesakes(labels: Array, in_basin: Array, layer_name: str, table_name: str, feedback: Feedback) -> None:
    """A row of statistics goes to the one district of its name that is in the basin."""
    everywhere, here = (Counter(map(name_matching.fold, each)) for each in (labels, labels[in_basin]))
    about = {"layer": layer_name, "table": table_name}
    if shared := sorted({label for label in labels[in_basin] if here[name_matching.fold(label)] > 1}):
        raise InputError(
            tr(
                "“{layer}” has districts of one name far apart in the basin: {names}. One row of “{table}” cannot "
                "serve both. Name them apart, or join by a field of codes in {box}.",
                names=format_list(shared),
                box=parameter_label("DISTRICT_FIELD"),
                **about,
            )
        )
    if repeated := [label for label in labels[in_basin] if everywhere[name_matching.fold(label)] > 1]:
        feedback.warn(
            tr(
                "“{layer}” has namesakes of these districts far from the basin: {names}. Their rows in “{table}” are "
                "taken to be for the ones in the basin alone.",
                names=format_list(repeated),
                **about,
            )
        )
