"""Concrete code of 2023, 18.3.4.7 and 18.11.3.2: the further hoop details that compression asks of an RC member."""

from collections.abc import Iterator

from design.checks.section import gravity
from design.checks.section.held_bars import every_bar_held, legs_apart, tied_all_round
from design.checks.section.hoop_forms import closed_hoop
from design.checks.section.hoop_spacing import SpacingLimit, zone_check
from design.checks.section.rc_hoops import confining_limits, thick_cover
from design.codes.concrete import ch18_confinement as ch18
from design.editions import plain_rc
from design.formula import Term
from design.members.hoop_spacing import confined_length
from design.model.project import Basis
from design.model.section import Hoops, Section
from design.results import TOLERANCE, Check, Rule
from design.shapes.section import SectionGeometry
from design.units import Quantity
from resources.i18n import N_, Text

SEISMIC_BEAM = Rule(
    "rc.seis.beam-axial",
    N_("Hoops of a compressed seismic RC beam"),
    plain_rc(None, "18.3.4.7"),
    note=N_("Above Ag·f'c/10 a beam takes a column's hoops. Auxiliary bars count neither for hx nor for db."),
)
_HEAVY_COLUMN = plain_rc(None, "18.11.3.2(c)")["rc-2023"]


def _concrete(section: Section) -> tuple[Term, Term]:
    return Term("Ag", section.gross_area, "mm²").to("cm²"), Term("f'c", section.concrete_strength)


def _exceeds(Pu: float, threshold: Term) -> bool:
    return bool(Pu > threshold.to("tf").value * (1 + TOLERANCE))


def is_compressed_beam(section: Section, Pu: float) -> bool:
    """Whether `Pu` (tf) is enough to ask a column's hoops of this beam."""
    return section.is_beam and _exceeds(Pu, ch18.beam_load(*_concrete(section)))


def beam_limits(geometry: SectionGeometry) -> Iterator[SpacingLimit]:
    """Of a compressed beam that has main bars."""
    if geometry.section.seismic:
        yield from confining_limits(SEISMIC_BEAM, geometry)
    else:
        yield gravity.limit(gravity.BEAM, geometry)


def checks(geometry: SectionGeometry, basis: Basis, Pu: float, load: str, Po: Term) -> Iterator[Check]:
    """`Pu` is the greatest factored compression, in tf, and `load` its name. `Po` is the squash load, in kgf."""
    section = geometry.section
    if not basis.plain_rc or not geometry.main_bars:
        return
    if is_compressed_beam(section, Pu):
        found, threshold = _beam(geometry, Pu), ch18.beam_load(*_concrete(section))
    elif section.is_column and section.hoops and not section.seismic:
        found, threshold = _heavy_column(section, section.hoops), ch18.gravity_load(Po)
    else:
        return
    if _exceeds(Pu, threshold):
        threshold = threshold.to("tf")
        fields = {"Pu": Quantity(Pu, "tf"), "limit": Quantity(threshold.value, "tf")}
        for check in found if section.seismic else gravity.under_code_of_2023(found, basis):
            message = Text("Pu is {Pu}, over {limit}: {found}", found=check.message, **fields)
            yield check.changed(message=message, load=load, working=(*check.working, threshold))


def _beam(geometry: SectionGeometry, Pu: float) -> Iterator[Check]:
    section, hoops = geometry.section, geometry.section.hoops
    rule = SEISMIC_BEAM if section.seismic else gravity.BEAM
    if hoops is None:
        yield rule.not_checked(Text("No hoops are given"))
        return
    yield from (limit.check(hoops) for limit in beam_limits(geometry))
    yield from closed_hoop(rule, section, hoops)
    yield from tied_all_round(rule, geometry)
    yield from legs_apart(rule, geometry)
    if _exceeds(Pu, ch18.high_load(*_concrete(section))) or section.concrete_strength > ch18.HIGHEST_PLAIN_FC:
        yield from every_bar_held(rule, geometry)
    if section.seismic:
        yield from (check.changed(clause=rule.clauses["rc-2023"]) for check in thick_cover(section, hoops))


def _heavy_column(section: Section, hoops: Hoops) -> Iterator[Check]:
    yield zone_check(gravity.COLUMN, section, hoops, confined_length(section)).changed(clause=_HEAVY_COLUMN)
    yield from thick_cover(section, hoops)
