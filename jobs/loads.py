"""The load model on a catchment table, and the whole job from maps."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property, partial

import numpy as np
import pandas as pd

from ..base.arrays import ratio
from ..base.errors import gather
from ..base.feedback import LOG, Feedback
from ..base.i18n import figure, tr, tr_noop
from ..model.catchments import ELEMENTS, ByName
from ..model.loads import DIFFUSE_SOURCES, SOURCES, Basin
from ..model.pathways import flows
from ..model.units import PERCENT
from ..model.zones import zones
from ..tables import fields, units
from ..tables.columns import Column, text
from .catchment_table import CatchmentSource, CatchmentTable, read_catchments
from .districts import Districts, DistrictStep
from .frames import whole_numbers
from .landscapes import LandCover, LandscapeStep
from .model_inputs import ModelInputs, ModelSettings, model_inputs, phosphorus_basis, read_model_inputs
from .outfalls import Outfalls, OutfallStep
from .soils import Soils, SoilStep
from .steps import Step, run_steps

DETAIL_COLUMNS = (
    fields.ID,
    text("element", tr_noop("Element")),
    text("landscape", tr_noop("Landscape")),
    text("pathway", tr_noop("Pathway")),
    text("season", tr_noop("Season")),
    text("source", tr_noop("Source")),
    Column("load_t", tr_noop("Load before retention"), units.T_YR),
)
TOTALS = (
    *fields.for_elements("diffuse_t", tr_noop("Diffuse {element} in all catchments")),
    *fields.for_elements("total_t", tr_noop("Diffuse and point {element} in all catchments")),
    *fields.for_elements("outlet_t", tr_noop("{element} at the outlets")),
)


@dataclass(frozen=True)
class LoadResult:
    catchments: pd.DataFrame
    totals: dict[str, float]  # by the names in TOTALS
    inputs: ModelInputs

    @cached_property
    def detail(self) -> pd.DataFrame:
        """The load before retention by catchment, element, landscape, pathway, season and source; zeros left out."""
        basin = self.inputs.basin
        parts = [
            (element.upper(), *flow) for element in ELEMENTS for flow in flows(basin.loads(element), basin.coefficients)
        ]
        labels = pd.DataFrame([part[:-1] for part in parts], columns=[column.name for column in DETAIL_COLUMNS[1:-1]])
        loads_t = np.column_stack([part[-1] for part in parts])
        rows, kinds = np.nonzero(loads_t)
        detail = labels.iloc[kinds].reset_index(drop=True).assign(load_t=loads_t[rows, kinds])
        detail.insert(0, "id", self.inputs.table.ids[rows])
        return detail


def load_model(
    catchments: CatchmentSource, settings: ModelSettings | None = None, feedback: Feedback = LOG
) -> LoadResult:
    """Add every result field to a catchment table."""
    return run_model(read_model_inputs(catchments, settings, feedback, compare_stored=False), feedback)


def nutrient_load(
    catchments: CatchmentSource,
    land_cover: LandCover,
    settings: ModelSettings | None = None,
    soils: Soils | None = None,
    districts: Districts | None = None,
    outfalls: Outfalls | None = None,
    feedback: Feedback = LOG,
) -> LoadResult:
    """The four preparation steps and the model."""
    chosen = settings or ModelSettings()
    replaced = (fields.AREA, *fields.COVER_AREAS, *(fields.SOIL if soils else ()))
    columns = [column for column in fields.INPUTS if column not in replaced]
    values: dict[str, float] = {}

    def read_table_and_settings() -> CatchmentTable:
        table, read_values = gather(
            lambda: read_catchments(catchments, columns, feedback, chosen.check_depths, polygons=True),
            lambda: chosen.read_coefficients(feedback),
        )
        values.update(read_values)
        return table

    readers: list[Callable[[], Step]] = [partial(LandscapeStep, land_cover, feedback)]
    readers += [partial(SoilStep, soils, feedback)] if soils else []
    readers += [partial(DistrictStep, districts, land_cover, feedback)] if districts else []
    readers += [partial(OutfallStep, outfalls, feedback)] if outfalls else []
    table, _ = run_steps(read_table_and_settings, readers, feedback)
    return run_model(model_inputs(table, chosen, values, feedback), feedback)


def run_model(inputs: ModelInputs, feedback: Feedback) -> LoadResult:
    table, results = inputs.table, result_fields(inputs, inputs.basin)
    table.add({**results, "p_basis": np.full(len(table), phosphorus_basis(inputs.coefficients), dtype=object)})
    if (has_excess := results["excess_mm"] > 1e-6).any():  # a plan may sit on the edge, but for rounding
        feedback.warn(
            tr(
                "Slope runoff is more than the flood can supply, by id: {ids}. There, perched water is set to zero and "
                "slope runoff stands, so the flood's load is overstated. The surplus is in excess_mm.",
                ids=table.listed(has_excess, lambda row: f"{figure(results['excess_mm'][row])} {tr(units.MM)}"),
            )
        )
    frame, totals = table.to_frame(), {}
    for element in ELEMENTS:
        totals[f"{element}_diffuse_t"] = float(results[f"{element}_diffuse"].sum())
        totals[f"{element}_total_t"] = float(results[f"{element}_total"].sum())
        totals[f"{element}_outlet_t"] = float(results[f"{element}_cumul"][table.network.is_outlet].sum())
        feedback.note(_summary(element, inputs.basin, totals))
    return LoadResult(frame, totals, inputs)


def result_fields(inputs: ModelInputs, basin: Basin) -> ByName:
    land_km2, runoff, eroded_t = basin.catchments.land_km2, basin.runoff, sum(basin.eroded_t.values())
    results = {
        "slope_mm": ratio(sum(runoff.slope_mm_km2.values()), land_km2),
        "perched_mm": ratio(sum(runoff.perched_mm_km2.values()), land_km2),
        "excess_mm": ratio(runoff.excess_mm_km2, land_km2),
        "eroded_t": eroded_t,
        "sediment_t": eroded_t * basin.delivery_ratio,
    }
    for element in ELEMENTS:
        loads = basin.loads(element)
        named = {
            **{source: loads.by_source_t[source] for source in DIFFUSE_SOURCES},
            "diffuse": loads.diffuse_t,
            "total": loads.total_t,
            "outlet": loads.outlet_t,
            "cumul": inputs.cumulative_t(loads.outlet_t),
            "kg_ha": loads.diffuse_kg_ha,
            "zone": whole_numbers(zones(loads.diffuse_kg_ha)),
        }
        results.update({f"{element}_{suffix}": values for suffix, values in named.items()})
    return results


def _summary(element: str, basin: Basin, totals: dict[str, float]) -> str:
    by_source_t, total_t = basin.loads(element).by_source_t, totals[f"{element}_total_t"]
    lines = [tr("{element} by source, t/yr:", element=element.upper())]
    for source in SOURCES:
        load_t, caption = by_source_t[source].sum(), fields.BY_NAME[f"{element}_{source}"].caption
        lines.append(f"  {caption}: {figure(load_t)} ({ratio(load_t, total_t) * PERCENT:.1f} %)")
    outlet_t = totals[f"{element}_outlet_t"]
    lines.append(
        "  "
        + tr(
            "In all {total}; at the outlets, after retention, {outlet}", total=figure(total_t), outlet=figure(outlet_t)
        )
    )
    return "\n".join(lines)
