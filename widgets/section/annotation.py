"""A section's dimensions and callouts."""

import math
from collections.abc import Mapping
from dataclasses import dataclass
from functools import lru_cache

import shapely

from design.checks.section.places import between_circles, nearest_gap
from design.layout.edits.hoops import hoop_text
from design.model.section import Steel
from design.shapes.bars import Bar
from design.shapes.outline import XY
from design.shapes.section import SectionGeometry
from design.shapes.steel import steel_geometry
from design.units import Quantity
from drawing.lettering import length_text
from drawing.section.words import shape_text
from resources.i18n import Text, tr
from widgets.canvas.grips import Grip
from widgets.canvas.painter import CanvasPainter

FIRST_ROW, ROW = 26.0, 24.0  # pixels from the face to the first line of dimensions, and between lines
LEADER_GAP = 26.0


@dataclass(frozen=True, slots=True)
class Callout:
    at: XY
    text: str


@lru_cache(maxsize=4)
def _steel_spot(steel: Steel) -> XY:
    """A corner on the right, above the middle."""
    shapes = steel_geometry(steel)
    _, bottom, right, top = shapes.bounds
    aim = (right + (top - bottom) / 2, bottom + 0.8 * (top - bottom))
    x, y = min(shapes.outline.points.tolist(), key=lambda point: math.dist(point, aim))
    return x, y


def callouts(geometry: SectionGeometry) -> list[Callout]:
    """From top to bottom, so that their leaders do not cross."""
    section, found = geometry.section, []
    kinds: dict[tuple[str, bool, bool], list[Bar]] = {}
    for bar in geometry.bars:
        # A beam's top and bottom bars are called out apart.
        below = section.is_beam and not bar.auxiliary and bar.y < 0
        kinds.setdefault((bar.size.name, bar.auxiliary, below), []).append(bar)
    for (size, auxiliary, below), bars in kinds.items():
        text = f"{len(bars)}-{size}"
        shown = max(bars, key=lambda bar: (round(bar.x), -bar.y if below else bar.y))
        edge = (shown.x + shown.radius, shown.y)
        found.append(Callout(edge, str(Text("{bars} (auxiliary)", bars=text)) if auxiliary else text))
    if section.steel:
        found.append(Callout(_steel_spot(section.steel), shape_text(section.steel.profile)))
    if geometry.cage and section.hoops:
        _, _, x, y = geometry.cage.ring.bounds
        at = (x * math.cos(0.5), -y * math.sin(0.5)) if geometry.cage.is_round else (x, -0.42 * y)
        found.append(Callout(at, hoop_text(section.hoops)))
    return sorted(found, key=lambda callout: -callout.at[1])


def draw_callouts(canvas: CanvasPainter, geometry: SectionGeometry, right: float) -> None:
    for callout in callouts(geometry):
        canvas.leader(callout.at, ((right - callout.at[0]) * canvas.camera.scale + LEADER_GAP, 14), callout.text)


def materials(geometry: SectionGeometry) -> str:
    section, parts = geometry.section, [geometry.section.id]
    if not section.is_bare_steel:
        parts.append(f"f'c {Quantity(section.concrete_strength, 'kgf/cm²')}")
    if section.steel:
        parts.append(section.steel.grade)
    if section.is_filled:
        parts.append(tr("filled tube"))
    return "  ·  ".join(parts)


def draw_dimensions(
    canvas: CanvasPainter, geometry: SectionGeometry, grips: Mapping[str, Grip], bars_too: bool, steel_too: bool
) -> None:
    """Below and to the left: the bars' centres, then the whole. Above: the steel, while it is selected."""
    left, bottom, right, top = geometry.bounds
    section, steel = geometry.section, geometry.steel
    chained = bool(bars_too and section.size and geometry.bars) and not (geometry.cage and geometry.cage.is_round)
    outer = FIRST_ROW + ROW * chained
    if section.diameter:
        text = f"Ø{length_text(section.diameter)}"
        canvas.dimension((left, 0), (right, 0), -top * canvas.camera.scale - outer, text, grip=grips.get("width"))
    else:
        prefix = "" if geometry.concrete else "steel "
        canvas.dimension((left, bottom), (right, bottom), -outer, grip=grips.get(prefix + "width"))
        canvas.dimension((left, bottom), (left, top), outer, grip=grips.get(prefix + "depth"))
    if chained:
        lowest, leftmost = min(geometry.bars, key=lambda b: b.y), min(geometry.bars, key=lambda b: b.x)
        xs = [bar.x for bar in geometry.bars if bar.y - lowest.y <= 2 * bar.radius]
        ys = [bar.y for bar in geometry.bars if section.is_beam or bar.x - leftmost.x <= 2 * bar.radius]
        canvas.chain([(x, bottom) for x in sorted({left, *xs, right})], -FIRST_ROW)
        canvas.chain([(left, y) for y in sorted({bottom, *ys, top})], FIRST_ROW)
    if steel and geometry.concrete and (steel_too or (section.steel and any(section.steel.at))):
        x0, y0, x1, y1 = steel.bounds
        canvas.dimension((x0, top), (x1, top), FIRST_ROW, grip=grips.get("steel width"))
        canvas.dimension((left, top), (x0, top), FIRST_ROW)
        canvas.dimension((x1, top), (right, top), FIRST_ROW)
        canvas.dimension((x0, y0), (x0, y1), 16, grip=grips.get("steel depth"), backed=True)
        canvas.dimension((x0, y1), (x0, top), 16, backed=True)
        canvas.dimension((x0, bottom), (x0, y0), 16, backed=True)
    if section.hoops and geometry.cage and "cover" in grips:
        x, y = grips["cover"].at
        canvas.dimension((x, y), (x, y + section.hoops.cover), grip=grips["cover"], backed=True)


def draw_gaps(canvas: CanvasPainter, geometry: SectionGeometry, index: int) -> None:
    """A bar's clear gaps to the nearest bar and to the steel."""
    bar, gaps = geometry.bars[index], []
    if len(geometry.bars) > 1:
        other = geometry.bars[int(geometry.bar_gaps[index].argmin())]
        gaps.append((geometry.bar_gaps[index].min(), between_circles(bar.at, bar.radius, other.at, other.radius)))
    if geometry.steel:
        place = nearest_gap(shapely.Point(bar.at), bar.radius, geometry.steel.polygon.boundary)
        gaps.append((geometry.steel_gaps[index], place))
    for gap, (start, end) in gaps:
        if gap > 0:
            canvas.dimension((start[0], start[1]), (end[0], end[1]), colour=canvas.theme.accent, backed=True)
