"""Shows the open item's sheet exactly as it will be exported."""

from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QComboBox, QMenu, QPushButton

from design.errors import InputError
from drawing.export.register import Options, register
from drawing.paper.frame import PAPERS, standard_frame
from drawing.paper.office import project_frame
from drawing.paper.pages import Page, compose
from resources.i18n import tr
from widgets.common.boxes import FLUSH, STRETCH, hbox, vbox
from widgets.common.dialogs import ask_open_paths
from widgets.common.messages import plain_label, show_error
from widgets.panel import Panel, Shown
from widgets.sheets.export import project_folder, run_export
from widgets.sheets.paper import PaperView

SETTLE_MS = 120  # a run of edits is drawn once, when it pauses


class SheetPanel(Panel):
    def __init__(self) -> None:
        super().__init__()
        self._shown: Shown | None = None
        self._pages: tuple[Page, ...] = ()
        self._timer = QTimer(self, singleShot=True, interval=SETTLE_MS)
        self._timer.timeout.connect(self._compose)
        self.view = PaperView()
        self.view.setToolTip(tr("Wheel to zoom, drag to pan, double-click for the whole sheet"))
        self.paper, self.page = QComboBox(), QComboBox()
        self.paper.addItems(list(PAPERS))
        self.paper.textActivated.connect(lambda name: self._change(tr("Change the paper"), paper=name))
        self.page.activated.connect(lambda index: self.view.show_page(self._pages[index]))
        self.page.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToContents)
        self.page.hide()
        title_block = QPushButton(tr("Title block"))
        menu = QMenu(title_block)
        menu.addAction(tr("Use the office's DXF…"), self._choose_title_block)
        self.built_in_action = menu.addAction(tr("Use the built-in one"), lambda: self._set_title_block(""))
        title_block.setMenu(menu)
        self.export_button = QPushButton(tr("Export drawings…"))
        self.export_button.clicked.connect(self._export)
        self.message = plain_label(role="error", wrap=True)
        self.message.hide()
        bar = hbox(self.paper, title_block, self.page, STRETCH, self.export_button, margins=(6, 4, 6, 4))
        vbox(bar, self.message, self.view, on=self, grow=self.view, margins=FLUSH, spacing=0)

    def display(self, shown: Shown) -> None:
        before, self._shown = self._shown, shown
        if before is None or (before.item.id, before.side) != (shown.item.id, shown.side):
            self.view.show_page(None)  # never another item's sheet under this item's name
            self.view.fit()
            self.page.clear()
        elif before.project is shown.project:
            return
        self.paper.setCurrentText(shown.project.sheets.paper)
        self.built_in_action.setEnabled(bool(shown.project.sheets.title_block))
        self._timer.start()

    def _compose(self) -> None:
        assert self._shown is not None
        project, item, side = self._shown.project, self._shown.item, self._shown.side
        problem, self._pages = "", ()
        self.view.show_page(None)  # or a fault below would leave the sheet of an earlier design in sight
        try:
            frame = project_frame(project, project_folder(self))
            problem = " ".join(frame.warnings)
        except InputError as error:
            frame, problem = standard_frame(PAPERS[project.sheets.paper]), str(error)
        entry = next((each for each in register(project, Options(), [item.id]).entries if each.side == side), None)
        if entry is None:
            problem = tr("This beam has no upright H steel, so it has no connection sheet.")
        self._pages = compose(entry.make(), project, entry.number, frame) if entry else ()
        index = max(min(self.page.currentIndex(), len(self._pages) - 1), 0)
        self.page.clear()
        self.page.addItems([page.number for page in self._pages])
        self.page.setCurrentIndex(index)
        self.page.setVisible(len(self._pages) > 1)
        self.message.setText(problem)
        self.message.setVisible(bool(problem))
        self.view.show_page(self._pages[index] if self._pages else None)

    def _change(self, title: str, **settings: str) -> None:
        if self._shown:
            project = self._shown.project
            changed = project.changed(sheets=project.sheets.changed(**settings))
            try:
                if settings.get("title_block"):
                    project_frame(changed)
            except InputError as error:
                show_error(self, error)
            else:
                self.edited.emit(changed, title)

    def _set_title_block(self, path: str) -> None:
        self._change(tr("Change the title block"), title_block=path)

    def _choose_title_block(self) -> None:
        for path in ask_open_paths(self, tr("Office title block"), "DXF (*.dxf)"):
            self._set_title_block(path.as_posix())

    def _export(self) -> None:
        if self._shown:
            run_export(self, self._shown.project, [self._shown.item.id])
