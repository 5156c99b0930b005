"""SRC 8.5.1 and the construction specification's 4.3.5: beam bars that end in couplers on the column."""

import math
from collections.abc import Iterator

import numpy as np

from design.checks.joint.gaps import tightest
from design.checks.joint.naming import member_name, part_name, solid_name
from design.editions import construction, plain_rc, src
from design.layout.joint.concrete import joint_basis
from design.layout.joint.fittings import coupler_id, coupler_size
from design.layout.joint.geometry import JointGeometry
from design.layout.joint.runs import IN_LINE, Run
from design.results import Check, Place, Rule
from design.shapes.boxes import Boxes
from design.shapes.outline import direction
from design.shapes.properties import Array
from design.shapes.section import CONTACT
from design.shapes.solids import INDEX, XYZ
from design.shapes.steel import steel_geometry
from design.units import mm
from resources.i18n import N_, Text

BEAM_BARS = Rule("src.joint.beam-bars", N_("How the beam bars cross the column"), src("8.5.1(1)"), "commentary")
SEAT = Rule(
    "src.coupler.seat",
    N_("Couplers wholly on the steel"),
    src("8.5.1(1)") | plain_rc("5.2", "25.4.1.1"),
    note=N_("A coupler is welded to the first of the column's plates in its bar's way. Its size is a default."),
)
ALIGN = Rule("src.coupler.align", N_("Couplers in line across the steel"), construction("4.3.5"))
PLATE = Rule(
    "src.coupler.plate",
    N_("A plate at each coupler level"),
    src("8.5.1(1)"),
    note=N_("On a web, a coupler directly opposite stands in for the plate."),
)
ROOM = Rule(
    "src.coupler.room",
    N_("Room around the couplers"),
    src("8.5.1(2)") | plain_rc(None, "25.2.1"),
    note=N_("A coupler that meets another part fails. Less than the gap that aggregate needs beside it is advice."),
)


def checks(joint: JointGeometry) -> Iterator[Check]:
    runs = [run for run in joint.passage.runs if run.seat]
    is_plain = joint_basis(joint.frame).plain_rc
    if not runs:
        if not is_plain and not joint.passage.upright.all():
            yield BEAM_BARS.holds(True, message=Text("The bars run through the joint or are hooked in it"))
        return
    if is_plain:  # there is no steel to weld them to
        yield from _seats(joint, runs)
        return
    if joint.assembly.basis.edition.advises_against_couplers:
        check = BEAM_BARS.advice(
            message=Text("The code of 2011 takes couplers on the column as a last resort"),
            remedy=Text("Run the bars through if they can, or support the couplers with tests"),
            parts=tuple(map(coupler_id, runs)),
            place=(_seat_point(runs[0]),),
        )
        # No bar can run through a tube, so there the last resort is the only one.
        steel = joint.frame.column.section.steel
        yield check.as_note() if steel and steel.profile.is_tube else check
    else:
        yield BEAM_BARS.holds(True, message=Text("The draft allows couplers on the column"))
    yield from _seats(joint, runs)
    yield from _backing(joint, [run for run in runs if run.seat and run.seat.plate is not None])
    yield from _room(joint, runs)


def _seat_point(run: Run, further: float = 0.0) -> XYZ:
    assert run.seat is not None
    return run.owner.to_joint(*run.bar.at, run.seat.along + further)


def overhang(joint: JointGeometry, run: Run) -> float:
    """How far a coupler stands out past the edge of its plate; infinite if it has none."""
    assert run.seat is not None
    steel, plate = joint.passage.steelwork, run.seat.plate
    if plate is None:
        return math.inf
    across, radius = 1 - INDEX[run.owner.axis], coupler_size(joint.frame, run)[0]
    (low, high), at, z = (steel.low[plate].tolist(), steel.high[plate].tolist()), _seat_point(run)[across], run.start[2]
    column = joint.frame.column.geometry.steel
    if (taper := joint.frame.taper) and steel.of_column[plate]:  # Its pieces are welded into one plate.
        column, (low, high) = steel_geometry(taper.at(z)), map(list, steel.prism(plate).at(z).bounds)
        low[2], high[2] = joint.frame.steel_range
    if column and column.bore:  # the walls are flush at a tube's corners
        low[across], high[across] = column.bounds[across::2]
    sideways = min(at - low[across], high[across] - at) * direction(run.owner.skew)[0]
    return radius - min(sideways, z - low[2], high[2] - z)


def _seats(joint: JointGeometry, runs: list[Run]) -> Iterator[Check]:
    yield SEAT.holds(True, message=Text("{count} couplers are on the column's steel", count=len(runs)))
    frame = joint.frame
    for run in runs:
        if (face := run.owner.meets) and face.skew:
            message = Text(
                "The couplers of {member} meet the column {x:g}° off square",
                member=member_name(run.owner.member),
                x=abs(face.skew),
            )
            remedy = Text("Bevel their ends to the face, and weld them for the bars' full strength")
            yield SEAT.advice(message=message, remedy=remedy, parts=(coupler_id(run),)).as_note()
        if (beyond := overhang(joint, run)) > CONTACT:
            is_over = (
                frame.joint.roof
                and frame.column.section.steel
                and run.start[2] + coupler_size(frame, run)[0] > frame.steel_range[1]
            )
            name, missed = member_name(run.owner.member), math.isinf(beyond)
            yield SEAT.holds(
                False,
                message=Text("A bar of {member} misses the column's steel, so nothing holds its coupler", member=name)
                if missed
                else Text("A coupler of {member} overhangs its plate", member=name),
                remedy=Text("Run the column's steel on above the flanges")
                if is_over
                else Text("Use couplers only where steel is in the way, or move the bar onto the steel")
                if missed
                else Text("Move the bar {x} onto the plate", x=mm(beyond)),
                parts=(coupler_id(run), run.id),
                place=(_seat_point(run),),
            )


def _backing(joint: JointGeometry, runs: list[Run]) -> Iterator[Check]:
    """A flange or wall needs a plate behind the coupler; a web needs the opposite beam's coupler."""
    steel, levels = joint.passage.steelwork, joint.diaphragms.levels
    unbacked: list[Run] = []
    unopposed: list[Run] = []
    for run in runs:
        assert run.seat is not None and run.seat.plate is not None
        if not steel.having("web")[run.seat.plate]:
            unbacked += [] if any(level.low <= run.start[2] <= level.high for level in levels) else [run]
        elif not any(_is_opposite(joint, run, other) for other in runs):
            unopposed.append(run)
    if not runs:
        return
    loose = unopposed + unbacked
    parts, place = tuple(map(coupler_id, loose)), tuple(map(_seat_point, loose[:1]))
    remedy = (
        Text("On a web, line the bars up with the opposite beam's, or pass them through holes")
        if unopposed
        else Text("Turn on the diaphragms at the coupler levels, and leave their thickness to the program")
    )
    message = (
        Text("{count} couplers have neither a coupler opposite nor a plate in line", count=len(loose))
        if loose
        else Text("Every coupler has another opposite, or a plate in line")
    )
    for rule in (PLATE, ALIGN):
        yield rule.holds(not loose, message=message, remedy=remedy, parts=parts, place=place)


def _is_opposite(joint: JointGeometry, run: Run, other: Run) -> bool:
    in_line = math.dist(run.bar.at, run.owner.to_section(other.start)) <= IN_LINE
    same_plate = bool(run.seat and other.seat and run.seat.plate == other.seat.plate)
    return in_line and same_plate and other.owner is joint.frame.opposite(run.owner)


def _room(joint: JointGeometry, runs: list[Run]) -> Iterator[Check]:
    """What a coupler runs into is found by the test of all parts."""
    passage, steel = joint.passage, joint.passage.steelwork
    radii, lengths = zip(*(coupler_size(joint.frame, run) for run in runs), strict=True)
    own, rows = [passage.number[run.id] for run in runs], np.arange(len(runs))
    ends = [(_seat_point(run), _seat_point(run, length)) for run, length in zip(runs, lengths, strict=True)]
    couplers = Boxes.between(ends, radii, passage.lines.turns[own])

    first, last = np.array([list(map(r.owner.along, at)) for r, at in zip(runs, ends, strict=True)]).T[..., None]

    def beside_couplers(gaps: Array, others: Boxes, rounded: Array | float = 0.0) -> Array:
        """A coupler's ends are flat, so what does not come alongside it is not near it."""
        seen = {beam: [each[:, 0] for each in others.bounds(beam.angle)] for beam in {run.owner for run in runs}}
        low, high = np.array([seen[run.owner] for run in runs]).swapaxes(0, 1)
        return np.where((high + rounded <= first + CONTACT) | (low - rounded >= last - CONTACT), np.inf, gaps)

    to_steel = beside_couplers(steel.gaps_from(couplers, passage.near), steel)
    to_steel[passage.behind_seat[own] | steel.is_pipe] = np.inf
    to_bars = beside_couplers(couplers.gaps(passage.lines), passage.lines, passage.lines.radii)
    to_bars[:, own] = beside_couplers(couplers.gaps(couplers), couplers)
    to_bars[rows, own] = np.inf
    gaps = np.hstack([to_bars, to_steel])
    # What runs beside a coupler should leave room for the aggregate; what crosses it may touch.
    plates = steel.having("flange", "wall", "plate", "web") & ~passage.head_on[own]
    beside = np.hstack([passage.alongside[own], plates])

    def describe(row: int, column: int) -> tuple[Text, Text, Place]:
        name, n = part_name(coupler_id(runs[row])), column - len(passage.runs)
        if n >= 0:
            return name, solid_name(steel, n), couplers.place(row, steel, n)
        other = passage.runs[column]
        line = passage.lines[[column]]
        line.radii[0] = coupler_size(joint.frame, other)[0] if other.seat else other.bar.radius
        return name, part_name(coupler_id(other) if other.seat else other.id), couplers.place(row, line, 0)

    def ids(row: int, _: int) -> tuple[str, ...]:
        return (coupler_id(runs[row]),)

    yield from (c.as_advice() for c in tightest(ROOM, np.where(beside, gaps, np.inf), passage.near, ids, describe))
