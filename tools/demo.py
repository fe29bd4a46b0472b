"""Run the example through qgis_process in a scratch profile, print the totals and draw the map."""

from __future__ import annotations

import shutil
import sys
from pathlib import Path

from qgis.core import QgsApplication, QgsLayoutExporter, QgsProject

from catchload.algorithms.example import KUDMA_INPUTS, PROJECT_FILE
from catchload.jobs.prepare.spec.districts import BY_LAND_USE

from .package import install
from .qgis_process import Profile


def draw(project_file: Path, picture: Path) -> None:
    """The project's own print layout."""
    project = QgsProject()
    project.read(str(project_file))
    (layout,) = project.layoutManager().printLayouts()
    if not QgsLayoutExporter(layout).renderPageToImage(0, dpi=100).save(str(picture)):
        raise SystemExit(f"Could not write {picture}")


def main(folder: Path) -> None:
    shutil.rmtree(folder / "example", ignore_errors=True)
    profile = Profile(folder / "profile")
    install(profile.plugins)
    profile.run("catchload:example", {"FOLDER": folder / "example"})
    inputs = {name: folder / "example" / "kudma" / file for name, file in KUDMA_INPUTS.items()}
    output = folder / "nutrient_load.gpkg"
    printed = profile.run("catchload:nutrientload", {**inputs, "WEIGHTING": BY_LAND_USE, "OUTPUT": output})
    print(*printed["log"].get("warning", []), *printed["log"]["info"], sep="\n")

    picture, project = folder / "map.png", folder / "example" / PROJECT_FILE
    draw(project, picture)
    print(f"\nLayer: {output}\nMap: {picture}\nProject: {project}")


if __name__ == "__main__":
    demo_folder = Path(sys.argv[1]).resolve()
    application = QgsApplication([], False, str(demo_folder / "profile"))
    application.initQgis()
    main(demo_folder)
    application.exitQgis()
