"""A panel of canvases under a tool bar with the drafting aids."""

from collections.abc import Callable, Iterable
from functools import partial

from PySide6.QtCore import QEvent, QSize, Qt
from PySide6.QtGui import QAction, QKeySequence, QWheelEvent
from PySide6.QtWidgets import QComboBox, QToolBar, QWidget

from resources.i18n import tr
from widgets.canvas.gestures import Gesture, MeasureDistance
from widgets.canvas.icons import tool_icon
from widgets.canvas.snapping import AIDS
from widgets.canvas.view import CadView
from widgets.common.boxes import FLUSH, vbox
from widgets.panel import Panel

STEPS = (1, 2, 5, 10, 25, 50)  # mm


class Picker(QComboBox):
    """A tool bar's drop-down. It leaves the keyboard with the canvas, and a wheel that strays onto it does nothing."""

    def __init__(self, choices: Iterable[str], tip: str = "") -> None:
        super().__init__()
        self.addItems(list(choices))
        self.setToolTip(tip)
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)

    def wheelEvent(self, event: QWheelEvent) -> None:
        event.ignore()


class ToolPanel(Panel):
    """A panel with a tool bar, whose shortcuts work while the focus is inside the panel."""

    def __init__(self, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self.tools = QToolBar(self)
        self.tools.setIconSize(QSize(20, 20))
        self.commands: dict[str, QAction] = {}
        self.column = vbox(self.tools, on=self, margins=FLUSH, spacing=0)

    def add_command(
        self, name: str, title: str, act: Callable[[bool], object], key: str = "", checked: bool | None = None
    ) -> QAction:
        """`name` is also the icon's. With `checked` it is a switch."""
        action = self.commands[name] = QAction(tool_icon(name), title, self)
        action.setCheckable(checked is not None)
        action.setChecked(bool(checked))
        action.triggered.connect(lambda: act(action.isChecked()))
        if key:
            action.setShortcut(QKeySequence(key))
            action.setShortcutContext(Qt.ShortcutContext.WidgetWithChildrenShortcut)
            action.setToolTip(f"{title} ({key})")
            self.addAction(action)
        self.tools.addAction(action)
        if button := self.tools.widgetForAction(action):
            button.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        return action

    def changeEvent(self, event: QEvent) -> None:
        if event.type() == QEvent.Type.PaletteChange:
            for name, action in self.commands.items():
                action.setIcon(tool_icon(name))
        super().changeEvent(event)


class CanvasPanel(ToolPanel):
    """A subclass lays its views out in `column` and hands each to `adopt`."""

    def __init__(self, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self.views: list[CadView] = []
        self._modes: dict[str, type[Gesture]] = {}
        self.add_command("extents", tr("Zoom extents"), lambda _: self.fit(), "Home")
        self.add_mode("measure", tr("Measure"), MeasureDistance, "M")
        self.add_aid("snap", tr("Snap"), "F3")
        self.add_aid("ortho", tr("Ortho"), "F8")
        self._step = Picker((f"{step} mm" for step in STEPS), tr("Step of snapping and of the arrow keys"))
        self._step.activated.connect(lambda index: AIDS.set("step", float(STEPS[index])))
        self.tools.addWidget(self._step)
        AIDS.changed.connect(self._show_aids)
        self._show_aids()

    def adopt(self, view: CadView) -> None:
        self.views.append(view)
        view.previewed.connect(self.previewed)
        view.edited.connect(self.edited)
        view.said.connect(self.said)
        view.selected.connect(self._picked)
        view.gesture_changed.connect(self._show_modes)

    def add_aid(self, name: str, title: str, key: str) -> None:
        """A switch for one of `AIDS`."""
        self.add_command(name, title, partial(AIDS.set, name), key, getattr(AIDS, name))

    def add_mode(self, name: str, title: str, kind: type[Gesture], key: str) -> None:
        """A switch that begins a gesture in every view, and stays down until Esc."""

        def switch(on: bool) -> None:
            for view in self.views:
                view.start(kind(view) if on and view.extent() else None)
            if not any(view.hasFocus() for view in self.views):
                self.views[0].setFocus()

        self._modes[name] = kind
        self.add_command(name, title, switch, key, checked=False)

    def begin_item(self) -> None:
        """Another item is on show: nothing of the last one's handling carries over."""
        for view in self.views:
            view.start(None)
            view.select(())
            view.fit()

    def fit(self) -> None:
        for view in self.views:
            view.fit()

    def select(self, parts: tuple[str, ...]) -> None:
        for view in self.views:
            view.select(parts)

    def _picked(self, parts: tuple[str, ...]) -> None:
        self.select(parts)
        self.selected.emit(tuple(parts))

    def _show_aids(self) -> None:
        self._step.setCurrentIndex(STEPS.index(round(AIDS.step)))
        for name in self.commands.keys() & vars(AIDS).keys():
            self.commands[name].setChecked(getattr(AIDS, name))

    def _show_modes(self) -> None:
        """A mode that ends in one view ends in all."""
        sender = self.sender()
        if not isinstance(sender, CadView):
            return
        for name, kind in self._modes.items():
            self.commands[name].setChecked(isinstance(sender.gesture, kind))
        for view in self.views:
            if sender.gesture is None and isinstance(view.gesture, tuple(self._modes.values())):
                view.start(None)
