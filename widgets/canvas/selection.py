"""A drawing whose parts can be picked and selected, and which passes edits on. Gestures act on it."""

from collections.abc import Callable, Iterable

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QWidget

from design.errors import InputError
from design.model.project import Project
from design.shapes.outline import XY
from widgets.canvas.surface import ZoomSurface
from widgets.canvas.targets import Target, pick

PICK_REACH = 5.0  # pixels


class SelectionView(ZoomSurface):
    """The signals mean what a `Panel`'s do."""

    previewed = Signal(object)
    edited = Signal(object, str)
    selected = Signal(tuple)
    said = Signal(str)

    def __init__(self, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self.selection: tuple[str, ...] = ()
        self.refusal = ""

    def narrowed(self, parts: tuple[str, ...]) -> tuple[str, ...]:
        """Which of the parts in a box get selected."""
        return parts

    def select(self, parts: Iterable[str]) -> None:
        before, self.selection = self.selection, tuple(dict.fromkeys(parts))
        if self.selection != before:
            self.refresh()

    def choose(self, parts: Iterable[str]) -> None:
        """Select, as the user's doing."""
        before = self.selection
        self.select(parts)
        if self.selection != before:
            self.selected.emit(self.selection)

    def attempt(self, title: str, edit: Callable[[], Project]) -> None:
        """Make an edit, or say why it cannot be made."""
        try:
            self.edited.emit(edit(), title)
        except InputError as error:
            self.refuse(str(error))

    def refuse(self, why: str) -> None:
        """On the canvas too, until the next click or key: the status bar goes back to the coordinates at once."""
        self.refusal = why
        self.said.emit(why)
        self.update()

    @property
    def targets(self) -> list[Target]:
        return list(self.drawn().targets())

    def part_at(self, at: XY) -> str | None:
        return pick(self.targets, at, PICK_REACH / self.camera.scale)
