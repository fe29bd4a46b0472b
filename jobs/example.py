"""The example data and table templates."""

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
from ..tables.coefficients import declarations, shipped
from .example_names import translated
from .input_tables import INPUT_TABLES

EXAMPLE = RESOURCES / "example"
WITH_NAMES = ("catchments", "reaches", "outfalls", "plants", "rules", "measures")


def write_example(folder: str | os.PathLike, feedback: Feedback = LOG) -> Path:
    """Write the example into a folder. A file that is already there is kept, since it may have been edited."""
    folder = Path(folder)
    copies = {path.relative_to(EXAMPLE): path for path in sorted(EXAMPLE.rglob("*")) if path.is_file()}
    copies.update({Path("legends", path.name): path for path in (RESOURCES / "legends").iterdir()})
    copies[Path("istra", "coefficients.csv")] = RESOURCES / "coefficients" / "istra.csv"
    tables = {Path("templates", f"{name}.csv"): table for name, table in _templates().items()}
    # What a spreadsheet in that language opens with a double click.
    style = {"sep": ";", "decimal": ","} if language() == "ru" else {}
    kept = []
    for name, content in feedback.track([*copies.items(), *tables.items()]):
        if (folder / name).exists():
            kept.append(name.as_posix())
            continue
        with atomic_write(folder / name) as draft:
            if isinstance(content, pd.DataFrame):
                _with_titles(content, name.stem).to_csv(draft, index=False, encoding="utf-8-sig", **style)
            elif language() != "en" and name.parent.name == "kudma" and name.stem in WITH_NAMES:
                _write_translated(content, draft)
            else:
                shutil.copyfile(content, draft)
    if kept:
        feedback.note(tr("These files are already there, and are kept as they are: {files}.", files=format_list(kept)))
    feedback.note(tr("A schematic map. Only the basin's totals are the published ones."))
    return folder


def _write_translated(source: Path, target: Path) -> None:
    if source.suffix == ".csv":
        target.write_text(translated(source.read_text(encoding="utf-8")), encoding="utf-8-sig")
    else:
        layer = gpd.read_file(source)
        layer.assign(name=layer["name"].map(translated)).to_file(target, layer=source.stem, driver="GPKG")


def _with_titles(template: pd.DataFrame, name: str) -> pd.DataFrame:
    """Outside English, a header such as `cattle` needs its meaning beside it."""
    columns = INPUT_TABLES.get(name, ()) if language() != "en" else ()
    return template.rename(columns={column.name: f"{column.name} ({column.title})" for column in columns})


def _templates() -> dict[str, pd.DataFrame]:
    """Headers alone, except for the tables that users edit from our values or examples."""
    return {
        **{name: pd.DataFrame(columns=[column.name for column in columns]) for name, columns in INPUT_TABLES.items()},
        "coefficients": declarations()[["value", "unit", "description", "origin"]].reset_index(),
        "soil_table": shipped("soils").rename(columns={"name_ru": "soil"})[["soil", "soil_n", "soil_p", "name_en"]],
        "ranges": shipped("ranges").reset_index(),
        "catalogue": shipped("catalogue").reset_index(),
        **{name: _with_example_rows(name) for name in ("rules", "measures")},
    }


def _with_example_rows(name: str) -> pd.DataFrame:
    rows = pd.read_csv(RESOURCES / "templates" / f"{name}.csv", encoding="utf-8").convert_dtypes()
    return rows.reindex(columns=list(dict.fromkeys([*(column.name for column in INPUT_TABLES[name]), *rows])))
