"""The bodies of any solid, also of one that lies at an angle to the view, as a skewed beam does."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np
import shapely

from design.shapes.outline import XY, Arc, Outline
from design.shapes.solids import INDEX, XYZ, Prism, Rod
from drawing.projection.bodies import TOUCH, Body, BodyEdge, corners_of, ring_sides, square_bodies
from drawing.projection.eye import Eye
from drawing.projection.sloping import sloping_bodies
from drawing.regions import Array, Ring, clipped

ON_EDGE = 1e-3  # mm: a point this near to a face counts as on it


def bodies_of(solid: Prism | Rod, eye: Eye) -> Iterator[Body]:
    if isinstance(solid, Rod) and solid.crank and eye.is_plan:
        (far, near), flat = eye.depths, solid.in_plan
        if far - solid.radius < eye.nearness(solid.points[0]) < near + solid.radius:
            solid = flat
    if solid.turn:
        solid, eye = replace(solid, turn=0.0), eye.relative_to(solid.turn)
    if isinstance(solid, Prism) and solid.top:
        return sloping_bodies(solid, eye)
    if solid.axis == "z" or eye.turn % 90 == 0:
        return square_bodies(solid, eye)
    if eye.is_plan:
        angle = -eye.rows[2][2] * math.radians(eye.turn)
        return (_turned(body, angle) for body in square_bodies(solid, replace(eye, turn=0.0)))
    return _prism_facets(solid, eye) if isinstance(solid, Prism) else _rod_facets(solid, eye)


@dataclass(eq=False, kw_only=True)
class Turned(Body):
    """A body that is turned within the picture."""

    square: Body
    angle: float  # radians

    def edges(self) -> list[BodyEdge]:
        cos, sin = math.cos(self.angle), math.sin(self.angle)

        def point(at: XY) -> XY:
            return cos * at[0] - sin * at[1], sin * at[0] + cos * at[1]

        def curve(arc: Arc) -> Arc:
            return Arc(point(arc.centre), arc.radius, arc.start + self.angle, arc.sweep)

        return [BodyEdge(point(a), point(b), arc and curve(arc), depth) for a, b, arc, depth in self.square.edges()]

    def front(self, points: Array) -> Array:
        cos, sin = math.cos(self.angle), math.sin(self.angle)
        square, (left, bottom, right, top) = points @ np.array([(cos, -sin), (sin, cos)]), self.square.box
        # Turning a point back leaves it a rounding error off the edge that it lay on.
        nearest = np.clip(square, (left + TOUCH, bottom + TOUCH), (right - TOUCH, top - TOUCH))
        return np.where(np.abs(nearest - square).max(axis=1) < ON_EDGE, self.square.front(nearest), -np.inf)


def _turned(body: Body, angle: float) -> Turned:
    cos, sin = math.cos(angle), math.sin(angle)
    loops, *faces = (tuple(loop.mapped(cos, -sin, sin, cos) for loop in face) for face in (body.loops, *body.cut_faces))
    return Turned(body.source, loops, body.depth, faces, body.symbol, square=body, angle=angle)


@dataclass(eq=False, kw_only=True)
class Facet(Body):
    """A flat face that slopes away from the viewer."""

    is_oblique = True
    plane: Array  # its nearness is these times (x, y, 1) of the picture
    smooth: frozenset[float] = frozenset()  # the levels at which it runs on into the next facet without an edge

    def edges(self) -> list[BodyEdge]:
        kept = (edge for edge in super().edges() if edge.start[1] != edge.end[1] or edge.end[1] not in self.smooth)
        return [edge._replace(depth=None) for edge in kept]

    def front(self, points: Array) -> Array:
        is_on = shapely.dwithin(self.region, shapely.points(points), ON_EDGE)
        return np.where(is_on, points @ self.plane[:2] + self.plane[2], -np.inf)


def _plane(points: list[XYZ], eye: Eye) -> Array:
    """Of a face through these points of the model."""
    seen = np.array([(*eye.point(point), 1.0) for point in points])
    return np.asarray(np.linalg.lstsq(seen, [eye.nearness(point) for point in points], rcond=None)[0])


def _prism_facets(prism: Prism, eye: Eye) -> Iterator[Body]:
    """In an elevation: its two ends, its walls, and the face where it is cut."""
    (far, near), low, high = eye.depths, prism.low, prism.high
    rings: list[Ring] = [[(u, z) for u, z in loop.points.tolist()] for loop in (prism.outline, *prism.holes)]
    sharp = {z for ring in rings for z, _ in corners_of([(z, u) for u, z in ring])}
    smooth = frozenset(z for ring in rings for _, z in ring) - sharp
    faces = [[[prism.point(*at, end) for at in ring] for ring in rings] for end in (low, high)]
    for a, b in (side for ring in rings for side in ring_sides(ring) if abs(side[0][1] - side[1][1]) > TOUCH):
        faces.append([[prism.point(*a, low), prism.point(*b, low), prism.point(*b, high), prism.point(*a, high)]])
    for face in faces:
        per_x, per_z, constant = plane = _plane(face[0], eye)
        by_nearness = [[(eye.nearness(point), point[2]) for point in ring] for ring in face]
        for piece in clipped(by_nearness, (far, -1e9, near, 1e9)):
            loops = ([((depth - per_z * z - constant) / per_x, z) for depth, z in ring] for ring in piece)
            nearest = max(depth for depth, _ in piece[0])
            yield Facet(prism, tuple(map(Outline.through, loops)), nearest, plane=plane, smooth=smooth)
    # The cut meets each line of the prism at some distance along it, and only those between its ends count.
    right, towards = eye.rows[0][INDEX[prism.axis]], eye.rows[2][INDEX[prism.axis]]
    on_cut = [[((near - eye.nearness(prism.point(u, z, 0.0))) / towards, z) for u, z in ring] for ring in rings]
    for piece in clipped(on_cut, (low, -1e9, high, 1e9)):
        cut = tuple(Outline.through([((along - near * towards) / right, z) for along, z in ring]) for ring in piece)
        yield Body(prism, cut, near, [cut])


def _rod_facets(rod: Rod, eye: Eye) -> Iterator[Body]:
    """In an elevation: its outline, on the upright plane that it is bent in."""
    (far, near), radius = eye.depths, rod.size.diameter / 2
    corners = ((rod.level, u, z) if rod.axis == "x" else (u, rod.level, z) for u, z in ((0, 0), (1, 0), (0, 1)))
    per_x, _, constant = _plane(list(corners), eye)
    left, right = sorted((depth - constant) / per_x for depth in (far, near))
    outline = shapely.LineString([eye.point(point) for point in rod.points]).buffer(radius, cap_style="flat")
    rings = [[(x, z) for x, z in ring.coords[:-1]] for ring in shapely.get_rings(outline)]
    for piece in clipped(rings, (left, -1e9, right, 1e9)):
        nearest = max(per_x * x for x, _ in piece[0]) + constant + radius
        yield Facet(rod, tuple(map(Outline.through, piece)), nearest, plane=np.array([per_x, 0.0, constant + radius]))
