"""A steel shape's outline, plates and properties, placed in its section."""

from dataclasses import dataclass
from functools import cached_property, lru_cache
from typing import Literal

from shapely import Polygon
from shapely.geometry.base import BaseGeometry

from design.model.catalog.shapes import Plates, Shape, parse_shape
from design.model.section import Steel
from design.shapes.outline import QUARTER_BULGE, XY, Outline
from design.shapes.properties import AreaProperties, area_properties


@dataclass(frozen=True)
class Plate:
    """One piece of a shape. The pieces tile it: none overlap, and together they are the whole."""

    role: Literal["flange", "web", "fillet", "wall"]
    outline: Outline
    along: Literal["x", "y"]  # the direction of its long side; a pipe is one wall, with a bore
    bore: Outline | None = None


@dataclass(frozen=True)
class SteelGeometry:
    shape: Shape
    outline: Outline
    bore: Outline | None  # the inside of a tube
    plates: tuple[Plate, ...]

    @cached_property
    def polygon(self) -> Polygon:
        return Polygon(self.outline.points, [self.bore.points] if self.bore else None)

    @cached_property
    def boundary(self) -> BaseGeometry:
        return self.polygon.boundary

    @property
    def bounds(self) -> tuple[float, float, float, float]:
        return self.outline.bounds

    @cached_property
    def properties(self) -> AreaProperties:
        return area_properties(self.polygon)


def steel_geometry(steel: Steel) -> SteelGeometry:
    return _placed(steel.shape, steel.turn, steel.at)


@lru_cache(maxsize=1024)
def _placed(name: str, turn: int, at: XY) -> SteelGeometry:
    def place(outline: Outline) -> Outline:
        return outline.turned(turn).moved(*at)

    shape = parse_shape(name)
    outline, bore, plates = _tube(shape) if shape.is_tube else _open_shape(shape)
    placed = (
        Plate(p.role, place(p.outline), _crosswise(p.along) if turn % 180 else p.along, p.bore and place(p.bore))
        for p in plates
    )
    return SteelGeometry(shape, place(outline), bore and place(bore), tuple(placed))


def _crosswise(along: str) -> Literal["x", "y"]:
    return "y" if along == "x" else "x"


def _tube(shape: Shape) -> tuple[Outline, Outline | None, list[Plate]]:
    x, y = shape.main.bf / 2, shape.main.d / 2
    inner_x, inner_y = x - shape.main.tw, y - shape.main.tf
    if shape.family == "pipe":
        outline, bore = Outline.circle((0, 0), x), Outline.circle((0, 0), inner_x)
        return outline, bore, [Plate("wall", outline, "x", bore)]
    top, right = Outline.box(-x, inner_y, x, y), Outline.box(inner_x, -inner_y, x, inner_y)
    walls = [Plate("wall", top.turned(turn), "x") for turn in (0, 180)]
    walls += [Plate("wall", right.turned(turn), "y") for turn in (0, 180)]
    return Outline.box(-x, -y, x, y), Outline.box(-inner_x, -inner_y, inner_x, inner_y), walls


def _open_shape(shape: Shape) -> tuple[Outline, Outline | None, list[Plate]]:
    """Two to four tees that meet at the origin, walked anticlockwise."""
    main, arm = shape.main, shape.arm
    tees: dict[int, tuple[Plates, float]] = {90: (main, main.d / 2), 270: (main, main.d / 2)}
    if arm:
        tees |= {0: (arm, arm.d)} if shape.family == "T" else {0: (arm, arm.d / 2), 180: (arm, arm.d / 2)}
    inner = main.d / 2 - main.tf
    plates = [Plate("web", Outline.box(-main.tw / 2, -inner, main.tw / 2, inner), "y")]
    points: list[XY] = []
    radii: list[float] = []
    for turn, (tee, reach) in sorted(tees.items()):
        web, tip, root = tee.tw / 2, tee.bf / 2, reach - tee.tf
        corners = [(root, -web), (root, -tip), (reach, -tip), (reach, tip), (root, tip), (root, web)]
        if neighbour := tees.get((turn + 90) % 360):
            corners.append((neighbour[0].tw / 2, web))
        points += [vertex[:2] for vertex in Outline.through(corners).turned(turn).vertices]
        radii += [tee.r, 0, 0, 0, 0, tee.r, 0][: len(corners)]
        plates.append(Plate("flange", Outline.box(root, -tip, reach, tip).turned(turn), "x" if turn % 180 else "y"))
        if turn % 180 == 0:
            plates.append(Plate("web", Outline.box(main.tw / 2, -web, root, web).turned(turn), "x"))
        if tee.r:
            fillet = Outline(((root, web, 0), (root, web + tee.r, -QUARTER_BULGE), (root - tee.r, web, 0)))
            plates += [Plate("fillet", side.turned(turn), "x") for side in (fillet, fillet.mapped(1, 0, 0, -1))]
    return Outline.filleted(points, radii), None, plates
