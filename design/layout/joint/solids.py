"""Many prisms as arrays of bounds, so that all bars are tried against all of them at once."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache
from typing import get_args

import numpy as np
from numpy.typing import NDArray

from design.layout.joint.distances import box_gaps, prism_gaps
from design.shapes.outline import QUARTER_TURNS
from design.shapes.properties import Array
from design.shapes.solids import XYZ, Prism, PrismRole

Mask = NDArray[np.bool_]


_ROLE_BITS = {role: 1 << n for n, role in enumerate((*get_args(PrismRole), "fillet"))}
MEMBER_CODES = {name: n for n, name in enumerate(("column", "above", "E", "N", "W", "S", "joint", "base", ""))}
"""Arrays of numbers compare many times faster than arrays of names."""


def _corners(prism: Prism) -> tuple[float, ...]:
    # The arcs of a web or a flange are cuts, inside its corners.
    u0, v0, u1, v1 = prism.outline.vertex_bounds if prism.role in ("web", "flange") else prism.outline.bounds
    return prism.point(u0, v0, prism.low) + prism.point(u1, v1, prism.high)


class Kit:
    """The prisms of one member in its own coordinates, measured once however many joints use it."""

    def __init__(self, prisms: Iterable[Prism]) -> None:
        self.prisms = tuple(prisms)
        self.ends = np.array([_corners(prism) for prism in self.prisms], dtype=float).reshape(-1, 2, 3)
        self.is_box = np.array([prism.outline.is_box for prism in self.prisms], dtype=bool)  # holes count as closed
        # A root fillet is drawn as web, but is no plate that a bar could be holed through.
        roles = ["fillet" if "fillet:" in prism.id else prism.role for prism in self.prisms]
        self.roles = np.array(roles, dtype="U9")
        self.role_bits = np.array([_ROLE_BITS[role] for role in roles], dtype=int)


@dataclass(frozen=True, slots=True)
class Group:
    """A kit in its place: turned about z, then shifted."""

    member: str
    kit: Kit
    turn: int = 0
    shift: XYZ = (0.0, 0.0, 0.0)

    def ends(self) -> Array:
        return self.kit.ends @ _TURNS[self.turn] + self.shift

    def to_kit(self, point: Sequence[float]) -> XYZ:
        (cos, sin), x, y = QUARTER_TURNS[self.turn // 90], point[0] - self.shift[0], point[1] - self.shift[1]
        return cos * x + sin * y, cos * y - sin * x, point[2] - self.shift[2]

    def id(self, prism: Prism) -> str:
        return f"{self.member}/{prism.id.rpartition('/')[2]}"


@lru_cache(maxsize=1024)
def _placed(group: Group, n: int) -> Prism:
    prism = group.kit.prisms[n]
    if group.turn == 0 and not any(group.shift):
        return replace(prism, id=group.id(prism))
    return prism.placed(group.id(prism), group.turn, group.shift)


@lru_cache(maxsize=64)
def placed_prisms(group: Group) -> tuple[Prism, ...]:
    """The same objects each time, so that a view can tell what has not moved."""
    return tuple(_placed(group, n) for n in range(len(group.kit.prisms)))


_TURNS = {
    90 * n: np.array([[cos, sin, 0], [-sin, cos, 0], [0, 0, 1]], dtype=float)
    for n, (cos, sin) in enumerate(QUARTER_TURNS)
}


class Solids:
    """Prisms in joint coordinates. Each is moved there only when someone asks for it."""

    def __init__(self, groups: Sequence[Group]) -> None:
        groups = groups or [Group("", Kit(()))]
        self.kits = {group.member: group.kit for group in reversed(groups)}  # each member's first
        self.sources = [(group, prism) for group in groups for prism in group.kit.prisms]
        self.places = [n for group in groups for n in range(len(group.kit.prisms))]  # in its kit
        ends = np.concatenate([group.ends() for group in groups])
        self.low: Array = np.minimum(ends[:, 0], ends[:, 1])
        self.high: Array = np.maximum(ends[:, 0], ends[:, 1])
        self.is_box = np.concatenate([group.kit.is_box for group in groups])
        self.roles = np.concatenate([group.kit.roles for group in groups])
        self._role_bits = np.concatenate([group.kit.role_bits for group in groups])
        counts = [len(group.kit.prisms) for group in groups]
        self.members = np.array([group.member for group in groups]).repeat(counts)
        self.member_codes = np.array([MEMBER_CODES[group.member] for group in groups]).repeat(counts)
        self._masks: dict[tuple[str, ...], Mask] = {}

    def __len__(self) -> int:
        return len(self.sources)

    def id(self, n: int) -> str:
        group, prism = self.sources[n]
        return group.id(prism)

    def prism(self, n: int) -> Prism:
        return _placed(self.sources[n][0], self.places[n])

    @property
    def prisms(self) -> list[Prism]:
        return [self.prism(n) for n in range(len(self))]

    def having(self, *roles: str) -> Mask:
        """Not to be changed in place."""
        if roles not in self._masks:
            self._masks[roles] = self._role_bits & sum(map(_ROLE_BITS.__getitem__, roles)) != 0
        return self._masks[roles]

    @cached_property
    def of_column(self) -> Mask:
        """The lower one."""
        return self.member_codes == MEMBER_CODES["column"]

    @cached_property
    def of_beams(self) -> Mask:
        return (self.member_codes >= MEMBER_CODES["E"]) & (self.member_codes <= MEMBER_CODES["S"])

    @cached_property
    def thin(self) -> NDArray[np.intp]:
        """The axis that each plate's faces are square to. A pipe has none: -1."""
        return np.where(self.is_pipe, -1, np.argmin(self.high - self.low, axis=1))

    @cached_property
    def is_pipe(self) -> Mask:
        return self.having("wall") & ~self.is_box

    def gaps(self, low: Array, high: Array, radii: Array, near: Array | float) -> Array:
        """Clear gaps from straight bars, (bars, prisms). Exact below `near`; above it they may be too small."""
        gaps = box_gaps(low, high, self.low, self.high) - radii[:, None]
        bars, prisms = np.nonzero((gaps < near) & ~self.is_box)
        if len(bars):
            # The bars are taken to each prism, whose polygon all joints share.
            sources = [self.sources[n] for n in prisms.tolist()]
            found = zip(sources, low[bars].tolist(), high[bars].tolist(), strict=True)
            lines = [(group.to_kit(start), group.to_kit(end), prism) for (group, prism), start, end in found]
            gaps[bars, prisms] = prism_gaps(lines) - radii[bars]
        return gaps
