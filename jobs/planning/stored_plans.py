"""What the catchment table keeps of a plan or of scenarios, so that a report needs no other file."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import suppress
from urllib.parse import unquote

import numpy as np
import pandas as pd

from ...base.arrays import Array
from ...model.catchments import ByName
from ...model.names import ELEMENTS
from ...report.plans import NO_MEASURE, Plan, Terms, cost_per_kg, main_actions, ranked
from ...tables.reading.headers import RawTable
from ..catchments import long_text, stored_fields
from .spec.optimise import ACTIONS, TERMS
from .spec.scenarios import COMPARED, SCENARIO

MOST_COMPARED = 30
_FIGURES = ("amount", "cost", "cut_t")
_CHANGES = tuple(f"{element}_chg_pct" for element in ELEMENTS)


def _short(name: str) -> str:
    return long_text.escaped(name[: long_text.LONGEST_NAME])


def plan_fields(plan: Plan, raw: RawTable) -> ByName:
    """`actions` has each row's `number/amount/cost/cut`, and `terms` says what the numbers stand for."""
    actions, count = plan.actions, len(raw.frame)
    numbers, kinds = pd.MultiIndex.from_frame(actions[["measure", "unit"]]).factorize() if len(actions) else ([], [])
    entries: list[list[str]] = [[] for _ in range(count)]
    for row, number, amount, cost, cut_t in zip(actions["row"], numbers, *(actions[name] for name in _FIGURES)):
        entries[row].append(f"{number}/{amount:.7g}/{cost:.7g}/{cut_t:.7g}")
    terms = [
        *(f"{name}/{long_text.escaped(value)}" for name, value in plan.terms._asdict().items()),
        *(f"{number}/{_short(name)}/{long_text.escaped(unit)}" for number, (name, unit) in enumerate(kinds)),
    ]
    main, sums = main_actions(actions, count), actions.groupby("row")[["cost", "cut_t"]].sum().reindex(range(count))
    return {
        "measure": main["measure"].fillna(NO_MEASURE).to_numpy(),
        "main_cost": main["cost"].fillna(0.0).to_numpy(float),
        "cost_kg": cost_per_kg(sums),
        "cost_basis": plan.terms.cost_basis,
        **long_text.by_row(ACTIONS.name, entries, raw),
        **long_text.for_all_rows(TERMS.name, terms, raw),
    }


def read_plan(raw: RawTable, ids: Array, names: Array) -> Plan | None:
    """None for a plan of an earlier release, or if the fields have been spoilt."""
    entries = [list(map(unquote, entry)) for entry in long_text.entries_of(raw, TERMS.name)]
    given = {entry[0]: entry[1:] for entry in entries}
    with suppress(KeyError, ValueError, IndexError):
        terms = Terms._make(type(usual)(given[name][0]) for name, usual in Terms()._asdict().items())
        rows = [
            (row, *given[number], *map(float, figures))
            for cells in (stored_fields.cells(raw, part) for part in long_text.parts_in(raw, ACTIONS.name))
            for row, text in enumerate(map(str, () if cells is None else cells))
            for number, *figures in (entry.split("/") for entry in text.split() if entry != long_text.NOTHING)
        ]
        actions = pd.DataFrame(rows, columns=["row", "measure", "unit", *_FIGURES])
        actions = actions.astype({"row": int, **dict.fromkeys(_FIGURES, float)})
        return Plan(terms, ranked(actions.assign(id=ids[actions["row"]], name=names[actions["row"]])))
    return None


def comparison_fields(summary: pd.DataFrame, raw: RawTable) -> ByName:
    rows = summary[1 : MOST_COMPARED + 1][["scen_no", SCENARIO.name, *_CHANGES]].itertuples(index=False)
    entries = [f"{number}/{_short(name)}/{n:.5g}/{p:.5g}" for number, name, n, p in rows]
    return long_text.for_all_rows(COMPARED.name, entries, raw)


def read_comparison(raw: RawTable) -> pd.DataFrame | None:
    entries: Sequence[list[str]] = long_text.entries_of(raw, COMPARED.name)
    with suppress(ValueError):
        rows = [(unquote(name), *np.array(changes, dtype=float)) for _, name, *changes in entries]
        return pd.DataFrame(rows, columns=[SCENARIO.name, *_CHANGES]) if rows else None
    return None
