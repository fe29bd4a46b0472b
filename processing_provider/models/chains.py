"""Modeller chains for the toolbox."""

from __future__ import annotations

from collections.abc import Callable
from typing import NamedTuple

from qgis.core import QgsProcessingContext, QgsProcessingFeedback, QgsProcessingModelAlgorithm
from qgis.PyQt.QtWidgets import QWidget

from ...base.i18n import tr, tr_noop
from ..algorithm import Section
from ..dialogs import dialog_for
from ..manual import page_url
from ..parameters.factories import advanced
from .modeller import add_step, with_fixed_output_names


def _gauge_to_report(model: QgsProcessingModelAlgorithm) -> None:
    add_step(model, "floodrunoff", ask=["DISCHARGE", "AREA_KM2"], keep={"PLOTS": "plots"})
    add_step(
        model,
        "nutrientload",
        ask=[
            "CATCHMENTS",
            "LANDSCAPE",
            "LEGEND",
            "GULLY_SHARE",
            "SOILS",
            "DISTRICTS",
            "STATISTICS",
            "POINTS",
            "LEGEND_TABLE",
            "WEIGHTING",
            "COEFFICIENTS",
            "COEFFICIENT_SET",
        ],
        take={name: ("floodrunoff", name) for name in ("YEAR_MM", "FLOOD_MM", "GROUND_MM")},
        fix={"REPLACE_DEPTHS": True},
    )
    add_step(
        model,
        "zoning",
        ask=["METHOD", "ZONES"],
        take={"CATCHMENTS": ("nutrientload", "OUTPUT")},
        keep={"OUTPUT": "zones"},
    )
    advanced(*map(model.parameterDefinition, ("METHOD", "ZONES")))
    earlier = {"CATCHMENTS": ("zoning", "OUTPUT"), "OTHER_RESULT": ("floodrunoff", "OUTPUT")}
    add_step(model, "report", ask=["GAUGES"], ask_as={"OUTFALLS": "POINTS"}, take=earlier, keep={"REPORT": "report"})


def _dem_to_report(model: QgsProcessingModelAlgorithm) -> None:
    add_step(model, "delineate", ask=["DEM", "POINTS", "SIZE_KM2"], keep={"REACHES": "rivers"})
    add_step(
        model,
        "runoffdepths",
        ask=["YEAR_MM", "FLOOD_MM", "GROUND_MM", "ANALOGUES"],
        take={"CATCHMENTS": ("delineate", "OUTPUT")},
    )
    add_step(
        model,
        "nutrientload",
        ask=[
            "LANDSCAPE",
            "LEGEND",
            "GULLY_SHARE",
            "DISTRICTS",
            "STATISTICS",
            "SOILS",
            "WEIGHTING",
            "LEGEND_TABLE",
            "MAX_UNMAPPED",
            "COEFFICIENT_SET",
        ],
        ask_as={"POINTS": "OUTFALLS"},
        take={"CATCHMENTS": ("runoffdepths", "OUTPUT")},
        keep={"OUTPUT": "loads"},
    )
    advanced(*map(model.parameterDefinition, ("SIZE_KM2", "ANALOGUES", "SOILS")))
    earlier = {"CATCHMENTS": ("nutrientload", "OUTPUT"), "RIVERS": ("delineate", "REACHES")}
    add_step(model, "report", ask=["OUTFALLS"], take=earlier, keep={"REPORT": "report"})


def _plan_to_report(model: QgsProcessingModelAlgorithm) -> None:
    add_step(model, "loadmodel", ask=["CATCHMENTS", "YEAR_MM", "FLOOD_MM", "GROUND_MM", "COEFFICIENTS"])
    add_step(
        model,
        "optimise",
        ask=["MEASURES", "ELEMENT", "TARGET_PCT", "BUDGET", "TARGET_T", "COEFFICIENTS"],
        take={"CATCHMENTS": ("loadmodel", "OUTPUT")},
        keep={"OUTPUT": "plan", "CHART": "chart"},
    )
    add_step(model, "report", take={"CATCHMENTS": ("optimise", "OUTPUT")}, keep={"REPORT": "report"})


class Recipe(NamedTuple):
    label: str
    manual: str
    build: Callable[[QgsProcessingModelAlgorithm], None]
    section: Section = Section.REPORT

    def model(self) -> QgsProcessingModelAlgorithm:
        model = QgsProcessingModelAlgorithm(tr(self.label), "Catchload")
        model.setHelpContent({"ALG_DESC": tr(self.manual)})
        self.build(model)
        return with_fixed_output_names(model)


RECIPES = {
    "demtoreport": Recipe(
        tr_noop("Chain: from a DEM to a report"),
        tr_noop(
            "Draws the sub-catchments above a point, gives them runoff depths, runs the load model and writes the "
            "report. In European Russia the depths may be left empty, for a first guess. “Create the example” writes "
            "this chain as a model that you can edit."
        ),
        _dem_to_report,
        Section.START,
    ),
    "gaugetoreport": Recipe(
        tr_noop("Chain: from a gauge record to a report"),
        tr_noop(
            "Works out the runoff depths from daily discharge, runs the load model with them, zones the catchments and "
            "writes the report. “Create the example” writes this chain as a model that you can edit."
        ),
        _gauge_to_report,
    ),
    "plantoreport": Recipe(
        tr_noop("Chain: from loads to a plan and its report"),
        tr_noop(
            "Runs the load model, finds the cheapest plan, and writes the report on the basin with that plan carried "
            "out. “Create the example” writes this chain as a model that you can edit."
        ),
        _plan_to_report,
    ),
}


class Chain(QgsProcessingModelAlgorithm):
    """A model whose id stays the same in every language. The algorithms in it must be registered first."""

    def __init__(self, name: str) -> None:
        super().__init__()
        self._name = name
        self.loadVariant(RECIPES[name].model().toVariant())

    def name(self) -> str:
        return self._name

    def displayName(self) -> str:
        return tr(RECIPES[self._name].label)

    def shortHelpString(self) -> str:
        return tr(RECIPES[self._name].manual)

    def helpUrl(self) -> str:
        return page_url("tutorial" if self._name == "demtoreport" else "report")

    def createCustomParametersWidget(self, parent: QWidget | None = None) -> QWidget | None:
        return dialog_for(self, parent)

    def postProcessAlgorithm(self, context: QgsProcessingContext, _: QgsProcessingFeedback) -> dict:
        """QGIS names loaded layers after the model's outputs, whose names cannot be translated."""
        labels = {each.name().partition(":")[2]: each.description() for each in self.destinationParameterDefinitions()}
        for layer_id in context.layersToLoadOnCompletion():
            details = context.layerToLoadOnCompletionDetails(layer_id)
            details.name = labels.get(details.name, details.name)
        return {}

    def group(self) -> str:
        return tr(RECIPES[self._name].section.value)

    def groupId(self) -> str:
        return RECIPES[self._name].section.name.lower()

    def createInstance(self) -> Chain:
        return Chain(self._name)
