"""The names of the method's elements, landscapes and pressures, and of some options.

This module imports no library, so that the toolbox can list its options without loading one.
"""

ELEMENTS = ("n", "p")
OTHER_ELEMENT = {"n": "p", "p": "n"}

# The method's six landscapes. The first two are its fields.
FIELDS = ("ploughed", "unploughed")
LANDSCAPES = (*FIELDS, "forest", "rural", "impervious", "gully")
# The coarser classes to which a calibration can give land factors.
LAND_CLASSES = ("cropland", "grassland", "forest", "built")

LIVESTOCK = ("cattle", "pigs", "sheep", "horses", "rabbits", "poultry")
# What a census counts: people, heads of livestock, and centners of fertiliser.
COUNTS = ("population", *LIVESTOCK, "fertiliser")
# What is spread on cropland. Scaling livestock stands for scaling their manure.
FIELD_PRESSURES = ("fertiliser", *LIVESTOCK)
POINT_LOADS = ("n_point", "p_point")  # t/yr from outfalls
PRESSURES = (*COUNTS, *POINT_LOADS)
APPLIED = ("n_applied", "p_applied")  # t/yr in fertiliser; each replaces the centners for its element

ZONING_METHODS = ("quantile", "equal_interval", "natural_breaks")
DEFAULT_ZONES = 5

# The key of a plan's cost, where it stands beside the loads of the elements.
COST = "cost"
