"""The example data, templates and project."""

from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING, Any

from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingParameterFolderDestination,
)

from ..base.i18n import tr, tr_noop
from ..jobs.prepare.spec.districts import BY_LAND_USE
from ..processing_provider.algorithm import Algorithm, ToolboxGroup
from ..processing_provider.models.chains import CHAINS
from ..processing_provider.parameters import define
from ..processing_provider.parameters.define import Parameter
from .nutrientload import NutrientLoad

if TYPE_CHECKING:
    from ..processing_provider.runtime.run import Run

PROJECT_FILE = "catchload.qgz"
# By parameter of “Nutrient load from maps”: its file in the example.
KUDMA_INPUTS = {
    "CATCHMENTS": "catchments.gpkg",
    "LANDSCAPE": "landscapes.tif",
    "SOILS": "soils.gpkg",
    "DISTRICTS": "districts.gpkg",
    "POINTS": "outfalls.gpkg",
}


class Example(Algorithm):
    label = tr_noop("Create the example")
    toolbox_group = ToolboxGroup.START
    keywords = tr_noop("example,sample,template,tutorial,Kudma,Istra")
    help_text = tr_noop(
        "Writes example data for every algorithm, templates for every table, and a QGIS project.\n\n"
        "Open catchload.qgz from that folder. It shows the Kudma basin with a finished zoning map and a print "
        "layout. In that project, “Nutrient load from maps” opens with the example's layers chosen.\n\n"
        "The Kudma's maps are schematic: they are generated, and only the basin's totals are the published ones. "
        "Files that are already in the folder are kept."
    )

    def flags(self) -> Any:
        # Projects and layouts belong to the main thread.
        return super().flags() | QgsProcessingAlgorithm.Flag.FlagNoThreading

    def parameters(self) -> list[Parameter]:
        return [
            define.with_help(
                QgsProcessingParameterFolderDestination("FOLDER", tr("Folder")),
                tr("Where to write the example. It is created if need be."),
            )
        ]

    def compute(self, run: Run) -> None:
        from .. import api
        from ..processing_provider.models.example_project import write_project

        folder = run.call(api.write_example, run.output_folder("FOLDER"))
        kudma_folder = folder / "kudma"
        loads_path = kudma_folder / "nutrient_load.gpkg"
        if not loads_path.exists():
            _write_loads_and_report(kudma_folder, loads_path, run.context)
        _write_models(folder / "models")
        project_path = folder / PROJECT_FILE
        if not project_path.exists():
            write_project(project_path, kudma_folder, loads_path)
        run.feedback.note(tr("Open {project} in QGIS.", project=project_path))


def _write_loads_and_report(kudma_folder: Path, loads_path: Path, context: QgsProcessingContext) -> None:
    parameters: dict[str, Any] = {name: str(kudma_folder / file) for name, file in KUDMA_INPUTS.items()}
    parameters["RIVERS"] = str(kudma_folder / "reaches.gpkg")
    parameters["WEIGHTING"] = BY_LAND_USE
    parameters["OUTPUT"] = str(loads_path)
    parameters["REPORT"] = str(kudma_folder / "report.html")
    NutrientLoad().create().run(parameters, context, QgsProcessingFeedback(), catchExceptions=False)


def _write_models(folder: Path) -> None:
    """Save each chain as a model that the user can edit, unless its file is there already."""
    folder.mkdir(exist_ok=True)
    for name, chain in CHAINS.items():
        path = folder / f"{name}.model3"
        if not path.exists():
            chain.build_model().toFile(str(path))
