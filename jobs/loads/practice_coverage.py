"""The practices that a catchment table holds: a field for the share that each serves, and `m_defs` for what each does.

The table keeps even our own efficiencies, so that a plan's load outlives a change in the catalogue.
"""

from __future__ import annotations

from dataclasses import replace
from itertools import count
from urllib.parse import unquote

import pandas as pd

from ...base.errors import InputError
from ...base.feedback import SilentFeedback
from ...base.i18n import tr
from ...model.catchments import ByName, Catchments, Practice
from ...model.names import ELEMENTS
from ...model.units import PERCENT
from ...tables.reading.headers import RawTable
from ...tables.reading.reader import read_table
from ...tables.schema import fields
from ..catchments import long_text, stored_fields
from .catalogue import REMOVAL_NAMES, Catalogue, read_catalogue, shipped_catalogue

_ENTRY = ("field", "measure", "serves", "sources", *REMOVAL_NAMES)


def _definitions(raw: RawTable) -> pd.DataFrame:
    entries = long_text.entries_of(raw, fields.DEFINITIONS.name)
    return pd.DataFrame([list(map(unquote, entry)) for entry in entries if len(entry) == len(_ENTRY)], columns=_ENTRY)


def share_fields(raw: RawTable) -> dict[str, str]:
    """By key: the field of each practice of ours, and of each that the table defines."""
    defined = _definitions(raw)
    return {
        **{key: column.name for key, column in fields.PRACTICE_COVERAGE.items()},
        **dict(zip(defined["measure"], defined["field"])),
    }


def read_coverage(raw: RawTable) -> tuple[dict[str, Practice], ByName]:
    """The practices in place, and the share that each serves."""
    names = {key: name for key, name in share_fields(raw).items() if stored_fields.has_values(raw, name)}
    if not names:
        return {}, {}
    if any(len(stored_fields.texts(raw, part)) > 1 for part in long_text.parts_in(raw, fields.DEFINITIONS.name)):
        raise InputError(
            tr(
                "The rows of “{table}” define their measures differently (see the field {field}). Run them apart, or "
                "copy one row's definitions to all.",
                table=raw.name,
                field=fields.DEFINITIONS.name,
            )
        )
    practices = shipped_catalogue().practices
    if len(defined := _definitions(raw)):
        listed = RawTable(f"{raw.name}, {fields.DEFINITIONS.name}", defined.drop(columns="field"))
        practices = {**practices, **read_catalogue(listed, Catalogue(), SilentFeedback()).practices}
    any_share = next(iter(fields.PRACTICE_COVERAGE.values()))
    columns = [replace(any_share, name=name, key=key) for key, name in names.items()]
    table = read_table(raw, "", columns, SilentFeedback())
    return {key: practices[key] for key in names}, {key: table[name] for key, name in names.items()}


def coverage_fields(catchments: Catchments, raw: RawTable) -> ByName:
    if not catchments.coverage:
        return {}
    known = share_fields(raw)
    unused = (
        name
        for number in count(1)
        if stored_fields.cells(raw, name := f"m_{number}") is None and name not in known.values()
    )
    names = {key: known.get(key) or next(unused) for key in catchments.coverage}
    entries = [
        "/".join(
            [
                *(name, long_text.escaped(key), catchments.practices[key].serves, "+".join(effect.sources)),
                *(f"{share * PERCENT:.10g}" for element in ELEMENTS for share in effect.removals[element]),
            ]
        )
        for key, name in names.items()
        for effect in catchments.practices[key].effects
    ]
    shares = {name: catchments.coverage[key] for key, name in names.items()}
    return {**shares, **long_text.for_all_rows(fields.DEFINITIONS.name, entries, raw)}
