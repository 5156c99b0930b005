"""Drafting symbols laid out in pixels. Texts and dimensions mostly stay put during a drag, so theirs are kept."""

import cmath
import math
from dataclasses import dataclass
from functools import lru_cache

from PySide6.QtCore import QLineF, QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QFont, QFontMetricsF, QPainter, QPen, QPixmap, QPolygonF, QStaticText, QTransform

from design.results import Status

TICK = 3.0
BADGE = 18  # pixels across a badge's picture
SMALLEST_CELL = 18.0


class Lettering:
    """A font's measures, and its texts laid out once."""

    def __init__(self, font: QFont) -> None:
        self._font, metrics = QFont(font), QFontMetricsF(font)
        self.height, self.ascent = metrics.capHeight() + 5, metrics.ascent()
        self.laid_out = lru_cache(maxsize=1024)(self._lay_out)

    def _lay_out(self, text: str, angle: float) -> tuple[QStaticText, float]:
        """With its width. One for each angle, since Qt lays a text out anew whenever it is drawn at another."""
        laid_out = QStaticText(text)
        laid_out.setTextFormat(Qt.TextFormat.PlainText)
        laid_out.prepare(QTransform(), self._font)
        return laid_out, laid_out.size().width()


@lru_cache(maxsize=8)
def lettering(font: QFont) -> Lettering:
    return Lettering(font)


def turned_box(middle: complex, wide: float, high: float, angle: float) -> QRectF:
    """The upright box round a text that is turned by `angle` degrees."""
    if angle:
        turn = cmath.rect(1, math.radians(angle))
        wide, high = wide * abs(turn.real) + high * abs(turn.imag), wide * abs(turn.imag) + high * abs(turn.real)
    return QRectF(middle.real - wide / 2, middle.imag - high / 2, wide, high)


def _line(start: complex, end: complex) -> QLineF:
    return QLineF(start.real, start.imag, end.real, end.imag)


@dataclass(frozen=True, slots=True)
class DimensionLayout:
    lines: list[QLineF]
    ticks: list[QLineF]
    angle: float  # of the text
    spots: list[complex]  # for the text's middle, the best first


@lru_cache(maxsize=512)
def dimension_layout(
    first: complex, second: complex, offset: float, wide: float, high: float, level: bool
) -> DimensionLayout:
    """Points are x + yj. The line lies `offset` to the left of the way from first to second."""
    length = abs(second - first)
    along = (second - first) / length if length > 1e-6 else 1 + 0j
    left = along * -1j
    ends, out = (first + left * offset, second + left * offset), left * math.copysign(1, offset)
    lines = [_line(ends[0] - along * TICK, ends[1] + along * TICK)]
    for point, on_line in zip((first, second), ends, strict=True):
        lines.append(_line(point + out * (4 if abs(offset) > 8 else -5), on_line + out * 5))
    slash = (along + left) * TICK

    angle = (math.degrees(cmath.phase(along)) + 90.5) % 180 - 90.5  # reads from below or from the right
    up, middle = cmath.rect(high / 2 + 1, math.radians(angle - 90)), (ends[0] + ends[1]) / 2
    beside = [middle + up + way * along * ((length + wide) / 2 + 7) for way in (1, -1)]
    if level and angle:
        angle, spots = (
            0.0,
            [middle + way * (wide / 2 + 16) + rise for rise in (0, -high * 1.4j, high * 1.4j) for way in (1, -1)],
        )
    elif wide + 4 <= length:
        spots = [middle + up, middle - 1.2 * up, *beside]
    else:
        astride = [middle + 1.4 * up, middle - 1.4 * up]
        spots = [*astride, *beside] if offset else [*beside, *astride]
    return DimensionLayout(lines, [_line(end - slash, end + slash) for end in ends], angle, spots)


def grid_lines(origin: complex, scale: float, width: float, height: float) -> list[QLineF]:
    steps = (size * 10**power * scale for power in range(7) for size in (1, 5))
    step = next(step for step in steps if step >= SMALLEST_CELL)
    xs = (origin.real % step + n * step for n in range(int(width / step) + 1))
    ys = (origin.imag % step + n * step for n in range(int(height / step) + 1))
    return [QLineF(x, 0, x, height) for x in xs] + [QLineF(0, y, width, y) for y in ys]


@lru_cache(maxsize=32)
def badge(status: Status, colour: str, paper: str, ratio: float) -> QPixmap:
    """Tells the status by shape too: a crossed square fails, a triangle advises, a disc passes or is unchecked."""
    picture = QPixmap(math.ceil(BADGE * ratio), math.ceil(BADGE * ratio))
    picture.setDevicePixelRatio(ratio)
    picture.fill(Qt.GlobalColor.transparent)
    with QPainter(picture) as painter:
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.translate(BADGE / 2, BADGE / 2)
        painter.setPen(QColor(paper))
        painter.setBrush(QColor(colour))
        if status is Status.FAIL:
            painter.drawRoundedRect(QRectF(-6.5, -6.5, 13, 13), 2, 2)
            strokes = [QLineF(-2.5, -2.5, 2.5, 2.5), QLineF(-2.5, 2.5, 2.5, -2.5)]
        elif status is Status.ADVICE:
            painter.drawPolygon(QPolygonF([QPointF(0, -8), QPointF(7.5, 6), QPointF(-7.5, 6)]))
            strokes = [QLineF(0, -2.5, 0, 0.5), QLineF(0, 3.5, 0, 3.6)]
        else:
            painter.drawEllipse(QPointF(), 6, 6)
            strokes = [QLineF(-3, 0, -1, 2), QLineF(-1, 2, 3, -2)] if status is Status.PASS else [QLineF(-3, 0, 3, 0)]
        painter.setPen(QPen(QColor(paper), 1.5))
        painter.drawLines(strokes)
    return picture
