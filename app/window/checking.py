"""The results of the open item, and the status of every other, kept up to date behind the user's work.

The rules are imported when first needed: the start page does without them.
"""

import time
import traceback
from concurrent.futures import Future, ThreadPoolExecutor
from functools import cached_property, lru_cache
from pathlib import Path
from threading import Event
from typing import TYPE_CHECKING

from PySide6.QtCore import QObject, Qt, QTimer, Signal
from PySide6.QtWidgets import QApplication

from app.safety.log import log_error
from app.window.document import Document, locate
from design.editions import publication
from design.evaluation.summary import Summary, summarise
from design.model.joint import Joint
from design.model.project import Project
from design.results import ItemResult, Rule
from resources.i18n import N_, Text
from widgets.panel import Shown

if TYPE_CHECKING:
    from design.evaluation.ledger import Ledger

POLL_MS, BREATH_MS, SLICE_SECONDS = 400, 10, 0.04
_FAULT = Rule("program.fault", N_("The checks could not run"), publication("SRC Detailer"))


def shown_item(project: Project, key: str) -> Shown | None:
    """The open item with its results. A fault in a rule leaves it editable, and plainly unchecked."""
    from design.evaluation.project import evaluate_item

    item, side = locate(project, key)
    if item is None:
        return None
    try:
        return Shown(project, item, side, evaluate_item(project, item))
    except Exception:
        why = Text("An unexpected error occurred. The details are in {log}", log=_logged(traceback.format_exc()))
        ids = (item.id, *(f"{item.id}/{name}" for name in item.named_beams)) if isinstance(item, Joint) else (item.id,)
        return Shown(project, item, side, tuple(ItemResult(each, (_FAULT.not_checked(why),)) for each in ids))


@lru_cache(maxsize=256)
def _logged(fault: str) -> Path | None:
    """Once, though the same fault comes again with every mouse move."""
    return log_error(fault)


class BackgroundChecks(QObject):
    """Much work goes to worker processes, which a thread waits for. A little is done here, in slices between events."""

    updated = Signal()

    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self.summaries: dict[str, Summary] = {}
        """Only of items checked just as they now are."""
        self._document = document
        self._pending = 0
        self._thread = ThreadPoolExecutor(1, "checks")
        self._run: Future[bool] | None = None
        self._cancel = Event()
        self._timer = QTimer(self)
        self._timer.timeout.connect(self._advance)
        document.edited.connect(self.start)

    @cached_property
    def _ledger(self) -> "Ledger":
        from design.evaluation.ledger import Ledger

        return Ledger()

    @property
    def is_running(self) -> bool:
        return self._timer.isActive()

    def start(self) -> None:
        self._cancel.set()
        self._timer.start(0)
        self._publish()

    def stop(self) -> None:
        self._cancel.set()
        self._timer.stop()
        self.updated.emit()

    def _advance(self) -> None:
        from design.evaluation.batch import FEWEST_FOR_WORKERS

        self._timer.setInterval(POLL_MS)
        if QApplication.mouseButtons() != Qt.MouseButton.NoButton:
            return  # a drag needs every millisecond
        project = self._document.project
        if self._run:
            if self._run.done():
                ended, self._run = self._run, None
                if error := ended.exception():
                    self.stop()  # or it would be tried, and reported, for ever
                    raise error
        elif self._pending >= FEWEST_FOR_WORKERS:
            self._cancel = Event()
            self._run = self._thread.submit(self._ledger.update, project, cancelled=self._cancel.is_set)
        elif QApplication.activeModalWidget() is None:  # a dialog's task may be at work on the same geometry
            self._check_a_slice(project)
        self._publish()

    def _check_a_slice(self, project: Project) -> None:
        deadline, overdue = time.monotonic() + SLICE_SECONDS, Event()
        self._timer.setInterval(BREATH_MS)

        def watch_the_time(done: int, total: int) -> None:
            if time.monotonic() > deadline:
                overdue.set()

        if self._ledger.update(project, watch_the_time, overdue.is_set):
            self._timer.stop()

    def _publish(self) -> None:
        project, (item, _) = self._document.project, self._document.opened
        self.summaries = self._ledger.summaries(project)
        self._pending = len(project.items) - len(self.summaries)
        if item and item.id not in self.summaries and (shown := shown_item(project, item.id)):
            self.summaries[item.id] = summarise(shown.results)  # the open item need not wait its turn
        for fault in {summary.error for summary in self.summaries.values() if summary.error}:
            _logged(fault)
        self.updated.emit()
