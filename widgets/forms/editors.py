"""The controls of a form. Each calls `submit` with what the user entered, and only if they changed it."""

from collections.abc import Callable, Iterable
from typing import Any

from PySide6.QtCore import QEvent, QStringListModel, Qt, QTimer
from PySide6.QtGui import QFocusEvent, QKeyEvent, QKeySequence, QPainter, QPaintEvent, QWheelEvent
from PySide6.QtWidgets import QComboBox, QCompleter, QSizePolicy

from design.model.catalog.notation import tidy
from widgets.common.entry import LatinLineEdit


class TextEditor(LatinLineEdit):
    """Enter or leaving submits, Escape puts the old text back. An untouched text is never read back, so
    rounding for display cannot alter a stored value."""

    def __init__(self, submit: Callable[[str], object], revert: Callable[[], object], unit: str = "") -> None:
        super().__init__()
        self._submit, self._revert, self._unit = submit, revert, unit
        self._settled = ""
        self.step: Callable[[int], object] | None = None
        """Set for a number: called by the wheel and the arrow keys with 1 or -1."""
        self.setMinimumWidth(60)
        self.setTextMargins(1, 0, self.fontMetrics().horizontalAdvance(unit) + 4 if unit else 0, 0)
        self.editingFinished.connect(self.finish)

    def display(self, text: str) -> None:
        self._settled = text
        if text != self.text():
            self.setText(text)
            self.setCursorPosition(len(text) if self.hasFocus() else 0)

    def finish(self) -> None:
        if self.text() != self._settled:
            self._settled = self.text()
            self._submit(self._settled)

    def abandon(self) -> None:
        """What is typed so far will not be submitted."""
        self._settled = self.text()

    def offer(self, words: Callable[[], Iterable[str]]) -> None:
        """Complete from a table, however the multiplication signs are typed."""
        listed = QStringListModel(self)
        completer = QCompleter(listed, self)
        completer.setCompletionMode(QCompleter.CompletionMode.UnfilteredPopupCompletion)
        completer.setWidget(self)
        completer.activated.connect(self._take)

        def suggest(text: str) -> None:
            typed = tidy(text)
            found = sorted((w for w in words() if typed in tidy(w)), key=lambda w: not tidy(w).startswith(typed))
            listed.setStringList(found)
            if popup := completer.popup():
                if found and [tidy(word) for word in found] != [typed]:
                    completer.complete()
                    popup.setCurrentIndex(listed.index(-1))
                else:
                    popup.hide()

        self.textEdited.connect(suggest)

    def _take(self, word: str) -> None:
        self.setText(word)
        self.finish()

    def event(self, event: QEvent) -> bool:
        # With nothing half typed, Ctrl+Z belongs to the project's history.
        if event.type() == QEvent.Type.ShortcutOverride and self.text() == self._settled:
            assert isinstance(event, QKeyEvent)
            if event.matches(QKeySequence.StandardKey.Undo) or event.matches(QKeySequence.StandardKey.Redo):
                return False
        return super().event(event)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Escape:
            self._revert()
            event.ignore()  # so that a list of suggestions closes too
        elif self.step and event.key() in (Qt.Key.Key_Up, Qt.Key.Key_Down):
            self.step(1 if event.key() == Qt.Key.Key_Up else -1)
        else:
            super().keyPressEvent(event)

    def wheelEvent(self, event: QWheelEvent) -> None:
        if self.step and self.hasFocus() and event.angleDelta().y():
            self.step(1 if event.angleDelta().y() > 0 else -1)
        else:
            event.ignore()

    def focusInEvent(self, event: QFocusEvent) -> None:
        super().focusInEvent(event)
        if event.reason() == Qt.FocusReason.MouseFocusReason:
            QTimer.singleShot(0, self, self.selectAll)  # after the click has placed the cursor

    def paintEvent(self, event: QPaintEvent) -> None:
        super().paintEvent(event)
        if self._unit:
            with QPainter(self) as painter:
                painter.setPen(self.palette().placeholderText().color())
                place = Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter
                painter.drawText(self.rect().adjusted(0, 0, -6, 0), place, self._unit)


class ChoiceEditor(QComboBox):
    def __init__(self, submit: Callable[[Any], object]) -> None:
        super().__init__()
        self._choices: dict[Any, str] = {}
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)  # the usual policy lets the wheel take the focus
        self.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Fixed)
        self.setMinimumContentsLength(4)
        self.setMaxVisibleItems(20)
        self.setStyleSheet("QComboBox { combobox-popup: 0; }")
        self.activated.connect(lambda index: submit(self.values[index]))

    @property
    def values(self) -> list[Any]:
        return list(self._choices)

    def display(self, choices: dict[Any, str], value: Any) -> None:
        if choices != self._choices:
            self._choices = choices
            self.clear()
            self.addItems(list(choices.values()))
        self.setCurrentIndex(self.values.index(value) if value in choices else -1)

    def showPopup(self) -> None:
        self.view().setMinimumWidth(self.view().sizeHintForColumn(0) + 24)
        super().showPopup()

    def wheelEvent(self, event: QWheelEvent) -> None:
        if self.hasFocus():
            super().wheelEvent(event)
        else:
            event.ignore()
