"""The options of `pesticide_wash_off`, and the columns of its results."""

from dataclasses import replace

from ....base.i18n import tr_noop
from ....tables.schema import units
from ....tables.schema.columns import Column, Kind
from .fields_and_events import AREA, EVENT_COLUMNS

# Options
PROFILES = ("linear", "exponential", "first_term")  # how the pesticide thins out with depth
WASH_KINDS = ("sheet", "uneven_sheet", "rills", "varying_rills")  # how the soil is eroded
DEFAULT_RILL_DEPTH_MM = 50.0
DEFAULT_SLOPE_SHAPE = (0.0, 1.0)  # erosion deepens evenly, from nothing at the top of the slope
RILL_DEPTH = Column("rill_depth_mm", tr_noop("Greatest depth of the rills"), units.MM, positive=True)

# Results
_SOLID = Column("solid_kg", tr_noop("Washed off with sediment"), units.KG)
_DISSOLVED = Column("dissolved_kg", tr_noop("Washed off in solution"), units.KG)
_APPLIED = Column("applied_kg", tr_noop("Applied"), units.KG)
_DECAYED = Column("decayed_kg", tr_noop("Decayed since application"), units.KG)
_LEFT = Column("left_kg", tr_noop("Left on the field"), units.KG)
_SEASON_TOTAL = Column("total_g_ha", tr_noop("Washed off in all events"), units.G_HA)

NUMBERS = (_SOLID, _DISSOLVED, _APPLIED, _DECAYED, _LEFT)
# The masses that can be summed over events and fields.
WASHED_OFF_COLUMNS = (
    _SOLID,
    replace(_DISSOLVED, name="dissol_kg"),  # short enough for a shapefile
    Column("dis_low_kg", tr_noop("In solution: lower end of the 90 % interval"), units.KG),
    Column("dis_hi_kg", tr_noop("In solution: upper end of the 90 % interval"), units.KG),
)
# A row for each field and event.
COLUMNS = (
    AREA,
    *EVENT_COLUMNS,
    *WASHED_OFF_COLUMNS,
    Column("solid_pct", tr_noop("Share of the dose with sediment"), units.PERCENT),
    Column("dissol_pct", tr_noop("Share of the dose in solution"), units.PERCENT),
    Column("conc_mg_l", tr_noop("Dissolved in the runoff"), units.MG_L),
    Column("bulk_mg_l", tr_noop("In the runoff with its sediment"), units.MG_L),
    Column("over_limit", tr_noop("1 if the dissolved concentration is over the limit"), kind=Kind.INTEGER),
    _APPLIED,
    _DECAYED,
    _LEFT,
    _SEASON_TOTAL,
)
# Added to the catchment table.
CATCHMENT_COLUMNS = (
    Column("treated_ha", tr_noop("Treated fields"), units.HA),
    _APPLIED,
    *WASHED_OFF_COLUMNS,
    _SEASON_TOTAL,
)
