"""What the window and its editors, plots and tables agree on. A panel holds no model of its own."""

from dataclasses import dataclass

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QWidget

from design.model.project import Item, Project
from design.results import Check, ItemResult


@dataclass(frozen=True)
class Shown:
    """The item in front of the user."""

    project: Project
    item: Item
    side: str | None  # the name of the joint's beam that is open, if one is: E, or E2
    results: tuple[ItemResult, ...]  # the item's; for a joint, followed by those of its beams


class Panel(QWidget):
    previewed = Signal(object)
    """The project as it would be if the drag ended here, or None to call it off. The window answers with `display`."""
    edited = Signal(object, str)
    """The new project, and what the undo menu calls the edit."""
    selected = Signal(tuple)
    """The ids of the parts that the user picked."""
    said = Signal(str)
    """A line for the status bar: coordinates, a measurement, or why an edit was refused."""

    def display(self, shown: Shown) -> None:
        """Called after every edit and on every mouse move of a drag, while the panel is visible."""
        raise NotImplementedError

    def select(self, parts: tuple[str, ...]) -> None:
        """Parts were picked elsewhere. Does not emit `selected`."""

    def focus_check(self, check: Check | None) -> None:
        """Zoom to the check's place and draw its gap, or clear that."""
