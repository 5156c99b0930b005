"""The report's styles of text, measured in the font that prints them, unlike a sheet's. Lengths in mm."""

from dataclasses import dataclass, replace
from functools import cache

from PySide6.QtGui import QFontMetricsF

from drawing import lettering
from drawing.printing.fonts import prose_font

INK, FAINT, RULE, TINT = "#16202a", "#55616e", "#b9c1ca", "#eef1f4"
ACCENT, RED, AMBER, GREEN = "#1f4e79", "#c01818", "#a05e00", "#17703c"
MEASURED_AT = 1000  # pixels


@dataclass(frozen=True, slots=True)
class Style:
    size: float
    bold: bool = False
    colour: str = INK

    @property
    def leading(self) -> float:
        return 1.42 * self.size

    def coloured(self, colour: str) -> "Style":
        return replace(self, colour=colour)

    def width(self, text: str) -> float:
        return self.size * sum(_advance(letter, self.bold) for letter in text)


TITLE = Style(8.5, True)
CHAPTER = Style(5.6, True, ACCENT)
ITEM = Style(4.6, True, ACCENT)
HEADING = Style(3.5, True, ACCENT)
BODY = Style(3.2)
CELL = Style(2.9)
STRONG = Style(2.9, True)
SMALL = Style(2.6, colour=FAINT)


@cache
def _advance(letter: str, bold: bool) -> float:
    """A letter's width at size 1. The font has no kerning, so a text's width is their sum."""
    return QFontMetricsF(prose_font(MEASURED_AT, bold)).horizontalAdvance(letter) / MEASURED_AT


def wrapped(text: str, style: Style, width: float) -> list[str]:
    if "\n" not in text and style.width(text) <= width:
        return [text]
    return lettering.wrapped(text, width, measure=lambda part, _: style.width(part))


def shortened(text: str, style: Style, width: float) -> str:
    """To one line, for running heads and the contents."""
    if style.width(text) <= width:
        return text
    while text and style.width(text + "…") > width:
        text = text[:-1]
    return text + "…"
