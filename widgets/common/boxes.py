"""Rows and columns of widgets."""

from functools import partial

from PySide6.QtWidgets import QBoxLayout, QHBoxLayout, QLayout, QVBoxLayout, QWidget

STRETCH = None
FLUSH = (0, 0, 0, 0)


def _box(
    kind: type[QHBoxLayout | QVBoxLayout],
    *items: QWidget | QLayout | int | None,
    on: QWidget | None = None,
    grow: QWidget | QLayout | None = None,
    margins: tuple[int, int, int, int] | None = None,
    spacing: int = -1,
) -> QBoxLayout:
    """The layout `on` a widget, or a part of another. A number is a gap in pixels, and `grow` takes the spare room."""
    layout = kind(on) if on else kind()
    layout.setSpacing(spacing)
    if margins:
        layout.setContentsMargins(*margins)
    for item in items:
        if item is None:
            layout.addStretch()
        elif isinstance(item, int):
            layout.addSpacing(item)
        elif isinstance(item, QLayout):
            layout.addLayout(item, int(item is grow))
        else:
            layout.addWidget(item, int(item is grow))
    return layout


hbox, vbox = partial(_box, QHBoxLayout), partial(_box, QVBoxLayout)
