"""The options and results of the balance between two sections."""

from ....base.i18n import tr_noop
from ....tables.schema import units
from ....tables.schema.columns import Column, Kind, signed_column, text_column
from ....tables.schema.series import DATE, SUBSTANCE

# Both defaults are our assumptions.
DEFAULT_ERROR_PERCENT = 10.0  # of a gauged discharge and a routine analysis together
DEFAULT_SPREAD_PERCENT = 20.0  # more scatter across a section shows poor mixing

ERROR = Column("error_pct", tr_noop("Standard error of one section's flux"), units.PERCENT, maximum=100)
SPREAD = Column("max_spread", tr_noop("Largest spread in a well-mixed section"), units.PERCENT, positive=True)
COLUMNS = (
    SUBSTANCE,
    DATE,
    text_column("kind", tr_noop("Kind of data: routine or survey")),
    signed_column("upper_g_s", tr_noop("Flux at the upper section"), units.G_S),
    signed_column("lower_g_s", tr_noop("Flux at the lower section"), units.G_S),
    Column("decl_g_s", tr_noop("Declared discharge"), units.G_S),
    signed_column("latent_g_s", tr_noop("Hidden load"), units.G_S),
    signed_column("latent_t", tr_noop("Hidden load"), units.T_YR),
    signed_column("gain_pct", tr_noop("Hidden load's share of the gain"), units.PERCENT),
    Column("margin_g_s", tr_noop("95 % margin of the hidden load"), units.G_S),
    Column("nonzero", tr_noop("1 if it differs from zero"), kind=Kind.INTEGER),
    signed_column("plain_g_s", tr_noop("Hidden load by plain means"), units.G_S),
    Column("upper_cv", tr_noop("Spread at the upper section"), units.PERCENT),
    Column("lower_cv", tr_noop("Spread at the lower section"), units.PERCENT),
)
SUMMARY_COLUMNS = (
    SUBSTANCE,
    Column("rout_dates", tr_noop("Dates of routine samples"), kind=Kind.INTEGER),
    signed_column("rout_g_s", tr_noop("Hidden load by routine samples"), units.G_S),
    Column("rout_margn", tr_noop("95 % margin by routine samples"), units.G_S),
    signed_column("rout_t", tr_noop("Hidden load by routine samples"), units.T_YR),
    Column("surv_dates", tr_noop("Dates of surveys"), kind=Kind.INTEGER),
    signed_column("surv_g_s", tr_noop("Hidden load by surveys"), units.G_S),
    Column("surv_margn", tr_noop("95 % margin by surveys"), units.G_S),
    signed_column("surv_t", tr_noop("Hidden load by surveys"), units.T_YR),
    Column("differ", tr_noop("1 if the two kinds of data differ"), kind=Kind.INTEGER),
)
