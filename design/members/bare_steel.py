"""The bending strength of steel that no concrete braces, by the steel code, and what is left unchecked.

The code's formulas take tf and cm.
"""

import math

from design.formula import PI, Term, least, sqrt
from design.members.combinations import Demands
from design.members.member import AXES, E_BARE, Axis, Member
from design.units import convert, mm
from resources.i18n import Text

E = E_BARE.to("tf/cm²")
G = Term("G", E.value / 2.6, "tf/cm²")  # ν = 0.3
RESIDUAL_ROLLED, RESIDUAL_WELDED = 0.7, 1.16  # Fr of 7.2.2


def _yield_stress(member: Member) -> float:
    return convert(member.Fys.value, "kgf/cm²", "tf/cm²")


def _plates(member: Member) -> tuple[float, float]:
    """The largest width over thickness of the flanges and of the webs."""
    assert member.steel is not None
    shape = member.steel.shape
    parts = [part for part in (shape.main, shape.arm) if part]
    if shape.family == "box":
        return (shape.main.bf - 2 * shape.main.tw) / shape.main.tf, (shape.main.d - 2 * shape.main.tf) / shape.main.tw
    return max(part.bf / 2 / part.tf for part in parts), max((part.d - 2 * part.tf) / part.tw for part in parts)


def axial_scope(member: Member, demands: Demands) -> Text | None:
    is_open = member.steel is not None and member.steel.shape.family in ("cross", "T")
    if is_open and member.section.is_bare_steel and demands.P.max(initial=0) > 0:
        return Text("Torsional buckling of a bare cross or T is not covered")
    return _local_buckling(member, demands)


def _local_buckling(member: Member, demands: Demands) -> Text | None:
    """Table 4.5-1: the plates must be compact. An unfilled tube can buckle inwards, encased or not."""
    if member.steel is None or member.core or (member.is_encased and not member.void):
        return None
    Fy, shape = _yield_stress(member), member.steel.shape
    use = max(float(demands.P.max(initial=0)), 0.0) / (0.9 * convert(member.As.value * member.Fys.value, "kgf", "tf"))
    flange, web = _plates(member)
    # Within the row for bending with compression, and down to that for a uniform stress once the load is heavy.
    web_limit = max(170 * (1 - 3.74 * use), 68)
    if shape.family == "pipe":
        is_compact = shape.main.d / shape.main.tw <= 145 / Fy
    elif shape.family == "box":
        sideways = demands.moment(member.own_axis("y")).any()
        web_limit = 50 if member.section.is_column or sideways else web_limit
        is_compact = flange <= 50 / math.sqrt(Fy) and web <= web_limit / math.sqrt(Fy)
    else:
        flange_limit = 16 if member.section.is_column or use > 0 else 17
        is_compact = flange <= flange_limit / math.sqrt(Fy) and web <= web_limit / math.sqrt(Fy)
    return None if is_compact else Text("The steel is not compact, and local buckling is not covered")


def _torsion_constant(member: Member) -> Term:
    """Of a box, or of an H without its fillets."""
    assert member.steel is not None
    plates = member.steel.shape.main
    if member.steel.shape.is_tube:
        width, depth = plates.bf - plates.tw, plates.d - plates.tf
        J = 2 * (width * depth) ** 2 / (width / plates.tf + depth / plates.tw)
    else:
        J = (2 * plates.bf * plates.tf**3 + (plates.d - 2 * plates.tf) * plates.tw**3) / 3
    return Term("J", J, "mm⁴").to("cm⁴")


def _least_radius(member: Member) -> Term:
    return sqrt(min(map(member.Is, AXES), key=float) / member.As).named("ry", "cm")


def plastic_length(member: Member, axis: Axis) -> Term:
    """Lp of 7.2.2, in cm; infinite where the shape cannot buckle sideways."""
    assert member.steel is not None
    family, ry = member.steel.shape.family, _least_radius(member)
    if family != "T" and member.Is(axis).value <= min(member.Is(each).value for each in AXES) * (1 + 1e-9):
        return Term("Lp", math.inf, "cm")
    if family == "box":
        Mp = Term("Mp", member.Mns(axis).value, "tf·m").to("tf·cm")
        return (260 * ry * sqrt(_torsion_constant(member) * member.As) / Mp).named("Lp", "cm")
    return (80 * ry / sqrt(Term("Fy", _yield_stress(member)))).named("Lp", "cm")


def _elastic_modulus(member: Member, axis: Axis) -> Term:
    assert member.steel is not None
    n = 1 - AXES.index(axis)
    centre, bounds = member.steel.properties.centroid[n], member.steel.bounds
    reach = Term("c", max(centre - bounds[n], bounds[n + 2] - centre), "mm").to("cm")
    return (member.Is(axis) / reach).named(f"S{axis}", "cm³")


def braced_strength(member: Member, axis: Axis) -> Term:
    """Mp in tf·m; in bare steel at most 1.5 My (7.2.6)."""
    Mp = member.Mns(axis)
    if not member.section.is_bare_steel:
        return Mp
    most = (1.5 * _elastic_modulus(member, axis) * member.Fys).named("Mp,max", "kgf·cm").to("tf·m")
    return most if most.value < Mp.value else Mp


def bending_strength(member: Member, axis: Axis) -> Term:
    """The steel's nominal moment in tf·m. A bare H or box may buckle sideways first: 7.2.2 and 7.2.3, with Cb = 1."""
    section, steel, braced = member.section, member.steel, braced_strength(member, axis)
    if steel is None or not section.is_bare_steel or steel.shape.family not in ("H", "box"):
        return braced
    Lb, Lp = Term("Lb", section.brace_spacing or section.length or 0.0, "mm").to("cm"), plastic_length(member, axis)
    if Lb.value <= Lp.value:
        return braced
    Mp, ry, S = braced.to("tf·cm"), _least_radius(member), _elastic_modulus(member, axis)
    J, residual = _torsion_constant(member), RESIDUAL_ROLLED if steel.shape.is_rolled else RESIDUAL_WELDED
    FL = Term("FL", max(_yield_stress(member) - residual, 1e-3), "tf/cm²")
    Mr = (FL * S).named("Mr", "tf·cm")
    if steel.shape.is_tube:
        stiffness = 4000 * ry * sqrt(J * member.As)
        Lr, Mcr = (stiffness / Mr).named("Lr", "cm"), stiffness / Lb
    else:
        ho = Term("ho", steel.shape.main.d - steel.shape.main.tf, "mm").to("cm")
        X1, X2 = (PI / S * sqrt(E * G * J * member.As / 2)).named("X1"), ((ho * S / (G * J)) ** 2).named("X2")
        Lr = (ry * X1 / FL * sqrt(1 + sqrt(1 + X2 * FL**2))).named("Lr", "cm")
        Mcr = S * X1 * sqrt(2 + X1**2 * X2 / (Lb / ry) ** 2) / (Lb / ry)
    Mn = Mp - (Mp - Mr) * (Lb - Lp) / (Lr - Lp) if Lb.value <= Lr.value else least(Mcr, Mp)
    return Mn.named(f"Mn{axis}", "tf·cm").to("tf·m")


def lateral_buckling(member: Member, demands: Demands) -> Text | None:
    """Of what `bending_strength` leaves out: a cross or T, and a member of unknown length."""
    section = member.section
    if member.steel is None or not section.is_bare_steel:
        return None
    Lb = section.brace_spacing or section.length
    if Lb and member.steel.shape.family in ("H", "box"):
        return None
    Lp = min(
        (plastic_length(member, axis).to("mm").value for axis in AXES if demands.moment(axis).any()), default=math.inf
    )
    if (Lb or math.inf) <= Lp:
        return None
    return Text(
        "Lateral-torsional buckling is not covered: give a lateral brace spacing of at most {Lp}",
        Lp=mm(math.floor(Lp)),
    )


def bending_scope(member: Member, demands: Demands) -> Text | None:
    return axial_scope(member, demands) or lateral_buckling(member, demands)


def shear_buckling(member: Member) -> Text | None:
    """Of a web without stiffeners: kv = 5."""
    if member.steel is None or not member.section.is_bare_steel:
        return None
    Fy, shape = _yield_stress(member), member.steel.shape
    if shape.family == "pipe":
        is_stocky = shape.main.d / shape.main.tw <= 145 / Fy
    else:
        is_stocky = max(_plates(member)) <= 50 * math.sqrt(5 / Fy)
    return None if is_stocky else Text("The web is slender, and shear buckling is not covered")
