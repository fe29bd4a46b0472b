"""Catchload: nitrogen and phosphorus loads from catchments, as a QGIS Processing plugin."""

from __future__ import annotations

from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from qgis.gui import QgisInterface

    from .plugin import CatchloadPlugin

__version__ = "0.1.0"


def classFactory(iface: QgisInterface | None) -> CatchloadPlugin:
    """QGIS's entry point. The import is late so that `catchload.api` works without QGIS."""
    from .plugin import CatchloadPlugin

    return CatchloadPlugin(iface)
