"""A column's base is drawn and fitted among the bars, but not designed, so it never passes."""

from collections.abc import Iterator

from design.editions import src
from design.layout.joint.geometry import JointGeometry
from design.results import Check, Rule
from resources.i18n import N_, Text

STRENGTH = Rule("src.base.strength", N_("Strength of the base plate and anchor bolts"), src("6.5"))


def checks(joint: JointGeometry) -> Iterator[Check]:
    if joint.base:
        yield STRENGTH.not_checked(Text("The base plate, its welds and the anchor bolts must be designed separately"))
