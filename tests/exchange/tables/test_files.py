import datetime
import re
import zipfile

import pytest
from openpyxl import Workbook

from design.errors import InputError
from drawing.shop.workbook import Tab, write_workbook
from exchange.tables import grid, workbook
from exchange.tables.notation import UNCALCULATED
from exchange.tables.run import import_grids
from exchange.tables.sources import read_grids
from exchange.tables.template import template_sheets
from resources.i18n import speaking
from tests import samples
from tests.exchange.tables.tables import FORCES, SCHEDULE, imported


def read(path):
    return import_grids(samples.project(), read_grids(path))


def book_of(*texts):
    book = Workbook()
    for number, text in enumerate(texts):
        sheet = book.create_sheet(f"表{number}") if number else book.active
        for line in text.splitlines():
            sheet.append([float(c) if c.lstrip("-").replace(".", "").isdigit() else c or None for c in line.split(",")])
    return book


def saved(book, tmp_path):
    book.save(tmp_path / "斷面表.xlsx")
    return tmp_path / "斷面表.xlsx"


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp950"])
def test_every_encoding_gives_the_same_project(tmp_path, encoding):
    text = SCHEDULE.replace("BOX650x650x25", "□650×650×25").replace("\n", "\r\n")
    (tmp_path / "斷面表.csv").write_bytes(text.encode(encoding))
    assert read(tmp_path / "斷面表.csv").project == imported(SCHEDULE)


def test_a_western_windows_may_write_the_multiplication_sign(tmp_path):
    (tmp_path / "a.csv").write_bytes("Mark,Size\nC1,800×900".encode("cp1252"))
    assert read(tmp_path / "a.csv").project.section("C1").size == (800, 900)


def test_a_workbook_with_merged_cells_and_several_sheets(tmp_path):
    title = "SRC 柱梁斷面表\n編號,類型,尺寸(mm),,鋼骨,材質,fc,主筋,箍筋\n,,寬,深\n"
    book = book_of(title + SCHEDULE.split("\n", 1)[1], FORCES, "說明", SCHEDULE.replace("850", "700"))
    for cells in ("A1:I1", "C2:D2", *(f"{c}2:{c}3" for c in "ABEFGHI"), "B4:B5", "C5:D5"):
        book.active.merge_cells(cells)
    book.active.row_dimensions[5].hidden = True
    book["表3"].sheet_state = "hidden"
    found = read(saved(book, tmp_path))
    assert found.project == imported(SCHEDULE, FORCES)
    said = "\n".join(map(str, found.notes))
    assert all(
        note in said
        for note in ("hidden rows were read too: 5", "[表2]: skipped: no row of headings", "[表3]: a hidden sheet")
    )


@pytest.mark.parametrize(
    ("value", "message"),
    [("=140*2", "no saved result"), (datetime.date(2025, 4, 8), "into a date"), ("#DIV/0!", "Excel's error")],
)
def test_a_workbook_cell_without_a_value_is_named(tmp_path, value, message):
    book = book_of(SCHEDULE)
    book.active["G3"] = value
    (problem,) = read(saved(book, tmp_path)).problems
    assert str(problem).startswith("斷面表.xlsx [Sheet], cell G3: ")
    assert message in str(problem)


def rewritten(book, tmp_path, change):
    with zipfile.ZipFile(saved(book, tmp_path)) as whole, zipfile.ZipFile(tmp_path / "b.xlsx", "w") as other:
        for name in whole.namelist():
            part = whole.read(name)
            other.writestr(name, change(part) if "worksheets/sheet" in name else part)
    return tmp_path / "b.xlsx"


def test_a_sheet_that_understates_its_size_loses_no_row(tmp_path):
    cut = rewritten(book_of(SCHEDULE), tmp_path, lambda xml: xml.replace(b'ref="A1:I4"', b'ref="A1:I2"'))
    assert read(cut).project == imported(SCHEDULE)


@pytest.mark.parametrize("prefix", [b"", b"x:"])
@pytest.mark.parametrize(
    ("cell", "text"),
    [
        (b'<c r="C3"><f>1+1</f><v>2</v></c>', "2"),
        (b'<c r="C3" t="str"><f>""</f><v></v></c>', ""),
        (b'<c r="C3" t="str"><f>A1</f></c>', UNCALCULATED),
        (b'<c s="0" r="C3"><f t="shared" si="0"/><v/></c>', UNCALCULATED),
        (b'<c r="C3" t="inlineStr"><is><t>b_x000D_\n(mm)</t></is></c>', "b (mm)"),
    ],
)
def test_cells_keep_their_place_and_meaning_as_other_programs_write_them(tmp_path, prefix, cell, text):
    def change(xml):
        xml = re.sub(rb'<c r="C3".*?</c>', lambda _: cell, xml)
        return re.sub(rb"(</?)(?=\w)", rb"\1x:", xml).replace(b"xmlns=", b"xmlns:x=") if prefix else xml

    book = Workbook()
    book.active["C3"], book.active["D3"] = 0, 1
    assert read_grids(rewritten(book, tmp_path, change))[0].rows == [[], [], ["", "", text, "1"]]


@pytest.mark.parametrize(
    ("content", "message"),
    [(b"\xd0\xcf\x11\xe0rest", "old xls"), (b"PK\x03\x04cut", "damaged"), (b'{"format": 1}', "not a CSV file")],
)
def test_other_files_are_refused_by_name(tmp_path, content, message):
    (tmp_path / "a.xlsx").write_bytes(content)
    with pytest.raises(InputError, match=f"a.xlsx: .*{message}"):
        read_grids(tmp_path / "a.xlsx")


def test_limits(tmp_path, monkeypatch):
    with pytest.raises(InputError, match="at most 500,000 rows, 500 columns"):
        grid.grid_from_text("a", "\n" * (grid.MOST_ROWS + 1))
    with pytest.raises(InputError, match="500 columns"):
        grid.grid_from_text("a", "a," * 501)
    monkeypatch.setattr(workbook, "LARGEST_UNPACKED", 1000)
    with pytest.raises(InputError, match="unpacked"):
        read_grids(saved(book_of(SCHEDULE), tmp_path))


def test_the_template_imports_alike_in_both_languages(tmp_path):
    found = []
    for language in ("en", "zh_TW"):
        with speaking(language):
            write_workbook(tmp_path / "t.xlsx", [Tab(*sheet) for sheet in template_sheets()])
        found.append(read(tmp_path / "t.xlsx"))
        assert found[-1].problems == []
        assert all(column.meaning for table in found[-1].tables for column in table.columns)
    assert found[0].project == found[1].project
    assert (found[0].added, found[0].project.section("C1").loads[0].P) == (["C1", "G1", "G2", "J1"], 400)
