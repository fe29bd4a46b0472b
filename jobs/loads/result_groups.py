"""Declare the groups of results that tools write to the catchment table, and the fields that each depends on.

A new kind of result needs a `ResultGroup` in `RESULT_GROUPS`, which its job passes to `stale_results` as `new_group`.
Otherwise it cannot be cleared when its inputs change.

A group's name and fields go into checksums that users have stored, so the released ones must not change.
"""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass

from ...base.i18n import tr_noop
from ...model.names import ELEMENTS
from ...tables.reading.raw_table import RawTable
from ...tables.schema import fields
from ...tables.schema.columns import Column
from ..catchments import stored_fields
from .stored_coefficients import MINERAL_FORM, TOTAL_FORM


@dataclass(frozen=True)
class ResultGroup:
    """Results that one tool writes together, and that are valid or stale together.

    The loads of the two methods have a `load_form`, and are valid while the table's loads are of that form.
    Every other group has a checksum of its inputs and results, and is valid while that stays the same.
    """

    name: str  # what the stored checksums call it
    label: str  # what messages call it
    algorithm: str  # the id of the tool that writes it
    fields: tuple[str, ...]
    indicator_fields: tuple[str, ...]  # where no checksum shows that a table has the group, values in all these do
    input_fields: tuple[str, ...] = ()
    depends_on_practices: bool = False  # the coverage of the practices in place is an input too
    load_form: str | None = None

    @property
    def has_checksum(self) -> bool:
        """Whether a checksum, and not the form of the loads, tells if the group is valid."""
        return self.load_form is None

    def has_indicators_in(self, raw: RawTable) -> bool:
        """Return whether the table has values in all of the group's indicator fields."""
        return all(stored_fields.has_values(raw, name) for name in self.indicator_fields)

    def shares_fields_with(self, other: ResultGroup) -> bool:
        """Return whether both groups write some field, so that one overwrites the other."""
        return not set(self.fields).isdisjoint(other.fields)


def _for_elements(*suffixes: str) -> tuple[str, ...]:
    """Return the names `n_…` and `p_…` for each suffix."""
    names = []
    for suffix in suffixes:
        names += [f"{element}_{suffix}" for element in ELEMENTS]
    return tuple(names)


def _names_of(columns: Iterable[Column]) -> tuple[str, ...]:
    return tuple(column.name for column in columns)


# The loads are among these so that a change in the coefficients or in a practice's efficiency shows too.
_MODEL_INPUTS = (*_names_of(fields.INPUTS), *_for_elements("total", "cumul"))
_MONTHLY_DISCHARGES = tuple(f"q_{month}" for month in range(1, 13))
_CHANNEL_INPUTS = ("length_km", "width_m", "depth_m", "discharge", *_MONTHLY_DISCHARGES, "settling")
_CHANGES_FROM_BASELINE = ("moved_km2", "d_slope_mm", "d_eroded_t", *_for_elements("change", "chg_pct"))

# Lists that may continue in further fields (see `long_text`).
LONG_TEXTS = ("actions", "terms", "scens")
# The results that are not numbers. Checksums leave them out.
TEXT_RESULTS = ("verdict", *_for_elements("over"), "measure", "cost_basis", *LONG_TEXTS)

LOADS = ResultGroup(
    name="loads",
    label=tr_noop("the loads"),
    algorithm="loadmodel",
    fields=_names_of(fields.RESULTS),
    indicator_fields=("n_outlet", "n_kg_ha"),
    load_form=MINERAL_FORM,
)
REACH_LOADS = ResultGroup(
    name="reaches",
    label=tr_noop("the loads to reaches"),
    algorithm="reachloads",
    fields=_for_elements("fields", "litter", "uptake", "beta", "diffuse", "natural"),
    indicator_fields=("n_uptake",),
    load_form=TOTAL_FORM,
)
PERCENTILES = ResultGroup(
    name="ranges",
    label=tr_noop("the uncertainty"),
    algorithm="uncertainty",
    fields=_names_of(fields.PERCENTILES),
    indicator_fields=("n_p95",),
    input_fields=(*_MODEL_INPUTS, fields.OUTSIDE_REGION.name),  # outside, they must hold the method's error
    depends_on_practices=True,
)
PLAN = ResultGroup(
    name="plan",
    label=tr_noop("the plan's cost and effect"),
    algorithm="optimise",
    fields=("cost", *_CHANGES_FROM_BASELINE, "measure", "main_cost", "cost_kg", "cost_basis", "actions", "terms"),
    indicator_fields=("cost", "d_slope_mm"),
    input_fields=_MODEL_INPUTS,
    depends_on_practices=True,
)
SCENARIO = ResultGroup(
    name="scenario",
    label=tr_noop("the scenario's changes"),
    algorithm="scenarios",
    fields=("short_km2", *_CHANGES_FROM_BASELINE, "scens"),
    indicator_fields=("short_km2", "d_slope_mm"),
    input_fields=_MODEL_INPUTS,
    depends_on_practices=True,
)
VERDICTS = ResultGroup(
    name="river",
    label=tr_noop("the river's concentrations"),
    algorithm="riverconcentration",
    fields=(
        "verdict",
        "over_limit",
        *_for_elements("max_mg_l", "worst", "months", "over", "cut_pct", "cut_t", "out_t"),
    ),
    indicator_fields=("verdict", "n_max_mg_l"),
    input_fields=("next_down", *_CHANNEL_INPUTS, *_for_elements("diffuse", "natural", "point")),
)
RESULT_GROUPS = (LOADS, REACH_LOADS, PERCENTILES, PLAN, SCENARIO, VERDICTS)
