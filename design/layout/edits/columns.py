"""Which choices about its column's steel a joint has."""

from design.model.joint import Joint
from design.model.project import Project


def can_taper(project: Project, joint: Joint) -> bool:
    return bool(joint.above and project.section(joint.above).steel and project.section(joint.column).steel)


def can_run_on(project: Project, joint: Joint) -> bool:
    return joint.roof and project.section(joint.column).steel is not None


def has_tube(project: Project, joint: Joint) -> bool:
    steel = project.section(joint.column).steel
    return steel is not None and steel.profile.is_tube
