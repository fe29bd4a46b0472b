"""The catalogue as the dialog shows it."""

from __future__ import annotations

import csv

from ....base import RESOURCES
from ....base.i18n import tr, tr_noop
from ....tables.schema import fields, units

SERVED_UNITS = {"population": units.PEOPLE, "livestock": units.HEAD, "outfalls": units.T_YR}
COST_HEADERS = {
    "measure": tr_noop("Measure"),
    "cost": tr_noop("Cost"),
    "per": tr_noop("For each"),
    "max_share": tr_noop("Largest share"),
}


def cost_rows() -> list[list[str]]:
    """Under COST_HEADERS."""
    with (RESOURCES / "coefficients" / "catalogue.csv").open(encoding="utf-8") as file:
        return [
            [
                fields.practice_label(row["measure"]),
                row["cost"],
                tr(SERVED_UNITS.get(row["serves"], units.KM2)),
                row["max_share"],
            ]
            for row in csv.DictReader(file)
            if row["cost"]
        ]
