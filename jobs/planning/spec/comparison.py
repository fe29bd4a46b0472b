"""The columns that compare a scenario or a plan with the baseline."""

import math

from ....base.i18n import tr_noop
from ....tables.schema import units
from ....tables.schema.columns import signed_column
from ....tables.schema.fields import for_elements

CHANGE_COLUMNS = (
    signed_column("d_slope_mm", tr_noop("Change in slope runoff"), units.MM),
    signed_column("d_eroded_t", tr_noop("Change in soil eroded"), units.T_YR),
    *for_elements("change", tr_noop("Change in {element} after retention"), minimum=-math.inf),
    *for_elements("chg_pct", tr_noop("Change in {element} after retention"), units.PERCENT, minimum=-math.inf),
)
