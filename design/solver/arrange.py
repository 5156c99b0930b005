"""Finds new bar positions for some sections, so that they fit all the joints given."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace

import numpy as np

from design.layout.edits.bars import place_bars
from design.layout.edits.patterns import with_auxiliary_bars_respread
from design.layout.joint.geometry import joint_geometry
from design.model.project import Assembly, Basis
from design.model.section import Section
from design.shapes.properties import Array
from design.shapes.section import section_geometry
from design.solver.movers import BarKey
from design.solver.problem import Freedom, Problem, build_problem, chosen_places
from design.solver.search import Search
from design.solver.time_limit import TimeLimit
from design.solver.verdict import FitFault, binding, joint_faults, section_faults

SWEEPS = 40
ROUNDS = 6  # of searching, checking, and steering away from what the checks refused
MOST_SETBACKS = 8
MOST_COMPROMISES = 4  # acceptable layouts to look at, in the hope of one that also meets the wishes
REFUSED_PRICE, REFUSED_REACH = 150.0, 10.0
YIELDING = 3.0  # how much dearer it is to move the bars that are meant to stay on the outside


@dataclass(frozen=True)
class Task:
    sections: Mapping[str, Section]  # those that may change
    joints: Sequence[Assembly]  # they must fit
    bystanders: Sequence[Assembly]  # they do not fit now, and must only not get worse
    basis: Basis
    time_limit: TimeLimit
    as_given: Mapping[str, Section | Assembly] = field(default_factory=dict)  # by id, where a remedy has changed one


@dataclass
class Failure:
    """What the nearest attempt came up against."""

    stuck: set[str] = field(default_factory=set)
    crowded: set[tuple[str, str]] = field(default_factory=set)  # pairs of sections whose bars have no room together
    faults: list[FitFault] = field(default_factory=list)
    setbacks: int = 0  # layouts in which every bar fitted, but some other check got worse
    hurried: bool = False  # time ran out before everything was tried


def _freedoms(sections: Mapping[str, Section], quick: bool) -> Iterator[Freedom]:
    """From the least disturbing to the most."""
    everything = frozenset(sections)
    columns = frozenset(name for name, section in sections.items() if section.is_column)
    yield Freedom(everything)
    if not quick:
        yield Freedom(everything, step=2.0)
    for symmetric in dict.fromkeys((columns, everything - columns, frozenset[str]())):
        if symmetric != everything and not (quick and symmetric):
            yield Freedom(symmetric, roaming=not symmetric)
    if not quick:
        yield Freedom(frozenset(), in_line=False, roaming=True, step=2.0)


def arrange(task: Task, quick: bool = False) -> dict[str, Section] | Failure:
    geometries = {name: section_geometry(section) for name, section in task.sections.items()}
    joints = [joint_geometry(assembly) for assembly in task.joints]
    failure, rounds = Failure(), 2 if quick and len(task.joints) == 1 else ROUNDS
    for number, freedom in enumerate(_freedoms(task.sections, quick)):
        task.time_limit.check_cancelled()
        failure.hurried = number > 0 and task.time_limit.is_spent
        if failure.hurried or failure.setbacks >= MOST_SETBACKS:
            break
        problem = build_problem(geometries, joints, task.basis, freedom)
        failure.stuck = problem.stuck
        if not problem.stuck and (found := _solve(task, problem, failure, rounds)):
            return found
    return failure


def _biases(task: Task, problem: Problem) -> list[list[float]]:
    """A cost factor for each mover, once for each direction that could keep its bars on the outside."""
    biases = []
    for sides in ("EW", "NS"):
        staying = {beam.section for each in task.joints for beam in each.joint.beams if beam.side in sides}
        biases.append([YIELDING if mover.images[0].key[0] in staying else 1.0 for mover in problem.movers])
    return biases if all(YIELDING in bias for bias in biases) else [[1.0] * len(problem.movers)]


def _layouts(
    task: Task, problem: Problem, failure: Failure, rounds: int
) -> Iterator[tuple[dict[str, Section], list[FitFault]]]:
    """Layouts that the search believes in, cheapest first, each with what the checks say of it."""
    search = Search([mover.places for mover in problem.movers], problem.terms)
    costs = [mover.costs.copy() for mover in problem.movers]
    biases, misses = _biases(task, problem), 0
    for attempt in range(rounds):
        if attempt and task.time_limit.is_spent:
            return
        choices = []
        for bias in biases:
            biased = [cost * factor for cost, factor in zip(costs, bias, strict=True)]
            if search.run(biased, attempt, SWEEPS, task.time_limit.check_cancelled):
                choices.append(search.choice)
        if not choices:
            movers = [(problem.movers[a], problem.movers[b]) for a, b in search.conflicts()]
            failure.crowded = {(a.images[0].key[0], b.images[0].key[0]) for a, b in movers}
            misses += 1
            if misses == 2:
                return
        choices.sort(key=lambda choice: sum(cost[n] for cost, n in zip(costs, choice, strict=True)))
        for choice in dict.fromkeys(map(tuple, choices)):
            sections = _moved(task, chosen_places(problem, choice, task.sections))
            faults = _faults(task, sections)
            yield sections, faults
            _steer_away(problem, choice, costs, binding(faults) or faults, attempt)


def _solve(task: Task, problem: Problem, failure: Failure, rounds: int) -> dict[str, Section] | None:
    bystanders = {each.joint.id for each in task.bystanders}
    acceptable: list[tuple[int, dict[str, Section]]] = []
    for sections, faults in _layouts(task, problem, failure, rounds):
        if refusals := binding(faults):
            if not failure.faults or len(refusals) < len(failure.faults):
                failure.faults = refusals
            elsewhere = any(fault.item in bystanders for fault in refusals)
            failure.setbacks += elsewhere or all(fault.is_new and not fault.bars for fault in refusals)
        else:
            acceptable.append((len(faults), sections))
        if not faults or len(acceptable) >= MOST_COMPROMISES or failure.setbacks >= MOST_SETBACKS:
            break
    return min(acceptable, key=lambda pair: pair[0])[1] if acceptable else None


def _moved(task: Task, places: Mapping[BarKey, Array]) -> dict[str, Section]:
    sections = {}
    for name, section in task.sections.items():
        bars = section_geometry(section).bars
        own = {index: (float(at[0]), float(at[1])) for (owner, index), at in places.items() if owner == name}
        own = {index: at for index, at in own.items() if math.dist(at, bars[index].at) > 1e-6}
        moved = place_bars(section, own) if own else section
        if section.is_column and (faults := section_faults(moved, section, task.basis)):
            respread = with_auxiliary_bars_respread(moved, task.basis)
            moved = respread if len(section_faults(respread, section, task.basis)) < len(faults) else moved
        sections[name] = moved
    return sections


def _faults(task: Task, sections: Mapping[str, Section]) -> list[FitFault]:
    faults = []
    for name, section in sections.items():
        before = task.as_given.get(name, task.sections[name])
        assert isinstance(before, Section)
        faults += section_faults(section, before, task.basis)
    for group, must_fit in ((task.joints, True), (task.bystanders, False)):
        for assembly in group:
            if binding(faults):
                return faults
            task.time_limit.check_cancelled()
            now = replace(assembly, sections=tuple(sections.get(each.id, each) for each in assembly.sections))
            earlier = task.as_given.get(assembly.joint.id, assembly)
            assert isinstance(earlier, Assembly)
            faults += joint_faults(now, earlier, must_fit)
    return faults


def _steer_away(
    problem: Problem, choice: Sequence[int], costs: list[Array], faults: list[FitFault], attempt: int
) -> None:
    """Make the neighbourhood of the refused places dear: of the bars that a check names, or else of all that moved."""
    named = {key for fault in faults for key in fault.bars}
    for mover, n, cost in zip(problem.movers, choice, costs, strict=True):
        blamed = any(image.key in named for image in mover.images) if named else mover.costs[n] > 0
        if blamed:
            near = np.abs(mover.places - mover.places[n]) <= REFUSED_REACH * (attempt + 1)
            cost += REFUSED_PRICE * len(mover.images) * (near.all(axis=1) + 0.2 * near.sum(axis=1))
