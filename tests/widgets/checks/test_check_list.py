from dataclasses import replace

import pytest
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from design.editions import src
from design.formula import Term
from design.results import RULES, ItemResult, Rule, Status
from resources.i18n import Text
from tests import samples
from tests.widgets.forms.filling import click, type_text
from widgets.checks.check_list import CheckList
from widgets.checks.rows import RATIO
from widgets.checks.ruler import Ruler
from widgets.panel import Shown

GAP = Rule("gap", "Gap", src("4.4"), note="To the <i>ribs</i>")
SHEAR, HINT = Rule("shear", "Shear", src("5.5")), Rule("hint", "Hint", src("C4.1"), "commentary")
ALPHA = Rule("alpha", "=Alpha", src("8.1"))
for rule in (GAP, SHEAR, HINT, ALPHA):
    del RULES[rule.id]
PROJECT = samples.interior_joint()


def shown(gap, side=None):
    clear = (Term("s", gap + 28) - Term("a", 28)).named("g", "mm")
    own = (
        SHEAR.at_most(10, 20, "tf"),
        HINT.at_least(1, 2),
        GAP.gap(clear, 25, parts=("E/bar:0",), remedy=Text("Move it {x}", x=25 - gap)),
    )
    beams = ItemResult("J1/E", (ALPHA.at_most(0.9, 1),)), ItemResult("J1/N", (ALPHA.not_checked(Text("No span")),))
    return Shown(PROJECT, PROJECT.joint("J1"), side, (ItemResult("J1", own), *beams))


@pytest.fixture
def checks(qtbot):
    checks = CheckList()
    qtbot.addWidget(checks)
    checks.resize(900, 260)
    checks.display(shown(10))
    checks.show()
    return checks


def titles(checks):
    return [checks.model.cells(number)[0] for number in range(checks.model.rowCount())]


def click_row(checks, number):
    QTest.mouseClick(
        checks.view.viewport(), Qt.LeftButton, pos=checks.view.visualRect(checks.model.index(number, 0)).center()
    )


def test_failures_come_first_with_their_remedy(checks):
    assert titles(checks) == ["Gap", "North · =Alpha", "Hint", "Shear", "East · =Alpha"]
    assert checks.model.cells(0) == ("Gap", "1.60", "10 mm; at least 25 mm  →  Move it 15", "SRC 2011 4.4")


def test_a_check_opens_to_its_clause_formula_remedy_and_note(checks, qtbot):
    with qtbot.waitSignal(checks.focused) as focused:
        click_row(checks, 0)
    assert focused.args[0].rule is GAP
    text = checks.working.toPlainText()
    for part in ("SRC 2011 4.4 · Code", "g = s − a = 38 − 28 = 10 mm", "Move it 15", "To the <i>ribs</i>"):
        assert part in text
    assert checks.working.isVisible()


def test_the_picked_check_is_followed_as_it_comes_to_pass(checks, qtbot):
    click_row(checks, 0)
    with qtbot.assertNotEmitted(checks.focused):
        checks.display(shown(30))
    assert checks.view.currentIndex().row() == titles(checks).index("Gap") == 3
    qtbot.waitUntil(lambda: "58 − 28 = 30 mm" in checks.working.toPlainText())


def test_a_size_drawn_to_its_limit_comes_after_the_other_passes(checks):
    checks.display(shown(25))
    assert titles(checks)[2:] == ["Shear", "East · =Alpha", "Gap"]
    checks.view.header().sectionClicked.emit(RATIO)
    assert titles(checks)[2:] == ["East · =Alpha", "Shear", "Gap"]


def test_a_long_failure_keeps_its_figures_and_its_remedy_in_sight(checks):
    failure = GAP.at_least(
        10, 25, "mm", message=Text("{x}", x="Far too tight. " * 20), remedy=Text("Move it {x}", x=15)
    )
    checks.display(Shown(PROJECT, PROJECT.joint("J1"), None, (ItemResult("J1", (failure,)),)))
    drawn, fitted = [], checks.view._ruler.fitted
    checks.view._ruler.fitted = lambda *cell: drawn.append(fitted(*cell)) or drawn[-1]
    checks.view.grab()
    assert drawn[2].startswith("10 < 25 · Far too tight") and drawn[2].endswith("…  →  Move it 15")


def test_a_cell_is_never_cut_through_a_number(checks):
    cut = {Ruler(checks.font()).fitted("at least 1234.5 mm", width) for width in range(20, 200, 3)}
    assert "at least …" in cut and all("1234.5 mm" in text for text in cut if "1" in text)


def test_a_shortened_clause_starts_with_a_whole_word(checks):
    clause = "SRC 規範 2011 9.6.3(3), C4.3.7"
    cut = {Ruler(checks.font()).fitted(clause, width, True) for width in range(20, 300, 3)}
    assert "… 9.6.3(3), C4.3.7" in cut and all(set(text.split()) <= {"…", *clause.split()} for text in cut)


@pytest.mark.parametrize(
    "text", ["AVA To 12.5 mm; at least 25 mm  →  Move it 15", "東側 · 主筋淨距 12.5 mm；至少 25 mm"]
)
@pytest.mark.parametrize("keep_end", [False, True])
def test_a_shortened_cell_fits_as_qt_shapes_it(checks, text, keep_end):
    ruler, metrics = Ruler(checks.font()), checks.fontMetrics()
    for width in range(30, 330, 7):
        assert metrics.horizontalAdvance(ruler.fitted(text, width, keep_end)) <= width + 6  # the cell's padding


def test_a_selected_part_filters_the_rows_but_hides_no_failure(checks):
    checks.select(("E/bar:0",))
    assert titles(checks) == ["Gap"]
    checks.select(("N/flange:top",))
    assert titles(checks) == ["Gap", "North · =Alpha"]
    assert checks.chips[Status.FAIL].text() == "Fail 1"
    click(checks.part_chip)
    assert len(titles(checks)) == 5
    checks.select(("W/bar:3",))  # which governs nothing
    assert len(titles(checks)) == 5 and not checks.part_chip.isVisible()


def test_status_and_words_filter(checks):
    click(checks.chips[Status.PASS])
    assert titles(checks) == ["Gap", "North · =Alpha", "Hint"]
    type_text(checks.search, "4.4")
    assert titles(checks) == ["Gap"]


def test_the_next_failure_is_found_behind_any_filter(checks):
    click(checks.chips[Status.FAIL])
    type_text(checks.search, "shear")
    assert checks.pick_next_failure() and checks.picked.rule is GAP
    assert not checks.pick_next_failure()


def test_one_beam_shows_its_own_checks_and_the_joints_that_name_it(checks):
    checks.display(shown(10, "E"))
    assert titles(checks) == ["Gap", "=Alpha"]


def test_copied_rows_stay_text_in_excel(checks):
    checks.display(shown(10, "E"))
    checks.copy()
    assert QApplication.clipboard().text().splitlines()[1].split("\t")[:3] == ["Pass", "'=Alpha", "0.90"]


def test_repainting_only_what_changed_leaves_the_same_picture_as_repainting_all(checks, qtbot):
    qtbot.waitExposed(checks)
    QTest.mousePress(checks, Qt.LeftButton)  # as in a drag, which leaves blank rows

    def on_screen():
        QApplication.processEvents()
        return checks.screen().grabWindow(checks.winId()).toImage()

    for gap in (12, 3, 30, 40, 10):
        before = on_screen()
        checks.display(shown(gap))
        patched = on_screen()
        checks.update()
        assert before != patched == on_screen()
    checks.display(replace(shown(10), results=shown(10).results[:1]))
    patched = on_screen()
    checks.update()
    assert patched == on_screen() and checks.model.index(3, 0).flags() == Qt.NoItemFlags
    QTest.mouseRelease(checks, Qt.LeftButton)
    qtbot.waitUntil(lambda: checks.model.rowCount() == 3)
