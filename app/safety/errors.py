"""What happens on an unexpected error in the window: the work is kept, and the user gets a log."""

import sys
import threading
import traceback
from pathlib import Path

from PySide6.QtCore import QObject, Qt, Signal
from PySide6.QtWidgets import QWidget

from app.safety.log import log_error
from app.safety.protection import WorkProtection
from design.errors import InputError
from resources.i18n import tr
from widgets.common.messages import show_error


class ErrorReporter(QObject):
    """Takes over Python's hooks for uncaught exceptions. Only the running program makes one: tests keep their own."""

    _raised = Signal(object, str, object)

    def __init__(self, window: QWidget, protection: WorkProtection) -> None:
        super().__init__(window)
        self._window, self._protection = window, protection
        self._seen: set[str] = set()
        self._showing = False
        # Queued: an error may come from another thread, or from the middle of painting.
        self._raised.connect(self._show, Qt.ConnectionType.QueuedConnection)
        sys.excepthook = lambda kind, error, trace: self._catch(error)
        threading.excepthook = lambda caught: self._catch(caught.exc_value)

    def _catch(self, error: BaseException | None) -> None:
        if isinstance(error, InputError | KeyboardInterrupt):
            self._raised.emit(error, "", None)
            return
        details = "".join(traceback.format_exception(error))
        place = "".join(traceback.format_tb(error.__traceback__ if error else None))
        if place in self._seen:  # a fault in painting comes again with every frame
            self._protection.said.emit(tr("That did not work: the same unexpected error came again."))
        else:
            self._seen.add(place)
            self._raised.emit(error, details, log_error(details))

    def _show(self, error: BaseException, details: str, log: Path | None) -> None:
        if isinstance(error, KeyboardInterrupt):
            self._window.close()
        elif not self._showing:  # or an error in painting would pile box upon box
            self._showing = True
            try:
                show_error(self._window, error if isinstance(error, InputError) else self._keep_work(log), details)
            finally:
                self._showing = False

    def _keep_work(self, log: Path | None) -> str:
        kept = tr("Your work is still open, and a copy has been kept for recovery.")
        lines = [
            tr("An unexpected error occurred."),
            kept if self._protection.save_now() else tr("Save your work now."),
        ]
        return "\n".join([*lines, tr("The details are in {log}").format(log=log)] if log else lines)
