"""Start the plugin in a fresh QGIS, run a model in the background, and print which thread imported what."""

import json
import sys
import tempfile
import threading

from qgis.core import (
    QgsApplication,
    QgsProcessingAlgRunnerTask,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingModelAlgorithm,
)
from qgis.PyQt.QtCore import QEventLoop

LIBRARIES = {"numpy", "pandas", "scipy", "matplotlib", "shapely", "pyproj", "geopandas", "rasterio", "openpyxl"}
found = {"on_main": [], "elsewhere": []}


def watch(event, arguments):
    # The second argument is the file of a native module.
    if (
        event == "import"
        and arguments[0].partition(".")[0] in LIBRARIES
        and (arguments[1] or arguments[0] in LIBRARIES)
    ):
        found["on_main" if threading.current_thread() is threading.main_thread() else "elsewhere"].append(arguments[0])


def main(plugins, table):
    sys.path.insert(0, plugins)
    before = set(sys.modules)
    found["on_main"] += LIBRARIES & before  # newer QGIS imports shapely itself
    sys.addaudithook(watch)
    import catchload
    from catchload.processing_provider.models.modeller import add_step

    plugin = catchload.classFactory(None)
    plugin.initGui()
    provider = QgsApplication.processingRegistry().providerById("catchload")
    found["listed"] = len([(each.shortHelpString(), each.tags(), each.icon()) for each in provider.algorithms()])
    found["at_start"] = sorted(LIBRARIES & set(sys.modules) - before)

    model, context, feedback = QgsProcessingModelAlgorithm("model"), QgsProcessingContext(), QgsProcessingFeedback()
    add_step(model, "loadmodel", constants={"CATCHMENTS": table}, outputs={"OUTPUT": "loads"})
    outputs = {each.name(): "memory:" for each in model.destinationParameterDefinitions()}
    task, loop = QgsProcessingAlgRunnerTask(model, outputs, context, feedback), QEventLoop()

    def finish(_, results):
        found["outlet_t"] = results.get("CHILD_RESULTS", {}).get("loadmodel", {}).get("N_OUTLET_T")
        loop.quit()

    task.executed.connect(finish)
    QgsApplication.taskManager().addTask(task)
    loop.exec()
    found["on_main"] = sorted({name.partition(".")[0] for name in found["on_main"]})
    print(json.dumps(found))
    plugin.unload()


with tempfile.TemporaryDirectory() as profile:
    application = QgsApplication([], True, profile)
    application.initQgis()
    main(*sys.argv[1:])
    application.exitQgis()
