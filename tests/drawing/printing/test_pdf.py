import io
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing

import pytest
from pypdf import PdfReader
from PySide6.QtCore import QPointF

from drawing.printing.fonts import has_chinese_font, plain_font
from drawing.printing.pdf import PdfPages


def read_back(lines):
    with closing(PdfPages("Title", (297, 210))) as pdf:
        pdf.painter.setFont(plain_font(150))
        for number, line in enumerate(lines):
            pdf.painter.drawText(QPointF(500, 500 + 300 * number), line)
    return PdfReader(io.BytesIO(pdf.content())).pages[0].extract_text().splitlines()


def test_ligatures_and_digits_can_be_found(qapp):
    lines = ["fit the flange, 12-D25 at 1234567890", "Mn = 69.17 tf·m ≥ 2 × 3 − 1"]
    assert read_back(lines) == lines


def test_chinese_does_not_turn_into_radicals(qapp):
    if not has_chinese_font():
        pytest.skip("no Chinese font is installed")
    lines = ["一工方面高力長角鋼骨西民用戶", "柱 C1：直徑 25，十字型。"]
    assert "".join(read_back(lines)) == "".join(lines)


def test_sizes_bookmarks_and_links(qapp):
    with closing(PdfPages("工程", (420, 297))) as pdf:
        pdf.bookmark("First")
        pdf.link((10, 10, 50, 20), 1)
        pdf.new_page()
        pdf.bookmark("柱 C1", nested=True)
    reader = PdfReader(io.BytesIO(pdf.content()))
    sizes = [(round(page.mediabox.width / 72 * 25.4), round(page.mediabox.height / 72 * 25.4)) for page in reader.pages]
    assert sizes == [(420, 297)] * 2
    assert reader.metadata.title == "工程"
    assert (reader.outline[1][0].title, reader.get_destination_page_number(reader.outline[1][0])) == ("柱 C1", 1)
    assert reader.pages[0]["/Annots"][0].get_object()["/Dest"][0] == reader.pages[1].indirect_reference


def test_a_worker_thread_paints_the_same_text(qapp):
    """Qt promises this of a QPrinter, but does not name QPdfWriter."""
    with ThreadPoolExecutor(1) as pool:
        assert pool.submit(read_back, ["12-D25 ≥ 2 × 3"]).result() == ["12-D25 ≥ 2 × 3"]
