"""A list of entries in a text field. A shapefile's fields are short, so a long list goes on in `name_2` and so on."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from itertools import count, takewhile
from urllib.parse import quote

from ...tables.reading.headers import RawTable
from . import stored_fields

LONGEST_BYTES = 250
LONGEST_NAME = 60  # characters of a user's own name within an entry
NOTHING = "none"


def part_names(name: str) -> Iterator[str]:
    return (name + f"_{number}" * (number > 1) for number in count(1))


def parts_in(raw: RawTable, name: str) -> list[str]:
    return list(takewhile(lambda part: stored_fields.cells(raw, part) is not None, part_names(name)))


def escaped(name: object) -> str:
    """A user's text as a part of an entry. `unquote` brings it back."""
    return re.sub(r"[\s/%]", lambda found: quote(found[0], safe=""), str(name))


def _wrapped(entries: Sequence[str]) -> list[str]:
    parts = list(entries[:1])
    for entry in entries[1:]:
        if len((longer := f"{parts[-1]} {entry}").encode()) <= LONGEST_BYTES:
            parts[-1] = longer
        else:
            parts.append(entry)
    return parts


def by_row(name: str, entries: Sequence[Sequence[str]], raw: RawTable) -> dict[str, list[str]]:
    """The fields for each row's own entries. They leave nothing of a longer list that `raw` holds."""
    rows = list(map(_wrapped, entries))
    names = zip(range(max(1, len(parts_in(raw, name)), *map(len, rows))), part_names(name))
    return {part: [row[at] if at < len(row) else NOTHING for row in rows] for at, part in names}


def for_all_rows(name: str, entries: Sequence[str], raw: RawTable) -> dict[str, str]:
    return {part: text for part, (text,) in by_row(name, [entries], raw).items()}


def entries_of(raw: RawTable, name: str) -> list[list[str]]:
    """The different entries of all rows, each split at its slashes."""
    texts = (text for part in parts_in(raw, name) for text in stored_fields.texts(raw, part))
    return [entry.split("/") for entry in dict.fromkeys(" ".join(texts).split()) if entry != NOTHING]
