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
from .loads.model_inputs import build_model_inputs
from .loads.settings import ModelSettings
from .prepare.districts import Districts, DistrictStep
from .prepare.landscapes import LandCover, LandscapeStep, cached_cover_opener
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
    """Fill the catchment table from the maps, run the load model on it, and return the loads.

    Each of `land_cover`, `soils`, `districts` and `outfalls` that is given adds one preparation step. All the inputs
    are checked before the long work starts, and one `InputError` lists their problems.
    """
    model_settings = settings or ModelSettings()
    coefficient_changes: dict[str, float] = {}

    def read_table_and_coefficients() -> CatchmentTable:
        """Read both within `run_steps`, so that their problems are reported together with those of the maps."""
        table, changes = run_all(
            lambda: read_catchments_before_steps(catchments, model_settings, soils, feedback),
            lambda: model_settings.read_changes(feedback),
        )
        coefficient_changes.update(changes)
        return table

    readers = step_readers(land_cover, soils, districts, outfalls, feedback)
    table, steps = run_steps(read_table_and_coefficients, readers, feedback)
    inputs = build_model_inputs(table, model_settings, coefficient_changes, feedback)
    for step in steps:
        if isinstance(step, DistrictStep):
            step.warn_if_weighting_matters(table, inputs.basin, feedback)
    return run_model(inputs, feedback)


def read_catchments_before_steps(
    catchments: CatchmentSource, settings: ModelSettings, soils: Soils | None, feedback: Feedback
) -> CatchmentTable:
    """Return the catchments with their polygons, and only those input fields that the maps will not replace."""
    replaced = [fields.AREA, *fields.COVER_AREAS]
    if soils:
        replaced += fields.SOIL
    columns = [column for column in fields.INPUTS if column not in replaced]
    return read_catchments(catchments, columns, feedback, settings.check_depths, polygons=True)


def step_readers(
    land_cover: LandCover,
    soils: Soils | None,
    districts: Districts | None,
    outfalls: Outfalls | None,
    feedback: Feedback,
) -> list[Callable[[], Step]]:
    """Return, for each input that is given, a function that reads it and returns its preparation step."""
    cover = cached_cover_opener(land_cover, feedback)
    readers: list[Callable[[], Step]] = [partial(LandscapeStep, land_cover, feedback, cover)]
    if soils:
        readers.append(partial(SoilStep, soils, feedback))
    if districts:
        readers.append(partial(DistrictStep, districts, land_cover, feedback, cover))
    if outfalls:
        readers.append(partial(OutfallStep, outfalls, feedback))
    return readers
