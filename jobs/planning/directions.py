"""The check that scenario rules and measures share: what changes, and into what."""

from __future__ import annotations

import numpy as np
import pandas as pd

from ...base.arrays import Array
from ...base.i18n import tr
from ...model.planning.changes import giving_kinds
from ...tables.reading.table import Table
from ..loads.catalogue import Catalogue
from .spec.directions import LAND


def practices_in(table: Table, catalogue: Catalogue) -> Array:
    """Each row's key in the catalogue, or None. Beside a `from`, `measure` is only a name."""
    keys = {name: catalogue.key_of(name) for name in set(table["measure"])}
    return np.where(table.is_blank("from"), np.array([keys[name] for name in table["measure"]], dtype=object), None)


def unknown_measures(table: Table, rows: Array, catalogue: Catalogue) -> list[str]:
    unknown = {name for name in set(table["measure"][rows]) if not catalogue.key_of(name)}
    return table.problems(
        rows & np.array([name in unknown for name in table["measure"]]),
        "measure",
        tr("is not in the catalogue. Use one of: {keys}.", keys=", ".join(catalogue.practices)),
    )


def check_directions(table: Table, catalogue: Catalogue) -> list[str]:
    if problems := table.needs_one_of(("from", "measure")):
        return problems
    has_no_source, has_no_name = table.is_blank("from"), table.is_blank("measure")
    is_land, is_known = np.array([name in LAND for name in table["from"]]), pd.notna(table["from"])
    is_known |= pd.notna(practices_in(table, catalogue))
    is_idle = [
        source in LAND and target in LAND and not giving_kinds(source, target)
        for source, target in zip(table["from"], table["to"])
    ]
    return [
        *table.problems(
            has_no_source & has_no_name,
            "from",
            tr("is empty. Name the land or pressure, or a measure of the catalogue."),
        ),
        *unknown_measures(table, has_no_source & ~has_no_name, catalogue),
        *table.problems(
            is_land & table.is_blank("to"), "to", tr("is not a landscape. Name the one that the land becomes.")
        ),
        *table.problems(
            is_idle | (is_land & (table["from"] == table["to"])),
            "to",
            tr("is the same as from. Choose another landscape."),
        ),
        *table.problems(
            is_known & ~is_land & pd.notna(table["to"]), "to", tr("is only for land that is converted. Clear the cell.")
        ),
    ]
