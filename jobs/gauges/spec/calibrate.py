"""The parameters and results of a calibration."""

from ....base.i18n import tr_noop
from ....tables.schema import fields, units
from ....tables.schema.columns import Column, Kind, signed_column, text_column
from .verify import UPSTREAM_AREA

PARAMETER_LABELS = {
    "slope": tr_noop("Slope runoff of fields, forest and gullies"),
    "urban": tr_noop("Slope runoff of villages and towns"),
    "perched": tr_noop("Perched water"),
    "ground": tr_noop("Groundwater"),
    "fert": tr_noop("Fertiliser loss"),
    "manure": tr_noop("Manure loss"),
    "sewage": tr_noop("Rural sewage"),
    "point": tr_noop("Point sources"),
    "retention": tr_noop("Retention"),
    "interception": tr_noop("Interception of field losses by other land"),
    "cropland": tr_noop("All dissolved load of cropland"),
    "grassland": tr_noop("All dissolved load of grassland and gullies"),
    "forest": tr_noop("All dissolved load of forest"),
    "built": tr_noop("All dissolved load of villages and towns"),
    "retention_power": tr_noop("Power of runoff in retention"),
    "particulate": tr_noop("Particulate load"),
}
# Scripts that were written without these do not fit them, unless they start from the general set.
OPTIONAL_PARAMETERS = ("retention_power", "particulate")
# The stages at which the loads at the gauges are modelled and scored. Each has a column `<stage>_t`.
STAGES = {
    "before": tr_noop("Before calibration"),
    "fitted": tr_noop("After calibration"),
    "cv": tr_noop("Cross-validated by sub-basin"),
    "area": tr_noop("Area alone, cross-validated"),
    "corr": tr_noop("With the local correction"),
    "local": tr_noop("With the local correction, held out at random"),
}
_STAGE_LOADS = {stage: Column(f"{stage}_t", label, units.T_YR) for stage, label in STAGES.items()}
COLUMNS = (
    fields.ID,
    UPSTREAM_AREA,
    Column("obs_t", tr_noop("Measured load"), units.T_YR),
    _STAGE_LOADS["before"],
    _STAGE_LOADS["fitted"],
    _STAGE_LOADS["cv"],
    _STAGE_LOADS["area"],
    signed_column("err_pct", tr_noop("Error after calibration"), units.PERCENT),
    Column("fold", tr_noop("Cross-validation fold"), kind=Kind.INTEGER),
    _STAGE_LOADS["corr"],
    _STAGE_LOADS["local"],
    Column("local_low", tr_noop("Lower end of the 90 % interval"), units.T_YR),
    Column("local_high", tr_noop("Upper end of the 90 % interval"), units.T_YR),
    text_column("remark", tr_noop("Remark")),
)
PARAMETER_COLUMNS = (
    text_column("parameter", tr_noop("Parameter")),
    signed_column("value", tr_noop("Multiplier; or what is added, for interception and the power")),
    signed_column("low", tr_noop("Lower end of the 90 % interval")),
    signed_column("high", tr_noop("Upper end of the 90 % interval")),
    text_column("remark", tr_noop("Remark")),
)
NUMBERS = (
    signed_column("cv_yield_r2", tr_noop("R² of log load per km², cross-validated")),
    signed_column("before_yield_r2", tr_noop("R² of log load per km², before")),
    signed_column("fitted_yield_r2", tr_noop("R² of log load per km², after")),
    signed_column("area_yield_r2", tr_noop("R² of log load per km², by area alone")),
    signed_column("local_yield_r2", tr_noop("R² of log load per km², with the local correction, held out")),
    Column("local_error_pct", tr_noop("Median error with the local correction, held out"), units.PERCENT),
    Column("local_cover_pct", tr_noop("Held-out gauges within their 90 % intervals"), units.PERCENT),
)
