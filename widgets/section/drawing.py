"""A section's parts on a canvas."""

from collections.abc import Mapping
from functools import lru_cache

from design.results import Status
from design.shapes.outline import XY, Outline
from design.shapes.section import SectionGeometry
from widgets.canvas.painter import CanvasPainter, blend

SLAB_SHOWN = 150.0  # mm beyond the beam, or beyond its outermost bar


@lru_cache(maxsize=4)
def section_extent(geometry: SectionGeometry) -> tuple[float, float, float, float]:
    """With whatever has strayed outside the concrete."""
    boxes = [
        geometry.bounds,
        *((b.x - b.radius, b.y - b.radius, b.x + b.radius, b.y + b.radius) for b in geometry.bars),
    ]
    boxes += [part.bounds for part in (geometry.steel, _slab(geometry)) if part]
    lefts, bottoms, rights, tops = zip(*boxes, strict=True)
    return min(lefts), min(bottoms), max(rights), max(tops)


def _slab(geometry: SectionGeometry) -> Outline | None:
    _, _, right, top = geometry.bounds
    if not geometry.section.slab:
        return None
    reach = max([right, *(abs(bar.x) for bar in geometry.bars if geometry.in_slab(bar))]) + SLAB_SHOWN
    return Outline.box(-reach, top - geometry.section.slab, reach, top)


def draw_concrete(canvas: CanvasPainter, geometry: SectionGeometry) -> None:
    steel, is_filled = geometry.steel, geometry.section.is_filled
    bore = steel.bore if steel and is_filled != bool(geometry.concrete) else None
    _draw_concrete(canvas, _slab(geometry), geometry.concrete, bore, is_filled)


def _draw_concrete(
    canvas: CanvasPainter, slab: Outline | None, concrete: Outline | None, bore: Outline | None, is_filled: bool
) -> None:
    colours = canvas.theme
    if slab:
        canvas.shape(slab, blend(colours.concrete, colours.background, 0.5), colours.faint, dash="hidden")
    if concrete:
        canvas.shape(concrete, colours.concrete, colours.ink, part="concrete", by_edge=True)
    if bore:
        canvas.shape(bore, colours.concrete if is_filled else colours.background)


def draw_metal(canvas: CanvasPainter, geometry: SectionGeometry, statuses: Mapping[str, Status]) -> None:
    """Steel, hoops, ties and bars; those that fail are red."""
    colours, steel, cage = canvas.theme, geometry.steel, geometry.cage
    red = {part: colours.failed for part, status in statuses.items() if status is Status.FAIL}
    if steel:
        # Paler than a failing bar, which must still stand out when it lies on the steel.
        fill = blend(colours.failed, colours.background, 0.45) if "steel" in red else colours.steel
        _draw_steel(canvas, steel.outline, (steel.bore,) if steel.bore else (), fill)
    if cage:
        for lug in cage.lugs:
            canvas.shape(lug, colours.plate, colours.steel)
        for bent in (*cage.hoops, *cage.ties):
            _draw_bent(canvas, bent.path, bent.radius, red.get(bent.id, colours.hoop), bent.id)
    bars = [(bar.at, bar.radius, bar.auxiliary, bar.id) for bar in geometry.bars]
    for bar in bars:
        draw_bar(canvas, *bar)
    for at, radius, auxiliary, part in bars:
        if part in red:  # over the rest, which a drag can then keep
            draw_bar(canvas, at, radius + canvas.pixel / 2, auxiliary, fails=True)


def _draw_steel(canvas: CanvasPainter, outline: Outline, holes: tuple[Outline, ...], fill: str) -> None:
    canvas.shape(outline, fill, blend(fill, canvas.theme.ink, 0.6), holes=holes, part="steel")


def _draw_bent(canvas: CanvasPainter, path: Outline, radius: float, colour: str, part: str) -> None:
    canvas.rod(path, radius, blend(colour, canvas.theme.background, 0.55), colour, part=part)


def draw_bar(
    canvas: CanvasPainter, at: XY, radius: float, auxiliary: bool, part: str = "", fails: bool = False
) -> None:
    """Solid if it is a main bar, hollow if auxiliary."""
    colour = canvas.theme.failed if fails else canvas.theme.bar
    canvas.disc(at, radius, canvas.theme.background if auxiliary else colour, colour if auxiliary else None, part)


def draw_axes(canvas: CanvasPainter, geometry: SectionGeometry) -> None:
    (left, bottom, right, top), over = geometry.bounds, 12 / canvas.camera.scale
    x, y = (0.0, 0.0) if geometry.concrete else ((left + right) / 2, (bottom + top) / 2)
    canvas.axis((left - over, y), (right + over, y))
    canvas.axis((x, bottom - over), (x, top + over))
    canvas.compass("x", "y")


@lru_cache(maxsize=16)
def _along(outline: Outline, share: float) -> XY:
    point = outline.line.interpolate(share, normalized=True)
    return point.x, point.y


def draw_marks(canvas: CanvasPainter, geometry: SectionGeometry, statuses: Mapping[str, Status]) -> None:
    ties = {tie.id: tie for tie in geometry.cage.ties} if geometry.cage else {}
    for part, status in statuses.items():
        if part.startswith("bar:"):
            bar = geometry.bars[int(part.removeprefix("bar:"))]
            reach = 0.7 * bar.radius * canvas.camera.scale + 6
            canvas.mark(bar.at, status, (reach if bar.x >= 0 else -reach, reach if bar.y >= 0 else -reach))
        elif part in ties:
            canvas.mark(_along(ties[part].run, 0.4), status)
        elif part == "hoop" and geometry.cage:
            canvas.mark(_along(geometry.cage.ring, 0.17), status)
        elif part == "steel" and geometry.steel:
            canvas.mark(geometry.steel.outline.vertices[1][:2], status)
        elif part == "concrete" and geometry.concrete:
            canvas.mark(geometry.concrete.vertices[0][:2], status)
