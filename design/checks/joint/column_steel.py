"""Where a column's steel is not simply straight: a taper, a head above the roof, and diaphragms that stand out."""

from collections.abc import Iterator

import shapely

from design.checks.joint.naming import member_name
from design.codes.src.ch08_construction import WELD_GAP
from design.editions import src
from design.formula import Term
from design.layout.joint.frame import Frame
from design.layout.joint.geometry import JointGeometry
from design.layout.joint.taper import Taper
from design.layout.step import why_no_taper
from design.results import Check, Rule
from design.shapes.steel import steel_geometry
from design.units import mm, number
from resources.i18n import N_, Text

TAPER = Rule(
    "src.joint.taper",
    N_("Taper of the column's steel"),
    src("8.4.1"),
    note=N_(
        "No source gives the steepest slope; it is a default. Each kink needs a diaphragm, whose net section also "
        "carries the thrust of a leaning plate at yield. The panel counts as deep as its narrow end."
    ),
)
CAP = Rule(
    "src.joint.cap",
    N_("Cap and cover of the steel above a roof"),
    src("4.5(1), 8.5.1(1)"),
    note=N_("The cap is the plate at the highest couplers. It gets the cover of a plate that lies along main bars."),
)
PROJECTING = Rule(
    "src.diaphragm.projecting",
    N_("External and through diaphragms"),
    src("8.4.1"),
    note=N_(
        "A column bar passes beside the plate, or through a hole whose edge is 15 mm from the tube's weld, as "
        "4.2.3(5) asks of a web. The two sides of an external plate, less a hole each, carry the flange's yield force."
    ),
)


def checks(joint: JointGeometry) -> Iterator[Check]:
    frame = joint.frame
    if frame.taper:
        yield from _taper(joint, frame.taper)
    elif frame.joint.taper and (why := why_no_taper(frame.assembly)):
        remedy = Text("Turn the taper off, or change the sections")
        yield TAPER.not_checked(why).changed(remedy=remedy, parts=("column/steel:0",))
    if frame.runs_on:
        yield from _cap(joint)
    if frame.joint.diaphragms.form != "internal":
        yield from _projecting(joint)


def _taper(joint: JointGeometry, taper: Taper) -> Iterator[Check]:
    parts = tuple(f"column/steel:{n}.taper" for n, _, _ in taper.plates)
    step, height = Term("Δ", taper.step, "mm"), Term("h", taper.high - taper.low, "mm")
    limit = (height / Term("n", joint.frame.defaults.taper_slope)).named("Δ,max", "mm")
    yield TAPER.at_most(
        step,
        limit,
        "mm",
        message=Text(
            "The steel moves {step} in {height}, or 1:{slope}; at most {limit}",
            step=mm(step.value),
            height=mm(height.value),
            slope=number(height.value / step.value, 3),
            limit=mm(limit.value),
        ),
        remedy=Text("Make the step {x} smaller, or spread it over two storeys", x=mm(step.value - limit.value)),
        parts=parts,
        place=((*taper.lower.at, taper.low), (*taper.neck.at, taper.high)),
    )
    for kink in (taper.low, taper.high):
        if not any(level.is_at(kink) for level in joint.diaphragms.levels):
            yield TAPER.holds(
                False,
                message=Text("The kink at {level} has no diaphragm", level=mm(kink)),
                remedy=Text("Turn on the diaphragms at the beam flanges, and leave their thickness to the program"),
                parts=parts,
                place=((*taper.at(kink).at, kink),),
            )


def _cap(joint: JointGeometry) -> Iterator[Check]:
    frame, plates, head = joint.frame, joint.diaphragms, joint.frame.steel_range[1]
    place = ((0.0, 0.0, head), (0.0, 0.0, frame.high))
    if frame.column.section.extent:
        cover, least = frame.high - head, frame.cap_cover
        remedy = Text("Raise the concrete above the roof by {x}", x=mm(least - cover))
        yield CAP.gap(Term("c", cover, "mm"), least, remedy=remedy, parts=("column/concrete",), place=place)
    highest = max(plates.pulls, key=lambda pull: pull.high, default=None)
    if highest and not (plates.levels and highest in plates.levels[-1].pulls):
        message, remedy = Text("The steel has no cap"), Text("Turn on the diaphragms at the coupler levels")
        yield CAP.holds(False, message=message, remedy=remedy, parts=("column/steel:0",), place=place[:1])


def _projecting(joint: JointGeometry) -> Iterator[Check]:
    frame, plates = joint.frame, joint.diaphragms
    if frame.ledge is None:
        why = Text("Only a box or a pipe with plates at its beam flanges has external or through diaphragms")
        yield PROJECTING.not_checked(why).changed(remedy=Text("Choose internal diaphragms"))
        return
    holes = [hole for hole in plates.holes if hole.kind == "column-bar"]
    width, count = mm(frame.ledge.width), len(holes)
    yield PROJECTING.holds(True, message=Text("The plates stand out {x}, with {n} holes for bars", x=width, n=count))
    for hole in holes:
        steel = frame.steel_at(hole.centre[2])
        assert steel is not None
        to_tube = steel_geometry(steel).polygon.distance(shapely.Point(hole.centre[:2]))
        gap = to_tube - frame.defaults.column_weld - hole.diameter / 2
        remedy = Text("Move the bar {x} away from the tube", x=mm(WELD_GAP - gap))
        check = PROJECTING.gap(Term("s", gap, "mm"), WELD_GAP, remedy=remedy, parts=(hole.rod,), place=(hole.centre,))
        yield check if gap < 0 else check.as_advice()
    yield from _upright_plates(frame)
    if frame.joint.diaphragms.form == "external":
        yield PROJECTING.not_checked(
            Text("No source gives the strength of an external diaphragm as a ring; only its net section is checked")
        )


def _upright_plates(frame: Frame) -> Iterator[Check]:
    """A rib moves out with its flange, and the diaphragm's edge is all that is there."""
    for beam in frame.beams:
        if beam.end and beam.setback and any(beam.setback.ledges) and any(p.axis == "y" for p in beam.end.plates):
            yield PROJECTING.holds(
                False,
                message=Text(
                    "The upright plates of {member} have nothing behind them", member=member_name(beam.member)
                ),
                remedy=Text("Use a cut, cover plates, wings or widened flanges; or internal diaphragms"),
                parts=tuple(f"{beam.member}/{plate.id}" for plate in beam.end.plates),
            )
