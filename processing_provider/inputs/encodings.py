"""Reading a shapefile again, where QGIS has guessed its encoding wrongly."""

from __future__ import annotations

from qgis.core import QgsFeatureRequest, QgsVectorLayer

from ...spatial.vector.shapefiles import guess_encoding
from .layer_files import file_of

# What QGIS falls back on. Any other encoding is the user's choice.
FALLBACK_ENCODINGS = ("SYSTEM", "UTF-8", "ISO-8859-1", "LATIN1", "WINDOWS-1252", "CP1252", "")
ROWS_COMPARED = 1000


def reopened_in_own_encoding(layer: QgsVectorLayer) -> QgsVectorLayer | None:
    """Return a copy of the layer in its file's own encoding, or None if the layer already shows the right texts."""
    if layer.providerType() != "ogr" or layer.dataProvider().encoding().upper() not in FALLBACK_ENCODINGS:
        return None
    encoding = guess_encoding(file_of(layer).path)
    if not encoding:
        return None
    copy = QgsVectorLayer(layer.source(), layer.name(), "ogr")
    copy.setCrs(layer.crs())
    copy.setProviderEncoding(encoding)
    copy.dataProvider().reloadData()
    copy.updateFields()
    return None if _first_texts(copy) == _first_texts(layer) else copy


def _first_texts(layer: QgsVectorLayer) -> list[str]:
    """Return the field names, and the texts of the first rows."""
    provider = layer.dataProvider()
    request = QgsFeatureRequest().setFlags(QgsFeatureRequest.Flag.NoGeometry).setLimit(ROWS_COMPARED)
    texts = list(provider.fields().names())
    for feature in provider.getFeatures(request):
        texts += [value for value in feature.attributes() if isinstance(value, str)]
    return texts
