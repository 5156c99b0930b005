"""What the 2008 study proposes for columns, shown for comparison. The code has not adopted it."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from design.codes.research import study_2008
from design.editions import publication
from design.formula import Term
from design.members.analysis import Analysis
from design.results import Check, Rule
from design.units import Quantity
from resources.i18n import N_, Text

STUDY = N_("ABRI study of 2008")
SPIRAL_FACTOR = Rule(
    "src.proposal.spiral-factor",
    N_("Axial strength with φrc = 0.75 for spirals"),
    publication(STUDY, "5.7"),
    "proposal",
)
STEEL_RATIO = Rule("src.proposal.steel-ratio", N_("A least steel ratio of 1%"), publication(STUDY, "5.5"), "proposal")


def checks(analysis: Analysis) -> Iterator[Check]:
    member, demands = analysis.member, analysis.demands
    if member.steel is None or not member.is_encased:
        return
    if member.is_spiral and member.section.length and demands.P.max(initial=0) > 0:
        n, φPn = (
            int(np.argmax(demands.P)),
            replace(analysis.interaction.strength, φrc=Term("φrc", study_2008.φrc_SPIRAL)).φPn,
        )
        Pu = Term("Pu", float(demands.P[n]), "tf")
        yield SPIRAL_FACTOR.at_most(Pu, φPn, "tf", load=demands.names[n]).as_note()
    share = member.As.value / member.Ag.value
    if member.is_rc and share >= study_2008.LEAST_STEEL:
        message = Text(
            "At {share} the steel is under the code's 2%, so the column is checked by the concrete code. The study "
            "would allow 1% if crossties are at most 350 mm apart",
            share=Quantity(100 * share, "%"),
        )
        yield STEEL_RATIO.advice(message=message, remedy=Text("Use steel of at least 2% of the section")).as_note()
