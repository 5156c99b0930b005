"""The widest hoop spacing that the detailing rules allow at a member's ends."""

from design.checks.section import axial, gravity, rc_hoops
from design.checks.section.hoop_spacing import is_spiral, least_hoop_ratio, src_limits
from design.members.hoop_spacing import WIDEST_SPIRAL_GAP
from design.members.scope import basis_of
from design.model.project import Basis
from design.model.section import Section
from design.shapes.section import section_geometry


def largest_end_spacing(section: Section, basis: Basis, Pu: float = 0.0) -> float | None:
    """In mm, for the section's own hoops and ties; None if it has no hoops, or if no limit binds.

    `Pu` is the greatest factored compression, in tf. What shear and confinement ask in area is not included.
    """
    geometry, hoops, basis = section_geometry(section), section.hoops, basis_of(section, basis)
    if hoops is None:
        return None
    others = []
    if basis.plain_rc:
        limits = list(rc_hoops.limits(geometry, hoops, basis))
        if geometry.main_bars and (section.seismic or basis.concrete_code == 2023):
            if axial.is_compressed_beam(section, Pu):
                limits += axial.beam_limits(geometry)
            elif section.is_column and not section.seismic:
                limits.append(gravity.limit(gravity.COLUMN, geometry))
        if section.is_column and is_spiral(hoops):
            others.append(WIDEST_SPIRAL_GAP + hoops.bar.diameter)
    else:
        limits = list(src_limits(geometry, hoops, basis))
        if needed := least_hoop_ratio(geometry):
            width, percent = needed
            others.append(100 * 2 * hoops.bar.area / (width.value * percent))
    return min([*(float(limit.most) for limit in limits if limit.binds), *others], default=None)
