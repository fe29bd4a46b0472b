"""Keep the coefficients that made a table's loads in the table itself, and tell what kind of loads they made.

The field `coeffs` lists those that differ from the published ones, as in `n_fert_loss=0.15 n_retention_a=0`, or says
`published`. The field `load_form` says whether the loads are mineral or total. Being ordinary fields, both reach the
next tool in any file format.
"""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from dataclasses import replace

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
from ...tables.reading.raw_table import RawTable
from ...tables.schema import fields
from ..catchments import long_text, stored_fields

PUBLISHED = "published"
MINERAL_FORM = "mineral"  # the form of the load model's loads
TOTAL_FORM = "total"  # the form of the loads to reaches

_FIELD = fields.COEFFICIENTS.name
# "published", or pairs such as "n_fert_loss=0.15 n_retention_a=0". Any other text is a user's own field.
_COEFFICIENT_LIST = re.compile(rf"{PUBLISHED}|\w+=\S+(?: \w+=\S+)*")


def coefficient_fields(values: Mapping[str, float], raw: RawTable) -> dict[str, str]:
    """Return the texts, by field name, that store the load model's coefficients in place of any that `raw` has."""
    model_names = coefficients.read_shipped_table("landscape").index
    entries = [
        f"{name}={value:.12g}"
        for name, value in coefficients.changed_from_defaults(values).items()
        if name in model_names
    ]
    # Spare parts are left blank, since every release reads any word in them as a coefficient.
    return long_text.fields_for_all_rows(_FIELD, entries or [PUBLISHED], raw, filler="")


def read_stored_coefficients(raw: RawTable) -> dict[str, float] | None:
    """Return the full set of coefficients that made the table's loads, or None if the table does not say.

    Raises InputError if its rows were made with different coefficients, or if a stored one is not valid.
    """
    first_parts = stored_fields.read_distinct_texts(raw, _FIELD)
    if not first_parts or not all(_COEFFICIENT_LIST.fullmatch(text) for text in first_parts):
        return None
    if long_text.differs_between_rows(raw, _FIELD):
        raise InputError(
            tr(
                "The rows of “{table}” were made with different coefficients (see the field {field}). Choose one set "
                "for all in {own}, or set {reset}.",
                table=raw.name,
                field=_FIELD,
                own=parameter_label("COEFFICIENTS"),
                reset=parameter_label("RESET_COEFFICIENTS"),
            )
        )
    texts = [text for text in long_text.distinct_texts(raw, _FIELD) if text != PUBLISHED]
    rows = []
    for entry in " ".join(texts).split():
        name, _, value = entry.partition("=")
        rows.append((name, value))
    # They are read and checked just as a user's coefficients file is.
    as_file = RawTable(f"{raw.name}, {_FIELD}", pd.DataFrame(rows, columns=["name", "value"]))
    return coefficients.read_coefficients(as_file, SilentFeedback())


def with_recorded_coefficients(raw: RawTable, records: Sequence[RunRecord]) -> RawTable:
    """Return the table with the coefficients of its last recorded run, if it has loads but no field `coeffs`.

    Layers of format 1 keep their coefficients only in the record of their runs.
    """
    recorded = [record.coefficients for record in records if record.coefficients]
    if not recorded or long_text.part_names_in(raw, _FIELD) or not stored_fields.has_values(raw, "n_outlet"):
        return raw
    return replace(raw, frame=raw.frame.assign(**coefficient_fields(recorded[-1], raw)))


def read_load_form(raw: RawTable) -> str | None:
    """Return "mineral" or "total" for the form of `n_diffuse`, `n_point` and the like, or None if it is not known."""
    stated_forms = stored_fields.read_distinct_texts(raw, fields.LOAD_FORM.name)
    if stated_forms in ([MINERAL_FORM], [TOTAL_FORM]):
        return stated_forms[0]

    # Tables of format 1 have no such field, so look for the results of each method.
    has_model_loads = stored_fields.has_values(raw, "n_outlet")
    has_reach_loads = stored_fields.has_values(raw, "n_uptake")
    if has_model_loads and has_reach_loads:
        # Both methods write `n_diffuse`. The model ran last if its sources add up to that.
        return MINERAL_FORM if _sources_add_up(raw) else TOTAL_FORM
    if has_model_loads:
        return MINERAL_FORM
    if has_reach_loads:
        return TOTAL_FORM
    return None


def calibrated_elements(values: Mapping[str, float]) -> list[str]:
    """Return the elements that the coefficients were calibrated for. A calibration sets a local spread above zero."""
    return [element for element in ELEMENTS if values[f"{element}_local_spread"] > 0]


def phosphorus_basis(values: Mapping[str, float]) -> str:
    """Return where the coefficients' P concentrations come from, for the field `p_basis`.

    That is "background" if all are the default or a calibration has only scaled it, "supplied" if the user has
    replaced them all, and else "mixed".
    """
    changed = coefficients.changed_from_defaults(values)
    is_default = [name not in changed for name in values if name.startswith("p_conc_")]
    if all(is_default) or values["p_background_fitted"]:
        return "background"
    if any(is_default):
        return "mixed"
    return "supplied"


def _sources_add_up(raw: RawTable) -> bool:
    """Return whether the load model's diffuse sources of N add up to `n_diffuse` in any row."""
    diffuse_t = stored_fields.read_numbers(raw, fields.BY_NAME["n_diffuse"])
    sources_t = [stored_fields.read_numbers(raw, fields.BY_NAME[f"n_{source}"]) for source in DIFFUSE_SOURCES]
    return np.isclose(sum(sources_t), diffuse_t).any()
