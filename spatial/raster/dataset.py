"""The one module that opens rasters: with rasterio, or with QGIS's own GDAL bindings where that is missing."""

from __future__ import annotations

import os
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any, NamedTuple, Union

import numpy as np
from shapely import wkb
from shapely.geometry import shape
from shapely.geometry.base import BaseGeometry

from ...base.arrays import Array
from ...base.errors import InputError
from ...base.i18n import tr
from .mosaics import Gaps, find_gaps

try:
    import rasterio
    import rasterio.features
except ImportError:  # QGIS for Windows has none
    rasterio = None
try:
    from osgeo import gdal, ogr
except ImportError:  # a notebook without QGIS
    gdal = ogr = None

# What public products call their band of classes, where they ship several bands in one file.
CLASS_BANDS = ("label", "discrete_classification", "landcover", "map")
VECTOR_SUFFIXES = (".gpkg", ".shp", ".geojson", ".json", ".fgb", ".gml", ".kml", ".tab", ".mif", ".gdb", ".zip")
MASK_NODATA = 255
UNSCALED = (1.0, 0.0)
FLOAT32_STEP = 2.0**-24


@dataclass(frozen=True)
class RawRaster:
    """A raster as QGIS knows it. The CRS and no-data are the layer's, which the user may have set."""

    path: str
    name: str
    crs: str = ""
    nodata_ranges: tuple[tuple[float, float], ...] = ()  # both ends included
    use_file_nodata: bool = True


RasterSource = Union[str, os.PathLike, RawRaster]


class Window(NamedTuple):
    column: int
    row: int
    width: int
    height: int


@dataclass(frozen=True)
class Grid:
    width: int
    height: int
    geotransform: tuple[float, ...]  # in GDAL's order
    crs: str

    def to_map(self, columns: Array, rows: Array) -> tuple[Array, Array]:
        x0, x_per_column, x_per_row, y0, y_per_column, y_per_row = self.geotransform
        return x0 + columns * x_per_column + rows * x_per_row, y0 + columns * y_per_column + rows * y_per_row

    def to_cells(self, x: Array, y: Array) -> tuple[Array, Array]:
        x0, a, b, y0, c, d = self.geotransform
        dx, dy, determinant = x - x0, y - y0, a * d - b * c
        return (d * dx - b * dy) / determinant, (a * dy - c * dx) / determinant

    @property
    def bounds(self) -> tuple[float, float, float, float]:
        return self.bounds_of(Window(0, 0, self.width, self.height))

    def corners_of(self, window: Window) -> tuple[Array, Array]:
        columns, rows = np.array([0, 1, 1, 0]) * window.width, np.array([0, 0, 1, 1]) * window.height
        return self.to_map(window.column + columns, window.row + rows)

    def bounds_of(self, window: Window) -> tuple[float, float, float, float]:
        x, y = self.corners_of(window)
        return x.min(), y.min(), x.max(), y.max()

    def tiles(self, size: int) -> list[Window]:
        return [
            Window(column, row, min(size, self.width - column), min(size, self.height - row))
            for row in range(0, self.height, size)
            for column in range(0, self.width, size)
        ]


class Raster:
    """One open band. A handle serves one thread, so each thread opens its own from `source`."""

    grid: Grid
    block_size: tuple[int, int]  # width, height
    nodata: float | None  # as stored, before scaling
    unit: str
    is_mosaic: bool
    _has_mask: bool
    _scaling: tuple[float, float]  # factor, offset
    _gaps: Gaps | None

    def __init__(self, source: RawRaster) -> None:
        self.source = source
        self.name = source.name

    def __enter__(self) -> Raster:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def close(self) -> None:
        raise NotImplementedError

    def _read(self, window: Window, mask: bool) -> Array:
        raise NotImplementedError

    def read(self, window: Window) -> Array:
        """The cells as QGIS shows them, with NaN where a mask band hides them or no tile of a mosaic covers them."""
        try:
            values = self._read(window, mask=False)
            if self._has_mask:
                values = np.where(self._read(window, mask=True), values, np.nan)
        except (OSError, RuntimeError) as error:
            raise _unreadable(self.name, error) from None
        if self._gaps and (is_gap := self._gaps.within(*window)) is not None:
            values = np.where(is_gap, np.nan, values)
        if self._scaling != UNSCALED:
            factor, offset = self._scaling
            values = np.where(self._is_stored_data(values), values.astype(float) * factor + offset, np.nan)
        return values

    def is_data(self, values: Array) -> Array:
        """Which of the values that were read are data."""
        known = self._is_stored_data(values) if self._scaling == UNSCALED else np.isfinite(values)
        for low, high in self.source.nodata_ranges:
            # A typed −9999.9 is not the same number as a cell's.
            known &= (values < low - abs(low) * FLOAT32_STEP) | (values > high + abs(high) * FLOAT32_STEP)
        return known

    def _is_stored_data(self, values: Array) -> Array:
        known = np.isfinite(values)
        if self.nodata is None or np.isnan(self.nodata):
            return known
        if abs(self.nodata) > 1e30:  # −3.4e38 is rounded in many ways between the file's tag and its cells
            return known & (np.abs(values) < 1e30)
        return known & (values != self.nodata) & (values != np.float32(self.nodata))

    def _find_gaps(self, tiles: Mapping[str, str] | None) -> Gaps | None:
        """A mosaic with a no-data value fills its gaps with that. One without fills them with 0."""
        return find_gaps(tiles.values(), self.grid.width, self.grid.height) if tiles and self.nodata is None else None

    def _choose_band(self, descriptions: list[str | None], alpha_count: int) -> int:
        if len(descriptions) - alpha_count == 1:
            return 1
        for number, description in enumerate(descriptions, start=1):
            if (description or "").lower() in CLASS_BANDS:
                return number
        raise InputError(
            tr(
                "“{layer}” has {count} bands, like a picture of a map: it is not a class raster or a DEM. "
                "Use the single-band data file.",
                layer=self.name,
                count=len(descriptions),
            )
        )


class _RasterioRaster(Raster):
    def __init__(self, source: RawRaster) -> None:
        super().__init__(source)
        self._dataset = dataset = rasterio.open(source.path, sharing=False)
        self._band = self._choose_band(dataset.descriptions, [kind.name for kind in dataset.colorinterp].count("alpha"))
        crs = source.crs or (dataset.crs.to_wkt() if dataset.crs else "")
        self.grid = Grid(dataset.width, dataset.height, dataset.transform.to_gdal(), crs)
        self.block_size = dataset.block_shapes[self._band - 1][::-1]
        self.nodata = dataset.nodatavals[self._band - 1] if source.use_file_nodata else None
        self.unit = dataset.units[self._band - 1] or ""
        self._scaling = (dataset.scales[self._band - 1], dataset.offsets[self._band - 1])
        self.is_mosaic = dataset.driver == "VRT"
        self._gaps = self._find_gaps(dataset.tags(self._band, ns="vrt_sources"))
        self._has_mask = not {flag.name for flag in dataset.mask_flag_enums[self._band - 1]} & {"all_valid", "nodata"}

    def close(self) -> None:
        self._dataset.close()

    def _read(self, window: Window, mask: bool) -> Array:
        read = self._dataset.read_masks if mask else self._dataset.read
        return read(self._band, window=rasterio.windows.Window(*window))


class _GdalRaster(Raster):
    """GDAL's exceptions are a switch for the whole of QGIS, so this leaves it alone and checks results."""

    def __init__(self, source: RawRaster) -> None:
        super().__init__(source)
        self._dataset = dataset = _or_gdal_error(gdal.OpenEx(source.path, gdal.OF_RASTER))
        bands = [dataset.GetRasterBand(number + 1) for number in range(dataset.RasterCount)]
        alpha_count = [band.GetColorInterpretation() for band in bands].count(gdal.GCI_AlphaBand)
        self._band = band = bands[self._choose_band([band.GetDescription() for band in bands], alpha_count) - 1]
        crs = source.crs or dataset.GetProjection()
        self.grid = Grid(dataset.RasterXSize, dataset.RasterYSize, dataset.GetGeoTransform(), crs)
        self.block_size = tuple(band.GetBlockSize())
        self.nodata = band.GetNoDataValue() if source.use_file_nodata else None
        self.unit = band.GetUnitType()
        self._scaling = (band.GetScale() or 1.0, band.GetOffset() or 0.0)
        self.is_mosaic = dataset.GetDriver().ShortName == "VRT"
        self._gaps = self._find_gaps(band.GetMetadata("vrt_sources"))
        self._has_mask = not band.GetMaskFlags() & (gdal.GMF_ALL_VALID | gdal.GMF_NODATA)

    def close(self) -> None:
        self._band = self._dataset = None

    def _read(self, window: Window, mask: bool) -> Array:
        return _or_gdal_error((self._band.GetMaskBand() if mask else self._band).ReadAsArray(*map(int, window)))


def is_raster(source: object) -> bool:
    """A path is taken for a raster unless its ending says that it holds features."""
    is_path = isinstance(source, (str, os.PathLike))
    return isinstance(source, RawRaster) or (is_path and not str(source).lower().endswith(VECTOR_SUFFIXES))


def open_raster(source: RasterSource) -> Raster:
    if not isinstance(source, RawRaster):
        source = RawRaster(os.fspath(source), Path(source).name)
    try:
        return _RasterioRaster(source) if rasterio else _GdalRaster(source)
    except (OSError, RuntimeError) as error:
        raise _unreadable(source.name, error) from None


def outlines(numbers: Array) -> Iterator[tuple[int, BaseGeometry]]:
    """Each patch of one number above 0, as that number and a polygon in cell coordinates."""
    cells, is_marked = numbers.astype(np.int32), numbers > 0
    if rasterio:
        yield from ((int(number), shape(outline)) for outline, number in rasterio.features.shapes(cells, is_marked))
        return
    dataset, mask = _in_memory(cells, gdal.GDT_Int32), _in_memory(is_marked.astype(np.uint8), gdal.GDT_Byte)
    store = ogr.GetDriverByName("Memory").CreateDataSource("")
    patches = store.CreateLayer("patches")
    patches.CreateField(ogr.FieldDefn("value", ogr.OFTInteger))
    gdal.Polygonize(dataset.GetRasterBand(1), mask.GetRasterBand(1), patches, 0)
    yield from ((patch.GetField(0), wkb.loads(bytes(patch.GetGeometryRef().ExportToWkb()))) for patch in patches)


def write_mask(path: Path, cells: Array, grid: Grid) -> None:
    """Write bytes as a GeoTIFF."""
    options = {"compress": "deflate", "tiled": "yes"}
    if rasterio:
        place = {"crs": grid.crs, "transform": rasterio.Affine.from_gdal(*grid.geotransform), "nodata": MASK_NODATA}
        with rasterio.open(path, "w", "GTiff", grid.width, grid.height, 1, dtype="uint8", **place, **options) as file:
            file.write(cells, 1)
        return
    dataset = _in_memory(cells, gdal.GDT_Byte)
    dataset.SetProjection(grid.crs)
    dataset.SetGeoTransform(grid.geotransform)
    dataset.GetRasterBand(1).SetNoDataValue(MASK_NODATA)
    creation = [f"{name}={value}".upper() for name, value in options.items()]
    _or_gdal_error(gdal.GetDriverByName("GTiff").CreateCopy(str(path), dataset, options=creation)).FlushCache()


def _in_memory(cells: Array, cell_type: int) -> Any:
    dataset = gdal.GetDriverByName("MEM").Create("", cells.shape[1], cells.shape[0], 1, cell_type)
    dataset.GetRasterBand(1).WriteArray(cells)
    return dataset


def _or_gdal_error(result: Any) -> Any:
    if result is None:
        raise OSError(gdal.GetLastErrorMsg())
    return result


def _unreadable(name: str, error: Exception) -> InputError:
    return InputError(
        tr(
            "“{layer}” cannot be read as a raster ({reason}). Use a whole GeoTIFF, or a VRT whose tiles are all there.",
            layer=name,
            reason=error.__cause__ or error,
        )
    )
