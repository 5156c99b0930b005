"""Paints a beam end and its column in plan or elevation. It knows parts by their roles, never by the type."""

from collections.abc import Iterator, Mapping

from PySide6.QtCore import QRectF

from design.layout.connections.end import SizedEnd
from design.layout.connections.faces import OUTWARD
from design.layout.connections.resolve import BeamEnd
from design.results import Status
from design.shapes.outline import Outline
from design.shapes.section import SectionGeometry
from design.shapes.solids import Prism
from resources.i18n import tr
from widgets.canvas.camera import Bounds
from widgets.canvas.painter import CanvasPainter, blend, tint

SHOWN_OF_COLUMN = 120.0  # mm behind the face


def reach(end: BeamEnd, plan: bool) -> float:
    """How far the beam end stands out from its axis, up the screen."""
    return max(abs(corner[1 if plan else 2]) for prism in end.parts for corner in prism.bounds)


def extent(end: BeamEnd, plan: bool) -> Bounds:
    half = reach(end, plan)
    return -SHOWN_OF_COLUMN, -half, end.length, half


def _seen(end: BeamEnd, plan: bool) -> Iterator[tuple[Prism, bool]]:
    """From the furthest to the nearest, each with whether the top flange hides it."""
    if plan:
        soffit = end.beam.clear_depth / 2
        parts = [part for part in end.parts if part.role not in ("bolt", "backing") and "fillet" not in part.id]
        on_top = [part for part in parts if part.bounds[1][2] > soffit + 0.01]
        yield from ((part, False) for part in sorted(on_top, key=lambda part: (part.role == "weld", part.bounds[1][2])))
        inside = (part for part in parts if part.role != "weld" and 0 < part.bounds[1][2] <= soffit + 0.01)
        yield from ((part, True) for part in inside)
    else:
        parts = [part for part in end.parts if part.bounds[0][1] < 0 and "fillet" not in part.id]
        yield from ((part, False) for part in sorted(parts, key=lambda part: (part.role == "weld", -part.bounds[0][1])))


def _silhouette(prism: Prism, plan: bool) -> tuple[Outline, tuple[Outline, ...]]:
    if prism.axis == ("z" if plan else "y"):
        return prism.outline, prism.holes
    low, high = prism.bounds
    return Outline.box(low[0], low[2 - plan], high[0], high[2 - plan]), ()


def draw_beam(
    canvas: CanvasPainter, end: BeamEnd, plan: bool, side: str = "", statuses: Mapping[str, Status] | None = None
) -> None:
    theme = canvas.theme
    fills = {
        "flange": blend(theme.steel, theme.background, 0.45 if plan else 0.0),
        "web": blend(theme.steel, theme.background, 0.7),
        "tab": blend(theme.steel, theme.background, 0.4),
        "plate": blend(theme.hoop, theme.background, 0.45),
        "bolt": theme.background,
    }
    for prism, hidden in _seen(end, plan):
        part = f"{side}/{prism.id}"
        fill, line = fills.get(prism.role, theme.faint), theme.ink
        if (status := (statuses or {}).get(part)) is Status.FAIL:
            fill, line = blend(fill, theme.failed, 0.4), theme.failed
        elif status:
            line = theme.of(status)
        outline, holes = _silhouette(prism, plan)
        if prism.role == "weld":
            fill, line = tint(line, 0.55), tint(line, 0.55)
        elif prism.role == "plate" and (hidden or (not plan and prism.bounds[0][2] < end.beam.clear_depth / 2 - 1)):
            fill = tint(fill, 0.6)  # the bolts behind it still show
        elif hidden:
            canvas.shape(outline, None, tint(line, 0.5), dash="hidden")
            continue
        canvas.shape(outline, fill, line, holes=holes, dash="hidden" if hidden else "solid", part=side and part)
    half = end.beam.bf / 2 if plan else end.beam.d / 2
    canvas.line((end.length, -half), (end.length, half), theme.background, width=2)
    canvas.axis((end.length, -half), (end.length, half))
    canvas.axis((0.0, 0.0), (end.length, 0.0))


def draw_face(canvas: CanvasPainter, end: BeamEnd, plan: bool) -> None:
    """The column as far as this beam end sees it."""
    _, bottom, _, top = canvas.camera.visible
    face, theme = end.face, canvas.theme
    low, high = (face.right, face.left) if plan else (bottom - 10, top + 10)
    if face.cover or face.form == "concrete":
        canvas.shape(Outline.box(-face.depth, low, face.cover, high), theme.concrete, theme.faint)
    if face.form != "concrete":
        canvas.shape(Outline.box(-face.depth, low, 0.0, high), tint(theme.steel, 0.12), theme.faint)
        canvas.shape(
            Outline.box(-face.thickness, low, 0.0, high), blend(theme.steel, theme.background, 0.3), theme.faint
        )


def _placing(end: BeamEnd, side: str) -> tuple[int, float, float]:
    """The turn and shift from the column's section to the connection's plan."""
    return -OUTWARD[side], -end.face.reach, -end.face.shift


def draw_column_plan(canvas: CanvasPainter, end: BeamEnd, side: str, column: SectionGeometry) -> None:
    turn, dx, dy = _placing(end, side)
    theme, steel = canvas.theme, column.steel
    if column.concrete:
        canvas.shape(column.concrete.turned(turn).moved(dx, dy), theme.concrete, theme.faint)
    if steel:
        bore = (steel.bore.turned(turn).moved(dx, dy),) if steel.bore else ()
        fill = blend(theme.steel, theme.background, 0.3)
        canvas.shape(steel.outline.turned(turn).moved(dx, dy), fill, theme.faint, holes=bore)


def draw_column_bars(
    canvas: CanvasPainter, end: BeamEnd, side: str, column: SectionGeometry, routes: Mapping[str, str]
) -> None:
    turn, dx, dy = _placing(end, side)
    centres = Outline.through([bar.at for bar in column.main_bars]).turned(turn).moved(dx, dy).vertices
    for bar, (x, y, _) in zip(column.main_bars, centres, strict=True):
        part = f"column/{bar.id}"
        blocked = routes.get(part) == "blocked"
        canvas.disc((x, y), bar.radius, canvas.theme.failed if blocked else canvas.theme.bar, part=part)
        corners = (canvas.camera.to_screen((x + sign * bar.radius, y - sign * bar.radius)) for sign in (-1, 1))
        canvas.taken.append(QRectF(*corners))  # so that no dim is written over it
        if blocked:
            canvas.mark((x, y), Status.FAIL, (12, 12))


def draw_zone(canvas: CanvasPainter, end: SizedEnd, half: float) -> None:
    """The protected zone, as a band that shows on both sides of the beam."""
    beyond = half + 8 / canvas.camera.scale
    canvas.shape(
        Outline.box(end.protected[0], -beyond, end.protected[1], beyond), tint(canvas.theme.advice, 0.22), None
    )


def draw_hinge(canvas: CanvasPainter, end: SizedEnd, half: float, labelled: bool) -> None:
    theme, e, stop = canvas.theme, end.hinge.e, end.protected[1]
    canvas.line((stop, -half), (stop, half), theme.advice, "hidden")
    if e:
        canvas.line((e, -half), (e, half), theme.advice, "centre")
    canvas.use(theme.background, theme.advice, 2).drawEllipse(canvas.camera.to_screen((e, 0.0)), 5, 5)
    if labelled:
        hinge, zone = tr("Plastic hinge"), tr("Protected zone")
        canvas.label((e, -0.45 * half), hinge, theme.advice, (canvas.text_width(hinge) / 2 + 6, 0), backed=True)
        canvas.label((stop, -0.75 * half), zone, theme.advice, (-canvas.text_width(zone) / 2 - 6, 0), backed=True)
