"""A quick look at the main job's inputs."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ..base.i18n import tr, tr_noop
from ..processing_provider.algorithm import Algorithm, Section
from ..processing_provider.parameters import factories as add
from ..processing_provider.parameters import maps
from ..processing_provider.parameters.factories import Parameter
from ..tables.schema.columns import Column, Kind

if TYPE_CHECKING:
    from ..processing_provider.runtime.run import Run


class CheckInputs(Algorithm):
    label = tr_noop("Check the inputs")
    section = Section.START
    keywords = tr_noop("check,validate,inputs,units,columns,problems")
    manual = tr_noop(
        "Takes the inputs of “Nutrient load from maps”, and shows in seconds how each was read: the sheet, column, "
        "unit, factor, rows and total. It lists every problem that it can find without going through the rasters.\n\n"
        "Compare the totals with your own before a long run."
    )
    numbers = (
        Column("problem_count", tr_noop("Problems that would stop the run"), kind=Kind.INTEGER),
        Column("warning_count", tr_noop("Warnings"), kind=Kind.INTEGER),
    )

    def parameters(self) -> list[Parameter]:
        return [
            *maps.whole_job(),
            add.file_output(
                "OUTPUT",
                tr("How your inputs were read"),
                tr("A page with the problems, warnings and totals."),
                "html",
                optional=False,
            ),
        ]

    def compute(self, run: Run) -> dict[str, float]:
        from .. import api
        from ..processing_provider.inputs import read

        found = run.call(api.check_inputs, *read.whole_job(run))
        for problem in found.problems:
            run.feedback.warn(problem)
        run.feedback.note(tr("Problems that would stop the run: {count}.", count=len(found.problems)))
        run.write_page("OUTPUT", found.html)
        return {"problem_count": len(found.problems), "warning_count": len(found.warnings)}
