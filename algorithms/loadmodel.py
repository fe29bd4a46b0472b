"""The load model on a catchment table."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ..base.i18n import tr_noop
from ..jobs.loads.spec.load_model import ALL_FORMS_TOTALS, DETAIL_COLUMNS, TOTALS
from ..processing_provider.algorithm import Algorithm, ToolboxGroup
from ..processing_provider.parameters import groups
from ..processing_provider.parameters.define import Parameter
from ..tables.schema import fields

if TYPE_CHECKING:
    from ..jobs.loads.load_model import LoadResult
    from ..processing_provider.runtime.run import Run


class LoadModel(Algorithm):
    label = tr_noop("Nutrient load from a catchment table")
    toolbox_group = ToolboxGroup.LOADS
    keywords = tr_noop("nitrogen,phosphorus,load,table,retention")
    help_text = tr_noop(
        "Runs the landscape-hydrological method on catchments that already have their landscape areas in km², and "
        "any soil contents and pressures. The table needs no geometry, so a spreadsheet works too. An absent "
        "landscape or pressure counts as zero.\n\n"
        "Retention stands for the whole way to the mouth, so upstream loads are added and not retained again. An "
        "optional field lake_ret (0–1) holds back that share of everything that passes through a catchment."
    )
    numbers = (*TOTALS, *ALL_FORMS_TOTALS)
    output_fields = {"OUTPUT": (*fields.RESULTS, *fields.PROVENANCE), "DETAIL": DETAIL_COLUMNS}

    def parameters(self) -> list[Parameter]:
        return [*groups.catchment_table(), *groups.model_settings(), *groups.load_outputs()]

    def compute(self, run: Run) -> dict[str, float]:
        from .. import api
        from ..processing_provider.inputs import read

        result = run.call(api.load_model, read.catchments(run), read.model_settings(run))
        write_loads(run, result)
        return result.totals


def write_loads(run: Run, result: LoadResult) -> None:
    """Write the load model's layer, styled by its N zones, and the table in detail if the user wants it."""
    from ..processing_provider.styling import styles

    run.coefficients = result.inputs.coefficients
    run.write("OUTPUT", result.catchments, rows_of="CATCHMENTS", style=styles.load_zones(result.catchments, "n"))
    if run.is_given("DETAIL"):  # it is worked out only when asked for
        run.write("DETAIL", result.detail)
