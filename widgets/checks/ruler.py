"""Measures and shortens a line letter by letter. Qt would shape the whole line again for each question."""

import re
from bisect import bisect_right
from functools import lru_cache
from itertools import accumulate

from PySide6.QtGui import QFont, QFontMetricsF

THEN = "  →  "  # between what was found and its remedy
ROOM_FOR_BOTH = 240  # pixels; in less, neither could be read


class Ruler:
    """It leaves out kerning, and so errs on the wide side."""

    def __init__(self, font: QFont) -> None:
        metrics = QFontMetricsF(font)
        self.baseline = (metrics.ascent() - metrics.descent()) / 2  # below the middle of the line
        self._advance = lru_cache(maxsize=None)(lambda letter: metrics.horizontalAdvance(letter))
        self.fitted = lru_cache(maxsize=512)(self._fitted)

    def width(self, text: str) -> float:
        return sum(map(self._advance, text))

    def _shortened(self, text: str, width: float, keep_end: bool = False) -> str:
        """Never through a number or its unit: 150 must not read as 15. A kept end starts with a whole word."""
        if self.width(text) <= width:
            return text
        reaches = list(accumulate(map(self._advance, reversed(text) if keep_end else text)))
        count = bisect_right(reaches, width - self._advance("…"))
        short = f"…{text[len(text) - count :]}" if keep_end else f"{text[:count]}…"
        return re.sub(r"^…\S+|-?[\d.]+ ?[a-z·²³/]*…$", "…", short)

    def _fitted(self, text: str, width: float, keep_end: bool = False) -> str:
        """Where room is short, what was found gives way to the remedy, down to a third of the line."""
        found, arrow, remedy = text.partition(THEN)
        if remedy and width >= ROOM_FOR_BOTH:
            found = self._shortened(found, max(width - self.width(arrow + remedy), width / 3)) + arrow
            return found + self._shortened(remedy, width - self.width(found) + 0.01)
        return self._shortened(text, width, keep_end)
