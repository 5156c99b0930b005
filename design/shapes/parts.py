"""The parts of a section or a joint as the clash test sees them: bars and prisms, lying at any angle."""

import math
from dataclasses import dataclass, field
from functools import cached_property

import numpy as np

from design.shapes.properties import Array
from design.shapes.solids import INDEX, PLANE, XYZ, Prism, Rod

ONCE = np.zeros((1, 3))


@dataclass(eq=False)
class _Part:
    id: str
    kind: str  # a prism's or a rod's role, or `hook` for the bent end of a main bar
    joined: frozenset[str] = field(default=frozenset(), kw_only=True)  # ids: see `touching`
    section: str = field(default="", kw_only=True)  # the member, if its section's own checks have tested the part


@dataclass(eq=False)
class RodPart(_Part):
    """A bar, or a row of equal bars such as a member's hoops. Its ends count as rounded."""

    points: Array  # the centreline, (n, 3)
    radius: float
    copies: Array = field(default_factory=lambda: ONCE)  # the shift of each bar of the row, (k, 3)


@dataclass(eq=False)
class PrismPart(_Part):
    """A prism that is turned about z, then shifted. The turn here stands in for the prism's own."""

    prism: Prism
    turn: float = 0.0  # degrees anticlockwise
    shift: XYZ = (0.0, 0.0, 0.0)

    @cached_property
    def axes(self) -> Array:
        """Where the outline's two coordinates and the extrusion point, one to a row."""
        cos, sin = math.cos(math.radians(self.turn)), math.sin(math.radians(self.turn))
        rows = (cos, sin, 0.0), (-sin, cos, 0.0), (0.0, 0.0, 1.0)
        return np.array([rows[n] for n in (*PLANE[self.prism.axis], INDEX[self.prism.axis])])

    def to_own(self, points: Array) -> Array:
        return (points - self.shift) @ self.axes.T

    def from_own(self, points: Array) -> Array:
        return points @ self.axes + self.shift


Part = RodPart | PrismPart


def part_of(solid: Prism | Rod) -> Part:
    """A solid as it is drawn."""
    if isinstance(solid, Prism):
        return PrismPart(solid.id, solid.role, solid, solid.turn)
    return RodPart(solid.id, solid.role, np.array(solid.points), solid.radius)
