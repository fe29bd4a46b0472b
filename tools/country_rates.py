"""Work out resources/pressures/countries.csv from national statistics. Its README names the sources."""

from __future__ import annotations

from pathlib import Path

import pandas as pd

from .package import ROOT

STATISTICS = ROOT.parent / "shared" / "data" / "open_data" / "countries.csv"
PHOSPHATE_USE = ROOT / "tools" / "data" / "phosphate_use.csv"
RATES = ROOT / "resources" / "pressures" / "countries.csv"

P_IN_P2O5 = 0.4364
LIVESTOCK_COLUMNS = ["cattle_km2", "pigs_km2", "sheep_km2", "horses_km2", "poultry_km2"]
# No crop takes this much. The statistics divide all fertiliser by cropland, also where most of it goes on pasture.
MAX_CROPLAND_N_KG_HA = 400.0


def country_rates() -> pd.DataFrame:
    """Return the rates of each country that has a figure for N fertiliser, by ISO code."""
    statistics = _read(STATISTICS).dropna(subset=["n_kg_ha"])
    n_kg_ha = statistics["n_kg_ha"]
    p_kg_ha = _read(PHOSPHATE_USE)["p2o5_kg_ha"].reindex(statistics.index) * P_IN_P2O5
    p_kg_ha = p_kg_ha.fillna(statistics["p_kg_ha_2012"])
    p_kg_ha = p_kg_ha.fillna(n_kg_ha * (p_kg_ha / n_kg_ha).median())

    fertilises_pasture = n_kg_ha > MAX_CROPLAND_N_KG_HA
    cropland_share = statistics["cropland_km2"] / statistics["farmland_km2"]
    dilution = cropland_share.where(fertilises_pasture, 1.0)
    rates = pd.DataFrame({"fertilised": fertilises_pasture.map({True: "farmland", False: "cropland"})})
    rates["n_kg_ha"] = n_kg_ha * dilution
    rates["p_kg_ha"] = p_kg_ha * dilution

    heads_per_km2 = statistics[LIVESTOCK_COLUMNS]
    reports_livestock = heads_per_km2.notna().any(axis=1)
    # The statistics leave out an animal that a country hardly keeps.
    return rates.join(heads_per_km2[reports_livestock].fillna(0.0))


def _read(path: Path) -> pd.DataFrame:
    return pd.read_csv(path, index_col="iso", keep_default_na=False, na_values=[""])


if __name__ == "__main__":
    country_rates().to_csv(RATES, float_format="%.4g")
