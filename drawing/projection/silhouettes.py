"""A solid as one filled shape, for a view that lays its parts over each other instead of hiding lines."""

from functools import lru_cache

import shapely

from design.layout.joint.parts import outline_of
from design.shapes.outline import Outline
from design.shapes.solids import Prism, Rod
from drawing.marks import box_around
from drawing.projection.eye import Eye
from drawing.view import Part


def shows_face(prism: Prism, eye: Eye) -> bool:
    """Whether a plate is seen flat on, rather than by its edge or its cut end."""
    sizes = [high - low for low, high in zip(*prism.bounds, strict=True)]
    least = min(sizes)
    return sizes.count(least) == 1 and abs(eye.relative_to(prism.turn).rows[2][sizes.index(least)]) > 0.1


def prism_part(prism: Prism, eye: Eye, role: str) -> Part:
    eye = eye.relative_to(prism.turn)
    if prism.axis == eye.axis:
        holes = tuple(eye.facing(hole, prism.axis) for hole in prism.holes)
        return Part(role, eye.facing(prism.outline, prism.axis), prism.id, holes=holes)
    if eye.turn % 90 == 0 and not prism.top:
        return Part(role, Outline.box(*box_around(map(eye.point, prism.bounds))), prism.id)
    ends = (prism.low, prism.high)
    corners = [prism.own_point(u, v, end) for end in ends for u, v in prism.at(end).outline.points.tolist()]
    return Part(role, outline_of(shapely.MultiPoint([*map(eye.point, corners)]).convex_hull), prism.id)


@lru_cache(maxsize=2048)  # A drag leaves most of a member's bars as they were.
def rod_part(rod: Rod, eye: Eye, role: str, name: str) -> Part:
    """A centreline where its bends or its slope show, a disc where it is seen end-on, and otherwise a box."""
    if (eye.turn - rod.turn) % 90 or (rod.crank and rod.axis != eye.relative_to(rod.turn).axis):
        return Part(role, Outline.through([*map(eye.point, rod.points)], closed=False), name, rod.radius)
    eye = eye.relative_to(rod.turn)
    is_bent, r = len(rod.path.vertices) > 2, rod.radius
    box = rod.path.bounds
    if rod.axis == eye.axis and (is_bent or (box[0] != box[2] and box[1] != box[3])):
        return Part(role, eye.facing(rod.path, rod.axis), name, r)
    left, bottom, right, top = box_around(eye.point(_corner(rod, *at)) for at in (box[:2], box[2:]))
    if right - left < r and top - bottom < r:
        return Part(role, (left, bottom), name, r)
    if is_bent:
        return Part(role, Outline.box(left - r, bottom - r, right + r, top + r), name)
    if right - left > top - bottom:
        return Part(role, Outline.box(left, bottom - r, right, top + r), name)
    return Part(role, Outline.box(left - r, bottom, right + r, top), name)


def _corner(rod: Rod, u: float, v: float) -> tuple[float, float, float]:
    return (rod.level, u, v) if rod.axis == "x" else (u, rod.level, v) if rod.axis == "y" else (u, v, rod.level)
