"""The section with its compressed side up, and beside it the strains and stresses at its nominal strength."""

import numpy as np
import pyqtgraph as pg
import shapely
from PySide6.QtCore import QPointF, Qt
from PySide6.QtGui import QColor, QPainterPath, QPolygonF
from PySide6.QtWidgets import QGraphicsPathItem
from shapely.affinity import affine_transform

from design.members.curves import StrainDiagram
from design.shapes.outline import XY
from design.shapes.section import SectionGeometry
from design.units import Quantity, convert, display_unit, mm, number
from resources.i18n import tr
from widgets.canvas.painter import tint
from widgets.canvas.paths import region_path
from widgets.theme import theme

STRESS = "kgf/cm²"


def _polygon(points: list[XY]) -> QPainterPath:
    path = QPainterPath()
    path.addPolygon(QPolygonF([QPointF(*point) for point in points]))
    return path


class StrainPlot(pg.PlotWidget):
    """One scale for heights, in mm. The strain and stress diagrams are stretched to a width of their own."""

    def __init__(self) -> None:
        super().__init__(background=theme().background, enableMenu=False)
        self.setMinimumSize(200, 150)
        self.hideAxis("left")
        self.hideAxis("bottom")
        self.hideButtons()
        self.setAspectLocked(True)
        self.setAntialiasing(True)
        self.texts: list[str] = []

    def _draw(self, path: QPainterPath, fill: str | None, line: str | None, dashed: bool = False) -> None:
        item = QGraphicsPathItem(path)
        item.setBrush(pg.mkBrush(fill and QColor(fill)))
        style = Qt.PenStyle.DashLine if dashed else Qt.PenStyle.SolidLine
        item.setPen(pg.mkPen(QColor(line), width=self.devicePixelRatioF(), style=style) if line else pg.mkPen(None))
        self.addItem(item)

    def _write(self, text: str, at: XY, anchor: XY, colour: str) -> None:
        item = pg.TextItem(text, colour, anchor=anchor)
        item.setPos(*at)
        self.addItem(item, ignoreBounds=True)
        self.texts.append(text)

    def display(self, geometry: SectionGeometry, diagram: StrainDiagram | None) -> None:
        self.clear()
        self.texts = []
        if diagram is None:
            return
        depth = diagram.top - diagram.bottom
        left, right = self._section(geometry, diagram)
        width = max(0.62 * depth, 0.5 * (right - left))
        self._strains(diagram, right + 0.12 * width, 0.8 * width)
        end = right + 2.15 * width
        self._stresses(diagram, end - width, width)
        if diagram.neutral > diagram.bottom:
            self._draw(_polygon([(left, diagram.neutral), (end, diagram.neutral)]), None, theme().ink, dashed=True)
        self._write(
            f"c = {mm(round(diagram.top - diagram.neutral))}", ((left + right) / 2, diagram.top), (0.5, 1), theme().ink
        )
        self.setRange(
            xRange=(left, end), yRange=(diagram.bottom - 0.3 * depth, diagram.top + 0.3 * depth), padding=0.04
        )

    def _section(self, geometry: SectionGeometry, diagram: StrainDiagram) -> XY:
        colours, (x, y) = theme(), diagram.up
        gross = affine_transform(geometry.gross, [y, -x, x, y, 0, 0])
        left, _, right, _ = gross.bounds
        self._draw(region_path(gross), colours.concrete, colours.faint)
        block = gross.intersection(shapely.box(left, diagram.block_edge, right, diagram.top))
        self._draw(region_path(block), tint(colours.accent, 0.3), None)
        if geometry.steel:
            steel = region_path(affine_transform(geometry.steel.polygon, [y, -x, x, y, 0, 0]))
            self._draw(
                steel,
                colours.steel if len(diagram.steel) else None,
                colours.steel if len(diagram.steel) else colours.faint,
            )
        bars = QPainterPath()
        for bar in geometry.effective_bars:
            bars.addEllipse(QPointF(y * bar.x - x * bar.y, x * bar.x + y * bar.y), bar.radius, bar.radius)
        self._draw(bars, colours.bar, None)
        return left, right

    def _strains(self, diagram: StrainDiagram, left: float, width: float) -> None:
        colours, (upper, lower) = theme(), diagram.strains
        scale = width / (upper - min(lower, 0))
        zero, middle = left + width - upper * scale, left + width / 2
        top, bottom = diagram.top, diagram.bottom
        corners = [
            (zero, top),
            (zero + upper * scale, top),
            (zero + lower * scale, bottom),
            (zero, bottom),
            (zero, top),
        ]
        self._draw(_polygon(corners), tint(colours.faint, 0.25), colours.ink)
        self._write(f"{tr('Strain')}\n{number(upper)}", (middle, top), (0.5, 1), colours.ink)
        self._write(number(lower, 3), (middle, bottom), (0.5, 0), colours.ink)

    def _stresses(self, diagram: StrainDiagram, left: float, width: float) -> None:
        colours, zero = theme(), left + width / 2
        metal = np.vstack([diagram.bars, diagram.steel])
        scale = width / 2 / max(float(np.abs(metal[:, 1]).max()), 1.0)
        if len(diagram.steel):
            profile = [(zero + stress * scale, height) for height, stress in diagram.steel.tolist()]
            self._draw(
                _polygon([(zero, profile[0][1]), *profile, (zero, profile[-1][1])]),
                tint(colours.steel, 0.35),
                colours.steel,
            )
        # To the steel's scale the block would be a hairline.
        edge, block = diagram.block_edge, zero + width / 5
        self._draw(
            _polygon([(zero, edge), (block, edge), (block, diagram.top), (zero, diagram.top)]),
            tint(colours.accent, 0.3),
            colours.accent,
        )
        lines = _polygon([(zero, diagram.bottom), (zero, diagram.top)])
        for height, stress in diagram.bars.tolist():
            lines.addPath(_polygon([(zero, height), (zero + stress * scale, height)]))
            lines.addEllipse(QPointF(zero + stress * scale, height), width / 70, width / 70)
        self._draw(lines, colours.bar, colours.bar)

        def shown(stress: float) -> str:
            return number(convert(stress, STRESS, display_unit(STRESS)), 3)

        self._write(f"{tr('Stress')}\n{shown(metal[:, 1].max())}", (zero, diagram.top), (0.5, 1), colours.ink)
        self._write(
            f"{shown(metal[:, 1].min())}\n{display_unit(STRESS)}", (zero, diagram.bottom), (0.5, 0), colours.ink
        )


def summary(diagram: StrainDiagram) -> str:
    P, Mx, My = (round(value, 1) for value in diagram.forces)
    return tr(
        "At nominal strength in this load's direction: Pn = {P}, Mnx = {Mx}, Mny = {My}, εt = {strain}. "
        "The concrete's block is at {stress}, not to scale."
    ).format(
        P=Quantity(P, "tf"),
        Mx=Quantity(Mx, "tf·m"),
        My=Quantity(My, "tf·m"),
        strain=number(diagram.tension_strain, 3),
        stress=Quantity(diagram.concrete_stress, STRESS),
    )
