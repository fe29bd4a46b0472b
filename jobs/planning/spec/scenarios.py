"""The columns of the scenarios' results, and the dialog's table of rules."""

from ....base.i18n import tr_noop
from ....tables.schema import fields, units
from ....tables.schema.columns import Column, Kind, text_column
from .comparison import CHANGE_COLUMNS

SCENARIO = Column("scenario", tr_noop("Scenario"), kind=Kind.ID, required=True, aliases=("сценарий",))
# Stores the comparison for the report: see `stored_plans`.
COMPARED = text_column("scens", tr_noop("Each scenario's change in N and P, %"))
_SHARED_COLUMNS = (
    SCENARIO,
    Column("scen_no", tr_noop("Scenario's number"), kind=Kind.INTEGER),
    Column("moved_km2", tr_noop("Land moved"), units.KM2),
    Column("short_km2", tr_noop("Land that the rules could not move"), units.KM2),
)
_TOTAL_COLUMNS = tuple(
    fields.BY_NAME[name] for name in ("slope_mm", "eroded_t", "n_total", "p_total", "n_outlet", "p_outlet")
)

# What a scenario adds to the catchment table.
COLUMNS = (*_SHARED_COLUMNS, *CHANGE_COLUMNS, COMPARED)
# The summary: a row for the baseline, and one for each scenario.
SUMMARY_COLUMNS = (*_SHARED_COLUMNS, *_TOTAL_COLUMNS, *CHANGE_COLUMNS)

# The dialog's table: each column's header by its name, and the rows that it starts with.
RULE_HEADERS = {
    "scenario": SCENARIO.label,
    "from": tr_noop("Land, pressure or measure"),
    "to": tr_noop("Becomes"),
    "percent": tr_noop("Per cent"),
    "catchments": tr_noop("Catchments"),
    "top": tr_noop("Or the worst"),
}
EXAMPLE_RULES = (
    ("A", "arable", "forest", "10", "", ""),
    ("B", "buffer", "", "50", "", ""),
    ("B", "septic", "", "50", "", ""),
    ("C", "fertiliser", "", "30", "", "3"),
)
