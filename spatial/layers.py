"""The one place where vector layers are opened and checked."""

from __future__ import annotations

import os
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import geopandas as gpd
import numpy as np
import pandas as pd
from pyproj import CRS
from pyproj.exceptions import ProjError
from shapely import wkb
from shapely.errors import ShapelyError
from shapely.geometry import MultiPolygon
from shapely.geometry.base import BaseGeometry

from ..base.errors import InputError, refuse
from ..base.feedback import Feedback
from ..base.i18n import listing, tr
from ..tables.files import SUFFIXES
from ..tables.headers import RawTable
from ..tables.reader import TableSource
from .shapes import DEGREES, Bounds, Shapes, repaired, transformer

LayerSource = TableSource


@dataclass(frozen=True)
class RawLayer(RawTable):
    """A layer as the user gave it. From QGIS it holds only WKB and WKT, which may cross threads."""

    geometries: Sequence[bytes | BaseGeometry | None] = ()
    crs: Any = None


def open_layer(source: LayerSource, name: str) -> TableSource:
    """A GeoDataFrame or a GIS file as a raw layer. Anything else is left for the table reader."""
    if isinstance(source, (str, os.PathLike)) and Path(source).suffix.lower() not in SUFFIXES:
        name = Path(source).name
        try:
            source = gpd.read_file(source)
        except (OSError, RuntimeError, ValueError) as error:
            raise InputError(
                tr("“{layer}” cannot be opened as a layer ({reason}). Check the path.", layer=name, reason=error)
            ) from None
    if isinstance(source, gpd.GeoDataFrame) and (source.empty or source.geometry.notna().any()):
        return RawLayer(name, source, geometries=list(source.geometry), crs=source.crs)
    return RawTable(name, source) if isinstance(source, pd.DataFrame) else source


def checked_crs(crs: Any, layer_name: str, bounds: Bounds) -> CRS:
    """The layer's CRS, if it has one that puts its coordinates on the Earth."""
    try:
        checked = CRS.from_user_input(crs)
        to_degrees = transformer(checked, DEGREES)
    except ProjError:
        raise InputError(
            tr("“{layer}” has no CRS, or one that is not tied to the Earth. Assign it its CRS.", layer=layer_name)
        ) from None
    left, bottom, right, top = bounds
    fits_degrees = max(abs(bottom), abs(top)) <= 91 and max(abs(left), abs(right)) <= 361
    centre = to_degrees.transform((left + right) / 2, (bottom + top) / 2)
    if not np.isfinite(centre).all() or (checked.is_geographic and not fits_degrees):
        raise InputError(
            tr(
                "“{layer}”: the coordinates ({extent}) do not fit its CRS, {crs}. Assign it the right CRS.",
                layer=layer_name,
                extent=_extent_text(bounds),
                crs=checked.name,
            )
        )
    return checked


def checked_geometries(layer: RawTable, kind: str, feedback: Feedback, may_be_empty: bool = False) -> tuple[list, CRS]:
    """A layer's geometries of one kind, `Polygon` or `Point`, with its CRS."""
    if not isinstance(layer, RawLayer):
        raise InputError(tr("“{layer}” has no geometry. Choose a map layer.", layer=layer.name))
    geometries = [_load(geometry) for geometry in layer.geometries]
    invalid = [row for row, shape in enumerate(geometries) if kind in shape.geom_type and not _is_sound(shape)]
    wrong = [row for row, shape in enumerate(geometries) if kind not in shape.geom_type and not shape.is_empty]
    for row in (*invalid, *wrong):
        is_mendable = kind == "Polygon" and np.isfinite(geometries[row].bounds).all()
        geometries[row] = repaired(geometries[row]) if is_mendable else MultiPolygon()
    empty = [row for row, shape in enumerate(geometries) if shape.is_empty]

    def about(rows: Sequence[int]) -> dict[str, str]:
        return {"layer": layer.name, "rows": listing([row + 1 for row in rows])}

    if empty:
        if kind == "Polygon":
            problem = tr("“{layer}”: no polygon in rows {rows}. Draw one, or delete the row.", **about(empty))
        else:
            problem = tr("“{layer}”: no point in rows {rows}. Place one, or delete the row.", **about(empty))
        refuse([] if may_be_empty and len(empty) < len(geometries) else [problem])
        feedback.warn(problem)
    if invalid:
        feedback.warn(tr("“{layer}”: invalid polygons are repaired for this run, in rows {rows}.", **about(invalid)))
    bounds = Shapes(geometries, None).bounds if geometries else (0.0, 0.0, 0.0, 0.0)
    return geometries, checked_crs(layer.crs, layer.name, bounds)


def checked_polygons(layer: RawTable, feedback: Feedback, may_be_empty: bool = False) -> Shapes:
    return Shapes(*checked_geometries(layer, "Polygon", feedback, may_be_empty))


def not_meeting(name: str, bounds: Bounds, crs: CRS, catchments_name: str, catchments: Shapes) -> InputError:
    return InputError(
        tr(
            "“{layer}” does not meet “{catchments}”. In degrees, its extent is {extent}, and theirs is "
            "{catchments_extent}. Check the CRS of both, or choose a layer that covers the catchments.",
            layer=name,
            catchments=catchments_name,
            extent=_extent_text(transformer(crs, DEGREES).transform_bounds(*bounds)),
            catchments_extent=_extent_text(catchments.bounds_in(DEGREES)),
        )
    )


def check_extents_meet(
    name: str, bounds: Bounds, crs: CRS, catchments_name: str, catchments: Shapes, margin: float = 0.01
) -> None:
    """The quick test, before any long work."""
    near = catchments.bounds_in(crs, margin)
    if not (np.isfinite(near).all() and boxes_meet(np.array([bounds]), near).any()):
        raise not_meeting(name, bounds, crs, catchments_name, catchments)


def boxes_meet(boxes: Any, bounds: Bounds) -> Any:
    return (boxes[:, :2] <= bounds[2:]).all(axis=1) & (boxes[:, 2:] >= bounds[:2]).all(axis=1)


def _load(geometry: bytes | BaseGeometry | None) -> BaseGeometry:
    try:
        geometry = wkb.loads(geometry) if isinstance(geometry, bytes) else geometry
    except ShapelyError:  # such as a ring of two points
        geometry = None
    return MultiPolygon() if geometry is None else geometry


def _is_sound(geometry: BaseGeometry) -> bool:
    return geometry.is_empty or geometry.is_valid


def _extent_text(bounds: Bounds) -> str:
    left, bottom, right, top = bounds
    return f"x {left:.3f} … {right:.3f}, y {bottom:.3f} … {top:.3f}"
