"""Processing's own dialog, adjusted: large enough, with true labels, and with the example's layers chosen.

Only `processing.createAlgorithmDialog` and Qt are used, because the dialog's class differs between QGIS releases.
"""

from __future__ import annotations

from contextvars import ContextVar

from qgis.core import QgsMapLayer, QgsProcessingAlgorithm, QgsProject
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QSize
from qgis.PyQt.QtWidgets import QDialog, QLabel, QWidget

from .parameters.define import is_shown_as_required

MIN_SIZE = QSize(900, 840)
MAX_SHARE_OF_SCREEN = 0.9
# A layer's custom property: the parameters that start on this layer, as words such as `report:RIVERS`.
PRESELECTION_PROPERTY = "catchload/fills"

_is_creating: ContextVar[bool] = ContextVar("is_creating", default=False)
# A dialog's Run button is Python code, which would be lost with the last reference to the dialog.
_dialogs: list[QWidget] = []


def create_dialog(algorithm: QgsProcessingAlgorithm) -> QWidget | None:
    """Return the algorithm's dialog, or None where Processing is to make its plain one or is absent."""
    if _is_creating.get():  # Processing asks the algorithm for a custom dialog before it makes its own
        return None
    try:
        from processing import createAlgorithmDialog
    except ImportError:
        return None
    token = _is_creating.set(True)
    try:
        dialog = createAlgorithmDialog(algorithm, _preselected_layers(algorithm))
    finally:
        _is_creating.reset(token)
    _enlarge(dialog)
    _remove_optional_marks(dialog, algorithm)
    _dialogs[:] = [*_live_dialogs(), dialog]
    return dialog


def close_dialogs() -> None:
    """Close our dialogs, whose algorithms cannot run once the provider is gone."""
    for dialog in _live_dialogs():
        dialog.close()
    _dialogs.clear()


def preselect_for(layer: QgsMapLayer, parameters: list[str]) -> None:
    """Make these parameters, each written as `algorithm:PARAMETER`, start on the layer while it is in the project."""
    layer.setCustomProperty(PRESELECTION_PROPERTY, " ".join(parameters))


def _live_dialogs() -> list[QWidget]:
    return [dialog for dialog in _dialogs if not sip.isdeleted(dialog)]


def _preselected_layers(algorithm: QgsProcessingAlgorithm) -> dict[str, str]:
    """Return the id of the project's layer that each parameter starts on, by the parameter's name."""
    layer_ids = {}
    for layer in QgsProject.instance().mapLayers().values():
        for entry in str(layer.customProperty(PRESELECTION_PROPERTY, "")).split():
            algorithm_name, _, parameter_name = entry.partition(":")
            if algorithm_name == algorithm.name():
                layer_ids[parameter_name] = layer.id()
    return layer_ids


def _enlarge(dialog: QWidget) -> None:
    # From QGIS 4.2 on, it is a widget within a dialog, or else docked in the main window.
    window = dialog.window()
    if not isinstance(window, QDialog):
        return
    max_size = window.screen().availableSize() * MAX_SHARE_OF_SCREEN
    window.resize(window.size().expandedTo(MIN_SIZE).boundedTo(max_size))


def _remove_optional_marks(dialog: QWidget, algorithm: QgsProcessingAlgorithm) -> None:
    """Take “[optional]”, in any language, off the labels of the parameters that are shown as required."""
    labels = dialog.findChildren(QLabel)
    for parameter in algorithm.parameterDefinitions():
        if not is_shown_as_required(parameter):
            continue
        for label in labels:
            if label.text().startswith(f"{parameter.description()} ["):
                label.setText(parameter.description())
