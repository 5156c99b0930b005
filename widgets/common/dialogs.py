"""What the dialogs share: their size, the choice of scope, and asking for files."""

import os
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

from PySide6.QtCore import QSize
from PySide6.QtGui import QCursor, QGuiApplication
from PySide6.QtWidgets import QComboBox, QDialog, QDialogButtonBox, QFileDialog, QPushButton, QWidget

from design.model.files.writing import WriteError, require_replaceable
from design.model.project import Project
from resources.i18n import tr
from widgets.common.messages import ask, few, show_error
from widgets.common.settings import last_folder, remember_folder

SMALL_PROJECT = 20  # items
SCREEN_SHARE = 0.9  # leaves room for the title bar


def resize_within_screen(dialog: QWidget, width: int, height: int) -> None:
    # Not dialog.screen(): PySide would make the screen the dialog's child, and hold it for deleted with it.
    screen = QGuiApplication.screenAt(QCursor.pos()) or QGuiApplication.primaryScreen()
    dialog.resize(QSize(width, height).boundedTo(screen.availableSize() * SCREEN_SHARE))


class Dialog(QDialog):
    def __init__(self, parent: QWidget | None, title: str) -> None:
        super().__init__(parent)
        self.setWindowTitle(title)

    def make_buttons(self, accept_title: str) -> QPushButton:
        """Puts this button and Cancel into `buttons`."""
        self.buttons = QDialogButtonBox()
        self.buttons.accepted.connect(self.accept)
        self.buttons.rejected.connect(self.reject)
        button = self.buttons.addButton(accept_title, QDialogButtonBox.ButtonRole.AcceptRole)
        self.buttons.addButton(tr("Cancel"), QDialogButtonBox.ButtonRole.RejectRole)
        return button

    def run(self) -> bool:
        """Whether the user accepted. Its fields can be read until the event loop next runs."""
        accepted = self.exec()
        self.deleteLater()
        return bool(accepted)


def combo_box(titles: Mapping[Any, str], chosen: object = None) -> QComboBox:
    """Each entry has its key as its data."""
    box = QComboBox()
    for value, title in titles.items():
        box.addItem(title, value)
    box.setCurrentIndex(max(box.findData(chosen), 0))
    return box


class ScopeBox(QComboBox):
    """The whole project, or the selection."""

    def __init__(self, project: Project, selected: Sequence[str]) -> None:
        super().__init__()
        self._selected, count = list(selected), len(project.items)
        self.addItem(tr("The whole project ({count} items)").format(count=count))
        if 0 < len(selected) < count:
            self.addItem(tr("The selection ({marks})").format(marks=few(selected)[:40]))
            # A single item is merely the one that is open, and a small project is soon done.
            self.setCurrentIndex(int(len(selected) > 1 or count > SMALL_PROJECT))

    @property
    def item_ids(self) -> list[str] | None:
        return self._selected if self.currentIndex() else None


def is_there(path: Path) -> bool:
    """Path.exists raises for a network drive that has gone, or that refuses us."""
    return os.path.exists(path)  # noqa: PTH110


def ask_open_paths(parent: QWidget | None, title: str, types: str, several: bool = False) -> list[Path]:
    asked = parent, title, str(last_folder()), f"{types};;{tr('All files')} (*)"
    names = QFileDialog.getOpenFileNames(*asked)[0] if several else [QFileDialog.getOpenFileName(*asked)[0]]
    return [Path(name) for name in names if name]


def ask_save_path(parent: QWidget | None, title: str, kind: str, suggestion: Path) -> Path | None:
    """It ends as `suggestion` does, which starts in the last folder unless it is absolute."""
    suffix = suggestion.suffix
    name, _ = QFileDialog.getSaveFileName(parent, title, str(last_folder() / suggestion), f"{kind} (*{suffix})")
    if not name:
        return None
    is_as_typed = name.lower().endswith(suffix.lower())
    path = Path(name if is_as_typed else name + suffix)
    try:
        require_replaceable(path)
    except WriteError as error:
        show_error(parent, error)
        return None
    question = tr("{file} exists. Replace it?").format(file=path)  # the file dialog asked only about the typed name
    if not is_as_typed and is_there(path) and ask(parent, question, tr("Replace"), tr("Cancel")):
        return None
    remember_folder(path.parent)
    return path
