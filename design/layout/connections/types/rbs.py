"""Handbook 4.3.1: an arc cut from each edge of both flanges."""

import math
from collections.abc import Iterator

from design.layout.connections.beam import Beam, FloatOrTerm, Sizes
from design.layout.connections.kind import ConnectionType, Specimen
from design.layout.connections.marks import DimensionMark, Mark, RadiusMark, across, along
from design.layout.connections.plates import arc_radius, segment_area
from design.layout.connections.sizing import Sizer
from design.layout.connections.strength import RADIUS, Dim
from design.shapes.outline import Vertex
from resources.i18n import N_


def _drawn_cut(b: Beam, s: Sizes) -> float:
    return min(s["c"], (b.bf - b.tw) / 2, s["b"] / 2)


class ArcCut(ConnectionType):
    name = "rbs"
    title = N_("Arc-cut flanges (RBS)")
    order = 30
    action = "cut"
    clause = "4.3.1"
    own_dims = (
        Dim("a", N_("Face to the cut"), lambda b, s: 0.5 * b.bf, lambda b, s: 0.75 * b.bf),
        Dim("b", N_("Length of the cut"), lambda b, s: 0.65 * b.d, lambda b, s: 0.85 * b.d),
        Dim("c", N_("Depth of the cut"), lambda b, s: 0.1 * b.bf, lambda b, s: 0.25 * b.bf),
    )
    on_box = Specimen("4.3.1", "A572 Gr. 50", 10, 800, 400, 50, 900, False)
    on_h = Specimen("4.3.1", "AISC 358-10", 7, 915, None, 45, 915, True, backing_removed=True, prequalified=True)
    welded_web_under = ("aisc",)  # AISC 358, for special moment frames
    notes = (
        N_("Cut surfaces: roughness at most 13 μm. Grind the ends of the cut and its corners smooth."),
        N_("Tolerances: ±6 mm on the line of the cut, ±10 mm on the flange width."),
        N_("Grind out a notch less than 6 mm deep over five times its depth on each side."),
    )

    def sections(self, b: Beam, s: Sizes) -> list[tuple[FloatOrTerm, FloatOrTerm]]:
        return [(s["a"] + s["b"] / 2, b.Zb - b.flange_modulus(2 * s["c"]))]

    def candidates(self, sizer: Sizer) -> Iterator[Sizes]:
        # The nearer the hinge is to the face, the less need be cut.
        s = {name: sizer.shortest(name, {}) for name in ("a", "b")}
        yield sizer.first("c", sizer.lengths("c", s), s)

    def steel(self, b: Beam, s: Sizes) -> float:
        return -4 * b.tf * segment_area(s["b"], 2 * _drawn_cut(b, s) / s["b"])

    def reach(self, b: Beam, s: Sizes) -> float:
        return s["a"] + s["b"]

    def flange_edge(self, b: Beam, s: Sizes) -> list[Vertex]:
        y = b.bf / 2
        return [(0.0, y, 0.0), (s["a"], y, 2 * _drawn_cut(b, s) / s["b"]), (s["a"] + s["b"], y, 0.0)]

    def marks(self, b: Beam, s: Sizes) -> Iterator[Mark]:
        y, start, middle, cut = b.bf / 2, s["a"], s["a"] + s["b"] / 2, _drawn_cut(b, s)
        yield along("a", (0.0, y), (start, y))
        yield along("b", (start, y), (start + s["b"], y))
        yield DimensionMark("plan", (start + s["b"], y), (middle, y - cut), "vertical", "c")
        yield across("", middle, b.bf - 2 * cut)
        radius = arc_radius(s["b"], 2 * cut / s["b"])
        centre, run = (middle, cut - y - radius), s["b"] / 4
        yield RadiusMark("plan", centre, (middle + run, centre[1] + math.sqrt(radius**2 - run**2)))

    def derived(self, b: Beam, s: Sizes) -> dict[Dim, float]:
        return {RADIUS: arc_radius(s["b"], 2 * s["c"] / s["b"])}
