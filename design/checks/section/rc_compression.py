"""Concrete code of 2023, 18.3.4.7 and 18.11.3.2: the further hoop details that compression asks of an RC member."""

from collections.abc import Iterable, Iterator

from design.checks.section import gravity
from design.checks.section.held_bars import every_bar_held, legs_apart, tied_all_round
from design.checks.section.hoop_forms import closed_hoop
from design.checks.section.hoop_spacing import zone_check
from design.checks.section.rc_hoops import confining_limits, thick_cover
from design.codes.concrete import ch18_confinement as ch18
from design.editions import plain_rc
from design.formula import Term
from design.members.analysis import Analysis
from design.members.hoop_spacing import column_zone
from design.model.section import Section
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


def _heaviest(analysis: Analysis) -> tuple[float, str]:
    """The greatest compression in tf, and its load's name; none where these rules do not apply."""
    demands = analysis.demands
    if not (analysis.basis.plain_rc and analysis.member.geometry.main_bars and len(demands)) or analysis.is_sample:
        return 0.0, ""
    n = int(demands.P.argmax())
    return float(demands.P[n]), demands.names[n]


def _because_of(Pu: float, load: str, threshold: Term, found: Iterable[Check]) -> Iterator[Check]:
    threshold = threshold.to("tf")
    fields = {"Pu": Quantity(Pu, "tf"), "limit": Quantity(threshold.value, "tf")}
    for check in found:
        message = Text("Pu is {Pu}, over {limit}: {found}", found=check.message, **fields)
        yield check.changed(message=message, load=load, working=(*check.working, threshold))


def beam(analysis: Analysis) -> Iterator[Check]:
    geometry, (Pu, load) = analysis.member.geometry, _heaviest(analysis)
    if Pu > 0 and _exceeds(Pu, threshold := ch18.beam_load(*_concrete(geometry.section))):
        found = _compressed_beam(geometry, Pu)
        if not geometry.section.seismic:
            found = gravity.under_code_of_2023(found, analysis.basis)
        yield from _because_of(Pu, load, threshold, found)


def column(analysis: Analysis) -> Iterator[Check]:
    section, (Pu, load) = analysis.member.section, _heaviest(analysis)
    if Pu <= 0 or section.hoops is None or section.seismic:
        return
    if _exceeds(Pu, threshold := ch18.gravity_load(analysis.member.Pnu)):
        zone = zone_check(gravity.COLUMN, section, section.hoops, column_zone(section)).changed(clause=_HEAVY_COLUMN)
        found = gravity.under_code_of_2023((zone, *thick_cover(section, section.hoops)), analysis.basis)
        yield from _because_of(Pu, load, threshold, found)


def _compressed_beam(geometry: SectionGeometry, Pu: float) -> Iterator[Check]:
    section, hoops = geometry.section, geometry.section.hoops
    rule = SEISMIC_BEAM if section.seismic else gravity.BEAM
    if hoops is None:
        yield rule.not_checked(Text("No hoops are given"))
        return
    limits = confining_limits(rule, geometry) if section.seismic else [gravity.limit(rule, geometry)]
    yield from (limit.check(hoops) for limit in limits if "end" in section.zones or not limit.ends_only)
    yield from closed_hoop(rule, section, hoops, allows_cap=True)
    yield from tied_all_round(rule, geometry)
    yield from legs_apart(rule, geometry)
    if _exceeds(Pu, ch18.high_load(*_concrete(section))) or section.concrete_strength > ch18.HIGHEST_PLAIN_FC:
        yield from every_bar_held(rule, geometry)
    if section.seismic:
        yield from (check.changed(clause=rule.clauses["rc-2023"]) for check in thick_cover(section, hoops))
