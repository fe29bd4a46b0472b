from . import kudma, records, river
from .terrain import Terrain

terrain = Terrain(records.AREA_KM2)
landscape_codes = kudma.landscapes(terrain)
kudma.write(terrain, landscape_codes)
river.write(terrain, landscape_codes)
records.write()
