"""The errors of runoff depths that were taken from analogue gauges."""

from ...base.i18n import tr_noop
from .columns import Column
from .units import PERCENT

# The column of each error, by the field of the depth that it belongs to.
DEPTH_ERRORS = {
    "year_mm": Column("year_err", tr_noop("Median error of the annual runoff"), PERCENT),
    "flood_mm": Column("flood_err", tr_noop("Median error of the spring-flood runoff"), PERCENT),
    "ground_mm": Column("ground_err", tr_noop("Median error of the groundwater in the flood"), PERCENT),
}
