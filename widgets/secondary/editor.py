"""The editor of a secondary beam: drag it along its girder, or up and down."""

from collections.abc import Sequence

from PySide6.QtWidgets import QMenu, QSplitter

from design.model.project import Project
from design.results import Check
from design.shapes.outline import XY
from design.shapes.solids import member_of
from drawing.joint.labels import route_words
from drawing.projection.eye import Eye
from drawing.secondary.views import ACROSS, ALONG, in_colour
from resources.i18n import tr
from widgets.canvas.camera import Bounds
from widgets.canvas.grips import Grip
from widgets.canvas.marks import Focus
from widgets.canvas.painter import CanvasPainter
from widgets.canvas.panel import CanvasPanel
from widgets.canvas.view import CadView
from widgets.canvas.views import paint_parts
from widgets.common.line import Line
from widgets.joint.findings import Point, draw_marks
from widgets.joint.solid_view import SolidPanel
from widgets.panel import Shown
from widgets.secondary.findings import SecondaryFaults


class SecondaryView(CadView):
    margins: Bounds = (44, 56, 44, 40)

    def __init__(self, eye: Eye) -> None:
        super().__init__()
        self.eye = eye
        self.editing: tuple[Project, SecondaryFaults] | None = None

    def show_item(self, project: Project, faults: SecondaryFaults) -> None:
        self.editing = project, faults
        self.follow(project)

    def flat(self, point: Point) -> XY:
        assert self.editing is not None
        x, y = self.eye.point(point)
        return x + (self.editing[1].geometry.item.at if self.eye is ALONG else 0.0), y

    def extent(self) -> Bounds | None:
        if self.editing is None:
            return None
        xs, ys = zip(*map(self.flat, self.editing[1].framed), strict=True)
        return min(xs), min(ys), max(xs), max(ys)

    def grips(self) -> Sequence[Grip]:
        if self.editing is None:
            return ()
        project, geometry = self.editing[0], self.editing[1].geometry
        item, beam = geometry.item, geometry.beam

        def edited(**fields: float) -> Project:
            return project.with_items(item.changed(**fields))

        if self.eye is ALONG:
            title = tr("Move the beam along the girder")
            return [Grip((item.at, beam.top), lambda to: edited(at=to[0]), title, "x", retype=lambda x: edited(at=x))]
        at, title = (100 - beam.reach, beam.top), tr("Drop the beam")
        return [Grip(at, lambda to: edited(drop=0.0 - to[1]), title, "y", retype=lambda z: edited(drop=z), ys=(0.0,))]

    def grip_of(self, parts: tuple[str, ...]) -> Grip | None:
        return self.grips()[0] if parts and member_of(parts[0]) != "girder" else None

    def describe(self, part: str) -> str:
        return self.editing[1].describe(part) if self.editing else ""

    def fill_menu(self, menu: QMenu, at: XY) -> None:
        assert self.editing is not None
        project, item, title = self.editing[0], self.editing[1].geometry.item, tr("On both sides")
        other = item.changed(both_sides=not item.both_sides)
        action = menu.addAction(title, lambda: self.attempt(title, lambda: project.with_items(other)))
        action.setCheckable(True)
        action.setChecked(item.both_sides)

    def draw(self, canvas: CanvasPainter) -> None:
        assert self.editing is not None
        faults, (grip,) = self.editing[1], self.grips()
        item, view = faults.geometry.item, in_colour(faults.geometry, self.eye)
        paint_parts(canvas, view.parts, faults.statuses)
        canvas.caption(str(view.title))
        if self.eye is ALONG:
            words = tr("{at} from the column's face").format(at=f"{item.at:g}")
            canvas.label((item.at, max(grip.at[1], 0.0)), words, shift=(0, 16), backed=True)
        elif item.drop:
            canvas.dimension((grip.at[0], 0.0), grip.at, 0.0, grip=grip)
        draw_marks(canvas, faults.marks, self.flat)


class SecondaryPanel(CanvasPanel):
    def __init__(self) -> None:
        super().__init__()
        self._shown: Shown | None = None
        self._focus = Focus()
        self.across, self.along = SecondaryView(ACROSS), SecondaryView(ALONG)
        halves = QSplitter()
        for view in (self.across, self.along):
            halves.addWidget(view)
            self.adopt(view)
        self.note = Line()
        self.column.addWidget(halves, 1)
        self.column.addWidget(self.note)
        self.setFocusProxy(self.across)

    def display(self, shown: Shown) -> None:
        before, self._shown, faults = self._shown, shown, SecondaryFaults.of(shown)
        for view in (self.across, self.along):
            view.show_item(shown.project, faults)
        if before is None or before.item.id != shown.item.id:
            self.begin_item()
            self._focus.set(None, ())
        self._focus.follow(shown.results)
        self._show_focus()
        self.note.setText("  ·  ".join(route_words(faults.geometry.routes.values()).values()))

    def focus_check(self, check: Check | None) -> None:
        self._focus.set(check, self._shown.results if self._shown else ())
        self._show_focus()

    def _show_focus(self) -> None:
        for view in (self.across, self.along):
            place = view.editing[1].place_of(self._focus.check) if view.editing else []
            view.show_check(self._focus.check, list(dict.fromkeys(map(view.flat, place))))


class SecondarySolidPanel(SolidPanel):
    def __init__(self) -> None:
        super().__init__()
        self.commands["x-ray"].setVisible(False)
        self.commands["hoops"].trigger()

    def faults_of(self, shown: Shown) -> SecondaryFaults:
        return SecondaryFaults.of(shown)
