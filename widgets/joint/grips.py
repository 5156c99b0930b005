"""What can be dragged in a joint's plan or elevation, and the edit that each drag makes."""

import math
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Literal

from design.layout.edits.bars import move_bars, twins
from design.layout.edits.beams import with_beam
from design.layout.edits.room import room_for_bars
from design.layout.joint.geometry import JointGeometry
from design.layout.joint.placement import Placement
from design.model.joint import OPPOSITE, Joint
from design.model.project import Project
from design.shapes.outline import XY
from design.shapes.solids import INDEX, member_of, turned
from drawing.projection.eye import Eye
from resources.i18n import tr
from widgets.canvas.grips import Grip
from widgets.canvas.snapping import AIDS
from widgets.joint.names import bar_index

GRIP_REACH = 140.0  # mm out from the column's face


@dataclass(frozen=True)
class JointGrips:
    project: Project
    joint: Joint
    geometry: JointGeometry
    eye: Eye

    def _slides(self, member: Placement) -> Literal["x", "y"] | None:
        """A member seen from the side can move only across itself."""
        right, up = self.eye.point(member.direction)
        if math.hypot(right, up) < 1e-6:
            return None
        return "y" if abs(right) > abs(up) else "x"

    def beam(self, side: str) -> Grip:
        """On the middle of the beam's top."""
        beam, flat = self.geometry.placements[side], self.eye.point
        across = 1 - INDEX[beam.axis]
        point = beam.to_joint(0.0, beam.top - beam.level, beam.concrete_face + GRIP_REACH)

        def changed(**fields: float) -> Project:
            if fields.get("offset") == round(beam.offset, 3):  # a flush beam that is only raised stays flush
                del fields["offset"]
            return self.project.with_items(with_beam(self.joint, side, **fields))

        def move(to: XY) -> Project:
            moved = turned(self.eye.lifted(to, point), -beam.skew)
            return changed(offset=round(moved[across], 3) + 0.0, drop=round(-moved[2], 3) + 0.0)

        others = [each for each in self.geometry.frame.beams if each is not beam]
        low, high = self.geometry.placements["column"].geometry.bounds[across::2]
        offsets = [0.0, low + beam.width / 2, high - beam.width / 2]
        offsets += [other.offset for other in others if other.side == OPPOSITE[beam.side]]
        tops = [0.0, *(top for other in others for top in _aligned_tops(beam, other))]
        points = [flat((offset, offset, top)) for offset in offsets for top in tops]
        field = "offset" if self.eye.is_plan else "drop" if self._slides(beam) else None
        return Grip(
            flat(point),
            move,
            tr("Move a beam"),
            self._slides(beam),
            retype=(lambda value: changed(**{field: value})) if field else None,
            xs=tuple({x for x, _ in points}),
            ys=tuple({y for _, y in points}),
        )

    def bars(self, parts: tuple[str, ...]) -> Grip | None:
        """The first bar leads, and takes along the chosen bars of its own section."""
        member = self.geometry.placements.get(member_of(parts[0]))
        if member is None:
            return None
        # The member's own section may have its steel moved for this joint, which must not be saved.
        section, bars, symmetric = self.project.section(member.section.id), member.geometry.bars, AIDS.symmetry
        sharing = {name for name, other in self.geometry.placements.items() if other.section.id == section.id}
        found = (bar_index(part) for part in parts if member_of(part) in sharing)
        indices = tuple(dict.fromkeys(index for index in found if index is not None and index < len(bars)))
        if not indices:
            return None
        lead = bars[indices[0]]
        point = member.to_joint(*lead.at, self.geometry.top if member.is_column else member.concrete_face)
        moving = tuple(dict.fromkeys((*indices, *(twin for n in indices if symmetric for twin in twins(section, n)))))

        def move(to: XY) -> Project:
            x, y = member.to_section(self.eye.lifted(to, point))
            return self.project.with_items(move_bars(section, indices, x - lead.x, y - lead.y, symmetric))

        # Its own section's bars and those of the member in line with it.
        in_line = [
            self.eye.point(other.to_joint(*bar.at, 0.0))
            for other in self.geometry.placements.values()
            if other.axis == member.axis
            for bar in other.geometry.bars
            if other.member not in sharing or bar.index not in moving
        ]
        assembly = self.project.assembly(self.joint)
        return Grip(
            self.eye.point(point),
            move,
            tr("Move bars"),
            self._slides(member),
            xs=tuple({x for x, _ in in_line}),
            ys=tuple({y for _, y in in_line}),
            region=lambda: room_for_bars(assembly, member.member, moving, self.eye.axis or "z"),
        )

    def hoop_level(self, part: str) -> float | None:
        rod = next((rod for rod in self.geometry.rods if rod.id == part), None)
        if rod is None or not part.startswith(("joint/hoop:", "joint/tie:")):
            return None
        return min(self.geometry.hoop_levels, key=lambda level: abs(level - rod.level), default=None)

    def with_hoop_levels(self, levels: Iterable[float]) -> Joint:
        return self.joint.changed(hoops=self.joint.hoops.changed(levels=sorted(set(levels), reverse=True)))

    def hoop(self, part: str) -> Grip | None:
        level = self.hoop_level(part)
        if level is None or self.eye.is_plan:
            return None
        others = [other for other in self.geometry.hoop_levels if other != level]
        return Grip(
            (0.0, level),
            lambda to: self.project.with_items(self.with_hoop_levels([*others, to[1]])),
            tr("Move a joint hoop"),
            "y",
        )

    def anchor_bolt(self, part: str) -> Grip | None:
        """With symmetry, the bolts that mirror it follow."""
        base, bolts = self.joint.base, self.geometry.base.bolts if self.geometry.base else ()
        places = {bolt.id: (bolt.points[0][0], bolt.points[0][1]) for bolt in bolts}
        if base is None or part not in places or not self.eye.is_plan:
            return None
        x, y = places[part]
        ways = {(sx * x, sy * y): (sx, sy) for sx in (-1, 1) for sy in (-1, 1)} if AIDS.symmetry else {(x, y): (1, 1)}

        def move(to: XY) -> Project:
            moved = [(ways[at][0] * to[0], ways[at][1] * to[1]) if at in ways else at for at in places.values()]
            return self.project.with_items(self.joint.changed(base=base.changed(bolts=moved)))

        return Grip((x, y), move, tr("Move anchor bolts"), xs=(0.0,), ys=(0.0,))

    def steel_splice(self) -> Grip | None:
        joint, top = self.joint, self.geometry.top
        if self.eye.is_plan or not any(zone.kind == "steel-splice" for zone in self.geometry.zones):
            return None

        def retype(height: float) -> Project:
            return self.project.with_items(joint.changed(splices=joint.splices.changed(steel=height)))

        at = (0.0, top + joint.splices.steel)
        return Grip(at, lambda to: retype(to[1] - top), tr("Move the steel splice"), "y", 50, retype)


def _aligned_tops(beam: Placement, other: Placement) -> list[float]:
    """Where the beam's top lies when its top, its soffit or a flange is level with the other beam's."""
    tops = [other.top, other.bottom + beam.depth]
    if beam.geometry.steel and other.geometry.steel:
        for n in (1, 3):
            flange = other.level + other.geometry.steel.bounds[n]
            tops.append(flange - beam.geometry.steel.bounds[n] + beam.geometry.bounds[3])
    return tops
