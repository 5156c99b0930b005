"""SRC 6.4, 6.5.1 and 9.3: axial strength."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from design.checks.strength.combinations import Demands, case_total, live_factor
from design.checks.strength.magnification import rc_buckling_load
from design.codes.concrete import ch06_analysis
from design.editions import concrete, plain_rc, src, src_draft
from design.formula import PI, Term, exp, least, sqrt
from design.members.member import AXES, E_BARE, STRESS, Axis, Es, Member
from design.model.project import Basis
from design.results import Check, Rule, Status
from design.shapes.bars import perimeter_neighbours
from design.shapes.properties import Array
from design.units import Quantity, convert, mm
from resources.i18n import N_, Text

AXIAL = Rule(
    "src.column.axial",
    N_("Axial strength"),
    src("6.4") | plain_rc("3.4.6", "22.4"),
    note=N_(
        "Ac is net of steel and bars. A bare filled tube takes φe = 0.80, and bars in it do not count. Bare steel and "
        "an unfilled tube take α = 0, and a bare box the steel code's curve for welded boxes (6.6). Tension is "
        "carried by the steel's gross area and the bars (7.5). Fyr counts up to 5600."
    ),
)
SEISMIC = Rule("src.column.seismic-axial", N_("Axial strength in a severe earthquake"), src("9.3"))
BEARING = Rule(
    "src.base.bearing",
    N_("Bearing under the base plate"),
    src("6.5.1"),
    note=N_(
        "The plate carries the steel's share of the axial load, and that of a tube's core, spread evenly. "
        "Moments on the plate, the plate's thickness and the anchor bolts are not checked."
    ),
)
SPACING_HIGH = Rule(
    "src.bar.column-spacing-high",
    N_("Bar spacing in a heavily loaded column"),
    src_draft("4.3.3(3)"),
    note=N_(
        "Auxiliary bars count, and Purc is that of the first sharing. The clause is new in the draft, so under the "
        "rules of 2011 it only advises."
    ),
)
SLENDER = Rule(
    "rc.col.slender",
    N_("Buckling of a slender RC member"),
    concrete("3.13.3", "6.6.4.5.2"),
    note=N_("Where k·lu/r is over 22, Pu stays below 0.75Pc, with βd = 1."),
)
NO_LOADS = Text("No loads are given")
φcs, φt = 0.85, 0.9


@dataclass(frozen=True, slots=True)
class AxialStrength:
    """In tf. Without a length it is that of a stub."""

    Pns: Term
    Pnrc: Term
    φrc: Term
    φe: Term

    @property
    def φPn(self) -> Term:
        return (φcs * self.Pns + self.φrc * self.Pnrc).named("φPn", "tf")


def effective_length(member: Member, axis: Axis) -> Term:
    section = member.section
    return (Term(f"K{axis}", section.k[AXES.index(axis)]) * Term("L", section.length or 0.0, "mm").to("cm")).named(
        "KL", "cm"
    )


def _restraint(member: Member, axis: Axis) -> float:
    """α of 6.4-5."""
    assert member.steel is not None
    if member.core:
        return 0.2 if member.is_encased else 0.1
    if member.void or not member.is_encased:
        return 0.0
    if member.steel.shape.family == "H":
        return 0.4 if member.is_weak_axis(axis) else 0.2
    return 0.3


def _steel_strength(member: Member, axis: Axis) -> Term:
    As, Fys = member.As, member.Fys
    reff = sqrt(member.Is(axis) / As) + Term("α", _restraint(member, axis)) * sqrt(member.Ig(axis) / member.Ag)
    is_bare_box = member.section.is_bare_steel and member.steel is not None and member.steel.shape.family == "box"
    slenderness = effective_length(member, axis) / (PI * reff.named("reff", "cm"))
    λ = (slenderness * sqrt(Fys / (E_BARE if member.section.is_bare_steel else Es))).named("λc")
    if is_bare_box:  # steel code 6.6-2 and 6.6-3
        Pns = (0.211 * λ**3 - 0.57 * λ**2 - 0.06 * λ + 1 if λ.value <= 1.5 else 0.764 / λ**2) * Fys * As
    else:
        Pns = (exp(-0.419 * λ**2) if λ.value <= 1.5 else 0.877 / λ**2) * Fys * As
    return Pns.named("Pns", "kgf").to("tf")


def _rc_strength(member: Member, basis: Basis, φe: Term) -> Term:
    strength = 0.85 * member.fc * member.Ac + member.Ar * member.Fyr
    if member.section.length and member.steel:
        Ec = member.Ec(basis.as_plain_rc(False))
        buckling = (PI**2 * (Ec * member.Ig(axis) / 5) / effective_length(member, axis) ** 2 for axis in AXES)
        strength = least(strength, min(buckling, key=float))
    return (φe * strength).named("Pnrc", "kgf").to("tf")


def _rc_factor(member: Member, basis: Basis) -> float:
    if member.core:
        return 0.70 if member.is_encased else 0.75
    if not member.is_spiral:
        return 0.65
    return 0.75 if member.is_rc and basis.concrete_code >= 2023 else 0.70


@lru_cache(maxsize=128)
def axial_strength(member: Member, basis: Basis) -> AxialStrength:
    φe = Term("φe", 0.85 if member.is_spiral else 0.8)
    Pns = min((_steel_strength(member, axis) for axis in AXES), key=float) if member.steel else Term("Pns", 0.0, "tf")
    Pnrc = Term("Pnrc", 0.0, "tf") if member.section.is_bare_steel else _rc_strength(member, basis, φe)
    return AxialStrength(Pns, Pnrc, Term("φrc", _rc_factor(member, basis)), φe)


def tension_strength(member: Member) -> Term:
    return (φt * (member.As * member.Fys + member.Ar * member.Fyr)).named("φtPn", "kgf").to("tf")


def unless(why: Text | None, check: Check) -> Check:
    """For a check that left out something which could only lower the strength: a failure stands, a pass does not."""
    return check if why is None or check.status is Status.FAIL else check.rule.not_checked(why)


def buckling_unknown(member: Member, P: Array) -> Text | None:
    return Text("The member's length is not given") if member.section.length is None and P.max(initial=0) > 0 else None


def _against(rule: Rule, member: Member, φPn: Term, P: Term, name: str) -> Check:
    limit = φPn if P.value >= 0 else tension_strength(member)
    demand = P if P.value >= 0 else abs(P)
    excess = float(demand) - float(limit)
    fields = {"value": Quantity(float(demand), "tf"), "limit": Quantity(float(limit), "tf")}
    message = (
        Text("Compression {value}; at most {limit}", **fields)
        if P.value >= 0
        else Text("Tension {value}; at most {limit}", **fields)
    )
    remedy = Text("Add {x} of design strength: heavier steel, more bars or a larger section", x=Quantity(excess, "tf"))
    return rule.at_most(demand, limit, "tf", message=message, remedy=remedy, load=name)


def axial_checks(member: Member, strength: AxialStrength, demands: Demands, scope: Text | None) -> Iterator[Check]:
    """`scope` says why the strength may be less than the formulas give."""
    if not len(demands):
        yield AXIAL.not_checked(NO_LOADS)
        return
    φPn, scope = strength.φPn, buckling_unknown(member, demands.P) or scope
    for n in {int(np.argmax(demands.P)), int(np.argmin(np.minimum(demands.P, 0)))}:
        yield unless(scope, _against(AXIAL, member, φPn, Term("Pu", float(demands.P[n]), "tf"), demands.names[n]))
    if member.section.seismic and not member.is_rc:
        yield from (unless(scope, check) for check in _seismic(member, φPn, demands))


def slender_checks(member: Member, basis: Basis, demands: Demands) -> Iterator[Check]:
    """Magnification, where it is asked for, checks the same."""
    section = member.section
    if member.steel or section.magnify or section.length is None or demands.P.max(initial=0) <= 0:
        return
    n = int(np.argmax(demands.P))
    Pu = Term("Pu", float(demands.P[n]), "tf")
    for axis in AXES:
        KL = effective_length(member, axis)
        if (KL / sqrt(member.Ig(axis) / member.Ag)).value > ch06_analysis.STOCKY:
            limit = rc_buckling_load(member, basis, axis, KL)
            remedy = Text("It buckles: stiffen it to carry {x} more", x=Quantity(Pu.value - limit.value, "tf"))
            yield SLENDER.at_most(Pu, limit, "tf", remedy=remedy, load=demands.names[n])


def _seismic(member: Member, φPn: Term, demands: Demands) -> Iterator[Check]:
    section = member.section
    use = (Term("Pu", max(float(demands.P.max()), 0.0), "tf") / φPn).named("Pu/φPn")
    if section.moment_frame and use.value <= 0.5:
        message = Text("Waived in a moment frame: Pu/φPn is {use}, at most 0.5", use=Quantity(round(use.value, 3)))
        yield SEISMIC.holds(True, message=message, working=(use,))
        return
    quakes = [case for case in section.cases if case.kind == "E"]
    if not quakes or not any(case.kind == "D" for case in section.cases):
        yield SEISMIC.not_checked(
            Text("It needs the D, L and E cases: only a moment frame's column with Pu/φPn up to 0.5 is exempt")
        )
        return
    quake = max(quakes, key=lambda case: abs(case.P))
    PD, PL = (Term(f"P{kind}", float(case_total(section, kind)[0]), "tf") for kind in ("D", "L"))
    swing = 1.4 * least(Term("Fu", section.force_reduction), 2.5) * Term("PE", abs(quake.P), "tf")
    steady = (1.2 * PD + live_factor(section) * PL, 0.9 * PD, 1.2 * PD)  # the live load may be absent
    for P in (max(steady, key=float) + swing, min(steady, key=float) - swing):
        yield _against(SEISMIC, member, φPn, P.named("Pu", "tf"), quake.name)


def bearing_checks(member: Member, demands: Demands, Pus: Array) -> Iterator[Check]:
    base = member.section.base_bearing
    if base is None:
        return
    if not len(demands) or member.steel is None:
        yield BEARING.not_checked(Text("The section has no steel to stand on a plate") if len(demands) else NO_LOADS)
        return
    core_share = min(member.core.polygon.area / convert(member.Ac.value or 1, "cm²", "mm²"), 1) if member.core else 0
    on_plate = np.maximum(Pus + core_share * (demands.P - Pus), 0.0)
    n = int(np.argmax(on_plate))
    support = base.support or base.plate
    A1 = Term("A1", min(base.plate[0], support[0]) * min(base.plate[1], support[1]), "mm²").to("cm²")
    # A2 has the plate's own shape, so the tighter side sets it.
    A2 = Term("A2", A1.value * max(min(support[0] / base.plate[0], support[1] / base.plate[1]), 1) ** 2, "cm²")
    φPp = (0.6 * 0.85 * Term("f'c", base.fc, STRESS) * A1 * least(sqrt(A2 / A1), 2)).named("φPp", "kgf").to("tf")
    more = Quantity(round(100 * (float(on_plate[n]) / φPp.value - 1), 1), "%")
    remedy = Text("Enlarge the areas of the plate and the pedestal, or raise its f'c, by {x}", x=more)
    yield BEARING.at_most(Term("Pu", float(on_plate[n]), "tf"), φPp, "tf", remedy=remedy, load=demands.names[n])


def spacing_checks(member: Member, basis: Basis, demands: Demands, Purc: Array) -> Iterator[Check]:
    if member.is_rc or not member.is_encased or len(member.geometry.bars) < 2:
        return
    threshold = (0.3 * member.Ac * member.fc).named("0.3Ac·f'c", "kgf").to("tf")
    is_strong = member.fc.value > 700
    if len(demands) and Purc.max() <= threshold.value and not is_strong:
        return
    first, second = max(perimeter_neighbours(member.geometry.bars), key=lambda pair: math.dist(pair[0].at, pair[1].at))
    spacing = math.dist(first.at, second.at)
    if not len(demands) and not is_strong and spacing > 200:
        check = SPACING_HIGH.not_checked(NO_LOADS)
    else:
        remedy = Text(
            "Add {count} bars in this gap of {gap}, or enlarge the column until Purc is under {limit}",
            count=math.ceil(spacing / 200) - 1,
            gap=mm(spacing),
            limit=Quantity(threshold.value, "tf"),
        )
        check = SPACING_HIGH.at_most(
            Term("S", spacing, "mm"), 200, "mm", remedy=remedy, place=(first.at, second.at), working=(threshold,)
        )
        if len(demands) and not is_strong:
            n = int(np.argmax(Purc))
            check = check.changed(load=demands.names[n], working=(Term("Purc", float(Purc[n]), "tf"), *check.working))
    if basis.concrete_code >= 2023:
        yield check
    elif check.status is not Status.NOT_CHECKED:
        yield check.as_advice()
