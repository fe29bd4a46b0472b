"""From a QGIS raster layer to a plain description that may cross threads."""

from __future__ import annotations

import math

from qgis.core import QgsRasterLayer

from ...base.errors import InputError
from ...base.i18n import tr
from ...spatial.raster.dataset import RawRaster
from .layer_files import crs_text


def raw_raster(layer: QgsRasterLayer) -> RawRaster:
    """With the no-data values that are set in Layer Properties, where one setting serves all bands."""
    if layer.providerType() != "gdal":
        raise InputError(
            tr("“{layer}” is a picture from a map service, not data. Download the raster.", layer=layer.name())
        )
    provider = layer.dataProvider()
    ranges = tuple(
        (-math.inf if math.isnan(each.min()) else each.min(), math.inf if math.isnan(each.max()) else each.max())
        for each in provider.userNoDataValues(1)
    )
    use_file_nodata = provider.useSourceNoDataValue(1) or not provider.sourceHasNoDataValue(1)
    return RawRaster(layer.source(), layer.name(), crs_text(layer.crs()), ranges, use_file_nodata)
