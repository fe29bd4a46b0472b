"""The options and results of pesticide wash-off."""

from dataclasses import replace

from ....base.i18n import tr_noop
from ....tables.schema import units
from ....tables.schema.columns import Column, Kind
from .fields_and_events import AREA, EVENT_COLUMNS

PROFILES = ("linear", "exponential", "first_term")
WASHES = ("sheet", "uneven_sheet", "rills", "varying_rills")
DEFAULT_RILL_DEPTH_MM, DEFAULT_SLOPE_SHAPE = 50.0, (0.0, 1.0)
RILL_DEPTH = Column("rill_depth_mm", tr_noop("Greatest depth of the rills"), units.MM, positive=True)
NUMBERS = (
    Column("solid_kg", tr_noop("Washed off with sediment"), units.KG),
    Column("dissolved_kg", tr_noop("Washed off in solution"), units.KG),
    Column("applied_kg", tr_noop("Applied"), units.KG),
    Column("decayed_kg", tr_noop("Decayed since application"), units.KG),
    Column("left_kg", tr_noop("Left on the field"), units.KG),
)
_DISSOLVED = replace(NUMBERS[1], name="dissol_kg")  # ten characters, for a shapefile
_EXPORTS = (
    NUMBERS[0],
    _DISSOLVED,
    Column("dis_low_kg", tr_noop("In solution: lower end of the 90 % interval"), units.KG),
    Column("dis_hi_kg", tr_noop("In solution: upper end of the 90 % interval"), units.KG),
)
_SEASON = Column("total_g_ha", tr_noop("Washed off in all events"), units.G_HA)
COLUMNS = (
    AREA,
    *EVENT_COLUMNS,
    *_EXPORTS,
    Column("solid_pct", tr_noop("Share of the dose with sediment"), units.PERCENT),
    Column("dissol_pct", tr_noop("Share of the dose in solution"), units.PERCENT),
    Column("conc_mg_l", tr_noop("Dissolved in the runoff"), units.MG_L),
    Column("bulk_mg_l", tr_noop("In the runoff with its sediment"), units.MG_L),
    Column("over_limit", tr_noop("1 if the dissolved concentration is over the limit"), kind=Kind.INTEGER),
    *NUMBERS[2:],
    _SEASON,
)
CATCHMENT_COLUMNS = (Column("treated_ha", tr_noop("Treated fields"), units.HA), NUMBERS[2], *_EXPORTS, _SEASON)
