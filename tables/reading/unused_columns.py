"""The columns of a table that nothing reads."""

from __future__ import annotations

import re
from collections.abc import Collection, Sequence
from functools import lru_cache

import pandas as pd

from ..schema import fields
from ..schema.columns import Column
from ..values import quantities
from ..values.cells import is_number, mostly
from .conversion import factor_for
from .header_matching import fitting_headers, split_unit, words_of

# Labels, places, what a GIS adds, our own results, and animals that are a part of another count.
_HARMLESS = re.compile(
    r"(?:.* )?(?:\w?id|objectid|code|no|код|номер|old|level)(?: \d+)?|(?:код|номер|shape|[np]) .*"
    r"|ок[та][мт]о|ok[ta][mt]o|(?:п п)?|year|год|[xy]|lat\w*|lon\w*|широта|долгота"
    r"|perimeter|(?:up|moved|short) km2|(?:length|near) km|(?:main )?cost(?: kg)?|d (?:slope mm|eroded t)|m \d+|\w+ err"
    r"|over limit|(?:field|veget) ha|row key(?: \d+)?|unnamed.*|.*(?:числе|из них|of which) (?:коров|свиномат|cows).*"
)


def holds_figures(frame: pd.DataFrame, position: int) -> bool:
    return mostly(frame.iloc[:, position], is_number)


def figures_first(frame: pd.DataFrame) -> list[object]:
    """All headers, those of figures first."""
    return [frame.columns[at] for at in sorted(range(frame.shape[1]), key=lambda at: not holds_figures(frame, at))]


@lru_cache(maxsize=4096)
def _is_ours(header: str) -> bool:
    return split_unit(header)[0] in fields.BY_NAME or any(fitting_headers(column, [header]) for column in fields.INPUTS)


def unused_figures(frame: pd.DataFrame, used: Collection[object], wanted: Sequence[Column]) -> list[object]:
    def could_be_wanted(header: object) -> bool:
        stated = quantities.units_in(split_unit(header)[1])
        if stated and wanted and not any(factor_for(unit, column) > 0 for unit in stated for column in wanted):
            return False
        return not _HARMLESS.fullmatch(words_of(header)) and not _is_ours(str(header))

    return [
        header
        for position, header in enumerate(frame.columns)
        if header not in used and could_be_wanted(header) and holds_figures(frame, position)
    ]
