"""The base class of every Catchload algorithm."""

from __future__ import annotations

import math
from collections.abc import Iterable, Mapping
from enum import Enum
from types import MappingProxyType
from typing import TYPE_CHECKING, Any

from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProcessingOutputNumber,
    QgsProcessingParameterDefinition,
    QgsProcessingParameterFeatureSource,
)
from qgis.PyQt.QtGui import QIcon
from qgis.PyQt.QtWidgets import QWidget

from ..base import RESOURCES
from ..base.errors import Cancelled, InputError
from ..base.i18n import tr, tr_noop
from ..base.parameter_labels import using_labels
from ..tables.schema.columns import Column
from .compat import from_qt
from .dialogs import create_dialog
from .last_report import remember_report
from .manual import page_url
from .runtime import libraries

if TYPE_CHECKING:
    from .runtime.run import Run


class ToolboxGroup(Enum):
    """The toolbox's groups. It sorts them by name, so the numbers keep the order of work."""

    START = tr_noop("1. Start here")
    PREPARE = tr_noop("2. Prepare inputs")
    LOADS = tr_noop("3. Loads and zones")
    CHECK = tr_noop("4. Gauges and uncertainty")
    PLAN = tr_noop("5. Plan measures")
    RIVERS = tr_noop("6. Rivers and fields")
    REPORT = tr_noop("7. Report")


class Algorithm(QgsProcessingAlgorithm):
    """A subclass sets the attributes below, and implements `parameters` and `compute`.

    Its id is its class name in lower case. The methods in camel case are QGIS's.
    """

    label: str
    toolbox_group: ToolboxGroup
    help_text: str  # paragraphs, with blank lines between them
    keywords: str  # with commas between them
    numbers: tuple[Column, ...] = ()  # the numeric outputs, for the modeller
    # By table output: the fields that it gets, for aliases and the manual.
    output_fields: Mapping[str, tuple[Column, ...]] = MappingProxyType({})

    def parameters(self) -> Iterable[QgsProcessingParameterDefinition]:
        """Return the inputs and outputs, in the dialog's order."""
        raise NotImplementedError

    def compute(self, run: Run) -> Mapping[str, float] | None:
        """Read the inputs from `run`, hand it the outputs, and return the values of `numbers` by name."""
        raise NotImplementedError

    def name(self) -> str:
        return type(self).__name__.lower()

    def displayName(self) -> str:
        return tr(self.label)

    def group(self) -> str:
        return tr(self.toolbox_group.value)

    def groupId(self) -> str:
        return self.toolbox_group.name.lower()

    def shortHelpString(self) -> str:
        return tr(self.help_text)

    def helpUrl(self) -> str:
        return page_url(f"algorithms/{self.name()}")

    def createCustomParametersWidget(self, parent: QWidget | None = None) -> QWidget | None:
        return create_dialog(self)

    def tags(self) -> list[str]:
        return tr(self.keywords).split(",")

    def svgIconPath(self) -> str:
        return str(RESOURCES / "icons" / f"{self.groupId()}.svg")

    def icon(self) -> QIcon:
        return QIcon(self.svgIconPath())

    def createInstance(self) -> Algorithm:
        return type(self)()

    def initAlgorithm(self, configuration: Any = None) -> None:
        for parameter in self.parameters():
            self.addParameter(parameter)
        for column in self.numbers:
            self.addOutput(QgsProcessingOutputNumber(column.name.upper(), column.title))

    def checkParameterValues(self, parameters: dict, context: QgsProcessingContext) -> tuple[bool, str]:
        """Return whether the libraries and the values are usable, and if not, why."""
        library_problem = libraries.load()
        if library_problem:
            return False, library_problem
        for definition in self.parameterDefinitions():
            value = from_qt(parameters.get(definition.name()))
            if value is None:
                value = from_qt(definition.defaultValue())
            if not _is_acceptable(definition, value, context):
                return False, _describe_bad_value(definition, value)
        return True, ""

    def prepareAlgorithm(self, *_: Any) -> bool:
        library_problem = libraries.load()
        if library_problem:
            raise QgsProcessingException(library_problem)
        return True

    def processAlgorithm(
        self, parameters: dict, context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> dict:
        try:
            return self._compute_and_write(parameters, context, feedback or QgsProcessingFeedback())
        except InputError as error:
            problem = str(error)
        except Cancelled:
            problem = tr("Cancelled. Nothing was written.")
        # Raised out here so that the error holds no frames, and with them the inputs' open files.
        raise QgsProcessingException(problem)

    def _compute_and_write(
        self, parameters: dict, context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> dict[str, Any]:
        """Run `compute`, put its outputs in place, and return their paths and the numbers by output name."""
        from .runtime.run import Run

        labels = {definition.name(): definition.description() for definition in self.parameterDefinitions()}
        with using_labels(labels), Run(self, parameters, context, feedback) as run:
            numbers = self.compute(run) or {}
            results = run.commit()
        if "REPORT" in results:
            remember_report(results["REPORT"])
        for name, value in numbers.items():
            results[name.upper()] = float(value) if math.isfinite(value) else None
        return results


def _is_acceptable(definition: QgsProcessingParameterDefinition, value: Any, context: QgsProcessingContext) -> bool:
    """Apply QGIS's own check, except to a table file: our reader opens more forms of those than OGR does."""
    from .inputs.layer_files import table_file

    if isinstance(definition, QgsProcessingParameterFeatureSource) and table_file(value):
        return True
    return definition.checkValueIsAcceptable(value, context)


def _describe_bad_value(definition: QgsProcessingParameterDefinition, value: Any) -> str:
    parameter = {"label": definition.description(), "name": definition.name(), "help": definition.help()}
    if value is None or value == "":
        return tr("“{label}” ({name}) is needed. {help}", **parameter)
    return tr(
        "“{label}” ({name}): “{value}” is out of range, or cannot be found or opened. {help}", value=value, **parameter
    )
