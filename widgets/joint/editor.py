"""The joint editor: a plan and two elevations of one model, with one selection."""

import math

from PySide6.QtCore import Qt, QTimer
from PySide6.QtGui import QResizeEvent
from PySide6.QtWidgets import QSplitter, QToolButton, QWidget

from design.layout.edits.beams import with_own_section
from design.layout.edits.items import joints_using
from design.layout.joint.geometry import joint_geometry
from design.model.joint import Joint
from design.model.project import Project
from design.results import Check
from design.shapes.solids import member_of
from drawing.joint.labels import route_words
from resources.i18n import Text, tr
from widgets.canvas.marks import Focus
from widgets.canvas.panel import CanvasPanel, Picker
from widgets.common.boxes import hbox
from widgets.common.line import Line
from widgets.common.messages import tooltip
from widgets.joint.findings import JointFaults
from widgets.joint.names import bar_index
from widgets.joint.view import TITLES, JointView
from widgets.panel import Shown

CATCH_UP_MS = 80  # of rest in a drag, after which every view is exact
TURN_MS = 100  # between the turns of the views that are not under the pointer
NARROW = 560  # pixels
IN_A_ROW = 1.6  # width over height
MOST_NAMED = 4  # of the other joints that share a section


class JointPanel(CanvasPanel):
    def __init__(self) -> None:
        super().__init__()
        self._shown: Shown | None = None
        self._focus = Focus()
        self._shared = ""  # the section in hand, if other joints use it too
        self._sharers = ""
        self._is_arranged = False
        self._behind: list[JointView] = []  # the longest behind first
        self._latest: tuple[Project, JointFaults] | None = None
        self._catching_up = QTimer(self, singleShot=True, interval=CATCH_UP_MS)
        self._catching_up.timeout.connect(self._catch_up)
        self._turn = QTimer(self, singleShot=True, interval=TURN_MS)
        self.plan, self.south, self.east = self._views = [JointView(eye) for eye in TITLES]
        self._elevations = QSplitter(Qt.Orientation.Vertical)
        halves = self._halves = QSplitter()
        for splitter, children in (
            (self._elevations, (self.south, self.east)),
            (halves, (self.plan, self._elevations)),
        ):
            for child in children:
                splitter.addWidget(child)
            splitter.setChildrenCollapsible(False)
            splitter.setHandleWidth(3)
        self.column.addWidget(halves, 1)
        self.column.addWidget(self._footer())
        for view in self._views:
            self.adopt(view)
            view.gesture_changed.connect(self._catch_up)

        self.add_aid("symmetry", tr("Symmetry"), "S")
        self.arrangement = Picker([tr("Three views"), *map(tr, TITLES.values())])
        self.arrangement.currentIndexChanged.connect(self._arrange)
        self.arrangement.activated.connect(self._keep_arrangement)
        self.tools.addWidget(self.arrangement)
        self.add_command("lower", tr("Plan of the bottom bars"), self._show_lower, "L", checked=False)
        self.add_command("storey", tr("Whole height, with the splice zones"), self._show_whole, "H", checked=False)
        self.setFocusProxy(self.plan)

    def resizeEvent(self, event: QResizeEvent) -> None:
        """In a low, wide panel the three views stand in a row; otherwise the elevations are stacked.

        A narrow one shows the plan alone, until the user chooses.
        """
        if not self._is_arranged:
            self.arrangement.setCurrentIndex(int(self.width() < NARROW))
        in_row = self.width() > IN_A_ROW * self.height()
        orientation = Qt.Orientation.Horizontal if in_row else Qt.Orientation.Vertical
        if orientation != self._elevations.orientation() or not event.oldSize().isValid():
            self._elevations.setOrientation(orientation)
            self._halves.setSizes([4200, 5800] if in_row else [5800, 4200])
            self._elevations.setSizes([5000, 5000])

    def _footer(self) -> QWidget:
        """Always there, so that a note which appears under the pointer never moves the canvas."""
        footer = QWidget(self)
        self.note = Line()
        self.note.setAutoFillBackground(True)  # or all that lies behind it is repainted with each move
        self.unshare = QToolButton(footer)
        self.unshare.setText(tr("Use a copy here"))
        self.unshare.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.unshare.clicked.connect(self._use_copy)
        footer.setFixedHeight(self.unshare.sizeHint().height())
        self.unshare.hide()
        hbox(self.note, self.unshare, on=footer, grow=self.note, margins=(0, 0, 2, 0))
        return footer

    def display(self, shown: Shown) -> None:
        joint, before = shown.item, self._shown
        assert isinstance(joint, Joint)
        self._shown = shown
        findings = JointFaults(joint_geometry(shown.project.assembly(joint)), shown.results)
        self._latest = (shown.project, findings)
        self._focus.follow(shown.results)
        due = self._show_in_turn()
        if before is None or before.item.id != joint.id:
            self.begin_item()
            self._focus.set(None, ())
        if shown.side and (before is None or before.side != shown.side):
            self._favour(shown.side)
        self._show_focus(due)
        if not any(view.gesture for view in self._views):
            self._find_sharers()
        self._write_note()

    def _show_in_turn(self) -> list[JointView]:
        """Gives the views shown. Beside a drag they take turns, so that no move has to repaint all three."""
        self._behind += [view for view in self._views if view not in self._behind]
        due = [view for view in self._views if view.holds_still()]
        if not due:
            self._catch_up()
            return self._views
        if not self._turn.isActive():
            due += [view for view in self._behind if view not in due and view.isVisible()][:1]
            self._turn.start()
        self._show_in(due)
        self._catching_up.start()
        return due

    def _catch_up(self) -> None:
        if behind := self._behind:
            self._show_in(behind)
            self._show_focus(behind)

    def _show_in(self, views: list[JointView]) -> None:
        self._behind = [view for view in self._behind if view not in views]
        for view in views:
            assert self._latest is not None
            view.show_joint(*self._latest)

    def select(self, parts: tuple[str, ...]) -> None:
        super().select(parts)
        if self._shown is None:
            return
        if parts and not self.plan.hasFocus():
            self._reveal(parts[0])
        elif parts:
            self._favour(member_of(parts[0]))
        self._find_sharers()
        self._write_note()

    def focus_check(self, check: Check | None) -> None:
        self._focus.set(check, self._shown.results if self._shown else ())
        if check and self._shown:
            for part in reversed(check.parts[:2]):
                self._reveal(part)
        self._show_focus(self._views)
        for view in self._views:
            view.zoom_to(view.flat_place(check))

    def _show_focus(self, views: list[JointView]) -> None:
        """A gap is dimensioned where it shows its true length, or most of it; elsewhere it is ringed."""
        check = self._focus.check
        points = self._latest[1].place_of(check) if self._latest else []
        places = [[view.eye.point(point) for point in points] for view in self._views]
        longest = max((math.dist(*place) for place in places if len(place) == 2), default=0.0)
        for view, place in zip(self._views, places, strict=True):
            if view in views:
                view.show_check(check, place if len(place) == 2 and math.dist(*place) > 0.99 * longest else place[:1])

    def _favour(self, member: str) -> None:
        for view in (self.south, self.east):
            view.favour(member)

    def _reveal(self, part: str) -> None:
        """Bring the part's beam to the front, and turn the plan to its layer of bars."""
        self._favour(member_of(part))
        member, index = self.plan.editing.geometry.placements.get(member_of(part)), bar_index(part)
        if member and not member.is_column and index is not None and index < len(member.geometry.bars):
            self._show_lower(member.geometry.bars[index].y < 0)

    def _show_lower(self, lower: bool) -> None:
        self.commands["lower"].setChecked(lower)
        self.plan.shows_lower = lower
        self.plan.refresh()

    def _show_whole(self, whole: bool) -> None:
        for view in (self.south, self.east):
            view.whole = whole
            view.fit()

    def _arrange(self, index: int) -> None:
        for number, view in enumerate(self._views, 1):
            view.setVisible(index in (0, number))
        self._elevations.setVisible(index != 1)

    def _keep_arrangement(self, index: int) -> None:
        self._is_arranged = True
        self._views[max(index - 1, 0)].setFocus()

    def _find_sharers(self) -> None:
        editing, lead = self.plan.editing, next(iter(self.plan.selection), "")
        member = editing.geometry.placements.get(member_of(lead)) if bar_index(lead) is not None else None
        users = joints_using(editing.project, member.section.id) if member else []
        others = [joint.id for joint in users if joint.id != editing.joint.id]
        self._shared = member.section.id if member and others else ""
        self._sharers = ", ".join(others[:MOST_NAMED]) + f" (+{len(others) - MOST_NAMED})" * (len(others) > MOST_NAMED)

    def _write_note(self) -> None:
        """Who else is affected by the bar in hand, what fails in a member's own section, and the bars' routes."""
        assert self._latest is not None
        findings, words = self._latest[1], []
        if self._shared:
            words.append(
                Text(
                    "{section} is shared: moving its bars also changes {joints}",
                    section=self._shared,
                    joints=self._sharers,
                )
            )
        for result in [result for result in findings.of_sections if result.checks][:1]:
            title, found = Text(result.checks[0].rule.title), result.checks[0].message
            words.append(Text("{section} fails: {rule}, {found}", section=result.id, rule=title, found=found))
        if counts := route_words(map(findings.geometry.ending, findings.geometry.routes)):
            words.append(Text("Main bars: {routes}", routes=" · ".join(counts.values())))
        note = "   |   ".join(map(str, words))
        if note != self.note.text():
            self.note.setText(note)
            self.note.setToolTip(tooltip(note))
            self.unshare.setVisible(bool(self._shared))

    def _use_copy(self) -> None:
        editing = self.plan.editing
        self.plan.attempt(tr("Use a copy here"), lambda: with_own_section(editing.project, editing.joint, self._shared))
