"""A vector PDF, painted with Qt, with bookmarks, links and text that can be searched."""

import io
import re
import unicodedata
from typing import cast

from pypdf import PdfWriter
from pypdf.annotations import Link
from pypdf.generic import ArrayObject, DictionaryObject, IndirectObject, NameObject, StreamObject
from PySide6.QtCore import QBuffer, QMarginsF, QSizeF
from PySide6.QtGui import QPageLayout, QPageSize, QPainter, QPdfWriter

from design.shapes.outline import XY
from design.units import convert
from drawing.marks import Box
from drawing.printing.fonts import start_qt

DOTS_PER_MM = 50
POINTS_PER_MM = 72 / convert(1, "in", "mm")

# Radicals that share a glyph with an ideograph, although Unicode gives no equivalence; and blanks and hyphens.
_TWINS = dict(zip("⺟⺠⻁⻄⻑⻘⻝⻣⻤⻩⻱⻲⼾\t\xa0\xad‐‑∙•‧", "母民虎西長青食骨鬼黄龜亀戶  ---···", strict=True))


class PdfPages:
    """Paint in dots from the top left of the paper, then take `content()`. It must be closed even if that fails."""

    def __init__(self, title: str, size: XY) -> None:
        start_qt()
        self.title, self.page = title, 0
        self._height = size[1]
        self._buffer = QBuffer()
        self._buffer.open(QBuffer.OpenModeFlag.WriteOnly)
        self._writer = QPdfWriter(self._buffer)
        self._writer.setTitle(title)
        self._writer.setCreator("SRC Detailer")
        self._writer.setResolution(round(DOTS_PER_MM * convert(1, "in", "mm")))
        paper = QPageSize(QSizeF(*sorted(size)), QPageSize.Unit.Millimeter)
        turn = QPageLayout.Orientation.Landscape if size[0] > size[1] else QPageLayout.Orientation.Portrait
        self._writer.setPageLayout(QPageLayout(paper, turn, QMarginsF()))
        self.painter = QPainter(self._writer)
        self.bookmarks: list[tuple[str, int, bool]] = []
        self._links: list[tuple[int, Box, int]] = []

    def close(self) -> None:
        if self.painter.isActive():
            self.painter.end()

    def new_page(self) -> None:
        self._writer.newPage()
        self.page += 1

    def bookmark(self, title: str, nested: bool = False) -> None:
        """To this page. A nested one goes under the last that was not."""
        self.bookmarks.append((title, self.page, nested))

    def link(self, box: Box, page: int) -> None:
        """From a box of this page (left, top, right, bottom in mm) to a page counted from 0."""
        left, top, right, bottom = box
        corners = (left, self._height - bottom, right, self._height - top)
        self._links.append((self.page, cast(Box, tuple(POINTS_PER_MM * each for each in corners)), page))

    def content(self) -> bytes:
        self.close()
        document = PdfWriter(clone_from=io.BytesIO(bytes(self._buffer.data().data())))
        pages = list(document.pages)
        _mend_text(pages)
        parent: IndirectObject | None = None
        for title, page, nested in self.bookmarks:
            under = parent if nested else None
            added = document.add_outline_item(title=title, page_number=pages[page], parent=under, is_open=False)
            parent = parent if nested else added
        for page, box, target in self._links:
            link = document.add_annotation(pages[page], Link(rect=box, target_page_index=target))
            # A destination inside the document is a reference to its page; some viewers ignore a bare number.
            link[NameObject("/Dest")] = ArrayObject([pages[target].indirect_reference, NameObject("/Fit")])
        file = io.BytesIO()
        document.write(file)
        return file.getvalue()


def _usual_letter(code: re.Match[bytes]) -> bytes:
    letter = chr(int(code[1], 16))
    if letter not in _TWINS and "\u2e80" <= letter <= "\u2fdf":
        letter = unicodedata.normalize("NFKC", letter)
    return b"<%04X>" % ord(_TWINS.get(letter, letter))


def _mend_text(pages: list) -> None:
    """Qt names each glyph by the lowest character that has it, so 工 and 高 become radicals that no search finds."""
    fonts = {font.idnum: font for page in pages for font in page["/Resources"].get("/Font", {}).values()}
    for font in fonts.values():
        table = cast(DictionaryObject, font.get_object()).get("/ToUnicode")
        if table is not None:
            stream = cast(StreamObject, table.get_object())
            stream.set_data(re.sub(rb"(?m)^<(\w{4})> <(\w{4})> (.+)$", _mended_range, stream.get_data()))


def _mended_range(entry: re.Match[bytes]) -> bytes:
    first, last, letters = entry.groups()
    if not letters.startswith(b"["):  # a run of consecutive characters, given by its first
        start, count = int(letters[1:5], 16), int(last, 16) - int(first, 16) + 1
        letters = b"[%s]" % b" ".join(b"<%04X>" % (start + n) for n in range(count))
    return b"<%s> <%s> %s" % (first, last, re.sub(rb"<(\w{4})>", _usual_letter, letters))
