"""A joint's plan or elevation with every part in sight, to be coloured and picked. Concrete and plates are clear."""

from collections.abc import Collection, Iterator
from dataclasses import dataclass
from functools import cached_property

from design.layout.joint.geometry import JointGeometry
from design.layout.joint.placement import Placement
from design.shapes.outline import Outline
from design.shapes.solids import INDEX, Prism, Rod, member_of
from drawing.joint.viewpoints import seen_end_on
from drawing.marks import Box, box_around
from drawing.projection.eye import Eye
from drawing.projection.silhouettes import prism_part, rod_part, shows_face
from drawing.view import Part

ROLES = (
    "beam-concrete", "column-concrete", "member-hoop", "face", "plate", "failing-face", "hoop", "hardware", "edge",
    "failing-edge", "far-bar", "bar", "failing-bar", "coupler", "tail", "far-beam", "near-beam", "near-hoop", "hole",
    "cut-bar", "cut-auxiliary", "failing-cut-bar", "failing-cut-auxiliary",
)  # fmt: skip
"""From the back to the front."""
HARDWARE = ("tab", "bolt", "weld", "backing")
COLUMNS = ("column", "above")
PLAN_MARGIN = 100.0  # mm above and below the joint that a plan takes in


def joint_extent(geometry: JointGeometry, eye: Eye, around: float, whole: bool = False) -> Box:
    """The joint with `around` mm of each beam, and as much of the column or else its `whole` height."""
    x0, y0, x1, y1 = geometry.frame.column.geometry.bounds
    levels = geometry.bottom - around, geometry.top + around
    if whole or geometry.top == geometry.bottom or geometry.base:
        levels = geometry.frame.low, geometry.frame.high
    xs, ys = (x0 - around, x1 + around), (y0 - around, y1 + around)
    return box_around(eye.point((x, y, z)) for x in xs for y in ys for z in levels)


@dataclass(frozen=True)
class SeeThrough:
    geometry: JointGeometry
    eye: Eye
    failing: Collection[str] = ()  # these parts show wherever they lie
    lower: bool = False  # a plan of the beams' bottom bars, not their top ones
    favoured: str = ""  # of two beams seen end-on, the one in front

    def parts(self) -> list[Part]:
        found = []
        for prism in self.geometry.prisms:
            if role := self._prism_role(prism):
                found.append(prism_part(prism, self.eye, role))
        for rod in self.geometry.rods:
            if role := self._rod_role(rod):
                # A member's own hoops are edited in its section, and would only get in the way of picking the beam.
                found.append(rod_part(rod, self.eye, role, "" if role == "member-hoop" else rod.id))
                if self.eye.is_plan and role == "bar" and rod.axis != "z" and len(rod.path.vertices) > 2:
                    tip = min(rod.points[0], rod.points[-1], key=lambda point: point[0] ** 2 + point[1] ** 2)
                    found.append(Part("tail", self.eye.point(tip), radius=1.2 * rod.radius))
        for member in self._cut.values():
            found += self._section(member)
        order = {role: n for n, role in enumerate(ROLES)}
        return sorted([*found, *dict.fromkeys(self._holes())], key=lambda part: order[part.role])

    @cached_property
    def _cut(self) -> dict[str, Placement]:
        """The members that are seen in section, the one in front last."""
        frame = self.geometry.frame
        members = [frame.column] if self.eye.is_plan else seen_end_on(frame, self.eye)
        return {member.member: member for member in sorted(members, key=lambda each: each.member == self.favoured)}

    @cached_property
    def _behind(self) -> list[str]:
        return list(self._cut)[:-1]

    @cached_property
    def _beams(self) -> dict[str, Placement]:
        return {beam.member: beam for beam in self.geometry.frame.beams}

    def _heights(self, member: str) -> tuple[float, float]:
        """What a plan takes in: the upper or the lower half of a beam, or else of the joint."""
        span = self._beams.get(member, self.geometry)
        top, bottom = span.top, span.bottom
        if bottom == top or member == "base":
            return self.geometry.frame.low, top + PLAN_MARGIN
        return (bottom - PLAN_MARGIN, (bottom + top) / 2) if self.lower else ((bottom + top) / 2, top + PLAN_MARGIN)

    def _takes_in(self, part: str, level: float) -> bool:
        low, high = self._heights(member_of(part))
        return low <= level < high

    @cached_property
    def _hoop_level(self) -> float:
        """Of the one hoop that a plan shows."""
        geometry = self.geometry
        levels = geometry.hoop_levels or [rod.level for rod in geometry.rods if rod.role == "hoop" and rod.axis == "z"]
        return min(levels, key=lambda z: abs(z - (geometry.bottom if self.lower else geometry.top)), default=0.0)

    def _shows(self, prism: Prism, member: str) -> bool:
        if not self.eye.is_plan:
            return member not in self._behind and not (member in self._cut and prism.role in HARDWARE)
        if prism.role == "bolt" and member != "base":
            return False
        low, high = self._heights(member)
        return prism.bounds[1][2] > low and prism.bounds[0][2] < high

    def _prism_role(self, prism: Prism) -> str | None:
        member, role = member_of(prism.id), prism.role
        if role == "concrete":
            return "column-concrete" if member in COLUMNS else None if member in self._cut else "beam-concrete"
        fails = prism.id in self.failing
        if not (fails or self._shows(prism, member)):
            return None
        is_face = role not in ("bolt", "weld", "backing", "coupler") and shows_face(prism, self.eye)
        if fails:
            return "failing-face" if is_face else "failing-edge"
        if is_face:
            return "plate" if role in ("plate", "tab") else "face"
        return "coupler" if role == "coupler" else "hardware" if role in HARDWARE else "edge"

    def _rod_role(self, rod: Rod) -> str | None:
        member, is_plan, fails = member_of(rod.id), self.eye.is_plan, rod.id in self.failing
        is_cut = member in (COLUMNS if is_plan else self._cut)
        if rod.role in ("hoop", "tie"):
            is_face_on = rod.axis == "z" if is_plan else is_cut
            if is_face_on and not (is_plan and abs(rod.level - self._hoop_level) <= 1):
                return None  # It is one of a set that lie behind each other.
            return "failing-bar" if fails else "hoop" if is_face_on or member == "joint" else "member-hoop"
        if is_cut and len(rod.path.vertices) == 2:
            return None  # It is drawn from the member's section.
        if fails:
            return "failing-bar"
        if member not in self._beams:
            return "far-bar"
        if is_plan:
            level = rod.level if rod.axis == "z" else max(rod.path.vertices, key=lambda vertex: abs(vertex[0]))[1]
            if not self._takes_in(rod.id, level):
                return None
        return "bar" if rod.role == "main" and not is_cut else "far-bar"

    def _section(self, member: Placement) -> Iterator[Part]:
        """Of a member behind another, only the outline and the failing bars."""
        name, shapes, in_front = member.member, member.geometry, member.member not in self._behind
        (x, y), (right, _) = (self.eye.point(member.to_joint(across, 0.0, 0.0)) for across in (0.0, 1.0))
        placing = (right - x, 0, 0, 1, x, y)
        if not self.eye.is_plan:
            if outline := shapes.concrete or (shapes.steel.outline if shapes.steel and not in_front else None):
                yield Part("near-beam" if in_front else "far-beam", outline.mapped(*placing), f"{name}/concrete")
            for hoop in shapes.cage.hoops if shapes.cage and in_front else ():
                yield Part("near-hoop", hoop.path.mapped(*placing), radius=hoop.radius)
        for bar in shapes.bars:
            part, role = f"{name}/{bar.id}", "cut-auxiliary" if bar.auxiliary else "cut-bar"
            at = self.eye.point(member.to_joint(*bar.at, 0.0))
            if part in self.failing:
                yield Part(f"failing-{role}", at, part, bar.radius)
            elif in_front:
                yield Part(role, at, part, bar.radius)

    def _holes(self) -> Iterator[Part]:
        """A ring where a hole is seen from the front. From the side, a bar's hole is a collar across the plate."""
        for hole in self.geometry.holes:
            (x, y), r = self.eye.point(hole.centre), hole.diameter / 2
            eye = self.eye.relative_to(hole.turn)
            if hole.kind in ("bar", "hoop") and hole.axis == eye.axis:
                yield Part("hole", (x, y), radius=r)
            elif hole.kind == "bar" and (not self.eye.is_plan or self._takes_in(hole.rod, hole.centre[2])):
                dx, dy = (r / 2, r) if abs(eye.rows[0][INDEX[hole.axis]]) > 0.5 else (r, r / 2)
                yield Part("hole", Outline.box(x - dx, y - dy, x + dx, y + dy))
