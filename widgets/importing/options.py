"""The choices that a force table leaves open."""

from collections.abc import Callable, Mapping
from functools import partial
from typing import Any

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QCheckBox, QFormLayout, QHeaderView, QTableWidget, QTableWidgetItem, QWidget

from design.units import FORCE_UNITS, LENGTH_UNITS
from exchange.tables.cases import DOUBTFUL, MARKINGS
from exchange.tables.forces import ForceOptions
from exchange.tables.run import ImportResult
from resources.i18n import tr
from widgets.common.messages import plain_label
from widgets.forms.editors import ChoiceEditor
from widgets.importing.axis import AxisQuestion


def _choice(choices: dict[Any, str], chosen: Callable[[], object]) -> ChoiceEditor:
    box = ChoiceEditor(lambda _: chosen())
    box.display(choices, None)
    return box


def _value(box: ChoiceEditor) -> Any:
    return box.values[box.currentIndex()]


class LoadNames(QTableWidget):
    """Each name in the force tables, with what it is taken for. The user can say otherwise."""

    changed = Signal()

    def __init__(self) -> None:
        super().__init__(0, 2)
        self.marked: dict[str, str] = {}
        self.boxes: dict[str, ChoiceEditor] = {}
        self.setHorizontalHeaderLabels([tr("Load name"), tr("Taken as")])
        self.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Stretch)
        self.verticalHeader().hide()
        self.setTabKeyNavigation(False)

    def show_kinds(self, kinds: Mapping[str, str]) -> None:
        if not kinds:  # a problem stopped the import before it got this far
            return
        if kinds.keys() != self.boxes.keys():
            self._list(sorted(kinds, key=lambda name: kinds[name] != DOUBTFUL))
        for name, box in self.boxes.items():
            box.display({kind: tr(title) for kind, title in MARKINGS.items()}, kinds[name])

    def _list(self, names: list[str]) -> None:
        self.marked = {name: kind for name, kind in self.marked.items() if name in names}
        self.boxes = {name: _choice({}, partial(self._mark, name)) for name in names}
        self.setRowCount(len(names))
        for row, (name, box) in enumerate(self.boxes.items()):
            item = QTableWidgetItem(name)
            item.setFlags(Qt.ItemFlag.ItemIsEnabled)
            self.setItem(row, 0, item)
            self.setCellWidget(row, 1, box)
            box.setPlaceholderText(tr("Choose…"))

    def _mark(self, name: str) -> None:
        self.marked[name] = _value(self.boxes[name])
        self.changed.emit()


class ForceOptionsPanel(QWidget):
    changed = Signal()

    def __init__(self) -> None:
        super().__init__()
        self.axis, self.names = AxisQuestion(), LoadNames()
        self.unit, self.length_unit = (
            _choice({None: "—"} | {unit: unit for unit in units}, self.changed.emit)
            for units in (FORCE_UNITS, LENGTH_UNITS)
        )
        signs = {None: tr("By the headings"), "negative": tr("Negative"), "positive": tr("Positive")}
        self.compression = _choice(signs, self.changed.emit)
        self.factored = QCheckBox(tr("All rows are factored"))
        layout = QFormLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addRow(self.axis)
        layout.addRow(plain_label(tr("Units, where none are stated"), "faint"))
        layout.addRow(tr("Force"), self.unit)
        layout.addRow(tr("Length"), self.length_unit)
        layout.addRow(tr("Compression in the table"), self.compression)
        layout.addRow(self.factored)
        layout.addRow(self.names)
        for signal in (self.axis.changed, self.names.changed, self.factored.toggled):
            signal.connect(self.changed)

    def show_outcome(self, outcome: ImportResult) -> None:
        self.axis.ask_about(outcome.oriented)
        self.names.show_kinds(outcome.case_kinds)

    def options(self) -> ForceOptions:
        return ForceOptions(
            unit=_value(self.unit),
            length_unit=_value(self.length_unit),
            column_axis=self.axis.answer(),
            compression=_value(self.compression),
            factored=self.factored.isChecked(),
            marked=dict(self.names.marked),
        )
