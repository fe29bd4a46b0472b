"""Describing a QGIS raster layer in plain values, which may cross threads."""

from __future__ import annotations

import math

from qgis.core import QgsRasterLayer, QgsRasterRange

from ...base.errors import InputError
from ...base.i18n import tr
from ...spatial.raster.dataset import RawRaster
from .features import crs_as_wkt

FIRST_BAND = 1  # in Layer Properties, its no-data values serve all bands


def raw_raster(layer: QgsRasterLayer) -> RawRaster:
    """Return the layer's file, with the CRS and the no-data values that are set in Layer Properties."""
    if layer.providerType() != "gdal":
        raise InputError(
            tr("“{layer}” is a picture from a map service, not data. Download the raster.", layer=layer.name())
        )
    provider = layer.dataProvider()
    nodata_ranges = tuple(_ends_of(nodata_range) for nodata_range in provider.userNoDataValues(FIRST_BAND))
    use_file_nodata = provider.useSourceNoDataValue(FIRST_BAND) or not provider.sourceHasNoDataValue(FIRST_BAND)
    return RawRaster(layer.source(), layer.name(), crs_as_wkt(layer.crs()), nodata_ranges, use_file_nodata)


def _ends_of(nodata_range: QgsRasterRange) -> tuple[float, float]:
    """Return a range's lowest and highest value. QGIS marks an open end with NaN."""
    low = -math.inf if math.isnan(nodata_range.min()) else nodata_range.min()
    high = math.inf if math.isnan(nodata_range.max()) else nodata_range.max()
    return low, high
