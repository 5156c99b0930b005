"""The bodies of an upright prism that slopes, such as a plate of a tapered column."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
import shapely

from design.shapes.outline import Outline
from design.shapes.solids import Prism
from drawing.projection.bodies import TOUCH, Body, BodyEdge, square_bodies
from drawing.projection.eye import Eye
from drawing.regions import Array


@dataclass(eq=False, kw_only=True)
class Sloping(Body):
    """In an elevation. It changes evenly from how its foot would look, to how its head would."""

    is_oblique = True
    ends: tuple[Body, Body]

    def edges(self) -> list[BodyEdge]:
        return [edge._replace(depth=None) for edge in super().edges()]

    def front(self, points: Array) -> Array:
        (left, low, right, high), (to_left, _, to_right, _) = (end.box for end in self.ends)
        up = np.clip((points[:, 1] - low) / (high - low), 0.0, 1.0)
        start, stop = left + up * (to_left - left), right + up * (to_right - right)
        across = np.clip((points[:, 0] - start) / (stop - start), TOUCH, 1 - TOUCH)
        places = (left + across * (right - left), to_left + across * (to_right - to_left))
        foot, head = (end.front(np.column_stack([x, points[:, 1]])) for end, x in zip(self.ends, places, strict=True))
        return np.where(shapely.dwithin(self.region, shapely.points(points), 1e-3), foot + up * (head - foot), -np.inf)


def _joined(foot: Outline, head: Outline) -> Outline:
    (left, low, right, high), (to_left, _, to_right, _) = foot.bounds, head.bounds
    return Outline.through([(left, low), (right, low), (to_right, high), (to_left, high)])


def sloping_bodies(prism: Prism, eye: Eye) -> Iterator[Body]:
    """A plan shows it where it is cut, or else its head."""
    if eye.is_plan:
        yield from square_bodies(prism.at(prism.high if eye.cut is None else eye.cut), eye)
        return
    feet, heads = (list(square_bodies(prism.at(level), eye)) for level in (prism.low, prism.high))
    if [len(body.cut_faces) for body in feet] != [len(body.cut_faces) for body in heads]:
        # It leans through the plane of the cut, so it is shown as its middle is.
        yield from square_bodies(prism.at((prism.low + prism.high) / 2), eye)
        return
    for foot, head in zip(feet, heads, strict=True):
        cuts = (sorted((face[0] for face in end.cut_faces), key=lambda face: face.bounds) for end in (foot, head))
        faces: list[tuple[Outline, ...]] = [(_joined(*pair),) for pair in zip(*cuts, strict=True)]
        outline = _joined(foot.loops[0], head.loops[0])
        yield Sloping(prism, (outline,), max(foot.depth, head.depth), faces, ends=(foot, head))
