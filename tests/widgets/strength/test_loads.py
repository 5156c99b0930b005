import pytest
from PySide6.QtCore import Qt
from PySide6.QtGui import QInputMethodQueryEvent
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from design.units import set_display_system
from tests.samples import column, project
from tests.widgets.canvas.bench import Bench
from widgets.strength.loads import LoadsPanel
from widgets.strength.table import Results

CONTROL = Qt.KeyboardModifier.ControlModifier
LOADS = [{"name": "A", "P": 600, "Mx": 100.123456789012}, {"name": "=B", "P": 5000}]


@pytest.fixture
def bench(qtbot):
    panel = LoadsPanel()
    qtbot.addWidget(panel)
    return Bench(panel, project(column(loads=LOADS)), "C1")


def click(table, row, column):
    QTest.mouseClick(table.viewport(), Qt.LeftButton, pos=table.visualRect(table.model().index(row, column)).center())


def type_into(table, row, column, text):
    click(table, row, column)
    for letter in text:
        QTest.keyClicks(QApplication.focusWidget(), letter)
    QTest.keyClick(QApplication.focusWidget(), Qt.Key_Return)
    QApplication.processEvents()


def paste(table, row, column, text):
    QApplication.clipboard().setText(text)
    click(table, row, column)
    QTest.keyClick(table, Qt.Key_V, CONTROL)


def test_typing_edits_a_cell_and_the_last_row_adds_a_load(bench):
    table = bench.panel.factored
    type_into(table, 0, 1, "450")
    assert table.currentIndex().row() == 1
    type_into(table, 2, 2, "-98.0665kN-m")
    assert [(load.name, load.P, load.Mx) for load in bench.item.loads] == [
        ("A", 450, 100.123456789012),
        ("=B", 5000, 0),
        ("U3", 0, -10),
    ]
    assert (table.currentIndex().row(), len(bench.edits)) == (3, 2)


def test_each_load_shows_its_ratio_by_both_methods(bench):
    model = bench.panel.factored.model()
    assert [float(model.index(row, n).data()) > 1 for row in (0, 1) for n in (7, 8)] == [False, False, True, True]


def test_an_untouched_cell_keeps_its_exact_value_in_si(bench):
    set_display_system("SI")
    click(bench.panel.factored, 0, 2)
    QTest.keyClick(bench.panel.factored, Qt.Key_F2)
    assert QApplication.focusWidget().text().startswith("981.87")
    QTest.keyClick(QApplication.focusWidget(), Qt.Key_Return)
    QApplication.processEvents()
    assert not bench.edits


@pytest.mark.parametrize(
    ("column", "text"),
    [
        (0, "E1\t1,200.0\t-20\r\nE2\t300\t\r\n"),
        (0, "Mx\tName\tPu\n-20\tE1\t1200\n\n0\tE2\t３００\n"),
        (3, "載重\t軸力 (kgf)\tMx [kgf-cm]\nE1\t1200000\t−2000000\nE2\t300000\t0"),
        (0, "\tP\tMx\n\tkgf\ttf-m\nE1\t1.2e6\t(20)\nE2\t3e5\t0"),
    ],
)
def test_a_paste_from_excel(bench, column, text):
    paste(bench.panel.factored, 2, column, text)
    assert [(load.name, load.P, load.Mx) for load in bench.item.loads[2:]] == [("E1", 1200, -20), ("E2", 300, 0)]
    assert len(bench.edits) == 1


def test_a_block_of_numbers_lands_at_the_chosen_cell(bench):
    paste(bench.panel.factored, 1, 1, "1,500\n7\n")
    assert [(load.name, load.P) for load in bench.item.loads] == [("A", 600), ("=B", 1500), ("U3", 7)]


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("E1\t100\nE2\tabc", "B2"),
        ("E1\t#REF!", "#REF!"),
        ("100\t20\t30", "numbers, not names"),
        ("Name\tP\tMz\nE1\t1\t2", "Mz"),
        ("Name\tP\nE1\t1\t2", "no heading"),
        ("Name\tP (ksi)\nE1\t1", "ksi"),
        ("Name\tP\tP\nE1\t1\t2", "Two columns"),
        ("Output Case\tP\tV2\tM3\nE1\t-1\t2\t3", "Import"),
        ("E1" + "\t1" * 7, "do not fit"),
        ("E1\t1e9", "loads[2].P"),
        ("", "no cells"),
    ],
)
def test_a_doubtful_paste_changes_nothing_and_says_why(bench, text, words):
    paste(bench.panel.factored, 2, 0, text)
    assert not bench.edits
    assert bench.panel.problem.isVisible() and words in bench.panel.problem.text()


def test_a_copy_pastes_back_and_its_names_are_no_formulas(bench):
    table = bench.panel.factored
    table.setFocus()
    QTest.keyClick(table, Qt.Key_A, CONTROL)
    QTest.keyClick(table, Qt.Key_C, CONTROL)
    copied = QApplication.clipboard().text()
    assert "\n'=B\t" in copied
    paste(table, 2, 0, copied)
    assert [(load.name, load.P) for load in bench.item.loads] == [("A", 600), ("=B", 5000)] * 2


def test_delete_clears_cells_and_removes_whole_rows(bench):
    table = bench.panel.factored
    click(table, 0, 1)
    QTest.keyClick(table, Qt.Key_Delete)
    table.selectRow(1)
    QTest.keyClick(table, Qt.Key_Delete)
    assert [(load.name, load.P) for load in bench.item.loads] == [("A", 0)]


def test_cases_are_combined_and_their_kind_is_never_guessed(bench):
    panel = bench.panel
    QTest.mouseClick(panel.tabs, Qt.LeftButton, pos=panel.tabs.tabRect(1).center())
    paste(panel.cases, 0, 0, "Case\tP\nDL\t100\nSDL\t20\nLL\t50\nEQX\t10")
    assert [case.kind for case in bench.item.cases] == ["D", "D", "L", "E"]
    assert [load.P for load in panel.checked.rows.records[2:5]] == pytest.approx([168, 224, 204])
    paste(panel.cases, 4, 0, "Case\tP\nEquipment\t5")
    assert len(bench.item.cases) == 4 and "kind" in panel.problem.text().lower()
    type_into(panel.cases, 4, 1, "wind")
    assert (bench.item.cases[4].name, bench.item.cases[4].kind) == ("W", "W")


def test_a_blank_cell_in_a_pasted_column_keeps_the_others_in_their_rows(qtbot):
    qtbot.addWidget(panel := LoadsPanel())
    bench = Bench(panel, project(column(loads=[{"name": name, "My": 1} for name in "ABCDE"])), "C1")
    paste(panel.factored, 0, 3, "\r\n20\r\n\r\n40\r\n\r\n")
    assert [load.My for load in bench.item.loads] == [0, 20, 0, 40, 0]


def test_a_ratio_just_over_one_never_reads_as_one(bench):
    table = bench.panel.factored
    table.display(bench.item.loads, [Results("ratio", [1.0004, 0.9996])])
    assert [table.model().index(row, 7).data() for row in (0, 1)] == ["1.01", "1.00"]


@pytest.mark.parametrize(("number", "enabled"), [(0, True), (1, False)])
def test_the_input_method_is_on_for_a_name_and_off_for_a_number(bench, number, enabled):
    table = bench.panel.factored
    click(table, 0, number)
    QTest.keyClick(table, Qt.Key_F2)
    for widget in (table, QApplication.focusWidget()):
        QApplication.sendEvent(widget, query := QInputMethodQueryEvent(Qt.ImEnabled))
        assert query.value(Qt.ImEnabled) == enabled
