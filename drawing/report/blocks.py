"""Headings, paragraphs and tables, as strips."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace

from design.results import STATUS_TITLES, Status
from drawing.marks import ALIGN_SHARE, Align
from drawing.report.lettering import (
    ACCENT,
    AMBER,
    BODY,
    CELL,
    CHAPTER,
    FAINT,
    GREEN,
    HEADING,
    RED,
    STRONG,
    TINT,
    Style,
    wrapped,
)
from drawing.report.pages import WIDTH, Anchor, Badge, Mark, PageLine, PageNumber, Patch, Strip, Words
from resources.i18n import tr

PAD = 1.2
ROW_PAD = 0.55
BADGE_ROOM = 4.2
SHORT_TABLE = 6  # rows that are not worth cutting
STATUS_COLOURS = {Status.PASS: GREEN, Status.ADVICE: AMBER, Status.NOT_CHECKED: FAINT, Status.FAIL: RED}


@dataclass(frozen=True, slots=True)
class Styled:
    text: str
    style: Style


@dataclass(frozen=True, slots=True)
class PageOf:
    anchor: Anchor


Columns = list[tuple[str, float] | tuple[str, float, Align]]
"""Each has its title, its share of the width, and its alignment unless that is left."""
Cell = str | Styled | Status | PageOf


def gap(height: float, keep_with_next: bool = False) -> Strip:
    return Strip(height, keep_with_next=keep_with_next)


def rule_across(y: float, left: float = 0.0, right: float = WIDTH) -> PageLine:
    return PageLine(((left, y), (right, y)))


def frame(left: float, top: float, right: float, bottom: float, colour: str = FAINT, weight: float = 0.18) -> PageLine:
    return PageLine(((left, top), (right, top), (right, bottom), (left, bottom), (left, top)), colour, weight)


def lines_of(text: str, style: Style, x: float, y: float, width: float, align: Align = "left") -> list[Mark]:
    at = x + width * ALIGN_SHARE[align]
    return [Words(at, y + n * style.leading, line, style, align) for n, line in enumerate(wrapped(text, style, width))]


def verdict(status: Status, x: float, y: float) -> list[Mark]:
    style = STRONG.coloured(STATUS_COLOURS[status])
    return [Badge(x + 1.5, y + style.leading / 2, status), Words(x + BADGE_ROOM, y, tr(STATUS_TITLES[status]), style)]


def chapter(text: str, anchor: Anchor, style: Style = CHAPTER, starts_page: bool = True, width: float = WIDTH) -> Strip:
    """A heading that the contents and the bookmarks list."""
    above = 0.0 if starts_page else 7.0
    marks = lines_of(text, style, 0, above, width)
    bottom = above + len(marks) * style.leading + 0.5
    marks.append(PageLine(((0, bottom), (WIDTH, bottom)), ACCENT, 0.35))
    return Strip(bottom + 2.5, marks, True, starts_page, anchor=anchor, title=text)


def heading(text: str, width: float = WIDTH) -> Strip:
    marks = lines_of(text, HEADING, 0, 3.5, width)
    return Strip(4.3 + len(marks) * HEADING.leading, marks, keep_with_next=True)


def paragraph(text: str, style: Style = BODY, indent: float = 0.0, keep_with_next: bool = False) -> list[Strip]:
    lines = wrapped(text, style, WIDTH - indent)
    strips = [Strip(style.leading, [Words(indent, 0, line, style)], keep_with_next) for line in lines]
    strips[-1].height += 1.5
    return strips


def bullets(texts: Iterable[str]) -> list[Strip]:
    strips = []
    for text in texts:
        lines = paragraph(text, indent=5)
        lines[0].marks.append(Patch(1.5, BODY.leading / 2 - 0.4, 1, 1, ACCENT, round=True))
        strips += lines
    return strips


def _row(columns: Columns, cells: Sequence[Cell], width: float) -> Strip:
    marks: list[Mark] = []
    x, height, unit = 0.0, 0.0, width / sum(share for _, share, *_ in columns)
    for (_, share, *align), cell in zip(columns, cells, strict=True):
        room = share * unit - 2 * PAD
        if isinstance(cell, Status):
            marks += verdict(cell, x + PAD, ROW_PAD)
            height = max(height, STRONG.leading)
        elif isinstance(cell, PageOf):
            marks.append(PageNumber(x + PAD + room, ROW_PAD, cell.anchor, CELL))
        elif cell:
            text, style = (cell.text, cell.style) if isinstance(cell, Styled) else (cell, CELL)
            lines = lines_of(text, style, x + PAD, ROW_PAD, room, *align)
            marks += lines
            height = max(height, len(lines) * style.leading)
        x += share * unit
    height = (height or CELL.leading) + 2 * ROW_PAD
    return Strip(height, [*marks, rule_across(height, 0, width)])


def table(columns: Columns, rows: Iterable[Sequence[Cell]], width: float = WIDTH) -> list[Strip]:
    """Its header, if any column has a title, comes again on each page."""
    strips = [_row(columns, cells, width) for cells in rows]
    for strip in strips[:-1] if len(strips) <= SHORT_TABLE else strips[-2:-1]:
        strip.keep_with_next = True
    if not strips or not any(title for title, *_ in columns):
        return strips
    header = _row(columns, [Styled(column[0], STRONG) for column in columns], width)
    header.marks.insert(0, Patch(0, 0, width, header.height, TINT))
    header.keep_with_next = True
    for strip in strips:
        strip.header = header
    return [header, *strips]


def facts(rows: Iterable[tuple[Cell, Cell]], width: float = WIDTH, label_width: float = 42.0) -> list[Strip]:
    """Labels with their values."""
    labelled = [(Styled(label, CELL.coloured(FAINT)) if type(label) is str else label, value) for label, value in rows]
    return table([("", label_width), ("", width - label_width)], labelled, width)


def moved(mark: Mark, dx: float, dy: float) -> Mark:
    if isinstance(mark, PageLine):
        return replace(mark, points=tuple((x + dx, y + dy) for x, y in mark.points))
    return replace(mark, x=mark.x + dx, y=mark.y + dy)


def side_by_side(*columns: tuple[float, Sequence[Strip]]) -> Strip:
    """Each column is where it starts and its strips. The whole is one strip, so keep it shorter than a page."""
    whole = Strip(0.0)
    for x, strips in columns:
        y = 0.0
        for strip in strips:
            whole.marks += [moved(mark, x, y) for mark in strip.marks]
            y += strip.height
        whole.height = max(whole.height, y)
    return whole
