"""What a fit has to tell: the bars that moved, or what is in the way."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from design.model.project import Project
from design.shapes.bars import bars_of
from design.solver.arrange import Failure
from design.solver.verdict import FitFault
from design.units import mm
from resources.i18n import N_, Text

MOST_RIVALS = 8


@dataclass(frozen=True, slots=True)
class FitChange:
    section: str
    moved: int  # bars
    furthest: float  # mm
    twin_of: str = ""  # the section that it was split from, to lie in another layer

    @property
    def summary(self) -> Text:
        fields = {"section": self.section, "count": self.moved, "x": mm(self.furthest), "source": self.twin_of}
        moves = Text("{section}: {count} bars move, by up to {x}", **fields)
        if not self.twin_of:
            return moves
        twin = Text("{section} is a new copy of {source}, for the north-south beams", **fields)
        return Text("{first}; {second}", first=twin, second=moves) if self.moved else twin


@dataclass(frozen=True, slots=True)
class Remedy:
    title: Text
    project: Project  # with the remedy applied and the joint fitted


@dataclass(frozen=True, slots=True)
class Obstacle:
    item: str
    reasons: tuple[Text, ...]
    remedies: tuple[Remedy, ...] = ()


@dataclass(frozen=True, slots=True)
class Fit:
    project: Project  # with every joint fitted that could be
    changes: tuple[FitChange, ...]
    obstacles: tuple[Obstacle, ...]  # the items that could not


def changes(before: Project, after: Project) -> tuple[FitChange, ...]:
    earlier = {section.id: section for section in before.sections}
    twins = {
        new.section: old.section
        for was, now in zip(before.joints, after.joints, strict=True)
        for old, new in zip(was.beams, now.beams, strict=True)
        if new.section != old.section
    }
    found = []
    for section in after.sections:
        source = twins.get(section.id, "")
        original = earlier[source or section.id]
        if section != original:
            moves = [math.dist(a.at, b.at) for a, b in zip(bars_of(original), bars_of(section), strict=False)]
            found.append(FitChange(section.id, sum(m > 0 for m in moves), max(moves, default=0), source))
    return tuple(found)


def _told(fault: FitFault, source: str) -> Text:
    return Text(source, item=fault.item, rule=Text(fault.check.rule.title), found=fault.check.message)


def reasons(faults: list[FitFault], failure: Failure, rivals: Sequence[str] = ()) -> Iterator[Text]:
    """`rivals` are the joints that keep this one from a layout that it has by itself."""
    if rivals:
        yield Text(
            "It fits by itself, but not together with {joints}. Give it sections of its own, or change those it shares",
            joints=", ".join(rivals[:MOST_RIVALS]) + "…" * (len(rivals) > MOST_RIVALS),
        )
    if failure.hurried:
        yield Text("The search was cut short; fitting fewer joints at a time gives each longer")
    for fault in faults:
        yield _told(fault, N_("{item}, {rule}: {found}"))
    for name in sorted(failure.stuck):
        yield Text("Some bars of {section} have no place that clears the steel", section=name)
    if failure.stuck:
        return
    for fault in failure.faults:
        if fault.is_new:
            yield _told(fault, N_("Moving the bars would make {item} fail {rule}: {found}"))
    for first, second in () if failure.faults else sorted({tuple(sorted(pair)) for pair in failure.crowded}):
        if first == second:
            yield Text("The room that the steel leaves does not hold all the bars of {section}", section=first)
        else:
            yield Text("The bars of {first} and {second} have no room to pass each other", first=first, second=second)
