"""What a canvas or a sheet shows beside the solids, described so that neither need know the type.

A plan's points are (x, y) and an elevation's (x, z), in connection coordinates.
"""

import math
from dataclasses import dataclass
from typing import Literal

from design.shapes.outline import XY
from resources.i18n import Text

View = Literal["plan", "elevation", "top-weld", "bottom-weld"]
"""The plan is of either flange, seen from outside. The two weld views are enlarged parts of the elevation."""


@dataclass(frozen=True, slots=True)
class Handle:
    """A point to drag. It moves by `pull` for each mm that its dim grows."""

    name: str
    view: View
    at: XY
    pull: XY
    index: int | None = None  # the entry of a dim that is a list


@dataclass(frozen=True, slots=True)
class DimensionMark:
    """A length between two points, measured along one axis of its view."""

    view: View
    start: XY
    end: XY
    along: Literal["horizontal", "vertical"]
    name: str = ""  # the dim that it shows, if any
    side: int = 1  # where its line belongs: 1 above or to the right, −1 below or to the left
    gain: float = 1.0  # how far `end` moves for each mm of the dim: 0.5 for a width about the centreline

    @property
    def length(self) -> float:
        axis = self.along == "vertical"
        return abs(self.end[axis] - self.start[axis])

    @property
    def handle(self) -> Handle:
        axis = self.along == "vertical"
        pull = math.copysign(self.gain, self.end[axis] - self.start[axis])
        return Handle(self.name, self.view, self.end, (0.0, pull) if axis else (pull, 0.0))


@dataclass(frozen=True, slots=True)
class RadiusMark:
    """The radius of an arc, or with `diameter` the size of a hole. `at` is on the curve."""

    view: View
    centre: XY
    at: XY
    diameter: bool = False
    name: str = ""
    index: int | None = None

    @property
    def radius(self) -> float:
        return math.dist(self.centre, self.at)

    @property
    def handle(self) -> Handle:
        scale = (0.5 if self.diameter else 1.0) / self.radius
        pull = (self.at[0] - self.centre[0]) * scale, (self.at[1] - self.centre[1]) * scale
        return Handle(self.name, self.view, self.at, pull, self.index)


@dataclass(frozen=True, slots=True)
class WeldMark:
    """A weld symbol's content. Every groove weld is of complete penetration."""

    view: View
    at: XY
    form: Literal["fillet", "bevel"]
    length: float  # mm in all, of every weld at this beam end that the symbol stands for
    size: float = 0.0  # a fillet's leg; on a groove weld, that of its reinforcing fillet
    both_sides: bool = False
    site: bool = False
    backing: bool = False
    angle: float = 0.0  # of a groove, degrees
    root: float = 0.0  # a groove's root opening
    tail: Text | None = None


@dataclass(frozen=True, slots=True)
class CalloutMark:
    """A leader that names a part."""

    view: View
    at: XY
    text: Text


Mark = DimensionMark | RadiusMark | WeldMark | CalloutMark


def along(name: str, start: XY, end: XY, view: View = "plan", side: int = 1) -> DimensionMark:
    """A length along the beam."""
    return DimensionMark(view, start, end, "horizontal", name, side)


def across(name: str, x: float, width: float, side: int = 1) -> DimensionMark:
    """A width in plan, about the beam's centreline."""
    return DimensionMark("plan", (x, -width / 2), (x, width / 2), "vertical", name, side, 0.5)


def plate_name(thickness: float, width: float, length: float, count: int = 1) -> str:
    """As a schedule writes it: 2-PL 14×260×400."""
    sizes = "×".join(f"{round(size, 1):g}" for size in (thickness, width, length))
    return f"{count}-PL {sizes}" if count > 1 else f"PL {sizes}"


def plate_callout(view: View, at: XY, thickness: float, width: float, length: float, count: int) -> CalloutMark:
    return CalloutMark(view, at, Text("{name}", name=plate_name(thickness, width, length, count)))
