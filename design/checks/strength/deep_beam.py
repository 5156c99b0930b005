"""The shear strength of a deep SRC beam, by the strut-and-tie model of research report NSC93-2211-E-009-022."""

from collections.abc import Iterator

import numpy as np

from design.checks.strength import deep_rc_beam
from design.checks.strength.unchecked import NO_LENGTH, NO_LOADS, unless
from design.codes.concrete.ch09_beams import DEEP_SPAN
from design.codes.research import strut_and_tie
from design.codes.src.ch05_beams import φvrc, φvs
from design.editions import plain_rc, publication
from design.formula import Term
from design.members.analysis import Analysis
from design.members.deep_beam import Truss, truss
from design.members.member import Member
from design.results import Check, Rule
from design.units import Quantity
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


def _untested(member: Member, found: Truss) -> Text | None:
    section = member.section
    assert section.size is not None and member.steel is not None
    if section.length is None:
        return NO_LENGTH
    if section.length > DEEP_SPAN * section.size[1]:
        return Text("The span is more than 4 depths: this is no deep beam")
    if section.openings:
        return Text("The model does not cover web openings")
    share = round(member.steel.shape.main.d / section.size[1], 2)
    if not strut_and_tie.TESTED_DEPTHS[0] <= share <= strut_and_tie.TESTED_DEPTHS[1]:
        return Text("The steel is {share} of the depth; the model was tested from 0.5 to 0.73", share=Quantity(share))
    if round(found.angle) < strut_and_tie.TESTED_ANGLE:
        return Text("The strut lies at {angle}°; the flattest tested was 23°", angle=round(found.angle))
    return None


def misplaced(analysis: Analysis) -> Iterator[Check]:
    if analysis.section.deep:
        yield DEEP.not_checked(Text("This applies to beams only"))


def checks(analysis: Analysis) -> Iterator[Check]:
    member, section, basis, demands = analysis.member, analysis.section, analysis.basis, analysis.demands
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
