"""The option that says how far outside the basin a point may lie and still be counted."""

from ....base.i18n import tr_noop
from ....tables.schema import units
from ....tables.schema.columns import Column

SNAP = Column("snap_m", tr_noop("Snap points outside the basin within"), units.M)
