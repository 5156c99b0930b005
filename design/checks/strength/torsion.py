"""Torsion: the 2008 study's proposal for beams, and the concrete code's 22.7 for the RC part."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
from numpy.typing import NDArray

from design.checks.strength.bar_gaps import perimeter_gap_checks
from design.checks.strength.combinations import Demands
from design.checks.strength.proposals import STUDY
from design.checks.strength.shear import SharedShear, end_spacing, hoop_stress, root_fc, widest_spacing
from design.checks.strength.shear_checks import Loading
from design.checks.strength.stirrups import least_stirrups
from design.codes.concrete import ch09_beams
from design.codes.concrete import ch22_sectional_strength as ch22
from design.editions import concrete, publication
from design.formula import Term, cm, greatest, least, sqrt
from design.mechanics.build import bar_rows
from design.members.confinement import leg_area
from design.members.member import Member
from design.results import Check, Rule, Status
from design.shapes.outline import contains
from design.shapes.properties import Array
from design.units import Quantity, convert, mm
from resources.i18n import N_, Text

_LEFT_OVER = N_(
    "Tnrc takes θ = 45°, and only the hoops that shear leaves over and the bars that bending leaves over, "
    "spread evenly round the section and lying inside the hoop. Hoops with a 90° hook count only beside a slab. "
    "A beam's tube gives only the part of Tns that its shear and bending leave over. "
    "Torsion below the concrete code's threshold is ignored. That of the earthquake's loads also acts with the "
    "shear of the hinges."
)
BEAM = Rule(
    "src.beam.torsion",
    N_("Torsion of an SRC beam"),
    publication(STUDY, "5.3"),
    "proposal",
    _LEFT_OVER,
)
RC = Rule("rc.tors.steel", N_("Torsion carried by the RC part"), concrete("4.7.3", "22.7"), note=_LEFT_OVER)
LEAST = Rule("rc.tors.min", N_("Least hoops and bars for torsion"), concrete("4.7.5", "9.6.4"))
DETAIL = Rule(
    "rc.tors.detail",
    N_("Spacing of hoops and bars for torsion"),
    concrete("4.7.6", "9.7.5, 9.7.6.3.3"),
    note=N_("Auxiliary bars count for the spacing."),
)
φt = 0.75
MOST_FY = 4200  # concrete code 20.2.2.4


@dataclass(frozen=True, slots=True)
class _Sheared:
    """What a shear leaves to torsion, for each load or place."""

    spacing: Any  # mm
    hoops: Any = 0.0  # the share of them that it needs
    stress: Any = 0.0  # Vu/φ over bw·d, in kgf/cm²
    concrete: Any = 0.0  # Vc over bw·d
    steel: Any = 0.0  # the share of the steel's strength that it takes


def steel_torsion(member: Member) -> Term:
    """St Venant's alone. A cross or T counts its main H; a tube is a closed thin wall."""
    if member.steel is None:
        return Term("Tns", 0.0, "tf·m")
    shape = member.steel.shape
    d, bf, tw, tf = (cm(name, getattr(shape.main, name)) for name in ("d", "bf", "tw", "tf"))
    if shape.is_tube:
        enclosed = (bf - tw) * (d - tf)
        modulus = 2 * least(tw, tf) * (enclosed if shape.family == "box" else enclosed * math.pi / 4)
    else:
        modulus = tf**2 * (bf - tf / 3) + tw**2 / 2 * (d + tw / 3) - tf * tw**2
    return (0.55 * member.Fys * modulus).named("Tns", "kgf·cm").to("tf·m")


def _threshold(member: Member, Purc: Any, code: int) -> Term:
    """A hollow section counts its net area."""
    assert member.geometry.concrete is not None
    pcp, Nu = cm("pcp", member.geometry.concrete.length), Term("Purc", Purc, "tf").to("kgf")
    return (ch22.Tth if code >= 2023 else ch22.Tth_2011)(root_fc(member), member.Ag, pcp, Nu, member.Ag)


def cracking_torque(member: Member) -> float:
    """With no axial load, in tf·m: the threshold is a quarter of it."""
    return 4 * float(_threshold(member, 0.0, 2023).to("tf·m"))


def threshold_torque(loading: Loading) -> Term:
    Tth = _threshold(loading.member, loading.Purc, loading.basis.concrete_code)
    return (φt * Tth).named("φTth", "kgf·cm").to("tf·m")


def is_twisted(loading: Loading) -> NDArray[np.bool_]:
    """Which loads have torsion that may not be ignored."""
    Tu = np.abs(loading.demands.T)
    return (Tu > 0) & (Tu >= threshold_torque(loading).value) if Tu.any() else Tu > 0


def _is_src_beam(member: Member) -> bool:
    """A column's steel takes no torsion."""
    return member.steel is not None and member.section.is_beam


def _hoop_line(member: Member) -> tuple[Term, Term]:
    """Aoh and ph."""
    assert member.geometry.cage is not None
    ring = member.geometry.cage.ring
    return Term("Aoh", ring.polygon.area, "mm²").to("cm²"), cm("ph", ring.length)


def _spare_bars(member: Member, demands: Demands, bending: Array) -> Term:
    """Al: twice what the poorest half of the section has left. `bending` is the share that each load already uses."""
    rows, cage = bar_rows(member.bars), member.geometry.cage
    x, y, area, _ = (rows[contains(cage.ring.polygon, rows[:, :2])] if cage else rows).T
    stretched = (demands.moment("x")[:, None] * y <= 0) | demands.forces[:, [0, 2]].any(axis=1, keepdims=True)
    spare = area * np.maximum(1 - stretched * bending[:, None], 0)
    halves = (1 + np.sign([x, -x, y, -y])) / 2
    return Term("Al", 2 * (spare @ halves.T).min(axis=1), "mm²").to("cm²")


def _sheared(member: Member, shared: SharedShear, needed: Array) -> _Sheared:
    """For each of the shears, where the hoops must bring the RC part's strength to `needed` (tf)."""
    rc, spacing = shared.rc, shared.shears.spacing
    Av = convert(leg_area(member, shared.shears.axis), "mm²", "cm²")
    supplied = ch22.Vs(Av, hoop_stress(member).value, rc.d.value, cm("s", spacing).value)
    hoops = np.maximum(rc.asked_of_hoops(needed), 0) / np.maximum(convert(1, "kgf", "tf") * supplied, 1e-9)
    per_area = convert(1, "tf", "kgf") / np.maximum(rc.b.value * rc.d.value, 1e-9)
    return _Sheared(spacing, hoops, shared.Vn * per_area, rc.Vnc.value * per_area, shared.steel_ratios)


def _under_loads(loading: Loading, spacing: float) -> _Sheared:
    """For each load, under its shears along both axes."""
    member, each_way = loading.member, [loading.shared(axis, spacing) for axis in loading.demands.shear_axes]
    resultant = np.linalg.norm([shared.by_load(shared.Vn) for shared in each_way], axis=0)
    # Each direction has its own legs of a rectangular hoop, but both draw on the one round hoop.
    pairs = [
        (shared, _sheared(member, shared, resultant[shared.shears.loads] if member.has_round_rc else shared.Vn))
        for shared in each_way
    ]
    return _Sheared(
        spacing,
        np.max([shared.by_load(left.hoops) for shared, left in pairs], axis=0),
        np.linalg.norm([shared.by_load(left.stress) for shared, left in pairs], axis=0),
        np.min([-shared.by_load(-left.concrete, floor=-np.inf) for shared, left in pairs], axis=0),
        np.linalg.norm([shared.by_load(left.steel) for shared, left in pairs], axis=0),
    )


def _steel_share(member: Member, sheared: _Sheared, bending: Any) -> Term:
    """A tube's walls carry shear and torsion, and bending beside them: von Mises on the three shares."""
    if not _is_src_beam(member):
        return Term("Tns", 0.0, "tf·m")
    assert member.steel is not None
    if not member.steel.shape.is_tube:
        return steel_torsion(member)
    m, v = Term("m", np.minimum(bending, 1)), Term("v", sheared.steel)
    return (steel_torsion(member) * greatest(sqrt(1 - m**2) - v, 0)).named("Tns′", "tf·m")


def _rc_share(member: Member, sheared: _Sheared, Al: Term | None) -> Term:
    """Without `Al` the bars are left to another check."""
    hoops = member.section.hoops
    if hoops is None or not member.bars or (hoops.form in ("closed-90", "u-cap") and not member.section.slab):
        return Term("Tnrc", 0.0, "tf·m")
    Aoh, ph = _hoop_line(member)
    At = Term("At", hoops.bar.area, "mm²").to("cm²") * greatest(1 - Term("ηV", sheared.hoops), 0)
    limits = [
        ch22.Tn_hoops(Aoh, At, hoop_stress(member), cm("s", sheared.spacing)),
        *([] if Al is None else [ch22.Tn_bars(Aoh, Al, least(member.Fyr, MOST_FY), ph)]),
        ch22.Tn_max(Aoh, ph, Term("vn", sheared.stress), Term("vc", sheared.concrete), member.fc),
    ]
    return least(*limits).named("Tnrc", "kgf·cm").to("tf·m")


def _strength_check(member: Member, Tu: Array, Tns: Term, Tnrc: Term, names: tuple[str, ...]) -> Check:
    φTn = (φt * Tns + φt * Tnrc if _is_src_beam(member) else φt * Tnrc).named("φTn", "tf·m")
    n = int(np.argmax(Tu / np.maximum(φTn.value, 1e-9)))
    lacking = Quantity(float(Tu[n]) - float(φTn.at(n)), "tf·m")
    remedy = Text("Add {x} of torsional strength: closed hoops and main bars together, or a larger section", x=lacking)
    rule, demand = BEAM if _is_src_beam(member) else RC, Term("Tu", float(Tu[n]), "tf·m")
    check = rule.at_most(demand, φTn.at(n), "tf·m", remedy=remedy, parts=("hoop",), load=names[n])
    if check.limit:
        return check
    return check.changed(message=Text("{value}, and no strength is left for it", value=Quantity(demand.value, "tf·m")))


def with_hinge_shear(loading: Loading, shared: SharedShear) -> Iterator[Check]:
    """Concrete code 9.5.4.3: the hoops for torsion are added to those for the hinges' shear."""
    member, demands = loading.member, loading.demands
    if not member.is_encased or not (twisted := is_twisted(loading) & demands.quakes).any():
        return
    n, count = int(np.argmax(np.abs(demands.T) * twisted)), len(shared.Vn)
    sheared = _sheared(member, shared, shared.Vn)
    # Bending is left to the check of the loads: torsion only lowers the moment at which a hinge forms.
    Tns, Tnrc = _steel_share(member, sheared, 0.0), _rc_share(member, sheared, None)
    check = _strength_check(member, np.full(count, abs(demands.T[n])), Tns, Tnrc, (demands.names[n],) * count)
    yield check.changed(message=Text("With the shear of the hinges: {found}", found=check.message))


def checks(loading: Loading, steel_bending: Array, rc_bending: Array) -> Iterator[Check]:
    """The arrays are the share of each part's strength that each load's bending takes."""
    member, demands, section = loading.member, loading.demands, loading.member.section
    rule = BEAM if _is_src_beam(member) else RC
    if not member.is_encased:
        yield rule.not_checked(Text("Torsion of steel that is not encased is not covered"))
        return
    Tu = np.abs(demands.T) * is_twisted(loading)
    if not Tu.any():
        yield _below_threshold(rule, loading)
        return
    Al = _spare_bars(member, demands, rc_bending)

    def shares(sheared: _Sheared) -> tuple[Term, Term]:
        return _steel_share(member, sheared, steel_bending), _rc_share(member, sheared, Al)

    # A column's shear runs its whole height; a beam's is taken to act at its ends.
    widest = _under_loads(loading, widest_spacing(member))
    Tns, Tnrc = shares(widest if section.is_column else _under_loads(loading, end_spacing(member)))
    yield _strength_check(member, Tu, Tns, Tnrc, demands.names)
    if section.is_beam and end_spacing(member) < widest_spacing(member):
        unsheared = replace(widest, hoops=0.0, stress=0.0, steel=0.0)
        yield _strength_check(member, Tu, *shares(unsheared), demands.names)
        check = _strength_check(member, Tu, *shares(widest), demands.names)
        if check.status is Status.FAIL:
            message = Text("If the end's shear reaches the middle's spacing: {found}", found=check.message)
            yield check.changed(message=message).as_advice()
    Turc = Tu - φt * Tns.value
    if section.hoops and member.bars and Turc.max() > 0:
        if member.void:
            yield rule.not_checked(Text("Torsion of the hollow concrete round an unfilled tube is not covered"))
        yield least_stirrups(LEAST, member, "x", 2 * section.hoops.bar.area)
        yield _least_bars(member, demands, Turc, Tnrc, Al)
        yield from _spacings(member)


def _below_threshold(rule: Rule, loading: Loading) -> Check:
    Tu, threshold = np.abs(loading.demands.T), threshold_torque(loading)
    n = int(np.argmax(Tu / np.maximum(threshold.value, 1e-9)))
    fields = {"value": Quantity(float(Tu[n]), "tf·m"), "limit": Quantity(float(threshold.at(n)), "tf·m")}
    message = Text("{value} is below the threshold of {limit}, and may be ignored", **fields)
    demand = Term("Tu", float(Tu[n]), "tf·m")
    return rule.at_most(demand, threshold.at(n), "tf·m", message=message, load=loading.demands.names[n])


def _least_bars(member: Member, demands: Demands, Turc: Array, Tnrc: Term, Al: Term) -> Check:
    """For the loads whose torsion the RC part has to carry.

    Al,min falls as At/s rises. At/s is that of the torsion which the section can carry, or else a section would fail
    under a small torsion and pass under a larger one.
    """
    (Aoh, ph), fyt, fy = _hoop_line(member), hoop_stress(member), least(member.Fyr, MOST_FY)
    Tn = Term("Tn", np.maximum(Turc / φt, Tnrc.value), "tf·m").to("kgf·cm")
    At_s = (Tn / ch22.Tn_hoops(Aoh, 1, fyt, 1)).named("At/s", "cm")
    Acp, bw = Term("Acp", member.section.gross_area, "mm²").to("cm²"), cm("bw", min(member.across_and_along("x")))
    needed = ch09_beams.Al_min(member.fc, Acp, At_s, bw, ph, fyt, fy)
    n = int(np.argmax(np.where(Turc > 0, needed.value / np.maximum(Al.value, 1e-9), -np.inf)))
    limit, spare = needed.to("mm²").at(n), Al.to("mm²").at(n)
    remedy = Text("Add {x} of main bars", x=Quantity(math.ceil(limit.value - spare.value), "mm²"))
    return LEAST.at_least(spare, limit, "mm²", remedy=remedy, load=demands.names[n])


def _spacings(member: Member) -> Iterator[Check]:
    bars = member.geometry.bars
    db = cm("db", min(bar.size.diameter for bar in bars))
    limit = ch09_beams.torsion_hoop_spacing(_hoop_line(member)[1], db).to("mm")
    remedy = Text("Reduce the spacing to {x}", x=mm(math.floor(limit.value)))
    yield DETAIL.at_most(Term("s", widest_spacing(member), "mm"), limit, "mm", remedy=remedy, parts=("hoop",))
    yield from perimeter_gap_checks(DETAIL, bars, convert(ch09_beams.TORSION_BAR_SPACING, "cm", "mm"))
