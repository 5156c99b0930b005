"""The truss of a deep SRC beam."""

from dataclasses import dataclass

from design.codes.research import strut_and_tie
from design.editions import ES_BAR
from design.formula import Term, cm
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

    in_bars, in_flange = Art * Fyr, bf * tf * member.Fys
    dt = strut_and_tie.dt(in_bars, bar_height, in_flange, flange_height)
    dc, n = (h - dt).named("dc", "cm"), (Term("Er", ES_BAR) / member.Ec(basis)).named("n")
    ρt, ρc = ((Art + bf * tf) / (b * dc)).named("ρt"), ((Arc + bf * tf) / (b * dc)).named("ρc")
    jd = strut_and_tie.jd(dc, strut_and_tie.k(n, ρt, ρc, inset, dc))
    θ = strut_and_tie.θ(jd, a)
    ws = strut_and_tie.ws(dt, lb, θ)
    Fns, Fnn = strut_and_tie.Fns(fc, ws, b, bf).to("tf"), strut_and_tie.Fnn(fc, lb, b).to("tf")
    Fnt = (in_bars + in_flange).named("Fnt", "kgf").to("tf")
    Vnrc = strut_and_tie.Vnrc(Fns, Fnt, Fnn, θ)
    tie_height, lever_arm, strut_width = (float(length.to("mm")) for length in (dt, jd, ws))
    return Truss(tie_height, lever_arm, strut_width, θ.value, Fns, Fnt, Fnn, steel_shear(member, "x"), Vnrc)
