"""What the plots show, without Qt: design envelopes with the loads, and the strains and stresses under one load."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Literal

import numpy as np
from numpy.typing import NDArray

from design.mechanics.roots import Indices, find_roots
from design.mechanics.surface import Surface
from design.members.analysis import Analysis, analysis_of
from design.members.capacity import Capacity
from design.model.project import Basis
from design.model.section import Section
from design.results import Status
from design.shapes.properties import Array
from design.units import convert
from resources.i18n import N_

View = Literal["P-Mx", "P-My", "Mx-My"]
Role = Literal["in-force", "alternative", "nominal"]
VIEWS: dict[View, tuple[int, int]] = {"P-Mx": (1, 0), "P-My": (2, 0), "Mx-My": (1, 2)}
"""The components across and up each plot, as columns of (P, Mx, My)."""
SYMBOLS, UNITS = ("P", "Mx", "My"), ("tf", "tf·m", "tf·m")
RAYS, ROUGH_RAYS = 144, 40


@dataclass(frozen=True, slots=True)
class Curve:
    title: str  # to be translated
    role: Role
    points: Array  # (n, 2), closed; empty if the section cannot carry the plot's axial load


@dataclass(frozen=True, slots=True)
class Plot:
    """In tf and tf·m. Loads are projected on to the plot's plane; their ratios are those of the full check."""

    across: tuple[str, str]  # symbol and unit
    up: tuple[str, str]
    P: float | None  # of an Mx-My plot
    curves: tuple[Curve, ...]
    names: tuple[str, ...]
    points: Array
    ratios: Array
    statuses: tuple[Status, ...]
    in_plane: NDArray[np.bool_]  # which loads lie in or near the plane, so that the curves apply to them
    governing: int | None


def governing_load(analysis: Analysis) -> int | None:
    if not len(analysis.demands):
        return None
    return int(np.argmax(analysis.ratios)) if analysis.section.is_beam else analysis.verdict.governing


def plot(section: Section, basis: Basis, view: View, P: float | None = None, rough: bool = False) -> Plot:
    """An Mx-My plot is cut at `P`, by default the governing load's. A beam's curves are those of that load's zone.

    A `rough` plot is quick and good to about 1%; all but its curve in force are empty.
    """
    analysis = analysis_of(section, basis)
    forces, governing = analysis.demands.forces, governing_load(analysis)
    drawn = analysis if governing is None else analysis.located(governing)[0]
    interaction, is_drawn = drawn.interaction, [zone in (None, *drawn.section.zones) for zone in analysis.demands.zones]
    across, up = VIEWS[view]
    normal, sizes = 3 - across - up, _sizes(analysis)
    origin = np.zeros(3)
    if view == "Mx-My":
        origin[0] = P if P is not None else 0.0 if governing is None else forces[governing, 0]
    turns = np.linspace(0, 2 * np.pi, ROUGH_RAYS if rough else RAYS, endpoint=False)
    directions = np.zeros((len(turns), 3))
    directions[:, across], directions[:, up] = np.cos(turns).round(12), np.sin(turns).round(12)
    directions *= sizes

    def curve(title: str, role: Role, capacity: Callable[[], Capacity | None]) -> Curve:
        found = capacity() if role == "in-force" or not rough else None
        points = _boundary(found, origin, directions, rough)[:, [across, up]] if found else np.empty((0, 2))
        return Curve(title, role, np.vstack([points, points[:1]]))

    member, curves = drawn.member, []
    roles: tuple[Role, Role] = ("in-force", "alternative") if interaction.superposes else ("alternative", "in-force")
    if member.steel:
        title = N_("Steel alone, design") if section.is_bare_steel else N_("Superposition, design")
        curves.append(curve(title, roles[0], lambda: interaction.superposition))
    if not section.is_bare_steel:
        curves.append(curve(N_("Whole section, design"), roles[1], lambda: interaction.whole))
    if not section.is_bare_steel and (member.steel or member.bars):
        curves.append(curve(N_("Whole section, nominal"), "nominal", lambda: _Nominal(Surface(member.whole()))))
    return Plot(
        (SYMBOLS[across], UNITS[across]),
        (SYMBOLS[up], UNITS[up]),
        float(origin[0]) if view == "Mx-My" else None,
        tuple(curves),
        analysis.demands.names,
        forces[:, [across, up]],
        analysis.ratios,
        analysis.statuses,
        (np.abs(forces[:, normal] - origin[normal]) <= 0.02 * sizes[normal]) & np.array(is_drawn, bool),
        governing,
    )


@dataclass(frozen=True, slots=True)
class _Nominal:
    surface: Surface

    def ratios(self, forces: Array, rough: bool = False) -> Array:
        return self.surface.along(forces)[0]


def _sizes(analysis: Analysis) -> Array:
    """About the greatest P, Mx and My, so that evenly spread directions give evenly spread points."""
    member = analysis.member
    width, depth = member.across_and_along("x")
    return max(float(member.Pnu.to("tf")), 1e-3) * np.array(
        [0.5, convert(depth, "mm", "m") / 8, convert(width, "mm", "m") / 8]
    )


def _boundary(capacity: Capacity, origin: Array, directions: Array, rough: bool) -> Array:
    """Where the ratio reaches 1 along each direction, so that a point is inside exactly when its check passes."""

    def evaluate(reach: Array, rays: Indices) -> Array:
        ratios = capacity.ratios(origin + reach[:, None] * directions[rays], rough)
        return np.column_stack([ratios - 1, reach])

    start = float(capacity.ratios(origin[None], rough)[0]) - 1 if origin.any() else -1.0
    if start >= 0:
        return np.empty((0, 3))
    rays = np.arange(len(directions))
    low, high = np.tile([start, 0.0], (len(rays), 1)), evaluate(np.full(len(rays), 2.5), rays)
    while len(short := np.flatnonzero((high[:, 0] < 0) & (high[:, 1] < 1e3))):
        low[short] = high[short]
        high[short] = evaluate(3 * high[short, 1], short)
    return origin + find_roots(evaluate, low, high, 1e-2 if rough else 2e-4)[:, 1:] * directions


def alternative_ratios(section: Section, basis: Basis) -> Array | None:
    """Each load's ratio by the method that is not in force; None if only one method applies."""
    analysis = analysis_of(section, basis)
    interaction, forces = analysis.interaction, analysis.demands.forces
    if interaction.superposition is None or interaction.whole is None or not len(forces):
        return None
    if analysis.parts:
        return analysis.worst_of_parts(lambda part: alternative_ratios(part.section, basis))
    return (
        interaction.whole.ratios(forces) if interaction.superposes else interaction.superposition.outcome(forces).ratios
    )


@dataclass(frozen=True, slots=True)
class StrainDiagram:
    """The section at its nominal strength in the direction of a load.

    Heights are in mm along `up`, the unit vector towards the compressed side. Compression is positive.
    """

    up: tuple[float, float]
    top: float
    bottom: float
    neutral: float
    block_edge: float
    strains: tuple[float, float]  # at the top and at the bottom
    concrete_stress: float
    bars: Array  # rows of height and stress
    steel: Array  # rows of height and stress, from the bottom up; empty for the RC part
    forces: tuple[float, float, float]  # Pn, Mnx, Mny
    tension_strain: float


def strain_diagram(section: Section, basis: Basis, load: int, whole: bool = True) -> StrainDiagram | None:
    """Of the whole section, or of the RC part under its share. None for bare steel, no bars, or no P and M."""
    analysis, load = analysis_of(section, basis).located(load)
    member, forces = analysis.member, analysis.demands.forces[load : load + 1]
    if section.is_bare_steel or not (member.bars or (whole and member.steel)):
        return None
    if not whole and (method := analysis.interaction.superposition):
        forces = method.outcome(forces).final.rc if section.is_column or forces[:, [0, 2]].any() else forces
    if not forces.any():
        return None
    cross_section = member.whole() if whole else member.rc
    states = Surface(cross_section).along(forces)[1]
    up = np.array([np.cos(states.angle), np.sin(states.angle)])
    shift = float(np.dot(member.load_point, up[:, 0]))  # the solvers' origin, in the section's own coordinates
    top, bottom = (float(height[0]) + shift for height in cross_section.extremes(up))
    c, block, metal = float(states.depth[0]) * (top - bottom), cross_section.block, cross_section.metal

    def stresses(heights: Array, modulus: float, strength: Array | float) -> Array:
        strain = block.strain * (1 - (top - heights) / c)
        return np.column_stack([heights, np.clip(modulus * strain, -strength, strength)])

    levels = np.empty(0)
    if whole and member.steel:
        reach = member.steel.outline.points @ up[:, 0]
        elastic = c * metal.strength / metal.modulus / block.strain
        levels = np.clip([-np.inf, top - c - elastic, top - c + elastic, np.inf], reach.min(), reach.max())
    P, Mx, My = states.forces[0].tolist()
    return StrainDiagram(
        (float(up[0, 0]), float(up[1, 0])),
        top,
        bottom,
        top - c,
        max(top - block.share * c, bottom),
        (block.strain, block.strain * (1 - (top - bottom) / c)),
        block.stress,
        stresses(cross_section.bars[:, :2] @ up[:, 0] + shift, cross_section.bar_modulus, cross_section.bars[:, 3]),
        stresses(levels, metal.modulus, metal.strength),
        (P, Mx, My),
        float(cross_section.tension_strain(states.angle, states.depth)[0]),
    )
