"""What every Catchload algorithm has in common."""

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
from .dialogs import dialog_for
from .last_report import remember_report
from .manual import page_url
from .runtime import libraries

if TYPE_CHECKING:
    from .runtime.run import Run


class Section(Enum):
    """The toolbox's groups. It sorts them by name, so the numbers keep the order of work."""

    START = tr_noop("1. Start here")
    PREPARE = tr_noop("2. Prepare inputs")
    LOADS = tr_noop("3. Loads and zones")
    CHECK = tr_noop("4. Gauges and uncertainty")
    PLAN = tr_noop("5. Plan measures")
    RIVERS = tr_noop("6. Rivers and fields")
    REPORT = tr_noop("7. Report")


class Algorithm(QgsProcessingAlgorithm):
    """A subclass declares its texts and parameters, and implements `compute`. Its id is its name in lower case."""

    label: str
    section: Section
    manual: str  # paragraphs, parted by blank lines
    keywords: str
    numbers: tuple[Column, ...] = ()  # numeric outputs, for the modeller
    # The fields that each table output gets, for aliases and the manual.
    output_fields: Mapping[str, tuple[Column, ...]] = MappingProxyType({})

    def parameters(self) -> Iterable[QgsProcessingParameterDefinition]:
        raise NotImplementedError

    def compute(self, run: Run) -> Mapping[str, float] | None:
        """Hand the outputs to `run`, and return the values of `numbers` by name."""
        raise NotImplementedError

    def name(self) -> str:
        return type(self).__name__.lower()

    def displayName(self) -> str:
        return tr(self.label)

    def group(self) -> str:
        return tr(self.section.value)

    def groupId(self) -> str:
        return self.section.name.lower()

    def shortHelpString(self) -> str:
        return tr(self.manual)

    def helpUrl(self) -> str:
        return page_url(f"algorithms/{self.name()}")

    def createCustomParametersWidget(self, parent: QWidget | None = None) -> QWidget | None:
        return dialog_for(self, parent)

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
        """QGIS's own check, except that a typed table is left for our reader, which opens more forms than OGR."""
        if problem := libraries.load():
            return False, problem
        from .inputs.layer_files import table_file

        for definition in self.parameterDefinitions():
            value = from_qt(parameters.get(definition.name()))
            value = from_qt(definition.defaultValue()) if value is None else value
            is_typed_table = isinstance(definition, QgsProcessingParameterFeatureSource) and table_file(value)
            if not is_typed_table and not definition.checkValueIsAcceptable(value, context):
                return False, _unacceptable(definition, value)
        return True, ""

    def prepareAlgorithm(self, *_: Any) -> bool:
        if problem := libraries.load():
            raise QgsProcessingException(problem)
        return True

    def processAlgorithm(
        self, parameters: dict, context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> dict:
        from .runtime.run import Run

        labels = {each.name(): each.description() for each in self.parameterDefinitions()}
        try:
            with using_labels(labels), Run(self, parameters, context, feedback or QgsProcessingFeedback()) as run:
                numbers = self.compute(run) or {}
                results = run.commit()
            if "REPORT" in results:
                remember_report(results["REPORT"])
            return {**results, **{name.upper(): _plain(value) for name, value in numbers.items()}}
        except InputError as error:
            problem = str(error)
        except Cancelled:
            problem = tr("Cancelled. Nothing was written.")
        # Raised out here so that the error holds no frames, and with them the inputs' open files.
        raise QgsProcessingException(problem)


def _unacceptable(definition: QgsProcessingParameterDefinition, value: Any) -> str:
    about = {"label": definition.description(), "name": definition.name(), "help": definition.help()}
    if value is None or value == "":
        return tr("“{label}” ({name}) is needed. {help}", **about)
    return tr(
        "“{label}” ({name}): “{value}” is out of range, or cannot be found or opened. {help}", value=value, **about
    )


def _plain(value: float) -> float | None:
    return float(value) if math.isfinite(value) else None
