"""The canvas paints the views that the sheets draw."""

import pytest

from design.layout.connections.registry import TYPES
from design.layout.connections.resolve import beam_end
from design.layout.edits.beams import with_beam
from design.model.connection import Connection
from design.results import ItemResult
from drawing.connection.views import ConnectionViews
from drawing.section.view import section_view
from tests.samples import beam, interior_joint, project
from tests.widgets.canvas.bench import Bench
from widgets.canvas.painter import CanvasPainter
from widgets.canvas.views import inks
from widgets.section.editor import SectionPanel
from widgets.theme import LIGHT


def test_a_sections_canvas_calls_out_what_its_sheet_does(qtbot, monkeypatch):
    written, panel, section = set(), SectionPanel(), beam()
    qtbot.addWidget(panel)
    monkeypatch.setattr(CanvasPainter, "leader", lambda canvas, at, shift, text: written.add(text))
    Bench(panel, project(section), section.id).panel.view.grab()
    on_sheet = section_view(section, ItemResult(section.id, ())).callouts
    assert written == {callout.says.splitlines()[0] for callout in on_sheet}
    assert {"2-D25 top", "2-D25 bottom"} <= written


@pytest.mark.parametrize("name", TYPES)
def test_every_part_of_a_connection_has_an_ink(name):
    made = interior_joint()
    assembly = made.assembly(with_beam(made.joint("J1"), "E", connection=Connection(type=name, splice="bolted")))
    views = ConnectionViews(assembly, "E", beam_end(assembly, "E"))
    roles = {part.role for plan in (True, False) for part in views.in_colour(plan).parts}
    assert {"flange", "flange face", "web"} <= roles <= inks(LIGHT).keys()
