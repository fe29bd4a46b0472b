"""The options of typical pressures."""

from ....base.i18n import tr_noop
from ....tables.schema.columns import Column

VILLAGE_DENSITY = Column("village_density", tr_noop("People to a km² of village"), maximum=100_000)
DEFAULT_VILLAGE_DENSITY = 300.0  # the Kudma's
# Each level's label, by its name in resources/pressures/treatment.csv. The order is public.
TREATMENTS = {
    "biological": tr_noop("Biological"),
    "none": tr_noop("None"),
    "tertiary": tr_noop("With removal of N and P"),
}
DEFAULT_TREATMENT = "biological"
