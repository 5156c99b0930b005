"""One of a joint's three canvases: the plan or an elevation."""

from collections.abc import Iterable, Iterator, Sequence
from functools import partial

from PySide6.QtWidgets import QMenu

from design.layout.edits.bars import delete_bars
from design.layout.edits.beams import add_beam, with_beam_on
from design.layout.joint.frame import HEADINGS
from design.model.joint import SIDES, Side
from design.model.project import Project
from design.results import Check
from design.shapes.outline import XY
from design.shapes.solids import Axis, member_of
from resources.i18n import N_, tr
from widgets.canvas.camera import Bounds
from widgets.canvas.grips import Grip
from widgets.canvas.painter import CanvasPainter
from widgets.canvas.snapping import AIDS
from widgets.canvas.view import CadView
from widgets.joint import annotation
from widgets.joint.drawing import Scene, draw_joint_in_steps, joint_extent
from widgets.joint.findings import Findings, draw_marks
from widgets.joint.grips import JointGrips
from widgets.joint.menu import fill_joint_menu
from widgets.joint.names import ZONE
from widgets.joint.projection import Projection, bar_index

TITLES: dict[Axis, str] = {"z": N_("Plan"), "y": N_("Seen from the south"), "x": N_("Seen from the east")}
SHOWN_AROUND = 330.0  # mm of each beam that the fitted view takes in


class JointView(CadView):
    margins = (4, 4, 4, 4)
    close_up = 420.0
    findings: Findings

    def __init__(self, axis: Axis) -> None:
        super().__init__()
        self.projection = Projection(axis)
        self._editing: JointGrips | None = None
        self.shows_lower = False  # the plan shows the beams' bottom bars
        self.whole = False  # the fitted view takes in the splice zones
        self.favoured = ""

    @property
    def editing(self) -> JointGrips:
        assert self._editing is not None
        return self._editing

    def show_joint(self, project: Project, findings: Findings) -> None:
        self._editing = JointGrips(project, findings.geometry.frame.joint, findings.geometry, self.projection)
        self.findings = findings
        self.follow(project)

    def flat_place(self, check: Check | None) -> list[XY]:
        return [self.projection.flat(point) for point in self.findings.place_of(check)] if check else []

    def extent(self) -> Bounds | None:
        if self._editing is None:
            return None
        return joint_extent(self._editing.geometry, self.projection, SHOWN_AROUND, self.whole)

    def draw(self, canvas: CanvasPainter) -> None:
        for _ in self.draw_in_steps(canvas):
            pass

    def draw_in_steps(self, canvas: CanvasPainter) -> Iterator[bool]:
        editing, axis = self.editing, self.projection.axis
        statuses, marks = self.findings.statuses, self.findings.marks
        scene = Scene(editing.geometry, self.projection, statuses, self.shows_lower, self.favoured, self.whole)
        yield from draw_joint_in_steps(canvas, scene)
        yield True
        annotation.draw_axes(canvas, scene)
        chosen, grip_of = self._chosen_beams(), (lambda _: None) if self.holds_still() else editing.beam
        if scene.is_plan:
            layer = tr("Plan of the bottom bars") if self.shows_lower else tr("Plan of the top bars")
            canvas.caption(layer if any(beam.geometry.bars for beam in scene.beams) else tr(TITLES[axis]))
            annotation.draw_plan_notes(canvas, scene, grip_of, chosen)
            self._offer_beams(canvas)
        else:
            annotation.draw_elevation_notes(canvas, scene, grip_of, chosen)
            canvas.caption(tr(TITLES[axis]))
        canvas.compass("y" if axis == "x" else "x", "y" if axis == "z" else "z")
        draw_marks(canvas, marks, self.projection.flat)

    def _offer_beams(self, canvas: CanvasPainter) -> None:
        left, bottom, right, top = self.editing.geometry.placements["column"].geometry.bounds
        for side in SIDES:
            if self.editing.joint.beam(side) is None:
                axis, sign, _ = HEADINGS[side]
                out = sign * (SHOWN_AROUND * 0.55 + (max(right, -left) if axis == "x" else max(top, -bottom)))
                canvas.button((out, 0) if axis == "x" else (0, out), tr("+ Beam"), partial(self.add_beam, side))

    def add_beam(self, side: Side) -> None:
        self.attempt(tr("Add a beam"), lambda: add_beam(self.editing.project, self.editing.joint, side))

    def _chosen_beams(self, parts: Sequence[str] | None = None) -> set[str]:
        """A beam is chosen by any part of it but a bar."""
        members = (member_of(part) for part in (self.selection if parts is None else parts) if bar_index(part) is None)
        return {member for member in members if self.editing.joint.beam(member)}

    def grips(self) -> Sequence[Grip]:
        editing = self.editing
        beams = [each for each in editing.geometry.placements.values() if each.axis not in ("z", self.projection.axis)]
        return [*(editing.beam(beam.member) for beam in beams), *filter(None, [editing.steel_splice()])]

    def grip_of(self, parts: tuple[str, ...]) -> Grip | None:
        if bar_index(parts[0]) is not None:
            return self.editing.bars(parts)
        return (
            self.editing.beam(member_of(parts[0]))
            if self._chosen_beams(parts[:1])
            else self.editing.hoop(parts[0]) or self.editing.anchor_bolt(parts[0])
        )

    def choose(self, parts: Iterable[str]) -> None:
        super().choose(part for part in parts if not part.startswith(ZONE))

    def narrowed(self, parts: tuple[str, ...]) -> tuple[str, ...]:
        return tuple(part for part in parts if bar_index(part) is not None) or parts

    def delete(self, parts: tuple[str, ...]) -> None:
        editing = self.editing
        placements, doomed = editing.geometry.placements, dict[str, set[int]]()
        for part in parts:
            member, index = placements.get(member_of(part)), bar_index(part)
            if member and index is not None and index < len(member.geometry.bars):
                doomed.setdefault(member.section.id, set()).add(index)
        levels = set(editing.geometry.hoop_levels)
        kept = levels - set(map(editing.hoop_level, parts))
        sides = self._chosen_beams(parts)

        def without() -> Project:
            joint = editing.with_hoop_levels(kept) if kept != levels else editing.joint
            sections = (delete_bars(editing.project.section(name), doomed[name], AIDS.symmetry) for name in doomed)
            for side in sides:
                joint = with_beam_on(joint, side, None)
            return editing.project.with_items(joint, *sections)

        if levels and not kept:  # with no levels given, the program would put them all back
            self.refuse(tr("The last joint hoop cannot be deleted"))
        elif doomed or sides or kept != levels:
            self.choose(())
            self.attempt(tr("Delete parts"), without)
        else:
            self.refuse(tr("Only bars, beams and joint hoops can be deleted here"))

    def fill_menu(self, menu: QMenu, at: XY) -> None:
        fill_joint_menu(self, menu, at)

    def describe(self, part: str) -> str:
        return self.findings.describe(part)
