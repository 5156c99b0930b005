"""The fitting of some sections as a constraint problem: movers, their places, and the gaps between them."""

import math
from collections import defaultdict
from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import combinations
from typing import NamedTuple

import numpy as np

from design.codes.src.ch04_detailing import WIDEST_BAR_SPACING
from design.layout.joint.concrete import least_gap_across
from design.layout.joint.geometry import JointGeometry
from design.layout.joint.passage import Passage
from design.layout.joint.placement import Placement
from design.layout.joint.runs import Run
from design.members.gaps import needed_bar_gap
from design.model.project import Basis
from design.shapes.bars import CORNERS, Bar, corner_bar, perimeter_neighbours
from design.shapes.properties import Array
from design.shapes.section import SectionGeometry
from design.shapes.solids import INDEX, turned
from design.solver import room
from design.solver.movers import BarKey, Image, Mover, lay_grid, make_movers, price, seat
from design.solver.search import SLACK, Constraint, ObliqueGap, Spacing, Terms

NEARLY_CROSSING = 60.0  # mm: bars that come this near in plan may cross once they are moved

Uses = Mapping[BarKey, list[tuple[JointGeometry, Run]]]  # where each bar runs
Images = Mapping[BarKey, tuple[int, Image]]  # each with the number of its mover


@dataclass(frozen=True, slots=True)
class Freedom:
    """How much a search may disturb."""

    symmetric: frozenset[str]  # the sections that keep their symmetry
    in_line: bool = True  # bars that run on into another section keep doing so
    roaming: bool = False  # bars may cross an axis
    step: float = 5.0  # mm


class _Line(NamedTuple):
    """One coordinate of a bar in a shared frame: sign × the mover's own coordinate `axis`, plus shift."""

    axis: int
    sign: int
    shift: float


class _Body(NamedTuple):
    """A bar at a joint, or in its section, seen by the constraints."""

    mover: int
    lines: tuple[_Line | None, ...]  # x, y and z; None along the bar


@dataclass
class Problem:
    movers: list[Mover]
    terms: Terms = field(default_factory=lambda: defaultdict(set))
    stuck: set[str] = field(default_factory=set)  # the first section with a bar that has no place at all

    def require(self, a: _Body, b: _Body, spacing: Spacing, distance: float) -> None:
        """Keep two bars a distance apart, measured in the directions that are across both."""
        shared = [(p, q) for p, q in zip(a.lines, b.lines, strict=True) if p and q]
        for first, second, pairs in ((a, b, shared), (b, a, [(q, p) for p, q in shared])):
            parts = tuple((p.axis, q.axis, p.sign * q.sign, round(p.sign * (q.shift - p.shift), 6)) for p, q in pairs)
            self.terms[first.mover, second.mover].add(Constraint(spacing, distance, parts))

    def require_across(self, upright: _Body, lying: _Body, beam: Placement, distance: float) -> None:
        """Keep a column's bar a distance from the bar of a skewed beam."""
        n = 1 - INDEX[beam.axis]
        (x, y, _), line = upright.lines, lying.lines[n]
        assert x and y and line
        cos, sin, _ = turned((1 - n, n, 0.0), beam.skew)
        own, other = (cos * x.sign, sin * y.sign), (-line.sign, 0.0)
        shift = round(cos * x.shift + sin * y.shift - line.shift, 6)
        self.terms[upright.mover, lying.mover].add(ObliqueGap(Spacing.APART, distance, ((*own, *other, shift),)))
        self.terms[lying.mover, upright.mover].add(ObliqueGap(Spacing.APART, distance, ((*other, *own, shift),)))


def build_problem(
    geometries: Mapping[str, SectionGeometry], joints: Sequence[JointGeometry], basis: Basis, freedom: Freedom
) -> Problem:
    """`geometries` are the sections that may change; all other bars of the joints stay where they are."""
    passages = [joint.passage for joint in joints]
    problem = Problem(make_movers(geometries, passages, freedom.symmetric, freedom.in_line))
    free = len(problem.movers)
    images = {image.key: (n, image) for n, mover in enumerate(problem.movers) for image in mover.images}
    uses: dict[BarKey, list[tuple[JointGeometry, Run]]] = defaultdict(list)
    for joint in joints:
        for run in joint.passage.runs:
            key = run.owner.section.id, run.bar.index
            uses[key].append((joint, run))
            if key not in images:
                images[key] = len(problem.movers), Image(run.owner.geometry, run.bar)
                problem.movers.append(Mover([images[key][1]], np.array([run.bar.at]), np.zeros(1)))
    for mover in problem.movers[:free]:
        lay_grid(mover, freedom.step, freedom.roaming, _known_lines(mover.images[0], uses))
        _narrow(problem, mover, uses, basis)
        if problem.stuck:
            return problem
        price(mover, freedom.symmetric)
    for geometry in geometries.values():
        _within_section(problem, geometry, images, basis)
    for passage in passages:
        _within_joint(problem, passage, images, free)
    return problem


def _known_lines(lead: Image, uses: Uses) -> tuple[set[float], set[float]]:
    """Coordinates of the bars that this one could line up with, in its own section or across the joint."""
    points = {bar.at for bar in lead.geometry.main_bars}
    for joint, run in uses.get(lead.key, ()):
        way = run.owner.axis, run.owner.skew
        in_line = (other for other in joint.passage.runs if (other.owner.axis, other.owner.skew) == way)
        points |= {run.owner.to_section(other.start) for other in in_line if other.owner is not run.owner}
    return {round(x, 9) for x, _ in points}, {y for _, y in points}


def _narrow(problem: Problem, mover: Mover, uses: Uses, basis: Basis) -> None:
    """Drop the places that no arrangement of the other bars could make good."""
    for image in mover.images:
        mover.keep(room.in_section(image.geometry, image.bar, image.places(mover.places), basis))
        for joint, run in uses.get(image.key, ()):
            if len(mover.places):
                mover.keep(room.in_joint(joint, run, image.places(mover.places)))
        if not len(mover.places):
            problem.stuck.add(image.key[0])
            return
    for image in mover.images:
        geometry = image.geometry
        if geometry.section.size and any(corner_bar(geometry.main_bars, *signs) is image.bar for signs in CORNERS):
            at = image.places(mover.places) * np.sign(image.bar.at)
            in_corner = (seat(geometry, image.bar) - at).max(axis=1) <= basis.defaults.sections.corner_reach + SLACK
            if in_corner.any() and not (geometry.cage and geometry.cage.is_round):
                mover.keep(in_corner)


def _in_plane(images: Images, geometry: SectionGeometry, bar: Bar) -> _Body:
    number, image = images[geometry.section.id, bar.index]
    return _Body(number, (_Line(0, image.sx, image.dx), _Line(1, image.sy, image.dy)))


def _within_section(problem: Problem, geometry: SectionGeometry, images: Images, basis: Basis) -> None:
    section = geometry.section
    bodies = {bar: _in_plane(images, geometry, bar) for bar in geometry.bars if (section.id, bar.index) in images}
    gaps = {size: float(needed_bar_gap(section, size, basis)) for size in {bar.size.diameter for bar in bodies}}
    for (one, first), (other, second) in combinations(bodies.items(), 2):
        gap = gaps[max(one.size.diameter, other.size.diameter)]
        problem.require(first, second, Spacing.APART, one.radius + other.radius + gap)
    if section.is_column and geometry.concrete:
        for one, other, between in _main_bar_gaps(geometry):
            problem.require(bodies[one], bodies[other], Spacing.WITHIN, WIDEST_BAR_SPACING * (between + 1) - 1)


def _main_bar_gaps(geometry: SectionGeometry) -> Iterator[tuple[Bar, Bar, int]]:
    """Neighbouring main bars that have auxiliary bars between them, and how many, if the spacing rule holds now."""
    pairs = perimeter_neighbours(geometry.bars)
    if not pairs or any(math.dist(first.at, second.at) > WIDEST_BAR_SPACING for first, second in pairs):
        return
    ring = [first for first, _ in pairs]
    mains = [n for n, bar in enumerate(ring) if not bar.auxiliary]
    for start, end in zip(mains, mains[1:] + mains[:1], strict=True):
        if between := (end - start - 1) % len(ring):
            yield ring[start], ring[end], between


def _at_joint(run: Run, number: int, image: Image) -> _Body:
    owner = run.owner
    if owner.axis == "z":
        return _Body(number, (_Line(0, image.sx, image.dx), _Line(1, image.sy, image.dy), None))
    across, up = _Line(0, image.sx, image.dx + owner.offset), _Line(1, image.sy, image.dy + owner.level)
    return _Body(number, (None, across, up) if owner.axis == "x" else (across, None, up))


def _meet(passage: Passage, one: Run, other: Run) -> bool:
    """Whether each of two crossing bars reaches as far as the other, going by where they are now."""
    for run, crossed in ((one, other), (other, one)):
        n, axis = passage.number[run.id], INDEX[run.owner.axis]
        where = turned(crossed.start, -run.owner.skew)[axis]
        if run.end == "coupler" and not passage.lines.low[n, axis] - 60 < where < passage.lines.high[n, axis] + 60:
            return False
        if run.end == "coupler" and crossed.end == "coupler":
            return False
    return True


def _meet_askew(upright: Run, lying: Run) -> bool:
    """Whether a skewed beam's bar reaches as far as a column's bar."""
    return lying.owner.along(upright.start) > lying.owner.along(lying.stop) - NEARLY_CROSSING


def _within_joint(problem: Problem, passage: Passage, images: Images, free: int) -> None:
    runs = passage.runs
    bodies = [_at_joint(run, *images[run.owner.section.id, run.bar.index]) for run in runs]
    radii = [room.body_radius(passage, run) for run in runs]
    plans = passage.lines.footprints()
    for (m, one), (n, other) in combinations(enumerate(runs), 2):
        if min(bodies[m].mover, bodies[n].mover) >= free:
            continue
        if one.owner.skew != other.owner.skew:
            if one.owner.is_column:  # whose bars come first
                if _meet_askew(one, other):
                    problem.require_across(bodies[m], bodies[n], other.owner, radii[m] + radii[n])
            elif plans[m].distance(plans[n]) < radii[m] + radii[n] + NEARLY_CROSSING:
                level = bodies[n]._replace(lines=(None, None, bodies[n].lines[2]))
                problem.require(bodies[m], level, Spacing.APART, radii[m] + radii[n])
        elif one.owner.axis != other.owner.axis:
            if _meet(passage, one, other):
                problem.require(bodies[m], bodies[n], Spacing.APART, radii[m] + radii[n])
        elif one.owner is other.owner:
            if "coupler" in (one.end, other.end):
                problem.require(bodies[m], bodies[n], Spacing.APART, radii[m] + radii[n])
        elif "coupler" not in (one.end, other.end) and not (one.crank or other.crank):
            db = max(one.bar.size.diameter, other.bar.size.diameter)
            gap = float(least_gap_across(passage.frame, one.owner, other.owner, db))
            problem.require(bodies[m], bodies[n], Spacing.APART_OR_IN_LINE, radii[m] + radii[n] + gap)


def chosen_places(problem: Problem, choice: Sequence[int], sections: Collection[str]) -> dict[BarKey, Array]:
    pairs = zip(problem.movers, choice, strict=True)
    return {i.key: i.places(mover.places[n]) for mover, n in pairs for i in mover.images if i.key[0] in sections}
