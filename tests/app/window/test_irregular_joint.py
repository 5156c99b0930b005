"""An irregular joint, built from the start page with real mouse and key events, in under 40 actions.

One action is a click, a shortcut, or a field that is typed over and entered. A menu or a drop-down list takes two: one
to open it and one to choose. Unfolding a group, or scrolling to a field, is one more.
"""

from PySide6.QtCore import Qt
from PySide6.QtGui import QContextMenuEvent
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from app.window import views
from design.evaluation.project import evaluate_project
from design.layout.edits.patterns import pattern_text
from design.layout.flush import beam_offset
from design.results import Status
from resources.i18n import tr
from tests.app.window.test_jobs import failing
from tests.app.window.user import click_item, press
from tests.widgets.forms.filling import choose, click, fill
from widgets.forms.form import Fold


class CountedUser:
    def __init__(self, window):
        self.window, self.actions = window, []

    def click(self, widget):
        self.actions.append("click")
        click(widget)

    def press(self, keys):
        self.actions.append(keys)
        press(self.window, keys)

    def open(self, key):
        self.actions.append(key)
        click_item(self.window, key)

    def fill(self, path, text):
        self._reach(path)
        self.actions.append(text)
        fill(self.window.properties, path, text)

    def choose(self, path, value):
        self._reach(path)
        self.actions += [path, value]
        choose(self.window.properties, path, value)

    def choose_from_menu(self, view, title):
        self.actions += ["right click", title]
        corner = view.rect().bottomRight() * 0.9
        QApplication.sendEvent(view, QContextMenuEvent(QContextMenuEvent.Mouse, corner, view.mapToGlobal(corner)))
        menu = QApplication.activePopupWidget()
        entry = next(action for action in menu.actions() if action.text() == tr(title))
        QTest.mouseClick(menu, Qt.LeftButton, pos=menu.actionGeometry(entry).center())
        QApplication.processEvents()

    def _reach(self, path):
        properties = self.window.properties
        folded = [fold for fold in properties.findChildren(Fold) if not fold.isChecked()]
        scrolled = properties.verticalScrollBar().value()
        properties.row(*path.split())
        self.actions += ["unfold" for fold in folded if fold.isChecked()]
        if properties.verticalScrollBar().value() != scrolled:
            self.actions.append("scroll")


def build(user):
    window = user.window
    user.click(window.pages.start.links[window.menus.actions["new"]])
    user.actions.append("scroll")
    window.pages.templates.ensureWidgetVisible(card := window.pages.templates.cards["box-joint"])
    user.click(card)
    user.choose("all_bars", "mixed")

    user.open("C1")
    user.fill("size", "100×100 cm")
    user.fill("steel shape", "BOX650×650×32")
    user.fill("pattern", "20-#10")

    user.open("G1")
    user.fill("size", "60×85 cm")
    user.fill("steel shape", "BH600×250×14×25")
    user.fill("pattern", "4+2-#8/4-#8")
    user.press("Ctrl+D")
    user.fill("size", "60×75 cm")
    user.fill("steel shape", "BH500×250×14×25")

    user.open("J1/E")
    user.fill("skew", "15")
    user.open("J1/N")
    user.fill("drop", "10 cm")
    user.open("J1/W")
    user.choose("section", "G2")
    user.open("J1/S")
    user.choose("flush", "W")
    user.open("J1")
    user.choose_from_menu(window.workspace.panel(views.JOINT).plan, "Lay out the bars anew")


def test_a_joint_with_a_flush_a_dropped_a_shallower_and_a_skewed_beam_takes_under_40_actions(window):
    build(user := CountedUser(window))
    assert len(user.actions) < 40

    project = window.document.project
    (joint,) = project.joints

    def described(name):
        section = project.section(name)
        return section.size, section.steel.shape, pattern_text(section)

    assert described(joint.column) == ((1000, 1000), "BOX650x650x32", "20-D32")
    deep, shallow = ((600, 850), "BH600x250x14x25", "4+2-D25/4-D25"), ((600, 750), "BH500x250x14x25", "4+2-D25/4-D25")
    assert {
        name: (described(beam.section), beam.skew, beam.drop, beam.flush) for name, beam in joint.named_beams.items()
    } == {"E": (deep, 15, 0, None), "N": (deep, 0, 100, None), "W": (shallow, 0, 0, None), "S": (deep, 0, 0, "W")}
    assert abs(beam_offset(project.assembly(joint), joint.beam("S"))) == (1000 - 600) / 2

    assert failing(window) == set()
    checks = [check for result in evaluate_project(project) for check in result.checks]
    assert [check.rule.id for check in checks if check.status is Status.FAIL] == []
    assert {check.status for check in checks if check.rule.id == "src.joint.passage"} == {Status.PASS}
