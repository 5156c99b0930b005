"""Starts the program's window and runs it until it closes."""

import sys
from pathlib import Path

from PySide6.QtCore import QTimer

from app.desktop.collector import collect_on_this_thread
from app.desktop.window_system import start_application
from app.safety.errors import ErrorReporter
from app.safety.log import log_crashes
from app.window.main import MainWindow


def launch(path: Path | None) -> int:
    if sys.platform == "win32":
        import ctypes

        # Or the task bar shows Python's icon.
        ctypes.windll.shell32.SetCurrentProcessExplicitAppUserModelID("SRC.Detailer")
    log_crashes()
    application = start_application()
    application.setApplicationName("SRC Detailer")
    window = MainWindow()
    ErrorReporter(window, window.files.protection)
    window.show()
    collect_on_this_thread(application)

    def begin() -> None:
        if recovered := window.files.protection.offer_recovery():
            window.document.load(*recovered, modified=True)
        if path and not (recovered and recovered[1] == path.absolute()):
            window.files.open(path)

    QTimer.singleShot(0, window, begin)
    return application.exec()
