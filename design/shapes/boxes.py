"""Upright boxes at any plan angle, as arrays, so that all are measured against all at once.

A straight bar is a box with no thickness, and a radius. For a shaped solid its box is the first filter.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from functools import lru_cache

import numpy as np
import shapely
from numpy.typing import NDArray

from design.shapes.outline import direction
from design.shapes.properties import Array
from design.shapes.solids import XYZ

Mask = NDArray[np.bool_]
Numbers = float | Sequence[float] | Array  # one for all boxes, or one for each


def entries(table: Mask) -> list[tuple[int, int]]:
    """The row and column of each true entry."""
    return [divmod(n, table.shape[1]) for n in table.ravel().nonzero()[0].tolist()]


@lru_cache(maxsize=64)
def turning(degrees: float) -> Array:
    """Points that are multiplied by this matrix are turned about the z axis."""
    cos, sin = direction(degrees)
    return np.array([[cos, sin, 0.0], [-sin, cos, 0.0], [0.0, 0.0, 1.0]])


def all_turned(points: Array, degrees: Array) -> Array:
    """Points about the z axis, each by its own angle."""
    if not np.count_nonzero(degrees):
        return points
    cos, sin = np.cos(np.radians(degrees)), np.sin(np.radians(degrees))
    x, y = points[..., 0], points[..., 1]
    return np.stack([cos * x - sin * y, sin * x + cos * y, points[..., 2]], axis=-1)


class Boxes:
    """Each lies between its `low` and `high` corners, and is then turned about the z axis by its angle in `turns`."""

    def __init__(self, low: Array, high: Array, radii: Numbers = 0.0, turns: Numbers = 0.0) -> None:
        self.low, self.high = low, high
        self.radii: Array = np.zeros(len(low)) + radii
        self.turns: Array = np.zeros(len(low)) + turns
        self.are_square = not np.count_nonzero(self.turns)

    @staticmethod
    def between(ends: Sequence[tuple[XYZ, XYZ]], radii: Numbers = 0.0, turns: Numbers = 0.0) -> Boxes:
        """From two opposite corners of each, or the two ends of a bar, given where they lie after the turn."""
        corners = all_turned(np.array(ends, dtype=float).reshape(-1, 2, 3), -np.array(turns).reshape(-1, 1))
        one, other = corners[:, 0], corners[:, 1]
        return Boxes(np.minimum(one, other), np.maximum(one, other), radii, turns)

    def __len__(self) -> int:
        return len(self.low)

    def __getitem__(self, rows: NDArray | list[int]) -> Boxes:
        return Boxes(self.low[rows], self.high[rows], self.radii[rows], self.turns[rows])

    def __add__(self, other: Boxes) -> Boxes:
        fields = ((each.low, each.high, each.radii, each.turns) for each in (self, other))
        return Boxes(*map(np.concatenate, zip(*fields, strict=True)))

    def corners(self, seen_from: Numbers = 0.0) -> Array:
        """The four of each underside, (n, 4, 3), in a frame that is turned by `seen_from`."""
        corners = np.repeat(self.low[:, None], 4, axis=1)
        corners[:, 1:3, 0], corners[:, 2:, 1] = self.high[:, :1], self.high[:, 1:2]
        return all_turned(corners, (self.turns - seen_from)[:, None])

    def bounds(self, angle: float = 0.0) -> tuple[Array, Array]:
        """The least and the greatest coordinates of each: along a plan direction, to the left of it, and in z."""
        if angle % 90 == 0 and self.are_square:
            one, other = self.low @ turning(-angle), self.high @ turning(-angle)
            return np.minimum(one, other), np.maximum(one, other)
        corners = self.corners() @ turning(-angle)
        high = corners.max(axis=1)
        high[:, 2] = self.high[:, 2]
        return corners.min(axis=1), high

    def footprints(self) -> NDArray[np.object_]:
        """In plan, each is a polygon, a line or a point."""
        return np.asarray(shapely.convex_hull(shapely.linestrings(self.corners()[..., :2])))

    def gaps(self, other: Boxes) -> Array:
        """Clear, from each to each of the others, (n, m). Negative: how far one must move to come free."""
        # Two boxes with the same turn share a frame, in which they lie along the axes.
        low, high, other_low, other_high = (each.T.copy() for each in (self.low, self.high, other.low, other.high))
        apart = np.maximum(low[:, :, None] - other_high[:, None], other_low[:, None] - high[:, :, None])
        gaps = signed_distance(apart)
        if not (self.are_square and other.are_square):
            rows, columns = askew = np.nonzero(self.turns[:, None] != other.turns)
            gaps[askew] = signed_distance(np.array([_plan_gaps(self[rows], other[columns]), apart[2][askew]]))
        return gaps - self.radii[:, None] - other.radii

    def distance_from(self, points: Array, n: int) -> float:
        """From the nearest of some points to the surface of one."""
        return float(Boxes(points, points).gaps(self[[n]]).min())

    def nearest(self, n: int, other: Boxes, m: int) -> Array:
        """For a pair: the middle of their gap or overlap, then the nearest point of each."""
        low, high = np.array([self.low[n], other.low[m]]), np.array([self.high[n], other.high[m]])
        middle = (np.maximum(*low) + np.minimum(*high)) / 2
        points = np.array([middle, *np.minimum(np.maximum(middle, low), high)])
        if self.turns[n] == other.turns[m]:
            return points @ turning(self.turns[n]) if self.turns[n] else points
        one, another = self[[n]].footprints()[0], other[[m]].footprints()[0]
        common = one.intersection(another)
        ends = (shapely.shortest_line(one, another) if common.is_empty else common.centroid).coords
        points[:, :2] = np.mean(ends, axis=0), ends[0], ends[-1]
        return points

    def place(self, n: int, other: Boxes, m: int) -> tuple[tuple[float, ...], ...]:
        """The two ends of the clear gap between one of these and one of the others; one point where they overlap."""
        (middle, first, second), radius, other_radius = self.nearest(n, other, m), self.radii[n], other.radii[m]
        length = math.dist(first, second)
        if length <= radius + other_radius:
            return (tuple(middle.tolist()),)
        way = (second - first) / length
        return tuple((first + radius * way).tolist()), tuple((second - other_radius * way).tolist())


def signed_distance(apart: Array) -> Array:
    """From how far two solids are apart in each of some square directions. It is negative if they overlap in all."""
    return np.sqrt((np.maximum(apart, 0.0) ** 2).sum(axis=0)) + np.minimum(apart.max(axis=0), 0.0)


def _plan_gaps(ones: Boxes, others: Boxes) -> Array:
    """Pair by pair. Two rectangles are apart if a side of one has the other beyond it; a corner is then nearest."""
    beyond, to_corners = [], []
    for box, seen in ((ones, others), (others, ones)):
        corners = seen.corners(box.turns)[..., :2]
        below, above = box.low[:, None, :2] - corners, corners - box.high[:, None, :2]
        beyond.append(np.maximum(below.min(axis=1), above.min(axis=1)).max(axis=1))
        to_corners.append(np.linalg.norm(np.maximum(np.maximum(below, above), 0.0), axis=2).min(axis=1))
    return np.where(np.maximum(*beyond) > 0, np.minimum(*to_corners), np.maximum(*beyond))
