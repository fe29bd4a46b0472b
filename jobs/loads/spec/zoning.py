"""The options of the job that ranks catchments into zones."""

from ....base.i18n import tr_noop
from ....tables.schema.columns import Column, Kind

DEFAULT_FIELD = "n_kg_ha"
ZONE_COUNT = Column("zones", tr_noop("Number of zones"), kind=Kind.INTEGER, minimum=2, maximum=20)
