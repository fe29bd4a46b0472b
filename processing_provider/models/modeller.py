"""Building Processing models in code, so that they share the algorithms' labels, help and translations."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any

from qgis.core import (
    QgsApplication,
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildAlgorithm,
    QgsProcessingModelChildParameterSource,
    QgsProcessingModelOutput,
    QgsProcessingModelParameter,
)
from qgis.PyQt.QtCore import QPointF

Source = QgsProcessingModelChildParameterSource
# The layout on the modeller's canvas: inputs, steps and outputs each have a column.
INPUT_X, STEP_X, OUTPUT_X = 150, 560, 940
INPUT_SPACING, STEP_SPACING = 60, 190


def add_step(
    model: QgsProcessingModelAlgorithm,
    algorithm: str,
    ask: Sequence[str] = (),
    take: Mapping[str, tuple[str, str]] | None = None,
    keep: Mapping[str, str] | None = None,
    fix: Mapping[str, Any] | None = None,
    defaults: Mapping[str, Any] | None = None,
    ask_as: Mapping[str, str] | None = None,
) -> None:
    """Add one of our algorithms.

    `ask` lists the parameters that the model asks for, and `ask_as` those that it asks for under other names.
    `take` maps parameters to an earlier step and its output, `fix` sets parameters, and
    `keep` names the outputs that the model gives.
    """
    definition = QgsApplication.processingRegistry().algorithmById(f"catchload:{algorithm}")
    step = QgsProcessingModelChildAlgorithm(definition.id())
    step.setChildId(algorithm)
    step.setDescription(definition.displayName())
    top = STEP_SPACING * (len(model.childAlgorithms()) + 0.5)
    step.setPosition(QPointF(STEP_X, top))
    order = [each.parameterName() for each in model.orderedParameters()]
    asked = {**{name: name for name in ask}, **(ask_as or {})}
    for own_name, name in asked.items():
        if name not in model.parameterComponents():
            parameter, component = definition.parameterDefinition(own_name).clone(), QgsProcessingModelParameter(name)
            parameter.setName(name)
            if defaults and name in defaults:
                parameter.setDefaultValue(defaults[name])
            component.setPosition(QPointF(INPUT_X, INPUT_SPACING * (len(model.parameterComponents()) + 1)))
            model.setHelpContent({**model.helpContent(), name: parameter.help()})  # newer QGIS reads it from here
            model.addModelParameter(parameter, component)
        step.addParameterSources(own_name, [Source.fromModelParameter(name)])
    for name, (earlier_step, output) in (take or {}).items():
        step.addParameterSources(name, [Source.fromChildOutput(earlier_step, output)])
    # The modeller calls a step invalid unless each of its required parameters is set, default or not.
    usual = {
        each.name(): each.defaultValue()
        for each in definition.parameterDefinitions()
        if not (each.isDestination() or each.flags() & each.Flag.FlagOptional or each.name() in step.parameterSources())
    }
    for name, value in {**usual, **(fix or {})}.items():
        step.addParameterSources(name, [Source.fromStaticValue(value)])

    outputs = {}
    for row, (output, title) in enumerate((keep or {}).items()):
        kept = outputs[title] = QgsProcessingModelOutput(title, definition.parameterDefinition(output).description())
        kept.setChildId(algorithm)
        kept.setChildOutputName(output)
        kept.setPosition(QPointF(OUTPUT_X, top + INPUT_SPACING * row))
    step.setModelOutputs(outputs)
    model.addChildAlgorithm(step)
    model.setParameterOrder([*order, *(name for name in asked.values() if name not in order)])
    model.updateDestinationParameters()


def with_fixed_output_names(model: QgsProcessingModelAlgorithm) -> QgsProcessingModelAlgorithm:
    """Newer QGIS names a model's outputs after their translated labels, unless the model looks like an old one."""
    model.loadVariant({key: value for key, value in model.toVariant().items() if key != "internal_version"})
    return model
