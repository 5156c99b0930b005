"""The grids in a file, whatever its name says it is."""

from collections.abc import Callable
from pathlib import Path

from design.errors import InputError
from design.model.files.text import decode, naming, read_file
from exchange.tables.grid import Grid, grid_from_text
from resources.i18n import Text

_ZIP, _OLD_OFFICE = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"


def read_grids(path: Path, tick: Callable[[], None] = lambda: None) -> list[Grid]:
    """`tick` is called often while a workbook is read; it may raise to stop."""
    content = read_file(path)
    with naming(path):
        if content.startswith(_OLD_OFFICE):
            raise InputError(
                Text("it is an old xls workbook, or has a password; save it as xlsx without one, or as CSV")
            )
        if content.startswith(_ZIP):
            from exchange.tables.workbook import workbook_grids  # openpyxl is slow to load

            return workbook_grids(path.name, content, tick)
        text, encoding = decode(content)
        if text.lstrip().startswith(("{", "<", "%PDF")):
            raise InputError(Text("it is not a CSV file or an xlsx workbook"))
        return [grid_from_text(path.name, text, encoding)]
