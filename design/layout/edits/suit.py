"""Bars laid out from a pattern, made to suit the joints of their section: first the columns', then the beams'."""

import math
from collections import defaultdict
from collections.abc import Callable, Collection, Iterable
from dataclasses import replace

from design.layout.edits.in_the_way import flanges_in_plan, in_the_way
from design.layout.edits.items import duplicate_item
from design.layout.edits.lanes import beam_out_of_the_way, column_out_of_the_way
from design.layout.edits.over_flanges import with_bars_over_flanges, without_bars_over_flanges
from design.layout.edits.patterns import apply_pattern, counts_layers, pattern_text
from design.layout.edits.twins import unlike, with_twins, without_idle_twins
from design.layout.flush import beam_offset
from design.layout.joint.passage import bar_passage
from design.model.joint import Joint, JointBeam
from design.model.project import Assembly, Basis, Project
from design.model.section import Section
from design.shapes.section import section_geometry


def suited(
    project: Project, ids: Iterable[str], counted: Collection[str] = (), step: Callable[[], object] = lambda: None
) -> Project:
    """These sections' bars make way; all others stay. The `counted` ones keep their numbers by layer or by face."""
    sections = {section.id: section for section in project.sections}
    waiting = {name for name in ids if _has_main_bars(sections[name])}
    joints = defaultdict(list)
    for joint in unlike(joint for joint in project.joints if any(use[1] in waiting for use in joint.section_uses)):
        for name in {joint.column, *(beam.section for beam in joint.beams)} & waiting:
            joints[name].append(project.assembly(joint))
    eastward = {beam.section for joint in project.joints for beam in joint.beams if beam.side in "EW"}

    def precedence(name: str) -> tuple[bool, float, bool, str]:
        """The deeper beam keeps its bars outermost. Of two alike, that which runs east and west does."""
        return sections[name].is_beam, -section_geometry(sections[name]).bounds[3], name not in eastward, name

    order = sorted(waiting, key=precedence)
    for name in order:
        step()
        sections[name] = without_bars_over_flanges(sections[name], project.basis)
        now = [replace(each, sections=tuple(sections[s.id] for s in each.sections)) for each in joints[name]]
        moved = _suited(sections[name], now, waiting, name in counted) if now else sections[name]
        sections[name] = with_bars_over_flanges(moved, project.basis, _inward(name, now))
        waiting.remove(name)
    return project.with_items(*(sections[name] for name in order))


def _inward(name: str, joints: list[Assembly]) -> int:
    """The way along a section's x in which its bars are cranked, if they are."""
    beams = ((each, beam) for each in joints for beam in each.joint.beams if beam.section == name and beam.is_cranked)
    offset = sum(beam_offset(each, beam) for each, beam in beams)
    return -int(math.copysign(1, offset)) if offset else 0


def _suited(section: Section, joints: list[Assembly], waiting: Collection[str], counted: bool) -> Section:
    passages, basis = [bar_passage(each) for each in joints], joints[0].basis
    if section.is_column:
        return column_out_of_the_way(section, [flanges_in_plan(each.steelwork) for each in passages], basis, counted)
    # A joint whose column bars are blocked needs other sizes anyway, and must not spoil the layout for the rest.
    passages = [each for each in passages if not each.stops[each.upright].any()] or passages
    size = max((bar.size for bar in section_geometry(section).main_bars), key=lambda size: size.diameter)
    barred = [
        each
        for passage in passages
        for beam in passage.frame.beams
        if beam.section.id == section.id
        for each in dict.fromkeys(in_the_way(passage, beam, size, waiting))
    ]
    runs = (run for passage in passages for run in passage.runs if run.owner.section.id == section.id)
    is_hooked = any(run.end == "hook" and run.owner.entry and run.owner.entry.bars == "through" for run in runs)
    return beam_out_of_the_way(section, barred, basis, counted, is_hooked)


def suited_pattern(project: Project, section: Section, text: str) -> Section:
    """The section with these bars in place of its own. A beam's layers are kept if the text counts them."""
    project = project.with_items(apply_pattern(section, text, project.basis))
    return suited(project, [section.id], [section.id] if counts_layers(text) else []).section(section.id)


def laid_anew(project: Project, joint: Joint) -> Project:
    """Every section of the joint laid out again from its pattern, to suit all the joints that use it.

    A skewed or offset beam meets other things than its fellows do, so it gets a copy if its bars have to differ.
    """
    sources = {}
    for name, beam in project.joint(joint.id).named_beams.items():
        joint = project.joint(joint.id)
        if any(_place(beam)) and any(b.section == beam.section and _place(b) != _place(beam) for b in joint.beams):
            project, copy = duplicate_item(project, beam.section)
            beams = joint.named_beams | {name: beam.changed(section=copy)}
            project, sources[copy] = project.with_items(joint.changed(beams=[*beams.values()])), beam.section
    project, twins = with_twins(project, [joint.id])
    sections = [each for each in project.assembly(project.joint(joint.id)).sections if _has_main_bars(each)]
    project = project.with_items(*(apply_pattern(each, pattern_text(each), project.basis) for each in sections))
    ids = [each.id for each in sections]
    counted = in_layers(project, ids)
    project = suited(project, ids, counted)
    if any(beam.flush for beam in joint.beams):  # its steel has moved as far as its new bars let it
        project = suited(project, ids, counted)
    return without_idle_twins(without_idle_twins(project, twins), sources)


def _place(beam: JointBeam) -> tuple[object, ...]:
    return beam.skew, beam.offset, beam.flush


def in_layers(project: Project, ids: Iterable[str]) -> list[str]:
    """Of these sections, the beams that have several layers to a face, and so must keep the number in each."""
    return [name for name in ids if counts_layers(pattern_text(project.section(name)))]


def first_met(before: Project, after: Project) -> list[str]:
    """The sections that were in no joint before, and whose bars nobody has placed by hand."""
    used, now = ({use[1] for joint in each.joints for use in joint.section_uses} for each in (before, after))
    return [name for name in sorted(now - used) if _is_as_typed(after.section(name), after.basis)]


def with_joint(project: Project, joint: Joint, sides: str = "NS") -> Project:
    """With a new joint, or one that has gained a beam. Where a section crosses itself, `sides` get its twin."""
    after, twins = with_twins(project.with_items(joint), [joint.id], sides)
    fresh = [*first_met(project, after), *twins]
    return suited(after, fresh, in_layers(after, fresh))


def _has_main_bars(section: Section) -> bool:
    return bool(section.extent and section_geometry(section).main_bars)


def _is_as_typed(section: Section, basis: Basis) -> bool:
    if not _has_main_bars(section):
        return False
    both = section, apply_pattern(section, pattern_text(section), basis)
    now, typed = ({(bar.size, bar.at) for bar in section_geometry(each).main_bars} for each in both)
    return now == typed
