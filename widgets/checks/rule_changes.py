"""Which results a switch of rule set changed."""

from collections.abc import Sequence

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QPushButton, QTreeWidget, QTreeWidgetItem, QWidget

from design.evaluation.changes import Change
from design.evaluation.summary import ratio_text
from design.results import STATUS_TITLES, Check
from resources.i18n import tr
from widgets.common.boxes import FLUSH, hbox, vbox
from widgets.common.icons import status_icon
from widgets.common.messages import plain_label, tooltip

MOST_ROWS = 3000


class RuleChanges(QWidget):
    opened = Signal(str, str)
    """The id of an item and of a rule."""

    def __init__(self) -> None:
        super().__init__()
        self.headline = plain_label(wrap=True)
        self.compare_all = QPushButton(tr("Compare the whole project"))
        self.table = QTreeWidget(columnCount=4)
        self.table.setRootIsDecorated(False)
        self.table.setUniformRowHeights(True)
        self.table.setFrameShape(QTreeWidget.Shape.NoFrame)
        for column, width in enumerate((80, 220, 280)):
            self.table.setColumnWidth(column, width)
        self.table.itemActivated.connect(lambda row: self.opened.emit(*row.data(0, Qt.ItemDataRole.UserRole)))
        bar = hbox(self.headline, self.compare_all, grow=self.headline, margins=(6, 3, 6, 3))
        vbox(bar, self.table, on=self, margins=FLUSH, spacing=0)

    def display(self, changes: Sequence[Change], before: str, after: str, only: str) -> None:
        """`before` and `after` title the rule sets; `only` is the one item compared, if not all were."""
        counts = {"count": len(changes), "verdicts": sum(change.is_of_verdict for change in changes)}
        headline = (
            tr("{count} results change, {verdicts} of them in verdict.")
            if not only
            else tr("In {item}, {count} results change, {verdicts} of them in verdict.")
        ).format(item=only, **counts)
        if len(changes) > MOST_ROWS:
            headline += " " + tr("The first {count} are listed.").format(count=MOST_ROWS)
        self.headline.setText(headline)
        self.compare_all.setVisible(bool(only))
        self.table.clear()
        self.table.setHeaderLabels([tr("Mark"), tr("Check"), before, after])
        self.table.addTopLevelItems([_row(change) for change in changes[:MOST_ROWS]])


def _row(change: Change) -> QTreeWidgetItem:
    row = QTreeWidgetItem([change.item_id, tr(change.rule.title), _outcome(change.before), _outcome(change.after)])
    row.setData(0, Qt.ItemDataRole.UserRole, (change.item_id, change.rule.id))
    for column, check in ((2, change.before), (3, change.after)):
        if check:
            row.setIcon(column, status_icon(check.status))
            row.setToolTip(column, tooltip(f"{tr(STATUS_TITLES[check.status])}: {check.message}"))
    return row


def _outcome(check: Check | None) -> str:
    return f"{ratio_text(check.ratio)}  {check.message}".strip() if check else tr("Does not apply")
