"""Handbook 4.4.4: four separate plates, one against the inside of each flange tip."""

import math
from collections.abc import Iterator

from design.layout.connections.beam import Beam, FloatOrTerm, Sizes
from design.layout.connections.between_flanges import BetweenFlanges, thickness_dim
from design.layout.connections.marks import DimensionMark, Mark
from design.layout.connections.sizing import Sizer
from design.layout.connections.strength import Dim
from resources.i18n import N_

LENGTH_RATIO = 0.77


class InnerStiffener(BetweenFlanges):
    name = "inner-stiffener"
    title = N_("Inner stiffeners")
    plate_title = N_("Inner stiffener")
    order = 110
    own_dims = (
        thickness_dim(lambda b, s: 0.7 * b.tf),
        Dim("depth", N_("Plate depth"), lambda b, s: 0.3 * b.clear_depth, lambda b, s: 0.5 * b.clear_depth),
        Dim("length", N_("Plate length"), low=lambda b, s: LENGTH_RATIO * s["depth"]),
    )

    def face_modulus(self, b: Beam, s: Sizes) -> FloatOrTerm:
        """Equation 4.4.11."""
        return b.Zb + 2 * (b.symbol("√2", math.sqrt(2)) - 1) * b.clear_depth * s["depth"] * s["thickness"]

    def candidates(self, sizer: Sizer) -> Iterator[Sizes]:
        def with_length(s: Sizes) -> Sizes:
            return {**s, "length": sizer.shortest("length", s)}

        deepest = min(sizer.beam.clear_depth / 2, sizer.given.get("length", math.inf) / LENGTH_RATIO)
        depths = sizer.lengths("depth", {}, high=deepest)
        for thickness in sizer.plates("thickness"):
            s = sizer.first("depth", depths, {"thickness": thickness}, lambda s: sizer.reaches_target(with_length(s)))
            yield with_length(s)
            if s["depth"] == depths[0] and sizer.reaches_target(with_length(s)):
                return  # a thicker plate can be no shallower

    def spans(self, b: Beam, s: Sizes) -> dict[str, tuple[float, float]]:
        inside = b.clear_depth / 2
        edge = max(inside - s["depth"], 0.0)
        return {"stiffener-top": (edge, inside), "stiffener-bottom": (-inside, -edge)}

    def marks(self, b: Beam, s: Sizes) -> Iterator[Mark]:
        yield from super().marks(b, s)
        inside, edge = self.spans(b, s)["stiffener-bottom"]
        yield DimensionMark("elevation", (s["length"], inside), (s["length"], edge), "vertical", "depth")
