"""The steel of a beam end, as prisms in connection coordinates.

Part ids: `flange:top`, `flange:bottom`, `web`, `fillet:N`, `plate:…`, `tab`, `bolt:N`, `weld:…`, `backing:…`; past a
splice, `span-flange:…`, `span-web`, `span-fillet:N`, and `splice:left`, `splice:right` for its plates.
"""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace

from design.layout.connections.access_holes import AccessHole
from design.layout.connections.end import SizedEnd
from design.layout.connections.plates import HANDS, LEVELS, between, flipped, symmetric
from design.layout.connections.web import Bolt
from design.layout.connections.welds import bevel_end
from design.shapes.outline import QUARTER_BULGE, XY, Outline, Vertex
from design.shapes.solids import Prism
from resources.i18n import N_

REINFORCING_FILLET = 8.0
SIXTHS = [(math.cos(n * math.pi / 3), math.sin(n * math.pi / 3)) for n in range(6)]
STRIP_NAMES = ("", "-left", "-right")


def solids(end: SizedEnd, length: float) -> tuple[Prism, ...]:
    beam, plates = _beam(end, max(length, end.length)), end.kind.plates(end.beam, end.dims)
    if end.is_pinned:
        return *beam, *_web_joint(end)
    if end.embedded:
        return *beam, *plates, *_splice(end)
    return *beam, *(_coped(end, plate) for plate in plates), *_flange_welds(end), *_web_joint(end), *_splice(end)


def _plates(end: SizedEnd) -> tuple[Prism, ...]:
    return tuple(plate if end.embedded else _coped(end, plate) for plate in end.plates)


def flanges_and_plates(end: SizedEnd) -> tuple[Prism, ...]:
    return *flanges(end, end.length), *_plates(end)


def splice_at(end: SizedEnd) -> float | None:
    """Where the splice is drawn: nowhere if it would run into the cuts or plates, which the checks report."""
    if end.splice is None:
        return None
    busy = max(end.kind.reach(end.beam, end.dims), end.hole.length if end.hole else 0.0)
    return end.splice.at if end.splice.span[0] > busy else None


def fitting(end: SizedEnd, hole: AccessHole | None) -> AccessHole | None:
    """The hole, unless the web is too shallow to hold two."""
    return hole if hole and 2 * hole.height < end.beam.clear_depth else None


def _bolt_centres(end: SizedEnd) -> tuple[list[XY], list[XY]]:
    """Those of the tab and of the splice, less any that would miss the web."""
    at, plates, tab = splice_at(end), end.splice and end.splice.plates, end.tab
    room = end.beam.clear_depth / 2
    in_tab = [(x, z) for x in tab.xs for z in tab.zs if abs(z) + tab.bolt.hole < end.web_height / 2] if tab else []
    if at is None or not plates:
        return in_tab, []
    zs = [z for z in plates.zs if abs(z) + plates.bolt.hole < room - 45]
    return in_tab, [(at + sign * x, z) for sign in (-1, 1) for x in plates.xs for z in zs]


def _holes(centres: Sequence[XY], bolt: Bolt) -> tuple[Outline, ...]:
    return tuple(Outline.circle(centre, bolt.hole / 2) for centre in centres)


def _hexagon(centre: XY, radius: float) -> Outline:
    return Outline(tuple([(centre[0] + radius * cos, centre[1] + radius * sin, 0.0) for cos, sin in SIXTHS]))


def _backwards(edge: Sequence[Vertex]) -> list[Vertex]:
    """From its other end, to be mirrored: each arc then keeps its sense."""
    bulges = [*(vertex[2] for vertex in edge[-2::-1]), 0.0]
    return [(x, y, bulge) for (x, y, _), bulge in zip(edge[::-1], bulges, strict=True)]


def _web_end(hole: AccessHole | None, inside: float, setback: float) -> list[Vertex]:
    """The upper half of a web's left end, from the middle up to the flange."""
    if hole is None:
        return [(setback, inside, 0.0)]
    path = [(x, inside - depth, bulge) for x, depth, bulge in _backwards(hole.path)]
    return path if setback >= path[0][0] else [(setback, path[0][1], 0.0), *path]


def _beam(end: SizedEnd, length: float) -> Iterator[Prism]:
    b, at, hole = end.beam, splice_at(end), fitting(end, end.hole)
    inside, stop = b.clear_depth / 2, at or length
    in_tab, in_splice = _bolt_centres(end)
    yield from flanges(end, length)
    left = _web_end(hole, inside, 0.0 if end.welded_web or end.embedded else end.defaults.web_gap)
    holes = _holes([centre for centre in in_tab if centre[0] < stop - 50], end.tab.bolt) if end.tab else ()
    right: list[Vertex] = [(length, inside, 0.0)]
    if at and end.splice:
        plates = end.splice.plates
        cut = _web_end(fitting(end, end.splice.hole), inside, plates.gap if plates else 0.0)
        span = symmetric([*((at + x, z, bulge) for x, z, bulge in cut), *right])
        right, half = [(at - x, z, bulge) for x, z, bulge in _backwards(cut)], len(in_splice) // 2
        far = _holes(in_splice[half:], plates.bolt) if plates else ()
        if plates and not (in_tab and in_splice and end.beam.tab_reach > end.splice.span[0]):
            holes += _holes(in_splice[:half], plates.bolt)
        yield from _flanges(end, "span-flange", Outline.box(at, -b.bf / 2, length, b.bf / 2))
        yield Prism("span-web", "web", span, "y", -b.tw / 2, b.tw / 2, far)
        yield from _root_fillets(end, "span-fillet", at + end.splice.hole.length, length)
        stop = at - end.splice.hole.length
    yield Prism("web", "web", symmetric([*left, *right]), "y", -b.tw / 2, b.tw / 2, holes)
    start = end.defaults.web_gap if end.is_pinned else 0.0
    yield from _root_fillets(end, "fillet", hole.length if hole else start, stop)


def flanges(end: SizedEnd, length: float) -> Iterator[Prism]:
    """From the face to the splice, or else to `length`."""
    b, at = end.beam, splice_at(end)
    edge = [(end.defaults.web_gap, b.bf / 2, 0.0)] if end.is_pinned else end.kind.flange_edge(b, end.dims)
    # A stub's flanges are loose plates if they are wider than the beam's.
    title = N_("Stub flange") if at and edge[0][1] > b.bf / 2 else ""
    flange = symmetric([*edge, (at or length, b.bf / 2, 0.0)])
    return _flanges(end, "flange", flange, tuple(end.kind.flange_holes(b, end.dims)), title)


def _flanges(
    end: SizedEnd, name: str, outline: Outline, holes: tuple[Outline, ...] = (), title: str = ""
) -> Iterator[Prism]:
    b = end.beam
    for level, sign in LEVELS:
        yield Prism(f"{name}:{level}", "flange", outline, "z", *between(sign, b.d / 2 - b.tf, b.d / 2), holes, title)


def _root_fillets(end: SizedEnd, name: str, start: float, stop: float) -> Iterator[Prism]:
    b = end.beam
    if b.r and start < stop:
        y, z = b.tw / 2, b.clear_depth / 2
        fillet = Outline(((y, z, 0.0), (y + b.r, z, QUARTER_BULGE), (y, z - b.r, 0.0)))
        for n, (across, upward) in enumerate(((1, 1), (-1, 1), (1, -1), (-1, -1))):
            yield Prism(f"{name}:{n}", "web", fillet.mapped(across, 0, 0, upward), "x", start, stop)


def _triangle(corner: XY, run: float, rise: float) -> Outline:
    x, y = corner
    return Outline.through([corner, (x + run, y), (x, y + rise)])


def flange_levels(end: SizedEnd) -> dict[str, tuple[float, float]]:
    """The root and the top of each flange weld. Both are welded from above, through any cover plate."""
    inside, thickness = end.beam.clear_depth / 2, end.flange_thickness
    return {"top": (inside, inside + thickness), "bottom": (-inside - thickness, -inside)}


def _groove(end: SizedEnd, x: float, root: float, top: float, opening: float) -> Outline:
    wide = bevel_end(top - root, opening, end.defaults.groove_angle)
    return Outline.through([(x, root), *([(x + opening, root)] if opening else []), (x + wide, top), (x, top)])


def _flange_welds(end: SizedEnd) -> Iterator[Prism]:
    (width, thickness), leg = end.defaults.backing, REINFORCING_FILLET
    strips, opening = end.kind.weld_strips(end.beam, end.dims), end.defaults.root_gap if end.hole else 0.0
    for level, sign in LEVELS:
        roots = []
        for strip, suffix in zip(strips, STRIP_NAMES, strict=False):
            root, top = between(sign, strip.inner, strip.outer)
            groove = _groove(end, 0.0, root, top, opening)
            yield Prism(f"weld:flange-{level}{suffix}", "weld", groove, "y", strip.right, strip.left)
            roots.append((root, strip.right, strip.left))
        if len({root for root, _, _ in roots}) == 1:
            roots = [(root, -end.face_width / 2, end.face_width / 2)]
        backed = end.hole is not None and not (level == "bottom" and end.backing_removed)
        for (root, right, left), suffix in zip(roots, STRIP_NAMES, strict=False):
            if backed:
                bar = Outline.box(0.0, root - thickness, width, root)
                yield Prism(f"backing:{level}{suffix}", "backing", bar, "y", right, left)
            if end.backing_removed or not backed:
                fillet = _triangle((0.0, root - thickness * backed), leg, -leg)
                yield Prism(f"weld:root-{level}{suffix}", "weld", fillet, "y", right, left)


def _coped(end: SizedEnd, plate: Prism) -> Prism:
    """A plate between the flanges is notched round the top flange's backing bar, which stays."""
    (width, thickness), inside = end.defaults.backing, end.beam.clear_depth / 2
    left, bottom, right, top = plate.outline.bounds
    if plate.axis != "y" or top != inside or right <= width or top - bottom <= thickness:
        return plate
    notch = [(width, top), (width, top - thickness), (left, top - thickness)]
    return replace(plate, outline=Outline.through([(left, bottom), (right, bottom), (right, top), *notch]))


def _bolts(centres: Sequence[XY], bolt: Bolt, low: float, high: float, first: int = 0) -> Iterator[Prism]:
    """Each as its nut's hexagon, from the head to the end of the shank: the room that a bar must keep clear of."""
    for n, centre in enumerate(centres, first):
        outline = _hexagon(centre, bolt.head / 2)
        yield Prism(f"bolt:{n}", "bolt", outline, "y", low - bolt.stand_out, high + 0.9 * bolt.diameter)


def _web_joint(end: SizedEnd) -> Iterator[Prism]:
    tab, y, height = end.tab, end.beam.tw / 2, max(end.web_height, 1.0) / 2
    if tab is None:
        for hand, sign in HANDS:
            fillet = _triangle((0.0, y), REINFORCING_FILLET, REINFORCING_FILLET)
            yield Prism(f"weld:web-{hand}", "weld", flipped(fillet, sign), "z", -height, height)
        return
    if end.welded_web:
        groove = _groove(end, 0.0, -y, y, end.defaults.root_gap)
        yield Prism("weld:web", "weld", groove, "z", -height, height)
    centres, outer, half = _bolt_centres(end)[0], -y - tab.thickness, tab.height / 2
    outline = Outline.box(0.0, -half, tab.width, half)
    yield Prism("tab", "tab", outline, "y", outer, -y, _holes(centres, tab.bolt), N_("Shear tab"))
    yield Prism("weld:tab-right", "weld", _triangle((0.0, outer), tab.leg, -tab.leg), "z", -half, half)
    if not end.welded_web:
        yield Prism("weld:tab-left", "weld", _triangle((0.0, -y), tab.leg, tab.leg), "z", -half, half)
    yield from _bolts(centres, tab.bolt, outer, y)


def _splice(end: SizedEnd) -> Iterator[Prism]:
    at, b, defaults = splice_at(end), end.beam, end.defaults
    if at is None or end.splice is None:
        return
    (width, thickness), start, half = defaults.backing, at - defaults.root_gap / 2, b.bf / 2
    for level, sign in LEVELS:
        root, top = between(sign, b.clear_depth / 2, b.d / 2)
        yield Prism(f"weld:splice-{level}", "weld", _groove(end, start, root, top, defaults.root_gap), "y", -half, half)
        bar = Outline.box(at - width / 2, root - thickness, at + width / 2, root)
        yield Prism(f"backing:splice-{level}", "backing", bar, "y", -half, half)
    plates, y = end.splice.plates, b.tw / 2
    if plates is None:
        height = max(b.clear_depth / 2 - end.splice.hole.height, 1.0)
        yield Prism("weld:splice-web", "weld", _groove(end, start, -y, y, defaults.root_gap), "z", -height, height)
        return
    in_tab, centres = _bolt_centres(end)
    outline = Outline.box(at - plates.width, -plates.height / 2, at + plates.width, plates.height / 2)
    holes, outer = _holes(centres, plates.bolt), y + plates.thickness
    for hand, sign in HANDS:
        yield Prism(f"splice:{hand}", "tab", outline, "y", *between(sign, y, outer), holes, N_("Web splice plate"))
    yield from _bolts(centres, plates.bolt, -outer, outer, len(in_tab))
