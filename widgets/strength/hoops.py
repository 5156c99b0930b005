"""The confinement rule in force beside the five methods of the 2008 study."""

import math

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QAbstractItemView, QHeaderView, QTableWidget, QTableWidgetItem

from design.checks.strength.confinement import largest_legal_spacing
from design.formula import steps
from design.members.confinement import confined_area
from design.members.hoop_methods import IN_FORCE, compare_methods
from design.model.project import Basis
from design.model.section import Section
from design.units import Quantity, mm
from resources.i18n import tr
from widgets.common.messages import tooltip


class HoopTable(QTableWidget):
    def __init__(self) -> None:
        super().__init__(0, 3)
        self.setHorizontalHeaderLabels([tr("Method"), "φh", tr("Spacing up to")])
        self.setEditTriggers(QAbstractItemView.EditTrigger.NoEditTriggers)
        self.setFrameShape(QTableWidget.Shape.NoFrame)
        self.verticalHeader().hide()
        self.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.ResizeToContents)
        self.horizontalHeader().setSectionResizeMode(0, QHeaderView.ResizeMode.Stretch)

    def display(self, section: Section, basis: Basis) -> str:
        """Returns the words that go under the table."""
        methods = compare_methods(section, basis)
        self.setRowCount(len(methods))
        for row, method in enumerate(methods):
            spacing = str(mm(math.floor(method.largest_spacing))) if math.isfinite(method.largest_spacing) else "–"
            for column, text in enumerate((tr(method.title), f"{method.factor.value:.3f}", spacing)):
                item = QTableWidgetItem(text)
                font = item.font()
                font.setBold(method.name == IN_FORCE)
                item.setFont(font)
                item.setToolTip(tooltip("\n".join([tr(method.title), *steps(method.factor)])))
                if column:
                    item.setTextAlignment(Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter)
                self.setItem(row, column, item)
        legal = largest_legal_spacing(section, basis)
        if legal is None:
            return tr("The column has no hoops")
        return tr(
            "With the limits on spacing, these hoops may be up to {spacing} apart in the confined zone. Ahcc = {area}. "
            "Only the first row is checked; the others are those of the ABRI study of 2008, for comparison."
        ).format(spacing=mm(math.floor(legal)), area=Quantity(confined_area(section).value, "cm²"))
