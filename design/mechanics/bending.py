"""Bending strength at a given axial force, with the neutral axis in a given direction."""

import math
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from design.mechanics.rectangle import DEEPEST, SHALLOWEST, Rectangle
from design.mechanics.roots import Indices, find_roots
from design.mechanics.section import TO_FILE_UNITS, CrossSection
from design.shapes.outline import QUARTER_TURNS
from design.shapes.properties import Array

DEPTHS = np.array(
    [SHALLOWEST, 1e-3, 0.01, 0.025, 0.05, 0.08, 0.12, 0.17, 0.23, 0.3, 0.38, 0.47, 0.58, 0.7, 0.85, 1.05, 1.3, 1.9, 3.5,
     DEEPEST]
)  # fmt: skip
"""From pure tension to pure compression. The solvers start from these."""
_FOLDED = np.where(DEPTHS < 2, DEPTHS, 4 - 4 / DEPTHS)
"""The force is nearly linear in the depth, which is searched as it is up to 2; the rest is folded into 2 to 4."""

_TO_TONNES = float(TO_FILE_UNITS[0])

Measure = Callable[[Array], Array]
"""Something of each row of forces that grows with the depth."""


@dataclass(frozen=True, slots=True)
class States:
    """Ultimate states and their forces. Where `found` is false none exists, and the forces are zero."""

    angle: Array
    depth: Array
    forces: Array
    found: NDArray[np.bool_]


def meridians(section: CrossSection, angles: Array, depths: Array = DEPTHS) -> Array:
    """The forces at each depth for each angle, (angles, depths, 3): exact P-M curves that need no solving."""
    forces = section.forces(angles.repeat(len(depths)), np.concatenate([depths] * len(angles)))
    return forces.reshape(len(angles), len(depths), 3)


def at_axial(section: CrossSection, angle: Array, P: Array, tolerance: float = 5e-5) -> States:
    """One state for each pair of angle and axial force (tf). The moment's error is within about the tolerance."""
    quarters = [each / (math.pi / 2) for each in angle.tolist()]
    if all(abs(each - round(each)) < 1e-12 for each in quarters) and section.rectangles:
        return _square_on(section.rectangles, angle, [round(each) % 4 for each in quarters], P)
    return at_level(section, angle, P, lambda forces: forces[:, 0], tolerance)


def _square_on(rectangles: list[Rectangle], angle: Array, quarters: list[int], P: Array) -> States:
    solved: dict[tuple[Rectangle, float], tuple[float, ...]] = {}
    rows = []
    for quarter, load in zip(quarters, P.tolist(), strict=True):
        rectangle, (cos, sin) = rectangles[quarter], QUARTER_TURNS[quarter]
        if (rectangle, load) not in solved:
            c = rectangle.neutral_axis(load / _TO_TONNES)
            solved[rectangle, load] = (1, c / rectangle.depth, *rectangle.forces(c)) if c else (0, SHALLOWEST, 0, 0, 0)
        found, depth, force, upward, sideways = solved[rectangle, load]
        rows.append((found, depth, force, upward * sin - sideways * cos, upward * cos + sideways * sin))
    table = np.array(rows, dtype=float).reshape(-1, 5)
    return States(angle, table[:, 1], table[:, 2:] * TO_FILE_UNITS, table[:, 0] > 0)


def at_level(section: CrossSection, angle: Array, level: Array, measure: Measure, tolerance: float) -> States:
    """The shallowest state at each angle in which the measure reaches its level, to a share of the measure's range."""
    distinct = {value: n for n, value in enumerate(dict.fromkeys(angle.tolist()))}
    which = np.array([distinct[value] for value in angle.tolist()], dtype=np.intp)
    table = meridians(section, np.array(list(distinct)))
    levels = measure(table.reshape(-1, 3)).reshape(-1, len(DEPTHS))
    span = float(levels.max() - levels.min()) or 1.0
    excess = (levels[which] - level[:, None]) / span
    reached = excess >= -1e-12
    found = (excess[:, 0] <= 1e-9) & reached.any(axis=1)
    ends = np.maximum(reached.argmax(axis=1), 1) - [[1], [0]]
    rows = np.empty((2, len(angle), 5))
    rows[..., 0], rows[..., 1], rows[..., 2:] = excess[np.arange(len(angle)), ends], _FOLDED[ends], table[which, ends]

    def evaluate(folded: Array, active: Indices) -> Array:
        new = np.empty((len(active), 5))
        new[:, 2:] = forces = section.forces(angle[active], _unfolded(folded))
        new[:, 0], new[:, 1] = (measure(forces) - level[active]) / span, folded
        return new

    roots = find_roots(evaluate, rows[0], rows[1], tolerance)
    return States(angle, _unfolded(roots[:, 1]), roots[:, 2:] * found[:, None], found)


def _unfolded(folded: Array) -> Array:
    return np.where(folded < 2, folded, 4 / (4 - folded))
