import pytest
from PySide6.QtCore import QEvent, QPoint, QRect, QSize, Qt
from PySide6.QtGui import QColor, QKeyEvent
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from design.layout.edits.steel_sizes import stretched
from design.layout.edits.templates import TEMPLATES, add_template
from design.model.section import Steel
from design.results import Status
from design.shapes.bars import bars_of
from tests.samples import bare, beam, column, mirrored, project
from tests.widgets.canvas.bench import (
    SHIFT,
    Bench,
    choose_from_menu,
    click,
    colour_at,
    drag,
    hover,
    move,
    pixel,
    press,
    release,
    type_in,
    wheel,
)
from widgets.canvas.marks import verdict
from widgets.section.editor import SectionPanel
from widgets.start.thumbnail import thumbnail
from widgets.theme import LIGHT

SIDE_BAR = (252, 332)


@pytest.fixture
def open_section(qtbot):
    def opened(section=None):
        qtbot.addWidget(panel := SectionPanel())
        section = section or column()
        return Bench(panel, project(section), section.id), panel.view

    return opened


def places(bench):
    return {bar.at for bar in bars_of(bench.item)}


def is_greenish(colour):
    return colour.green() > colour.red() + 15


def test_a_bar_dragged_into_a_flange_turns_red_and_is_marked_until_it_leaves(open_section):
    bench, view = open_section()
    press(view, SIDE_BAR)
    move(view, (70, 240))
    assert bench.check("src.clearance.bar-steel").status is Status.FAIL
    assert colour_at(view, (-70, -240)) == QColor(LIGHT.failed)
    image, badges = view.grab().toImage(), 0
    for sx, sy in ((1, 1), (1, -1), (-1, 1), (-1, -1)):
        centre = pixel(view, (70 * sx, 240 * sy))
        beside = (
            image.pixelColor(centre.x() + sx * n, centre.y() - sy * m) for n in range(10, 20) for m in range(10, 20)
        )
        badges += QColor(LIGHT.failed) in beside
    assert badges == 1  # the four mirrored bars are one cause
    move(view, (200, 332))
    release(view, (200, 332))
    assert bench.check("src.clearance.bar-steel").status is Status.PASS
    assert colour_at(view, (-200, -332)) == QColor(LIGHT.bar)


def test_the_legal_region_is_shaded_only_during_the_drag(open_section):
    _, view = open_section()
    press(view, SIDE_BAR)
    move(view, (200, 332))
    assert is_greenish(colour_at(view, (-160, -160)))
    assert not is_greenish(colour_at(view, (-60, -275)))  # 25 from the flange's face to the centre: too near
    release(view, (200, 332))
    assert not is_greenish(colour_at(view, (-160, -160)))


def test_a_bar_dropped_just_short_of_the_legal_region_lands_in_it(open_section):
    bench, view = open_section()
    drag(view, SIDE_BAR, (60, 284))
    # The flange's face is at 250; 25 clear and half of 28 over the ribs make 289.
    assert any(289 <= y <= 290 for x, y in places(bench) if 50 < x < 70)
    assert bench.check("src.clearance.bar-steel").status is Status.PASS


def test_symmetry_is_on_until_it_is_switched_off(open_section):
    bench, view = open_section()
    drag(view, SIDE_BAR, (200, 332))
    assert set(mirrored((200, 332))) <= places(bench)
    QTest.keyClick(view, Qt.Key_S)
    drag(view, (200, 332), (180, 332))
    assert {(180, 332), (-200, 332)} <= places(bench)


def test_selected_bars_move_together(open_section):
    bench, view = open_section()
    drag(view, (200, 440), (440, 300))
    drag(view, SIDE_BAR, (252, 310))
    assert {(252, 310), (332, 310), (332, 252)} <= places(bench)


def test_bars_are_added_by_click_and_by_typing_and_deleted_by_key(open_section):
    bench, view = open_section()
    QTest.keyClick(view, Qt.Key_B)
    hover(view, (150, 330))
    click(view, (150, 330))
    type_in(view, "332,0")
    QTest.keyClick(view, Qt.Key_Escape)
    assert places(bench) - {bar.at for bar in bars_of(column())} == set(mirrored((150, 332), (332, 0)))
    click(view, (150, 332))
    QTest.keyClick(view, Qt.Key_Delete)
    assert len(places(bench)) == 14


def test_bars_are_resized_from_the_menu_and_the_tool_bar(open_section):
    bench, view = open_section()
    choose_from_menu(view, SIDE_BAR, "Bar size", "D32")
    assert {bar.at for bar in bars_of(bench.item) if bar.size.name == "D32"} == set(mirrored(SIDE_BAR))
    QTest.keyClick(bench.panel.sizes, Qt.Key_Up)
    assert {bar.size.name for bar in bars_of(bench.item)} == {"D25", "D29"}


def test_a_crosstie_joins_two_clicked_bars_and_can_be_deleted(open_section):
    bench, view = open_section(column(steel=None))
    QTest.keyClick(view, Qt.Key_T)
    click(view, SIDE_BAR)
    click(view, (252, -332))
    QTest.keyClick(view, Qt.Key_Escape)
    assert set(bench.item.hoops.crossties) == {((252, 332), (252, -332)), ((-252, 332), (-252, -332))}
    run = view.shapes.cage.ties[0].run.vertices[0][0]
    click(view, (run, 50))
    QTest.keyClick(view, Qt.Key_Delete)
    assert len(bench.item.hoops.crossties) == 1


def test_two_selected_bars_take_a_crosstie_from_the_menu(open_section):
    bench, view = open_section(column(steel=None))
    click(view, (332, 252))
    click(view, (-332, 252), SHIFT)
    choose_from_menu(view, (332, 252), "Add a crosstie")
    assert len(bench.item.hoops.crossties) == 2


def test_the_concrete_is_resized_by_a_grip_and_the_bars_follow(open_section):
    bench, view = open_section()
    drag(view, (-400, 0), (-450, 20))
    assert bench.item.size == (900, 800)
    assert (382, 332) in places(bench)


def test_a_clicked_grip_takes_a_typed_size(open_section):
    bench, view = open_section()
    click(view, (0, 400))
    type_in(view, "850")
    assert bench.item.size == (800, 850)


def test_a_clicked_dimension_is_retyped(open_section):
    bench, view = open_section()
    click(view, view.drawn().sizes[0][0].center().toPoint())
    assert view.entry.text() == "800"
    QTest.keyClicks(view.entry, "750")
    QTest.keyClick(view.entry, Qt.Key_Return)
    assert bench.item.size == (750, 800)


def test_an_impossible_size_stops_the_drag_at_the_last_possible_one(open_section):
    bench, view = open_section()
    press(view, (400, 0))
    move(view, (100, 0))
    move(view, (20, 0))
    release(view, (20, 0))
    assert "leaves no core" in bench.lines[-1]
    assert bench.item.size == (200, 800)


def test_the_steel_is_moved_stretched_deleted_and_added(open_section):
    bench, view = open_section(beam())
    drag(view, (0, 100), (30, 100))
    assert bench.item.steel.at == (30, 0)
    drag(view, (30, 250), (30, 225))
    assert bench.item.steel.shape == "BH450x200x10x16"
    QTest.keyClick(view, Qt.Key_Delete)
    assert bench.item.steel is None
    choose_from_menu(view, (100, 100), "Add steel")
    assert bench.check("src.clearance.bar-steel").status is Status.PASS


def test_the_cover_is_dragged(open_section):
    bench, view = open_section()
    click(view, (-150, 353))
    drag(view, (90, 360), (90, 350))
    assert bench.item.hoops.cover == 50
    assert (322, 322) in places(bench)


def test_bare_steel_is_encased_and_the_last_part_cannot_be_deleted(open_section):
    bench, view = open_section(bare("C1", "column", "BOX500x500x20"))
    click(view, (240, 100))
    QTest.keyClick(view, Qt.Key_Delete)
    hover(view, (0, 100))
    assert "size or steel is required" in view.refusal
    choose_from_menu(view, (0, 0), "Encase in concrete")
    assert (bench.item.size, view.refusal) == ((800, 800), "")


@pytest.mark.parametrize(
    ("shape", "turn", "axis", "size", "symmetric", "becomes"),
    [
        ("BH500x200x10x16", 0, "x", 250, True, "BH500x250x10x16"),
        ("H500x200x10x16", 90, "x", 450, True, "H450x200x10x16"),
        ("RH500x200x10x16", 0, "y", 600, True, "RH600x200x11x17"),
        ("2H500x200x10x16", 0, "y", 550, True, "2H550x200x10x16"),
        ("2H500x200x10x16", 0, "x", 550, False, "H500x200x10x16+H550x200x10x16"),
        ("T500x200x10x16", 0, "x", 400, True, "BH500x200x10x16+T300x200x10x16"),
        ("BOX500x500x20", 0, "x", 550, True, "BOX550x550x20"),
        ("BOX500x500x20", 0, "x", 550, False, "BOX500x550x20"),
        ("PIPE500x16", 0, "y", 600, True, "PIPE600x16"),
    ],
)
def test_stretching_a_shape(shape, turn, axis, size, symmetric, becomes):
    assert stretched(Steel(shape=shape, turn=turn), axis, size, symmetric).shape == becomes


def test_a_pattern_lays_out_the_bars_and_a_wrong_one_is_explained(open_section):
    bench, _ = open_section()
    field = bench.panel.pattern
    assert field.text() == "12-D25"
    for text in ("16-D29", "<b>16"):
        field.setFocus()
        field.selectAll()
        QTest.keyClicks(field, text)
        QTest.keyClick(field, Qt.Key_Return)
    assert [bar.size.name for bar in bars_of(bench.item) if not bar.auxiliary] == ["D29"] * 16
    assert bench.panel.problem.isVisible()
    assert "<b>16" in bench.panel.problem.text()
    assert bench.edits == ["Lay out bars"]


def test_a_check_is_zoomed_to_and_its_dimension_follows_the_edits(open_section):
    bench, view = open_section(column(bars=[{"size": "D25", "at": mirrored((332, 332), (60, 275))}]))
    scale, check = view.camera.scale, bench.check("src.clearance.bar-steel")
    bench.panel.focus_check(check)
    assert view.camera.scale > 2 * scale
    assert view.camera.centre == pytest.approx((60, 255.5))
    click(view, (60, 275))
    QTest.keyClick(view, Qt.Key_Up)
    assert view.check_shown[0].value == pytest.approx(280 - 250 - 14)
    bench.panel.focus_check(None)
    view.grab()
    assert (view.check_shown, view.camera.scale) == (None, scale)


def test_the_highly_confined_area_is_shaded_on_request(open_section):
    bench, view = open_section()
    inside, outside = colour_at(view, (60, 100)), colour_at(view, (230, 200))
    bench.panel.commands["confined"].trigger()
    assert colour_at(view, (60, 100)) != inside
    assert colour_at(view, (230, 200)) == outside


@pytest.mark.parametrize("template", [each for each in TEMPLATES if each.kind != "joint"], ids=lambda each: each.key)
def test_every_kind_of_section_draws_with_every_part_selected(open_section, template):
    made, name = add_template(project(), template)
    _, view = open_section(made.section(name))
    QTest.keyClick(view, Qt.Key_A, Qt.ControlModifier)
    assert view.selection
    view.select(target.part for target in view.targets)
    box = view.rect()
    assert all(box.contains(text.toRect()) for text in view.drawn().taken)
    image = thumbnail(made, made.section(name), QSize(80, 80))
    assert len({image.pixel(x, y) for x in range(80) for y in range(80)}) > 2


def test_a_face_of_the_concrete_is_dragged_anywhere_along_it(open_section):
    bench, view = open_section()
    drag(view, (170, -400), (170, -425))
    assert bench.item.size == (800, 850)
    bench, view = open_section(column(size=None, diameter=1000))
    drag(view, (300, 400), (330, 440))
    assert bench.item.diameter == 1100


def test_several_corner_ties_are_deleted_together(open_section):
    bench, view = open_section(column(hoops={"corner_ties": True}))
    bench.panel.select(("tie:0", "tie:2"))
    QTest.keyClick(view, Qt.Key_Delete)
    assert not bench.item.hoops.corner_ties


def test_a_full_section_refuses_another_bar_and_says_why(open_section):
    crowd = [(x, y) for x in range(-950, 1000, 100) for y in range(-950, 1000, 100)]
    bench, view = open_section(column(size=[2200, 2200], steel=None, bars=[{"at": crowd}]))
    QTest.keyClick(view, Qt.Key_B)
    click(view, (1000, 1000))
    view.grab()
    assert "400" in bench.lines[-1]
    assert bench.edits == []


def test_a_wheel_that_strays_onto_the_tool_bar_edits_nothing(open_section):
    bench, view = open_section()
    click(view, SIDE_BAR)
    wheel(bench.panel.sizes, QPoint(5, 5), -1)
    assert (bench.edits, bench.panel.sizes.currentText()) == ([], "D25")


@pytest.mark.parametrize(("code", "text", "opens"), [(0, "中", False), (0x3105, "ㄅ", False), (0xFF12, "２", True)])
def test_keys_from_a_chinese_input_method(open_section, code, text, opens):
    _, view = open_section()
    click(view, SIDE_BAR)
    QApplication.sendEvent(view, QKeyEvent(QEvent.KeyPress, code, Qt.NoModifier, text))
    assert view.entry.isVisible() == opens


def test_a_gap_a_hair_too_small_does_not_read_as_its_limit(open_section):
    bench, _ = open_section(column(bars=[{"size": "D25", "at": mirrored((332, 332), (60, 288.97))}]))
    assert verdict(bench.check("src.clearance.bar-steel")) == "24.97 < 25"  # 288.97 - 250 - 14


def test_the_rings_round_a_bars_twins_go_when_symmetry_does(open_section):
    _, view = open_section()
    click(view, SIDE_BAR)
    around = QRect(pixel(view, (-252, -332)) - QPoint(14, 14), QSize(28, 28))
    ringed = view.grab(around).toImage()
    QTest.keyClick(view, Qt.Key_S)
    assert view.grab(around).toImage() != ringed
