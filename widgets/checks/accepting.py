"""The line under a check's working where advice is accepted with a reason."""

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QLineEdit, QPushButton, QWidget

from design.evaluation.acceptance import can_accept
from design.model.values import LONGEST_LABEL
from design.results import Check
from resources.i18n import tr
from widgets.common.boxes import hbox


class AcceptBar(QWidget):
    accepted = Signal(str)
    """With the reason."""
    withdrawn = Signal()

    def __init__(self) -> None:
        super().__init__()
        self._subject: object = None
        self.reason = QLineEdit(placeholderText=tr("Why this advice is not followed"), maxLength=LONGEST_LABEL)
        self.accept, self.withdraw = QPushButton(tr("Accept")), QPushButton(tr("Withdraw"))
        self.accept.setEnabled(False)
        self.reason.textChanged.connect(lambda text: self.accept.setEnabled(bool(text.strip())))
        self.reason.returnPressed.connect(self.accept.click)
        # A pasted reason may hold tabs or line breaks, which a project file cannot.
        self.accept.clicked.connect(lambda: self.accepted.emit(" ".join(self.reason.text().split())))
        self.withdraw.clicked.connect(self.withdrawn)
        hbox(self.reason, self.accept, self.withdraw, on=self, margins=(4, 2, 4, 2))

    def display(self, item_id: str, check: Check) -> None:
        """What is being typed stays, as long as the same advice is shown."""
        self.setVisible(can_accept(check))
        self.withdraw.setVisible(bool(check.accepted))
        if (subject := (item_id, check.rule, check.accepted)) != self._subject:
            self._subject = subject
            self.reason.setText(check.accepted)
