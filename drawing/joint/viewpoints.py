"""How a joint's members lie in a view, from whichever direction it is taken."""

import math

from design.layout.joint.frame import Frame
from design.layout.joint.placement import Placement
from design.shapes.outline import XY
from drawing.projection.eye import Eye
from drawing.view import Edge

EAST, NORTH, WEST, SOUTH = 0.0, 90.0, 180.0, 270.0  # degrees in plan


def standing_at(angle: float, cut: float | None = None) -> Eye:
    """For an elevation from that direction in plan. It is cut so far out from the column's axis."""
    return Eye("+x", cut, turn=angle)


def beams_at(frame: Frame, angle: float) -> list[Placement]:
    """Those that leave the column in this direction."""
    return [beam for beam in frame.beams if abs(math.remainder(beam.angle - angle, 360)) < 1e-6]


def seen_end_on(frame: Frame, eye: Eye) -> list[Placement]:
    """The beams that run along the line of sight, the nearer last."""
    return [] if eye.is_plan else [*beams_at(frame, eye.turn + 180), *beams_at(frame, eye.turn)]


def seen_side_on(frame: Frame, eye: Eye) -> list[Placement]:
    end_on = seen_end_on(frame, eye)
    return [beam for beam in frame.beams if beam not in end_on]


def is_true_length(beam: Placement, eye: Eye) -> bool:
    return abs(eye.nearness(beam.direction)) < 1e-9


def edge_of(beam: Placement, eye: Eye) -> Edge:
    """The edge of the view that a beam runs towards."""
    right, up = eye.point(beam.direction)
    if abs(up) > abs(right):
        return "above" if up > 0 else "below"
    return "right" if right > 0 else "left"


def beyond_face(beam: Placement, eye: Eye, out: float, z: float = 0.0) -> XY:
    """In an elevation: the point of a beam at this level, so far out from the column's concrete."""
    return eye.point(beam.to_joint(0.0, 0.0, beam.concrete_face + out))[0], z


def sides_of(member: Placement, eye: Eye) -> XY:
    """In an elevation: the left and the right edge of a column, or of a beam that is seen end-on."""
    left, bottom, right, top = member.geometry.bounds
    concrete = member.geometry.concrete
    corners = concrete.points.tolist() if concrete else [(x, y) for x in (left, right) for y in (bottom, top)]
    places = [eye.point(member.to_joint(x, y, 0.0))[0] for x, y in corners]
    return min(places), max(places)
