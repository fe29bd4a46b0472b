"""The load model's results as fields of the catchment table."""

from __future__ import annotations

from ...base.arrays import ratio
from ...model.catchments import ByName
from ...model.loads.basin import Basin
from ...model.loads.nutrients import DIFFUSE_SOURCES
from ...model.loads.zones import zones
from ...model.names import ELEMENTS
from ...tables.schema import fields
from ..catchments.frames import whole_numbers
from .caveats import phosphorus_basis
from .model_inputs import ModelInputs
from .practice_coverage import coverage_fields
from .stored_coefficients import coefficient_fields


def result_fields(inputs: ModelInputs, basin: Basin) -> ByName:
    land_km2, runoff, eroded_t = basin.catchments.land_km2, basin.runoff, sum(basin.eroded_t.values())
    results = {
        "slope_mm": ratio(sum(runoff.slope_mm_km2.values()), land_km2),
        "perched_mm": ratio(sum(runoff.perched_mm_km2.values()), land_km2),
        "excess_mm": ratio(runoff.excess_mm_km2, land_km2),
        "eroded_t": eroded_t,
        "sediment_t": sum(basin.delivered_t.values()),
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
        totals = {
            "partic": loads.particulate_t,
            "total": loads.all_forms_t,
            "outlet": loads.all_forms_outlet_t,
            "cumul": inputs.cumulative_t(loads.all_forms_outlet_t),
        }
        results.update({f"t{element}_{suffix}": values for suffix, values in totals.items()})
    results["np_kg_ha"] = sum(basin.loads(element).all_forms_diffuse_kg_ha for element in ELEMENTS)
    return results


def model_fields(inputs: ModelInputs) -> ByName:
    """The results, and what made them."""
    return {
        **result_fields(inputs, inputs.basin),
        "p_basis": phosphorus_basis(inputs.coefficients),
        fields.LOAD_FORM.name: "mineral",
        **coefficient_fields(inputs.coefficients, inputs.table.table.raw),
        **coverage_fields(inputs.catchments, inputs.table.table.raw),
    }
