"""Concrete code of 2023, 18.11.3: RC members outside the seismic frame, which still sway with the building."""

from collections.abc import Iterable, Iterator

from design.checks.section.bars import column_ratio_check, round_cage_count, two_bars_each_face
from design.checks.section.held_bars import legs_apart
from design.checks.section.hoop_forms import closed_hoop, unspliced_hoop
from design.checks.section.hoop_spacing import SpacingLimit, zone_check
from design.checks.section.limits import SEISMIC_RC_FC, least_strength
from design.checks.section.rc_bars import MOST_IN_SEISMIC_COLUMN, beam_ratios
from design.checks.section.rc_hoops import confining_limits, thick_cover
from design.editions import plain_rc
from design.formula import least
from design.members.hoop_spacing import confined_length, smallest_bar
from design.model.project import Basis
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


def checks(geometry: SectionGeometry, basis: Basis) -> Iterator[Check]:
    section = geometry.section
    if not basis.plain_rc or section.seismic or not geometry.main_bars:
        return
    rule = COLUMN if section.is_column else BEAM
    yield from under_code_of_2023(_column(geometry) if section.is_column else _beam(geometry), basis)
    for check in _if_it_yields(rule, geometry) if basis.concrete_code == 2023 else ():
        if check.status is Status.FAIL:
            message = Text("If the design drift is unchecked or makes it yield: {found}", found=check.message)
            yield check.as_advice().changed(rule=rule, message=message, clause=_YIELDING)


def under_code_of_2023(found: Iterable[Check], basis: Basis) -> Iterator[Check]:
    """Advice under the code of 2011, whose seismic chapter is not at hand."""
    return (check if basis.concrete_code == 2023 else check.as_advice() for check in found)


def limit(rule: Rule, geometry: SectionGeometry) -> SpacingLimit:
    """18.11.3.2(a) and (b), over the whole length."""
    return SpacingLimit(rule, least(6 * smallest_bar(geometry), 150))


def _beam(geometry: SectionGeometry) -> Iterator[Check]:
    yield from two_bars_each_face(BEAM, geometry)
    yield from beam_ratios(BEAM, geometry)


def _column(geometry: SectionGeometry) -> Iterator[Check]:
    yield column_ratio_check(COLUMN, geometry, MOST_IN_SEISMIC_COLUMN)
    if hoops := geometry.section.hoops:
        yield limit(COLUMN, geometry).check(hoops)
        yield from legs_apart(COLUMN, geometry)
        yield from closed_hoop(COLUMN, geometry.section, hoops)
    else:
        yield COLUMN.not_checked(Text("No hoops are given"))


def _if_it_yields(rule: Rule, geometry: SectionGeometry) -> Iterator[Check]:
    """18.11.3.3(a) and (c)."""
    section, hoops = geometry.section, geometry.section.hoops
    yield least_strength(section, SEISMIC_RC_FC)
    if hoops is None:
        return
    yield from unspliced_hoop(rule, hoops)
    if section.is_column:
        yield from round_cage_count(geometry, in_round_hoop=6)
        yield from (each.check(hoops) for each in confining_limits(rule, geometry))
        yield zone_check(rule, section, hoops, confined_length(section))
        yield from thick_cover(section, hoops)
