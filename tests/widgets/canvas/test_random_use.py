"""Seeded random clicks, drags and keys. pytest-qt fails a test on any exception inside an event handler."""

import random

import pytest
from PySide6.QtCore import QPoint, Qt
from PySide6.QtGui import QContextMenuEvent
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from design.layout.edits.templates import TEMPLATES, add_template
from tests.samples import project
from tests.widgets.canvas.bench import PLAIN, SHIFT, Bench, click, drag, hover, pixel, type_in, wheel
from widgets.joint.editor import JointPanel
from widgets.section.editor import SectionPanel

KEYS = [Qt.Key_Escape, Qt.Key_Escape, Qt.Key_Delete, Qt.Key_Left, Qt.Key_Up, Qt.Key_Home, Qt.Key_F3, *"mbtslh"]
TYPED = ["0", "-5", "5000", "0,0", "@10,10", "@900<45", "3,", "99999,99999"]
STEPS = 14


def somewhere(dice, view):
    """Mostly on a part or a grip, where things happen."""
    spots = [grip.at for grip in view.grips()] + [next(target.snap_points()) for target in view.targets]
    point = pixel(view, dice.choice(spots)) if spots and dice.random() < 0.8 else QPoint(-1, -1)
    inside = view.rect().adjusted(1, 1, -1, -1).contains(point)
    return point if inside else QPoint(dice.randrange(1, view.width()), dice.randrange(1, view.height()))


def use_the_menu(dice, view, at):
    QApplication.sendEvent(view, QContextMenuEvent(QContextMenuEvent.Mouse, at, view.mapToGlobal(at)))
    if menu := QApplication.activePopupWidget():
        action = dice.choice([each for each in menu.actions() if not each.isSeparator()])
        (dice.choice(action.menu().actions()) if action.menu() else action).trigger()
        menu.close()
        view.activateWindow()
        QApplication.processEvents()


@pytest.mark.parametrize("template", TEMPLATES, ids=lambda each: each.key)
def test_no_use_of_an_editor_raises_or_leaves_a_preview_behind(qtbot, template):
    dice = random.Random(template.key)
    qtbot.addWidget(panel := JointPanel() if template.kind == "joint" else SectionPanel())
    bench = Bench(panel, *add_template(project(), template), (700, 480))
    history = [bench.project]
    for _ in range(STEPS):
        view = dice.choice(panel.views)
        view.setFocus()
        at, roll = somewhere(dice, view), dice.random()
        if roll < 0.3:
            drag(view, at, at + QPoint(dice.randint(-90, 90), dice.randint(-90, 90)))
        elif roll < 0.5:
            click(view, at, dice.choice([PLAIN, SHIFT]))
        elif roll < 0.7:
            QTest.keyClick(view, dice.choice(KEYS))
        elif roll < 0.8:
            type_in(view, dice.choice(TYPED))
        elif roll < 0.9:
            use_the_menu(dice, view, at)
        elif roll < 0.95:
            wheel(view, at, dice.choice([-3, 3]))
        else:
            bench.project = dice.choice(history)
            bench.display(bench.project)
        hover(view, at)
        view.describe(view.selection[0] if view.selection else "")
        history.append(bench.project)
    for view in panel.views:
        QTest.keyClick(view, Qt.Key_Escape)
    assert bench.shown.project == bench.project
