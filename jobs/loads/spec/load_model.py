"""The load model's detail and totals."""

from ....base.i18n import tr_noop
from ....tables.schema import fields, units
from ....tables.schema.columns import Column, text

DETAIL_COLUMNS = (
    fields.ID,
    text("element", tr_noop("Element")),
    text("landscape", tr_noop("Landscape")),
    text("pathway", tr_noop("Pathway")),
    text("season", tr_noop("Season")),
    text("source", tr_noop("Source")),
    Column("load_t", tr_noop("Load before retention"), units.T_YR),
)
TOTALS = (
    *fields.for_elements("diffuse_t", tr_noop("Diffuse {element} in all catchments")),
    *fields.for_elements("total_t", tr_noop("Diffuse and point {element} in all catchments")),
    *fields.for_elements("outlet_t", tr_noop("{element} at the outlets")),
)
ALL_FORMS = fields.for_totals("outlet_t", tr_noop("Total {element} at the outlets"))
