"""The built-in legends, and how they split cropland and built-up land."""

from ...base.i18n import tr_noop
from . import units
from .columns import Column

PRESETS = {
    "method": tr_noop("The method's landscapes (codes 1–7)"),
    "worldcover": tr_noop("ESA WorldCover"),
    "dynamic_world": tr_noop("Dynamic World"),
    "esri": tr_noop("Esri / Impact Observatory"),
    "copernicus": tr_noop("Copernicus Global Land Cover"),
    "corine": tr_noop("CORINE (grid or three-digit codes)"),
    "nlcd": tr_noop("NLCD"),
}
GUESS = "guess"
CHOICES = {**PRESETS, GUESS: tr_noop("Guess from the map's codes")}
# Our assumptions: round figures, between the Kudma's and the Istra's for cropland, near the Kudma's for built-up land.
DEFAULT_PLOUGHED_PERCENT = 70.0
DEFAULT_IMPERVIOUS_PERCENT = 10.0
PLOUGHED_SHARE = Column("ploughed_share", tr_noop("Cropland that is ploughed in autumn"), units.PERCENT, maximum=100)
IMPERVIOUS_SHARE = Column("impervious_share", tr_noop("Built-up land that is impervious"), units.PERCENT, maximum=100)
