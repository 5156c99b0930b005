"""The solids of joints and connections: outlines extruded along an axis, and bars as centrelines with a radius.

A joint's x points east, y north and z up. The origin is on the column's axis, level with the top of a beam
that has no drop. A connection's x runs along the beam from the steel column face, y across it to the left,
and z up from the middle of the beam's steel depth.
"""

from dataclasses import dataclass
from functools import cached_property
from typing import Literal

from shapely import Polygon

from design.model.catalog.bars import BarSize
from design.shapes.outline import QUARTER_TURNS, Outline

XYZ = tuple[float, float, float]
Axis = Literal["x", "y", "z"]
PLANE: dict[Axis, tuple[int, int]] = {"x": (1, 2), "y": (0, 2), "z": (0, 1)}
"""The coordinates that an outline's two numbers stand for, by the axis it is extruded along."""
INDEX: dict[Axis, int] = {"x": 0, "y": 1, "z": 2}

PrismRole = Literal[
    "concrete", "flange", "web", "wall", "plate", "diaphragm", "tab", "bolt", "weld", "backing", "coupler"
]
RodRole = Literal["main", "auxiliary", "hoop", "tie", "anchor-bolt"]


@dataclass(frozen=True)
class Prism:
    id: str  # the member, a slash, the part: column/steel, E/flange:top
    role: PrismRole
    outline: Outline
    axis: Axis
    low: float
    high: float
    holes: tuple[Outline, ...] = ()
    title: str = ""  # untranslated; set on a loose plate that the shop cuts, which puts it on the material list

    @cached_property
    def polygon(self) -> Polygon:
        return Polygon(self.outline.points, [hole.points for hole in self.holes])

    def point(self, u: float, v: float, along: float) -> XYZ:
        return (along, u, v) if self.axis == "x" else (u, along, v) if self.axis == "y" else (u, v, along)

    @cached_property
    def bounds(self) -> tuple[XYZ, XYZ]:
        left, bottom, right, top = self.outline.bounds
        return self.point(left, bottom, self.low), self.point(right, top, self.high)

    def placed(self, part_id: str, turn: int, shift: XYZ) -> "Prism":
        """Turned about z by a multiple of 90°, then shifted."""
        cos, sin = QUARTER_TURNS[turn // 90 % 4]
        axis, sign = self.axis, 1
        if self.axis == "z":
            matrix = (cos, -sin, sin, cos)
        elif self.axis == "x":
            axis, sign, matrix = "x" if cos else "y", cos or sin, (cos or -sin, 0, 0, 1)
        else:
            axis, sign, matrix = "y" if cos else "x", cos or -sin, (cos or sin, 0, 0, 1)
        u, v = PLANE[axis]
        outline, *holes = (each.mapped(*matrix, shift[u], shift[v]) for each in (self.outline, *self.holes))
        low, high = sorted(sign * end + shift[INDEX[axis]] for end in (self.low, self.high))
        return Prism(part_id, self.role, outline, axis, low, high, tuple(holes), self.title)


@dataclass(frozen=True)
class Rod:
    """A bar. Its centreline lies in one plane, square to `axis` at `level`, so its bends are true arcs."""

    id: str  # column/bar:3, E/bar:0
    role: RodRole
    size: BarSize
    radius: float  # over the ribs
    path: Outline
    axis: Axis
    level: float

    @cached_property
    def points(self) -> list[XYZ]:
        """The centreline as fine chords."""
        level, flat = self.level, self.path.line.coords
        if self.axis == "x":
            return [(level, u, v) for u, v in flat]
        return [(u, level, v) if self.axis == "y" else (u, v, level) for u, v in flat]


def member_of(part_id: str) -> str:
    return part_id.partition("/")[0]


Route = Literal["clear", "web-hole", "coupler", "anchored", "blocked"]
