"""The columns of daily discharge, samples and monthly shares of runoff."""

import math

from ...base.i18n import tr_noop
from . import units
from .columns import Column, Kind, text_column

# Words that agencies print in place of a discharge: Russian yearbooks, and the remark codes of the USGS.
_NO_FLOW_WORDS = ("прсх", "прмз", "dry", "zfl")  # the river is dry, or frozen to its bed
_NO_RECORD_WORDS = ("нб", "ice", "eqp", "ssn", "bkw", "dis", "mnt", "rat", "***", "--", "missing")

DATE = Column(
    "date",
    tr_noop("Date"),
    kind=Kind.DATE,
    required=True,
    aliases=("datetime", "дата", "дата отбора", "sample date", "дата наблюдения"),
)
DISCHARGE = Column(
    "discharge",
    tr_noop("Discharge"),
    units.M3_S,
    required=True,
    allows_gaps=True,
    aliases=("q", "flow", "streamflow", "расход", "расход воды", "расходы воды"),
    words=dict.fromkeys(_NO_FLOW_WORDS, 0.0) | dict.fromkeys(_NO_RECORD_WORDS, math.nan),
)
CONCENTRATION = Column(
    "conc_mg_l",
    tr_noop("Concentration"),
    units.MG_L,
    required=True,
    allows_gaps=True,
    aliases=("conc", "c", "концентрация"),
    detection_limit=True,
)
SUBSTANCE = text_column("substance", tr_noop("Substance"), "вещество", "ингредиент", "показатель", required=True)
SECTION = Column("section", tr_noop("Section"), kind=Kind.ID, required=True, aliases=("створ",))

YEAR = Column("year", tr_noop("Year"), kind=Kind.INTEGER, aliases=("год",))
MONTH = Column("month", tr_noop("Month"), kind=Kind.INTEGER, minimum=1, maximum=12, required=True, aliases=("месяц",))
MONTHLY_COLUMNS = (
    MONTH,
    Column("share", tr_noop("Share of the annual runoff"), units.SHARE, required=True, aliases=("доля",)),
)
