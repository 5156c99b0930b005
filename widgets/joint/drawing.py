"""A joint's parts in a plan or an elevation. Concrete and plates seen flat on let what lies behind show through."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from functools import cached_property, lru_cache

from design.layout.joint.frame import Placement
from design.layout.joint.geometry import JointGeometry
from design.model.joint import SIDES
from design.results import Status
from design.shapes.outline import XY
from design.shapes.solids import INDEX, PLANE, member_of
from widgets.canvas.batch import Batch
from widgets.canvas.camera import Bounds
from widgets.canvas.painter import CanvasPainter, blend, tint
from widgets.joint.layers import Layer, Sight, bundles_of
from widgets.joint.projection import Projection
from widgets.theme import Theme

CLOSE = 0.35  # pixels per mm
PLAN_MARGIN = 100.0  # mm above and below the joint that a plan takes in


def joint_extent(geometry: JointGeometry, projection: Projection, around: float, whole: bool = False) -> Bounds:
    """The joint with `around` mm of each beam, and as much of the column or else its `whole` height."""
    x0, y0, x1, y1 = geometry.placements["column"].geometry.bounds
    bottom, top = geometry.bottom - around, geometry.top + around
    if whole or geometry.top == geometry.bottom or geometry.base:
        bottom, top = geometry.frame.low, geometry.frame.high
    return projection.box(((x0 - around, y0 - around, bottom), (x1 + around, y1 + around, top)))


@dataclass(frozen=True)
class Scene:
    """What one view shows of a joint."""

    geometry: JointGeometry
    projection: Projection
    statuses: Mapping[str, Status] = field(default_factory=dict)
    lower: bool = False  # a plan of the beams' bottom bars, not their top ones
    favoured: str = ""  # of two beams seen end on, the one in front
    whole: bool = False  # the whole height shows

    @property
    def is_plan(self) -> bool:
        return self.projection.axis == "z"

    @property
    def beams(self) -> tuple[Placement, ...]:
        return self.geometry.frame.beams

    @cached_property
    def end_on(self) -> list[Placement]:
        """The members that are seen in section, the one in front last."""
        if self.is_plan:
            return [self.geometry.placements["column"]]
        beams = (beam for beam in self.beams if beam.axis == self.projection.axis)
        return sorted(beams, key=lambda beam: (beam.member == self.favoured, beam.member in "SE"))

    def heights(self, member: str) -> tuple[float, float]:
        """What a plan takes in: the upper or the lower half of a beam, or else of the joint."""
        span = next((beam for beam in self.beams if beam.member == member), None) or self.geometry
        middle = (span.bottom + span.top) / 2
        if span.bottom == span.top or member == "base":
            return self.geometry.frame.low, span.top + PLAN_MARGIN
        return (span.bottom - PLAN_MARGIN, middle) if self.lower else (middle, span.top + PLAN_MARGIN)

    @cached_property
    def _hoop_level(self) -> float:
        geometry = self.geometry
        levels = geometry.hoop_levels or [rod.level for rod in geometry.rods if rod.role == "hoop" and rod.axis == "z"]
        return min(levels, key=lambda z: abs(z - (geometry.bottom if self.lower else geometry.top)), default=0.0)

    @cached_property
    def _failing(self) -> frozenset[str]:
        return frozenset(part for part, status in self.statuses.items() if status is Status.FAIL)

    def sight(self, member: str, pixel: float) -> Sight:
        cut, failing = [each.member for each in self.end_on], self._failing
        if self.is_plan:
            level = 0.0 if member in SIDES else self._hoop_level
            return Sight(
                self.projection, pixel, failing, member in ("column", "above"), False, self.heights(member), level
            )
        return Sight(self.projection, pixel, failing, member in cut, member in cut[:-1])


@lru_cache(maxsize=4)
def _inks(colours: Theme, close: bool) -> dict[Layer, tuple[str | None, str | None]]:
    """Fill and line. The more a thing matters, the darker it is. From `close`, bars get edges, or they would merge."""
    edge = blend(colours.bar, colours.concrete, 0.2) if close else None
    return {
        Layer.BEAM_CONCRETE: (blend(colours.concrete, colours.background, 0.35), colours.faint),
        Layer.COLUMN_CONCRETE: (colours.concrete, colours.faint),
        Layer.MEMBER_HOOP: (blend(colours.hoop, colours.background, 0.65), None),
        Layer.FACE: (tint(colours.plate, 0.3), colours.steel),
        Layer.PLATE: (tint(colours.steel, 0.4), blend(colours.steel, colours.ink, 0.4)),
        Layer.FAILING_FACE: (tint(colours.failed, 0.16), colours.failed),
        Layer.HOOP: (blend(colours.hoop, colours.background, 0.3), colours.hoop if close else None),
        Layer.HARDWARE: (colours.plate, blend(colours.steel, colours.ink, 0.4)),
        Layer.EDGE: (colours.steel, None),
        Layer.FAILING_EDGE: (tint(colours.failed, 0.5), colours.failed),
        Layer.FAR_BAR: (blend(colours.bar, colours.concrete, 0.62), edge),
        Layer.BAR: (blend(colours.bar, colours.concrete, 0.25), colours.bar if close else None),
        Layer.FAILING_BAR: (colours.failed, None),
        Layer.COUPLER: (colours.hoop, colours.ink),
        Layer.TAIL: (colours.bar, colours.background),
    }


def draw_joint(canvas: CanvasPainter, scene: Scene) -> None:
    for _ in draw_joint_in_steps(canvas, scene):
        pass


def draw_joint_in_steps(canvas: CanvasPainter, scene: Scene) -> Iterator[bool]:
    bundles = bundles_of(scene.geometry)
    sights = {member: scene.sight(member, canvas.pixel) for member in {bundle.member for bundle in bundles}}
    layers: dict[Layer, list[Batch]] = {}
    for bundle in bundles:
        for layer, batch in bundle.layers(sights[bundle.member]).items():
            layers.setdefault(layer, []).append(batch)
    yield True
    inks = _inks(canvas.theme, canvas.camera.scale > CLOSE)
    for layer in sorted(layers):
        canvas.batches(layers[layer], *inks[layer])
    yield True
    for member in () if scene.is_plan else scene.end_on:
        _draw_cut_beam(canvas, member, in_front=member is scene.end_on[-1])
    _draw_holes(canvas, scene)
    for member in scene.end_on:
        for bar in _cut_bars(scene, member):
            _draw_cut_bar(canvas, *bar)


def _draw_cut_beam(canvas: CanvasPainter, beam: Placement, in_front: bool) -> None:
    """The beam in front is drawn whole; the one behind it is dashed."""
    colours, shapes = canvas.theme, beam.geometry
    if outline := shapes.concrete or (shapes.steel.outline if shapes.steel and not in_front else None):
        outline, part = outline.moved(beam.offset, beam.level), f"{beam.member}/concrete"
        line = colours.ink if in_front else colours.faint
        canvas.shape(outline, None, line, dash="solid" if in_front else "hidden", part=part, by_edge=True)
    for bent in shapes.cage.hoops if shapes.cage and in_front else ():
        canvas.rod(
            bent.path, bent.radius, blend(colours.hoop, colours.background, 0.2), shift=(beam.offset, beam.level)
        )


def _cut_bars(scene: Scene, member: Placement) -> list[tuple[XY, float, bool, bool, str]]:
    name, x, y, in_front, bars = member.member, member.offset, member.level, member is scene.end_on[-1], []
    for bar in member.geometry.bars:
        part = f"{name}/{bar.id}"
        if (fails := scene.statuses.get(part) is Status.FAIL) or in_front:
            bars.append(((x + bar.x, y + bar.y), bar.radius, fails, bar.auxiliary, part))
    return bars


def _draw_cut_bar(canvas: CanvasPainter, at: XY, radius: float, fails: bool, auxiliary: bool, part: str) -> None:
    if fails:  # or it would vanish against the red bar that it meets
        canvas.disc(at, radius + 1.5 / canvas.camera.scale, canvas.theme.background)
    colour = canvas.theme.failed if fails else canvas.theme.bar
    canvas.disc(at, radius, canvas.theme.background if auxiliary else colour, colour if auxiliary else None, part)


def _draw_holes(canvas: CanvasPainter, scene: Scene) -> None:
    """A ring where a hole is seen from the front. From the side, a bar's hole is a collar across the plate."""
    (u, v), axis = PLANE[scene.projection.axis], scene.projection.axis
    heights = {beam.member: scene.heights(beam.member) for beam in scene.beams if scene.is_plan}
    collars, rings = Batch(), set[tuple[XY, float]]()
    for hole in scene.geometry.holes:
        x, y, r = hole.centre[u], hole.centre[v], hole.diameter / 2
        if hole.axis == axis and hole.kind in ("bar", "hoop"):
            rings.add(((x, y), r))
        elif hole.kind == "bar":
            low, high = heights.get(member_of(hole.rod), (-math.inf, math.inf))
            if low <= hole.centre[2] < high:
                dx, dy = (r / 2, r) if INDEX[hole.axis] == u else (r, r / 2)
                collars.add_box("", (x - dx, y - dy, x + dx, y + dy))
    for centre, radius in rings:
        canvas.disc(centre, radius, None, canvas.theme.ink)
    if collars.rectangles:
        canvas.batches([collars], None, canvas.theme.ink)
