"""Adding and removing a joint's beams, and giving a member a section of its own."""

from design.layout.edits.items import duplicate_item, repointed
from design.layout.edits.templates import TEMPLATES, add_template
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
    """Like the beam opposite, so that its bars run through; failing that, like any beam at hand.

    A second beam on a side is like the first, and turned away from it.
    """
    if first := joint.beam(side):
        beam = first.with_place(offset=0.0, skew=-MOST_SKEW if first.skew > 0 else MOST_SKEW)
    elif opposite := joint.beam(OPPOSITE[side]):
        beam = opposite.changed(side=side)
    elif joint.beams:
        beam = joint.beams[0].with_place(side=side, offset=0.0, skew=0.0)
    else:
        section = next((section.id for section in project.sections if section.is_beam), None)
        if section is None:
            project, section = add_template(project, next(each for each in TEMPLATES if each.kind == "beam"))
        beam = JointBeam.parse({"side": side, "section": section})
    return project.with_items(joint.changed(beams=[*joint.beams, beam]))


def with_beam_on(joint: Joint, name: str, beam: JointBeam | None) -> Joint:
    """When the first beam of a side is removed, the second takes its name."""
    beams = joint.named_beams | {name: beam}
    return joint.changed(beams=tuple(filter(None, beams.values())))


def with_own_section(project: Project, joint: Joint, section_id: str) -> Project:
    """This joint gets a copy of the section, wherever it uses it; the other joints keep the original."""
    project, copy = duplicate_item(project, section_id)
    return project.with_items(repointed(joint, {section_id: copy}))
