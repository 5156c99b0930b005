"""A joint's dimensions, names, zones and fault marks."""

from collections import Counter, defaultdict
from collections.abc import Callable, Iterable

from PySide6.QtCore import QPointF

from design.layout.joint.frame import Placement
from design.shapes.outline import XY
from design.shapes.solids import member_of
from drawing.lettering import length_text
from resources.i18n import N_, Text
from widgets.canvas.batch import Batch
from widgets.canvas.grips import Grip
from widgets.canvas.painter import CanvasPainter, blend, signed_text, tint
from widgets.joint.drawing import Scene
from widgets.joint.names import ZONE, member_name

ROUTE_COUNTS = {
    "blocked": N_("{count} blocked"),
    "clear": N_("{count} pass clear"),
    "web-hole": N_("{count} through a web"),
    "coupler": N_("{count} on couplers"),
    "anchored": N_("{count} hooked"),
}
ZONE_LANES = {"confined": 0, "hinge": 0, "bar-splice": 1, "no-splice": 1, "steel-splice": 2}
LANE = 15.0  # pixels
NOTE_REACH = 230.0  # mm from the column's face to a beam's dimensions


def route_words(routes: Iterable[str]) -> list[str]:
    counts = Counter(routes)
    return [str(Text(words, count=counts[route])) for route, words in ROUTE_COUNTS.items() if counts[route]]


def _beam_point(scene: Scene, beam: Placement, x: float, y: float, along: float) -> XY:
    return scene.projection.flat(beam.to_joint(x, y, along))


def _in_sight(canvas: CanvasPainter, at: XY, shift: float, half: float) -> float:
    """A name's shift from its point, lessened where need be: rather over the column than cut off."""
    x, width = canvas.camera.to_screen(at).x(), canvas.camera.width
    return min(max(shift, half + 2 - x), width - half - 2 - x) if 0 <= x <= width else shift


def draw_axes(canvas: CanvasPainter, scene: Scene) -> None:
    left, bottom, right, top = canvas.camera.visible
    canvas.axis((0, bottom), (0, top))
    canvas.axis((left, 0), (right, 0))
    for beam in scene.beams:
        if scene.is_plan and beam.offset:
            canvas.axis(_beam_point(scene, beam, 0, 0, 0), _beam_point(scene, beam, 0, 0, beam.reach))


def draw_plan_notes(
    canvas: CanvasPainter, scene: Scene, grip_of: Callable[[str], Grip | None], selected: set[str]
) -> None:
    column = scene.geometry.placements["column"]
    left, bottom, right, top = column.geometry.bounds
    size = (
        f"Ø{length_text(right - left)}"
        if column.section.diameter
        else f"{length_text(right - left)}×{length_text(top - bottom)}"
    )
    canvas.caption(f"{column.section.id}  {size}", 1, canvas.theme.faint)
    routes = defaultdict[str, list[str]](list)
    for part, route in scene.geometry.routes.items():
        routes[member_of(part)].append(route)
    for beam in scene.beams:
        if beam.offset or beam.member in selected:
            start, end = (_beam_point(scene, beam, x, 0, beam.concrete_face + NOTE_REACH) for x in (-beam.offset, 0))
            canvas.dimension(start, end, text=signed_text(beam.offset), grip=grip_of(beam.member), backed=True)
        else:
            start, end = (
                _beam_point(scene, beam, x, 0, beam.concrete_face + NOTE_REACH) for x in beam.geometry.bounds[::2]
            )
            canvas.dimension(start, end, backed=True)
        _name_beam(canvas, scene, beam, routes[beam.member])


def _name_beam(canvas: CanvasPainter, scene: Scene, beam: Placement, routes: list[str]) -> None:
    """Its section, its bars in this plan and the routes of all, in the corner on its clockwise side."""
    layer = Counter(bar.size.name for bar in beam.geometry.main_bars if (bar.y < 0) == scene.lower)
    bars = "+".join(f"{count}-{size}" for size, count in layer.items())
    side = -beam.sign if beam.axis == "x" else beam.sign
    corner = _beam_point(scene, beam, beam.geometry.bounds[2 if side > 0 else 0], 0, beam.concrete_face)
    ways = (beam.sign, side) if beam.axis == "x" else (side, beam.sign)
    _write_name(canvas, corner, *ways, member_name(scene.geometry, beam.member), bars, tuple(sorted(routes)))


def _write_name(
    canvas: CanvasPainter, corner: XY, outwards: int, upwards: int, name: str, bars: str, routes: tuple[str, ...]
) -> None:
    lines = [(line, canvas.theme.ink) for line in (name, bars) if line]
    for n, line in enumerate(route_words(routes)):
        lines.append((line, canvas.theme.failed if n == 0 and "blocked" in routes else canvas.theme.faint))
    point, step = canvas.camera.to_screen(corner), canvas.text_height + 2
    for row, (line, colour) in enumerate(lines):
        half = canvas.text_width(line) / 2
        shift = _in_sight(canvas, corner, outwards * (half + 6), half)
        rise = (len(lines) - row - 0.2) * step if upwards > 0 else -(row + 0.8) * step
        if canvas.is_free(canvas.text_box(line, middle := point + QPointF(shift, -rise))):
            canvas.write(line, middle, colour, backed=True)


def draw_elevation_notes(
    canvas: CanvasPainter, scene: Scene, grip_of: Callable[[str], Grip | None], selected: set[str]
) -> None:
    for beam in scene.beams:
        if beam in scene.end_on:
            continue
        out = beam.sign * (beam.concrete_face + NOTE_REACH) + 7 / canvas.camera.scale  # the numbers stand to its left
        if beam.top or beam.member in selected:
            canvas.dimension(
                (out, 0), (out, beam.top), 0, signed_text(-beam.top), grip=grip_of(beam.member), backed=True
            )
        canvas.dimension((out, beam.bottom), (out, beam.top), backed=True)
        name = member_name(scene.geometry, beam.member)
        half, corner = canvas.text_width(name) / 2, (beam.sign * beam.concrete_face, beam.bottom)
        canvas.label(corner, name, shift=(_in_sight(canvas, corner, beam.sign * (half + 4), half), -11), backed=True)
    left, right = scene.geometry.placements["column"].geometry.bounds[scene.projection.axis == "x" :: 2]
    level = scene.geometry.bottom - NOTE_REACH - 50 if scene.beams else scene.geometry.top + NOTE_REACH
    canvas.dimension((left, level), (right, level), backed=True)
    _draw_zones(canvas, scene)


def _draw_zones(canvas: CanvasPainter, scene: Scene) -> None:
    """Each is a band beside its member, in a lane of its kind. A beam's are thin unless the whole height shows."""
    colours, scale, (left, bottom, right, top) = canvas.theme, canvas.camera.scale, canvas.camera.visible
    tones = {"bar-splice": colours.passed, "no-splice": colours.advice, "steel-splice": colours.accent}
    bands: dict[str, Batch] = {}
    names: list[tuple[str, XY, float]] = []
    for zone in scene.geometry.zones:
        member = scene.geometry.placements.get(zone.member) or scene.geometry.placements["column"]
        upright = member.axis == "z"
        start, end = max(zone.start, bottom if upright else left), min(zone.end, top if upright else right)
        if member in scene.end_on or start > end:
            continue
        colour, text, middle = tones.get(zone.kind, colours.faint), str(zone.title), (start + end) / 2
        far_face, face = member.geometry.bounds[scene.projection.axis == "x" :: 2] if upright else (0, member.top)
        is_named = canvas.text_width(text) + 4 <= (end - start) * scale
        lane = LANE if upright or scene.whole else LANE / 3
        near, far = (face + (3 + ZONE_LANES[zone.kind] * lane + edge) / scale for edge in (0, lane - 2))
        band = (near, zone.start, far, zone.end) if upright else (zone.start, near, zone.end, far)
        bands.setdefault(colour, Batch(canvas.pixel)).add_box(ZONE + text, band)
        if zone.kind in ("steel-splice", "bar-splice") and upright and not is_named:
            canvas.line((far_face, middle), (far, middle), colour, "hidden")
            names.append((text, ((far_face + face) / 2, middle + 9 / scale), 0))
        elif is_named and lane == LANE:
            names.append((text, ((near + far) / 2, middle) if upright else (middle, (near + far) / 2), -90 * upright))
    for colour, batch in bands.items():
        canvas.batches([batch], tint(colour, 0.16), tint(colour, 0.5))
    for text, at, angle in names:
        box = canvas.text_box(text, point := canvas.camera.to_screen(at), angle)
        if box.top() >= 0 and canvas.is_free(box):
            canvas.write(text, point, blend(colours.ink, colours.faint, 0.4), angle, backed=not angle)
