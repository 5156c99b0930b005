from tests.samples import beam, column, joint, project
from tests.widgets.canvas.bench import Bench, choose_from_menu
from widgets.joint.editor import JointPanel


def test_the_menu_sets_the_column_above_flush_and_tapers_the_steel(qtbot):
    lower = column(steel={"shape": "BOX500x500x25"})
    upper = column(id="C2", size=[780, 780], steel={"shape": "BOX450x450x22"})
    qtbot.addWidget(panel := JointPanel())
    bench = Bench(panel, project(lower, upper, beam(), joint({"E": "G1"}, above="C2")), "J1", (1300, 900))
    choose_from_menu(panel.plan, (0, 0), "Place of the column above", "Flush on the north and west")
    choose_from_menu(panel.plan, (0, 0), "Taper the steel")
    choose_from_menu(panel.plan, (0, 0), "Kind of diaphragm", "Through diaphragm")
    assert (bench.item.above_flush, bench.item.taper, bench.item.diaphragms.form) == ("NW", True, "through")
