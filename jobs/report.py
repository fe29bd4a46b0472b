"""The report to hand over, and its tables as a workbook."""

from __future__ import annotations

import os
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

import numpy as np
import pandas as pd

from ..base.arrays import Array
from ..base.errors import run_all
from ..base.feedback import LOG, Feedback, RecordingFeedback, SilentFeedback
from ..base.files import atomic_write
from ..base.i18n import tr
from ..base.records import RunRecord
from ..model.gauges.skill import Skill
from ..model.names import ELEMENTS
from ..report.contents import Contents, Ranked
from ..report.loads import load_report
from ..spatial.geometry.shapes import Shapes
from ..spatial.vector.layers import LayerSource, RawLayer
from ..tables import coefficients
from ..tables.formats.workbook_writer import write_workbook
from ..tables.reading.headers import RawTable
from ..tables.reading.reader import TableSource
from ..tables.reading.table import Table
from ..tables.schema import fields
from ..tables.schema.columns import text
from ..tables.schema.fields import NAME
from ..tables.values.cells import clean, identifier
from .catchments import stored_fields
from .catchments.table import CatchmentSource, open_catchments
from .gauges import verify as gauge_check
from .gauges.gauge_locations import tie_gauges
from .gauges.spec.verify import COLUMNS as GAUGE_RESULTS
from .loads import result_groups
from .loads.checksums import USUAL_RANKINGS, Ranking, StoredChecksums
from .loads.model_inputs import ModelInputs, read_model_inputs
from .loads.practice_coverage import coverage_fields
from .loads.result_groups import ResultGroup
from .loads.results import result_fields
from .loads.settings import ModelSettings
from .loads.stale_results import ranked_values, result_groups_in, table_with_loads
from .loads.stored_coefficients import calibrated_elements, coefficient_fields, with_recorded_coefficients
from .planning.spec import optimise
from .planning.stored_plans import read_plan
from .report_figures import (
    basin_by_source_t,
    basin_likely_t,
    basin_matrix_t,
    basin_retention_t,
    compared_scenarios,
    managed_by_catchment_t,
)
from .report_maps import Landmarks, basemap_of, polygons_of
from .report_sheets import sheets_of

_COLUMNS = {
    column.name: column
    for group in (fields.BY_NAME.values(), (NAME,), fields.PERCENTILES, optimise.COLUMNS, GAUGE_RESULTS)
    for column in group
}
# A second run of these may fill other fields than the first, whose warnings then still hold.
_ADDING = ("catchload:districtpressures", "catchload:nutrientload", "catchload:loadmodel")
_SECTIONS = {
    result_groups.PERCENTILES: fields.PERCENTILES,
    result_groups.PLAN: [column for column in optimise.COLUMNS if column.name not in result_groups.LONG_TEXTS],
}


class Report:
    def __init__(self, contents: Contents) -> None:
        self._contents = contents

    def html(self, feedback: Feedback = LOG) -> str:
        return load_report(self._contents, feedback)

    def write_workbook(self, path: str | os.PathLike) -> None:
        """The first sheet can be read again as a catchment table."""
        with atomic_write(Path(path)) as draft:
            write_workbook(draft, sheets_of(self._contents))


def report(
    catchments: CatchmentSource,
    gauges: TableSource | None = None,
    title: str | None = None,
    settings: ModelSettings | None = None,
    records: Sequence[RunRecord] = (),
    feedback: Feedback = LOG,
    rivers: LayerSource | None = None,
    outfalls: LayerSource | None = None,
) -> Report:
    """The model is run again for the detail. `records` are the runs that made the table, whose warnings are shown.

    `rivers` and `outfalls` are only drawn on the maps."""
    recorder = RecordingFeedback(feedback)
    if not any(record.coefficients for record in records):
        recorder.warn(
            tr("The table holds no record of the runs that made it, so their warnings and inputs are not shown.")
        )
    layer = open_catchments(catchments, recorder)
    layer = replace(layer, source=_one_scenario(with_recorded_coefficients(layer.raw, records), recorder))
    inputs, measured = run_all(
        lambda: read_model_inputs(layer, settings, recorder, [NAME]),
        lambda: None if gauges is None else gauge_check.read_gauges(gauges, recorder),
    )
    if measured:
        measured = tie_gauges(measured, inputs.table, recorder)
    shapes = polygons_of(layer.source, recorder)
    seal = StoredChecksums.of(layer.raw)
    frame = table_with_loads(inputs, recorder, rankings={**USUAL_RANKINGS, **(seal.rankings if seal else {})})
    own_record = RunRecord.now(
        "catchload:report",
        {"GAUGES": measured.name} if measured else {},
        (),
        recorder.warnings,
        {},
        [] if any(record.readings for record in records) else recorder.readings,
    )
    return report_on(
        inputs, frame, shapes, title, [*records, own_record], Landmarks(rivers, outfalls, gauges), feedback, measured
    )


def report_on(
    inputs: ModelInputs,
    frame: pd.DataFrame,
    shapes: Shapes | None,
    title: str | None,
    records: Sequence[RunRecord],
    landmarks: Landmarks,
    feedback: Feedback,
    measured: Table | None = None,
) -> Report:
    """`frame` is the table with its results, of which all hold."""
    table, results, raw = (
        inputs.table,
        result_fields(inputs, inputs.basin),
        replace(inputs.table.table.raw, frame=frame),
    )
    standing, seal = result_groups_in(raw), StoredChecksums.of(raw)
    sections = [column for family, columns in _SECTIONS.items() if family in standing for column in columns]
    rankings = {**USUAL_RANKINGS, **(seal.rankings if seal else {})}
    known = {
        **{name: table[name] for name in _COLUMNS if name in table},
        **results,
        **(stored_fields.values(raw, sections) or {}),
        **{name: frame[name].array for name in rankings},
        "id": table.ids,
        NAME.name: (names := _names(raw, table.keys)),
    }
    rows = pd.DataFrame({name: known[name] for name in _COLUMNS if name in known})
    gauge_rows, skills, gauged_rows = None, None, np.array([], int)
    if measured:
        gauge_rows, numbers = gauge_check.compare(table, results, measured, SilentFeedback())
        gauged_rows = table.positions_of(gauge_rows["id"].map(identifier).to_numpy(object))
        gauge_rows[NAME.name] = names[gauged_rows]
        found = {element: [numbers[f"{element}_{name}"] for name in Skill._fields] for element in ELEMENTS}
        skills = pd.DataFrame(found, Skill._fields).T.dropna(how="all")
    values = {name: inputs.coefficients[name] for name in coefficients.shipped("landscape").index}
    contents = Contents(
        title=title or tr("Nitrogen and phosphorus loads: {table}", table=table.name),
        catchments=rows,
        columns=_COLUMNS,
        is_outlet=table.network.is_outlet,
        share_past_lakes=inputs.share_to_mouth,
        basemap=basemap_of(table, shapes, names, gauged_rows, landmarks, feedback) if shapes else None,
        sources=pd.DataFrame({element: basin_by_source_t(inputs, element) for element in ELEMENTS}),
        managed=managed_by_catchment_t(inputs),
        likely_t=basin_likely_t(raw, rows[table.network.is_outlet], feedback),
        matrices={element: basin_matrix_t(inputs, element) for element in ELEMENTS},
        retention=pd.DataFrame({element: basin_retention_t(inputs, element) for element in ELEMENTS}),
        gauges=gauge_rows,
        skills=skills,
        coefficients=values,
        was_changed=stored_fields.cells(raw, "d_slope_mm") is not None,
        calibrated=calibrated_elements(values),
        in_place=[key for key, shares in inputs.catchments.coverage.items() if shares.any()],
        changed_coefficients=coefficients.changed(values),
        carried={**coefficient_fields(values, raw), **coverage_fields(inputs.catchments, raw)},
        ranked={name: _ranked(raw, ranking) for name, ranking in rankings.items()},
        records=_still_true(records, standing),
        plan=read_plan(raw, table.ids, names) if result_groups.PLAN in standing else None,
        scenario=next(iter(stored_fields.texts(raw, "scenario")), None)
        if stored_fields.has_values(raw, "scen_no")
        else None,
        scenarios=compared_scenarios(inputs, raw) if result_groups.SCENARIO in standing else None,
    )
    return Report(contents)


def _one_scenario(raw: RawTable, feedback: Feedback) -> RawTable:
    """The output of `scenarios` holds a whole table for each."""
    numbers = stored_fields.numbers(raw, stored_fields.declared("scen_no"))
    if result_groups.SCENARIO not in result_groups_in(raw) or np.isnan(numbers).any() or not np.ptp(numbers):
        return raw
    rows = np.flatnonzero(numbers == numbers.min())
    first = replace(
        raw, frame=raw.frame.iloc[rows], row_numbers=raw.row_numbers and [raw.row_numbers[row] for row in rows]
    )
    feedback.warn(
        tr(
            "“{table}” holds several scenarios. The report compares them all, and its loads are those of the first. "
            "For another, filter the layer by scenario.",
            table=raw.name,
        )
    )
    return replace(first, geometries=[first.geometries[row] for row in rows]) if isinstance(first, RawLayer) else first


def _ranked(raw: RawTable, ranking: Ranking) -> Ranked:
    column = _COLUMNS.get(ranking.field.casefold())
    own_label = ranking.field.replace("{", "{{").replace("}", "}}")  # a label's braces are places to fill
    return Ranked(column or text(ranking.field, own_label), pd.Series(ranked_values(raw, ranking)))


def _still_true(records: Sequence[RunRecord], standing: Sequence[ResultGroup]) -> list[RunRecord]:
    """A run keeps its inputs, but not its messages, once it has been run again or its results have been cleared."""
    fallen = {f"catchload:{family.algorithm}" for family in result_groups.RESULT_GROUPS if family not in standing}
    last = {record.algorithm: position for position, record in enumerate(records)}
    return [
        record
        if last[record.algorithm] == position and record.algorithm not in fallen
        else replace(record, notes=[], warnings=[each for each in record.warnings if record.algorithm in _ADDING])
        for position, record in enumerate(records)
    ]


def _names(raw: RawTable, keys: Array) -> Array:
    """The id stands in for a missing name, and tells namesakes apart."""
    cells = stored_fields.cells(raw, NAME.name)
    names = pd.Series([""] * len(keys) if cells is None else list(map(clean, cells)), dtype=object)
    told_apart = names.where(~names.duplicated(keep=False), names + " (" + keys + ")")
    return np.where(names == "", keys, told_apart)
