"""The shear strength of a deep SRC beam, by the strut-and-tie model of research report NSC93-2211-E-009-022."""

import math
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from design.checks.strength import deep_rc_beam
from design.checks.strength.axial import NO_LOADS, unless
from design.checks.strength.combinations import Demands
from design.checks.strength.shear import steel_shear, φvrc, φvs
from design.codes.concrete.ch09_beams import DEEP_SPAN
from design.editions import ES_BAR, plain_rc, publication
from design.formula import Term, call, least, sqrt
from design.members.member import STRESS, Member, design_fy
from design.model.loads import DeepBeam
from design.model.project import Basis
from design.results import Check, Rule
from design.units import Quantity, convert
from resources.i18n import N_, Text

DEEP = Rule(
    "src.beam.deep",
    N_("Deep beam by strut and tie"),
    publication("NSC93-2211-E-009-022", "5") | plain_rc("3.8.1", "9.9.1.3"),
    "research",
    N_(
        "The report gives nominal strength; φ is taken as 0.9 for the web and 0.75 for the truss. Its 21 tests had "
        "steel of 0.5 to 0.73 of the beam's depth, and it overestimated some by 10%."
    ),
)
TESTED_DEPTHS = (0.5, 0.73)
TESTED_ANGLE = 23.0  # degrees: the flattest strut of the tests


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


def _cm(symbol: str, size: float) -> Term:
    return Term(symbol, size, "mm").to("cm")


def truss(member: Member, basis: Basis, deep: DeepBeam, sign: int = 1) -> Truss | None:
    """None unless the beam is an encased H with its web upright and inside the concrete."""
    section, steel = member.section, member.steel
    if section.size is None or steel is None or steel.shape.family != "H" or member.own_axis("x") != "x":
        return None
    (width, depth), shape, (_, bottom, _, top) = section.size, steel.shape.main, steel.bounds
    if max(top, -bottom) > depth / 2 or shape.bf > width:
        return None
    b, h, bf, tf = _cm("b", width), _cm("h", depth), _cm("bf", shape.bf), _cm("tf", shape.tf)
    a, lb, fc = _cm("a", deep.shear_span), _cm("lb", deep.bearing), member.fc
    stretched, squeezed = member.tension_bars("x", sign), member.tension_bars("x", -sign)
    Art, Arc = (
        Term(name, sum(bar.size.area for bar in bars), "mm²").to("cm²")
        for name, bars in (("Art", stretched), ("Arc", squeezed))
    )
    Fyr = Term("Fyr", min(map(design_fy, stretched), default=0.0), STRESS)
    bar_height = _cm("hr", depth - member.effective_depth("x", sign))
    flange_height = _cm("hf", depth / 2 + (bottom if sign > 0 else -top) + shape.tf / 2)
    inset = _cm(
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


def _untested(member: Member, found: Truss) -> Text | None:
    section = member.section
    assert section.size is not None and member.steel is not None
    if section.length is None:
        return Text("The member's length is not given")
    if section.length > DEEP_SPAN * section.size[1]:
        return Text("The span is more than 4 depths: this is no deep beam")
    if section.openings:
        return Text("The model does not cover web openings")
    share = round(member.steel.shape.main.d / section.size[1], 2)
    if not TESTED_DEPTHS[0] <= share <= TESTED_DEPTHS[1]:
        return Text("The steel is {share} of the depth; the model was tested from 0.5 to 0.73", share=Quantity(share))
    if round(found.angle) < TESTED_ANGLE:
        return Text("The strut lies at {angle}°; the flattest tested was 23°", angle=round(found.angle))
    return None


def checks(member: Member, basis: Basis, demands: Demands) -> Iterator[Check]:
    section = member.section
    is_short = bool(section.size and section.length and section.length <= DEEP_SPAN * section.size[1])
    if member.is_rc:
        if is_short or section.deep:
            yield DEEP.not_checked(Text("A deep RC beam needs a strut-and-tie design, which is not covered"))
            yield from deep_rc_beam.checks(member, basis, demands)
        return
    if section.deep is None:
        if is_short:
            yield DEEP.not_checked(
                Text("The span is at most 4 depths: give the shear span and bearing of this deep beam")
            )
        return
    Vu, Mx = demands.shear("x"), demands.moment("x")
    for sign in (1, -1):
        found = truss(member, basis, section.deep, sign)
        if found is None or not len(demands):
            yield DEEP.not_checked(
                NO_LOADS if found else Text("The model covers only an encased H with its web upright")
            )
            return
        acts = Mx >= 0 if sign > 0 else Mx < 0
        if acts.any():
            n = int(np.argmax(np.where(acts, Vu, -1)))
            φVn = (φvs * found.Vns + φvrc * found.Vnrc).named("φVn", "tf")
            lacking = Quantity(float(Vu[n]) - φVn.value, "tf")
            remedy = Text("Add {x} of strength: a thicker web, a longer bearing or stronger concrete", x=lacking)
            check = DEEP.at_most(Term("Vu", float(Vu[n]), "tf"), φVn, "tf", remedy=remedy, load=demands.names[n])
            yield unless(_untested(member, found), check)
