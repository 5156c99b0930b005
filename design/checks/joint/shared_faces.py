"""Two beams on one side of a column, which the codes do not provide for."""

from collections.abc import Iterator

from design.checks.joint.naming import member_name
from design.editions import plain_rc, src
from design.layout.joint.geometry import JointGeometry
from design.results import Check, Rule
from resources.i18n import N_, Text

SHARED_FACE = Rule(
    "src.joint.shared-face",
    N_("Two beams on one face"),
    src("8.4, 9.7.1") | plain_rc(None, "15.4"),
    "practice",
    N_(
        "Both beams count in the ratios, the joint's shear and the diaphragms, and their bars and plates are checked "
        "for room. The clauses give a joint's effective width, its confinement and its hoops for one beam to a face."
    ),
)


def checks(joint: JointGeometry) -> Iterator[Check]:
    for beam in joint.frame.beams:
        if beam.member != beam.side:
            why = Text(
                "{first} and {second} share a face. Their moments are added, but the joint's effective width, the "
                "face under both beams and the threading of the hoops past both are not checked",
                first=member_name(beam.side),
                second=member_name(beam.member),
            )
            part = "concrete" if beam.section.size else "web"
            yield SHARED_FACE.not_checked(why).changed(
                parts=(f"{beam.member}/{part}",), place=(beam.to_joint(0.0, 0.0, beam.concrete_face),)
            )
