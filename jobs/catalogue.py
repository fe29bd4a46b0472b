"""Every kind of input table with its columns, for the templates and the manual."""

from ..tables import coefficients, fields, legends, series
from . import (
    census,
    floods,
    gauges,
    measures,
    outfalls,
    pesticide_inputs,
    ranges,
    reach_balance,
    reach_loads,
    reach_sources,
    reaches,
    scenario_rules,
    soils,
)

INPUT_TABLES = {
    "catchments": fields.INPUTS,
    "legend": legends.COLUMNS,
    "soil_table": soils.TABLE_COLUMNS,
    "statistics": census.STATISTICS_COLUMNS,
    "outfalls": (outfalls.NAME, *fields.POINT_LOADS),
    "coefficients": (coefficients.NAME, coefficients.VALUE),
    "discharge": (series.DATE, series.DISCHARGE),
    "flood_dates": floods.DATES_COLUMNS,
    "samples": (series.DATE, series.CONCENTRATION),
    "gauges": gauges.GAUGE_COLUMNS,
    "sections": reach_balance.SAMPLE_COLUMNS,
    "declared": reach_balance.DECLARED_COLUMNS,
    "ranges": ranges.RANGE_COLUMNS,
    "rules": scenario_rules.RULE_COLUMNS,
    "measures": measures.MEASURE_COLUMNS,
    "crop_fields": reach_sources.FIELD_COLUMNS,
    "vegetation": reach_sources.VEGETATION_COLUMNS,
    "plants": (outfalls.NAME, *reach_sources.PLANT_COLUMNS),
    "reaches": (fields.ID, fields.NEXT_DOWN, *reaches.CHANNEL_COLUMNS, *reach_loads.LOADS),
    "monthly_shares": floods.MONTHLY_COLUMNS,
    "treated_fields": pesticide_inputs.FIELD_COLUMNS,
    "events": pesticide_inputs.EVENT_COLUMNS,
}
