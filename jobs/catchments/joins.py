"""Joining the names on a map to the rows of a table."""

from __future__ import annotations

from collections.abc import Iterable, Sequence

from ...base.errors import raise_problems
from ...base.feedback import Feedback
from ...base.i18n import format_list, tr
from ...tables.values import name_matching


def join_names(
    wanted: Iterable[str], known: Sequence[tuple[str, int]], layer_name: str, table_name: str, feedback: Feedback
) -> dict[str, int]:
    """The row for each name. `known` pairs each spelling with its row. A name that fits none or several is refused."""
    fits = name_matching.match(wanted, known)
    spelling_of = {row: spelling for spelling, row in reversed(known)}
    where = {"layer": layer_name, "table": table_name}
    raise_problems(
        [
            tr(
                "“{layer}”: “{name}” fits several rows of “{table}”: {rows}. Write it exactly as one of them.",
                name=name,
                rows=format_list([spelling_of[row] for row in rows], "; "),
                **where,
            )
            if rows
            else tr("“{layer}”: “{name}” has no row in “{table}”. Add one, or correct the name.", name=name, **where)
            + name_matching.suggestion(name, [spelling for spelling, _ in known])
            for name, rows in fits.items()
            if len(rows) != 1
        ]
    )
    spellings = {spelling for spelling, _ in known}
    if loose := [f"“{name}” → “{spelling_of[rows[0]]}”" for name, rows in fits.items() if name not in spellings]:
        # A town and the district round it often share a name.
        is_doubtful = any(
            name_matching.is_town(name) != name_matching.is_town(spelling_of[rows[0]]) for name, rows in fits.items()
        )
        (feedback.warn if is_doubtful else feedback.note)(
            tr("“{layer}” is joined to “{table}” by similar names: {pairs}.", pairs="; ".join(loose), **where)
        )
    return {name: rows[0] for name, rows in fits.items()}
