"""The columns that scenario rules and optimiser measures share: what changes, and into what."""

from __future__ import annotations

import numpy as np
import pandas as pd

from ..base.i18n import tr, tr_noop
from ..model.catchments import LANDSCAPES
from . import fields
from .columns import Column, Kind
from .table import Table

_LANDSCAPES = fields.as_choices(*fields.LANDSCAPE_AREAS)
_PRESSURES = {**fields.as_choices(*fields.COUNTS), "n_point": (), "p_point": ()}
_PRESSURES["population"] += ("sewage", "стоки сёл")

FROM = Column(
    "from",
    tr_noop("Landscape or pressure that changes"),
    kind=Kind.TEXT,
    required=True,
    aliases=("из", "откуда"),
    choices={**_LANDSCAPES, **_PRESSURES},
)
TO = Column("to", tr_noop("Landscape that it becomes"), kind=Kind.TEXT, aliases=("в", "куда"), choices=_LANDSCAPES)


def check_directions(table: Table, land_names: tuple[str, ...] = LANDSCAPES) -> list[str]:
    is_land, is_known = np.array([name in land_names for name in table["from"]]), pd.notna(table["from"])
    return [
        *table.problems(
            is_land & table.is_blank("to"), "to", tr("is not a landscape. Name the one that the land becomes.")
        ),
        *table.problems(
            is_land & (table["from"] == table["to"]), "to", tr("is the same as from. Choose another landscape.")
        ),
        *table.problems(
            is_known & ~is_land & pd.notna(table["to"]), "to", tr("has no meaning for a pressure. Clear the cell.")
        ),
    ]
