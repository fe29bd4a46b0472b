"""What a table carries to the next tool in fields of its own, and so in any format: its coefficients, and the form
of its loads."""

from __future__ import annotations

import re
import textwrap
from collections.abc import Mapping, Sequence
from dataclasses import replace
from itertools import zip_longest

import numpy as np
import pandas as pd

from ...base.errors import InputError
from ...base.feedback import SilentFeedback
from ...base.i18n import tr
from ...base.parameter_labels import parameter_label
from ...base.records import RunRecord
from ...model.loads.nutrients import DIFFUSE_SOURCES
from ...model.names import ELEMENTS
from ...tables import coefficients
from ...tables.reading.headers import RawTable
from ...tables.schema import fields
from ..catchments import long_text, stored_fields

PUBLISHED = "published"
_ENTRIES = re.compile(rf"{PUBLISHED}|\w+=\S+(?: \w+=\S+)*")


def _parts_in(raw: RawTable) -> list[str]:
    return long_text.parts_in(raw, fields.COEFFICIENTS.name)


def coefficient_fields(values: Mapping[str, float], raw: RawTable) -> dict[str, str]:
    own = {
        name: value
        for name, value in coefficients.changed(values).items()
        if name in coefficients.shipped("landscape").index
    }
    parts = textwrap.wrap(
        " ".join(f"{name}={value:.12g}" for name, value in own.items()) or PUBLISHED,
        long_text.LONGEST_BYTES,
        break_on_hyphens=False,
    )
    names = long_text.part_names(fields.COEFFICIENTS.name)
    return {name: part for name, (part, _) in zip(names, zip_longest(parts, _parts_in(raw), fillvalue=""))}


def coefficients_of(raw: RawTable) -> dict[str, float] | None:
    """All the coefficients, or None where the table does not say."""
    parts = [stored_fields.texts(raw, name) for name in _parts_in(raw)]
    if not parts or not parts[0] or not all(map(_ENTRIES.fullmatch, parts[0])):
        return None
    if any(len(texts) > 1 for texts in parts):
        raise InputError(
            tr(
                "The rows of “{table}” were made with different coefficients (see the field {field}). Choose one set "
                "for all in {own}, or set {reset}.",
                table=raw.name,
                field=fields.COEFFICIENTS.name,
                own=parameter_label("COEFFICIENTS"),
                reset=parameter_label("RESET_COEFFICIENTS"),
            )
        )
    entries = [
        entry.partition("=")[::2] for texts in parts for text in texts if text != PUBLISHED for entry in text.split()
    ]
    listed = RawTable(f"{raw.name}, {fields.COEFFICIENTS.name}", pd.DataFrame(entries, columns=["name", "value"]))
    return coefficients.read_coefficients(listed, SilentFeedback())


def with_recorded_coefficients(raw: RawTable, records: Sequence[RunRecord]) -> RawTable:
    """Release 9bde0fe kept a layer's coefficients only in the record of its runs."""
    recorded = [record.coefficients for record in records if record.coefficients]
    if not recorded or _parts_in(raw) or not stored_fields.has_values(raw, "n_outlet"):
        return raw
    return replace(raw, frame=raw.frame.assign(**coefficient_fields(recorded[-1], raw)))


def form_of(raw: RawTable) -> str | None:
    """Whether `n_diffuse` and `n_point` are mineral or total, or None where the table does not show it."""
    if len(forms := stored_fields.texts(raw, fields.LOAD_FORM.name)) == 1 and forms[0] in (
        fields.LOAD_FORM.choices or ()
    ):
        return forms[0]
    # Release 9bde0fe wrote no such field. Where both methods have run, the last is the one whose parts add up.
    by_model, by_reaches = stored_fields.has_values(raw, "n_outlet"), stored_fields.has_values(raw, "n_uptake")
    if by_model and by_reaches:
        whole_t, *parts_t = (
            stored_fields.numbers(raw, fields.BY_NAME[f"n_{name}"]) for name in ("diffuse", *DIFFUSE_SOURCES)
        )
        by_model = np.isclose(sum(parts_t), whole_t).any()
    return "mineral" if by_model else "total" if by_reaches else None


def calibrated_elements(values: Mapping[str, float]) -> list[str]:
    return [element for element in ELEMENTS if values[f"{element}_local_spread"] > 0]
