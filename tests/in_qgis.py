"""Running algorithms in the QGIS that the tests started."""

import gc
from contextlib import contextmanager
from functools import cache
from pathlib import Path
from unittest.mock import MagicMock

import pandas as pd
import pytest
from qgis.core import (
    QgsApplication,
    QgsLayerTreeModel,
    QgsProcessingAlgRunnerTask,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProcessingUtils,
    QgsProject,
    QgsVectorLayer,
)
from qgis.gui import QgsLayerTreeView, QgsMapCanvas
from qgis.PyQt.QtCore import QEvent, QEventLoop
from qgis.PyQt.QtWidgets import QMainWindow

from catchload.processing_provider.compat import from_qt


class Recorder(QgsProcessingFeedback):
    def __init__(self):
        super().__init__()
        self.lines = []

    def pushInfo(self, text):
        self.lines.append(text)

    pushWarning = pushInfo


class Outcome(dict):
    def layer(self, name="OUTPUT"):
        if Path(self[name]).exists():
            return QgsVectorLayer(self[name], "", "ogr")
        return QgsProcessingUtils.mapLayerFromString(self[name], self.context)

    def table(self, name="OUTPUT"):
        return attributes(self.layer(name))


def attributes(layer):
    rows = [list(map(from_qt, feature.attributes())) for feature in layer.getFeatures()]
    return pd.DataFrame(rows, columns=layer.fields().names())


def plain(parameters):
    return {name: str(value) if isinstance(value, Path) else value for name, value in parameters.items()}


def new_context():
    context = QgsProcessingContext()
    context.setProject(QgsProject.instance())
    return context


def run_algorithm(name, feedback=None, **parameters):
    algorithm = QgsApplication.processingRegistry().createAlgorithmById(f"catchload:{name}")
    parameters = plain({"OUTPUT": "TEMPORARY_OUTPUT", **parameters})
    context, feedback = new_context(), feedback or Recorder()
    context.setFeedback(feedback)  # as a dialog does, so that the log has QGIS's own warnings too
    is_acceptable, problem = algorithm.checkParameterValues(parameters, context)
    if not is_acceptable:
        raise QgsProcessingException(problem)
    outcome = Outcome(algorithm.run(parameters, context, feedback, {}, False)[0])
    context.setFeedback(None)  # the context outlives it
    outcome.context, outcome.log = context, "\n".join(feedback.lines)
    return outcome


def process_events():
    """Do what a running QGIS does all the time: deliver the waiting events, and delete the closed widgets."""
    QgsApplication.processEvents()
    QgsApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)


def run_in_background(name, **parameters):
    """As a dialog runs it: in a worker thread, with the main thread in its event loop."""
    # Earlier tests' Qt objects and overdue events must be dealt with on this thread, and not beside the worker.
    gc.collect()
    process_events()
    algorithm = QgsApplication.processingRegistry().algorithmById(f"catchload:{name}")
    context, feedback, loop, outcome = new_context(), Recorder(), QEventLoop(), Outcome()
    task = QgsProcessingAlgRunnerTask(algorithm, plain(parameters), context, feedback)
    task.executed.connect(lambda _, results: (outcome.update(results), loop.quit()))
    QgsApplication.taskManager().addTask(task)
    loop.exec()
    if not outcome:
        raise QgsProcessingException(feedback.textLog())
    outcome.context, outcome.log = context, "\n".join(feedback.lines)
    return outcome


def refusal(run, name, **parameters):
    with pytest.raises(QgsProcessingException) as caught:
        run(name, **parameters)
    assert "Traceback" not in str(caught.value)
    return str(caught.value)


@cache
def qgis_interface():
    """Processing's dialogs need QGIS's main window, of which the canvas and the layer tree must be real."""
    import qgis.utils

    qgis.utils.iface = interface = MagicMock()
    window = QMainWindow()
    interface.mainWindow.return_value = window
    interface.mapCanvas.return_value = QgsMapCanvas(window)
    interface.activeLayer.return_value = interface.browserModel.return_value = None
    layer_tree = QgsLayerTreeView(window)
    layer_tree.setModel(QgsLayerTreeModel(QgsProject.instance().layerTreeRoot(), window))
    interface.layerTreeView.return_value = layer_tree
    from processing.core.ProcessingConfig import ProcessingConfig

    ProcessingConfig.initialize()
    return interface


@contextmanager
def processing_dialog(name):
    window = qgis_interface().mainWindow()
    dialog = (
        QgsApplication.processingRegistry()
        .createAlgorithmById(f"catchload:{name}")
        .createCustomParametersWidget(window)
    )
    dialog.show()
    try:
        yield dialog
    finally:
        dialog.close()
        process_events()
