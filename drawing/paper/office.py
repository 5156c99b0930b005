"""Sets an office's own title block on the paper, and finds the room for its attributes and for the views."""

from collections.abc import Sequence
from dataclasses import replace
from functools import lru_cache
from itertools import pairwise
from pathlib import Path

import shapely
from shapely import affinity

from design.errors import InputError
from design.model.files.writing import os_cause
from design.model.project import Project
from drawing.lettering import ASCENT, DESCENT
from drawing.marks import (
    ALIGN_SHARE,
    Box,
    Label,
    Plain,
    Stroke,
    bounds_of,
    box_around,
    chords,
    exploded,
    grown,
    placed,
    raised,
)
from drawing.paper.frame import INSET, PAPERS, Attribute, OfficeBlock, Paper, SheetFrame, standard_frame, with_strip
from drawing.paper.packing import free_boxes
from resources.i18n import Text

LARGEST_FILE = 20_000_000
LEAST_AREA = (200.0, 140.0)  # millimetres of lettering
EDGE = 5.0  # mm of paper around a title block that has to be resized
CLEAR = 0.5  # mm between an attribute's text and what bounds its cell
NEEDED = ("TITLE", "STATUS", "NUMBER")  # no sheet goes out without these

_ALIASES = {
    "PROJECT": ("工程名稱", "專案名稱", "案名", "PROJECT_NAME"),
    "TITLE": ("圖名", "圖說名稱", "SHEET_TITLE", "DWG_TITLE"),
    "NUMBER": ("圖號", "SHEET_NO", "DWG_NO"),
    "PAGE": ("張號", "頁次"),
    "OFFICE": ("設計單位", "事務所"),
    "CLIENT": ("業主", "起造人"),
    "DATE": ("日期",),
    "SCALE": ("比例", "比例尺"),
    "DRAWN": ("繪圖",),
    "DESIGNED": ("設計",),
    "CHECKED": ("校核", "校對"),
    "APPROVED": ("審核", "核准"),
    "REV": ("版次",),
    "STATUS": ("設計檢核",),
}
_MEANING = {alias: key for key, aliases in _ALIASES.items() for alias in aliases}


def project_frame(project: Project, folder: Path | None = None) -> SheetFrame:
    """The frame that the project asks for. A relative path starts at `folder`, that of the project file."""
    paper = PAPERS[project.sheets.paper]
    if not project.sheets.title_block:
        return standard_frame(paper)
    path = (folder or Path()) / project.sheets.title_block
    try:
        status = path.stat()
        if not path.is_file() or status.st_size > LARGEST_FILE:
            raise InputError(Text("it must be a DXF file of at most {size} MB", size=LARGEST_FILE // 10**6))
        frame, missing = _office_frame(path, status.st_mtime_ns, paper)
        return with_strip(frame, missing)
    except OSError as error:
        cause: object = os_cause(error)
    except ValueError as error:
        cause = error
    raise InputError(Text("sheets.title_block: cannot use {file}: {cause}", file=path, cause=cause))


@lru_cache(maxsize=4)
def _office_frame(path: Path, modified: int, paper: Paper) -> tuple[SheetFrame, list[str]]:
    """With the needed tags that it lacks."""
    from drawing.paper.office_file import AREA_LAYER, read_office_file  # ezdxf is slow to load

    file = read_office_file(path)
    factor, dx, dy = _placement(file.marks, paper)
    marks = list(exploded(placed(mark, factor, dx, dy) for mark in file.marks))
    labels = [
        replace(label, at=(label.at[0] * factor + dx, label.at[1] * factor + dy), height=label.height * factor)
        for label in (each.label for each in file.fields)
    ]
    attributes = [
        _attribute(each.tag, label, marks, [other for other in labels if other is not label], paper)
        for each, label in zip(file.fields, labels, strict=True)
    ]
    if area := file.area:
        area = (area[0] * factor + dx, area[1] * factor + dy, area[2] * factor + dx, area[3] * factor + dy)
    else:
        area = grown(_largest_gap([*marks, *labels]), -INSET * paper.lettering)
    if any(area[n + 2] - area[n] < LEAST_AREA[n] * paper.lettering for n in (0, 1)):
        raise InputError(
            Text("it leaves too little room; draw a rectangle on layer {layer} for the views", layer=AREA_LAYER)
        )
    missing = [tag for tag in NEEDED if all(each.means != tag for each in attributes)]
    warnings = []
    if missing:
        text = Text(
            "The office's title block has no attribute {tags}, so each sheet gets a strip that holds them.",
            tags=", ".join(f"{tag} ({_ALIASES[tag][0]})" for tag in missing),
        )
        warnings.append(text)
    if file.has_pictures:
        text = Text("The title block's pictures are not in a PDF. A DXF keeps only linked ones, and needs their files.")
        warnings.append(text)
    office = OfficeBlock(file.placed_block(factor, dx, dy), tuple(marks), tuple(attributes), tuple(warnings))
    return SheetFrame(paper, (), (), area, office), missing


def _placement(marks: Sequence[Plain], paper: Paper) -> tuple[float, float, float]:
    """The factor, then the shift. A frame whose lines suit the paper stays as it is, whatever its text does."""
    lines = [mark for mark in marks if isinstance(mark, Stroke)]
    (left, bottom, right, top), (width, height) = bounds_of(lines), paper.size
    if left == right or bottom == top:
        raise InputError(Text("it has no lines"))
    factor = 1.0
    if not (0.8 * width <= right - left <= width + 1 and top - bottom <= height + 1):
        factor = min((width - 2 * EDGE) / (right - left), (height - 2 * EDGE) / (top - bottom))
    elif min(left, bottom) >= -0.5 and right <= width + 0.5 and top <= height + 0.5:
        return 1.0, 0.0, 0.0
    return factor, (width - factor * (left + right)) / 2, (height - factor * (bottom + top)) / 2


def _attribute(tag: str, label: Label, marks: Sequence[Plain], others: Sequence[Label], paper: Paper) -> Attribute:
    """Its cell ends at the nearest line or text, and halfway to an attribute above or below it."""
    middle = raised(label.at, label.height / 2, label.angle)

    def seen_from_middle(shapes: Sequence[shapely.Geometry]) -> shapely.Geometry:
        moved = affinity.translate(shapely.GeometryCollection(shapes), -middle[0], -middle[1])
        return affinity.rotate(moved, -label.angle, origin=(0, 0))

    def reach(shapes: shapely.Geometry, box: Box, edge: int, unbounded: float) -> float:
        hits = [hit for hit in shapely.intersection(shapely.get_parts(shapes), shapely.box(*box)) if not hit.is_empty]
        return min((abs(hit.bounds[edge]) for hit in hits), default=unbounded)

    lines = [shapely.LineString(chords(mark.outline)) for mark in marks if isinstance(mark, Stroke)]
    captions = [shapely.box(*mark.box) for mark in marks if isinstance(mark, Label) and mark.text]
    own = shapely.Point(middle)
    fixed = seen_from_middle([*lines, *(caption for caption in captions if not caption.intersects(own))])
    far, half = paper.size[0], label.height / 2
    behind = reach(fixed, (-far, -0.01, 0, 0.01), 2, far / 4) - CLEAR
    ahead = reach(fixed, (0, -0.01, far, 0.01), 0, far / 4) - CLEAR
    room = max({"left": ahead, "right": behind, "centre": 2 * min(behind, ahead)}[label.align], 3 * label.height)
    left = -ALIGN_SHARE[label.align] * room
    neighbours = seen_from_middle([shapely.Point(raised(each.at, each.height / 2, each.angle)) for each in others])
    above, below = (
        min(
            reach(fixed, (left, low, left + room, high), edge, 3 * label.height),
            reach(neighbours, (-behind, low, ahead, high), edge, far) / 2,
        )
        - CLEAR
        for low, high, edge in ((0, far, 1), (-far, 0, 3))
    )
    rise = (min(half - below, -DESCENT * label.height), max(half + above, ASCENT * label.height))
    return Attribute(tag, _MEANING.get(tag.upper(), tag.upper()), label, room, rise)


def _largest_gap(marks: list[Plain]) -> Box:
    left, bottom, right, top = whole = bounds_of(marks)
    least = (right - left) * (top - bottom) / 10
    free = [whole]
    for mark in marks:
        parts = map(box_around, pairwise(chords(mark.outline))) if isinstance(mark, Stroke) else [bounds_of([mark])]
        for part in parts:
            free = [box for box in free_boxes(free, grown(part, 0.01)) if _area(box) > least]
    return max(free, key=_area, default=(0.0, 0.0, 0.0, 0.0))


def _area(box: Box) -> float:
    return (box[2] - box[0]) * (box[3] - box[1])
