"""Making, renaming, copying and deleting the items of a project."""

import re
from collections.abc import Collection, Iterable, Mapping
from itertools import count, cycle

from design.errors import InputError
from design.model.joint import SIDES, Joint
from design.model.project import Item, Project
from design.model.secondary import Secondary
from design.model.section import Section
from design.shapes.section import section_geometry
from resources.i18n import Text


def free_id(project: Project, like: str) -> str:
    """`like` itself if it is unused, or else with the next number: C1 gives C2."""
    taken = {item.id for item in project.items}
    match = re.fullmatch(r"(.*?)([0-9]{0,6})", like)
    assert match is not None
    numbered = (f"{match[1][:72]}{number}" for number in count(int(match[2] or 1) + 1))
    return like if like not in taken else next(name for name in numbered if name not in taken)


def _item(project: Project, item_id: str) -> Item:
    item = project.find(item_id)
    if item is None:
        raise InputError(Text('The project has no item "{name}"', name=item_id))
    return item


def repointed(joint: Joint, new_ids: Mapping[str, str]) -> Joint:
    """With other sections in place of those that `new_ids` has, wherever it uses them."""
    if all(used not in new_ids for _, used, _ in joint.section_uses):
        return joint
    columns = {field: new_ids[used] for field in ("column", "above") if (used := getattr(joint, field)) in new_ids}
    beams = [beam.changed(section=new_ids.get(beam.section, beam.section)) for beam in joint.beams]
    return joint.changed(beams=beams, **columns)


def rename_item(project: Project, old: str, new: str) -> Project:
    """Joints and secondary beams follow a section that they name."""
    renamed = _item(project, old).changed(id=new)
    return project.changed(
        sections=[renamed if section.id == old else section for section in project.sections],
        joints=[renamed if joint.id == old else repointed(joint, {old: new}) for joint in project.joints],
        secondaries=[
            renamed if each.id == old else each.changed(**{f: new for f, used, _ in each.section_uses if used == old})
            for each in project.secondaries
        ],
    )


def duplicate_item(project: Project, item_id: str) -> tuple[Project, str]:
    """The project with a copy of the item, and the copy's id."""
    copy = _item(project, item_id).changed(id=free_id(project, item_id))
    return project.with_items(copy), copy.id


def joints_using(project: Project, section_id: str) -> list[Joint]:
    return [joint for joint in project.joints if any(used == section_id for _, used, _ in joint.section_uses)]


def users_of(project: Project, section_id: str) -> list[Joint | Secondary]:
    return [user for user in project.users if any(used == section_id for _, used, _ in user.section_uses)]


def joints_among(project: Project, item_ids: Iterable[str]) -> list[str]:
    """The ids of the joints that are named, or that use a section that is."""
    chosen = set(item_ids)
    return [j.id for j in project.joints if j.id in chosen or any(used in chosen for _, used, _ in j.section_uses)]


def bar_ends_at(column: Section) -> str:
    """For a new beam. No bar can pass through a box or a pipe."""
    return "mixed" if column.steel and column.steel.profile.is_tube else "through"


def joint_of_sections(project: Project, chosen: Collection[str]) -> Joint:
    """Of the chosen sections, or else the first: one beam on every side, or one east-west and one north-south."""
    sections = sorted(project.sections, key=lambda section: section.id not in chosen)
    column = next(section for section in sections if section.is_column)
    beams = [section.id for section in sections if section.is_beam]
    pair = beams[:2] if all(beam in chosen for beam in beams[:2]) else beams[:1]
    entries = [{"side": side, "section": beam, "bars": bar_ends_at(column)} for side, beam in zip(SIDES, cycle(pair))]
    return Joint.parse({"id": free_id(project, "J1"), "storey": column.storey, "column": column.id, "beams": entries})


def secondary_of_sections(project: Project, chosen: Collection[str]) -> Secondary:
    """The shallower of two beams into the middle of the deeper: of those chosen, or else of the first."""
    beams = sorted((each for each in project.sections if each.is_beam), key=lambda each: each.id not in chosen)[:2]
    beams.sort(key=lambda each: section_geometry(each).bounds[1])
    girder = beams[0]
    fields = {"id": free_id(project, "S1"), "storey": girder.storey, "girder": girder.id, "beam": beams[-1].id}
    return Secondary.parse(fields | ({"at": girder.length / 2} if girder.length else {}))


def delete_items(project: Project, item_ids: Iterable[str]) -> Project:
    """Refuses to take a section from under a joint that stays."""
    doomed = set(item_ids)
    joints = [joint for joint in project.joints if joint.id not in doomed]
    secondaries = [each for each in project.secondaries if each.id not in doomed]
    users: list[Joint | Secondary] = [*joints, *secondaries]
    for joint in users:
        for _, used, _ in joint.section_uses:
            if used in doomed:
                raise InputError(Text("{section} is used by joint {joint}", section=used, joint=joint.id))
    return project.changed(
        sections=[s for s in project.sections if s.id not in doomed], joints=joints, secondaries=secondaries
    )
