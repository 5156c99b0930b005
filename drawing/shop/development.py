"""The flat plate that a sloping one is cut from."""

import math

import numpy as np

from design.shapes.outline import Outline
from design.shapes.properties import Array
from design.shapes.solids import Prism

CONE_STEPS = 120


def developed(prism: Prism) -> tuple[Outline, float]:
    """Its outline and its thickness. A cone is unrolled at the middle of its wall, with one seam."""
    if prism.holes:
        thickness = prism.outline.bounds[2] - prism.holes[0].bounds[2]
        rims = (_rim(prism.outline, thickness, prism.low), _rim(prism.top[0], thickness, prism.high))
        return _unrolled(*rims), thickness
    foot, head = prism.outline.bounds, prism.top[0].bounds
    n = _long_axis(prism)
    corners = (*foot[:2], prism.low), (*foot[2:], prism.low), (*head[2:], prism.high), (*head[:2], prism.high)
    return Outline.through([flat_point(prism, corner) for corner in corners]), foot[3 - n] - foot[1 - n]


def _long_axis(prism: Prism) -> int:
    left, bottom, right, top = prism.outline.bounds
    return 0 if right - left >= top - bottom else 1


def flat_point(prism: Prism, point: tuple[float, ...]) -> tuple[float, float]:
    """Where a point of a flat sloping plate lies on it: along it, and up its slope."""
    n, height = _long_axis(prism), prism.high - prism.low
    lean = prism.top[0].bounds[1 - n] - prism.outline.bounds[1 - n]
    return point[n], (point[2] - prism.low) * math.hypot(height, lean) / height


def _rim(circle: Outline, thickness: float, level: float) -> Array:
    left, bottom, right, top = circle.bounds
    angles, radius = np.linspace(0.0, math.tau, CONE_STEPS + 1), (right - left - thickness) / 2
    x, y = (left + right) / 2 + radius * np.cos(angles), (bottom + top) / 2 + radius * np.sin(angles)
    return np.column_stack([x, y, np.full(len(angles), level)])


def _unrolled(foot: Array, head: Array) -> Outline:
    """Triangle by triangle, so that it holds for a cone that leans too."""

    def apex(start: complex, end: complex, from_start: float, from_end: float) -> complex:
        base = abs(end - start)
        along = (from_start**2 - from_end**2 + base**2) / (2 * base)
        return start + complex(along, -math.sqrt(max(from_start**2 - along**2, 0.0))) * (end - start) / base

    lows, highs = [0j], [1j * math.dist(foot[0], head[0])]
    for n in range(1, len(foot)):
        lows.append(apex(lows[-1], highs[-1], math.dist(foot[n - 1], foot[n]), math.dist(head[n - 1], foot[n])))
        highs.append(apex(lows[-1], highs[-1], math.dist(foot[n], head[n]), math.dist(head[n - 1], head[n])))
    level = abs(lows[-1] - lows[0]) / (lows[-1] - lows[0])  # It is turned to lie on its two ends.
    return Outline.through([((at * level).real, (at * level).imag) for at in (*lows, *highs[::-1])])
