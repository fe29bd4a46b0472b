"""The input columns of treated fields and of runoff events."""

import math
from dataclasses import replace

from ....base.i18n import tr_noop
from ....tables.schema import units
from ....tables.schema.columns import Column, Kind
from ....tables.schema.series import DATE

DEFAULT_DENSITY_T_M3 = 1.3

# Each of these is both a column of the fields and an option, which stands in for blank cells.
DOSE = Column("dose", tr_noop("Dose"), units.KG_HA, aliases=("dose_kg_ha", "доза", "норма внесения"))
# Three ways to state the same decay, in the order of the model's `DECAY_FORMS`.
DECAY_COLUMNS = (
    Column("decay", tr_noop("Decay rate, per day")),
    Column("half_life", tr_noop("Half-life"), units.DAYS, positive=True, aliases=("dt50", "период полураспада")),
    Column("t99", tr_noop("Time to decay by 99 %"), units.DAYS, positive=True),
)
DEPTH = Column("depth_mm", tr_noop("Depth that the pesticide reaches"), units.MM, positive=True)
SOLUBILITY = Column("solubility", tr_noop("Solubility"), units.MG_L, aliases=("растворимость",))
DENSITY = Column(
    "density", tr_noop("Bulk density of the soil"), units.T_M3, minimum=0.05, maximum=3, aliases=("плотность",)
)
LIMIT = Column("limit_mg_l", tr_noop("Limit in runoff"), units.MG_L, positive=True, aliases=("пдк",))
APPLIED = Column("applied", tr_noop("Date of application"), kind=Kind.DATE, aliases=("дата обработки", "дата внесения"))

AREA = Column("area_ha", tr_noop("Area"), units.HA, positive=True, aliases=("площадь",))
# A negative day is refused by `read_events`, which can say why.
DAY = Column("day", tr_noop("Days since application"), minimum=-math.inf, aliases=("день", "сутки"))
EVENT_COLUMNS = (
    DAY,
    replace(DATE, required=False),
    Column("runoff_mm", tr_noop("Surface runoff"), units.MM, blank_value=0.0, aliases=("runoff", "сток", "слой стока")),
    Column("soil_t_ha", tr_noop("Soil loss"), units.T_HA, blank_value=0.0, aliases=("soil_loss", "смыв", "смыв почвы")),
)
