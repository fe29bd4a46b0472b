"""Factories for parameters. Every parameter has help, and its label and range come from one declaration."""

from __future__ import annotations

import math
from collections.abc import Iterable
from typing import Any

from qgis.core import (
    QgsProcessing,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterEnum,
    QgsProcessingParameterFeatureSink,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterField,
    QgsProcessingParameterFile,
    QgsProcessingParameterFileDestination,
    QgsProcessingParameterMapLayer,
    QgsProcessingParameterMatrix,
    QgsProcessingParameterNumber,
    QgsProcessingParameterRasterLayer,
    QgsProcessingParameterString,
)
from qgis.core import QgsProcessingParameterDefinition as Parameter

from ...base.i18n import tr
from ...tables.schema.columns import Column, Kind

POLYGONS = QgsProcessing.SourceType.TypeVectorPolygon
POINTS = QgsProcessing.SourceType.TypeVectorPoint
LINES = QgsProcessing.SourceType.TypeVectorLine
ANY_TABLE = QgsProcessing.SourceType.TypeVector


def described(parameter: Parameter, help_text: str) -> Parameter:
    parameter.setHelp(help_text)
    return parameter


def preset(parameter: Parameter, value: object) -> Parameter:
    """A better default, for the dialog alone: scripts keep the one that they were written for."""
    parameter.setGuiDefaultValueOverride(value)
    return parameter


def needed(parameter: Parameter) -> Parameter:
    """Optional only because another parameter can stand in for it."""
    parameter.setMetadata({**parameter.metadata(), "needed": True})
    return parameter


def is_needed(parameter: Parameter) -> bool:
    return bool(parameter.metadata().get("needed"))


def advanced(*parameters: Parameter) -> list[Parameter]:
    for parameter in parameters:
        parameter.setFlags(parameter.flags() | Parameter.Flag.FlagAdvanced)
    return list(parameters)


def layer(name: str, label: str, help_text: str, kind: Any = POLYGONS, optional: bool = False) -> Parameter:
    return described(QgsProcessingParameterFeatureSource(name, label, [kind], optional=optional), help_text)


def raster(name: str, label: str, help_text: str, optional: bool = False) -> Parameter:
    return described(QgsProcessingParameterRasterLayer(name, label, optional=optional), help_text)


def raster_or_polygons(name: str, label: str, help_text: str) -> Parameter:
    kinds = [QgsProcessing.SourceType.TypeRaster, POLYGONS]
    return described(QgsProcessingParameterMapLayer(name, label, optional=True, types=kinds), help_text)


def table(name: str, label: str, help_text: str, optional: bool = False) -> Parameter:
    """A file that people type."""
    file_filter = f"{tr('Tables')} (*.csv *.xlsx *.txt *.tsv *.xls *.ods *.gpkg);;{tr('All files')} (*)"
    return described(QgsProcessingParameterFile(name, label, optional=optional, fileFilter=file_filter), help_text)


def field(name: str, label: str, help_text: str, parent: str, default: str | None = None) -> Parameter:
    return described(QgsProcessingParameterField(name, label, default, parent, optional=default is None), help_text)


def number(
    name: str, column: Column, help_text: str, default: float | None = None, required: bool = False
) -> Parameter:
    """Optional where it has no default, unless it is required."""
    types = QgsProcessingParameterNumber.Type
    kind = types.Integer if column.kind is Kind.INTEGER else types.Double
    parameter = QgsProcessingParameterNumber(name, column.title, kind, default, default is None and not required)
    if math.isfinite(column.minimum):
        parameter.setMinimum(column.minimum)
    if math.isfinite(column.maximum):
        parameter.setMaximum(column.maximum)
    return described(parameter, help_text)


def choice(name: str, label: str, help_text: str, options: Iterable[str], default: int | list[int] = 0) -> Parameter:
    """The order of the options is public: scripts give their numbers. A list as the default allows several."""
    parameter = QgsProcessingParameterEnum(name, label, list(options), isinstance(default, list), default)
    return described(parameter, help_text)


def ticks(name: str, label: str, help_text: str, options: Iterable[str]) -> Parameter:
    """Any number of options, and none at first."""
    return described(QgsProcessingParameterEnum(name, label, list(options), True, None, True), help_text)


def typed_table(
    name: str, label: str, help_text: str, headers: Iterable[str], rows: Iterable[Iterable[str]]
) -> Parameter:
    """A table to type in the dialog, which opens with these rows. A script starts with none."""
    parameter = QgsProcessingParameterMatrix(name, label, 1, False, list(headers), None, True)
    return described(preset(parameter, [cell for row in rows for cell in row]), help_text)


def flag(name: str, label: str, help_text: str, default: bool) -> Parameter:
    return described(QgsProcessingParameterBoolean(name, label, default), help_text)


def text(name: str, label: str, help_text: str) -> Parameter:
    return described(QgsProcessingParameterString(name, label, optional=True), help_text)


def output(name: str, label: str, help_text: str, by_default: bool = True, kind: Any = None) -> Parameter:
    """A layer or table. Any but the one called OUTPUT may be skipped."""
    if kind is None:
        kind = QgsProcessing.SourceType.TypeVectorAnyGeometry if name == "OUTPUT" else ANY_TABLE
    sink = QgsProcessingParameterFeatureSink(name, label, kind, optional=name != "OUTPUT", createByDefault=by_default)
    return described(sink, help_text)


def file_output(
    name: str, label: str, help_text: str, suffix: str, optional: bool = True, by_default: bool = True
) -> Parameter:
    file_filter = f"{suffix.upper()} (*.{suffix})"
    return described(
        QgsProcessingParameterFileDestination(name, label, file_filter, None, optional, by_default), help_text
    )


def own_catalogue() -> Parameter:
    help_text = tr(
        "Rows that change our measures' efficiencies, or add your own. See templates/catalogue.csv in the example."
    )
    return table("OWN_CATALOGUE", tr("Own catalogue"), help_text, optional=True)
