"""The direction from which a view is taken, and where that puts each point in the picture."""

from dataclasses import dataclass, replace
from functools import cached_property
from typing import Literal

from design.shapes.outline import XY, Outline, direction
from design.shapes.solids import INDEX, PLANE, XYZ, Axis

Direction = Literal["+x", "-x", "+y", "-y", "+z", "-z"]
_ANGLES = {"+x": 0, "+y": 90, "-x": 180, "-y": 270}


@dataclass(frozen=True)
class Eye:
    """Where the viewer stands. From "-y", x runs right and z up; from "+x", y right; from "+z" it is a plan.

    `Eye("+x", turn=angle)` stands on a beam that leaves the column at that angle, and looks along it.
    """

    stands: Direction
    cut: float | None = None  # what is nearer than this coordinate is taken away, and the cut faces are hatched
    far: float | None = None  # what lies beyond this coordinate is left out
    turn: float = 0.0  # degrees anticlockwise in plan, of the axes that the three fields above refer to

    @property
    def is_plan(self) -> bool:
        return self.stands[1] == "z"

    @cached_property
    def rows(self) -> tuple[XYZ, XYZ, XYZ]:
        """The directions that point right, up, and at the viewer."""
        cos, sin = direction(_ANGLES.get(self.stands, 0) + self.turn)
        if self.is_plan:
            return (cos, sin, 0), (-self._sign * sin, self._sign * cos, 0), (0, 0, self._sign)
        return (-sin, cos, 0), (0, 0, 1), (cos, sin, 0)

    @property
    def _sign(self) -> int:
        return 1 if self.stands[0] == "+" else -1

    @cached_property
    def axis(self) -> Axis | None:
        """The axis that it looks along, if any."""
        return next((axis for axis, n in INDEX.items() if abs(self.rows[2][n]) == 1), None)

    @property
    def depths(self) -> XY:
        """The range that is shown, in nearness: larger is nearer."""
        far = -1e9 if self.far is None else self._sign * self.far
        return far, 1e9 if self.cut is None else self._sign * self.cut

    def relative_to(self, turn: float) -> "Eye":
        """The same viewer, in the axes of a solid that is turned so far."""
        return replace(self, turn=round(self.turn - turn, 9)) if turn else self

    def point(self, point: tuple[float, ...]) -> XY:
        """Where a point of the model is in the view."""
        (right, up, _), (x, y, z) = self.rows, point
        return right[0] * x + right[1] * y + 0.0, up[0] * x + up[1] * y + up[2] * z + 0.0

    def nearness(self, point: XYZ) -> float:
        towards = self.rows[2]
        return towards[0] * point[0] + towards[1] * point[1] + towards[2] * point[2]

    def lifted(self, at: XY, like: XYZ) -> XYZ:
        """The point of the model that is seen at `at` and is as near as `like`."""
        near = self.nearness(like)
        x, y, z = (right * at[0] + up * at[1] + towards * near for right, up, towards in zip(*self.rows, strict=True))
        return x, y, z

    def facing(self, outline: Outline, axis: Axis) -> Outline:
        """An outline that lies square to `axis`, which must be the line of sight."""
        (right, up, _), (u, v) = self.rows, PLANE[axis]
        matrix = (right[u], right[v], up[u], up[v])
        return outline if matrix == (1, 0, 0, 1) else outline.mapped(*matrix)


PLAN = Eye("+z")
