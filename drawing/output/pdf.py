"""Pages as vector PDF, to scale."""

import io
from collections.abc import Sequence
from contextlib import ExitStack

from pypdf import PdfWriter

from design.shapes.outline import XY
from drawing.output.paint import paint_page
from drawing.paper.pages import Page
from drawing.printing.pdf import DOTS_PER_MM, PdfPages


class Binder:
    """One file of many sheets, each painted as it comes so that none need be kept."""

    def __init__(self, title: str, size: XY) -> None:
        self._open = ExitStack()
        self._title = title
        self._pdf = self._open.enter_context(PdfPages(title, size))
        self._count = 0

    def add(self, pages: Sequence[Page]) -> None:
        for page in pages:
            if self._count:
                self._pdf.new_page()
            self._count += 1
            self._pdf.bookmark(f"{page.number} {page.title}".strip())
            self._pdf.painter.save()
            self._pdf.painter.scale(DOTS_PER_MM, DOTS_PER_MM)
            paint_page(self._pdf.painter, page)
            self._pdf.painter.restore()

    def close(self) -> None:
        self._open.close()

    def content(self, front: Sequence[Page] = ()) -> bytes:
        """`front` goes before what was added. The file holds no time or random id: equal sheets are equal files."""
        self.close()
        document = PdfWriter()
        for part in (*([sheet_pdf(front)] if front else []), self._pdf.content()):
            document.append(io.BytesIO(part))
        document.metadata = {"/Title": self._title, "/Creator": "SRC Detailer"}
        file = io.BytesIO()
        document.write(file)
        return file.getvalue()


def sheet_pdf(pages: Sequence[Page]) -> bytes:
    binder = Binder(pages[0].title, pages[0].frame.paper.size)
    try:
        binder.add(pages)
    finally:
        binder.close()
    return binder.content()
