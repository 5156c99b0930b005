"""What is wrong with a joint, as the plan, the elevations and the 3D view mark it."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from functools import cached_property
from itertools import islice

from design.evaluation.crowding import crowding
from design.layout.joint.geometry import JointGeometry
from design.results import SEVERITY, Check, ItemResult, Status
from design.shapes.outline import XY
from design.shapes.solids import XYZ, member_of
from drawing.joint.labels import member_name
from widgets.canvas.marks import marked_causes, part_statuses, with_faults
from widgets.canvas.painter import CanvasPainter
from widgets.joint.names import bar_index, part_name

Point = tuple[float, ...]
Mark = tuple[Point, Status]
MARK_REACH = 100.0  # mm from the joint's face to a bar's mark
FRAMED = 650.0  # mm round the joint that the fitted 3D view takes in


@dataclass(frozen=True)
class JointFaults:
    geometry: JointGeometry
    results: tuple[ItemResult, ...]  # the joint's, then its beams'

    @cached_property
    def of_sections(self) -> tuple[ItemResult, ...]:
        """Under each section's id, with the parts named as the joint names them."""
        found = []
        for name, member in self.geometry.placements.items():
            checks = crowding(member.section, self.geometry.assembly.basis)
            named = (check.changed(parts=tuple(f"{name}/{part}" for part in check.parts), place=()) for check in checks)
            found.append(ItemResult(member.section.id, tuple(named)))
        return tuple(found)

    @cached_property
    def statuses(self) -> dict[str, Status]:
        blocked = {part: Status.FAIL for part, route in self.geometry.routes.items() if route == "blocked"}
        return part_statuses((*self.results, *self.of_sections)) | blocked

    def describe(self, part: str) -> str:
        return with_faults(part_name(self.geometry, part), part, (*self.of_sections, *self.results))

    def place_of(self, check: Check | None) -> list[Point]:
        """In joint coordinates, though a beam's checks give theirs in its connection's."""
        points: list[Point] = [point for point in check.place if len(point) == 3] if check else []
        for result in self.results[1:] if points else ():
            if any(each is check for each in result.checks):
                beam = self.geometry.placements[result.id.rpartition("/")[2]]
                x, y = beam.section.steel.at if beam.section.steel else (0, 0)
                return [beam.to_joint(x + beam.hand * left, y + up, beam.face + along) for along, left, up in points]
        return points

    @property
    def framed(self) -> list[XYZ]:
        """Points that the fitted view must take in: the joint, and the start of each member."""
        geometry = self.geometry
        x0, y0, x1, y1 = geometry.placements["column"].geometry.bounds
        low, high = (
            max(geometry.bottom - FRAMED, geometry.bounds[0][2]),
            min(geometry.top + FRAMED, geometry.bounds[1][2]),
        )
        points = [(x, y, z) for x in (x0, x1) for y in (y0, y1) for z in (low, high)]
        for beam in geometry.frame.beams:
            left, bottom, right, top = beam.geometry.bounds
            points += [beam.to_joint(x, y, beam.concrete_face + FRAMED) for x in (left, right) for y in (bottom, top)]
        return points

    @property
    def labels(self) -> list[tuple[XYZ, str]]:
        """Each beam's name, and a point above it."""
        return [
            (
                beam.to_joint(0, beam.geometry.bounds[3], beam.concrete_face + 600),
                member_name(self.geometry, beam.member),
            )
            for beam in self.geometry.frame.beams
        ]

    def _anchor(self, part: str) -> XYZ | None:
        """On a bar, just outside the joint."""
        member, index = self.geometry.placements.get(member_of(part)), bar_index(part)
        if member is None or index is None or index >= len(member.geometry.bars):
            return None
        along = (self.geometry.top if member.is_column else member.concrete_face) + MARK_REACH
        if member.is_column and self.geometry.frame.upper is not member:
            along = self.geometry.bottom - MARK_REACH
        return member.to_joint(*member.geometry.bars[index].at, along)

    @cached_property
    def marks(self) -> list[Mark]:
        """One for each cause: at its place, or else on the first bar that it names. The worst come last."""
        marks: list[Mark] = []
        own = {result.id: result for result in self.of_sections}  # a section may serve several members
        for results in (self.results, *([result] for result in own.values())):
            for (_, check), _ in marked_causes(results):
                points = self.place_of(check) or filter(None, map(self._anchor, check.parts))
                marks += [(point, check.status) for point in islice(points, 1)]
        return sorted(marks, key=lambda mark: SEVERITY[mark[1]])


def failing(statuses: Mapping[str, Status]) -> frozenset[str]:
    return frozenset(part for part, status in statuses.items() if status is Status.FAIL)


def draw_marks(canvas: CanvasPainter, marks: Iterable[Mark], flat: Callable[[Point], XY]) -> None:
    """Of marks that fall on one another, only the last."""
    spots, cell = {}, 12 / canvas.camera.scale
    for point, status in marks:
        at = flat(point)
        spots[round(at[0] / cell), round(at[1] / cell)] = at, status
    for at, status in spots.values():
        canvas.mark(at, status, (8, 8))
