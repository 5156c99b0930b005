"""The section editor: the canvas, its tools, and the field for a bar pattern."""

from design.errors import InputError
from design.layout.edits.bars import restyle_bars
from design.layout.edits.patterns import apply_pattern, pattern_text
from design.model.catalog.bars import BAR_SIZES
from design.model.section import Section
from design.results import Check
from resources.i18n import tr
from widgets.canvas.marks import Focus
from widgets.canvas.panel import CanvasPanel, Picker
from widgets.canvas.snapping import AIDS
from widgets.common.entry import LatinLineEdit
from widgets.common.messages import plain_label
from widgets.panel import Shown
from widgets.section.grips import bar_indices
from widgets.section.tools import AddBars, AddCrossties
from widgets.section.view import SectionView, flat_place


class SectionPanel(CanvasPanel):
    def __init__(self) -> None:
        super().__init__()
        self._shown: Shown | None = None
        self._focus = Focus()
        self.view = SectionView()
        self.problem = plain_label("", role="error", wrap=True)
        self.problem.setContentsMargins(8, 2, 8, 2)
        self.problem.hide()
        self.column.addWidget(self.problem)
        self.column.addWidget(self.view, 1)
        self.adopt(self.view)

        self.add_aid("symmetry", tr("Symmetry"), "S")
        self.pattern = LatinLineEdit(self)
        self.pattern.setPlaceholderText("12-D25")
        self.pattern.setToolTip(tr("Main bars, such as 12-D25 or 4-D32+8-D25. Enter lays them out anew."))
        self.pattern.setFixedWidth(104)
        self.pattern.returnPressed.connect(self._lay_out_pattern)
        self.pattern.editingFinished.connect(self._leave_pattern)
        self.pattern.textEdited.connect(self.problem.hide)
        self.tools.addWidget(self.pattern)
        self.sizes = Picker(BAR_SIZES, tr("Size of the selected bars and of new ones"))
        self.sizes.textActivated.connect(self._resize_bars)
        self.tools.addWidget(self.sizes)
        self.add_mode("add-bar", tr("Add bars"), AddBars, "B")
        self.add_mode("crosstie", tr("Add a crosstie"), AddCrossties, "T")
        self.add_command("dimensions", tr("Dimensions and callouts"), self._show_layers, checked=True)
        self.add_command("confined", tr("Shade the highly confined area"), self._show_layers, checked=False)
        AIDS.changed.connect(self.view.refresh)  # the rings round a bar's twins
        self.setFocusProxy(self.view)
        self.view.setFocus()

    def display(self, shown: Shown) -> None:
        section, before = shown.item, self._shown
        assert isinstance(section, Section)
        self._shown = shown
        self.view.show_section(shown.project, section, shown.results)
        if before is None or before.item.id != section.id:
            self.begin_item()
            self._focus.set(None, ())
            self._use_size(next((bar.size.name for bar in self.view.shapes.main_bars), "D25"))
        self._focus.follow(shown.results)
        self._show_focus()
        if not self.view.holds_still():  # no drag changes what the tool bar shows
            self._show_tools(section)

    def _show_tools(self, section: Section) -> None:
        self._use_selected_size()
        if not (self.pattern.hasFocus() and self.pattern.isModified()):
            self.problem.hide()
            if (text := pattern_text(section)) != self.pattern.text():
                self.pattern.setText(text)
        self.pattern.setEnabled(section.extent is not None)
        self.sizes.setEnabled(not section.is_bare_steel)
        self.commands["add-bar"].setEnabled(not section.is_bare_steel)
        self.commands["crosstie"].setEnabled(section.hoops is not None)
        self.commands["confined"].setEnabled(section.is_column and not section.is_bare_steel)

    def select(self, parts: tuple[str, ...]) -> None:
        super().select(parts)
        self._use_selected_size()

    def _use_selected_size(self) -> None:
        if self._shown and (indices := bar_indices(self.view.selection, self.view.shapes)):
            self._use_size(self.view.shapes.bars[indices[0]].size.name)

    def focus_check(self, check: Check | None) -> None:
        self._focus.set(check, self.view.results)
        self._show_focus()
        self.view.zoom_to(flat_place(check) if check else ())

    def _show_focus(self) -> None:
        check = self._focus.check
        self.view.show_check(check, flat_place(check) if check else ())

    def _show_layers(self, _: bool) -> None:
        self.view.shows_dimensions = self.commands["dimensions"].isChecked()
        self.view.shows_confined = self.commands["confined"].isChecked()
        self.view.refresh()

    def _use_size(self, size: str) -> None:
        self.view.bar_size = size
        self.sizes.setCurrentText(size)

    def _resize_bars(self, size: str) -> None:
        self._use_size(size)
        if indices := bar_indices(self.view.selection, self.view.shapes):
            self.view.change(tr("Resize bars"), lambda old: restyle_bars(old, indices, AIDS.symmetry, size=size))

    def _leave_pattern(self) -> None:
        """As with any field, leaving it counts as Enter. Or it would name bars that are not the ones checked."""
        if self.pattern.isModified() and not self.pattern.hasFocus():
            self._lay_out_pattern()

    def _lay_out_pattern(self) -> None:
        project, section = self.view.editing.project, self.view.editing.section
        try:
            laid_out = project.with_items(apply_pattern(section, self.pattern.text(), project.basis))
        except InputError as error:
            self.problem.setText(str(error))
            self.problem.show()
            return
        self.pattern.setModified(False)
        if self.pattern.hasFocus():
            self.view.setFocus()
        self.view.choose(())
        self.edited.emit(laid_out, tr("Lay out bars"))
