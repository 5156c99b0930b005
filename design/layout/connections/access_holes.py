"""Weld access holes. Points are (x along the beam, depth into the web from the flange's inner face)."""

import math
from dataclasses import dataclass

from design.layout.connections.marks import DimensionMark, RadiusMark
from design.shapes.outline import Vertex

SMALL_RADIUS = 10.0


@dataclass(frozen=True)
class AccessHole:
    path: tuple[Vertex, ...]  # from its toe on the flange to where it runs straight back to the web's end
    height: float
    length: float
    marks: tuple[DimensionMark | RadiusMark, ...]


def double_arc(flange_thickness: float, start: float) -> AccessHole:
    """The reference sheets' hole: a large arc about the flange's inner face at `start`, curling back to it."""
    large, small = 35.0 if flange_thickness <= 36 else 45.0, SMALL_RADIUS
    dip = math.asin(small / (large - small))
    toe = start + (large - small) * math.cos(dip)

    def on_large(angle: float) -> tuple[float, float]:
        return start + large * math.cos(angle), large * math.sin(angle)

    path = (
        (toe, 0.0, math.tan((math.pi / 2 + dip) / 4)),
        (*on_large(dip), math.tan((math.pi / 2 - dip) / 4)),
        (start, large, 0.0),
    )
    marks = (
        RadiusMark("top-weld", (start, 0.0), on_large(math.radians(60))),
        RadiusMark("top-weld", (toe, small), (toe + small * math.cos(-0.5), small + small * math.sin(-0.5))),
    )
    return AccessHole(path, large, toe + small, marks)


def elongated(tf: float, bevel_end: float) -> AccessHole:
    """Figure 4.2.3: a flat past the bevel, a gentle slope, and a round end three flange thicknesses further on."""
    radius, height = SMALL_RADIUS, max(tf, 25.0)
    toe = bevel_end + max(tf, 13.0)
    end = bevel_end + max(3 * tf, toe - bevel_end + radius + 10)
    centre = end - radius, height - radius
    slope = math.atan2(centre[1], centre[0] - toe) - math.asin(radius / math.hypot(centre[0] - toe, centre[1]))
    tangent = centre[0] + radius * math.sin(slope), centre[1] - radius * math.cos(slope)
    path = ((toe, 0.0, 0.0), (*tangent, math.tan((math.pi - slope) / 4)), (centre[0], height, 0.0))
    marks = (
        RadiusMark("top-weld", centre, (centre[0] + radius * 0.8, centre[1] + radius * 0.6)),
        DimensionMark("top-weld", (bevel_end, 0.0), (toe, 0.0), "horizontal"),
        DimensionMark("top-weld", (bevel_end, 0.0), (end, centre[1]), "horizontal"),
        DimensionMark("top-weld", (toe, 0.0), (centre[0], height), "vertical"),
    )
    return AccessHole(path, height, end, marks)
