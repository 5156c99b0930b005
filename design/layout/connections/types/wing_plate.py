"""Handbook 4.4.2: a tapered wing, as thick as the flange, butt-welded to each flange edge."""

import math
from collections.abc import Iterator

from design.layout.connections.beam import Beam, FloatOrTerm, Sizes, as_step
from design.layout.connections.kind import ConnectionType, Specimen
from design.layout.connections.marks import DimensionMark, Mark, WeldMark, across, along, plate_callout
from design.layout.connections.moments import plate_tension
from design.layout.connections.plates import HANDS, PLATE_WELD, flipped, on_both_flanges
from design.layout.connections.sizing import STEP, Sizer, down
from design.layout.connections.strength import Demand, Dim, Limit
from design.layout.connections.welds import shear_yield
from design.shapes.outline import Outline
from design.shapes.solids import Prism
from resources.i18n import N_, Text

TITLE = N_("Wing plate")


class WingPlate(ConnectionType):
    name = "wing-plate"
    title = N_("Wing plates")
    order = 80
    action = "reinforce"
    clause = "4.4.2"
    own_dims = (
        Dim("length", N_("Plate length"), lambda b, s: 0.3 * b.d, lambda b, s: 0.5 * b.d),
        Dim("width", N_("Both wings' width at the face")),
        Dim("tip", N_("Both wings' width at the tip"), high=lambda b, s: 0.3 * b.bf, least=0.0),
    )
    on_box = Specimen("4.4.3", "A36", 12, 800, 400, 32, 700, True, tw=22)
    notes = (N_("Grind the wings' butt welds smooth where they end on the flange edge."),)

    def face_modulus(self, b: Beam, s: Sizes) -> FloatOrTerm:
        return b.Zb + b.flange_modulus(s["width"])

    def other_limits(self, b: Beam, s: Sizes) -> Iterator[Limit]:
        yield Limit("width", N_("Width at the face, for the plate to taper"), s["width"], low=s["tip"] + STEP)

    def demands(self, b: Beam, s: Sizes) -> Iterator[Demand]:
        tension = plate_tension(b, as_step(s["width"] / 2, "bw", "mm"), b.tf)
        remedy = N_("Short by {x}: make the wings longer or narrower")
        yield Demand(PLATE_WELD, tension, shear_yield(b, b.tf, s["length"]), "tf", remedy)

    def candidates(self, sizer: Sizer) -> Iterator[Sizes]:
        b = sizer.beam
        tip = sizer.keep("tip", down(min(0.2 * b.bf, sizer.given.get("width", math.inf) / 2), 2 * STEP))
        # Each wing is half the width, and is itself cut to a whole step.
        halves = sizer.lengths("width", {}, tip / 2 + STEP, b.bf)
        widths = halves if "width" in sizer.given else [2 * half for half in halves]

        def widened(s: Sizes) -> Sizes:
            return sizer.first("width", widths, s)

        def welds_hold(s: Sizes) -> bool:
            return all(demand.holds for demand in self.demands(b, widened(s)))

        yield widened(sizer.first("length", sizer.lengths("length", {}), {"tip": tip}, welds_hold))

    def steel(self, b: Beam, s: Sizes) -> float:
        return b.tf * s["length"] * (s["width"] + s["tip"])

    def reach(self, b: Beam, s: Sizes) -> float:
        return s["length"]

    def face_width(self, b: Beam, s: Sizes) -> float:
        return b.bf + s["width"]

    def plates(self, b: Beam, s: Sizes) -> list[Prism]:
        y, length = b.bf / 2, s["length"]
        tip = [(length, y + s["tip"] / 2)] if s["tip"] else []
        wing = Outline.through([(0.0, y), (length, y), *tip, (0.0, y + s["width"] / 2)])
        return [
            prism
            for hand, sign in HANDS
            for prism in on_both_flanges(f"wing-{hand}", flipped(wing, sign), b.d / 2 - b.tf, b.d / 2, TITLE)
        ]

    def marks(self, b: Beam, s: Sizes) -> Iterator[Mark]:
        y, length, face, tip = b.bf / 2, s["length"], s["width"] / 2, s["tip"] / 2
        yield along("length", (0.0, -y - face), (length, -y - tip), side=-1)
        yield DimensionMark("plan", (0.0, y), (0.0, y + face), "vertical", "width", -1, 0.5)
        yield DimensionMark("plan", (length, y), (length, y + tip), "vertical", "tip", 1, 0.5)
        yield across("", 0.0, b.bf + s["width"], -1)
        yield WeldMark("plan", (length / 2, y), "bevel", 4 * length, tail=Text("CJP"))
        yield plate_callout("plan", (length / 2, -y - (face + tip) / 2), b.tf, face, length, 4)
