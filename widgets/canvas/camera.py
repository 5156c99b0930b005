"""The mapping between model millimetres (y up) and a widget's pixels (y down)."""

from dataclasses import dataclass

from PySide6.QtCore import QPointF
from PySide6.QtGui import QTransform

from design.shapes.outline import XY

Bounds = tuple[float, float, float, float]
"""Left, bottom, right, top."""

SMALLEST_SCALE, LARGEST_SCALE = 0.001, 40.0


@dataclass
class Camera:
    width: float = 1.0
    height: float = 1.0
    centre: XY = (0.0, 0.0)
    scale: float = 1.0  # pixels per mm

    def to_screen(self, at: XY) -> QPointF:
        (x, y), scale = self.centre, self.scale
        return QPointF(self.width / 2 + (at[0] - x) * scale, self.height / 2 - (at[1] - y) * scale)

    def to_model(self, point: QPointF) -> XY:
        (x, y), scale = self.centre, self.scale
        return x + (point.x() - self.width / 2) / scale, y - (point.y() - self.height / 2) / scale

    @property
    def transform(self) -> QTransform:
        origin = self.to_screen((0.0, 0.0))
        return QTransform(self.scale, 0, 0, -self.scale, origin.x(), origin.y())

    @property
    def visible(self) -> Bounds:
        return (*self.to_model(QPointF(0, self.height)), *self.to_model(QPointF(self.width, 0)))

    def fit(self, bounds: Bounds, margins: Bounds) -> None:
        """Show the bounds, leaving margins in pixels; in a small view the margins give way."""
        left, bottom, right, top = margins
        wide = max(self.width - left - right, self.width * 0.4)
        high = max(self.height - bottom - top, self.height * 0.4)
        self._set_scale(min(wide / max(bounds[2] - bounds[0], 1), high / max(bounds[3] - bounds[1], 1)))
        self.centre = (
            (bounds[0] + bounds[2] + (right - left) / self.scale) / 2,
            (bounds[1] + bounds[3] + (top - bottom) / self.scale) / 2,
        )

    def zoom(self, factor: float, about: QPointF) -> None:
        """What lies under `about` stays there."""
        fixed = self.to_model(about)
        self._set_scale(self.scale * factor)
        self.pan(about - self.to_screen(fixed))

    def pan(self, pixels: QPointF) -> None:
        self.centre = (self.centre[0] - pixels.x() / self.scale, self.centre[1] + pixels.y() / self.scale)

    def _set_scale(self, scale: float) -> None:
        self.scale = min(max(scale, SMALLEST_SCALE), LARGEST_SCALE)
