"""The declared columns of a table as arrays, and messages that name their rows."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import reduce
from typing import Any

import numpy as np
import pandas as pd

from ..base.arrays import Array, mask_of
from ..base.errors import MOST_SHOWN
from ..base.feedback import Feedback
from ..base.i18n import listing, tr
from . import names, units
from .cells import Parsed, clean, marks_in, parse_column
from .columns import Column, Kind
from .headers import RawTable, fitting_headers, split_unit
from .numbers import Marks, NumberStyle

MOST_QUOTED_CHARACTERS = 60


class Table:
    """The declared columns of a raw table, as arrays. An absent column reads as all blank."""

    def __init__(self, raw: RawTable, columns: Sequence[Column]) -> None:
        self.raw = raw
        self.name = raw.name
        self.columns = {column.name: column for column in columns}
        self.headers: dict[str, Any] = {}  # the user's header for each column that is there
        self.parsed: dict[str, Parsed] = {}

    def __len__(self) -> int:
        return len(self.raw.frame)

    def __contains__(self, name: str) -> bool:
        return name in self.headers

    def __getitem__(self, name: str) -> Array:
        if name in self.parsed:
            return self.parsed[name].values
        column = self.columns[name]
        if column.kind is Kind.DATE:
            return np.full(len(self), np.datetime64("NaT", "ns"))
        return np.full(len(self), None if column.kind in (Kind.ID, Kind.TEXT) else column.blank)

    def filled(self, name: str, default: Any) -> Array:
        """A column with its blanks replaced."""
        return np.where(pd.isna(self[name]), default, self[name])

    def is_blank(self, name: str) -> Array:
        """Which rows have no value, leaving out those whose value could not be read."""
        unread = list(self.parsed[name].problems) if name in self.parsed else []
        return pd.isna(self[name]) & ~mask_of(unread, len(self))

    def below_limit(self, name: str) -> Array:
        """Which rows are written as `<x`."""
        return mask_of(self.parsed[name].below_limit, len(self))

    def to_frame(self) -> pd.DataFrame:
        return pd.DataFrame({name: self[name] for name in self.columns})

    def row_number(self, position: int) -> int:
        return position + 1 if self.raw.row_numbers is None else self.raw.row_numbers[position]

    def listed_rows(self, positions: Array) -> str:
        """Their numbers in the user's file or layer, for a message."""
        return listing([self.row_number(position) for position in positions])

    def place(self, position: int) -> str:
        """The table and the row, with the row's id or name, to begin a message."""
        place = tr("“{table}”, row {row}", table=self.name, row=self.row_number(position))
        key = next(iter(self.columns.values()))
        if key.name in self and (label := self._quote(position, key.name)):
            return f"{place} ({self.headers[key.name]} {label})"
        return place

    def problems(self, rows: Array, name: str, message: str | Callable[[int], str]) -> list[str]:
        """A problem for each row in a mask. The message goes on from the cell's value: `is too large. …`."""
        positions = np.flatnonzero(rows)
        found = [
            tr(
                "{place}, {field}: “{value}” {problem}",
                place=self.place(position),
                field=self.headers.get(name, name),
                value=self._quote(position, name) if name in self else "",
                problem=message if isinstance(message, str) else message(position),
            )
            for position in positions[:MOST_SHOWN]
        ]
        if len(positions) > MOST_SHOWN:
            more = tr(
                "“{table}”, {field}: more such rows: {count}.", table=self.name, field=name, count=len(positions) - 5
            )
            return [*found[:5], more]
        return found

    def duplicates(self, *key_names: str) -> list[str]:
        """A problem for each row that repeats the key of an earlier one."""
        keys = pd.DataFrame({name: self[name] for name in key_names})
        for name in key_names:
            if self.columns[name].kind is Kind.TEXT:
                keys[name] = keys[name].map(lambda text: names.fold(text) or text, na_action="ignore")

        def message(position: int) -> str:
            same = (keys == keys.iloc[position]) | (keys.isna() & keys.iloc[position].isna())
            first = self.row_number(int(np.argmax(same.all(axis=1))))
            return tr("is a duplicate of row {row}. Keep one of the two, or tell them apart.", row=first)

        return self.problems(keys.duplicated() & keys[key_names[0]].notna(), key_names[0], message)

    def needs_one_of(self, wanted: Sequence[str]) -> list[str]:
        if any(name in self for name in wanted):
            return []
        return [
            tr(
                "“{table}” has none of the columns {fields}. Add at least one, or rename one of: {found}.",
                table=self.name,
                fields=", ".join(wanted),
                found=listing(list(self.raw.frame.columns)),
            )
        ]

    def note_absent(self, wanted: Sequence[str], feedback: Feedback) -> list[str]:
        """Log and return those of the columns that are not there."""
        if absent := [name for name in wanted if name not in self]:
            feedback.note(tr("“{table}” has no {fields}: counted as zero.", table=self.name, fields=", ".join(absent)))
        return absent

    def _quote(self, position: int, name: str) -> str:
        return clean(self.raw.frame[self.headers[name]].iloc[position])[:MOST_QUOTED_CHARACTERS]

    def find_columns(self) -> list[str]:
        problems = []
        all_headers = list(self.raw.frame.columns)
        chosen = {column.field for column in self.columns.values()}
        for column in self.columns.values():
            offered = all_headers if column.field else [header for header in all_headers if header not in chosen]
            found = fitting_headers(column, offered)
            where = {"table": self.name, "field": column.field or column.name}
            if len(found) > 1:
                problems.append(
                    tr("“{table}” has several columns for {field}: {found}. Keep one.", found=listing(found), **where)
                )
            elif found and column.kind is Kind.NUMBER and units.is_other_unit(split_unit(found[0])[1], column.unit):
                problems.append(
                    tr(
                        "“{table}”: the column “{header}” is in another unit than “{title}”. Convert its values "
                        "and correct the header.",
                        table=self.name,
                        header=found[0],
                        title=column.title,
                    )
                )
            elif found:
                self.headers[column.name] = found[0]
            elif column.required or column.field:
                problems.append(
                    tr(
                        "“{table}” has no column {field} ({title}). Add it, or rename one of: {found}.",
                        title=column.title,
                        found=listing(all_headers),
                        **where,
                    )
                )
        return problems

    def parse_cells(self, feedback: Feedback) -> list[str]:
        cells = {name: self.raw.frame[header] for name, header in self.headers.items()}
        marks = {name: marks_in(cells[name]) for name in cells if self.columns[name].kind is Kind.NUMBER}
        table_marks = reduce(Marks.__or__, marks.values(), Marks())
        problems = []
        for name in cells:
            feedback.check_cancelled()
            is_count = self.columns[name].unit in (units.HEAD, units.PEOPLE)
            style = NumberStyle(marks.get(name, Marks()), table_marks, self.raw.separator, is_count)
            parsed = self.parsed[name] = parse_column(cells[name], self.columns[name], style)
            problems += self.problems(mask_of(list(parsed.problems), len(self)), name, parsed.problems.__getitem__)
        return problems
