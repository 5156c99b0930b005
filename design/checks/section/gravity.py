"""Concrete code of 2023, 18.11.3: RC members outside the seismic frame, which still sway with the building."""

from collections.abc import Iterable, Iterator

from design.checks.section.bars import column_ratio_check, round_cage_count, two_bars_each_face
from design.checks.section.held_bars import legs_apart
from design.checks.section.hoop_forms import closed_hoop, unspliced_hoop
from design.checks.section.hoop_spacing import SpacingLimit, zone_check
from design.checks.section.limits import least_strength
from design.checks.section.rc_bars import beam_ratios
from design.checks.section.rc_hoops import confining_limits, thick_cover
from design.codes.concrete import ch18_detailing as ch18
from design.codes.concrete import ch19_concrete as ch19
from design.editions import plain_rc
from design.members.hoop_spacing import column_zone, smallest_bar
from design.model.project import Basis
from design.model.section import Section
from design.results import Check, Rule, Status
from design.shapes.section import SectionGeometry
from resources.i18n import N_, Text

_DRIFT = N_(
    "It is assumed that the design drift has been checked, and that it does not bring the member to its design "
    "strength in bending or shear. Otherwise 18.11.3.3 applies, whose further demands are given as advice. Under the "
    "concrete code of 2011 all of this only advises."
)
BEAM = Rule("rc.gravity.beam", N_("RC beam outside the seismic frame"), plain_rc(None, "18.11.3.2(a)"), note=_DRIFT)
COLUMN = Rule(
    "rc.gravity.column", N_("RC column outside the seismic frame"), plain_rc(None, "18.11.3.2(b)"), note=_DRIFT
)
_YIELDING = plain_rc(None, "18.11.3.3")["rc-2023"]


def column(geometry: SectionGeometry, basis: Basis) -> Iterator[Check]:
    return _findings(COLUMN, geometry, basis, _column(geometry), _yielding_column(geometry))


def beam(geometry: SectionGeometry, basis: Basis) -> Iterator[Check]:
    return _findings(BEAM, geometry, basis, _beam(geometry), _yielding(BEAM, geometry.section))


def _findings(
    rule: Rule, geometry: SectionGeometry, basis: Basis, always: Iterable[Check], if_it_yields: Iterable[Check]
) -> Iterator[Check]:
    if not basis.plain_rc or geometry.section.seismic or not geometry.main_bars:
        return
    yield from under_code_of_2023(always, basis)
    for check in if_it_yields if basis.concrete_code == 2023 else ():
        if check.status is Status.FAIL:
            message = Text("If the design drift is unchecked or makes it yield: {found}", found=check.message)
            yield check.as_advice().changed(rule=rule, message=message, clause=_YIELDING)


def under_code_of_2023(found: Iterable[Check], basis: Basis) -> Iterator[Check]:
    """Advice under the code of 2011, whose seismic chapter is not at hand."""
    return (check if basis.concrete_code == 2023 else check.as_advice() for check in found)


def limit(rule: Rule, geometry: SectionGeometry) -> SpacingLimit:
    return SpacingLimit(rule, ch18.gravity_spacing(smallest_bar(geometry)))


def _beam(geometry: SectionGeometry) -> Iterator[Check]:
    yield from two_bars_each_face(BEAM, geometry)
    yield from beam_ratios(BEAM, geometry)


def _column(geometry: SectionGeometry) -> Iterator[Check]:
    yield column_ratio_check(COLUMN, geometry, ch18.MOST_IN_COLUMN)
    if hoops := geometry.section.hoops:
        yield limit(COLUMN, geometry).check(hoops)
        yield from legs_apart(COLUMN, geometry)
        yield from closed_hoop(COLUMN, geometry.section, hoops)
    else:
        yield COLUMN.not_checked(Text("No hoops are given"))


def _yielding(rule: Rule, section: Section) -> Iterator[Check]:
    """18.11.3.3(a)."""
    yield least_strength(section, ch19.LEAST_SEISMIC_FC)
    if section.hoops:
        yield from unspliced_hoop(rule, section.hoops)


def _yielding_column(geometry: SectionGeometry) -> Iterator[Check]:
    """18.11.3.3(a) and (c)."""
    section = geometry.section
    yield from _yielding(COLUMN, section)
    if hoops := section.hoops:
        yield from round_cage_count(geometry, ch18.BARS_IN_ROUND_HOOP)
        yield from (each.check(hoops) for each in confining_limits(COLUMN, geometry))
        yield zone_check(COLUMN, section, hoops, column_zone(section))
        yield from thick_cover(section, hoops)
