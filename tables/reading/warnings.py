"""What in a readable table may not be what its author meant. Each doubt becomes a warning."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ...base.i18n import format_choices, tr
from ..schema.columns import Kind
from ..values import name_matching, quantities
from .conversion import factor_for, find_conversion, has_unit, unit_headers
from .header_matching import split_unit
from .table import ADDING_UNITS, Table

MISSPELLING_LIKENESS = 0.8


def doubts(table: Table) -> Iterator[str]:
    for name in table.headers:
        yield from _of_values(table, name)
    for find in (_qualified_headers, _overruled_units, _unapplied_units, _misspelt_headers, _total_rows):
        yield from find(table)


def _of_values(table: Table, name: str) -> Iterator[str]:
    parsed, column, where = table.parsed[name], table.columns[name], {"table": table.name, "field": table.headers[name]}
    if parsed.withheld and column.blank == 0:
        yield tr(
            "“{table}”, {field}: withheld figures count as zero, in rows {rows}.",
            rows=table.listed_rows(parsed.withheld),
            **where,
        )
    elif parsed.withheld and not column.gaps:
        yield tr(
            "“{table}”, {field}: rows {rows} hold a mark for an unknown figure, and count as empty. Enter the figures.",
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
    if parsed.assumed_decimals:
        yield tr(
            "“{table}”, {field}: the point in “{value}” is read as decimal, not as grouping thousands.",
            value=parsed.assumed_decimals[0],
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
        column, written = table.columns[name], split_unit(header)[0]
        is_broad = name_matching.fold(written) in map(name_matching.fold, column.broader) and table.unused_figures(
            [name]
        )
        remarks = set(map(name_matching.fold, table.conversions[header].remarks)) - set(
            map(name_matching.fold, column.aliases)
        )
        if is_broad or (remarks and written != name and not column.field):
            yield tr(
                "“{table}”: the column “{header}” is read as “{title}”. If it is something else, rename it.",
                table=table.name,
                header=header,
                title=table.columns[name].title,
            )


def _overruled_units(table: Table) -> Iterator[str]:
    for name, header in table.headers.items():
        if given := table.columns[name].given_unit:
            stated = find_conversion(table.columns[name], header, table.raw.frame)
            if stated.unit and stated.single_factor != table.conversions[header].factor:
                yield tr(
                    "“{table}” gives “{header}” in {stated}. It is read in {given}, as you chose.",
                    table=table.name,
                    header=header,
                    stated=stated.unit,
                    given=given,
                )


def _unapplied_units(table: Table) -> Iterator[str]:
    """In a title or a column of units, where some column has no unit of its own."""
    measured = {header: table.columns[name] for name, header in table.headers.items() if has_unit(table.columns[name])}
    bare = [column for header, column in measured.items() if not table.conversions[header].unit]
    applied = " ".join(map(str, table.raw.frame.columns))
    places = [
        title
        for title in table.raw.titles
        if (quantities.multiple(title) > 1 and not quantities.units_in(title))
        or quantities.unknown_units_in(title)
        or any(
            unit not in applied and not any(factor_for(unit, column) == 1 for column in measured.values())
            for unit in quantities.units_in(title)
        )
    ]
    if not any(conversion.unit_header for conversion in table.conversions.values()):
        stated = unit_headers(table.raw.frame) if not any(column.given_unit for column in bare) else []
        places += [str(header) for header in stated if header not in table.headers.values()]
    if bare and places:
        yield tr(
            "“{table}”: the unit in {places} is not applied. The values are read in: {units}.",
            table=table.name,
            places=format_choices(places),
            units=", ".join(dict.fromkeys(tr(column.unit) for column in bare)),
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
        close = name_matching.nearest(written, absent, MISSPELLING_LIKENESS)
        close += [
            spelling for spelling in absent if f" {name_matching.fold(spelling)} " in f" {name_matching.fold(written)} "
        ]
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
    amounts = [np.nan_to_num(table[name]) for name in table.headers if table.columns[name].unit in ADDING_UNITS]
    amounts = [values for values in amounts if np.count_nonzero(values) > 2]
    if len(amounts) > 1:
        is_total = np.all([np.isclose(2 * values, values.sum(), rtol=1e-3) for values in amounts], axis=0)
        for row in np.flatnonzero(is_total):
            yield tr(
                "{place} equals the sum of the other rows. If it is a total, delete it: it is counted.",
                place=table.place(row),
            )
