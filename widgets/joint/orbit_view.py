"""The canvas of the 3D view: drag to turn, middle button to pan, wheel to zoom, click to pick."""

from collections.abc import Iterable, Sequence

import numpy as np
from PySide6.QtCore import QEvent, QLineF, QPointF, QRectF, Qt, QTimer, Signal
from PySide6.QtGui import QColor, QHelpEvent, QImage, QKeyEvent, QMouseEvent, QPainter, QPaintEvent, QWheelEvent
from PySide6.QtWidgets import QApplication, QToolTip, QWidget

from design.results import Check
from design.shapes.outline import XY
from resources.i18n import tr
from widgets.canvas.camera import Camera
from widgets.canvas.gestures import DRAG_START, Keys
from widgets.canvas.marks import draw_check
from widgets.canvas.painter import CanvasPainter, tint
from widgets.canvas.surface import ZOOM_PER_NOTCH
from widgets.canvas.view import ARROWS
from widgets.common.messages import tooltip
from widgets.joint.findings import draw_marks
from widgets.joint.raster import NOTHING, Floats, Raster
from widgets.joint.shading import Orbit, look_at
from widgets.joint.stage import HOLE, Faults, Stage

Button = Qt.MouseButton
DEGREES_PER_PIXEL, DEGREES_PER_KEY = 0.4, 15.0
DRAFT_PIXELS, FINE_PIXELS = 330_000, 2_600_000  # the most that a picture has, on the move and at rest
SETTLE_MS = 140
CLOSE_UP = 450.0  # mm


class OrbitView(QWidget):
    selected = Signal(tuple)
    said = Signal(str)

    def __init__(self) -> None:
        super().__init__()
        self.camera, self.orbit = Camera(), Orbit()
        self.selection: tuple[str, ...] = ()
        self._findings: Faults | None = None
        self._coming: Faults | None = None
        self._stage: Stage | None = None
        self._layers: frozenset[str] = frozenset()
        self._check: Check | None = None
        self._pivot = np.zeros(3)
        self._fitted, self._turned = True, False
        self._pressed = self._pointer = QPointF()
        self._raster: Raster | None = None
        self._picture: QImage | None = None
        self._is_draft = False
        self._settling = QTimer(self, singleShot=True, interval=SETTLE_MS)
        self._settling.timeout.connect(self._settle)
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.setAttribute(Qt.WidgetAttribute.WA_OpaquePaintEvent)
        self.setCursor(Qt.CursorShape.OpenHandCursor)
        self.setMinimumSize(120, 100)

    @property
    def stage(self) -> Stage:
        assert self._findings is not None
        self._stage = self._stage or Stage(self._findings, self._layers)
        return self._stage

    def show_joint(self, findings: Faults) -> None:
        """While something is dragged in another view this one waits for a pause, and costs that drag nothing."""
        self._coming = findings
        if self._raster and QApplication.mouseButtons():
            self._settling.start()
        else:
            self._take_what_came()
            self._changed()

    def _take_what_came(self) -> None:
        if self._coming:
            self._findings, self._stage, self._coming = self._coming, None, None

    def _settle(self) -> None:
        """The fine picture takes a moment, so it waits until no button is held."""
        held, came = bool(QApplication.mouseButtons()), self._coming
        self._take_what_came()
        if held:
            self._settling.start()
        if came or not held:
            self._redraw()

    def show_layers(self, layers: Iterable[str]) -> None:
        self._layers, self._stage = frozenset(layers), None
        self._redraw()

    def show_check(self, check: Check | None) -> None:
        if check is not self._check:
            self._check = check
            self.update()

    def select(self, parts: Iterable[str]) -> None:
        if (parts := tuple(parts)) != self.selection:
            self.selection, self._picture = parts, None  # only the colours change
            self.update()

    def fit(self) -> None:
        self._fitted = True
        self._changed()

    def turn_to(self, orbit: Orbit) -> None:
        """About the pivot, which stays where it is on screen."""
        before, self.orbit = self._flat(self._pivot), orbit
        after, (x, y) = self._flat(self._pivot), self.camera.centre
        self.camera.centre = (x + after[0] - before[0], y + after[1] - before[1])
        self._changed()

    def close_in(self, point: Sequence[float]) -> None:
        self._pivot, self._fitted = np.array(point), False
        x, y = self._flat(self._pivot)
        self.camera.width, self.camera.height = self.width(), self.height()
        self.camera.fit((x - CLOSE_UP, y - CLOSE_UP, x + CLOSE_UP, y + CLOSE_UP), (0, 0, 0, 0))
        self._changed()

    def to_screen(self, point: Sequence[float]) -> QPointF:
        self._rendered()
        return self.camera.to_screen(self._flat(point))

    def part_at(self, point: QPointF) -> str | None:
        """Within two pixels a bar wins over what lies behind it."""
        if self._findings is None:
            return None
        faces, mesh = self._rendered().faces, self.stage.mesh
        density = faces.shape[1] / self.width()
        row, column, reach = int(point.y() * density), int(point.x() * density), round(2 * density)
        if not (0 <= row < faces.shape[0] and 0 <= column < faces.shape[1]):
            return None
        near = faces[max(row - reach, 0) : row + reach + 1, max(column - reach, 0) : column + reach + 1].ravel()
        found = [mesh.solids[mesh.solid_of[face]].id for face in (faces[row, column], *near) if face != NOTHING]
        found = [part for part in found if part != HOLE]
        return next((part for part in found if "/bar:" in part), found[0] if found else None)

    def _flat(self, point: Sequence[float] | Floats) -> XY:
        x, y, _ = (self.orbit.matrix @ np.asarray(point)).tolist()
        return x, y

    def _changed(self) -> None:
        """A coarse picture at once, and a fine one when nothing has changed for a moment."""
        self._settling.start()
        self._redraw()

    def _redraw(self) -> None:
        self._raster = self._picture = None
        self.update()

    def _rendered(self) -> Raster:
        if self._raster is None:
            self.camera.width, self.camera.height = self.width(), self.height()
            if self._fitted:
                points = np.array(self.stage.findings.framed)
                self._pivot = np.array([0.0, 0.0, points[:, 2].mean()])
                seen = (points @ self.orbit.matrix.T)[:, :2]
                self.camera.fit((*seen.min(axis=0).tolist(), *seen.max(axis=0).tolist()), (10, 10, 10, 10))
            draft = self._is_draft = self._settling.isActive()
            most = ((DRAFT_PIXELS if draft else FINE_PIXELS) / (self.width() * self.height())) ** 0.5
            density = min(1.0 if draft else 2.0, most)
            self._raster = look_at(self.stage.mesh, self.orbit, self.camera, density)
        return self._raster

    def paintEvent(self, event: QPaintEvent) -> None:
        if self._findings and self._picture is None:
            raster = self._rendered()
            self._picture = self.stage.picture(raster, self.orbit, self.camera, self.selection, not self._is_draft)
        with QPainter(self) as painter:
            canvas = CanvasPainter(painter, self.camera, self.font())
            painter.fillRect(self.rect(), QColor(canvas.theme.background))
            if self._picture is None:
                return
            canvas.path(self.stage.silhouette(self.orbit), tint(canvas.theme.concrete, 0.6), None)
            canvas.use(None, None).setRenderHint(QPainter.RenderHint.SmoothPixmapTransform)
            painter.drawImage(QRectF(self.rect()), self._picture)
            self._annotate(canvas)

    def _annotate(self, canvas: CanvasPainter) -> None:
        """Over the solids, so that a clash behind a plate is not missed."""
        origin = QPointF(38, self.height() - 38)
        # A beam may lie behind the axes.
        canvas.use(tint(canvas.theme.background, 0.9), None).drawEllipse(origin, 34, 34)
        for name, (right, up, _) in zip("xyz", self.orbit.matrix.T.tolist(), strict=True):
            canvas.use(None, canvas.theme.faint).drawLine(QLineF(origin, origin + QPointF(right, -up) * 18))
            canvas.write(name, origin + QPointF(right, -up) * 26, canvas.theme.faint)
        for above, name in self.stage.findings.labels:
            canvas.label(self._flat(above), name, shift=(0, 10), backed=True)
        draw_marks(canvas, self.stage.findings.marks, self._flat)
        if self._check:
            draw_check(canvas, self._check, [self._flat(point) for point in self.stage.findings.place_of(self._check)])

    def event(self, event: QEvent) -> bool:
        if event.type() in (QEvent.Type.Resize, QEvent.Type.PaletteChange):
            self._changed()
        elif event.type() == QEvent.Type.Enter:
            self.said.emit(tr("Drag to turn, middle button to pan, wheel to zoom, click to pick"))
        elif event.type() == QEvent.Type.ToolTip and isinstance(event, QHelpEvent):
            part = self.part_at(QPointF(event.pos()))
            text = self.stage.findings.describe(part) if part else ""
            QToolTip.showText(event.globalPos(), text and tooltip(text), self)
            return True
        return super().event(event)

    def wheelEvent(self, event: QWheelEvent) -> None:
        self.camera.zoom(ZOOM_PER_NOTCH ** (event.angleDelta().y() / 120), event.position())
        self._fitted = False
        self._changed()

    def mousePressEvent(self, event: QMouseEvent) -> None:
        self._pressed = self._pointer = event.position()
        self._turned = False

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        self._turned = self._turned or QLineF(self._pressed, event.position()).length() >= DRAG_START
        if not self._turned or not event.buttons():
            return
        moved, self._pointer, self._fitted = event.position() - self._pointer, event.position(), False
        # As in CAD, Shift with the middle button turns too.
        if event.buttons() & Button.LeftButton or event.modifiers() & Keys.ShiftModifier:
            self._turn_by(-moved.x() * DEGREES_PER_PIXEL, moved.y() * DEGREES_PER_PIXEL)
        else:
            self.camera.pan(moved)
            self._changed()

    def _turn_by(self, turn: float, tilt: float) -> None:
        self.turn_to(Orbit((self.orbit.turn + turn) % 360, min(max(self.orbit.tilt + tilt, -90), 90)))

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        if event.button() == Button.LeftButton and not self._turned:
            part = self.part_at(event.position())
            kept = self.selection if event.modifiers() & (Keys.ShiftModifier | Keys.ControlModifier) else ()
            self._choose([each for each in kept if each != part] if part is None or part in kept else [*kept, part])

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        self.mousePressEvent(event)
        if event.button() == Button.MiddleButton:
            self.fit()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if way := ARROWS.get(Qt.Key(event.key())):
            self._turn_by(-way[0] * DEGREES_PER_KEY, -way[1] * DEGREES_PER_KEY)
        elif event.key() == Qt.Key.Key_Escape:
            self._choose([])
        else:
            event.ignore()

    def _choose(self, parts: list[str]) -> None:
        self.select(parts)
        self.selected.emit(self.selection)
