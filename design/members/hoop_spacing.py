"""How far apart a member's hoops may be, and how far its end zones run."""

import math
from collections.abc import Sequence

from design.codes.concrete import ch18_detailing as ch18
from design.codes.src import ch04_detailing as ch04
from design.codes.src import ch09_seismic_detailing as ch09
from design.formula import Term, Value
from design.members.scope import is_rc
from design.model.section import Section
from design.shapes.bars import Bar, perimeter_neighbours
from design.shapes.outline import XY
from design.shapes.section import SectionGeometry


def widest_gap(pairs: Sequence[tuple[Bar, Bar]]) -> tuple[Term, tuple[XY, XY]]:
    """hx, and the two bar centres that give it."""
    ends = max(((first.at, second.at) for first, second in pairs), key=lambda ends: math.dist(*ends))
    return Term("hx", math.dist(*ends), "mm"), ends


def held_pairs(geometry: SectionGeometry) -> list[tuple[Bar, Bar]]:
    """The held bars that follow one another round a rectangular hoop. A round hoop has none: it holds every bar."""
    return [] if geometry.cage and geometry.cage.is_round else perimeter_neighbours(geometry.held_bars)


def beam_zone(section: Section) -> Term:
    assert section.extent is not None
    return ch18.beam_l0(Term("h", section.extent[1]))


def column_zone(section: Section) -> Term | None:
    """The confined length; None if the member's length is not given."""
    assert section.extent is not None
    return ch18.column_l0(Term("h", max(section.extent)), Term("hn", section.length)) if section.length else None


def thin_hoop_zone(section: Section) -> Term:
    assert section.extent is not None
    return ch04.thin_hoop_zone(Term("h", max(section.extent)))


def least_end_zone(section: Section) -> Term | None:
    """The length from each joint face that satisfies every rule set; None if it cannot be worked out."""
    assert section.extent is not None
    if not section.is_column:
        return beam_zone(section) if section.is_beam else None
    if is_rc(section):
        return column_zone(section)
    length = column_zone(section) if section.seismic else Term("l0", max(section.extent), "mm")
    if length is not None and section.hoops and section.hoops.size == "D10":
        return max(length, thin_hoop_zone(section), key=float)
    return length


def end_zone(section: Section) -> float:
    """How far the end spacing runs from each joint face, in mm: throughout, if that cannot be worked out."""
    least = least_end_zone(section)
    return (section.hoops and section.hoops.zone) or (math.inf if least is None else float(least))


def smallest_bar(geometry: SectionGeometry) -> Term:
    return Term("db", min(bar.size.diameter for bar in geometry.main_bars))


def against_buckling(geometry: SectionGeometry) -> Value:
    """The spacing that the main bar most prone to buckle asks for."""
    kinds = dict.fromkeys((bar.fy, bar.size.diameter) for bar in geometry.main_bars)
    return min((ch18.buckling_spacing(fy, Term("db", db)) for fy, db in kinds), key=float)


def largest_column_spacing(geometry: SectionGeometry) -> Term | None:
    """In the confined zone of an SRC column; None without main bars."""
    extent = geometry.section.extent
    if extent is None or not geometry.main_bars:
        return None
    return ch09.column_end_spacing(Term("b", min(extent)), smallest_bar(geometry))


def confined_spacing(geometry: SectionGeometry) -> Term:
    """In the confined zone of an RC member."""
    assert geometry.section.extent is not None
    hx = widest_gap(pairs)[0] if (pairs := held_pairs(geometry)) else None
    return ch18.column_end_spacing(Term("b", min(geometry.section.extent)), against_buckling(geometry), hx)
