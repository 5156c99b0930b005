import re

import pytest
from PySide6.QtWidgets import QAbstractButton, QApplication, QDialogButtonBox, QLabel

from app.window import preferences, views
from drawing.printing.fonts import has_chinese_font
from resources.i18n import language
from tests import samples
from tests.app.window.user import LAPTOP, answering, button, click_item, click_tab, press
from tests.widgets.forms.filling import fill
from widgets.common.settings import settings
from widgets.theme import DARK, theme


def prefer(window, choice):
    window.menus.actions[choice].trigger()
    QApplication.processEvents()


@pytest.fixture
def chinese_font(qapp):
    if not has_chinese_font():
        pytest.skip("no Traditional Chinese font is installed")


def test_language_units_and_theme_switch_at_once_and_keep_the_work(window, new_window, chinese_font):
    window.document.load(samples.interior_joint())
    click_item(window, "C1")
    fill(window.properties, "fc", "350")
    for choice in ("language:zh_TW", "units:SI", "appearance:dark"):
        prefer(window, choice)
    assert window.properties.row("fc").editor.text() == "34.323"
    assert window.menus.actions["save"].text() == "儲存" and theme() is DARK
    assert QDialogButtonBox(QDialogButtonBox.Cancel, window).buttons()[0].text().startswith("取消")
    texts = [
        widget.text()
        for kind in (QLabel, QAbstractButton)
        for widget in window.findChildren(kind)
        if widget.isVisible()
    ]
    assert [text for text in texts if re.search("[a-z]{4}", text)] == []
    assert not window.results.tabBar().isVisible()
    press(window, "Ctrl+Z")
    assert window.document.project.section("C1").fc == 280
    assert new_window().menus.actions["language:zh_TW"].isChecked()


def test_the_locale_chooses_the_language(new_window, monkeypatch, chinese_font):
    monkeypatch.setenv("LANGUAGE", "zh_TW")
    assert new_window().menus.actions["new"].text() == "新增專案"


def test_without_a_chinese_font_it_says_so_and_speaks_english(new_window, monkeypatch):
    monkeypatch.setenv("LANGUAGE", "zh_TW")
    monkeypatch.setattr(preferences, "has_chinese_font", lambda: False)
    with answering(button("OK")) as texts:
        new_window()
    assert "No Traditional Chinese font" in texts[0] and language() == "en"


def test_the_layout_is_remembered(window, new_window):
    window.document.load(samples.project(samples.column()))
    QApplication.processEvents()
    window.pane_layout.moveSplitter(260, 1)
    window.menus.actions["pane:checks"].trigger()
    window.close()
    later = new_window()
    later.document.load(samples.project(samples.column()))
    QApplication.processEvents()
    assert later.tree.width() == 260 and not later.checks.isVisible()
    later.menus.actions["reset"].trigger()
    assert later.tree.width() < 200 and later.checks.isVisible()


def test_mangled_settings_are_ignored(new_window):
    for name in ("language", "units", "appearance", "geometry", "layout/across", "recent", "folder"):
        settings().setValue(name, 7)
    assert new_window().pages.start.isVisible()


@pytest.mark.parametrize("key", ["C1", "G1", "J1", "J1/E"])
def test_every_tab_fits_a_laptop_with_the_canvas_the_largest_thing(window, key):
    window.document.load(samples.interior_joint())
    click_item(window, key)
    for view in views.views_of(*window.document.opened):
        assert click_tab(window, view).isVisible()
        assert window.size().toTuple() == LAPTOP
    areas = [pane.width() * pane.height() for pane in (window.workspace, *window.pane_layout.panes.values())]
    assert max(areas) == areas[0]
