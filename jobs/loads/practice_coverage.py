"""Read and write the practices that are in place in a catchment table, such as buffer strips.

Each practice has a field for its coverage: the share of the land, people, livestock or outfalls that it applies to.
Those of our catalogue have fixed names, such as `m_buffer`, and a user's own get `m_1`, `m_2` and so on.

The field `m_defs` says what each practice does, in entries that are rows of a catalogue, such as
`m_septic/septic/population/sewage/40/20/50/90/75/95`. It lists our own practices too, so that a stored plan keeps
its loads when the catalogue changes.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator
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
from ...tables.reading.raw_table import RawTable
from ...tables.reading.reader import read_table
from ...tables.schema import fields
from ..catchments import long_text, stored_fields
from .catalogue import REMOVAL_NAMES, Catalogue, read_catalogue, shipped_catalogue

# The items of an entry in `m_defs`: the coverage field, and then columns of the catalogue.
_ENTRY_ITEMS = ("field", "measure", "serves", "sources", *REMOVAL_NAMES)


def coverage_field_names(raw: RawTable) -> dict[str, str]:
    """Return the name of the coverage field, by key, for each practice of ours and each that the table defines."""
    field_names = {key: column.name for key, column in fields.PRACTICE_COVERAGE.items()}
    definitions = _read_definitions(raw)
    field_names.update(zip(definitions["measure"], definitions["field"]))
    return field_names


def read_coverage(raw: RawTable) -> tuple[dict[str, Practice], ByName]:
    """Return the practices whose coverage field has values, and their coverage from 0 to 1 in each row, both by key.

    Raises InputError if the rows define the practices differently, or if a definition or a share is not valid.
    """
    field_names = {key: name for key, name in coverage_field_names(raw).items() if stored_fields.has_values(raw, name)}
    if not field_names:
        return {}, {}
    known_practices = {**shipped_catalogue().practices, **_read_defined_practices(raw)}

    # All coverage fields are declared alike, so any of ours is a template for a user's own.
    template = next(iter(fields.PRACTICE_COVERAGE.values()))
    columns = [replace(template, name=name, key=key) for key, name in field_names.items()]
    table = read_table(raw, "", columns, SilentFeedback())

    practices = {key: known_practices[key] for key in field_names}
    coverage = {key: table[name] for key, name in field_names.items()}
    return practices, coverage


def coverage_fields(catchments: Catchments, raw: RawTable) -> ByName:
    """Return the fields that store the catchments' practices in the table: each one's coverage, and `m_defs`."""
    if not catchments.coverage:
        return {}
    known_names = coverage_field_names(raw)
    free_names = _free_field_names(raw, known_names.values())
    columns = {}
    entries = []
    for key, shares in catchments.coverage.items():
        field_name = known_names.get(key) or next(free_names)
        columns[field_name] = shares
        entries += _definition_entries(field_name, key, catchments.practices[key])
    return {**columns, **long_text.fields_for_all_rows(fields.PRACTICE_DEFINITIONS.name, entries, raw)}


def _read_definitions(raw: RawTable) -> pd.DataFrame:
    """Return the entries of `m_defs` as rows of texts. Entries with the wrong number of items are ignored."""
    rows = []
    for items in long_text.read_entries(raw, fields.PRACTICE_DEFINITIONS.name):
        if len(items) == len(_ENTRY_ITEMS):
            rows.append([unquote(item) for item in items])
    return pd.DataFrame(rows, columns=_ENTRY_ITEMS)


def _read_defined_practices(raw: RawTable) -> dict[str, Practice]:
    """Return the practices in `m_defs` by key. They are read and checked just as a user's catalogue is."""
    if long_text.differs_between_rows(raw, fields.PRACTICE_DEFINITIONS.name):
        raise InputError(
            tr(
                "The rows of “{table}” define their measures differently (see the field {field}). Run them apart, or "
                "copy one row's definitions to all.",
                table=raw.name,
                field=fields.PRACTICE_DEFINITIONS.name,
            )
        )
    definitions = _read_definitions(raw)
    if definitions.empty:
        return {}
    as_file = RawTable(f"{raw.name}, {fields.PRACTICE_DEFINITIONS.name}", definitions.drop(columns="field"))
    return read_catalogue(as_file, Catalogue(), SilentFeedback()).practices


def _definition_entries(field_name: str, key: str, practice: Practice) -> list[str]:
    """Return an entry of `m_defs` for each of the practice's effects."""
    entries = []
    for effect in practice.effects:
        items = [field_name, long_text.escape_item(key), practice.serves, "+".join(effect.sources)]
        for element in ELEMENTS:
            items += [f"{share * PERCENT:.10g}" for share in effect.removals[element]]
        entries.append("/".join(items))
    return entries


def _free_field_names(raw: RawTable, reserved_names: Iterable[str]) -> Iterator[str]:
    """Yield those of `m_1`, `m_2` and so on that are neither in the table nor reserved."""
    reserved = set(reserved_names)
    for number in count(1):
        name = f"m_{number}"
        if stored_fields.find_cells(raw, name) is None and name not in reserved:
            yield name
