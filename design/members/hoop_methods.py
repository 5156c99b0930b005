"""The five ways to reduce a column's confining hoops that the 2008 study compares. None is the rule in force."""

from dataclasses import dataclass

from design.editions import ES_BAR
from design.formula import PI, Term, exp, greatest, least, sqrt
from design.members.axial import effective_length
from design.members.confinement import confined_area, confinement, core_area, hoop_factor, strength_factor
from design.members.member import AXES, STRESS, Axis, Es, Member, member_of
from design.members.scope import basis_of
from design.model.project import Basis
from design.model.section import Section
from resources.i18n import N_

IN_FORCE = "in-force"
METHODS = {
    IN_FORCE: N_("Rule in force"),
    "strength": N_("Strength reduction (proposal)"),
    "area": N_("Area reduction (proposal)"),
    "tw-2004": N_("SRC code of 2004"),
    "aisc-2002": N_("AISC seismic provisions of 2002"),
    "aisc-2005": N_("AISC seismic provisions of 2005"),
}


def _aisc_2002(member: Member, basis: Basis, axis: Axis) -> Term:
    As, Ac = member.As, member.Ac
    c1, c2, c3 = (0.7, 0.6, 0.2) if member.is_encased else (1.0, 0.85, 0.4)
    Fmy = (member.Fys + c1 * member.Fyr * member.Ar / As + c2 * member.fc * Ac / As).named("Fmy", STRESS)
    Em = (Es + c3 * member.Ec(basis) * Ac / As).named("Em", STRESS)
    rm = sqrt(member.Is(axis) / As)
    if member.is_encased:  # steel code 9.3.1(2), which follows that edition
        rm = greatest(rm, 0.3 * Term("h", member.across_and_along(axis)[1], "mm").to("cm"))
    λ = (effective_length(member, axis) / (PI * rm.named("rm", "cm")) * sqrt(Fmy / Em)).named("λc")
    return ((exp(-0.419 * λ**2) if λ.value <= 1.5 else 0.877 / λ**2) * Fmy * As).named("Pn", "kgf")


def _aisc_2005(member: Member, basis: Basis, axis: Axis) -> Term:
    Isr = Term("Isr", sum(bar.size.area * (bar.y if axis == "x" else bar.x) ** 2 for bar in member.bars), "mm⁴").to(
        "cm⁴"
    )
    C1 = least(0.1 + 2 * member.As / (member.Ac + member.As), 0.3).named("C1")
    Is, Po = member.Is(axis), member.Pnu
    stiffness = Es * Is + 0.5 * Term("Er", ES_BAR) * Isr + C1 * member.Ec(basis) * (member.Ig(axis) - Is - Isr)
    Pe = (PI**2 * stiffness / effective_length(member, axis) ** 2).named("Pe", "kgf")
    return (Po * Term("0.658", 0.658) ** (Po / Pe) if Pe.value >= 0.44 * Po.value else 0.877 * Pe).named("Pn", "kgf")


def hoop_factors(member: Member, basis: Basis) -> dict[str, Term]:
    """By method, for an encased column; those whose inputs are missing are left out."""
    Ahcc = confined_area(member.section)
    factors = {
        IN_FORCE: max((hoop_factor(member, axis) for axis in AXES), key=float),
        "strength": strength_factor(member, Ahcc),
        "tw-2004": strength_factor(member, None),
    }
    if member.geometry.cage:
        factors["area"] = (1 - (member.As + Ahcc) / core_area(member.geometry.cage)).named("φh")
    if member.section.length:
        for name, strength in (("aisc-2002", _aisc_2002), ("aisc-2005", _aisc_2005)):
            Pn = min((strength(member, basis, axis) for axis in AXES), key=float) if member.steel else member.Pnu
            factors[name] = (1 - member.As * member.Fys / Pn).named("φh")
    return factors


@dataclass(frozen=True, slots=True)
class HoopMethod:
    name: str
    title: str  # to be translated
    factor: Term
    largest_spacing: float  # mm, for the amount alone; infinite if the method asks for no hoops


def compare_methods(section: Section, basis: Basis) -> list[HoopMethod]:
    """With the section's own hoops; empty unless it is a column that has some."""
    member, basis = member_of(section), basis_of(section, basis)
    if not section.is_column or section.hoops is None:
        return []
    factors = hoop_factors(member, basis)

    def spacing(name: str) -> float:
        if name == IN_FORCE:
            demands = confinement(section, code=basis.concrete_code)
        else:
            demands = confinement(section, factor=factors[name], terms="least" if name.startswith("aisc") else "both")
        return min(demand.largest_spacing for demand in demands)

    return [HoopMethod(name, title, factors[name], spacing(name)) for name, title in METHODS.items() if name in factors]
