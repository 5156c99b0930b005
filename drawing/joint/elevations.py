"""The two elevations of a joint, with its bars, hoops and splice zones."""

from collections.abc import Iterator
from dataclasses import replace

from design.layout.edits.hoops import hoop_text
from design.layout.joint.frame import Placement
from design.layout.joint.runs import Run
from design.model.joint import OPPOSITE
from design.shapes.outline import XY, Outline
from design.shapes.solids import XYZ, Axis, Prism, Rod, member_of
from drawing.joint.datum import signed, steel_levels
from drawing.joint.fittings import anchor_bolt_text
from drawing.joint.scene import Scene, beam_name, facing, inside, overlay
from drawing.joint.zones import draw_strip
from drawing.lettering import length_text
from drawing.marks import Box
from drawing.projection.eye import Direction, Eye
from drawing.projection.project import project
from drawing.section.words import bars_text, main_bars_text, shape_text, size_text
from drawing.view import Edge, View
from resources.i18n import N_, tr

STANDS: dict[str, Direction] = {"S": "-y", "E": "+x", "N": "+y", "W": "-x"}
FROM_SIDE = {"S": N_("from the south"), "E": N_("from the east"), "N": N_("from the north"), "W": N_("from the west")}
BREAK_OFF = 20.0  # mm short of where the geometry ends, so that a member gets its break line
SHORT_BEAM, FOUNDATION_SHOWN = 350.0, 150.0
LANE, LANE_PITCH = 30.0, 70.0  # mm: the strips beside a member that show its zones


def viewing_side(scene: Scene, axis: Axis) -> str:
    """South or east, unless only the opposite side has a beam to show in section."""
    usual, other = ("S", "N") if axis == "y" else ("E", "W")
    present = scene.frame.placements
    return other if other in present and usual not in present else usual


def across(eye: Eye, coordinate: float, z: float) -> XY:
    """The point of the view at this joint coordinate across it."""
    return eye.point((coordinate, coordinate, z))


def edge_of(beam: Placement, eye: Eye) -> Edge:
    return "right" if across(eye, beam.sign, 0.0)[0] > 0 else "left"


def datum_line(view: View, scene: Scene, eye: Eye, window: Box) -> None:
    u, z = eye.point(scene.datum.point)
    view.centre_line((u, window[1]), (u, window[3]))
    view.centre_line((window[0], z), (window[2], z))
    view.note([(window[0] + BREAK_OFF, z), (window[2] - BREAK_OFF, z)], "±0")


def _shown_lengths(scene: Scene, beams: list[Placement]) -> dict[Placement, float]:
    """Of each beam, from the column's face. Of two with the same zones, the second is cut short."""
    lengths, seen = {}, []
    for beam in beams:
        zones = [stretch.key for stretch in scene.zones.of(beam)]
        whole = beam.reach - beam.concrete_face - BREAK_OFF
        lengths[beam] = min(whole, SHORT_BEAM) if zones in seen or not zones else whole
        seen.append(zones)
    return lengths


def _window(scene: Scene, eye: Eye, lengths: dict[Placement, float], brief: bool) -> Box:
    frame, (left, right) = scene.frame, _column_edges(scene, eye)
    ends = [left - 1, right + 1]
    for member in (frame.above, *frame.along(eye.axis)):
        box = member.geometry.bounds if member else None
        ends += [eye.point(member.to_joint(*at, 0.0))[0] for at in (box[:2], box[2:])] if member and box else []
    ends += [across(eye, beam.sign * (beam.concrete_face + length), 0.0)[0] for beam, length in lengths.items()]
    if base := scene.geometry.base:
        ends += [eye.point(corner)[0] for corner in base.plate.bounds]
    if frame.joint.base:
        reach = (eye.point(point)[0] for end in scene.geometry.column_ends.values() for point in end.rod.points)
        ends += [u + margin for u in (left, right, *reach) for margin in (-FOUNDATION_SHOWN, FOUNDATION_SHOWN)]
    foot = frame.low - 1 if frame.joint.base else frame.bottom - SHORT_BEAM if brief else frame.low + BREAK_OFF
    head = frame.top + 1 if frame.upper is None else frame.top + SHORT_BEAM if brief else frame.high - BREAK_OFF
    return min(ends), foot, max(ends), head


def _solids(scene: Scene, eye: Eye, near: str) -> Iterator[Prism | Rod]:
    """Ties, the beam behind the column, and diaphragms among hoops would only add lines."""
    for prism in scene.prisms:
        if prism.id == "column/concrete" and scene.frame.joint.base:  # below that it is the foundation
            yield replace(prism, low=0.0)
        elif not scene.is_behind(prism, near) and not (member_of(prism.id) == "joint" and scene.geometry.hoop_levels):
            yield prism
    for rod in scene.geometry.rods:
        if member_of(rod.id) != OPPOSITE[near] and rod.role not in ("hoop", "tie"):
            yield facing(rod, eye)


def _extremes(rod: Rod) -> Iterator[XYZ]:
    """Two opposite corners of the box round its centreline."""
    for u, v in (rod.path.bounds[:2], rod.path.bounds[2:]):
        yield (rod.level, u, v) if rod.axis == "x" else (u, rod.level, v) if rod.axis == "y" else (u, v, rod.level)


def _hoops(view: View, scene: Scene, eye: Eye, window: Box) -> None:
    """Each as a single line, which keeps the steel and bars behind them readable."""
    spans: dict[tuple[Axis, float], list[XY]] = {}
    for rod in scene.geometry.rods:
        if rod.role == "hoop" and rod.axis != eye.axis:
            spans.setdefault((rod.axis, rod.level), []).extend(map(eye.point, _extremes(rod)))
    for ends in spans.values():
        if inside(min(ends), window) and inside(max(ends), window):
            view.draw(Outline.through([min(ends), max(ends)], closed=False), "hoop")


def elevation(scene: Scene, axis: Axis, brief: bool = False) -> View:
    """Looking along `axis`, from just outside the column. `brief` shows the joint alone, without its zones."""
    frame, side = scene.frame, viewing_side(scene, axis)
    near, eye = frame.placements.get(side), Eye(STANDS[side])
    if near:
        eye = Eye(eye.stands, near.sign * (max(near.concrete_face, near.face) + BREAK_OFF))
    beams = sorted((beam for beam in frame.beams if beam.axis != axis), key=lambda beam: edge_of(beam, eye) == "left")
    view = View(tr("Elevation {side}").format(side=tr(FROM_SIDE[side])))
    lengths = dict.fromkeys(beams, SHORT_BEAM) if brief else _shown_lengths(scene, beams)
    window, solids = _window(scene, eye, lengths, brief), list(_solids(scene, eye, side))
    project(view, solids, eye, window, dashed=("diaphragm",))
    _hoops(view, scene, eye, window)
    blocked = (solid for solid in solids if scene.geometry.routes.get(solid.id) == "blocked")
    overlay(view, blocked, eye, window, "warning")
    datum_line(view, scene, eye, window)
    _level_dimensions(view, scene, eye, beams or ([near] if near else []), window)
    scene.flag_faults(view, eye, window)
    scene.name_blocked(view, eye, [member for member in frame.placements.values() if member.axis != axis])
    if not brief:
        _beam_zones(view, scene, eye, lengths, window)
        _column_zones(view, scene, eye, window)
        _member_notes(view, scene, eye, lengths, window)
        _hook_notes(view, scene, eye, beams)
        _column_end_notes(view, scene, eye, window)
    return view


def _level_dimensions(view: View, scene: Scene, eye: Eye, beams: list[Placement], window: Box) -> None:
    for beam in beams:
        edge = "left" if beam.axis == eye.axis else edge_of(beam, eye)
        u = window[2] if edge == "right" else window[0]
        levels = [beam.bottom, beam.top, *(steel_levels(beam) or ())]
        levels += [beam.level + bar.y for bar in beam.geometry.main_bars]
        if not scene.frame.joint.base:
            levels.append(0.0)
        view.dimension([(u, z) for z in levels], edge)
        view.dimension([(u, beam.bottom), (u, beam.top)], edge)
    if scene.frame.joint.base:
        levels = [scene.frame.low, 0.0, scene.datum.steel_level]
        levels += (
            [min(z for _, _, z in bolt.points) for bolt in scene.geometry.base.bolts] if scene.geometry.base else []
        )
        view.dimension([(window[0], z) for z in levels], "left")
        _foundation(view, scene, eye, window)


def _foundation(view: View, scene: Scene, eye: Eye, window: Box) -> None:
    """It runs on at both sides."""
    low = scene.frame.low
    view.draw(Outline.through([(window[0], low), (window[2], low)], closed=False), "concrete")
    for end, face in zip(window[::2], _column_edges(scene, eye), strict=True):
        view.draw(Outline.through([(end, 0.0), (face, 0.0)], closed=False), "concrete")
        view.break_line((end, low), (end, 0.0))


def _column_edges(scene: Scene, eye: Eye, column: Placement | None = None) -> XY:
    box = (column or scene.frame.column).geometry.bounds
    left, right = sorted(eye.point((*corner, 0.0))[0] for corner in (box[:2], box[2:]))
    return left, right


def _beam_zones(view: View, scene: Scene, eye: Eye, lengths: dict[Placement, float], window: Box) -> None:
    """In strips under the beam, from the shortest out; a splice that has no length is a line across it."""
    stations = [(u, window[1]) for u in _column_edges(scene, eye)]
    for beam, length in lengths.items():
        top = beam.bottom
        for stretch in scene.zones.of(beam) if length > SHORT_BEAM else ():
            if stretch.start >= length:
                continue
            outs = (stretch.start, min(stretch.end, length))
            near, far = (across(eye, beam.sign * (beam.concrete_face + out), 0.0)[0] for out in outs)
            if near == far:
                view.draw(Outline.through([(near, beam.bottom), (near, beam.top + LANE)], closed=False), "zone")
                anchors = [(near, beam.top + LANE)]
            else:
                top -= LANE_PITCH
                anchors = draw_strip(view, (min(near, far), top - LANE, max(near, far), top), stretch)
            view.note(anchors, scene.zones.marks[stretch.key])
            stations += [(u, top - LANE) for u, out in zip((near, far), outs, strict=True) if 0 < out < length]
    view.dimension(stations, "below")


def _column_zones(view: View, scene: Scene, eye: Eye, window: Box) -> None:
    """The hoops' and the steel's on the left, the bars' on the right."""
    frame = scene.frame
    chains: dict[tuple[Edge, bool], list[XY]] = {}
    for stretch in (stretch for stretch in scene.zones.stretches if stretch.member.axis == "z"):
        left, right = _column_edges(scene, eye, stretch.member)
        face, way = (frame.bottom, -1) if stretch.below else (frame.top, 1)
        start, end = face + way * stretch.start, face + way * stretch.end
        if not window[1] < start < window[3]:
            continue
        edge: Edge = "right" if {"no-splice", "bar-splice"} & set(stretch.kinds) else "left"
        u = left - LANE_PITCH - LANE if edge == "left" else right + LANE_PITCH
        if start == end or stretch.below:  # under the joint, a strip would cross those of the beams
            ends = [(left - LANE, end), (right + LANE, end)]
            view.draw(Outline.through(ends, closed=False), "zone")
            anchors = ends[:1] if edge == "left" else ends[1:]
        else:
            low, high = sorted((start, min(max(end, window[1]), window[3])))
            anchors = draw_strip(view, (u, low, u + LANE, high), stretch)
        view.note(anchors, scene.zones.marks[stretch.key])
        levels = (z for z in (face, start, end) if window[1] < z < window[3])
        chains.setdefault((edge, stretch.below), []).extend((u + LANE * (edge == "right"), z) for z in levels)
    for (edge, _), points in chains.items():
        view.dimension(points, edge)


def _callout(member: Placement) -> str:
    section = member.section
    lines = [beam_name(member) + (f"  {size_text(section)}" if section.extent else "")]
    lines += [shape_text(section.steel.profile)] if section.steel else []
    lines += [main_bars_text(member.geometry).replace("\n", "  ")] if member.geometry.main_bars else []
    lines += [hoop_text(section.hoops)] if section.hoops else []
    return "\n".join(lines)


def _member_notes(view: View, scene: Scene, eye: Eye, lengths: dict[Placement, float], window: Box) -> None:
    frame, edges = scene.frame, _column_edges(scene, eye)
    for beam, length in lengths.items():
        outs = (beam.concrete_face + length * share for share in (0.5, 0.7, 0.9))
        spots = [across(eye, beam.sign * out, z) for out in outs for z in (beam.top, beam.bottom)]
        view.note(spots, _callout(beam) if length > SHORT_BEAM else beam_name(beam))
    z = window[3] - 100 if frame.joint.base else window[1] + 100
    view.note([(u, z) for u in edges], frame.column.section.id)
    if above := frame.above:
        box = above.geometry.bounds
        view.note([eye.point((*corner, window[3] - 100)) for corner in (box[:2], box[2:])], above.section.id)
    if (base := scene.geometry.base) and base.bolts:
        feet = [eye.point(min(bolt.points, key=lambda point: point[2])) for bolt in base.bolts]
        view.note(feet, anchor_bolt_text(base))


def _hook_notes(view: View, scene: Scene, eye: Eye, beams: list[Placement]) -> None:
    """How far each hook's outside lies from the face that its bar enters by."""
    for beam in beams:
        texts: dict[str, list[XY]] = {}
        for hook in scene.geometry.hooks.values():
            if hook.run.owner is beam:
                half = hook.run.bar.radius
                depth, tail = beam.concrete_face - hook.along + half, abs(hook.tip - hook.corner[2]) + half
                text = tr("{bars}\nhook {depth} into the column, tail {tail}").format(
                    bars=f"{beam_name(beam)} {tr('Top bars') if hook.run.bar.y > 0 else tr('Bottom bars')}",
                    depth=length_text(round(depth)),
                    tail=length_text(round(tail)),
                )
                texts.setdefault(text, []).append(eye.point((*hook.corner[:2], (hook.corner[2] + hook.tip) / 2)))
        for text, anchors in texts.items():
            view.note(anchors, text)


def _column_end_notes(view: View, scene: Scene, eye: Eye, window: Box) -> None:
    """How the column's bars stop, start or are cranked here."""
    kinds: dict[str, list[tuple[Run, float]]] = {}
    for run in scene.geometry.passage.runs:
        if end := scene.geometry.column_ends.get(run.id):
            text = tr("{angle}° hooks at {level}") if end.angle else tr("anchor heads at {level}")
            text, z = text.format(angle=end.angle, level=signed(round(end.level))), end.level
        elif run.end == "dowel":
            text, z = tr("starting at {level}").format(level=signed(run.stop[2])), run.stop[2]
        elif run.crank:
            text, z = tr("cranked in the joint"), scene.frame.bottom
        else:
            continue
        kinds.setdefault(text, []).append((run, max(z, window[1] + BREAK_OFF)))  # a long dowel leaves the view
    for text, found in kinds.items():
        bars = f"{found[0][0].owner.section.id} {bars_text(run.bar for run, _ in found)}"
        view.note(sorted({eye.point((*run.bar.at, z)) for run, z in found}), f"{bars}\n{text}")
