"""The ways of sharing district counts, and the table of shares."""

from ....base.i18n import tr_noop
from ....tables.schema import fields, units
from ....tables.schema.columns import Column, Kind

WEIGHTINGS = ("area", "land_use")
BY_LAND_USE = WEIGHTINGS.index("land_use")  # as Processing numbers the options
SHARE_COLUMNS = (
    fields.ID,
    Column("district", tr_noop("District"), kind=Kind.TEXT),
    Column("inside_km2", tr_noop("District's area in the catchment"), units.KM2),
    Column("share", tr_noop("Share of the district's area"), units.SHARE),
    Column("farm_share", tr_noop("Share of its livestock and fertiliser"), units.SHARE),
    Column("home_share", tr_noop("Share of its people"), units.SHARE),
)
