"""The results of the check against gauges."""

from ....base.i18n import tr_noop
from ....tables.schema import fields, units
from ....tables.schema.columns import Column, Kind
from ....tables.schema.fields import for_elements

MEASURED = for_elements("obs", tr_noop("Measured {element}"), positive=True)
MEASURED_TOTALS = fields.for_totals("obs", tr_noop("Measured total {element}"), positive=True)
UPSTREAM_AREA = Column("up_km2", tr_noop("Area above the gauge"), units.KM2)
COLUMNS = (
    fields.ID,
    UPSTREAM_AREA,
    *MEASURED,
    *for_elements("model", tr_noop("Modelled {element}")),
    *for_elements("err_pct", tr_noop("Error in {element}"), units.PERCENT),
    *for_elements("diff_pct", tr_noop("Diffuse share of measured {element}"), units.PERCENT),
    *for_elements("form", tr_noop("Form of the measured {element}: mineral or total"), "", kind=Kind.TEXT),
)
NUMBERS = (
    *for_elements("bias_pct", tr_noop("Bias in {element}"), units.PERCENT),
    *for_elements("median_error_pct", tr_noop("Median error in {element}"), units.PERCENT),
    *for_elements("load_r2", tr_noop("R² of log {element} load"), ""),
    *for_elements("yield_r2", tr_noop("R² of log {element} load per km²"), ""),
)
