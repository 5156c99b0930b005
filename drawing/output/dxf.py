"""A DXF file: everything full size in model space, and a paper-space layout for each page."""

import io
import re
from collections.abc import Sequence

import ezdxf
from ezdxf import const, units
from ezdxf.document import Drawing
from ezdxf.layouts import Paperspace

from design.model.sheets import LayerNames
from drawing.layers import LINE_TYPES, PENS
from drawing.marks import Figure, joined, middle_of
from drawing.output.dxf_marks import FONT_FILE, STYLE, MarkWriter, dimension_settings, set_font
from drawing.output.dxf_office import insert_office_block
from drawing.paper.pages import Page

# ezdxf stamps each file with the time and two random ids. They are replaced, so that equal sheets are equal files.
_STAMPS = (
    (r"(\$TDU?(?:CREATE|UPDATE)\n 40\n)[^\n]+", r"\g<1>2451545.0"),
    (r"(\$(?:FINGERPRINT|VERSION)GUID\n  2\n)[^\n]+", r"\g<1>{00000000-0000-0000-0000-000000000000}"),
    (rf"(\n{re.escape(ezdxf.__version__)}) @ \d{{4}}-[^\n]+", r"\g<1>"),
)


def _new_document(layers: LayerNames) -> Drawing:
    """With the line types, layers and styles of every drawing."""
    document = ezdxf.new("R2010", units=units.MM)
    # Dashes are scaled entity by entity, so they look right in model space as well as through a viewport.
    settings = {"$MEASUREMENT": 1, "$LWDISPLAY": 1, "$PSLTSCALE": 0, "$LTSCALE": 1.0, "$TEXTSTYLE": STYLE}
    for name, value in settings.items():
        document.header[name] = value
    for style in (document.styles.get("Standard"), document.styles.add(STYLE, font=FONT_FILE)):
        set_font(style)
    for name, value in dimension_settings(1.0, arrows=False).items():
        document.dimstyles.get("Standard").dxf.set(name, value)
    for name, dashes in LINE_TYPES.items():
        if dashes:
            document.linetypes.add(name, [sum(dashes), *(dash * (-1) ** n for n, dash in enumerate(dashes))])
    for key, pen in PENS.items():
        if (name := getattr(layers, key)) not in document.layers:
            weight = round(100 * pen.weight)
            document.layers.add(
                name, color=pen.colour, linetype=pen.line_type, lineweight=weight, plot=key != "viewport"
            )
    return document


def _file(document: Drawing) -> bytes:
    stream = io.StringIO()
    for kind in sorted(document.entitydb.dxf_types_in_use()):  # left to ezdxf, their order would change from run to run
        document.classes.add_class(kind)
    document.write(stream)
    text = stream.getvalue()
    for pattern, fixed in _STAMPS:
        text = re.sub(pattern, fixed, text)
    return text.replace("\n", "\r\n").encode("utf-8")


def model_dxf(figures: Sequence[Figure], layers: LayerNames) -> bytes:
    """Model space alone, with each figure where its own coordinates put it: for a cutting table."""
    return _file(_model(figures, layers)[0])


def sheet_dxf(pages: Sequence[Page], layers: LayerNames) -> bytes:
    document, writer = _model([window.figure for page in pages for window in page.windows], layers)
    for count, page in enumerate(pages, 1):
        name = page.frame.paper.name + (f"-{count}" if len(pages) > 1 else "")
        if count == 1:
            document.layouts.rename("Layout1", name)
        else:
            document.layouts.new(name)
        _layout(document.paperspace(name), page, writer, layers)
    return _file(document)


def _model(figures: Sequence[Figure], layers: LayerNames) -> tuple[Drawing, MarkWriter]:
    document = _new_document(layers)
    writer, space = MarkWriter(document, layers), document.modelspace()
    for figure in figures:
        for mark in figure.marks:
            writer.write(space, mark, figure.unit)
    # The current style: new dimensions then match, and some readers take every dimension's size from the header.
    current = writer.dimension_style(max((figure.unit for figure in figures), default=1.0), arrows=False)
    document.dimstyles.get(current).copy_to_header(document)
    left, bottom, right, top = bounds = joined([figure.bounds for figure in figures] or [(0, 0, 1, 1)])
    space.reset_extents((left, bottom, 0), (right, top, 0))
    document.header["$EXTMIN"], document.header["$EXTMAX"] = (left, bottom, 0), (right, top, 0)
    document.set_modelspace_vport(1.1 * max(top - bottom, (right - left) / 1.5), middle_of(bounds))
    return document, writer


def _layout(space: Paperspace, page: Page, writer: MarkWriter, layers: LayerNames) -> None:
    paper = page.frame.paper
    space.page_setup(paper.size, margins=(0, 0, 0, 0), units="mm", scale=(1, 1), device="DWG To PDF.pc3")
    space.dxf.paper_size = f"ISO_full_bleed_{paper.name}_({paper.size[0]:.2f}_x_{paper.size[1]:.2f}_MM)"
    space.dxf.current_style_sheet = "monochrome.ctb"
    space.dxf.layout_flags = 0  # each layout has its own $PSLTSCALE
    space.use_plot_styles(True)
    space.print_lineweights(True)
    for viewport in space.viewports():  # the layout's own, which ezdxf puts on a layer that it does not define
        viewport.dxf.layer = "0"
    if page.frame.marks:
        writer.title_block(space, page)
    if page.frame.office:
        insert_office_block(space, page.frame.office, page.values)
    for number, window in enumerate(page.windows, 2):
        (left, bottom, right, top), bounds = window.box, window.figure.bounds
        size, style = (right - left, top - bottom), {"layer": layers.viewport}
        viewport = space.add_viewport(
            middle_of(window.box), size, middle_of(bounds), bounds[3] - bounds[1], number, style
        )
        viewport.dxf.flags |= const.VSF_LOCK_ZOOM
