"""The file formats that give back what was written to them. Any other is refused before the work."""

from __future__ import annotations

from pathlib import Path

from qgis.core import QgsProcessing, QgsProcessingParameterDefinition, QgsRasterFileWriter, QgsVectorFileWriter

from ...base.errors import InputError
from ...base.i18n import tr
from ...base.parameter_labels import parameter_label

VECTOR = ("gpkg", "shp", "geojson", "tab", "gml", "csv", "xlsx", "ods")
# Not offered, since they lose a table that has no geometry. A script may still ask for a map in them.
MAPS_ONLY = ("fgb", "sqlite")
RASTER = ("tif", "tiff")
# Endings under which a file output, known by its own ending, is still what its name says.
_FILES = {"html": ("html", "htm"), "csv": ("csv", "txt"), "xlsx": ("xlsx",)}
_DOCUMENTS = ("doc", "docx", "odt", "rtf", "xls", "html", "htm")


def with_ending(path: Path, output: QgsProcessingParameterDefinition) -> Path:
    """The output's file. A dot in its name that marks no format is only part of the name."""
    ending, usual = path.suffix[1:].lower(), output.defaultFileExtension()
    offered = {"sink": VECTOR, "rasterDestination": RASTER}.get(output.type()) or _FILES.get(usual, (usual,))
    is_map = output.type() == "sink" and output.dataType() != QgsProcessing.SourceType.TypeVector
    if ending in offered or (is_map and ending in MAPS_ONLY):
        return path
    if ending and (
        QgsVectorFileWriter.driverForExtension(ending)
        or QgsRasterFileWriter.driverForExtension(ending)
        or ending in _DOCUMENTS
    ):
        raise refusal(path, output.name(), offered)
    return Path(f"{path}.{usual}") if not ending or output.type() == "sink" else path


def refusal(path: Path, output_name: str, offered: tuple[str, ...] = VECTOR) -> InputError:
    return InputError(
        tr(
            "{box} cannot be saved as “{file}”: that format would not keep the result whole. Use one of: {endings}.",
            box=parameter_label(output_name),
            file=path.name,
            endings=", ".join(f".{each}" for each in offered),
        )
    )
