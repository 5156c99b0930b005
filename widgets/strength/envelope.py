"""An interaction plot: design envelopes, the loads as points, and the values under the pointer."""

import numpy as np
import pyqtgraph as pg
from pyqtgraph.GraphicsScene.mouseEvents import MouseClickEvent
from PySide6.QtCore import QEvent, QPointF, Qt, Signal
from PySide6.QtGui import QColor

from design.evaluation.summary import ratio_text
from design.members.curves import Plot
from design.results import Status
from design.shapes.properties import Array
from design.units import Quantity, display_unit, factor
from resources.i18n import tr
from widgets.theme import theme

REACH = 10  # pixels
SYMBOLS = {Status.PASS: "o", Status.FAIL: "s"}  # anything else is a triangle


class EnvelopePlot(pg.PlotWidget):
    picked = Signal(int)
    """A load was clicked."""

    def __init__(self) -> None:
        colours = theme()
        super().__init__(background=colours.background, enableMenu=False)
        weight = self.devicePixelRatioF()  # Qt does not scale cosmetic pens
        self.shown: Plot | None = None
        self._scale = np.ones(2)
        self._frame: tuple[object, ...] = ()
        self._pointer: QPointF | None = None
        self._marked: object = None
        # pyqtgraph keeps a picture of each symbol for each pen and brush object, so these are made once.
        self._pens = {status: pg.mkPen(colours.of(status), width=weight) for status in Status}
        self._brushes = {status: pg.mkBrush(status and colours.of(status)) for status in (*Status, None)}
        self.setMinimumSize(200, 150)
        for side in ("left", "bottom"):
            self.getAxis(side).setPen(colours.faint)
            self.getAxis(side).setTextPen(colours.ink)
            self.getAxis(side).enableAutoSIPrefix(False)
            self.getAxis(side).setStyle(maxTickLevel=0)
        self.showGrid(x=True, y=True, alpha=0.25)
        for angle in (0, 90):
            self.addItem(pg.InfiniteLine(0, angle, pg.mkPen(colours.faint)), ignoreBounds=True)
        pens = {
            "nominal": pg.mkPen(colours.faint, width=weight, style=Qt.PenStyle.DotLine),
            "alternative": pg.mkPen(colours.hoop, width=weight, style=Qt.PenStyle.DashLine),
            "in-force": pg.mkPen(colours.accent, width=2 * weight),
        }
        self.curves = {role: pg.PlotCurveItem(pen=pen, antialias=True) for role, pen in pens.items()}
        self.loads = pg.ScatterPlotItem(size=8)
        self.ring = pg.ScatterPlotItem(size=17, brush=None, pen=pg.mkPen(colours.ink, width=1.5 * weight))
        self.governing = pg.TextItem(color=colours.ink)
        self.readout = pg.TextItem(color=colours.ink, fill=QColor(colours.background), border=colours.faint)
        for item in (*self.curves.values(), self.loads, self.ring):
            self.addItem(item)
        for text in (self.governing, self.readout):
            self.addItem(text, ignoreBounds=True)
        self.readout.hide()
        self.scene().sigMouseMoved.connect(self._hover)
        self.scene().sigMouseClicked.connect(self._click)

    def display(self, plot: Plot, subject: str, rough: bool) -> None:
        """A rough plot of the same `subject` keeps the axes still, so that the curve is seen to move."""
        self.shown = plot
        self._scale = np.array([factor(unit, display_unit(unit)) for _, unit in (plot.across, plot.up)])
        points: dict[str, Array] = {curve.role: curve.points * self._scale for curve in plot.curves}
        for role, item in self.curves.items():
            item.setData(*points.get(role, np.empty((0, 2))).T.copy())
        self._show_loads(plot)
        frame = (subject, plot.across, plot.up)
        if frame != self._frame:
            for side, (symbol, unit) in (("bottom", plot.across), ("left", plot.up)):
                self.setLabel(side, f"{symbol} ({display_unit(unit)})")
        if frame != self._frame or not rough:
            every = np.vstack([*points.values(), plot.points * self._scale, [[-1, -1], [1, 1]]])
            (left, bottom), (right, top) = every.min(axis=0), every.max(axis=0)
            self.setRange(xRange=(left, right), yRange=(bottom, top), padding=0.05)
        self._frame = frame
        self._hover(self._pointer)

    def _show_loads(self, plot: Plot) -> None:
        spots, worst = plot.points * self._scale, plot.governing
        marked = spots.tolist(), plot.statuses, plot.in_plane.tolist(), worst
        if marked != self._marked:  # a drag seldom changes them
            self._marked = marked
            fills = zip(plot.statuses, plot.in_plane, strict=True)
            self.loads.setData(
                pos=spots,
                symbol=[SYMBOLS.get(status, "t1") for status in plot.statuses],
                pen=[self._pens[status] for status in plot.statuses],
                brush=[self._brushes[status if is_flat else None] for status, is_flat in fills],
            )
            self.ring.setData(pos=spots[:0] if worst is None else spots[worst : worst + 1])
        self.governing.setText(
            "" if worst is None else f" {plot.names[worst][:30]}: {ratio_text(float(plot.ratios[worst]))} "
        )
        if worst is not None:
            self.governing.setAnchor((float(spots[worst, 0] > 0), 1.2))
            self.governing.setPos(*spots[worst])

    def _in_pixels(self, points: Array, pointer: QPointF) -> Array:
        """Each point's offset from the pointer."""
        box = self.getViewBox()
        at = box.mapSceneToView(pointer)
        return (points * self._scale - [at.x(), at.y()]) / box.viewPixelSize()

    def _load_at(self, pointer: QPointF) -> int | None:
        if self.shown is None or not len(self.shown.points):
            return None
        distances = np.hypot(*self._in_pixels(self.shown.points, pointer).T)
        return int(distances.argmin()) if distances.min() <= REACH else None

    def _under(self, pointer: QPointF) -> tuple[str, Array] | None:
        """The nearest load, or else the nearest point of a curve."""
        assert self.shown is not None
        if (load := self._load_at(pointer)) is not None:
            ratio = tr("ratio {ratio}").format(ratio=ratio_text(float(self.shown.ratios[load])))
            return f"{self.shown.names[load]}\n{ratio}", self.shown.points[load]
        near = []
        for curve in self.shown.curves:
            if len(curve.points) > 1:
                offsets = self._in_pixels(curve.points, pointer)
                starts, runs = offsets[:-1], np.diff(offsets, axis=0)
                shares = np.clip(-(starts * runs).sum(axis=1) / np.maximum((runs**2).sum(axis=1), 1e-12), 0, 1)
                distances = np.hypot(*(starts + shares[:, None] * runs).T)
                n = int(distances.argmin())
                near.append(
                    (
                        distances[n],
                        tr(curve.title),
                        curve.points[n] + shares[n] * (curve.points[n + 1] - curve.points[n]),
                    )
                )
        best = min(near, key=lambda found: found[0], default=None)
        return best[1:] if best and best[0] <= REACH else None

    def _hover(self, pointer: QPointF | None) -> None:
        self._pointer = pointer
        found = self._under(pointer) if self.shown and pointer is not None else None
        self.readout.setVisible(found is not None)
        if found and self.shown and pointer is not None:
            title, point = found
            axes = zip((self.shown.across, self.shown.up), point.tolist(), strict=True)
            self.readout.setText(
                "\n".join([title, *(f"{symbol} = {Quantity(round(value, 2), unit)}" for (symbol, unit), value in axes)])
            )
            middle = self.getViewBox().sceneBoundingRect().center()
            self.readout.setAnchor(
                (1.06 if pointer.x() > middle.x() else -0.1, 1.1 if pointer.y() > middle.y() else -0.1)
            )
            self.readout.setPos(*point * self._scale)

    def _click(self, event: MouseClickEvent) -> None:
        if (load := self._load_at(event.scenePos())) is not None:
            self.picked.emit(load)

    def leaveEvent(self, event: QEvent) -> None:
        self._hover(None)
        super().leaveEvent(event)
