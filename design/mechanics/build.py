"""From a section's shapes to what the solvers integrate."""

from collections.abc import Iterable
from functools import lru_cache

import numpy as np
import shapely

from design.mechanics.regions import Region
from design.shapes.bars import Bar
from design.shapes.outline import Outline
from design.shapes.properties import Array, edges_of
from design.shapes.steel import SteelGeometry


def bar_rows(bars: Iterable[Bar]) -> Array:
    return np.array([(bar.x, bar.y, bar.size.area, bar.fy) for bar in bars], dtype=float).reshape(-1, 4)


def _circle(outline: Outline) -> tuple[float, float, float] | None:
    if not all(bulge for _, _, bulge in outline.vertices):
        return None
    (x0, y0, _), _, (x1, y1, _), _ = outline.vertices
    return (x0 + x1) / 2, (y0 + y1) / 2, float(np.hypot(x1 - x0, y1 - y0)) / 2


def _inside(outline: Outline) -> Region:
    circle = _circle(outline)
    if circle:
        return Region(discs=np.array([[*circle, 1.0]]))
    ring = outline.line_points if outline.polygon.exterior.is_ccw else outline.line_points[::-1]
    return Region(np.hstack([ring[:-1], ring[1:]]))


def steel_region(steel: SteelGeometry) -> Region:
    return _inside(steel.outline) - _inside(steel.bore) if steel.bore else _inside(steel.outline)


@lru_cache(maxsize=256)
def concrete_region(outer: Outline | None, hole: Outline | None = None, core: Outline | None = None) -> Region:
    """The outer concrete less a hole, and a tube's core."""
    region = _inside(core) if core else Region()
    if outer is None:
        return region
    if hole is None:
        return region + _inside(outer)
    if outer.polygon.contains(hole.polygon):
        return region + _inside(outer) - _inside(hole)
    return region + Region(edges_of(outer.polygon.difference(hole.polygon)))


def envelope(*outlines: Outline | None) -> Array:
    """Circles and points that together reach as far as the outlines do, in every direction."""
    given = [outline for outline in outlines if outline]
    if len(given) > 1 and all(given[0].polygon.contains(other.polygon) for other in given[1:]):
        given = given[:1]
    rows: list[tuple[float, ...]] = []
    for outline in given:
        circle = _circle(outline)
        rows += (
            [circle] if circle else [(x, y, 0.0) for x, y in shapely.get_coordinates(outline.polygon.convex_hull)[1:]]
        )
    return np.array(rows)
