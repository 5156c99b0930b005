"""Handbook 4.4.2: a built-up stub whose flanges are cut wider at the column, from one plate."""

import math
from collections.abc import Iterator

from design.layout.connections.beam import Beam, FloatOrTerm, Sizes
from design.layout.connections.kind import ConnectionType, Specimen
from design.layout.connections.marks import Mark, RadiusMark, across, along
from design.layout.connections.plates import arc_radius, easing_bulge, segment_area
from design.layout.connections.sizing import Sizer
from design.layout.connections.strength import RADIUS, Dim
from design.shapes.outline import Vertex, arc_between
from resources.i18n import N_


def _bulge(b: Beam, s: Sizes) -> float:
    return easing_bulge((s["width"] - b.bf) / 2, s["transition"])


def _chord(b: Beam, s: Sizes) -> float:
    return math.hypot((s["width"] - b.bf) / 2, s["transition"])


class WidenedFlange(ConnectionType):
    name = "widened-flange"
    title = N_("Widened flanges")
    order = 70
    action = "reinforce"
    clause = "4.4.2"
    own_dims = (
        Dim("parallel", N_("Parallel length"), lambda b, s: 0.5 * b.bf, lambda b, s: 0.8 * b.bf),
        Dim("transition", N_("Transition length"), lambda b, s: 0.3 * b.d, lambda b, s: 0.45 * b.d),
        Dim("width", N_("Overall flange width"), low=lambda b, s: b.bf),
    )
    on_box = Specimen("4.4.2", "A572 Gr. 50", 10, 700, 300, 24, 550, True, rolled="RH700x300x13x24")
    on_h = Specimen("4.4.2", "A572 Gr. 50", 10, 700, 300, 24, 550, False, rolled="RH700x300x13x24")
    shop_welded = True
    notes = (
        N_("Cut each flange of the stub from one plate, and grind the transitions smooth."),
        N_("The stub is built up, with a plastic modulus no less than the beam's."),
    )

    def face_modulus(self, b: Beam, s: Sizes) -> FloatOrTerm:
        return b.Zb + b.flange_modulus(s["width"] - b.bf)

    def candidates(self, sizer: Sizer) -> Iterator[Sizes]:
        s = {name: sizer.shortest(name, {}) for name in ("parallel", "transition")}
        yield sizer.first("width", sizer.lengths("width", s, high=3 * sizer.beam.bf), s)

    def steel(self, b: Beam, s: Sizes) -> float:
        hollow = 2 * segment_area(_chord(b, s), _bulge(b, s))
        return 2 * b.tf * ((s["width"] - b.bf) * (s["parallel"] + s["transition"] / 2) - hollow)

    def reach(self, b: Beam, s: Sizes) -> float:
        return s["parallel"] + s["transition"]

    def face_width(self, b: Beam, s: Sizes) -> float:
        return s["width"]

    def flange_edge(self, b: Beam, s: Sizes) -> list[Vertex]:
        y = s["width"] / 2
        return [(0.0, y, 0.0), (s["parallel"], y, _bulge(b, s)), (self.reach(b, s), b.bf / 2, 0.0)]

    def marks(self, b: Beam, s: Sizes) -> Iterator[Mark]:
        corner, end = (s["parallel"], s["width"] / 2), (self.reach(b, s), b.bf / 2)
        yield along("parallel", (0.0, corner[1]), corner)
        yield along("transition", corner, end)
        yield across("width", 0.0, s["width"], -1)
        if bulge := _bulge(b, s):
            arc = arc_between((corner[0], -corner[1]), (end[0], -end[1]), -bulge)
            yield RadiusMark("plan", arc.centre, arc.point(0.5))

    def derived(self, b: Beam, s: Sizes) -> dict[Dim, float]:
        return {RADIUS: arc_radius(_chord(b, s), _bulge(b, s))} if _bulge(b, s) else {}
