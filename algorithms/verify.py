"""The model against measured loads."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ..base.i18n import tr, tr_noop
from ..jobs.gauges.spec import verify
from ..processing_provider.algorithm import Algorithm, ToolboxGroup
from ..processing_provider.parameters import define, groups
from ..processing_provider.parameters.define import Parameter
from ..tables.schema.units import PERCENT

if TYPE_CHECKING:
    from ..processing_provider.runtime.run import Run


class Verify(Algorithm):
    label = tr_noop("Compare with gauges")
    toolbox_group = ToolboxGroup.CHECK
    keywords = tr_noop("verify,validate,gauge,error,skill")
    help_text = tr_noop(
        "Compares the modelled load, with all that is upstream, with the load measured at each gauge. It gives "
        "each gauge's error and diffuse share, and the bias, median error and R² over all of them.\n\n"
        "R² of the load per km² is the stricter test: any model can tell a large river from a small one."
    )
    numbers = verify.NUMBERS
    output_fields = {"OUTPUT": verify.COLUMNS}

    def parameters(self) -> list[Parameter]:
        return [
            *groups.catchment_table(),
            groups.gauges(),
            *groups.model_settings(advanced_depths=True),
            define.output("OUTPUT", tr("Check at gauges"), tr("A row for each gauge, with its catchment's shape.")),
        ]

    def compute(self, run: Run) -> dict[str, float]:
        from .. import api
        from ..processing_provider.inputs import read
        from ..processing_provider.styling import styles

        gauges, numbers = run.call(api.verify, read.catchments(run), run.layer("GAUGES"), read.model_settings(run))
        mapped_element = "n" if "n_err_pct" in gauges else "p"
        field = f"{mapped_element}_err_pct"
        caption = tr("model's error in {element}", element=mapped_element.upper())
        run.write(
            "OUTPUT", gauges, rows_of="CATCHMENTS", style=styles.diverging(field, gauges[field], caption, PERCENT)
        )
        return numbers
