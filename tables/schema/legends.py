"""The built-in land-cover legends, and the options that split their cropland and built-up land into landscapes."""

from ...base.i18n import tr_noop
from . import units
from .columns import Column

# Each legend's label, by the name of its file in resources/legends.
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
# The options of the dialog. Their order is public: saved models store a position in it.
CHOICES = {**PRESETS, GUESS: tr_noop("Guess from the map's codes")}

# Land-cover maps show neither share, so these round figures are our assumptions.
DEFAULT_PLOUGHED_PERCENT = 70.0  # between the Kudma's and the Istra's
DEFAULT_IMPERVIOUS_PERCENT = 10.0  # near the Kudma's

PLOUGHED_SHARE = Column("ploughed_share", tr_noop("Cropland that is ploughed in autumn"), units.PERCENT, maximum=100)
IMPERVIOUS_SHARE = Column("impervious_share", tr_noop("Built-up land that is impervious"), units.PERCENT, maximum=100)
