"""Area, second moments and plastic moduli of a polygon, by exact integration along its edges."""

from dataclasses import dataclass

import numpy as np
import shapely
from numpy.typing import NDArray
from shapely.geometry.base import BaseGeometry

Array = NDArray[np.float64]
Edge = tuple[float, float, float, float]


@dataclass(frozen=True, slots=True)
class AreaProperties:
    """In mm. Second moments are about the centroid; plastic moduli about the axes that halve the area."""

    area: float
    centroid: tuple[float, float]
    Ix: float
    Iy: float
    Zx: float
    Zy: float


def edges_of(region: BaseGeometry) -> Array:
    """Rows of x0, y0, x1, y1, with the material on the left of each edge."""
    rings = shapely.get_rings(shapely.get_parts(shapely.orient_polygons(region)))
    points, ring = shapely.get_coordinates(rings, return_index=True)
    return np.hstack([points[:-1], points[1:]])[ring[:-1] == ring[1:]]


def area_properties(region: BaseGeometry) -> AreaProperties:
    edges = edges_of(region).tolist()
    area, cy, Ix, Zx = _about_x([(x0, y0, x1, y1) for x0, y0, x1, y1 in edges if y0 != y1])
    _, cx, Iy, Zy = _about_x([(-y0, x0, -y1, x1) for x0, y0, x1, y1 in edges if x0 != x1])
    return AreaProperties(area, (cx, cy), Ix, Iy, Zx, Zy)


def _above(edges: list[Edge], level: float) -> tuple[float, float, float]:
    """∫(y − level)ⁿ dA over y ≥ level for n = 0, 1, 2, as ∮x (y − level)ⁿ dy. Simpson's rule is exact for it."""
    area = first = second = 0.0
    for x0, y0, x1, y1 in edges:
        if y0 > level or y1 > level:
            slope = (x1 - x0) / (y1 - y0)
            start, end = max(y0 - level, 0.0), max(y1 - level, 0.0)
            x_start, x_end = x0 + slope * (start + level - y0), x0 + slope * (end + level - y0)
            rise, both, heights = (end - start) / 6, x_start + x_end, start + end
            area += 3 * rise * both
            first += rise * (x_start * start + both * heights + x_end * end)
            second += rise * (x_start * start * start + both * heights * heights / 2 + x_end * end * end)
    return area, first, second


def _about_x(edges: list[Edge]) -> tuple[float, float, float, float]:
    """Area, the centroid's y, I and Z. No edge may be level."""
    levels = [y for edge in edges for y in edge[1::2]]
    low, high = min(levels), max(levels)
    area, first, second = _above(edges, low)
    centroid, inertia = low + first / area, second - first * first / area
    neutral, last, last_excess = centroid, low, area / 2
    for step in range(100):
        upper_area, upper_moment, _ = _above(edges, neutral)
        excess = upper_area - area / 2
        if abs(excess) < 1e-9 * area:
            break
        low, high = (neutral, high) if excess > 0 else (low, neutral)
        # The secant is exact within one plate; halving gets from plate to plate.
        secant = neutral + (last - neutral) * excess / (excess - last_excess) if excess != last_excess else low
        last, last_excess = neutral, excess
        neutral = secant if low < secant < high and step % 4 < 3 else (low + high) / 2
    return area, centroid, inertia, 2 * upper_moment - area * (centroid - neutral)
