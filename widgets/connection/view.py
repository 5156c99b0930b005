"""The plan or the elevation of a beam end, with a grip on each dim."""

from collections.abc import Sequence
from functools import partial

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QMenu

from design.checks.steel.beams import PROTECTED
from design.layout.connections.marks import Handle
from design.layout.joint.geometry import joint_geometry
from design.model.project import Assembly, Project
from design.results import Check, ItemResult, Status
from design.shapes.outline import XY
from drawing.connection.parts import half_beam, reach
from drawing.connection.views import ConnectionViews
from resources.i18n import Text, tr
from widgets.canvas.camera import Bounds
from widgets.canvas.grips import Grip
from widgets.canvas.marks import part_statuses, with_faults
from widgets.canvas.painter import CanvasPainter
from widgets.canvas.view import CadView
from widgets.canvas.views import paint_centre_lines, paint_parts
from widgets.connection import annotation
from widgets.connection.grips import Editing
from widgets.theme import theme

SHOWN_OF_COLUMN = 120.0  # mm behind the face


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
        up = 1 if self.is_plan else 2
        points = [(point[0], point[up]) for point in check.place if len(point) == 3] if check else []
        return list(dict.fromkeys(points))

    def extent(self) -> Bounds | None:
        if self.editing is None:
            return None
        half = reach(self.editing.end, self.is_plan)
        return -SHOWN_OF_COLUMN, -half, self.editing.end.length, half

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
            self.attempt(title, lambda: editing.with_connection(editing.connection.with_dims(**{name: None})))

    def _style(self, handle: Handle) -> tuple[str, Grip | None]:
        """Dims that the user gave stand out from those that the program sized."""
        assert self.editing is not None
        colours, advised = theme(), self.editing.broken.get(handle.name)
        sound = colours.accent if handle.name in self.editing.end.connection.dims else colours.ink
        return {None: sound, True: colours.advice, False: colours.failed}[advised], self.editing.grips[handle]

    def _statuses(self, assembly: Assembly) -> dict[str, Status]:
        """Those of the beam's own parts, of the column's bars that it blocks, and of what intrudes on its hinge."""
        statuses = {part: status for part, status in part_statuses(self.results).items() if "column/" not in part}
        if self.is_plan:
            routes = joint_geometry(assembly).routes
            statuses |= {part: Status.FAIL for part, route in routes.items() if route == "blocked"}
        check = self.results[0].check(PROTECTED.id) if self.results else None
        return statuses | ({"intruder": Status.FAIL} if check and check.status is Status.FAIL else {})

    def draw(self, canvas: CanvasPainter) -> None:
        assert self.editing is not None
        editing, end, plan = self.editing, self.editing.end, self.is_plan
        assembly, edge = editing.project.assembly(editing.joint), half_beam(end, plan)
        view, statuses = ConnectionViews(assembly, editing.side, end).in_colour(plan), self._statuses(assembly)
        paint_parts(canvas, view.parts, statuses)
        paint_centre_lines(canvas, view)
        for bar in view.parts:
            if bar.role == "bar" and isinstance(bar.shape, tuple):
                canvas.keep_text_off(bar.shape, bar.radius)
                if bar.id in statuses:
                    canvas.mark(bar.shape, statuses[bar.id], (12, 12))
        if not end.is_pinned:
            annotation.draw_hinge(canvas, end, edge, labelled=not plan and end.hinge.e > 0)
        canvas.caption(str(view.title))
        marks = [mark for mark in end.marks if mark.view == self.name]
        annotation.draw_dims(canvas, marks, end.dims.__getitem__, reach(end, plan), self._style)
        annotation.draw_notes(canvas, view, edge)
        self.redrawn.emit()
