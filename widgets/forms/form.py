"""A form for any model: its fields as rows, its groups and lists as nested forms. What is folded is not built."""

from collections.abc import Callable, Sequence
from functools import partial
from typing import Any

from PySide6.QtCore import QSize, Qt
from PySide6.QtWidgets import QCheckBox, QFrame, QSizePolicy, QToolButton, QWidget

from design.model.base import Model
from resources.i18n import tr
from widgets.common.boxes import FLUSH, STRETCH, hbox, vbox
from widgets.common.icons import icon
from widgets.common.messages import caption, plain_label, tooltip
from widgets.forms.binding import Action, Binding, Commit, Scope
from widgets.forms.layouts import first_value, rows_of
from widgets.forms.rows import ActionRow, FormRow, field_row, small_button

INDENT = 14  # pixels, of a heading for each group that it stands in


_column = partial(vbox, margins=FLUSH, spacing=4)


class Fold(QToolButton):
    def __init__(self, title: str, role: str, is_open: bool) -> None:
        super().__init__(toolButtonStyle=Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
        self.setCheckable(True)
        self.setText(caption(title))
        self.setProperty("role", role)
        self.setIconSize(QSize(14, 14))
        self.setChecked(is_open)
        self._point(is_open)
        self.toggled.connect(self._point)

    def _point(self, is_open: bool) -> None:
        self.setIcon(icon("unfolded" if is_open else "folded"))


class Form(QWidget):
    """A row is built when it first applies, and then kept, so that the focus survives an edit."""

    def __init__(self, commit: Commit, group: str = "") -> None:
        """`group` is the title above a nested form."""
        super().__init__()
        self.rows: dict[str, FormRow] = {}
        title = tr("{group}: more").format(group=group) if group else tr("Other properties")
        self.more = Fold(title, "fold" if group else "rest", False)
        self.more.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Fixed)
        self.more.toggled.connect(lambda: self.display(self._model, self._scope))
        self._commit = commit
        self._bindings: dict[str, Binding | Action] = {}
        self._layout = _column(self.more, on=self)

    def display(self, model: Model, scope: Scope) -> None:
        self._model, self._scope = model, scope
        common, rare = ({n: b for n, b in rows.items() if b.applies(model, scope)} for rows in rows_of(type(model)))
        shown = common | rare if self.more.isChecked() else common
        for name, row in self.rows.items():
            if shown.get(name) is not self._bindings[name]:
                row.hide()
        order: list[QWidget] = [self._row(name, binding, name in common) for name, binding in shown.items()]
        order.insert(len(common), self.more)
        for position, widget in enumerate(order):
            if self._layout.indexOf(widget) != position:
                self._layout.insertWidget(position, widget)
            if isinstance(widget, FormRow):
                widget.display(model, scope.within(model))
                widget.show()
        self.more.setVisible(bool(rare))

    def _row(self, name: str, binding: Binding | Action, is_open: bool) -> FormRow:
        if self._bindings.get(name) is not binding:
            if name in self.rows:
                self._layout.removeWidget(self.rows[name])
                self.rows[name].deleteLater()
            self._bindings[name] = binding
            if isinstance(binding, Action):
                self.rows[name] = ActionRow(binding, self._commit)
            elif binding.spec.group:
                self.rows[name] = GroupRow(binding, self._commit, is_open and not binding.folded)
            elif binding.spec.entry_group:
                self.rows[name] = ListRow(binding, self._commit, is_open and not binding.folded)
            else:
                self.rows[name] = field_row(binding, self._commit)
        return self.rows[name]


class _HeadedRow(FormRow):
    def __init__(self, binding: Binding, commit: Commit, is_open: bool) -> None:
        super().__init__(commit)
        self.binding, self.title = binding, tr(binding.spec.title)
        self.fold = Fold(self.title, "group", is_open)
        self.fold.setToolTip(tooltip(binding.spec.hint and tr(binding.spec.hint)))
        self.fold.toggled.connect(lambda: self.refresh())
        header = QFrame()
        header.setProperty("role", "rule")
        self.header = hbox(self.fold, STRETCH, on=header)
        self.grid.setContentsMargins(0, 3, 0, 0)
        self.grid.addWidget(header, 0, 0, 1, 2)

    def display(self, model: Model, scope: Scope) -> None:
        super().display(model, scope)
        self.header.setContentsMargins(INDENT * (len(scope.owners) - 1), 3, 0, 0)

    def write(self, value: Any, title: str) -> None:
        self._commit(self.binding.changed(self.model, value, self.scope), title)

    def change(self, value: Callable[[], Any], title: str) -> bool:
        edit = title.format(group=self.title)
        return self.attempt(lambda: self.binding.changed(self.model, value(), self.scope), edit)

    def first(self, kind: type[Model] | None) -> Model:
        assert kind is not None
        return self.binding.first(self.model, self.scope) if self.binding.first else first_value(kind)


class GroupRow(_HeadedRow):
    """An optional group has a tick box that adds or removes it."""

    def __init__(self, binding: Binding, commit: Commit, is_open: bool) -> None:
        super().__init__(binding, commit, is_open)
        self.form = Form(self.write, self.title)
        self.grid.addWidget(self.form, 2, 0, 1, 2)
        self.editor = QCheckBox()
        self.editor.setAccessibleName(self.title)
        self.editor.clicked.connect(self._switch)
        self._summary = plain_label(role="faint")
        self._summary.setMinimumWidth(1)
        self.header.addWidget(self._summary)
        self.header.addWidget(self.editor)
        self.editor.setVisible(binding.spec.optional)

    def display(self, model: Model, scope: Scope) -> None:
        super().display(model, scope)
        value = self.binding.value(model, scope)
        self.editor.setChecked(value is not None)
        self.fold.setEnabled(value is not None)
        is_open = value is not None and self.fold.isChecked()
        summary = self.binding.summary
        self._summary.setText(summary(value) if summary and value is not None and not is_open else "")
        if is_open:
            self.form.display(value, scope)
        self.form.setVisible(is_open)

    def _switch(self, wanted: bool) -> None:
        title = tr("Add {group}") if wanted else tr("Remove {group}")
        if not self.change(lambda: self.first(self.binding.spec.group) if wanted else None, title):
            self.editor.setChecked(not wanted)
        elif wanted:
            self.fold.setChecked(True)


class ListRow(_HeadedRow):
    def __init__(self, binding: Binding, commit: Commit, is_open: bool) -> None:
        super().__init__(binding, commit, is_open)
        self.forms: list[Form] = []
        self._frames: list[QWidget] = []
        self.editor = small_button("add", tr("Add an entry"), self._add)
        self.header.addWidget(self.editor)
        self._body = QWidget()
        self._entries = _column(on=self._body)
        self.grid.addWidget(self._body, 2, 0, 1, 2)

    @property
    def values(self) -> Sequence[Model]:
        return self.binding.value(self.model, self.scope) or ()

    def display(self, model: Model, scope: Scope) -> None:
        super().display(model, scope)
        self.fold.setText(caption(f"{self.title} ({len(self.values)})"))
        self.editor.setEnabled(len(self.values) != self.binding.spec.most)
        shown = self.values if self.fold.isChecked() else ()
        while len(self.forms) < len(shown):
            self._add_frame(len(self.forms))
        for form, value in zip(self.forms, shown, strict=False):
            form.display(value, scope)
        for number, frame in enumerate(self._frames):
            frame.setVisible(number < len(shown))
        self._body.setVisible(bool(shown))

    def _add_frame(self, number: int) -> None:
        frame, form = QWidget(), Form(partial(self._replace, number), self.title)
        title = plain_label(f"{self.title} {number + 1}", "faint")
        remove = small_button("delete", tr("Remove this entry"), lambda: self._remove(number))
        _column(hbox(title, remove, grow=title), form, on=frame)
        self._entries.addWidget(frame)
        self._frames.append(frame)
        self.forms.append(form)

    def _replace(self, number: int, value: Model, title: str) -> None:
        self.write((*self.values[:number], value, *self.values[number + 1 :]), title)

    def _add(self) -> None:
        if self.change(lambda: (*self.values, self.first(self.binding.spec.entry_group)), tr("Add {group}")):
            self.fold.setChecked(True)

    def _remove(self, number: int) -> None:
        self.change(lambda: (*self.values[:number], *self.values[number + 1 :]), tr("Remove {group}"))
