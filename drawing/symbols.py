"""The blocks: bars and bolts at full size, weld symbols in millimetres of lettering."""

import math
from dataclasses import dataclass
from functools import cache
from typing import Literal

from design.model.catalog.bars import BarSize
from design.shapes.outline import Arc, Outline
from drawing.marks import Block, Fill, Stroke, polyline

WeldKind = Literal["fillet", "bevel", "flare"]
SYMBOL = 2.6  # the height and width of a weld symbol
BACKING_HEIGHT = 1.2


@dataclass(frozen=True, slots=True)
class Weld:
    """What a weld symbol says, as in AWS A2.4: the arrow's side is below the reference line."""

    kind: WeldKind
    size: str = ""
    both_sides: bool = False
    site: bool = False
    backing: bool = False
    capped: bool = False  # a groove weld with a reinforcing fillet, to which `size` then belongs
    groove: str = ""  # the root opening and the angle, a line each
    tail: str = ""


@cache
def bar_block(size: BarSize, auxiliary: bool = False) -> Block:
    """A bar seen end-on: solid, or for an auxiliary bar open and crossed."""
    circle = Outline.circle((0.0, 0.0), size.diameter / 2)
    if not auxiliary:
        return Block(f"BAR-{size.name}", (Stroke(circle, "bar"), Fill((circle,), "bar")))
    r = size.diameter / math.sqrt(8)
    cross = (polyline([(-r, sign * r), (r, -sign * r)], "bar") for sign in (1, -1))
    return Block(f"BAR-{size.name}-AUX", (Stroke(circle, "bar"), *cross))


@cache
def bolt_block(diameter: float, covered: bool = False) -> Block:
    """A bolt seen end-on: its shank, a hexagon head and centre lines. Behind a plate, its shank is dashed."""
    corner, reach = 0.92 * diameter, 1.2 * diameter
    head = Outline.through([(corner * math.cos(n * math.pi / 3), corner * math.sin(n * math.pi / 3)) for n in range(6)])
    lines = (polyline([(-reach, 0), (reach, 0)], "bolt"), polyline([(0, -reach), (0, reach)], "bolt"))
    if covered:
        # The dashes are drawn one by one, since a line type is not scaled inside a block.
        shank = Arc((0.0, 0.0), diameter / 2, math.radians(20), math.radians(50))
        dash = Outline(((*shank.point(0), math.tan(shank.sweep / 4)), (*shank.point(1), 0.0)), closed=False)
        dashes = (Stroke(dash.turned(turn), "bolt") for turn in (0, 90, 180, 270))
        return Block(f"BOLT-M{diameter:g}-HIDDEN", (*dashes, *lines))
    circle = Stroke(Outline.circle((0.0, 0.0), diameter / 2), "bolt")
    return Block(f"BOLT-M{diameter:g}", (circle, Stroke(head, "bolt"), *lines))


_S = SYMBOL
_WELD_LINES: dict[WeldKind, Outline] = {
    "fillet": Outline.through([(0, 0), (0, _S), (_S, 0)], closed=False),
    "bevel": Outline.through([(0, _S), (0, 0), (_S, _S)], closed=False),
    "flare": Outline(((0, _S, 0), (0, 0, 0), (_S / 4, 0, -0.35), (_S, _S, 0)), closed=False),
}


@cache
def weld_block(kind: WeldKind, both_sides: bool, backing: bool, capped: bool) -> Block:
    """Its origin is on the reference line, at the symbol's left."""
    upper = [_WELD_LINES[kind], *([Outline(_WELD_LINES["fillet"].vertices).moved(0, SYMBOL)] if capped else [])]
    lines = [line.mapped(1, 0, 0, -1) for line in upper]
    name = f"WELD-{kind.upper()}" + "-FILLET" * capped
    if both_sides:
        lines += upper
        name += "-BOTH"
    elif backing:
        lines.append(Outline.box(-0.3, 0, SYMBOL + 0.3, BACKING_HEIGHT))
        name += "-BACKING"
    return Block(name, tuple(Stroke(line, "weld") for line in lines))


@cache
def site_flag(way: int) -> Block:
    """The flag of a site weld, flying to the right (1) or the left (-1)."""
    flag = Fill((Outline.through([(0, 4.2), (0, 2.6), (2.4 * way, 3.4)]),), "weld")
    return Block("WELD-SITE-" + ("R" if way > 0 else "L"), (polyline([(0, 0), (0, 4.2)], "weld"), flag))
