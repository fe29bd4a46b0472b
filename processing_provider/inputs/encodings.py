"""Reading a shapefile again, where QGIS has guessed its encoding wrongly."""

from __future__ import annotations

from qgis.core import QgsFeatureRequest, QgsVectorLayer

from ...spatial.vector.shapefiles import unstated_encoding
from .layer_files import file_of

# What QGIS falls back on. Any other encoding is the user's choice.
FALLBACKS = ("SYSTEM", "UTF-8", "ISO-8859-1", "LATIN1", "WINDOWS-1252", "CP1252", "")
ROWS_COMPARED = 1000


def recoded(layer: QgsVectorLayer) -> QgsVectorLayer | None:
    """A copy in the file's own encoding, if that gives other texts. The user's layer stays as it is."""
    if layer.providerType() != "ogr" or layer.dataProvider().encoding().upper() not in FALLBACKS:
        return None
    if not (encoding := unstated_encoding(file_of(layer)[0])):
        return None
    copy = QgsVectorLayer(layer.source(), layer.name(), "ogr")
    copy.setCrs(layer.crs())
    copy.setProviderEncoding(encoding)
    copy.dataProvider().reloadData()
    copy.updateFields()
    return None if _texts(copy) == _texts(layer) else copy


def _texts(layer: QgsVectorLayer) -> list[str]:
    provider = layer.dataProvider()
    rows = provider.getFeatures(QgsFeatureRequest().setFlags(QgsFeatureRequest.Flag.NoGeometry).setLimit(ROWS_COMPARED))
    return [*provider.fields().names(), *(cell for row in rows for cell in row.attributes() if isinstance(cell, str))]
