"""The shipped coefficients against figures typed from the sources' own tables."""

import pytest
from pytest import approx

from catchload.tables.coefficients import defaults, read_shipped_table

# Appendix 7, in the source's order and notation.
EROSION = {
    "erosion_a": [
        *(0.38e-4, 0.29e-3, 0.29e-2, 0.93e-3, 0.72e-2, 0.35e-3),
        *(0.30e-3, 0.30e-2, 0.40e-1, 0.63e-3, 0.51e-1, 0.20),
    ],
    "erosion_n": [1.6, 1.4, 1.4, 1.3, 1.3, 1.4, 1, 1.6, 1.2, 1.8, 1, 1],
}
# Appendix 5: the word that marks each kind of soil, then N and P in %.
SOILS = [
    ("пески", 0.001, 0.0001),
    *[("Дерново-подзолистые", 0.0046, 0.0031)] * 4,
    ("Лугово-черноземные", 0.0094, 0.0153),
    *[("Подзолы", 0.004, 0.003)] * 3,
    ("Пойменные кислые", 0.0073, 0.005),
    ("Пойменные слабокислые", 0.0073, 0.0038),
    ("Светло-серые", 0.0051, 0.0023),
    *[("Серые", 0.0062, 0.0044)] * 2,
    ("Темно-серые", 0.007, 0.0044),
    *[("Торфян", 0.007, 0.0006)] * 3,
    *[("Черноземы", 0.007, 0.006)] * 4,
]
# Osipov's table 1: the ends of the range for N, then for P.
CROPS = {
    "winter wheat": [0.16, 0.16, 0.12, 0.12],
    "winter rye": [0.28, 0.28, 0.11, 0.11],
    "spring wheat": [0.16, 0.48, 0.04, 0.12],
    "potato": [0.21, 0.30, 0.17, 0.19],
    "flax": [0.32, 0.32, 0.13, 0.13],
    "fodder crops": [0.50, 0.60, 0.20, 0.25],
    "cabbage": [0.60, 0.70, 0.30, 0.40],
    "perennial grass": [0.20, 0.20, 0.15, 0.20],
}
# Its table 2: N and P in litter, kg/ha.
LITTER = {
    "spruce": [36, 2],
    "pine": [16, 4.3],
    "birch": [60, 8.8],
    "lime": [38, 9],
    "aspen": [46, 4],
    "alder": [40, 3],
    "gardens": [25, 2.5],
    "raised bog": [52, 10],
    "fen": [95, 12],
    "meadow": [46, 5],
    "sparse grass": [15, 1.5],
}
# Its table 4, January to December.
MONTHS = {
    "diffuse": [0, 0, 0.15, 0.20, 0.15, 0.08, 0.08, 0.08, 0.13, 0.13, 0, 0],
    "point": [0.08, 0.08, 0.09, 0.10, 0.09, 0.08, 0.08, 0.08, 0.08, 0.08, 0.08, 0.08],
    "natural": [0, 0, 0.13, 0.20, 0.15, 0.16, 0.16, 0.15, 0.03, 0.02, 0, 0],
}
# N and P: appendices 9–11, the text of equations 30 and 35, and Osipov's table 3 and block 3.
PAIRS = {
    "per_head_cattle": (82.1, 42.0),
    "per_head_pigs": (31.2, 13.2),
    "per_head_sheep": (8.5, 2.4),
    "per_head_horses": (50.8, 24.5),
    "per_head_rabbits": (0.7, 1.0),
    "per_head_poultry": (1.5, 1.4),
    "per_head_population": (4.4, 0.9),
    "per_centner": (50.0, 10.9),
    "fert_loss": (0.3, 0.03),
    "manure_loss": (0.1, 0.02),
    "retention_a": (1.9, 26.6),
    "retention_b": (-0.49, -1.71),
    "uptake_meadow": (6, 3),
    "uptake_forest": (42, 21),
    "uptake_bog": (324, 180),
    "litter_loss": (0.04, 0.02),
    "other_land": (0.85, 0.04),
}


@pytest.mark.parametrize(("table", "published"), [("erosion", EROSION), ("months", MONTHS)])
def test_columns(table, published):
    expected = {name: approx(values) for name, values in published.items()}
    assert read_shipped_table(table)[list(published)].to_dict("list") == expected


@pytest.mark.parametrize(
    ("table", "columns", "published"),
    [("crops", ["n_low", "n_high", "p_low", "p_high"], CROPS), ("vegetation", ["n_litter", "p_litter"], LITTER)],
)
def test_rows(table, columns, published):
    assert read_shipped_table(table)[columns].T.to_dict("list") == {
        name: approx(row) for name, row in published.items()
    }


def test_soils():
    soils = read_shipped_table("soils")
    assert len(soils) == len(SOILS)
    for row, (word, *percent) in zip(soils.itertuples(), SOILS):
        assert word in row.name_ru
        assert [row.soil_n, row.soil_p] == approx(percent)


def test_each_elements_coefficients():
    values = defaults()
    assert {name: (values[f"n_{name}"], values[f"p_{name}"]) for name in PAIRS} == {
        name: approx(pair) for name, pair in PAIRS.items()
    }
