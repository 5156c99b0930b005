"""A section's failures of cover and clearance alone: what a drag in a joint can cause, without its whole evaluation."""

from functools import lru_cache

from design.checks.kinds import MEMBERS, run_checks
from design.members.scope import basis_of
from design.model.project import Basis
from design.model.section import Section
from design.results import Check, Status, governing
from design.shapes.section import section_geometry


@lru_cache(maxsize=16)
def crowding(section: Section, basis: Basis) -> list[Check]:
    room = MEMBERS[section.kind].room
    checks = governing(run_checks(room, section_geometry(section), basis_of(section, basis)))
    return [check for check in checks if check.status is Status.FAIL and any("bar:" in part for part in check.parts)]
