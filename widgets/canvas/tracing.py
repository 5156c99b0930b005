"""What a drag leaves as it is, traced once and from then on pasted in its turn.

A piece of the drawing is a function with its arguments, so one whose arguments change is another piece, and no
tracing can be stale.
"""

from collections.abc import Hashable
from dataclasses import dataclass
from typing import Any

import numpy as np
from PySide6.QtCore import QPointF, QRectF, QSize
from PySide6.QtGui import QImage, QPainter

from widgets.canvas.targets import Target

STILL_FOR = 3  # drawings in a row, after which a piece is worth tracing
MOST_AT_ONCE = 6  # in one drawing, so that no move stalls
MOST_PIECES, MOST_GROUNDS = 64, 3


@dataclass(frozen=True, slots=True, eq=False)
class TracedPiece:
    corner: QPointF
    image: QImage
    parts: list[Target]
    taken: list[QRectF]
    asked: list[tuple[QRectF, bool]]  # where it looked for room among the text before it, and whether it found any
    result: Any


class Tracing:
    """Good for one `setting`: the camera, the colours and the font."""

    def __init__(self, setting: object, size: QSize, ratio: float) -> None:
        self.setting = setting
        self.pieces: dict[Hashable, TracedPiece] = {}
        self._sheet = QImage(size, QImage.Format.Format_ARGB32_Premultiplied)
        self._sheet.setDevicePixelRatio(ratio)
        self._before: dict[Hashable, int] = {}
        self._now: dict[Hashable, int] = {}
        self._grounds: dict[tuple[TracedPiece, ...], QImage] = {}
        self._traced = 0

    def next_drawing(self) -> None:
        self._before, self._now, self._traced = self._now, {}, 0

    def is_due(self, key: Hashable) -> bool:
        """Call for each piece that cannot be pasted."""
        count = self._before.get(key, 0) + 1
        if count < STILL_FOR or self._traced >= MOST_AT_ONCE:
            self._now[key] = count
            return False
        self._traced += 1
        return True

    def clean_sheet(self) -> QImage:
        self._sheet.fill(0)
        return self._sheet

    def cut_out(self) -> tuple[QPointF, QImage]:
        """What was drawn on the sheet, and where."""
        sheet = self._sheet
        pixels = np.frombuffer(sheet.constBits(), np.uint32).reshape(sheet.height(), sheet.width())
        rows = np.flatnonzero(pixels.max(axis=1)).tolist()
        if not rows:
            return QPointF(), QImage()
        columns = np.flatnonzero(pixels[rows[0] : rows[-1] + 1].max(axis=0)).tolist()
        image = sheet.copy(columns[0], rows[0], columns[-1] + 1 - columns[0], rows[-1] + 1 - rows[0])
        return QPointF(columns[0], rows[0]) / sheet.devicePixelRatio(), image

    def keep(self, key: Hashable, piece: TracedPiece) -> None:
        _store(self.pieces, key, piece, MOST_PIECES)

    def ground(self, pieces: tuple[TracedPiece, ...]) -> QImage:
        """The pieces with which a drawing begins, as one picture. The first is the paper."""
        if pieces not in self._grounds:
            image = pieces[0].image.convertToFormat(QImage.Format.Format_RGB32)
            with QPainter(image) as painter:
                for piece in pieces[1:]:
                    painter.drawImage(piece.corner, piece.image)
            _store(self._grounds, pieces, image, MOST_GROUNDS)
        return self._grounds[pieces]


def _store(kept: dict[Any, Any], key: Hashable, value: object, most: int) -> None:
    if len(kept) >= most:
        del kept[next(iter(kept))]
    kept[key] = value
