"""Zones by any numeric field."""

from __future__ import annotations

from dataclasses import replace
from typing import NamedTuple

import numpy as np
import pandas as pd

from ...base.errors import InputError
from ...base.feedback import LOG, Feedback
from ...base.i18n import tr, tr_noop
from ...model.names import DEFAULT_ZONES, ZONING_METHODS
from ...tables.schema import fields
from ...tables.schema.columns import choose, signed
from ..catchments import stored_fields
from ..catchments.table import CatchmentSource, open_catchments, read_catchments
from .checksums import Ranking
from .spec.zoning import DEFAULT_FIELD, ZONE_COUNT
from .stale_results import ranked_values, table_with_refreshed_results


class Zoning(NamedTuple):
    catchments: pd.DataFrame
    zone_field: str
    values: pd.Series  # what was ranked, as numbers


def zoning(
    catchments: CatchmentSource,
    field: str = DEFAULT_FIELD,
    method: str = ZONING_METHODS[0],
    count: int = DEFAULT_ZONES,
    feedback: Feedback = LOG,
) -> Zoning:
    """Add `n_zone` for an `n_…` field, `p_zone` for a `p_…` field, and `zone` for any other."""
    ranked = replace(signed("ranked", tr_noop("Value")), field=field)
    layer = open_catchments(catchments, feedback)
    if field in (column.name for column in fields.RESULTS) and stored_fields.cells(layer.raw, field) is None:
        raise InputError(
            tr(
                "“{table}” has no {field}. Run “Nutrient load from maps” first, and give its result here.",
                table=layer.raw.name,
                field=field,
            )
        )
    table = read_catchments(layer, [ranked], feedback)
    ranking = Ranking(field, choose(method, ZONING_METHODS), int(ZONE_COUNT.check(count)))
    zone_field = f"{field[:2].lower()}zone"
    zone_field = zone_field if zone_field in fields.BY_NAME else "zone"
    frame = table_with_refreshed_results(table, feedback, {zone_field: np.nan}, rankings={zone_field: ranking})
    values = ranked_values(replace(table.table.raw, frame=frame), ranking)
    if np.isnan(values).all():
        raise InputError(tr("“{table}” has no values in {field}. Choose another field.", table=table.name, field=field))
    if np.isnan(values).any():
        ids = table.listed(np.isnan(values))
        feedback.warn(tr("These catchments have no value in {field}, and get no zone: {ids}.", field=field, ids=ids))
    return Zoning(frame, zone_field, pd.Series(values, frame.index))
