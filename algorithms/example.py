"""The example data, templates and project."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from qgis.core import QgsProcessingAlgorithm, QgsProcessingFeedback, QgsProcessingParameterFolderDestination

from ..base.i18n import tr, tr_noop
from ..jobs.prepare.spec.districts import BY_LAND_USE
from ..processing_provider.algorithm import Algorithm, Section
from ..processing_provider.models.chains import RECIPES
from ..processing_provider.parameters import factories as add
from ..processing_provider.parameters.factories import Parameter
from .nutrientload import NutrientLoad

if TYPE_CHECKING:
    from ..processing_provider.runtime.run import Run

PROJECT = "catchload.qgz"
KUDMA_INPUTS = {
    "CATCHMENTS": "catchments.gpkg",
    "LANDSCAPE": "landscapes.tif",
    "SOILS": "soils.gpkg",
    "DISTRICTS": "districts.gpkg",
    "POINTS": "outfalls.gpkg",
}


class Example(Algorithm):
    label = tr_noop("Create the example")
    section = Section.START
    keywords = tr_noop("example,sample,template,tutorial,Kudma,Istra")
    manual = tr_noop(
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
            add.described(
                QgsProcessingParameterFolderDestination("FOLDER", tr("Folder")),
                tr("Where to write the example. It is created if need be."),
            )
        ]

    def compute(self, run: Run) -> None:
        from .. import api
        from ..processing_provider.models.example_project import write_project

        folder = run.call(api.write_example, run.folder("FOLDER"))
        kudma, project = folder / "kudma", folder / PROJECT
        result = kudma / "nutrient_load.gpkg"
        if not result.exists():
            inputs = {name: str(kudma / file) for name, file in {**KUDMA_INPUTS, "RIVERS": "reaches.gpkg"}.items()}
            NutrientLoad().create().run(
                {**inputs, "WEIGHTING": BY_LAND_USE, "OUTPUT": str(result), "REPORT": str(kudma / "report.html")},
                run.context,
                QgsProcessingFeedback(),
                {},
                False,
            )
        (folder / "models").mkdir(exist_ok=True)
        for name, recipe in RECIPES.items():
            if not (path := folder / "models" / f"{name}.model3").exists():
                recipe.model().toFile(str(path))
        if not project.exists():
            write_project(project, kudma, result)
        run.feedback.note(tr("Open {project} in QGIS.", project=project))
