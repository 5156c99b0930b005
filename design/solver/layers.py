"""Crossing bars cannot share a level, so a beam section that runs both ways through a joint needs a twin."""

from collections.abc import Mapping, Sequence

from design.layout.edits.items import delete_items, free_id, repointed
from design.layout.joint.passage import bar_passage
from design.model.joint import Joint
from design.model.project import Project
from design.shapes.section import CONTACT


def crossing_itself(project: Project, joint: Joint) -> list[str]:
    """The sections whose bars meet their own at this joint."""
    passage = bar_passage(project.assembly(joint))
    pairs = ((passage.runs[m], passage.runs[n]) for m, n in zip(*(passage.bar_gaps < -CONTACT).nonzero(), strict=True))
    crossing = ((a.owner, b.owner) for a, b in pairs if (a.owner.axis, b.owner.axis) == ("x", "y"))
    return sorted({a.section.id for a, b in crossing if a.section.id == b.section.id})


def used_both_ways(joints: Sequence[Joint]) -> list[str]:
    beams = [beam for joint in joints for beam in joint.beams]
    along_x, along_y = ({beam.section for beam in beams if beam.side in sides} for sides in ("EW", "NS"))
    return sorted(along_x & along_y)


def with_twin(project: Project, section_id: str) -> tuple[Project, str]:
    """A copy of the section takes over wherever it runs north-south, so a beam has the same bars at both ends."""
    twin = project.section(section_id).changed(id=free_id(project, f"{section_id[:70]}Y"))
    joints = []
    for joint in project.joints:
        taken = [beam.section == section_id and beam.side in "NS" for beam in joint.beams]
        if any(taken):
            beams = (beam.changed(section=twin.id) if t else beam for beam, t in zip(joint.beams, taken, strict=True))
            joints.append(joint.changed(beams=tuple(beams)))
    return project.with_items(twin, *joints), twin.id


def without_idle_twins(project: Project, sources: Mapping[str, str]) -> Project:
    """A twin that ended up with the same bars as its source was not needed."""
    idle = {twin: name for twin, name in sources.items() if project.section(twin).bars == project.section(name).bars}
    if not idle:
        return project
    return delete_items(project.changed(joints=[repointed(joint, idle) for joint in project.joints]), idle)
