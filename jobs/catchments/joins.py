"""Join the names on a map to the rows of a table."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence

from ...base.errors import raise_problems
from ...base.feedback import Feedback
from ...base.i18n import format_list, tr
from ...tables.values import name_matching


def join_names(
    names: Iterable[str], known: Sequence[tuple[str, int]], layer_name: str, table_name: str, feedback: Feedback
) -> dict[str, int]:
    """Return the table's row for each name on the map, and tell the user of matches that are not exact.

    `known` pairs each spelling in the table with its row; a row may have several spellings.
    Raises InputError for the names that match no row, or more than one.
    """
    matches = name_matching.match_names(names, known)
    spellings = [spelling for spelling, _ in known]
    row_names: dict[int, str] = {}  # messages call a row by its first spelling
    for spelling, row in known:
        row_names.setdefault(row, spelling)

    problems = []
    for name, rows in matches.items():
        if not rows:
            problem = tr(
                "“{layer}”: “{name}” has no row in “{table}”. Add one, or correct the name.",
                layer=layer_name,
                name=name,
                table=table_name,
            )
            problems.append(problem + name_matching.suggest_names(name, spellings))
        elif len(rows) > 1:
            problem = tr(
                "“{layer}”: “{name}” fits several rows of “{table}”: {rows}. Write it exactly as one of them.",
                layer=layer_name,
                name=name,
                table=table_name,
                rows=format_list([row_names[row] for row in rows], "; "),
            )
            problems.append(problem)
    raise_problems(problems)

    joined_names = {name: row_names[rows[0]] for name, rows in matches.items()}
    _report_inexact_matches(joined_names, set(spellings), layer_name, table_name, feedback)
    return {name: rows[0] for name, rows in matches.items()}


def _report_inexact_matches(
    joined_names: Mapping[str, str], spellings: set[str], layer_name: str, table_name: str, feedback: Feedback
) -> None:
    """List the names that the table spells differently. `joined_names` leads from the map's names to the table's."""
    pairs = [f"“{name}” → “{row_name}”" for name, row_name in joined_names.items() if name not in spellings]
    if not pairs:
        return
    message = tr(
        "“{layer}” is joined to “{table}” by similar names: {pairs}.",
        layer=layer_name,
        table=table_name,
        pairs="; ".join(pairs),
    )
    # A town and the district round it often share a name, so a match between the two may well be wrong.
    if any(name_matching.is_town(name) != name_matching.is_town(row_name) for name, row_name in joined_names.items()):
        feedback.warn(message)
    else:
        feedback.note(message)
