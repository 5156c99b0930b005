"""A change of column section. Up to their splices, the lower column's steel and bars stand in the upper one."""

import math
from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from design.checks.section import clearances, cover
from design.editions import plain_rc, src
from design.layout.joint.frame import Frame, inside_hoops
from design.layout.joint.geometry import JointGeometry
from design.layout.joint.placement import Placement
from design.layout.step import moved
from design.model.section import BarGroup, Section, Steel
from design.results import Check, Rule
from design.shapes.bars import Bar
from design.shapes.outline import XY
from design.shapes.section import CONTACT, section_geometry
from design.units import mm
from resources.i18n import N_, Text

DOWELS = Rule(
    "src.joint.dowels", N_("Bars that start at the joint"), src("8.4.1") | plain_rc("5.3", "15.3.3.1, 25.4.2")
)
CRANKS = Rule(
    "src.joint.crank", N_("Room for cranked bars in the joint's hoops"), src("8.5.2") | plain_rc(None, "10.7.4.1")
)
OFFSET = Rule("src.joint.column-offset", N_("Column above, off the axis"), src("8.4.1") | plain_rc(None, "10.7.4"))
AROUND_STEEL = (cover.STEEL, clearances.BAR_STEEL, clearances.HOOP_STEEL, clearances.HOOK_STEEL)


def _steel_within(frame: Frame, above: Placement) -> Steel | None:
    """The lower column's steel, in the section of the column above."""
    return frame.leaving_steel and moved(frame.leaving_steel, -above.offset, -above.level)


def upper_at_face(joint: JointGeometry) -> Placement | None:
    """The column above as it leaves the joint: with the lower steel, and the weaker of each two bars that are one."""
    above, passage = joint.frame.above, joint.passage
    if above is None:
        return None
    below = {
        run.bar.index: passage.runs[partner].bar
        for run, partner in zip(passage.runs, passage.partners.tolist(), strict=True)
        if run.owner is above
    }
    groups = []
    for bar in above.geometry.bars:
        weaker = min(bar, below.get(bar.index, bar), key=lambda each: each.size.area * each.fy)
        groups.append(
            BarGroup(
                size=weaker.size.name, at=(bar.at,), fy=weaker.fy, auxiliary=bar.auxiliary, over_ribs=2 * weaker.radius
            )
        )
    section = above.section.changed(steel=_steel_within(joint.frame, above) or above.section.steel, bars=tuple(groups))
    return replace(above, geometry=section_geometry(section))


def checks(joint: JointGeometry) -> Iterator[Check]:
    frame = joint.frame
    if frame.above is None:
        return
    lower, upper = frame.column.section, frame.above.section
    leaving, x, y = _steel_within(frame, frame.above), frame.above.offset, frame.above.level
    if x or y:
        yield from _offset(frame, frame.above)
    if leaving and leaving != upper.steel and upper.extent:
        level = (frame.top + frame.steel_range[1]) / 2
        yield from _around_steel(joint, "above", upper.changed(steel=leaving), level)
    if frame.taper and lower.extent:
        yield from _around_steel(joint, "column", lower.changed(steel=frame.taper.neck), frame.taper.high)
    if upper.steel and lower.steel is None:
        yield from _around_steel(
            joint, "column", lower.changed(steel=moved(upper.steel, x, y)), (frame.top + frame.bottom) / 2
        )
    for run in joint.passage.runs:
        if run.end == "dowel":  # it runs its development length down into the lower column
            beyond = _outside_hoops(frame.column, run.bar, run.stop[:2])
            message = (
                Text("A bar of the column above starts outside the lower column's core")
                if beyond > CONTACT
                else Text("The bars that start here are developed in the lower column's core")
            )
            remedy = Text("Move the bar {x} towards the column's axis", x=mm(beyond))
            yield DOWELS.holds(beyond <= CONTACT, message=message, remedy=remedy, parts=(run.id,), place=(run.stop,))
        elif run.crank:
            beyond = _outside_hoops(frame.column, run.bar, run.crank)
            message = (
                Text("A bar is cranked outward through the joint's hoops")
                if beyond > CONTACT
                else Text("The cranked bars stay within the joint's hoops")
            )
            remedy = Text("Move the bar {x} towards the column's axis", x=mm(beyond))
            place = ((*run.crank, frame.top),)
            yield CRANKS.holds(beyond <= CONTACT, message=message, remedy=remedy, parts=(run.partner,), place=place)


def _offset(frame: Frame, above: Placement) -> Iterator[Check]:
    message = Text(
        "The column above is {x} off the axis below. The columns' loads must include the moment that this causes",
        x=mm(math.hypot(above.offset, above.level)),
    )
    yield OFFSET.advice(
        message=message, parts=("above/concrete",), place=(above.to_joint(0.0, 0.0, frame.top),)
    ).as_note()


def _outside_hoops(column: Placement, bar: Bar, at: XY) -> float:
    if cage := column.geometry.cage:
        return -float(cage.slacks(np.array([at]), bar.radius)[0])
    depth = min(column.geometry.faces(replace(bar, x=at[0], y=at[1])))[0] if column.section.extent else 0.0
    return inside_hoops(column.section) + bar.radius - depth


def _around_steel(joint: JointGeometry, member: str, section: Section, level: float) -> Iterator[Check]:
    """`section` is one column's concrete and cage, round the other's steel."""
    geometry, basis = section_geometry(section), joint.assembly.basis
    for check in (*cover.over_column_steel(geometry, basis), *clearances.to_steel(geometry, basis)):
        if check.rule in AROUND_STEEL:
            yield check.changed(
                message=Text("Where one column's steel runs on into the other: {found}", found=check.message),
                parts=tuple(f"{member}/{part if part.startswith('bar:') else 'concrete'}" for part in check.parts),
                place=tuple(joint.placements[member].to_joint(point[0], point[1], level) for point in check.place),
            )
