"""The menu and its toolbar button."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from pathlib import Path

from qgis.core import (
    Qgis,
    QgsApplication,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsSettings,
)
from qgis.gui import QgisInterface
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QStandardPaths, Qt, QUrl
from qgis.PyQt.QtGui import QDesktopServices, QIcon
from qgis.PyQt.QtWidgets import QMenu, QPushButton, QToolButton, QWidget
from qgis.utils import OverrideCursor

from ..algorithms.example import PROJECT
from ..base import RESOURCES
from ..base.i18n import tr
from ..processing_provider.last_report import last_report
from ..processing_provider.manual import page_url

NAME = "Catchload"
WELCOMED = "catchload/welcomed"
DIALOGS = ("nutrientload", "demtoreport", "checkinputs", "optimise")


class Menu:
    def __init__(self, iface: QgisInterface) -> None:
        self._iface = iface
        self._dialogs: list[QWidget] = []
        icon = QIcon(str(RESOURCES / "icons" / "catchload.svg"))
        self.menu = QMenu(NAME, iface.mainWindow())
        self.menu.setIcon(icon)
        self._add(tr("Open the example"), self.open_example)
        self.menu.addSeparator()
        for name in DIALOGS:
            algorithm = QgsApplication.processingRegistry().algorithmById(f"catchload:{name}")
            self._add(f"{algorithm.displayName()}…", partial(self.open_dialog, algorithm.id()))
        self.menu.addSeparator()
        self._add(tr("Open the last report"), self.open_last_report)
        self._add(tr("Tutorial"), lambda: _browse(page_url("tutorial")))
        self._add(tr("Manual"), lambda: _browse(page_url("index")))
        iface.pluginMenu().addMenu(self.menu)

        button = QToolButton()
        button.setIcon(icon)
        button.setToolTip(NAME)
        button.setMenu(self.menu)
        button.setPopupMode(QToolButton.ToolButtonPopupMode.InstantPopup)
        self._button = iface.addToolBarWidget(button)

    def _add(self, title: str, act: Callable[[], object]) -> None:
        self.menu.addAction(title).triggered.connect(lambda: act())

    def remove(self) -> None:
        self._iface.removeToolBarIcon(self._button)
        self._iface.pluginMenu().removeAction(self.menu.menuAction())
        self.menu.deleteLater()

    def welcome(self) -> None:
        """Once for each profile."""
        if QgsSettings().value(WELCOMED, False, bool):
            return
        QgsSettings().setValue(WELCOMED, True)
        bar = self._iface.messageBar()
        message = bar.createMessage(
            NAME, tr("It is in the Plugins menu, on the toolbar and in the Processing toolbox.")
        )
        button = QPushButton(tr("Open the example"))
        button.clicked.connect(lambda: bar.popWidget(message))
        button.clicked.connect(lambda: self.open_example())
        message.layout().addWidget(button)
        bar.pushWidget(message, Qgis.MessageLevel.Info, 0)

    def open_example(self) -> None:
        if not self._iface.newProject(True):  # it offers to save the open project, which addProject does not
            return
        folder = example_folder()
        algorithm = QgsApplication.processingRegistry().createAlgorithmById("catchload:example")
        try:
            with OverrideCursor(Qt.CursorShape.WaitCursor):
                algorithm.run({"FOLDER": str(folder)}, QgsProcessingContext(), QgsProcessingFeedback(), {}, False)
        except QgsProcessingException as error:
            self._iface.messageBar().pushCritical(NAME, str(error))
            return
        self._iface.addProject(str(folder / PROJECT))
        self._iface.messageBar().pushInfo(NAME, tr("The example's files are in {folder}.", folder=folder))

    def open_dialog(self, algorithm_id: str) -> None:
        algorithm = QgsApplication.processingRegistry().createAlgorithmById(algorithm_id)
        if dialog := algorithm.createCustomParametersWidget(self._iface.mainWindow()):
            # Its Run button is Python, and would go dead with the last reference.
            self._dialogs = [*(other for other in self._dialogs if not sip.isdeleted(other)), dialog]
            dialog.show()
        else:
            self._iface.messageBar().pushWarning(NAME, tr("Open this tool from the Processing toolbox."))

    def open_last_report(self) -> None:
        if path := last_report():
            _browse(path.as_uri())
        else:
            text = tr("There is no report yet, or its file is gone. “Nutrient load from maps” and “Report” write one.")
            self._iface.messageBar().pushInfo(NAME, text)


def example_folder() -> Path:
    documents = QStandardPaths.writableLocation(QStandardPaths.StandardLocation.DocumentsLocation)
    return Path(documents or QgsApplication.qgisSettingsDirPath(), tr("Catchload example"))


def _browse(url: str) -> None:
    QDesktopServices.openUrl(QUrl(url))
