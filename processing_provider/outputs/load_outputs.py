"""The outputs of the load model, which two algorithms share."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ...base.i18n import tr
from ..parameters import factories as add
from ..parameters import groups
from ..parameters.factories import Parameter

if TYPE_CHECKING:
    from ...jobs.loads.load_model import LoadResult
    from ..runtime.run import Run


def parameters() -> list[Parameter]:
    return [
        groups.catchments_output(tr("Nutrient load")),
        add.output(
            "DETAIL",
            tr("Load in detail"),
            tr("A table of the load by catchment, element, landscape, pathway, season and source."),
            by_default=False,
        ),
    ]


def rivers_parameter() -> Parameter:
    return add.layer("RIVERS", tr("Rivers for the report's maps"), tr("They are only drawn."), add.LINES, optional=True)


def report_parameter(optional: bool) -> Parameter:
    return add.file_output("REPORT", tr("Report"), tr("One offline page that prints well."), "html", optional)


def write(run: Run, result: LoadResult) -> None:
    from ..styling import styles

    run.coefficients = result.inputs.coefficients
    loads = result.catchments
    run.write(
        "OUTPUT", loads, like="CATCHMENTS", style=styles.zones("n_zone", loads["n_zone"], loads["n_kg_ha"], "n_kg_ha")
    )
    if run.is_given("DETAIL"):
        run.write("DETAIL", result.detail)
