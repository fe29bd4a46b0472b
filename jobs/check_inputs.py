"""The whole job's inputs, read and checked without the long work."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace
from typing import NamedTuple

from ..base.errors import InputError
from ..base.feedback import LOG, Feedback, RecordingFeedback
from ..base.readings import Reading
from ..report.readings import check_page
from ..spatial.raster.dataset import is_raster
from .catchments.table import CatchmentSource
from .loads.settings import ModelSettings
from .nutrient_load import read_unmapped_catchments, step_readers
from .prepare.districts import Districts
from .prepare.landscapes import LandCover, LandscapeStep
from .prepare.outfalls import Outfalls
from .prepare.soils import Soils, SoilStep


class InputCheck(NamedTuple):
    problems: list[str]  # each of them would stop `nutrient_load`
    warnings: list[str]
    notes: list[str]
    readings: list[Reading]

    def html(self) -> str:
        return check_page(*self)


def check_inputs(
    catchments: CatchmentSource,
    land_cover: LandCover,
    settings: ModelSettings | None = None,
    soils: Soils | None = None,
    districts: Districts | None = None,
    outfalls: Outfalls | None = None,
    feedback: Feedback = LOG,
) -> InputCheck:
    """Takes the arguments of `nutrient_load`. It returns their problems, and does not raise them."""
    told, chosen, table = RecordingFeedback(feedback), settings or ModelSettings(), None
    problems: list[str] = []
    with _collected(problems):
        table = read_unmapped_catchments(catchments, chosen, soils, told)
    with _collected(problems):
        chosen.read_changes(told)

    # Shared by area, districts need no pass over the land cover.
    readers = step_readers(land_cover, soils, districts and replace(districts, weighting="area"), outfalls, told)
    long_steps = (LandscapeStep, SoilStep) if soils and is_raster(soils.source) else (LandscapeStep,)
    for done, read in enumerate(readers):
        with _collected(problems):
            step = read()
            if table is not None:
                step.check(table)
            if table is not None and not isinstance(step, long_steps):
                step.run(table, told.part(done / len(readers), (done + 1) / len(readers)))
    return InputCheck(list(dict.fromkeys(problems)), told.warnings, told.notes, told.readings)


@contextmanager
def _collected(problems: list[str]) -> Iterator[None]:
    try:
        yield
    except InputError as error:
        problems += error.problems
