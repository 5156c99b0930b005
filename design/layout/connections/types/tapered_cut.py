"""Handbook 4.3.2: the flanges taper with the moment, so that a whole zone yields at once."""

import math
from collections.abc import Iterator
from itertools import accumulate

from design.layout.connections.beam import Beam, FloatOrTerm, Sizes
from design.layout.connections.kind import ConnectionType, Specimen
from design.layout.connections.marks import Mark, RadiusMark, across, along
from design.layout.connections.plates import easing_bulge, segment_area
from design.layout.connections.sizing import Sizer
from design.layout.connections.strength import Dim, Limit
from design.shapes.outline import Vertex, arc_between
from resources.i18n import N_

LENGTHS = ("a", "b", "c", "d")


def _fixed(name: str, title: str, length: float) -> Dim:
    return Dim(name, title, lambda b, s: length, lambda b, s: length, advised=True)


def _web_and_fillets(b: Beam, s: Sizes) -> FloatOrTerm:
    return b.tw + 2 * b.r


def _corners(b: Beam, s: Sizes) -> list[tuple[float, float]]:
    widths = (b.bf, min(s["near_width"], b.bf), min(s["far_width"], b.bf), b.bf)
    return [(x, width / 2) for x, width in zip(accumulate(s[name] for name in LENGTHS), widths, strict=True)]


def _far_bulge(b: Beam, s: Sizes) -> float:
    """The far transition is an arc that leaves the zone along the beam."""
    return easing_bulge((b.bf - s["far_width"]) / 2, s["d"])


class TaperedCut(ConnectionType):
    name = "tapered-cut"
    title = N_("Taper-cut flanges")
    order = 40
    action = "cut"
    clause = "4.3.2"
    own_dims = (
        _fixed("a", N_("Face to the cut"), 150.0),
        _fixed("b", N_("Near transition"), 50.0),
        Dim("c", N_("Target zone"), lambda b, s: 0.5 * b.d, lambda b, s: 0.8 * b.d),
        _fixed("d", N_("Far transition"), 150.0),
        Dim("near_width", N_("Flange width at the zone's near end"), _web_and_fillets, lambda b, s: b.bf),
        Dim("far_width", N_("Flange width at the zone's far end"), _web_and_fillets, lambda b, s: b.bf),
    )
    on_box = Specimen("4.3.2", "A36", 6, 600, 300, 20, 500, False)
    on_h = Specimen("4.3.2", "A572 Gr. 60", 11, 700, 350, 50, 600, False, high_strength=True)
    notes = (N_("Cut surfaces: roughness under 25 μm, with no sharp notch. Grind each change of direction smooth."),)

    def sections(self, b: Beam, s: Sizes) -> list[tuple[FloatOrTerm, FloatOrTerm]]:
        # Without gravity an end of the zone governs; with it, α bows slightly between them.
        near, narrowing = s["a"] + s["b"], s["near_width"] - s["far_width"]
        middle = near + s["c"] / 2, b.Zb - b.flange_modulus(b.bf - s["near_width"] + narrowing / 2)
        return [
            (near, b.Zb - b.flange_modulus(b.bf - s["near_width"])),
            *([middle] if float(b.w) else []),
            (near + s["c"], b.Zb - b.flange_modulus(b.bf - s["far_width"])),
        ]

    def other_limits(self, b: Beam, s: Sizes) -> Iterator[Limit]:
        yield Limit("far_width", self.dim("far_width").title, s["far_width"], high=s["near_width"])

    def candidates(self, sizer: Sizer) -> Iterator[Sizes]:
        b = sizer.beam
        s: Sizes = {name: sizer.shortest(name, {}) for name in LENGTHS} | {"near_width": b.bf, "far_width": b.bf}
        widths = sizer.lengths("near_width", s, low=sizer.given.get("far_width"))[::-1]
        s = sizer.first("near_width", widths, s, lambda s: self.hinges(b, s)[0].alpha <= sizer.target)
        near = min(self.hinges(b, s)[0].alpha, 1.0)
        widths = sizer.lengths("far_width", s, high=s["near_width"])[::-1]
        yield sizer.first("far_width", widths, s, lambda s: all(h.alpha <= near for h in self.hinges(b, s)[1:]))

    def steel(self, b: Beam, s: Sizes) -> float:
        near, far = max(b.bf - s["near_width"], 0), max(b.bf - s["far_width"], 0)
        hollow = segment_area(math.hypot(s["d"], far / 2), _far_bulge(b, s))
        return -b.tf * (near * s["b"] + (near + far) * s["c"] + far * s["d"] + 4 * hollow)

    def reach(self, b: Beam, s: Sizes) -> float:
        return math.fsum(s[name] for name in LENGTHS)

    def flange_edge(self, b: Beam, s: Sizes) -> list[Vertex]:
        bulges = (0.0, 0.0, 0.0, _far_bulge(b, s), 0.0)
        return [(x, y, bulge) for (x, y), bulge in zip([(0.0, b.bf / 2), *_corners(b, s)], bulges, strict=True)]

    def marks(self, b: Beam, s: Sizes) -> Iterator[Mark]:
        corners = [(x, -y) for x, y in [(0.0, b.bf / 2), *_corners(b, s)]]
        for name, start, end in zip(LENGTHS, corners, corners[1:], strict=False):
            yield along(name, start, end, side=-1)
        yield across("near_width", corners[2][0], -2 * corners[2][1], -1)
        yield across("far_width", corners[3][0], -2 * corners[3][1])
        if bulge := _far_bulge(b, s):
            arc = arc_between(_corners(b, s)[2], _corners(b, s)[3], bulge)
            yield RadiusMark("plan", arc.centre, arc.point(0.5))
