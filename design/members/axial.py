"""A member's axial strength and its buckling loads."""

from dataclasses import dataclass

from design.codes.concrete import ch06_analysis
from design.formula import PI, Term, exp, least, sqrt
from design.members.member import AXES, E_BARE, Axis, Es, Member
from design.model.project import Basis
from design.shapes.properties import Array
from resources.i18n import Text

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


def axial_strength(member: Member, basis: Basis) -> AxialStrength:
    φe = Term("φe", 0.85 if member.is_spiral else 0.8)
    Pns = min((_steel_strength(member, axis) for axis in AXES), key=float) if member.steel else Term("Pns", 0.0, "tf")
    Pnrc = Term("Pnrc", 0.0, "tf") if member.section.is_bare_steel else _rc_strength(member, basis, φe)
    return AxialStrength(Pns, Pnrc, Term("φrc", _rc_factor(member, basis)), φe)


def tension_strength(member: Member) -> Term:
    return (φt * (member.As * member.Fys + member.Ar * member.Fyr)).named("φtPn", "kgf").to("tf")


def buckling_unknown(member: Member, P: Array) -> Text | None:
    return Text("The member's length is not given") if member.section.length is None and P.max(initial=0) > 0 else None


def euler_load(member: Member, basis: Basis, axis: Axis, KL: Term) -> Term:
    """SRC 7.4-3."""
    if member.section.is_bare_steel:
        stiffness = E_BARE * member.Is(axis)
    else:
        stiffness = Es * member.Is(axis) + member.Ec(basis) * member.Ig(axis) / 5
    return (PI**2 * stiffness / KL**2).named("Pe", "kgf").to("tf")


def rc_buckling_load(member: Member, basis: Basis, axis: Axis, KL: Term) -> Term:
    """Concrete code 3.13.3, as if all the load were sustained."""
    EI = ch06_analysis.EI_eff(member.Ec(basis), member.Ig(axis), Term("βd", 1.0))
    return (0.75 * ch06_analysis.Pc(EI, KL)).named("0.75Pc", "kgf").to("tf")
