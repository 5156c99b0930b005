"""Shapes of one colour, made ready for Qt once and then drawn many times."""

from collections.abc import Container, Iterator

from PySide6.QtCore import QRectF
from PySide6.QtGui import QPainterPath

from design.shapes.outline import Outline
from widgets.canvas.camera import Bounds
from widgets.canvas.targets import Target


class Batch:
    def __init__(self, pixel: float = 0.0, by_edge: bool = False) -> None:
        """No box is drawn thinner than `pixel` mm."""
        self._pixel, self._by_edge = pixel, by_edge
        self.rectangles: list[QRectF] = []
        self.paths: list[QPainterPath] = []
        self._parts: list[tuple[str, Bounds | Target]] = []
        self._seen: set[Bounds] = set()

    def add_box(self, part: str, bounds: Bounds) -> None:
        if bounds not in self._seen:
            self._seen.add(bounds)
            left, bottom, right, top = bounds
            self.rectangles.append(QRectF(left, bottom, max(right - left, self._pixel), max(top - bottom, self._pixel)))
        if part:
            self._parts.append((part, bounds))

    def add_shape(self, part: str, outline: Outline, holes: tuple[Outline, ...] = ()) -> None:
        self._add(Target(part, outline, 0.0, holes, self._by_edge))

    def add_rod(self, part: str, centreline: Outline, radius: float) -> None:
        self._add(Target(part, centreline, radius))

    def _add(self, target: Target) -> None:
        self.paths.append(target.path)
        if target.part:
            self._parts.append((target.part, target))

    def targets(self, only: Container[str] | None = None) -> Iterator[Target]:
        for part, shape in self._parts:
            if only is None or part in only:
                yield shape if isinstance(shape, Target) else Target(part, Outline.box(*shape), by_edge=self._by_edge)
