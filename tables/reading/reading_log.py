"""Telling the user how each column of a table was read."""

from __future__ import annotations

from typing import Any

from ...base.feedback import Feedback
from ...base.i18n import format_list, tr
from ...base.readings import Reading
from .table import Table


def log_readings(table: Table, feedback: Feedback) -> None:
    """Give the feedback a `Reading` of each column. Those under our own name and unit share one note."""
    readings = [_reading(table, name, header) for name, header in table.names_and_headers()]
    plain_names = [reading.field for reading in readings if reading.is_plain]
    if plain_names:
        feedback.note(
            tr(
                "“{table}”, rows: {count}. Read as they are: {fields}.",
                table=table.name,
                count=len(table),
                fields=format_list(plain_names),
            )
        )
    for reading in readings:
        feedback.read(reading)


def _reading(table: Table, name: str, header: Any) -> Reading:
    conversion = table.conversions[header]
    summary = table.summaries[header]
    return Reading(
        input=table.name,
        sheet=table.raw.sheet,
        column=str(header),
        field=name,
        read_as=table.columns[name].title,
        unit=conversion.unit,
        factor=conversion.single_factor if len(table) else 1.0,
        rows_used=summary.filled_rows,
        rows_in_all=len(table) + table.raw.rows_left_out,
        total=summary.total,
    )
