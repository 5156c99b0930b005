"""Pages as vector PDF, to scale."""

import io
from collections.abc import Sequence
from contextlib import closing

from pypdf import PdfWriter
from PySide6.QtGui import QTransform

from drawing.output.paint import paint_page
from drawing.paper.pages import Page
from drawing.printing.pdf import DOTS_PER_MM, PdfPages


class Binder(PdfPages):
    """One file of many sheets, each painted as it comes so that none need be kept."""

    def add(self, pages: Sequence[Page]) -> None:
        for page in pages:
            if self.bookmarks:
                self.new_page()
            self.bookmark(f"{page.number} {page.title}".strip())
            self.painter.setTransform(QTransform.fromScale(DOTS_PER_MM, DOTS_PER_MM))
            paint_page(self.painter, page)

    def bound(self, front: Sequence[Page] = ()) -> bytes:
        """`front` goes before what was added. The file holds no time or random id: equal sheets are equal files."""
        document = PdfWriter()
        for part in (*([sheet_pdf(front)] if front else []), self.content()):
            document.append(io.BytesIO(part))
        document.metadata = {"/Title": self.title, "/Creator": "SRC Detailer"}
        file = io.BytesIO()
        document.write(file)
        return file.getvalue()


def sheet_pdf(pages: Sequence[Page]) -> bytes:
    with closing(Binder(pages[0].title, pages[0].frame.paper.size)) as binder:
        binder.add(pages)
        return binder.bound()
