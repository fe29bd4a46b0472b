"""The catalogue of practices as scenarios and plans use it."""

from __future__ import annotations

from dataclasses import replace

from ...base.feedback import Feedback
from ...base.i18n import format_list, tr
from ...tables.reading.reader import TableSource
from ...tables.schema import fields
from ..loads.catalogue import Catalogue, read_catalogue, shipped_catalogue
from ..loads.model_inputs import ModelInputs


def attach_catalogue(
    inputs: ModelInputs, own_catalogue: TableSource | None, feedback: Feedback
) -> tuple[ModelInputs, Catalogue]:
    """Return the inputs with every practice of the catalogue defined, and that catalogue.

    `own_catalogue` overrides the practices that the catchment table defines, and those override the shipped ones.
    """
    existing = inputs.catchments.practices
    catalogue = read_catalogue(own_catalogue, shipped_catalogue().with_practices(existing), feedback)
    # An outfall's load is an input, which no later efficiency changes.
    redefined = [
        fields.practice_label(key)
        for key, practice in existing.items()
        if catalogue.practices[key] != practice and practice.serves != "outfalls"
    ]
    if redefined:
        feedback.warn(
            tr(
                "“{table}” already has these measures, and the new efficiencies change its baseline too: {names}.",
                table=inputs.table.name,
                names=format_list(redefined),
            )
        )
    catchments = replace(inputs.catchments, practices=catalogue.practices)
    return replace(inputs, catchments=catchments), catalogue
