"""Marks as DXF entities, and the blocks and dimension styles that they need."""

import re
from typing import Any

from ezdxf.document import Drawing
from ezdxf.entities import DXFEntity, Text, Textstyle
from ezdxf.enums import TextEntityAlignment
from ezdxf.layouts import Layout

from design.geometry.outline import Outline
from design.model.sheets import LayerNames
from drawing.annotation import chains
from drawing.layers import PENS
from drawing.lettering import TEXT
from drawing.marks import ARROW, HATCH_SPACING, Block, Dimension, Fill, Insert, Label, Leader, Mark, Stroke, as_circle
from drawing.output.dxf_records import BY_BLOCK, STYLE, BlockRecords, Records, dashed, on_layer
from drawing.paper.pages import Page

FONT_FILE, FONT_FAMILY = "msjh.ttc", "Microsoft JhengHei"
ALIGNMENTS = {
    "left": TextEntityAlignment.LEFT,
    "centre": TextEntityAlignment.CENTER,
    "right": TextEntityAlignment.RIGHT,
}
WITH_THE_LINE, WITH_A_LEADER, FREELY = 0, 1, 2  # DIMTMOVE: how CAD redraws a dimension whose text was moved
_CODES = re.compile(r"%%|[\\{}^]")


def _one_line(text: str) -> str:
    """A line break would end the tag, and make the rest of the file unreadable."""
    return " ".join(text.splitlines())


def _as_mtext(text: str) -> str:
    """Every character stays itself: an empty group parts the sequences that have no escape."""
    text = re.sub(r"[\\{}]", r"\\\g<0>", _one_line(text)).replace("^", "^ ")
    return re.sub(r"%(?=%)|\\\\(?=[UM]\+)", r"\g<0>{}", text)


def as_attribute(text: str) -> str:
    """There no escape is read alike by all programs, so what would start a code is made full width."""
    return re.sub(r"(?<=%)%|\\(?=[A-Za-z~])|\^", lambda code: chr(ord(code[0]) + 0xFEE0), _one_line(text))


def set_font(style: Textstyle) -> None:
    style.dxf.font = FONT_FILE
    style.set_extended_font_data(FONT_FAMILY)


def set_label(entity: Text, label: Label, text: str) -> None:
    """On a TEXT, an ATTRIB or an ATTDEF."""
    entity.dxf.text, entity.dxf.height = text, label.height
    entity.dxf.rotation, entity.dxf.width = label.angle, label.squeeze
    entity.set_placement(label.at, align=ALIGNMENTS[label.align])
    # Some readers take only the first point, which is the start of the baseline whatever the alignment.
    entity.dxf.insert = label.point(0, 0)


class MarkWriter:
    """It leaves placeholders in the document, and `filled` puts its records in their places in the file's text."""

    def __init__(self, document: Drawing, layers: LayerNames) -> None:
        self._document = document
        self._pens = {key: on_layer(name) for key, name in layers}
        self._spaces: list[tuple[DXFEntity, Records]] = []
        self._blocks: dict[str, BlockRecords] = {}
        self._styles: set[str] = set()
        self._all_blocks = document.blocks.new("PLACEHOLDER")

    def space(self, layout: Layout) -> Records:
        records = Records(layout.dxf.block_record_handle, self._document.entitydb.next_handle, layout.is_any_paperspace)
        self._spaces.append((layout.add_point((0, 0)), records))
        return records

    def filled(self, text: str) -> str:
        table, block = self._all_blocks.block_record.dxf.owner, self._all_blocks
        count = len(self._document.block_records) - 1 + len(self._blocks)
        text = re.sub(rf"(\nBLOCK_RECORD\n  5\n{table}\n(?:.*\n.*\n)*? 70\n)\d+", rf"\g<1>{count}", text, count=1)
        made = [records.defined(name, table) for name, records in self._blocks.items()]
        places = [
            (block.block_record, "".join(entry for entry, _ in made)),
            (block.block, "".join(definition for _, definition in made)),
            (block.endblk, ""),
            *((point, str(records)) for point, records in self._spaces),
        ]
        records_of = {(entity.dxftype(), entity.dxf.handle): records for entity, records in places if entity}
        record = r"  0\n(BLOCK_RECORD|BLOCK|ENDBLK|POINT)\n  5\n(\w+)\n(?:(?!  0\n).*\n.*\n)*"
        return re.sub(record, lambda found: records_of.get((found[1], found[2]), found[0]), text)

    def write(self, space: Records, mark: Mark, unit: float, pen: str = "") -> None:
        """`pen` replaces the layer, for the entities of a block."""
        if isinstance(mark, Dimension):
            self._dimension(space, mark, unit)
            return
        pen = pen or self._pens[mark.layer]
        match mark:
            case Stroke():
                _outline(space, mark.outline, pen if PENS[mark.layer].line_type == "Continuous" else pen + dashed(unit))
            case Fill():
                space.hatch(mark.loops, mark.slope, HATCH_SPACING * unit, pen)
            case Label() if _CODES.search(mark.text):
                space.mtext(mark, _as_mtext(mark.text), pen)
            case Label():
                space.text(mark, _one_line(mark.text), pen)
            case Insert():
                space.insert(self._symbol(mark.block), mark.at, mark.size, pen)
            case Leader():
                space.leader(mark.points, self.dimension_style(unit, arrows=True), pen)

    def title_block(self, space: Records, page: Page) -> None:
        frame, pen = page.frame, self._pens["title"]
        name = "TITLE-STRIP" if frame.office else f"TITLE-{frame.paper.name}"
        if name not in self._blocks:
            block = self._new_block(name)
            for mark in frame.marks:
                self.write(block, mark, frame.paper.lettering)
            for each in frame.attributes:
                block.attribute_definition(each.tag, each.label, as_attribute(each.label.text), pen)
        values = ((each, each.filled(page.values)[0]) for each in frame.attributes)
        space.insert(name, (0, 0), 1.0, pen, [(each.tag, label, as_attribute(label.text)) for each, label in values])

    def dimension_style(self, unit: float, arrows: bool, moved: bool = False) -> str:
        """One dimension style for each size of lettering, so that an edited dimension keeps its look."""
        name = f"SRC-{unit:g}" + ("-ARROW" if arrows else "-MOVED" if moved else "")
        if name not in self._styles:
            self._styles.add(name)
            self._document.dimstyles.new(name, dimension_settings(unit, arrows, moved))
        return name

    def _new_block(self, name: str) -> Records:
        self._blocks[name] = BlockRecords(self._document.entitydb.next_handle)
        return self._blocks[name]

    def _symbol(self, block: Block) -> str:
        if block.name not in self._blocks:
            space = self._new_block(block.name)
            for mark in block.marks:
                self.write(space, mark, 1.0, on_layer("0") + BY_BLOCK)
        return block.name

    def _dimension(self, space: Records, mark: Dimension, unit: float) -> None:
        """With its geometry block ready made: without one, most readers show nothing."""
        name, pen = f"*D{len(self._blocks) + 1}", self._pens["dimension"]
        block = self._new_block(name)
        for line in mark.lines:
            self.write(block, line, unit, pen + BY_BLOCK)
        block.mtext(mark.label, mark.label.text, pen + BY_BLOCK, by_middle=True)
        style = self.dimension_style(unit, mark.kind in ("radius", "diameter"), mark.is_moved)
        space.dimension(mark, name, style, pen)


def _outline(space: Records, outline: Outline, pen: str) -> None:
    if len(outline.vertices) == 2 and not outline.closed:
        ((start, end, arc),) = outline.edges()
        if arc:
            space.arc(arc, pen)
        else:
            space.line(start, end, pen)
    elif circle := as_circle(outline):
        space.circle(*circle, pen)
    elif len(outline.vertices) > 1:
        space.polyline(outline, pen)


def dimension_settings(unit: float, arrows: bool, moved: bool = False) -> dict[str, Any]:
    text_movement = WITH_THE_LINE if arrows else WITH_A_LEADER if moved else FREELY
    return {
        "dimscale": unit, "dimlfac": 1.0, "dimtxt": TEXT, "dimtxsty": STYLE, "dimgap": chains.TEXT_GAP,
        "dimasz": ARROW, "dimtsz": 0.0 if arrows else chains.TICK, "dimcen": 0.0,
        "dimexo": chains.ORIGIN_GAP, "dimexe": chains.OVERSHOOT,
        "dimtad": 1, "dimtih": 0, "dimtoh": int(arrows), "dimtofl": int(not arrows), "dimtmove": text_movement,
        "dimlunit": 2, "dimdec": 1, "dimzin": 8, "dimdsep": ord("."), "dimrnd": 0.0,
    }  # fmt: skip
