"""A joint seen along one of its axes: in plan from above, or in elevation from the south or the east."""

from dataclasses import dataclass
from typing import cast

from design.layout.joint.parts import SkewRod
from design.shapes.outline import XY, Outline
from design.shapes.solids import INDEX, PLANE, XYZ, Axis, Prism, Rod
from widgets.canvas.camera import Bounds


def bar_index(part: str) -> int | None:
    """The section's own index, if the part is one of its longitudinal bars."""
    _, found, index = part.partition("/bar:")
    return int(index) if found and index.isdigit() else None


@dataclass(frozen=True, slots=True)
class Projection:
    axis: Axis

    def flat(self, point: tuple[float, ...]) -> XY:
        u, v = PLANE[self.axis]
        return point[u], point[v]

    def lifted(self, at: XY, like: XYZ) -> XYZ:
        """The point that is seen at `at` and lies as deep as `like`."""
        point, (u, v) = list(like), PLANE[self.axis]
        point[u], point[v] = at
        return cast(XYZ, tuple(point))

    def box(self, bounds: tuple[XYZ, XYZ]) -> Bounds:
        (low, high), (u, v) = bounds, PLANE[self.axis]
        return low[u], low[v], high[u], high[v]

    def shows_face(self, prism: Prism) -> bool:
        """Whether a plate is seen flat on rather than by its edge or its cut end."""
        left, bottom, right, top = self.box(prism.bounds)
        (low, high), n = prism.bounds, INDEX[self.axis]
        return high[n] - low[n] < min(right - left, top - bottom)

    def rod_figure(self, rod: Rod) -> Outline | Bounds:
        """A bent centreline, or else the box that the bar fills."""
        if isinstance(rod, SkewRod):
            return Outline.through([self.flat(point) for point in rod.points], closed=False)
        if rod.axis == self.axis and (len(rod.path.vertices) > 2 or _is_sloping(rod.path)):
            return rod.path
        (u0, v0, u1, v1), level, r = rod.path.bounds, rod.level, rod.radius
        if rod.axis == self.axis:
            left, bottom, right, top = u0, v0, u1, v1
        elif rod.axis == "z":
            left, bottom, right, top = (u0, level, u1, level) if self.axis == "y" else (v0, level, v1, level)
        elif self.axis == "z":
            left, bottom, right, top = (u0, level, u1, level) if rod.axis == "y" else (level, u0, level, u1)
        else:
            left, bottom, right, top = level, v0, level, v1
        if len(rod.path.vertices) > 2 or (right - left < r and top - bottom < r):
            return left - r, bottom - r, right + r, top + r
        return (left, bottom - r, right, top + r) if right - left > top - bottom else (left - r, bottom, right + r, top)


def _is_sloping(path: Outline) -> bool:
    (u0, v0, _), (u1, v1, _) = path.vertices
    return u0 != u1 and v0 != v1
