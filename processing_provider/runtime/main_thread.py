"""Asking the main thread for what only it may do: importing native libraries, and touching the project's layers."""

from __future__ import annotations

import threading
from collections.abc import Callable
from concurrent.futures import Future, wait
from typing import TypeVar

from qgis.PyQt.QtCore import QCoreApplication, QMetaObject, QObject, Qt, pyqtSlot

Result = TypeVar("Result")
MAX_WAIT_SECONDS = 10.0


class _MainThreadCall(QObject):
    """A function that is called once, by the thread that gets to it first."""

    def __init__(self, function: Callable[[], object]) -> None:
        super().__init__()
        self._function = function
        self._has_started = threading.Lock()
        self.future: Future = Future()

    @pyqtSlot()
    def run(self) -> None:
        if not self._has_started.acquire(blocking=False):
            return
        try:
            self.future.set_result(self._function())
        except Exception as error:
            self.future.set_exception(error)


def on_main_thread(function: Callable[[], Result]) -> Result:
    """Call the function on Qt's main thread, wait for it, and return its result or raise its error.

    A script may be keeping the main thread waiting for this one. So if the main thread has not begun the call within
    `MAX_WAIT_SECONDS`, this thread makes it.
    """
    call = _MainThreadCall(function)
    main_thread = QCoreApplication.instance().thread()
    if call.thread() is main_thread:
        return function()
    call.moveToThread(main_thread)
    QMetaObject.invokeMethod(call, "run", Qt.ConnectionType.QueuedConnection)
    wait([call.future], MAX_WAIT_SECONDS)
    call.run()
    return call.future.result()
