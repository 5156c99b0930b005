"""Puts an office's own title block on a layout as it is, with its layers, fonts and blocks, and fills it in."""

from collections.abc import Mapping
from itertools import chain
from typing import Any

from ezdxf import xref
from ezdxf.layouts import Paperspace

from drawing.output.dxf_marks import as_attribute, set_font, set_label
from drawing.paper.frame import OfficeBlock

TRUE_TYPE = (".ttf", ".ttc", ".otf")


def insert_office_block(space: Paperspace, office: OfficeBlock, values: Mapping[str, str]) -> None:
    source, document = office.block.doc, space.doc
    loader = xref.Loader(source, document)
    loader.load_block_layout_into(office.block, space)
    loader.execute()
    # The loader keeps a layer or style that the drawing has already, and every drawing has the style Standard.
    standard, theirs = document.styles.get("Standard"), source.styles.get("Standard")
    standard.dxf.font, standard.dxf.bigfont = theirs.dxf.font, theirs.dxf.bigfont
    standard.discard_extended_font_data()
    if theirs.has_extended_font_data:
        family, italic, bold = theirs.get_extended_font_data()
        standard.set_extended_font_data(family, italic=italic, bold=bold)
    for style in document.styles:
        if not _may_show_chinese(style):
            set_font(style)
    reference: Any = space[-1]
    for entity in chain(reference.attribs, *document.blocks):
        if entity.dxf.layer not in document.layers:  # a file may use a layer that it does not define
            document.layers.add(entity.dxf.layer)
    for attrib, attribute in zip(reference.attribs, office.attributes, strict=True):
        first, *more = attribute.filled(values)
        look = attrib.dxfattribs(drop={"handle", "owner", "tag", "flags", "text"})
        set_label(attrib, first, as_attribute(first.text))
        for label in more:  # an attribute has one line
            set_label(space.add_text("", dxfattribs=look), label, as_attribute(label.text))


def _may_show_chinese(style: Any) -> bool:
    return bool(style.dxf.bigfont or style.has_extended_font_data or style.dxf.font.lower().endswith(TRUE_TYPE))
