"""The widest hoop spacing that the detailing rules allow at a column's ends."""

from design.checks.section import gravity, hoop_spacing, rc_hoops
from design.codes.concrete import ch25_details as ch25
from design.members.scope import basis_of
from design.model.project import Basis
from design.model.section import Section
from design.shapes.section import section_geometry


def largest_end_spacing(column: Section, basis: Basis) -> float | None:
    """In mm, for its own hoops and ties; None if no limit binds. What shear and confinement ask is not included."""
    geometry, hoops, basis = section_geometry(column), column.hoops, basis_of(column, basis)
    if hoops is None:
        return None
    others = []
    if basis.plain_rc:
        limits = list(rc_hoops.column_limits(geometry, hoops))
        if geometry.main_bars and not column.seismic and basis.concrete_code == 2023:
            limits.append(gravity.limit(gravity.COLUMN, geometry))
        if hoop_spacing.is_spiral(hoops):
            others.append(ch25.WIDEST_SPIRAL_GAP + hoops.bar.diameter)
    else:
        limits = list(hoop_spacing.column_limits(geometry, hoops, basis))
        if needed := hoop_spacing.least_hoop_ratio(geometry):
            width, percent = needed
            others.append(100 * 2 * hoops.bar.area / (width.value * percent))
    return min([*(float(limit.most) for limit in limits), *others], default=None)
