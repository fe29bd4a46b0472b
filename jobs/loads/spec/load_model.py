"""The load model's outputs besides the catchment table: its table of details, and the basin's totals."""

from ....base.i18n import tr_noop
from ....tables.schema import fields, units
from ....tables.schema.columns import Column, text_column

DETAIL_COLUMNS = (
    fields.ID,
    text_column("element", tr_noop("Element")),
    text_column("landscape", tr_noop("Landscape")),
    text_column("pathway", tr_noop("Pathway")),
    text_column("season", tr_noop("Season")),
    text_column("source", tr_noop("Source")),
    Column("load_t", tr_noop("Load before retention"), units.T_YR),
)
# The basin's totals of mineral N and P.
TOTALS = (
    *fields.for_elements("diffuse_t", tr_noop("Diffuse {element} in all catchments")),
    *fields.for_elements("total_t", tr_noop("Diffuse and point {element} in all catchments")),
    *fields.for_elements("outlet_t", tr_noop("{element} at the outlets")),
)
# The basin's totals of N and P in all their forms.
ALL_FORMS_TOTALS = fields.for_totals("outlet_t", tr_noop("Total {element} at the outlets"))
