"""The search for hoop levels: of all chains up the joint, the one whose faults cost least."""

from functools import lru_cache

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from design.codes.src.ch04_detailing import LEAST_HOOP_SPACING
from design.shapes.properties import Array
from design.shapes.section import CONTACT

GRID = 5.0  # mm between the levels tried
LONGEST_STEP = 260.0  # mm: past this, a hoop is put in an obstacle rather than left out
CLASH, TOO_WIDE, HOLE_TOO_NEAR, TOO_CLOSE, TIGHT = 1e4, 1e3, 100.0, 30.0, 10.0  # what each fault costs a proposal


@lru_cache(maxsize=256)
def cheapest_chain(
    grid: tuple[float, ...],
    level_costs: bytes,
    ends: tuple[float, float],
    count: int,
    relieved: tuple[float, float],
    widest_relieved: float,
    widest: float,
    closest: float,
) -> tuple[float, ...]:
    """The chain of `count` levels, or a few more if that avoids a fault, of least cost: a shortest path."""
    levels, costs = np.array(grid), np.frombuffer(level_costs)
    even = (ends[1] - ends[0]) / (count + 1)

    def step_costs(lower: Array, upper: Array) -> Array:
        gap = upper - lower
        limit = np.where((lower >= relieved[0]) & (upper <= relieved[1]), widest_relieved, widest)
        faults = (gap > limit + CONTACT) * TOO_WIDE * gap / limit + (gap < LEAST_HOOP_SPACING - CONTACT) * TOO_CLOSE
        return faults + (gap / even - 1) ** 2 + np.where(gap < closest, 100 * CLASH, 0.0)

    # Each level is reached only from the few below it, which row k of a sliding window holds.
    step = grid[1] - grid[0] if len(grid) > 1 else GRID
    drops = step * np.arange(int(max(1.6 * even, LONGEST_STEP) / step) + 1, 0, -1)
    uppers = levels[:, None] if relieved[0] < relieved[1] else levels[:1, None]  # else the same for all
    between, last = step_costs(uppers - drops, uppers), step_costs(levels, np.array(ends[1]))
    padded = np.concatenate([np.full(len(drops), np.inf), step_costs(np.array(ends[0]), levels) + costs])
    total, windows, rows = padded[len(drops) :], sliding_window_view(padded[:-1], len(drops)), np.arange(len(grid))
    came_from: list[Array] = []
    endings: list[tuple[float, int, int]] = []
    for used in range(1, count + 3):
        if used >= count:
            end = int(np.argmin(total + last))
            endings.append((float(total[end] + last[end]) + (used - count) * TIGHT / 2, used, end))
            if endings[-1][0] < TIGHT / 2 or used == count + 2:  # one more hoop could not be cheaper
                break
        options = windows + between
        choice = options.argmin(axis=1)
        came_from.append(choice)
        total[:] = options[rows, choice] + costs
    _, used, end = min(endings)
    chain = [end]
    for back in reversed(came_from[: used - 1]):
        chain.append(max(chain[-1] + int(back[chain[-1]]) - len(drops), 0))
    return tuple(sorted({grid[n] for n in chain}))
