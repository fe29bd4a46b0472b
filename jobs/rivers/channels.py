"""Reading a river's reaches: their channels, monthly discharge and loads."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace

import numpy as np

from ...base.arrays import Array, mask_of
from ...base.errors import InputError, raise_problems, run_all
from ...base.feedback import Feedback
from ...base.i18n import tr, tr_noop
from ...model.rivers.transport import Channel
from ...model.units import M3_S_PER_MM_KM2, M_PER_KM
from ...report.rivers import NOTHING_LOST
from ...tables.coefficients import defaults
from ...tables.reading.reader import TableSource, read_table
from ...tables.reading.table import Table
from ...tables.schema import units
from ...tables.schema.columns import Column
from ...tables.schema.series import MONTHLY_COLUMNS
from ..catchments.table import CatchmentSource, CatchmentTable, open_catchments, read_catchments
from ..loads import stored_coefficients
from ..loads.stale_results import refresh_stored_loads
from .inflows import LOAD_COLUMNS, Inflows, check_loads

MONTHS = range(1, 13)
SHARES_TOLERANCE = 0.02
_MONTHLY = tuple(
    Column(
        f"q_{month}",
        tr_noop("A month's discharge, in place of the mean"),
        units.M3_S,
        positive=True,
        aliases=(f"q{month:02}",),
    )
    for month in MONTHS
)
CHANNEL_COLUMNS = (
    Column("length_km", tr_noop("Length"), units.KM, required=True, aliases=("длина",)),
    Column("width_m", tr_noop("Width"), units.M, positive=True, aliases=("ширина",)),
    Column("depth_m", tr_noop("Depth"), units.M, positive=True, aliases=("глубина",)),
    Column("discharge", tr_noop("Mean discharge"), units.M3_S, positive=True, aliases=("расход", "расход воды")),
    *_MONTHLY,
    Column("settling", tr_noop("Settling rate"), units.PER_S, maximum=1, aliases=("седиментация",)),
)


@dataclass(frozen=True)
class Reaches:
    table: CatchmentTable
    channel: Channel
    discharge_m3_s: Array  # months × reaches
    inflows: Inflows
    values: dict[str, float]  # the coefficients


def read_reaches(
    source: CatchmentSource,
    loads: CatchmentSource | None,
    monthly_shares: TableSource | None,
    load_form: str,
    changes: Mapping[str, float],
    feedback: Feedback,
) -> Reaches:
    def check(table: Table) -> list[str]:
        return _check_channel(table) + _check_months(table) + (check_loads(table) if loads is None else [])

    def read(
        given: CatchmentSource, columns: tuple, check: Callable[[Table], list[str]], name: str | None
    ) -> CatchmentTable:
        return read_catchments(
            refresh_stored_loads(open_catchments(given, feedback, columns, name), feedback), columns, feedback, check
        )

    table, load_table, shares = run_all(
        lambda: read(source, (*CHANNEL_COLUMNS, *(LOAD_COLUMNS if loads is None else ())), check, tr("reaches")),
        lambda: None if loads is None else read(loads, LOAD_COLUMNS, check_loads, None),
        lambda: None if monthly_shares is None else _read_shares(monthly_shares, feedback),
    )
    if np.isnan(table["settling"]).any():
        ids = table.listed(np.isnan(table["settling"]))
        feedback.warn(f"{tr('No settling rate is given for: {ids}.', ids=ids)} {tr(NOTHING_LOST)}")
    # With no settling, the channel's size has no effect.
    width_m, depth_m = (table.table.filled(name, 1.0) for name in ("width_m", "depth_m"))
    channel = Channel(table["length_km"] * M_PER_KM, width_m, depth_m, np.nan_to_num(table["settling"]))
    rows = _rows_for(table, load_table, feedback) if load_table else np.arange(len(table))
    load_table = load_table or table
    values = {**(stored_coefficients.coefficients_of(load_table.table.raw) or defaults()), **changes}
    discharge_m3_s = _discharge_m3_s(table, _mean_m3_s(table, load_table, rows, feedback), shares, feedback)
    return Reaches(table, channel, discharge_m3_s, Inflows(load_table, rows, load_form, values, feedback), values)


def _check_channel(table: Table) -> list[str]:
    needed = tr("is not a value. A reach with a settling rate needs one.")
    return [
        problem
        for name in ("width_m", "depth_m")
        for problem in table.problems((table["settling"] > 0) & table.is_blank(name), name, needed)
    ]


def _mean_m3_s(table: CatchmentTable, loads: CatchmentTable, rows: Array, feedback: Feedback) -> Array:
    """A reach with no discharge of its own gets the runoff of the catchments above it."""
    is_unknown = np.isnan(table["discharge"]) & np.isnan(table["q_1"])
    if not is_unknown.any():
        return table["discharge"]
    runoff_m3_s = table.network.accumulate((loads["year_mm"] * loads["area_km2"])[rows]) * M3_S_PER_MM_KM2
    remedy = tr("is not a value. Give it, or q_1 to q_12.")
    raise_problems(table.table.problems(is_unknown & ~(runoff_m3_s > 0), "discharge", remedy))
    feedback.note(
        tr(
            "Mean discharge is worked out from year_mm and area_km2 in “{table}” for: {ids}.",
            table=loads.name,
            ids=table.listed(is_unknown),
        )
    )
    return np.where(is_unknown, runoff_m3_s, table["discharge"])


def _check_months(table: Table) -> list[str]:
    is_blank = np.array([table.is_blank(column.name) for column in _MONTHLY])
    problems = []
    for column, lacks in zip(_MONTHLY, is_blank & ~is_blank.all(axis=0)):
        problems += table.problems(lacks, column.name, tr("is not a value. Give all twelve months, or none."))
    return problems


def _read_shares(source: TableSource, feedback: Feedback) -> Array:
    month, share = MONTHLY_COLUMNS

    def check(table: Table) -> list[str]:
        total = table["share"].sum()
        if len(table) == len(MONTHS) and not min(abs(total - 1), abs(total / 100 - 1)) > SHARES_TOLERANCE:
            return table.duplicates("month")
        return [
            tr("“{table}” needs twelve months with shares that sum to 1, not {total:g}.", table=table.name, total=total)
        ]

    table = read_table(source, tr("monthly shares"), (month, replace(share, positive=True)), feedback, check)
    return table["share"][np.argsort(table["month"])] / table["share"].sum()


def _discharge_m3_s(table: CatchmentTable, given_m3_s: Array, shares: Array | None, feedback: Feedback) -> Array:
    own_m3_s = np.array([table[column.name] for column in _MONTHLY])
    if shares is None and np.isnan(own_m3_s).any():
        feedback.warn(
            tr(
                "With no monthly shares of runoff, the mean discharge stands for every month. Concentrations are then "
                "too high in the flood and too low at low water."
            )
        )
    # The method's months are all equally long.
    factors = np.ones(len(MONTHS)) if shares is None else shares * len(MONTHS)
    discharge_m3_s = np.where(np.isnan(own_m3_s), np.outer(factors, given_m3_s), own_m3_s)
    mean_m3_s = discharge_m3_s.mean(axis=0)
    if (shrinks := mean_m3_s < 0.9 * table.network.arriving(mean_m3_s)).any():
        feedback.warn(
            tr(
                "These reaches carry less water than flows into them: {ids}. Discharge must include all that comes "
                "from upstream.",
                ids=table.listed(shrinks),
            )
        )
    return discharge_m3_s


def _rows_for(reaches: CatchmentTable, loads: CatchmentTable, feedback: Feedback) -> Array:
    rows = loads.positions_of(reaches.keys)
    if (rows < 0).any():
        raise InputError(
            tr(
                "“{table}” has no row for these reaches: {ids}. Give both the same ids.",
                table=loads.name,
                ids=reaches.listed(rows < 0),
            )
        )
    if (unused := ~mask_of(rows, len(loads))).any():
        feedback.warn(
            tr(
                "“{table}”: these have no reach, and their loads are not counted: {ids}.",
                table=loads.name,
                ids=loads.listed(unused),
            )
        )
    return rows
