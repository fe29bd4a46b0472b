"""Enable, disable, enable and upgrade the plugin as QGIS's plugin manager does, and print how it behaves each time."""

import json
import sys
import tempfile
from pathlib import Path

from qgis import utils
from qgis.core import (
    QgsApplication,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
)


def behaviour(bad_table):
    """Enable the plugin, and return a tool's label and its refusal of the table. Then disable the plugin."""
    utils.updateAvailablePlugins()
    assert utils.loadPlugin("catchload") and utils.startPlugin("catchload")
    algorithm = QgsApplication.processingRegistry().createAlgorithmById("catchload:loadmodel")
    found = {"label": algorithm.displayName()}
    try:
        parameters = {"CATCHMENTS": bad_table, "OUTPUT": "memory:"}
        algorithm.run(parameters, QgsProcessingContext(), QgsProcessingFeedback(), catchExceptions=False)
    except QgsProcessingException as error:
        found["refusal"] = str(error)
    assert utils.unloadPlugin("catchload")
    return found


def upgrade(plugins):
    module = Path(plugins, "catchload", "algorithms", "loadmodel.py")
    source = module.read_text(encoding="utf-8")
    module.write_text(source.replace("Nutrient load from a catchment table", "Upgraded"), encoding="utf-8")


def main(plugins, bad_table):
    sys.path.insert(0, plugins)
    utils.plugin_paths = [plugins]
    found = [behaviour(bad_table), behaviour(bad_table)]
    upgrade(plugins)
    found.append(behaviour(bad_table))
    print(json.dumps(found))


with tempfile.TemporaryDirectory() as profile:
    application = QgsApplication([b"qgis", b"--lang", b"ru"], True, profile)
    application.initQgis()
    main(*sys.argv[1:])
    application.exitQgis()
