"""A member's own frame, and how it is carried into the joint.

A beam is laid square on its side of the column and offset. It is then turned about the column's axis by its skew.
A solid is built in the square position, and carries the skew as its `turn`.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np
import shapely
from numpy.typing import NDArray

from design.layout.connections.faces import OUTWARD, Face
from design.layout.connections.resolve import BeamEnd
from design.layout.joint.setback import Setback
from design.model.joint import JointBeam
from design.model.section import Section
from design.shapes.outline import XY, Outline, direction
from design.shapes.section import SectionGeometry
from design.shapes.solids import INDEX, XYZ, Axis, Prism, PrismRole, turned

HEADINGS: dict[str, tuple[Axis, int, int]] = {
    "E": ("x", 1, 1),
    "N": ("y", 1, -1),
    "W": ("x", -1, -1),
    "S": ("y", -1, 1),
}
"""Each side's axis, and the sign of the way out along it. Last, 1 if a section's x runs to the left looking out."""


@dataclass(frozen=True, eq=False)
class Placement:
    """A member in the joint. A beam section's x runs along plan y (E, W) or plan x (N, S), as its offset does."""

    member: str  # its name: column, above, or a beam's, such as E
    geometry: SectionGeometry
    entry: JointBeam | None = None
    skew: float = 0.0  # degrees anticlockwise from its side's axis
    offset: float = 0.0  # for the column above, this and `level` are its x and y
    level: float = 0.0  # z of a beam section's origin
    face: float = 0.0  # from the column's axis to where a beam's steel starts, on the steel's centre line
    concrete_face: float = 0.0  # and to where its concrete does, on the section's centre line
    slant: float = 0.0  # how much further out that face is for each mm of the section's x
    reach: float = 0.0  # from the column's axis to where it is cut off
    meets: Face | None = None  # the side of the column that a beam frames into
    end: BeamEnd | None = None  # its connection, if its steel is an upright H
    setback: Setback | None = None  # if its steel meets a taper, or a diaphragm's edge

    @cached_property
    def section(self) -> Section:
        return self.geometry.section

    @property
    def is_column(self) -> bool:
        return self.entry is None

    @property
    def is_pinned(self) -> bool:
        """Its steel is connected by the web alone."""
        return self.end is not None and self.end.is_pinned

    @property
    def carries_moment(self) -> bool:
        """Into the joint: by its steel, or by main bars beside a pinned end."""
        return not self.is_pinned or bool(self.geometry.main_bars)

    @cached_property
    def side(self) -> str:
        """Empty for a column."""
        return self.entry.side if self.entry else ""

    @cached_property
    def axis(self) -> Axis:
        """That of the frame which it belongs to. A skewed beam lies along it only before it is turned."""
        return HEADINGS[self.side][0] if self.side else "z"

    @cached_property
    def sign(self) -> int:
        return HEADINGS[self.side][1] if self.side else 1

    @property
    def hand(self) -> int:
        return HEADINGS[self.side][2]

    @property
    def angle(self) -> float:
        """Of the way out along a beam, in degrees anticlockwise from east."""
        return OUTWARD[self.side] + self.skew

    @cached_property
    def direction(self) -> XYZ:
        """Out along a beam, or up a column."""
        return (0.0, 0.0, 1.0) if self.is_column else (*direction(self.angle), 0.0)

    def share(self, axis: Axis) -> float:
        """How much of a beam's moment the frame along a plan axis takes, signed by the end that the beam leans to.

        Its own frame takes all of it, not the cosine, since the frames are checked one at a time.
        """
        return self.sign if axis == self.axis else self.direction[INDEX[axis]]

    @property
    def eccentricity(self) -> float:
        """Of a beam's axis, across its frame, halfway through the column."""
        return self.offset / direction(self.skew)[0] if self.skew else self.offset

    def before_turn(self, x: float, y: float, along: float) -> XYZ:
        """Where a point would lie with no skew."""
        if self.is_column:
            return x + self.offset, y + self.level, along
        out, across, z = self.sign * along, self.offset + x, self.level + y
        return (out, across, z) if self.axis == "x" else (across, out, z)

    def to_joint(self, x: float, y: float, along: float) -> XYZ:
        """`along` is z for a column, and the distance out from the column's axis for a beam."""
        return turned(self.before_turn(x, y, along), self.skew)

    def to_section(self, point: XYZ) -> XY:
        if self.is_column:
            return point[0] - self.offset, point[1] - self.level
        x, y, z = turned(point, -self.skew)
        return (y if self.axis == "x" else x) - self.offset, z - self.level

    def along(self, point: Sequence[float]) -> float:
        """How far out along a beam a point of the plan is."""
        return point[0] * self.direction[0] + point[1] * self.direction[1]

    def left(self, x: float) -> float:
        """How far to the left of the column's axis a line along a beam passes, looking out."""
        return self.hand * (self.offset + x)

    def seen(self, shapes: Sequence[shapely.Geometry] | NDArray[np.object_]) -> NDArray[np.object_]:
        """Shapes of the plan in a beam's frame, whose coordinates are `along` and `left`."""
        cos, sin, _ = self.direction
        return shapely.transform(np.array(shapes, dtype=object), lambda at: at @ np.array([[cos, -sin], [sin, cos]]))

    @property
    def weld_face(self) -> float:
        """From the column's axis to where a connection's lengths start: its face, or a diaphragm's edge."""
        return self.face + (self.setback.furthest if self.setback else 0.0)

    def concrete_face_at(self, x: float) -> float:
        return self.concrete_face + self.slant * x

    @property
    def clear_of_column(self) -> float:
        """How far out the whole width of a beam has left the column's concrete."""
        return self.concrete_face + abs(self.slant) * self.width / 2

    def prism(self, name: str, role: PrismRole, outline: Outline, start: float, end: float, title: str = "") -> Prism:
        """An outline of its section, between two stations along it."""
        low, high = sorted((self.sign * start, self.sign * end))
        moved = outline.moved(self.offset, self.level) if self.offset or self.level else outline
        return Prism(f"{self.member}/{name}", role, moved, self.axis, low, high, title=title, turn=self.skew)

    @property
    def top(self) -> float:
        return self.level + self.geometry.bounds[3]

    @property
    def bottom(self) -> float:
        return self.level + self.geometry.bounds[1]

    @property
    def width(self) -> float:
        return self.geometry.bounds[2] - self.geometry.bounds[0]

    @property
    def depth(self) -> float:
        return self.geometry.bounds[3] - self.geometry.bounds[1]


def way_out(half: Sequence[float], is_round: bool, angle: float, left: float) -> float:
    """How far a line runs at a plan angle before it leaves a circle or a rectangle about the column's axis.

    `half` is half the shape's size. The line passes `left` of the axis, and is measured from abreast of it.
    """
    if is_round:
        return math.sqrt(max(min(half) ** 2 - left**2, 0.0))
    cos, sin = direction(angle)
    sides = zip(half, (cos, sin), (-left * sin, left * cos), strict=True)
    return min((math.copysign(1, step) * size - start) / step for size, step, start in sides if step)
