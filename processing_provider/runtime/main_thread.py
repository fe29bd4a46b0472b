"""Asking the main thread for what only it may do: importing native libraries, and touching the project's layers."""

from __future__ import annotations

import threading
from collections.abc import Callable
from concurrent.futures import Future, wait
from typing import TypeVar

from qgis.PyQt.QtCore import QCoreApplication, QMetaObject, QObject, Qt, pyqtSlot

Result = TypeVar("Result")
PATIENCE_SECONDS = 10.0


class _MainThreadCall(QObject):
    def __init__(self, work: Callable[[], object]) -> None:
        super().__init__()
        self._work, self._claim = work, threading.Lock()
        self.outcome: Future = Future()

    @pyqtSlot()
    def run(self) -> None:
        """Only the first call does the work."""
        if self._claim.acquire(blocking=False):
            try:
                self.outcome.set_result(self._work())
            except Exception as error:
                self.outcome.set_exception(error)


def on_main_thread(work: Callable[[], Result]) -> Result:
    errand, main_thread = _MainThreadCall(work), QCoreApplication.instance().thread()
    if errand.thread() is main_thread:
        return work()
    errand.moveToThread(main_thread)
    QMetaObject.invokeMethod(errand, "run", Qt.ConnectionType.QueuedConnection)
    wait([errand.outcome], PATIENCE_SECONDS)
    errand.run()  # a script may be keeping the main thread waiting for this one
    return errand.outcome.result()
