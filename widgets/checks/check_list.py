"""The checks of the open item, failures first."""

from collections import Counter

from PySide6.QtCore import QItemSelectionModel, QModelIndex, QPoint, Qt, QTimer, Signal
from PySide6.QtGui import QAction, QKeySequence, QResizeEvent
from PySide6.QtWidgets import QApplication, QLineEdit, QMenu, QSplitter, QTextBrowser, QToolButton, QWidget

from design.model.joint import SIDES
from design.model.project import Basis
from design.results import SEVERITY, STATUS_TITLES, Check, Status
from design.shapes.solids import member_of
from resources.i18n import tr
from widgets.checks.related import RelatedItems
from widgets.checks.rows import RATIO, CheckRow, CheckRows, CheckView
from widgets.checks.working import working_html
from widgets.common.boxes import FLUSH, hbox, vbox
from widgets.common.clipboard import copy_table
from widgets.common.icons import icon, status_icon
from widgets.panel import Panel, Shown

SETTLE_MS = 80  # of rest in a drag; the working is rich text, too slow to set on every mouse move
ROOM_FOR_TITLE = 320  # pixels beside the chips; with less, the related items go without their title


def rows_of(shown: Shown) -> list[CheckRow]:
    """With one beam of a joint open: that beam's checks, and those of the joint that name a part of it."""
    own, *beams = shown.results
    rows = [
        CheckRow(own.id, "", check)
        for check in own.checks
        if not shown.side or any(part.startswith(f"{shown.side}/") for part in check.parts)
    ]
    for result in beams:
        for side, title in SIDES.items():
            if result.id == f"{own.id}/{side}" and shown.side in (None, side):
                where = "" if shown.side else tr(title)
                rows += [CheckRow(result.id, where, check) for check in result.checks]
    return rows


def _searched_text(row: CheckRow, basis: Basis) -> str:
    check = row.check
    return f"{row.where} {tr(check.rule.title)} {check.rule.id} {check.cite(basis)}".casefold()


def _rank(check: Check, by_ratio: bool) -> tuple[int, bool, float]:
    """A size drawn exactly to its limit, as cover usually is, says little of the margin: it goes last."""
    is_at_limit = check.status is Status.PASS and check.unit == "mm" and (check.ratio or 0) > 1 - 1e-6
    return -SEVERITY[check.status], is_at_limit, -(check.ratio or 0) * by_ratio


def _chip(text: str = "") -> QToolButton:
    """A filter's switch."""
    chip = QToolButton(toolButtonStyle=Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
    chip.setCheckable(True)
    chip.setChecked(True)
    chip.setText(text)
    chip.setProperty("role", "chip")
    return chip


class CheckList(Panel):
    focused = Signal(object)
    """The check that the user picked, or None."""
    opened = Signal(str, str)
    """A double click: the id of the check's item, which may be a beam of the joint, and of its rule."""

    def __init__(self) -> None:
        super().__init__()
        self._shown: Shown | None = None
        self._parts: set[str] = set()
        self._picked: tuple[str, str] | None = None
        self._by_ratio = False
        self._refreshing = False

        self.model = CheckRows()
        self.view = CheckView(self.model)
        self.view.selectionModel().selectionChanged.connect(self._pick)
        self.view.clicked.connect(self._pick)
        self.view.activated.connect(lambda index: self.opened.emit(*self.model.rows[index.row()].key))
        self.view.header().setSectionsClickable(True)
        self.view.header().sectionClicked.connect(self._sort)
        self.view.setContextMenuPolicy(Qt.ContextMenuPolicy.CustomContextMenu)
        self.view.customContextMenuRequested.connect(self._menu)
        self.working = QTextBrowser(openLinks=False)
        self.working.setFrameShape(QTextBrowser.Shape.NoFrame)
        self.working.hide()
        self._settle = QTimer(self, singleShot=True, interval=SETTLE_MS)
        self._settle.timeout.connect(self._come_to_rest)
        for title, keys, slot in (
            (tr("Copy the checks"), QKeySequence(QKeySequence.StandardKey.Copy), self.copy),
            (tr("Close the working"), QKeySequence(Qt.Key.Key_Escape), self.view.clearSelection),
        ):
            action = QAction(title, self, shortcut=keys, shortcutContext=Qt.ShortcutContext.WidgetShortcut)
            action.triggered.connect(slot)
            self.view.addAction(action)

        self._splitter = QSplitter(handleWidth=1, childrenCollapsible=False)
        self._splitter.addWidget(self.view)
        self._splitter.addWidget(self.working)
        self._splitter.setSizes([550, 450])
        vbox(self._filter_bar(), self._splitter, on=self, margins=FLUSH, spacing=0)

    def _filter_bar(self) -> QWidget:
        holder = QWidget()
        holder.setMinimumWidth(1)  # in a narrow window it is squeezed, rather than widen the window
        bar = hbox(on=holder, margins=(4, 2, 4, 3), spacing=4)
        self.chips = {status: _chip() for status in reversed(Status)}
        for status, chip in self.chips.items():
            chip.setIcon(status_icon(status))
            # Room for three digits, so that a changing count never lays the window out again during a drag.
            chip.setText(f"{tr(STATUS_TITLES[status])} 000")
            chip.setFixedSize(chip.sizeHint())
            chip.toggled.connect(self._refresh)
            bar.addWidget(chip)
        self.part_chip = _chip(tr("Selection and failures"))
        self.part_chip.setIcon(icon("close"))
        self.part_chip.clicked.connect(self._show_all_parts)
        self.part_chip.hide()
        self.search = QLineEdit(placeholderText=tr("Find a check or clause"), clearButtonEnabled=True)
        self.search.setMaximumWidth(170)
        self.search.textChanged.connect(self._refresh)
        self.related = RelatedItems()
        bar.addWidget(self.part_chip)
        bar.addWidget(self.search, 1)
        bar.addStretch()
        bar.addWidget(self.related)
        return holder

    def resizeEvent(self, event: QResizeEvent) -> None:
        chips = sum(chip.width() for chip in self.chips.values())
        self.related.title.setVisible(self.width() > chips + ROOM_FOR_TITLE)

    @property
    def picked(self) -> Check | None:
        return next((row.check for row in self.model.rows if row.key == self._picked), None)

    def display(self, shown: Shown) -> None:
        is_other = self._shown and (self._shown.item.id, self._shown.side) != (shown.item.id, shown.side)
        if is_other:
            self._picked, self._parts = None, set()
            self.view.scrollToTop()
        self._shown = shown
        # A list that is scrolled must shrink, or its last rows could be out of sight.
        self._show_rows(
            shrink=bool(is_other or not QApplication.mouseButtons() or self.view.verticalScrollBar().value())
        )

    def clear(self) -> None:
        self._shown, self._picked, self._parts = None, None, set()
        self._clear_filters(*Status)

    def select(self, parts: tuple[str, ...]) -> None:
        self._parts = set(parts)
        self._refresh()

    def pick(self, item_id: str, rule_id: str) -> None:
        """As a click on that check's row would."""
        if all(row.key != (item_id, rule_id) for row in self.model.rows):
            self._clear_filters(*Status)
        for number, row in enumerate(self.model.rows):
            if row.key == (item_id, rule_id):
                self.view.setCurrentIndex(self.model.index(number, 0))

    def pick_next_failure(self) -> bool:
        """False when there is none after the picked row."""
        self._clear_filters(Status.FAIL)
        keys = [row.key for row in self.model.rows if row.check.status is Status.FAIL]
        later = keys[keys.index(self._picked) + 1 :] if self._picked in keys else keys
        if later:
            self.pick(*later[0])
        return bool(later)

    def copy(self) -> None:
        copy_table((tr(STATUS_TITLES[r.check.status]), *self.model.cells(n)) for n, r in enumerate(self.model.rows))

    def _refresh(self) -> None:
        self._show_rows(shrink=True)

    def _show_rows(self, shrink: bool) -> None:
        rows, basis = (rows_of(self._shown), self._shown.project.basis) if self._shown else ([], self.model.basis)
        counts = Counter(row.check.status for row in rows)
        for status, chip in self.chips.items():
            chip.setText(f"{tr(STATUS_TITLES[status])} {counts[status]}")
        wanted = {status for status, chip in self.chips.items() if chip.isChecked()}
        rows = [row for row in rows if row.check.status in wanted]
        parts = self._parts
        # Picking a beam's steel or concrete in the joint asks for all that is known of that beam's end.
        sides = {member_of(part) for part in parts if "/bar:" not in part}
        named = [not parts.isdisjoint(check.parts) or bool(where and item[-1] in sides) for item, where, check in rows]
        # A bar dragged clear governs nothing, and would leave an empty list. Failures stay: they may name no part.
        if of_parts := any(named):
            rows = [
                row for row, is_named in zip(rows, named, strict=True) if is_named or row.check.status is Status.FAIL
            ]
        for word in self.search.text().casefold().split():
            rows = [row for row in rows if word in _searched_text(row, basis)]
        rows.sort(key=lambda row: _rank(row.check, self._by_ratio))
        self.part_chip.setVisible(of_parts)
        self.search.setVisible(not of_parts or bool(self.search.text()))  # the two take turns in one place
        self.view.show_when_empty(
            tr("No check matches the filters") if self._shown else tr("Open a section or a joint to see its checks")
        )
        self._replace_rows(rows, basis, shrink)

    def _replace_rows(self, rows: list[CheckRow], basis: Basis, shrink: bool) -> None:
        self._refreshing = True
        self.model.replace(rows, basis, shrink)
        number = next((n for n, row in enumerate(rows) if row.key == self._picked), -1) if self._picked else -1
        selection, flags = self.view.selectionModel(), QItemSelectionModel.SelectionFlag
        if number < 0:
            selection.clear()
        elif not selection.isRowSelected(number, QModelIndex()):
            selection.setCurrentIndex(self.model.index(number, 0), flags.ClearAndSelect | flags.Rows)
        self._refreshing = False
        self.view.repaint_changed_rows()
        self._settle.start()

    def _come_to_rest(self) -> None:
        self.model.replace(self.model.rows, self.model.basis)
        self._show_working()

    def _pick(self) -> None:
        if not self._refreshing:
            chosen = self.view.selectionModel().selectedRows()
            self._picked = self.model.rows[chosen[0].row()].key if chosen else None
            self._show_working()
            self.focused.emit(self.picked)

    def _show_working(self) -> None:
        check = self.picked
        self.view.is_beside_working = check is not None
        self.working.setVisible(check is not None)
        if check:
            self.working.setHtml(working_html(check, self.model.basis))

    def _show_all_parts(self) -> None:
        self.part_chip.setChecked(True)
        self.select(())

    def _clear_filters(self, *statuses: Status) -> None:
        for status in statuses:
            self.chips[status].setChecked(True)
        self.search.clear()
        self._show_all_parts()

    def _sort(self, column: int) -> None:
        self._by_ratio = column == RATIO
        self.view.header().setSortIndicator(RATIO, Qt.SortOrder.DescendingOrder)
        self.view.header().setSortIndicatorShown(self._by_ratio)
        self._refresh()

    def _menu(self, at: QPoint) -> None:
        menu = QMenu(self)
        menu.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        menu.addActions(self.view.actions())
        menu.popup(self.view.viewport().mapToGlobal(at))
