"""Asks how the columns were turned in the analysis model, with a picture of each answer."""

from typing import Literal

from PySide6.QtCore import QPointF, QRectF, QSize, Qt, Signal
from PySide6.QtGui import QColor, QIcon, QPainter, QPen, QPixmap, QPolygonF
from PySide6.QtWidgets import QButtonGroup, QGridLayout, QToolButton, QWidget

from design.model.section import Section
from design.shapes.section import section_geometry
from drawing.section.view import annotated_section
from resources.i18n import tr
from widgets.canvas.camera import Camera
from widgets.canvas.painter import CanvasPainter
from widgets.canvas.views import paint_parts
from widgets.common.messages import few, plain_label
from widgets.theme import theme

SIDE, SECTION, ARROW = 124, 72, 50  # pixels
_DIRECTIONS = {"y": (QPointF(0, -1), QPointF(-1, 0)), "x": (QPointF(1, 0), QPointF(0, -1))}  # of axes 2 and 3


class AxisQuestion(QWidget):
    changed = Signal()

    def __init__(self) -> None:
        super().__init__()
        self.question = plain_label(wrap=True)
        self.buttons = {"y": QToolButton(), "x": QToolButton()}
        self.buttons["y"].setText(tr("Along the depth") + "\nM3 = Mx")
        self.buttons["x"].setText(tr("Along the width") + "\nM3 = My")
        layout, group = QGridLayout(self), QButtonGroup(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addWidget(self.question, 0, 0, 1, 2)
        for column, button in enumerate(self.buttons.values()):
            button.setCheckable(True)
            button.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
            button.setIconSize(QSize(SIDE, SIDE))
            button.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextUnderIcon)
            button.setStyleSheet(f"QToolButton:checked {{ border: 2px solid {theme().accent}; border-radius: 4px }}")
            group.addButton(button)
            layout.addWidget(button, 1, column)
        group.buttonToggled.connect(lambda _, checked: self.changed.emit() if checked else None)

    def answer(self) -> Literal["x", "y"] | None:
        return "x" if self.buttons["x"].isChecked() else "y" if self.buttons["y"].isChecked() else None

    def ask_about(self, columns: list[Section]) -> None:
        self.setVisible(bool(columns))
        if columns:
            question = tr("In the model, where does local axis 2 (z in midas) of {marks} lie?")
            self.question.setText(question.format(marks=few([column.id for column in columns])))
            for axis, button in self.buttons.items():
                button.setIcon(QIcon(_picture(columns[0], axis, self.devicePixelRatioF())))


def _picture(section: Section, axis: str, ratio: float) -> QPixmap:
    picture = QPixmap(round(SIDE * ratio), round(SIDE * ratio))
    picture.setDevicePixelRatio(ratio)
    picture.fill(QColor(theme().background))
    with QPainter(picture) as painter:
        geometry, camera = section_geometry(section), Camera(SIDE, SIDE)
        half, margin = max(map(abs, geometry.bounds)), (SIDE - SECTION) / 2
        camera.fit((-half, -half, half, half), (margin, margin + 6, margin, margin - 6))
        parts = [part for part in annotated_section(geometry, brief=True).parts if part.role != "hoop"]
        paint_parts(CanvasPainter(painter, camera, painter.font()), parts)
        painter.resetTransform()
        painter.translate(SIDE / 2, SIDE / 2 + 6)
        for name, direction, colour in zip("23", _DIRECTIONS[axis], (theme().accent, theme().faint), strict=True):
            _draw_arrow(painter, name, direction, QColor(colour))
    return picture


def _draw_arrow(painter: QPainter, name: str, direction: QPointF, colour: QColor) -> None:
    tip, across = direction * ARROW, QPointF(-direction.y(), direction.x()) * 4
    painter.setPen(QPen(colour, 2))
    painter.setBrush(colour)
    painter.drawLine(QPointF(), tip)
    painter.drawPolygon(QPolygonF([tip, tip - direction * 7 + across, tip - direction * 7 - across]))
    label = QRectF(0, 0, 20, 20)
    label.moveCenter(tip + (QPointF(12, -2) if direction.y() else QPointF(0, -14)))
    painter.drawText(label, Qt.AlignmentFlag.AlignCenter, name)
