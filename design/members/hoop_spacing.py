"""How far apart a member's hoops may be, and how far its end zones run."""

import math
from collections.abc import Sequence

from design.formula import Term, greatest, least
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


LEAST_SPACING, THIN_HOOP_SPACING, WIDEST_SPIRAL_GAP = 75.0, 100.0, 75.0


def confined_length(section: Section) -> Term | None:
    """9.5.3(3) and 9.6.3(3), as 18.3.4.1 and 18.4.5.1 of the concrete code. None if it needs the member's length."""
    assert section.extent is not None
    if section.is_beam:
        return (2 * Term("h", section.extent[1])).named("l0", "mm")
    if section.length is None:
        return None
    return greatest(Term("h", max(section.extent)), Term("hn", section.length) / 6, 450).named("l0", "mm")


def _thin_hoop_zone(section: Section) -> Term:
    """Draft 4.3.5(3)."""
    assert section.extent is not None
    return (1.5 * Term("h", max(section.extent))).named("l0", "mm")


def least_end_zone(section: Section) -> Term | None:
    """The length from each joint face that satisfies every rule set; None if it needs the member's length."""
    assert section.extent is not None
    if not section.is_column or is_rc(section):
        return confined_length(section)
    length = confined_length(section) if section.seismic else Term("l0", max(section.extent), "mm")
    if length is not None and section.hoops and section.hoops.size == "D10":
        return max(length, _thin_hoop_zone(section), key=float)
    return length


def end_zone(section: Section) -> float:
    """How far the end spacing runs from each joint face, in mm: throughout, if that cannot be worked out."""
    least = least_end_zone(section)
    return (section.hoops and section.hoops.zone) or (math.inf if least is None else float(least))


def smallest_bar(geometry: SectionGeometry) -> Term:
    return Term("db", min(bar.size.diameter for bar in geometry.main_bars))


def against_buckling(geometry: SectionGeometry) -> Term:
    """Concrete code of 2023, 18.3.4.4 and 18.4.5.3: a stronger bar buckles sooner."""
    kinds = dict.fromkeys((bar.fy, bar.size.diameter) for bar in geometry.main_bars)
    return min(((6 if fy <= 4200 else 5.5 if fy <= 5000 else 5) * Term("db", db) for fy, db in kinds), key=float)


def largest_column_spacing(geometry: SectionGeometry) -> Term | None:
    """9.6.3(3), in the confined zone; None without main bars."""
    extent = geometry.section.extent
    if extent is None or not geometry.main_bars:
        return None
    return least(Term("b", min(extent)) / 4, 150, 6 * smallest_bar(geometry))


def confined_spacing(geometry: SectionGeometry) -> Term:
    """18.4.5.3."""
    assert geometry.section.extent is not None
    so: Term | float = 150
    if pairs := held_pairs(geometry):
        hx, _ = widest_gap(pairs)
        so = least(greatest(100 + (350 - hx) / 3, 100), 150).named("so", "mm")
    return least(Term("b", min(geometry.section.extent)) / 4, against_buckling(geometry), so)
