"""Judges a layout by the real checks. The search only proposes; nothing is returned that has not passed here."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass

from design.evaluation.joint import evaluate_joint
from design.evaluation.section import evaluate_section
from design.members.zones import as_at_the_ends
from design.model.project import Assembly, Basis
from design.model.section import Section
from design.results import Check, ItemResult, Status
from design.solver.movers import BarKey

SECTION_RULES = {
    "src.cover.bar",
    "src.bar.inside-hoop",
    "src.clearance.bar-steel",
    "src.clearance.bar-bar",
    "src.clearance.column-bar",
    "src.concrete.aggregate",
    "src.section.clash",
}
JOINT_RULES = {
    "src.joint.passage",
    "src.joint.layers",
    "src.joint.clash",
    "src.joint.hook",
    "src.clearance.bar-steel",
    "src.clearance.bar-bar",
    "src.coupler.seat",
    "src.coupler.room",
    "src.hole.single",
    "src.hole.weld",
}
"""With SECTION_RULES, the rules about where bars lie. They must hold; any other must only not get worse."""
WISHED_RULES = {"src.bar.minimum", "src.bar.column-spacing", "src.joint.hoop-room", "src.joint.hoop", "src.hole.hoop"}
"""Moving bars may mend these, but their cause may as well be a size or a bolt, so a layout is not refused for them."""


@dataclass(frozen=True, slots=True)
class FitFault:
    item: str
    check: Check
    is_new: bool  # the check did not fail before the bars were moved
    binds: bool  # a layout with this fault is refused
    bars: tuple[BarKey, ...]


def _faults(
    now: Iterable[ItemResult], before: Iterable[ItemResult], rules: set[str], sections: Mapping[str, str]
) -> Iterator[FitFault]:
    for result, earlier in zip(now, before, strict=True):
        failed = {check.rule for check in earlier.checks if check.status is Status.FAIL}
        for check in (check for check in result.checks if check.status is Status.FAIL):
            is_new = check.rule not in failed
            # A hoop that is short of cover, or two plates that overlap, are not for moving bars to mend.
            names_bars = any("bar:" in part for part in check.parts)
            is_about_bars = names_bars if check.rule.id.endswith(".clash") else check.parts != ("hoop",)
            binds = is_new or (check.rule.id in rules and is_about_bars)
            if binds or (rules and check.rule.id in WISHED_RULES):
                yield FitFault(result.id, check, is_new, binds, _bars(check, sections))


def _bars(check: Check, sections: Mapping[str, str]) -> tuple[BarKey, ...]:
    """The bars that a check names; `sections` gives each member's section id."""
    named = (part.rpartition("/") for part in check.parts)
    parts = ((member, *name.split(":", 1)) for member, _, name in named if ":" in name)
    # A bar in two pieces has ids such as `bar:17.upper`.
    bars = ((member, piece.partition(".")[0]) for member, kind, piece in parts if kind in ("bar", "coupler"))
    return tuple((sections[member], int(number)) for member, number in bars if member in sections)


def section_faults(section: Section, before: Section, basis: Basis) -> list[FitFault]:
    """Of the bars that reach a joint: those at mid-span are neither moved nor in the way."""
    now, earlier = (evaluate_section(as_at_the_ends(each), basis) for each in (section, before))
    return list(_faults([now], [earlier], SECTION_RULES, {"": section.id}))


def joint_faults(assembly: Assembly, before: Assembly, must_fit: bool = True) -> list[FitFault]:
    joint = assembly.joint
    members = {"column": joint.column, "above": joint.above or joint.column}
    members |= {name: beam.section for name, beam in joint.named_beams.items()}
    return list(_faults(evaluate_joint(assembly), evaluate_joint(before), JOINT_RULES if must_fit else set(), members))


def binding(faults: Iterable[FitFault]) -> list[FitFault]:
    return [fault for fault in faults if fault.binds]


def misfits(assembly: Assembly) -> list[FitFault]:
    """What keeps a joint's bars from being placed as they stand."""
    in_sections = (fault for each in assembly.sections for fault in section_faults(each, each, assembly.basis))
    return binding([*in_sections, *joint_faults(assembly, assembly)])
