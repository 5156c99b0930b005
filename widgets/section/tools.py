"""The section editor's own gestures: placing bars, and tying two bars together."""

from design.layout.edits.bars import add_crosstie
from design.model.catalog.bars import bar_size
from design.model.project import Project
from design.shapes.bars import Bar
from design.shapes.outline import XY
from resources.i18n import tr
from widgets.canvas.gestures import Gesture, Keys, PlacePart
from widgets.canvas.grips import Grip
from widgets.canvas.painter import CanvasPainter
from widgets.canvas.snapping import AIDS
from widgets.section.grips import bar_indices
from widgets.section.view import SectionView


class AddBars(PlacePart):
    view: SectionView

    def __init__(self, view: SectionView) -> None:
        super().__init__(view)
        self._made: tuple[Project, str, Grip] | None = None
        view.said.emit(tr("Click, or type x,y, to place a bar. Esc ends."))

    @property
    def radius(self) -> float:
        return bar_size(self.view.bar_size).over_ribs / 2

    @property
    def grip(self) -> Grip:
        editing, size = self.view.editing, self.view.bar_size
        if self._made is None or self._made[0] is not editing.project or self._made[1] != size:
            self._made = editing.project, size, editing.new_bar(size)
        return self._made[2]


class AddCrossties(Gesture):
    """Two clicks, or a drag from one bar to the other."""

    view: SectionView

    def __init__(self, view: SectionView) -> None:
        super().__init__(view)
        self.first: Bar | None = None
        self.pointer: XY | None = None
        view.said.emit(tr("Click two bars to join them with a crosstie. Esc ends."))

    def _bar_at(self, at: XY) -> Bar | None:
        indices = bar_indices((self.view.part_at(at) or "",), self.view.shapes)
        return self.view.shapes.bars[indices[0]] if indices else None

    def move(self, at: XY, keys: Keys) -> None:
        self.pointer = at

    def press(self, at: XY, keys: Keys) -> bool:
        if self.first in self.view.shapes.bars:
            return self.release(at, keys)
        self.first = self._bar_at(at)
        return False

    def release(self, at: XY, keys: Keys) -> bool:
        first, second = self.first, self._bar_at(at)
        if first and second and first != second:
            self.first = None
            self.view.change(
                tr("Add a crosstie"), lambda section: add_crosstie(section, first.index, second.index, AIDS.symmetry)
            )
        return False

    def draw(self, canvas: CanvasPainter) -> None:
        under = self._bar_at(self.pointer) if self.pointer else None
        for bar in filter(None, (self.first, under)):
            canvas.disc(bar.at, bar.radius + 4 / canvas.camera.scale, None, canvas.theme.accent)
        if self.first and self.pointer:
            canvas.line(self.first.at, under.at if under else self.pointer, canvas.theme.accent, "hidden", 2)
