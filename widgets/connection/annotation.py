"""Lays out on the canvas a beam end's editable dims, its notes and its hinge."""

import math
from collections.abc import Callable, Iterable, Iterator

from PySide6.QtCore import QPointF

from design.layout.connections.marks import DimensionMark, Handle, Mark, RadiusMark
from design.layout.connections.resolve import BeamEnd
from design.shapes.outline import XY
from drawing.lettering import length_text
from drawing.view import View
from resources.i18n import tr
from widgets.canvas.grips import Grip
from widgets.canvas.painter import CanvasPainter, tint

Style = Callable[[Handle], tuple[str, Grip | None]]
"""A dim's colour, and the grip that a click on its number retypes."""
FIRST_TIER = 16  # pixels
SMALLEST_NOTED = 28  # pixels: half the depth of a beam that is too small on screen for its notes


def _tiers(lengths: Iterable[DimensionMark]) -> Iterator[tuple[DimensionMark, int]]:
    """Shorter ones lie nearer the drawing, and none overlaps another in its tier."""
    tiers: list[list[tuple[float, float]]] = []
    for mark in sorted(lengths, key=lambda mark: mark.length):
        left, right = sorted((mark.start[0], mark.end[0]))
        free = (n for n, tier in enumerate(tiers) if all(right <= a + 0.01 or left >= b - 0.01 for a, b in tier))
        number = next(free, len(tiers))
        if number == len(tiers):
            tiers.append([])
        tiers[number].append((left, right))
        yield mark, number


def _text(mark: DimensionMark, value: float) -> str:
    """A dim that the handbook letters keeps its letter. Where the line spans one wing of two, their sum is written."""
    if not math.isclose(mark.length, value, abs_tol=0.05) and mark.gain < 1:
        return f"Σ {length_text(value)}"
    return f"{mark.name} {length_text(value)}" if len(mark.name) == 1 else length_text(value)


def draw_dims(
    canvas: CanvasPainter, marks: Iterable[Mark], dims: Callable[[str], float], half: float, style: Style
) -> None:
    """Those of one view that name a dim. `half` is how far the drawing reaches above and below its axis."""
    named = [mark for mark in marks if isinstance(mark, DimensionMark | RadiusMark) and mark.name]
    lengths = [mark for mark in named if isinstance(mark, DimensionMark)]
    for side in (1, -1):
        for mark, tier in _tiers(each for each in lengths if each.along == "horizontal" and each.side == side):
            colour, grip = style(mark.handle)
            start, end = ((x, side * half) for x, _ in (mark.start, mark.end))
            for point, base in ((mark.start, start), (mark.end, end)):
                canvas.line(point, base, tint(canvas.theme.faint, 0.6))
            # A number stands above its line, so those below the drawing need room for it.
            offset = side * (FIRST_TIER + tier * (canvas.text_height + 7) + (side < 0) * canvas.text_height * 0.8)
            canvas.dimension(start, end, offset, _text(mark, dims(mark.name)), colour, grip)
    for mark in (each for each in lengths if each.along == "vertical"):
        colour, grip = style(mark.handle)
        x, (low, high) = mark.end[0], sorted((mark.start[1], mark.end[1]))
        if mark.start[0] != x:
            canvas.line(mark.start, (x, mark.start[1]), canvas.theme.faint, "hidden")
        text = _text(mark, dims(mark.name))
        if mark.length * canvas.camera.scale > canvas.text_width(text) + 6:
            canvas.dimension((x, low), (x, high), -mark.side * FIRST_TIER, text, colour, grip, backed=True)
            continue
        # Too short for its text to run along it.
        canvas.dimension((x, low), (x, high), -mark.side * 10, "", colour)
        shift = mark.side * (canvas.text_width(text) / 2 + 18), 0
        _write(canvas, (x, (low + high) / 2), text, colour, shift, grip)
    for hole in (each for each in named if isinstance(each, RadiusMark)):
        colour, grip = style(hole.handle)
        text, at = f"Ø{length_text(2 * hole.radius)}", (hole.at[0], -half)
        drops = [18 + row * (canvas.text_height + 4) for row in range(3)]
        spot = canvas.camera.to_screen(at)
        free = (drop for drop in drops if canvas.is_free(canvas.text_box(text, spot + QPointF(0, drop))))
        _write(canvas, at, text, colour, (0, -next(free, drops[0])), grip)


def _write(canvas: CanvasPainter, at: XY, text: str, colour: str, shift: XY, grip: Grip | None) -> None:
    canvas.label(at, text, colour, shift, backed=True)
    if grip:
        canvas.sizes.append((canvas.taken[-1], text, grip))


def draw_notes(canvas: CanvasPainter, view: View, half_depth: float) -> None:
    """The radii and, where there is room, the names of the plates. Leaders point away from the flanges."""
    for arc in (radius.arc for radius in view.radii if not radius.as_diameter):
        at = arc.point(0.5)
        canvas.leader(at, (18, 24 if arc.centre[1] > at[1] else -34), f"R{length_text(arc.radius)}")
    for callout in view.callouts if half_depth * canvas.camera.scale > SMALLEST_NOTED else ():
        if isinstance(text := callout.says, str):
            _, level = at = max(callout.anchors)
            fits = canvas.camera.to_screen(at).x() + canvas.text_width(text) + 30 < canvas.camera.width
            rise = 14 if level >= half_depth or -half_depth < level < half_depth / 4 else -32
            canvas.leader(at, (20, rise) if fits else (-50, 4 if level > half_depth / 4 else -32), text)


def draw_hinge(canvas: CanvasPainter, end: BeamEnd, half: float, labelled: bool) -> None:
    theme, e, stop = canvas.theme, end.hinge.e, end.protected[1]
    canvas.line((stop, -half), (stop, half), theme.advice, "hidden")
    if e:
        canvas.line((e, -half), (e, half), theme.advice, "centre")
    canvas.use(theme.background, theme.advice, 2).drawEllipse(canvas.camera.to_screen((e, 0.0)), 5, 5)
    if labelled:
        hinge, zone = tr("Plastic hinge"), tr("Protected zone")
        canvas.label((e, -0.45 * half), hinge, theme.advice, (canvas.text_width(hinge) / 2 + 6, 0), backed=True)
        canvas.label((stop, -0.75 * half), zone, theme.advice, (-canvas.text_width(zone) / 2 - 6, 0), backed=True)
