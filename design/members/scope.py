"""Which code a member answers to."""

from design.codes.src import ch06_scope as ch06
from design.model.project import Basis
from design.model.section import Section
from design.shapes.steel import steel_geometry


def is_rc(section: Section) -> bool:
    """Whether the concrete code designs it: it has no steel shape, or it is a column with too little."""
    if section.steel is None:
        return True
    area = steel_geometry(section.steel).properties.area
    return section.is_column and round(100 * area, 3) < ch06.LEAST_STEEL * section.gross_area


def basis_of(section: Section, basis: Basis) -> Basis:
    """The basis that this member answers to."""
    return basis.as_plain_rc(is_rc(section))
