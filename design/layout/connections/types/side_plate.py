"""Handbook 4.4.4: one full-depth plate between the flanges on each side of the web."""

from collections.abc import Iterator

from design.layout.connections.beam import Beam, FloatOrTerm, Sizes
from design.layout.connections.between_flanges import BetweenFlanges, thickness_dim
from design.layout.connections.sizing import Sizer
from design.layout.connections.strength import Dim
from resources.i18n import N_


class SidePlate(BetweenFlanges):
    name = "side-plate"
    title = N_("Side plates")
    plate_title = N_("Side plate")
    order = 100
    own_dims = (
        thickness_dim(lambda b, s: 0.65 * b.tf),
        Dim("length", N_("Plate length"), low=lambda b, s: 0.46 * b.clear_depth),
    )

    def face_modulus(self, b: Beam, s: Sizes) -> FloatOrTerm:
        """Equation 4.4.10 counts one plate of the two, and is used as printed."""
        return b.Zb + s["thickness"] * b.clear_depth**2 / 4

    def candidates(self, sizer: Sizer) -> Iterator[Sizes]:
        yield sizer.first("thickness", sizer.plates("thickness"), {"length": sizer.shortest("length", {})})

    def spans(self, b: Beam, s: Sizes) -> dict[str, tuple[float, float]]:
        return {"side": (-b.clear_depth / 2, b.clear_depth / 2)}
