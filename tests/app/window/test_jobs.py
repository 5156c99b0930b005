"""The program from end to end, with real mouse and key events, in Chinese where a font allows."""

import ezdxf
import pytest
from pypdf import PdfReader
from PySide6.QtGui import QColor

from app.window import views
from design.model.files.project import load_project
from design.results import Status
from tests.app.window import jobs
from tests.app.window.user import click_item, wait_for_checks
from tests.drawing.inspection import assert_sound_dxf
from tests.widgets.canvas import bench
from tests.widgets.forms.filling import choose, click, fill
from widgets.theme import LIGHT


@pytest.fixture
def window(new_window, monkeypatch):
    monkeypatch.setenv("LANGUAGE", "zh_TW")
    monkeypatch.setattr("app.window.main.inform", lambda *_: None)  # that there is no Chinese font
    return new_window()


def failing(window):
    wait_for_checks(window)
    return {mark for mark in window.tree.ids if window.tree.status(mark) is Status.FAIL}


def failing_rules(window):
    return {row.check.rule.id for row in window.checks.model.rows if row.check.status is Status.FAIL}


def advance(job, stage):
    assert stage in job  # runs it that far


def dimensions(path):
    assert_sound_dxf(path.read_bytes())
    return {round(entity.get_measurement(), 1) for entity in ezdxf.readfile(path).modelspace().query("DIMENSION")}


def test_an_example_is_opened_a_bar_clashes_and_is_freed_and_a_connection_is_exported(window, tmp_path):
    click(window.pages.start.gallery.cards[0])
    assert (window.document.key, window.document.path, failing(window)) == ("J1", None, set())
    plan, (x, y) = window.workspace.panel(views.JOINT).plan, jobs.bar_beside_the_east_beam(window)

    bench.press(plan, (x, y))
    bench.move(plan, (x, 50))
    assert "src.joint.passage" in failing_rules(window)
    assert bench.colour_at(plan, (-x, -50)) == QColor(LIGHT.failed)  # its mirror twin, which no cursor covers
    bench.release(plan, (x, 50))
    assert "J1" in failing(window)

    bench.drag(plan, jobs.bar_beside_the_east_beam(window), (x, y))
    assert bench.colour_at(plan, (-x, -y)) != QColor(LIGHT.failed)
    assert failing(window) == set()

    click_item(window, "J1/E")
    choose(window.properties, "connection type", "rbs")
    fill(window.properties, "connection rbs.b", "385")
    jobs.export(window, tmp_path)
    assert 385 in dimensions(tmp_path / "J1-E.dxf")


def test_a_draftsman_lays_out_an_interior_joint_and_exports_it(window, tmp_path):
    job = jobs.draftsman(window, tmp_path)
    advance(job, "clash")
    assert "J1" in failing(window)
    advance(job, "exported")
    assert failing(window) == set() and not window.isWindowModified()
    assert load_project(tmp_path / "job.json").section("C1").bars[0].size == "D32"
    assert 950 in dimensions(tmp_path / "C1.dxf")
    assert dimensions(tmp_path / "J1.dxf")


def test_an_engineer_imports_a_schedule_mends_the_failing_joints_and_prints_the_report(window, tmp_path):
    job = jobs.engineer(window, tmp_path)
    advance(job, "overview")
    assert failing(window) == {"J1", "J2"}
    assert window.document.project.section("C1").loads[0].P == 630
    advance(job, "failure")
    assert window.checks.picked.rule.id == "src.joint.passage" and window.checks.picked.remedy
    advance(job, "reported")
    assert failing(window) == set() and window.document.history.count() == 2
    text = "".join(page.extract_text() for page in PdfReader(tmp_path / "report.pdf").pages[:3])
    assert all(mark in text for mark in window.tree.ids)


def test_a_detailer_sizes_a_cover_plate_and_exports_it(window, tmp_path):
    job = jobs.detailer(window, tmp_path)
    advance(job, "sized")
    assert failing(window) == set()
    advance(job, "too thin")
    assert "steel.connection.alpha" in failing_rules(window)
    advance(job, "exported")
    assert failing(window) == set()
    length = float(window.properties.row("connection", "cover-plate.length").editor.placeholderText()[:3])
    assert length in dimensions(tmp_path / "J1-E.dxf")
    plates = (ezdxf.readfile(path).modelspace().query("LWPOLYLINE") for path in (tmp_path / "plates").glob("*.dxf"))
    outlines = [list(outline.vertices()) for found in plates for outline in found if outline.closed]
    extents = {round(max(along) - min(along), 1) for points in outlines for along in zip(*points, strict=True)}
    assert length in extents
