"""A table of a section's loads or openings that behaves like a sheet: type, copy, paste, delete."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any

from PySide6.QtCore import QAbstractTableModel, QEvent, QModelIndex, QPersistentModelIndex, QPoint, Qt, Signal
from PySide6.QtGui import QColor, QKeyEvent, QKeySequence
from PySide6.QtWidgets import (
    QAbstractItemView,
    QApplication,
    QHeaderView,
    QMenu,
    QStyledItemDelegate,
    QStyleOptionViewItem,
    QTableView,
    QWidget,
)

from design.errors import InputError
from design.evaluation.summary import ratio_text
from design.model.base import Model
from design.results import Status
from exchange.tables.grid import clean
from resources.i18n import Text, tr
from widgets.common.clipboard import copy_table
from widgets.common.entry import LatinLineEdit
from widgets.common.icons import status_icon
from widgets.common.messages import tooltip
from widgets.strength.cells import Fields, RecordColumn, read_pasted
from widgets.theme import theme

Index = QModelIndex | QPersistentModelIndex
Role, Keys = Qt.ItemDataRole, QKeySequence.StandardKey
NOWHERE = QModelIndex()
EDIT_DIGITS = 10


@dataclass(frozen=True)
class Results:
    """A read-only column of ratios. Without statuses they are only for comparison."""

    heading: str
    ratios: Sequence[float]
    statuses: Sequence[Status] = ()


class _Rows(QAbstractTableModel):
    def __init__(self, table: "RecordTable") -> None:
        super().__init__(table)
        self.table = table
        self.records: Sequence[Model] = ()
        self.results: Sequence[Results] = ()

    def rowCount(self, parent: Index = NOWHERE) -> int:
        return 0 if parent.isValid() else len(self.records) + (self.table.blank is not None)

    def columnCount(self, parent: Index = NOWHERE) -> int:
        return 0 if parent.isValid() else len(self.table.columns) + len(self.results)

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = Role.DisplayRole) -> Any:
        columns = self.table.columns
        if orientation == Qt.Orientation.Vertical:
            return (str(section + 1) if section < len(self.records) else "+") if role == Role.DisplayRole else None
        if role == Role.DisplayRole:
            return columns[section].heading if section < len(columns) else self.results[section - len(columns)].heading
        return tooltip(tr(columns[section].hint)) if role == Role.ToolTipRole and section < len(columns) else None

    def flags(self, index: Index) -> Qt.ItemFlag:
        editable = self.table.blank is not None and index.column() < len(self.table.columns)
        return super().flags(index) | Qt.ItemFlag.ItemIsEditable if editable else super().flags(index)

    def data(self, index: Index, role: int = Role.DisplayRole) -> Any:
        row, columns = index.row(), self.table.columns
        column = columns[index.column()] if index.column() < len(columns) else None
        if role == Role.TextAlignmentRole and (column is None or column.unit):
            return Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter
        if row >= len(self.records):
            return "" if role == Role.EditRole else None
        if column is None:
            results = self.results[index.column() - len(columns)]
            if role in (Role.DisplayRole, Role.EditRole):
                return ratio_text(results.ratios[row])
            if results.statuses:
                return status_icon(results.statuses[row]) if role == Role.DecorationRole else None
            return QColor(theme().faint) if role == Role.ForegroundRole else None
        value = getattr(self.records[row], column.name)
        if role == Role.EditRole:
            return column.text(value, EDIT_DIGITS)
        return column.text(value) if role == Role.DisplayRole else None

    def setData(self, index: Index, value: Any, role: int = Role.EditRole) -> bool:
        # An untouched cell keeps its exact value, whatever unit it is shown in.
        if value != self.data(index, Role.EditRole):
            column = self.table.columns[index.column()]
            self.table.attempt(lambda: self.table.merged(index.row(), [{column.name: column.read(clean(value))}]))
        return True


class _Editors(QStyledItemDelegate):
    def __init__(self, table: "RecordTable") -> None:
        super().__init__(table)
        self._table = table

    def createEditor(self, parent: QWidget, option: QStyleOptionViewItem, index: Index) -> QWidget:
        editor = LatinLineEdit(parent, frame=False)
        editor.takes_chinese = self._table.columns[index.column()].takes_chinese
        return editor


class RecordTable(QTableView):
    """`blank` gives the fields of new row N; without it the table is read-only."""

    changed = Signal(object)
    """The rows after an edit, as a list of dicts that are not yet validated."""
    refused = Signal(str)

    def __init__(self, columns: Sequence[RecordColumn], blank: Callable[[int], Fields] | None = None) -> None:
        super().__init__()
        self.columns, self.blank = columns, blank
        self.rows = _Rows(self)
        self.setModel(self.rows)
        self.setItemDelegate(_Editors(self))
        self.setWordWrap(False)
        self.setFrameShape(QTableView.Shape.NoFrame)
        self.setSelectionMode(QAbstractItemView.SelectionMode.ExtendedSelection)
        self.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Stretch)
        self.horizontalHeader().setMinimumSectionSize(64)
        self.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 6)
        if not columns[0].unit:
            self.horizontalHeader().setSectionResizeMode(0, QHeaderView.ResizeMode.Interactive)
            self.setColumnWidth(0, 150)
        self.setContextMenuPolicy(Qt.ContextMenuPolicy.CustomContextMenu)
        self.customContextMenuRequested.connect(self._offer_menu)

    def use_columns(self, columns: Sequence[RecordColumn]) -> None:
        """The results are dropped until the next `display`."""
        if columns != self.columns:
            self.rows.beginResetModel()
            self.columns, self.rows.results = columns, ()
            self.rows.endResetModel()
            for column in range(1, len(columns)):
                self.horizontalHeader().setSectionResizeMode(column, QHeaderView.ResizeMode.Stretch)

    def display(self, records: Sequence[Model], results: Sequence[Results] = ()) -> None:
        """Keeps the current cell, and an open editor, where the rows allow."""
        rows, before = self.rows, len(self.rows.records)
        if len(results) != len(rows.results):
            current = self.currentIndex()
            rows.beginResetModel()
            rows.records, rows.results = records, results
            rows.endResetModel()
            for column in range(len(self.columns), rows.columnCount()):
                self.horizontalHeader().setSectionResizeMode(column, QHeaderView.ResizeMode.Fixed)
                self.setColumnWidth(column, max(self.horizontalHeader().sectionSizeHint(column), 84))
            self.setCurrentIndex(rows.index(current.row(), current.column()))
            return
        if len(records) > before:
            blank = self.blank is not None
            rows.beginInsertRows(NOWHERE, before + blank, len(records) - 1 + blank)
        elif len(records) < before:
            rows.beginRemoveRows(NOWHERE, len(records), before - 1)
        rows.records, rows.results = records, results
        if len(records) != before:
            rows.endInsertRows() if len(records) > before else rows.endRemoveRows()
        rows.dataChanged.emit(rows.index(0, 0), rows.index(rows.rowCount() - 1, rows.columnCount() - 1))
        rows.headerDataChanged.emit(Qt.Orientation.Horizontal, 0, rows.columnCount() - 1)

    def merged(self, first: int, changes: Sequence[Fields], afresh: bool = False) -> list[Fields]:
        """The rows with these fields laid over them from row `first` on. An empty field returns to its default."""
        assert self.blank is not None
        rows = [dict(record) for record in self.rows.records]
        for row, fields in enumerate(changes, min(first, len(rows))):
            blank = self.blank(row)
            laid = (rows[row] if row < len(rows) and not afresh else {}) | fields
            if fields.keys() - {"name", "kind", "zone"}:  # a sample load with a figure of the user's own is no sample
                laid.pop("sample", None)
            rows[row : row + 1] = [blank | {name: value for name, value in laid.items() if value is not None}]
        return rows

    def attempt(self, edit: Callable[[], list[Fields]]) -> None:
        try:
            self.changed.emit(edit())
        except InputError as error:
            self.refused.emit(str(error))

    def paste(self) -> None:
        """At the top left of the selection, or after the last row."""
        picked = [(index.row(), index.column()) for index in self.selectedIndexes()]
        row, column = min(picked, default=(len(self.rows.records), 0))

        def edit() -> list[Fields]:
            headings = [results.heading for results in self.rows.results]
            fields, headed = read_pasted(QApplication.clipboard().text(), self.columns, column, headings)
            if not fields:
                raise InputError(Text("The clipboard holds no cells"))
            return self.merged(row, fields, headed)

        self.attempt(edit)

    def copy(self) -> None:
        """The selection; with its headings if that is everything, or nothing."""
        rows = self.rows
        picked = [(index.row(), index.column()) for index in self.selectedIndexes() if index.row() < len(rows.records)]
        is_all = len(picked) in (0, len(rows.records) * rows.columnCount())
        down = range(len(rows.records)) if is_all else sorted({row for row, _ in picked})
        across = range(rows.columnCount()) if is_all else sorted({column for _, column in picked})
        lines = [[rows.headerData(n, Qt.Orientation.Horizontal) for n in across]] if is_all else []
        lines += [[str(rows.data(rows.index(row, column), Role.EditRole)) for column in across] for row in down]
        copy_table(lines)

    def delete_rows(self) -> None:
        doomed = {index.row() for index in self.selectedIndexes()} & set(range(len(self.rows.records)))
        if doomed:
            self.clearSelection()
            self.attempt(lambda: [dict(record) for n, record in enumerate(self.rows.records) if n not in doomed])

    def _delete(self) -> None:
        """Whole rows go; single cells return to their defaults."""
        if self.selectionModel().selectedRows():
            self.delete_rows()
            return
        changes: list[Fields] = [{} for _ in self.rows.records]
        for index in self.selectedIndexes():
            if index.row() < len(changes) and index.column() < len(self.columns):
                changes[index.row()][self.columns[index.column()].name] = None
        if any(changes):
            self.attempt(lambda: self.merged(0, changes))

    def _command(self, event: QKeyEvent) -> Callable[[], None] | None:
        commands = {Keys.Copy: self.copy} | ({Keys.Paste: self.paste, Keys.Delete: self._delete} if self.blank else {})
        return next((command for keys, command in commands.items() if event.matches(keys)), None)

    def event(self, event: QEvent) -> bool:
        if event.type() == QEvent.Type.ShortcutOverride and isinstance(event, QKeyEvent) and self._command(event):
            event.accept()
            return True
        return super().event(event)

    def inputMethodQuery(self, query: Qt.InputMethodQuery) -> Any:
        """The first key of a number reaches the table, before there is an editor."""
        if query == Qt.InputMethodQuery.ImEnabled:
            column = self.currentIndex().column()
            return self.blank is not None and 0 <= column < len(self.columns) and self.columns[column].takes_chinese
        return super().inputMethodQuery(query)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if command := self._command(event):
            command()
        elif event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            if (editor := self.indexWidget(self.currentIndex())) and self.state() == QTableView.State.EditingState:
                self.commitData(editor)
            self.setCurrentIndex(self.moveCursor(QTableView.CursorAction.MoveDown, Qt.KeyboardModifier.NoModifier))
        else:
            super().keyPressEvent(event)

    def _offer_menu(self, at: QPoint) -> None:
        menu = QMenu(self)
        menu.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        menu.addAction(tr("Copy"), self.copy)
        if self.blank:
            menu.addAction(tr("Paste"), self.paste)
            menu.addAction(tr("Delete rows"), self.delete_rows)
        menu.popup(self.viewport().mapToGlobal(at))
