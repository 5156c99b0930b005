"""The truss of a deep SRC beam."""

import math
from dataclasses import dataclass

from design.editions import ES_BAR
from design.formula import Term, call, cm, least, sqrt
from design.members.member import STRESS, Member, design_fy
from design.members.shear import steel_shear
from design.model.loads import DeepBeam
from design.model.project import Basis
from design.units import convert


@dataclass(frozen=True, slots=True)
class Truss:
    """Lengths in mm, forces in tf."""

    tie_height: float  # dt, from the stretched face
    lever_arm: float  # jd
    strut_width: float  # ws
    angle: float  # degrees
    strut: Term
    tie: Term
    node: Term
    Vns: Term
    Vnrc: Term

    @property
    def Vn(self) -> Term:
        return (self.Vns + self.Vnrc).named("Vn", "tf")


def truss(member: Member, basis: Basis, deep: DeepBeam, sign: int = 1) -> Truss | None:
    """None unless the beam is an encased H with its web upright and inside the concrete."""
    section, steel = member.section, member.steel
    if section.size is None or steel is None or steel.shape.family != "H" or member.own_axis("x") != "x":
        return None
    (width, depth), shape, (_, bottom, _, top) = section.size, steel.shape.main, steel.bounds
    if max(top, -bottom) > depth / 2 or shape.bf > width:
        return None
    b, h, bf, tf = cm("b", width), cm("h", depth), cm("bf", shape.bf), cm("tf", shape.tf)
    a, lb, fc = cm("a", deep.shear_span), cm("lb", deep.bearing), member.fc
    stretched, squeezed = member.tension_bars("x", sign), member.tension_bars("x", -sign)
    Art, Arc = (
        Term(name, sum(bar.size.area for bar in bars), "mm²").to("cm²")
        for name, bars in (("Art", stretched), ("Arc", squeezed))
    )
    Fyr = Term("Fyr", min(map(design_fy, stretched), default=0.0), STRESS)
    bar_height = cm("hr", depth - member.effective_depth("x", sign))
    flange_height = cm("hf", depth / 2 + (bottom if sign > 0 else -top) + shape.tf / 2)
    inset = cm(
        "d′",
        depth - member.effective_depth("x", -sign)
        if squeezed
        else depth - shape.d + shape.tf - convert(flange_height.value, "cm", "mm"),
    )

    tie = Art * Fyr + bf * tf * member.Fys
    dt = ((Art * Fyr * bar_height + bf * tf * member.Fys * flange_height) / tie).named("dt", "cm")
    dc, n = (h - dt).named("dc", "cm"), (Term("Er", ES_BAR) / member.Ec(basis)).named("n")
    ρt, ρc = ((Art + bf * tf) / (b * dc)).named("ρt"), ((Arc + bf * tf) / (b * dc)).named("ρc")
    A = (n * ρt + (n - 1) * ρc).named("A")
    k = (sqrt(A**2 + 2 * (n * ρt + (n - 1) * ρc * inset / dc)) - A).named("k")
    jd = (dc - k * dc / 3).named("jd", "cm")
    θ = call("atan", lambda slope: math.degrees(math.atan(slope)), jd / a).named("θ", "°")
    sin, cos, tan = (
        call(f.__name__, lambda angle, f=f: f(math.radians(angle)), θ) for f in (math.sin, math.cos, math.tan)
    )
    ws = (2 * dt * cos + lb * sin).named("ws", "cm")
    Fns = (0.85 * fc * ws * (0.4 * (b - bf) + 0.6 * bf)).named("Fns", "kgf").to("tf")
    Fnt, Fnn = tie.named("Fnt", "kgf").to("tf"), (0.85 * 0.8 * fc * lb * b).named("Fnn", "kgf").to("tf")
    Vnrc = least(Fns * sin, Fnt * tan, Fnn).named("Vnrc", "tf")
    tie_height, lever_arm, strut_width = (float(length.to("mm")) for length in (dt, jd, ws))
    return Truss(tie_height, lever_arm, strut_width, θ.value, Fns, Fnt, Fnn, steel_shear(member, "x"), Vnrc)
