"""Puts what a connection says of itself on a view."""

import math

from design.layout.connections import marks as described
from design.layout.connections.resolve import BeamEnd
from design.layout.connections.solids import fitting
from design.shapes.outline import XY, Arc, Outline
from drawing.lettering import length_text
from drawing.marks import Box, Insert, Stroke, is_inside, is_within
from drawing.symbols import Weld
from drawing.view import Edge, View

MOST_DIAMETERS = 4  # of more sizes of hole, the first and the last are drawn; the schedule lists them all


def annotate(view: View, end: BeamEnd, name: str) -> None:
    marks = [mark for mark in end.marks if mark.view == name]
    holes = [mark for mark in marks if isinstance(mark, described.RadiusMark) and mark.diameter]
    for mark in marks:
        match mark:
            case described.DimensionMark():
                edges: tuple[Edge, Edge] = ("below", "above") if mark.along == "horizontal" else ("left", "right")
                view.dimension([mark.start, mark.end], edges[mark.side > 0])
            case described.RadiusMark(diameter=True):
                if len(holes) <= MOST_DIAMETERS or mark in (holes[0], holes[-1]):
                    view.diameter(mark.centre, 2 * mark.radius)
                _mark_centres(view, mark.radius)
            case described.RadiusMark():
                view.radius(_drawn_arc(view, mark))
            case described.WeldMark():
                view.weld(_along_weld(end, mark), _symbol(mark))
                if mark.root and mark.view in end.weld_windows:
                    root = mark.at[1] - end.flange_thickness
                    view.dimension([(0.0, root), (mark.root, root)], "below")
            case described.CalloutMark():
                view.note(_round_part(view, end, mark), mark.text)


def _along_weld(end: BeamEnd, weld: described.WeldMark) -> list[XY]:
    """The arrow may touch a weld on the web anywhere along it, and one in plan on either side of the beam."""
    x, z = weld.at
    if weld.view == "elevation" and abs(z) < end.web_height / 2 and x in (0.0, end.splice and end.splice.at):
        half = (end.tab.height if end.tab and x == 0 else end.web_height) / 2
        return [(x, share * half) for share in (0.3, -0.3, 0.6, -0.6, 0.85, -0.85)]
    for prism in end.square_parts if weld.view in end.weld_windows and weld.form == "bevel" else ():
        if prism.role == "weld" and prism.axis == "y" and is_inside(weld.at, box := prism.outline.bounds):
            return [(share * box[2], z) for share in (0.3, 0.15, 0.75)]
    return [weld.at, (x, -z)] if weld.view == "plan" else [weld.at]


def _round_part(view: View, end: BeamEnd, callout: described.CalloutMark) -> list[XY]:
    """The leader may go to any outer bolt of the group that is meant, or to any edge of the web plate."""
    x, z = callout.at
    for prism in end.parts if callout.view == "elevation" else ():
        if prism.role == "tab" and is_inside(callout.at, box := prism.outline.bounds):
            bolts = sorted(shape.at for shape in view.shapes if isinstance(shape, Insert) and is_inside(shape.at, box))
            if any(math.dist(at, callout.at) < 0.1 for at in bolts):
                levels = sorted({level for _, level in bolts})
                outer = (levels[0], levels[-1], levels[len(levels) // 3])
                return list(dict.fromkeys((bolts[n][0], level) for n in (0, -1) for level in outer))
            if x in (box[0], box[2]) and z in (box[1], box[3]):
                return [(box[2], box[1] + share * (box[3] - box[1])) for share in (0, 1, 0.2, 0.8)]
    for prism in end.square_parts if callout.view in end.weld_windows else ():
        if prism.role == "backing" and is_inside(callout.at, box := prism.outline.bounds):
            return [callout.at, *((share * box[2], box[1]) for share in (0.75, 0.15))]
    return [callout.at]


def _arcs(view: View) -> list[Arc]:
    strokes = (shape for shape in view.shapes if isinstance(shape, Stroke))
    return [arc for stroke in strokes for _, _, arc in stroke.outline.edges() if arc]


def _mark_centres(view: View, radius: float) -> None:
    for x, y in dict.fromkeys(
        (round(a.centre[0], 3), round(a.centre[1], 3)) for a in _arcs(view) if abs(a.radius - radius) < 1e-3
    ):
        if ((x, y - radius), (x, y + radius)) not in view.centre_lines:
            view.centre_line((x, y - radius), (x, y + radius))
            view.centre_line((x - radius, y), (x + radius, y))


def _drawn_arc(view: View, mark: described.RadiusMark) -> Arc:
    """The whole of the arc that is meant, so that the leader has a choice of places."""
    same = (arc for arc in _arcs(view) if math.dist(arc.centre, mark.centre) + abs(arc.radius - mark.radius) < 0.01)
    angle = math.atan2(mark.at[1] - mark.centre[1], mark.at[0] - mark.centre[0])
    return max(same, key=lambda arc: abs(arc.sweep), default=Arc(mark.centre, mark.radius, angle, 0.0))


def annotate_access_hole(view: View, end: BeamEnd, sign: int) -> None:
    """Radii alone do not place a hole: this gives the large arc's centre. `sign` is 1 at the top flange."""
    if (hole := fitting(end.sized, end.hole)) is None:
        return
    inside, (back, depth, _) = sign * end.beam.clear_depth / 2, hole.path[-1]
    view.keep_leaders_off(Outline(((0.0, 0.0, 0.0), *hole.path, (0.0, depth, 0.0))).mapped(1, 0, 0, -sign, 0, inside))
    if not any(isinstance(mark, described.DimensionMark) for mark in hole.marks):
        low = inside - sign * hole.height
        view.dimension([(0.0, low), (back, low)], "below" if sign > 0 else "above")
        if sign < 0:  # the holes are alike, and the backing bar's leader crowds the upper one
            view.dimension([(back, low), (view.bounds[2], inside)], "right")


def annotate_splice(view: View, end: BeamEnd, window: Box) -> None:
    view.dimension([(view.bounds[2], end.beam.d / 2 - below) for below in (end.beam.tf, 0.0)], "right")
    for arc in {round(arc.radius, 2): arc for arc in _arcs(view) if abs(arc.sweep) < math.pi}.values():
        view.radius(arc)
    for mark in end.marks:
        if isinstance(mark, described.WeldMark) and mark.view == "elevation" and is_inside(mark.at, window):
            view.weld(mark.at, _symbol(mark))
    for prism in (prism for prism in end.parts if prism.role == "backing"):
        left, bottom, right, top = box = prism.outline.bounds
        if is_within(box, window):
            view.note([(left, bottom), (right, bottom)], f"FB {length_text(top - bottom)}×{length_text(right - left)}")


def _symbol(weld: described.WeldMark) -> Weld:
    size = length_text(weld.size) if weld.size else ""
    groove = length_text(weld.root) if weld.root else "", f"{weld.angle:g}°" if weld.angle else ""
    return Weld(
        weld.form,
        size,
        both_sides=weld.both_sides,
        site=weld.site,
        backing=weld.backing,
        capped=weld.form != "fillet" and bool(size),
        groove="\n".join(filter(None, groove)),
        tail=str(weld.tail or ""),
    )
