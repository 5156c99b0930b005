"""Turning a beam, and a second beam on a side, with the mouse and the keys."""

import math

import pytest
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest

from design.shapes.solids import turned
from tests.samples import bare, beam, column, joint, project
from tests.widgets.canvas.bench import Bench, choose_from_menu, click, drag, type_in
from widgets.joint.editor import JointPanel

GRIP = (700, 0)  # 300 beyond the face of a column of 800


@pytest.fixture
def opened(qtbot):
    def with_beams(beams):
        qtbot.addWidget(panel := JointPanel())
        made = project(column(), beam(), bare("S1", "beam", "BH500x200x10x16"), joint(beams))
        return Bench(panel, made, "J1", (1300, 900)), panel

    return with_beams


def skews(bench):
    return {name: each.skew for name, each in bench.project.joint("J1").named_beams.items()}


@pytest.mark.parametrize(("to", "skew"), [(15, 15), (-20, -20), (60, 45), (7.3, 7.5)])
def test_a_beam_is_turned_by_its_grip_in_whole_degrees_or_into_line(opened, to, skew):
    bench, panel = opened({"E": "G1", "W": {"section": "G1", "skew": 7.5}})
    drag(panel.plan, GRIP, turned((*GRIP, 0), to)[:2])
    assert skews(bench)["E"] == skew


def test_an_angle_is_typed_on_the_grip_and_retyped_on_its_label(opened):
    bench, panel = opened({"E": "G1"})
    click(panel.plan, GRIP)
    type_in(panel.plan, "12.5")
    assert skews(bench) == {"E": 12.5}
    box = next(box for box, text, _ in panel.plan.drawn().sizes if text == "12.5")
    QTest.mouseClick(panel.plan, Qt.LeftButton, pos=box.center().toPoint())
    QTest.keyClicks(panel.plan.entry, "-8")
    QTest.keyClick(panel.plan.entry, Qt.Key_Return)
    assert skews(bench) == {"E": -8}


def test_an_elevation_looks_along_a_chosen_skewed_beam_and_its_bars_drag_true(opened):
    bench, panel = opened({"E": {"section": "G1", "skew": 20}, "W": "S1"})
    panel.select(("E/concrete",))
    assert panel.east.eye.turn == 20
    drag(panel.east, (182, -68), (160, -68))
    assert {x for group in bench.project.section("G1").bars for x, y in group.at if y > 0} == {-160, 160}
    panel.select(("W/web",))
    assert panel.east.eye.turn == 0


def test_a_skewed_beam_is_offset_in_whole_millimetres(opened):
    bench, panel = opened({"E": {"section": "S1", "skew": 30}})
    x, y, _ = turned((400 / math.cos(math.radians(30)) + 140, 0, 0), 30)
    drag(panel.plan, (x, y), (x, y - 80))
    offset = bench.project.joint("J1").beams[0].offset
    assert offset == round(offset) == pytest.approx(-80 * math.cos(math.radians(30)), abs=4)


def test_a_second_beam_is_added_from_the_menu_and_outlives_the_first(opened):
    bench, panel = opened({"E": "S1"})
    choose_from_menu(panel.plan, (-600, 600), "Add a beam", "Second east")
    assert skews(bench) == {"E": 0, "E2": 45}
    panel.select(("E/web",))
    QTest.keyClick(panel.plan, Qt.Key_Delete)
    assert skews(bench) == {"E": 45}
