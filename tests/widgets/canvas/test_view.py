"""The gestures that every canvas shares, tried on the section editor."""

import pytest
from PySide6.QtCore import QPoint, QPointF, Qt
from PySide6.QtGui import QFont, QImage, QPainter
from PySide6.QtTest import QTest

from design.errors import InputError
from design.shapes.bars import bars_of
from tests.samples import column, project
from tests.widgets.canvas.bench import (
    MIDDLE,
    SHIFT,
    Bench,
    click,
    drag,
    hover,
    move,
    pixel,
    press,
    release,
    type_in,
    wheel,
)
from widgets.canvas.camera import Camera
from widgets.canvas.entry import parse_point
from widgets.canvas.painter import CanvasPainter
from widgets.canvas.symbols import lettering
from widgets.section.editor import SectionPanel

SIDE_BAR = (252, 332)


@pytest.fixture
def bench(qtbot):
    qtbot.addWidget(panel := SectionPanel())
    return Bench(panel, project(column()), "C1")


@pytest.fixture
def view(bench):
    return bench.panel.view


def places(bench):
    return {bar.at for bar in bars_of(bench.item)}


def picked_places(bench):
    return {bar.at for bar in bars_of(bench.item) if bar.id in bench.picked}


def test_the_wheel_zooms_at_the_pointer(view):
    point, scale = pixel(view, (300, -200)), view.camera.scale
    under = view.camera.to_model(QPointF(point))
    wheel(view, point, 3)
    assert view.camera.scale == pytest.approx(scale * 1.25**3)
    assert view.camera.to_model(QPointF(point)) == pytest.approx(under)


def test_the_middle_button_pans_and_its_double_click_fits(view):
    origin = pixel(view, (0, 0))
    drag(view, QPoint(100, 100), QPoint(160, 80), MIDDLE)
    assert pixel(view, (0, 0)) == origin + QPoint(60, -20)
    QTest.mouseDClick(view, MIDDLE)
    QTest.mouseRelease(view, MIDDLE)  # or Qt takes it to be held in every later test
    assert pixel(view, (0, 0)) == origin


def test_a_box_drawn_rightwards_encloses_and_leftwards_touches(bench, view):
    drag(view, (252, 440), (440, 290))
    assert picked_places(bench) == {(332, 332)}
    drag(view, (440, 440), (252, 290))
    assert picked_places(bench) == {(332, 332), (252, 332)}


def test_a_box_can_be_clicked_at_two_corners(bench, view):
    click(view, (200, 440))
    hover(view, (440, 200))
    click(view, (440, 200))
    assert picked_places(bench) == {(332, 332), (252, 332), (332, 252)}


def test_shift_adds_and_removes_and_a_click_on_nothing_clears(bench, view):
    click(view, (332, 332))
    click(view, SIDE_BAR, SHIFT)
    assert picked_places(bench) == {(332, 332), SIDE_BAR}
    click(view, (332, 332), SHIFT)
    assert picked_places(bench) == {SIDE_BAR}
    click(view, (150, 150))
    assert (bench.picked, view.gesture, bench.edits) == ((), None, [])


def test_a_drag_is_one_edit_and_snaps_to_the_grid_and_to_other_bars(bench, view):
    drag(view, SIDE_BAR, (200, 328))
    assert (200, 332) in places(bench)
    assert bench.edits == ["Move bars"]


def test_a_drag_back_to_the_start_is_no_edit(bench, view):
    press(view, SIDE_BAR)
    move(view, (150, 332))
    move(view, SIDE_BAR)
    release(view, SIDE_BAR)
    assert bench.edits == []
    assert bench.shown.project == bench.project


def test_escape_calls_a_drag_off(bench, view):
    press(view, SIDE_BAR)
    move(view, (90, 245))
    assert bench.shown.project != bench.project
    QTest.keyClick(view, Qt.Key_Escape)
    release(view, (90, 245))
    assert bench.shown.project == bench.project
    assert bench.edits == []


def test_an_edit_from_elsewhere_calls_a_drag_off(bench, view):
    click(view, (400, 0))
    hover(view, (450, 0))
    bench.project = project(column(fc=350))
    bench.display(bench.project)
    click(view, (450, 0))
    assert (bench.item.fc, bench.item.size) == (350, (800, 800))


def test_shift_keeps_a_drag_square(bench, view):
    drag(view, SIDE_BAR, (180, 300), keys=SHIFT)
    assert (180, 332) in places(bench)


def test_f3_turns_snapping_off(bench, view):
    QTest.keyClick(view, Qt.Key_F3)
    drag(view, SIDE_BAR, (200, 328))
    x, y = next(at for at in places(bench) if 190 < at[0] < 210 and at[1] > 0)
    assert (x, y) == pytest.approx((200, 328), abs=2)
    assert y != 332


@pytest.mark.parametrize(
    ("typed", "lands"), [("201.5,330", (201.5, 330)), ("@-12,0", (240, 332)), ("190,", (190, 332))]
)
def test_a_typed_point_moves_the_selection(bench, view, typed, lands):
    click(view, SIDE_BAR)
    type_in(view, typed)
    assert lands in places(bench)
    assert view.hasFocus()


def test_a_number_typed_during_a_drag_is_a_distance_that_way(bench, view):
    press(view, SIDE_BAR)
    move(view, (200, 332))
    type_in(view, "33")
    release(view, (200, 332))
    assert (219, 332) in places(bench)
    assert bench.edits == ["Move bars"]


@pytest.mark.parametrize(("typed", "cause"), [("1,2,3", "is not a point"), ("999999,0", "at most 100000")])
def test_a_mistyped_point_is_explained_and_stays_to_be_mended(bench, view, typed, cause):
    click(view, SIDE_BAR)
    type_in(view, typed)
    assert cause in bench.lines[-1]
    assert (bench.edits, view.entry.isVisible(), view.entry.text()) == ([], True, typed)


@pytest.mark.parametrize(
    ("text", "point"),
    [("１００，－２０", (100, -20)), ("#5 6", (5, 6)), ("@10<90", (1, 12)), (",7", (1, 7)), ("@,3", (1, 5))],
)
def test_the_forms_of_a_point(text, point):
    assert parse_point(text, (1, 2)) == point


@pytest.mark.parametrize("text", ["", ",", "nan,1", "1e9,0", "@5<", "5"])
def test_what_is_not_a_point(text):
    with pytest.raises(InputError):
        parse_point(text, (0, 0))


def test_arrow_keys_nudge_by_the_step_by_ten_steps_and_by_one(bench, view):
    click(view, SIDE_BAR)
    QTest.keyClick(view, Qt.Key_Left)
    QTest.keyClick(view, Qt.Key_Left, SHIFT)
    QTest.keyClick(view, Qt.Key_Down, Qt.ControlModifier)
    assert (197, 331) in places(bench)


def test_measuring_snaps_to_centres_corners_and_square_to_an_edge(bench, view):
    QTest.keyClick(view, Qt.Key_M)
    click(view, (331, 333))
    click(view, (102, 252))
    assert bench.lines[-1] == "Distance 246.1 mm (Δx -232, Δy -82)"
    drag(view, (332, 252), (398, 260))
    assert bench.lines[-1] == "Distance 68 mm (Δx 68, Δy 0)"
    QTest.keyClick(view, Qt.Key_Escape)
    assert not bench.panel.commands["measure"].isChecked()
    assert bench.edits == []


def test_a_line_is_as_heavy_at_200_percent(qapp):
    """Qt does not promise to leave cosmetic pens unscaled, and the canvas scales them itself."""
    image = QImage(40, 40, QImage.Format_RGB32)
    image.setDevicePixelRatio(2)
    image.fill(Qt.white)
    with QPainter(image) as painter:
        CanvasPainter(painter, Camera(20, 20), QFont()).line((-9, 0), (9, 0), "#000000", width=2)
    assert sum(image.pixelColor(20, y).red() < 128 for y in range(40)) == 4


def test_equal_fonts_share_their_lettering(qapp):
    assert lettering(QFont("Sans", 9)) is lettering(QFont("Sans", 9)) is not lettering(QFont("Sans", 10))
