"""Which fields hold the catchments' ids and downstream links, and the tree that they make."""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence
from dataclasses import replace
from itertools import product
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
from ...tables.reading.headers import RawTable, fitting_headers
from ...tables.reading.table import Table
from ...tables.schema import fields
from ...tables.schema.columns import Column
from ...tables.values.cells import identifier
from ...tables.values.name_matching import unpadded
from . import stored_fields
from .frames import are_whole_numbers

# Of HydroBASINS and HydroRIVERS, MERIT-Basins, NHDPlus, the WBD, Arc Hydro, TauDEM, CCM, GREEN, SWAT, HYPE and GRASS.
PRODUCT_IDS = ("HYBAS_ID", "HYRIV_ID", "COMID", "HUC12", "HydroID", "LINKNO", "WSO1_ID", "Subbasin", "SUBID", "stream")
PRODUCT_LINKS = (
    "NextDownID",
    "toCOMID",
    "ToHUC",
    "DSLINKNO",
    "To_catch",
    "SubbasinR",
    "MAINDOWN",
    "DowSubId",
    "next_stream",
)
_LINK_WORDS = re.compile(r"down|next|^to[_ A-Z]|^ds|ниж|впад", re.IGNORECASE)
_ENDO, SINK = Column("endo", ""), 2  # HydroBASINS links a closed basin's sink onward, though no water flows there


class Tree(NamedTuple):
    keys: Array
    network: Network
    is_renumbered: bool = False  # the table's own ids do not tell the rows apart


def identity_columns(raw: RawTable, id_field: str | None, link_field: str | None) -> tuple[Column, Column]:
    """Where the user has not chosen, the pair of known fields in which most links lead to an id."""
    usual = (
        replace(fields.ID, field_box="ID_FIELD").from_field(id_field),
        replace(fields.NEXT_DOWN, field_box="DOWNSTREAM_FIELD").from_field(link_field),
    )
    ids, links = (
        [column, *(column.from_field(header) for header in ([] if column.field else _named(raw, others)))]
        for column, others in zip(usual, (PRODUCT_IDS, PRODUCT_LINKS))
    )
    pairs = list(product(ids, links))
    return usual if len(pairs) == 1 else max(pairs, key=lambda pair: _leading_count(raw, *pair))


def _named(raw: RawTable, names: Sequence[str]) -> list[str]:
    return [header for name in names for header in raw.frame.columns if str(header).casefold() == name.casefold()]


def _leading_count(raw: RawTable, id_column: Column, link_column: Column) -> int:
    headers = [fitting_headers(column, raw.frame.columns) for column in (id_column, link_column)]
    if any(len(found) != 1 for found in headers):
        return 0
    ids, links = (raw.frame[found[0]].map(identifier) for found in headers)
    return int((links.isin(set(ids) - {""}) & (links != ids)).sum())


def positions(keys: Array, wanted: Array) -> Array:
    """The row of each id, or −1."""
    rows = pd.Index(keys).get_indexer(wanted)
    padded = {unpadded(key): row for row, key in enumerate(keys) if key.startswith("0")}
    for position in np.flatnonzero(rows < 0):
        rows[position] = padded.get(wanted[position], -1)
    return rows


def read_tree(table: Table, shapes_of: Callable[[], Shapes | None], feedback: Feedback) -> Tree:
    row_numbers = np.arange(1, len(table) + 1).astype(str).astype(object)
    keys = table["id"] if "id" in table.headers else row_numbers
    if _is_unfilled(table):
        feedback.warn(
            tr(
                "“{table}”: the field {field} is not filled in, so the rows are numbered from 1.",
                table=table.name,
                field=table.headers["id"],
            )
        )
        return Tree(row_numbers, Network(np.full(len(table), OUTLET)), is_renumbered=True)
    raise_problems(table.problems(pd.isna(keys), "id", tr("is not an id. Give every row its own.")))
    is_piece = pd.Index(keys).duplicated()
    if is_piece.any() and len(names := stored_fields.texts(table.raw, "scenario")) > 1:
        raise InputError(
            tr(
                "“{table}” holds several scenarios: {names}. Filter the layer, or select its rows, by the field "
                "scenario.",
                table=table.name,
                names=format_choices(names),
            )
        )
    if is_piece.any() and not _are_pieces(table, shapes_of()):
        advice = tr("If rows with one id are parts of one catchment, join them with QGIS's “Dissolve” on that field.")
        raise InputError(*table.duplicates("id"), advice)
    first_rows = np.flatnonzero(~is_piece)
    downstream = _downstream(table, keys, first_rows, feedback)
    if is_piece.any():
        downstream[is_piece] = first_rows[positions(keys[first_rows], keys[is_piece])]
        keys = _with_numbered_pieces(table, keys, is_piece, feedback)
    try:
        return Tree(keys, Network(downstream), bool(is_piece.any()))
    except LoopError as loop:
        raise InputError(
            tr(
                "“{table}”, {field}: the links form a loop through {ids}. Correct one, so that all flow to an outlet.",
                table=table.name,
                field=table.headers["next_down"],
                ids=format_list(keys[loop.nodes]),
            )
        ) from None


def _is_unfilled(table: Table) -> bool:
    """As the Id that a new shapefile gets."""
    return "id" in table and len(table) > 1 and {*table["id"], *table["next_down"]} <= {"0", None}


def _are_pieces(table: Table, shapes: Shapes | None) -> bool:
    """Polygons made from a raster come apart where they touch only at a corner. Such pieces have no figures yet."""
    if shapes is None or any(stored_fields.has_values(table.raw, name) for name in (*LANDSCAPES, *PRESSURES)):
        return False
    groups = pd.Series(table["id"]).groupby(table["id"]).indices.values()
    return all(
        len(set(table["next_down"][rows])) == 1
        and len(polygon_parts(unary_union(shapes.take(rows).geometries))) >= len(rows)
        for rows in groups
        if len(rows) > 1
    )


def _with_numbered_pieces(table: Table, keys: Array, is_piece: Array, feedback: Feedback) -> Array:
    start, new = max(map(int, keys)) + 1 if are_whole_numbers(keys) else None, keys.copy()
    for number, row in enumerate(np.flatnonzero(is_piece)):
        new[row] = f"{keys[row]}_{row + 1}" if start is None else str(start + number)
    feedback.warn(
        tr(
            "“{table}” has catchments in several rows. Each further piece gets an id of its own and drains to the "
            "first: {ids}. To have one row for each, join them with QGIS's “Dissolve” on {field}.",
            table=table.name,
            ids=format_list([f"{piece} → {whole}" for piece, whole in zip(new[is_piece], keys[is_piece])]),
            field=table.headers["id"],
        )
    )
    return new


def _downstream(table: Table, keys: Array, first_rows: Array, feedback: Feedback) -> Array:
    if "next_down" not in table:
        _warn_of_unused_links(table, feedback)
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
    rows = np.append(first_rows, OUTLET)[positions(keys[first_rows], links)]
    is_zero = links == "0"
    # Where an id is 0 and some outlet is marked in another way, 0 is a link like any other.
    if not (rows == OUTLET).any() or (is_zero & (keys == "0")).any():
        rows[is_zero] = OUTLET
    is_marked = pd.isna(links) | is_zero | np.array([str(link).startswith("-") for link in links])
    if (leaving := (rows == OUTLET) & ~is_marked).any():
        (feedback.warn if leaving.sum() > 1 and (rows == OUTLET).all() else feedback.note)(
            tr(
                "“{table}”: these drain to ids outside the layer, and count as outlets: {ids}.",
                table=table.name,
                ids=format_list([f"{key} → {link}" for key, link in zip(keys[leaving], links[leaving])]),
            )
        )
    if (
        _named(table.raw, ["HYBAS_ID"])
        and (is_sink := (stored_fields.numbers(table.raw, _ENDO) == SINK) & (rows != OUTLET)).any()
    ):
        feedback.note(
            tr(
                "“{table}”: these are closed sinks (ENDO = 2), and pass nothing on: {ids}.",
                table=table.name,
                ids=format_list(keys[is_sink]),
            )
        )
        rows[is_sink] = OUTLET
    return rows


def _warn_of_unused_links(table: Table, feedback: Feedback) -> None:
    headers = [str(header) for header in table.raw.frame.columns]
    for link, id_ in product(filter(_LINK_WORDS.search, headers), headers):
        if _leading_count(table.raw, fields.ID.from_field(id_), fields.NEXT_DOWN.from_field(link)) > max(
            len(table) / 3, 1
        ):
            feedback.warn(
                tr(
                    "“{table}” is read with no links, so no load adds up downstream. But {link} looks like links to "
                    "{id}. If so, choose them in {link_box} and {id_box}.",
                    table=table.name,
                    link=link,
                    id=id_,
                    link_box=parameter_label("DOWNSTREAM_FIELD"),
                    id_box=parameter_label("ID_FIELD"),
                )
            )
            return
