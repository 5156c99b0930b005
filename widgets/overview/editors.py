"""The editors of the overview's cells."""

from typing import Any

from PySide6.QtCore import QAbstractItemModel, QEvent, QObject, Qt, QTimer
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QComboBox, QLineEdit, QStyledItemDelegate, QStyleOptionViewItem, QTableView, QWidget

from resources.i18n import tr
from widgets.common.entry import LatinLineEdit
from widgets.overview.edits import EDITS
from widgets.overview.model import KEYS, Index


class TypedTable(QTableView):
    def inputMethodQuery(self, query: Qt.InputMethodQuery) -> Any:
        """The key that starts an entry must arrive as itself; the cell's editor then decides for the rest."""
        return False if query == Qt.InputMethodQuery.ImEnabled else super().inputMethodQuery(query)


class CellEditor(QStyledItemDelegate):
    """Reports only what the user typed or picked: merely leaving a cell must not copy it to the selected rows."""

    def createEditor(self, parent: QWidget, option: QStyleOptionViewItem, index: Index) -> QWidget:
        choices = EDITS[KEYS[index.column()]].choices
        if choices is None:
            entry = LatinLineEdit(index.data(), parent)
            entry.takes_chinese = KEYS[index.column()] == "storey"
            return entry
        box = QComboBox(parent)
        for value, title in choices.items():
            box.addItem(tr(title), value)
        box.setCurrentIndex(box.findText(index.data()))
        box.activated.connect(lambda: self._picked(box))
        QTimer.singleShot(0, box, box.showPopup)  # in a closed box, the first arrow key would already pick
        return box

    def eventFilter(self, editor: QObject, event: QEvent) -> bool:
        """Enter confirms the value as it stands, for all the selected rows."""
        if isinstance(editor, QLineEdit) and isinstance(event, QKeyEvent) and event.text() == "\r":
            editor.setModified(True)
        return super().eventFilter(editor, event)

    def setEditorData(self, editor: QWidget, index: Index) -> None:
        """Only once: results that arrive during typing must not reset the editor."""
        if isinstance(editor, QLineEdit) and not editor.isModified():
            editor.selectAll()

    def setModelData(self, editor: QWidget, model: QAbstractItemModel, index: Index) -> None:
        if isinstance(editor, QLineEdit) and editor.isModified():
            model.setData(index, editor.text())
        elif isinstance(editor, QComboBox) and editor.property("picked"):
            model.setData(index, editor.currentData())

    def _picked(self, box: QComboBox) -> None:
        box.setProperty("picked", True)
        self.commitData.emit(box)
        box.setProperty("picked", False)
        self.closeEditor.emit(box)
