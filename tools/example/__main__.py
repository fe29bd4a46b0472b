"""Write the example's maps, and then its records, which are computed from them."""

from . import kudma, records, river
from .terrain import Terrain

terrain = Terrain(kudma.AREA_KM2)
landscape_codes = kudma.landscapes(terrain)
kudma.write(terrain, landscape_codes)
river.write(terrain, landscape_codes)
records.write()
