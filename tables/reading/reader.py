"""The one reader for every table: a file that someone typed, a DataFrame, or a layer's attributes."""

from __future__ import annotations

import os
from collections.abc import Callable, Sequence
from typing import Union

import pandas as pd

from ...base.errors import raise_problems
from ...base.feedback import Feedback
from ...base.i18n import tr
from ..formats.files import read_grids
from ..schema.columns import Column
from .headers import RawTable, find_table
from .table import Table
from .warnings import doubts

TableSource = Union[str, os.PathLike, pd.DataFrame, RawTable]


def open_table(source: TableSource, name: str, columns: Sequence[Column], feedback: Feedback) -> RawTable:
    """The source's cells, unchecked. `name` is for a DataFrame, which has none of its own."""
    if isinstance(source, RawTable):
        return source
    if isinstance(source, pd.DataFrame):
        return RawTable(name, source)
    return find_table(read_grids(source, feedback), columns, feedback)


def read_table(
    source: TableSource,
    name: str,
    columns: Sequence[Column],
    feedback: Feedback,
    check: Callable[[Table], list[str]] | None = None,
    may_be_empty: bool = False,
) -> Table:
    """Read and check the declared columns. One error carries every problem, those that `check` finds included."""
    table = Table(open_table(source, name, columns, feedback), columns)
    problems = table.find_columns()
    is_whole = not problems
    if not len(table) and not may_be_empty:
        problems.append(tr("“{table}” has no rows. Choose a table that has some.", table=table.name))
    else:
        problems += table.parse_cells(feedback)
        problems += check(table) if check and is_whole else []
    raise_problems(problems)
    table.tell_readings(feedback)
    for doubt in doubts(table):
        feedback.warn(doubt)
    return table
