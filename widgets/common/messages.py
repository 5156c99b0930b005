"""Messages in which users' text stays text: Qt would otherwise read `<b>` in a name as formatting."""

import html
from collections.abc import Callable, Sequence

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QLabel, QMessageBox, QWidget

from design.model.files.writing import WriteError
from resources.i18n import tr


def escaped(text: object) -> str:
    """For use inside rich text."""
    return html.escape(str(text)).replace("\n", "<br>")


def tooltip(text: object) -> str:
    return f"<qt>{escaped(text)}</qt>" if str(text) else ""


def caption(text: object) -> str:
    """For a menu item, a tab or a button, where & would mark a shortcut."""
    return str(text).replace("&", "&&")


def few(names: Sequence[str], most: int = 3) -> str:
    return ", ".join(names[:most]) + "…" * (len(names) > most)


def plain_label(text: object = "", role: str = "", wrap: bool = False) -> QLabel:
    """`role` picks a look from the style sheet: title, heading, faint or error."""
    label = QLabel(str(text), textFormat=Qt.TextFormat.PlainText, wordWrap=wrap)
    label.setProperty("role", role)
    return label


def _box(parent: QWidget | None, icon: QMessageBox.Icon, text: object, details: str = "") -> QMessageBox:
    box = QMessageBox(icon, "SRC Detailer", "", parent=parent)
    box.setTextFormat(Qt.TextFormat.PlainText)
    box.setText(str(text))
    box.setDetailedText(details)
    return box


def _answer(box: QMessageBox, answers: tuple[str, ...]) -> int:
    roles = QMessageBox.ButtonRole
    *others, last = answers
    buttons = [box.addButton(caption(answer), roles.AcceptRole) for answer in others]
    buttons.append(box.addButton(caption(last), roles.RejectRole))
    box.setDefaultButton(buttons[0])
    box.setEscapeButton(buttons[-1])
    box.exec()
    clicked = next((index for index, button in enumerate(buttons) if button is box.clickedButton()), len(others))
    box.deleteLater()
    return clicked


def inform(parent: QWidget | None, text: object, details: str = "") -> None:
    _answer(_box(parent, QMessageBox.Icon.Information, text, details), (tr("OK"),))


def show_error(parent: QWidget | None, text: object, details: str = "") -> None:
    _answer(_box(parent, QMessageBox.Icon.Warning, text, details), (tr("OK"),))


def ask(parent: QWidget | None, text: object, *answers: str) -> int:
    """The index of the chosen answer. Enter gives the first, Escape the last."""
    return _answer(_box(parent, QMessageBox.Icon.Question, text), answers)


def write_with_retry(parent: QWidget | None, write: Callable[[], object]) -> bool:
    """Lets the user close the file in the other program and try again. False if they give up."""
    while True:
        try:
            write()
        except WriteError as error:
            if _answer(_box(parent, QMessageBox.Icon.Warning, error), (tr("Try again"), tr("Cancel"))):
                return False
        else:
            return True
