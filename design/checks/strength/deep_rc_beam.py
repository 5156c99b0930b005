"""Concrete code 9.9: the limit on a deep RC beam's shear, and the bars spread over its web."""

import math
from collections.abc import Iterator
from itertools import pairwise

import numpy as np

from design.checks.strength.unchecked import NO_LOADS
from design.codes.concrete import ch09_beams
from design.codes.src.ch05_beams import φvrc
from design.editions import concrete
from design.formula import Term, cm
from design.members.combinations import Demands
from design.members.confinement import leg_area
from design.members.member import Member
from design.members.shear import widest_spacing
from design.model.project import Basis
from design.results import Check, Rule
from design.units import Quantity, mm
from resources.i18n import N_, Text

SHEAR = Rule("rc.deep.shear", N_("Greatest shear in a deep RC beam"), concrete("4.9.3", "9.9.2.1"))
WEB = Rule(
    "rc.deep.web",
    N_("Web bars of a deep RC beam"),
    concrete("4.9.4, 4.9.5", "9.9.3.1, 9.9.4.3"),
    note=N_("Auxiliary bars count as horizontal web bars."),
)


def checks(member: Member, basis: Basis, demands: Demands) -> Iterator[Check]:
    depths = [depth for sign in (1, -1) if (depth := member.effective_depth("x", sign))]
    if not depths:
        return
    bw, d = cm("bw", member.across_and_along("x")[0]), cm("d", min(depths))
    if len(demands):
        n = int(np.argmax(demands.shear("x")))
        Vu = Term("Vu", float(demands.shear("x")[n]), "tf")
        limit = φvrc * ch09_beams.Vn_max_deep(member.fc, bw, d).to("tf")
        remedy = Text("Widen the beam by {x}", x=Quantity(math.ceil(100 * (Vu.value / limit.value - 1)), "%"))
        yield SHEAR.at_most(Vu, limit.named("φVn,max", "tf"), "tf", remedy=remedy, load=demands.names[n])
    else:
        yield SHEAR.not_checked(NO_LOADS)
    most = ch09_beams.deep_web_spacing(d).to("mm")
    if member.section.hoops:
        area = leg_area(member, "x")
        yield from _web_bars(bw, area, widest_spacing(member), ch09_beams.DEEP_WEB_RATIO, most, upright=True)
    else:
        yield WEB.holds(False, message=Text("This shear needs stirrups"), remedy=Text("Add stirrups"))
    ratio = ch09_beams.DEEP_WEB_RATIO if basis.concrete_code >= 2023 else ch09_beams.DEEP_WEB_RATIO_ALONG_2011
    layers: dict[int, float] = {}
    for bar in member.geometry.bars:
        layers[round(bar.y)] = layers.get(round(bar.y), 0.0) + bar.size.area
    for low, high in pairwise(sorted(layers)):
        yield from _web_bars(bw, min(layers[low], layers[high]), high - low, ratio, most, upright=False)
    # The layers must also reach both faces.
    outermost = min(min(layers), max(layers), key=abs) if min(layers) < 0 < max(layers) else 0
    if (bare := member.across_and_along("x")[1] / 2 - abs(outermost)) > most.value:
        yield from _web_bars(bw, max(layers.values()), bare, ratio, most, upright=False)


def _web_bars(bw: Term, area: float, spacing: float, ratio: float, most: Term, upright: bool) -> Iterator[Check]:
    """`area` (mm²) is that of one stirrup or one layer."""
    s = Term("s" if upright else "s2", spacing, "mm")
    allowed = mm(math.floor(min(most.value, area / (ratio * bw.to("mm").value))))
    remedy = (
        Text("Reduce the spacing to {x}", x=allowed)
        if upright
        else Text("Add bars along the sides, in layers at most {x} apart", x=allowed)
    )
    yield WEB.at_most(s, most, "mm", remedy=remedy)
    needed = (ratio * bw.to("mm") * s).named("Av,min" if upright else "Avh,min", "mm²")
    yield WEB.at_least(Term("Av" if upright else "Avh", area, "mm²"), needed, "mm²", remedy=remedy)
