"""The boxes that overrule what a table of discharge says."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ...base.i18n import tr
from . import factories as add
from .factories import Parameter

if TYPE_CHECKING:
    from ..runtime.run import Run


def discharge_boxes() -> list[Parameter]:
    return add.advanced(
        add.text("DISCHARGE_FIELD", tr("Column of discharge"), tr("Its header, where it is not found by itself.")),
        add.text(
            "DISCHARGE_UNIT", tr("Unit of discharge"), tr("Such as m3/s, l/s, cfs or mm/day. It overrules the table.")
        ),
        add.text("STATION", tr("Station"), tr("Its code or name, where a table holds several.")),
        add.text("SHEET", tr("Sheet of discharge"), tr("Its name, where a workbook has several.")),
    )


def texts(run: Run, *names: str) -> dict[str, str | None]:
    """As the API's arguments, which have the same names."""
    return {name.lower(): run.text(name) for name in names}
