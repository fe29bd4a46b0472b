"""The job that ranks catchments into zones by any numeric field."""

from __future__ import annotations

from dataclasses import replace
from typing import NamedTuple

import numpy as np
import pandas as pd

from ...base.errors import InputError
from ...base.feedback import LOG, Feedback
from ...base.i18n import tr, tr_noop
from ...model.names import DEFAULT_ZONES, ELEMENTS, ZONING_METHODS
from ...tables.reading.raw_table import RawTable
from ...tables.schema import fields
from ...tables.schema.columns import check_option, signed_column
from ..catchments import stored_fields
from ..catchments.table import CatchmentSource, open_catchments, read_catchments
from .checksums import Ranking
from .result_groups import LOADS
from .spec.zoning import DEFAULT_FIELD, ZONE_COUNT
from .stale_results import ranked_values, table_with_refreshed_results


class Zoning(NamedTuple):
    """Catchments that have been ranked into zones."""

    catchments: pd.DataFrame
    zone_field: str  # the name of the field with the zones
    values: pd.Series  # what was ranked, as numbers


def zoning(
    catchments: CatchmentSource,
    field: str = DEFAULT_FIELD,
    method: str = ZONING_METHODS[0],
    count: int = DEFAULT_ZONES,
    feedback: Feedback = LOG,
) -> Zoning:
    """Return the catchments ranked by a field into `count` zones, of which 1 is the lowest.

    The zones go to `n_zone` for an `n_…` field, to `p_zone` for a `p_…` field, and to `zone` for any other.
    `method` is "quantile", "equal_interval" or "natural_breaks". Raises InputError if the field has no numbers.
    """
    layer = open_catchments(catchments, feedback)
    _check_load_field_exists(layer.raw, field)
    ranked_column = replace(signed_column("ranked", tr_noop("Value")), field=field)
    table = read_catchments(layer, [ranked_column], feedback)
    ranking = Ranking(field, check_option(method, ZONING_METHODS), int(ZONE_COUNT.check(count)))
    zone_field = _zone_field_for(field)

    # The zone field goes in empty. It is filled once the loads are up to date, as the ranked field may be one of them.
    frame = table_with_refreshed_results(table, feedback, {zone_field: np.nan}, rankings={zone_field: ranking})

    values = ranked_values(replace(table.table.raw, frame=frame), ranking)
    is_blank = np.isnan(values)
    if is_blank.all():
        raise InputError(tr("“{table}” has no values in {field}. Choose another field.", table=table.name, field=field))
    if is_blank.any():
        ids = table.format_ids(is_blank)
        feedback.warn(tr("These catchments have no value in {field}, and get no zone: {ids}.", field=field, ids=ids))
    return Zoning(frame, zone_field, pd.Series(values, frame.index))


def _check_load_field_exists(raw: RawTable, field: str) -> None:
    """Raise InputError, naming the tool to run first, if the field is a result of the load model and is absent."""
    if field in LOADS.fields and stored_fields.find_cells(raw, field) is None:
        raise InputError(
            tr(
                "“{table}” has no {field}. Run “Nutrient load from maps” first, and give its result here.",
                table=raw.name,
                field=field,
            )
        )


def _zone_field_for(ranked_field: str) -> str:
    for element in ELEMENTS:
        if ranked_field.lower().startswith(f"{element}_"):
            return f"{element}_zone"
    return fields.ZONE.name
