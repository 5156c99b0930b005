import pytest
import shapely
from PySide6.QtCore import QSize, Qt
from PySide6.QtGui import QColor
from PySide6.QtTest import QTest

from design.layout.edits.bars import move_bars, twins
from design.layout.edits.room import room_for_bars
from design.layout.edits.templates import TEMPLATES, add_template
from design.layout.joint.geometry import joint_geometry
from design.shapes.bars import bars_of
from tests.samples import bare, beam, column, interior_joint, joint, mirrored, project
from tests.widgets.canvas.bench import (
    Bench,
    choose_from_menu,
    click,
    colour_at,
    drag,
    move,
    press,
    release,
    type_in,
)
from widgets.joint.editor import JointPanel
from widgets.start.thumbnail import thumbnail
from widgets.theme import LIGHT


@pytest.fixture
def open_joint(qtbot):
    def opened(made=None, name="J1"):
        qtbot.addWidget(panel := JointPanel())
        return Bench(panel, made or interior_joint(), name, (1300, 900)), panel

    return opened


def places(bench, section_id):
    return {bar.at for bar in bars_of(bench.project.section(section_id))}


def test_a_column_bar_dragged_over_a_beam_flange_is_red_in_every_view_until_it_leaves(open_joint):
    bench, panel = open_joint()
    press(panel.plan, (332, 252))
    move(panel.plan, (332, 60))
    assert "4 blocked" in panel.note.text()
    assert colour_at(panel.plan, (-332, -60)) == QColor(LIGHT.failed)
    QTest.qWait(150)  # the views not under the pointer take turns, and catch up at a pause
    assert colour_at(panel.south, (-332, -950)) == colour_at(panel.east, (-60, -950)) == QColor(LIGHT.failed)
    move(panel.plan, (332, 240))
    release(panel.plan, (332, 240))
    assert "blocked" not in panel.note.text()
    assert (332, 240) in places(bench, "C1")


def test_the_other_views_take_turns_in_a_drag_that_never_rests(open_joint, monkeypatch):
    monkeypatch.setattr("widgets.joint.editor.CATCH_UP_MS", 60_000)
    monkeypatch.setattr("widgets.joint.editor.TURN_MS", 1)
    bench, panel = open_joint()
    press(panel.plan, (332, 252))
    move(panel.plan, (320, 220))  # the grips go at the first move
    followers, pictures = [], {view: view.grab().toImage() for view in (panel.south, panel.east)}
    for y in range(210, 10, -10):
        QTest.qWait(5)
        move(panel.plan, (y + 100, y))
        for view, before in pictures.items():
            pictures[view] = view.grab().toImage()
            if pictures[view] != before:
                followers.append(view)
    assert followers[:4] == [panel.east, panel.south] * 2  # the south had the first move
    release(panel.plan, (120, 20))
    assert all(view.editing.project is bench.project for view in panel.views)


def test_a_beam_is_offset_in_plan_and_dropped_in_elevation(open_joint):
    bench, panel = open_joint()
    drag(panel.plan, (800, 130), (850, 190))
    drag(panel.south, (-700, -380), (-720, -480))
    assert [(each.offset, each.drop) for each in bench.item.beams] == [(60, 0), (0, 100), (0, 0), (0, 0)]


def test_a_beam_snaps_flush_with_the_column(open_joint):
    bench, panel = open_joint(project(column(), beam(size=[505, 800]), joint({"N": "G1"})))
    drag(panel.plan, (0, 600), (-140, 600))
    assert bench.item.beam("N").offset == -147.5


def test_a_typed_number_is_the_offset_in_plan_and_the_drop_in_elevation(open_joint):
    bench, panel = open_joint()
    click(panel.plan, (130, -800))
    type_in(panel.plan, "-35")
    type_in(panel.east, "40")
    assert (bench.item.beam("S").offset, bench.item.beam("S").drop) == (-35, 40)


def test_a_beam_bar_moves_across_in_plan_up_in_elevation_and_both_ways_end_on(open_joint):
    bench, panel = open_joint()
    drag(panel.plan, (800, 182), (700, 160))
    assert places(bench, "G1") == {(160, 332), (-160, 332), (182, -332), (-182, -332)}
    drag(panel.south, (800, -732), (700, -700))
    assert (182, -300) in places(bench, "G1")
    drag(panel.south, (182, -100), (150, -130))
    assert {(150, 270), (-150, 270)} <= places(bench, "G2")


def test_the_plan_turns_to_the_bottom_bars_when_one_is_picked(open_joint):
    bench, panel = open_joint()
    click(panel.south, (800, -732))
    assert panel.commands["lower"].isChecked()
    drag(panel.plan, (800, 182), (800, 160))
    assert (160, -332) in places(bench, "G1")


def test_beams_are_removed_and_added(open_joint):
    bench, panel = open_joint()
    click(panel.plan, (130, 800))
    QTest.keyClick(panel.plan, Qt.Key_Delete)
    assert bench.item.beam("N") is None
    click(panel.plan, (0, 580))
    assert bench.item.beam("N").section == "G2"
    choose_from_menu(panel.plan, (800, 130), "Remove the beam")
    assert [each.side for each in bench.item.beams] == ["W", "S", "N"]


def test_a_lone_column_gets_a_beam_even_if_the_project_has_none(open_joint):
    bench, panel = open_joint(project(column(), joint({})))
    choose_from_menu(panel.plan, (700, 700), "Add a beam", "West")
    assert bench.project.section(bench.item.beam("W").section).kind == "beam"


def test_the_menu_ends_a_beams_bars_in_couplers(open_joint):
    bench, panel = open_joint()
    choose_from_menu(panel.plan, (800, 130), "Main bars", "Couplers")
    assert bench.item.beam("E").bars == "coupler"
    assert any(target.part.startswith("E/coupler") for target in panel.plan.targets)


def test_a_shared_section_is_named_and_can_be_copied_for_this_joint(open_joint):
    bench, panel = open_joint(interior_joint().with_items(joint({"E": "G2"}, id="<i>J2")))
    click(panel.plan, (800, 182))
    assert "shared" not in panel.note.text()
    click(panel.plan, (332, 332))
    assert panel.note.text().startswith("C1 is shared: moving its bars also changes <i>J2 ")
    QTest.mouseClick(panel.unshare, Qt.LeftButton)
    drag(panel.plan, (332, 252), (332, 240))
    assert [each.column for each in bench.project.joints] == ["C2", "C1"]
    assert bench.project.section("C1") == column()


def test_a_joint_hoop_is_dragged_deleted_and_handed_back(open_joint):
    bench, panel = open_joint()
    levels = panel.south.editing.geometry.hoop_levels
    level = min(levels, key=lambda z: abs(z + 400))
    click(panel.south, (130, level))
    QTest.keyClick(panel.south, Qt.Key_Up)
    assert set(bench.item.hoops.levels) == {*levels, level + 5} - {level}
    QTest.keyClick(panel.south, Qt.Key_Delete)
    assert set(bench.item.hoops.levels) == set(levels) - {level}
    choose_from_menu(panel.south, (-800, 250), "Let the program place the joint hoops")
    assert bench.item.hoops.levels == ()


def test_the_whole_height_shows_the_steel_splice_and_its_grip_moves_it(open_joint):
    bench, panel = open_joint()
    panel.arrangement.setCurrentIndex(2)
    panel.commands["storey"].trigger()
    assert not panel.plan.isVisible()
    drag(panel.south, (0, 1200), (0, 1400))
    assert bench.item.splices.steel == 1400


def test_the_selection_is_shared_by_the_views_and_with_the_window(open_joint):
    bench, panel = open_joint()
    click(panel.plan, (332, 332))
    assert bench.picked == panel.south.selection == panel.east.selection == ("column/bar:0",)
    panel.select(("E/bar:1",))
    assert (panel.plan.selection, bench.picked) == (("E/bar:1",), ("column/bar:0",))


@pytest.mark.parametrize("west", ["G1", "G3"])
@pytest.mark.parametrize(("member", "index", "axis"), [("column", 4, "z"), ("E", 0, "x"), ("N", 1, "y")])
def test_no_bar_is_blocked_anywhere_in_the_shaded_room(member, index, axis, west):
    made = interior_joint().with_items(beam(200, id="G3"), joint({"E": "G1", "W": west, "N": "G2", "S": "G2"}))
    assembly = made.assembly(made.joint("J1"))
    placement = joint_geometry(assembly).placements[member]
    section, bar = placement.section, placement.geometry.bars[index]
    room = room_for_bars(assembly, member, (index, *twins(section, index)), axis)
    points = shapely.get_coordinates(room.buffer(-0.01).simplify(8))[::3]
    assert len(points) > 3
    for u, v in points.tolist():
        moved = move_bars(section, [index], u - placement.offset - bar.x, v - placement.level - bar.y, True)
        routes = joint_geometry(made.with_items(moved).assembly(made.joint("J1"))).routes
        assert "blocked" not in routes.values(), (u, v)


@pytest.mark.parametrize("template", [each for each in TEMPLATES if each.kind == "joint"], ids=lambda each: each.key)
def test_every_solid_of_every_kind_of_joint_but_the_members_hoops_is_in_some_view(open_joint, template):
    made, name = add_template(project(), template)
    _, panel = open_joint(made, name)
    drawn = {target.part for view in panel.views for target in view.targets}
    geometry = panel.plan.editing.geometry
    assert {prism.id for prism in geometry.prisms} | geometry.routes.keys() <= drawn
    assert thumbnail(made, made.joint(name), QSize(90, 60)).size().toTuple() == (90, 60)


def test_a_bar_that_fails_in_its_own_section_is_red_in_the_joint_too(open_joint):
    _, panel = open_joint()
    drag(panel.plan, (332, 252), (332, 290))  # 42 between centres leaves 14 clear; 1.5 db is 38.1
    assert "C1 fails: Gap between bars, 14 mm; at least 38.1 mm" in panel.note.text()
    assert colour_at(panel.plan, (-332, -290)) == QColor(LIGHT.failed)
    assert "Move the bars 24.1 mm further apart" in panel.plan.describe(panel.plan.selection[0])


@pytest.mark.parametrize("side", "ENWS")
def test_a_connections_check_is_shown_where_that_beam_is(open_joint, side):
    members = bare("C1", "column", "BH500x200x16x25"), bare("G1", "beam", "BH500x300x12x20")
    entry = {"section": "G1", "offset": 40, "drop": 100, "connection": {"type": "rbs"}}
    bench, panel = open_joint(project(*members, joint({side: entry})))
    check = bench.check("steel.connection.alpha")
    panel.focus_check(check)
    # It lies on the top flange at the column's steel face.
    face = {"E": (100, 40), "W": (-100, 40), "N": (40, 250), "S": (40, -250)}[side]
    assert panel.plan.camera.centre == pytest.approx(face, abs=5)
    assert panel.south.camera.centre == pytest.approx((face[0], -100), abs=5)


def test_a_narrow_panel_shows_the_plan_alone_until_the_user_chooses(open_joint):
    _, panel = open_joint()
    panel.resize(500, 400)
    assert [view.isVisible() for view in panel.views] == [True, False, False]
    QTest.keyClick(panel.arrangement, Qt.Key_Up)
    panel.resize(480, 400)
    assert [view.isVisible() for view in panel.views] == [True, True, True]


def test_an_anchor_bolt_is_dragged_with_its_mirror_images(open_joint):
    bench, panel = open_joint(project(column(), joint({}, base={"bolts": mirrored((160, 160))})))
    drag(panel.plan, (160, -160), (180, -150))
    assert set(bench.item.base.bolts) == set(mirrored((180, 150)))


def test_every_view_is_up_to_date_as_soon_as_a_drag_ends(open_joint):
    bench, panel = open_joint()
    drag(panel.south, (-700, -380), (-720, -480))
    assert all(view.editing.project is bench.project for view in panel.views)


def test_deleting_the_last_joint_hoop_does_not_bring_all_the_others_back(open_joint):
    bench, panel = open_joint(project(column(), beam(), joint({"E": "G1"}, hoops={"levels": [-400]})))
    click(panel.south, (130, -400))
    QTest.keyClick(panel.south, Qt.Key_Delete)
    assert bench.item.hoops.levels == (-400,) and "last joint hoop" in panel.south.refusal


def test_grips_hide_beside_a_drag_but_not_for_a_button_held_elsewhere(open_joint):
    _, panel = open_joint()
    grip, accent = panel.south.grips()[0].at, QColor(LIGHT.accent)
    QTest.mousePress(panel.note, Qt.LeftButton)  # as on the tree, which shows an item before the button is let go
    held_elsewhere = colour_at(panel.south, grip)
    QTest.mouseRelease(panel.note, Qt.LeftButton)
    assert held_elsewhere == accent
    press(panel.plan, (332, 252))
    move(panel.plan, (332, 200))
    assert colour_at(panel.south, grip) != accent
    release(panel.plan, (332, 200))
    assert colour_at(panel.south, grip) == accent


def test_the_menu_gives_a_beams_bars_anchor_heads(open_joint):
    bench, panel = open_joint(project(column(), beam(), joint({"E": "G1"})))
    choose_from_menu(panel.plan, (800, 130), "Main bars", "Anchor heads")
    assert bench.item.beam("E").anchor == "head"
    assert any(target.part.startswith("E/head") for target in panel.plan.targets)
    assert "4 headed" in panel.note.text()


def test_the_menu_pins_a_beam(open_joint):
    bench, panel = open_joint()
    choose_from_menu(panel.plan, (800, 130), "Pinned")
    assert [each.pinned for each in bench.item.beams] == [True, False, False, False]
