"""What in a readable table may not be what its author meant. Each doubt becomes a warning."""

from __future__ import annotations

import re
from collections.abc import Iterator

import numpy as np

from ..base.i18n import tr
from . import names, units
from .columns import Kind
from .headers import split_unit
from .table import Table

MISSPELLING_LIKENESS = 0.8
_ADDING_UNITS = (units.KM2, units.HEAD, units.PEOPLE, units.CENTNERS)


def doubts(table: Table) -> Iterator[str]:
    for name in table.headers:
        yield from _of_values(table, name)
    for find in (_qualified_headers, _unit_in_title, _misspelt_headers, _total_rows):
        yield from find(table)


def _of_values(table: Table, name: str) -> Iterator[str]:
    parsed, column, where = table.parsed[name], table.columns[name], {"table": table.name, "field": table.headers[name]}
    if parsed.withheld and column.blank == 0:
        yield tr(
            "“{table}”, {field}: withheld figures count as zero, in rows {rows}.",
            rows=table.listed_rows(parsed.withheld),
            **where,
        )
    if parsed.assumed_thousands:
        yield tr(
            "“{table}”, {field}: the comma in “{value}” is read as grouping thousands, because other cells have "
            "decimal points.",
            value=parsed.assumed_thousands[0],
            **where,
        )
    if column.kind is Kind.NUMBER and (large := np.flatnonzero(parsed.values > column.usual_maximum)).size:
        yield tr(
            "“{table}”, {field}: values above {limit:g} are unusual for “{title}”. Check the unit in rows {rows}.",
            limit=column.usual_maximum,
            title=column.title,
            rows=table.listed_rows(large),
            **where,
        )


def _qualified_headers(table: Table) -> Iterator[str]:
    """Such as `Население, городское`."""
    for name, header in table.headers.items():
        written, ending = split_unit(header)
        if table.columns[name].unit and written != name and not units.is_only_units(ending):
            yield tr(
                "“{table}”: the column “{header}” is read as “{title}”. If it is something else, rename it.",
                table=table.name,
                header=header,
                title=table.columns[name].title,
            )


def _unit_in_title(table: Table) -> Iterator[str]:
    bare = [table.columns[name].unit for name, header in table.headers.items() if not split_unit(header)[1]]
    for title in table.raw.titles:
        ending = re.split(r"[,(]", title)[-1]
        fits = [not units.is_other_unit(ending, unit) for unit in bare if unit]
        if units.is_only_units(ending) and fits and not any(fits):
            yield tr(
                "“{table}”: the title “{title}” names a unit that is not applied. The values are read in: {units}.",
                table=table.name,
                title=title,
                units=", ".join(dict.fromkeys(tr(unit) for unit in bare if unit)),
            )


def _misspelt_headers(table: Table) -> Iterator[str]:
    """An optional column with a slip in its header would otherwise count as absent without a word."""
    absent = {
        spelling: name
        for name, column in table.columns.items()
        if name not in table
        for spelling in (name, *column.aliases)
        if len(spelling) > 3
    }
    for header in table.raw.frame.columns:
        written = split_unit(header)[0]
        if header in table.headers.values() or written[:2] in ("n_", "p_"):  # n_total is one letter from p_total
            continue
        close = names.nearest(written, absent, MISSPELLING_LIKENESS)
        close += [spelling for spelling in absent if f" {names.fold(spelling)} " in f" {names.fold(written)} "]
        if close:
            yield tr(
                "“{table}”: the column “{header}” is not used. If it holds “{title}”, rename it to {field}.",
                table=table.name,
                header=header,
                title=table.columns[absent[close[0]]].title,
                field=absent[close[0]],
            )


def _total_rows(table: Table) -> Iterator[str]:
    """A total under a label that we do not know, or in a layer."""
    amounts = [np.nan_to_num(table[name]) for name in table.headers if table.columns[name].unit in _ADDING_UNITS]
    amounts = [values for values in amounts if np.count_nonzero(values) > 2]
    if len(amounts) > 1:
        is_total = np.all([np.isclose(2 * values, values.sum(), rtol=1e-3) for values in amounts], axis=0)
        for row in np.flatnonzero(is_total):
            yield tr(
                "{place} equals the sum of the other rows. If it is a total, delete it: it is counted.",
                place=table.place(row),
            )
