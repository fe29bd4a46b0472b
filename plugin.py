"""The plugin object that QGIS starts and stops."""

from __future__ import annotations

from qgis.core import QgsApplication
from qgis.gui import QgisInterface
from qgis.PyQt.QtCore import QCoreApplication, QTranslator

from .algorithms import ALGORITHMS
from .base import RESOURCES, i18n
from .gui.menu import Menu
from .processing_provider.compat import interface_locale
from .processing_provider.dialogs import close_dialogs
from .processing_provider.models.chains import CHAINS, Chain
from .processing_provider.provider import CatchloadProvider


class CatchloadPlugin:
    """Installs the translation, the Processing provider and the menu. `iface` is None under `qgis_process`."""

    def __init__(self, iface: QgisInterface | None) -> None:
        self._iface = iface
        self._provider: CatchloadProvider | None = None
        self._menu: Menu | None = None
        self._translator = QTranslator()

    def initProcessing(self) -> None:
        """Install the translation and register the algorithms. A second call does nothing."""
        if self._provider:
            return
        if self._translator.load(f"catchload_{interface_locale()}", str(RESOURCES / "i18n")):
            QCoreApplication.installTranslator(self._translator)
        i18n.use_translator(_translate_with_qt)
        self._provider = CatchloadProvider([algorithm_class() for algorithm_class in ALGORITHMS])
        QgsApplication.processingRegistry().addProvider(self._provider)
        self._provider.add_models([Chain(name) for name in CHAINS])

    def initGui(self) -> None:
        """Register the algorithms and add the menu. Warn of missing libraries, or else welcome a new user."""
        self.initProcessing()
        if not self._iface or not self._provider:
            return
        self._menu = Menu(self._iface)
        warning = self._provider.warningMessage()
        if warning:
            self._iface.messageBar().pushWarning(self._provider.name(), warning)
        else:
            self._menu.welcome()

    def unload(self) -> None:
        """Remove all that `initGui` added."""
        close_dialogs()
        if self._menu:
            self._menu.remove()
            self._menu = None
        if self._provider:
            QgsApplication.processingRegistry().removeProvider(self._provider)
            self._provider = None
        QCoreApplication.removeTranslator(self._translator)
        i18n.use_translator(str)


def _translate_with_qt(text: str) -> str:
    # As UTF-8 bytes, because PyQt takes a `str` here only if it is ASCII.
    return QCoreApplication.translate(i18n.CONTEXT, text.encode())
