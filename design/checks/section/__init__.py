"""The detailing rules of a section: cover, clearances, clashes, bars, hoops and limits.

Those that need a load or a strength, `axial` and `rc_beams`, are run by the caller that has them.
"""

from collections.abc import Iterator

from design.checks.section import (
    bars,
    clashes,
    clearances,
    cover,
    gravity,
    hoop_forms,
    hoop_spacing,
    limits,
    rc_bars,
    rc_hoops,
    slenderness,
)
from design.checks.section.sharing import shared_by
from design.members.scope import basis_of
from design.model.project import Basis
from design.results import Check, cited
from design.shapes.section import SectionGeometry


@shared_by("makeup", most=64)
def detailing_checks(geometry: SectionGeometry, basis: Basis) -> Iterator[Check]:
    basis = basis_of(geometry.section, basis)
    for module in (
        cover,
        clearances,
        clashes,
        bars,
        rc_bars,
        hoop_spacing,
        rc_hoops,
        hoop_forms,
        gravity,
        slenderness,
        limits,
    ):
        yield from cited(module.checks(geometry, basis), basis)
