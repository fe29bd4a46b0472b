"""The whole job, from maps to loads."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial

from ..base.errors import run_all
from ..base.feedback import LOG, Feedback
from ..tables.schema import fields
from .catchments.steps import Step, run_steps
from .catchments.table import CatchmentSource, CatchmentTable, read_catchments
from .loads.load_model import LoadResult, run_model
from .loads.model_inputs import model_inputs
from .loads.settings import ModelSettings
from .prepare.districts import Districts, DistrictStep
from .prepare.landscapes import LandCover, LandscapeStep, shared_cover
from .prepare.outfalls import Outfalls, OutfallStep
from .prepare.soils import Soils, SoilStep


def nutrient_load(
    catchments: CatchmentSource,
    land_cover: LandCover,
    settings: ModelSettings | None = None,
    soils: Soils | None = None,
    districts: Districts | None = None,
    outfalls: Outfalls | None = None,
    feedback: Feedback = LOG,
) -> LoadResult:
    """The four preparation steps and the model."""
    chosen = settings or ModelSettings()
    changes: dict[str, float] = {}

    def read_table_and_settings() -> CatchmentTable:
        table, read_changes = run_all(
            lambda: read_unmapped_catchments(catchments, chosen, soils, feedback),
            lambda: chosen.read_changes(feedback),
        )
        changes.update(read_changes)
        return table

    readers = step_readers(land_cover, soils, districts, outfalls, feedback)
    table, steps = run_steps(read_table_and_settings, readers, feedback)
    inputs = model_inputs(table, chosen, changes, feedback)
    for step in steps:
        if isinstance(step, DistrictStep):
            step.warn_if_weighting_matters(table, inputs.basin, feedback)
    return run_model(inputs, feedback)


def read_unmapped_catchments(
    catchments: CatchmentSource, settings: ModelSettings, soils: Soils | None, feedback: Feedback
) -> CatchmentTable:
    """With the fields that the maps will not replace."""
    replaced = (fields.AREA, *fields.COVER_AREAS, *(fields.SOIL if soils else ()))
    columns = [column for column in fields.INPUTS if column not in replaced]
    return read_catchments(catchments, columns, feedback, settings.check_depths, polygons=True)


def step_readers(
    land_cover: LandCover,
    soils: Soils | None,
    districts: Districts | None,
    outfalls: Outfalls | None,
    feedback: Feedback,
) -> list[Callable[[], Step]]:
    cover = shared_cover(land_cover, feedback)
    readers: list[Callable[[], Step]] = [partial(LandscapeStep, land_cover, feedback, cover)]
    readers += [partial(SoilStep, soils, feedback)] if soils else []
    readers += [partial(DistrictStep, districts, land_cover, feedback, cover)] if districts else []
    readers += [partial(OutfallStep, outfalls, feedback)] if outfalls else []
    return readers
