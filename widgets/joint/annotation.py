"""Writes a joint's dimensions, names and zones on a canvas."""

import math
from collections.abc import Callable, Sequence
from itertools import groupby, pairwise

from PySide6.QtCore import QPointF

from design.layout.joint.placement import Placement
from design.shapes.outline import XY, Outline, direction
from drawing.joint.labels import zone_boxes
from drawing.joint.see_through import SeeThrough
from drawing.view import Callout, Part, View
from widgets.canvas.grips import Grip
from widgets.canvas.painter import Batch, CanvasPainter, blend, signed_text, tint
from widgets.joint.names import ZONE

ZONE_LANES = {"confined": 0, "hinge": 0, "bar-splice": 1, "no-splice": 1, "steel-splice": 2}
LANE, ANGLE_ROOM = 15.0, 28.0  # pixels


def paint_labels(canvas: CanvasPainter, shown: SeeThrough, view: View, grip_of: Callable[[str], Grip | None]) -> None:
    """A click on a beam's offset or drop retypes it."""
    left, bottom, right, top = canvas.camera.visible
    for line in (((0, bottom), (0, top)), ((left, 0), (right, 0)), *view.centre_lines):
        canvas.axis(*line)
    members = shown.geometry.placements
    for chain in view.chains:
        start, end = chain.points
        if beam := members.get(chain.part):
            text = signed_text(beam.offset if shown.eye.is_plan else -beam.top)
            canvas.dimension(start, end, text=text, grip=grip_of(chain.part), backed=True)
        else:
            canvas.dimension(start, end, backed=True)
    for name, lines in groupby(view.callouts, key=lambda callout: callout.part):
        canvas.kept(_write_in_corner, tuple(lines), shown.eye.point(members[name].to_joint(0.0, 0.0, 0.0)))


def paint_skew(canvas: CanvasPainter, beam: Placement, grip: Grip) -> None:
    """An arc from the side's axis to the beam's grip. A click on its angle retypes it."""
    x, y, _ = beam.to_joint(0.0, 0.0, 0.0)
    radius, square = math.dist((x, y), grip.at), beam.angle - beam.skew
    steps = (direction(square + beam.skew * n / 12) for n in range(13))
    arc = [(x + radius * cos, y + radius * sin) for cos, sin in steps]
    canvas.axis((x, y), grip.at)
    for start, end in pairwise(arc):
        canvas.line(start, end, canvas.theme.ink)
    # The text keeps clear of the grip, so that of a small angle stands beside its arc.
    room = ANGLE_ROOM / canvas.camera.scale
    back = max(abs(beam.skew) / 2, math.degrees(room / radius))
    (cos, sin), inside = direction(beam.angle - math.copysign(back, beam.skew)), radius - room / 2
    text, at = f"{beam.skew:g}°", canvas.camera.to_screen((x + inside * cos, y + inside * sin))
    canvas.write(text, at, canvas.theme.accent, backed=True)
    canvas.sizes.append((canvas.text_box(text, at), f"{beam.skew:g}", grip))


def _write_in_corner(canvas: CanvasPainter, lines: Sequence[Callout], middle: XY) -> None:
    """The lines stand beyond their anchor as seen from `middle`, but rather over the column than cut off."""
    corner, colours = lines[0].anchors[0], {"warning": canvas.theme.failed, "thin": canvas.theme.faint}
    point, step, width = canvas.camera.to_screen(corner), canvas.text_height + 2, canvas.camera.width
    for row, line in enumerate(lines):
        text = str(line.says)
        half = canvas.text_width(text) / 2
        x = point.x() + (half + 6 if corner[0] > middle[0] else -half - 6)
        if 0 <= point.x() <= width:
            x = min(max(x, half + 2), width - half - 2)
        rise = (len(lines) - row - 0.2) * step if corner[1] > middle[1] else -(row + 0.8) * step
        if canvas.is_free(canvas.text_box(text, at := QPointF(x, point.y() - rise))):
            canvas.write(text, at, colours.get(line.layer), backed=True)


def paint_zones(canvas: CanvasPainter, shown: SeeThrough, whole: bool) -> None:
    """Each is a band beside its member, in a lane of its kind. A beam's are thin unless the `whole` height shows."""
    colours, scale, visible = canvas.theme, canvas.camera.scale, canvas.camera.visible
    tones = {"bar-splice": colours.passed, "no-splice": colours.advice, "steel-splice": colours.accent}
    names: list[tuple[str, XY, float]] = []
    for zone, (left, bottom, right, top), upright in zone_boxes(shown.geometry, shown.eye):
        if upright:
            start, end, face = max(bottom, visible[1]), min(top, visible[3]), right
        else:
            start, end, face = max(left, visible[0]), min(right, visible[2]), top
        if start > end:
            continue
        colour, text, middle = tones.get(zone.kind, colours.faint), str(zone.title), (start + end) / 2
        is_named = canvas.text_width(text) + 4 <= (end - start) * scale
        lane = LANE if upright or whole else LANE / 3
        near, far = (face + (3 + ZONE_LANES[zone.kind] * lane + edge) / scale for edge in (0, lane - 2))
        band = (near, bottom, far, top) if upright else (left, near, right, far)
        part = Part(zone.kind, Outline.box(*band), ZONE + text)
        canvas.fill([Batch([part], canvas.pixel)], tint(colour, 0.16), tint(colour, 0.5))
        if zone.kind in ("steel-splice", "bar-splice") and upright and not is_named:
            canvas.line((left, middle), (far, middle), colour, "hidden")
            names.append((text, ((left + right) / 2, middle + 9 / scale), 0))
        elif is_named and lane == LANE:
            beside = (near + far) / 2
            names.append((text, (beside, middle), -90) if upright else (text, (middle, beside), 0))
    for text, at, angle in names:
        box = canvas.text_box(text, point := canvas.camera.to_screen(at), angle)
        if box.top() >= 0 and canvas.is_free(box):
            canvas.write(text, point, blend(colours.ink, colours.faint, 0.4), angle, backed=not angle)
