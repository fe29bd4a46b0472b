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


def draw_layout(project_file: Path, picture: Path) -> None:
    """Save the project's only print layout as a picture."""
    project = QgsProject()
    project.read(str(project_file))
    (layout,) = project.layoutManager().printLayouts()
    image = QgsLayoutExporter(layout).renderPageToImage(0, dpi=100)
    if not image.save(str(picture)):
        raise SystemExit(f"Could not write {picture}")


def main(folder: Path) -> None:
    """Install the plugin, run the example and draw its map, all within a scratch folder."""
    example_folder = folder / "example"
    shutil.rmtree(example_folder, ignore_errors=True)
    profile = Profile(folder / "profile")
    install(profile.plugins)
    profile.run("catchload:example", {"FOLDER": example_folder})

    inputs = {name: example_folder / "kudma" / file for name, file in KUDMA_INPUTS.items()}
    output = folder / "nutrient_load.gpkg"
    log = profile.run("catchload:nutrientload", {**inputs, "WEIGHTING": BY_LAND_USE, "OUTPUT": output})["log"]
    print("\n".join(log.get("warning", []) + log["info"]))

    picture = folder / "map.png"
    project_file = example_folder / PROJECT_FILE
    draw_layout(project_file, picture)
    print(f"\nLayer: {output}\nMap: {picture}\nProject: {project_file}")


if __name__ == "__main__":
    demo_folder = Path(sys.argv[1]).resolve()
    application = QgsApplication([], False, str(demo_folder / "profile"))
    application.initQgis()
    main(demo_folder)
    application.exitQgis()
