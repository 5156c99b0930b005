"""The connection editor and the comparison, worked with real mouse and key events."""

from dataclasses import replace

import numpy as np
import pytest
from PySide6.QtCore import Qt
from PySide6.QtGui import QColor
from PySide6.QtTest import QTest

from design.layout.connections.registry import TYPES
from design.layout.connections.resolve import beam_end
from tests.design.layout.connections.ends import frame
from tests.samples import bare, beam, column, mirrored
from tests.widgets.canvas import bench
from tests.widgets.canvas.bench import choose_from_menu, click, drag, move, press, release, type_in
from widgets.connection.compare import ComparisonPanel
from widgets.connection.editor import ConnectionPanel
from widgets.connection.picture import dim_picture
from widgets.theme import theme

ENCASED = column(
    size=[900, 900], steel={"shape": "BOX600x600x28"}, bars=[{"size": "D25", "at": mirrored((382, 382), (382, 200))}]
)


class OnBeam:
    """Shows a panel the east beam of whatever joint the bench shows it."""

    def __init__(self, panel):
        self._panel = panel

    def __getattr__(self, name):
        return getattr(self._panel, name)

    def display(self, shown):
        self._panel.display(replace(shown, side="E"))


class Bench(bench.Bench):
    def __init__(self, qtbot, panel, project):
        qtbot.addWidget(panel)
        super().__init__(OnBeam(panel), project, "J1", (1100, 620))

    @property
    def connection(self):
        return self.item.beams[0].connection

    @property
    def end(self):
        return beam_end(self.project.assembly(self.item), "E")

    def handle(self, name):
        return next(handle for handle in self.end.handles if handle.name == name)


def pixels_of(image, colour):
    image = image.convertToFormat(image.Format.Format_RGB32)
    found = np.frombuffer(image.constBits(), np.uint8).reshape(image.height(), -1, 4)[:, : image.width(), 2::-1]
    return int((np.abs(found.astype(int) - QColor(colour).getRgb()[:3]).max(axis=2) < 50).sum())


def test_a_drag_gives_one_dim_and_the_checks_and_plot_follow_it(qtbot):
    it = Bench(qtbot, ConnectionPanel(), frame("rbs"))
    plan, plot, (x, y) = it.panel.plan, it.panel.plot, it.handle("c").at
    assert pixels_of(plot.grab().toImage(), theme().failed) == 0
    press(plan, (x, y))
    move(plan, (x, y + 30))
    assert it.check("steel.connection.alpha").status == "fail" and not it.edits
    assert pixels_of(plot.grab().toImage(), theme().failed) > 20
    release(plan, (x, y + 30))
    assert it.connection.dims == {"c": 30} and it.edits == ["Depth of the cut"]
    QTest.mouseClick(it.panel.tools.widgetForAction(it.panel.commands["size"]), Qt.MouseButton.LeftButton)
    assert it.connection.dims == {}


def test_escape_calls_a_drag_off(qtbot):
    it = Bench(qtbot, ConnectionPanel(), frame("rbs"))
    x, y = it.handle("a").at
    press(it.panel.plan, (x, y))
    move(it.panel.plan, (x + 60, y))
    QTest.keyClick(it.panel.plan, Qt.Key.Key_Escape)
    release(it.panel.plan, (x + 60, y))
    assert not it.edits and it.panel.plan.editing.end.dims["a"] == 150


@pytest.mark.parametrize("kind", [name for name, kind in TYPES.items() if kind.own_dims or kind.shop_welded])
def test_every_handle_of_every_type_drags_its_own_dim(qtbot, kind):
    start = frame(kind)
    it = Bench(qtbot, ConnectionPanel(), start)
    for handle in it.end.handles:
        it.project = start
        it.display(start)
        view, before = getattr(it.panel, handle.view), it.end.dims[handle.name]
        scale = 14 / view.camera.scale / max(map(abs, handle.pull))
        drag(view, handle.at, (handle.at[0] + scale * handle.pull[0], handle.at[1] + scale * handle.pull[1]))
        assert list(it.connection.dims) == [handle.name]
        assert it.connection.dims[handle.name] > before


def test_a_number_on_the_canvas_can_be_retyped_and_handed_back(qtbot):
    it = Bench(qtbot, ConnectionPanel(), frame("rbs"))
    plan = it.panel.plan
    click(plan, it.handle("b").at)
    type_in(plan, "0")
    assert it.connection.dims == {} and "between 1 and" in it.lines[-1]
    plan.start(None)
    click(plan, it.handle("b").at)
    type_in(plan, "512")
    assert it.connection.dims == {"b": 512}
    choose_from_menu(plan, (400, 0), "Length of the cut b: size it automatically")
    assert it.connection.dims == {}


def test_choosing_a_type_drops_the_old_dims(qtbot):
    it = Bench(qtbot, ConnectionPanel(), frame("rbs", {"c": 60}))
    QTest.keyClick(it.panel.types, Qt.Key.Key_Down)
    assert (it.connection.type, it.connection.dims) == ("tapered-cut", {})


def test_the_plot_draws_its_curves_and_reads_out_values(qtbot):
    it = Bench(qtbot, ConnectionPanel(), frame("rbs", {"a": 200, "b": 500, "c": 60}))
    assert pixels_of(it.panel.plot.grab().toImage(), theme().accent) > 300
    assert str(it.panel.plot.reading(450)) == "450 mm: 204.4 tf·m against 170.4 tf·m"


def test_a_wing_turns_the_column_bar_that_it_blocks_red(qtbot):
    it = Bench(qtbot, ConnectionPanel(), frame("wing-plate", {"width": 280}, column=ENCASED))
    assert bench.colour_at(it.panel.plan, (82, 200)).name() == theme().failed
    assert "outside the concrete face" in it.panel.note.text()


def test_a_beam_without_an_h_says_so(qtbot):
    project = frame("plain", beam=beam(id="G", steel=None), column=ENCASED)
    assert Bench(qtbot, ConnectionPanel(), project).panel.empty.isVisible()
    assert Bench(qtbot, ComparisonPanel(), project).panel.table.rowCount() == 0


def test_the_comparison_lists_every_type_and_one_click_applies_a_row(qtbot):
    it = Bench(qtbot, ComparisonPanel(), frame("rbs", {"c": 30}, column=ENCASED))
    table, (yours, *options) = it.panel.table, it.panel.options
    assert [option.end.kind.name for option in options] == list(TYPES)
    assert yours.alpha > 1 and yours.failures and table.currentRow() == 0
    assert {option.end.kind.name: option.column_bars for option in options if option.column_bars} == {
        "widened-flange": 2,
        "wing-plate": 2,
    }
    row = 1 + list(TYPES).index("cover-plate")
    QTest.mouseClick(table.viewport(), Qt.MouseButton.LeftButton, pos=table.visualItemRect(table.item(row, 2)).center())
    assert (it.connection.type, it.connection.dims, len(it.edits)) == ("cover-plate", {}, 1)
    assert table.item(table.currentRow(), 0).text() == "Cover plates"
    QTest.keyClick(table, Qt.Key.Key_Down)
    QTest.keyClick(table, Qt.Key.Key_Return)
    assert it.connection.type == "widened-flange"


def test_each_dim_has_a_picture_that_marks_it(qapp):
    for kind in TYPES.values():
        for dim in kind.dims:
            assert pixels_of(dim_picture(kind.name, dim.name), theme().accent) > 60, (kind.name, dim.name)


def test_a_web_opening_in_the_protected_zone_is_drawn_red(qtbot):
    def red(at):
        holed = bare("G", "beam", "BH700x300x13x24", length=8000, openings=[{"at": at, "diameter": 200}])
        it = Bench(qtbot, ConnectionPanel(), frame("rbs", beam=holed))
        view = it.panel.elevation
        top = view.camera.to_screen((min(at, 8000 - at), 100)).toPoint()
        return pixels_of(view.grab().toImage().copy(top.x() - 6, top.y() - 3, 12, 6), theme().failed)

    assert red(7500) > 3 and red(880) == 0


@pytest.mark.parametrize("seismic", [True, False])
def test_a_stud_is_red_only_where_the_protected_zone_is_checked(qtbot, seismic):
    made = frame("rbs", beam=bare("G", "beam", "BH700x300x13x24", seismic=seismic))
    it = Bench(qtbot, ConnectionPanel(), made)
    studded = it.connection.changed(attachments=[{"kind": "stud", "at": 60}])
    it.display(it.panel.plan.editing.with_connection(studded))
    assert bench.colour_at(it.panel.elevation, (70, 360)).name() == (theme().failed if seismic else theme().ink)
