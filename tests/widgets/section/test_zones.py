from PySide6.QtCore import Qt
from PySide6.QtGui import QColor
from PySide6.QtTest import QTest

from design.layout.edits.zones import mid_pattern_text
from tests.samples import beam, column, mirrored, project
from tests.widgets.canvas.bench import Bench, choose_from_menu, click, colour_at, drag
from tests.widgets.strength.test_loads import type_into
from widgets.section.editor import SectionPanel
from widgets.strength.loads import LoadsPanel
from widgets.theme import LIGHT


def opened(qtbot, section, kind=SectionPanel):
    qtbot.addWidget(panel := kind())
    return Bench(panel, project(section), section.id)


def turn_to(panel, zone):
    QTest.mouseClick(panel.tools.widgetForAction(panel.zones[zone]), Qt.LeftButton)


def test_one_click_turns_to_mid_span_where_edits_leave_the_ends_alone(qtbot):
    bench = opened(qtbot, beam())
    panel = bench.panel
    turn_to(panel, "mid")
    assert bench.edits == []
    drag(panel.view, (182, -332), (150, -332))
    assert {at for group in bench.item.mid_bars for at in group.at} >= {(150, -332), (-150, -332), (182, 332)}
    assert bench.picked[0].startswith("mid/bar:")
    panel.pattern.setFocus()
    panel.pattern.selectAll()
    QTest.keyClicks(panel.pattern, "2-#8/4+2-#8\r")
    assert (mid_pattern_text(bench.item), bench.item.bars) == ("2-D25/4+2-D25", beam().bars)
    turn_to(panel, "end")
    assert (panel.pattern.text(), len(panel.view.shapes.bars)) == ("4-D25", 4)
    turn_to(panel, "mid")
    choose_from_menu(panel.view, (150, 0), "Use the bars of the ends")
    assert bench.item == beam()


def test_a_finding_turns_the_canvas_to_its_zone_and_marks_only_that(qtbot):
    bench = opened(qtbot, beam(mid_bars=[{"at": [(60, 245), *mirrored((182, 332))]}]))
    view = bench.panel.view
    assert colour_at(view, (182, 332)) == QColor(LIGHT.bar)
    bench.panel.focus_check(bench.check("src.clearance.bar-steel"))
    assert (bench.panel.zones["mid"].isChecked(), len(view.shapes.bars)) == (True, 5)
    assert "bar:0" in view.results[0].check("src.clearance.bar-steel").parts
    click(view, (60, 245))
    assert bench.picked == ("mid/bar:0",)


def test_a_column_has_no_zones(qtbot):
    assert not opened(qtbot, column()).panel.zones["mid"].isVisible()


def test_a_beams_loads_take_a_zone(qtbot):
    bench = opened(qtbot, beam(loads=[{"Mx": 50}]), LoadsPanel)
    type_into(bench.panel.factored, 0, 7, "mid")
    assert bench.item.loads[0].zone == "mid"
    assert bench.panel.factored.model().index(0, 7).data() == "Mid-span"
