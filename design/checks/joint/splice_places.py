"""What the splices of SRC and of plain RC have in common: their rules, their distance from the joints, and laps."""

from collections.abc import Iterator

from design.checks.joint.development import closest_spacing
from design.codes.concrete.ch25_development import LARGEST_BAR, needs_Ktr
from design.codes.src.ch09_seismic_joints import column_lap_distance
from design.editions import plain_rc, src
from design.formula import Term
from design.layout.joint.frame import Frame
from design.layout.joint.placement import Placement
from design.layout.joint.splices import Splices, splice_basis
from design.results import Check, Place, Rule
from design.units import mm
from resources.i18n import N_, Text

BEAM = Rule("src.splice.beam", N_("Splices of beam bars"), src("8.7.2(1)", "8.6.2(1)") | plain_rc("5.15", "25.5"))
COLUMN = Rule("src.splice.column", N_("Splices of column bars"), src("8.7.2(2)", "8.6.2(2)") | plain_rc("5.18", "25.5"))
LAP = Rule(
    "src.splice.lap",
    N_("Lap splices"),
    src("9.5.3(2), 9.6.3(2)") | plain_rc(None, "18.3.3.3, 18.4.4.3"),
    note=N_(
        "Laps are class B, from the simple development length, and under the concrete code of 2023 times ψg. All of a "
        "beam's bars are taken as top bars."
    ),
)
UP, DOWN, OUT = N_("Raise the splice by {x}"), N_("Lower the splice by {x}"), N_("Move the splice {x} further out")
BACK = N_("Move the splices {x} back from the far column")
NO_HEIGHT = N_("Neither the storey height nor the column's length is given")


def along(frame: Frame, member: Placement, start: float, end: float) -> Place:
    """Between two distances from the joint's concrete face."""
    face = frame.top if member.is_column else member.concrete_face
    return tuple(member.to_joint(0.0, 0.0, face + at) for at in (start, end))


def at_least(rule: Rule, found: float, limit: Term | float, remedy: str, place: Place, member: Placement) -> Check:
    return rule.at_least(
        Term("l", found, "mm"),
        limit,
        "mm",
        remedy=Text(remedy, x=mm(float(limit) - found)),
        parts=(f"{member.member}/concrete",),
        place=place,
    )


def between_faces(
    rule: Rule, frame: Frame, member: Placement, splices: Splices, limit: Term | float | None
) -> Iterator[Check]:
    """`limit` is the least distance from this joint and from the next; None if it needs the missing length."""
    is_column = member.is_column
    clear = frame.clear_height if is_column else frame.clear_length(member)
    if limit is not None:
        yield at_least(
            rule, splices.start, limit, UP if is_column else OUT, along(frame, member, 0.0, splices.start), member
        )
    if clear is None or limit is None:
        yield rule.not_checked(Text(NO_HEIGHT) if is_column else Text("The beams' clear span is not given"))
    else:
        place = along(frame, member, splices.end, clear)
        yield at_least(rule, clear - splices.end, limit, DOWN if is_column else BACK, place, member)


def in_middle_half(frame: Frame, column: Placement, splices: Splices) -> Iterator[Check]:
    """Of a seismic column's laps. The concrete code's 18.4.4.3 asks the same as the SRC code."""
    limit = column_lap_distance(Term("hn", frame.clear_height)) if frame.clear_height else None
    return between_faces(LAP, frame, column, splices, limit)


def laps(frame: Frame, member: Placement, splices: Splices) -> Iterator[Check]:
    """The concrete code's conditions for any lap. The lower column's bars are lapped in the column above."""
    year = splice_basis(frame, member).concrete_code

    def cite(check: Check, in_2011: str | None, in_2023: str) -> Check:
        return check.changed(clause=plain_rc(in_2011, in_2023)[f"rc-{year}"])

    yield cite(LAP.holds(True, message=Text("The laps are {x} long", x=mm(splices.length))), "5.16.1", "25.5.2.1")
    owners = (member, frame.column) if member is frame.above else (member,)
    large = [
        f"{each.member}/{bar.id}" for each in owners for bar in each.geometry.main_bars if bar.size.number > LARGEST_BAR
    ]
    if large:
        message, remedy = Text("Bars larger than D36 may not be lapped"), Text("Use mechanical splices")
        yield cite(LAP.holds(False, message=message, remedy=remedy, parts=tuple(large)), "5.15.2.1", "25.5.1.1")
    bars = list(member.geometry.main_bars)
    if year == 2023 and needs_Ktr(max((bar.fy for bar in bars), default=0.0), closest_spacing(bars)):
        why = Text("Laps of such strong and close bars need hoops that give Ktr of at least 0.5 db")
        yield cite(LAP.not_checked(why), None, "25.5.1.5")


def lap_hoops(member: Placement, limit: Term | float) -> Check:
    hoops = member.section.hoops
    if hoops is None:
        return LAP.not_checked(Text("No hoops are given"))
    remedy = Text("Close the hoops along the laps to {x}", x=mm(float(limit)))
    return LAP.at_most(
        Term("s", hoops.widest_spacing, "mm"), limit, "mm", remedy=remedy, parts=(f"{member.member}/concrete",)
    )
