"""The border and title block, with the attributes that each page fills in."""

import math
from collections.abc import Collection, Mapping
from dataclasses import dataclass, replace
from itertools import accumulate
from typing import TYPE_CHECKING

from design.model.project import Project
from design.shapes.outline import XY, Outline
from drawing.lettering import ASCENT, DESCENT, LINE_PITCH, NARROWEST, SMALL, TEXT, fitted, text_width, wrapped
from drawing.marks import Box, Label, Plain, Stroke, polyline, raised
from resources.i18n import N_, Text, tr

if TYPE_CHECKING:
    from ezdxf.layouts import BlockLayout


@dataclass(frozen=True, slots=True)
class Paper:
    name: str
    size: XY
    lettering: float  # how much larger text and symbols are than on A3


PAPERS = {"A3": Paper("A3", (420.0, 297.0), 1.0), "A1": Paper("A1", (841.0, 594.0), 1.6)}
REVISION_ROWS = 3
LOWERED = 0.7  # of an attribute's height
BINDING, MARGIN, INSET, ROW = 20.0, 10.0, 3.0, 5.5  # mm on A3


@dataclass(frozen=True, slots=True)
class Attribute:
    tag: str  # as in the drawing
    means: str  # a key of `title_values`; anything else keeps its default text
    label: Label  # where and how it is written, and its default text
    room: float
    rise: XY = (0.0, 0.0)  # the bottom and top of its cell, from the baseline, if the text may take several lines

    def filled(self, values: Mapping[str, str]) -> list[Label]:
        """Its lines. To fit the cell they are wrapped, then lowered, then narrowed, and only then cut short."""
        label, (bottom, top) = self.label, self.rise
        text, room = values.get(self.means, label.text), self.room / label.squeeze
        least = min(SMALL, label.height)
        sizes = [(label.height + (least - label.height) * n / 8, 1.0) for n in range(9)]
        for height, squeeze in [*sizes, (least, 0.8), (least, NARROWEST)]:
            lines = wrapped(text, room / squeeze, height)
            most = max(1 + math.floor(((top - bottom) / height - ASCENT - DESCENT) / LINE_PITCH), 1)
            if len(lines) <= most:
                break
        # A line that need only be a little lower stays whole, since CAD edits just the first as the attribute.
        if most == 1 or text_width(text, max(least, LOWERED * label.height)) <= room:
            text, height, squeeze = fitted(text, room, label.height, SMALL)
            return [replace(label, text=text, height=height, squeeze=squeeze * label.squeeze)]
        if len(lines) > most:
            lines = [*lines[: most - 1], lines[most - 1][:-1] + "…"]
        first = max(bottom + (DESCENT + (len(lines) - 1) * LINE_PITCH) * height, 0.0)
        places = (raised(label.at, first - n * LINE_PITCH * height, label.angle) for n in range(len(lines)))
        return [
            replace(label, text=line, at=at, height=height, squeeze=squeeze * label.squeeze)
            for line, at in zip(lines, places, strict=True)
        ]


@dataclass(frozen=True, eq=False)
class OfficeBlock:
    """An office's own title block. CAD gets its `block`; the marks stand for that in the PDF and the preview."""

    block: "BlockLayout"  # holds one block reference, with these attributes in this order
    marks: tuple[Plain, ...]
    attributes: tuple[Attribute, ...]
    warnings: tuple[Text, ...]


@dataclass(frozen=True)
class SheetFrame:
    """In millimetres from the paper's lower left corner. The marks and attributes are the program's own."""

    paper: Paper
    marks: tuple[Plain, ...]
    attributes: tuple[Attribute, ...]
    area: Box  # for the figures
    office: OfficeBlock | None = None

    @property
    def warnings(self) -> list[str]:
        return [str(text) for text in self.office.warnings] if self.office else []

    def drawn(self, values: Mapping[str, str]) -> list[Plain]:
        """All that shows of it on a page."""
        parts = (self.office, self) if self.office else (self,)
        labels = (label for part in parts for each in part.attributes for label in each.filled(values))
        return [*(mark for part in parts for mark in part.marks), *labels]


def title_values(project: Project) -> dict[str, str]:
    """What the project says in every title block. A page adds TITLE, NUMBER, PAGE, SCALE and STATUS."""
    settings = project.sheets
    values = {"PROJECT": project.name, "PAPER": settings.paper, "REV": ""}
    for name in ("office", "client", "date", "drawn", "designed", "checked", "approved"):
        values[name.upper()] = getattr(settings, name)
    latest = settings.revisions[-REVISION_ROWS:]
    for n in range(1, REVISION_ROWS + 1):
        values |= dict.fromkeys((f"REV{n}", f"REV{n}_DATE", f"REV{n}_NOTE"), "")
    for n, revision in enumerate(latest, 1):
        values |= {f"REV{n}": revision.mark, f"REV{n}_DATE": revision.date, f"REV{n}_NOTE": revision.description}
        values["REV"] = revision.mark
    return values


# The strip along the bottom, left to right: each column's width and its cells from the top (caption, tag, text height).
_COLUMNS = (
    (62, ((N_("Design office"), "OFFICE", 2.6), (N_("Client"), "CLIENT", 2.6))),
    (116, ((N_("Project name"), "PROJECT", 3.2), (N_("Sheet title"), "TITLE", 3.2))),
    (30, ((N_("Drawn by"), "DRAWN", 2.4), (N_("Designed by"), "DESIGNED", 2.4))),
    (30, ((N_("Checked by"), "CHECKED", 2.4), (N_("Approved by"), "APPROVED", 2.4))),
    (32, ((N_("Date"), "DATE", 2.4), (N_("Scale"), "SCALE", 2.4))),
    (40, ((N_("Design checks"), "STATUS", 2.4), (N_("Sheet no."), "NUMBER", 3.6))),
)
_REVISION_COLUMNS = ((9, N_("Rev."), ""), (23, N_("Date"), "_DATE"), (48, N_("What changed"), "_NOTE"))


def standard_frame(paper: Paper) -> SheetFrame:
    k, (width, height) = paper.lettering, paper.size
    left, bottom, right, top = BINDING * k, MARGIN * k, width - MARGIN * k, height - MARGIN * k
    strip = bottom + 4 * ROW * k
    marks: list[Plain] = [Stroke(Outline.box(left, bottom, right, top), "border")]
    marks.append(polyline([(left, strip), (right, strip)], "border"))
    attributes = []
    shares = list(accumulate((column[0] for column in (*_REVISION_COLUMNS, *_COLUMNS)), initial=0))
    xs = [left + (right - left) * share / shares[-1] for share in shares]
    marks += [polyline([(x, bottom), (x, strip)], "title") for x in xs[1:-1]]
    split = xs[len(_REVISION_COLUMNS)]
    marks += [polyline([(left, y), (split, y)], "thin") for y in (strip - n * ROW * k for n in (1, 2, 3))]
    marks.append(polyline([(split, bottom + 2 * ROW * k), (right, bottom + 2 * ROW * k)], "title"))

    def add(tag: str, column: int, baseline: float, text_height: float) -> None:
        label = Label("", ((xs[column] + xs[column + 1]) / 2, baseline), text_height * k, "title", "centre")
        attributes.append(Attribute(tag, tag, label, xs[column + 1] - xs[column] - 2 * k))

    for column, (_, caption, suffix) in enumerate(_REVISION_COLUMNS):
        at = ((xs[column] + xs[column + 1]) / 2, strip - (ROW - 1.8) * k)
        marks.append(Label(tr(caption), at, SMALL * k, "title", "centre"))
        for n in range(1, REVISION_ROWS + 1):
            add(f"REV{n}{suffix}", column, strip - ((n + 1) * ROW - 1.7) * k, TEXT)
    for column, (_, cells) in enumerate(_COLUMNS, len(_REVISION_COLUMNS)):
        for row, (caption, tag, text_height) in enumerate(cells):
            cell_top = strip - 2 * row * ROW * k
            marks.append(Label(tr(caption), (xs[column] + k, cell_top - 3.1 * k), SMALL * k, "title"))
            add(tag, column, cell_top - (2 * ROW - 2.2) * k, text_height)
    inset = INSET * k
    return SheetFrame(paper, tuple(marks), tuple(attributes), (left + inset, strip + inset, right - inset, top - inset))


def with_strip(frame: SheetFrame, tags: Collection[str]) -> SheetFrame:
    """With cells of the standard title block for these tags, in the lower right corner of the views' area."""
    k, (left, bottom, right, top) = frame.paper.lettering, frame.area
    cells = [(width * k, *cell) for width, column in _COLUMNS for cell in column if cell[1] in tags]
    x, strip = right - sum(cell[0] for cell in cells), bottom + 2 * ROW * k
    marks: list[Plain] = []
    attributes = []
    for width, caption, tag, text_height in cells:
        marks.append(Stroke(Outline.box(x, bottom, x + width, strip), "title"))
        marks.append(Label(tr(caption), (x + k, strip - 3.1 * k), SMALL * k, "title"))
        label = Label("", (x + width / 2, bottom + 2.2 * k), text_height * k, "title", "centre")
        attributes.append(Attribute(tag, tag, label, width - 2 * k))
        x += width
    area = (left, strip + INSET * k, right, top) if cells else frame.area
    return replace(frame, marks=tuple(marks), attributes=tuple(attributes), area=area)
