"""Adding and removing a joint's beams, and giving a member a section of its own."""

from design.layout.edits.items import bar_ends_at, duplicate_item, repointed
from design.layout.edits.suit import with_joint
from design.layout.edits.templates import TEMPLATES, add_template
from design.layout.edits.twins import twin_of
from design.model.joint import MOST_SKEW, OPPOSITE, Joint, JointBeam
from design.model.project import Project


def with_beam(joint: Joint, name: str, **fields: object) -> Joint:
    beams = joint.named_beams.items()
    return joint.changed(beams=[beam.with_place(**fields) if each == name else beam for each, beam in beams])


def with_flush_beams(joint: Joint, name: str, face: str) -> Joint:
    """The beam opposite follows, if the two were in line, so that their bars still run through."""
    beam = joint.named_beams[name]
    other = joint.beam(OPPOSITE[beam.side])
    if other and name == beam.side and (other.offset, other.flush, other.skew) == (beam.offset, beam.flush, beam.skew):
        joint = with_beam(joint, other.side, flush=face)
    return with_beam(joint, name, flush=face)


def add_beam(project: Project, joint: Joint, side: str) -> Project:
    if not any(section.is_beam for section in project.sections):
        project = add_template(project, next(each for each in TEMPLATES if each.kind == "beam"))[0]
    return with_last_beam(project, joint.changed(beams=[*joint.beams, new_beam(project, joint, side)]))


def with_last_beam(project: Project, joint: Joint) -> Project:
    """The joint has just gained it. Its bars take another level than those which they cross."""
    return with_joint(project, joint, "NS" if joint.beams[-1].side in "NS" else "EW")


def new_beam(project: Project, joint: Joint, side: str) -> JointBeam:
    """Like the beam opposite, so that its bars run through; failing that, like any beam at hand.

    A second beam on a side is like the first, and turned away from it.
    """
    if first := joint.beam(side):
        return first.with_place(offset=0.0, skew=-MOST_SKEW if first.skew > 0 else MOST_SKEW)
    if opposite := joint.beam(OPPOSITE[side]):
        return opposite.changed(side=side)
    if joint.beams:
        across = joint.beams[0]
        twin = twin_of(project, across.section, "NS" if side in "NS" else "EW")
        return across.with_place(side=side, offset=0.0, skew=0.0, section=twin or across.section)
    section = next(section.id for section in project.sections if section.is_beam)
    return JointBeam.parse({"side": side, "section": section, "bars": bar_ends_at(project.section(joint.column))})


def with_beam_on(joint: Joint, name: str, beam: JointBeam | None) -> Joint:
    """When the first beam of a side is removed, the second takes its name."""
    beams = joint.named_beams | {name: beam}
    return joint.changed(beams=tuple(filter(None, beams.values())))


def with_own_section(project: Project, joint: Joint, section_id: str) -> Project:
    """This joint gets a copy of the section, wherever it uses it; the other joints keep the original."""
    project, copy = duplicate_item(project, section_id)
    return project.with_items(repointed(joint, {section_id: copy}))
