"""The options for gullies and for gaps in the land cover."""

from ....base.i18n import tr_noop
from ....tables.schema import units
from ....tables.schema.columns import Column

DEFAULT_MAX_UNMAPPED_PERCENT = 5.0
GULLY_SHARE = Column("gully_share", tr_noop("Share of gullies and floodplains"), units.PERCENT, maximum=100)
MAX_UNMAPPED = Column("max_unmapped", tr_noop("Largest unmapped share of a catchment"), units.PERCENT, maximum=100)
