"""SRC 4.3.1 and 4.4 inside the joint: gaps between the parts of different members."""

from collections.abc import Iterator

import numpy as np

from design.checks.joint.gaps import tightest
from design.checks.joint.naming import hook_name, part_name, solid_name
from design.checks.section.clearances import BAR_BAR, BAR_STEEL
from design.formula import Term
from design.layout.joint.concrete import basis_of, least_gap_across
from design.layout.joint.geometry import JointGeometry
from design.layout.joint.passage import BLOCKING, Passage
from design.layout.joint.solids import Solids
from design.members.gaps import least_steel_gap
from design.results import Check, Place, Rule, cited
from design.shapes.boxes import Mask
from design.shapes.properties import Array
from design.shapes.section import CONTACT
from design.shapes.solids import INDEX
from resources.i18n import Text


def checks(joint: JointGeometry) -> Iterator[Check]:
    passage = joint.passage
    if not passage.runs:
        return
    steel, limit = passage.steelwork, least_steel_gap(joint.assembly.basis)
    # A section's own checks measure its bars against its own shape; a bar square to a plate may touch it.
    added = steel.having("plate")
    for beam in joint.frame.beams:
        if beam.end and beam.end.kind.action == "reinforce":
            added = added | (steel.having("flange") & (steel.members == beam.member))
    foreign = passage.foreign | added
    if joint.frame.taper or joint.frame.joint.above_flush:  # Bars and steel no longer lie as their section has them.
        foreign = foreign | (passage.upright[:, None] & steel.of_column)
    beside = ~passage.head_on & foreign & steel.having(*BLOCKING, "web")
    seated = np.array([run.seat is not None for run in passage.runs])
    beside &= ~(seated[:, None] & steel.of_column & (_ends_short(passage) | steel.is_pipe))
    beside &= ~passage.behind_seat
    yield from to_solids(
        BAR_STEEL, passage, steel, np.where(beside & ~passage.stops, passage.steel_gaps, np.inf), limit
    )
    yield from _continuity_plates(joint, limit)
    if joint.doubler_room:
        yield from _doublers(passage, joint.doubler_room, limit)
    for solids in filter(None, (steel, joint.doubler_room)) if joint.hooks else ():
        yield from _tails(joint, solids, limit)
    yield from _between_members(joint)


def _ends_short(passage: Passage) -> Mask:
    """(bars, prisms): a bar stops in its coupler before it comes alongside the plate."""
    short = np.zeros(passage.head_on.shape, dtype=bool)
    for beam in passage.frame.beams:
        if rows := [n for n, run in enumerate(passage.runs) if run.owner is beam and run.seat]:
            stops = np.array([[beam.along(passage.runs[n].stop)] for n in rows])
            short[rows] = stops >= passage.steelwork.bounds(beam.angle)[1][:, 0] - CONTACT
    return short


def to_solids(rule: Rule, passage: Passage, solids: Solids, gaps: Array, limit: Term | float) -> list[Check]:
    def describe(bar: int, n: int) -> tuple[Text, Text, Place]:
        return part_name(passage.runs[bar].id), solid_name(solids, n), passage.lines.place(bar, solids, n)

    return tightest(rule, gaps, limit, lambda bar, _: (passage.runs[bar].id,), describe)


def _continuity_plates(joint: JointGeometry, limit: Term) -> Iterator[Check]:
    """The commentary of 4.4(1) is about steel along the member, and table C4.5.1 lets a bar lie on such a plate."""
    passage, plates, column = joint.passage, joint.diaphragms.solids, joint.frame.column.geometry.steel
    # Within a tube, or behind the flange that a coupler is on, a plate is out of the bar's reach.
    if len(plates) and column and (joint.frame.ledge or not column.bore):
        on_flange = [bool(run.seat and passage.steelwork.roles[run.seat.plate or 0] != "web") for run in passage.runs]
        lying = ~passage.upright & ~np.array(on_flange) & ~passage.blocked
        gaps = np.where(lying[:, None], passage.gaps_to(plates, passage.near), np.inf)
        for check in to_solids(BAR_STEEL, passage, plates, gaps, limit):
            yield check.as_advice() if gaps.min() >= -CONTACT else check


def _doublers(passage: Passage, doublers: Solids, limit: Term) -> Iterator[Check]:
    seated = np.array([run.seat is not None for run in passage.runs])
    exempt = passage.faces(doublers) | (seated | passage.blocked)[:, None]
    gaps = np.where(exempt, np.inf, passage.gaps_to(doublers, passage.near))
    yield from to_solids(BAR_STEEL, passage, doublers, gaps, limit)


def _tails(joint: JointGeometry, solids: Solids, limit: Term) -> Iterator[Check]:
    """A hook's tail is parallel to every upright plate."""
    names, tails = list(joint.hooks), joint.tails
    upright = solids.having(*BLOCKING, "web") & (solids.thin != 2)
    gaps = np.where(upright, solids.gaps_from(tails, np.where(upright, float(limit), -np.inf)), np.inf)
    gaps[[hook.is_blocked for hook in joint.hooks.values()]] = np.inf

    def describe(row: int, n: int) -> tuple[Text, Text, Place]:
        return hook_name(names[row]), solid_name(solids, n), tails.place(row, solids, n)

    yield from tightest(BAR_STEEL, gaps, limit, lambda row, _: (names[row],), describe)


def _between_members(joint: JointGeometry) -> Iterator[Check]:
    """Parallel bars of two members, or a cranked one and its neighbour. Bars that cross may touch."""
    passage, frame = joint.passage, joint.frame
    ending = np.array([run.end in ("hook", "head", "dowel") for run in passage.runs])
    if not ending.any():
        return
    cranked = np.array([run.crank is not None for run in passage.runs])
    pairs = (passage.members[:, None] != passage.members) | cranked[:, None] | cranked
    pairs &= (ending[:, None] | ending) & (passage.bar_gaps >= -CONTACT)
    diameters = np.array([run.bar.size.diameter for run in passage.runs])
    db = np.maximum(diameters[:, None], diameters)

    def describe(bar: int, other: int) -> tuple[Text, Text, Place]:
        place = passage.lines.place(bar, passage.lines, other)
        return part_name(passage.runs[bar].id), part_name(passage.runs[other].id), place

    for axis in INDEX:
        members = [member for member in frame.placements.values() if member.axis == axis]
        parallel = pairs & passage.alongside & np.array([[run.owner.axis == axis] for run in passage.runs])
        if not parallel.any():
            continue
        one, other = members[0], members[-1]
        shares = np.where(parallel, passage.bar_gaps / least_gap_across(frame, one, other, db).value, np.inf)
        worst = float(db.flat[np.argmin(shares)])
        gaps = np.where(parallel & (db == worst), passage.bar_gaps, np.inf)
        limit, basis = least_gap_across(frame, one, other, worst), basis_of(frame, one, other)
        yield from cited(tightest(BAR_BAR, gaps, limit, lambda bar, _: (passage.runs[bar].id,), describe), basis)
