from . import kudma
from .terrain import Terrain

terrain = Terrain(sum(kudma.LANDSCAPES_KM2.values()))
landscape_codes = kudma.landscapes(terrain)
kudma.write(terrain, landscape_codes)
import geopandas as gpd

kudma.save(gpd.GeoDataFrame({"id": range(1, 15)}, geometry=terrain.main_channels(), crs=kudma.CRS), "reaches")
