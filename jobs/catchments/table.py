"""The catchment table that every job reads and adds to."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cache, cached_property
from typing import Union

import numpy as np
import pandas as pd

from ...base.arrays import Array
from ...base.errors import InputError, run_all
from ...base.feedback import Feedback
from ...base.i18n import format_figure, format_list, tr
from ...spatial.geometry.shapes import Shapes
from ...spatial.vector import overlay
from ...spatial.vector.layers import LayerSource, checked_polygons, open_layer
from ...tables.reading.headers import RawTable
from ...tables.reading.reader import read_table
from ...tables.reading.table import Table
from ...tables.schema import fields
from ...tables.schema.columns import Column
from ...tables.schema.units import KM2
from . import stored_fields
from .frames import are_whole_numbers, holds_words, with_columns
from .links import Tree, identity_columns, positions, read_tree


@dataclass(frozen=True)
class CatchmentLayer:
    """Catchments whose `id` and `next_down` fields have other names."""

    source: LayerSource
    id_field: str | None = None
    downstream_field: str | None = None
    whole: RawTable | None = None  # the layer that `source` is a selection from

    @property
    def raw(self) -> RawTable:
        if not isinstance(self.source, RawTable):
            raise RuntimeError("the catchments have not been opened")
        return self.source


CatchmentSource = Union[LayerSource, CatchmentLayer]


class CatchmentTable:
    """The user's rows, their tree, and the columns that steps have added so far."""

    def __init__(self, table: Table, tree: Tree, feedback: Feedback, shapes: Shapes | None = None) -> None:
        self.table = table
        self.name = table.name
        self.keys, self.network = tree.keys, tree.network
        self._shapes, self._feedback = shapes, feedback
        self._added: dict[str, Array] = {}
        self._add_identity(tree.is_renumbered)

    def __len__(self) -> int:
        return len(self.table)

    def __contains__(self, name: str) -> bool:
        return name in self._added or name in self.table

    def __getitem__(self, name: str) -> Array:
        return self._added[name] if name in self._added else self.table[name]

    @property
    def shapes(self) -> Shapes:
        if self._shapes is None:
            raise RuntimeError("the catchments were read without their polygons")
        return self._shapes

    @cached_property
    def ids(self) -> Array:
        """The ids for an output: whole numbers if they all are, and else text."""
        return self.keys.astype(np.int64) if are_whole_numbers(self.keys) else self.keys

    def positions_of(self, keys: Array) -> Array:
        """The row of each id, or −1."""
        return positions(self.keys, keys)

    def unknown_ids(self, table: Table, name: str = "id") -> list[str]:
        """A problem for each row of another table that names a catchment which is not here."""
        is_unknown = (self.positions_of(table[name]) < 0) & pd.notna(table[name])
        return table.problems(is_unknown, name, tr("is not an id in “{table}”. Correct it.", table=self.name))

    def listed(self, rows: Array, detail: Callable[[int], str] | None = None) -> str:
        """The ids of the rows in a mask, for a message."""
        return format_list(
            [f"{self.keys[row]} ({detail(row)})" if detail else self.keys[row] for row in np.flatnonzero(rows)]
        )

    def add(self, columns: Mapping[str, Array]) -> None:
        self._added.update(columns)

    def has_new(self, name: str) -> bool:
        """Whether this run has set the field."""
        return name in self._added

    def lacking(self, names: Sequence[str], source_name: str, feedback: Feedback) -> None:
        """For the fields that a step has no figures for: the table's own stay, and the rest are zero."""
        kept = [name for name in names if stored_fields.cells(self.table.raw, name) is not None]
        self.add({name: np.zeros(len(self)) for name in names if name not in kept})
        if zeros := [
            name
            for name in names
            if name not in kept or not stored_fields.numbers(self.table.raw, fields.BY_NAME[name]).any()
        ]:
            feedback.note(tr("“{table}” has no {fields}: counted as zero.", table=source_name, fields=", ".join(zeros)))
        if old := [name for name in kept if name not in zeros]:
            feedback.warn(
                tr(
                    "“{table}” has no {fields}, so the values that “{catchments}” already has are kept. To count them "
                    "as zero, delete those fields first.",
                    table=source_name,
                    fields=", ".join(old),
                    catchments=self.name,
                )
            )

    def to_frame(self, more: Mapping[str, Array] | None = None) -> pd.DataFrame:
        """Added fields come in the order of their declarations, whatever the order of the steps.
        A job returns this only through `loads.truth`, which knows what the new fields make untrue.
        """
        order = {name: position for position, name in enumerate(fields.BY_NAME)}
        added = sorted({**self._added, **(more or {})}.items(), key=lambda item: order.get(item[0], len(order)))
        columns = dict(added)
        return with_columns(self.table, {**self._displaced(columns), **columns})

    def _displaced(self, columns: Mapping[str, Array]) -> dict[str, Array]:
        """Copies of the user's fields that only share a name with one of ours. Earlier results are just replaced."""
        kept, replaced = {}, []
        for header, cells in self.table.raw.frame.items():
            name = str(header).casefold()
            if name not in columns or header == self.table.headers.get(name):
                continue
            if name.partition("_")[0] == fields.COEFFICIENTS.name:  # a part of them may be emptied
                continue
            if name in ("id", "next_down") or (
                holds_words(cells) and not holds_words(pd.Series(columns[name], dtype=object))
            ):
                kept[f"{name[:6]}_old"] = cells.to_numpy()
                self._feedback.note(tr("The field {field} is kept as {new}.", field=header, new=f"{name[:6]}_old"))
            else:
                replaced.append(header)
        if replaced:
            self._feedback.note(tr("These fields get new values: {fields}.", fields=format_list(replaced)))
        return kept

    def warn_of_overlaps(self, feedback: Feedback) -> None:
        if found := overlay.overlaps(self.shapes, feedback):
            outcome = tr(
                "What lies in an overlap counts in both catchments, and so twice in the totals. "
                "Cut each catchment down to its own area, without those upstream."
            )
            feedback.warn(f"{overlay.describe(found, self.keys, self.name)} {outcome}")

    def describe_gaps(self, covered_km2: Array, layer_name: str) -> str:
        """The first sentence of a warning about what a layer leaves uncovered, or nothing."""
        gap_km2 = self.shapes.area_km2 - covered_km2
        has_gap = gap_km2 > overlay.SLIVER_SHARE * self.shapes.area_km2
        if not has_gap.any():
            return ""
        return tr(
            "“{layer}” leaves {area} km² of “{catchments}” uncovered, by id: {ids}.",
            layer=layer_name,
            area=format_figure(gap_km2[has_gap].sum()),
            catchments=self.name,
            ids=self.listed(has_gap, lambda row: f"{format_figure(gap_km2[row])} {tr(KM2)}"),
        )

    def _add_identity(self, is_renumbered: bool) -> None:
        """Give the output `id` and `next_down` under those names, so that later steps need not be told them."""
        links = np.where(self.network.is_outlet, None, self.ids[self.network.downstream])
        identity = {"id": self.ids, "next_down": pd.array(links, "Int64") if self.ids.dtype.kind == "i" else links}
        for name, values in identity.items():
            header = self.table.headers.get(name)
            is_elsewhere = str(header).casefold() != name and (header is not None or name == "id")
            if is_elsewhere or is_renumbered:
                self._added[name] = values


def read_catchments(
    source: CatchmentSource,
    columns: Sequence[Column],
    feedback: Feedback,
    check: Callable[[Table], list[str]] | None = None,
    polygons: bool = False,
    name: str | None = None,
) -> CatchmentTable:
    """Read the identity, the given columns and, if asked, the polygons, with all their problems in one error."""
    layer = source if isinstance(source, CatchmentLayer) else CatchmentLayer(source)
    name = name or tr("catchments")
    others = [column for column in columns if column.name not in ("id", "next_down")]
    chosen = (fields.ID.from_field(layer.id_field), fields.NEXT_DOWN.from_field(layer.downstream_field))
    raw = _open(layer.source, name, (*chosen, *others), feedback)
    identity = identity_columns(raw, layer.id_field, layer.downstream_field)
    trees = []

    @cache
    def shapes_of() -> Shapes | None:
        return checked_polygons(raw, feedback, may_lack_shapes=True) if polygons and len(raw.frame) else None

    def check_all(table: Table) -> list[str]:
        try:
            trees.append(read_tree(table, shapes_of, feedback))
            problems: Sequence[str] = ()
        except InputError as error:
            problems = error.problems
        return [*problems, *(check(table) if check else ())]

    table, shapes = run_all(lambda: read_table(raw, name, (*identity, *others), feedback, check_all), shapes_of)
    catchments = CatchmentTable(table, trees[0], feedback, shapes)
    if layer.whole:
        _warn_of_cut_links(catchments, stored_fields.values(layer.whole, identity), feedback)
    return catchments


def _warn_of_cut_links(selected: CatchmentTable, whole: Mapping[str, Array] | None, feedback: Feedback) -> None:
    if not whole or "id" not in selected.table:
        return
    is_cut = (selected.positions_of(whole["id"]) < 0) & (selected.positions_of(whole["next_down"]) >= 0)
    if is_cut.any():
        feedback.warn(
            tr(
                "Left out: catchments upstream. Only part of “{table}” is selected, and these drain into that part "
                "from outside it: {ids}. Their loads, and those above them, are not counted. Select them too.",
                table=selected.name,
                ids=format_list(whole["id"][is_cut]),
            )
        )


def open_catchments(
    source: CatchmentSource, feedback: Feedback, columns: Sequence[Column] = (), name: str | None = None
) -> CatchmentLayer:
    """The same catchments with their cells in hand, for a job that reads different columns by what it finds."""
    layer = source if isinstance(source, CatchmentLayer) else CatchmentLayer(source)
    return replace(layer, source=_open(layer.source, name or tr("catchments"), columns, feedback))


def _open(source: LayerSource, name: str, columns: Sequence[Column], feedback: Feedback) -> RawTable:
    known = {column.name: column for column in (*fields.INPUTS, *columns)}
    return open_layer(source, name, list(known.values()), feedback)
