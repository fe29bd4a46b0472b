"""The record of how a column of an input was read."""

from __future__ import annotations

from dataclasses import dataclass

from .i18n import format_figure, format_number, tr


@dataclass(frozen=True)
class Reading:
    """Which of the user's columns was read as what, for the log and the report.

    It holds only text, numbers and None, so that `dataclasses.asdict` gives JSON.
    """

    input: str  # the name of the file or layer
    sheet: str  # empty unless the input is a workbook
    column: str  # the user's header
    field: str  # our name for it
    read_as: str  # our title, with our unit
    unit: str  # as the input states it, if it does
    factor: float | None  # to our unit; None where it differs from row to row
    rows_used: int  # the rows that have a value
    rows_in_all: int  # with the empty ones, and those left out as totals or remarks
    total: float | None  # in our unit, for amounts that add up

    @property
    def is_plain(self) -> bool:
        """Whether the column has our own name and unit, so that nothing had to be worked out."""
        return self.column == self.field and self.factor == 1

    def __str__(self) -> str:
        source = f"“{self.input}”"
        if self.sheet:
            source += f" [{self.sheet}]"
        parts = [f"{source}: “{self.column}” → {self.read_as}"]

        if not self.factor:
            parts.append(self.unit)
        elif self.factor != 1:
            factor = format_number(self.factor, ".6g")
            parts.append(f"{self.unit} × {factor}")

        parts.append(tr("rows: {used} of {count}", used=self.rows_used, count=self.rows_in_all))
        if self.total is not None:
            parts.append(tr("total: {total}", total=format_figure(self.total)))
        return "; ".join(parts)
