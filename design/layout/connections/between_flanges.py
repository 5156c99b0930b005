"""Handbook 4.4.4: what side plates and inner stiffeners share. Both stand between the flanges, flush with the tips."""

from collections.abc import Iterator

from design.layout.connections.beam import Beam, FloatOrTerm, Sizes
from design.layout.connections.kind import ConnectionType, Specimen
from design.layout.connections.marks import DimensionMark, Mark, WeldMark, along, plate_callout
from design.layout.connections.plates import HANDS, between
from design.layout.connections.strength import Bound, Dim
from design.shapes.outline import Outline
from design.shapes.solids import Prism
from resources.i18n import N_, Text


def thickness_dim(low: Bound) -> Dim:
    return Dim("thickness", N_("Plate thickness"), low, lambda b, s: (b.bf - b.tw) / 2 - b.r, from_stock=True)


class BetweenFlanges(ConnectionType):
    action = "reinforce"
    clause = "4.4.4"
    on_box = Specimen("4.4.4", "A36", 10, 702, 254, 28, 550, False)
    on_h = Specimen("4.4.4", "A36, A572 Gr. 50", 11, 702, 254, 28, 428, False)
    notes = (
        N_("Set the plates' outer faces flush with the flange tips."),
        N_("Tighten the web bolts and inspect the flange welds before these plates are fitted."),
        N_("Notch each plate that meets the top flange's backing bar, to fit round it."),
    )
    plate_title: str

    def spans(self, b: Beam, s: Sizes) -> dict[str, tuple[float, float]]:
        """The bottom and top of each plate on one side of the web, by name."""
        raise NotImplementedError

    def sections(self, b: Beam, s: Sizes) -> list[tuple[FloatOrTerm, FloatOrTerm]]:
        return [(s["length"] + b.d / 4, b.Zb)]

    def steel(self, b: Beam, s: Sizes) -> float:
        return 2 * s["thickness"] * s["length"] * sum(top - bottom for bottom, top in self.spans(b, s).values())

    def reach(self, b: Beam, s: Sizes) -> float:
        return s["length"]

    def plates(self, b: Beam, s: Sizes) -> list[Prism]:
        inner, title = max(b.bf / 2 - s["thickness"], b.tw / 2), self.plate_title
        outlines = {name: Outline.box(0.0, low, s["length"], high) for name, (low, high) in self.spans(b, s).items()}
        return [
            Prism(f"plate:{name}-{hand}", "plate", outline, "y", *between(sign, inner, b.bf / 2), title=title)
            for name, outline in outlines.items()
            for hand, sign in HANDS
        ]

    def marks(self, b: Beam, s: Sizes) -> Iterator[Mark]:
        length, y, spans = s["length"], b.bf / 2, list(self.spans(b, s).values())
        (bottom, top), count = spans[0], 2 * len(spans)
        yield along("length", (0.0, top), (length, top), "elevation")
        yield DimensionMark("plan", (length, y), (length, y - s["thickness"]), "vertical", "thickness")
        yield WeldMark("elevation", (0.7 * length, top), "bevel", 4 * length, site=True, tail=Text("CJP to the flange"))
        run = count * (top - bottom)
        yield WeldMark("plan", (0.0, s["thickness"] / 2 - y), "bevel", run, site=True, tail=Text("CJP to the column"))
        yield plate_callout(
            "elevation", (length, top - (top - bottom) / 4), s["thickness"], top - bottom, length, count
        )
