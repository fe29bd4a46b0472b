"""Build the river network from the catchments' ids and downstream links.

Ids are compared as text, and are called keys in that form. Two faults of ordinary layers are mended with a warning:
an id field that was never filled in, and a catchment whose polygon has come apart into several rows.
"""

from __future__ import annotations

from collections.abc import Callable
from typing import NamedTuple

import numpy as np
import pandas as pd
from shapely.ops import unary_union

from ...base.arrays import Array
from ...base.errors import InputError, raise_problems
from ...base.feedback import Feedback
from ...base.i18n import format_choices, format_list, tr
from ...base.parameter_labels import parameter_label
from ...model.names import LANDSCAPES, PRESSURES
from ...model.network import OUTLET, LoopError, Network
from ...spatial.geometry.rings import polygon_parts
from ...spatial.geometry.shapes import Shapes
from ...tables.reading.table import Table
from ...tables.schema.columns import Column
from ...tables.values.name_matching import strip_leading_zeros
from . import stored_fields
from .frames import are_whole_numbers
from .id_fields import headers_named, warn_of_unused_links

# HydroBASINS links the sink of a closed (endorheic) basin onward, though no water flows there.
_ENDO_FIELD = Column("endo", "")
_ENDO_SINK = 2


class RiverTree(NamedTuple):
    """The catchments' ids and the network that joins them, both in the order of the table's rows."""

    keys: Array  # the ids as text, all different
    network: Network
    is_renumbered: bool = False  # the table's own ids did not tell its rows apart, so some keys are new


def find_rows(keys: Array, wanted_keys: Array) -> Array:
    """Return the position in `keys` of each wanted key, or −1. "7" also finds "007", as a numeric field drops zeros."""
    rows = pd.Index(keys).get_indexer(wanted_keys)
    zero_padded_rows = {strip_leading_zeros(key): row for row, key in enumerate(keys) if key.startswith("0")}
    for position in np.flatnonzero(rows < 0):
        rows[position] = zero_padded_rows.get(wanted_keys[position], -1)
    return rows


def read_river_tree(table: Table, read_shapes: Callable[[], Shapes | None], feedback: Feedback) -> RiverTree:
    """Return the tree that the table's `id` and `next_down` describe. With no ids, the rows are numbered from 1.

    `read_shapes` gives the polygons, if the job uses them. It is called only where ids repeat.
    Raises InputError for blank or duplicate ids, and for links that form a loop.
    """
    row_numbers = np.arange(1, len(table) + 1).astype(str).astype(object)
    if _has_unfilled_ids(table):
        feedback.warn(
            tr(
                "“{table}”: the field {field} is not filled in, so the rows are numbered from 1.",
                table=table.name,
                field=table.headers["id"],
            )
        )
        return RiverTree(row_numbers, Network(np.full(len(table), OUTLET)), is_renumbered=True)

    keys = table["id"] if "id" in table.headers else row_numbers
    raise_problems(table.problems(pd.isna(keys), "id", tr("is not an id. Give every row its own.")))
    is_repeat = pd.Index(keys).duplicated()
    has_repeats = bool(is_repeat.any())
    if has_repeats:
        _check_repeated_ids(table, read_shapes)

    first_rows = np.flatnonzero(~is_repeat)
    downstream = _downstream_rows(table, keys, first_rows, feedback)
    if has_repeats:
        # Each further piece of a catchment drains to the first piece.
        downstream[is_repeat] = first_rows[find_rows(keys[first_rows], keys[is_repeat])]
        keys = _renumber_pieces(table, keys, is_repeat, feedback)

    try:
        network = Network(downstream)
    except LoopError as loop:
        raise InputError(
            tr(
                "“{table}”, {field}: the links form a loop through {ids}. Correct one, so that all flow to an outlet.",
                table=table.name,
                field=table.headers["next_down"],
                ids=format_list(keys[loop.nodes]),
            )
        ) from None
    return RiverTree(keys, network, is_renumbered=has_repeats)


def _has_unfilled_ids(table: Table) -> bool:
    """Return whether all ids and links are 0 or blank, as in the Id field that a new shapefile gets."""
    if "id" not in table or len(table) <= 1:
        return False
    return {*table["id"], *table["next_down"]} <= {"0", None}


def _check_repeated_ids(table: Table, read_shapes: Callable[[], Shapes | None]) -> None:
    """Raise InputError unless the rows that share an id are pieces of one catchment."""
    scenarios = stored_fields.read_distinct_texts(table.raw, "scenario")
    if len(scenarios) > 1:
        raise InputError(
            tr(
                "“{table}” holds several scenarios: {names}. Filter the layer, or select its rows, by the field "
                "scenario.",
                table=table.name,
                names=format_choices(scenarios),
            )
        )
    if not _are_repeats_pieces(table, read_shapes()):
        advice = tr("If rows with one id are parts of one catchment, join them with QGIS's “Dissolve” on that field.")
        raise InputError(*table.duplicate_problems("id"), advice)


def _are_repeats_pieces(table: Table, shapes: Shapes | None) -> bool:
    """Return whether the rows of each repeated id have the same link, and polygons that share no edge.

    Polygons made from a raster come apart where they touch only at a corner. Such pieces have no areas or counts yet.
    """
    if shapes is None or any(stored_fields.has_values(table.raw, name) for name in (*LANDSCAPES, *PRESSURES)):
        return False
    rows_by_id = pd.Series(table["id"]).groupby(table["id"]).indices
    for rows in rows_by_id.values():
        if len(rows) == 1:
            continue
        if len(set(table["next_down"][rows])) != 1:
            return False
        dissolved = unary_union(shapes.take(rows).geometries)
        if len(polygon_parts(dissolved)) < len(rows):
            return False
    return True


def _renumber_pieces(table: Table, keys: Array, is_repeat: Array, feedback: Feedback) -> Array:
    """Return the keys with a new one for each repeat: the next free number, or the old text with the row's number."""
    new_keys = keys.copy()
    repeat_rows = np.flatnonzero(is_repeat)
    if are_whole_numbers(keys):
        first_free = max(int(key) for key in keys) + 1
        new_keys[repeat_rows] = [str(first_free + offset) for offset in range(len(repeat_rows))]
    else:
        new_keys[repeat_rows] = [f"{keys[row]}_{row + 1}" for row in repeat_rows]
    feedback.warn(
        tr(
            "“{table}” has catchments in several rows. Each further piece gets an id of its own and drains to the "
            "first: {ids}. To have one row for each, join them with QGIS's “Dissolve” on {field}.",
            table=table.name,
            ids=format_list([f"{new_keys[row]} → {keys[row]}" for row in repeat_rows]),
            field=table.headers["id"],
        )
    )
    return new_keys


def _downstream_rows(table: Table, keys: Array, first_rows: Array, feedback: Feedback) -> Array:
    """Return the row that each row drains to, or OUTLET. `first_rows` has the first row of each different key."""
    if "next_down" not in table:
        warn_of_unused_links(table, feedback)
        return np.full(len(table), OUTLET)
    if "id" not in table:
        feedback.warn(
            tr(
                "“{table}” has downstream links but no id field, so the links are read as row numbers. If that is "
                "wrong, choose {box}.",
                table=table.name,
                box=parameter_label("ID_FIELD"),
            )
        )
    links = table["next_down"]
    positions = find_rows(keys[first_rows], links)
    downstream = np.where(positions >= 0, first_rows[positions], OUTLET)

    # A link of 0 usually means an outlet. It leads to a catchment with the id 0 only if some outlet is shown in
    # another way, and that catchment does not link to itself.
    is_zero_link = links == "0"
    has_outlet = (downstream == OUTLET).any()
    zero_links_to_itself = (is_zero_link & (keys == "0")).any()
    if not has_outlet or zero_links_to_itself:
        downstream[is_zero_link] = OUTLET

    _report_links_leaving_layer(table, keys, downstream == OUTLET, feedback)
    if headers_named(table.raw, ["HYBAS_ID"]):
        _disconnect_closed_sinks(table, keys, downstream, feedback)
    return downstream


def _report_links_leaving_layer(table: Table, keys: Array, is_outlet: Array, feedback: Feedback) -> None:
    """List the outlets whose link is an unknown id, and not one of the usual codes: blank, 0 or negative."""
    links = table["next_down"]
    is_negative = np.array([str(link).startswith("-") for link in links])
    has_outlet_code = pd.isna(links) | (links == "0") | is_negative
    leaves_layer = is_outlet & ~has_outlet_code
    if not leaves_layer.any():
        return
    message = tr(
        "“{table}”: these drain to ids outside the layer, and count as outlets: {ids}.",
        table=table.name,
        ids=format_list([f"{key} → {link}" for key, link in zip(keys[leaves_layer], links[leaves_layer])]),
    )
    # Where several links lead out and none stays in, the wrong fields have probably been read.
    if leaves_layer.sum() > 1 and is_outlet.all():
        feedback.warn(message)
    else:
        feedback.note(message)


def _disconnect_closed_sinks(table: Table, keys: Array, downstream: Array, feedback: Feedback) -> None:
    """Turn the closed sinks of a HydroBASINS layer into outlets, by changing `downstream` in place."""
    is_sink = stored_fields.read_numbers(table.raw, _ENDO_FIELD) == _ENDO_SINK
    is_linked_sink = is_sink & (downstream != OUTLET)
    if is_linked_sink.any():
        feedback.note(
            tr(
                "“{table}”: these are closed sinks (ENDO = 2), and pass nothing on: {ids}.",
                table=table.name,
                ids=format_list(keys[is_linked_sink]),
            )
        )
        downstream[is_linked_sink] = OUTLET
