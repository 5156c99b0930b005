"""Workbooks as analysis programs and other spreadsheets write them."""

import zipfile

import pytest
from openpyxl.styles import Font

from app.cli import main
from design.model.files.project import load_project
from exchange.tables import grid
from tests.exchange.tables.tables import FORCES, SCHEDULE, imported, replaced
from tests.exchange.tables.test_files import book_of, read, saved
from tests.exchange.tables.test_reinforcement import LAYERED

OTHERS = (
    "TABLE:  Program Control\nProgramName,Version\nETABS,21",
    "TABLE:  Frame Section Property Definitions - Concrete Rectangular\nName,Material,Depth,Width\nC3,C280,0.5,0.5",
    "TABLE:  Joint Reactions\nStory,Label,Output Case,FZ,MX,MY\n,,,tonf,tonf-m,tonf-m\nBase,C3,U1,900,1,1",
    "TABLE:  Link Forces\nStory,Label,Output Case,P,M3\n,,,tonf,tonf-m\n2F,C3,U1,-900,1",
    replaced(FORCES, "Columns", "Beams", "Column,", "Beam,", "C3", "B77"),
    "Story,Output Case,Case Type,Label,Drift\n2F,EX,LinStatic,5,0.002",
)


def said(remarks):
    return "\n".join(map(str, remarks))


def test_a_whole_exported_workbook_gives_only_its_member_forces(tmp_path):
    found = read(saved(book_of(SCHEDULE, *OTHERS, FORCES), tmp_path))
    assert found.project == imported(SCHEDULE, FORCES)
    assert said(found.notes).count("skipped: ") == 4
    assert "[表6], row 1: skipped: Force table: no column is headed M3" in said(found.warnings)


def test_a_workbook_with_nothing_to_read_says_why_of_each_sheet(tmp_path):
    found = read(saved(book_of(*OTHERS[:4]), tmp_path))
    assert (found.project, len(found.problems)) == (None, 4)


def test_a_sheet_over_the_limits_matters_only_if_it_is_needed(tmp_path, monkeypatch):
    monkeypatch.setattr(grid, "MOST_ROWS", 6)
    assert read(saved(book_of(SCHEDULE, OTHERS[0] + "\nETABS,21" * 9), tmp_path)).added == ["C3", "C4", "G5"]
    long = FORCES + FORCES.splitlines(keepends=True)[-1] * 9
    assert "[表1]: a table may have at most 6 rows" in said(read(saved(book_of(SCHEDULE, long), tmp_path)).problems)


def test_the_command_takes_sheets_units_and_kinds_of_load(tmp_path, capsys):
    oblong, table = replaced(SCHEDULE, "850,850", "850,950"), "Column,Load,P,M3\nC3,DL,-200000,5e5\nC3,K,-3e5,1e6"
    book, out = saved(book_of(oblong, table, FORCES), tmp_path), tmp_path / "p.json"
    command = ["import", str(book), "--out", str(out), "--force-unit", "kgf", "--length-unit", "cm", "--sheet", "Sheet"]
    assert main([*command, "--sheet", "表1", "--case", "K=Factored"]) == 0
    column = load_project(out).section("C3")
    assert [(each.name, each.P, each.Mx) for each in column.loads + column.cases] == [("K", 300, 10), ("DL", 200, 5)]
    assert "Warning: 斷面表.xlsx [表1], row 2: these columns differ about x and y" in capsys.readouterr().out
    assert (main([*command, "--sheet", "表9"]), main([*command, "--case", "K=Q"])) == (2, 2)
    errors = capsys.readouterr().err
    assert 'there is no sheet "表9"' in errors
    assert "one of factored, D, L, Lr, E, W, skip" in errors


def struck_book():
    book = book_of(SCHEDULE)
    for cell in (*book.active[3], book.active["H4"]):
        cell.font = Font(strike=True)
    return book


STRICT = (
    (b"http://schemas.openxmlformats.org/spreadsheetml/2006/main", b"http://purl.oclc.org/ooxml/spreadsheetml/main"),
    (
        b"http://schemas.openxmlformats.org/officeDocument/2006/relationships",
        b"http://purl.oclc.org/ooxml/officeDocument/relationships",
    ),
)


@pytest.mark.parametrize(
    "changes",
    [
        (),
        STRICT,
        ((b"<fill>", b"<fill/><fill>"),),
        ((b'<family val="2"', b'<family val="34"'),),
        ((b'<color theme="1"', b'<color rgb="black"'),),
        ((b"<xf ", b'<xf xxid="1" '),),
        ((b'/xl/worksheets/sheet1.xml" Id', b'worksheets/sheet1.xml" Id'),),
    ],
    ids=["as Excel", "strict", "empty fill", "font family", "colour", "stray attribute", "relative path"],
)
def test_an_odd_workbook_is_read_and_its_struck_out_row_is_not(tmp_path, changes):
    with zipfile.ZipFile(saved(struck_book(), tmp_path)) as whole, zipfile.ZipFile(tmp_path / "b.xlsx", "w") as odd:
        parts = {name: whole.read(name) for name in whole.namelist()}
        for old, new in changes:
            assert any(old in part for part in parts.values())
            parts = {name: part.replace(old, new) for name, part in parts.items()}
        for name, part in parts.items():
            odd.writestr(name, part)
    found = read(tmp_path / "b.xlsx")
    assert found.project.sections == imported(SCHEDULE).sections[::2]
    assert "struck-out rows were left out: 3 (C4)" in said(found.warnings)
    assert "struck-out cells were read as they stand: H4" in said(found.warnings)


def test_numbers_typed_as_text_with_decimal_commas_are_not_thousands(tmp_path):
    book = book_of(SCHEDULE, FORCES)
    book["表1"]["L4"], book["表1"]["L5"] = "1,125", "-3,6"
    for cell in ("F5", "J4", "J5"):
        book["表1"][cell] = 0
    assert [load.Mx for load in read(saved(book, tmp_path)).project.section("C3").loads] == [1.125, -3.6]


def test_merged_headings_and_marks_beside_a_running_number(tmp_path):
    upper, lower, *rows = LAYERED.splitlines()
    book = book_of("\n".join([f",{upper}", f",{lower}", "", *(f"{n},{row}" for n, row in enumerate(rows))]))
    for cells in ("F1:I1", "J1:L1", *(f"{c}4:{c}7" for c in "BCDEJKL"), *(f"{c}1:{c}2" for c in "BCDE")):
        book.active.merge_cells(cells)
    assert read(saved(book, tmp_path)).project == imported(LAYERED)
