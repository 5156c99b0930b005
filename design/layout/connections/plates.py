"""What the types that add or cut plates have in common."""

import math
from collections.abc import Sequence

from design.editions import Clauses, publication
from design.results import Rule
from design.shapes.outline import Outline, Vertex
from design.shapes.solids import Prism, PrismRole
from resources.i18n import N_

LEVELS = (("top", 1), ("bottom", -1))
HANDS = (("left", 1), ("right", -1))


def handbook(number: str) -> Clauses:
    return publication("NCREE-17-003", number)


PLATE_WELD = Rule(
    "steel.connection.plate-weld",
    N_("Welds of the added plates"),
    handbook("4.4.1"),
    "research",
    N_(
        "The welds along a plate carry its expected yield force, Ry Fy times its area at the column face. The "
        "handbook asks this of cover plates; it is applied to wings and ribs too. What a rib has above its tail must "
        "pass through the welds before the hinge. Weld strengths are defaults."
    ),
)


def symmetric(edge: Sequence[Vertex]) -> Outline:
    """The closed outline of which this is the upper edge, from left to right."""
    bulges = [0.0, *(vertex[2] for vertex in edge[:-1])]  # mirrored and reversed, an arc keeps its sense
    lower = [(x, -y, bulge) for (x, y, _), bulge in zip(edge, bulges, strict=True) if y]
    return Outline((*edge[:-1], (*edge[-1][:2], 0.0), *reversed(lower)))


def easing_bulge(step: float, run: float) -> float:
    """Of an edge's arc that changes its width by `step` and is level at the narrow end; 0 if too steep for one."""
    return math.tan(math.atan2(step, run) / 2) if 0 < step <= run else 0.0


def arc_radius(chord: float, bulge: float) -> float:
    return chord * (1 + bulge**2) / (4 * bulge)


def segment_area(chord: float, bulge: float) -> float:
    """Between an arc and its chord."""
    angle = 4 * math.atan(bulge)
    return arc_radius(chord, bulge) ** 2 * (angle - math.sin(angle)) / 2 if bulge else 0.0


def flipped(outline: Outline, sign: int) -> Outline:
    """Mirrored in its horizontal axis if `sign` is negative."""
    return outline if sign > 0 else outline.mapped(1, 0, 0, -1)


def between(sign: int, near: float, far: float) -> tuple[float, float]:
    """A prism's low and high, on the side of zero that `sign` gives."""
    return (near, far) if sign > 0 else (-far, -near)


def on_both_flanges(name: str, outline: Outline, near: float, far: float, title: str = "") -> list[Prism]:
    """A flat plate at each flange, or with no title a weld; `near` and `far` are from mid-depth."""
    role: PrismRole = "plate" if title else "weld"
    return [
        Prism(f"{role}:{name}-{level}", role, outline, "z", *between(sign, near, far), (), title)
        for level, sign in LEVELS
    ]
