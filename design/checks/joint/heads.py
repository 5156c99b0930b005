"""Concrete code of 2023, 15.3.1.4, 18.5.5.2 and 25.4.4: beam bars that end in anchor heads."""

from collections.abc import Iterator

from design.checks.joint.anchorage import ANCHOR, concrete_face, outside_core, side_cover
from design.checks.joint.bar_ends import head_conditions
from design.checks.joint.development import Anchored, development_checks
from design.checks.joint.naming import member_name
from design.codes.concrete.ch25_development import SIDE_COVER
from design.codes.src.ch08_joints import anchor_length
from design.editions import concrete, src
from design.formula import Term
from design.layout.joint.concrete import basis_of
from design.layout.joint.frame import Frame
from design.layout.joint.geometry import JointGeometry
from design.layout.joint.heads import Head, furthest_head
from design.layout.joint.placement import Placement
from design.layout.joint.runs import far_side
from design.results import Check, Rule, cited
from design.shapes.section import CONTACT
from design.units import mm
from resources.i18n import N_, Text

HEADS = Rule(
    "rc.joint.head",
    N_("Anchor heads of beam bars"),
    concrete(None, "15.3.1.4, 18.5.5.2, 25.4.4.1, 25.4.4.6"),
    note=N_(
        "Applied under every rule set, since no other gives conditions for heads. A head is drawn with the least net "
        "bearing area, 4 Ab. Added upright bars that hold down headed top bars at a roof cannot be entered."
    ),
)
IN_SRC = Rule(
    "src.joint.head",
    N_("Anchor heads in an SRC joint"),
    src("8.7.2(5)", "8.6.2(5)"),
    note=N_("The clause describes hooks only. Its length is asked of a headed bar too, up to the head's bearing face."),
)


def checks(joint: JointGeometry) -> Iterator[Check]:
    for beam in joint.frame.beams:
        if joint.frame.entry(beam).anchor == "hook":
            continue
        # A blocked bar gets no head. It is tried at the far side, so that its block hides no lack of length.
        runs = (run for run in joint.passage.runs if run.owner is beam and run.end == "head")
        if heads := [joint.heads.get(run.id) or furthest_head(run) for run in runs]:
            yield from _conditions(joint, beam, heads)
            yield from cited(_anchorage(joint, beam, heads), basis_of(joint.frame, beam))


def _conditions(joint: JointGeometry, beam: Placement, heads: list[Head]) -> Iterator[Check]:
    frame, runs = joint.frame, [head.run for head in heads]
    covers = [side_cover(frame, run) for run in runs]
    if frame.joint.roof:
        covers += [frame.top - run.start[2] - run.bar.radius for run in runs]
    is_confined = frame.column.section.seismic and beam.section.seismic and joint.hoops is not None
    yield from head_conditions(HEADS, frame, runs, min(covers), is_confined and not frame.joint.base)
    if frame.joint.roof and (top := [head for head in heads if head.run.bar.y > 0]):
        yield HEADS.holds(
            False,
            message=Text("No column rises above the headed top bars of {member}", member=member_name(beam.member)),
            remedy=Text("Hook the top bars, and keep heads for the bottom bars only"),
            parts=tuple(head.run.id for head in top),
            place=(top[0].centre,),
        )


def _anchorage(joint: JointGeometry, beam: Placement, heads: list[Head]) -> Iterator[Check]:
    frame = joint.frame
    # Of bars alike, the one that is set back furthest governs.
    worst: dict[tuple[object, ...], Head] = {}
    for head in sorted(heads, key=lambda head: head.along - concrete_face(frame, head.run)):
        run, bar = head.run, head.run.bar
        worst[bar.size.name, bar.fy, bar.y, side_cover(frame, run) >= SIDE_COVER] = head
        yield _in_core(frame, head)
    for head in worst.values():
        yield from _lengths(joint, head)
    if not basis_of(frame, beam).plain_rc:
        yield IN_SRC.advice(
            message=Text("The SRC code shows beam bars hooked; these have anchor heads, by the concrete code"),
            remedy=Text("Get the designer's approval, or detail these bars with hooks"),
            parts=tuple(head.run.id for head in heads),
            place=(heads[0].centre,),
        )


def _in_core(frame: Frame, head: Head) -> Check:
    beyond, is_encased = outside_core(frame, head.run), frame.column.section.extent is not None
    if is_encased and beyond <= CONTACT:
        return ANCHOR.holds(True, message=Text("The anchor heads lie in the column's core"))
    name = member_name(head.run.owner.member)
    return ANCHOR.holds(
        False,
        message=Text("An anchor head of {member} lies outside the column's core", member=name),
        remedy=Text("Move the bar {x} towards the column's axis", x=mm(beyond))
        if is_encased
        else Text("Encase the column, or end the bar in a coupler"),
        parts=(head.run.id,),
        place=(head.centre,),
    )


def _lengths(joint: JointGeometry, head: Head) -> Iterator[Check]:
    frame, run, beam = joint.frame, head.run, head.run.owner
    face, parts = concrete_face(frame, run), (run.id,)
    length, place = face - head.bearing, (beam.to_joint(*run.bar.at, face), head.centre)
    if not basis_of(frame, beam).plain_rc:
        needed = anchor_length(Term("db", run.bar.size.diameter), Term("to the axis", face))
        remedy = Text("{x} more is needed: use smaller bars, a deeper column or couplers", x=mm(needed.value - length))
        yield ANCHOR.at_least(Term("l", length, "mm"), needed, "mm", remedy=remedy, parts=parts, place=place)
    setback, most = head.along + run.bar.radius + far_side(frame, beam, run.bar), frame.defaults.far_side
    if frame.column.section.seismic and beam.section.seismic and setback > most + CONTACT:
        remedy = Text("Run the heads {x} further, to the core's far side", x=mm(setback - most))
        yield ANCHOR.at_most(Term("setback", setback, "mm"), most, "mm", remedy=remedy, parts=parts, place=place[1:])
    yield from development_checks(joint, Anchored(run, length, length, side_cover(frame, run), place, is_headed=True))
