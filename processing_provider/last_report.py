"""Where the last report was written, for the menu."""

from __future__ import annotations

from pathlib import Path

from qgis.core import QgsSettings

SETTING = "catchload/last_report"


def remember_report(path: str) -> None:
    """Keep the report's path in the QGIS profile."""
    QgsSettings().setValue(SETTING, str(Path(path).absolute()))


def last_report() -> Path | None:
    """Return the path of the last report, or None if there was none or its file is gone."""
    path = Path(QgsSettings().value(SETTING, "", str))
    return path if path.is_file() else None
