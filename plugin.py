"""The plugin: it installs the translation, and adds the Processing provider and the menu."""

from __future__ import annotations

from qgis.core import QgsApplication
from qgis.gui import QgisInterface
from qgis.PyQt.QtCore import QCoreApplication, QTranslator

from .algorithms import load_algorithms
from .base import RESOURCES, i18n
from .gui.menu import Menu
from .processing_provider.compat import interface_locale
from .processing_provider.models.chains import RECIPES, Chain
from .processing_provider.provider import CatchloadProvider


class CatchloadPlugin:
    def __init__(self, iface: QgisInterface | None) -> None:
        self._iface = iface
        self._provider: CatchloadProvider | None = None
        self._menu: Menu | None = None
        self._translator = QTranslator()

    def initProcessing(self) -> None:
        if self._provider:
            return
        if self._translator.load(f"catchload_{interface_locale()}", str(RESOURCES / "i18n")):
            QCoreApplication.installTranslator(self._translator)
        i18n.use_translator(lambda text: QCoreApplication.translate(i18n.CONTEXT, text.encode()))
        self._provider = CatchloadProvider(load_algorithms())
        QgsApplication.processingRegistry().addProvider(self._provider)
        self._provider.add_prototypes([Chain(name) for name in RECIPES])

    def initGui(self) -> None:
        self.initProcessing()
        if not self._iface or not self._provider:
            return
        self._menu = Menu(self._iface)
        if warning := self._provider.warningMessage():
            self._iface.messageBar().pushWarning(self._provider.name(), warning)
        else:
            self._menu.welcome()

    def unload(self) -> None:
        if self._menu:
            self._menu.remove()
            self._menu = None
        if self._provider:
            QgsApplication.processingRegistry().removeProvider(self._provider)
            self._provider = None
        QCoreApplication.removeTranslator(self._translator)
        i18n.use_translator(str)
