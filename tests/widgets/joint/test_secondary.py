from tests.design.checks.test_secondary import made
from tests.widgets.canvas.bench import Bench, choose_from_menu, drag
from widgets.secondary.editor import SecondaryPanel, SecondarySolidPanel


def test_a_secondary_beam_is_dragged_down_into_the_flange_and_along_its_girder(qtbot):
    qtbot.addWidget(panel := SecondaryPanel())
    bench = Bench(panel, made(), "S1", (1300, 700))
    assert panel.note.text() == "4 hooked"
    drag(panel.across, (-600, 0), (-600, -55))
    assert (bench.item.drop, "2 blocked" in panel.note.text()) == (55, True)
    drag(panel.along, (3500, -55), (3300, -55))
    assert bench.item.at == 3300
    choose_from_menu(panel.across, (-500, -300), "On both sides")
    assert bench.item.both_sides


def test_the_3d_view_picks_a_bar_of_the_secondary_beam(qtbot):
    qtbot.addWidget(panel := SecondarySolidPanel())
    Bench(panel, made(), "S1", (600, 500))
    assert panel.view.part_at(panel.view.to_screen((85, -600, -100))).startswith("secondary/bar:")
