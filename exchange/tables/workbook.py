"""Reading the sheets of an xlsx workbook."""

import io
import re
import warnings
import zipfile
from collections.abc import Callable
from contextlib import suppress
from dataclasses import replace
from datetime import date, time, timedelta
from functools import partial
from typing import Any

from openpyxl import Workbook, load_workbook
from openpyxl.utils import range_boundaries
from openpyxl.utils.escape import unescape

from design.errors import InputError
from design.model.files.text import LARGEST_FILE, MEGABYTE
from exchange.tables import package
from exchange.tables.grid import MOST_COLUMNS, Grid, clean, is_within_limits, put, require_within_limits
from exchange.tables.notation import DATE, UNCALCULATED
from resources.i18n import Text

LARGEST_UNPACKED = 3 * LARGEST_FILE
ROWS_KEPT = 100  # of a sheet that is too large: enough to tell whether it is needed

# A workbook read row by row does not tell of these, and one read whole takes ten times the memory.
_MERGED = re.compile(rb'<(?:\w+:)?mergeCell ref="([A-Z]+\d+:[A-Z]+\d+)"')
_HIDDEN_ROW = re.compile(rb'<(?:\w+:)?row (?=[^>]*hidden="(?:1|true)")[^>]*?\br="(\d+)"')
_NO_VALUE = re.compile(  # but a text formula's empty <v> is its result
    rb'<(?:\w+:)?c (?=[^>]*\br="([A-Z]+\d+)")(?=([^>]*t="str")?)[^>]*><(?:\w+:)?f\b[^>]*(?:/>|>[^<]*</[\w:]+>)'
    rb"(?(2)|(?:<(?:\w+:)?v ?(?:/>|></[\w:]+>))?)</(?:\w+:)?c>"
)


def workbook_grids(name: str, content: bytes, tick: Callable[[], None]) -> list[Grid]:
    try:
        with zipfile.ZipFile(io.BytesIO(content)) as archive, warnings.catch_warnings():
            warnings.simplefilter("ignore")  # about styles and extensions, which are not read
            if sum(part.file_size for part in archive.infolist()) > LARGEST_UNPACKED:
                raise InputError(Text("unpacked, it is over the limit of {most} MB", most=LARGEST_UNPACKED // MEGABYTE))
            parts, book = package.sheet_parts(archive), _opened(content, archive)
            has_strikes = package.STYLES in archive.namelist() and b"strike" in archive.read(package.STYLES)
            return [
                _grid(name, sheet, archive.read(parts[sheet.title]), has_strikes, tick) for sheet in book.worksheets
            ]
    except InputError:
        raise
    except Exception:  # a damaged archive can fail in any way inside the library
        raise InputError(Text("it is damaged, or not an xlsx workbook; save it again as xlsx or CSV")) from None


def _opened(content: bytes, archive: zipfile.ZipFile) -> Workbook:
    load = partial(load_workbook, read_only=True, data_only=True, keep_links=False)
    if not package.is_strict(archive):
        with suppress(Exception):  # most often over a style that Excel itself overlooks
            return load(io.BytesIO(content))
    return load(io.BytesIO(package.mended(archive)))


def _grid(name: str, sheet: Any, xml: bytes, has_strikes: bool, tick: Callable[[], None]) -> Grid:
    title = clean(sheet.title)
    grid = Grid(f"{name} [{title}]", [], sheet=title, hidden=sheet.sheet_state != "visible", book=name)
    sheet.reset_dimensions()  # some programs state them wrongly, which would cut rows off
    rows, count, last_used = grid.rows, 0, 0
    for cells in sheet.iter_rows(values_only=not has_strikes):
        tick()
        row = [_text(cell.value if has_strikes else cell) for cell in cells]
        if has_strikes:
            grid.struck.update((len(rows), n) for n, cell in enumerate(cells) if row[n] and cell.font.strike)
        while row and not row[-1]:
            row.pop()
        rows.append(row[:MOST_COLUMNS])
        count, last_used = count + len(cells), len(rows) if row else last_used
        # Empty formatted cells are common, so more of them are allowed.
        if not is_within_limits(max(last_used, len(rows) // 3), len(row), count // 3):
            return replace(grid, rows=rows[:ROWS_KEPT], is_cut_short=True)
    for reference, _ in _NO_VALUE.findall(xml) if re.search(rb"[<:]f[ >]", xml) else ():
        left, top, _, _ = _bounds(reference)
        put(rows[top], left, UNCALCULATED)
        last_used = max(last_used, top + 1)
    del rows[last_used:]
    _fill_merged(grid, [_bounds(reference) for reference in _MERGED.findall(xml)])
    grid.hidden_rows = frozenset(int(number) - 1 for number in _HIDDEN_ROW.findall(xml))
    return grid


def _text(value: object) -> str:
    if value is None:
        return ""
    if isinstance(value, date | time | timedelta):
        return DATE
    if isinstance(value, float):
        return f"{value:.15g}"
    return clean(unescape(str(value)))  # openpyxl leaves a carriage return as _x000D_


def _bounds(reference: bytes) -> list[int]:
    """Left, top, right and bottom, from zero."""
    return [(edge or 1) - 1 for edge in range_boundaries(reference.decode("ascii"))]


def _fill_merged(grid: Grid, ranges: list[list[int]]) -> None:
    """Each cell of a merged range gets its value; but a heading across an otherwise empty row stays one cell."""
    rows, filled = grid.rows, 0
    for left, top, right, bottom in ranges:
        text = rows[top][left] if top < len(rows) and left < len(rows[top]) else ""
        if text and not (right > left and sum(map(bool, rows[top])) == 1):
            covered, columns = rows[top : bottom + 1], range(left, min(right + 1, MOST_COLUMNS))
            filled += len(covered) * len(columns)
            require_within_limits(0, 0, filled)
            for index, row in enumerate(covered, top):
                for column in columns:
                    put(row, column, text)
                    if (top, left) in grid.struck:
                        grid.struck.add((index, column))
