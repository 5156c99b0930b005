"""Bends the hook of a hoop or tie further, up to 180°, until it clears the bars and the steel."""

import math
from collections.abc import Sequence

import numpy as np
import shapely

from design.geometry.bars import Bar
from design.geometry.outline import LARGEST_STEP, Arc, Outline, arc_between
from design.geometry.overlaps import GRAZE
from design.geometry.properties import Array
from design.geometry.steel import SteelGeometry

MOST = 180  # degrees
ROUND_STEP = 5  # degrees: a bender would rather be given a multiple of this
WIDEST = 3.0  # times the usual bend's radius; a bar that is further from the corner is past the hook
MARGIN = 0.2  # mm that a hook which is bent further keeps clear, so that coarser chords find it clear too


def _last_hook(path: Outline) -> tuple[Arc, float]:
    """Its bend, and the length of its tail."""
    (*start, bulge), (*end, _), (*tip, _) = path.vertices[-3:]
    return arc_between((start[0], start[1]), (end[0], end[1]), bulge), math.dist(end, tip)


def _hook_lines(bend: Arc, tail: float, degrees: Sequence[int]) -> Array:
    """The centreline at each angle, (angles, points, 2)."""
    way, chords = math.copysign(1, bend.sweep), math.ceil(math.pi / LARGEST_STEP)
    turned = bend.start + way * np.radians(degrees)[:, None] * (np.arange(chords + 1) / chords)
    cos, sin = np.cos(turned), np.sin(turned)
    arcs = bend.centre + bend.radius * np.stack([cos, sin], axis=2)
    tips = arcs[:, -1] + way * tail * np.column_stack([-sin[:, -1], cos[:, -1]])
    return np.concatenate([arcs, tips[:, None]], axis=1)


def with_clear_hook(
    path: Outline, radius: float, bars: Sequence[Bar], steel: SteelGeometry | None, may_widen: bool = False
) -> Outline:
    """With the hook at its end bent to the least angle that clears. It is left as it is if none does.

    With `may_widen`, a hook that no angle frees is bent round a larger pin, so as to take in the bar that it met.
    """
    if clear := _bent_clear(path, radius, bars, steel):
        return clear
    if may_widen and (widened := _widened(path, bars)):
        wider, held = widened
        return _bent_clear(wider, radius, [bar for bar in bars if bar is not held], steel) or path
    return path


def _bent_clear(path: Outline, radius: float, bars: Sequence[Bar], steel: SteelGeometry | None) -> Outline | None:
    bend, tail = _last_hook(path)
    reach = math.hypot(bend.radius, tail) + radius
    near = [bar for bar in bars if math.dist(bar.at, bend.centre) < reach + bar.radius]
    obstacles = [(shapely.Point(bar.at), bar.radius) for bar in near] + ([(steel.polygon, 0.0)] if steel else [])
    if not obstacles:
        return path
    shapes, sizes = zip(*obstacles, strict=True)

    def clears(angles: list[int], margin: float) -> list[int]:
        lines = np.asarray(shapely.linestrings(_hook_lines(bend, tail, angles)))
        gaps = (shapely.distance(lines[:, None], shapes) - sizes).min(axis=1) - radius
        return [angle for angle, gap in zip(angles, gaps.tolist(), strict=True) if gap >= margin]

    usual = hook_angle(path)
    if clears([usual], -GRAZE / 2):
        return path
    for step in (ROUND_STEP, 1):
        if usual + step <= MOST and (found := clears(list(range(usual + step, MOST + 1, step)), MARGIN)):
            return _with_hook(path, bend, tail, found[0])
    return None


def _with_hook(path: Outline, bend: Arc, tail: float, degrees: int) -> Outline:
    start, *_, end, tip = _hook_lines(bend, tail, [degrees])[0].tolist()
    bulge = math.copysign(math.tan(math.radians(degrees) / 4), bend.sweep)
    return Outline(
        (*path.vertices[:-3], (start[0], start[1], bulge), (end[0], end[1], 0.0), (tip[0], tip[1], 0.0)), False
    )


def _widened(path: Outline, bars: Sequence[Bar]) -> tuple[Outline, Bar] | None:
    """The hook in a hoop's corner, with its bend as wide as the nearest bar is far from that corner."""
    bend, tail = _last_hook(path)
    leg = np.subtract(path.vertices[-3][:2], path.vertices[-4][:2])
    length = float(np.hypot(*leg))
    back, inward = -leg / length, np.subtract(bend.centre, path.vertices[-3][:2]) / bend.radius
    corner = bend.centre - bend.radius * (back + inward)
    places = {bar: (float((bar.at - corner) @ back), float((bar.at - corner) @ inward)) for bar in bars}
    inside = {bar: max(place) for bar, place in places.items() if min(place) > 0}
    held = min(inside, key=inside.__getitem__, default=None)
    if held is None or not bend.radius < inside[held] <= min(WIDEST * bend.radius, length):
        return None
    x, y = (corner + inside[held] * (back + inward)).tolist()
    return _with_hook(path, Arc((x, y), inside[held], bend.start, bend.sweep), tail, hook_angle(path)), held


def hook_angle(path: Outline) -> int:
    """Of the hook at its end, in degrees."""
    return round(math.degrees(abs(_last_hook(path)[0].sweep)))
