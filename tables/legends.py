"""Legends: which landscapes each code of a land-cover map stands for.

A legend is a table of `code`, `landscape` and `share`, in which a mixed class has several rows. The built-in ones are
in resources/legends. Most maps do not tell ploughed fields from unploughed ones, or towns from villages, so a legend
may also say `cropland` or `built_up`. Those two are split by percentages that the user gives.
"""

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
from .schema.columns import Column, Kind, check_option
from .schema.legends import IMPERVIOUS_SHARE, PLOUGHED_SHARE, PRESETS
from .values import name_matching

COVERS = tuple(column.name for column in fields.COVER_AREAS)  # the six landscapes, water, unmapped and grassland
SHARE_TOLERANCE = 0.002  # how far from 1 shares may sum, so that thirds can be typed as 0.333

# What a legend may name as a landscape, each with its other spellings.
_LANDSCAPE_CHOICES = {**fields.as_choices(*fields.COVER_AREAS), "cropland": ("поля",), "built_up": ("застройка",)}

CODE = Column("code", tr_noop("Code"), kind=Kind.ID, required=True, aliases=("value", "код", "значение"))
LANDSCAPE = Column(
    "landscape",
    tr_noop("Landscape"),
    kind=Kind.TEXT,
    required=True,
    aliases=("ландшафт", "тип ландшафта", "угодье"),
    choices=_LANDSCAPE_CHOICES,
)
SHARE = Column("share", tr_noop("Share"), units.SHARE, maximum=1, blank_value=1.0, aliases=("доля",))
COLUMNS = (CODE, LANDSCAPE, SHARE)


@dataclass(frozen=True)
class Legend:
    """The share of each land cover in each class of a map."""

    name: str  # for messages
    # Codes × COVERS; each row sums to 1. Unlike in the catchment table, grassland is not counted within unploughed.
    shares: pd.DataFrame
    assumptions: str = ""  # how cropland and built-up land were split, for the log; empty if there are none

    def shares_of(self, classes: Sequence[str]) -> Array:
        """Return the shares of a map's classes, shaped classes × COVERS, with NaN for a class that the legend lacks."""
        # Names are matched loosely. Numbers are not, since ignoring punctuation would make -1 the same as 1.
        named_codes = [(code, code) for code in self.shares.index if not _is_numeric_code(code)]
        matches = name_matching.match_names(classes, named_codes)
        codes = []
        for map_class in classes:
            matching_codes = matches[map_class]
            if len(matching_codes) == 1:
                codes.append(matching_codes[0])
            else:
                codes.append(name_matching.strip_leading_zeros(map_class))
        return self.shares.reindex(codes).to_numpy(dtype=float)

    def counts_as_land_or_water(self, code: str | None) -> bool:
        """Return whether the legend has this code, and gives at least part of it to a cover other than unmapped."""
        return code in self.shares.index and self.shares.loc[code, "unmapped"] < 1


def read_legend(
    preset: str, source: TableSource | None, ploughed_percent: float, impervious_percent: float, feedback: Feedback
) -> Legend:
    """Return the legend in the user's table, or the built-in one named `preset` if there is no table.

    `ploughed_percent` of its cropland counts as ploughed, and `impervious_percent` of its built-up land as impervious.
    Raise `InputError` for an unknown preset, a faulty table, or a percentage out of range.
    """
    check_option(preset, PRESETS)
    if source is None:
        preset_path = RESOURCES / "legends" / f"{preset}.csv"
        table = read_table(preset_path, tr("legend"), COLUMNS, SilentFeedback(), _check_share_sums)
        name = tr(PRESETS[preset])
    else:
        table = read_table(source, tr("legend"), COLUMNS, feedback, _check_share_sums)
        name = table.name
    PLOUGHED_SHARE.check(ploughed_percent)
    IMPERVIOUS_SHARE.check(impervious_percent)

    shares = _shares_by_code(table)
    shares["ploughed"] += shares["cropland"] * ploughed_percent / PERCENT
    shares["unploughed"] += shares["cropland"] * (1 - ploughed_percent / PERCENT)
    shares["impervious"] += shares["built_up"] * impervious_percent / PERCENT
    shares["rural"] += shares["built_up"] * (1 - impervious_percent / PERCENT)

    assumptions = ""
    if shares[["cropland", "built_up"]].any(axis=None):
        assumptions = tr(
            "Assumed, not mapped: {ploughed} % of cropland is ploughed in autumn, and {impervious} % of built-up land "
            "is impervious. Change these if you know better.",
            ploughed=format_figure(ploughed_percent),
            impervious=format_figure(impervious_percent),
        )

    cover_shares = shares[list(COVERS)]
    if source is None and preset == "method":
        # Digitised polygons often carry the landscape's name in place of a code.
        cover_shares = pd.concat([cover_shares, _shares_by_cover_name()])
    return Legend(name, cover_shares, assumptions)


def _shares_by_code(table: Table) -> pd.DataFrame:
    """Return a legend's table with a row for each code and a column for each landscape. Each row sums to 1."""
    rows = table.to_frame()
    rows["code"] = [name_matching.strip_leading_zeros(code) for code in table["code"]]
    shares = rows.pivot_table(values="share", index="code", columns="landscape", aggfunc="sum")
    shares = shares.reindex(columns=list(_LANDSCAPE_CHOICES)).fillna(0.0)
    return shares.div(shares.sum(axis=1), axis=0)


def _shares_by_cover_name() -> pd.DataFrame:
    """Return further rows of a legend, whose codes are the names and aliases of the covers themselves."""
    # Spellings that differ only in case share one row: two rows would make a loosely matched name ambiguous.
    rows_by_folded_name = {}
    for column in fields.COVER_AREAS:
        shares = [float(cover == column.name) for cover in COVERS]
        for spelling in (column.name, column.label, *column.aliases):
            rows_by_folded_name[name_matching.fold(spelling)] = (spelling, shares)
    shares_by_spelling = dict(rows_by_folded_name.values())
    return pd.DataFrame.from_dict(shares_by_spelling, orient="index", columns=list(COVERS))


def _is_numeric_code(code: str) -> bool:
    return code.lstrip("-").replace(".", "").isdigit()


def _check_share_sums(table: Table) -> list[str]:
    """Return a problem, at its first row, for each code whose shares do not sum to 1."""
    sums = pd.Series(table["share"]).groupby(table["code"]).transform("sum").to_numpy()
    is_first_row_of_code = ~pd.Series(table["code"]).duplicated().to_numpy()
    is_wrong_sum = np.abs(sums - 1) > SHARE_TOLERANCE

    def describe(row: int) -> str:
        return tr("has shares that sum to {total:g}. Make them sum to 1.", total=sums[row])

    return table.problems(is_first_row_of_code & is_wrong_sum, "code", describe)
