"""The loads that reach the river from each reach's catchment, after uptake by vegetation."""

from __future__ import annotations

from functools import partial

import numpy as np
import pandas as pd
from scipy import sparse

from ...base.arrays import Array
from ...base.errors import run_all
from ...base.feedback import LOG, Feedback
from ...base.i18n import format_figure, tr
from ...model.catchments import ByName
from ...model.names import ELEMENTS, POINT_LOADS
from ...model.rivers.reach_loads import held_share
from ...model.units import HA_PER_KM2, KG_PER_T
from ...spatial.vector import overlay
from ...spatial.vector.layers import LayerSource
from ...tables.coefficients import CoefficientSource, read_coefficients
from ...tables.schema.fields import LOAD_FORM
from ..catchments.maps import check_meets
from ..catchments.steps import run_steps
from ..catchments.table import CatchmentSource, CatchmentTable, read_catchments
from ..loads.result_groups import REACH_LOADS
from ..loads.stale_results import table_with_refreshed_results
from .land_and_plants import LandSource, read_fields, read_plants, read_vegetation


def reach_loads(
    catchments: CatchmentSource,
    fields: LayerSource | None = None,
    vegetation: LayerSource | None = None,
    plants: LayerSource | None = None,
    snap_m: float = 0.0,
    coefficients: CoefficientSource | None = None,
    feedback: Feedback = LOG,
) -> pd.DataFrame:
    """Add total N and P in t/yr from fields, natural land and treatment plants."""
    read = partial(read_catchments, catchments, (), feedback, polygons=True)
    step = partial(_ReachStep, fields, vegetation, plants, snap_m, coefficients, feedback)
    return table_with_refreshed_results(
        run_steps(read, [step], feedback)[0], feedback, {LOAD_FORM.name: "total"}, REACH_LOADS
    )


class _ReachStep:
    effort = 1.0

    def __init__(
        self,
        crops: LayerSource | None,
        vegetation: LayerSource | None,
        plants: LayerSource | None,
        snap_m: float,
        own_coefficients: CoefficientSource | None,
        feedback: Feedback,
    ) -> None:
        self._values = values = read_coefficients(own_coefficients, feedback)
        self._crops, self._vegetation, self._plants = run_all(
            lambda: None if crops is None else read_fields(crops, values, feedback),
            lambda: None if vegetation is None else read_vegetation(vegetation, values, feedback),
            lambda: None if plants is None else read_plants(plants, snap_m, feedback),
        )

    def check(self, catchments: CatchmentTable) -> None:
        checks = [partial(check_meets, source.map, catchments) for source in (self._crops, self._vegetation) if source]
        run_all(*checks, *([partial(self._plants[0].check, catchments)] if self._plants else []))

    def run(self, catchments: CatchmentTable, feedback: Feedback) -> None:
        field_ha, vegetation_ha = self._areas_ha(catchments, feedback)
        totals_ha = {"field_ha": _by_catchment(field_ha, 1.0), "veget_ha": _by_catchment(vegetation_ha, 1.0)}
        other_ha = np.maximum(catchments.shapes.area_km2 * HA_PER_KM2 - sum(totals_ha.values()), 0)
        feedback.note(
            tr(
                "{area} ha are neither field nor mapped vegetation, and count as other land.",
                area=format_figure(other_ha.sum()),
            )
        )
        catchments.add({"area_km2": catchments.shapes.area_km2, **totals_ha})
        for element in ELEMENTS:
            fields_kg = _load_kg(field_ha, self._crops, element)  # (5)
            litter_kg = (
                _load_kg(vegetation_ha, self._vegetation, element) + other_ha * self._values[f"{element}_other_land"]
            )  # (8)
            uptake_kg = (
                _load_kg(vegetation_ha, self._vegetation, f"{element}_uptake") * self._values["uptake_share"]
            )  # (11)
            held = held_share(uptake_kg, fields_kg + litter_kg)
            loads_kg = {"fields": fields_kg, "litter": litter_kg, "uptake": uptake_kg}
            loads_kg.update(diffuse=fields_kg * (1 - held), natural=litter_kg * (1 - held))
            catchments.add({f"{element}_{name}": load_kg / KG_PER_T for name, load_kg in loads_kg.items()})
            catchments.add({f"{element}_beta": held})
            if (held == 1).any():
                feedback.warn(
                    tr(
                        "Vegetation can take up all the {element} from land in: {ids}. β is capped at 1, so the method "
                        "gives no {element} from land there. Real rivers do get some: treat this as a lower bound.",
                        element=element.upper(),
                        ids=catchments.listed(held == 1),
                    )
                )
        catchments.add(self._point_loads_t(catchments, feedback.part(0.9, 1)))

    def _point_loads_t(self, catchments: CatchmentTable, feedback: Feedback) -> ByName:
        if not self._plants:
            return {name: np.zeros(len(catchments)) for name in POINT_LOADS}
        layer, loads_t = self._plants
        return layer.sum_by_catchment(loads_t, catchments, feedback)

    def _areas_ha(self, catchments: CatchmentTable, feedback: Feedback) -> list[Array]:
        """Catchments × polygons, for fields and for vegetation. Where the two overlap, the field counts."""
        sources = (self._crops, self._vegetation)
        crops, vegetation = (
            source.map.patches(catchments.shapes, feedback.part(start, start + 0.4))
            if source
            else overlay.no_pieces(catchments.shapes)
            for source, start in zip(sources, (0, 0.4))
        )
        shared = overlay.intersect(vegetation.shapes, crops.shapes, feedback.part(0.8, 0.9))
        is_same_catchment = vegetation.zones[shared.zones] == crops.zones[shared.others]
        shared_km2 = np.bincount(shared.zones, shared.area_km2 * is_same_catchment, len(vegetation.zones))
        if shared_km2.any():
            area = format_figure(shared_km2.sum() * HA_PER_KM2)
            feedback.warn(tr("Fields and vegetation overlap by {area} ha. The overlap counts as field.", area=area))
        return [
            sparse.csr_matrix(
                (km2 * HA_PER_KM2, (pieces.zones, pieces.others)),
                (len(catchments), len(source.rates_kg_ha["n"]) if source else 1),
            )
            for source, pieces, km2 in zip(
                sources, (crops, vegetation), (crops.area_km2, vegetation.area_km2 - shared_km2)
            )
        ]


def _by_catchment(areas_ha: Array, rates: Array) -> Array:
    return areas_ha @ np.broadcast_to(rates, areas_ha.shape[1])


def _load_kg(areas_ha: Array, source: LandSource | None, rate: str) -> Array:
    return _by_catchment(areas_ha, source.rates_kg_ha[rate] if source else 0.0)
