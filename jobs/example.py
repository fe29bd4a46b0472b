"""Writing the example data and the table templates into a user's folder, in the user's language."""

from __future__ import annotations

import os
import shutil
from pathlib import Path

import geopandas as gpd
import pandas as pd

from ..base import RESOURCES
from ..base.feedback import LOG, Feedback
from ..base.files import atomic_write
from ..base.i18n import format_list, language, tr
from ..tables.coefficients import declarations, read_shipped_table
from .example_names import translate_names
from .input_tables import INPUT_TABLES

EXAMPLE_FOLDER = RESOURCES / "example"
KUDMA_FILES_WITH_NAMES = ("catchments", "reaches", "outfalls", "plants", "rules", "measures")


def write_example(folder: str | os.PathLike, feedback: Feedback = LOG) -> Path:
    """Write the example and the templates into a folder, and return the folder's path.

    A file that is already there is kept, since it may have been edited.
    """
    folder = Path(folder)
    templates = {Path("templates", f"{name}.csv"): table for name, table in _templates().items()}
    kept = []
    for relative_path, content in feedback.track([*_files_to_copy().items(), *templates.items()]):
        target = folder / relative_path
        if target.exists():
            kept.append(relative_path.as_posix())
            continue
        with atomic_write(target) as draft:
            if isinstance(content, pd.DataFrame):
                _write_template(content, relative_path.stem, draft)
            elif _needs_translation(relative_path):
                _copy_with_translated_names(content, draft)
            else:
                shutil.copyfile(content, draft)
    if kept:
        feedback.note(tr("These files are already there, and are kept as they are: {files}.", files=format_list(kept)))
    feedback.note(tr("A schematic map. Only the basin's totals are the published ones."))
    return folder


def _files_to_copy() -> dict[Path, Path]:
    """Return the shipped files, by the path that each gets within the user's folder."""
    files = {}
    for path in sorted(EXAMPLE_FOLDER.rglob("*")):
        if path.is_file():
            files[path.relative_to(EXAMPLE_FOLDER)] = path
    for path in (RESOURCES / "legends").iterdir():
        files[Path("legends", path.name)] = path
    files[Path("istra", "coefficients.csv")] = RESOURCES / "coefficients" / "istra.csv"
    return files


def _needs_translation(path: Path) -> bool:
    return language() != "en" and path.parent.name == "kudma" and path.stem in KUDMA_FILES_WITH_NAMES


def _copy_with_translated_names(source: Path, target: Path) -> None:
    if source.suffix == ".csv":
        target.write_text(translate_names(source.read_text(encoding="utf-8")), encoding="utf-8-sig")
    else:
        layer = gpd.read_file(source)
        layer["name"] = layer["name"].map(translate_names)
        layer.to_file(target, layer=source.stem, driver="GPKG")


def _templates() -> dict[str, pd.DataFrame]:
    """Return each template by name: headers alone, except for the tables that users edit from our values."""
    templates = {}
    for name, columns in INPUT_TABLES.items():
        templates[name] = pd.DataFrame(columns=[column.name for column in columns])
    soils = read_shipped_table("soils").rename(columns={"name_ru": "soil"})
    templates["coefficients"] = declarations()[["value", "unit", "description", "origin"]].reset_index()
    templates["soil_table"] = soils[["soil", "soil_n", "soil_p", "name_en"]]
    templates["ranges"] = read_shipped_table("ranges").reset_index()
    templates["catalogue"] = read_shipped_table("catalogue").reset_index()
    templates["rules"] = _template_with_example_rows("rules")
    templates["measures"] = _template_with_example_rows("measures")
    return templates


def _template_with_example_rows(name: str) -> pd.DataFrame:
    """Return the shipped example rows under all the declared columns, followed by any others that they have."""
    rows = pd.read_csv(RESOURCES / "templates" / f"{name}.csv", encoding="utf-8").convert_dtypes()
    declared = [column.name for column in INPUT_TABLES[name]]
    undeclared = [header for header in rows.columns if header not in declared]
    return rows.reindex(columns=declared + undeclared)


def _write_template(template: pd.DataFrame, name: str, target: Path) -> None:
    """Write a CSV file that a spreadsheet in the user's language opens with a double click."""
    if language() != "en":
        # Outside English, a header such as `cattle` needs its meaning beside it.
        headers = {column.name: f"{column.name} ({column.title})" for column in INPUT_TABLES[name]}
        template = template.rename(columns=headers)
    dialect = {"sep": ";", "decimal": ","} if language() == "ru" else {}
    template.to_csv(target, index=False, encoding="utf-8-sig", **dialect)
