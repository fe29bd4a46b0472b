"""The record of how a column of an input was read."""

from __future__ import annotations

from dataclasses import dataclass

from .i18n import format_figure, format_number, tr


@dataclass(frozen=True)
class Reading:
    """Only text, numbers and None, so that `dataclasses.asdict` gives JSON."""

    input: str
    sheet: str
    column: str  # the user's header
    field: str  # our name for it
    read_as: str  # our title, with our unit
    unit: str  # as the input states it, if it does
    factor: float | None  # to our unit; None where it differs from row to row
    rows_used: int
    rows_in_all: int
    total: float | None  # in our unit, for amounts that add up

    @property
    def is_plain(self) -> bool:
        """Under our own name and in our own unit, so that nothing had to be worked out."""
        return self.column == self.field and self.factor == 1

    def __str__(self) -> str:
        parts = [f"“{self.input}”{f' [{self.sheet}]' if self.sheet else ''}: “{self.column}” → {self.read_as}"]
        if self.factor != 1:
            parts.append(f"{self.unit} × {format_number(self.factor, '.6g')}" if self.factor else self.unit)
        parts.append(tr("rows: {used} of {count}", used=self.rows_used, count=self.rows_in_all))
        if self.total is not None:
            parts.append(tr("total: {total}", total=format_figure(self.total)))
        return "; ".join(parts)
