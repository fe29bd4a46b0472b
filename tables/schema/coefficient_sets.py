"""The named sets of coefficients, and the named erosion pairs."""

from __future__ import annotations

import csv

from ...base import RESOURCES
from ...base.i18n import language, tr_noop

SETS = {
    "kudma": tr_noop("Landscape-hydrological method (Kudma)"),
    "istra": tr_noop("Its earlier form (Istra)"),
    "phosphorus": tr_noop("Kudma, with phosphorus by land (ours)"),
}


def erosion_pairs() -> dict[str, str]:
    """Each pair's label in the user's language, by its name."""
    with (RESOURCES / "coefficients" / "erosion.csv").open(encoding="utf-8") as file:
        return {row["name"]: row["name_ru" if language() == "ru" else "name_en"] for row in csv.DictReader(file)}
