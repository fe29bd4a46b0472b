"""Processing's own dialog, made large enough, with honest labels and with the example's layers chosen."""

from __future__ import annotations

from qgis.core import QgsProcessingAlgorithm, QgsProcessingContext, QgsProject
from qgis.PyQt.QtCore import QSize
from qgis.PyQt.QtWidgets import QWidget

from .parameters.factories import is_needed

LEAST_SIZE = QSize(900, 840)
FILLS = "catchload/fills"  # a layer's property: what it is meant for, as words such as report:RIVERS


def dialog_for(algorithm: QgsProcessingAlgorithm, parent: QWidget | None) -> QWidget | None:
    """None leaves the dialog to QGIS."""
    try:
        from processing.gui.AlgorithmDialog import AlgorithmDialog
    except ImportError:
        return None
    dialog = AlgorithmDialog(algorithm, parent=parent)
    dialog.resize(dialog.size().expandedTo(LEAST_SIZE).boundedTo(dialog.screen().availableSize() * 0.9))
    wrappers, context = dialog.mainWidget().wrappers, QgsProcessingContext()
    context.setProject(QgsProject.instance())
    for parameter in filter(is_needed, algorithm.parameterDefinitions()):
        wrappers[parameter.name()].wrappedLabel().setText(parameter.description())  # without “[optional]”
    for layer in QgsProject.instance().mapLayers().values():
        for name in wrappers:
            if f"{algorithm.name()}:{name}" in str(layer.customProperty(FILLS, "")).split():
                wrappers[name].setParameterValue(layer.id(), context)
    return dialog
