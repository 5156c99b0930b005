"""Moment capacity against demand along the beam. It shares the plan's horizontal scale, so the two read together."""

import math

import numpy as np
import shapely
from PySide6.QtCore import QEvent, QLineF, QPointF, QRectF
from PySide6.QtGui import QColor, QMouseEvent, QPainter, QPaintEvent, QPolygonF
from PySide6.QtWidgets import QWidget

from design.layout.connections.profile import Array, MomentProfile, moment_profile
from design.layout.connections.resolve import BeamEnd
from design.results import Check
from design.units import Quantity, convert, display_unit, mm, number
from resources.i18n import Text, tr
from widgets.canvas.camera import Camera
from widgets.canvas.painter import CanvasPainter, tint
from widgets.canvas.pens import Dash
from widgets.theme import theme

TOP, BOTTOM = 26, 22  # pixels, for the legend and for the distances
TICK_ROOM = 26  # pixels


def round_step(least: float) -> float:
    power = 10 ** math.floor(math.log10(least))
    return next(size * power for size in (1, 2, 5, 10) if size * power >= least)


class MomentPlot(QWidget):
    def __init__(self, plan: Camera) -> None:
        super().__init__()
        self.plan = plan
        self.end: BeamEnd | None = None
        self.alpha: Check | None = None
        self._pointer: float | None = None
        self._range = (0.0, 1.0)
        self._across = (0.0, 0.0, 0.0)  # the plan's centre, scale and width when this was last painted
        self.setMouseTracking(True)
        self.setMinimumSize(120, 90)

    def show_end(self, end: BeamEnd | None, alpha: Check | None) -> None:
        """`alpha` is the end's α check, if it has one."""
        self.end, self.alpha = end, alpha
        self.update()

    def follow_plan(self) -> None:
        if self._across != (self.plan.centre[0], self.plan.scale, self.plan.width):
            self.update()

    def to_screen(self, x: float, moment: float) -> QPointF:
        low, high = self._range
        level = self.height() - BOTTOM - (moment - low) / (high - low) * (self.height() - BOTTOM - TOP)
        return QPointF(self.plan.to_screen((x, 0.0)).x(), level)

    def reading(self, x: float) -> Text:
        assert self.end is not None
        profile = moment_profile(self.end.sized)
        demand, capacity = (float(np.interp(x, profile.x, curve)) for curve in (profile.demand, profile.capacity))
        shown = {"demand": Quantity(demand, "tf·m"), "capacity": Quantity(capacity, "tf·m")}
        return Text("{what}: {demand} against {capacity}", what=mm(round(x)), **shown)

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        self._pointer = self.plan.to_model(event.position())[0]
        self.update()

    def leaveEvent(self, event: QEvent) -> None:
        self._pointer = None
        self.update()

    def paintEvent(self, event: QPaintEvent) -> None:
        self._across = self.plan.centre[0], self.plan.scale, self.plan.width
        with QPainter(self) as painter:
            painter.fillRect(self.rect(), QColor(theme().background))
            canvas, end = CanvasPainter(painter, self.plan, self.font()), self.end
            if end and end.span_known and 2 * end.hinge.e < end.beam.Ln:
                self._draw(canvas, end, moment_profile(end.sized))
            elif end:
                why = tr("Give the beam a clear span that holds both hinges to see its moments")
                canvas.write(why, QPointF(self.rect().center()), canvas.theme.faint)

    def _draw(self, canvas: CanvasPainter, end: BeamEnd, profile: MomentProfile) -> None:
        curves, colours = (profile.capacity, profile.hardened, profile.demand), canvas.theme
        low, high = min(float(curve.min()) for curve in curves), max(float(curve.max()) for curve in curves)
        self._range = low - 0.12 * (high - low) - 1e-3, high + 0.08 * (high - low) + 1e-3
        self._axes(canvas, end)
        lines: list[tuple[Array, str, str, Dash]] = [
            (profile.demand, tr("Demand"), colours.accent, "solid"),
            (profile.capacity, "Ry Fy Z", colours.ink, "solid"),
            (profile.hardened, "Cpr Ry Fy Z", colours.faint, "hidden"),
        ]
        left = max(self.to_screen(0, 0).x(), 70)
        for curve, title, colour, dash in lines:
            corners = shapely.simplify(shapely.linestrings(profile.x, curve), (high - low) / 2000)
            points = (self.to_screen(x, moment) for x, moment in shapely.get_coordinates(corners).tolist())
            canvas.use(None, colour, 1.6, dash).drawPolyline(QPolygonF(list(points)))
            canvas.use(None, colour, 1.6, dash).drawLine(QLineF(left, 12, left + 16, 12))
            left = canvas.write(title, QPointF(left + 20 + canvas.text_width(title) / 2, 12), colour).right() + 10
        self._marks(canvas, end)

    def _axes(self, canvas: CanvasPainter, end: BeamEnd) -> None:
        (low, high), unit, faint = self._range, display_unit("tf·m"), canvas.theme.faint
        start, stop = self.to_screen(0, low), self.to_screen(end.length, high)
        zone = QRectF(start, self.to_screen(end.protected[1], high))
        canvas.use(tint(canvas.theme.advice, 0.08), None).drawRect(zone)
        scale = convert(1.0, "tf·m", unit)
        step = round_step((high - low) * scale * TICK_ROOM / max(start.y() - stop.y(), TICK_ROOM))
        for n in range(math.ceil(low * scale / step), math.floor(high * scale / step) + 1):
            y, text = round(self.to_screen(0, n * step / scale).y()) + 0.5, number(n * step)
            canvas.use(None, canvas.theme.grid).drawLine(QLineF(start.x(), y, stop.x(), y))
            canvas.write(text, QPointF(max(start.x(), 44) - 8 - canvas.text_width(text) / 2, y), faint)
        canvas.write(unit, QPointF(max(start.x(), 44) - 12 - canvas.text_width(unit) / 2, 12), faint)
        step, (left, _, right, _) = round_step(56 / self.plan.scale), self.plan.visible
        for n in range(math.ceil(max(left, 0) / step), math.floor(min(right, end.length) / step) + 1):
            x = self.to_screen(n * step, 0).x()
            canvas.use(None, faint).drawLine(QLineF(x, start.y(), x, start.y() + 4))
            canvas.write(number(n * step), QPointF(x, start.y() + 12), faint)
        canvas.use(None, faint).drawPolyline([QPointF(start.x(), stop.y()), start, QPointF(stop.x(), start.y())])

    def _marks(self, canvas: CanvasPainter, end: BeamEnd) -> None:
        hinge, colours, (low, high) = end.hinge, canvas.theme, self._range
        spot = self.to_screen(hinge.e, hinge.Mprh)
        canvas.use(None, colours.advice, dash="centre").drawLine(
            self.to_screen(hinge.e, low), self.to_screen(hinge.e, high)
        )
        canvas.use(colours.background, colours.advice, 2).drawEllipse(spot, 4.5, 4.5)
        if self.alpha and self.alpha.value:
            colour = colours.of(self.alpha.status)
            face, text = self.to_screen(0, hinge.Mdf), f"α = {hinge.alpha:.3f}"
            canvas.use(None, colour, 3).drawLine(face, self.to_screen(0, hinge.Mdf / hinge.alpha))
            canvas.use(colour, colour).drawEllipse(face, 3, 3)
            at = QPointF(face.x() + 10 + canvas.text_width(text) / 2, self.to_screen(0, low).y() - 11)
            canvas.write(text, at, colour, backed=True)
        if self._pointer is not None and 0 <= self._pointer <= end.length:
            canvas.use(None, colours.faint).drawLine(
                self.to_screen(self._pointer, low), self.to_screen(self._pointer, high)
            )
            text = str(self.reading(self._pointer))
            canvas.write(text, QPointF(self.width() - 8 - canvas.text_width(text) / 2, TOP + 8), backed=True)
