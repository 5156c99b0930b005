"""Concrete code of 2023, chapter 18: the further hoops that axial load asks of an RC column or beam."""

from collections.abc import Iterator

import numpy as np

from design.checks.section.held_bars import every_bar_held
from design.checks.strength.confinement import amount_check
from design.checks.strength.unchecked import NO_LOADS
from design.codes.concrete import ch18_confinement as ch18
from design.editions import concrete, plain_rc
from design.formula import Term
from design.members.analysis import Analysis
from design.members.combinations import Demands
from design.members.confinement import Confinement, confinement, high_axial_needs
from design.members.member import Member
from design.results import Check, Rule, Status
from design.units import Quantity
from resources.i18n import N_, Text

HIGH_AXIAL = Rule(
    "rc.hoop.high-axial",
    N_("Hoops of a heavily loaded RC column"),
    concrete(None, "18.4.5.4"),
    note=N_("Pu is that of the loads with an earthquake. It only advises under the code of 2011, which lacks it."),
)
BEAM_AXIAL = Rule("rc.hoop.beam-axial", N_("Amount of hoops in a compressed beam"), concrete(None, "18.3.4.7"))
GRAVITY = Rule(
    "rc.hoop.gravity",
    N_("Amount of hoops in a column outside the seismic frame"),
    concrete(None, "18.11.3.2(c)"),
    note=N_(
        "The frame's drift is taken not to exceed the column's design strength. The full amount, which 18.11.3.3 "
        "asks if it does or is not known, advises."
    ),
)
_IF_IT_YIELDS = plain_rc(None, "18.11.3.3")["rc-2023"]


def column_checks(analysis: Analysis) -> Iterator[Check]:
    member, demands = analysis.member, analysis.demands
    section, code = analysis.section, analysis.basis.concrete_code
    if not member.is_rc or section.hoops is None:
        return
    if section.seismic:
        if needs := high_axial_needs(member, demands):
            found = [*every_bar_held(HIGH_AXIAL, member.geometry), amount_check(HIGH_AXIAL, needs)]
            yield from (check if code >= 2023 else check.as_advice() for check in found)
        if code >= 2023 and not len(demands):
            yield HIGH_AXIAL.not_checked(NO_LOADS)
    elif code >= 2023:
        yield from _gravity_column(member, demands)


def beam_checks(analysis: Analysis) -> Iterator[Check]:
    member, basis, demands = analysis.member, analysis.basis, analysis.demands
    if not member.is_rc or member.section.hoops is None or "end" not in member.section.zones:
        return
    threshold = ch18.beam_load(member.Ag, member.fc).to("tf")
    if member.section.seismic and demands.P.max(initial=0) > threshold.value:
        needs = confinement(member.section, code=basis.concrete_code) + high_axial_needs(member, demands)
        yield _because(amount_check(BEAM_AXIAL, needs), demands, threshold)


def _gravity_column(member: Member, demands: Demands) -> Iterator[Check]:
    if not len(demands):
        yield GRAVITY.not_checked(NO_LOADS)
        return
    full = confinement(member.section.changed(seismic=True), code=2023)
    threshold = ch18.gravity_load(member.Pnu).to("tf")
    if demands.P.max() > threshold.value:
        half = [
            Confinement((need.required / 2).named("Ash,req/2", "mm²"), need.provided, need.spacing) for need in full
        ]
        yield _because(amount_check(GRAVITY, half), demands, threshold)
    check = amount_check(GRAVITY, full + high_axial_needs(member, demands))
    if check.status is Status.FAIL:
        message = Text("If the frame's drift yields this column: {found}", found=check.message)
        yield check.changed(message=message, clause=_IF_IT_YIELDS).as_advice()


def _because(check: Check, demands: Demands, threshold: Term) -> Check:
    n = int(np.argmax(demands.P))
    fields = {"Pu": Quantity(float(demands.P[n]), "tf"), "limit": Quantity(threshold.value, "tf")}
    message = Text("Pu is {Pu}, over {limit}: {found}", found=check.message, **fields)
    return check.changed(message=message, load=demands.names[n], working=(threshold, *check.working))
