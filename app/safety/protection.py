"""Looks after one window's work: autosaves it, offers what a crash left, and watches its file."""

from concurrent.futures import Future, ThreadPoolExecutor
from pathlib import Path

from PySide6.QtCore import QObject, Qt, QTimer, Signal
from PySide6.QtWidgets import QApplication, QWidget

from app.safety.recovery import AbandonedWork, RecoverySlot, orphans
from app.safety.watch import FileWatch
from design.errors import InputError
from design.model.project import Project
from resources.i18n import tr
from widgets.common.dialogs import is_there
from widgets.common.messages import ask, show_error

AUTOSAVE_MS, WATCH_MS = 3000, 2000


class WorkProtection(QObject):
    reload_requested = Signal(object)
    """The path of a file that changed on disk, and that the user wants opened again without a further question."""
    diverged = Signal()
    """The file no longer holds what the window shows, so the window's version counts as unsaved."""
    said = Signal(str)

    def __init__(self, window: QWidget) -> None:
        super().__init__(window)
        self._window = window
        self._slot = RecoverySlot()
        self._unsaved: Project | None = None
        self._path: Path | None = None
        self._watch: FileWatch | None = None
        self._writer = ThreadPoolExecutor(1)  # one thread, so that writes and removals keep their order
        self._autosave_timer = QTimer(interval=AUTOSAVE_MS, singleShot=True)  # a long task stops the window's timers
        self._autosave_timer.timeout.connect(self._autosave)
        self._watch_timer = QTimer(self, interval=WATCH_MS)
        self._watch_timer.timeout.connect(self._look_when_idle)
        self._watch_timer.start()

    def track_file(self, path: Path | None) -> None:
        """Call after each new, open, recovery and successful save."""
        self._path = path
        self._watch = FileWatch(path) if path else None

    def track_edits(self, project: Project, unsaved: bool) -> None:
        """Call whenever the project or its unsaved mark changes; not for the previews of a drag."""
        was, self._unsaved = self._unsaved, project if unsaved else None
        if unsaved and not self._autosave_timer.isActive():
            self._autosave_timer.start()
        elif was is not None and not unsaved:
            self._autosave_timer.stop()
            self._writer.submit(self._slot.clear)

    def save_now(self) -> bool:
        """Whether the work is now safe: saved, or copied for recovery."""
        return self._autosave().result()

    def close(self) -> None:
        """Call when the window closes by the user's wish. What they chose not to save is dropped."""
        self._watch_timer.stop()
        self._autosave_timer.stop()
        self._unsaved = None
        self._writer.submit(self._slot.clear).result()
        self._slot.release()

    def _autosave(self) -> Future[bool]:
        self._autosave_timer.stop()
        return self._writer.submit(self._store, self._unsaved, self._path)

    def _store(self, project: Project | None, path: Path | None) -> bool:
        try:
            if project is not None:
                self._slot.store(project, path)
        except InputError as error:
            self.said.emit(tr("Autosave failed. {cause}").format(cause=error))
            return False
        return True

    def offer_recovery(self) -> tuple[Project, Path | None] | None:
        """Call at the start. The recovered project, which is unsaved, and the file that it belongs to."""
        found, recovered = orphans(), None
        for orphan in found:
            if recovered is None and (project := self._offer(orphan)):
                recovered = project, orphan.origin
                self.track_file(orphan.origin)
                self.track_edits(project, True)
                if self.save_now():
                    orphan.slot.clear()
            orphan.slot.release()
        return recovered

    def _offer(self, orphan: AbandonedWork) -> Project | None:
        question = tr("The program did not close properly. Unsaved work on {file} was kept at {time:%Y-%m-%d %H:%M}.")
        question = question.format(file=orphan.origin or tr("a new project"), time=orphan.time)
        if orphan.is_outdated():
            question += "\n" + tr("The file itself has been saved since then.")
        answer = ask(self._window, question, tr("Recover"), tr("Discard it"), tr("Ask me next time"))
        if answer == 1:
            orphan.slot.clear()
        elif answer == 0:
            try:
                return orphan.load()
            except InputError as error:
                show_error(self._window, error)
        return None

    def may_overwrite(self, path: Path) -> bool:
        """Call before saving. Asks if that would replace someone else's changes."""
        if not (self._watch and self._watch.path == path and is_there(path) and self._watch.differs()):
            return True
        question = tr("{file} was changed by another program. Saving will replace those changes.").format(file=path)
        return ask(self._window, question, tr("Save anyway"), tr("Cancel")) == 0

    def _look_when_idle(self) -> None:
        busy = QApplication.activeModalWidget() or QApplication.activePopupWidget()
        if self._window.isActiveWindow() and not busy and QApplication.mouseButtons() == Qt.MouseButton.NoButton:
            self.look_at_file()

    def look_at_file(self) -> None:
        if not (self._watch and self._watch.has_news()):
            return
        path = self._watch.path
        self.diverged.emit()
        if not is_there(path):
            self.said.emit(tr("{file} is no longer on disk. Save to write it again.").format(file=path))
            return
        question = tr("{file} was changed by another program.").format(file=path)
        # Enter must not throw edits away: the notice can appear while the user is typing.
        if ask(self._window, question, tr("Keep my version"), tr("Load the changed file"), tr("Cancel")) == 1:
            self.reload_requested.emit(path)
