"""Paints pages and views with Qt: the PDF, the preview and the report's figures are the same strokes."""

import math
from collections.abc import Iterable
from functools import cache, lru_cache
from itertools import pairwise

from PySide6.QtCore import QLineF, QPointF, Qt
from PySide6.QtGui import QColor, QFont, QFontMetricsF, QPainter, QPainterPath, QPen

from design.shapes.outline import Arc, Outline
from drawing.layers import LINE_TYPES, PENS, Layer
from drawing.lettering import CAP_HEIGHT
from drawing.marks import ALIGN_SHARE, HATCH_SPACING, Figure, Fill, Label, Mark, Stroke, exploded, placed
from drawing.paper.pages import Page
from drawing.printing.fonts import plain_font

FONT_PIXELS = 100  # text is drawn at this size and scaled, so its widths do not depend on the zoom
FINE = 20.0  # painter units to a millimetre of paper: Qt rounds dashes and clips that are much below one unit


def paint_page(painter: QPainter, page: Page) -> None:
    """One unit of the painter is a millimetre, from the paper's top left corner."""
    painter.save()
    painter.translate(0, page.frame.paper.size[1])
    _paint(painter, page.frame.drawn(page.values), 1.0, 0.0, 0.0, page.frame.paper.lettering)
    for window in page.windows:
        figure, factor = window.figure, 1 / window.ratio
        dx, dy = (window.box[n] - figure.bounds[n] * factor for n in (0, 1))
        _paint(painter, figure.marks, factor, dx, dy, figure.unit * factor)
    painter.restore()


def paint_figure(painter: QPainter, figure: Figure, corner: QPointF, dots_per_mm: float) -> None:
    """With its top left corner here. It takes `figure.size` millimetres."""
    painter.save()
    painter.translate(corner)
    painter.scale(dots_per_mm, dots_per_mm)
    factor = 1 / figure.unit
    _paint(painter, figure.marks, factor, -figure.bounds[0] * factor, -figure.bounds[3] * factor, 1.0)
    painter.restore()


def _paint(painter: QPainter, marks: Iterable[Mark], factor: float, dx: float, dy: float, lettering: float) -> None:
    """The factor and shift give millimetres with y up."""
    painter.save()
    painter.setRenderHints(QPainter.RenderHint.Antialiasing | QPainter.RenderHint.TextAntialiasing)
    painter.scale(1 / FINE, 1 / FINE)
    painter.setFont(_font())
    for mark in exploded(marks):
        mark = placed(mark, factor * FINE, dx * FINE, dy * FINE)  # type: ignore[assignment]
        match mark:
            case Stroke():
                painter.strokePath(_path([mark.outline]), _pen(mark.layer, lettering))
            case Fill(slope=None):
                painter.fillPath(_path(mark.loops), QColor(PENS[mark.layer].ink))
            case Fill():
                _hatch(painter, mark, lettering)
            case Label():
                _text(painter, mark)
    painter.restore()


@cache
def _font() -> QFont:
    return plain_font(FONT_PIXELS)


@lru_cache(maxsize=128)
def _pen(layer: Layer, lettering: float) -> QPen:
    style = PENS[layer]
    pen = QPen(QColor(style.ink), style.weight * FINE)
    pen.setJoinStyle(Qt.PenJoinStyle.RoundJoin)
    pen.setCapStyle(Qt.PenCapStyle.RoundCap)
    if dashes := LINE_TYPES[style.line_type]:
        pen.setDashPattern([dash * lettering / style.weight for dash in dashes])
        pen.setCapStyle(Qt.PenCapStyle.FlatCap)
    return pen


def _path(outlines: Iterable[Outline]) -> QPainterPath:
    path = QPainterPath()
    for outline in outlines:
        path.moveTo(outline.vertices[0][0], -outline.vertices[0][1])
        for _, (x, y), arc in outline.edges():
            if arc:
                _add_arc(path, arc)
            else:
                path.lineTo(x, -y)
        if outline.closed:
            path.closeSubpath()
    return path


def _add_arc(path: QPainterPath, arc: Arc) -> None:
    """Qt's own arcs are parts of four curves round the whole circle, so a flat one would miss its ends."""
    count = math.ceil(abs(arc.sweep) / (math.pi / 2))
    pull, (across, up) = 4 / 3 * math.tan(arc.sweep / count / 4), arc.centre
    for (x, y), (u, v) in pairwise(arc.point(n / count) for n in range(count + 1)):
        path.cubicTo(x - pull * (y - up), -y - pull * (x - across), u + pull * (v - up), pull * (u - across) - v, u, -v)


def _hatch(painter: QPainter, fill: Fill, lettering: float) -> None:
    path = _path(fill.loops)
    box, step = path.boundingRect(), HATCH_SPACING * lettering * FINE * math.sqrt(2)
    lean = 1 if fill.slope == 45 else -1
    ends = [x + lean * y for x in (box.left(), box.right()) for y in (box.top(), box.bottom())]
    starts = (n * step for n in range(math.ceil(min(ends) / step), math.ceil(max(ends) / step)))
    painter.save()
    painter.setClipPath(path, Qt.ClipOperation.IntersectClip)
    painter.setPen(_pen(fill.layer, lettering))
    painter.drawLines([QLineF(s - lean * box.top(), box.top(), s - lean * box.bottom(), box.bottom()) for s in starts])
    painter.restore()


@lru_cache(maxsize=4096)
def _advance(text: str) -> float:
    return QFontMetricsF(_font()).horizontalAdvance(text)


def _text(painter: QPainter, label: Label) -> None:
    """Narrowed if this machine's font is wider than the layout allowed for."""
    if not label.text.strip():
        return
    size, advance = label.height / CAP_HEIGHT / FONT_PIXELS, max(_advance(label.text), 1.0)
    painter.save()
    painter.translate(label.at[0], -label.at[1])
    painter.rotate(-label.angle)
    painter.scale(min(size * label.squeeze, label.width / advance), size)
    painter.setPen(QColor(PENS[label.layer].ink))
    painter.drawText(QPointF(-ALIGN_SHARE[label.align] * advance, 0), label.text)
    painter.restore()
