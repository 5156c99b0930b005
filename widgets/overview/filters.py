"""The bar that narrows the overview."""

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QCheckBox, QComboBox, QHBoxLayout, QLineEdit, QWidget

from design.model.catalog.notation import tidy
from design.model.project import Project
from design.results import STATUS_TITLES, Status
from resources.i18n import tr
from widgets.overview.rows import COLUMNS, ITEM_KINDS, OverviewRow, storey_order


class FilterBar(QWidget):
    changed = Signal()

    def __init__(self) -> None:
        super().__init__()
        self.search = QLineEdit(placeholderText=tr("Filter by any text"), clearButtonEnabled=True)
        self.storey, self.kind, self.status = QComboBox(), QComboBox(), QComboBox()
        self.typical = QCheckBox(tr("Group identical joints"))
        self.storey.addItem(tr("All storeys"))
        self.kind.addItem(tr("All kinds"))
        for kind, title in ITEM_KINDS.items():
            self.kind.addItem(tr(title), kind)
        self.status.addItem(tr("Any status"))
        for status in reversed(Status):
            self.status.addItem(tr(STATUS_TITLES[status]), status.value)
        layout = QHBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addWidget(self.search, 1)
        for box in (self.storey, self.kind, self.status):
            box.currentIndexChanged.connect(self.changed)
            layout.addWidget(box)
        layout.addWidget(self.typical)
        self.search.textChanged.connect(self.changed)

    def offer_storeys(self, project: Project) -> None:
        storeys = sorted({item.storey for item in project.items} - {""}, key=storey_order)
        box = self.storey
        if storeys != [box.itemData(index) for index in range(1, box.count())]:
            chosen, everything = box.currentData(), box.itemText(0)
            box.blockSignals(True)
            box.clear()
            box.addItem(everything)
            for storey in storeys:
                box.addItem(storey, storey)
            box.setCurrentIndex(storeys.index(chosen) + 1 if chosen in storeys else 0)
            box.blockSignals(False)

    def applied_to(self, rows: list[OverviewRow]) -> list[OverviewRow]:
        if kind := self.kind.currentData():
            rows = [row for row in rows if row.kind == kind]
        if storey := self.storey.currentData():
            rows = [row for row in rows if any(item.storey == storey for item in row.items)]
        if status := self.status.currentData():
            rows = [row for row in rows if row.summary and row.summary.status == status]
        if words := [tidy(word) for word in self.search.text().split()]:
            texts = ((row, tidy("|".join((*row.ids, *map(row.text, COLUMNS))))) for row in rows)
            rows = [row for row, text in texts if all(word in text for word in words)]
        return rows
