"""Prisms and rods as a viewer sees them: edges in the picture's plane, and how near each is at any point."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cached_property
from typing import ClassVar, NamedTuple

import numpy as np
import shapely

from design.layout.connections.web import BOLTS
from design.shapes.outline import XY, Arc, Outline, Vertex
from design.shapes.solids import INDEX, PLANE, Axis, Prism, Rod
from drawing.marks import Block, Box, as_circle, box_around
from drawing.projection.eye import Eye
from drawing.regions import Array, Ring, clipped
from drawing.symbols import bar_block, bolt_block

CORNER = math.radians(9)  # a sharper turn between chords is an edge; the chords of an arc turn less
TOUCH = 1e-6


class BodyEdge(NamedTuple):
    start: XY
    end: XY
    arc: Arc | None
    depth: float | None  # None: wherever the body's front is


@dataclass(eq=False)
class Body:
    """A flat face at one depth. Subclasses vary the depth."""

    is_oblique: ClassVar[bool] = False
    source: Prism | Rod
    loops: tuple[Outline, ...]  # the silhouette, then its holes
    depth: float
    cut_faces: list[tuple[Outline, ...]] = field(default_factory=list)
    symbol: Block | None = None  # stands for it wherever its centre can be seen
    covered_symbol: Block | None = None  # and where it cannot

    @property
    def box(self) -> Box:
        return self.loops[0].bounds

    @cached_property
    def region(self) -> shapely.Polygon:
        """Its own, since a test of many points prepares it, and a prepared shape must not be shared by threads."""
        return shapely.Polygon(self.loops[0].points, [hole.points for hole in self.loops[1:]])

    def edges(self) -> list[BodyEdge]:
        return [BodyEdge(a, b, arc, self.depth) for loop in self.loops for a, b, arc in loop.edges() if a != b]

    def front(self, points: Array) -> Array:
        return np.where(shapely.contains_xy(self.region, points[:, 0], points[:, 1]), self.depth, -np.inf)


@dataclass(eq=False)
class Ridge(Body):
    """A prism seen from the side. Its profile is rings of (place across the picture, nearness)."""

    rings: list[Ring] = field(default_factory=list)
    across: int = 0  # the picture's coordinate that the profile spreads along

    @cached_property
    def _slopes(self) -> Array:
        return np.array([(x, y, u - x, v - y) for (x, y), (u, v) in ring_sides(self.rings[0]) if x != u]).T

    def edges(self) -> list[BodyEdge]:
        across, box = self.across, self.box
        low, high = box[1 - across], box[3 - across]

        def edge(start: XY, end: XY, depth: float | None) -> BodyEdge:
            return BodyEdge(start[::-1], end[::-1], None, depth) if across else BodyEdge(start, end, None, depth)

        nearest: dict[float, float] = {}
        for place, depth in (corner for ring in self.rings for corner in corners_of(ring)):
            place = round(place, 6)
            nearest[place] = max(depth, nearest.get(place, -math.inf))
        # The silhouette goes round in order, so that it can become one line.
        first, last = min(nearest), max(nearest)
        return [
            edge((first, low), (last, low), None),
            edge((last, low), (last, high), nearest.pop(last)),
            edge((last, high), (first, high), None),
            edge((first, high), (first, low), nearest.pop(first)),
            *(edge((place, low), (place, high), depth) for place, depth in nearest.items()),
        ]

    def front(self, points: Array) -> Array:
        place, depth, run, rise = self._slopes
        share = (points[:, self.across, None] - place) / run
        return np.where((share >= 0) & (share <= 1), depth + share * rise, -np.inf).max(axis=1)


def ring_sides(ring: Ring) -> Iterator[tuple[XY, XY]]:
    return zip(ring, ring[1:] + ring[:1], strict=True)


def corners_of(ring: Ring) -> Iterator[XY]:
    """Where a profile turns sharply, or turns away from the viewer."""
    (x, y), (to_x, to_y) = ring[-1], ring[0]
    dx, dy = to_x - x, to_y - y
    for (x, y), (to_x, to_y) in ring_sides(ring):
        ex, ey = to_x - x, to_y - y
        if dx * ex <= 0 or abs(math.atan2(dx * ey - dy * ex, dx * ex + dy * ey)) > CORNER:
            yield x, y
        dx, dy = ex, ey


def square_bodies(solid: Prism | Rod, eye: Eye) -> Iterator[Body]:
    """Of a solid whose axis runs along the line of sight, or along an edge of the picture."""
    if isinstance(solid, Prism):
        return _prism_face(solid, eye) if solid.axis == eye.axis else _prism_side(solid, eye)
    return _rod_face(solid, eye) if solid.axis == eye.axis else _rod_side(solid, eye)


def _prism_face(prism: Prism, eye: Eye) -> Iterator[Body]:
    (back, front), (far, near) = sorted(map(eye.nearness, prism.bounds)), eye.depths
    if back < near - TOUCH and front > far + TOUCH:
        loops = tuple(eye.facing(loop, prism.axis) for loop in (prism.outline, *prism.holes))
        size = _bolt_diameter(prism.outline) if prism.role == "bolt" else None
        symbols = (bolt_block(size), bolt_block(size, covered=True)) if size else ()
        yield Body(prism, loops, min(front, near), [loops] if front > near + TOUCH else [], *symbols)


def _bolt_diameter(outline: Outline) -> float | None:
    """A bolt is modelled by its shank or by its nut."""
    if circle := as_circle(outline):
        return round(2 * circle[1], 1)
    left, bottom, right, top = outline.bounds
    nuts = (bolt for bolt in BOLTS.values() if math.isclose(bolt.head, max(right - left, top - bottom)))
    return next((bolt.diameter for bolt in nuts), None)


def _side_frame(axis: Axis, eye: Eye) -> tuple[tuple[float, float, float, float], int, float]:
    """For a solid seen edge-on: the matrix to (place across, nearness), the picture's coordinate that is
    across, and the sign of the solid's axis along the other."""
    u, v = PLANE[axis]
    across = 1 if eye.rows[0][INDEX[axis]] else 0
    row, towards = eye.rows[across], eye.rows[2]
    return (row[u], row[v], towards[u], towards[v]), across, eye.rows[1 - across][INDEX[axis]]


def _upright(outline: Outline, across: int) -> Outline:
    return outline.mapped(0, 1, 1, 0) if across else outline


def _prism_side(prism: Prism, eye: Eye) -> Iterator[Body]:
    (xx, xy, yx, yy), across, sign = _side_frame(prism.axis, eye)
    (low, high), (far, near) = sorted((sign * prism.low, sign * prism.high)), eye.depths
    _, back, _, front = prism.outline.mapped(xx, xy, yx, yy).bounds
    if back >= near - TOUCH or front <= far + TOUCH or high - low < TOUCH:
        return

    def band(start: float, stop: float) -> Outline:
        return Outline.box(low, start, high, stop) if across else Outline.box(start, low, stop, high)

    loops = (loop.points.tolist() for loop in (prism.outline, *prism.holes))
    rings = [[(xx * u + xy * v, yx * u + yy * v) for u, v in loop] for loop in loops]
    is_cut = front > near + TOUCH
    for piece in clipped(rings, (-1e9, far, 1e9, near)) if is_cut or back < far else [rings]:
        outer, *holes = ([a for a, b in ring_sides(ring) if math.dist(a, b) > TOUCH] for ring in piece)
        if len(outer) > 2 and (box := box_around(outer))[2] - box[0] >= 1e-3:
            spans = (sorted((a[0], b[0])) for a, b in ring_sides(outer) if is_cut and min(a[1], b[1]) > near - TOUCH)
            faces: list[tuple[Outline, ...]] = [(band(*span),) for span in spans]
            yield Ridge(
                prism, (band(box[0], box[2]),), box[3], faces, rings=[outer, *filter(None, holes)], across=across
            )


def _beside(path: Outline, distance: float) -> list[Vertex]:
    """The parallel line on the left, for a path whose bends are tangent to its runs."""
    vertices: list[Vertex] = []
    for (start, end, arc), (_, _, bulge) in zip(path.edges(), path.vertices, strict=False):
        if math.dist(start, end) < TOUCH:
            continue
        heading, half = math.atan2(end[1] - start[1], end[0] - start[0]), arc.sweep / 2 if arc else 0.0
        for (x, y), angle, leaving in ((start, heading - half, bulge), (end, heading + half, 0.0)):
            point = (x - distance * math.sin(angle), y + distance * math.cos(angle))
            if vertices and math.dist(vertices[-1][:2], point) < 1e-4:
                vertices.pop()
            vertices.append((*point, leaving))
    return vertices


def bar_outlines(path: Outline, radius: float) -> tuple[Outline, ...]:
    """The two faces of a bent bar: one loop round an open path; for a closed one, the outer and the inner."""
    left, right = _beside(path, radius), _beside(path, -radius)
    if not left:
        return (Outline.circle(path.vertices[0][:2], radius),)
    if path.closed:
        loops = [Outline(tuple(s[:-1] if math.dist(s[0][:2], s[-1][:2]) < 1e-4 else s)) for s in (left, right)]
        return tuple(sorted(loops, key=lambda loop: -loop.length))
    back = [(*right[n][:2], -right[n - 1][2] if n else 0.0) for n in reversed(range(len(right)))]
    return (Outline((*left, *back)),)


def _rod_face(rod: Rod, eye: Eye) -> Iterator[Body]:
    """A bar that the cut grazes is shown whole, as draftsmen do."""
    (far, near), level = eye.depths, eye.rows[2][INDEX[rod.axis]] * rod.level
    if far - rod.radius < level < near + rod.radius:
        loops = bar_outlines(eye.facing(rod.path, rod.axis), rod.size.diameter / 2)
        yield Body(rod, loops, min(level + rod.radius, near))


def _rod_side(rod: Rod, eye: Eye) -> Iterator[Body]:
    matrix, across, sign = _side_frame(rod.axis, eye)
    (far, near), level, radius = eye.depths, sign * rod.level, rod.size.diameter / 2
    line = shapely.LineString(rod.path.mapped(*matrix).line.coords)
    for piece in shapely.get_parts(shapely.clip_by_rect(line, -1e9, far - 1e-3, 1e9, near + 1e-3)):
        points = np.array(piece.coords)
        (low, back), (high, front) = points.min(axis=0).tolist(), points.max(axis=0).tolist()
        if high - low > radius:
            # An end of the picture is round where the bar turns along the line of sight, and square where it stops.
            ends = [np.ptp(points[np.abs(points[:, 0] - edge) < radius, 1]) > radius / 2 for edge in (low, high)]
            run = points[np.flatnonzero(np.abs(np.diff(points[:, 0])) > np.abs(np.diff(points[:, 1]))), 1]
            top, bottom = level + radius, level - radius
            band = ((low, bottom, 0.0), (high, bottom, float(ends[1])), (high, top, 0.0), (low, top, float(ends[0])))
            yield Body(rod, (_upright(Outline(band), across),), min(run.max(initial=back) + radius, near))
        for place, depth in (points[0].tolist(), points[-1].tolist()):
            if (
                depth > front - TOUCH
                and front - back > radius
                and (high - low <= radius or not rod.path.closed or front > near)
            ):
                circle = _upright(Outline.circle((place, level), radius), across)
                yield Body(rod, (circle,), min(depth, near), [], bar_block(rod.size, rod.role == "auxiliary"))
