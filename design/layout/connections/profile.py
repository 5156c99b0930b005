"""Moment capacity and demand along a beam end. The capacity is read off the solids that are drawn."""

from dataclasses import dataclass
from functools import lru_cache

import numpy as np
from numpy.typing import NDArray

from design.layout.connections.end import SizedEnd
from design.layout.connections.moments import expected_moment, moment_along
from design.layout.connections.plates import symmetric
from design.shapes.outline import Outline
from design.shapes.solids import Prism

Array = NDArray[np.float64]
SAMPLES = 13  # for the curve of the gravity moment
NUDGE = 1e-3  # mm: a step in the section is sampled on both sides


@dataclass(frozen=True, eq=False)
class MomentProfile:
    """In mm from the column face, and tf·m."""

    x: Array
    capacity: Array  # Ry Fy Z
    hardened: Array  # Cpr Ry Fy Z, which the demand touches at the hinge
    demand: Array


def _first_moment(low: Array | float, high: Array | float) -> Array:
    return np.asarray((high * np.abs(high) - low * np.abs(low)) / 2)


def _across(outline: Outline, x: Array, weighted: bool) -> Array:
    """At each x, the length of the cut through the outline; if `weighted`, its ∫|v| dv."""
    (x0, v0), (x1, v1) = outline.points.T, np.roll(outline.points, -1, axis=0).T
    crossed = (x[:, None] >= x0) != (x[:, None] >= x1)
    v = v0 + (v1 - v0) * (x[:, None] - x0) / np.where(x1 == x0, 1.0, x1 - x0)
    return np.asarray(np.abs((crossed * np.sign(x1 - x0) * (_first_moment(0.0, v) if weighted else v)).sum(axis=1)))


def _plate_modulus(plate: Prism, x: Array) -> Array:
    if plate.axis == "z":
        return _across(plate.outline, x, False) * _first_moment(plate.low, plate.high)
    return _across(plate.outline, x, True) * (plate.high - plate.low)


@lru_cache(maxsize=8)
def moment_profile(end: SizedEnd) -> MomentProfile:
    b, kind, s = end.beam, end.kind, end.dims
    flange, holes = symmetric([*kind.flange_edge(b, s), (end.length + 1, b.bf / 2, 0.0)]), kind.flange_holes(b, s)
    plates = [prism for prism in kind.plates(b, s) if prism.role == "plate"]
    outlines = (flange, *holes, *(plate.outline for plate in plates))
    corners = np.array([*(x for outline in outlines for x, _, _ in outline.vertices), end.hinge.e])
    on_arcs = [outline.points[::2, 0] for outline in outlines]
    stations = np.concatenate([np.linspace(0, end.length, SAMPLES), *on_arcs, corners - NUDGE, corners + NUDGE])
    x = np.unique(stations.clip(NUDGE, end.length).round(6))
    width = _across(flange, x, False) - sum(_across(hole, x, False) for hole in holes)
    Z = b.Zb + b.flange_modulus(width - b.bf)
    if plates:
        # Where the handbook counts less than the plates' full modulus, so does the plot.
        added = np.sum([_plate_modulus(plate, x) for plate in plates], axis=0)
        Z = Z + added * min((kind.face_modulus(b, s) - Z[0]) / max(added[0], 1.0), 1.0)
    capacity = expected_moment(b, Z)
    demand = np.array([moment_along(b, end.hinge, each) for each in x.tolist()])
    return MomentProfile(x, capacity, b.Cpr * capacity, demand)
