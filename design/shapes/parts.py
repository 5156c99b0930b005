"""The parts of a section or a joint as the clash test sees them: bars and prisms, lying at any angle."""

import math
from dataclasses import dataclass, field
from functools import cached_property, lru_cache

import numpy as np

from design.shapes.boxes import turning
from design.shapes.outline import Outline, direction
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

    def __post_init__(self) -> None:
        """Its `box` has the least x, y and z, then the greatest."""
        ((x0, y0, z0), (x1, y1, z1)), (x, y, z), (cos, sin) = self.prism.corners, self.shift, direction(self.turn)
        x, y = x + (cos * (x0 + x1) - sin * (y0 + y1)) / 2, y + (sin * (x0 + x1) + cos * (y0 + y1)) / 2
        dx, dy = (abs(cos) * (x1 - x0) + abs(sin) * (y1 - y0)) / 2, (abs(sin) * (x1 - x0) + abs(cos) * (y1 - y0)) / 2
        self.box = x - dx, y - dy, z + z0, x + dx, y + dy, z + z1

    def to_own(self, points: Array) -> Array:
        return (points - self.shift) @ self.axes.T

    def from_own(self, points: Array) -> Array:
        return points @ self.axes + self.shift


Part = RodPart | PrismPart


@lru_cache(maxsize=512)
def lying_flat(path: Outline) -> Array:
    """A centreline in the plane z = 0."""
    points = path.line_points
    return np.column_stack([points, np.zeros(len(points))])


def centreline(rod: Rod) -> Array:
    if rod.crank:
        return np.array(rod.points)
    points = np.full((len(flat := lying_flat(rod.path)), 3), float(rod.level))
    points[:, PLANE[rod.axis]] = flat[:, :2]
    return points @ turning(rod.turn) if rod.turn else points


def part_of(solid: Prism | Rod) -> Part:
    """A solid as it is drawn."""
    if isinstance(solid, Prism):
        return PrismPart(solid.id, solid.role, solid, solid.turn)
    return RodPart(solid.id, solid.role, centreline(solid), solid.radius)
