"""A line to type in, with the input method off unless it is for words."""

from typing import Any

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QLineEdit


class LatinLineEdit(QLineEdit):
    """Under Zhuyin the digit keys type phonetic signs, so every number would need a switch to English first."""

    takes_chinese = False

    def inputMethodQuery(self, query: Qt.InputMethodQuery, *argument: Any) -> Any:
        if query == Qt.InputMethodQuery.ImEnabled and not self.takes_chinese:
            return False  # a QLineEdit answers this without looking at WA_InputMethodEnabled
        return super().inputMethodQuery(query, *argument)
