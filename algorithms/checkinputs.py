"""A quick look at the main job's inputs."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ..base.i18n import tr, tr_noop
from ..processing_provider.algorithm import Algorithm, ToolboxGroup
from ..processing_provider.parameters import define, maps
from ..processing_provider.parameters.define import Parameter
from ..tables.schema.columns import Column, Kind

if TYPE_CHECKING:
    from ..processing_provider.runtime.run import Run


class CheckInputs(Algorithm):
    label = tr_noop("Check the inputs")
    toolbox_group = ToolboxGroup.START
    keywords = tr_noop("check,validate,inputs,units,columns,problems")
    help_text = tr_noop(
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
            define.file_output(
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

        check = run.call(api.check_inputs, *read.whole_job(run), **read.whole_job_options(run))
        for problem in check.problems:
            run.feedback.warn(problem)
        run.feedback.note(tr("Problems that would stop the run: {count}.", count=len(check.problems)))
        run.write_page("OUTPUT", check.html)
        return {"problem_count": len(check.problems), "warning_count": len(check.warnings)}
