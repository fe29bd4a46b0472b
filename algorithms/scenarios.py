"""Land-use scenarios from a table of rules."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ..base.errors import InputError
from ..base.i18n import tr, tr_noop
from ..base.parameter_labels import parameter_label
from ..jobs.planning.spec import scenarios
from ..model.names import ELEMENTS
from ..processing_provider.algorithm import Algorithm, ToolboxGroup
from ..processing_provider.parameters import define, groups
from ..processing_provider.parameters.define import Parameter
from ..tables.schema.units import PERCENT
from ..tables.schema.words import display_text

if TYPE_CHECKING:
    from ..processing_provider.runtime.run import Run


class Scenarios(Algorithm):
    label = tr_noop("Land-use scenarios")
    toolbox_group = ToolboxGroup.PLAN
    keywords = tr_noop("scenario,land use,afforestation,urbanisation,what if")
    help_text = tr_noop(
        "Runs the load model for each scenario in a table of rules, typed here or read from a file. A rule moves "
        "land, cuts a pressure or brings in a measure: in all catchments, in listed ones or in the highest-loading "
        "ones.\n\n"
        "Land: ploughed, unploughed, cropland (arable), grassland, fields, forest, rural, impervious, gully.\n\n"
        "Pressures: fertiliser, population, livestock, outfalls.\n\n"
        "Measures: buffer, wetland, catch_crop, tillage, manure_storage, septic, tertiary.\n\n"
        "The map holds every scenario. Tick the one that you want to see in its legend."
    )
    output_fields = {"OUTPUT": scenarios.COLUMNS, "SUMMARY": scenarios.SUMMARY_COLUMNS}

    def parameters(self) -> list[Parameter]:
        return [
            *groups.catchment_table(),
            define.typed_table(
                "RULE_TABLE",
                tr("Rules"),
                tr(
                    "Rows with one name make one scenario. The per cent is of land that becomes other land, of a "
                    "pressure that is cut, or of what a measure serves. The help panel lists the words."
                ),
                map(tr, scenarios.RULE_HEADERS.values()),
                scenarios.EXAMPLE_RULES,
            ),
            define.table(
                "RULES",
                tr("Or a file of rules"),
                tr(
                    "Columns scenario, from, to and percent; optionally measure, of, km2, catchments, top and by. For "
                    "a pressure, leave to empty: percent is the cut."
                ),
                optional=True,
            ),
            groups.element(tr("The one whose change the map shows. The tables have both.")),
            *define.advanced(groups.own_catalogue(), *groups.pressures_follow_land()),
            *groups.model_settings(advanced_depths=True),
            define.output("OUTPUT", tr("Scenarios"), tr("A row for each scenario and catchment, with its changes.")),
            define.output(
                "SUMMARY", tr("Summary of scenarios"), tr("The basin's totals for the baseline and each scenario.")
            ),
            define.file_output("CHART", tr("Chart"), tr("A page with a chart that compares the scenarios."), "html"),
        ]

    def compute(self, run: Run) -> None:
        from .. import api
        from ..processing_provider.inputs import read
        from ..processing_provider.styling import styles

        result = run.call(
            api.scenarios,
            read.catchments(run),
            _read_rules(run),
            read.model_settings(run),
            keep_dose=run.flag("KEEP_DOSE"),
            keep_density=run.flag("KEEP_DENSITY"),
            own_catalogue=run.table("OWN_CATALOGUE"),
        )
        element = run.choice("ELEMENT", ELEMENTS)
        field = f"{element}_chg_pct"
        caption = tr("change in {element}", element=element.upper())
        style_by_scenario = {}
        for name, changes in result.catchments.groupby("scenario", sort=False)[field]:
            style_by_scenario[display_text("scenario", name)] = styles.diverging(field, changes, caption, PERCENT)
        style = styles.one_at_a_time("scen_no", style_by_scenario)
        run.write("OUTPUT", result.catchments, rows_of="CATCHMENTS", style=style)
        run.write("SUMMARY", result.summary)
        run.write_page("CHART", result.chart_html)


def _read_rules(run: Run) -> Any:
    """Return the file of rules if there is one, and else the rules that are typed in the dialog."""
    from ..processing_provider.inputs.typed_tables import as_table, typed_rows

    rows = typed_rows(run, "RULE_TABLE", len(scenarios.RULE_HEADERS))
    labels = {"typed": parameter_label("RULE_TABLE"), "file": parameter_label("RULES")}
    if run.is_given("RULES"):
        example_rows = [list(row) for row in scenarios.EXAMPLE_RULES]
        if rows and rows != example_rows:
            run.feedback.warn(tr("The rules in {typed} are not used, since {file} is given.", **labels))
        return run.table("RULES")
    if not rows:
        raise InputError(tr("There are no rules. Type them in {typed}, or choose a file in {file}.", **labels))
    return as_table(rows, list(scenarios.RULE_HEADERS), "RULE_TABLE")
