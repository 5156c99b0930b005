"""The arrangement of the window: tree, middle over checks, properties. Remembered between runs."""

from PySide6.QtCore import QByteArray, Qt
from PySide6.QtWidgets import QSplitter, QWidget

from widgets.common.settings import settings

PANES = ("tree", "properties", "checks")
TREE_WIDTH, PROPERTIES_WIDTH = 180, 310
CHECKS_SHARE = 0.35


class PaneLayout(QSplitter):
    def __init__(self, middle: QWidget) -> None:
        super().__init__(handleWidth=1, childrenCollapsible=False)
        self.panes: dict[str, QWidget] = {}
        self._wanted = {name: str(settings().value(f"layout/{name}")) != "hidden" for name in PANES}
        self._applicable: set[str] = set()
        self._column = QSplitter(Qt.Orientation.Vertical, handleWidth=1, childrenCollapsible=False)
        self._column.addWidget(middle)
        self.addWidget(self._column)

    def add_panes(self, tree: QWidget, properties: QWidget, checks: QWidget) -> None:
        self.panes = dict(zip(PANES, (tree, properties, checks), strict=True))
        self.insertWidget(0, tree)
        self.addWidget(properties)
        self._column.addWidget(checks)
        self.setStretchFactor(1, 1)
        self._usual_sizes()
        for name, splitter in self._splitters.items():
            if isinstance(state := settings().value(name), QByteArray):
                splitter.restoreState(state)

    @property
    def _splitters(self) -> dict[str, QSplitter]:
        return {"layout/across": self, "layout/down": self._column} if self.panes else {}

    def _usual_sizes(self) -> None:
        self.setSizes([TREE_WIDTH, max(self.width() - TREE_WIDTH - PROPERTIES_WIDTH, 400), PROPERTIES_WIDTH])
        self._column.setSizes([round(10_000 * share) for share in (1 - CHECKS_SHARE, CHECKS_SHARE)])

    def is_wanted(self, name: str) -> bool:
        return self._wanted[name]

    def want(self, name: str, wanted: bool = True) -> None:
        self._wanted[name] = wanted
        self.limit_to(*self._applicable)

    def limit_to(self, *names: str) -> None:
        """The panes that have something to show just now."""
        self._applicable = set(names)
        for name, pane in self.panes.items():
            pane.setVisible(self._wanted[name] and name in names)

    def reset(self) -> None:
        for name in PANES:
            self.want(name)
        settings().remove("layout")
        if self.panes:
            self._usual_sizes()

    def remember(self) -> None:
        stored = settings()
        for name, splitter in self._splitters.items():
            stored.setValue(name, splitter.saveState())
        for name, wanted in self._wanted.items():
            stored.setValue(f"layout/{name}", "shown" if wanted else "hidden")
