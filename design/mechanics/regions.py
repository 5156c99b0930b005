"""Exact integrals of a stress that is linear on one side of a line and zero on the other."""

from __future__ import annotations

from dataclasses import dataclass, field
from functools import cached_property

import numpy as np

from design.shapes.properties import Array

Integrals = tuple[Array, Array, Array]
"""∫σ dA, ∫σ·along dA and ∫σ·height dA, one row per edge or disc and one column per state."""


@dataclass(frozen=True, eq=False)
class Region:
    """Polygons and true circles, in mm."""

    edges: Array = field(default_factory=lambda: np.empty((0, 4)))  # x0, y0, x1, y1; the material is on the left
    discs: Array = field(default_factory=lambda: np.empty((0, 4)))  # x, y, radius, and −1 for a hole or else 1

    def __add__(self, other: Region) -> Region:
        return Region(np.vstack([self.edges, other.edges]), np.vstack([self.discs, other.discs]))

    def __sub__(self, other: Region) -> Region:
        return self + Region(other.edges[:, [2, 3, 0, 1]], other.discs * [1, 1, 1, -1])

    @cached_property
    def moments(self) -> Array:
        """The area, ∫y dA and ∫x dA."""
        x0, y0, x1, y1 = self.edges.T
        x, y, radius, sign = self.discs.T
        fans, discs = (x0 * y1 - x1 * y0) / 2, sign * np.pi * radius**2
        return np.array([fans.sum() + discs.sum(), fans @ (y0 + y1) / 3 + discs @ y, fans @ (x0 + x1) / 3 + discs @ x])


def over_edges(
    edges: Array, up: Array, along: Array, cut: Array, stress: Array | float, slope: Array | None
) -> Integrals:
    """Of `stress + slope × (height − cut)` above the cut. `up` and `along` are unit vectors, (2, states).

    Each edge is clipped and joined to a point on the cut, so the cut itself adds nothing and needs no tracing.
    """
    t0, t1 = edges[:, :2] @ along, edges[:, 2:] @ along
    below0, below1 = edges[:, :2] @ up - cut, edges[:, 2:] @ up - cut
    rise = below1 - below0
    rise[rise == 0] = 1.0
    run = (t1 - t0) / rise
    w0, w1 = np.maximum(below0, 0.0), np.maximum(below1, 0.0)
    t0 += run * (w0 - below0)
    t1 += run * (w1 - below1)
    twice_area, w, t = t0 * w1 - t1 * w0, w0 + w1, t0 + t1
    if slope is None:
        force = twice_area * (stress / 2)
        return force, force * t / 3, force * (w / 3 + cut)
    gain = slope * w
    force = twice_area * (stress / 2 + gain / 6)
    twice_area /= 24
    mean = 4 * stress + gain
    sideways = twice_area * (mean * t + slope * (w0 * t0 + w1 * t1))
    return force, sideways, twice_area * (mean * w + slope * (w0 * w0 + w1 * w1)) + force * cut


def over_discs(
    discs: Array, up: Array, along: Array, cut: Array, stress: Array | float, slope: Array | None
) -> Integrals:
    """As `over_edges`, from the closed forms of a circular segment."""
    radius, sign = discs[:, 2:3], discs[:, 3:]
    centre = discs[:, :2] @ up
    cos = np.minimum(np.maximum((cut - centre) / radius, -1.0), 1.0)
    angle, sin = np.arccos(cos), np.sqrt(1 - cos * cos)
    area, first = sign * radius**2 * (angle - sin * cos), sign * radius**3 * 2 / 3 * sin**3
    if slope is None:
        force, about_centre = stress * area, stress * first
    else:
        second = sign * radius**4 / 4 * (angle - sin * cos * (2 * cos * cos - 1))
        at_centre = stress + slope * (centre - cut)
        force, about_centre = at_centre * area + slope * first, at_centre * first + slope * second
    return force, force * (discs[:, :2] @ along), about_centre + force * centre
