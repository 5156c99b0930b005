"""The forces in a section whose most compressed fibre is at the concrete's limiting strain.

A state is the direction in which compression grows (`angle`, from +x) and the neutral axis's depth as a share of
the section's depth in that direction (`depth`). Forces are rows of P (tf), Mx and My (tf·m) about the origin:
compression is positive, a positive Mx compresses +y and a positive My compresses +x.
"""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from design.mechanics.rectangle import Rectangle
from design.mechanics.regions import Region, over_discs, over_edges
from design.shapes.properties import Array
from design.units import factor

_FORCE = factor("mm²", "cm²") * factor("kgf", "tf")
TO_FILE_UNITS = _FORCE * np.array([1, factor("mm", "m"), factor("mm", "m")])
_CELLS_AT_ONCE = 3000  # edges × states; with larger arrays a biaxial curve takes twice as long


@dataclass(frozen=True, slots=True)
class StressBlock:
    """A uniform stress over the top `share` of the compressed depth."""

    stress: float
    share: float
    strain: float


@dataclass(frozen=True, slots=True)
class Metal:
    """Elastic, then perfectly plastic."""

    modulus: float
    strength: float


@dataclass(frozen=True, eq=False)
class CrossSection:
    """In mm and kgf/cm²."""

    concrete: Region  # without the steel; the bars take their own room out of it
    block: StressBlock
    hull: Array  # x, y, radius of the circles (or points) whose envelope is the section's
    bars: Array  # x, y, area, yield stress
    bar_modulus: float
    steel: Region | None = None
    metal: Metal = Metal(1.0, 0.0)

    def extremes(self, up: Array) -> tuple[Array, Array]:
        """The heights of the top and bottom fibres along each unit vector, (2, states)."""
        heights, radius = self.hull[:, :2] @ up, self.hull[:, 2:]
        return (heights + radius).max(axis=0), (heights - radius).min(axis=0)

    def tension_strain(self, angle: Array, depth: Array) -> Array:
        """In the most stretched bar or fibre of the steel; positive in tension."""
        up = np.array([np.cos(angle), np.sin(angle)])
        top, bottom = self.extremes(up)
        lowest = (self._metal_points[:, :2] @ up - self._metal_points[:, 2:]).min(axis=0, initial=np.inf)
        return self.block.strain * ((top - np.minimum(lowest, top)) / (depth * (top - bottom)) - 1)

    @cached_property
    def yield_strain(self) -> float:
        """Of the bar or steel that yields last."""
        return max(float(self.bars[:, 3].max(initial=0)) / self.bar_modulus, self.metal.strength / self.metal.modulus)

    @cached_property
    def rectangles(self) -> list[Rectangle] | None:
        """If it is a plain reinforced rectangle: as seen from +x, +y, −x and −y."""
        corners = self.hull.tolist()
        xs, ys = ({corner[n] for corner in corners} for n in (0, 1))
        is_plain = self.steel is None and len(self.concrete.edges) == 4 and not len(self.concrete.discs)
        if not (is_plain and len(corners) == 4 and len(xs) == len(ys) == 2):
            return None
        if self.concrete.moments[0] < (1 - 1e-9) * (max(xs) - min(xs)) * (max(ys) - min(ys)):
            return None  # a void that takes a whole side leaves four edges too
        across, up = (-max(ys), -min(ys)), (min(xs), max(xs))
        bars = [(-y, x, area, strength) for x, y, area, strength in self.bars.tolist()]
        block, limit = (self.block.stress, self.block.share), self.bar_modulus * self.block.strain
        views: list[object] = []
        found: list[Rectangle] = []
        for n in range(4):
            views.append((across, up, bars := sorted(bars)))
            alike = views.index(views[n])  # sides that look alike share one, and its solutions
            found.append(found[alike] if alike < n else Rectangle(across, up, bars, block, limit))
            across, up = up, (-across[1], -across[0])
            bars = [(height, -side, area, strength) for side, height, area, strength in bars]
        return found

    def forces(self, angle: Array, depth: Array) -> Array:
        """(states, 3)."""
        bars = len(self.bars) // 5  # a bar takes about a fifth of an edge's arrays
        edges = max(len(self.concrete.edges), bars, 2 * len(self.steel.edges) if self.steel else 0)
        batch = max(_CELLS_AT_ONCE // (1 + edges), 16)
        if len(angle) <= batch:
            return self._forces(angle, depth)
        return np.vstack(
            [self._forces(angle[n : n + batch], depth[n : n + batch]) for n in range(0, len(angle), batch)]
        )

    def _forces(self, angle: Array, depth: Array) -> Array:
        cos, sin = np.cos(angle), np.sin(angle)
        up, along = np.array([cos, sin]), np.array([sin, -cos])
        top, bottom = self.extremes(up)
        c = depth * (top - bottom)
        neutral, curvature = top - c, self.block.strain / c
        edge = top - self.block.share * c

        # A cut far below the section is moved up to it, which keeps the sums free of cancellation.
        totals = _integrate(self.concrete, up, along, np.maximum(edge, bottom), self.block.stress, None)
        if self.steel is not None:
            totals += self._steel_totals(self.steel, up, along, neutral, curvature, bottom)
        force, sideways, upward = totals
        result = np.array([force, upward * sin - sideways * cos, upward * cos + sideways * sin]).T

        if len(self.bars):
            result += self._bar_stresses(up, neutral, curvature, edge).T @ self._bar_moments
        if self.steel is not None:
            result -= self.metal.strength * self.steel.moments
        return result * TO_FILE_UNITS

    def _bar_stresses(self, up: Array, neutral: Array, curvature: Array, edge: Array) -> Array:
        """Less that of the concrete they displace."""
        heights, area, strength = self.bars[:, :2] @ up, self.bars[:, 2:3], self.bars[:, 3:]
        elastic = self.bar_modulus * curvature * (heights - neutral)
        # A bar enters the block gradually, over its own width, so that the forces have no jumps.
        in_block = np.minimum(np.maximum((heights - edge) / np.sqrt(area) + 0.5, 0.0), 1.0)
        return np.minimum(np.maximum(elastic, -strength), strength) - self.block.stress * in_block

    def _steel_totals(
        self, steel: Region, up: Array, along: Array, neutral: Array, curvature: Array, bottom: Array
    ) -> Array:
        """Beyond yield in tension everywhere: a ramp from where that ends, less one from where it yields again."""
        slope = self.metal.modulus * curvature
        elastic = self.metal.strength / slope
        start = np.concatenate([neutral - elastic, neutral + elastic])
        cut, slopes = np.maximum(start, np.concatenate([bottom, bottom])), np.concatenate([slope, slope])
        ups, alongs = np.concatenate([up, up], axis=1), np.concatenate([along, along], axis=1)
        both = _integrate(steel, ups, alongs, cut, slopes * (cut - start), slopes)
        return both[:, : len(slope)] - both[:, len(slope) :]

    @cached_property
    def _bar_moments(self) -> Array:
        x, y, area, _ = self.bars.T
        return np.array([area, area * y, area * x]).T

    @cached_property
    def _metal_points(self) -> Array:
        bars = self.bars[:, :3] * [1, 1, 0]
        if self.steel is None:
            return bars
        return np.vstack([bars, self.steel.edges[:, :3] * [1, 1, 0], self.steel.discs[:, :3]])


def _integrate(
    region: Region, up: Array, along: Array, cut: Array, stress: Array | float, slope: Array | None
) -> Array:
    kinds = ((region.edges, over_edges), (region.discs, over_discs))
    rows = [np.array(over(pieces, up, along, cut, stress, slope)).sum(axis=1) for pieces, over in kinds if len(pieces)]
    return sum(rows[1:], rows[0]) if rows else np.zeros((3, len(cut)))
