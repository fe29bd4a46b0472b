"""The result tables of a reach's balance: a row for each substance and date, and a summary for each substance."""

from __future__ import annotations

import numpy as np
import pandas as pd

from ...base.arrays import ratio
from ...model.gauges import balance
from ...model.gauges.balance import Flux
from ...model.units import PERCENT, T_YR_PER_G_S
from ..catchments.frames import whole_numbers
from .spec.reach_balance import SUMMARY_COLUMNS


def balance_row(
    upper_samples: pd.DataFrame, lower_samples: pd.DataFrame, declared_g_s: float, relative_error: float
) -> dict[str, float]:
    """Return the figures of one row of `COLUMNS`, from the two sections' samples of one substance, date and kind."""
    upper = _section_flux(upper_samples, relative_error)
    lower = _section_flux(lower_samples, relative_error)
    hidden_g_s = balance.hidden_load_g_s(upper.g_s, lower.g_s, declared_g_s)
    margin_g_s = balance.margin_g_s(upper, lower)
    gain_g_s = max(lower.g_s - upper.g_s, 0)
    return {
        "upper_g_s": upper.g_s,
        "lower_g_s": lower.g_s,
        "decl_g_s": declared_g_s,
        "latent_g_s": hidden_g_s,
        "latent_t": hidden_g_s * T_YR_PER_G_S,
        "gain_pct": float(ratio(hidden_g_s * PERCENT, gain_g_s, otherwise=np.nan)),
        "margin_g_s": margin_g_s,
        "nonzero": int(abs(hidden_g_s) > margin_g_s),
        "plain_g_s": balance.hidden_load_g_s(upper.plain_mean_g_s, lower.plain_mean_g_s, declared_g_s),
        "upper_cv": upper.variation * PERCENT,
        "lower_cv": lower.variation * PERCENT,
    }


def _section_flux(samples: pd.DataFrame, relative_error: float) -> Flux:
    conc_mg_l = samples["conc_mg_l"].to_numpy()
    if samples["kind"].iloc[0] == "survey":
        velocity_m_s = samples["velocity"].to_numpy()
        return balance.survey_flux(conc_mg_l, velocity_m_s, samples["cell_m2"].to_numpy(), relative_error)
    return balance.routine_flux(conc_mg_l, samples["discharge"].iloc[0], relative_error)


def summary_table(dates: pd.DataFrame) -> pd.DataFrame:
    """Return each substance's mean hidden load by routine samples and by surveys, and whether the two differ."""
    rows = []
    for substance, substance_dates in dates.groupby("substance"):
        row = {"substance": substance}
        for kind, prefix in (("routine", "rout"), ("survey", "surv")):
            kind_dates = substance_dates[substance_dates["kind"] == kind]
            mean_g_s, margin_g_s = balance.mean_with_margin(kind_dates["latent_g_s"], kind_dates["margin_g_s"])
            row[f"{prefix}_dates"] = len(kind_dates)
            row[f"{prefix}_g_s"] = mean_g_s
            row[f"{prefix}_margn"] = margin_g_s
            row[f"{prefix}_t"] = mean_g_s * T_YR_PER_G_S
        beyond_margin_g_s = abs(row["rout_g_s"] - row["surv_g_s"]) - np.hypot(row["rout_margn"], row["surv_margn"])
        # It stays blank where one kind of data is missing.
        row["differ"] = np.nan if np.isnan(beyond_margin_g_s) else float(beyond_margin_g_s > 0)
        rows.append(row)
    summary = pd.DataFrame(rows, columns=[column.name for column in SUMMARY_COLUMNS])
    return summary.assign(differ=whole_numbers(summary["differ"].to_numpy()))
