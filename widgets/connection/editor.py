"""The connection editor: a plan over its moment plot, and an elevation."""

from collections.abc import Callable

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QSplitter

from design.checks.steel.beam_ends import hinge_against_concrete
from design.checks.steel.dims import ALPHA
from design.layout.connections.registry import TYPES
from design.layout.connections.resolve import BeamEnd, beam_end
from design.model.connection import Connection
from design.model.joint import Joint
from design.results import Check, ItemResult
from design.units import Quantity, mm
from resources.i18n import Text, tr
from widgets.canvas.marks import Focus
from widgets.canvas.panel import CanvasPanel, Picker
from widgets.common.line import Line
from widgets.common.messages import plain_label
from widgets.connection.grips import Editing
from widgets.connection.plot import MomentPlot
from widgets.connection.view import ConnectionView
from widgets.panel import Shown


def editing_of(shown: Shown) -> Editing | None:
    joint, side = shown.item, shown.side
    end = beam_end(shown.project.assembly(joint), side) if isinstance(joint, Joint) and side else None
    return Editing(shown.project, joint, side, end) if isinstance(joint, Joint) and side and end else None


def no_connection() -> str:
    return tr("This beam has no upright H steel, so none of the handbook's connections applies.")


def summary(end: BeamEnd) -> str:
    if end.embedded:
        return tr("The beam runs on through the concrete column: see the joint's drawing.")
    if end.is_pinned:
        return tr(end.kind.title) + (f"  ·  Vu {Quantity(end.shear, 'tf')}" if end.shear else "")
    texts: list[object] = [Text("Hinge {x} from the steel face", x=mm(end.hinge.e))]
    if end.face.cover and end.kind.has_alpha:
        texts.append(hinge_against_concrete(end))
    if end.span_known:
        texts.append(f"Vu {Quantity(end.shear, 'tf')}")
    return "  ·  ".join(map(str, texts))


class ConnectionPanel(CanvasPanel):
    def __init__(self) -> None:
        super().__init__()
        self._editing: Editing | None = None
        self._own: tuple[ItemResult, ...] = ()  # the results of this beam, not of its joint
        self._item = ""
        self._focus = Focus()
        self.plan, self.elevation = ConnectionView(plan=True), ConnectionView(plan=False)
        self.plot = MomentPlot(self.plan.camera)
        self.plan.redrawn.connect(self.plot.follow_plan)
        left, self._halves = QSplitter(Qt.Orientation.Vertical), QSplitter()
        for splitter, children in ((left, (self.plan, self.plot)), (self._halves, (left, self.elevation))):
            for child in children:
                splitter.addWidget(child)
            splitter.setHandleWidth(3)
            splitter.setCollapsible(0, False)
        left.setSizes([6200, 3800])
        self._halves.setSizes([5400, 4600])
        self.empty = plain_label(no_connection(), "faint", wrap=True)
        self.empty.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self.empty.hide()
        self.note = Line()
        self.column.addWidget(self._halves, 1)
        self.column.addWidget(self.empty, 1)
        self.column.addWidget(self.note)
        self.adopt(self.plan)
        self.adopt(self.elevation)

        self.tools.addSeparator()
        self.types = Picker((tr(kind.title) for kind in TYPES.values()), tr("Connection type"))
        self.types.setMaxVisibleItems(len(TYPES))
        self.types.activated.connect(self._choose_type)
        self.tools.addWidget(self.types)
        resize = self.add_command("size", tr("Size automatically"), self._size_afresh)
        resize.setToolTip(tr("Hand every dim back to the program. Those that you gave are shown in blue."))
        self.setFocusProxy(self.plan)

    def display(self, shown: Shown) -> None:
        editing = self._editing = editing_of(shown)
        item = f"{shown.item.id}/{shown.side}"
        self._own = tuple(result for result in shown.results if result.id == item)
        for view in (self.plan, self.elevation):
            view.show_end(shown.project, editing, self._own)
        self.plot.show_end(editing.end if editing else None, self._own[0].check(ALPHA.id) if self._own else None)
        if item != self._item:
            self._item = item
            self.begin_item()
            self._focus.set(None, ())
        self._focus.follow(self._own)
        self._show_focus()
        self._halves.setVisible(editing is not None)
        self.empty.setVisible(editing is None)
        is_pinned = editing is not None and editing.end.is_pinned
        self.plot.setVisible(not is_pinned)
        self.types.setEnabled(editing is not None and not is_pinned)
        self.commands["size"].setEnabled(bool(editing and editing.end.connection.dims))
        self.note.setText(summary(editing.end) if editing else "")
        if editing:
            self.types.setCurrentIndex(-1 if is_pinned else list(TYPES).index(editing.end.kind.name))

    def focus_check(self, check: Check | None) -> None:
        # Only the connection's own checks have their places in its coordinates.
        self._focus.set(check if check and check.rule.id.startswith("steel.") else None, self._own)
        self._focus.follow(self._own)
        self._show_focus()

    def _show_focus(self) -> None:
        for view in (self.plan, self.elevation):
            view.show_check(self._focus.check, view.flat_place(self._focus.check))

    def _change(self, title: str, change: Callable[[Connection], Connection]) -> None:
        editing = self._editing
        if editing and (connection := change(editing.connection)) != editing.connection:
            self.plan.attempt(title, lambda: editing.with_connection(connection))

    def _choose_type(self, index: int) -> None:
        self._change(tr("Connection type"), lambda connection: connection.with_type(list(TYPES)[index]))
        self.fit()

    def _size_afresh(self, _: bool) -> None:
        self._change(tr("Size automatically"), lambda connection: connection.changed(dims={}))
