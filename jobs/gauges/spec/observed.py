"""The options and results of a measured load."""

from ....base.i18n import tr_noop
from ....tables.schema import units
from ....tables.schema.columns import Column, Kind, text_column

METHOD_LABELS = {
    "seasonal": tr_noop("Seasonal means"),
    "flow_weighted": tr_noop("Flow-weighted mean"),
    "rating_curve": tr_noop("Rating curve"),
}
# What the samples' concentrations are the mass of: N or P itself, or an ion.
FORMS = ("element", "NO3", "NO2", "NH4", "PO4")
MOUTH_AREA = Column("mouth_km2", tr_noop("Catchment area at the mouth"), units.KM2, positive=True)
NUMBERS = (
    Column("load_t", tr_noop("Measured load"), units.T_YR),
    Column("low_t", tr_noop("Lower end of the 90 % interval"), units.T_YR),
    Column("high_t", tr_noop("Upper end of the 90 % interval"), units.T_YR),
)
COLUMNS = (
    text_column("method", tr_noop("Method")),
    *NUMBERS,
    Column("samples", tr_noop("Samples used"), kind=Kind.INTEGER),
)
