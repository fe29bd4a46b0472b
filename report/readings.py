"""How the inputs were read: an appendix of the report, and the page of the input check."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import groupby

from ..base.i18n import tr
from ..base.readings import Reading
from .page import Page


def input_check_page(
    problems: Sequence[str], warnings: Sequence[str], notes: Sequence[str], readings: Sequence[Reading]
) -> str:
    """Return the HTML page of what the input check found."""
    page = Page(tr("How your inputs were read"))
    if problems:
        page.add_paragraph(tr("These problems would stop “Nutrient load from maps”:"), "lead")
        page.add_list(problems, "problems")
    else:
        page.add_paragraph(tr("No problem was found."), "lead")
    page.add_paragraph(
        tr("The land cover was only sampled, so a rare code or a small gap may still be found in the full run."),
        "aside",
    )
    if warnings:
        page.add_heading(tr("Warnings"))
        page.add_list(warnings, "warnings")
    page.add_heading(tr("Tables and attributes"))
    add_readings_tables(page, readings)
    if notes:
        page.add_heading(tr("Notes"))
        page.add_list(notes, "aside")
    return page.html()


def add_readings_tables(page: Page, readings: Sequence[Reading]) -> None:
    """Add a table for each input file or sheet, with a row for each column that was read from it."""
    headers = [tr("Your column"), tr("Read as"), tr("Stated unit"), tr("Factor"), tr("Rows used"), tr("Total")]
    distinct_readings = dict.fromkeys(readings)
    for (file, sheet), sheet_readings in groupby(distinct_readings, lambda reading: (reading.input, reading.sheet)):
        heading = tr("{file}, sheet “{sheet}”", file=file, sheet=sheet) if sheet else file
        page.add_heading(heading, level=3)
        page.add_table(headers, [_table_row(reading) for reading in sheet_readings])


def _table_row(reading: Reading) -> list[object]:
    stated_unit = reading.unit or None  # None is shown as a dash
    rows_used = tr("{used} of {count}", used=reading.rows_used, count=reading.rows_in_all)
    return [reading.column, reading.read_as, stated_unit, reading.factor, rows_used, reading.total]
