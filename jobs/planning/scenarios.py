"""Many land-use scenarios in one run."""

from __future__ import annotations

from functools import partial
from typing import NamedTuple

import numpy as np
import pandas as pd

from ...base import i18n
from ...base.arrays import ratio
from ...base.feedback import LOG, Feedback
from ...base.i18n import format_figure, tr
from ...model.catchments import ByName
from ...model.names import ELEMENTS, LANDSCAPES, PRESSURES
from ...model.units import PERCENT
from ...report.plans import scenarios_page
from ...tables.reading.reader import TableSource
from ...tables.schema.words import shown
from ..catchments.frames import replace_columns
from ..catchments.table import CatchmentSource
from ..loads import result_groups
from ..loads.model_inputs import ModelInputs, read_model_inputs
from ..loads.results import result_fields
from ..loads.settings import ModelSettings
from ..loads.stale_results import table_with_loads
from .comparison import changed_fields, following_in, warn_of_what_stays
from .practices import with_catalogue
from .scenario_rules import Rules, read_rules
from .spec.scenarios import SUMMARY_COLUMNS
from .stored_plans import MOST_COMPARED, comparison_fields

BASELINE = "baseline"


class Scenarios(NamedTuple):
    catchments: pd.DataFrame  # a whole catchment table for each scenario, one after another
    summary: pd.DataFrame  # the baseline first

    def chart_html(self) -> str:
        return scenarios_page(self.summary[1 : MOST_COMPARED + 1])


def scenarios(
    catchments: CatchmentSource,
    rules: TableSource,
    settings: ModelSettings | None = None,
    keep_dose: bool = True,
    feedback: Feedback = LOG,
    keep_density: bool = False,
    own_catalogue: TableSource | None = None,
) -> Scenarios:
    """With `keep_dose`, fertiliser and manure follow the area of cropland. With `keep_density`, new villages get
    people."""
    inputs, catalogue = with_catalogue(read_model_inputs(catchments, settings, feedback), own_catalogue, feedback)
    following = following_in(inputs, keep_dose, keep_density)
    book = Rules(read_rules(rules, feedback, catalogue), inputs, following, catalogue)
    if book.move_land:
        warn_of_what_stays(inputs, following, book.leave_villages_empty, feedback)
    baseline, nothing = result_fields(inputs, inputs.basin), np.zeros(len(inputs.table))
    unchanged = {**changed_fields(inputs, inputs.catchments, baseline), "moved_km2": nothing, "short_km2": nothing}
    frames, totals = [], [{"scenario": BASELINE, "scen_no": 0, **_totals(inputs, unchanged)}]
    for number, name in feedback.track(list(enumerate(book.scenarios, start=1))):
        changed, moved_km2, short_km2 = book.apply(name, feedback)
        results = {"moved_km2": moved_km2, "short_km2": short_km2, **changed_fields(inputs, changed, baseline)}
        frames.append(
            table_with_loads(inputs, feedback, {"scenario": name, "scen_no": number, **results}, result_groups.SCENARIO)
        )
        totals.append({"scenario": name, "scen_no": number, **_totals(inputs, results)})

    summary = pd.DataFrame(totals)[[column.name for column in SUMMARY_COLUMNS if "chg_pct" not in column.name]]
    for element in ELEMENTS:
        summary[f"{element}_chg_pct"] = ratio(summary[f"{element}_change"] * PERCENT, summary[f"{element}_outlet"][0])
    signed = partial(i18n.format_number, spec="+.1f")
    lines = [
        f"{shown('scenario', row.scenario)}: N {format_figure(row.n_outlet)} ({signed(row.n_chg_pct)} %), "
        f"P {format_figure(row.p_outlet)} ({signed(row.p_chg_pct)} %)"
        for row in summary.itertuples()
    ]
    feedback.note("\n".join([tr("Load at the outlets, t/yr:"), *lines]))
    rows = replace_columns(pd.concat(frames), comparison_fields(summary, inputs.table.table.raw))
    # A landscape that one scenario brings in is none, not unknown, in the others.
    return Scenarios(
        rows.fillna({name: 0.0 for name in (*LANDSCAPES, "grassland", *PRESSURES) if name not in inputs.table}), summary
    )


def _totals(inputs: ModelInputs, results: ByName) -> dict[str, float]:
    land_km2, to_mouth = inputs.catchments.land_km2, inputs.share_to_mouth
    weights = {
        **dict.fromkeys(("moved_km2", "short_km2", "eroded_t", "d_eroded_t", "n_total", "p_total"), 1.0),
        **dict.fromkeys(("slope_mm", "d_slope_mm"), ratio(land_km2, land_km2.sum())),
        **dict.fromkeys(("n_outlet", "p_outlet", "n_change", "p_change"), to_mouth),
    }
    return {name: float(np.sum(results[name] * weight)) for name, weight in weights.items()}
