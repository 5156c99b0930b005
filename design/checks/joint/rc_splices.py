"""Concrete code of 2023, 18.2.7, 18.2.8, 18.3.3.3, 18.4.4.3 and 25.5: the splices of plain RC."""

from collections.abc import Iterator

from design.checks.joint.development import advised
from design.checks.joint.splice_places import BEAM, COLUMN, LAP, between_faces, in_middle_half, lap_hoops, laps
from design.codes.concrete.ch18_joints import lap_hoop_spacing
from design.editions import plain_rc
from design.formula import Term
from design.layout.joint.frame import Frame
from design.layout.joint.placement import Placement
from design.layout.joint.splices import Splices, yielding_length
from design.members.hoop_spacing import confined_spacing
from design.results import Check, Rule
from design.shapes.bars import effective_depth, top_and_bottom
from design.units import mm
from resources.i18n import Text


def rc_splice_checks(frame: Frame, member: Placement, splices: Splices, year: int) -> Iterator[Check]:
    rule = COLUMN if member.is_column else BEAM
    yield _within_member(rule, frame, member, splices)
    if splices.method == "lap":
        yield from laps(frame, member, splices)
    when_yielding = list(_seismic(rule, frame, member, splices))
    if member.section.seismic:
        yield from when_yielding
    elif year == 2023 and (member.is_column or splices.method != "lap"):
        yield from advised(when_yielding)


def _within_member(rule: Rule, frame: Frame, member: Placement, splices: Splices) -> Check:
    clear = frame.clear_height if member.is_column else frame.clear_length(member)
    if clear is not None and splices.end > clear:
        remedy = Text("Move the splices {x} back, or stagger them less", x=mm(splices.end - clear))
        message = Text("The splices reach into the next joint")
        return rule.holds(False, message=message, remedy=remedy, parts=(f"{member.member}/concrete",))
    if member.section.seismic and splices.method == "coupler":
        message = Text("Mechanical splices of class 3 (SA) may be anywhere, and the drawing asks for them")
        return rule.holds(True, message=message, clause=plain_rc(None, "18.2.7.2")["rc-2023"])
    return rule.holds(True, message=Text("The splices lie outside the joint"))


def _seismic(rule: Rule, frame: Frame, member: Placement, splices: Splices) -> Iterator[Check]:
    if splices.method == "gas":
        limit = Term("2h", yielding_length(member), "mm")
        clause = plain_rc(None, "18.2.8.1")["rc-2023"]
        yield from (check.changed(clause=clause) for check in between_faces(rule, frame, member, splices, limit))
    elif splices.method == "lap" and member.is_column:
        yield from in_middle_half(frame, member, splices)
        yield lap_hoops(member, confined_spacing(member.geometry).named("s,max", "mm"))
    elif splices.method == "lap":
        yield from between_faces(LAP, frame, member, splices, Term("2h", yielding_length(member), "mm"))
        faces = filter(None, top_and_bottom(member.geometry.main_bars))
        d = Term("d", min((effective_depth(bars, member.depth) for bars in faces), default=member.depth / 2))
        yield lap_hoops(member, lap_hoop_spacing(d))
