"""Concrete code of 2023, 18.3.4.7 and 18.11.3.2: the further hoop details that compression asks of an RC member."""

from collections.abc import Iterator

from design.editions import plain_rc
from design.formula import Term
from design.geometry.section import SectionGeometry
from design.model.project import Basis
from design.model.section import Hoops, Section
from design.results import TOLERANCE, Check, Rule
from design.rules.detailing import gravity
from design.rules.detailing.held_bars import every_bar_held, legs_apart, tied_all_round
from design.rules.detailing.hoop_forms import closed_hoop
from design.rules.detailing.hoop_spacing import SpacingLimit, confined_length, zone_check
from design.rules.detailing.rc_hoops import confining_limits, thick_cover
from design.units import Quantity
from resources.i18n import N_, Text

SEISMIC_BEAM = Rule(
    "rc.seis.beam-axial",
    N_("Hoops of a compressed seismic RC beam"),
    plain_rc(None, "18.3.4.7"),
    note=N_("Above Ag·f'c/10 a beam takes a column's hoops. Auxiliary bars count neither for hx nor for db."),
)
_HEAVY_COLUMN = plain_rc(None, "18.11.3.2(c)")["rc-2023"]


def share_of_concrete(share: float, section: Section) -> Term:
    Ag, fc = Term("Ag", section.gross_area, "mm²").to("cm²"), Term("f'c", section.concrete_strength)
    return (share * Ag * fc).named(f"{share:g}Ag·f'c", "kgf").to("tf")


def squash_load(geometry: SectionGeometry) -> Term:
    """Po, by 22.4.2.2. A light steel shape is left out, which errs on the safe side."""
    section, bars = geometry.section, geometry.main_bars
    Ag, fc = Term("Ag", section.gross_area, "mm²").to("cm²"), Term("f'c", section.concrete_strength)
    Ast, fy = Term("Ast", sum(bar.size.area for bar in bars), "mm²").to("cm²"), Term("fy", min(bar.fy for bar in bars))
    return (0.85 * fc * (Ag - Ast) + fy * Ast).named("Po", "kgf").to("tf")


def _exceeds(Pu: float, threshold: Term) -> bool:
    return bool(Pu > threshold.value * (1 + TOLERANCE))


def is_compressed_beam(section: Section, Pu: float) -> bool:
    """Whether `Pu` (tf) is enough to ask a column's hoops of this beam."""
    return not section.is_column and _exceeds(Pu, share_of_concrete(0.1, section))


def beam_limits(geometry: SectionGeometry) -> Iterator[SpacingLimit]:
    """Of a compressed beam that has main bars."""
    if geometry.section.seismic:
        yield from confining_limits(SEISMIC_BEAM, geometry)
    else:
        yield gravity.limit(gravity.BEAM, geometry)


def checks(geometry: SectionGeometry, basis: Basis, Pu: float, load: str) -> Iterator[Check]:
    """`Pu` is the greatest factored compression, in tf, and `load` its name."""
    section = geometry.section
    if not basis.plain_rc or not geometry.main_bars:
        return
    if is_compressed_beam(section, Pu):
        found, threshold = _beam(geometry, Pu), share_of_concrete(0.1, section)
    elif section.is_column and section.hoops and not section.seismic:
        found, threshold = _heavy_column(section, section.hoops), (0.35 * squash_load(geometry)).named("0.35Po", "tf")
    else:
        return
    if _exceeds(Pu, threshold):
        for check in found if section.seismic else gravity.under_code_of_2023(found, basis):
            message = Text(
                "Under {Pu}, which is above {threshold}: {found}",
                Pu=Quantity(Pu, "tf"),
                threshold=Quantity(threshold.value, "tf"),
                found=check.message,
            )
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
    if _exceeds(Pu, share_of_concrete(0.3, section)) or section.concrete_strength > 700:
        yield from every_bar_held(rule, geometry)
    if section.seismic:
        yield from (check.changed(clause=rule.clauses["rc-2023"]) for check in thick_cover(section, hoops))


def _heavy_column(section: Section, hoops: Hoops) -> Iterator[Check]:
    yield zone_check(gravity.COLUMN, section, hoops, confined_length(section)).changed(clause=_HEAVY_COLUMN)
    yield from thick_cover(section, hoops)
