"""Reads an office's title block from its DXF file: as a block for CAD, and as marks for the PDF and the preview."""

import math
import re
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from itertools import count, islice
from pathlib import Path
from typing import Any

import ezdxf
from ezdxf import path as paths
from ezdxf import recover, xref
from ezdxf.audit import AuditError
from ezdxf.document import Drawing
from ezdxf.entities import Insert
from ezdxf.layouts import BlockLayout
from ezdxf.math import Matrix44

from design.errors import InputError
from design.shapes.outline import Outline
from drawing.layers import Layer
from drawing.lettering import wrapped
from drawing.marks import Align, Box, Fill, Label, Plain, Stroke, bounds_of, raised
from resources.i18n import Text

MOST_ENTITIES, DEEPEST_BLOCKS = 20_000, 8
AREA_LAYER = "DRAWING-AREA"
HEAVY = 50  # hundredths of a millimetre: lines of this weight are the border
MTEXT_PITCH = 5 / 3  # of the text's height
UNREADABLE = Text("it is not a readable DXF file; save a DWG as DXF first")
_ALIGNS: tuple[Align, ...] = ("left", "centre", "right")
_LOOKS = {"layer", "style", "color", "true_color", "lineweight", "oblique"}


@dataclass(frozen=True)
class Field:
    """An attribute that shows, and whose text may be changed."""

    tag: str
    label: Label
    look: dict[str, Any]


@dataclass
class OfficeFile:
    """In the file's own coordinates."""

    document: Drawing
    space: Any  # the layout or block that holds the frame
    marks: list[Plain] = field(default_factory=list)
    fields: list[Field] = field(default_factory=list)
    area: Box | None = None
    has_pictures: bool = False

    def placed_block(self, factor: float, dx: float, dy: float) -> BlockLayout:
        """A new block that holds one reference to the frame, on paper, with an attribute for each field."""
        with _refusing_damage():
            holder = self._holder(Matrix44.scale(factor) @ Matrix44.translate(dx, dy, 0))
            # What cannot be copied is refused now, and not halfway through an export.
            trial = xref.Loader(self.document, ezdxf.new(self.document.dxfversion))
            trial.load_block_layout(holder)
            trial.execute()
            return holder

    def _holder(self, placing: Matrix44) -> BlockLayout:
        for block in self.document.blocks:
            for entity in list(block):
                if entity.dxftype() == "VIEWPORT" or _is_area(entity):
                    block.delete_entity(entity)
                elif isinstance(entity, Insert):
                    entity.delete_all_attribs()
                elif entity.dxftype() == "ATTDEF":
                    entity.dxf.tag = _tag(entity)
        entities, holder = list(self.space), self.document.blocks.new_anonymous_block()
        if [entity.dxftype() for entity in entities] == ["INSERT"] and entities[0].block() is not None:
            reference = entities[0]
            self.space.move_to_layout(reference, holder)
        elif self.space.is_block_layout:
            reference = holder.add_blockref(self.space.name, self.space.base_point)
        else:
            names = (f"OFFICE-FRAME-{n}" for n in count(1))
            block = self.document.blocks.new(next(name for name in names if name not in self.document.blocks))
            for entity in entities:
                self.space.move_to_layout(entity, block)
            reference = holder.add_blockref(block.name, (0, 0))
        reference.transform(placing)
        for each in self.fields:
            reference.add_attrib(each.tag, "", dxfattribs=each.look)
        self.document.dxfversion = "R2010"  # that of the sheets; ezdxf complains of loading from a later one
        return holder


@contextmanager
def _refusing_damage() -> Iterator[None]:
    try:
        yield
    except (OSError, InputError):
        raise
    except Exception:  # ezdxf reports a damaged file with many kinds of error
        raise InputError(UNREADABLE) from None


def read_office_file(path: Path) -> OfficeFile:
    with _refusing_damage():
        document, auditor = recover.readfile(path, errors="ignore")
        # The title block may be in model space, in a layout, or only defined as a block.
        blocks = (block for block in document.blocks if not block.name.startswith("*"))
        spaces = [(each, list(islice(_flat(each, 0), MOST_ENTITIES + 1))) for each in (*document.layouts, *blocks)]
        space, entities = max(spaces, key=lambda found: (any(map(_is_attribute, found[1])), len(found[1])))
        if len(entities) > MOST_ENTITIES:
            raise InputError(Text("it has more than {most} entities", most=MOST_ENTITIES))
        if any(error.code == AuditError.INVALID_BLOCK_REFERENCE_CYCLE for error in auditor.errors):
            raise InputError(Text("one of its blocks contains itself"))
        return _redrawn(OfficeFile(document, space), entities)


def _redrawn(file: OfficeFile, entities: Iterable[Any]) -> OfficeFile:
    layers = {layer.dxf.name.upper(): layer for layer in file.document.layers}
    for entity in entities:
        layer = layers.get(entity.dxf.layer.upper())
        is_hidden = layer is not None and (layer.is_off() or layer.is_frozen() or not layer.dxf.plot)
        if _is_area(entity):
            file.area = bounds_of(_marks(entity, "title"))
        elif is_hidden or (_is_attribute(entity) and entity.is_invisible):
            continue
        elif _is_attribute(entity) and not entity.is_const:
            look = {name: value for name, value in entity.dxfattribs().items() if name in _LOOKS}
            file.fields.append(Field(_tag(entity), _label(entity), look))
        else:
            weight = entity.dxf.lineweight if entity.dxf.lineweight >= 0 or layer is None else layer.dxf.lineweight
            is_wide = entity.dxftype() == "LWPOLYLINE" and entity.has_width
            file.marks += _marks(entity, "border" if weight >= HEAVY or is_wide else "title")
            file.has_pictures |= entity.dxftype() in ("IMAGE", "OLE2FRAME")
    if not all(map(_is_sound, [*file.marks, *(each.label for each in file.fields)])):
        raise InputError(UNREADABLE)
    return file


def _is_area(entity: Any) -> bool:
    return entity.dxftype() in ("LWPOLYLINE", "POLYLINE") and entity.dxf.layer.upper() == AREA_LAYER


def _is_attribute(entity: Any) -> bool:
    return entity.dxftype() in ("ATTRIB", "ATTDEF")


def _tag(entity: Any) -> str:
    return re.sub(r"[ !]", "_", _clean(entity.dxf.tag)) or "_"


def _is_sound(mark: Plain) -> bool:
    if isinstance(mark, Label):
        return math.isfinite(sum(mark.at) + mark.angle) and 0 < mark.height < math.inf and 0 < mark.squeeze < math.inf
    outlines = (mark.outline,) if isinstance(mark, Stroke) else mark.loops
    return all(math.isfinite(sum(vertex)) for outline in outlines for vertex in outline.vertices)


def _flat(entities: Iterable[Any], depth: int) -> Iterator[Any]:
    for entity in entities:
        if entity.dxftype() != "VIEWPORT":
            yield entity  # a block reference too, so that blocks of nothing but blocks count towards the limit
        if entity.dxftype() == "INSERT" and depth < DEEPEST_BLOCKS and entity.block() is not None:
            yield from _flat(entity.virtual_entities(), depth + 1)
            # A constant attribute is never copied to the reference.
            own = (each for each in entity.block().attdefs() if each.is_const or not entity.attribs)
            yield from (*entity.attribs, *(each.copy().transform(entity.matrix44()) for each in own))


def _label(entity: Any) -> Label:
    dxf = entity.dxf
    across, up = (1, 2) if dxf.halign == 4 else (0, 0) if dxf.halign > 2 else (dxf.halign, dxf.valign)
    point = dxf.get("align_point", dxf.insert) if across or up else dxf.insert
    at = raised((point.x, point.y), dxf.height * (0.0, 0.3, -0.5, -1.0)[up], dxf.rotation)
    return Label(_clean(entity.plain_text()), at, dxf.height, "title", _ALIGNS[across], dxf.rotation, dxf.width)


def _clean(text: str) -> str:
    """Without control characters, or bytes that the file's code page did not explain."""
    return "".join(letter for letter in text if letter.isprintable() or letter == "\u3000")


def _marks(entity: Any, layer: Layer) -> Iterator[Plain]:
    def outline(path: paths.Path, closed: bool) -> Outline:
        size = paths.bbox([path], fast=True).size.magnitude
        return Outline.through([(point.x, point.y) for point in path.flattening(size / 500 or 1.0)], closed)

    match entity.dxftype():
        case "TEXT" | "ATTRIB" | "ATTDEF":
            yield _label(entity)
        case "MTEXT":
            yield from _paragraph(entity)
        case "HATCH" if entity.dxf.solid_fill:
            loops = [outline(path, True) for path in paths.from_hatch(entity) if len(path)]
            if loops := sorted((loop for loop in loops if len(loop.vertices) > 2), key=lambda loop: -loop.length):
                yield Fill(tuple(loops), layer)
        case "SOLID":
            yield Fill((outline(paths.make_path(entity), True),), layer)
        case "LINE" | "LWPOLYLINE" | "POLYLINE" | "CIRCLE" | "ARC" | "ELLIPSE" | "SPLINE":
            if len(path := paths.make_path(entity)):
                yield Stroke(outline(path, False), layer)


def _paragraph(entity: Any) -> Iterator[Label]:
    dxf, angle = entity.dxf, entity.get_rotation()
    height, pitch = dxf.char_height, MTEXT_PITCH * dxf.line_spacing_factor
    text = "\n".join(map(_clean, entity.plain_text(split=True)))
    lines = wrapped(text, dxf.get("width") or math.inf, height)
    row, column = divmod(dxf.attachment_point - 1, 3)
    first = row / 2 * (1 + (len(lines) - 1) * pitch) - 1
    for n, line in enumerate(lines):
        at = raised((dxf.insert.x, dxf.insert.y), (first - n * pitch) * height, angle)
        yield Label(line, at, height, "title", _ALIGNS[column], angle)
