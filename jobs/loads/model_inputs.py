"""From the catchment table and the user's settings to what the model needs, with every default announced."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ...base.arrays import Array
from ...base.errors import InputError, run_all
from ...base.feedback import Feedback
from ...base.i18n import format_figure, format_list, tr
from ...base.parameter_labels import parameter_label
from ...base.records import TransientMessage
from ...model.catchments import ByName, Catchments, Coefficients
from ...model.loads.basin import Basin
from ...model.names import ELEMENTS, LANDSCAPES, PRESSURES
from ...tables import coefficients
from ...tables.reading.headers import RawTable
from ...tables.reading.table import Table
from ...tables.schema import fields
from ...tables.schema.columns import Column
from ...tables.schema.depths import DEPTH_ERRORS
from ..catchments import stored_fields
from ..catchments.table import CatchmentSource, CatchmentTable, read_catchments
from . import stored_coefficients
from .caveats import caveats
from .practice_coverage import read_coverage, share_fields
from .settings import ModelSettings


@dataclass(frozen=True)
class ModelInputs:
    table: CatchmentTable
    catchments: Catchments
    coefficients: dict[str, float]

    @property
    def lake_passing(self) -> Array:
        return 1 - self.table["lake_ret"]

    @cached_property
    def share_to_mouth(self) -> Array:
        """The share of each catchment's load, after retention, that gets through all the lakes to its outlet."""
        return self.table.network.product_to_outlet(self.lake_passing)

    def cumulative_t(self, outlet_t: Array) -> Array:
        return self.table.network.accumulate(outlet_t, self.lake_passing)

    @cached_property
    def basin(self) -> Basin:
        return Basin(self.catchments, self.coefficients)


def read_model_inputs(
    source: CatchmentSource, settings: ModelSettings | None, feedback: Feedback, extra_columns: Sequence[Column] = ()
) -> ModelInputs:
    """For the tools that run the model on a finished catchment table."""
    chosen = settings or ModelSettings()

    def check(table: Table) -> list[str]:
        return needs_landscapes(table) + chosen.check_depths(table)

    table, changes = run_all(
        lambda: read_catchments(source, (*fields.INPUTS, *extra_columns), feedback, check),
        lambda: chosen.read_changes(feedback),
    )
    inputs = model_inputs(table, chosen, changes, feedback)
    if not (chosen.has_coefficients or chosen.replace_depths) and (difference := describe_difference(inputs)):
        if stored_coefficients.coefficients_of(table.table.raw) is None:
            advice = tr(
                "This run uses the published ones. If others made the table, give them in {box}.",
                box=parameter_label("COEFFICIENTS"),
            )
            feedback.warn(TransientMessage(f"{cannot_tell(difference)} {advice}"))
        else:
            feedback.warn(TransientMessage(edited(difference)))
    return inputs


def needs_landscapes(table: Table) -> list[str]:
    if any(name in table for name in LANDSCAPES):
        return []
    first = tr("If these are bare catchments, run “Nutrient load from maps” on them first, and give its result here.")
    return [f"{first} {problem}" for problem in table.needs_one_of(LANDSCAPES)]


def model_inputs(
    table: CatchmentTable, settings: ModelSettings, changes: dict[str, float], feedback: Feedback
) -> ModelInputs:
    """`changes` are the settings' own, read already."""
    values = _coefficients(table.table.raw, settings, changes, feedback)
    table.table.note_absent([name for name in (*LANDSCAPES, *PRESSURES) if name not in table], feedback)
    depths_mm = {column.name: _depth_mm(table, column, settings, feedback) for column in fields.DEPTHS}
    _drop_errors_of_replaced_depths(table, depths_mm)
    table.add(depths_mm)
    if settings.replaces_coefficients:
        _drop_calibration(table, values, feedback)
    _make_outfalls_mineral(table, values, feedback)
    practices, served = read_coverage(table.table.raw)
    served.update({key: table[name] for key, name in share_fields(table.table.raw).items() if table.has_new(name)})
    catchments = Catchments(
        areas_km2={name: table[name] for name in LANDSCAPES},
        soil_percent={element: soil_percent(table, element, values) for element in ELEMENTS},
        pressures={name: table[name] for name in PRESSURES},
        grassland_km2=np.minimum(table["grassland"], table["unploughed"]),
        gross_percent={element: table[f"gross_{element}"] for element in ELEMENTS},
        local_factors={element: table[f"{element}_factor"] for element in ELEMENTS if f"{element}_factor" in table},
        practices=practices,
        coverage=served,
        **depths_mm,
    )
    if in_place := [fields.practice_label(key) for key, shares in served.items() if shares.any()]:
        feedback.note(TransientMessage(tr("Measures in place are counted: {measures}.", measures="; ".join(in_place))))
    if np.isnan(table["area_km2"]).any():
        table.add(
            {"area_km2": np.where(np.isnan(table["area_km2"]), catchments.land_km2 + table["water"], table["area_km2"])}
        )
    inputs = ModelInputs(table, catchments, values)
    for caveat in caveats(table, inputs.basin):
        feedback.warn(TransientMessage(caveat))
    return inputs


def soil_percent(table: CatchmentTable, element: str, values: Coefficients) -> Array:
    return np.where(np.isnan(table[f"soil_{element}"]), values[f"{element}_soil_default"], table[f"soil_{element}"])


def _coefficients(
    raw: RawTable, settings: ModelSettings, changes: dict[str, float], feedback: Feedback
) -> dict[str, float]:
    if settings.replaces_coefficients:
        if any(text != stored_coefficients.PUBLISHED for text in stored_fields.texts(raw, fields.COEFFICIENTS.name)):
            feedback.note(
                tr("The coefficients that “{table}” carries are replaced by the chosen ones.", table=raw.name)
            )
        return changes
    own = stored_coefficients.coefficients_of(raw) or coefficients.defaults()
    if names := list(coefficients.changed(own)):
        feedback.note(
            TransientMessage(
                tr(
                    "“{table}” carries its own coefficients, which are used: {names}.",
                    table=raw.name,
                    names=format_list(names),
                )
            )
        )
    return {**own, **changes}


def _drop_calibration(table: CatchmentTable, values: Coefficients, feedback: Feedback) -> None:
    """Local factors hold only with the coefficients that they were fitted with."""
    try:
        own = stored_coefficients.coefficients_of(table.table.raw) or coefficients.defaults()
    except InputError:  # rows of several runs, which is one reason to replace them
        return
    for element in stored_coefficients.calibrated_elements(own):
        names = [name for name in own if name.startswith(f"{element}_")]
        if np.allclose([own[name] for name in names], [values[name] for name in names], rtol=1e-6, atol=0):
            continue
        if f"{element}_factor" in table:
            table.add({f"{element}_factor": np.ones(len(table)), f"{element}_gauge": np.full(len(table), np.nan)})
        feedback.warn(
            tr(
                "“{table}” was calibrated for {element}. The chosen coefficients replace that calibration and its "
                "local factors. To keep it, choose the first of {set}, and leave {own} and {reset} unset.",
                table=table.name,
                element=element.upper(),
                set=parameter_label("COEFFICIENT_SET"),
                own=parameter_label("COEFFICIENTS"),
                reset=parameter_label("RESET_COEFFICIENTS"),
            )
        )


def _drop_errors_of_replaced_depths(table: CatchmentTable, depths_mm: ByName) -> None:
    for name, column in DEPTH_ERRORS.items():
        if stored_fields.has_values(table.table.raw, column.name) and not np.allclose(table[name], depths_mm[name]):
            table.add({column.name: np.full(len(table), np.nan)})


def _make_outfalls_mineral(table: CatchmentTable, values: Coefficients, feedback: Feedback) -> None:
    if stored_coefficients.form_of(table.table.raw) != "total":
        return
    totals = [
        element for element in ELEMENTS if not table.has_new(f"{element}_point") and table[f"{element}_point"].any()
    ]
    table.add(
        {f"{element}_point": table[f"{element}_point"] * values[f"{element}_mineral_share"] for element in totals}
    )
    if totals:
        feedback.warn(
            tr("The outfalls' loads in “{table}” are total N and P, and are converted to mineral.", table=table.name)
        )


def _depth_mm(table: CatchmentTable, column: Column, settings: ModelSettings, feedback: Feedback) -> Array:
    depths_mm, given_mm = settings.depths_mm(table[column.name], column.name), settings.depth_mm(column.name)
    if (overriding := np.abs(depths_mm - given_mm) > 1e-6).any():
        feedback.warn(
            tr(
                "The field {field} overrides the {value:g} mm that you entered, by id: {ids}. "
                "To use the entered value there too, set {box}.",
                box=parameter_label("REPLACE_DEPTHS"),
                field=column.name,
                value=given_mm,
                ids=table.listed(overriding),
            )
        )
    return depths_mm


def describe_difference(inputs: ModelInputs) -> str:
    """How the loads that the table holds differ from those of its inputs, if they do."""
    raw = inputs.table.table.raw
    if not stored_fields.has_values(raw, "n_total") or stored_coefficients.form_of(raw) != "mineral":
        return ""
    for element in ELEMENTS:
        loads = inputs.basin.loads(element)
        for name, found_t in (
            (f"{element}_total", loads.total_t),
            (f"{element}_cumul", inputs.cumulative_t(loads.outlet_t)),
        ):
            stored_t = stored_fields.numbers(raw, fields.BY_NAME[name])
            if np.isfinite(stored_t).any() and not np.allclose(stored_t, found_t, rtol=1e-5, atol=1e-9):
                return tr(
                    "“{table}” holds {stored} t/yr in {field}, but its inputs give {total}.",
                    table=raw.name,
                    field=name,
                    stored=format_figure(np.nansum(stored_t)),
                    total=format_figure(found_t.sum()),
                )
    return ""


def edited(difference: str) -> str:
    return f"{difference} {tr('It has been edited or has lost rows, so its results are worked out again.')}"


def cannot_tell(difference: str) -> str:
    return f"{difference} {tr('It does not carry its coefficients, so Catchload cannot tell which ones made it.')}"
