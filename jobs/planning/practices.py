"""The catalogue as scenarios and plans use it."""

from __future__ import annotations

from dataclasses import replace

from ...base.feedback import Feedback
from ...base.i18n import format_list, tr
from ...tables.reading.reader import TableSource
from ...tables.schema import fields, units
from ..loads.catalogue import Catalogue, read_catalogue, shipped_catalogue
from ..loads.model_inputs import ModelInputs
from .spec.catalogue import SERVED_UNITS


def with_catalogue(inputs: ModelInputs, own: TableSource | None, feedback: Feedback) -> tuple[ModelInputs, Catalogue]:
    """The user's rows go over what the table defines, and that goes over our catalogue."""
    in_place = inputs.catchments.practices
    catalogue = read_catalogue(own, shipped_catalogue().with_practices(in_place), feedback)
    # An outfall's load is an input, which no later efficiency changes.
    if changed := [
        key for key, old in in_place.items() if catalogue.practices[key] != old and old.serves != "outfalls"
    ]:
        feedback.warn(
            tr(
                "“{table}” already has these measures, and the new efficiencies change its baseline too: {names}.",
                table=inputs.table.name,
                names=format_list(list(map(fields.practice_label, changed))),
            )
        )
    return replace(inputs, catchments=replace(inputs.catchments, practices=catalogue.practices)), catalogue


def served_unit(serves: str) -> str:
    return SERVED_UNITS.get(serves, units.KM2)
