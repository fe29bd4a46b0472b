"""Legends: which landscapes each code of a land-cover map stands for."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
import pandas as pd

from ..base import RESOURCES
from ..base.arrays import Array
from ..base.feedback import Feedback, SilentFeedback
from ..base.i18n import format_figure, tr, tr_noop
from ..model.units import PERCENT
from .reading.reader import TableSource, read_table
from .reading.table import Table
from .schema import fields, units
from .schema.columns import Column, Kind, choose
from .schema.legends import IMPERVIOUS_SHARE, PLOUGHED_SHARE, PRESETS
from .values import name_matching

COVERS = tuple(column.name for column in fields.COVER_AREAS)
SHARE_TOLERANCE = 0.002

CODE = Column("code", tr_noop("Code"), kind=Kind.ID, required=True, aliases=("value", "код", "значение"))
LANDSCAPE = Column(
    "landscape",
    tr_noop("Landscape"),
    kind=Kind.TEXT,
    required=True,
    aliases=("ландшафт", "тип ландшафта", "угодье"),
    choices={**fields.as_choices(*fields.COVER_AREAS), "cropland": ("поля",), "built_up": ("застройка",)},
)
SHARE = Column("share", tr_noop("Share"), units.SHARE, maximum=1, blank=1.0, aliases=("доля",))
COLUMNS = (CODE, LANDSCAPE, SHARE)


@dataclass(frozen=True)
class Legend:
    name: str
    shares: pd.DataFrame  # codes × COVERS. Here grassland stands apart from unploughed
    assumptions: str = ""  # for the log

    def shares_of(self, classes: Sequence[str]) -> Array:
        """Classes × COVERS, with NaN for a class that the legend lacks."""
        fits = name_matching.match(classes, [(code, code) for code in self.shares.index if not _is_number(code)])
        codes = [fits[name][0] if len(fits[name]) == 1 else name_matching.unpadded(name) for name in classes]
        return self.shares.reindex(codes).to_numpy(dtype=float)

    def counts_as_land_or_water(self, code: str | None) -> bool:
        return code in self.shares.index and self.shares.loc[code, "unmapped"] < 1


def read_legend(
    preset: str, source: TableSource | None, ploughed_percent: float, impervious_percent: float, feedback: Feedback
) -> Legend:
    """The user's table if there is one, and else the preset."""
    path = RESOURCES / "legends" / f"{choose(preset, PRESETS)}.csv"
    table = read_table(
        path if source is None else source,
        tr("legend"),
        COLUMNS,
        SilentFeedback() if source is None else feedback,
        _check,
    )
    parts = (
        table.to_frame()
        .assign(code=list(map(name_matching.unpadded, table["code"])))
        .pivot_table("share", "code", "landscape", aggfunc="sum")
    )
    parts = parts.reindex(columns=list(LANDSCAPE.choices or ())).fillna(0.0)
    parts = parts.div(parts.sum(axis=1), axis=0)

    ploughed, impervious = PLOUGHED_SHARE.check(ploughed_percent), IMPERVIOUS_SHARE.check(impervious_percent)
    for mixed, first, second, percent in (
        ("cropland", "ploughed", "unploughed", ploughed),
        ("built_up", "impervious", "rural", impervious),
    ):
        parts[first] += parts[mixed] * percent / PERCENT
        parts[second] += parts[mixed] * (1 - percent / PERCENT)
    assumptions = tr(
        "Assumed, not mapped: {ploughed} % of cropland is ploughed in autumn, and {impervious} % of built-up land is "
        "impervious. Change these if you know better.",
        ploughed=format_figure(ploughed),
        impervious=format_figure(impervious),
    )
    shares = parts[list(COVERS)]
    if source is None and preset == "method":
        shares = pd.concat([shares, _landscapes_by_name()])
    name = tr(PRESETS[preset]) if source is None else table.name
    return Legend(name, shares, assumptions if parts[["cropland", "built_up"]].any(axis=None) else "")


def _landscapes_by_name() -> pd.DataFrame:
    """Digitised polygons often carry the landscape's name in place of a code."""
    named = {
        name: column.name for column in fields.COVER_AREAS for name in (column.name, column.label, *column.aliases)
    }
    by_fold = {name_matching.fold(name): (name, cover) for name, cover in named.items()}
    return pd.DataFrame({name: np.array(COVERS) == cover for name, cover in by_fold.values()}, COVERS, dtype=float).T


def _is_number(code: str) -> bool:
    return code.lstrip("-").replace(".", "").isdigit()


def _check(table: Table) -> list[str]:
    sums = pd.Series(table["share"]).groupby(table["code"]).transform("sum").to_numpy()
    is_first = ~pd.Series(table["code"]).duplicated().to_numpy()
    return table.problems(
        is_first & (np.abs(sums - 1) > SHARE_TOLERANCE),
        "code",
        lambda row: tr("has shares that sum to {total:g}. Make them sum to 1.", total=sums[row]),
    )
