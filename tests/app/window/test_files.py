import pytest
from PySide6.QtCore import QMimeData, QPointF, Qt, QUrl
from PySide6.QtGui import QDropEvent

from app.window import views
from app.window.files import recent_files
from design.model.files.project import load_project, save_project
from tests import samples
from tests.app.window.user import answering, button, click_item, file_named, press, wait_until
from tests.widgets.canvas import bench
from tests.widgets.forms.filling import click, fill, type_text
from widgets.common.settings import settings


@pytest.fixture
def path(tmp_path):
    path = tmp_path / "台北 A&B, 二期.json"
    save_project(samples.interior_joint(), path)
    return path


@pytest.fixture
def edited(window, path):
    window.files.open(path)
    click_item(window, "C1")
    fill(window.properties, "fc", "350")
    return window


def test_open_edit_and_save_with_text_still_being_typed(window, path):
    with answering(file_named(path)):
        press(window, "Ctrl+O")
    click_item(window, "C1")
    assert not window.isWindowModified()
    fill(window.properties, "length", "3300")
    assert window.isWindowModified()
    type_text(window.properties.row("fc").editor, "420")
    press(window, "Ctrl+S")
    column = load_project(path).section("C1")
    assert (column.length, column.fc, window.isWindowModified()) == (3300, 420, False)


def test_save_as_adds_the_suffix_and_the_start_page_offers_the_file(edited, new_window, path):
    with answering(file_named(path.parent / "copy")):
        press(edited, "Ctrl+Shift+S")
    assert load_project(path).section("C1").fc == 280
    assert recent_files() == [path.parent / "copy.json", path]
    later = new_window()
    click(later.pages.start.recent_links[0])
    assert later.document.project.section("C1").fc == 350


@pytest.mark.parametrize(
    ("answer", "closes", "fc"), [("Save", True, 350), ("Don't save", True, 280), ("Cancel", False, 280)]
)
def test_closing_asks_about_unsaved_work(edited, path, answer, closes, fc):
    with answering(button(answer)):
        edited.close()
    assert (not edited.isVisible(), load_project(path).section("C1").fc) == (closes, fc)


def test_new_work_is_kept_when_its_save_dialog_is_cancelled(window):
    window.menus.actions["rc-column"].trigger()
    with answering(button("Save"), lambda dialog: dialog.reject()):
        press(window, "Ctrl+N")
    assert window.document.project.find("C1") and window.isWindowModified()


def test_an_unreadable_file_is_explained_and_the_open_project_is_untouched(edited, path):
    bad = path.with_name("bad.json")
    bad.write_text('{"format": 1, "sections": [{"id": "C9", "kind": "column", "sise": [1, 1]}]}', encoding="utf-8")
    with answering(button("OK")) as texts:
        edited.files.open(bad)
    assert "C9" in texts[0] and '"size"' in texts[0]
    assert (edited.document.path, edited.document.project.section("C1").fc) == (path, 350)


def test_a_failed_save_keeps_the_edits_and_can_be_tried_again(edited, path):
    path.unlink()
    path.mkdir()

    def free_it_and_retry(box):
        assert edited.isWindowModified()
        path.rmdir()
        button("Try again")(box)

    edited.files.protection.track_file(None)
    with answering(free_it_and_retry):
        edited.files.save()
    assert load_project(path).section("C1").fc == 350


def test_a_recent_file_that_is_gone_leaves_the_list(edited, new_window, path):
    path.unlink()
    later = new_window()
    with answering(button("OK")):
        click(later.pages.start.recent_links[0])
    assert recent_files() == []


def test_a_dropped_project_opens(window, path):
    data = QMimeData()
    data.setUrls([QUrl.fromLocalFile(path)])
    window.dropEvent(QDropEvent(QPointF(9, 9), Qt.CopyAction, data, Qt.LeftButton, Qt.NoModifier))
    wait_until(lambda: window.document.path == path)
    assert window.document.key == "J1"


@pytest.mark.parametrize("units", ["kgf", "SI"])
def test_ten_rounds_of_opening_and_saving_change_nothing(new_window, path, units):
    settings().setValue("units", units)
    window, before = new_window(), path.read_bytes()
    for _ in range(10):
        window.files.open(path)
        for key, field in (("J1", "axial"), ("C1", "fc")):
            window.document.open(key)
            window.edit_field(field)
            press(window, "Return")
        press(window, "Ctrl+S")
        assert window.status.message.text().startswith("Saved")
    assert path.read_bytes() == before


def test_another_project_with_the_same_ids_starts_afresh(edited):
    bench.click(edited.workspace.panel(views.SECTION).view, (252, 332))
    type_text(edited.tree.search, "G")
    edited.document.load(samples.project(samples.column()))
    assert not edited.workspace.panel(views.SECTION).view.selection
    assert not edited.tree.row("C1").isHidden() and not edited.document.history.canUndo()
