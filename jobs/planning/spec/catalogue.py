"""The catalogue's units, and its table of costs as the dialog shows it."""

from __future__ import annotations

import csv

from ....base import RESOURCES
from ....base.i18n import tr, tr_noop
from ....tables.schema import fields, units

_PRESSURE_UNITS = {"population": units.PEOPLE, "livestock": units.HEAD, "outfalls": units.T_YR}
# Each column's header, by its name.
COST_HEADERS = {
    "measure": tr_noop("Measure"),
    "cost": tr_noop("Cost"),
    "per": tr_noop("For each"),
    "max_share": tr_noop("Largest share"),
}


def stock_unit(serves: str) -> str:
    """Return the untranslated unit of what a practice serves: km² for any land, or else people, head or t/yr."""
    return _PRESSURE_UNITS.get(serves, units.KM2)


def cost_rows() -> list[list[str]]:
    """Return a row of text under `COST_HEADERS` for each shipped practice, in the user's language."""
    rows = []
    with (RESOURCES / "coefficients" / "catalogue.csv").open(encoding="utf-8") as file:
        for record in csv.DictReader(file):
            if record["cost"]:  # a practice may have several records, but only one with its cost
                label = fields.practice_label(record["measure"])
                rows.append([label, record["cost"], tr(stock_unit(record["serves"])), record["max_share"]])
    return rows
