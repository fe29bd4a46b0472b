"""The options and results of splitting a hydrograph."""

from dataclasses import replace

from ....base.i18n import tr_noop
from ....tables.schema import fields, units
from ....tables.schema.columns import Column, Kind, text_column
from ....tables.schema.series import MONTH, YEAR

DEFAULT_EXCEEDANCE_PERCENT = 90.0  # nine years in ten have more runoff than the dry year
DEFAULT_LONGEST_GAP_DAYS = 5
# The spring flood peaks from February to May.
DEFAULT_FIRST_MONTH = 2
DEFAULT_LAST_MONTH = 5

AREA = Column("area_km2", tr_noop("Catchment area at the gauge"), units.KM2, positive=True)
EXCEEDANCE = Column("exceedance", tr_noop("Exceedance of a dry year"), units.PERCENT, minimum=50, maximum=99.9)
LONGEST_GAP = Column("longest_gap", tr_noop("Longest gap to bridge"), units.DAYS, Kind.INTEGER, maximum=30)
FIRST_MONTH = replace(MONTH, label=tr_noop("First month in which the flood may peak"))
LAST_MONTH = replace(MONTH, label=tr_noop("Last month in which the flood may peak"))

START = Column("start", tr_noop("Start of the flood"), kind=Kind.DATE, required=True, aliases=("начало",))
END = Column("end", tr_noop("End of the flood"), kind=Kind.DATE, required=True, aliases=("конец", "окончание"))
FLOOD_DAYS = Column("flood_days", tr_noop("Length of the flood"), units.DAYS)
YEAR_COLUMNS = (
    YEAR,
    text_column("status", tr_noop("Status: found, two_waves, given, gaps or no_flood")),
    START,
    END,
    FLOOD_DAYS,
    *fields.DEPTHS,
    Column("peak_m3_s", tr_noop("Peak discharge of the flood"), units.M3_S),
    Column("gap_days", tr_noop("Days with no reading"), units.DAYS, Kind.INTEGER),
)

# For many posts at once.
POST = Column(
    "post",
    tr_noop("Post"),
    kind=Kind.ID,
    required=True,
    aliases=("station", "site", "site_no", "gauge", "пост", "код поста", "id", "code", "код"),
    fallback_aliases=("id", "code", "код"),
)
POST_AREA = replace(AREA, required=True, aliases=("area", "площадь", "площадь водосбора"))
POST_ID = text_column("id", tr_noop("Post"))
ANALOGUE_COLUMNS = (
    POST_ID,
    fields.NAME,
    AREA,
    *fields.DEPTHS,
    Column("years", tr_noop("Years with a clear flood"), kind=Kind.INTEGER),
)

NUMBERS = (
    *fields.DEPTHS,
    FLOOD_DAYS,
    Column("dry_year_mm", tr_noop("Annual runoff in a dry year"), units.MM),
    Column("dry_flood_mm", tr_noop("Spring-flood runoff in a dry year"), units.MM),
    Column("dry_ground_mm", tr_noop("Groundwater in the flood in a dry year"), units.MM),
    Column("dry_factor", tr_noop("Runoff of a dry year over the mean")),
    Column("wet_year_mm", tr_noop("Annual runoff in a wet year"), units.MM),
    Column("wet_flood_mm", tr_noop("Spring-flood runoff in a wet year"), units.MM),
    Column("wet_ground_mm", tr_noop("Groundwater in the flood in a wet year"), units.MM),
    Column("wet_factor", tr_noop("Runoff of a wet year over the mean")),
)
