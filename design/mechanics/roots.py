"""Many bracketed roots at once."""

from collections.abc import Callable

import numpy as np
from numpy.typing import NDArray

from design.shapes.properties import Array

Indices = NDArray[np.intp]
MOST_STEPS = 80


def find_roots(evaluate: Callable[[Array, Indices], Array], low: Array, high: Array, tolerance: Array | float) -> Array:
    """False position, by Anderson and Björck's rule. A row is a residual, its unknown, then whatever goes with them.

    `low` and `high` hold each problem's rows with a residual below and above zero; `evaluate(unknowns, problems)`
    makes new rows. The answer is interpolated between two rows that still straddle the root, so it is never a
    stray iterate.
    """
    far, near, tolerance = low.copy(), high.copy(), np.full(len(low), tolerance)
    weight = far[:, 0].copy()
    active = np.flatnonzero(np.minimum(-low[:, 0], high[:, 0]) > tolerance / 100)
    for step in range(MOST_STEPS):
        if not len(active):
            break
        last, other = near[active], weight[active]
        residual, span = last[:, 0], far[active, 1] - last[:, 1]
        # Halving now and then gets past flat stretches and jumps, where false position crawls.
        share = 0.5 if step > 4 and step % 2 else residual / (residual - other)
        new = evaluate(last[:, 1] + span * share, active)
        left = new[:, 0] / residual
        crossed = left < 0
        far[active[crossed]] = last[crossed]
        weight[active] = np.where(crossed, residual, other * np.where(left < 0.9, 1 - left, 0.5))
        near[active] = new
        active = active[(np.abs(new[:, 0]) > tolerance[active]) & (np.abs(span) > 1e-10)]
    gap = near[:, :1] - far[:, :1]
    gap[gap == 0] = np.inf
    return near + np.minimum(np.maximum(near[:, :1] / gap, 0.0), 1.0) * (far - near)
