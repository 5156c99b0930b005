"""Bars that are laid out to suit a joint, from its canvas."""

from design.layout.joint.passage import bar_passage
from design.model.joint import Joint
from tests.design.layout.edits.test_suit import BOX, GIRDER, typed
from tests.widgets.canvas.bench import Bench, choose_from_menu
from widgets.joint.editor import JointPanel


def test_the_context_menu_lays_the_bars_out_anew(qtbot):
    joint = Joint.parse({"id": "J1", "column": "C1", "beams": [{"side": "E", "section": "G1", "bars": "mixed"}]})
    project = typed(C1=(BOX, "20-#10"), G1=(GIRDER, "4+2-#8/4-#8")).with_items(joint)
    assert bar_passage(project.assembly(joint)).blocked.any()
    qtbot.addWidget(panel := JointPanel())
    bench = Bench(panel, project, "J1")
    choose_from_menu(panel.south, (-800, 250), "Lay out the bars anew")
    assert not bar_passage(bench.project.assembly(joint)).blocked.any()
