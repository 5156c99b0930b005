"""Concrete code of 2023, 18.3.4, 18.4.5 and 25.7: the hoops and ties of an RC member."""

import math
from collections.abc import Iterator

from design.checks.section.held_bars import legs_apart, tied_all_round, tied_along_face
from design.checks.section.hoop_spacing import (
    HOOP,
    HOOP_SEISMIC,
    HOOP_ZONE,
    STIRRUP,
    SpacingLimit,
    closest_spacing,
    least_depth,
    seismic_beam_limits,
    seismic_beam_zone,
    spiral_pitch,
    zone_check,
)
from design.editions import concrete, plain_rc
from design.formula import Term, least, sqrt
from design.members.hoop_spacing import (
    against_buckling,
    confined_length,
    confined_spacing,
    smallest_bar,
)
from design.model.project import Basis
from design.model.section import Hoops, Section
from design.results import Check, Rule
from design.shapes.bars import top_and_bottom
from design.shapes.section import SectionGeometry
from design.units import mm
from resources.i18n import N_, Text

COLUMN_HOOPS = Rule(
    "rc.seis.column-hoops",
    N_("Hoops of a seismic RC column"),
    concrete(None, "18.4.5.2, 18.4.5.3, 18.4.5.5"),
    note=N_("Auxiliary bars count neither for hx nor for db."),
)
TIE_SPACING = Rule("rc.tie.column", N_("Hoops of an RC column"), concrete(None, "25.7.2"))
BEAM_TIES = Rule(
    "rc.seis.beam-ties",
    N_("Tied bars of a seismic RC beam"),
    concrete(None, "18.3.4.2"),
    note=N_("Only advice under the concrete code of 2011."),
)
THICK_COVER = Rule(
    "rc.cover.thick",
    N_("Thick cover outside the hoops"),
    plain_rc(None, "18.4.5.7"),
    note=N_("A thicker shell needs an outer set of hoops, which a section cannot hold. Corners only advise."),
)
_STIRRUP_HOOK = plain_rc("5.14.2", "25.7.1.3(b)")


def checks(geometry: SectionGeometry, basis: Basis) -> Iterator[Check]:
    hoops = geometry.section.hoops
    if basis.plain_rc and hoops:
        yield from (limit.check(hoops) for limit in limits(geometry, hoops, basis))
        yield from _column(geometry, hoops, basis) if geometry.section.is_column else _beam(geometry, hoops, basis)


def limits(geometry: SectionGeometry, hoops: Hoops, basis: Basis) -> Iterator[SpacingLimit]:
    section = geometry.section
    assert section.extent is not None
    if not geometry.main_bars:
        return
    if section.is_column:
        db, dh, b = smallest_bar(geometry), Term("dh", hoops.bar.diameter), Term("b", min(section.extent))
        yield SpacingLimit(TIE_SPACING, least(16 * db, 48 * dh, b))
        for rule in (HOOP_SEISMIC, COLUMN_HOOPS) if section.seismic else ():
            yield from confining_limits(rule, geometry)
    elif d := least_depth(geometry):
        # Under the code of 2011, outside the frame, this binds only where the shear calls for stirrups.
        yield SpacingLimit(STIRRUP, d / 2, binds=section.seismic or basis.concrete_code == 2023)
        yield from seismic_beam_limits(geometry, hoops, basis) if section.seismic else ()


def confining_limits(rule: Rule, geometry: SectionGeometry) -> Iterator[SpacingLimit]:
    """18.4.5.3 at the ends, and 18.4.5.5 between them."""
    yield SpacingLimit(rule, confined_spacing(geometry), ends_only=True)
    yield SpacingLimit(rule, least(150, against_buckling(geometry)))


def thick_cover(section: Section, hoops: Hoops) -> Iterator[Check]:
    """18.4.5.7."""
    assert section.extent is not None
    remedy = Text("Move the hoops out to within {x} of the face, or detail an outer set by hand", x=mm(100))

    def check(cover: float) -> Check:
        return THICK_COVER.at_most(Term("c", cover, "mm"), 100, "mm", remedy=remedy, parts=("hoop",))

    if section.size and hoops.form == "spiral":
        radius = min(section.size) / 2 - hoops.cover
        yield check(max(section.size) / 2 - radius)
        yield check(math.hypot(*section.size) / 2 - radius).as_advice()
    else:
        yield check(hoops.cover)


def _column(geometry: SectionGeometry, hoops: Hoops, basis: Basis) -> Iterator[Check]:
    section = geometry.section
    clear = (closest_spacing(hoops) - Term("dh", hoops.bar.over_ribs)).named("s,clear", "mm")
    yield HOOP.gap(clear, (4 * Term("agg", basis.aggregate) / 3).named("s,min", "mm"), parts=("hoop",))
    yield from spiral_pitch(hoops, basis)
    yield from tied_all_round(TIE_SPACING, geometry)
    if section.seismic:
        yield zone_check(HOOP_ZONE, section, hoops, confined_length(section))
        yield from legs_apart(COLUMN_HOOPS, geometry)
        yield from thick_cover(section, hoops)
        if not geometry.main_bars:
            yield HOOP_SEISMIC.not_checked(Text("There are no main bars"))


def _beam(geometry: SectionGeometry, hoops: Hoops, basis: Basis) -> Iterator[Check]:
    if not geometry.main_bars:
        yield STIRRUP.not_checked(Text("There are no main bars"))
    if hoops.bar.number >= 6 and hoops.fy > 2800:
        yield _large_stirrup(geometry.section, hoops).changed(clause=_STIRRUP_HOOK[f"rc-{basis.concrete_code}"])
    if geometry.section.seismic:
        yield seismic_beam_zone(geometry, hoops)
        for face in top_and_bottom(geometry.main_bars):
            for check in tied_along_face(BEAM_TIES, geometry, face):
                yield check if basis.concrete_code == 2023 else check.as_advice()


def _large_stirrup(section: Section, hoops: Hoops) -> Check:
    """25.7.1.3(b): the hook of a stirrup from D19 up needs this much leg between it and mid-depth."""
    assert section.size is not None
    db, fyt, fc = Term("db", hoops.bar.diameter), Term("fyt", hoops.fy), Term("f'c", section.concrete_strength)
    embedded = (Term("h", section.size[1]) / 2 - Term("c", hoops.cover)).named("le", "mm")
    needed = (0.053 * db * fyt / sqrt(fc)).named("le,min", "mm")
    remedy = Text("Use smaller stirrups: from mid-depth, this leg is too short to anchor")
    return STIRRUP.at_least(embedded, needed, "mm", remedy=remedy, parts=("hoop",))
