"""Follows the project's rule sets, and shows which results a switch changes."""

from collections.abc import Sequence

from PySide6.QtCore import QObject, QTimer, Signal
from PySide6.QtWidgets import QWidget

from app.window.document import Document
from design.editions import CONCRETE_EDITIONS, EDITIONS, STEEL_EDITIONS
from design.evaluation.changes import Change, changes_between
from design.model.project import Item, Project
from resources.i18n import tr
from widgets.common.tasks import TaskProgress, run_task

MOST_COMPARED_UNASKED = 150  # items; in a larger project only the open one is compared at once


def _rules(project: Project) -> dict[str, str]:
    return {"rules": project.rules, "concrete_rules": project.concrete_rules, "steel_rules": project.steel_rules}


def _title(project: Project, other: Project) -> str:
    """Of the project's rule set that the other does not have."""
    if project.rules != other.rules:
        return tr(project.basis.edition.title)
    if project.concrete_rules != other.concrete_rules:
        return tr(CONCRETE_EDITIONS[project.concrete_rules].title)
    return tr(STEEL_EDITIONS[project.steel_rules])


class RuleSwitch(QObject):
    compared = Signal(object, str, str, str)
    """The changes, the titles of the old and the new rule set, and the item's id if only one was compared."""
    outdated = Signal()

    def __init__(self, window: QWidget, document: Document) -> None:
        super().__init__(window)
        self._window, self._document = window, document
        self._seen = self._before = self._after = _rules(self._document.project)
        self._document.edited.connect(self._follow)
        self._document.loaded.connect(self._forget)
        self._timer = QTimer(self, singleShot=True)  # lets the window show the new results first
        self._timer.timeout.connect(self._compare)

    def switch_to(self, rules: str) -> None:
        title = tr("Change {field}").format(field=tr("SRC rules"))
        self._document.edit(self._document.project.changed(rules=rules), title)

    def compare_with_other(self) -> None:
        """Without switching."""
        self._before = _rules(self._document.project)
        self._after = self._before | {"rules": next(name for name in EDITIONS if name != self._before["rules"])}
        self._compare()

    def compare_all(self) -> None:
        self._show(self._document.project.items)

    def _forget(self) -> None:
        self._timer.stop()

    def _follow(self) -> None:
        old, self._seen = self._seen, _rules(self._document.project)
        self.outdated.emit()  # any edit makes the last comparison stale
        if old != self._seen and self._document.project.sections:
            self._before, self._after = old, self._seen
            self._timer.start()

    def _compare(self) -> None:
        items, (item, _) = self._document.project.items, self._document.opened
        self._show(items if len(items) <= MOST_COMPARED_UNASKED else (item or items[0],))

    def _show(self, items: Sequence[Item]) -> None:
        from design.evaluation.project import evaluate_item

        before, after = (self._document.project.changed(**rules) for rules in (self._before, self._after))

        def compare(task: TaskProgress) -> list[Change]:
            changes: list[Change] = []
            for done, item in enumerate(items):
                if task.cancelled():
                    break
                task.report(done, len(items), item.id)
                changes += changes_between(evaluate_item(before, item), evaluate_item(after, item))
            return sorted(changes, key=lambda change: change.weight, reverse=True)

        changes = run_task(self._window, tr("Comparing the rule sets"), compare)
        if changes is not None:
            old, new = _title(before, after), _title(after, before)
            only = "" if len(items) == len(after.items) else items[0].id
            self.compared.emit(changes, old, new, only)
