"""Automatic sizes: the least steel, added or cut, that meets every limit and the target α."""

import math
from bisect import bisect_left
from collections.abc import Callable, Sequence
from dataclasses import dataclass

from design.layout.connections.beam import Beam, FloatOrTerm, Sizes
from design.layout.connections.strength import ConnectionStrength
from design.results import TOLERANCE

STEP = 5  # mm


def up(length: float, step: float = STEP) -> float:
    return float(math.ceil(length / step - 1e-9) * step)


def down(length: float, step: float = STEP) -> float:
    return float(math.floor(length / step + 1e-9) * step)


@dataclass(frozen=True)
class Sizer:
    """What a type's `candidates` works with. A dim that the user gave is the only choice for that dim."""

    kind: ConnectionStrength
    beam: Beam
    given: Sizes
    target: float
    stock: tuple[float, ...]
    step: int = STEP

    def keep(self, name: str, proposal: FloatOrTerm) -> FloatOrTerm:
        return self.given.get(name, proposal)

    def lengths(self, name: str, s: Sizes, low: float | None = None, high: float | None = None) -> Sequence[float]:
        """Rising, within the dim's bounds; `low` and `high` stand in for them."""
        if name in self.given:
            return [self.given[name]]
        dim = self.kind.dim(name)
        low = max(low if low is not None else float(dim.low(self.beam, s)) if dim.low else 1.0, 1.0)
        high = high if high is not None else float(dim.high(self.beam, s)) if dim.high else low + 4 * self.beam.d
        for step in (self.step, 1):
            if choices := range(int(up(low, step)), int(down(high, step)) + 1, step):
                return choices
        return [up(low, 1)]

    def shortest(self, name: str, s: Sizes) -> float:
        return self.lengths(name, s)[0]

    def thicknesses(self, name: str, low: float, high: float = math.inf) -> Sequence[float]:
        """Stock plates between the two; failing that, the nearest one above."""
        if name in self.given:
            return [self.given[name]]
        enough = [t for t in self.stock if t >= low - 1e-9] or [max(up(low), self.stock[-1])]
        return [t for t in enough if t <= high] or enough[:1]

    def plates(self, name: str) -> Sequence[float]:
        """Stock plates within the dim's own bounds."""
        dim = self.kind.dim(name)
        assert dim.low and dim.high
        return self.thicknesses(name, dim.low(self.beam, {}), dim.high(self.beam, {}))

    def alpha(self, s: Sizes) -> float:
        return max(hinge.alpha for hinge in self.kind.hinges(self.beam, s))

    def reaches_target(self, s: Sizes) -> bool:
        return self.alpha(s) <= self.target + TOLERANCE

    def first(self, name: str, choices: Sequence[float], s: Sizes, ok: Callable[[Sizes], bool] | None = None) -> Sizes:
        """`s` with the first choice that is ok (by default: reaches the target), or else with the last."""
        test = ok or self.reaches_target
        if len(choices) == 1 or test({**s, name: choices[0]}):
            return {**s, name: choices[0]}
        index = bisect_left(choices, True, 1, len(choices) - 1, key=lambda choice: test({**s, name: choice}))
        return {**s, name: choices[index]}

    def satisfies(self, s: Sizes) -> bool:
        return self.rank(s)[:3] == (0, 0, 0)

    def rank(self, s: Sizes) -> tuple[int, int, float, float]:
        """Lower is better: failures, advice, α above the target, steel."""
        limits = [limit for limit in self.kind.limits(self.beam, s) if not limit.holds]
        alpha = self.alpha(s) if self.kind.has_alpha else 0.0
        failures = sum(not limit.advised for limit in limits) + (alpha > 1 + TOLERANCE)
        failures += sum(not demand.holds for demand in self.kind.demands(self.beam, s))
        excess = round(max(alpha - self.target, 0.0), 8)
        return failures, len(limits), excess, abs(self.kind.steel(self.beam, s))
