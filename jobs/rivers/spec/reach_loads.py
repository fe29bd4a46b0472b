"""The columns that `reach_loads` adds to the catchment table."""

from ....base.i18n import tr_noop
from ....tables.schema import units
from ....tables.schema.columns import Column
from ....tables.schema.fields import AREA, LOAD_FORM, for_elements
from ....tables.schema.fields import POINT_LOADS as POINT_COLUMNS

# What enters the river. `river_concentration` reads these.
LOADS = (
    *for_elements("diffuse", tr_noop("{element} from fields, after uptake"), blank_value=0.0),
    *for_elements("natural", tr_noop("{element} from natural land, after uptake"), blank_value=0.0),
    *POINT_COLUMNS,
)
COLUMNS = (
    AREA,
    Column("field_ha", tr_noop("Fields"), units.HA),
    Column("veget_ha", tr_noop("Mapped vegetation"), units.HA),
    *for_elements("fields", tr_noop("{element} from fields, before uptake")),
    *for_elements("litter", tr_noop("{element} from natural land, before uptake")),
    *for_elements("uptake", tr_noop("{element} that vegetation can take up")),
    *for_elements("beta", tr_noop("Share of {element} held back (β)"), units.SHARE),
    *LOADS,
    LOAD_FORM,
)
