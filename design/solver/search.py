"""A local search for one place per mover, such that every spacing holds and the total cost is low.

Each mover in trouble takes its cheapest place, counting a price for every spacing it would break. The price of a
spacing that stays broken rises until one of its two movers gives way, so the one that loses less moves.
"""

import random
from collections.abc import Callable, Sequence
from enum import Enum, auto
from typing import NamedTuple

import numpy as np

from design.shapes.properties import Array

FIRST_PRICE, PRICE_GROWTH = 30.0, 1.6
SLACK = 1e-7  # mm: a gap exactly at its limit passes
IN_LINE = 0.5  # mm


class Spacing(Enum):
    APART = auto()
    APART_OR_IN_LINE = auto()
    WITHIN = auto()


class Constraint(NamedTuple):
    """A distance between movers a and b. Each part (i, j, sign, shift) adds a component a[i] − sign·b[j] − shift."""

    spacing: Spacing
    distance: float
    parts: tuple[tuple[int, int, int, float], ...]

    def broken(self, places: Array, other: Array) -> Array:
        """0 where it holds; from 1 up to 2, by depth, where it does not."""
        offsets = [places[:, i] - (sign * other[..., j] + shift) for i, j, sign, shift in self.parts]
        apart = np.abs(offsets[0]) if len(offsets) == 1 else np.sqrt(offsets[0] ** 2 + offsets[1] ** 2)
        short = apart - self.distance if self.spacing is Spacing.WITHIN else self.distance - apart
        broken = short > SLACK
        if self.spacing is Spacing.APART_OR_IN_LINE:
            broken &= apart > IN_LINE
        return broken * (1 + short / self.distance)

    def can_break(self, own: Array, other: Array) -> bool:
        """Given the least and greatest x and y of each mover's places, as two rows."""
        if self.spacing is Spacing.WITHIN:
            return True
        for i, j, sign, shift in self.parts:
            low, high = sorted((sign * other[0][j] + shift, sign * other[1][j] + shift))
            if max(low - own[1][i], own[0][i] - high) >= self.distance:
                return False
        return True


class ObliqueGap(NamedTuple):
    """A least distance across a skewed beam. Its one part (ax, ay, bx, by, shift) weighs both movers' x and y."""

    spacing: Spacing
    distance: float
    parts: tuple[tuple[float, float, float, float, float]]

    def broken(self, places: Array, other: Array) -> Array:
        ((ax, ay, bx, by, shift),) = self.parts
        short = self.distance - np.abs(places @ (ax, ay) + other @ (bx, by) + shift)
        return np.asarray((short > SLACK) * (1 + short / self.distance))

    def can_break(self, own: Array, other: Array) -> bool:
        *weights, shift = self.parts[0]
        ends = np.hstack([own, other]) * weights
        return bool(ends.min(axis=0).sum() + shift < self.distance and ends.max(axis=0).sum() + shift > -self.distance)


Terms = dict[tuple[int, int], set[Constraint | ObliqueGap]]


class Search:
    def __init__(self, places: Sequence[Array], terms: Terms) -> None:
        self.places = [np.asfortranarray(each) for each in places]
        bounds = [np.array([each.min(axis=0), each.max(axis=0)]).tolist() for each in places]
        self.terms: list[dict[int, list[Constraint | ObliqueGap]]] = [{} for _ in places]
        self.own_faults = [np.zeros(len(each)) for each in places]  # between the bars of one mover
        for (a, b), group in terms.items():
            # Sorted, so that sums and with them the result are the same in every run.
            kept = sorted((t for t in group if t.can_break(bounds[a], bounds[b])), key=lambda t: (t[0].value, t[1:]))
            if a == b:
                self.own_faults[a] += sum(term.broken(self.places[a], self.places[a]) for term in kept)
            elif kept:
                self.terms[a][b] = kept
        self.choice = [0] * len(places)
        self._rows: dict[tuple[int, int], tuple[int, Array]] = {}

    def _row(self, a: int, b: int) -> Array:
        """How badly each place of `a` would conflict with `b` where it stands."""
        cached = self._rows.get((a, b))
        if cached is None or cached[0] != self.choice[b]:
            other, terms = self.places[b][self.choice[b]], self.terms[a][b]
            row = terms[0].broken(self.places[a], other)
            for term in terms[1:]:
                row += term.broken(self.places[a], other)
            cached = self._rows[a, b] = self.choice[b], row
        return cached[1]

    def conflicts(self) -> list[tuple[int, int]]:
        """Pairs of movers that break a spacing; a mover whose own bars do is paired with itself."""
        pairs = [(a, a) for a, faults in enumerate(self.own_faults) if faults[self.choice[a]]]
        for a, others in enumerate(self.terms):
            pairs += [(a, b) for b in others if a < b and self._row(a, b)[self.choice[a]]]
        return pairs

    def run(self, costs: Sequence[Array], seed: int, sweeps: int, check_cancelled: Callable[[], None]) -> bool:
        """Leaves the result in `choice`; if it is false, that is the last arrangement tried."""
        order = random.Random(seed)
        costs = [cost + 1e9 * faults for cost, faults in zip(costs, self.own_faults, strict=True)]
        self.choice = [int(cost.argmin()) for cost in costs]
        prices: dict[tuple[int, int], float] = {}
        for _ in range(sweeps):
            check_cancelled()
            conflicts = self.conflicts()
            if not conflicts:
                self._settle(costs)
                return True
            if any(a == b for a, b in conflicts):
                return False
            for a, b in conflicts:
                prices[a, b] = prices[b, a] = prices.get((a, b), FIRST_PRICE) * PRICE_GROWTH
            troubled = sorted({mover for pair in conflicts for mover in pair if len(costs[mover]) > 1})
            order.shuffle(troubled)
            for a in troubled:
                total = costs[a].copy()
                for b in self.terms[a]:
                    total += prices.get((a, b), FIRST_PRICE) * self._row(a, b)
                self.choice[a] = int(total.argmin())
        return False

    def _settle(self, costs: Sequence[Array]) -> None:
        """Let each mover go back as far as the others allow, until none can."""
        settled = False
        while not settled:
            settled = True
            for a, cost in enumerate(costs):
                if cost[self.choice[a]] > cost.min():
                    total = cost + 1e9 * sum(self._row(a, b) for b in self.terms[a])
                    best = int(total.argmin())
                    if total[best] < total[self.choice[a]] - SLACK:
                        self.choice[a], settled = best, False
