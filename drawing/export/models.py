"""A joint's IFC model, with the marks and the verdict of its sheets."""

from collections import defaultdict

from design.evaluation.joint import evaluate_joint
from design.evaluation.section import evaluate_section
from design.layout.joint.geometry import JointGeometry, joint_geometry
from design.layout.joint.parts import Hole
from design.model.joint import Joint
from design.model.project import Project
from design.results import Status
from design.shapes.solids import member_of
from drawing.joint.fittings import coupler_groups, diaphragm_levels, hole_groups
from drawing.paper.verdict import status_text
from exchange.ifc.joint import Lettering, joint_ifc
from resources.i18n import tr


def joint_model(project: Project, joint: Joint) -> tuple[bytes, bool]:
    """The file, and whether the joint or one of its members fails a check."""
    assembly = project.assembly(joint)
    geometry, own = joint_geometry(assembly), evaluate_joint(assembly)
    results = [*own, *(evaluate_section(section, assembly.basis) for section in assembly.sections)]
    fails = any(result.status is Status.FAIL for result in results)
    failing = defaultdict(list)
    for check in own[0].checks:
        for part in check.parts if check.status is Status.FAIL else ():
            failing[part].append(check.rule.id)
    marks = {plate.id: level.mark for level in diaphragm_levels(geometry) for plate in level.plates}
    marks |= {spot.prism: group.mark for group in coupler_groups(geometry) for spot in group.spots}
    verdict = tr("CHECKS FAIL - NOT FOR CONSTRUCTION") if fails else status_text(results)
    return joint_ifc(geometry, project.name, Lettering(verdict, marks, _hole_marks(geometry), failing)), fails


def _hole_marks(geometry: JointGeometry) -> dict[Hole, tuple[str, str]]:
    """A group lists a hole through a web and its plates once, but each of them has an opening here."""
    return {
        hole: (group.mark, f"{group.title} {group.size}")
        for group in hole_groups(geometry)
        for hole in geometry.holes
        if (hole.kind, member_of(hole.prism), hole.axis, round(hole.diameter, 1))
        == (group.kind, group.member, group.axis, group.diameter)
    }
