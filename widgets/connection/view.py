"""The plan or the elevation of a beam end, with a grip on each dim."""

from collections.abc import Sequence
from functools import partial

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QMenu

from design.checks.steel.beams import PROTECTED, opening_distance
from design.layout.connections.marks import Handle
from design.layout.joint.geometry import joint_geometry
from design.model.project import Project
from design.results import Check, ItemResult, Status
from design.shapes.outline import XY, Outline
from design.shapes.section import section_geometry
from resources.i18n import Text, tr
from widgets.canvas.camera import Bounds
from widgets.canvas.grips import Grip
from widgets.canvas.marks import part_statuses, with_faults
from widgets.canvas.painter import CanvasPainter
from widgets.canvas.view import CadView
from widgets.connection import annotation, drawing
from widgets.connection.grips import Editing
from widgets.theme import theme

ATTACHMENT_SIZE = 10.0  # mm


class ConnectionView(CadView):
    redrawn = Signal()
    margins: Bounds = (44, 46, 24, 50)

    def __init__(self, plan: bool) -> None:
        super().__init__()
        self.is_plan = plan
        self.name = "plan" if plan else "elevation"
        self.editing: Editing | None = None
        self.results: tuple[ItemResult, ...] = ()
        if not plan:
            self.margins = (30, 40, 24, 60)

    def show_end(self, project: Project, editing: Editing | None, results: tuple[ItemResult, ...]) -> None:
        self.editing, self.results = editing, results
        self.follow(project)

    def flat_place(self, check: Check | None) -> list[XY]:
        points = [(point[0], point[2 - self.is_plan]) for point in check.place if len(point) == 3] if check else []
        return list(dict.fromkeys(points))

    def extent(self) -> Bounds | None:
        return drawing.extent(self.editing.end, self.is_plan) if self.editing else None

    def grips(self) -> Sequence[Grip]:
        return [grip for handle, grip in self.editing.grips.items() if handle.view == self.name] if self.editing else ()

    def describe(self, part: str) -> str:
        parts = self.editing.end.parts if self.editing else ()
        title = next((prism.title for prism in parts if prism.id == part.partition("/")[2]), "")
        return with_faults(title and tr(title), part, self.results)

    def fill_menu(self, menu: QMenu, at: XY) -> None:
        assert self.editing is not None
        end = self.editing.end
        for name in end.connection.dims:
            title = str(Text("{name}: size it automatically", name=end.kind.dim(name).label))
            menu.addAction(title, partial(self._release, name, title))

    def _release(self, name: str, title: str) -> None:
        if editing := self.editing:
            self.attempt(title, lambda: editing.with_connection(editing.end.connection.with_dims(**{name: None})))

    def _style(self, handle: Handle) -> tuple[str, Grip | None]:
        """Dims that the user gave stand out from those that the program sized."""
        assert self.editing is not None
        colours, advised = theme(), self.editing.broken.get(handle.name)
        sound = colours.accent if handle.name in self.editing.end.connection.dims else colours.ink
        return {None: sound, True: colours.advice, False: colours.failed}[advised], self.editing.grips[handle]

    def draw(self, canvas: CanvasPainter) -> None:
        assert self.editing is not None
        editing, end, plan = self.editing, self.editing.end, self.is_plan
        assembly, half = editing.project.assembly(editing.joint), drawing.reach(end, plan)
        column = section_geometry(assembly.column)
        if plan:
            drawing.draw_column_plan(canvas, end, editing.side, column)
        else:
            drawing.draw_face(canvas, end, plan)
        edge = end.beam.bf / 2 if plan else end.beam.d / 2
        drawing.draw_zone(canvas, end, edge)
        drawing.draw_beam(canvas, end, plan, editing.side, part_statuses(self.results))
        if plan and column.main_bars:
            drawing.draw_column_bars(canvas, end, editing.side, column, joint_geometry(assembly).routes)
        drawing.draw_hinge(canvas, end, edge, labelled=not plan and end.hinge.e > 0)
        self._draw_attachments(canvas)
        self._draw_openings(canvas)
        canvas.caption(tr("Top flange plan") if plan else tr("Elevation"))
        marks = [mark for mark in end.marks if mark.view == self.name]
        annotation.draw_dims(canvas, marks, end.dims.__getitem__, half, self._style)
        annotation.draw_notes(canvas, marks, edge)
        self.redrawn.emit()

    def _ink_at(self, x: float) -> str:
        """For something fixed to the beam or cut into it: as the protected zone's check has it, if it lies there."""
        assert self.editing is not None
        check = self.results[0].check(PROTECTED.id) if self.results else None
        intrudes = check and check.status is Status.FAIL and x < self.editing.end.protected[1]
        return theme().failed if intrudes else theme().ink

    def _draw_attachments(self, canvas: CanvasPainter) -> None:
        assert self.editing is not None
        end = self.editing.end
        for attachment in end.connection.attachments:
            colour = self._ink_at(attachment.at)
            level = 0.0 if self.is_plan or attachment.kind == "hole" else end.beam.d / 2 + ATTACHMENT_SIZE
            fill = canvas.theme.background if attachment.kind == "hole" else colour
            canvas.disc((attachment.at + ATTACHMENT_SIZE, level), ATTACHMENT_SIZE, fill, colour)

    def _draw_openings(self, canvas: CanvasPainter) -> None:
        """The beam's web openings, as far as the view reaches. In plan the flange hides them."""
        assert self.editing is not None
        end, section = self.editing.end, self.editing.section
        for opening in section.openings:
            x, radius = opening_distance(end, section, opening), opening.diameter / 2
            colour = self._ink_at(x - radius)
            if x - radius >= end.length:
                continue
            if self.is_plan:
                web = Outline.box(x - radius, -end.beam.tw / 2, x + radius, end.beam.tw / 2)
                canvas.shape(web, None, colour, dash="hidden")
            else:
                canvas.shape(
                    Outline.circle((x, opening.level - end.steel.at[1]), radius), canvas.theme.background, colour
                )
