"""All that a sheet says of a beam end: dimensions, weld symbols, notes and its row of the schedule."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import pairwise

from design.layout.connections.end import SizedEnd
from design.layout.connections.marks import CalloutMark, DimensionMark, Mark, RadiusMark, View, WeldMark, across, along
from design.layout.connections.solids import REINFORCING_FILLET, fitting, flange_levels, splice_at
from design.layout.connections.web import BoltedPlate
from design.layout.connections.welds import bevel_end
from design.shapes.outline import XY
from design.units import Quantity, mm, number
from resources.i18n import Text

Box = tuple[float, float, float, float]
WELD_VIEWS: dict[str, View] = {"top": "top-weld", "bottom": "bottom-weld"}


def marks(end: SizedEnd) -> Iterator[Mark]:
    b = end.beam
    for mark in end.kind.marks(b, end.dims):
        # A stub is finished in the shop.
        yield replace(mark, site=False) if end.splice and isinstance(mark, WeldMark) else mark
    yield across("", end.length, b.bf)
    yield DimensionMark("elevation", (end.length, -b.d / 2), (end.length, b.d / 2), "vertical")
    if end.is_pinned:
        yield from _web_joint(end)
        yield along("", (0.0, b.bf / 2), (end.defaults.web_gap, b.bf / 2), "plan", 1)
    elif not end.embedded:
        yield from _web_joint(end)
        yield from _flange_welds(end)
        yield from _access_holes(end)
    yield from _splice(end)


def weld_windows(end: SizedEnd) -> dict[View, Box]:
    """The part of the elevation, as left, bottom, right and top, that each enlarged weld view shows."""
    if end.embedded or end.is_pinned:
        return {}
    hole, outside = end.hole, 25.0
    inside = (hole.height if hole else 20.0) + 20
    groove = bevel_end(end.flange_thickness, end.defaults.root_gap, end.defaults.groove_angle)
    right = max(hole.length if hole else 0.0, groove, end.defaults.backing[0]) + 35
    low, high = flange_levels(end)["top"]
    return {
        "top-weld": (-30.0, low - inside, right, high + outside),
        "bottom-weld": (-30.0, -high - outside, right, inside - low),
    }


def _bolt_grid(plate: BoltedPlate, x: float) -> Iterator[Mark]:
    """The pitches and edges of a plate whose root is at x."""
    half, right = plate.height / 2, x + plate.width
    for near, far in pairwise(dict.fromkeys([x - plate.behind, x, *(x + each for each in plate.xs), right])):
        yield along("", (near, -half), (far, -half), "elevation", -1)
    for low, high in pairwise(dict.fromkeys([-half, plate.zs[0], plate.zs[-1], half])):
        yield DimensionMark("elevation", (right, low), (right, high), "vertical")
    yield CalloutMark("elevation", (right, half), Text("{name}", name=plate.name))
    text = Text("{bolts} @{pitch:g}, holes Ø{hole:g}", bolts=plate.bolts, pitch=plate.bolt.pitch, hole=plate.bolt.hole)
    yield CalloutMark("elevation", (x + plate.xs[-1], plate.zs[len(plate.zs) // 2]), text)


def _site_groove(end: SizedEnd, at: XY, length: float, tail: Text) -> WeldMark:
    """In the elevation, against a backing."""
    angle, root = end.defaults.groove_angle, end.defaults.root_gap
    return WeldMark("elevation", at, "bevel", length, site=True, backing=True, angle=angle, root=root, tail=tail)


def _web_joint(end: SizedEnd) -> Iterator[Mark]:
    tab, height = end.tab, max(end.web_height, 0.0)
    if tab is None:
        yield WeldMark("elevation", (0.0, 0.0), "bevel", height, REINFORCING_FILLET, both_sides=True, tail=Text("CJP"))
        return
    yield from _bolt_grid(tab, 0.0)
    fillets = 1 if end.welded_web else 2
    yield WeldMark("elevation", (0.0, tab.height / 4), "fillet", fillets * tab.height, tab.leg, both_sides=fillets == 2)
    if end.welded_web:
        yield _site_groove(end, (0.0, -tab.height / 4), height, Text("CJP, web"))


def _flange_welds(end: SizedEnd) -> Iterator[Mark]:
    defaults, site = end.defaults, end.splice is None
    for level, (root, top) in flange_levels(end).items():
        view, removed = WELD_VIEWS[level], level == "bottom" and end.backing_removed
        weld = WeldMark(view, (defaults.root_gap, top), "bevel", end.face_width, site=site, angle=defaults.groove_angle)
        yield DimensionMark(view, (weld_windows(end)[view][2], root), (weld_windows(end)[view][2], top), "vertical")
        if end.hole is None:
            yield replace(weld, tail=Text("CJP, back-gouged"))
            at = REINFORCING_FILLET / 2, root - REINFORCING_FILLET / 2
            yield WeldMark(view, at, "fillet", end.face_width, REINFORCING_FILLET, site=site)
            continue
        tail = Text("CJP; remove backing, back-gouge") if removed else Text("CJP")
        yield replace(weld, backing=True, root=defaults.root_gap, tail=tail)
        width, thickness = defaults.backing
        if not removed:
            yield CalloutMark(view, (width, root - thickness / 2), Text("FB {t:g}×{b:g}", t=thickness, b=width))
        if end.backing_removed:
            at = REINFORCING_FILLET / 2, root - thickness * (not removed) - REINFORCING_FILLET / 2
            yield WeldMark(view, at, "fillet", end.face_width, REINFORCING_FILLET, site=site)


def _access_holes(end: SizedEnd) -> Iterator[Mark]:
    hole = fitting(end, end.hole)
    for view, sign in zip(WELD_VIEWS.values(), (1, -1), strict=True):

        def placed(point: XY, sign: int = sign) -> XY:
            return point[0], sign * (end.beam.clear_depth / 2 - point[1])

        for mark in hole.marks if hole else ():
            if isinstance(mark, RadiusMark):
                yield RadiusMark(view, placed(mark.centre), placed(mark.at))
            else:
                side = sign if mark.along == "horizontal" else 1
                yield DimensionMark(view, placed(mark.start), placed(mark.end), mark.along, side=side)


def _splice(end: SizedEnd) -> Iterator[Mark]:
    if end.splice is None:
        return
    b, at = end.beam, end.splice.at
    yield along("stub", (0.0, -b.d / 2), (at, -b.d / 2), "elevation", -1)
    if splice_at(end) is None:
        return
    yield _site_groove(end, (at, b.d / 2), 2 * b.bf, Text("CJP, both flanges"))
    if end.splice.plates:
        yield from _bolt_grid(end.splice.plates, at)
    else:
        yield _site_groove(end, (at, 0.0), b.clear_depth - 2 * end.splice.hole.height, Text("CJP, web"))


def notes(end: SizedEnd, on_pipe: bool) -> Iterator[Text]:
    yield from map(Text, end.kind.notes)
    yield Text(
        "Plates are {grade}, with Fy at least {fy} at their own thickness. "
        "Weld metal: matching the steel, and at least {weld}.",
        grade=end.steel.grade,
        fy=Quantity(end.beam.Fy, "kgf/cm²"),
        weld=Quantity(end.beam.FEXX, "kgf/cm²"),
    )
    if end.is_pinned:
        yield Text(
            "Pinned end: do not weld the flanges. They stop {x} clear of the column.", x=mm(end.defaults.web_gap)
        )
        yield Text("Bolts are high-strength (F10T or S10T), fully pretensioned.")
        return
    if end.embedded:
        yield Text("The beam runs on through the concrete column: see the joint's drawing.")
    else:
        yield from _welding_notes(end)
    if (end.tab and not end.welded_web) or (end.splice and end.splice.plates):
        yield Text("Bolts are high-strength (F10T or S10T), fully pretensioned before the flanges are welded.")
    zone = mm(end.protected[1])
    yield Text("Protected zone, {x} from the column face: no holes, cuts or welds but those drawn.", x=zone)
    if on_pipe:
        yield Text(
            "Cut the flanges, web and plates to the pipe's curve. Lengths here run from its tangent; the cutting "
            "files hold the whole plates."
        )


def _welding_notes(end: SizedEnd) -> Iterator[Text]:
    if end.hole is None:
        yield Text("Weld the stub all round in the shop, with no access holes and no backing; back-gouge the flanges.")
    elif end.backing_removed:
        yield Text("Top flange: leave the backing bar, and fillet-weld it to the column (8 mm).")
        yield Text("Bottom flange: remove the backing bar, back-gouge, reweld, and add an 8 mm fillet.")
    else:
        yield Text("Leave the backing bars of both flanges in place.")
    if end.hole and len(end.kind.weld_strips(end.beam, end.dims)) > 1:
        yield Text("Where the cover plate steps the root of a weld, back each step with a bar of its own.")
    yield Text("Cut off the run-off tabs and grind the weld ends smooth.")
    if end.tab and end.welded_web:
        yield Text("The shear tab backs the web's weld; its bolts serve for erection only.")
    yield Text(
        "Continuity plates or diaphragms cover the flanges of the beams on all four sides. Weld them to the "
        "column's flanges and webs with complete penetration."
    )


def written(value: float | tuple[float, ...]) -> str:
    return "/".join(f"{round(entry, 1):g}" for entry in (value if isinstance(value, tuple) else (value,)))


def schedule(end: SizedEnd) -> list[tuple[Text, str]]:
    """Heading and cell. The sheet adds the storey and the mark."""
    tab, splice = end.tab, end.splice
    cells = [
        (Text("Beam size"), end.steel.shape.replace("x", "×")),
        (Text("{name}", name="Ln"), number(end.beam.Ln) if end.span_known else "-"),
        (Text("Shear tab"), tab.name if tab else "-"),
        (Text("Bolts"), tab.bolts if tab else "-"),
    ]
    if end.is_pinned and end.shear:
        cells.append((Text("End shear"), str(Quantity(end.shear, "tf"))))
    cells += [(dim.label, written(value)) for dim, value in end.all_sizes.items()]
    if splice and splice.plates:
        cells += [(Text("Web splice plate"), splice.plates.name), (Text("Splice bolts"), splice.plates.bolts)]
    return cells
