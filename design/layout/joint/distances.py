"""Distances between solids. A straight bar is a box with no thickness, and a radius; so is a bolt."""

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
import shapely
from numpy.typing import NDArray

from design.results import Place
from design.shapes.properties import Array
from design.shapes.solids import INDEX, PLANE, XYZ, Prism

SAMPLE_STEP = 2.0  # mm along a slanting or bent bar: misses less than 0.05 mm of an overlap

Shapes = NDArray[np.object_]


class Lines(NamedTuple):
    """Straight bars along the axes: the lesser and the greater end of each, and its radius."""

    low: Array
    high: Array
    radii: Array


def entries(table: NDArray[np.bool_]) -> list[tuple[int, int]]:
    """The row and column of each true entry; several times faster than `np.argwhere`."""
    columns = table.shape[1]
    return [divmod(n, columns) for n in table.ravel().nonzero()[0].tolist()]


def box_gaps(low: Array, high: Array, other_low: Array, other_high: Array) -> Array:
    """From each of n boxes to each of m others, (n, m). Negative: how far one must move to come free."""
    # Contiguous rows for each axis are several times faster than the strided transposes.
    apart = low.T.copy()[:, :, None] - other_high.T.copy()[:, None]
    np.maximum(apart, other_low.T.copy()[:, None] - high.T.copy()[:, :, None], out=apart)
    inside = np.minimum(np.maximum(np.maximum(apart[0], apart[1]), apart[2]), 0.0)
    np.maximum(apart, 0.0, out=apart)
    apart *= apart
    return np.sqrt(apart[0] + apart[1] + apart[2]) + inside


def plan_distances(shapes: Shapes, others: Shapes, near: Array) -> Array:
    """From each of n plane shapes to each of m others, (n, m). Exact below `near`; above it they may be too small."""
    first, second = shapely.bounds(shapes)[:, None], shapely.bounds(others)
    apart = np.maximum(first[..., :2] - second[:, 2:], second[:, :2] - first[..., 2:])
    distances: Array = np.maximum(apart[..., 0], apart[..., 1])
    rows, columns = np.nonzero(distances < near)
    distances[rows, columns] = shapely.distance(shapes[rows], others[columns])
    return distances


def prism_gaps(pairs: Sequence[tuple[XYZ, XYZ, Prism]]) -> Array:
    """From each line along an axis to its prism. Exact: both are products of a plane shape and a range square to it."""
    flat, shapes, ranges = [], [], []
    for start, end, prism in pairs:
        (u, v), n = PLANE[prism.axis], INDEX[prism.axis]
        flat.append((start[u], start[v], end[u], end[v]))
        shapes.append(prism.polygon if prism.role == "wall" else prism.outline.polygon)
        ranges.append(max(min(start[n], end[n]) - prism.high, prism.low - max(start[n], end[n])))
    lines = np.asarray(shapely.linestrings(np.array(flat).reshape(-1, 2, 2)))
    along, across = np.array(ranges), shapely.distance(lines, shape_array(shapes))
    if inside := np.flatnonzero(across == 0).tolist():
        across[inside] = -shapely.distance(lines[inside], shape_array([pairs[n][2].outline.line for n in inside]))
    return np.hypot(np.maximum(along, 0.0), np.maximum(across, 0.0)) + np.minimum(np.maximum(along, across), 0.0)


def shape_array(shapes: Sequence[shapely.Geometry]) -> Shapes:
    """Without `np.array`'s slow search for further dimensions."""
    return np.fromiter(shapes, dtype=object, count=len(shapes))


def points_gap(points: Array, prism: Prism) -> float:
    """From the nearest of some points to a prism; 0 inside."""
    along = points[:, INDEX[prism.axis]]
    across = shapely.distance(shapely.points(points[:, PLANE[prism.axis]]), prism.polygon)
    return float(np.hypot(np.maximum(np.maximum(along - prism.high, prism.low - along), 0.0), across).min())


def sampled(points: Sequence[Sequence[float]], step: float = SAMPLE_STEP) -> Array:
    """Points at even steps along a line through the given ones."""
    corners = np.array(points, dtype=float)
    run = np.concatenate([[0.0], np.linalg.norm(np.diff(corners, axis=0), axis=1).cumsum()])
    at = np.linspace(0.0, run[-1], min(int(run[-1] / step), 2000) + 2)
    return np.column_stack([np.interp(at, run, corners[:, n]) for n in range(3)])


def gap_between(
    low: Array, high: Array, radius: float, other_low: Array, other_high: Array, other_radius: float = 0.0
) -> Place:
    """The two ends of the gap between two boxes; one point where they overlap."""
    middle, first, second = [], [], []
    for a, b, c, d in zip(low.tolist(), high.tolist(), other_low.tolist(), other_high.tolist(), strict=True):
        middle.append(at := (max(a, c) + min(b, d)) / 2)
        first.append(min(max(at, a), b))
        second.append(min(max(at, c), d))
    length, radius, other_radius = math.dist(first, second), float(radius), float(other_radius)
    if length <= radius + other_radius:
        return (tuple(middle),)
    steps = [(start, end, (end - start) / length) for start, end in zip(first, second, strict=True)]
    return tuple(at + radius * way for at, _, way in steps), tuple(at - other_radius * way for _, at, way in steps)
