"""The check list by cause, in the whole window on a laptop's screen."""

import pytest
from PySide6.QtCore import QPoint, Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from app.window import views
from design.results import Status
from tests.app.window.user import click_item, press, wait_for_checks, wait_until
from tests.widgets.forms.filling import click
from widgets.checks.rows import TITLE


@pytest.fixture
def crowded(window):
    click(window.pages.start.gallery.cards[1])
    wait_for_checks(window)
    return window


def rules(window, status):
    return [row.key for row in window.checks.model.rows if row.check.status is status]


def click_row(window, rule_id, x=60):
    view = window.checks.view
    number = next(n for n, row in enumerate(view.rows.rows) if row.check.rule.id == rule_id)
    y = view.visualRect(view.rows.index(number, 0)).center().y()
    QTest.mouseClick(view.viewport(), Qt.LeftButton, pos=QPoint(x, y))


def test_a_clash_is_one_row_that_unfolds_by_mouse_and_keys(crowded):
    causes = [("J1", "src.joint.passage"), ("J1", "src.coupler.seat")]
    view = crowded.checks.view
    assert rules(crowded, Status.FAIL) == causes and crowded.checks.chips[Status.FAIL].text() == "Fail 2"
    click_row(crowded, "src.joint.passage", view.columnWidth(TITLE) - 20)
    assert rules(crowded, Status.FAIL)[1:4] == [(mark, "src.bar.continuity") for mark in ("J1", "J1/E", "J1/W")]
    click_row(crowded, "src.bar.continuity")
    QTest.keyClick(view, Qt.Key_Left)
    assert rules(crowded, Status.FAIL) == causes and crowded.checks.picked.rule.id == "src.joint.passage"
    assert not crowded.checks.accepting.isVisible()
    crowded.checks.pick("J1/W", "src.bar.continuity")
    assert crowded.checks.picked.parts[0].startswith("W/")


def test_each_cause_has_one_mark(crowded):
    marks = crowded.workspace.panel(views.JOINT).plan.findings.marks
    assert [status for _, status in marks].count(Status.FAIL) == 2


def test_notes_wait_behind_their_chip(crowded):
    assert ("J1", "src.joint.beam-bars") not in rules(crowded, Status.ADVICE)
    click(crowded.checks.chips[None])
    assert ("J1", "src.joint.beam-bars") in rules(crowded, Status.ADVICE)


def test_advice_is_accepted_with_a_reason_undone_and_withdrawn(crowded):
    def status():
        wait_for_checks(crowded)
        return crowded.background.summaries["C1"].status

    click_item(crowded, "C1")
    assert status() is Status.ADVICE
    click_row(crowded, "src.tie.relay")
    bar = crowded.checks.accepting
    QTest.keyClick(bar.reason, Qt.Key_Return)
    assert crowded.document.project.section("C1").accepted == ()
    QTest.keyClicks(bar.reason, "<b>Stiff box")
    QTest.keyClick(bar.reason, Qt.Key_Return)
    assert status() is Status.PASS
    wait_until(lambda: "<b>Stiff box" in crowded.checks.working.toPlainText())
    press(crowded, "Ctrl+Z")
    assert status() is Status.ADVICE
    crowded.document.history.redo()
    wait_until(bar.withdraw.isVisible)
    click(bar.withdraw)
    assert crowded.document.project.section("C1").accepted == ()


def test_the_list_shows_seven_rows_and_takes_the_room_that_it_is_given(crowded):
    checks = crowded.checks
    assert checks.view.viewport().height() // checks.view.sizeHintForRow(0) >= 7
    handle, before = crowded.results.parent().handle(1), checks.view.height()
    QTest.mousePress(handle, Qt.LeftButton, pos=QPoint(200, 0))
    QTest.mouseMove(handle, QPoint(200, -150))
    QTest.mouseRelease(handle, Qt.LeftButton, pos=QPoint(200, 0))
    QApplication.processEvents()
    assert checks.view.height() > before + 100 and checks.view.mapTo(checks, QPoint()).y() < 50
