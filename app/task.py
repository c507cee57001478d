"""A thread for work that reports as it goes, and can be told to stop."""

import threading
from collections.abc import Callable, Iterator

from PySide6.QtCore import QObject, QThread, Signal

# Given a function that says whether to stop, it yields its results.
Work = Callable[[Callable[[], bool]], Iterator[object]]


class Task(QThread):
    reported = Signal(object)
    failed = Signal(object)  # Exception

    def __init__(self, work: Work, parent: QObject) -> None:
        super().__init__(parent)
        self._work, self._stop = work, threading.Event()

    def stop(self) -> None:
        self._stop.set()

    def shut_down(self) -> None:
        """Stop and wait: destroying a running QThread aborts the process."""
        self.stop()
        self.wait()
        self.deleteLater()

    def run(self) -> None:
        try:
            for result in self._work(self._stop.is_set):
                self.reported.emit(result)
        except Exception as error:  # an exception that leaves a QThread is lost
            self.failed.emit(error)
