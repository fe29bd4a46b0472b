"""The example data and table templates."""

from __future__ import annotations

import os
import shutil
from pathlib import Path

import pandas as pd

from ..base import RESOURCES
from ..base.feedback import LOG, Feedback
from ..base.files import replacing
from ..base.i18n import listing, tr
from ..tables.coefficients import declarations, shipped

EXAMPLE = RESOURCES / "example"


def write_example(folder: str | os.PathLike, feedback: Feedback = LOG) -> Path:
    """Write the example into a folder. A file that is already there is kept, since it may have been edited."""
    folder = Path(folder)
    copies = {path.relative_to(EXAMPLE): path for path in sorted(EXAMPLE.rglob("*")) if path.is_file()}
    copies.update({Path("legends", path.name): path for path in (RESOURCES / "legends").iterdir()})
    copies[Path("istra", "coefficients.csv")] = RESOURCES / "coefficients" / "istra.csv"
    tables = {
        Path("templates", "coefficients.csv"): declarations()[["value", "unit", "description", "origin"]],
        Path("templates", "soil_table.csv"): shipped("soils")
        .set_index("name_ru")
        .rename_axis("soil")[["soil_n", "soil_p"]],
    }
    kept = []
    for name, content in feedback.track([*copies.items(), *tables.items()]):
        if (folder / name).exists():
            kept.append(name.as_posix())
            continue
        with replacing(folder / name) as draft:
            if isinstance(content, pd.DataFrame):
                content.to_csv(draft, encoding="utf-8-sig")
            else:
                shutil.copyfile(content, draft)
    if kept:
        feedback.note(tr("These files are already there, and are kept as they are: {files}.", files=listing(kept)))
    feedback.note(tr("A schematic map. Only the basin's totals are the published ones."))
    return folder
