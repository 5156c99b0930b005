"""What was drawn under a part's id, so that it can be picked, boxed, snapped to and highlighted."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

import shapely
from PySide6.QtCore import QPointF
from PySide6.QtGui import QPainterPath
from shapely.geometry.base import BaseGeometry

from design.shapes.outline import XY, Outline
from widgets.canvas.camera import Bounds
from widgets.canvas.paths import outline_path, rod_path

SLENDER = 45.0  # mm: a bar or a plate's edge


@dataclass(slots=True)
class Target:
    part: str
    shape: Outline | XY  # an area, a centreline with `radius`, or the centre of a disc of `radius`
    radius: float = 0.0
    holes: tuple[Outline, ...] = ()
    by_edge: bool = False  # only its edge picks it, so that a box can start inside it

    @property
    def path(self) -> QPainterPath:
        if isinstance(self.shape, Outline):
            return rod_path(self.shape, self.radius) if self.radius else outline_path(self.shape, self.holes)
        path = QPainterPath()
        path.addEllipse(QPointF(*self.shape), self.radius, self.radius)
        return path

    def halo(self, margin: float) -> QPainterPath:
        """A little outside a slender part, so that selecting it does not hide its colour."""
        if self.radius:
            return replace(self, radius=self.radius + margin).path
        left, bottom, right, top = self.bounds
        if min(right - left, top - bottom) < SLENDER:
            return outline_path(Outline.box(left - margin, bottom - margin, right + margin, top + margin))
        return self.path

    @property
    def core(self) -> BaseGeometry:
        """The target is all that lies within `radius` of this."""
        if not isinstance(self.shape, Outline):
            return shapely.Point(self.shape)
        if self.radius or self.by_edge or not self.shape.closed:
            return self.shape.line
        if self.holes:
            return shapely.Polygon(self.shape.points, [hole.points for hole in self.holes])
        return self.shape.polygon

    @property
    def bounds(self) -> Bounds:
        left, bottom, right, top = self.shape.bounds if isinstance(self.shape, Outline) else (*self.shape, *self.shape)
        return left - self.radius, bottom - self.radius, right + self.radius, top + self.radius

    def distance(self, at: XY) -> float:
        if isinstance(self.shape, Outline):
            return max(self.core.distance(shapely.Point(at)) - self.radius, 0.0)
        return max(math.dist(self.shape, at) - self.radius, 0.0)

    def snap_points(self) -> Iterator[XY]:
        if not isinstance(self.shape, Outline):
            (x, y), r = self.shape, self.radius
            yield from ((x, y), (x + r, y), (x - r, y), (x, y + r), (x, y - r))
            return
        for outline in (self.shape, *self.holes):
            for start, end, arc in outline.edges():
                yield from (start, end)
                if arc is None:
                    yield (start[0] + end[0]) / 2, (start[1] + end[1]) / 2


def pick(targets: Sequence[Target], at: XY, reach: float) -> str | None:
    """The part under the pointer. Bars are small on screen, so one within reach wins over the area behind it."""
    x, y = at
    near = []
    for order, target in enumerate(targets):
        left, bottom, right, top = target.bounds
        if left - reach <= x <= right + reach and bottom - reach <= y <= top + reach:
            distance = target.distance(at)
            if distance <= reach:
                is_disc = not isinstance(target.shape, Outline)
                is_slender = bool(target.radius) or min(right - left, top - bottom) < SLENDER
                near.append((distance - reach * (is_disc + is_slender) / 3, -order, target.part))
    return min(near)[2] if near else None


def boxed(targets: Sequence[Target], start: XY, end: XY) -> tuple[str, ...]:
    """As in CAD: a box drawn rightwards takes what it encloses, one drawn leftwards whatever it touches."""
    (left, right), (bottom, top) = sorted((start[0], end[0])), sorted((start[1], end[1]))
    if end[0] < start[0]:
        box = shapely.box(left, bottom, right, top)
        return tuple(dict.fromkeys(each.part for each in targets if each.core.distance(box) <= each.radius))
    inside: dict[str, bool] = {}
    for target in targets:
        x0, y0, x1, y1 = target.bounds
        inside[target.part] = inside.get(target.part, True) and left <= x0 <= x1 <= right and bottom <= y0 <= y1 <= top
    return tuple(part for part, whole in inside.items() if whole)
