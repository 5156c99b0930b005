from design.layout.joint.geometry import joint_geometry
from tests.samples import beam, column, joint, mirrored, project
from tests.widgets.canvas.bench import Bench, choose_from_menu, drag
from widgets.joint.editor import JointPanel


def test_one_menu_entry_sets_both_beams_flush_and_a_drag_frees_one(qtbot):
    wide = beam(size=[600, 800], bars=[{"at": mirrored((232, 332))}])
    qtbot.addWidget(panel := JointPanel())
    bench = Bench(panel, project(column(), wide, joint({"E": "G1", "W": "G1"})), "J1", (1300, 900))
    choose_from_menu(panel.plan, (800, 160), "Flush with the north face")
    assert [each.flush for each in bench.item.beams] == ["N", "N"]
    assert joint_geometry(bench.project.assembly(bench.item)).placements["E"].section.steel.at[0] < 0
    drag(panel.plan, (900, 332), (900, 300))
    assert bench.project.section("G1") != wide and bench.project.section("G1").steel == wide.steel
    drag(panel.south, (800, -400), (800, -450))
    assert (bench.item.beam("E").flush, bench.item.beam("E").drop) == ("N", 50)
    drag(panel.plan, (800, 220), (800, 170))
    assert (bench.item.beam("E").flush, bench.item.beam("E").offset) == (None, 50)
