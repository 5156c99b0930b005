"""A painter set up for a camera. It changes pens only when it must, and in a drag it pastes what it has traced."""

from collections.abc import Callable
from functools import lru_cache
from typing import Literal, TypeVar, cast

from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QBrush, QColor, QFont, QPainter, QPen, QTransform

from widgets.canvas.camera import Camera
from widgets.canvas.symbols import grid_lines
from widgets.canvas.targets import Target
from widgets.canvas.tracing import TracedPiece, Tracing
from widgets.theme import theme

Result = TypeVar("Result")
Dash = Literal["solid", "hidden", "centre"]
_DASHES = {"hidden": [5.0, 3.0], "centre": [16.0, 3.0, 3.0, 3.0]}
PIXELS = QTransform()
SMOOTH = QPainter.RenderHint.Antialiasing


@lru_cache(maxsize=512)
def _pen(colour: str | None, width: float = 1.0, dash: Dash = "solid") -> QPen:
    if colour is None:
        return QPen(Qt.PenStyle.NoPen)
    pen = QPen(QColor(colour), width, j=Qt.PenJoinStyle.MiterJoin)
    pen.setCosmetic(True)
    if dash != "solid":
        pen.setDashPattern(_DASHES[dash])
    return pen


@lru_cache(maxsize=512)
def brush(colour: str | None) -> QBrush:
    return QBrush(QColor(colour)) if colour else QBrush()


class PenPainter:
    def __init__(self, painter: QPainter, camera: Camera, font: QFont, tracing: Tracing | None = None) -> None:
        self.painter, self.camera, self.theme = painter, camera, theme()
        self._font, self._tracing = font, tracing
        self._asked: list[QRectF] = []  # whether they are free
        self._ground: list[TracedPiece] = []  # the paper and the pieces that follow it, not yet pasted
        self._parts: list[Target] = []
        self.taken: list[QRectF] = []  # by text
        self._model = camera.transform
        self._origin = complex(self._model.dx(), self._model.dy())
        self._in_model = False
        self._fill: str | None = None
        self._line: tuple[str | None, float, Dash] | None = None
        self._weight = painter.device().devicePixelRatioF()  # Qt does not scale cosmetic pens
        self.pixel = 1 / (camera.scale * self._weight)  # mm
        painter.setBrush(brush(None))
        painter.setFont(font)
        painter.setRenderHint(SMOOTH)

    def kept(self, draw: Callable[..., Result], *arguments: object) -> Result:
        """`draw(canvas, *arguments)`, which a drag pastes rather than repeats. It may depend on nothing else."""
        tracing, key = self._tracing, (draw, arguments)
        if tracing is None:
            return draw(self, *arguments)
        piece = tracing.pieces.get(key)
        if piece is None or any(self.is_free(box) != was_free for box, was_free in piece.asked):
            if not tracing.is_due(key):
                self.finish()
                self._tracing = None  # its own pieces are traced with it, or not at all
                result = draw(self, *arguments)
                self._tracing = tracing
                return result
            with QPainter(tracing.clean_sheet()) as painter:
                canvas = type(self)(painter, self.camera, self._font)
                canvas.taken += self.taken
                result = draw(canvas, *arguments)
            asked = [(box, self.is_free(box)) for box in canvas._asked]
            piece = TracedPiece(*tracing.cut_out(), canvas._parts, canvas.taken[len(self.taken) :], asked, result)
            tracing.keep(key, piece)
        if self._ground or draw is PenPainter._paper:
            self._ground.append(piece)
        else:
            self._in_pixels().drawImage(piece.corner, piece.image)
        self._parts += piece.parts
        self.taken += piece.taken
        return cast(Result, piece.result)

    def finish(self) -> None:
        """Paste what is still held back."""
        if self._ground and self._tracing:
            self.painter.drawImage(0, 0, self._tracing.ground(tuple(self._ground)))
            self._ground = []

    def _in_pixels(self) -> QPainter:
        self.finish()
        if self._in_model:
            self.painter.setWorldTransform(PIXELS)
            self._in_model = False
        return self.painter

    def use(
        self, fill: str | None, line: str | None, width: float = 1.0, dash: Dash = "solid", model: bool = False
    ) -> QPainter:
        """The painter, set up to draw in pixels or in model coordinates."""
        painter = self.painter
        if self._ground:
            self.finish()
        if model != self._in_model:
            painter.setWorldTransform(self._model if model else PIXELS)
            self._in_model = model
        if model and fill and width == 1:
            width = 1 / self._weight  # a filled shape needs only a hairline, which Qt draws many times faster
        if (line, width, dash) != self._line:
            painter.setPen(_pen(line, width * self._weight, dash))
        if fill != self._fill:
            painter.setBrush(brush(fill))
        self._fill, self._line = fill, (line, width, dash)
        return painter

    def paper(self) -> None:
        """The background and its grid, before anything else."""
        self.kept(PenPainter._paper)

    def _paper(self) -> None:
        painter = self.use(None, self.theme.grid, 0)
        painter.setRenderHint(SMOOTH, False)
        painter.fillRect(QRectF(0, 0, self.camera.width + 1, self.camera.height + 1), brush(self.theme.background))
        painter.drawLines(grid_lines(self._origin, self.camera.scale, self.camera.width, self.camera.height))
        painter.setRenderHint(SMOOTH)

    def is_free(self, box: QRectF) -> bool:
        self._asked.append(box)
        return not any(map(box.intersects, self.taken))
