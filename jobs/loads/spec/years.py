"""The inputs and outputs of the job that gives the loads of single years."""

from ....base.i18n import tr_noop
from ....tables.schema import fields, units
from ....tables.schema.columns import Column
from ....tables.schema.series import YEAR

EXCEEDANCE = Column("exceedance", tr_noop("Share of years that are wetter"), units.PERCENT, minimum=0.1, maximum=99.9)
# The input: a gauge's runoff depths by year.
RECORD_COLUMNS = (YEAR.as_required(), *fields.DEPTHS)
# The output table, for the whole basin.
OUTPUT_COLUMNS = (
    YEAR,
    EXCEEDANCE,
    *fields.DEPTHS,
    *fields.for_elements("total", tr_noop("Diffuse and point {element} in all catchments")),
    *fields.for_elements("outlet", tr_noop("{element} at the outlets")),
    *fields.for_totals("outlet", tr_noop("Total {element} at the outlets")),
)
# The output's summary of the record.
NUMBERS = (
    *fields.for_elements("mean_t", tr_noop("{element} at the outlets: mean of the years")),
    *fields.for_elements("min_t", tr_noop("{element} at the outlets: lowest year")),
    *fields.for_elements("max_t", tr_noop("{element} at the outlets: highest year")),
)
