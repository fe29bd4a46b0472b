"""One truth: every job's table leaves through here, so that it holds no result that its inputs do not support.

Loads and zones are worked out again. What cannot be, such as a plan or percentiles, is cleared.
"""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace

import numpy as np
import pandas as pd

from ...base.arrays import Array
from ...base.errors import InputError
from ...base.feedback import Feedback, SilentFeedback
from ...base.i18n import format_list, tr
from ...base.records import TransientMessage
from ...model.loads.zones import zones
from ...model.names import LANDSCAPES
from ...tables.reading.headers import RawTable
from ...tables.schema import fields
from ...tables.schema.columns import signed
from ..catchments import long_text, stored_fields
from ..catchments.frames import replace_columns, whole_numbers
from ..catchments.table import CatchmentLayer, CatchmentTable, read_catchments
from . import stored_coefficients
from .checksums import USUAL_RANKINGS, Ranking, StoredChecksums
from .model_inputs import ModelInputs, cannot_tell, describe_difference, edited, read_model_inputs
from .result_groups import LOADS, LONG_TEXTS, RESULT_GROUPS, ResultGroup
from .results import model_fields

# Of a check sum: for a few rows, and more for each row.
TOLERANCE, ROW_TOLERANCE = 1e-6, 1e-9


def table_with_loads(
    inputs: ModelInputs,
    feedback: Feedback,
    more: Mapping[str, Array] | None = None,
    made: ResultGroup | None = None,
    rankings: Mapping[str, Ranking] = USUAL_RANKINGS,
) -> pd.DataFrame:
    """The table of a job that has run the load model, with the fields of the family that it `made`."""
    frame = inputs.table.to_frame({**model_fields(inputs), **(more or {})})
    return _sealed(inputs.table, frame, feedback, made, rankings)


def table_with_refreshed_results(
    table: CatchmentTable,
    feedback: Feedback,
    more: Mapping[str, Array] | None = None,
    made: ResultGroup | None = None,
    rankings: Mapping[str, Ranking] | None = None,
) -> pd.DataFrame:
    """The table of any other job."""
    frame = table.to_frame(more)
    try:
        frame = _with_current_loads(table, frame, feedback)
    except InputError as error:
        feedback.warn(f"{tr('The loads cannot be worked out again, and are cleared.')} {error}")
        frame = _cleared(frame, LOADS.fields)
    return _sealed(table, frame, feedback, made, rankings or {})


def refresh_stored_loads(layer: CatchmentLayer, feedback: Feedback) -> CatchmentLayer:
    """An opened layer, for a job that reads the results that it holds."""
    if not _has_loads(layer.raw):
        return layer
    table = read_catchments(layer, (), SilentFeedback())
    frame = _with_current_loads(table, table.to_frame(), feedback)
    return replace(layer, source=_raw(table, _sealed(table, frame, feedback, None, {})))


def result_groups_in(raw: RawTable) -> list[ResultGroup]:
    """Those whose fields the table holds as Catchload's results, whether or not they still hold."""
    seal = StoredChecksums.of(raw)
    return [
        family
        for family in RESULT_GROUPS
        if (
            family.name in seal.sums
            if seal and not family.form
            else all(stored_fields.has_values(raw, name) for name in family.marks)
        )
    ]


def _raw(table: CatchmentTable, frame: pd.DataFrame) -> RawTable:
    return replace(table.table.raw, frame=frame)


def _has_loads(raw: RawTable) -> bool:
    """With no landscapes beside them, loads are the user's own figures."""
    is_result = (
        all(stored_fields.has_values(raw, name) for name in LOADS.marks)
        and stored_coefficients.form_of(raw) == LOADS.form
    )
    return is_result and any(stored_fields.has_values(raw, name) for name in LANDSCAPES)


def _with_current_loads(table: CatchmentTable, frame: pd.DataFrame, feedback: Feedback) -> pd.DataFrame:
    if not _has_loads(_raw(table, frame)):
        return frame
    inputs = read_model_inputs(RawTable(table.name, frame, separator=table.table.raw.separator), None, SilentFeedback())
    is_changed = any(
        table.has_new(column.name) for column in fields.INPUTS if column not in (fields.ID, fields.NEXT_DOWN)
    )
    if stored_coefficients.coefficients_of(table.table.raw) is None:
        before = read_model_inputs(table.table.raw, None, SilentFeedback()) if is_changed else inputs
        if difference := describe_difference(before):
            if is_changed:
                raise InputError(cannot_tell(difference))
            feedback.warn(TransientMessage(f"{cannot_tell(difference)} {tr('Its results are taken as they stand.')}"))
            return frame
    if difference := describe_difference(inputs):
        if is_changed:
            feedback.note(
                TransientMessage(
                    tr("The inputs have changed, so the loads in “{table}” are worked out again.", table=table.name)
                )
            )
        else:
            feedback.warn(TransientMessage(edited(difference)))
    results = model_fields(inputs)
    if not difference and not StoredChecksums.of(
        table.table.raw
    ):  # zones whose ranking is not known stand while the loads do
        results = {name: values for name, values in results.items() if name not in USUAL_RANKINGS}
    # A result that the user has deleted stays deleted.
    return replace_columns(
        frame, {name: values for name, values in results.items() if name not in LOADS.fields or name in frame}
    )


def _sealed(
    table: CatchmentTable,
    frame: pd.DataFrame,
    feedback: Feedback,
    made: ResultGroup | None,
    rankings: Mapping[str, Ranking],
) -> pd.DataFrame:
    before, after = table.table.raw, _raw(table, frame)
    seal, earlier = StoredChecksums.of(before), [family for family in result_groups_in(before) if family is not made]
    sums = {family.name: family.checksum(after) for family in (*earlier, made) if family and not family.form}

    def holds(family: ResultGroup) -> bool:
        if family.form:
            return stored_coefficients.form_of(after) == family.form
        # Of two that share fields, one has overwritten the other, and only a seal can tell which.
        is_in_doubt = any(other is not family and set(other.fields) & set(family.fields) for other in earlier)
        expected = seal.sums[family.name] if seal else np.nan if is_in_doubt else family.checksum(before)
        return abs(sums[family.name] - expected) < TOLERANCE + ROW_TOLERANCE * len(frame)

    standing = [
        *filter(holds, earlier),
        *filter(None, [made, LOADS if stored_coefficients.form_of(after) == LOADS.form else None]),
    ]
    if fallen := [family for family in earlier if family not in standing]:
        taken = {name for family in standing for name in family.fields}
        names = [name for family in fallen for name in family.fields if name not in taken]
        parts = [part for name in names if name in LONG_TEXTS for part in long_text.parts_in(after, name)]
        frame = _cleared(frame, (*names, *parts))
        feedback.warn(
            TransientMessage(
                tr(
                    "These results in “{table}” no longer follow from its inputs, and are cleared: {results}. To have "
                    "them, run their tools again.",
                    table=table.name,
                    results=format_list([tr(family.label) for family in fallen], "; "),
                )
            )
        )
    frame, ranked = _zoned(table, frame, {**(seal.rankings if seal else {}), **rankings})
    text = StoredChecksums({family.name: sums[family.name] for family in standing if not family.form}, ranked).text
    return replace_columns(frame, {fields.CHECKSUMS.name: text}) if text or seal else frame


def ranked_values(raw: RawTable, ranking: Ranking) -> Array:
    return stored_fields.numbers(raw, signed("ranked", "").from_field(ranking.field))


def _zoned(
    table: CatchmentTable, frame: pd.DataFrame, rankings: Mapping[str, Ranking]
) -> tuple[pd.DataFrame, dict[str, Ranking]]:
    """Zones whose field is gone or cleared go back to the usual ranking, or are cleared too."""
    used = {}
    for name, wanted in rankings.items():
        for ranking in (wanted, USUAL_RANKINGS.get(name, wanted)):
            if np.isfinite(values := ranked_values(_raw(table, frame), ranking)).any():
                used[name] = ranking
                break
        frame = replace_columns(frame, {name: whole_numbers(zones(values, ranking.zones, ranking.method))})
    return frame, used


def _cleared(frame: pd.DataFrame, names: tuple[str, ...]) -> pd.DataFrame:
    """The fields stay, empty, so that a style or a model that names them still works."""
    present = {str(header).casefold() for header in frame.columns}
    return replace_columns(frame, {name: np.nan for name in names if name in present})
