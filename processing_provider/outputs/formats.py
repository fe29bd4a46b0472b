"""The file formats that give back what was written to them. Any other is refused before the work."""

from __future__ import annotations

from pathlib import Path

from qgis.core import QgsProcessing, QgsProcessingParameterDefinition, QgsRasterFileWriter, QgsVectorFileWriter

from ...base.errors import InputError
from ...base.i18n import tr
from ...base.parameter_labels import parameter_label

VECTOR_EXTENSIONS = ("gpkg", "shp", "geojson", "tab", "gml", "csv", "xlsx", "ods")
# Not offered, since they lose a table that has no geometry. A script may still ask for a map in them.
GEOMETRY_ONLY_EXTENSIONS = ("fgb", "sqlite")
RASTER_DRIVER = "GTiff"
RASTER_EXTENSIONS = ("tif", "tiff")
# By a file output's usual extension: all those under which its content is what the name says.
_FILE_EXTENSIONS = {"html": ("html", "htm"), "csv": ("csv", "txt")}
_DOCUMENT_EXTENSIONS = ("doc", "docx", "odt", "rtf", "xls", "html", "htm")


def with_extension(path: Path, output: QgsProcessingParameterDefinition) -> Path:
    """Return the file that an output is written to, with its usual extension added where the name has none.

    The extension of another format is refused. A dot that marks no format is only a part of the name.
    """
    extension = _extension_of(path)
    offered = _offered_extensions(output)
    is_sink = output.type() == "sink"
    is_map = is_sink and output.dataType() != QgsProcessing.SourceType.TypeVector
    if extension in offered or (is_map and needs_geometry(path)):
        return path
    if _names_a_format(extension):
        raise format_error(path, output.name(), offered)
    if is_sink or not extension:
        return Path(f"{path}.{output.defaultFileExtension()}")
    return path


def needs_geometry(path: Path) -> bool:
    """Return whether the file's format can hold only rows that have geometries."""
    return _extension_of(path) in GEOMETRY_ONLY_EXTENSIONS


def format_error(path: Path, output_name: str, offered: tuple[str, ...] = VECTOR_EXTENSIONS) -> InputError:
    """Return the error for an output whose format is refused, which lists the extensions to use."""
    return InputError(
        tr(
            "{box} cannot be saved as “{file}”: that format would not keep the result whole. Use one of: {endings}.",
            box=parameter_label(output_name),
            file=path.name,
            endings=", ".join(f".{extension}" for extension in offered),
        )
    )


def _extension_of(path: Path) -> str:
    return path.suffix[1:].lower()


def _offered_extensions(output: QgsProcessingParameterDefinition) -> tuple[str, ...]:
    if output.type() == "sink":
        return VECTOR_EXTENSIONS
    if output.type() == "rasterDestination":
        return RASTER_EXTENSIONS
    usual = output.defaultFileExtension()
    return _FILE_EXTENSIONS.get(usual, (usual,))


def _names_a_format(extension: str) -> bool:
    if not extension:
        return False
    driver = QgsVectorFileWriter.driverForExtension(extension) or QgsRasterFileWriter.driverForExtension(extension)
    return bool(driver) or extension in _DOCUMENT_EXTENSIONS
