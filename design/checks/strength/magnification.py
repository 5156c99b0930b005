"""SRC 7.4: second-order moments from first-order ones."""

from collections.abc import Iterator

import numpy as np

from design.codes.concrete import ch06_analysis
from design.editions import concrete, plain_rc, src
from design.formula import PI, Term, greatest
from design.members.member import AXES, E_BARE, Axis, Es, Member
from design.model.loads import Magnification
from design.model.project import Basis
from design.results import LARGEST_RATIO, Check, Rule
from design.shapes.properties import Array
from design.units import Quantity, convert, number
from resources.i18n import N_, Text

MAGNIFICATION = Rule(
    "src.column.magnification",
    N_("Moment magnification"),
    src("7.4") | plain_rc("3.13, 3.14", "6.6.4"),
    note=N_(
        "If the storey sways, B2 applies to the moments of E and W and B1 to the rest; if not, B1 applies to all. A "
        "factored load does not say which part sways, so it takes the larger of the two. B1 of bare steel follows the "
        "steel code's 8.2-3. Plain RC follows the concrete code, with βd = 1, its least moment about both axes at "
        "once, 0.75 of ΣPe2, and B1 on top of B2."
    ),
)
SECOND_ORDER = Rule(
    "rc.col.second-order",
    N_("Limit on the magnification of an RC column"),
    concrete("3.14.6", "6.2.5.3"),
    note=N_(
        "The code of 2023 limits the whole moment to 1.4 times the first-order one. That of 2011 limits B2 to 2.5."
    ),
)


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


def _margin(share: Term) -> Term:
    """1 − share, kept above zero so that a buckled member gives a huge moment and not a negative one."""
    return 1 - share if np.all(share.value < 1 - 1 / LARGEST_RATIO) else greatest(1 - share, 1 / LARGEST_RATIO)


def _bowing(member: Member, inputs: Magnification, n: int, margin: Term) -> Term:
    """B1 before its floor of 1. `margin` is 1 − Pu/Pe."""
    if inputs.span_load != "none":
        return Term("Cm", 0.85 if not member.is_rc and inputs.span_load == "restrained" else 1.0) / margin
    ratio = Term("M1/M2", inputs.end_ratio[n])
    if member.section.is_bare_steel:
        return 0.64 / margin * (1 - ratio) + 0.32 * ratio
    Cm = 0.6 - 0.4 * ratio
    return (greatest(Cm, 0.4) if member.is_rc else Cm).named("Cm") / margin


def magnified(
    member: Member, basis: Basis, names: tuple[str, ...], rows: Array, lateral: Array
) -> tuple[Array, list[Check]]:
    """`rows` are the given loads and then the combinations; `lateral` is the part of the latter due to E and W."""
    section, inputs = member.section, member.section.magnify
    assert inputs is not None
    if section.length is None:
        return rows, [MAGNIFICATION.not_checked(Text("The member's length is not given"))]
    rows, given, checks = rows.copy(), len(section.loads), list(_missing_sums(inputs, section.k))
    Pu, compressed = Term("Pu", np.maximum(rows[:, 0], 0.0), "tf"), rows[:, 0] > 0
    worst = int(np.argmax(rows[:, 0]))
    for n, axis in enumerate(AXES):
        KL = (Term("K", min(section.k[n], 1.0)) * Term("L", section.length, "mm").to("cm")).named("KL", "cm")
        Pe = (rc_buckling_load if member.is_rc else euler_load)(member, basis, axis, KL)
        B1 = greatest(_bowing(member, inputs, n, _margin(Pu / Pe)), 1).named(f"B1{axis}")
        B2, stable = Term(f"B2{axis}", 1.0), [(Pu.at(worst), Pe)]
        if inputs.storey_buckling:
            load, limit = Term("ΣPu", inputs.storey_load, "tf"), Term("ΣPe2", inputs.storey_buckling[n], "tf")
            limit = (0.75 * limit).named("0.75ΣPc", "tf") if member.is_rc else limit  # concrete code 3.14.4.3
            B2 = (1 / _margin(load / limit)).named(f"B2{axis}")
            stable.append((load, limit))
        checks += (_stability(load, limit, (B1.at(worst), B2), axis, names[worst]) for load, limit in stable)

        on_steady, on_swaying = np.where(compressed, B1.value, 1.0), np.where(compressed, B2.value, 1.0)
        if member.is_rc or not inputs.storey_buckling:  # concrete code 3.14.5
            on_swaying *= on_steady
        moments = rows[:, 1 + n]
        swaying = np.concatenate([np.where(on_swaying > on_steady, moments, 0.0)[:given], lateral[:, 1 + n]])
        steady = moments - swaying
        moments[:] = on_steady * steady + on_swaying * swaying
        if member.is_rc:
            eccentricity = convert(15 + 0.03 * member.across_and_along(axis)[1], "mm", "m")  # concrete code 3.13.3.2
            least = np.where(on_steady > 1, Pu.value * eccentricity, 0.0)
            moments[:] = np.copysign(np.maximum(np.abs(moments), on_steady * least), moments)
            # By the parts' sizes, since parts that nearly cancel would give a small moment a huge ratio.
            second = np.maximum(on_steady * np.abs(steady) + on_swaying * np.abs(swaying), on_steady * least)
            first = np.maximum(np.abs(steady) + np.abs(swaying), least)
            checks += _second_order(basis, names, B2, second / np.maximum(first, 1e-9))
    return rows, checks


def _missing_sums(inputs: Magnification, k: tuple[float, float]) -> Iterator[Check]:
    if inputs.storey_buckling and not inputs.storey_load:
        yield MAGNIFICATION.not_checked(Text("The storey sways, but its load ΣPu is not given"))
    if not inputs.storey_buckling and (inputs.storey_load or max(k) > 1):
        yield MAGNIFICATION.not_checked(Text("ΣPu or a K above 1 says that the storey sways, but ΣPe2 is not given"))


def _stability(load: Term, limit: Term, factors: tuple[Term, Term], axis: Axis, name: str) -> Check:
    message = Text(
        "About {axis}: B1 = {B1}, B2 = {B2}; {load} against a buckling load of {limit}",
        axis=axis,
        B1=number(float(factors[0]), 3),
        B2=number(float(factors[1]), 3),
        load=Quantity(float(load), "tf"),
        limit=Quantity(float(limit), "tf"),
    )
    remedy = Text("It buckles: stiffen it to carry {x} more", x=Quantity(float(load) - float(limit), "tf"))
    return MAGNIFICATION.at_most(load, limit, "tf", message=message, remedy=remedy, load=name, working=factors)


def _second_order(basis: Basis, names: tuple[str, ...], B2: Term, growth: Array) -> Iterator[Check]:
    def at_most(factor: Term, limit: float, load: str = "") -> Check:
        excess = Quantity(round(100 * (factor.value / limit - 1), 1), "%")
        remedy = Text("The magnification is {x} too large: stiffen the column or the storey", x=excess)
        return SECOND_ORDER.at_most(factor, limit, remedy=remedy, load=load)

    n = int(np.argmax(growth))
    check = at_most(Term("Mu/Mu,1st", float(growth[n])), 1.4, names[n])
    if basis.concrete_code >= 2023:
        yield check
    else:
        yield from (check.as_advice(), at_most(B2, 2.5))
