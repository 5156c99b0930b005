"""Long work off the interface thread, behind a progress dialog that can cancel it."""

from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor, wait
from contextlib import contextmanager, suppress
from threading import Event
from typing import TypeVar

from PySide6.QtCore import Qt, QTimer
from PySide6.QtWidgets import QApplication, QDialog, QLabel, QProgressBar, QPushButton, QWidget
from shiboken6 import isValid

from resources.i18n import tr
from widgets.common.boxes import vbox
from widgets.common.messages import plain_label

Result = TypeVar("Result")
UNNOTICED_SECONDS = 0.15  # work that ends sooner shows no dialog


class TaskProgress:
    """The worker's side of the dialog. Safe to use from its thread."""

    def __init__(self) -> None:
        self.progress = (0, 0, "")
        stop = Event()
        self.cancel, self.cancelled = stop.set, stop.is_set

    def report(self, done: int, total: int, text: object = "") -> None:
        self.progress = (done, total, str(text))


class ProgressDialog(QDialog):
    def __init__(self, parent: QWidget | None, title: str, task: TaskProgress, finished: Callable[[], bool]) -> None:
        super().__init__(parent)
        self.setWindowTitle("SRC Detailer")
        self.setMinimumWidth(380)
        self._task, self._finished = task, finished
        self._bar = QProgressBar(maximum=0)
        self._step = plain_label(role="faint")
        self.cancel_button = QPushButton(tr("Cancel"))
        self.cancel_button.clicked.connect(self.reject)
        layout = vbox(plain_label(title), self._bar, self._step, on=self)
        layout.addWidget(self.cancel_button, alignment=Qt.AlignmentFlag.AlignRight)
        self._timer = QTimer(self, interval=40)
        self._timer.timeout.connect(self._follow)
        self._timer.start()

    def reject(self) -> None:
        """Stays open until the worker has stopped, so nothing is left half written behind the user's back."""
        self._task.cancel()
        self.cancel_button.setEnabled(False)

    def _follow(self) -> None:
        done, total, text = self._task.progress
        self._bar.setMaximum(total)
        self._bar.setValue(done)
        self._step.setText(text)
        if self._finished():
            self._timer.stop()
            self.accept()


def _covered(window: QWidget) -> QLabel:
    """By a picture of itself, under which Qt paints nothing."""
    cover = QLabel(pixmap=window.grab(), alignment=Qt.AlignmentFlag.AlignTop | Qt.AlignmentFlag.AlignLeft)
    cover.setAutoFillBackground(True)
    cover.setParent(window)
    cover.resize(window.size().expandedTo(QApplication.primaryScreen().virtualSize()))
    cover.show()
    return cover


@contextmanager
def _windows_at_rest() -> Iterator[None]:
    """Painting and timers would use the same cached shapes and fonts as the work, and slow it down."""
    windows = [window for window in QApplication.topLevelWidgets() if window.isVisible()]
    covers = [_covered(window) for window in windows]
    timers = {timer for window in windows for timer in window.findChildren(QTimer) if timer.isActive()}
    for timer in timers:
        timer.stop()
    try:
        yield
    finally:
        for cover in filter(isValid, covers):
            cover.hide()
            cover.deleteLater()
        for timer in filter(isValid, timers):
            timer.start()


def run_task(
    parent: QWidget | None, title: str, work: Callable[[TaskProgress], Result], *stops: type[BaseException]
) -> Result | None:
    """What `work` returns, or None if the user cancelled, which it may answer by raising one of `stops`."""
    task = TaskProgress()
    with _windows_at_rest(), ThreadPoolExecutor(1) as pool:
        future = pool.submit(work, task)
        if not wait([future], UNNOTICED_SECONDS).done:
            dialog = ProgressDialog(parent, title, task, future.done)
            dialog.exec()
            dialog.deleteLater()
    with suppress(*stops):
        result = future.result()
        return None if task.cancelled() else result
    return None
