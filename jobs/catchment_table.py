"""The catchment table that every job reads and adds to."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Union

import numpy as np
import pandas as pd

from ..base.arrays import Array
from ..base.errors import gather
from ..base.feedback import Feedback
from ..base.i18n import figure, listing, tr
from ..model.network import OUTLET, LoopError, Network
from ..spatial import overlay
from ..spatial.layers import LayerSource, checked_polygons, open_layer
from ..spatial.shapes import Shapes
from ..tables import fields
from ..tables.columns import Column, Kind
from ..tables.headers import fitting_headers
from ..tables.reader import Table, open_table, read_table
from ..tables.units import KM2

# More digits than this do not survive a spreadsheet or a shapefile.
_WHOLE_NUMBER = re.compile(r"0|-?[1-9][0-9]{0,14}")


@dataclass(frozen=True)
class CatchmentLayer:
    """Catchments whose `id` and `next_down` fields have other names."""

    source: LayerSource
    id_field: str | None = None
    downstream_field: str | None = None


CatchmentSource = Union[LayerSource, CatchmentLayer]


class CatchmentTable:
    """The user's rows, their tree, and the columns that steps have added so far."""

    def __init__(self, table: Table, feedback: Feedback, shapes: Shapes | None = None) -> None:
        self.table = table
        self.name = table.name
        self.keys = _keys(table)
        self.network = Network(_downstream(table))
        self._shapes = shapes
        self._added: dict[str, Array] = {}
        _note_links(table, self.network, feedback)
        self._add_identity(feedback)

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
        return self.keys.astype(np.int64) if _are_whole(self.keys) else self.keys

    def positions_of(self, keys: Array) -> Array:
        """The row of each id, or −1."""
        return _positions(self.keys, keys)

    def listed(self, rows: Array, detail: Callable[[int], str] | None = None) -> str:
        """The ids of the rows in a mask, for a message."""
        positions = np.flatnonzero(rows)
        return listing([f"{self.keys[row]} ({detail(row)})" if detail else self.keys[row] for row in positions])

    def add(self, columns: Mapping[str, Array]) -> None:
        self._added.update(columns)

    def add_zeros_if_absent(self, names: Iterable[str]) -> None:
        """A step that has no figures for one of its fields leaves any that the user's table has."""
        headers = self.table.raw.frame.columns
        self.add({name: np.zeros(len(self)) for name in names if not fitting_headers(fields.BY_NAME[name], headers)})

    def to_frame(self) -> pd.DataFrame:
        """Added fields come in the order of their declarations, whatever the order of the steps."""
        order = {name: position for position, name in enumerate(fields.BY_NAME)}
        return with_columns(
            self.table, dict(sorted(self._added.items(), key=lambda item: order.get(item[0], len(order))))
        )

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
            area=figure(gap_km2[has_gap].sum()),
            catchments=self.name,
            ids=self.listed(has_gap, lambda row: f"{figure(gap_km2[row])} {tr(KM2)}"),
        )

    def _add_identity(self, feedback: Feedback) -> None:
        """Give the output `id` and `next_down` under those names, so that later steps need not be told them."""
        links = np.where(self.network.is_outlet, None, self.ids[self.network.downstream])
        identity = {"id": self.ids, "next_down": pd.array(links, "Int64") if self.ids.dtype.kind == "i" else links}
        frame = self.table.raw.frame
        for name, values in identity.items():
            header = self.table.headers.get(name)
            if str(header).casefold() == name or (header is None and name == "next_down"):
                continue
            for taken in (other for other in frame.columns if str(other).casefold() == name):
                spare = f"{name[:6]}_old"
                self._added[spare] = frame[taken].to_numpy()
                feedback.note(tr("The field {field} is kept as {new}.", field=taken, new=spare))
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
    identity = (fields.ID.from_field(layer.id_field), fields.NEXT_DOWN.from_field(layer.downstream_field))
    declared = (*identity, *(column for column in columns if column.name not in ("id", "next_down")))
    raw = open_table(open_layer(layer.source, name), name, (*declared, *fields.INPUTS[2:]), feedback)

    def check_all(table: Table) -> list[str]:
        return [*_check_identity(table), *(check(table) if check else ())]

    table, shapes = gather(
        lambda: read_table(raw, name, declared, feedback, check_all),
        lambda: checked_polygons(raw, feedback) if polygons and len(raw.frame) else None,
    )
    return CatchmentTable(table, feedback, shapes)


def with_columns(table: Table, columns: Mapping[str, Array]) -> pd.DataFrame:
    """The user's table with these columns added, or put in place of those with the same name in any case."""
    frame = table.raw.frame
    if table.raw.row_numbers is not None:
        frame = _typed(table)
    own = {str(header).casefold(): header for header in frame.columns}
    frame = frame.rename(columns={own[name.casefold()]: name for name in columns if name.casefold() in own})
    return frame.assign(**columns)


def whole_numbers(values: Array) -> Array:
    """Floats with NaN as a column of integers with gaps."""
    return pd.arrays.IntegerArray(np.nan_to_num(values).astype(np.int64), np.isnan(values))


def _typed(table: Table) -> pd.DataFrame:
    """A file's cells are all text; the columns that were read get their values and our names."""
    frame = table.raw.frame.copy()
    frame.columns = [
        f"{header}_{position}" if is_repeat else header
        for position, (header, is_repeat) in enumerate(zip(frame.columns, frame.columns.duplicated()))
    ]
    for name, header in table.headers.items():
        values = table[name]
        if table.columns[name].kind is Kind.ID and _are_whole([key for key in values if key is not None]):
            values = pd.array([None if key is None else int(key) for key in values], dtype="Int64")
        frame[header] = values
    return frame.rename(
        columns={header: name for name, header in table.headers.items() if not table.columns[name].field}
    )


def _are_whole(keys: Sequence[str]) -> bool:
    return all(map(_WHOLE_NUMBER.fullmatch, keys))


def _keys(table: Table) -> Array:
    return table["id"] if "id" in table else np.arange(1, len(table) + 1).astype(str).astype(object)


def _positions(keys: Array, wanted: Array) -> Array:
    rows = pd.Index(keys).get_indexer(wanted)
    # A numeric field has dropped the leading zeros that a text field keeps.
    unpadded = {key.lstrip("0"): row for row, key in enumerate(keys) if key.startswith("0")}
    for position in np.flatnonzero(rows < 0):
        rows[position] = unpadded.get(wanted[position], -1)
    return rows


def _marks_outlet(table: Table) -> Array:
    links = table["next_down"]
    # Where ids start from 0 and outlets are marked in another way, 0 is a link like any other.
    is_marked = pd.isna(links) | (links == "-1")
    return is_marked if is_marked.any() and "0" in _keys(table) else is_marked | (links == "0")


def _downstream(table: Table) -> Array:
    return np.where(_marks_outlet(table), OUTLET, _positions(_keys(table), table["next_down"]))


def _check_identity(table: Table) -> list[str]:
    if "id" in table:
        problems = table.problems(pd.isna(table["id"]), "id", tr("is not an id. Give every row its own."))
        if problems := problems + table.duplicates("id"):
            return problems
    try:
        Network(_downstream(table))
    except LoopError as loop:
        return [
            tr(
                "“{table}”, {field}: the links form a loop through {ids}. Correct one, so that all flow to an outlet.",
                table=table.name,
                field=table.headers["next_down"],
                ids=listing(_keys(table)[loop.nodes]),
            )
        ]
    return []


def _note_links(table: Table, network: Network, feedback: Feedback) -> None:
    if "next_down" not in table:
        return
    if "id" not in table:
        feedback.warn(
            tr(
                "“{table}” has downstream links but no id field, so the links are read as row numbers. "
                "If that is wrong, choose the id field.",
                table=table.name,
            )
        )
    leaving = network.is_outlet & ~_marks_outlet(table)
    if leaving.any():
        say = feedback.warn if leaving.sum() > 1 and network.is_outlet.all() else feedback.note
        say(
            tr(
                "“{table}”: these drain to ids outside the layer, and count as outlets: {ids}.",
                table=table.name,
                ids=listing(
                    [f"{key} → {link}" for key, link in zip(_keys(table)[leaving], table["next_down"][leaving])]
                ),
            )
        )
