"""Word the warnings about a run's pressures: those that are left out, guessed or doubtful.

The report puts a warning on its first page by its opening words (see `report.contents`).
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator

import numpy as np

from ...base.arrays import Array, ratio
from ...base.feedback import Feedback
from ...base.i18n import format_figure, tr
from ...base.parameter_labels import parameter_label
from ...model.loads.basin import Basin
from ...model.loads.nutrients import in_fertiliser_t
from ...model.names import APPLIED, COUNTS, FIELDS, POINT_LOADS
from ...tables.reading.header_matching import matching_headers
from ...tables.schema import fields
from ...tables.values.cells import find_unknown_cells
from ..catchments import stored_fields
from ..catchments.stand_ins import StandIns
from ..catchments.table import CatchmentTable

# Our signs of a town among the rural people. The Kudma has 20 of them a km², and 300 a km² of village.
TOWN_PEOPLE_PER_KM2 = 100.0
TOWN_PEOPLE_PER_BUILT_KM2 = 2500.0
MIN_TOWN_PEOPLE = 10_000.0
SAME_AREA_TOLERANCE = 0.01  # relative


def find_pressure_caveats(table: CatchmentTable, basin: Basin, stand_ins: StandIns) -> Iterator[str]:
    """Yield every warning about the pressures."""
    yield from _missing_counts(table, basin, stand_ins)
    yield from _missing_outfalls(table, stand_ins)
    yield from describe_first_guesses(stand_ins)
    yield from _figures_beside_guesses(table, stand_ins)
    yield from _townspeople_among_villagers(table)
    yield from _fertiliser_given_twice(table)


def lacks_fertiliser(basin: Basin, stand_ins: StandIns) -> bool:
    """Return whether the cropland has no fertiliser N, or most of it no figure. The N loads' order is then wrong."""
    is_fertilised = in_fertiliser_t(basin.catchments, "n", basin.coefficients["n_per_centner"]) > 0
    cropland_km2 = basin.catchments.cropland_km2
    if not is_fertilised.any():
        return bool(cropland_km2.any())
    is_unknown = ~is_fertilised & stand_ins.missing.get("fertiliser", False)
    return bool(cropland_km2[is_unknown].sum() > cropland_km2.sum() / 2)


def warn_of_guesses_for_other_land(table: CatchmentTable, feedback: Feedback) -> None:
    """Warn if this run has measured other landscape areas than those that the table's first guesses were made for."""
    if not StandIns.read(table).guessed:
        return
    for name in (*FIELDS, "grassland", "rural"):
        earlier_km2 = stored_fields.read_numbers(table.table.raw, fields.BY_NAME[name])
        if not np.allclose(table[name], earlier_km2, rtol=SAME_AREA_TOLERANCE):
            feedback.warn(tr("The land has changed since the first guesses were made. Run “Typical pressures” again."))
            return


def describe_first_guesses(stand_ins: StandIns) -> Iterator[str]:
    """Yield a warning that names the guessed pressures, if there are any."""
    if stand_ins.guessed:
        yield tr(
            "First guess: {pressures}. These are typical figures, not the basin's own, so the ranges are wider.",
            pressures=_list_pressures(stand_ins.guessed),
        )


def _missing_counts(table: CatchmentTable, basin: Basin, stand_ins: StandIns) -> Iterator[str]:
    """Yield warnings of the counts that a census would give, but this run lacks."""
    remedy = tr(
        "Give them, or get a first guess from “Typical pressures” or with {box}.", box=parameter_label("TYPICAL")
    )
    has_any_count = any(np.nansum(table[name]) for name in (*COUNTS, *APPLIED))
    if not has_any_count:
        problem = tr(
            "Left out: people, livestock and fertiliser, since no districts with their counts were given. The loads "
            "are too low without them: on the Kudma they give half of the N and three quarters of the P."
        )
        yield f"{problem} {remedy}"
    else:
        missing = {name: _missing_rows(table, stand_ins, name) for name in COUNTS}
        # Tonnes of one element leave the other's unknown.
        missing["fertiliser"] &= np.isnan(table["n_applied"] + table["p_applied"])
        if stand_ins.guessed:
            del missing["rabbits"]  # they cannot be guessed, and are nothing beside the error of the guesses
        missing = {name: rows for name, rows in missing.items() if rows.any()}
        if missing:
            problem = tr("Left out: {pressures}, for lack of figures.", pressures=_list_pressures(missing))
            yield f"{problem} {remedy}"

    if lacks_fertiliser(basin, stand_ins):
        yield tr(
            "With no fertiliser, the method can make fields cleaner than forest, and the N zones come out upside down. "
            "Do not act on them. The report gives no N priorities."
        )


def _missing_rows(table: CatchmentTable, stand_ins: StandIns, name: str) -> Array:
    is_absent = np.full(len(table), name not in table)
    return is_absent | stand_ins.missing.get(name, False)


def _missing_outfalls(table: CatchmentTable, stand_ins: StandIns) -> Iterator[str]:
    missing = {name: stand_ins.missing[name] for name in POINT_LOADS if name in stand_ins.missing}
    if not any(name in table for name in POINT_LOADS):
        yield tr(
            "Left out: point sources, since no outfalls were given. Towns and factories add nothing to these loads."
        )
    elif missing:
        yield tr("Left out: {pressures}, for lack of figures.", pressures=_list_pressures(missing))


def _list_pressures(rows_by_name: dict[str, Array]) -> str:
    """Return the pressures' labels, each with its number of catchments unless that is all of them."""
    items = []
    for name in _in_order_of_fields(rows_by_name):
        rows = rows_by_name[name]
        label = _in_mid_sentence(fields.BY_NAME[name].caption)
        if not rows.all():
            label = tr("{pressure} (catchments: {count})", pressure=label, count=rows.sum())
        items.append(label)
    return ", ".join(items)


def _in_order_of_fields(names: Iterable[str]) -> list[str]:
    return sorted(names, key=list(fields.BY_NAME).index)


def _in_mid_sentence(label: str) -> str:
    starts_with_abbreviation = label.split()[0].isupper()  # such as N or КРС
    return label if starts_with_abbreviation else label[0].lower() + label[1:]


def _figures_beside_guesses(table: CatchmentTable, stand_ins: StandIns) -> Iterator[str]:
    """Yield a warning for each field of the user's, such as КРС, that a guessed field under our name hides."""
    frame = table.table.raw.frame
    for name, is_guessed in stand_ins.guessed.items():
        other_headers = [header for header in frame.columns if header != table.table.headers.get(name)]
        for header in matching_headers(fields.BY_NAME[name], other_headers):
            if (is_guessed & ~find_unknown_cells(frame[header])).any():
                yield tr(
                    "Doubtful: the figures in “{header}” are not used, because the field {field} has first guesses for "
                    "the same rows. Copy them into {field}, or delete that field.",
                    header=header,
                    field=name,
                )


def _townspeople_among_villagers(table: CatchmentTable) -> Iterator[str]:
    """Yield a warning if many of the rural people live as densely as in a town."""
    people = table["population"]
    built_km2 = table["rural"] + table["impervious"]
    is_dense = people > TOWN_PEOPLE_PER_BUILT_KM2 * built_km2
    is_dense &= ratio(people, table["area_km2"]) > TOWN_PEOPLE_PER_KM2
    if people[is_dense].sum() >= MIN_TOWN_PEOPLE:
        yield tr(
            "Doubtful: these catchments have as many people as a town, and all count as villagers with no sewers: "
            "{ids}. If they are townspeople, take them out of population, and give their sewage as outfalls.",
            ids=table.format_ids(is_dense, lambda row: format_figure(people[row])),
        )


def _fertiliser_given_twice(table: CatchmentTable) -> Iterator[str]:
    """Yield a warning where tonnes of both elements leave the centners with no effect."""
    is_overridden = (table["fertiliser"] > 0) & np.isfinite(table["n_applied"] + table["p_applied"])
    if is_overridden.any():
        yield tr(
            "The field fertiliser is not used where n_applied and p_applied are given, by id: {ids}.",
            ids=table.format_ids(is_overridden),
        )
