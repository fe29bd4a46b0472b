"""Land-use scenarios from a table of rules."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ..base.errors import InputError
from ..base.i18n import tr, tr_noop
from ..base.parameter_labels import parameter_label
from ..jobs.planning.spec import scenarios
from ..model.names import ELEMENTS
from ..processing_provider.algorithm import Algorithm, Section
from ..processing_provider.parameters import factories as add
from ..processing_provider.parameters import groups
from ..processing_provider.parameters.factories import Parameter
from ..tables.schema.units import PERCENT
from ..tables.schema.words import shown

if TYPE_CHECKING:
    from ..processing_provider.runtime.run import Run


class Scenarios(Algorithm):
    label = tr_noop("Land-use scenarios")
    section = Section.PLAN
    keywords = tr_noop("scenario,land use,afforestation,urbanisation,what if")
    manual = tr_noop(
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
            add.typed_table(
                "RULE_TABLE",
                tr("Rules"),
                tr(
                    "Rows with one name make one scenario. The per cent is of land that becomes other land, of a "
                    "pressure that is cut, or of what a measure serves. The help panel lists the words."
                ),
                map(tr, scenarios.RULE_HEADERS.values()),
                scenarios.EXAMPLE_RULES,
            ),
            add.table(
                "RULES",
                tr("Or a file of rules"),
                tr(
                    "Columns scenario, from, to and percent; optionally measure, of, km2, catchments, top and by. For "
                    "a pressure, leave to empty: percent is the cut."
                ),
                optional=True,
            ),
            groups.element(tr("The one whose change the map shows. The tables have both.")),
            *add.advanced(add.own_catalogue(), *groups.following()),
            *groups.model_settings(brief=True),
            add.output("OUTPUT", tr("Scenarios"), tr("A row for each scenario and catchment, with its changes.")),
            add.output(
                "SUMMARY", tr("Summary of scenarios"), tr("The basin's totals for the baseline and each scenario.")
            ),
            add.file_output("CHART", tr("Chart"), tr("A page with a chart that compares the scenarios."), "html"),
        ]

    def compute(self, run: Run) -> None:
        from .. import api
        from ..processing_provider.inputs import read
        from ..processing_provider.styling import styles

        result = run.call(
            api.scenarios,
            read.catchments(run),
            _rules(run),
            read.model_settings(run),
            keep_dose=run.flag("KEEP_DOSE"),
            keep_density=run.flag("KEEP_DENSITY"),
            own_catalogue=run.table("OWN_CATALOGUE"),
        )
        rows, summary = result
        field = f"{run.choice('ELEMENT', ELEMENTS)}_chg_pct"
        by_scenario = {
            shown("scenario", name): styles.diverging(
                field, changes, tr("change in {element}", element=field[0].upper()), PERCENT
            )
            for name, changes in rows.groupby("scenario", sort=False)[field]
        }
        run.write("OUTPUT", rows, like="CATCHMENTS", style=styles.one_at_a_time("scen_no", by_scenario))
        run.write("SUMMARY", summary)
        run.write_page("CHART", result.chart_html)


def _rules(run: Run) -> Any:
    from ..processing_provider.inputs.typed_tables import as_table, typed_rows

    typed, boxes = (
        typed_rows(run, "RULE_TABLE", len(scenarios.RULE_HEADERS)),
        {"typed": parameter_label("RULE_TABLE"), "file": parameter_label("RULES")},
    )
    if not run.is_given("RULES"):
        if not typed:
            raise InputError(tr("There are no rules. Type them in {typed}, or choose a file in {file}.", **boxes))
        return as_table(typed, list(scenarios.RULE_HEADERS), "RULE_TABLE")
    if typed and typed != list(map(list, scenarios.EXAMPLE_RULES)):
        run.feedback.warn(tr("The rules in {typed} are not used, since {file} is given.", **boxes))
    return run.table("RULES")
