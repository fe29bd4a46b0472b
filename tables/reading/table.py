"""The declared columns of a table as arrays, and messages that name their rows."""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import reduce
from typing import Any

import numpy as np
import pandas as pd

from ...base.arrays import Array, mask_of
from ...base.errors import MAX_PROBLEMS_SHOWN
from ...base.feedback import Feedback
from ...base.i18n import format_choices, format_list, tr
from ...base.parameter_labels import parameter_label
from ...base.readings import Reading
from ..schema import units
from ..schema.columns import Column, Kind
from ..values import name_matching, quantities
from ..values.cells import DASHES, Parsed, clean, parse_column, prepared, texts_of
from ..values.numbers import Marks, NumberStyle
from .conversion import Conversion, factor_for, find_conversion, has_unit, unit_headers
from .header_matching import fitting_headers, words_of
from .headers import RawTable
from .unused_columns import figures_first, unused_figures

MOST_QUOTED_CHARACTERS = 60
ADDING_UNITS = (units.KM2, units.HA, units.HEAD, units.PEOPLE, units.CENTNERS, units.T_YR)


class Table:
    """The declared columns of a raw table, as arrays. An absent column reads as all blank."""

    def __init__(self, raw: RawTable, columns: Sequence[Column]) -> None:
        self.raw = raw
        self.name = raw.name
        self.columns = {column.name: column for column in columns}
        self.headers: dict[str, Any] = {}  # the user's header for each column that is there
        self.addends: dict[str, Any] = {}  # the header of a second column that is added to it
        self.conversions: dict[Any, Conversion] = {}  # by header
        self._tallies: dict[Any, tuple[int, float | None]] = {}  # each header's filled rows and total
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
        return format_list([self.row_number(position) for position in positions])

    def place(self, position: int) -> str:
        """The table and the row, with the row's id or name, to begin a message."""
        place = tr("“{table}”, row {row}", table=self.name, row=self.row_number(position))
        key = next(iter(self.columns.values()))
        if key.name in self and (label := self._quote(position, self.headers[key.name])):
            return f"{place} ({self.headers[key.name]} {label})"
        return place

    def problems(self, rows: Array, name: str, message: str | Callable[[int], str], header: Any = None) -> list[str]:
        """A problem for each row in a mask. The message goes on from the cell's value: `is too large. …`."""
        positions, header = np.flatnonzero(rows), header or self.headers.get(name, name)
        found = [
            tr(
                "{place}, {field}: “{value}” {problem}",
                place=self.place(position),
                field=header,
                value=self._quote(position, header) if name in self else "",
                problem=message if isinstance(message, str) else message(position),
            )
            for position in positions[:MAX_PROBLEMS_SHOWN]
        ]
        if len(positions) > MAX_PROBLEMS_SHOWN:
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
                keys[name] = keys[name].map(lambda text: name_matching.fold(text) or text, na_action="ignore")

        def message(position: int) -> str:
            same = (keys == keys.iloc[position]) | (keys.isna() & keys.iloc[position].isna())
            first = self.row_number(int(np.argmax(same.all(axis=1))))
            return tr("is a duplicate of row {row}. Keep one of the two, or tell them apart.", row=first)

        return self.problems(keys.duplicated() & keys[key_names[0]].notna(), key_names[0], message)

    def needs_one_of(self, wanted: Sequence[str]) -> list[str]:
        if any(name in self for name in wanted):
            return []
        problem = tr("“{table}” has none of the columns {fields}.", table=self.name, fields=", ".join(wanted))
        return [f"{problem} {self._how_to_supply([self.columns[name] for name in wanted])}"]

    def _how_to_supply(self, columns: Sequence[Column]) -> str:
        found = format_choices(figures_first(self.raw.frame))
        if boxes := [parameter_label(column.field_box) for column in columns if column.field_box]:
            return tr("Choose in {box} one of: {found}.", box=", ".join(boxes), found=found)
        return tr("Add one, or rename one of: {found}.", found=found)

    def note_absent(self, wanted: Sequence[str], feedback: Feedback) -> list[str]:
        """Log and return those of the columns that are not there."""
        if absent := [name for name in wanted if name not in self]:
            feedback.note(tr("“{table}” has no {fields}: counted as zero.", table=self.name, fields=", ".join(absent)))
            self.warn_of_unused(absent, feedback)
        return absent

    def unused_figures(self, wanted: Sequence[str]) -> list[object]:
        """The headers of figures that nothing reads, and that could be one of these columns."""
        columns = [self.columns[name] for name in wanted if name in self.columns]
        return unused_figures(self.raw.frame, {*self.headers.values(), *self.addends.values()}, columns)

    def warn_of_unused(self, absent: Sequence[str], feedback: Feedback) -> None:
        unused = self.unused_figures(absent)
        if "population" in self:  # town dwellers are left out on purpose
            unused = [header for header in unused if not re.search("городск|urban", words_of(header))]
        if unused:
            feedback.warn(
                tr(
                    "“{table}” has no {fields}, while these columns of figures are not used: {unused}. "
                    "If one of them holds what is missing, rename it.",
                    table=self.name,
                    fields=", ".join(absent),
                    unused=format_choices(unused),
                )
            )

    def is_converted(self, name: str) -> bool:
        """Whether the values are other than those under the user's header."""
        return name in self.addends or self.conversions[self.headers[name]].single_factor != 1

    def tell_readings(self, feedback: Feedback) -> None:
        readings = [self._reading(name, header) for name, header in (*self.headers.items(), *self.addends.items())]
        if plain := [reading.field for reading in readings if reading.is_plain]:
            text = tr(
                "“{table}”, rows: {count}. Read as they are: {fields}.",
                table=self.name,
                count=len(self),
                fields=format_list(plain),
            )
            feedback.note(text)
        for reading in readings:
            feedback.read(reading)

    def _reading(self, name: str, header: Any) -> Reading:
        column, conversion = self.columns[name], self.conversions[header]
        used, total = self._tallies.get(header, (0, None))
        return Reading(
            input=self.name,
            sheet=self.raw.sheet,
            column=str(header),
            field=name,
            read_as=column.title,
            unit=conversion.unit,
            factor=conversion.single_factor if len(self) else 1.0,
            rows_used=used,
            rows_in_all=len(self) + self.raw.rows_left_out,
            total=total,
        )

    def _quote(self, position: int, header: Any) -> str:
        return clean(self.raw.frame[header].iloc[position])[:MOST_QUOTED_CHARACTERS]

    def find_columns(self) -> list[str]:
        problems = []
        all_headers = list(self.raw.frame.columns)
        chosen = {column.field for column in self.columns.values()}
        for column in self.columns.values():
            offered = all_headers if column.field else [header for header in all_headers if header not in chosen]
            found = fitting_headers(column, offered)
            where = {"table": self.name, "field": column.field or column.name}
            if len(found) > 1:
                problem = tr(
                    "“{table}” has several columns for {field}: {found}.", found=format_choices(found), **where
                )
                advice = (
                    tr("Choose one in {box}.", box=parameter_label(column.field_box))
                    if column.field_box
                    else tr("Keep one.")
                )
                problems.append(f"{problem} {advice}")
            elif found:
                self.headers[column.name] = found[0]
            elif column.required or column.field:
                problem = tr("“{table}” has no column {field} ({title}).", title=column.title, **where)
                problems.append(f"{problem} {self._how_to_supply([column])}")
            self._find_addend(column, offered)
        for name, header in (*self.headers.items(), *self.addends.items()):
            self.conversions[header] = find_conversion(self.columns[name], header, self.raw.frame)
        self._claim_unknown_units()
        for name, header in self.headers.items():
            if unit := self.columns[name].given_unit:
                self.conversions[header] = Conversion(unit, factor_for(unit, self.columns[name]))
        return problems

    def _find_addend(self, column: Column, headers: list) -> None:
        if not column.addends or column.field:
            return
        part = replace(column, name=column.addends[0], label="", aliases=column.addends)
        found, main = fitting_headers(part, headers), words_of(self.headers.get(column.name, ""))
        # `Овцы и козы` and `МРС` have the goats in them already.
        if len(found) == 1 and not {"и", "and", "мрс", "скот", "скота"} & set(main.split()):
            (self.addends if main else self.headers)[column.name] = found[0]

    def _claim_unknown_units(self) -> None:
        """A column of units that fits nothing must still be meant for the table's one or two measured columns."""
        bare = [
            header
            for name, header in self.headers.items()
            if has_unit(self.columns[name]) and not self.conversions[header].unit
        ]
        if any(each.unit_header is not None for each in self.conversions.values()) or len(bare) > 2:
            return
        for unit_header in unit_headers(self.raw.frame, next(iter(bare), None))[:1]:
            stated = [text for text in texts_of(self.raw.frame[unit_header]).unique() if text not in DASHES]
            is_meant = words_of(unit_header).startswith(("unit", "ед")) or any(map(quantities.looks_like_unit, stated))
            if stated and is_meant and unit_header not in self.headers.values():
                self.conversions.update(dict.fromkeys(bare, Conversion(format_list(stated), np.nan, unit_header)))

    def parse_cells(self, feedback: Feedback) -> list[str]:
        sources = [*self.headers.items(), *self.addends.items()]
        numbers = {
            header: prepared(self.raw.frame[header])
            for name, header in sources
            if self.columns[name].kind is Kind.NUMBER
        }
        table_marks = reduce(Marks.__or__, (marks for _, marks in numbers.values()), Marks())
        problems = []
        for name, header in sources:
            feedback.check_cancelled()
            column, factor = self.columns[name], self.conversions[header].factor
            cells, marks = numbers[header] if column.kind is Kind.NUMBER else (self.raw.frame[header], Marks())
            is_count = column.unit in (units.HEAD, units.PEOPLE) and bool(np.all(factor == 1))
            style = NumberStyle(marks, table_marks, self.raw.separator, is_count, is_record=bool(column.unit_box))
            parsed = parse_column(cells, column, style, factor)
            if np.any(parsed.unconverted):
                problems.append(self._unit_problem(column, header, parsed.unconverted))
            else:
                problems += self.problems(
                    mask_of(list(parsed.problems), len(self)), name, parsed.problems.__getitem__, header
                )
            used = parsed.filled_count if column.kind is Kind.NUMBER else int(pd.notna(parsed.values).sum())
            self._tallies[header] = (used, float(np.nansum(parsed.values)) if column.unit in ADDING_UNITS else None)
            if name in self.parsed:
                parsed.values = parsed.values + self[name]
                parsed.withheld = sorted({*parsed.withheld, *self.parsed[name].withheld})
            self.parsed[name] = parsed
        return problems

    def _unit_problem(self, column: Column, header: Any, rows: Array) -> str:
        conversion = self.conversions[header]
        unit = f"“{conversion.unit}”"
        if conversion.unit_header is not None:
            stated = format_choices(texts_of(self.raw.frame[conversion.unit_header])[rows].unique())
            unit = tr("{units} in rows {rows}", units=stated, rows=self.listed_rows(np.flatnonzero(rows)))
        problem = tr(
            "“{table}”, column “{header}”: the unit {unit} is unknown, or does not fit “{title}”.",
            table=self.name,
            header=header,
            unit=unit,
            title=column.title,
        )
        if column.unit_box:
            return f"{problem} {tr('If this is the right column, give its unit in {box}.', box=parameter_label(column.unit_box))}"
        return f"{problem} {tr('Convert the values, and correct the unit.')}"
