"""A bar's centreline as a bender needs it: legs, bends and the length to cut."""

import math
from dataclasses import dataclass, field
from functools import lru_cache

from design.model.catalog.bars import BarSize
from design.shapes.outline import Outline
from drawing.lettering import SMALL
from drawing.marks import Label, polyline
from drawing.view import View
from resources.i18n import N_

CUT_STEP = 10.0  # mm
RING = 12.0  # bar diameters: an arc of larger radius is rolled, not bent round a pin
SKETCH_WIDTH, SKETCH_HEIGHT, LEAST_RISE = 19.0, 8.5, 4.0  # mm of lettering


@dataclass(frozen=True)
class BentShape:
    """Shapes that are the same from either end or either side are equal."""

    legs: tuple[int, ...]  # out to out; the tail of a hook of over 90° is its straight part
    bends: tuple[int, ...]  # degrees, between the legs; those that turn the other way are negative
    pin: int  # inside diameter of the bends; of the tightest, if they differ
    ring: int  # outside diameter, if the bar is rolled
    length: float  # along the centreline, rounded up
    path: Outline = field(compare=False)  # lying on its longest leg
    thickness: float = field(compare=False)

    @property
    def has_wider_bend(self) -> bool:
        radii = [arc.radius for _, _, arc in self.path.edges() if arc]
        return not self.ring and bool(radii) and max(radii) > min(radii) + 1

    @property
    def title(self) -> str:
        if self.ring:
            return N_("Curved bar")
        return N_("Straight bar") if not self.bends else N_("Bent bar")


def _segments(path: Outline, size: BarSize) -> tuple[list[float], list[tuple[float, float]], float]:
    """Straight or rolled lengths, the bends between them (radians and radius), and the radius it is rolled to."""
    runs, bends, rolled, heading = [0.0], list[tuple[float, float]](), 0.0, None
    for start, end, arc in path.edges():
        if math.dist(start, end) < 1e-6:
            continue
        chord, sweep = math.atan2(end[1] - start[1], end[0] - start[0]), arc.sweep if arc else 0.0
        kink = 0.0 if heading is None else math.remainder(chord - sweep / 2 - heading, math.tau)
        heading = chord + sweep / 2
        if abs(kink) > 0.005:
            bends.append((kink, 0.0))
            runs.append(0.0)
        if arc and (path.closed or arc.radius > RING * size.diameter):
            runs[-1] += abs(sweep) * arc.radius
            rolled = arc.radius
        elif arc and bends and runs[-1] < 1e-3 and bends[-1][0] * sweep > 0:
            bends[-1] = (bends[-1][0] + sweep, arc.radius)
        elif arc:
            bends.append((sweep, arc.radius))
            runs.append(0.0)
        else:
            runs[-1] += math.dist(start, end)
    return runs, bends, rolled


def _lying(path: Outline) -> Outline:
    straights = [(a, b) for a, b, arc in path.edges() if arc is None] or [(path.vertices[0][:2], path.vertices[-1][:2])]
    (x, y), (to_x, to_y) = max(straights, key=lambda ends: round(math.dist(*ends), 3))
    angle = math.atan2(to_y - y, to_x - x)
    turned = path.mapped(math.cos(angle), math.sin(angle), -math.sin(angle), math.cos(angle))
    left, bottom, right, top = turned.bounds
    level = y * math.cos(angle) - x * math.sin(angle)
    tallest = max(turned.points.tolist(), key=lambda point: round(abs(point[1] - level), 3))
    # Its tall end rises on the right, where a sketch gives the height.
    turned = turned.mapped(1 if 2 * tallest[0] >= left + right else -1, 0, 0, 1 if 2 * level <= bottom + top else -1)
    return turned.moved(-turned.bounds[0], -turned.bounds[1])


@lru_cache(maxsize=1024)
def shape_of(path: Outline, size: BarSize) -> BentShape:
    runs, bends, rolled = _segments(path, size)
    half = size.over_ribs / 2
    # To the corner that the outer faces would make; past 90°, to the outside of the bend.
    extra = [(radius + half) * math.tan(min(abs(angle), math.pi / 2) / 2) for angle, radius in bends]
    legs = [run + before + after for run, before, after in zip(runs, [0, *extra], [*extra, 0], strict=True)]
    angles = [round(math.degrees(angle)) for angle, _ in bends]
    for end in (0, -1):
        if angles and abs(angles[end]) > 90 and runs[end] < max(runs):
            legs[end] = math.ceil(runs[end] - 1e-6)
    ways = [(legs, angles), (legs[::-1], angles[::-1])]
    chosen = max(
        (tuple(round(leg + 1e-6) for leg in order), tuple(sign * angle for angle in turns))
        for order, turns in ways
        for sign in (1, -1)
    )
    radius = min((radius for _, radius in bends if radius), default=0.0)
    pin = math.ceil(2 * radius - size.diameter - 1e-6) if radius else math.ceil(size.main_bend_diameter) * bool(bends)
    length = math.ceil(path.length / CUT_STEP - 1e-6) * CUT_STEP
    return BentShape(*chosen, pin, round(2 * (rolled + half)) if rolled else 0, length, _lying(path), size.over_ribs)


def sketch(shape: BentShape) -> View:
    """For a table's cell, with its overall sizes. A long bar's hook is drawn larger than life."""
    _, _, width, height = shape.path.bounds
    flat = height < 0.5
    across = min(SKETCH_WIDTH / max(width, 1e-6), math.inf if flat else SKETCH_HEIGHT / height)
    up = 0.0 if flat else max(across, LEAST_RISE / height)
    view = View()
    view.shapes.append(polyline([(x * across, y * up) for x, y in shape.path.line.coords], "bar"))
    wide, high = _overall(shape, 0, width), _overall(shape, 1, height)
    labels = [
        Label(f"Ø{shape.ring}" if shape.ring else wide, (width * across / 2, -1.5 * SMALL), SMALL, align="centre")
    ]
    if not flat and not shape.ring:
        labels.append(Label(high, (width * across + 0.8, (height * up - SMALL) / 2), SMALL))
    view.shapes += labels
    return view


def _overall(shape: BentShape, axis: int, extent: float) -> str:
    """Out to out: half a bar is added at each side, unless the bar merely ends there."""
    points, total = shape.path.points, extent
    for edge in (0.0, extent):
        touching = [n for n, point in enumerate(points) if abs(point[axis] - edge) < 0.05]
        total += shape.thickness / 2 * any(0 < n < len(points) - 1 for n in touching)
    return str(round(total + 1e-6))
