"""The middle of the window: the open item's canvas, with its other panels as tabs or beside it."""

from functools import partial

from PySide6.QtCore import QSignalBlocker, QSize, Qt
from PySide6.QtWidgets import QSplitter, QStackedWidget, QTabBar

from app.window import views
from app.window.views import PanelTab
from design.results import Check
from resources.i18n import tr
from widgets.common.boxes import FLUSH, vbox
from widgets.common.icons import icon
from widgets.panel import Panel, Shown


class Pane(QStackedWidget):
    """Holds panels; only the one on top has a say in the size."""

    def minimumSizeHint(self) -> QSize:
        top = self.currentWidget()
        return top.minimumSizeHint() if top else QSize()


class Workspace(Panel):
    """Stands for whichever panels are in sight."""

    def __init__(self) -> None:
        super().__init__()
        self._shown: Shown | None = None
        self._parts: tuple[str, ...] = ()
        self._panels: dict[PanelTab, Panel] = {}
        self._visible: list[Panel] = []
        self._views: tuple[PanelTab, ...] = ()
        self._last_view: dict[PanelTab, PanelTab] = {}  # by canvas

        self.tabs = QTabBar(drawBase=False, expanding=False)
        self.tabs.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        self.tabs.currentChanged.connect(self._choose)
        self._main, self._aside = Pane(), Pane()
        self.splitter = QSplitter(handleWidth=1, childrenCollapsible=False)
        self.splitter.addWidget(self._main)
        self.splitter.addWidget(self._aside)
        self.splitter.setSizes([5600, 4400])
        self._aside.hide()

        vbox(self.tabs, self.splitter, on=self, grow=self.splitter, margins=FLUSH, spacing=0)

    @property
    def view(self) -> PanelTab | None:
        return self._views[self.tabs.currentIndex()] if self._views else None

    def panel(self, view: PanelTab) -> Panel:
        if view not in self._panels:
            self._panels[view] = panel = view.build()
            panel.previewed.connect(self.previewed)
            panel.edited.connect(self.edited)
            panel.said.connect(self.said)
            panel.selected.connect(partial(self._share_selection, panel))
            (self._aside if view.beside else self._main).addWidget(panel)
        return self._panels[view]

    def forget(self) -> None:
        """Another project may use the same ids, so nothing that the panels remember of an item holds."""
        self.setFocusProxy(None)  # type: ignore[arg-type]
        for panel in self._panels.values():
            (self._main if self._main.indexOf(panel) >= 0 else self._aside).removeWidget(panel)
            panel.deleteLater()
        self._shown, self._panels, self._visible, self._views, self._last_view = None, {}, [], (), {}

    def show_view(self, view: PanelTab) -> None:
        if view in self._views:
            self.tabs.setCurrentIndex(self._views.index(view))

    def display(self, shown: Shown) -> None:
        old, self._shown = self._shown, shown
        offered = views.views_of(shown.item, shown.side)
        if old and (old.item.id, old.side, self._views) == (shown.item.id, shown.side, offered):
            for panel in self._visible:
                panel.display(shown)
            return
        self._parts = ()
        if offered != self._views:
            self._offer(offered)
        self._choose()

    def select(self, parts: tuple[str, ...]) -> None:
        self._parts = parts
        for panel in self._visible:
            panel.select(parts)

    def focus_check(self, check: Check | None) -> None:
        for panel in self._visible:
            panel.focus_check(check)

    def _offer(self, offered: tuple[PanelTab, ...]) -> None:
        self._views = offered
        last = self._last_view.get(offered[0])
        with QSignalBlocker(self.tabs):
            while self.tabs.count():
                self.tabs.removeTab(0)
            for number, view in enumerate(offered, 1):
                self.tabs.setTabToolTip(self.tabs.addTab(icon(view.icon), tr(view.title)), f"Ctrl+{number}")
            self.tabs.setCurrentIndex(offered.index(last) if last in offered else 0)

    def _choose(self) -> None:
        if self._shown is None:
            return
        canvas, view = self._views[0], self._views[self.tabs.currentIndex()]
        self._last_view[canvas] = view
        self._visible = [self.panel(each) for each in ((canvas, view) if view.beside else (view,))]
        for pane, panel in zip((self._main, self._aside), self._visible, strict=False):
            pane.setCurrentWidget(panel)
        self._aside.setVisible(view.beside)
        self.setFocusProxy(self._visible[0])
        for panel in self._visible:
            panel.display(self._shown)
            panel.select(self._parts)
            panel.focus_check(None)

    def _share_selection(self, source: Panel, parts: tuple[str, ...]) -> None:
        self._parts = parts = tuple(parts)
        for panel in self._visible:
            if panel is not source:
                panel.select(parts)
        self.selected.emit(parts)
