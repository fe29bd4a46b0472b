"""Warnings about a census's figures for the districts in the basin. Their opening words put them on the first page."""

from __future__ import annotations

import numpy as np

from ...base.arrays import Array
from ...base.feedback import Feedback
from ...base.i18n import format_list, tr
from ...model.catchments import ByName
from ..loads.pressure_caveats import TOWN_PEOPLE_PER_KM2

# Our signs of a city: it has this many people, and is either very dense or far denser than the median district.
MIN_CITY_PEOPLE = 50_000
CITY_PEOPLE_PER_KM2 = 1000.0
CITY_DENSITY_RATIO = 5.0


def warn_of_gaps(names: Array, gaps: ByName, table_name: str, feedback: Feedback) -> None:
    """Warn of the empty cells, given for each count a mask of the districts that have no figure.

    A count that no district has is left to the load model's own warning.
    """
    cells = [f"{count} ({format_list(names[is_gap])})" for count, is_gap in gaps.items() if 0 < is_gap.mean() < 1]
    if cells:
        feedback.warn(
            tr(
                "Left out: the empty cells of “{table}”: {cells}. Fill them in, with 0 or a dash for none. A first "
                "guess fills only the catchments that lie wholly in such districts.",
                table=table_name,
                cells="; ".join(cells),
            )
        )


def warn_of_cities(names: Array, counts: ByName, area_km2: Array, feedback: Feedback) -> None:
    """Warn of the districts that have far too many people for them all to be rural."""
    people = counts.get("population", np.zeros(len(names)))
    people_per_km2 = people / area_km2
    is_far_above_others = people_per_km2 > max(CITY_DENSITY_RATIO * np.median(people_per_km2), TOWN_PEOPLE_PER_KM2)
    is_city = (people >= MIN_CITY_PEOPLE) & (is_far_above_others | (people_per_km2 > CITY_PEOPLE_PER_KM2))
    if is_city.any():
        feedback.warn(
            tr(
                "Doubtful: these districts have the population of a city, and all of it counts as villagers with no "
                "sewers: {names}. Give only rural people in population, and the towns' sewage as outfalls.",
                names=format_list([f"{name} ({count:.0f})" for name, count in zip(names[is_city], people[is_city])]),
            )
        )
